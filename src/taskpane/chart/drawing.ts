// The one module that loads ECharts. Chart imports it on demand.
import type { EChartsOption, GridComponentOption as GridOption } from "echarts";
import { BarChart, CustomChart, HeatmapChart, LineChart, ScatterChart } from "echarts/charts";
import {
  GridComponent,
  LegendComponent,
  MarkAreaComponent,
  MarkLineComponent,
  PolarComponent,
  TitleComponent,
  TooltipComponent,
  VisualMapComponent,
} from "echarts/components";
import { type EChartsType, init, use as register } from "echarts/core";
import { CanvasRenderer, SVGRenderer } from "echarts/renderers";
import { POINTS_PER_PIXEL, type SheetDescription } from "../../workbook/sheet-description";
import { withTextTooltips } from "./text-tooltips";
import { chartTheme, type Ink, PAPER } from "./theme";

register([BarChart, CustomChart, HeatmapChart, LineChart, ScatterChart, CanvasRenderer, SVGRenderer]);
register([GridComponent, PolarComponent, LegendComponent, TitleComponent, TooltipComponent, VisualMapComponent]);
register([MarkAreaComponent, MarkLineComponent]);

const EXPORT_SIZE = { width: 720, height: 450 };
const LEGEND_ROW_PX = 23;
const LEGEND_KEY_PX = 39;
const LETTER_PX = 6;
/** Room for the axes' labels and names around a plot that is drawn to scale. */
const MARGINS = { left: 50, right: 14, bottom: 40 };

interface Size {
  readonly width: number;
  readonly height: number;
}

/** ECharts lays the plot out without regard to the legend, so its rows are estimated from its names. */
function legendHeight({ legend, series }: EChartsOption, width: number): number {
  const [shown] = [legend ?? []].flat();
  if (!shown || shown.show === false) return 0;
  const items = shown.data ?? [series ?? []].flat();
  const names = new Set(items.map((item) => String(typeof item === "string" ? item : (item.name ?? ""))));
  let rows = 0;
  let room = 0;
  for (const name of names) {
    const needed = name ? LEGEND_KEY_PX + LETTER_PX * name.length : 0;
    if (needed > room) [rows, room] = [rows + 1, width];
    room -= needed;
  }
  return rows * LEGEND_ROW_PX;
}

/** A drawing to scale gives its plot's height over its width as `grid.aspect`. It gets the largest plot of that shape. */
function toScale(aspect: number, size: Size, top: number, bottom: number): GridOption {
  const [across, down] = [size.width - MARGINS.left - MARGINS.right, size.height - top - bottom - MARGINS.bottom];
  const width = Math.min(across, down / aspect);
  const height = width * aspect;
  return {
    outerBoundsMode: "none",
    left: MARGINS.left + (across - width) / 2,
    top: top + (down - height) / 2,
    width,
    height,
  };
}

/** Fills in the layout: the legend below, and the plot with its labels and axis names in the rest. */
function laidOut(option: EChartsOption, size: Size, top: number): EChartsOption {
  const bottom = 6 + legendHeight(option, size.width);
  const { aspect } = (option.grid ?? {}) as { aspect?: number };
  const grid: GridOption = aspect
    ? toScale(aspect, size, top, bottom)
    : { left: 4, right: 12, top, bottom, outerBoundsMode: "same", outerBoundsContain: "all" };
  return {
    animation: false,
    tooltip: {},
    ...option,
    ...(option.legend && !Array.isArray(option.legend) && { legend: { bottom: 0, ...option.legend } }),
    ...(option.xAxis && !Array.isArray(option.grid) && { grid: { ...grid, ...option.grid } }),
  };
}

export function createChart(element: HTMLElement, ink: Ink): EChartsType {
  return init(element, chartTheme(ink));
}

export function draw(chart: EChartsType, option: EChartsOption, size: Size): void {
  if (chart.getWidth() !== size.width || chart.getHeight() !== size.height) chart.resize(size);
  chart.setOption(withTextTooltips(laidOut(option, size, 12)), { notMerge: true });
}

/** Draws the chart for paper: on white, and of one size whatever the pane's. */
function exported<Value>(
  chart: EChartsType,
  option: EChartsOption,
  title: string | undefined,
  read: () => Value,
): Value {
  try {
    // Progressive drawing would leave a large chart unfinished.
    const series = [option.series ?? []].flat().map((one) => ({ ...one, progressive: 0 }));
    const heading = title === undefined ? {} : { title: { text: title, top: 6 } };
    const size = { width: chart.getWidth(), height: chart.getHeight() };
    chart.setOption({ ...laidOut(option, size, title === undefined ? 12 : 40), series, ...heading });
    return read();
  } finally {
    chart.dispose();
  }
}

/** The text of an SVG file. It needs no DOM. */
export function toSvg(option: EChartsOption, title?: string, size = EXPORT_SIZE): string {
  const chart = init(null, chartTheme(PAPER), { ...size, renderer: "svg", ssr: true });
  return exported(chart, option, title, () => chart.renderToSVGString());
}

/** A PNG file in base 64. */
export function toPng(option: EChartsOption, title?: string, size = EXPORT_SIZE): string {
  const canvas = document.createElement("canvas");
  const chart = init(canvas, chartTheme(PAPER), { ...size, devicePixelRatio: 2 });
  return exported(chart, option, title, () => canvas.toDataURL("image/png").replace(/^[^,]*,/, ""));
}

export function toImage(title: string, option: EChartsOption, format: "png" | "svg"): Blob {
  if (format === "svg") return new Blob([toSvg(option, title)], { type: "image/svg+xml" });
  const bytes = Uint8Array.from(atob(toPng(option, title)), (character) => character.charCodeAt(0));
  return new Blob([bytes], { type: "image/png" });
}

/** A sheet that holds only the chart, for hosts that cannot download a file. */
export function toSheet(title: string, option: EChartsOption): SheetDescription {
  const [width, height] = [EXPORT_SIZE.width * POINTS_PER_PIXEL, EXPORT_SIZE.height * POINTS_PER_PIXEL];
  const picture = { title, png: toPng(option, title), corner: { row: 2, column: 0 }, width, height };
  return {
    name: title,
    rows: [["Right-click the picture to copy or save it."]],
    formats: [{ row: 0, column: 0, rows: 1, columns: 1, role: "note" }],
    pictures: [picture],
  };
}
