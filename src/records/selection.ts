// The answer `where`. Rows that it leaves out must have no say in how the others are read.
import { InputError } from "../core/errors";
import { quote } from "./answers";
import { cellAt } from "./context";
import { HEAD_LINES } from "./limits";
import { givenColumn, layoutOf } from "./table/columns";
import type { Row, Table } from "./table/table";

export interface Selection {
  /** With a sample of the selected rows alone. */
  readonly table: Table;
  includes(row: Row): boolean;
  /** Reads the selected rows from the start. */
  rows(): Iterable<Row>;
}

export function select(table: Table, allRows: () => Iterable<Row>, where: string | undefined): Selection {
  if (!where) return { table, includes: () => true, rows: allRows };
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(where)?.map((part) => part.trim()) ?? [];
  if (!name) throw new InputError(`where is ${quote(where)}; it must be COLUMN=VALUE, such as station=225.`);
  const { index } = givenColumn("where", name, layoutOf(table).columns);
  const includes = (row: Row): boolean => cellAt(row, index) === value;
  function* rows(): Generator<Row> {
    for (const row of allRows()) if (includes(row)) yield row;
  }
  const sample: Row[] = [];
  for (const row of rows()) {
    if (sample.push({ ...row, cells: row.cells.map((cell) => cell.trim()) }) === HEAD_LINES) break;
  }
  return { table: { ...table, sample }, includes, rows };
}
