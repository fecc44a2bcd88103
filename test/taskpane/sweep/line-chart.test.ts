import { expect, test } from "vitest";
import { lineChart } from "../../../src/taskpane/sweep/line-chart";
import { steps, swept } from "./support";

async function chartOf(formula, row, target) {
  const { grid, results, subject } = await swept({ Z1: formula }, [row]);
  return lineChart({ grid, results, result: subject.result, fixed: [], log: false, target }, []);
}

const labels = ({ axisLabel }) => axisLabel.customValues.map(axisLabel.formatter);
const levelsOf = ({ series }, name) => series.find((one) => one.name === name)?.data.map(([, level]) => level);

test("a damage is drawn with its limit, unless that is the target", async () => {
  const sweep = ['=MINER_DAMAGE({71,2000},"EN 71")', steps("repeats", 100, 500, 3)];
  const chart = await chartOf(...sweep);
  expect([levelsOf(chart, "limit"), chart.yAxis.max]).toEqual([[1, 1], 1]);
  const withTarget = await chartOf(...sweep, 1);
  expect([levelsOf(withTarget, "limit"), levelsOf(withTarget, "target")]).toEqual([undefined, [1, 1]]);
});

test("a formula that changes the damage has no limit", async () => {
  const chart = await chartOf('=2*MINER_DAMAGE({71,2000},"EN 71")', steps("repeats", 100, 500, 3));
  expect(levelsOf(chart, "limit")).toBeUndefined();
});

test("the labels of an axis are written alike", async () => {
  const chart = await chartOf("=ERNST_MODULUS(200000,0.006,500,200,1e6)", steps("tension", 5e5, 1.5e6, 3));
  expect(labels(chart.xAxis)).toEqual(["0.6×10⁶", "0.8×10⁶", "1×10⁶", "1.2×10⁶", "1.4×10⁶"]);
});
