import fc from "fast-check";
import { expect, test } from "vitest";
import { thinned } from "../../../src/taskpane/explain/plots/grid";
import { axisFor } from "../../../src/taskpane/explain/plots/scale";

const labels = ({ axisLabel }) => axisLabel.customValues.map(axisLabel.formatter);

test("ticks are round, and fewer where their labels are long", () => {
  expect(labels(axisFor({ name: "x", min: 0, max: 1 }, []))).toEqual(["0", "0.2", "0.4", "0.6", "0.8", "1"]);
  expect(labels(axisFor({ name: "x", min: 0 }, [1.9e-4], 24))).toEqual(["0", "1×10⁻⁴", "2×10⁻⁴"]);
  expect(labels(axisFor({ name: "x", kind: "log" }, [1.2, 40]))).toEqual(["1", "2", "5", "10", "20", "50"]);
  expect(labels(axisFor({ name: "x", kind: "log" }, [0, 3e-4, 2e-3]))).toEqual(["10⁻²", "10⁻³", "10⁻⁴"]);
  expect(labels(axisFor({ name: "x", counts: true, min: 2022, max: 2024 }, []))).toEqual(["2022", "2023", "2024"]);
});

test("a short axis can have fewer ticks, and one without values has none of its own", () => {
  expect(labels(axisFor({ name: "x", min: -80, max: 160, steps: 2 }, []))).toEqual(["0", "100"]);
  expect(axisFor({ name: "x", kind: "log" }, [0])).toEqual({ type: "log", name: "x", scale: true });
});

test("any axis holds its values, between 2 and 8 distinct ticks", () => {
  const size = fc
    .tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: -200, max: 200 }))
    .map(([digits, power]) => digits * 10 ** power);
  const property = fc.property(
    fc.array(size, { minLength: 1, maxLength: 3 }),
    fc.constantFrom("log", undefined),
    (values, kind) => {
      const axis = axisFor({ name: "x", kind }, values, 32);
      expect(axis.min).toBeLessThanOrEqual(Math.min(...values) * (1 + 1e-8));
      expect(axis.max).toBeGreaterThanOrEqual(Math.max(...values) * (1 - 1e-8));
      expect(new Set(labels(axis)).size).toBe(labels(axis).length);
      expect(labels(axis).length).toBeGreaterThanOrEqual(2);
      expect(labels(axis).length).toBeLessThanOrEqual(8);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test("a thinned record keeps its order and its single spikes, beside gaps too", () => {
  const values = new Float64Array(1e5).fill(Number.NaN, 0, 3);
  [values[3], values[77_777]] = [-9, 9];
  const kept = thinned(values);
  expect(kept).toEqual(expect.arrayContaining([3, 77_777]));
  expect(kept).toEqual([...kept].sort((a, b) => a - b));
  expect(kept.length).toBeLessThanOrEqual(1400);
});
