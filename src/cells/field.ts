import { InputError } from "../core/errors";
import { type Cell, type Cells, isBlank, isCellError, isSingle, PassedError, showCell } from "./cell";
import type { ColumnEvidence } from "./column-evidence";
import { type FixedQuantity, type Quantity, SharedUnit } from "./quantities";

/** What a field needs to know besides its cells. */
export interface Reading {
  /** The input's name, for messages. */
  readonly name: string;
  /** The unit from a header, or from a block's third column. */
  readonly unit?: string;
  /** Whether `unit` stands away from the input's own label: in a title, or in a column headed Unit. */
  readonly isUnitRemote?: boolean;
  /** The column in which the cell stands, if it stands in one. */
  readonly column?: ColumnEvidence;
  readonly sharedUnit: SharedUnit;
  warn(message: string): void;
}

/** For a cell that belongs to no call, such as a default. Its warnings are dropped. */
export function readingAlone(name = ""): Reading {
  return { name, sharedUnit: new SharedUnit(), warn: () => undefined };
}

export interface FieldOptions {
  /** One short sentence for Excel's help, the pane's forms and the reference. */
  readonly about: string;
  /** As a user would type it. Without one, the input is required wherever a function reads it. */
  readonly default?: number | string | boolean;
  /** Other names that engineers use for it in a header or a block, such as "wind speed" or "Δσ". */
  readonly synonyms?: readonly string[];
}

/**
 * The values met in practice, in sheet units. A value outside them, other than 0, gives a warning. For a ratio, `min`
 * also tells a percent-formatted cell under a "(%)" header from a small percentage.
 */
export interface UsualRange {
  readonly min?: number;
  readonly max?: number;
}

/** One declared input: how to read it, and how to describe it. */
export interface Field<Value> extends FieldOptions {
  readonly kind: "number" | "choice" | "flag" | "text" | "time" | "direction" | "series" | "table" | "block" | "matrix";
  /** What is allowed, such as "a number above 0". */
  readonly expects: string;
  readonly quantity?: Quantity;
  /** For the quantity "any": all that the function can use. A title in another kind of unit is about something else. */
  readonly measures?: readonly FixedQuantity[];
  readonly choices?: readonly string[];
  /** Set by `number` where 0 is out of range. */
  readonly excludesZero?: boolean;
  /** Set by `number` for a count. */
  readonly integer?: boolean;
  readonly usual?: UsualRange;
  /**
   * What a range means, where `kind` does not tell: one value, a case in each cell of a row or column, or a case in
   * each row.
   */
  readonly rangeUse?: "whole" | "case per cell" | "case per row";
  /** A table's columns. */
  readonly columns?: Fields;
  /** The columns of a table without a header, in order. */
  readonly order?: readonly string[];
  /** Set by `optional`: what leaving the input out means. */
  readonly whenOmitted?: string;
  read(cells: Cells, reading: Reading): Value;
  /** Set by `each`: one reader per element of the result, so that a bad element fails alone. */
  spread?(cells: Cells, reading: Reading): (() => Value)[][];
}

/** A field that occupies one cell, and so can also be a column of a table or a series. */
export interface CellField<Value> extends Field<Value> {
  readCell(cell: Cell, reading: Reading): Value;
  /** The fast path of a long column of numbers, whose unit is then looked up once. */
  plainNumbers?(reading: Reading): PlainNumbers;
}

/** A number whose product with `factor` lies strictly between `low` and `high` reads as that product times `toCore`. */
export interface PlainNumbers {
  readonly factor: number;
  readonly toCore: number;
  readonly low: number;
  readonly high: number;
  /** Applied after `toCore`, where no factor converts the number. */
  readonly convert?: (value: number) => number;
}

export type Fields = Readonly<Record<string, Field<unknown>>>;
export type ValuesOf<Declared extends Fields> = {
  readonly [Name in keyof Declared]: ReturnType<Declared[Name]["read"]>;
};

/**
 * Older Excel sends a blank as 0. That is safe to assume for a choice, and for a number that cannot be 0. A number with
 * a default refuses it instead, since a 0 that was meant would turn into another number.
 */
export function takesZeroForBlank(field: Field<unknown>): boolean {
  return field.kind === "choice" || (field.excludesZero === true && field.default === undefined);
}

export function refuse(name: string, cell: Cell, expects: string): never {
  throw new InputError(`${name} is ${showCell(cell)}; it must be ${expects}.`);
}

export function refuseZero(name: string, expects: string): never {
  refuse(name, 0, `${expects} (a blank cell can arrive as 0)`);
}

/** Builds a one-cell field from a parser that sees neither blanks nor errors. */
export function cellField<Value>(
  description: Omit<Field<Value>, "read" | "spread">,
  parse: (cell: number | string | boolean, reading: Reading) => Value,
): CellField<Value> {
  const readCell = (cell: Cell, reading: Reading): Value => {
    if (isCellError(cell)) throw new PassedError(reading.name, cell);
    if (cell === null || isBlank(cell)) refuse(reading.name, cell, description.expects);
    return parse(cell, reading);
  };
  const read = (cells: Cells, reading: Reading): Value => {
    if (isSingle(cells)) return readCell(cells[0][0], reading);
    const size = `${cells.length} by ${cells[0].length}`;
    throw new InputError(
      `${reading.name} is a range of ${size} cells; it must be one cell with ${description.expects}.`,
    );
  };
  return { ...description, readCell, read };
}

/** Lets an input be left out; it then reads as undefined. */
export function optional<Value>(field: CellField<Value>, whenOmitted?: string): CellField<Value | undefined>;
export function optional<Value>(field: Field<Value>, whenOmitted?: string): Field<Value | undefined>;
export function optional<Value>(field: Field<Value>, whenOmitted = "none"): Field<Value | undefined> {
  return { ...field, whenOmitted };
}

/** Lets an argument be a range: the function is computed for each cell, and the result spills in its shape. */
export function each<Value>(field: CellField<Value>): Field<Value> {
  return {
    ...field,
    spread: (cells, reading) => cells.map((row) => row.map((cell) => () => field.readCell(cell, reading))),
  };
}
