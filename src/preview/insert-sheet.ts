import { type FWorksheet, InsertSheetMutation } from "@univerjs/preset-sheets-core";
import { generateRandomId, type IWorksheetData, mergeWorksheetSnapshotWithDefault } from "@univerjs/presets";
import { formulaRows } from "./formula-rows";
import type { UniverParts } from "./univer-workbook";
import { fitWrappedRows } from "./wrapped-rows";

/** Adds a sheet at the end, without showing it. Its name must be free. The sheet takes over `cellData`. */
export function insertSheet(univer: UniverParts, { cellData = {}, ...data }: Partial<IWorksheetData>): FWorksheet {
  const { api, book } = univer;
  // Univer copies all that it is handed, and needs to hear only of the formulas.
  const formulas = formulaRows(cellData) as IWorksheetData["cellData"];
  const sheet = mergeWorksheetSnapshotWithDefault({ ...data, cellData: formulas, id: generateRandomId() });
  const insertion = { unitId: book.getId(), index: book.getNumSheets(), sheet };
  // Univer shows every new sheet but a collaborator's.
  api.syncExecuteCommand(InsertSheetMutation.id, insertion, { fromCollab: true });
  const added = book.getSheetBySheetId(sheet.id) as FWorksheet;
  const rows = added.getSheet().getCellMatrix().getMatrix();
  for (const row in cellData) rows[row] ??= cellData[row];
  fitWrappedRows(univer, { ...sheet, cellData });
  return added;
}
