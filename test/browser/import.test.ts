import { gzipSync } from "node:zlib";
import * as XLSX from "@e965/xlsx";
import { afterAll, beforeAll, expect, test } from "vitest";
import project from "../../package.json";
import { openExcel } from "../host/excel";
import { MemoryWorkbook } from "../host/memory-workbook";
import { openBrowser, screenshot } from "../support/browser";
import { accessibilityProblems, openPreview, openTab } from "../support/preview";
import { KNOT, madeUpCsv } from "../taskpane/import/support";

const HOURS_OF_2021 = 8760;
/** 1 January 2021 in Excel. */
const FIRST_DATE = 44_197;
/** Readings are written to six decimals. */
const STORM = expect.closeTo(54 * KNOT, 5);

let browser;
beforeAll(async () => {
  browser = await openBrowser();
});
afterAll(() => browser.close());

const file = (name, content) => ({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
const choose = (panel, ...files) => panel.locator("input[type=file]").setInputFiles(files);
const press = (panel, name) => panel.getByRole("button", { name, exact: true, disabled: false }).click();
const rowOf = (rows, column, first) => rows.find((row) => row[column] === first).slice(column);

test("in Excel, a record is written in chunks under live formulas, despite protection, editing and a cancel", async () => {
  const workbook = new MemoryWorkbook({ A1: "mine" });
  const { page, excel, errors, outside } = await openExcel(browser, { workbook });
  const panel = await openTab(page, "Import");
  await screenshot(page, "import-empty");
  const name = "=1+1 <img src=x>.csv";
  const chooser = page.waitForEvent("filechooser");
  await panel.getByRole("button", { name: "Choose files" }).press("Enter");
  await (await chooser).setFiles(file(name, madeUpCsv(3 * HOURS_OF_2021)));
  await panel.getByText("27.8 m/s, 2021-01-05 04:00").waitFor();
  await panel.getByText(name, { exact: true }).waitFor();
  await panel.getByLabel("Sectors", { exact: true }).first().selectOption("8");
  await panel.getByText("Sectors (8)").waitFor();

  workbook.protected = true;
  await press(panel, "Record and summary");
  await panel.getByRole("alert").getByText("protected").waitFor();
  workbook.protected = false;
  excel.startEditing();
  await press(panel, "Summary only");
  await panel.getByRole("alert").getByText("being edited").waitFor();
  excel.stopEditing();

  // The user starts to edit a cell once the sheet is there, which holds the writing until it is cancelled.
  const { addSheet } = workbook;
  workbook.addSheet = (...given) => {
    workbook.addSheet = addSheet;
    excel.startEditing();
    return workbook.addSheet(...given);
  };
  await press(panel, "Record and summary");
  await expect.poll(() => workbook.sheetNames).toContain("Wind record");
  await screenshot(page, "import-writing");
  await press(panel, "Cancel");
  excel.stopEditing();
  await panel.getByText("Cancelled.").waitFor();
  expect(workbook.sheetNames).toEqual(["Sheet1"]);

  excel.requestBytes.length = 0;
  await press(panel, "Record and summary");
  await panel.getByText("Added “Wind record” and “Wind summary”.").waitFor();
  await excel.settled();
  expect(excel.requestBytes.filter((bytes) => bytes > 100_000).length).toBeGreaterThan(1);
  const record = workbook.rows("Wind record");
  expect(record).toHaveLength(4 + 3 * HOURS_OF_2021);
  expect(record[1][0]).toContain(`Spanwise ${project.version}`);
  expect(record[4]).toEqual([FIRST_DATE, expect.closeTo(KNOT, 5), 0]);
  expect(record[5]).toMatchObject([expect.closeTo(FIRST_DATE + 1 / 24, 9), { code: "#N/A" }, 90]);
  const summary = workbook.rows("Wind summary");
  expect(rowOf(summary, 0, "S")[4]).toBe((3 * HOURS_OF_2021) / 4);
  expect(rowOf(summary, 6, 2021).slice(0, 2)).toEqual([2021, STORM]);
  expect(summary.flat()).toContain(`${name}: 26,280 rows`);
  await excel.type("Wind record!B6", 40);
  expect(rowOf(workbook.rows("Wind summary"), 6, 2021)[1]).toBe(40);
  expect(workbook.rows("Sheet1")).toEqual([["mine"]]);
  expect(await accessibilityProblems(page)).toEqual([]);
  await screenshot(page, "import-written");
  expect([errors, outside]).toEqual([[], []]);
  await page.context().close();
});

test("in Excel, reading can be cancelled, and a record longer than a sheet yields its summary", async () => {
  const { page, workbook, errors } = await openExcel(browser, { colorScheme: "dark" });
  const panel = await openTab(page, "Import");
  await choose(panel, file("page.csv", "<html>Not found</html>"));
  await panel.getByRole("alert").getByText("page.csv: This is a web page").waitFor();
  await screenshot(page, "import-refused");

  // Two years and a day of minutes.
  const rows = 731 * 1440;
  const packed = gzipSync(madeUpCsv(rows, { step: 60_000 }), { level: 1 });
  // A worker whose script never arrives is still at work when Cancel is pressed.
  await page.route("**/pane/*.js", () => undefined);
  await choose(panel, file("minutes.csv.gz", packed));
  await screenshot(page, "import-reading");
  await press(panel, "Cancel");
  await panel.getByText("Cancelled.").waitFor();
  await page.unroute("**/pane/*.js");
  await press(panel, "Try again");
  await panel.getByText("Sectors (4)").waitFor({ timeout: 120_000 });
  expect(await panel.getByRole("button", { name: "Record and summary" }).count()).toBe(0);
  await press(panel, "Summary only");
  await panel.getByText("Added “Wind summary”.").waitFor();
  const summary = workbook.rows("Wind summary");
  expect(rowOf(summary, 0, "W")[4]).toBe(rows / 4);
  expect(rowOf(summary, 6, 2021).slice(0, 2)).toEqual([2021, STORM]);
  expect(summary.flat().join(" ")).toContain("left out for low coverage: 2023");
  expect(await accessibilityProblems(page)).toEqual([]);
  await screenshot(page, "import-long");
  expect(errors).toEqual([]);
  await page.context().close();
});

test("in the preview, a dropped file's question is answered and its assumed unit changed", async () => {
  const preview = await openPreview(browser);
  const panel = await preview.openTab("Import");
  const text = madeUpCsv(240, { header: "time,speed,direction" }).replace(/2021-01-(\d\d)T/g, "$1/01/2021 ");
  const dataTransfer = await preview.page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "pier.csv"));
    return transfer;
  }, text);
  await panel.getByText("Drop the wind files").dispatchEvent("drop", { dataTransfer });
  await panel.getByText("Is the day or the month first?").waitFor();
  expect(await accessibilityProblems(preview.page)).toEqual([]);
  await screenshot(preview.page, "import-question");
  await press(panel, "day first");
  await panel.getByText("54 m/s, 2021-01-05 04:00").waitFor();

  expect(await panel.getByRole("button", { name: /summary/i }).count()).toBe(0);
  await panel.getByRole("button", { name: "Yes, the speeds are in m/s" }).scrollIntoViewIfNeeded();
  await screenshot(preview.page, "import-unit");

  await press(panel, "Change Unit of speed");
  const unit = panel.getByRole("textbox", { name: "Unit of speed" });
  await unit.fill("furlongs");
  await screenshot(preview.page, "import-change");
  await unit.press("Enter");
  await panel.getByRole("alert").getByText('unit is "furlongs"').waitFor();
  await press(panel, "Undo Unit of speed");
  await press(panel, "Change Unit of speed");
  await unit.fill("kt");
  await press(panel, "Read again");
  await panel.getByText("No year reaches the min_coverage").waitFor();
  await panel.getByLabel("Min. coverage").selectOption("0");
  await press(panel, "Record and summary");
  await panel.getByText("Added “Wind record” and “Wind summary”.").waitFor();

  const summary = await preview.values("'Wind summary'!A1:K50");
  expect(rowOf(summary, 0, "S")[4]).toBe(60);
  expect(rowOf(summary, 6, 2021).slice(0, 2)).toEqual([2021, STORM]);
  expect(summary.flat()).toEqual(expect.arrayContaining(["date-order: dmy", "unit: kt"]));
  expect(await preview.value("'Wind record'!B6")).toMatchObject({ code: "#N/A" });
  await screenshot(preview.page, "import-summary-sheet");
  expect([preview.errors, preview.outside]).toEqual([[], []]);
});

test("in Excel, a workbook of daily means is written only once its unit is confirmed, and with a warning", async () => {
  const { page, excel, workbook, errors, outside } = await openExcel(browser);
  const panel = await openTab(page, "Import");
  const days = Array.from({ length: 365 }, (_, day) => [
    { t: "n", v: FIRST_DATE + day, z: "yyyy-mm-dd" },
    2 + (day % 7),
    day === 40 ? 18.2 : 6 + (day % 7),
    10 * ((7 * day) % 36),
  ]);
  const book = XLSX.utils.book_new(
    XLSX.utils.aoa_to_sheet([["Date (UTC)", "Mean speed at 10 m", "Max speed", "Direction"], ...days]),
    "Days",
  );
  await choose(panel, file("days.xlsx", XLSX.write(book, { type: "buffer" })));
  await panel.getByText(/Daily means are far below .* up to 18.2 m\/s/).waitFor();
  await panel.getByText("Sectors (12)").waitFor();
  await screenshot(page, "import-daily");
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await panel.getByRole("button", { name: /summary/i }).count()).toBe(0);
  await press(panel, "Yes, the speeds are in m/s");
  await press(panel, "Record and summary");
  await panel.getByText("Added “Wind record” and “Wind summary”.").waitFor();
  await excel.settled();
  expect(workbook.rows("Wind record")[3]).toEqual(["time", "daily mean speed at 10 m (m/s)", "direction (deg)"]);
  const summary = workbook.rows("Wind summary");
  expect(rowOf(summary, 6, 2021).slice(0, 2)).toEqual([2021, 8]);
  expect(summary.flat()).toContain("unit confirmed: m/s");
  expect(summary.flat().join(" ")).toContain("The speeds are daily means");
  expect([errors, outside]).toEqual([[], []]);
  await page.context().close();
});
