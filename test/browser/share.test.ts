import { afterAll, beforeAll, expect, test } from "vitest";
import project from "../../package.json";
import { openExcel } from "../host/excel";
import { MemoryWorkbook } from "../host/memory-workbook";
import { openBrowser, screenshot } from "../support/browser";
import { accessibilityProblems, openPreview, openTab } from "../support/preview";

/** With (wL)²AE = 12T³ Ernst's modulus is half of E, and with twice that tension 8/9 of it. */
const FORMULA = "=ERNST_MODULUS(180000, 0.01, 500, 200, A1:A2)";
const TENSION = Math.cbrt(1.5e18);
const STAY = [
  [TENSION, FORMULA],
  [2 * TENSION, null],
];
const COPIED = [
  [TENSION, expect.closeTo(90_000, 6)],
  [2 * TENSION, expect.closeTo(160_000, 6)],
];

let browser;
beforeAll(async () => {
  browser = await openBrowser();
});
afterAll(() => browser.close());

test("in Excel, a copy holds the spilled values, and the record their formula as text", async () => {
  const workbook = new MemoryWorkbook({ "Stay!A1": STAY, "Notes!A1": "kept out" });
  const { page, excel, errors } = await openExcel(browser, { workbook });
  const panel = await openTab(page, "Share");
  const copy = panel.getByRole("button", { name: "Copy as values" });
  await copy.waitFor();

  workbook.protected = true;
  await copy.click();
  await panel
    .getByRole("alert")
    .getByText(/protected/)
    .waitFor();
  workbook.protected = false;
  excel.startEditing();
  await copy.click();
  await panel.getByRole("alert").getByText(/edit/).waitFor();
  excel.stopEditing();

  await copy.click();
  await panel.getByText(/Added “Stay values”, “Formulas behind the values”/).waitFor();
  expect(workbook.rows("Stay values")).toEqual(COPIED);
  expect(workbook.formula("Stay values!B1")).toBeUndefined();
  const record = workbook.rows("Formulas behind the values");
  expect(record[1][0]).toContain(`Spanwise ${project.version}`);
  expect(record.at(-1)).toEqual(["Stay values", "B1", COPIED[0][1], FORMULA]);
  expect(workbook.formula("Formulas behind the values!D5")).toBeUndefined();
  expect(await accessibilityProblems(page)).toEqual([]);
  await screenshot(page, "share-copied");

  await excel.deleteSheet("Stay");
  await copy.click();
  await panel.getByText('The sheet "Stay" no longer exists').waitFor();
  expect(errors).toEqual([]);
});

test("in Excel, #NAME? on our formula is not copied", async () => {
  const workbook = new MemoryWorkbook({ "Stay!A1": ['=_xldudf_PF_STORM("forth", Lost)', "=Lost"] });
  const { page } = await openExcel(browser, { workbook });
  const panel = await openTab(page, "Share");
  await panel.getByRole("button", { name: "Copy as values" }).click();
  await panel.getByText("Stay!A1 shows #NAME?").waitFor();
  expect(workbook.sheetNames).not.toContain("Stay values");
});

test("in Excel, a copy keeps the warnings, and the sheets that feed it are offered", async () => {
  const workbook = new MemoryWorkbook({
    "Inputs!A1": 2,
    "Risk!A1": '=PF_STORM("forth", Inputs!A1, "terms", 15, "seed", 7)',
  });
  const { page } = await openExcel(browser, { workbook, colorScheme: "dark" });
  const panel = await openTab(page, "Share");
  await panel.getByText("take inputs from “Inputs”").waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);
  await screenshot(page, "share-feeding");
  await panel.getByRole("button", { name: "Include them" }).click();
  await panel.getByRole("button", { name: "Copy as values" }).click();
  await panel.getByText(/Added “Inputs values”, “Risk values”.*1 warning/).waitFor();
  expect(workbook.rows("Formulas behind the values")).toContainEqual([
    "Risk values",
    "A1",
    "warning",
    expect.stringMatching(/^seed/),
  ]);
});

test("in Excel, values that are out of date are copied only on the user's word, and marked", async () => {
  const workbook = new MemoryWorkbook({ "Stay!A1": STAY });
  const { page, excel } = await openExcel(browser, { workbook });
  const panel = await openTab(page, "Share");
  const copy = panel.getByRole("button", { name: "Copy as values" });
  // The input has changed, and Excel still shows the old result.
  workbook.set("Stay!A1", 2 * TENSION);
  await copy.click();
  await panel.getByText("The cell shows 90000, but its inputs give 160000.").waitFor();
  await screenshot(page, "share-stale");

  await excel.recalculate();
  workbook.isManual = true;
  await copy.click();
  await panel.getByText("calculation is set to manual").waitFor();
  expect(workbook.sheetNames).not.toContain("Stay values");

  await excel.type("Stay!A1", TENSION);
  await panel.getByRole("button", { name: "Copy anyway" }).click();
  await panel.getByText(/Added “Stay values”.*1 difference/).waitFor();
  expect(workbook.rows("Formulas behind the values")).toContainEqual([
    "Stay values",
    "B1",
    "difference",
    "The cell shows 160000, but its inputs give 90000.",
  ]);
});

test("in the preview, a copy keeps its values when the original's inputs change", async () => {
  const preview = await openPreview(browser);
  await preview.addSheet("Stay", STAY);
  const panel = await preview.openTab("Share");
  await panel.getByRole("checkbox", { name: "Stay", exact: true }).waitFor();
  for (const box of await panel.getByRole("checkbox").all()) await box.uncheck();
  await panel.getByRole("checkbox", { name: "Stay", exact: true }).check();
  await panel.getByRole("button", { name: "Copy as values" }).click();
  await panel.getByText(/Added “Stay values”/).waitFor();
  await preview.set("Stay!A1", 2 * TENSION);
  await expect.poll(() => preview.value("Stay!B1")).toBeCloseTo(160_000, 6);
  expect(await preview.values("'Stay values'!A1:B2")).toEqual(COPIED);
  expect(await preview.value("'Formulas behind the values'!D5")).toBe(FORMULA);
  expect(preview.errors).toEqual([]);
});
