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

interface RankingOptions {
  readonly groups?: readonly string[];
  readonly secondColour?: keyof typeof COLOURS;
  /** Drawn as a line across the rows. */
  readonly limit?: number;
}

/** Of tick labels and the labels of the rows together. */
const LETTERS_ACROSS = 30;
/** The letters in one line of a row's label. A longer label takes two lines if there is room, and is cut beyond that. */
const LABEL_LINE = 14;
const [ROW_PX, TWO_LINE_ROW_PX] = [18, 28];
const MOST_ROWS_PX = 540;

/** Breaks a long label after the last word that fits its first line. */
function inTwoLines(label: string): string {
  const space = label.length > LABEL_LINE ? label.lastIndexOf(" ", LABEL_LINE) : -1;
  return space > 0 ? `${label.slice(0, space)}\n${label.slice(space + 1)}` : label;
}

function limitSeries(limit: number): object {
  const lineStyle = { color: COLOURS.red, type: [6, 3], width: 1.5 };
  const markLine = { silent: true, label: { show: false }, lineStyle, data: [{ xAxis: limit }] };
  return { name: "Limit", type: "line", data: [], lineStyle, itemStyle: { opacity: 0 }, markLine };
}

/** A value for each label, a row each: bars from 0, or dots on a log scale, where a bar's length would mean nothing. */
export function ranking(
  scale: Scale,
  labelName: string,
  entries: readonly Entry[],
  { groups = [], secondColour = "orange", limit }: RankingOptions = {},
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
  const limits = limit === undefined ? [] : [limit];
  const longest = Math.max(...entries.map(({ label }) => label.length));
  const hasTwoLines = longest > LABEL_LINE && TWO_LINE_ROW_PX * entries.length <= MOST_ROWS_PX;
  const twoLines = { lineHeight: 12, interval: 0, formatter: inTwoLines };
  const option = {
    xAxis: axisFor(
      isLog ? scale : { ...scale, min: 0 },
      [...entries.map(({ value }) => value), ...limits],
      LETTERS_ACROSS - Math.min(LABEL_LINE, longest),
    ),
    yAxis: {
      type: "category",
      name: labelName,
      inverse: true,
      data: entries.map(({ label }) => label),
      axisLabel: { width: 90, overflow: "truncate", ...(hasTwoLines && twoLines) },
    },
    legend: used.length > 0 ? { selectedMode: false } : undefined,
    tooltip: { trigger: "axis", axisPointer: { axis: "y", type: "shadow" }, formatter },
    series: [...series, ...limits.map(limitSeries)],
  } as ChartOption;
  const rowsHeight = Math.min(MOST_ROWS_PX, (hasTwoLines ? TWO_LINE_ROW_PX : ROW_PX) * entries.length);
  return { option, height: (used.length > 0 ? 104 : 80) + 24 * limits.length + rowsHeight };
}
