import type { CustomSeriesRenderItem } from "echarts";
import { type ChartOption, COLOURS } from "../../chart";
import { axisFor, LETTERS_ACROSS, placeOn, type Scale, withUnit } from "./scale";

/** NaN breaks a line. `hint` stands in for the point's values on hover. */
export type Point = readonly [x: number, y: number, hint?: string];

interface Named {
  /** In the legend, where traces of one name share an entry. */
  readonly name?: string;
  readonly colour?: keyof typeof COLOURS;
  readonly points: readonly Point[];
  /** What its values are called on hover, if not by its name; false for a trace that only guides the eye. */
  readonly hover?: string | false;
}

export type Trace = Named &
  (
    | { readonly kind?: undefined; readonly dash?: "dashed" | "dotted"; readonly width?: number }
    | { readonly kind: "dots" | "cell" | "area" }
    /** Each bar stands on the axis, `breadth` wide about its point. */
    | { readonly kind: "bars"; readonly breadth: number; readonly hollow?: boolean }
  );

export interface Plot {
  readonly x: Scale;
  readonly y: Scale;
  readonly traces: readonly Trace[];
  /** x depends on y, as cycles do on the stress range: bars lie down, and hover follows y. */
  readonly sideways?: boolean;
}

type Hovered = Record<"seriesIndex" | "dataIndex", number>;
type Frame = Record<"x" | "y" | "width" | "height", number>;
const DASHES = { dashed: [6, 3], dotted: [1.5, 2.5] };

export function zip(xs: ArrayLike<number>, ys: ArrayLike<number>): Point[] {
  return Array.from(xs, (x, i) => [x, ys[i]]);
}

/** The selected cell's own point; nothing if it has no value. */
export function cellMark(x: number, y: number): Trace {
  return { kind: "cell", name: "This cell", colour: "red", points: Number.isNaN(x + y) ? [] : [[x, y]] };
}

/** A level to compare with, such as a limit. */
export function guide(name: string, from: Point, to: Point): Trace {
  return { name, colour: "grey", dash: "dashed", width: 1.5, points: [from, to], hover: false };
}

function barRenderer({ points, breadth }: Trace & { kind: "bars" }, style: object, plot: Plot): CustomSeriesRenderItem {
  return ({ dataIndex, coordSys }, api) => {
    const frame = coordSys as unknown as Frame;
    const [x, y] = points[dataIndex];
    if (!((plot.sideways ? x : y) > 0)) return undefined;
    const [[left, bottom], [right, top]] = [-breadth / 2, breadth / 2].map((half) =>
      // A class that starts at 0 runs off a log axis.
      api.coord(plot.sideways ? [x, Math.max(y + half, y * 1e-9)] : [x + half, y]),
    );
    const shape = plot.sideways
      ? { x: frame.x, y: top, width: right - frame.x, height: bottom - top }
      : { x: left, y: top, width: right - left, height: frame.y + frame.height - top };
    return { type: "rect", shape, style };
  };
}

function seriesOf(trace: Trace, plot: Plot): object {
  const color = COLOURS[trace.colour ?? "blue"];
  const data = trace.points.map(([x, y]) => [placeOn(plot.x, x), placeOn(plot.y, y)]);
  const tooltip = { show: trace.hover !== false };
  const common = { name: trace.name, color, data, tooltip, clip: true, progressive: 0 };
  switch (trace.kind) {
    case "dots":
      return { ...common, type: "scatter", symbolSize: data.length > 60 ? 4 : 6, z: 2 };
    case "cell":
      return {
        ...common,
        type: "scatter",
        symbol: "diamond",
        symbolKeepAspect: true,
        symbolSize: 13,
        itemStyle: { opacity: 1 },
        z: 5,
      };
    case "area": {
      const renderItem: CustomSeriesRenderItem = (_, api) => {
        const points = data.map((place) => api.coord(place));
        return { type: "polygon", shape: { points }, style: { fill: color, opacity: 0.15 }, silent: true };
      };
      return { ...common, type: "custom", data: data.slice(0, 1), renderItem, z: 1 };
    }
    case "bars": {
      const fill = trace.hollow ? "transparent" : `${color}b0`;
      const renderItem = barRenderer(trace, { fill, stroke: color, lineWidth: 1 }, plot);
      const itemStyle = { color: fill, borderColor: color, borderWidth: 1 };
      return { ...common, type: "custom", renderItem, itemStyle, z: 1 };
    }
    default: {
      const lineStyle = { type: trace.dash ? DASHES[trace.dash] : "solid", width: trace.width ?? 2 };
      return { ...common, type: "line", symbol: "none", lineStyle, z: 3, emphasis: { disabled: true } };
    }
  }
}

function hoverText({ x, y, traces, sideways }: Plot, hovered: readonly Hovered[]): string {
  const [given, found] = sideways ? [y, x] : [x, y];
  const lines = hovered.flatMap(({ seriesIndex, dataIndex }) => {
    const { name = found.name, hover = name, points } = traces[seriesIndex];
    const [across, up, hint] = points[dataIndex];
    const [at, value] = sideways ? [up, across] : [across, up];
    return hint ?? [`${given.name}: ${withUnit(at, given.unit)}`, `${hover}: ${withUnit(value, found.unit)}`];
  });
  return [...new Set(lines)].join("\n");
}

/** Lines, points and bars on two axes of numbers. Throws if there is nothing that the axes can show. */
export function xyPlot(wanted: Plot): ChartOption {
  const { x, y } = wanted;
  const isShown = ([across, up]: Point): boolean => !Number.isNaN(placeOn(x, across) + placeOn(y, up));
  const plot = { ...wanted, traces: wanted.traces.filter(({ points }) => points.some(isShown)) };
  if (plot.traces.every(({ hover }) => hover === false)) {
    const onLog = x.kind || y.kind ? " above 0, as a logarithmic axis needs" : "";
    throw new Error(`There is no value${onLog}.`);
  }
  const points = plot.traces.flatMap((trace) => trace.points.filter(isShown));
  const edges = plot.traces.flatMap((trace) =>
    trace.kind === "bars" && !plot.sideways ? trace.points.map(([across]) => across + trace.breadth / 2) : [],
  );
  // A line's key is its dashes alone, without the dot that would hide them.
  const keys = new Map(
    plot.traces.map(({ name, kind }) => [name, kind ? { name } : { name, itemStyle: { opacity: 0 } }]),
  );
  keys.delete(undefined);
  return {
    xAxis: axisFor(x, [...points.map(([across]) => across), ...edges], LETTERS_ACROSS),
    yAxis: axisFor(
      y,
      points.map(([, up]) => up),
    ),
    legend: keys.size > 0 ? { data: [...keys.values()], itemWidth: 20, selectedMode: false } : undefined,
    tooltip: {
      trigger: "axis",
      axisPointer: { axis: plot.sideways ? "y" : "x" },
      formatter: (hovered) => hoverText(plot, hovered as Hovered[]),
    },
    series: plot.traces.map((trace) => seriesOf(trace, plot)),
  } as ChartOption;
}
