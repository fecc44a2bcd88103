import { methodPages } from "../../scripts/method-notes";
import { buildReport } from "../../src/report/document";
import { reviewWorkbook } from "../../src/report/review/review-workbook";
import { createInlineEngine } from "../../src/runtime/inline-engine";
import { fullAddress } from "../../src/workbook/area";
import { isFormula } from "../../src/workbook/sheet-description";
import { writeBook } from "../../src/xlsx/write-book";
import { calculate } from "../host/calculate";
import { MemoryWorkbook } from "../host/memory-workbook";

export const engine = createInlineEngine();

/** With (wL)²AE = 12T³ Ernst's modulus is half of E, and with twice that tension 8/9 of it. */
export const TENSION = Math.cbrt(1.5e18);
export const ernst = (tension, more = "") => `ERNST_MODULUS(180000, 0.01, 500, 200, ${tension}${more})`;
/** Warns, because the option has no effect without a simulation. */
export const WARNED = '=PF_STORM("forth", 2, "terms", 15, "seed", 7)';

export async function calculated(entries, prepare = (_workbook) => undefined) {
  const workbook = new MemoryWorkbook(entries);
  prepare(workbook);
  await calculate(workbook, engine.evaluate);
  return workbook;
}

/** Changes what a formula's cell shows, as an older version or a stopped calculation would leave it. */
export function showIn(workbook, address, value) {
  const area = workbook.area(address);
  workbook.sheet(area.sheet).at(area).value = value;
}

export function addDescribed(workbook, { name, rows }) {
  const sheet = workbook.addSheet(name);
  for (const [row, line] of rows.entries()) {
    for (const [column, cell] of line.entries()) {
      if (isFormula(cell)) sheet.store({ row, column }, undefined, cell.formula);
      else if (cell !== undefined) sheet.store({ row, column }, cell);
    }
  }
}

export async function findingsIn(workbook, options = {}) {
  const { findings } = await reviewWorkbook(workbook, engine, options);
  return findings.map(({ cell, kind, message }) => `${fullAddress(cell)} ${kind}: ${message}`);
}

export async function reportOf(workbook, title = "Test") {
  return buildReport(await reviewWorkbook(workbook, engine), engine, { title, scope: "All", methods: methodPages() });
}

export function fileOf(workbook) {
  const sheets = workbook.worksheets.map((sheet) => {
    const used = sheet.used();
    const stored = used ? sheet.map(used, (cell) => cell).flat() : [];
    const cells = stored.filter(Boolean).map(({ row, column, value = null, formula, spill }) => ({
      row,
      column,
      value,
      formula,
      spill: formula && spill,
    }));
    return {
      name: sheet.name,
      hidden: false,
      cells,
      columns: [],
      rows: [],
      merges: [],
      frozen: { rows: 0, columns: 0 },
    };
  });
  return writeBook({ sheets, activeSheet: 0, names: workbook.definedNames, styles: [{}], settings: {} });
}
