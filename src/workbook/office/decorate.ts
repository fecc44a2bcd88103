import { columnPixels, type Format, POINTS_PER_PIXEL, ROLE_STYLES } from "../sheet-description";
import { rangeOn } from "./run";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

export function applyFormat(sheet: Excel.Worksheet, format: Format): void {
  const range = rangeOn(sheet, format);
  // Excel applies a single value to the whole range, which its typings do not say.
  if (format.numberFormat) range.numberFormat = format.numberFormat as unknown as string[][];
  if (format.align) range.format.horizontalAlignment = ALIGNMENTS[format.align];
  if (format.indent) range.format.indentLevel = 1;
  if (format.wrap) range.format.wrapText = true;
  if (!format.role) return;
  const { color, fill, bold = false, italic = false, size } = ROLE_STYLES[format.role];
  Object.assign(range.format.font, { color, bold, italic }, size ? { size } : {});
  if (fill) range.format.fill.color = fill;
}

export function applyWidths(sheet: Excel.Worksheet, widths: readonly number[]): void {
  for (const [column, characters] of widths.entries()) {
    sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = columnPixels(characters) * POINTS_PER_PIXEL;
  }
}
