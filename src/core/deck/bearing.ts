/** The directions that a sector covers, in degrees clockwise from north. `to` is above `from`, and either may pass 360. */
export interface Arc {
  readonly from: number;
  readonly to: number;
}

/** Angles closer than this are equal but for rounding. */
const ROUNDING = 1e-9;

/** The degrees of an arc that lie within `spread` of either normal to a deck (docs/methods/decks.md, Eq. 2). */
export function degreesAcrossDeck({ from, to }: Arc, bearing: number, spread: number): number {
  let degrees = 0;
  const firstNormal = bearing + 90 + 180 * Math.floor((from - bearing - 90) / 180);
  for (let normal = firstNormal; normal - spread < to; normal += 180) {
    degrees += Math.max(0, Math.min(to, normal + spread) - Math.max(from, normal - spread));
  }
  return degrees > ROUNDING ? degrees : 0;
}

/** The angle from each of some ascending directions to the next, clockwise. The last closes the circle. */
export function gapsBetween(directions: readonly number[]): number[] {
  return directions.map((direction, at) => (directions[at + 1] ?? directions[0] + 360) - direction);
}

/** Tables print 22.5° as 22 or 23, so a gap may be out by this much. */
const PRINT_ROUNDING = 1;

/** The width of the equal sectors that have these gaps between their centres, some left out; undefined if none fits. */
export function evenWidth(gaps: readonly number[]): number | undefined {
  const least = Math.min(...gaps);
  const tolerance = Math.min(PRINT_ROUNDING, least / 10) + ROUNDING;
  const neighbours = gaps.filter((gap) => gap <= least + tolerance);
  const meanGap = neighbours.reduce((sum, gap) => sum + gap, 0) / neighbours.length;
  const nearest = Math.round(360 / meanGap);
  return [nearest, nearest - 1, nearest + 1]
    .map((count) => 360 / count)
    .find((width) => gaps.every((gap) => Math.abs(gap - width * Math.max(1, Math.round(gap / width))) <= tolerance));
}
