// Finds maxima that do not belong with the others: codes for a missing value, and gross outliers.
import { sorted } from "../probability/sample";

/** 99, 999.9, 9999 and the like, and the other numbers that loggers and agencies write for "missing". */
const MISSING_CODE = /^(?:9{2,}(?:\.9+)?|9{2,}8|8{3,}(?:\.8+)?|[67]999|32767|65535)$/;
const CODE_ENDINGS = [99, 98, 88, 67, 35];
/** No value within this factor of the median is an outlier, however alike the others are. */
const LEAST_RATIO = 1.6;
/** The distance between the quartiles of a standard Gumbel distribution. */
const GUMBEL_QUARTILE_RANGE = 1.573;
/** Of n values from a Gumbel distribution, one lies ln n + this many scales above the median in 1 record out of 80. */
const RARE_VARIATE = 4;
/** A code this factor above every other value is taken for one, however widely the others scatter. */
const CERTAIN_RATIO = 3;
const LEAST_OTHERS = 3;

export interface Suspects {
  readonly codes: readonly number[];
  readonly outliers: readonly number[];
  /** Of the values that spell no code. */
  readonly median: number;
}

/** Whether a value, as it was typed, spells a code. `unit` is the size of the unit that it was typed in. */
function spellsCode(value: number, unit: number): boolean {
  const typed = value / unit;
  // The last two whole digits rule out most values, which then need not be printed.
  const mayBeCode = typed > 98.9 && CODE_ENDINGS.includes(Math.floor(typed * (1 + 1e-12)) % 100);
  return mayBeCode && MISSING_CODE.test(`${Number(typed.toPrecision(12))}`);
}

/** A code is taken for one when it is this factor beyond every other value. 99 can well be a real speed, in km/h. */
function codeRatio(value: number, unit: number): number {
  return value / unit < 99.5 ? 2 : 1.4;
}

/** The largest speed of a record, if it is a code that stands far above the other speeds. */
export function largestIfCode(speeds: Float64Array, unit: number): number | undefined {
  let largest = 0;
  for (let i = 0; i < speeds.length; i++) if (speeds[i] > largest) largest = speeds[i];
  if (!spellsCode(largest, unit)) return undefined;
  const least = largest / codeRatio(largest, unit);
  return speeds.some((speed) => speed > least && speed < largest && !spellsCode(speed, unit)) ? undefined : largest;
}

function quantile(ordered: Float64Array, p: number): number {
  const place = p * (ordered.length - 1);
  return ordered[Math.floor(place)] + (place % 1) * (ordered[Math.ceil(place)] - ordered[Math.floor(place)]);
}

/**
 * Judges values above 0 by their logarithms, so that a tail as heavy as a Fréchet's raises no alarm. The centre and the
 * spread are the median and quartiles of the values that spell no code (docs/methods/wind-climate.md, "Checks on maxima").
 */
export function findSuspects(values: Float64Array, unit: number): Suspects {
  const ordered = sorted(values);
  const hasCode = ordered.some((value) => spellsCode(value, unit));
  const others = hasCode ? ordered.filter((value) => !spellsCode(value, unit)) : ordered;
  if (others.length < LEAST_OTHERS) return { codes: [], outliers: [], median: Number.NaN };
  const median = quantile(others, 0.5);
  const scale = Math.log(quantile(others, 0.75) / quantile(others, 0.25)) / GUMBEL_QUARTILE_RANGE;
  const ratio = Math.max(LEAST_RATIO, Math.exp(scale * (RARE_VARIATE + Math.log(others.length))));
  const isOutlier = (value: number): boolean => value > median * ratio || value < median / ratio;
  if (!hasCode && !isOutlier(ordered[0]) && !isOutlier(ordered[ordered.length - 1]))
    return { codes: [], outliers: [], median };

  const usual = others.filter((value) => !isOutlier(value));
  const isCode = (value: number): boolean => {
    if (!spellsCode(value, unit)) return false;
    const [over, under] = [value / usual[usual.length - 1], usual[0] / value];
    return over >= CERTAIN_RATIO || (isOutlier(value) && Math.max(over, under) >= codeRatio(value, unit));
  };
  return { codes: [...values.filter(isCode)], outliers: [...values.filter(isOutlier)], median };
}
