import type { Cell } from "../../../cells/cell";
import { MAX_TEXT_LENGTH } from "../../area";
import type { Operator } from "../syntax";
import { compare, throwCellError, toNumber, toText } from "../values";

export function power(base: number, exponent: number): number {
  if (base === 0 && exponent <= 0) throwCellError(exponent === 0 ? "#NUM!" : "#DIV/0!");
  // Excel takes odd roots of negative numbers.
  return base < 0 && Math.abs((1 / exponent) % 2) === 1 ? -((-base) ** exponent) : base ** exponent;
}

export function divide(dividend: number, divisor: number): number {
  return divisor === 0 ? throwCellError("#DIV/0!") : dividend / divisor;
}

export function joined(cells: readonly Cell[]): string {
  const texts = cells.map(toText);
  return texts.reduce((length, text) => length + text.length, 0) > MAX_TEXT_LENGTH
    ? throwCellError("#VALUE!")
    : texts.join("");
}

export const OPERATORS: Readonly<Record<Operator, (a: Cell, b: Cell) => Cell>> = {
  "+": (a, b) => toNumber(a) + toNumber(b),
  "-": (a, b) => toNumber(a) - toNumber(b),
  "*": (a, b) => toNumber(a) * toNumber(b),
  "/": (a, b) => divide(toNumber(a), toNumber(b)),
  "^": (a, b) => power(toNumber(a), toNumber(b)),
  "&": (a, b) => joined([a, b]),
  "=": (a, b) => compare(a, b) === 0,
  "<>": (a, b) => compare(a, b) !== 0,
  "<": (a, b) => compare(a, b) < 0,
  "<=": (a, b) => compare(a, b) <= 0,
  ">": (a, b) => compare(a, b) > 0,
  ">=": (a, b) => compare(a, b) >= 0,
};
