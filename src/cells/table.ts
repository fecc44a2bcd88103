import { InputError, showNumber } from "../core/errors";
import { type Cell, type Cells, isCellError, isSingle, located, PassedError } from "./cell";
import type { Field, FieldOptions, Reading, ValuesOf } from "./field";
import { refuseCircularFrequency } from "./label";
import { ColumnReader, columnReadings, fewWarnings } from "./table/column-reader";
import { findLayout, type Layout, rowName } from "./table/layout";
import { type Columns, type LayoutOptions, takesUnit } from "./table/options";
import { sortRows } from "./table/rows";
import { findUnits } from "./table/units";
import { reportUnreadColumns } from "./table/unread-columns";

export interface TableOptions<Declared extends Columns> extends FieldOptions, LayoutOptions {
  /** A column wrapped in `optional`, or with a default, may be absent or have blank cells. */
  readonly columns: Declared;
  /** Whether #N/A in an optional column is a gap, and not an error to pass on. */
  readonly gaps?: boolean;
  /** Default 100,000. */
  readonly maxRows?: number;
}

export interface Table<Row> {
  readonly rows: readonly Row[];
  /** Each row's place in the range, from 1, for messages. */
  readonly rowNumbers: readonly number[];
  readonly hasHeader: boolean;
  /** The columns that the table has. */
  readonly present: readonly (keyof Row & string)[];
  /** Each column's header, as typed. */
  readonly labels: Readonly<Partial<Record<keyof Row & string, string>>>;
  /** The unit given for each column, as it is spelt; for units in its cells, the first. Absent where it is bare. */
  readonly units: Readonly<Partial<Record<keyof Row & string, string>>>;
}

export interface RowReaders<Row> extends Omit<Table<Row>, "rows"> {
  readonly readers: (() => Row)[];
}

export interface TableField<Row> extends Field<Table<Row>> {
  /** One reader per row of data. */
  rowReaders(cells: Cells, reading: Reading): RowReaders<Row>;
}

/** The unit written after the number in a cell, such as "rad/s" in "6.3 rad/s". */
function unitInCell(cell: Cell | undefined): string | undefined {
  if (typeof cell !== "string") return undefined;
  return /\d\s*([\p{L}%].*)$/u.exec(cell.replace(/(\d)(?:e[+-]?| ?x ?10\^-?)\d+/i, "$1"))?.[1];
}

/** A table that has been found in its range. Its values are still to be read. */
export interface FoundTable<Row> {
  readonly description: Omit<Table<Row>, "rows">;
  /** The rows of data, counted from 0. */
  readonly data: readonly number[];
  readonly layout: Layout;
  readonly readers: readonly ColumnReader[];
}

/** `warn` gets the warnings about single values. */
export function findTable<Declared extends Columns>(
  range: Cells,
  options: TableOptions<Declared>,
  reading: Reading,
  warn: Reading["warn"],
): FoundTable<ValuesOf<Declared>> {
  type Names = Table<ValuesOf<Declared>>["labels"];
  const { columns, maxRows = 100_000, gaps = false } = options;
  const { name: tableName, sharedUnit } = reading;
  if (isSingle(range) && isCellError(range[0][0])) throw new PassedError(tableName, range[0][0]);
  const layout = findLayout(range, options, tableName);
  const { cells, places, headerRow } = layout;
  const rows = sortRows(layout, options, reading);
  const { data } = rows;
  if (data.length > maxRows)
    throw new InputError(`${tableName} has ${data.length} rows; the limit is ${showNumber(maxRows, 10)}.`);
  const columnUnits = findUnits(layout, rows, options, reading);
  reportUnreadColumns(layout, rows, columnUnits, options, reading);

  const units: Record<string, string> = {};
  const labels: Record<string, string> = {};
  const readers: ColumnReader[] = [];
  for (const name of Object.keys(columns)) {
    const field = columns[name];
    const index = places.get(name)?.index ?? -1;
    if (index < 0 && field.default === undefined) continue;
    const given = takesUnit(field) ? columnUnits.get(name) : undefined;
    const unit = given && (given.unit || given.inRow?.(data[0]) || unitInCell(cells[data[0]]?.[index]));
    if (unit) units[name] = unit;
    if (index >= 0 && headerRow >= 0) labels[name] = String(cells[headerRow][index]);
    if (!unit && name in labels) refuseCircularFrequency(labels[name], field.quantity);
    const readingOf = columnReadings(layout, rows, index, given ?? {}, { name, sharedUnit, warn });
    readers.push(new ColumnReader(name, index, field, readingOf, !given?.inRow, gaps));
  }
  const rowNumbers = data.map((at) => at + 1);
  const description = {
    rowNumbers,
    hasHeader: headerRow >= 0,
    present: [...places.keys()],
    labels: labels as Names,
    units: units as Names,
  };
  return { description, data, layout, readers };
}

/** A table with named columns. Its rows reach the function as objects, in core units. */
export function table<Declared extends Columns>(options: TableOptions<Declared>): TableField<ValuesOf<Declared>> {
  type Row = ValuesOf<Declared>;
  const { about, synonyms, columns, order = Object.keys(columns) } = options;
  const emptyRow = Object.fromEntries(Object.keys(columns).map((name) => [name, undefined]));

  const readRow = ({ layout, readers }: FoundTable<Row>, at: number, tableName: string): Row => {
    const row: Record<string, unknown> = { ...emptyRow };
    try {
      for (const reader of readers) row[reader.name] = reader.read(layout.cells[at], at);
    } catch (error) {
      throw located(error, `${tableName}, ${rowName(layout, at)}`);
    }
    return row as Row;
  };

  return {
    kind: "table",
    about,
    synonyms,
    columns,
    order,
    expects: `a table with the columns ${order.join(", ")}`,
    read(cells, reading) {
      const found = findTable(cells, options, reading, fewWarnings(reading));
      return { rows: found.data.map((at) => readRow(found, at, reading.name)), ...found.description };
    },
    rowReaders(cells, reading) {
      const found = findTable(cells, options, reading, reading.warn);
      return { readers: found.data.map((at) => () => readRow(found, at, reading.name)), ...found.description };
    },
  };
}

/** Computes the function once per row of a table; the results spill down a column. */
export function eachRow<Row>(field: TableField<Row>): Field<Row> {
  const spread = (cells: Cells, reading: Reading): (() => Row)[][] => {
    const { readers } = field.rowReaders(cells, reading);
    if (readers.length === 0) throw new InputError(`${reading.name} has no rows to compute.`);
    return readers.map((read) => [read]);
  };
  return { ...field, spread, read: (cells, reading) => spread(cells, reading)[0][0]() };
}
