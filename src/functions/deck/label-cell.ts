/** A label as its cell had it: a number stays a number, so that lookups and charts can use it. */
export function labelCell(label: string): string | number {
  return String(Number(label)) === label && Number.isFinite(Number(label)) ? Number(label) : label;
}
