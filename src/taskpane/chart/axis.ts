export function axisName(name: string, unit?: string): string {
  return unit && unit !== "-" ? `${name} (${unit})` : name;
}
