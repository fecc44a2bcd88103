// Says what a file's speeds are: means or gusts, over what time, at what height, and which others it has.
import { heightIn, periodIn, type Statistic, statisticIn, wordsOf } from "../../cells/label/words";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../core/constants";
import { showNumber } from "../../core/errors";
import { type Context, cellAt, statedAbove } from "../context";
import { type Column, showColumn } from "../table/columns";
import { MEAN_WORD, SPEED_WORD } from "../table/vocabulary";
import { componentPairs } from "./components";
import { holdsWindSpeeds, speedWords, titlesOf, VALUE_WORD } from "./roles";
import type { SpeedReader } from "./speed-reader";
import { namedUnit } from "./speed-unit";
import { speedIn } from "./speed-values";

/** Each part is absent where the file does not tell. */
export interface SpeedDescription {
  readonly statistic?: Statistic;
  /** The averaging time of a mean, in seconds. */
  readonly period?: number;
  /** In metres. */
  readonly height?: number;
  /** The usual time between rows, in seconds. */
  readonly step?: number;
}

const PLURALS: Readonly<Record<Statistic, string>> = {
  mean: "means",
  gust: "gusts",
  maximum: "maxima",
  minimum: "minima",
  deviation: "standard deviations",
};
const SENSOR_HEIGHT =
  /(anemometer|sensor|measur\w+|mast|wind) height|height of (the )?(anemometer|sensor|measur|wind)|messhohe|mathojd|meethoogte/;
const TIME_OF_DAY = /\d ?[ap]m\b|\d ?(utc|uhr)\b|\d:\d\d/;
const MAX_NAMED = 5;
/** A day is 23 hours long when summer time starts. */
const LEAST_DAY = 23 * SECONDS_PER_HOUR;

/** Such as "10 min", "hourly" or "daily". */
function showPeriod(seconds: number): string {
  if (seconds >= 28 * SECONDS_PER_DAY && seconds <= 31 * SECONDS_PER_DAY) return "monthly";
  if (seconds === SECONDS_PER_DAY) return "daily";
  return seconds === SECONDS_PER_HOUR ? "hourly" : showDuration(seconds);
}

function showDuration(seconds: number): string {
  const units = [
    [SECONDS_PER_DAY, seconds > SECONDS_PER_DAY ? "days" : "day"],
    [SECONDS_PER_HOUR, "h"],
    [60, "min"],
  ] as const;
  const [size, unit] = units.find(([size]) => seconds >= size) ?? [1, "s"];
  return `${showNumber(seconds / size, 3)} ${unit}`;
}

/** Means are named by their averaging time; gusts and maxima by the day or month that each stands for. */
function periodWord({ statistic, period, step = 0 }: SpeedDescription): string {
  const seconds = statistic === "mean" ? period : step >= SECONDS_PER_DAY ? step : undefined;
  return seconds && (statistic === "mean" || /ly$/.test(showPeriod(seconds))) ? `${showPeriod(seconds)} ` : "";
}

function heightWords({ height }: SpeedDescription): string {
  return height ? ` at ${showNumber(height, 3)} m` : "";
}

/** Such as "daily means at 10 m". */
export function showSpeeds(speeds: SpeedDescription, ifUnknown = "speeds"): string {
  return `${periodWord(speeds)}${speeds.statistic ? PLURALS[speeds.statistic] : ifUnknown}${heightWords(speeds)}`;
}

/** The header of a column of these speeds, from which the climate functions learn what they are. */
export function speedHeader(speeds: SpeedDescription): string {
  const { statistic } = speeds;
  return `${statistic ? `${periodWord(speeds)}${statistic} ` : ""}speed${heightWords(speeds)} (m/s)`;
}

/** The median of the first thousand steps. */
function usualStep(times: Float64Array): number | undefined {
  const first = times.subarray(0, 1001);
  const steps = first
    .map((time, row) => Math.abs(time - first[row - 1]))
    .filter((step) => step > 0)
    .sort();
  const median: number | undefined = steps[steps.length >> 1];
  return median >= LEAST_DAY && median < 1.5 * SECONDS_PER_DAY ? SECONDS_PER_DAY : median;
}

function statedStatistic(words: string): Statistic | undefined {
  const statistic = statisticIn(words);
  return statistic !== "mean" || MEAN_WORD.test(words) ? statistic : undefined;
}

function sensorHeight(context: Context): number | undefined {
  const { name = "", value = "" } = statedAbove(context, SENSOR_HEIGHT) ?? {};
  const unit = /\b(m|ft|feet|met(er|re)s?)\b/.exec(wordsOf(name))?.[0] ?? "";
  return heightIn(wordsOf(value)) ?? heightIn(`${value} ${unit}`);
}

/** The largest speed of each column in m/s. It reads the file again, so it is kept for files of a row a day. */
function largestIn(others: readonly Column[], { unit }: SpeedReader, context: Context): number[] {
  const texts = others.map(() => new Set<string>());
  for (const row of context.rows()) for (const [at, { index }] of others.entries()) texts[at].add(cellAt(row, index));
  return others.map((column, at) => {
    const own = namedUnit(column, context.columns) ?? unit;
    return [...texts[at]].reduce((most, text) => Math.max(most, speedIn(text, own).value || 0), 0);
  });
}

/** The file's other speeds, gusts and maxima first. */
function otherSpeeds(reader: SpeedReader, isDaily: boolean, context: Context): { text: string; isPeak: boolean }[] {
  const { columns } = context;
  const components = componentPairs(columns).flatMap(({ u, v }) => [u, v]);
  const others = columns
    .filter((column) => column !== reader.column && !components.includes(column) && holdsWindSpeeds(column, columns))
    .map((column) => ({ column, statistic: statedStatistic(speedWords(column, columns)) }))
    .filter(({ statistic }) => statistic !== "deviation" && statistic !== "minimum")
    .map((other) => ({ ...other, isPeak: other.statistic === "gust" || other.statistic === "maximum" }))
    .sort((a, b) => +b.isPeak - +a.isPeak);
  const named = others.slice(0, MAX_NAMED).map(({ column }) => column);
  const largest = isDaily && named.length > 0 ? largestIn(named, reader, context) : [];
  return others.map(({ column, statistic, isPeak }, at) => {
    const parts = [statistic && PLURALS[statistic], largest[at] && `up to ${showNumber(largest[at], 3)} m/s`].filter(
      Boolean,
    );
    return { text: `${showColumn(column)}${parts.length > 0 ? ` (${parts.join(" ")})` : ""}`, isPeak };
  });
}

function report(speeds: SpeedDescription, others: ReturnType<typeof otherSpeeds>, { findings }: Context): void {
  const { statistic, period, height, step } = speeds;
  const said = [
    statistic || height ? `the speeds are ${showSpeeds(speeds, "given")}` : "",
    step ? `rows are ${showDuration(step)} apart` : "",
  ].filter(Boolean);
  if (said.length > 0) findings.understood(said.join("; "));
  const unknown = [
    statistic ? "" : "whether the speeds are means or gusts",
    period || (statistic && statistic !== "mean") ? "" : "the averaging time",
    height ? "" : "the height of the anemometer",
  ].filter(Boolean);
  if (unknown.length > 0) findings.understood(`not found in the file: ${unknown.join("; ")}`);
  const more = others.length > MAX_NAMED ? ` and ${others.length - MAX_NAMED} more` : "";
  const list = others
    .slice(0, MAX_NAMED)
    .map(({ text }) => text)
    .join(", ");
  if (others.length > 0) findings.understood(`other speeds, not read: ${list}${more}`, "speed");

  const peak = others.find(({ isPeak }) => isPeak);
  const cure = peak ? `For those, read ${peak.text}` : "For those, use hourly speeds or daily maxima";
  if (statistic === "mean" && period !== undefined && period >= SECONDS_PER_DAY) {
    findings.warning(
      `${showPeriod(period)} means are far below the peak of a storm, so they give too low annual maxima and design speeds. ${cure}`,
      peak && "speed",
    );
  } else if (statistic !== "gust" && statistic !== "maximum" && step !== undefined && step >= SECONDS_PER_DAY) {
    findings.warning(
      `rows are ${showDuration(step)} apart. Unless each is a maximum, they give too low annual maxima and design speeds. ${cure}`,
      peak && "speed",
    );
  }
}

/** Describes the speeds that were read at these times, and adds that to the report. */
export function describeSpeeds(reader: SpeedReader, times: Float64Array, context: Context): SpeedDescription {
  const { column } = reader;
  const titles = VALUE_WORD.test(column.words) ? titlesOf(context).filter((title) => SPEED_WORD.test(title)) : [];
  const words = [speedWords(column, context.columns), ...titles].join(" ");
  const [statistic, step] = [statedStatistic(words), usualStep(times)];
  const isDaily = step !== undefined && step >= SECONDS_PER_DAY;
  // A mean that is given once a day, and for no time of day, is the mean of that day.
  const period = periodIn(words) ?? (statistic === "mean" && isDaily && !TIME_OF_DAY.test(words) ? step : undefined);
  const height = heightIn(words) ?? sensorHeight(context);
  const speeds = { statistic, period: statistic === "mean" ? period : undefined, height: height || undefined, step };
  report(speeds, otherSpeeds(reader, isDaily, context), context);
  return speeds;
}
