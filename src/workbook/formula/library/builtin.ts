import type { Cell, Cells } from "../../../cells/cell";
import { broadcast, only, toInteger } from "../values";

/** An argument that was skipped, as in IF(A1,,2). It is a blank, except in the functions that give it a default. */
export const SKIPPED: Cells = [[null]];

/** One of Excel's own functions. It may throw an error value with `throwCellError`. */
export interface Builtin {
  readonly least: number;
  readonly most: number;
  /** `isReference` tells the arguments that are cells of a sheet from those that are typed or calculated. */
  apply(operands: readonly Cells[], isReference: readonly boolean[]): Cells;
}

export type Library = Readonly<Record<string, Builtin>>;

export const MANY = 255;

/** A function of single values, which arrays go through element by element. */
export function elementwise(least: number, most: number, apply: (...cells: Cell[]) => Cell): Builtin {
  return { least, most, apply: (operands) => broadcast(operands, apply) };
}

export function ofArrays(least: number, most: number, apply: (...operands: Cells[]) => Cells): Builtin {
  return { least, most, apply: (operands) => apply(...operands) };
}

export function isGiven(cells: Cells | undefined): cells is Cells {
  return cells !== undefined && cells !== SKIPPED;
}

export function integerOr(fallback: number, cells: Cells | undefined): number {
  return isGiven(cells) ? toInteger(only(cells)) : fallback;
}
