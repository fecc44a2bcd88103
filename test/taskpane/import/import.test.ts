import { expect, test } from "vitest";
import { evaluate } from "../../../src/functions/evaluate";
import { digestOf } from "../../../src/taskpane/import/digest";
import { importedFrom } from "../../../src/taskpane/import/imported";
import { recordSheet, suitsFormulas } from "../../../src/taskpane/import/record-sheet";
import { summarise } from "../../../src/taskpane/import/summary";
import { writeSheets } from "../../../src/taskpane/import/write-sheets";
import { daily, hourly, read } from "../../records/support";
import { madeUpCsv } from "./support";

const SETTINGS = { sectors: 8, minCoverage: 0 };
const importedOf = (text, answers = {}) => {
  const { record, report } = read(text, answers);
  return importedFrom(record, report, answers);
};
const summaryOf = ({ record, speedHeader }, settings = SETTINGS) => summarise(record, speedHeader, settings);

test("the summary's values are what the formulas give on the written record, and feed other functions", async () => {
  const imported = importedOf(madeUpCsv(6000, { step: 86_400_000 }));
  const written = (await recordSheet(imported)).rows.slice(3);
  const [times, speeds, directions] = [0, 1, 2].map((column) => written.map((row) => [row[column]]));
  const { sectors, maxima } = summaryOf(imported);
  expect(sectors.cells).toEqual(evaluate("WIND_SECTORS", [speeds, directions, [["sectors"]], [[8]]]));
  expect(maxima.cells).toEqual(evaluate("ANNUAL_MAXIMA", [times, speeds, [["min_coverage"]], [[0]]]));
  expect(evaluate("RETURN_SPEED", [maxima.cells, [[50]]])[0][0]).toBeTypeOf("number");
  expect(evaluate("DESIGN_WIND", [sectors.cells, [[1]], [[50]]])[1]).toEqual(["N", expect.any(Number)]);
});

test("a record that lacks directions or times gives the other table, and says why", () => {
  const undirected = summaryOf(importedOf(hourly("speed", "5", "0")));
  expect(undirected.sectors).toEqual({ warnings: [expect.stringContaining("no directions")] });
  expect(undirected.maxima.cells[1].slice(0, 2)).toEqual([2024, 5]);
  expect(undirected.maxima.warnings).toEqual([]);
  const untimed = summaryOf(importedOf("speed,direction\n5,90\n3,90\n4,90\n6,90\n7,90\n"));
  expect(untimed.maxima).toEqual({ warnings: [expect.stringContaining("no times")] });
  expect(untimed.sectors.cells[3].slice(0, 2)).toEqual(["E", 1]);
});

test("times that Excel has no date for are text, and seconds are shown where there are some", async () => {
  const { rows, formats } = await recordSheet(importedOf("time,speed\n1900-02-28 12:00:30,5\n1900-03-01 12:00,6\n"));
  expect(rows.slice(4).map(([time]) => time)).toEqual(["1900-02-28T12:00:30", 61.5]);
  expect(formats.map(({ numberFormat }) => numberFormat)).toContain("yyyy-mm-dd hh:mm:ss");
});

test("the longest record that gets formulas stays under 5 MB in a call, with gaps or without", () => {
  const suits = (rows, gaps) => suitsFormulas({ record: { time: { length: rows } }, gaps });
  const bytes = (cell) => JSON.stringify([cell]).length + 1;
  const [date, speed, gap] = [44197 + 1 / 24, 10.288889, { type: "CustomFunctionError", code: "#N/A" }].map(bytes);
  for (const share of [0, 0.5, 1]) {
    let rows = 1000;
    while (suits(rows + 1000, share * (rows + 1000))) rows += 1000;
    expect(rows * (date + (1 - share) * speed + share * gap)).toBeLessThan(5e6);
  }
  expect(suits(15 * 8760, 0)).toBe(true);
});

test("a finding stands once for all its files, and names them unless all share it", () => {
  const day = (date, unit) => `time,speed${unit}\n${date} 01:00,5\n${date} 02:00,\n`;
  const { report } = read([day("2024-01-01", " (kt)"), day("2024-01-02", ""), day("2024-01-03", "")]);
  const findings = digestOf(report);
  expect(findings.map(({ text }) => text)).toContain("speeds are in m/s, since no unit is given (file2, file3)");
  const blank = findings.filter(({ kind }) => kind === "missing");
  expect(blank).toMatchObject([{ text: "3 rows: speed is blank" }]);
  expect(blank[0].examples[1]).toBe("file2, line 3: 2024-01-02 02:00,");
});

test("daily means are named in the sheet's header, and the annual maxima warn of them", async () => {
  const imported = importedOf(daily("mean speed (m/s),gust (m/s)", "5,9", "6,12", "4,8"));
  expect((await recordSheet(imported)).rows[3][1]).toBe("daily mean speed (m/s)");
  expect(summaryOf(imported).maxima.warnings).toEqual([expect.stringContaining("The speeds are daily means")]);
  const gusts = importedOf(daily("mean speed (m/s),gust (m/s)", "5,9", "6,12", "4,8"), { speed: "gust" });
  expect(summaryOf(gusts).maxima.warnings).toEqual([]);
});

test.each([
  [10, 12],
  [22.5, 16],
  [45, 8],
])("directions rounded to %d° are given %d sectors, which raise no warning of rounding", (step, sectors) => {
  const rows = Array.from({ length: 720 }, (_, row) => `${1 + (row % 7)},${(row * step) % 360}`);
  const imported = importedOf(hourly("speed,direction", ...rows));
  expect(imported.sectors).toBe(sectors);
  expect(summaryOf(imported, { ...SETTINGS, sectors }).sectors.warnings.join()).not.toContain("rounded");
});

/** Writes to a workbook whose formulas show these values, one after another. */
async function writtenWhere(...shown) {
  const imported = importedOf(madeUpCsv(240));
  const sheets = [];
  let [written, polls] = [undefined, 0];
  const workbook = {
    addSheet: async (sheet) => sheets[sheets.push(sheet) - 1].name,
    readValues: async () => [[shown[Math.floor(polls++ / 2)]]],
  };
  await writeSheets(workbook, imported, summaryOf(imported), {
    withRecord: true,
    onWritten: (state) => (written = state),
  });
  return { ...written, last: sheets.at(-1).rows.flat() };
}

test("a summary whose formulas give #CALC! is written again as values", async () => {
  const [busy, calc] = ["#BUSY!", "#CALC!"].map((error) => ({ code: "#VALUE!", message: `The cell shows ${error}` }));
  expect(await writtenWhere(busy, "year")).toMatchObject({
    sheets: ["Wind record", "Wind summary"],
    problem: undefined,
  });
  const { sheets, problem, last } = await writtenWhere(busy, calc);
  expect(sheets).toEqual(["Wind record", "Wind summary", "Wind summary (values)"]);
  expect(problem).toContain("“Wind summary” gives an error");
  expect(last).toContain(2021);
  expect(last.filter((cell) => cell?.formula)).toEqual([]);
});
