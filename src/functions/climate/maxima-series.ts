import { type Field, number, type Series, series } from "../../cells";
import type { Quantity } from "../../cells/quantities";
import { InputError } from "../../core/errors";
import { MIN_FIT_SIZE } from "../../core/probability/sample";
import { checkMaxima } from "./suspect-values";

const SYNONYMS = ["maxima", "max", "annual maximum", "annual maxima", "annual max", "largest", "peak", "extreme"];
const SPEED_SYNONYMS = [
  "speed",
  "wind speed",
  "maximum speed",
  "max speed",
  "maximum wind speed",
  "max wind speed",
  "gust",
  "max gust",
  "peak gust",
  "Vmax",
  "Umax",
];
const LOAD_SYNONYMS = ["load", "maximum load", "max load", "peak load"];

/** Refuses maxima whose column of years has a year twice: they are then not annual. */
export function requireOnePerYear({ name, byRow, years }: Series): void {
  if (!years) return;
  const seen = new Map<number, number>();
  for (const [at, year] of years.entries()) {
    if (Number.isNaN(year) || Number.isNaN(byRow[at])) continue;
    const before = seen.get(year);
    if (before !== undefined) {
      throw new InputError(
        `${name} has the year ${year} twice, at positions ${before + 1} and ${at + 1}. Annual maxima have one value a year: keep the largest of each year. If that column holds no years, give it a header that says so.`,
      );
    }
    seen.set(year, at);
  }
}

/** The column beside the maxima is easily selected in their place. */
function refuseYearsAsMaxima({ name, values, unitFactor = 1 }: Series): void {
  const step = Math.sign(values[1] - values[0]);
  const isYear = (value: number, at: number): boolean =>
    Number.isInteger(value) && value >= 1700 && value <= 2200 && value === values[0] + step * at;
  if (values.length < MIN_FIT_SIZE || step === 0 || unitFactor !== 1 || !values.every(isYear)) return;
  throw new InputError(
    `${name} runs from ${values[0]} to ${values.at(-1)} in steps of 1, so it holds years. Select the maxima too.`,
  );
}

export interface MaximaOptions {
  /** For a function whose maxima may cover less than a year each. It calls `requireOnePerYear` where they do not. */
  readonly yearsMayRepeat?: boolean;
}

/**
 * The largest value of each year or other period: a series, or a table such as that of ANNUAL_MAXIMA. It refuses a code
 * for a missing value, and warns of gross outliers. Check it with `requireFittable` before a fit.
 */
export function maximaSeries(about: string, quantity: Quantity, { yearsMayRepeat }: MaximaOptions = {}): Field<Series> {
  const synonyms = [...SYNONYMS, ...SPEED_SYNONYMS, ...(quantity === "speed" ? [] : LOAD_SYNONYMS)];
  const field = series(number({ about, quantity, above: 0, synonyms }), {
    zeroIsBlank: true,
    orColumn: "maximum",
  });
  return {
    ...field,
    read(cells, reading) {
      const maxima = field.read(cells, reading);
      if (!yearsMayRepeat) requireOnePerYear(maxima);
      refuseYearsAsMaxima(maxima);
      checkMaxima(maxima, reading.warn);
      return maxima;
    },
  };
}

export const annualSpeedMaxima = maximaSeries(
  "The largest speed of each year: a series, or the table of ANNUAL_MAXIMA.",
  "speed",
);
