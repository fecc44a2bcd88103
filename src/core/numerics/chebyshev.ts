const MAX_HALVINGS = 3;

/** The points of [−1, 1], ascending, at which `chebyshevSeries` takes a function's values. */
export function chebyshevPoints(count: number): number[] {
  return Array.from({ length: count }, (_, i) => -Math.cos((Math.PI * (i + 0.5)) / count));
}

/** The coefficients of the polynomial through a function's values at `chebyshevPoints`. */
export function chebyshevSeries(values: readonly number[]): number[] {
  const series = values.map(() => 0);
  for (const [i, x] of chebyshevPoints(values.length).entries()) {
    for (let order = 0, current = 1, previous = x; order < values.length; order++) {
      series[order] += (2 / values.length) * values[i] * current;
      const next = 2 * x * current - previous;
      previous = current;
      current = next;
    }
  }
  return series;
}

/** The value of a series at x in [−1, 1], by Clenshaw's recurrence. */
export function chebyshevValue(series: readonly number[], x: number): number {
  let next = 0;
  let afterNext = 0;
  for (let order = series.length - 1; order > 0; order--) {
    const current = series[order] + 2 * x * next - afterNext;
    afterNext = next;
    next = current;
  }
  return 0.5 * series[0] + x * next - afterNext;
}

export interface TableOptions {
  /** Panels are `width` wide, and one starts at `origin`. */
  readonly origin: number;
  readonly width: number;
  /** Samples in a panel. */
  readonly points: number;
  /** Bound on the sum of the last two Chebyshev coefficients, which estimates the absolute error. */
  readonly tolerance: number;
}

/** The values of some functions at ascending points: a row for each point. */
export type Sampler = (points: readonly number[]) => readonly (readonly number[])[];

interface Panel {
  readonly middle: number;
  readonly half: number;
  /** Coefficients for each function; undefined where the panel failed its check. */
  readonly series: readonly (readonly number[])[] | undefined;
  readonly halves: Panel[];
}

/**
 * Stands in for smooth functions that are expensive to compute, by Chebyshev series on panels fitted at their first use.
 * The panels are fixed, so a value does not depend on what was asked before. A panel that fails its error check is
 * halved, a few times at most.
 */
export class ChebyshevTable {
  private readonly panels = new Map<number, Panel>();

  constructor(
    private readonly sample: Sampler,
    private readonly options: TableOptions,
  ) {}

  /** The functions' values; undefined where they are not smooth enough to interpolate. */
  at(x: number): readonly number[] | undefined {
    const { origin, width } = this.options;
    const index = Math.floor((x - origin) / width);
    let panel = this.panels.get(index);
    if (!panel) {
      panel = this.fit(origin + (index + 0.5) * width, 0.5 * width);
      this.panels.set(index, panel);
    }
    for (let halvings = 0; !panel.series; halvings++) {
      if (halvings === MAX_HALVINGS) return undefined;
      const side: number = x < panel.middle ? 0 : 1;
      panel.halves[side] ??= this.fit(panel.middle + (side - 0.5) * panel.half, 0.5 * panel.half);
      panel = panel.halves[side];
    }
    const within = (x - panel.middle) / panel.half;
    return panel.series.map((series) => chebyshevValue(series, within));
  }

  private fit(middle: number, half: number): Panel {
    const { points, tolerance } = this.options;
    const rows = this.sample(chebyshevPoints(points).map((x) => middle + half * x));
    const series = rows[0].map((_, column) => chebyshevSeries(rows.map((row) => row[column])));
    const converged = series.every((terms) => Math.abs(terms[points - 1]) + Math.abs(terms[points - 2]) <= tolerance);
    return { middle, half, series: converged ? series : undefined, halves: [] };
  }
}
