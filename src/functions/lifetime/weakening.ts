import { choice, number, type ValuesOf } from "../../cells";
import { sheetUnit } from "../../cells/quantities";
import { InputError, showNumber } from "../../core/errors";
import {
  GRAIN_DISTRIBUTIONS,
  grainWeakening,
  type Weakening,
  wohlerWeakening,
} from "../../core/lifetime/residual-strength";
import type { Call } from "../declare";
import { PASCALS_PER_MPA, readSnCurve, snEntries } from "../fatigue/sn-entries";

/** Above this, more than one normal grain in 2,500 has a negative strength. */
const MAX_NORMAL_COV = 0.3;

export const damageRate = number({
  about: "Damage per unit of the load's travel, Σ|Δg|.",
  quantity: "per stress",
  min: 0,
});

/** How strength falls with damage. The model "wohler" reads `damage_rate` too. */
export const weakeningOptions = {
  model: choice(["grains", "wohler"], {
    about: "How strength falls with damage: the weakest grains fail first, or as an S-N curve implies.",
    default: "grains",
    aliases: { wöhler: "wohler", woehler: "wohler" },
  }),
  grain_cov: number({
    about: "Coefficient of variation of the grains' strength.",
    min: 0,
    max: 1,
    usual: { min: 0.005 },
  }),
  distribution: choice(GRAIN_DISTRIBUTIONS, { about: "Distribution of the grains' strength.", default: "lognormal" }),
  ...snEntries,
};

type WeakeningInputs = ValuesOf<typeof weakeningOptions> & { readonly damage_rate: number };

function readWohler(inputs: WeakeningInputs, call: Call): Weakening {
  const { sharedQuantity: quantity = "stress" } = call;
  if (quantity !== "stress") {
    throw new InputError(
      `strength is in ${sheetUnit(quantity)}; the model "wohler" needs a stress, as its S-N curve has.`,
    );
  }
  if (inputs.damage_rate === 0) throw new InputError('damage_rate is 0; the model "wohler" needs it above 0.');
  return wohlerWeakening(readSnCurve(inputs, call), inputs.damage_rate * PASCALS_PER_MPA, PASCALS_PER_MPA);
}

function readGrains({ distribution, grain_cov: cov }: WeakeningInputs, call: Call): Weakening {
  if (distribution === "normal" && cov > MAX_NORMAL_COV) {
    call.warn(
      `grain_cov is ${showNumber(cov)}: some normal grains have a negative strength, and losing them is a gain.`,
    );
  }
  return grainWeakening(distribution, cov);
}

export function readWeakening(inputs: WeakeningInputs, call: Call): Weakening {
  return call.once("weakening", () =>
    inputs.model === "wohler" ? readWohler(inputs, call) : readGrains(inputs, call),
  );
}
