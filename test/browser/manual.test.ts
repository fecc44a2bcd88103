// Follows the README and the tutorials in the preview, with the keyboard, from the workbook that a new user sees.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { sheetOf, tablesOf } from "../../scripts/pictures/page-tables";
import { isCellError } from "../../src/cells/cell";
import { localAddress } from "../../src/workbook/area";
import { openBrowser, screenshot } from "../support/browser";
import { openPreview } from "../support/preview";

let browser;
let preview;

beforeAll(async () => {
  browser = await openBrowser();
  preview = await openPreview(browser, { examples: true });
});
afterAll(() => browser.close());

const formulasOf = (path) => [...readFileSync(path, "utf8").matchAll(/`(=[A-Z][^`]*)`/g)].map(([, text]) => text);
const printedResults = (path) =>
  tablesOf(path).flatMap(([header, ...rows]) => (header.join() === "Formula,Result" ? rows : []));

/** Returns the cell's value, which must not be an error. */
async function typeFormula(address, formula) {
  await preview.type(address, formula);
  await expect.poll(() => preview.value(address), { timeout: 90_000, message: formula }).not.toBeNull();
  const value = await preview.value(address);
  expect(isCellError(value), `${formula} gives ${JSON.stringify(value)}`).toBe(false);
  return value;
}

function expectShown(value, shown) {
  expect(value.toPrecision(shown.replace(/^[0.]+|\./g, "").length)).toBe(shown);
}

/** Types a table from A1, without its formulas. */
async function typeTable(rows) {
  const { keyboard } = preview.page;
  await preview.page.locator("#sheet canvas[id^=univer-sheet-main]").click({ position: { x: 20, y: 10 } });
  for (const [row, cells] of rows.entries()) {
    await preview.select(localAddress({ row, column: 0 }));
    for (const cell of cells.filter((one) => one !== null && !String(one).startsWith("="))) {
      await keyboard.type(String(cell));
      await keyboard.press("Tab");
    }
  }
}

async function nameRange(name, address) {
  await preview.select(address);
  const box = preview.page.locator("[data-u-comp=defined-name] input");
  await box.fill(name);
  await box.press("Enter");
}

test("every formula of the README gives a number on the opening sheet", async () => {
  const formulas = formulasOf("README.md");
  expect(formulas.length).toBeGreaterThanOrEqual(4);
  for (const [at, formula] of formulas.entries())
    expect(await typeFormula(`K${5 + at}`, formula), formula).toBeTypeOf("number");
});

test("the stay tutorial leads from the template to a report", async () => {
  const path = "docs/tutorial-stays.md";
  const [asBuilt, leastFactor, [losses]] = printedResults(path);
  const cases = sheetOf(path);
  expect(formulasOf(path)).toEqual([asBuilt[0], leastFactor[0], cases[1][5], losses]);

  await preview.addSheet("Cases", []);
  expectShown(await typeFormula("A10", asBuilt[0]), asBuilt[1]);
  expectShown(await typeFormula("A11", leastFactor[0]), leastFactor[1]);
  await typeTable(cases);
  await typeFormula("F2", cases[1][5]);
  const [, ...printed] = tablesOf(path).find(([header]) => header[1] === "max");
  const rows = await preview.values("A2:H7");
  expect(rows.map((row) => [row[0], row[5].toPrecision(3), row[6], row[7]])).toEqual(printed);
  await typeFormula("K1", losses);
  expect((await preview.values("K1:M32")).flat().filter((cell) => cell === null || isCellError(cell))).toEqual([]);

  const review = await preview.openTab("Review");
  await review
    .getByText(/M3 has a safety factor of 2.15/)
    .first()
    .waitFor({ timeout: 120_000 });

  await preview.select("F2");
  const share = await preview.openTab("Share");
  await share.getByLabel("Project title").fill("Stays");
  await share.getByLabel("Report on").selectOption("The selected cells");
  const download = preview.page.waitForEvent("download", { timeout: 120_000 });
  await share.getByRole("button", { name: "Download the report" }).click();
  const report = readFileSync(await (await download).path(), "utf8");
  for (const [name] of printed) expect(report).toContain(name);
  expect(report).toContain("M3 has a safety factor of 2.15");
  await screenshot(preview.page, "tutorial-stays");
});

test("the fatigue tutorial gives its printed results from the tables that it has you type", async () => {
  const path = "docs/tutorial.md";
  const results = printedResults(path);
  expect(results.map(([formula]) => formula)).toEqual(formulasOf(path));

  for (const [at, name] of ["Winds", "Amplitudes", "Girder"].entries()) {
    const table = tablesOf(path)[at];
    await preview.addSheet(`My ${name}`, []);
    await typeTable(table);
    await nameRange(name, localAddress({ row: 0, column: 0, rows: table.length, columns: table[0].length }));
  }
  await screenshot(preview.page, "tutorial");
  for (const [at, [formula, shown]] of results.entries()) expectShown(await typeFormula(`F${1 + at}`, formula), shown);
  expect([...preview.outside, ...preview.errors]).toEqual([]);
});
