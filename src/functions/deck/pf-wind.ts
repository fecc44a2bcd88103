import { choice, number, optional, tableOutput, valueOutput } from "../../cells";
import { binnedPf } from "../../core/deck/binned-pf";
import { LEAST_PF, type WindFailure } from "../../core/deck/failure";
import { lifetimePf } from "../../core/deck/lifetime-pf";
import type { ModeResponse } from "../../core/deck/response";
import { changeModes } from "../../core/deck/wind";
import { NoAnswerError } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { normalQuantile } from "../../core/numerics/special";
import { logSpread } from "../../core/probability/lognormal";
import { sectorsTable } from "../climate/sectors-table";
import { declareFunction } from "../declare";
import { binWidthOption, type Deck, deckBlock, deckOptions, extendOption } from "./deck-inputs";
import { EXAMPLE_DECK, EXAMPLE_SOURCE } from "./example-deck";
import { readDeckInWind } from "./exposures";
import { labelCell } from "./label-cell";
import { responseTable } from "./response-table";
import { rmsAssumption, shortTableMessages, warnOfOpenLockIn } from "./response-warnings";

const CAUSES = ["dead load", "static wind", "vortex", "buffeting"] as const;
const NO_RESPONSE = { x: [], y: [] };
/** Nearer to 1 than this, the quadrature's error would show in beta. */
const MAX_PF_FOR_BETA = 0.999;

/** docs/methods/decks.md, Eq. 7. */
function staticPerSpeedSquared(deck: Deck): number {
  const { stress_per_load: perLoad } = deck;
  return perLoad === 0 ? 0 : perLoad * 0.5 * deck.air_density * deck.drag_area * deck.gust_factor;
}

/** The same deck under its dead load and one cause alone. */
function withCause(failure: WindFailure, cause: (typeof CAUSES)[number]): WindFailure {
  const alone = (mode: ModeResponse): ModeResponse => ({
    ...mode,
    vortex: cause === "vortex" ? mode.vortex : NO_RESPONSE,
    buffeting: cause === "buffeting" ? mode.buffeting : NO_RESPONSE,
  });
  return {
    ...failure,
    loading: cause === "static wind" ? failure.loading : { ...failure.loading, staticPerSpeedSquared: 0 },
    exposures: changeModes(failure.exposures, alone),
  };
}

/** A result that does not exist is an error in its own row only. */
function orReason(compute: () => number): number | NoAnswerError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof NoAnswerError) return error;
    throw error;
  }
}

export const pfWindFunction = declareFunction({
  name: "PF_WIND",
  family: "Decks in wind",
  summary: "Probability that static wind, vortex shedding and buffeting overstress a deck in its life.",
  methodPage: "decks",
  arguments: { response: responseTable("vortex", "buffeting"), sectors: sectorsTable, deck: deckBlock },
  options: {
    method: choice(["lifetime", "binned"], {
      about: "One strength for the whole life, or the paper's sum over bins of speed, which is for comparison only.",
      default: "lifetime",
    }),
    bin_width: binWidthOption('Width of the bins of speed in the method "binned".'),
    cycles_per_period: optional(
      number({ about: "Buffeting amplitudes in ten minutes, of which the largest counts.", min: 1, max: 1e6 }),
      '600 × frequency; 1 in "binned"',
    ),
    extend: extendOption,
    ...deckOptions,
  },
  outputs: {
    pf: valueOutput("The probability of failure in the life."),
    beta: valueOutput("The reliability index, −Φ⁻¹(pf)."),
    "by direction": tableOutput(
      'The probability with each sector\'s wind alone. Only in "binned" do the rows add up.',
      {
        direction: "number",
        pf: "number",
      },
    ),
    "by cause": tableOutput("The probability under the dead load, under it with each cause alone, and under all.", {
      cause: "number",
      pf: "number",
    }),
  },
  example: {
    arguments: EXAMPLE_DECK,
    expected: { value: 3.48595e-5, relativeTolerance: 1e-4, source: EXAMPLE_SOURCE },
  },
  cost: ({ response, sectors }, output) => {
    const runs = output === "by direction" ? sectors.rows.length : output === "by cause" ? 2 : 1;
    return 15 * runs + response.rows.length + sectors.rows.length;
  },
  compute(inputs, call) {
    const { deck, extend } = inputs;
    const isBinned = inputs.method === "binned";
    call.method(
      isBinned
        ? "Sum over sectors and bins of speed (Matsumoto et al. 1989, Eqs. 8–10)"
        : "One strength against the largest stress of every ten minutes in the life (after Matsumoto et al. 1989)",
    );
    if (isBinned)
      call.warn('The sum of "binned" grows without limit as bin_width shrinks. Use it for comparison only.');
    const inWind = readDeckInWind(inputs, extend, call);
    if (call.explaining) {
      warnOfOpenLockIn(inWind, call);
      const assumption = `the amplitude is taken as 0, and ${rmsAssumption(extend)}`;
      for (const message of shortTableMessages(inWind, deck.life, assumption)) call.warn(message);
      call.note("Flutter, galloping, traffic and fatigue are not covered.");
      if (inputs.response.present.includes("rms_stress") && deck.stress_per_load > 0 && deck.gust_factor > 1) {
        call.note("If rms_stress comes from DECK_BUFFETING it already holds the gusts, and gust_factor should be 1.");
      }
    }
    const failure: WindFailure = {
      loading: {
        deadStress: deck.dead_stress,
        staticPerSpeedSquared: staticPerSpeedSquared(deck),
        staticSpread: logSpread(deck.static_cov),
        cyclesPerPeriod: inputs.cycles_per_period ?? (isBinned ? 1 : undefined),
      },
      strength: { mean: deck.strength, spread: logSpread(deck.strength_cov) },
      exposures: inWind.exposures,
      years: deck.life,
    };
    const pfOf = (part: WindFailure): number => (isBinned ? binnedPf(part, inputs.bin_width) : lifetimePf(part));
    const pf = lazy(() => pfOf(failure));

    return {
      pf,
      beta: () => {
        if (pf() === 0) throw new NoAnswerError(`pf is 0, or below ${LEAST_PF}, so beta has no finite value.`);
        if (pf() > MAX_PF_FOR_BETA)
          throw new NoAnswerError(`pf is above ${MAX_PF_FOR_BETA}, which is too near 1 to give an accurate beta.`);
        return -normalQuantile(pf());
      },
      "by direction": () =>
        failure.exposures.map((exposure) => [
          labelCell(exposure.sector.direction),
          orReason(() => pfOf({ ...failure, exposures: [exposure] })),
        ]),
      "by cause": () => [
        ...CAUSES.map((cause) => [cause, orReason(() => pfOf(withCause(failure, cause)))]),
        ["all", orReason(pf)],
      ],
    };
  },
});
