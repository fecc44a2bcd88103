// Formula.js is not used for these. It rounds the binary number and not the decimal one that Excel shows, and its normal
// distribution has no digits in the tails, where failure probabilities lie.
import { normalCdf, normalPdf, normalQuantile } from "../../../core/numerics/special";
import { asShown, throwCellError, toNumber } from "../values";
import { type Builtin, elementwise, type Library } from "./builtin";
import { divide, power } from "./operators";

function numeric(least: number, most: number, apply: (...values: number[]) => number): Builtin {
  return elementwise(least, most, (...cells) => apply(...cells.map(toNumber)));
}

/** Rounds the decimal number that Excel shows, so that 1.005 goes up to 1.01. */
function rounding(toWhole: (size: number) => number): Builtin {
  return numeric(2, 2, (value, digits) => {
    const scale = 10 ** Math.trunc(digits);
    return Math.sign(value) * asShown(toWhole(asShown(Math.abs(value) * scale)) / scale);
  });
}

const unary = (apply: (value: number) => number): Builtin => numeric(1, 1, apply);
const quantile = unary((p) => (p > 0 && p < 1 ? normalQuantile(p) : throwCellError("#NUM!")));

export const MATHEMATICS: Library = {
  INT: unary((value) => Math.floor(asShown(value))),
  LOG: numeric(1, 2, (value, base = 10) =>
    base > 0 ? divide(Math.log10(value), Math.log10(base)) : throwCellError("#NUM!"),
  ),
  MOD: numeric(2, 2, (value, divisor) => value - divisor * Math.floor(divide(value, divisor))),
  "NORM.S.DIST": numeric(2, 2, (z, cumulative) => (cumulative ? normalCdf(z) : normalPdf(z))),
  "NORM.S.INV": quantile,
  NORMSDIST: unary(normalCdf),
  NORMSINV: quantile,
  POWER: numeric(2, 2, power),
  ROUND: rounding(Math.round),
  ROUNDDOWN: rounding(Math.floor),
  ROUNDUP: rounding(Math.ceil),
};
