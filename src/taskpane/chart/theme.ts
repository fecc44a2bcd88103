import { formatNumber } from "../ui/format";
import { COLOURS, HEAT_COLOURS } from "./colours";

export interface Ink {
  readonly text: string;
  readonly background: string;
}

export const PAPER: Ink = { text: "#242424", background: "#ffffff" };
/** In single quotes, because ECharts puts it into an SVG attribute unescaped. */
const FONT = "'Segoe UI', system-ui, sans-serif";

function formatValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(formatValue).join(", ");
  return typeof value === "number" ? formatNumber(value) : String(value ?? "–");
}

/** The defaults of every chart, as an ECharts theme. A chart's own option overrides them. */
export function chartTheme({ text, background }: Ink): object {
  const textStyle = { color: text, fontSize: 11 };
  const line = (opacity: number): object => ({ lineStyle: { color: text, opacity } });
  const anyAxis = {
    nameLocation: "middle",
    nameGap: 26,
    nameTextStyle: { color: text, fontSize: 12 },
    axisLabel: textStyle,
    axisLine: { onZero: false, ...line(0.6) },
    axisTick: line(0.6),
    splitLine: line(0.13),
    minorSplitLine: line(0.05),
  };
  return {
    color: Object.values(COLOURS),
    gradientColor: HEAT_COLOURS,
    backgroundColor: background,
    textStyle: { fontFamily: FONT },
    valueAxis: anyAxis,
    logAxis: anyAxis,
    timeAxis: anyAxis,
    categoryAxis: anyAxis,
    title: { left: "center", textStyle: { color: text, fontSize: 14 } },
    legend: { textStyle, itemWidth: 18, itemHeight: 9, itemGap: 15, pageTextStyle: textStyle },
    visualMap: { textStyle },
    line: { symbolSize: 5 },
    scatter: { symbolSize: 6 },
    markLine: { symbol: "none", label: textStyle },
    tooltip: {
      confine: true,
      backgroundColor: background,
      padding: 6,
      textStyle: { color: text, fontSize: 12 },
      extraCssText: "max-width: 260px; white-space: pre-line;",
      valueFormatter: formatValue,
    },
  };
}
