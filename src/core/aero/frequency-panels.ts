import type { Complex } from "../numerics/complex-matrix";

/** A stretch of frequencies around one peak: ω = centre + width·sinh(t), for t from `from` to `to`. */
export interface Panel {
  readonly centre: number;
  readonly width: number;
  readonly from: number;
  readonly to: number;
}

/** In t, a resonance is 1/cosh(t), which 15 points integrate over this length to about 1e-6. */
const LONGEST_PANEL = 5;

/**
 * Divides the frequencies from `low` to `high` among peaks, each at `re` with the half-width `im`. The substitution
 * gives a narrow peak as many points as a broad one. A panel also ends at each of `corners`, which ascend.
 */
export function frequencyPanels(
  peaks: readonly Complex[],
  corners: readonly number[],
  low: number,
  high: number,
): Panel[] {
  const kept: Complex[] = [];
  for (const peak of [...peaks].sort((a, b) => a.im - b.im)) {
    // The points of a narrower peak serve a broader one that covers it.
    if (kept.every(({ re }) => Math.abs(re - peak.re) > 1.5 * peak.im)) kept.push(peak);
  }
  kept.sort((a, b) => a.re - b.re);
  return kept.flatMap(({ re: centre, im }, i) => {
    const width = Math.max(im, 1e-10 * centre);
    const start = Math.max(low, i > 0 ? 0.5 * (kept[i - 1].re + centre) : 0);
    const end = Math.min(high, i + 1 < kept.length ? 0.5 * (centre + kept[i + 1].re) : Infinity);
    if (!(end > start)) return [];
    const inside = corners.filter((omega) => omega > start && omega < end);
    const ends = [start, ...inside, end].map((omega) => Math.asinh((omega - centre) / width));
    return ends.slice(1).flatMap((last, k) => {
      const count = Math.ceil(Math.min(100, (last - ends[k]) / LONGEST_PANEL));
      const at = (part: number): number => ends[k] + ((last - ends[k]) * part) / count;
      return Array.from({ length: count }, (_, part) => ({ centre, width, from: at(part), to: at(part + 1) }));
    });
  });
}

/** The frequency at a share of a panel, and its change with that share. */
export function pointOf({ centre, width, from, to }: Panel, share: number): { omega: number; slope: number } {
  const t = from + share * (to - from);
  return { omega: Math.max(0, centre + width * Math.sinh(t)), slope: (to - from) * width * Math.cosh(t) };
}
