// Excel's functions from Formula.js. It is given only plain numbers and texts, because its own handling of blanks,
// flags, errors and arrays differs from Excel's. test/workbook/formula/libreoffice.test.ts checks each of them.
import * as formulaJs from "@formulajs/formulajs";
import { type Cell, type Cells, ERROR_CODES } from "../../../cells/cell";
import { broadcast, finite, throwCellError, toNumber, toText, valueOrThrow } from "../values";
import { aggregate } from "./aggregates";
import { type Builtin, elementwise, type Library, ofArrays } from "./builtin";

type Foreign = (...values: never[]) => unknown;

/** Formula.js returns an error as a value. */
function run(foreign: Foreign, ...values: unknown[]): Cell {
  const result = foreign(...(values as never[]));
  if (result instanceof Error) throwCellError(ERROR_CODES.find((code) => code === result.message) ?? "#VALUE!");
  return finite(result as Cell);
}

function ofNumbers(foreign: Foreign, least = 1, most = least): Builtin {
  return elementwise(least, most, (...cells) => run(foreign, ...cells.map(toNumber)));
}

function ofTexts(foreign: Foreign, count = 1): Builtin {
  return elementwise(count, count, (...cells) => run(foreign, ...cells.map(toText)));
}

/** A text, and then counts of characters. `leastCounts` holds the least value of each. */
function ofTextAndCounts(foreign: Foreign, least: number, leastCounts: readonly number[]): Builtin {
  return elementwise(least, 1 + leastCounts.length, (text, ...cells) => {
    const counts = cells.map((cell) => Math.trunc(toNumber(cell)));
    if (counts.some((count, at) => count < leastCounts[at])) throwCellError("#VALUE!");
    return toText(text) === "" || counts.at(-1) === 0 ? "" : run(foreign, toText(text), ...counts);
  });
}

/** Of no numbers at all, Excel gives 0. */
function ofList(foreign: Foreign): Builtin {
  return aggregate((values) => (values.length === 0 ? 0 : (run(foreign, values) as number)));
}

function numbersIn(cells: Cells): number[] {
  return cells
    .flat()
    .map(valueOrThrow)
    .filter((cell) => typeof cell === "number");
}

/** A list, and a place in it from `least` to `most` of its length. */
function ofListAndPlace(foreign: Foreign, least: number, most: (length: number) => number): Builtin {
  return ofArrays(2, 2, (cells, places) => {
    const values = numbersIn(cells);
    return broadcast([places], (cell) => {
      const place = toNumber(cell);
      return values.length > 0 && place >= least && place <= most(values.length)
        ? run(foreign, [...values], place)
        : throwCellError("#NUM!");
    });
  });
}

/** Two lists of one length. Only the places where both have a number count. */
function ofPairs(foreign: Foreign): Builtin {
  return ofArrays(2, 2, (...operands) => {
    const [first, second] = operands.map((cells) => cells.flat().map(valueOrThrow));
    if (first.length !== second.length) throwCellError("#N/A");
    const isPair = (_: unknown, at: number): boolean => typeof first[at] === "number" && typeof second[at] === "number";
    const lists = [first.filter(isPair), second.filter(isPair)];
    return [[new Set(lists[1]).size < 2 ? throwCellError("#DIV/0!") : run(foreign, ...lists)]];
  });
}

const percentile = ofListAndPlace(formulaJs.PERCENTILE.INC, 0, () => 1);

export const FROM_FORMULA_JS: Library = {
  ABS: ofNumbers(formulaJs.ABS),
  ACOS: ofNumbers(formulaJs.ACOS),
  ACOSH: ofNumbers(formulaJs.ACOSH),
  ASIN: ofNumbers(formulaJs.ASIN),
  ASINH: ofNumbers(formulaJs.ASINH),
  ATAN: ofNumbers(formulaJs.ATAN),
  ATANH: ofNumbers(formulaJs.ATANH),
  CORREL: ofPairs(formulaJs.CORREL),
  COS: ofNumbers(formulaJs.COS),
  COSH: ofNumbers(formulaJs.COSH),
  DEGREES: ofNumbers(formulaJs.DEGREES),
  EXACT: ofTexts(formulaJs.EXACT, 2),
  EXP: ofNumbers(formulaJs.EXP),
  INTERCEPT: ofPairs(formulaJs.INTERCEPT),
  LEFT: ofTextAndCounts(formulaJs.LEFT, 1, [0]),
  LEN: ofTexts(formulaJs.LEN),
  LN: ofNumbers(formulaJs.LN),
  LOG10: ofNumbers(formulaJs.LOG10),
  LOWER: ofTexts(formulaJs.LOWER),
  MEDIAN: aggregate((values) =>
    values.length > 0 ? (run(formulaJs.PERCENTILE.INC, values, 0.5) as number) : throwCellError("#NUM!"),
  ),
  MID: ofTextAndCounts(formulaJs.MID, 3, [1, 0]),
  PERCENTILE: percentile,
  "PERCENTILE.INC": percentile,
  PI: ofNumbers(formulaJs.PI, 0),
  PRODUCT: ofList(formulaJs.PRODUCT),
  RADIANS: ofNumbers(formulaJs.RADIANS),
  RIGHT: ofTextAndCounts(formulaJs.RIGHT, 1, [0]),
  SIGN: ofNumbers(formulaJs.SIGN),
  SIN: ofNumbers(formulaJs.SIN),
  SINH: ofNumbers(formulaJs.SINH),
  SLOPE: ofPairs(formulaJs.SLOPE),
  SQRT: ofNumbers(formulaJs.SQRT),
  SUMSQ: ofList(formulaJs.SUMSQ),
  TAN: ofNumbers(formulaJs.TAN),
  TANH: ofNumbers(formulaJs.TANH),
  TRIM: ofTexts(formulaJs.TRIM),
  UPPER: ofTexts(formulaJs.UPPER),
};
