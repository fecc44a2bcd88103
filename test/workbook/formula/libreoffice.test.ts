// The evaluator against LibreOffice Calc, on the formulas of test/reference/excel-formulas.py.
import { expect, test } from "vitest";
import { BUILTINS } from "../../../src/workbook/formula/library";
import { parseFormula } from "../../../src/workbook/formula/parse";
import { Resolver } from "../../../src/workbook/formula/resolver";
import { Snapshot } from "../../../src/workbook/formula/snapshot";
import { WorkbookError } from "../../../src/workbook/workbook-error";
import { MemoryWorkbook } from "../../host/memory-workbook";
import fixture from "../../reference/fixtures/excel-formulas.json";
import { inline } from "./support";

/** LibreOffice 7.4 lacks them. read-formula.test.ts holds them to values worked from Excel's help. */
const DYNAMIC_ARRAYS = [
  "CHOOSECOLS",
  "CHOOSEROWS",
  "DROP",
  "FILTER",
  "HSTACK",
  "SEQUENCE",
  "TAKE",
  "VSTACK",
  "XLOOKUP",
];

/** LibreOffice has other codes than Excel for a bad argument, so any error equals any other. */
function agrees(ours, theirs) {
  if (ours?.code) return String(theirs).startsWith("#");
  if (ours === null || ours === "") return theirs === null || (ours === null && theirs === 0);
  if (typeof ours === "string") return ours === theirs;
  return typeof theirs !== "string" && Math.abs(ours - theirs) <= 1e-12 + 1e-11 * Math.abs(theirs);
}

test("every generated formula gives LibreOffice's value, or is refused", async () => {
  const surroundings = { snapshot: new Snapshot(new MemoryWorkbook({ A1: fixture.cells })), evaluate: inline };
  const [different, refused] = [[], []];
  for (const [formula, theirs] of fixture.formulas) {
    try {
      const term = await new Resolver(surroundings, { sheet: "Sheet1", row: 0, column: 7 }).term(parseFormula(formula));
      const [[ours]] = await term.at([]);
      if (!agrees(ours, theirs)) different.push(`${formula}: ${JSON.stringify(ours)}, not ${theirs}`);
    } catch (error) {
      if (!(error instanceof WorkbookError)) throw error;
      refused.push(`${formula}: ${error.message}`);
    }
  }
  expect(different).toEqual([]);
  expect(refused).toEqual([]);
});

test("every function that we know is among those formulas", () => {
  const called = new Set(fixture.formulas.flatMap(([formula]) => formula.match(/[A-Z][A-Z\d.]*(?=\()/g) ?? []));
  expect([...BUILTINS.keys()].filter((name) => !called.has(name)).sort()).toEqual(DYNAMIC_ARRAYS);
});
