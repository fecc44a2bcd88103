import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { sheetOf, tablesOf } from "../scripts/pictures/page-tables";
import { createInlineEngine } from "../src/runtime/inline-engine";
import { singleTowerTemplate } from "../src/taskpane/start/templates/single-tower";
import { templateSheet } from "../src/taskpane/start/templates/template";
import { isFormula } from "../src/workbook/sheet-description";
import { describedNames } from "../src/xlsx/described";
import { calculate } from "./host/calculate";
import { MemoryWorkbook } from "./host/memory-workbook";

// This holds the page to the product. test/functions/stays holds the product to CalculiX.
const PAGE = "docs/tutorial-stays.md";
const [, [, ...asBuilt], , [, ...results], [, [losses]]] = tablesOf(PAGE);
let workbook;

beforeAll(async () => {
  const bridge = templateSheet(singleTowerTemplate);
  workbook = new MemoryWorkbook({
    "Cases!A1": sheetOf(PAGE),
    "Cases!A10": asBuilt.map(([formula]) => [formula]),
    "Cases!K1": losses,
    "Bridge!A1": bridge.rows.map((row) => row.map((cell) => (isFormula(cell) ? null : cell))),
  });
  for (const { name, formula } of describedNames(bridge, "Bridge")) workbook.defineName(name, formula);
  await calculate(workbook, createInlineEngine().evaluate);
});

test("the bridge as built has the printed figures", () => {
  const shown = ["Cases!A10", "Cases!A11"].map((address) => workbook.value(address).toPrecision(3));
  expect(shown).toEqual(asBuilt.map(([, result]) => result));
});

test("the cases have the printed results, and only the corroded one has a warning", () => {
  const rows = workbook.rows("Cases").slice(1, 7);
  expect(rows.map((row) => [row[0], row[5].toPrecision(3), row[6], row[7]])).toEqual(results);
  expect(rows.filter((row) => row[8]).map(([name]) => name)).toEqual(["corroded"]);
  const [, quoted] = /warning in I4: "(.*)"/.exec(readFileSync(PAGE, "utf8"));
  expect(workbook.value("Cases!I4")).toContain(quoted);
});

test("the single losses that fail are those that the page names", () => {
  const singles = workbook
    .rows("Cases")
    .map((row) => row.slice(10, 12))
    .filter(([lost]) => /^[BM]\d$/.test(lost));
  const shownAs = (holds) => singles.filter(([, dcr]) => holds(Number(dcr.toFixed(2)))).map(([lost]) => lost);
  expect(shownAs((dcr) => dcr > 1).sort()).toEqual(["B7", "B8", "M2", "M3", "M4", "M5", "M6", "M7"]);
  expect(shownAs((dcr) => dcr === 1).sort()).toEqual(["B5", "B6"]);
});
