// Univer fits a row to its wrapped text only after an edit. In a new sheet, all but the first line would be hidden.
import { MarkDirtyRowAutoHeightOperation } from "@univerjs/preset-sheets-core";
import { generateRandomId, type ICellData, type IRange, type IWorksheetData, WrapStrategy } from "@univerjs/presets";
import type { UniverParts } from "./univer-workbook";

/** Univer measures the rows while the page is idle. A row with a height of its own keeps it. */
export function fitWrappedRows(
  { api, book }: UniverParts,
  { id: subUnitId, cellData, rowData, columnCount }: IWorksheetData,
): void {
  const styles = Object.entries(book.getWorkbook().getStyles().toJSON());
  const wrapping = new Set<ICellData["s"]>(
    styles.flatMap(([id, style]) => (style?.tb === WrapStrategy.WRAP ? id : [])),
  );
  if (wrapping.size === 0) return;
  const ranges: IRange[] = [];
  for (const key in cellData) {
    const row = Number(key);
    if (rowData[row]?.h === undefined && Object.values(cellData[row]).some(({ s }) => wrapping.has(s)))
      ranges.push({ startRow: row, endRow: row, startColumn: 0, endColumn: columnCount - 1 });
  }
  if (ranges.length === 0) return;
  const request = { unitId: book.getId(), subUnitId, ranges, id: generateRandomId() };
  api.syncExecuteCommand(MarkDirtyRowAutoHeightOperation.id, request, { onlyLocal: true });
}
