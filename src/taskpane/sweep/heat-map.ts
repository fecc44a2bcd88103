import { isCellError } from "../../cells/cell";
import { type ChartOption, COLOURS, HEAT_LEGEND } from "../chart";
import { formatLogTick, formatNumber, linearTickLabels } from "../ui/format";
import type { Axis } from "./draft";
import { isDrawable, type Slice, showResult, showSetting, showValue, spread, titleOf } from "./slice";

/** Along each side. The pane has about three pixels for each. */
export const MAX_CELLS_ACROSS = 80;

type Spot = [column: number, row: number];

/** The line where `heights` meet a level, by marching squares: pairs of spots, separated by null. */
export function contour(heights: readonly (readonly (number | undefined)[])[], level: number): (Spot | null)[] {
  const crossing = ([x0, y0]: Spot, [x1, y1]: Spot): Spot[] => {
    const [a, b] = [heights[y0][x0], heights[y1][x1]];
    if (a === undefined || b === undefined || a < level === b < level) return [];
    const share = (level - a) / (b - a);
    return [[x0 + share * (x1 - x0), y0 + share * (y1 - y0)]];
  };
  const spots: (Spot | null)[] = [];
  for (let y = 0; y + 1 < heights.length; y++) {
    for (let x = 0; x + 1 < heights[y].length; x++) {
      const corners: Spot[] = [
        [x, y],
        [x + 1, y],
        [x + 1, y + 1],
        [x, y + 1],
      ];
      const found = corners.flatMap((corner, at) => crossing(corner, corners[(at + 1) % 4]));
      for (let at = 0; at + 1 < found.length; at += 2) spots.push(found[at], found[at + 1], null);
    }
  }
  return spots;
}

/** Round numbers along an even range, whose end cells reach half a step beyond it. Undefined for an uneven one. */
function scaleOf({ input, range, values }: Axis, cells: number): object | undefined {
  if (range.spacing === "list" || input.kind !== "number") return undefined;
  const isLog = range.spacing === "log";
  const [first, last] = [values[0], values[values.length - 1]].map((end) =>
    isLog ? Math.log10(Number(end)) : Number(end),
  );
  // A log axis is labelled at powers of ten, and needs two.
  if (isLog && Math.floor(last) - Math.ceil(first) < 1) return undefined;
  const half = (last - first) / (cells - 1) / 2;
  // ECharts chooses the ticks, and none of its steps is below a tenth of the range.
  const linear = linearTickLabels([first, first + (last - first) / 10, last]);
  const formatter = isLog ? (place: number): string => formatLogTick(10 ** place) : linear;
  return {
    type: "value",
    min: first - half,
    max: last + half,
    minInterval: isLog ? 1 : undefined,
    splitLine: { show: false },
    axisTick: { show: false },
    axisLabel: { hideOverlap: true, showMinLabel: false, showMaxLabel: false, formatter },
  };
}

/** Three axes of one length: the cells; their places, for lines between them; and the one that is seen. */
function axesOf(along: Axis, places: readonly number[], position: string): object[] {
  const cells = { type: "category", data: places.map((place) => showValue(along.values[place], 4)) };
  const seen = scaleOf(along, places.length) ?? { ...cells, axisLabel: { hideOverlap: true } };
  return [
    { ...cells, show: false },
    { type: "value", min: -0.5, max: places.length - 0.5, show: false },
    { ...seen, name: titleOf(along.input), position },
  ];
}

export function heatMap(slice: Slice): ChartOption {
  const { grid, results, fixed, log, target, result } = slice;
  const [across, up] = grid.axes;
  const [columns, rows] = [across, up].map(({ values }) => spread(values.length, MAX_CELLS_ACROSS));
  const cells = rows.map((row) => columns.map((column) => results[grid.indexOf([column, row, ...fixed])]));
  const heightOf = (value: number): number => (log ? Math.log10(value) : value);
  const heights = cells.map((line) => line.map((cell) => (isDrawable(slice, cell) ? heightOf(cell) : undefined)));
  const drawn = heights.flatMap((line, y) =>
    line.flatMap((height, x) => (height === undefined ? [] : [[x, y, height]])),
  );
  const undrawn = cells.flatMap((line, y) =>
    line.flatMap((cell, x) => (cell !== undefined && heights[y][x] === undefined ? [[x, y, 0]] : [])),
  );
  const [min, max] = [Math.min, Math.max].map((pick) =>
    drawn.length > 0 ? pick(...drawn.map(([, , height]) => height)) : 0,
  );
  const label = (height: unknown): string => formatNumber(log ? 10 ** Number(height) : Number(height), 3);
  const describe = (hovered: unknown): string => {
    const [x, y] = (hovered as { data: Spot }).data;
    const cell = cells[y][x];
    const place = [showSetting(across, across.values[columns[x]]), showSetting(up, up.values[rows[y]])];
    return [...place, showResult(result, cell), isCellError(cell) ? cell.message : ""].join("\n").trim();
  };
  const level = isDrawable(slice, target) && up.input.kind !== "word" ? contour(heights, heightOf(target)) : [];
  const line = {
    type: "line",
    xAxisIndex: 1,
    yAxisIndex: 1,
    symbol: "none",
    silent: true,
    data: level.map((spot) => spot ?? [null, null]),
  };
  return {
    grid: { bottom: 40 },
    xAxis: axesOf(across, columns, "bottom"),
    yAxis: axesOf(up, rows, "left"),
    tooltip: { formatter: describe },
    visualMap: [
      {
        seriesIndex: 0,
        min,
        max: max > min ? max : min + 1,
        ...HEAT_LEGEND,
        text: [label(max), label(min)],
        show: drawn.length > 0,
      },
      { seriesIndex: 1, show: false, inRange: { color: [COLOURS.grey] } },
    ],
    series: [
      { type: "heatmap", data: drawn, progressive: 0 },
      { type: "heatmap", data: undrawn, progressive: 0 },
      // White on black shows on every colour of the scale.
      { ...line, z: 3, lineStyle: { color: "#000000", width: 3.5, cap: "round" } },
      { ...line, z: 4, lineStyle: { color: "#ffffff", width: 1.5, cap: "round" } },
    ],
  } as ChartOption;
}
