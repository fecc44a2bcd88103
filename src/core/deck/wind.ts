// "Eq." numbers are those of docs/methods/decks.md.
import type { Sector } from "../climate/sector";
import type { ModeResponse } from "./response";

/** A sector, with speeds at deck height, and the deck's response to it. Sectors may share one list of modes. */
export interface Exposure {
  readonly sector: Sector;
  readonly modes: readonly ModeResponse[];
}

/** The sectors with wind that share one response, so that it is worked out once for them all. */
export interface ExposureGroup {
  readonly sectors: readonly Sector[];
  readonly modes: readonly ModeResponse[];
}

export function groupExposures(exposures: readonly Exposure[]): ExposureGroup[] {
  const groups = new Map<readonly ModeResponse[], Sector[]>();
  for (const { sector, modes } of exposures) {
    if (sector.share === 0) continue;
    const sectors = groups.get(modes);
    if (sectors) sectors.push(sector);
    else groups.set(modes, [sector]);
  }
  return Array.from(groups, ([modes, sectors]) => ({ modes, sectors }));
}

/** The exposures with every mode changed. Sectors that shared a response still share one. */
export function changeModes(exposures: readonly Exposure[], change: (mode: ModeResponse) => ModeResponse): Exposure[] {
  const changed = new Map(exposures.map(({ modes }) => [modes, modes.map(change)]));
  return exposures.map(({ sector, modes }) => ({ sector, modes: changed.get(modes) ?? [] }));
}

/** Mean speeds are over ten minutes, as in Matsumoto et al. (1989). */
export const PERIOD_SECONDS = 600;

/** exp(−700) is near the least number that a double holds. */
const LAST_EXPONENT = 700;

/** (speed/c)^k. Here and below, exp and log are several times faster than a power. */
function exponent({ c, k }: Sector, speed: number): number {
  return Math.exp(k * Math.log(speed / c));
}

/** The share of all time, per m/s, in which the wind is in one of the sectors at a speed above 0 (Eq. 1). */
export function timeDensity(sectors: readonly Sector[]): (speed: number) => number {
  const logScales = sectors.map(({ c }) => Math.log(c));
  return (speed) => {
    const logSpeed = Math.log(speed);
    let sum = 0;
    for (let i = 0; i < sectors.length; i++) {
      const { share, k } = sectors[i];
      const logPower = k * (logSpeed - logScales[i]);
      sum += share * k * Math.exp(logPower - Math.exp(logPower));
    }
    return sum / speed;
  };
}

/** The share of all time in which the wind is in this sector between two speeds. */
export function timeShare(sector: Sector, from: number, to = Infinity): number {
  const start = exponent(sector, from);
  return start > LAST_EXPONENT ? 0 : -sector.share * Math.exp(-start) * Math.expm1(start - exponent(sector, to));
}

/** The speed that the sector's wind passes with the probability exp(−rarity); by default, the highest that can occur. */
export function rareSpeed({ c, k }: Sector, rarity = LAST_EXPONENT): number {
  return c * Math.exp(Math.log(rarity) / k);
}

/**
 * Panels for an integral over the sectors' speeds. They keep the ascending `points`, end at the highest speed that
 * can occur, and are short enough for the quadrature to see where each sector's density falls.
 */
export function windPanels(sectors: readonly Sector[], points: readonly number[]): number[] {
  const end = Math.min(points[points.length - 1], Math.max(...sectors.map((sector) => rareSpeed(sector))));
  const panels = [points[0]];
  for (let [from, next] = [points[0], 1]; from < end; panels.push(from)) {
    while (points[next] <= from) next++;
    let to = Math.min(points[next], end);
    for (const sector of sectors) {
      const start = exponent(sector, from);
      const limit = start < LAST_EXPONENT ? rareSpeed(sector, 16 + 4 * start) : Infinity;
      if (limit > from && limit < to) to = limit;
    }
    from = to;
  }
  return panels;
}
