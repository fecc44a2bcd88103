import { TEMPLATES } from "../taskpane/start/templates";
import { templateSheet } from "../taskpane/start/templates/template";
import type { Position } from "../workbook/area";
import type { Keeper } from "./keeper";
import type { UniverParts, UniverWorkbook } from "./univer-workbook";

/** Adds the templates after the first, which a new workbook has from the start. */
export async function addExamples(
  { api, book, calculation }: UniverParts,
  workbook: UniverWorkbook,
  keeper: Keeper,
): Promise<void> {
  // Each sheet's first result is selected, ready for Explain. Univer selects only on the sheet that it shows.
  const toSelect = new Map<string | undefined, Position | undefined>();
  api.addEvent(api.Event.ActiveSheetChanged, ({ activeSheet }) => {
    const cell = toSelect.get(activeSheet.getSheetId());
    toSelect.delete(activeSheet.getSheetId());
    if (cell) activeSheet.setActiveRange(activeSheet.getRange(cell.row, cell.column));
  });
  for (const template of TEMPLATES.slice(1)) {
    // Univer shows no result of a pass until it has them all, so an edit would otherwise wait for every sheet.
    await calculation.quiet();
    // The user may already have opened a file.
    if (keeper.origin) return;
    const description = templateSheet(template);
    const name = await workbook.appendSheet(description);
    toSelect.set(book.getSheetByName(name)?.getSheetId(), description.selected);
  }
}
