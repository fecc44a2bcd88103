import { buildSync } from "esbuild";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { parseRectangle } from "../../src/workbook/area";
import { CDNS, openExcel } from "../host/excel";
import { MemoryWorkbook } from "../host/memory-workbook";
import { openBrowser } from "../support/browser";

let browser, adapter, excel, workbook, page;
beforeAll(async () => {
  browser = await openBrowser();
  const entryPoints = ["src/workbook/office-workbook.ts"];
  adapter = buildSync({ entryPoints, bundle: true, globalName: "adapter", write: false }).outputFiles[0].text;
});
const prepare = (page) => page.addInitScript(`${adapter}; window.book = adapter.createOfficeWorkbook();`);
beforeEach(async () => {
  ({ excel, workbook, page } = await openExcel(browser, { workbook: new MemoryWorkbook({ A1: "mine" }), prepare }));
});
afterEach(() => page.context().close());
afterAll(() => browser.close());

/** Calls the adapter in the page. A rejection comes back as its problem and message. */
async function ask(method, ...values) {
  const call = async ([method, json]) =>
    JSON.stringify(await book[method](...JSON.parse(json)).catch(({ problem, message }) => ({ problem, message })));
  const json = await page.evaluate(call, [method, JSON.stringify(values)]);
  return json && JSON.parse(json);
}
const area = (address) => workbook.area(address);

test("the host refuses what is newer than the manifest's requirement sets", async () => {
  const newer = () =>
    Excel.run(async (context) => context.workbook.getActiveCell().getDirectDependents()).catch((error) => error.code);
  expect(await page.evaluate(newer)).toBe("ApiNotFound");
  const loaded = () => Excel.run(async (context) => void context.workbook.load("isDirty")).catch((error) => error.code);
  expect(await page.evaluate(loaded)).toBe("ApiNotFound");
});

test("reads values, errors and formulas", async () => {
  await excel.type("A2", [[1.5, "'=A1", "=1/0", null, '=""', true, "={1;2}", "={1,2}", 0]]);
  const error = (code, message = "") => ({ code, message });
  expect(await ask("readValues", area("A2:H2"))).toEqual([
    [1.5, "=A1", error("#DIV/0!"), null, "", true, 1, error("#VALUE!", "The cell shows #SPILL!")],
  ]);
  expect(await ask("readFormulas", area("A2:G3"))).toEqual([
    [null, null, "=1/0", null, '=""', null, "={1;2}"],
    Array(7).fill(null),
  ]);
  for (const cell of ["G2", "G3"]) expect(await ask("spillAround", area(cell))).toEqual(area("G2:G3"));
  expect(await ask("spillAround", area("C2"))).toBeUndefined();
});

test("lists sheets, names and tables", async () => {
  workbook.set("Wind data!B2", [
    ["speed", "direction"],
    [5, 90],
  ]);
  workbook.addSheet("Empty").hidden = true;
  workbook.defineTable("Wind", "Wind data!B2:C3");
  workbook.defineName("Bridge", "=Sheet1!$A$1");
  workbook.defineName("Local", "=2", "Wind data");
  for (const method of ["sheets", "names", "tables"]) expect(await ask(method)).toEqual(await workbook[method]());
});

test("follows the selection and edits, until told to stop", async () => {
  await page.evaluate(async () => {
    window.heard = [];
    window.stopListening = book.onSelectionChanged(() => heard.push("selection"));
    book.onCellsChanged(() => heard.push("cells"));
  });
  const hears = (act, event) =>
    expect.poll(() => act().then(() => page.evaluate(() => heard.splice(0)))).toContain(event);
  await hears(() => excel.select("C7"), "selection");
  expect(await ask("selection")).toEqual(area("C7"));
  await hears(() => excel.type("Other!A1", 1), "cells");
  await page.evaluate(() => stopListening());
  await ask("select", area("Other!B2"));
  await excel.settled();
  expect(workbook.active).toEqual({ sheet: "Other", row: 1, column: 1 });
  expect(await page.evaluate(() => heard)).not.toContain("selection");
});

test("writes text as text, whatever it looks like, and formulas as formulas", async () => {
  const texts = ["=1+1", "+x", "-x", "@x", "007", "1e3", "5%", "2024-03-31", "TRUE", "#N/A", "'quoted", " "];
  const rows = [texts, [2, { formula: "=A2*3" }, false, { code: "#N/A", message: "gap" }]];
  expect(await ask("addSheet", { name: "sheet1", rows, selected: { row: 1, column: 1 } })).toBe("sheet1 (2)");
  await excel.settled();
  expect(workbook.values("A1:L1")).toEqual([texts]);
  expect(workbook.values("A2:E2")).toEqual([[2, 6, false, { code: "#N/A", message: "" }, null]]);
  expect(workbook.active).toEqual({ sheet: "sheet1 (2)", row: 1, column: 1 });
  expect(workbook.rows("Sheet1")).toEqual([["mine"]]);
});

test("formats a new sheet and draws its chart", async () => {
  const [x, y] = [
    { row: 1, column: 0, rows: 2, columns: 1 },
    { row: 1, column: 1, rows: 2, columns: 1 },
  ];
  const chart = {
    title: "pf",
    x: { title: "factor" },
    y: { title: "pf", log: true },
    series: [{ name: "upper", x, y }],
    place: area("D1:J9"),
  };
  const formats = [
    { ...area("A1:B1"), role: "heading", align: "right" },
    { ...y, numberFormat: "0.00E+00" },
  ];
  await ask("addSheet", {
    name: "a/b",
    rows: [
      ["x", "y"],
      [1, 0.1],
      [2, 0.01],
    ],
    formats,
    widths: [10],
    frozenRows: 1,
    charts: [chart],
  });
  const sheet = workbook.sheet("a b");
  expect(workbook.format("B1")).toMatchObject({
    "Font.Bold": true,
    "Fill.Color": "#1F3864",
    HorizontalAlignment: "Right",
  });
  expect(workbook.format("B3")).toEqual({ NumberFormat: "0.00E+00" });
  expect([sheet.widths.get(0), sheet.frozenRows]).toEqual([56.25, 1]);
  expect(sheet.charts).toMatchObject([
    { series: [{ name: "upper", x, y }], properties: { "Axes.ValueAxis.ScaleType": "Logarithmic" } },
  ]);
});

test("defines a new sheet's names, and leaves alone those that the workbook has", async () => {
  workbook.defineName("deck", "=Sheet1!$A$1");
  const names = ["Deck", "Maxima"].map((name) => ({ name, area: parseRectangle("B2:C9") }));
  expect(await ask("addSheet", { name: "New one", rows: [], names })).toBe("New one");
  expect(workbook.definedNames.map(({ name, formula }) => name + formula)).toEqual([
    "deck=Sheet1!$A$1",
    "Maxima='New one'!$B$2:$C$9",
  ]);
});

const CHARTED = {
  name: "Charted",
  rows: [[1, 0.1]],
  charts: [
    {
      title: "pf",
      x: { title: "factor" },
      y: { title: "pf", log: true },
      series: [{ name: "upper", x: parseRectangle("A1"), y: parseRectangle("B1") }],
      place: parseRectangle("D1:J9"),
    },
  ],
};

test("an axis that Excel refuses to set up costs neither the sheet nor the chart", async () => {
  workbook.failingChartProperties.add("Axes.CategoryAxis.Position");
  expect(await ask("addSheet", CHARTED)).toBe("Charted");
  expect(workbook.rows("Charted")).toEqual([[1, 0.1]]);
  expect(workbook.sheet().charts).toMatchObject([{ properties: { "Axes.ValueAxis.ScaleType": "Logarithmic" } }]);
});

test("a chart that Excel cannot draw is replaced by a note, and the cells stay", async () => {
  workbook.failingChartProperties.add("Title.Text");
  expect(await ask("addSheet", CHARTED)).toBe("Charted");
  expect(workbook.rows("Charted")).toEqual([[1, 0.1, null, expect.stringContaining('"pf" could not be drawn')]]);
  expect(workbook.sheet().charts).toEqual([]);
});

test("lists a sheet's formulas with their spills, and every selected range", async () => {
  await excel.type("A2", [["=1+1", "={1;2}", "'=text"]]);
  expect(await ask("formulaCells", "sheet1")).toEqual([
    { sheet: "Sheet1", row: 1, column: 0, text: "=1+1" },
    { sheet: "Sheet1", row: 1, column: 1, text: "={1;2}", spill: area("B2:B3") },
  ]);
  await excel.select("B2:C9", "F1");
  expect(await ask("selectedAreas")).toEqual([area("B2:C9"), area("F1")]);
});

test("a name's formula in German is translated, or stands as its range or its values", async () => {
  const german = new MemoryWorkbook({ "Wind, 2024!A1": 5 });
  german.decimalSeparator = ",";
  const names = [
    ["='Wind, 2024'!$A$1:$B$2", "='Wind, 2024'!$A$1:$B$2"],
    ["=1,5*'Wind, 2024'!$A$1", "=1.5*'Wind, 2024'!$A$1"],
    ["={1.2;3.4}", "={1,2;3,4}", "frozen"],
    ["=WURZEL(6,25)", "=2.5", "frozen"],
    ["=BEREICH.VERSCHIEBEN('Wind, 2024'!$A$1;1;0;3)", "='Wind, 2024'!$A$2:$A$4", "frozen"],
  ];
  for (const [at, [localFormula, formula]] of names.entries())
    german.definedNames.push({ name: `name_${at}`, sheet: undefined, formula, localFormula });
  await page.context().close();
  ({ page } = await openExcel(browser, { workbook: german, language: "de-DE", prepare }));
  expect(await ask("names")).toEqual(
    names.map(([local, formula, frozen], at) => ({ name: `name_${at}`, formula, localFormula: frozen && local })),
  );
});

test("the page's policy lets office.js load from both of Microsoft's hosts, and open its frame", async () => {
  for (const cdn of CDNS) {
    const outcomes = await page.evaluate((cdn) => {
      const add = (tag, src) => document.body.appendChild(Object.assign(document.createElement(tag), { src }));
      const refused = new Promise((resolve) => addEventListener("securitypolicyviolation", () => resolve("refused")));
      const script = new Promise((resolve) => {
        add("script", `${cdn}en-us/office_strings.js`).onload = () => resolve("loaded");
      });
      const frame = new Promise((resolve) => addEventListener("message", ({ data }) => resolve(data)));
      add("iframe", `${cdn}AgaveErrorUX/index.html`);
      return Promise.race([refused, Promise.all([script, frame])]);
    }, cdn);
    expect(outcomes).toEqual(["loaded", "trusted"]);
  }
});

test("writes and reads more than one request can carry", async () => {
  const outcome = await page.evaluate(async () => {
    const rows = Array.from({ length: 12_000 }, (_, at) => [at / 7, `${at} ${"風".repeat(200)}`]);
    const shares = [];
    const sheet = await book.addSheet({ name: "Long", rows }, { onProgress: (share) => shares.push(share) });
    const read = await book.readValues({ sheet, row: 0, column: 0, rows: rows.length, columns: 2 });
    return { shares, isSame: JSON.stringify(read) === JSON.stringify(rows) };
  });
  expect(outcome.isSame).toBe(true);
  expect(excel.requestBytes.reduce((a, b) => a + b)).toBeGreaterThan(5e6);
  expect(outcome.shares).toEqual([...outcome.shares].sort((a, b) => a - b));
  expect(outcome.shares.at(-1)).toBe(1);
});

test("leaves no sheet behind when stopped, or when a text is too long", async () => {
  const reason = await page.evaluate(() => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort("stopped") };
    return book.addSheet({ name: "Half", rows: [[1]] }, options).catch((reason) => reason);
  });
  expect(reason).toBe("stopped");
  expect(await ask("addSheet", { name: "Long", rows: [["x".repeat(32_768)]] })).toMatchObject({ problem: "too large" });
  expect(workbook.sheetNames).toEqual(["Sheet1"]);
});

test("a write that has begun waits while the user edits a cell", async () => {
  let hasEdited = false;
  await page.exposeFunction("edit", () => {
    if (hasEdited) return;
    hasEdited = true;
    excel.startEditing();
    setTimeout(() => excel.stopEditing(), 300);
  });
  const write = () => book.addSheet({ name: "Patient", rows: Array(90_000).fill([1]) }, { onProgress: () => edit() });
  expect(await page.evaluate(write)).toBe("Patient");
  expect(workbook.value("Patient!A90000")).toBe(1);
});

test("dates are numbers, but text in a workbook that counts from 1904", async () => {
  const description = { name: "Dates", rows: [["time"], [36_526.75, 36_526.75]], dateColumns: [0] };
  await ask("addSheet", description);
  expect(workbook.values("A2:B2")).toEqual([[36_526.75, 36_526.75]]);
  workbook.countsFrom1904 = true;
  await ask("addSheet", description);
  expect(workbook.values("A2:B2")).toEqual([["2000-01-01 18:00:00", 36_526.75]]);
});

test("copies a sheet as values, also a protected one", async () => {
  await excel.type("B2", [["'=text", "={1;2}*3"]]);
  workbook.sheet().widths.set(1, 99);
  workbook.sheet().protected = true;
  expect(await ask("copyAsValues", "Sheet1", "Values")).toBe("Values");
  expect(workbook.rows("Values")).toEqual([
    ["mine", null, null],
    [null, "=text", 3],
    [null, null, 6],
  ]);
  expect(workbook.sheet("Values").formulaCells()).toEqual([]);
  expect(workbook.sheet("Values").widths.get(1)).toBe(99);
});

test("stores and removes one setting, and leaves the others", async () => {
  workbook.settings.set("theirs", { any: "thing" });
  await ask("saveSetting", "ours", "1");
  expect(await ask("settings")).toEqual({ theirs: { any: "thing" }, ours: "1" });
  for (const key of ["ours", "absent"]) expect(await ask("saveSetting", key)).toBeUndefined();
  expect([...workbook.settings.keys()]).toEqual(["theirs"]);
});

test("says what to do about cell-edit mode, protection and a deleted sheet", async () => {
  excel.startEditing();
  expect(await ask("selection")).toEqual({ problem: "editing", message: expect.stringContaining("Enter or Esc") });
  expect(await ask("addSheet", { name: "New", rows: [] })).toMatchObject({ problem: "editing" });
  excel.stopEditing();
  workbook.protected = true;
  expect(await ask("addSheet", { name: "New", rows: [] })).toMatchObject({ problem: "protected" });
  const gone = { problem: "missing sheet", message: expect.stringContaining('"Gone"') };
  expect(await ask("readValues", area("Gone!A1"))).toEqual(gone);
  expect(await ask("copyAsValues", "Gone", "Copy")).toEqual(gone);
  expect(workbook.sheetNames).toEqual(["Sheet1"]);
});
