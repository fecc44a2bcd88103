// Errors and warnings for values that are probably no measurements: codes for a missing value, and gross outliers.
import type { Series } from "../../cells";
import { findSuspects, largestIfCode } from "../../core/climate/outliers";
import { InputError, showNumber } from "../../core/errors";
import type { Call } from "../declare";
import { listBriefly } from "./list-briefly";

/** Faster than any anemometer has read: a greater value is a code for a missing one, or in another unit. */
const FASTEST_WIND = 120;

function codeMessage({ name, byRow, unitFactor = 1 }: Series, code: number): string {
  return `${name} has ${showNumber(code / unitFactor, 10)} at position ${byRow.indexOf(code) + 1}, which is far from the other values and looks like a code for a missing value. Put #N/A in its place.`;
}

function outlierMessage(what: string, outliers: readonly number[], median: number, unit: number): string {
  const listed = listBriefly([...new Set(outliers)].map((value) => showNumber(value / unit)));
  return `These values are far from the other ${what}, whose median is ${showNumber(median / unit, 4)}: ${listed}. They are used as they stand, so check them and their unit.`;
}

/** For maxima that the user gives. Messages show them as they were typed. */
export function checkMaxima(maxima: Series, warn: (message: string) => void): void {
  const { name, values, unitFactor = 1 } = maxima;
  const { codes, outliers, median } = findSuspects(values, unitFactor);
  if (codes.length > 0) throw new InputError(codeMessage(maxima, codes[0]));
  if (outliers.length > 0) warn(outlierMessage(name, outliers, median, unitFactor));
}

/** For maxima that were taken from a record, in m/s. */
export function warnOfOutliers(speeds: Float64Array, what: string, call: Call): void {
  const { outliers, median } = findSuspects(
    speeds.filter((speed) => speed > 0),
    1,
  );
  if (outliers.length > 0) call.warn(outlierMessage(`${what} (m/s)`, outliers, median, 1));
}

function warnOfTooFast({ byRow }: Series, call: Call): void {
  const row = call.explaining ? byRow.findIndex((speed) => speed > FASTEST_WIND) : -1;
  if (row < 0) return;
  call.warn(
    `Row ${row + 1} of speeds is ${showNumber(byRow[row])} m/s. If that is a code for a missing value, put #N/A there; if it is in another unit, name the unit in the header.`,
  );
}

/** For a fit to all speeds of a record. */
export function warnOfImpossibleSpeeds(speeds: Series, call: Call): void {
  const code = call.explaining ? largestIfCode(speeds.values, speeds.unitFactor ?? 1) : undefined;
  if (code !== undefined && code <= FASTEST_WIND) call.warn(codeMessage(speeds, code));
  else warnOfTooFast(speeds, call);
}

/** For a function that takes maxima from a record, where a code would become the result. */
export function refuseCodeInRecord(speeds: Series, call: Call): void {
  const code = largestIfCode(speeds.values, speeds.unitFactor ?? 1);
  if (code !== undefined) throw new InputError(codeMessage(speeds, code));
  warnOfTooFast(speeds, call);
}
