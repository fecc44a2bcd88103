// A cell must hold the number that was typed, and show the number that it holds.
import { BEFORE_CELL_EDIT, SetRangeValuesMutation, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { CellValueType, numfmt } from "@univerjs/presets";
import type { UniverParts } from "./univer-workbook";

const MAX_PERCENT_DECIMALS = 8;
const SHOWN_DIGITS = 12;

function showsExactly(pattern: string, value: number): boolean {
  const shown = Number(numfmt.format(pattern, Math.abs(value)).replace(/[^\d.E+-]/g, ""));
  const held = Math.abs(value) * (numfmt.isPercentFormat(pattern) ? 100 : 1);
  return shown === Number(held.toPrecision(SHOWN_DIGITS));
}

/** The cell's format if that shows every digit of the value. Otherwise a longer percentage, or General. */
function formatToShow(pattern: string, value: number): string {
  if (numfmt.isDateFormat(pattern) || numfmt.isTextFormat(pattern) || showsExactly(pattern, value)) return pattern;
  if (!numfmt.isPercentFormat(pattern)) return "General";
  const longer = Array.from({ length: MAX_PERCENT_DECIMALS }, (_, decimals) => `0.${"0".repeat(decimals + 1)}%`);
  return longer.find((percentage) => showsExactly(percentage, value)) ?? "General";
}

export function keepTypedNumbers({ api, book, injector }: UniverParts): void {
  // In a cell that shows a percentage, Univer adds a % sign to whatever is typed, so 0.08 would become 0.0008.
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(BEFORE_CELL_EDIT, {
    // After Univer's number formats, at 0, and before its last step, at -1.
    priority: -0.5,
    handler: (cell, _place, next) => next(cell && { ...cell, isPercentFormat: false }),
  });

  api.addEvent(api.Event.SheetEditEnded, ({ worksheet, row, column, isConfirm }) => {
    const cell = worksheet.getSheet().getCellRaw(row, column);
    const pattern = book.getWorkbook().getStyles().getStyleByCell(cell)?.n?.pattern;
    if (!isConfirm || !pattern || cell?.t !== CellValueType.NUMBER || cell.f || cell.si) return;
    const wanted = formatToShow(pattern, Number(cell.v));
    if (wanted === pattern) return;
    // A mutation is no step of its own to undo. Undoing the edit brings back the old format.
    const cellValue = { [row]: { [column]: { s: { n: { pattern: wanted } } } } };
    api.syncExecuteCommand(SetRangeValuesMutation.id, {
      unitId: book.getId(),
      subUnitId: worksheet.getSheetId(),
      cellValue,
    });
  });
}
