// The part of a sweep that one chart can show.
import type { Cell } from "../../cells/cell";
import { axisName } from "../chart/axis";
import { extent } from "../explain/plots/grid";
import { placeLimit } from "../result-limits";
import { formatCell, formatNumber } from "../ui/format";
import type { Axis } from "./draft";
import type { Grid } from "./plan";
import type { Value } from "./range";
import type { Named, Swept } from "./subject";

/** As many as the palette has colours, less the target's. */
export const MAX_LINES = 7;

export interface Slice {
  readonly grid: Grid;
  readonly results: readonly (Cell | undefined)[];
  readonly result: Swept;
  /** The places of the third and further inputs. */
  readonly fixed: readonly number[];
  readonly log: boolean;
  readonly target: number | undefined;
}

export interface Line {
  readonly name: string;
  /** The number of its first point. The others follow it. */
  readonly first: number;
}

export function titleOf({ name, unit }: Named): string {
  return axisName(name, unit);
}

export function showValue(value: Value, digits = 6): string {
  return typeof value === "number" ? formatNumber(value, digits) : value;
}

export function showSetting({ input }: Axis, value: Value): string {
  return `${input.name} ${showValue(value)} ${input.unit}`.trim();
}

export function showResult({ name, unit }: Named, cell: Cell | undefined): string {
  return `${name} ${formatCell(cell)} ${typeof cell === "number" ? unit : ""}`.trim();
}

/** At most `most` of the places from 0 to `count` − 1, evenly spread, with both ends. */
export function spread(count: number, most: number): number[] {
  const kept = Math.min(count, most);
  return Array.from({ length: kept }, (_, at) => Math.round((at * (count - 1)) / Math.max(kept - 1, 1)));
}

/** A line along the first input for each value of the second. */
export function linesOf({ grid, fixed, result }: Slice, most = Infinity): Line[] {
  const second = grid.axes[1];
  if (!second) return [{ name: result.name, first: 0 }];
  const places = spread(second.values.length, most);
  // Close values need more digits to tell apart.
  const namesWith = (digits: number): string[] => places.map((place) => showValue(second.values[place], digits));
  const names = [4, 8].map(namesWith).find((found) => new Set(found).size === places.length) ?? namesWith(15);
  return places.map((place, at) => ({ name: names[at], first: grid.indexOf([0, place, ...fixed]) }));
}

export function chartTitle({ grid, fixed, result }: Slice): string {
  const [first, second, ...rest] = grid.axes;
  const held = rest.map((axis, at) => showSetting(axis, axis.values[fixed[at] ?? 0]));
  const against = `${result.name} against ${first.input.name}${second ? ` and ${titleOf(second.input)}` : ""}`;
  return held.length > 0 ? `${against}, at ${held.join(", ")}` : against;
}

/** Whether a result can be drawn. */
export function isDrawable({ log }: Slice, cell: Cell | undefined): cell is number {
  return typeof cell === "number" && (!log || cell > 0);
}

/** The result's limit on a chart of lines. A target at the limit stands for it. */
export function limitOnLines({ result: { limit }, results, log, target }: Slice): ReturnType<typeof placeLimit> {
  if (!limit || limit.value === target) return {};
  const [, greatest] = extent(results.filter((cell) => typeof cell === "number"));
  return placeLimit(limit, greatest, log);
}

/** Probabilities, and whatever spans more than three decades, read best on a log scale. */
export function suitsLogScale({ name }: Named, results: readonly (Cell | undefined)[]): boolean {
  let [least, most] = [Infinity, 0];
  for (const cell of results) {
    if (typeof cell !== "number" || cell === 0) continue;
    [least, most] = [Math.min(least, cell), Math.max(most, cell)];
  }
  return least > 0 && most > 0 && (/\bpf\b/.test(name) || most > 1000 * least);
}
