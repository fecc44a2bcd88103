import { showNumber } from "../../core/errors";
import type { Call } from "../declare";

/** Matsumoto et al. (1989), section 2.1. */
const SHORT_RECORD_YEARS = 20;
/** In lengths of the record. */
const FAR_BEYOND = 4;
/** Below −0.5 maximum likelihood loses its usual accuracy, and above 0.5 the variance is infinite. */
const REGULAR_SHAPE = 0.5;

export function warnOfShortRecord(years: number, call: Call): void {
  if (years >= SHORT_RECORD_YEARS) return;
  call.warn(
    `The record is short: ${showNumber(years, 3)} years, where a reliable fit needs about ${SHORT_RECORD_YEARS}.`,
  );
}

export function warnOfExtrapolation(years: number, returnPeriod: number, call: Call): void {
  if (returnPeriod <= FAR_BEYOND * years) return;
  call.warn(
    `The return period of ${showNumber(returnPeriod, 4)} years is far beyond the record of ${showNumber(years, 3)} years, so the result is an extrapolation that depends on the choice of distribution.`,
  );
}

export function warnOfShape(shape: number, distribution: string, call: Call): void {
  if (Math.abs(shape) <= REGULAR_SHAPE) return;
  const effect =
    shape < 0 ? "has an upper end just above the largest speed seen" : "has a tail far heavier than wind has";
  call.warn(
    `The ${distribution} shape is ${showNumber(shape, 3)}, which is irregular (outside ±${REGULAR_SHAPE}): the fit ${effect}. Compare a Gumbel fit to annual maxima.`,
  );
}
