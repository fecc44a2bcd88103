export type { EChartsOption as ChartOption } from "echarts";
export { axisName } from "./axis";
export { Chart } from "./chart";
export { COLOURS, HEAT_COLOURS, HEAT_LEGEND } from "./colours";
