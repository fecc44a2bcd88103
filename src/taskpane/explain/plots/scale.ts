import { axisName } from "../../chart/axis";
import { formatLogTick, formatNumber, linearTickLabels } from "../../ui/format";
import { extent } from "./grid";

/** What an axis measures, and how. */
export interface Scale {
  readonly name: string;
  readonly unit?: string;
  /** On "weibull" paper the values are shares exceeded, and a Weibull distribution is straight against a log axis. */
  readonly kind?: "log" | "weibull";
  /** Without them, an axis ends at round values around the data. */
  readonly min?: number;
  readonly max?: number;
  /** Has ticks at whole numbers only: for years and rows. */
  readonly counts?: boolean;
  /** The most steps between the ticks of a linear axis, where a short one has no room for the usual number. */
  readonly steps?: number;
}

/** An axis's ends and ticks, as places along it. */
interface Ruling {
  readonly min: number;
  readonly max: number;
  readonly ticks: readonly number[];
  label(tick: number): string;
}

/** Of tick labels along the foot of a chart, in a pane 320 pixels wide. */
export const LETTERS_ACROSS = 32;
const MOST_STEPS = 6;
const MOST_LOG_STEPS = 7;
const SHARES = [1e-7, 1e-3, 0.1, 0.5, 0.9, 0.99, 0.999, 0.9999];
/** Forgives rounding, so that a value on a tick does not add another. */
const SLACK = 1e-9;

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** The ticks of `all` that are needed to enclose some values; at least two. */
function enclosing(all: readonly number[], least: number, greatest: number): number[] {
  const first = Math.max(0, all.filter((tick) => tick <= least * (1 + SLACK)).length - 1);
  const last = all.filter((tick) => tick < greatest * (1 - SLACK)).length;
  return all.slice(Math.min(first, all.length - 2), Math.max(last, first + 1) + 1);
}

function* linearRulings(scale: Scale, least: number, greatest: number): Generator<Ruling> {
  const isFlat = (scale.max ?? greatest) - (scale.min ?? least) <= SLACK * Math.abs(least);
  const margin = isFlat ? Math.abs(least) / 10 || 1 : 0;
  const [low, high] = [scale.min ?? least - margin, scale.max ?? greatest + margin];
  for (let power = Math.floor(Math.log10((high - low) / MOST_STEPS)); ; power++) {
    for (const step of [1, 2, 5].map((digit) => Number(`${digit}e${power}`))) {
      const [first, last] = [Math.floor(low / step + SLACK), Math.ceil(high / step - SLACK)];
      // 39 × 0.2 is 7.800000000000001, which ECharts refuses as the end of an axis.
      const at = (steps: number): number => Number((steps * step).toPrecision(14));
      const [min, max] = [scale.min ?? at(first), scale.max ?? at(last)];
      const ticks = range(Math.ceil(min / step - SLACK), Math.floor(max / step + SLACK)).map(at);
      if (ticks.length <= (scale.steps ?? MOST_STEPS) + 1 && !(scale.counts && step < 1))
        yield { min, max, ticks, label: linearTickLabels(ticks) };
    }
  }
}

/** Everyday numbers have ticks at 1, 2 and 5. Others have them at each power of ten, or each second, third … one. */
function* logRulings(least: number, greatest: number): Generator<Ruling> {
  const low = Math.floor(Math.log10(least) + SLACK);
  const high = Math.max(low + 1, Math.ceil(Math.log10(greatest) - SLACK));
  const tickAt = (power: number, digit = 1): number => Number(`${digit}e${power}`);
  if (low >= -2 && high <= 3) {
    const multiples = range(low, high).flatMap((power) => [1, 2, 5].map((digit) => tickAt(power, digit)));
    const fine = enclosing(multiples, least, greatest);
    const [min, max] = extent(fine);
    const powers = fine.filter((tick) => /^[0.]*1/.test(String(tick)));
    const label = (tick: number): string => formatNumber(tick);
    if (fine.length <= MOST_LOG_STEPS + 1) yield { min, max, ticks: fine, label };
    if (powers.length > 1) yield { min, max, ticks: powers, label };
  }
  for (let stride = Math.ceil((high - low) / MOST_LOG_STEPS); ; stride++) {
    const ticks = range(0, Math.floor((high - low) / stride)).map((i) => tickAt(high - i * stride));
    yield { min: tickAt(low), max: tickAt(high), ticks, label: formatLogTick };
  }
}

function* weibullRulings(scale: Scale, least: number, greatest: number): Generator<Ruling> {
  const ticks = enclosing(SHARES, least, greatest).map((share) => placeOn(scale, share));
  const [min, max] = extent([...ticks, placeOn(scale, least), placeOn(scale, greatest)]);
  yield { min, max, ticks, label: (tick) => formatNumber(Math.exp(-Math.exp(tick))).replace("1×", "") };
}

/** Where a value lies along its axis; NaN if the axis has no place for it. */
export function placeOn({ kind }: Scale, value: number): number {
  if (kind === "weibull") return value > 0 && value < 1 ? Math.log(-Math.log(value)) : Number.NaN;
  return kind === "log" && value <= 0 ? Number.NaN : value;
}

/** The ways to rule an axis, from the most ticks to the fewest. */
function rulings(scale: Scale, values: readonly number[]): Generator<Ruling> {
  const [least, greatest] = extent(values);
  if (scale.kind === "log") return logRulings(scale.min ?? least, scale.max ?? greatest);
  return (scale.kind === "weibull" ? weibullRulings : linearRulings)(scale, least, greatest);
}

/** The axis for a scale and its values. `room` is how many letters of labels fit along it, side by side. */
export function axisFor(scale: Scale, values: readonly number[], room = Infinity): object {
  const type = scale.kind === "log" ? "log" : "value";
  const plain = { type, name: axisName(scale.name, prettyUnit(scale.unit)), scale: true };
  const placed = values.filter((value) => !Number.isNaN(placeOn(scale, value)));
  if (placed.length === 0 && (scale.min === undefined || scale.max === undefined)) return plain;
  for (const { min, max, ticks, label } of rulings(scale, placed)) {
    const [, widest] = extent(ticks.map((tick) => label(tick).length));
    if (ticks.length > 2 && (ticks.length - 1) * (widest + 1) > room) continue;
    const axisLabel = { hideOverlap: true, customValues: ticks, formatter: label };
    return { ...plain, min, max, axisLabel, axisTick: { customValues: ticks } };
  }
  return plain;
}

export function prettyUnit(unit = ""): string {
  return unit.replace(/\^([234])(?![\d.])/g, (_, power) => "²³⁴"[power - 2]);
}

export function withUnit(value: number, unit?: string): string {
  return `${formatNumber(value)} ${prettyUnit(unit)}`.trim();
}
