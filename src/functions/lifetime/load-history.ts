import { each, number, valueOutput } from "../../cells";
import { sheetUnit } from "../../cells/quantities";
import { InputError, NoAnswerError, showNumber } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { firstFailure, pathDamage, upcrossings } from "../../core/lifetime/load-path";
import { type Call, declareFunction } from "../declare";
import { historySeries, warnOfGaps } from "../fatigue/history";
import { PASCALS_PER_MPA } from "../fatigue/sn-entries";
import { damageRate, readWeakening, weakeningOptions } from "./weakening";

const EXAMPLE_HISTORY = [0, 120, -80, 150, -40, 60, 0];
/** With fewer crossings, the rate's standard error is above a third. */
const FEW_CROSSINGS = 10;

/** A history in kN arrives in N, and a rate meant per kN would be a thousand times out. */
function checkRateUnit(call: Call): void {
  const { sharedQuantity: quantity = "stress" } = call;
  if (quantity === "strain") call.note("damage_rate is taken per microstrain.");
  else if (quantity !== "stress") {
    throw new InputError(
      `history has a unit like ${sheetUnit(quantity)}, but damage_rate is per MPa. Give stresses, or bare numbers with a rate per their unit.`,
    );
  }
}

export const pathDamageFunction = declareFunction({
  name: "PATH_DAMAGE",
  family: "Safety in time",
  summary: "Damage in proportion to the distance that a load travels, and where the load meets the strength left.",
  methodPage: "safety-in-time",
  arguments: { history: historySeries, damage_rate: damageRate },
  options: {
    initial_damage: number({ about: "The damage before the history.", min: 0, max: 1, default: 0 }),
    strength: number({ about: 'The undamaged strength, for the output "failure row".', quantity: "any", above: 0 }),
    ...weakeningOptions,
  },
  outputs: {
    damage: valueOutput("The damage at the end of the history; 1 is failure."),
    "failure row": valueOutput(
      "The first row of history, a header counted, where the load of either sign meets the residual strength or the damage reaches 1.",
    ),
  },
  example: {
    arguments: [EXAMPLE_HISTORY, 1e-4],
    expected: { value: 0.09, relativeTolerance: 1e-12, source: "1e-4 × (120 + 200 + 230 + 190 + 100 + 60)" },
  },
  cost: ({ history }) => 0.05 + 3e-4 * history.values.length,
  compute(inputs, call) {
    call.method("Damage in proportion to Σ|Δg| (Eimer 1968, Eqs. 2.4 and 2.5)");
    const { history } = inputs;
    checkRateUnit(call);
    warnOfGaps(history, call);
    const path = { rate: inputs.damage_rate * PASCALS_PER_MPA, initial: inputs.initial_damage };
    const damage = lazy(() => pathDamage(history.values, path));
    return {
      damage,
      "failure row": () => {
        const { strength } = inputs;
        const { residual } = readWeakening(inputs, call);
        const index = firstFailure(history.byRow, path, (reached) => residual(reached, strength));
        if (index !== undefined) return index + 1;
        throw new NoAnswerError(
          `history never meets the residual strength; it ends at a damage of ${showNumber(damage())}.`,
        );
      },
    };
  },
});

export const exceedanceRateFunction = declareFunction({
  name: "EXCEEDANCE_RATE",
  family: "Safety in time",
  summary: "How often a record rises through a level, per second, and the chance of no such rise in a given time.",
  methodPage: "safety-in-time",
  arguments: {
    history: historySeries,
    level: each(number({ about: "The level to be passed.", quantity: "any" })),
    time_step: number({
      about: "The time between values of history.",
      quantity: "time",
      above: 0,
      synonyms: ["dt", "Δt", "sampling interval"],
    }),
  },
  options: { duration: number({ about: 'The time for the output "reliability".', quantity: "time", min: 0 }) },
  outputs: {
    rate: valueOutput("Upcrossings of the level per second.", "rate per second"),
    reliability: valueOutput("The probability of no upcrossing in duration."),
    crossings: valueOutput("Upcrossings in the record."),
  },
  example: {
    arguments: [EXAMPLE_HISTORY, 100, 0.5],
    expected: { value: 2 / 3, relativeTolerance: 1e-12, source: "Two rises through 100 in 3 s" },
  },
  cost: ({ history }) => 0.005 + 3e-6 * history.values.length,
  compute(inputs, call) {
    call.method("Upcrossings as a Poisson process (Eimer 1968, Eq. 1.7)");
    const { history, level } = inputs;
    const { values } = history;
    if (values.length < 2) {
      throw new InputError(`history has ${values.length === 1 ? "1 value" : "no values"}; a rate needs at least 2.`);
    }
    warnOfGaps(history, call);
    const crossings = upcrossings(values, level);
    if (crossings < FEW_CROSSINGS) {
      call.warn(
        `Upcrossings of this level in history: ${crossings}. A rate from fewer than ${FEW_CROSSINGS} says little.`,
      );
    }
    const rate = crossings / ((values.length - 1) * inputs.time_step);
    return {
      rate: () => rate,
      reliability: () => {
        const { duration } = inputs;
        if (crossings > 0 || values[0] <= level) return Math.exp(-rate * duration);
        throw new NoAnswerError(
          `history starts above the level ${showNumber(level)} and never rises through it, so its rate of 0 does not mean safety.`,
        );
      },
      crossings: () => crossings,
    };
  },
});
