import { type Cell, isCellError, isMissing } from "../cell";
import { ColumnEvidence } from "../column-evidence";
import { type CellField, type PlainNumbers, type Reading, takesZeroForBlank } from "../field";
import type { Layout } from "./layout";
import { isRequired } from "./options";
import type { Rows } from "./rows";
import type { ColumnUnit } from "./units";

/** For each input. */
const MAX_VALUE_WARNINGS = 3;

/** A `warn` that passes on the first few warnings, and then says that there are more. */
export function fewWarnings({ name, warn }: Reading): Reading["warn"] {
  const seen: string[] = [];
  return (message) => {
    if (seen.length > MAX_VALUE_WARNINGS || seen.includes(message)) return;
    warn(seen.push(message) > MAX_VALUE_WARNINGS ? `${name} has more such values.` : message);
  };
}

/** How a column's cell is to be read, by its row. Only a Unit column makes the rows differ. */
export function columnReadings(
  { cells }: Layout,
  { data }: Rows,
  index: number,
  { unit, isRemote, inRow }: ColumnUnit,
  { name, sharedUnit, warn }: Reading,
): (row: number) => Reading {
  const column = new ColumnEvidence(() => data.map((at) => cells[at][index]));
  const common: Reading = { name, unit, isUnitRemote: isRemote, column, sharedUnit, warn };
  return inRow ? (row) => ({ ...common, unit: inRow(row), isUnitRemote: true }) : () => common;
}

/** Reads the cells of one column of a table. */
export class ColumnReader {
  private plain?: PlainNumbers;

  /** `isUniform` says that all rows are read alike, so that plain numbers may take the fast path. */
  constructor(
    readonly name: string,
    /** −1 for a column that the table lacks. */
    private readonly index: number,
    private readonly field: CellField<unknown>,
    private readonly readingOf: (row: number) => Reading,
    private readonly isUniform: boolean,
    private readonly hasGaps: boolean,
  ) {}

  read(cells: readonly Cell[], row: number): unknown {
    const { field, index } = this;
    const cell = index < 0 ? null : (cells[index] ?? null);
    if (typeof cell === "number" && this.isUniform) {
      this.plain ??= field.plainNumbers?.(this.readingOf(row));
      const { plain } = this;
      const value = plain ? cell * plain.factor : cell;
      if (plain && value > plain.low && value < plain.high) return plain.convert?.(value) ?? value * plain.toCore;
    }
    if (isRequired(field) || !this.isOmitted(cell)) return field.readCell(cell, this.readingOf(row));
    if (field.default === undefined) return undefined;
    return field.readCell(field.default, { ...this.readingOf(row), unit: undefined });
  }

  private isOmitted(cell: Cell): boolean {
    if (cell === 0) return takesZeroForBlank(this.field);
    return isMissing(cell) && (this.hasGaps || !isCellError(cell));
  }
}
