import { InputError, showNumber } from "../core/errors";
import { type Cell, type Cells, isCellError, isSingle, located, PassedError } from "./cell";
import type { Field, FieldOptions, Reading, ValuesOf } from "./field";
import { refuseCircularFrequency } from "./label";
import { ColumnReader, columnReadings, fewWarnings } from "./table/column-reader";
import { findLayout, rowName } from "./table/layout";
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

/** A table with named columns. Its rows reach the function as objects, in core units. */
export function table<Declared extends Columns>(options: TableOptions<Declared>): TableField<ValuesOf<Declared>> {
  type Row = ValuesOf<Declared>;
  type Names = Table<Row>["labels"];
  const { about, synonyms, columns, order = Object.keys(columns), maxRows = 100_000, gaps = false } = options;
  const declared = Object.entries(columns);
  const emptyRow = Object.fromEntries(declared.map(([name]) => [name, undefined]));

  /**
   * Finds the table in its range, and turns each row of data into an item. `warn` gets the warnings about single
   * values.
   */
  function open<Item>(
    range: Cells,
    reading: Reading,
    warn: Reading["warn"],
    itemOf: (readRow: (at: number) => Row, at: number) => Item,
  ): Omit<Table<Row>, "rows"> & { readonly rows: Item[] } {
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
    for (const [name, field] of declared) {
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
    const readRow = (at: number): Row => {
      const row: Record<string, unknown> = { ...emptyRow };
      try {
        for (const reader of readers) row[reader.name] = reader.read(cells[at], at);
      } catch (error) {
        throw located(error, `${tableName}, ${rowName(layout, at)}`);
      }
      return row as Row;
    };
    return {
      rows: data.map((at) => itemOf(readRow, at)),
      rowNumbers: data.map((at) => at + 1),
      hasHeader: headerRow >= 0,
      present: [...places.keys()] as (keyof Row & string)[],
      labels: labels as Names,
      units: units as Names,
    };
  }

  return {
    kind: "table",
    about,
    synonyms,
    columns,
    order,
    expects: `a table with the columns ${order.join(", ")}`,
    read: (cells, reading) => open(cells, reading, fewWarnings(reading), (readRow, at) => readRow(at)),
    rowReaders(cells, reading) {
      const { rows, ...found } = open(cells, reading, reading.warn, (readRow, at) => () => readRow(at));
      return { readers: rows, ...found };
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
