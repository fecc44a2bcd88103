import { type Cell, isCellError } from "../../src/cells/cell";
import { MAX_COLUMNS, MAX_ROWS, type Rectangle } from "../../src/workbook/area";
import { spanOf } from "../../src/workbook/formula/references";
import { accessDenied, type HostObject, invalidArgument, recording } from "./batch";
import type { MemorySheet, StoredCell } from "./memory-sheet";

/** What a range needs of the model around it. */
export interface RangeContext {
  sheetObject(sheet: MemorySheet): HostObject;
  select(sheet: MemorySheet, rectangle: Rectangle): void;
  changed(sheet: MemorySheet): void;
}

export interface RangeObject extends HostObject {
  readonly sheet: MemorySheet;
  readonly rectangle: Rectangle;
}

const FORMATS = [
  "HorizontalAlignment",
  "IndentLevel",
  "WrapText",
  "Fill.Color",
  "Font.Color",
  "Font.Bold",
  "Font.Italic",
  "Font.Size",
];
const DEFAULT_WIDTH = 48;
const ROW_HEIGHT = 15;
const MAX_TEXT_LENGTH = 32_767;
const TYPES: Record<string, string> = { number: "Double", string: "String", boolean: "Boolean", object: "Error" };

export function typeOf(value: Cell | undefined): string {
  return TYPES[typeof value] ?? "Error";
}

function shownValue(cell: StoredCell | undefined): Cell {
  if (!cell) return "";
  if (!isCellError(cell.value)) return cell.value ?? "#BUSY!";
  return ["#SPILL!", "#CALC!"].includes(cell.value.message) ? cell.value.message : cell.value.code;
}

export function rangeObject(context: RangeContext, sheet: MemorySheet, rectangle: Rectangle): RangeObject {
  const { row, column, rows, columns } = rectangle;
  const fits = row >= 0 && column >= 0 && row + rows <= MAX_ROWS && column + columns <= MAX_COLUMNS;
  if (!(fits && rows > 0 && columns > 0)) invalidArgument();
  const other = (place: Rectangle | undefined): RangeObject | null =>
    place ? rangeObject(context, sheet, place) : null;
  const format = (property: string, value: unknown): void => {
    if (sheet.protected) accessDenied();
    sheet.formats.push({ rectangle, property, value });
  };
  const write = (entries: Cell[][]): void => {
    if (sheet.protected) accessDenied();
    if (entries.length !== rows || entries.some((line) => line.length !== columns)) invalidArgument();
    for (const [down, line] of entries.entries()) {
      for (const [across, entry] of line.entries()) {
        if (typeof entry === "string" && entry.length > MAX_TEXT_LENGTH + 1) invalidArgument();
        sheet.enter({ row: row + down, column: column + across }, entry);
      }
    }
    context.changed(sheet);
  };
  const copyFrom = (source: RangeObject, what: string): void => {
    if (sheet.protected) accessDenied();
    // Only a copy to the same place on another sheet is modelled.
    if (source.rectangle.row !== row || source.rectangle.column !== column) invalidArgument();
    if (what === "Formats") sheet.formats.push(...source.sheet.formats);
    else if (what !== "Values") invalidArgument();
    else source.sheet.map(source.rectangle, (cell) => cell && sheet.store(cell, cell.value ?? null));
    context.changed(sheet);
  };
  return {
    sheet,
    rectangle,
    RowIndex: row,
    ColumnIndex: column,
    RowCount: rows,
    ColumnCount: columns,
    Top: row * ROW_HEIGHT,
    get Left() {
      return Array.from({ length: column }, (_, at) => sheet.widths.get(at) ?? DEFAULT_WIDTH).reduce(
        (a, b) => a + b,
        0,
      );
    },
    get Worksheet() {
      return context.sheetObject(sheet);
    },
    get Values() {
      return sheet.map(rectangle, shownValue);
    },
    set Values(entries) {
      write(entries);
    },
    get Formulas() {
      return sheet.map(rectangle, (cell) => cell?.formula ?? (cell?.spill ? "" : shownValue(cell)));
    },
    set Formulas(entries) {
      write(entries);
    },
    get ValueTypes() {
      return sheet.map(rectangle, (cell) => (cell ? typeOf(cell.value) : "Empty"));
    },
    set NumberFormat(value: unknown) {
      format("NumberFormat", value);
    },
    Format: recording(format, FORMATS, {
      get ColumnWidth() {
        return sheet.widths.get(column) ?? DEFAULT_WIDTH;
      },
      set ColumnWidth(points) {
        sheet.widths.set(column, points);
      },
    }),
    // office.js itself cuts a large write into bands with these three.
    _ValidateArraySize: (height: number, width: number) => (height === rows && width === columns) || invalidArgument(),
    GetRow: (down: number) => other({ ...rectangle, row: row + down, rows: 1 }),
    GetBoundingRect: (to: RangeObject) => other(spanOf({ ...rectangle, sheet: "" }, { ...to.rectangle, sheet: "" })),
    GetSpillParentOrNullObject: () => {
      const cell = sheet.at(rectangle);
      return other(cell?.spill && !cell.formula ? { ...cell.spill, rows: 1, columns: 1 } : undefined);
    },
    GetSpillingToRangeOrNullObject: () => other(sheet.at(rectangle)?.formula ? sheet.at(rectangle)?.spill : undefined),
    CopyFrom: copyFrom,
    Select: () => context.select(sheet, rectangle),
  };
}
