import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { counted } from "../../core/errors";
import { Chart } from "../chart";
import { Checkbox, DataTable, SelectField } from "../ui";
import { heatMap, MAX_CELLS_ACROSS } from "./heat-map";
import { lineChart } from "./line-chart";
import { chartTitle, limitOnLines, MAX_LINES, type Slice, showValue, spread, titleOf } from "./slice";
import type { Solution } from "./solve";

interface ResultsChartProps {
  /** A new object whenever there is something new to draw. */
  readonly slice: Slice;
  readonly solutions: readonly Solution[];
  onFix(fixed: readonly number[]): void;
  onLog(log: boolean): void;
}

const MAX_OPTIONS = 500;
const MAX_TABLE_ROWS = 50;

function remarks(slice: Slice, isHeatMap: boolean): string {
  const { grid, results, log, result, target } = slice;
  const [first, second] = grid.axes.map(({ values }) => values.length);
  const hidden = log ? results.filter((cell) => typeof cell === "number" && cell <= 0).length : 0;
  return [
    isHeatMap &&
      `Colour is ${titleOf(result)}${log ? ", on a log scale" : ""}${target === undefined ? "" : "; the line is the target"}.`,
    isHeatMap &&
      Math.max(first, second) > MAX_CELLS_ACROSS &&
      `Up to ${MAX_CELLS_ACROSS} values of each input are drawn.`,
    !isHeatMap && second > 0 && `Each line is one ${titleOf(grid.axes[1].input)}.`,
    !isHeatMap && second > MAX_LINES && `The chart shows ${MAX_LINES} of ${counted(second, "line")}.`,
    !isHeatMap && limitOnLines(slice).note,
    hidden > 0 && `The log scale leaves out ${counted(hidden, "result")} of 0 or less.`,
    isHeatMap &&
      results.some((cell) => cell !== undefined && (typeof cell !== "number" || (log && cell <= 0))) &&
      "Grey points have no value to draw.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** For results that are words, such as a class. */
function ResultsTable({ slice: { grid, results, result } }: { readonly slice: Slice }): VNode {
  const rows = results.flatMap((cell, index) =>
    cell === undefined ? [] : [index < MAX_TABLE_ROWS ? [...grid.valuesAt(index), cell] : []],
  );
  return (
    <DataTable
      label="Results"
      header={[...grid.axes.map(({ input }) => titleOf(input)), titleOf(result)]}
      rows={rows}
      maxRows={MAX_TABLE_ROWS}
    />
  );
}

export function ResultsChart({ slice, solutions, onFix, onLog }: ResultsChartProps): VNode {
  const [first, second, ...rest] = slice.grid.axes;
  const [isHeatMap, setHeatMap] = useState(
    second !== undefined && second.values.length > MAX_LINES && first.values.length > 1,
  );
  const option = useMemo(
    () => (isHeatMap ? heatMap(slice) : lineChart(slice, solutions)),
    [isHeatMap, slice, solutions],
  );
  const remark = useMemo(() => remarks(slice, isHeatMap), [slice, isHeatMap]);
  if (!slice.results.some((cell) => typeof cell === "number")) return <ResultsTable slice={slice} />;
  return (
    <>
      <Chart
        title={chartTitle(slice)}
        description="Write the results to a sheet to read them as a table."
        option={option}
        height={isHeatMap ? 300 : 270}
      />
      {remark && <p class="hint">{remark}</p>}
      <div class="row">
        <Checkbox label="Log scale" value={slice.log} onChange={onLog} />
        {second && <Checkbox label="Heat map" value={isHeatMap} onChange={setHeatMap} />}
      </div>
      {rest.map(({ input, values }, at) => (
        <SelectField
          key={input.name}
          label={`Shown at ${titleOf(input)}`}
          value={String(slice.fixed[at])}
          options={spread(values.length, MAX_OPTIONS).map((place) => ({
            value: String(place),
            label: showValue(values[place]),
          }))}
          onChange={(place) => onFix(slice.fixed.map((other, which) => (which === at ? Number(place) : other)))}
        />
      ))}
    </>
  );
}
