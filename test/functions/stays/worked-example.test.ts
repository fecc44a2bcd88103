// Holds docs/methods/stay-cables.md to the product. The other tests of this folder show that the product is right.
import { expect, test } from "vitest";
import { formula, value } from "../../support/formula";
import { SMALL_BRIDGE } from "../../support/stay-bridges";

test("the worked example's checks", () => {
  expect(value("STAY_CHECK", SMALL_BRIDGE, 2.5, "output", "max")).toBeCloseTo(0.775, 3);
  expect(value("STAY_SAFETY_FACTOR", SMALL_BRIDGE)).toBeCloseTo(1.93, 2);
  expect(value("STAY_CHECK", SMALL_BRIDGE, 2.5, "lost", "worst", "output", "lost stays")).toBe("C6");
  expect(value("STAY_CHECK", SMALL_BRIDGE, 2.5, "lost", "worst", "output", "max")).toBeCloseTo(1.33, 2);
});

test.each([
  [2, 2.77],
  [2.25, 3.7],
  [2.5, 4.5],
])("the worked example's β at a safety factor of %d", (factor, beta) => {
  const output = (name) => formula("STAY_FORCES", SMALL_BRIDGE, "safety_factor", factor, "output", name);
  expect(output("stay")).toEqual([["C5"]]);
  expect(value("CABLE_BETA", output("resistance"), 0.08, output("loads"), [[0.1, 0.2]])).toBeCloseTo(beta, 2);
});
