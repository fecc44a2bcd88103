import { choice, tableOutput, valueOutput } from "../../cells";
import { rangeClasses } from "../../core/fatigue/histogram";
import { countCycles, countRanges } from "../../core/fatigue/rainflow";
import { declareFunction } from "../declare";
import { bins } from "./cycles-table";
import { historySeries, saysStrain, warnOfGaps } from "./history";

export const rainflowFunction = declareFunction({
  name: "RAINFLOW",
  family: "Fatigue",
  summary: "Counts the cycles in a history of stress, strain or load, as a table of range and count.",
  methodPage: "fatigue",
  arguments: { history: historySeries },
  options: {
    residue: choice(["half", "repeat"], {
      about: "Ranges that never close into a cycle count as half cycles, or close as if the history were repeated.",
      default: "half",
    }),
    bins,
  },
  outputs: {
    ranges: tableOutput("Every range in ascending order, equal ones merged.", { range: "any", count: "number" }),
    cycles: tableOutput("Every cycle, in the order counted.", { range: "any", mean: "any", count: "number" }),
    histogram: tableOutput("Equal classes from 0, each given by its upper edge.", { range: "any", count: "number" }),
    count: valueOutput("The number of cycles, a half cycle counting ½."),
  },
  example: {
    arguments: [[-2, 1, -3, 5, -1, 3, -4, 4, -2]],
    expected: { value: 3, relativeTolerance: 0, source: "The example history of ASTM E1049, whose least range is 3" },
  },
  cost: ({ history }) => 0.05 + 1e-4 * history.values.length,
  compute(inputs, call) {
    const { history, residue } = inputs;
    call.method(
      `Rainflow counting (ASTM E1049), ${residue === "half" ? "the residue as half cycles" : "the history repeating"}`,
    );
    warnOfGaps(history, call);
    if (call.sharedQuantity === undefined && saysStrain(history.label ?? "")) {
      call.warn(
        'history is a strain without a unit, and MINER_DAMAGE would read its ranges as MPa. Head it "strain (microstrain)" or "strain (-)".',
      );
    }
    return {
      ranges: () => countRanges(history.values, residue),
      cycles: () => {
        const rows: number[][] = [];
        countCycles(history.values, residue, (from, to, count) =>
          rows.push([Math.abs(to - from), (from + to) / 2, count]),
        );
        return rows;
      },
      histogram: () => {
        const rows = countRanges(history.values, residue);
        const { edges, sum } = rangeClasses(
          rows.map(([range]) => range),
          inputs.bins,
        );
        return sum(rows.map(([, count]) => count)).map((count, at) => [edges[at], count]);
      },
      count: () => {
        let total = 0;
        countCycles(history.values, residue, (_from, _to, count) => {
          total += count;
        });
        return total;
      },
    };
  },
});
