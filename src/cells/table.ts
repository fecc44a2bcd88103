import { InputError, showNumber } from "../core/errors";
import {
  type Cell,
  type Cells,
  isBlank,
  isBlankOrZero,
  isCellError,
  isMissing,
  isSingle,
  located,
  PassedError,
} from "./cell";
import type { CellField, Field, FieldOptions, PlainNumbers, Reading, ValuesOf } from "./field";
import { type Columns, findLayout, isRequired } from "./table-layout";

export interface TableOptions<Declared extends Columns> extends FieldOptions {
  /** A column wrapped in `optional`, or with a default, may be absent or have blank cells. */
  readonly columns: Declared;
  /** The columns of a table without a header, if not `columns` in order. A name not in `columns` is skipped. */
  readonly order?: readonly string[];
  /** Other headers, each with the column that it means. */
  readonly aliases?: Readonly<Record<string, keyof NoInfer<Declared> & string>>;
  /** Refuses what would else be skipped: extra numbers without a header, and headers such as "LL+IM" beside LL. */
  readonly strict?: boolean;
  /** Default 100,000. */
  readonly maxRows?: number;
}

export interface Table<Row> {
  readonly rows: readonly Row[];
  /** Each row's place in the range, from 1, for messages. */
  readonly rowNumbers: readonly number[];
  /** The columns that the table has. */
  readonly present: readonly (keyof Row & string)[];
}

export interface TableField<Row> extends Field<Table<Row>> {
  /** One reader per row of data, with the row's place in the range. */
  rowReaders(cells: Cells, reading: Reading): { readers: (() => Row)[]; rowNumbers: number[]; present: string[] };
}

function columnReader(field: CellField<unknown>, reading: Reading): (cell: Cell) => unknown {
  let plain: PlainNumbers | undefined;
  return (cell) => {
    if (typeof cell === "number") {
      plain ??= field.plainNumbers?.(reading);
      const value = plain ? cell * plain.factor : cell;
      if (plain && value > plain.low && value < plain.high) return value * plain.toCore;
    }
    if (isRequired(field) || isCellError(cell) || !isMissing(cell)) return field.readCell(cell, reading);
    return field.default === undefined ? undefined : field.readCell(field.default, { ...reading, unit: undefined });
  };
}

/** A table with named columns. Its rows reach the function as objects, in core units. */
export function table<Declared extends Columns>(options: TableOptions<Declared>): TableField<ValuesOf<Declared>> {
  type Row = ValuesOf<Declared>;
  const { about, columns, maxRows = 100_000 } = options;

  const rowReaders: TableField<Row>["rowReaders"] = (cells, reading) => {
    if (isSingle(cells) && isCellError(cells[0][0])) throw new PassedError(reading.name, cells[0][0]);
    const { places, firstRow } = findLayout(cells, options, reading);
    const slots = Object.entries(columns).map(([name, field]) => {
      const place = places.get(name);
      const columnReading: Reading = { name, unit: place?.unit, sharedUnit: reading.sharedUnit, warn: reading.warn };
      return { name, field, index: place?.index ?? -1, read: columnReader(field, columnReading) };
    });
    const indexes = [...places.values()].map(({ index }) => index);
    // A row of zeros may be a blank row from older Excel. It is data only if more follows and it has no label to lack.
    const hasLabel = slots.some(({ field, index }) => index >= 0 && (field.kind === "text" || field.kind === "choice"));
    const isEmpty = (row: readonly Cell[], blank: typeof isBlank): boolean =>
      indexes.every((index) => blank(row[index]));

    let end = cells.length;
    while (end > firstRow && cells[end - 1].every(isBlankOrZero)) end--;
    const rowNumbers: number[] = [];
    for (let at = firstRow; at < end; at++) {
      if (!isEmpty(cells[at], isBlank) && !(hasLabel && cells[at].every(isBlankOrZero))) rowNumbers.push(at + 1);
    }
    if (rowNumbers.length > maxRows) {
      throw new InputError(`${reading.name} has ${rowNumbers.length} rows; the limit is ${showNumber(maxRows, 10)}.`);
    }

    const readRow = (rowNumber: number): Row => {
      const row: Record<string, unknown> = {};
      try {
        for (const { name, index, read } of slots)
          row[name] = read(index < 0 ? null : (cells[rowNumber - 1][index] ?? null));
      } catch (error) {
        throw located(error, `${reading.name}, row ${rowNumber}`);
      }
      return row as Row;
    };
    return {
      readers: rowNumbers.map((rowNumber) => () => readRow(rowNumber)),
      rowNumbers,
      present: [...places.keys()],
    };
  };

  return {
    kind: "table",
    about,
    synonyms: options.synonyms,
    columns,
    expects: `a table with the columns ${(options.order ?? Object.keys(columns)).join(", ")}`,
    rowReaders,
    read(cells, reading) {
      const { readers, rowNumbers, present } = rowReaders(cells, reading);
      return { rows: readers.map((read) => read()), rowNumbers, present: present as (keyof Row & string)[] };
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
