import type { CellField, Field } from "../field";
import type { Quantity } from "../quantities";

export type Columns = Readonly<Record<string, CellField<unknown>>>;

/** What becomes of a column of numbers that is not read. */
export type Verdict = "error" | "warning" | "silent";

/** What decides how a table is found in its range. */
export interface LayoutOptions {
  readonly columns: Columns;
  /** The columns of a table without a header, if not `columns` in order. A name not in `columns` is skipped. */
  readonly order?: readonly string[];
  /** Columns that related functions read or spill. They are skipped without a warning. */
  readonly sharedColumns?: readonly string[];
  /** The columns are terms of a sum, so any other column like them would change the answer. */
  readonly additive?: boolean;
  /** Overrides the general rule for an unread column of numbers, by its header. */
  readonly judgeUnread?: (label: string) => Verdict | undefined;
}

export function isRequired(column: Field<unknown>): boolean {
  return column.whenOmitted === undefined && column.default === undefined;
}

/** Whether a column holds numbers, which may carry a unit. */
export function isNumeric({ kind }: Field<unknown>): boolean {
  return kind === "number" || kind === "direction";
}

/** Whether a column takes a unit from its header. Labels that may be directions do too. */
export function takesUnit(column: Field<unknown>): boolean {
  return isNumeric(column) || column.quantity === "angle";
}

/** A column of numbers that a table has, with its place. */
export interface NumericColumn {
  readonly name: string;
  readonly index: number;
  readonly quantity: Quantity;
}
