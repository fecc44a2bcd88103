// The values that a formula gives to its inputs, found but not yet read.
import { type Cell, type Cells, isBlankOrZero } from "./cell";
import type { ColumnEvidence } from "./column-evidence";
import { type Field, readingAlone, takesZeroForBlank } from "./field";
import { parseNumberText } from "./number-text";
import { findUnit, isNoUnit } from "./units";

/** A cell of one of a formula's arguments, all counted from 0. */
export interface Slot {
  readonly argument: number;
  readonly row: number;
  readonly column: number;
}

/** One value of an input. A later pair may replace it. */
export interface Given {
  readonly cells: Cells;
  readonly unit?: string;
  /** The other cases of its column, which can settle a spelling with two readings. */
  readonly evidence?: ColumnEvidence;
  readonly origin: "argument" | "pair" | "block" | "preset";
  /** Where its first cell stands. A preset's values stand nowhere. */
  readonly slot?: Slot;
  /** Set where a field spreads its own range: reads this case in place of `cells`. */
  readonly read?: () => unknown;
}

/** How far cases extend in one direction. */
export interface Extent {
  readonly count: number;
  /** The header cells before the first case. */
  readonly header: number;
  /** Blank cells after the last case. They give no results of their own. */
  readonly spare: number;
}

export const ONE_CASE: Extent = { count: 1, header: 0, spare: 0 };

/** An input with a value for each case. */
export interface Cases {
  readonly rows: Extent;
  readonly columns: Extent;
  /** The results follow a table's rows, and so no header keeps a cell among them. */
  readonly followsTable: boolean;
  /** Undefined for a blank, which keeps the value that the input would otherwise have. */
  at(row: number, column: number): Given | undefined;
}

export type Source = Given | Cases;

export function isCases(source: Source): source is Cases {
  return "at" in source;
}

/** What is found in one argument. */
export interface Findings {
  give(name: string, source: Source): void;
  warn(message: string): void;
  /** Names the cases, as the first column of text in a table of cases does. */
  label(labels: Cases): void;
}

/** Whether an entry holds the 0 that older Excel sends for a blank. */
export function isOlderBlank(field: Field<unknown> | undefined, { cells }: Given): boolean {
  return field !== undefined && cells[0][0] === 0 && takesZeroForBlank(field);
}

/** A bare number as text with its unit, where there is no other place for the unit. */
export function withUnit(cell: Cell, unit: string | undefined): Cell {
  const isBare = typeof cell === "number" || (typeof cell === "string" && /\d\s*$/.test(cell));
  return isBare && unit !== undefined && !isNoUnit(unit) ? `${cell} ${unit}` : cell;
}

/** Whether a cell among cases leaves its input as it is. A dash is how people write that in a table. */
export function keepsValue(cell: Cell | undefined, field: Field<unknown> | undefined): boolean {
  if (cell === 0) return field?.kind === "choice" || field?.kind === "text";
  return isBlankOrZero(cell) || (typeof cell === "string" && /^\s*[-–—]\s*$/.test(cell));
}

/** A number, alone or with a known unit. "2 lanes" is none. */
export function isQuantity(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  if (!/^[\s+\-−–—.,]*[\d０-９]/.test(cell)) return false;
  try {
    const parsed = parseNumberText(cell, "");
    return parsed !== undefined && (parsed.unit === "" || findUnit(parsed.unit) !== undefined);
  } catch {
    // A number with two readings.
    return true;
  }
}

export function isReadable(field: Field<unknown>, cell: Cell): boolean {
  try {
    field.read([[cell]], readingAlone());
    return true;
  } catch {
    return false;
  }
}
