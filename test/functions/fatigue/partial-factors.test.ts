import { expect, test } from "vitest";
import { column, formula, relativeError, value } from "../../support/formula";
import { DECK, HEADER, RESPONSE, ROWS, SECTORS } from "../deck/decks";

const FACTORS = ["gamma_ff", 1.1, "gamma_mf", 1.35];
const FACTOR = 1.1 * 1.35;

test("a factored range passes the cut-off that the bare range stays below", () => {
  const knee = 71 * Math.cbrt(2 / 5);
  expect(formula("SN_CYCLES", 25, "EN 71")[0][0].code).toBe("#N/A");
  const expected = 5e6 * (knee / (25 * FACTOR)) ** 5;
  expect(relativeError(value("SN_CYCLES", 25, "EN 71", ...FACTORS), expected)).toBeLessThan(1e-12);
});

test("the factors act as larger stresses do, in every damage sum", () => {
  const spectrum = (scale) => [1, 3].map((frequency) => [frequency, 50 * scale ** 2]);
  const larger = [HEADER, ...ROWS.map(([speed, ...displacements]) => [speed, ...displacements.map((x) => x * FACTOR)])];
  const pairs = [
    ["SPECTRAL_DAMAGE", [spectrum(1), "EN 71", 3600], [spectrum(FACTOR), "EN 71", 3600]],
    ["VORTEX_DAMAGE", [RESPONSE, SECTORS, DECK], [larger, SECTORS, DECK]],
    ["BUFFETING_DAMAGE", [RESPONSE, SECTORS, DECK], [larger, SECTORS, DECK]],
  ];
  for (const [name, plain, scaled] of pairs) {
    expect(relativeError(value(name, ...plain, ...FACTORS), value(name, ...scaled)), name).toBeLessThan(1e-6);
  }
});

test("a block's factor stays when the formula replaces its curve, and all states it", () => {
  const block = [
    ["sn_stress", 100],
    ["sn_slope", 4],
    ["gamma_mf", 2],
  ];
  expect(value("SN_CYCLES", 40, block, "sn_curve", "EN 80")).toBeCloseTo(2e6, 5);
  expect(column(formula("SN_CYCLES", 40, block, "output", "all"), "value").join()).toMatch(/gamma_mf = 2\./);
});
