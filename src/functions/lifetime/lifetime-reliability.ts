import { each, type Field, number, numberTable, valueOutput } from "../../cells";
import { isSingle } from "../../cells/cell";
import { InputError, NoAnswerError, showNumber } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { type Ageing, strengthAt, strengthRecord } from "../../core/lifetime/hazard";
import { type PeriodicLoad, type Survival, survival } from "../../core/lifetime/survival";
import type { Polyline } from "../../core/numerics/polyline";
import { fitGumbelGringorten } from "../../core/probability/gumbel-fit";
import { logSpread } from "../../core/probability/lognormal";
import { requireFittable } from "../../core/probability/sample";
import { maximaSeries, requireOnePerYear } from "../climate/maxima-series";
import { type Call, declareFunction } from "../declare";
import { polylineOf } from "../fatigue/polyline-table";
import { damageRate, readWeakening, weakeningOptions } from "./weakening";

const MAX_YEARS = 1e6;
const SHORT_RECORD = 20;
const FAILED: Survival = { reliability: 0, pf: 1, density: 0, failureRate: undefined };

const about = "The strength, in the unit of maxima: a number, or a table of time and strength.";
const constantStrength = number({ about, quantity: "any", above: 0 });
const strengthTable = numberTable({
  about,
  columns: {
    time: number({
      about: "The structure's age, from 0.",
      quantity: "years",
      min: 0,
      synonyms: ["age", "year", "years", "t"],
    }),
    strength: number({
      about: "The strength at that age.",
      quantity: "any",
      min: 0,
      synonyms: ["resistance", "capacity"],
    }),
  },
  maxRows: 2000,
});

const strengthField: Field<number | ReturnType<typeof strengthTable.read>> = {
  ...strengthTable,
  quantity: "any",
  rangeUse: "case per cell",
  synonyms: ["resistance", "capacity"],
  expects: `${constantStrength.expects}, or ${strengthTable.expects}`,
  read: (cells, reading) => (isSingle(cells) ? constantStrength : strengthTable).read(cells, reading),
};

function strengthLine(strength: ReturnType<typeof strengthField.read>): Polyline {
  if (typeof strength === "number") return { x: [0, MAX_YEARS], y: [strength, strength] };
  const line = polylineOf(strength, "strength", "time", "strength");
  if (line.x[0] === 0) return line.x.length === 1 ? strengthLine(line.y[0]) : line;
  const start = line.x.length === 0 ? "has no rows" : `starts at ${showNumber(line.x[0])} years`;
  throw new InputError(`strength ${start}; it must start at the time 0.`);
}

function fitLoad(maxima: Float64Array, period: number, call: Call): PeriodicLoad {
  requireFittable(maxima, "maxima");
  const { location, scale } = fitGumbelGringorten(maxima);
  call.note(`The Gumbel fit of maxima has the location ${showNumber(location)} and the scale ${showNumber(scale)}.`);
  if (maxima.length < SHORT_RECORD) {
    call.warn(
      `maxima has ${maxima.length} values. A fit to fewer than ${SHORT_RECORD} is uncertain, and pf leaves that out.`,
    );
  }
  return { location, scale, period };
}

export const lifetimeReliabilityFunction = declareFunction({
  name: "LIFETIME_RELIABILITY",
  family: "Safety in time",
  summary: "Probability that a strength, constant or decaying, withstands the loads of so many years.",
  methodPage: "safety-in-time",
  arguments: {
    maxima: maximaSeries("The largest load of each period: a series, or the table of ANNUAL_MAXIMA.", "any", {
      yearsMayRepeat: true,
    }),
    strength: strengthField,
    years: each(
      number({
        about: "The time in service.",
        quantity: "years",
        min: 0,
        max: MAX_YEARS,
        synonyms: ["age", "time in service"],
      }),
    ),
  },
  options: {
    period: number({ about: "The time that each of the maxima covers.", quantity: "years", above: 0, default: 1 }),
    strength_cov: number({
      about: "Coefficient of variation of one lognormal factor on the strength.",
      min: 0,
      max: 1,
      default: 0,
      synonyms: ["cov of strength"],
      usual: { min: 0.005, max: 0.5 },
    }),
    damage_per_year: number({
      about: "Damage that weakens the structure, as in RESIDUAL_STRENGTH.",
      quantity: "rate per year",
      min: 0,
      default: 0,
    }),
    ...weakeningOptions,
    damage_rate: damageRate,
  },
  outputs: {
    reliability: valueOutput("The probability of no failure so far."),
    pf: valueOutput("The probability of failure so far."),
    "failure rate": valueOutput("The rate of failure among structures that have survived so far.", "rate per year"),
    density: valueOutput("The probability density of the time to failure.", "rate per year"),
    strength: valueOutput("The mean strength at that time, after any damage.", "any"),
  },
  example: {
    arguments: [
      [410, 455, 390, 520, 430, 475, 405, 440, 495, 420],
      [
        ["time", "strength"],
        [0, 900],
        [100, 700],
      ],
      80,
    ],
    expected: {
      value: 0.99774434,
      relativeTolerance: 1e-7,
      source: "SciPy quadrature, in test/reference/safety-in-time.py",
    },
  },
  cost: ({ strength, strength_cov, damage_per_year }) => {
    const rows = typeof strength === "number" ? 1 : strength.rows.length;
    return 0.02 + (strength_cov > 0 ? 600 : 1) * (damage_per_year > 0 ? 0.02 + 0.003 * rows : 3e-4 + 1e-4 * rows);
  },
  compute(inputs, call) {
    call.method("Gumbel maxima, fitted by Gringorten's method, against a strength in time (Eimer 1968, Eq. 2.8)");
    const { years, damage_per_year: perYear } = inputs;
    const load = call.once("load", () => {
      if (inputs.period >= 1) requireOnePerYear(inputs.maxima);
      return fitLoad(inputs.maxima.values, inputs.period, call);
    });
    const strength = call.once("strength", () => strengthLine(inputs.strength));
    const lastTime = strength.x[strength.x.length - 1];
    if (years > lastTime) {
      throw new InputError(
        `years is ${showNumber(years)}, but the table strength ends at ${showNumber(lastTime)}. Add a row.`,
      );
    }
    const ageing: Ageing = {
      strength,
      damage: perYear > 0 ? { perYear, weakening: readWeakening(inputs, call) } : undefined,
    };
    // Eq. 2.1: a damage of 1 is failure, whatever the load.
    const isSpent = perYear * years >= 1;
    if (isSpent) call.warn(`The damage reaches 1 after ${showNumber(1 / perYear)} years, which is failure.`);
    const spread = logSpread(inputs.strength_cov);
    const result = lazy(() => (isSpent ? FAILED : survival(load, strengthRecord(ageing, years), spread)));
    return {
      reliability: () => result().reliability,
      pf: () => result().pf,
      "failure rate": () => {
        const { failureRate } = result();
        if (failureRate !== undefined) return failureRate;
        throw new NoAnswerError(`No structure survives ${showNumber(years)} years, so there is no failure rate.`);
      },
      density: () => result().density,
      strength: () => (isSpent ? 0 : strengthAt(ageing, years)),
    };
  },
});
