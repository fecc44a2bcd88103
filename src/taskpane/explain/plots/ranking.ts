import { type ChartOption, COLOURS } from "../../chart";
import { axisFor, placeOn, type Scale, withUnit } from "./scale";

export interface Entry {
  readonly label: string;
  readonly value: number;
  /** Its name in the legend. The first of `groups` is drawn solid, and the second hollow. */
  readonly group?: string;
  /** A further line on hover. */
  readonly hint?: string;
}

/** Of tick labels and the labels of the rows together. Longer labels are cut. */
const LETTERS_ACROSS = 30;
const LONGEST_LABEL = 14;
const ROW_PX = 18;
const MOST_ROWS_PX = 400;

/** A value for each label, a row each: bars from 0, or dots on a log scale, where a bar's length would mean nothing. */
export function ranking(
  scale: Scale,
  labelName: string,
  entries: readonly Entry[],
  groups: readonly string[] = [],
  secondColour: keyof typeof COLOURS = "orange",
): { option: ChartOption; height: number } {
  const isLog = scale.kind === "log";
  if (!entries.some(({ value }) => value > 0)) throw new Error("There is no value above 0.");
  const used = groups.filter((name) => entries.some(({ group }) => group === name));
  const series = (used.length > 0 ? used : [undefined]).map((name) => ({
    name,
    type: isLog ? "scatter" : "bar",
    data: entries.map(({ value, group }, row) => [group === name ? placeOn(scale, value) : Number.NaN, row]),
    symbolSize: 9,
    barGap: "-100%",
    barMaxWidth: 16,
    itemStyle:
      name && name === groups[1]
        ? { color: `${COLOURS[secondColour]}30`, borderColor: COLOURS[secondColour], borderWidth: 1.5 }
        : { color: COLOURS.blue, opacity: 1 },
  }));
  const formatter = ([{ dataIndex }]: { dataIndex: number }[]): string => {
    const { label, value, hint = "" } = entries[dataIndex];
    return `${labelName}: ${label}\n${scale.name}: ${withUnit(value, scale.unit)}\n${hint}`.trim();
  };
  const option = {
    xAxis: axisFor(
      isLog ? scale : { ...scale, min: 0 },
      entries.map(({ value }) => value),
      LETTERS_ACROSS - Math.min(LONGEST_LABEL, Math.max(...entries.map(({ label }) => label.length))),
    ),
    yAxis: {
      type: "category",
      name: labelName,
      inverse: true,
      data: entries.map(({ label }) => label),
      axisLabel: { width: 90, overflow: "truncate" },
    },
    legend: used.length > 0 ? { selectedMode: false } : undefined,
    tooltip: { trigger: "axis", axisPointer: { axis: "y", type: "shadow" }, formatter },
    series,
  } as ChartOption;
  return { option, height: (used.length > 0 ? 100 : 80) + Math.min(MOST_ROWS_PX, ROW_PX * entries.length) };
}
