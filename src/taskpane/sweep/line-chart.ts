import type { LineSeriesOption } from "echarts";
import { type ChartOption, COLOURS } from "../chart";
import { extent } from "../explain/plots/grid";
import { axisFor, LETTERS_ACROSS } from "../explain/plots/scale";
import { formatNumber } from "../ui";
import type { Axis } from "./draft";
import { isDrawable, type Line, limitOnLines, linesOf, MAX_LINES, type Slice, showSetting, titleOf } from "./slice";
import type { Solution } from "./solve";

/** More than the chart has pixels. */
const MAX_BUCKETS = 400;
const MAX_MARKED_POINTS = 30;
const LINE_COLOURS = Object.values(COLOURS).filter((colour) => colour !== COLOURS.red);

type Datum = [x: number | string, y: number | null];

/** Of a long line, the lowest and the highest point of each stretch are kept, so that no spike is lost. */
function dataOf(slice: Slice, { first }: Line): Datum[] {
  const { values } = slice.grid.axes[0];
  const width = Math.ceil(values.length / MAX_BUCKETS);
  const data: Datum[] = [];
  for (let start = 0; start < values.length; start += width) {
    let [low, high] = [-1, -1];
    const y = (at: number): number => slice.results[first + at] as number;
    for (let at = start; at < Math.min(start + width, values.length); at++) {
      if (!isDrawable(slice, y(at))) continue;
      if (low < 0 || y(at) < y(low)) low = at;
      if (high < 0 || y(at) > y(high)) high = at;
    }
    if (low < 0) data.push([values[start], null]);
    else for (const at of new Set([Math.min(low, high), Math.max(low, high)])) data.push([values[at], y(at)]);
  }
  return data;
}

/** It spans the whole range from the start, so that the chart fills in rather than stretches. */
function inputAxis({ input, range, values }: Axis): object {
  if (input.kind === "word") {
    const axisLabel = { interval: 0, rotate: values.length > 3 ? 35 : 0 };
    return { type: "category", name: titleOf(input), data: values.map(String), axisLabel };
  }
  const numbers = values.map(Number);
  const [min, max] = extent(numbers);
  const scale = { name: input.name, unit: input.unit, ...(max > min && { min, max }) };
  return axisFor({ ...scale, kind: range.spacing === "log" ? "log" : undefined }, numbers, LETTERS_ACROSS);
}

function levelSeries({ grid }: Slice, name: string, color: string, level: number): LineSeriesOption {
  const { values } = grid.axes[0];
  const data = [values[0], values[values.length - 1]].map((x) => [x, level]);
  const lineStyle = { type: "dashed", width: 1.5 } as const;
  return { type: "line", name, color, data, symbol: "none", lineStyle, tooltip: { show: false } };
}

function targetSeries(slice: Slice, solutions: readonly Solution[]): ChartOption["series"][] {
  const { target } = slice;
  if (!isDrawable(slice, target)) return [];
  const look = { name: "target", color: COLOURS.red };
  const met = solutions.flatMap(({ value }) => (value === undefined ? [] : [[value, target]]));
  return [
    levelSeries(slice, look.name, look.color, target),
    { type: "scatter", ...look, data: met, symbol: "diamond", symbolSize: 10, tooltip: { show: false } },
  ];
}

export function lineChart(slice: Slice, solutions: readonly Solution[]): ChartOption {
  const [along, second] = slice.grid.axes;
  const lines = linesOf(slice, MAX_LINES);
  const data = lines.map((line) => dataOf(slice, line));
  const series = lines.map(
    (line, at): LineSeriesOption => ({
      type: "line",
      name: line.name,
      color: LINE_COLOURS[at],
      data: data[at],
      showSymbol: along.values.length <= MAX_MARKED_POINTS,
      // Words have no values between them.
      lineStyle: along.input.kind === "word" ? { width: 0 } : {},
      symbol: "circle",
      symbolSize: along.input.kind === "word" ? 9 : 4,
    }),
  );
  const describe = (hovered: unknown): string => {
    const points = hovered as { seriesName: string; data: Datum }[];
    const label = (name: string): string => (second ? `${second.input.name} ${name}` : name);
    const rows = points.map(
      ({ seriesName, data: [, y] }) =>
        `${label(seriesName)}: ${y === null ? "–" : `${formatNumber(y)} ${slice.result.unit}`}`,
    );
    return points.length > 0 ? [showSetting(along, points[0].data[0]), ...rows].join("\n") : "";
  };
  const drawn = lines.map(({ first }) => String(slice.grid.valuesAt(first).slice(1)));
  const target = targetSeries(
    slice,
    solutions.filter(({ others }) => drawn.includes(String(others))),
  );
  const { drawn: limit } = limitOnLines(slice);
  const limits = limit === undefined ? [] : [levelSeries(slice, "limit", COLOURS.grey, limit)];
  const names = [
    ...lines.map(({ name }) => name),
    ...limits.map(() => ({ name: "limit", itemStyle: { opacity: 0 } })),
    ...(target.length > 0 ? [{ name: "target", icon: "diamond" }] : []),
  ];
  const heights = [...data.flat().map(([, y]) => y), slice.target, limit].filter((y) => typeof y === "number");
  const { name, unit } = slice.result;
  return {
    xAxis: inputAxis(along),
    yAxis: axisFor({ name, unit, kind: slice.log ? "log" : undefined }, heights),
    legend: { show: names.length > 1, data: names },
    tooltip: { trigger: "axis", formatter: describe },
    series: [...series, ...limits, ...target],
  } as ChartOption;
}
