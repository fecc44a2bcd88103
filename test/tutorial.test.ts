import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { value, warnings } from "./support/formula";

const TUTORIAL = readFileSync("docs/tutorial.md", "utf8");
const [Sectors, Response, Deck, ...results] = TUTORIAL.match(/(^\|.*\n)+/gm).map((table) =>
  table
    .split("\n")
    .filter((line) => line && !line.startsWith("| ---"))
    .map((line) => line.slice(2, -2).split(" | ")),
);

// This holds the page to the product. test/functions/deck holds the product to SciPy.
test.each(results.flatMap((table) => table.slice(1)))("the tutorial's %s shows %s", (formula, shown) => {
  const [, name, list] = /=(\w+)\((.*)\)/.exec(formula);
  const args = list.match(/"[^"]*"|[\w.]+/g).map((word) => ({ Sectors, Response, Deck })[word] ?? JSON.parse(word));
  const digits = shown.replace(/^[0.]+|\./g, "").length;
  expect(value(name, ...args).toPrecision(digits)).toBe(shown);
});

test("the tutorial's four sectors are all that its bearing counts, so it raises no warning", () => {
  expect(warnings("VORTEX_DAMAGE", Response, Sectors, Deck)).toBe("");
});
