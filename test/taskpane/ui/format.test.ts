import { expect, test } from "vitest";
import { formatCell, formatLogTick, formatNumber, linearTickLabels } from "../../../src/taskpane/ui/format";

test.each([
  [0, "0"],
  [-0.012_345_6, "−0.01235"],
  [123_456.7, "123457"],
  [2.5e-7, "2.5×10⁻⁷"],
  [9.999_99e-5, "1×10⁻⁴"],
  [-1.842e13, "−1.842×10¹³"],
  [Number.NaN, "–"],
])("%d is shown as %s", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test("a log axis shows powers of ten, also when they are off by rounding", () => {
  expect([0.1 ** 12, 0.1, 1, 1000, 1e4, 0.03].map(formatLogTick)).toEqual([
    "10⁻¹²",
    "10⁻¹",
    "10⁰",
    "10³",
    "10⁴",
    "0.03",
  ]);
});

test("cells are shown as a sheet shows them", () => {
  expect([null, true, "1e3", { code: "#N/A", message: "why" }].map(formatCell)).toEqual(["", "TRUE", "1e3", "#N/A"]);
});

test.each([
  [[0, 500, 1000], "0 500 1000"],
  [[0, 5e5, 1e6, 1.5e6], "0 0.5×10⁶ 1×10⁶ 1.5×10⁶"],
  [[0, 0.0005, 0.001], "0 0.0005 0.001"],
  [[0, 5e-5, 1e-4], "0 0.5×10⁻⁴ 1×10⁻⁴"],
])("the labels of the linear axis %j are alike", (ticks, labels) => {
  expect(ticks.map(linearTickLabels(ticks)).join(" ")).toBe(labels);
});
