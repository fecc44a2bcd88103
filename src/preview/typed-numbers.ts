// A cell must hold the number that was typed, and show the number that it holds.
import {
  BEFORE_CELL_EDIT,
  FontCache,
  getFontStyleString,
  SetRangeValuesMutation,
  SetWorksheetColWidthMutation,
  SheetInterceptorService,
} from "@univerjs/preset-sheets-core";
import { CellValueType, numfmt } from "@univerjs/presets";
import type { UniverParts } from "./univer-workbook";

const MAX_PERCENT_DECIMALS = 8;
const MARGINS_PX = 6;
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
    const sheet = worksheet.getSheet();
    const cell = sheet.getCellRaw(row, column);
    const style = book.getWorkbook().getStyles().getStyleByCell(cell);
    if (!isConfirm || !style?.n?.pattern || cell?.t !== CellValueType.NUMBER || cell.f || cell.si) return;
    // A mutation is no step of its own to undo. Undoing the edit brings back the old format.
    const change = (id: string, params: object): unknown =>
      api.syncExecuteCommand(id, { unitId: book.getId(), subUnitId: sheet.getSheetId(), ...params });
    const pattern = formatToShow(style.n.pattern, Number(cell.v));
    if (pattern !== style.n.pattern)
      change(SetRangeValuesMutation.id, { cellValue: { [row]: { [column]: { s: { n: { pattern } } } } } });
    // As in Excel, a column widens for a typed date rather than show ####.
    const text = numfmt.format(pattern, Number(cell.v));
    const colWidth = Math.ceil(FontCache.getMeasureText(text, getFontStyleString(style).fontCache).width) + MARGINS_PX;
    if (colWidth <= sheet.getColumnWidth(column) || sheet.getMergedCell(row, column)) return;
    change(SetWorksheetColWidthMutation.id, {
      ranges: [{ startRow: row, endRow: row, startColumn: column, endColumn: column }],
      colWidth,
    });
  });
}
