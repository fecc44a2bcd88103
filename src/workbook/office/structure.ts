import { type Area, type CellAddress, cellArea, sameName } from "../area";
import type { FormulaCell, SheetSummary, TableSummary } from "../workbook";
import { missingSheetError } from "../workbook-error";
import { scanFormulas } from "../workbook-formulas";
import { readFormulas } from "./read-cells";
import { areaOf, loadPlace, rangeOf, rangeOn, run } from "./run";

export function sheets(): Promise<SheetSummary[]> {
  return run(async (context) => {
    const all = context.workbook.worksheets.load(["items/name", "items/visibility"]);
    await context.sync();
    const used = all.items.map((sheet) => loadPlace(sheet.getUsedRangeOrNullObject(true)));
    await context.sync();
    return all.items.map(({ name, visibility }, at) => ({
      name,
      hidden: visibility !== "Visible",
      used: used[at].isNullObject ? undefined : areaOf(name, used[at]),
    }));
  });
}

export function tables(): Promise<TableSummary[]> {
  return run(async (context) => {
    const all = context.workbook.tables.load(["items/name", "items/showHeaders", "items/showTotals"]);
    await context.sync();
    const parts = all.items.map((table) => ({
      table,
      sheet: table.worksheet.load("name"),
      range: loadPlace(table.getRange()),
      columns: table.columns.load("items/name"),
    }));
    await context.sync();
    return parts.map(({ table, sheet, range, columns }) => ({
      name: table.name,
      area: areaOf(sheet.name, range),
      columns: columns.items.map(({ name }) => name),
      hasHeader: table.showHeaders,
      hasTotals: table.showTotals,
    }));
  });
}

export function spillAround(cell: CellAddress): Promise<Area | undefined> {
  const find = async (context: Excel.RequestContext): Promise<Area | undefined> => {
    const range = rangeOf(context, cellArea(cell));
    const parent = loadPlace(range.getSpillParentOrNullObject());
    await context.sync();
    const anchor = parent.isNullObject ? cellArea(cell) : areaOf(cell.sheet, parent);
    const spill = loadPlace(rangeOf(context, anchor).getSpillingToRangeOrNullObject());
    await context.sync();
    return spill.isNullObject ? undefined : areaOf(cell.sheet, spill);
  };
  return run(find, { sheet: cell.sheet });
}

const SPILLS_PER_BATCH = 1000;

function spillsOf(cells: readonly CellAddress[], sheet: string): Promise<(Area | undefined)[]> {
  const find = async (context: Excel.RequestContext): Promise<(Area | undefined)[]> => {
    const worksheet = context.workbook.worksheets.getItem(sheet);
    const spills = cells.map((cell) => loadPlace(rangeOn(worksheet, cellArea(cell)).getSpillingToRangeOrNullObject()));
    await context.sync();
    return spills.map((spill) => (spill.isNullObject ? undefined : areaOf(sheet, spill)));
  };
  return run(find, { sheet });
}

/** Asks for the spills in batches, since each request to Excel takes time. */
export async function formulaCells(sheet: string): Promise<FormulaCell[]> {
  const summary = (await sheets()).find(({ name }) => sameName(name, sheet));
  if (!summary) throw missingSheetError(sheet);
  return scanFormulas(summary, readFormulas, async (cells) => {
    const spills: (Area | undefined)[] = [];
    for (let at = 0; at < cells.length; at += SPILLS_PER_BATCH)
      spills.push(...(await spillsOf(cells.slice(at, at + SPILLS_PER_BATCH), summary.name)));
    return spills;
  });
}
