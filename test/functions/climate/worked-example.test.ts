// The worked example of docs/methods/wind-climate.md, to the digits that the page prints.
import { expect, test } from "vitest";
import { column, formula, value } from "../../support/formula";

const MAXIMA = [24.1, 27.5, 22.8, 30.2, 25.6, 23.9, 28.4, 26.3, 33, 25];
const SECTORS = [
  ["N", 0.3, 7, 2],
  ["S", 0.6, 9, 2.2],
];

test("from ten annual maxima to design winds", () => {
  const speeds = ["speed", "lower", "upper"].map((output) => value("RETURN_SPEED", MAXIMA, 50, "output", output));
  expect(speeds.map((speed) => speed.toFixed(1))).toEqual(["35.6", "31.4", "44.3"]);
  expect(value("RETURN_PERIOD", MAXIMA, 35).toFixed(1)).toBe("40.0");
  expect(value("PARENT_SPEED", 8, 2, 50).toFixed(1)).toBe("28.8");
  expect(value("TYPHOON_FACTOR", MAXIMA, 8, 2, 100).toFixed(2)).toBe("1.25");
  expect(value("TYPHOON_FACTOR", MAXIMA, 8, 2, 100, "output", "class")).toBe(1.2);
  const design = column(formula("DESIGN_WIND", SECTORS, 1.2, 50), "speed");
  expect(design.map((speed) => speed.toFixed(1))).toEqual(["28.4", "33.6"]);
});
