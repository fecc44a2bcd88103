// The preview's workbook as plain data, ready to be written to a file.
import { FormulaDataModel } from "@univerjs/preset-sheets-core";
import type { IColumnData, IRowData, IStyleData, Nullable, Styles, Worksheet } from "@univerjs/presets";
import { addBand, type Band, type Book, type BookCell, type BookSheet, type CellStyle } from "../xlsx/book";
import { definedNames } from "./defined-names";
import type { Keeper } from "./keeper";
import { SheetReader, toRectangle } from "./sheet-reader";
import { fromUniverStyle } from "./styles";
import type { UniverParts } from "./univer-workbook";

/** An id, or the style itself. */
type UniverStyle = Nullable<IStyleData | string>;

/** Numbers the styles that are in use. */
class StyleList {
  readonly styles: CellStyle[] = [{}];
  private readonly byText = new Map([["{}", 0]]);
  private readonly byId = new Map<UniverStyle, number>();

  constructor(private readonly source: Styles) {}

  /** Univer lays a cell's style over those of its row and its column, where a file names one style for all three. */
  indexOf(own: UniverStyle, ...under: readonly UniverStyle[]): number {
    if (under.some(Boolean)) return this.add(Object.assign({}, ...[...under, own].map((one) => this.source.get(one))));
    if (!this.byId.has(own)) this.byId.set(own, this.add(this.source.get(own) ?? {}));
    return this.byId.get(own) as number;
  }

  private add(data: IStyleData): number {
    const style = fromUniverStyle(data);
    const text = JSON.stringify(style);
    if (!this.byText.has(text)) this.byText.set(text, this.styles.push(style) - 1);
    return this.byText.get(text) as number;
  }
}

function bandsOf(data: Record<number, Partial<IRowData & IColumnData>>, styles: StyleList): Band[] {
  const bands: Band[] = [];
  for (const [at, look] of Object.entries(data)) {
    if (!look) continue;
    const size = look.ia === 0 || look.ah === undefined ? (look.h ?? look.w) : undefined;
    const style = styles.indexOf(look.s) || undefined;
    addBand(bands, { first: Number(at), count: 1, size, hidden: Boolean(look.hd) || undefined, style });
  }
  return bands;
}

function sheetOf(sheet: Worksheet, reader: SheetReader, styles: StyleList): BookSheet {
  const { name, rowData, columnData, defaultColumnWidth, mergeData, freeze } = sheet.getSnapshot();
  const spills = reader.spillsByAnchor();
  const cells: BookCell[] = [];
  for (const row of reader.filledRows()) {
    for (const column of reader.filledColumns(row)) {
      const [value, formula] = [reader.value(row, column), reader.formula(row, column)];
      const style = styles.indexOf(sheet.getCellRaw(row, column)?.s, rowData[row]?.s, columnData[column]?.s);
      if (formula) cells.push({ row, column, value, style, formula, spill: spills(row, column) });
      else if (value !== null || style) cells.push({ row, column, value, style });
    }
  }
  return {
    name,
    hidden: Boolean(sheet.isSheetHidden()),
    cells,
    rows: bandsOf(rowData, styles),
    columns: bandsOf(columnData, styles),
    columnWidth: defaultColumnWidth,
    merges: mergeData.map(toRectangle),
    frozen: { rows: freeze.ySplit, columns: freeze.xSplit },
  };
}

/** Read in one task, so that no edit falls between two cells. Let the calculation settle first. */
export function toBook({ book, injector }: UniverParts, { settings, origin }: Keeper): Book {
  const workbook = book.getWorkbook();
  const styles = new StyleList(workbook.getStyles());
  const model = injector.get(FormulaDataModel);
  return {
    sheets: workbook.getSheets().map((sheet) => sheetOf(sheet, new SheetReader(sheet, model), styles)),
    activeSheet: workbook.getActiveSheetIndex(),
    names: definedNames(book),
    styles: styles.styles,
    settings,
    links: origin?.links,
    needsCalculation: (origin?.uncomputed.count ?? 0) > 0,
  };
}
