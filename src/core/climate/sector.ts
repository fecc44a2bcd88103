import type { Weibull } from "../probability/weibull-fit";

/** The wind from one range of directions: its share of all time, and the Weibull distribution of its speed. */
export interface Sector extends Weibull {
  /** The label as the user wrote it. */
  readonly direction: string;
  readonly share: number;
}

export const USUAL_SECTORS = 16;
/** The steps, in degrees, to which weather records round their directions. */
const ROUNDING_STEPS = [90, 45, 30, 22.5, 20, 15, 11.25, 10, 5];
/** Some directions in a rounded record are not round, having been averaged or filled in. */
const MOSTLY = 0.9;
/** In degrees. A round direction that was converted from radians may fall just short of a sector's edge. */
const CONVERSION_ERROR = 1e-9;

/** The speeds above 0 in each of `count` sectors. The first is centred on north, and each includes its lower edge. */
export function speedsBySector(speeds: Float64Array, directions: Float64Array, count: number): Float64Array[] {
  const sectorOfRow = new Int16Array(speeds.length).fill(-1);
  const sizes = new Int32Array(count);
  for (let row = 0; row < speeds.length; row++) {
    if (!(speeds[row] > 0 && directions[row] >= 0)) continue;
    sectorOfRow[row] = Math.floor(((directions[row] + CONVERSION_ERROR) * count + 180) / 360) % count;
    sizes[sectorOfRow[row]]++;
  }
  const groups = Array.from(sizes, (size) => new Float64Array(size));
  for (let row = 0; row < speeds.length; row++) {
    const sector = sectorOfRow[row];
    if (sector >= 0) groups[sector][--sizes[sector]] = speeds[row];
  }
  return groups;
}

/** The coarsest usual step that the directions are rounded to. North is on every step, and so tells nothing. */
export function roundingStep(directions: Float64Array): number | undefined {
  const telling = directions.filter((degrees) => degrees > 0);
  return ROUNDING_STEPS.find((step) => {
    let round = 0;
    for (let i = 0; i < telling.length; i++) if ((telling[i] + CONVERSION_ERROR) % step < 2 * CONVERSION_ERROR) round++;
    return round > MOSTLY * telling.length;
  });
}

/** The numbers of sectors that suit directions rounded to `step`: each gets an odd number of the values, about its centre. */
export function sectorCountsFor(step: number): number[] {
  const values = 360 / step;
  return Array.from({ length: values }, (_, i) => i + 1).filter((count) => (values / count) % 2 === 1);
}

/** The usual 16 sectors, or the nearest number that suits the rounding of these directions. */
export function suitableSectors(directions: Float64Array): number {
  const step = roundingStep(directions);
  if (step === undefined) return USUAL_SECTORS;
  const distance = (count: number): number => Math.abs(Math.log(count / USUAL_SECTORS));
  return sectorCountsFor(step).reduce((best, count) => (distance(count) < distance(best) ? count : best));
}
