import { expect, test } from "vitest";
import { tablesOf } from "../scripts/pictures/page-tables";
import { value, warnings } from "./support/formula";

const [Winds, Amplitudes, Girder, ...results] = tablesOf("docs/tutorial.md");

// This holds the page to the product. test/functions/deck holds the product to SciPy.
test.each(results.flatMap((table) => table.slice(1)))("the tutorial's %s shows %s", (formula, shown) => {
  const [, name, list] = /=(\w+)\((.*)\)/.exec(formula);
  const args = list.match(/"[^"]*"|[\w.]+/g).map((word) => ({ Winds, Amplitudes, Girder })[word] ?? JSON.parse(word));
  const digits = shown.replace(/^[0.]+|\./g, "").length;
  expect(value(name, ...args).toPrecision(digits)).toBe(shown);
});

test("the tutorial's four sectors are all that its bearing counts, so it raises no warning", () => {
  expect(warnings("VORTEX_DAMAGE", Amplitudes, Winds, Girder)).toBe("");
});
