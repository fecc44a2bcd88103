import { InputError, showNumber } from "../core/errors";
import { type Cell, type Cells, isCellError, isMissing, isSingle, located, PassedError } from "./cell";
import type { CellField, Field, FieldOptions, PlainNumbers, Reading, ValuesOf } from "./field";
import { columnReadings, withFewWarnings } from "./table/column-readings";
import { findLayout, rowName } from "./table/layout";
import { type Columns, isRequired, type LayoutOptions } from "./table/options";
import { sortRows } from "./table/rows";
import { findUnits } from "./table/units";
import { reportUnreadColumns } from "./table/unread-columns";

export interface TableOptions<Declared extends Columns> extends FieldOptions, LayoutOptions {
  /** A column wrapped in `optional`, or with a default, may be absent or have blank cells. */
  readonly columns: Declared;
  readonly aliases?: Readonly<Record<string, keyof NoInfer<Declared> & string>>;
  /** @deprecated Every table now refuses extra numbers without a header. See `additive`. */
  readonly strict?: boolean;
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
  /** One reader per row of data. Warnings about single values go to `valueReading`. */
  rowReaders(cells: Cells, reading: Reading, valueReading?: Reading): RowReaders<Row>;
}

/** `isUniform` says that all rows are read alike, so that plain numbers may take the fast path. */
function columnReader(
  field: CellField<unknown>,
  readingOf: (row: number) => Reading,
  isUniform: boolean,
  hasGaps: boolean,
): (cell: Cell, row: number) => unknown {
  // Older Excel sends a blank as 0. With a default, a 0 that was meant would turn into another number.
  const isZeroBlank = field.kind === "choice" || (field.excludesZero === true && field.default === undefined);
  const isOmitted = (cell: Cell): boolean =>
    cell === 0 ? isZeroBlank : isMissing(cell) && (hasGaps || !isCellError(cell));
  let plain: PlainNumbers | undefined;
  return (cell, row) => {
    if (typeof cell === "number" && isUniform) {
      plain ??= field.plainNumbers?.(readingOf(row));
      const value = plain ? cell * plain.factor : cell;
      if (plain && value > plain.low && value < plain.high) return value * plain.toCore;
    }
    if (isRequired(field) || !isOmitted(cell)) return field.readCell(cell, readingOf(row));
    return field.default === undefined
      ? undefined
      : field.readCell(field.default, { ...readingOf(row), unit: undefined });
  };
}

/** The unit written after the number in a cell, such as "rad/s" in "6.3 rad/s". */
function unitInCell(cell: Cell | undefined): string | undefined {
  return typeof cell === "string"
    ? /^[^\p{L}%]*\d(?:e[+-]?\d+)?\s*([\p{L}%].*)$/iu.exec(cell.replace(/(\d)e[+-]?\d+/i, "$1"))?.[1]
    : undefined;
}

/** A table with named columns. Its rows reach the function as objects, in core units. */
export function table<Declared extends Columns>(options: TableOptions<Declared>): TableField<ValuesOf<Declared>> {
  type Row = ValuesOf<Declared>;
  const { about, synonyms, columns, maxRows = 100_000 } = options;

  const rowReaders: TableField<Row>["rowReaders"] = (range, reading, valueReading = reading) => {
    if (isSingle(range) && isCellError(range[0][0])) throw new PassedError(reading.name, range[0][0]);
    const layout = findLayout(range, options, reading.name);
    const { cells, places } = layout;
    const rows = sortRows(layout, options, reading);
    if (rows.data.length > maxRows) {
      throw new InputError(`${reading.name} has ${rows.data.length} rows; the limit is ${showNumber(maxRows, 10)}.`);
    }
    const columnUnits = findUnits(layout, rows, options, reading);
    reportUnreadColumns(layout, rows, columnUnits, options, reading);

    const [units, labels]: Record<string, string>[] = [{}, {}];
    const slots = Object.entries(columns).map(([name, field]) => {
      const index = places.get(name)?.index ?? -1;
      const given = columnUnits.get(name);
      const unit = given && (given.unit || given.inRow?.(rows.data[0]) || unitInCell(cells[rows.data[0]]?.[index]));
      if (unit) units[name] = unit;
      if (index >= 0 && layout.headerRow >= 0) labels[name] = String(cells[layout.headerRow][index]);
      const readingOf = columnReadings(layout, rows, index, given ?? {}, { ...valueReading, name });
      return { name, index, read: columnReader(field, readingOf, !given?.inRow, options.gaps === true) };
    });
    const readRow = (at: number): Row => {
      const row: Record<string, unknown> = {};
      try {
        for (const { name, index, read } of slots) row[name] = read(index < 0 ? null : (cells[at][index] ?? null), at);
      } catch (error) {
        throw located(error, `${reading.name}, ${rowName(layout, at)}`);
      }
      return row as Row;
    };
    return {
      readers: rows.data.map((at) => () => readRow(at)),
      rowNumbers: rows.data.map((at) => at + 1),
      labels: labels as Table<Row>["labels"],
      hasHeader: layout.headerRow >= 0,
      present: [...places.keys()] as (keyof Row & string)[],
      units: units as Table<Row>["units"],
    };
  };

  return {
    kind: "table",
    about,
    synonyms,
    columns,
    expects: `a table with the columns ${(options.order ?? Object.keys(columns)).join(", ")}`,
    rowReaders,
    read(cells, reading) {
      const { readers, ...found } = rowReaders(cells, reading, withFewWarnings(reading));
      return { rows: readers.map((read) => read()), ...found };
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
