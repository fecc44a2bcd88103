import { choice, tableOutput, type ValuesOf, valueOutput } from "../../cells";
import type { Sector } from "../../core/climate/sector";
import { SECONDS_PER_YEAR } from "../../core/constants";
import { type Detail, meanRate, type Tally, type Vibration } from "../../core/deck/damage";
import type { ModeResponse } from "../../core/deck/response";
import { type Exposure, groupExposures } from "../../core/deck/wind";
import { InputError, NoAnswerError, showNumber } from "../../core/errors";
import { lazy } from "../../core/lazy";
import type { Call, Getters } from "../declare";
import { noteCutoff } from "../fatigue/cutoff-note";
import { readSnCurve } from "../fatigue/sn-entries";
import { binWidthOption, deckOptions } from "./deck-inputs";
import type { DeckInputs, DeckInWind } from "./exposures";
import { labelCell } from "./label-cell";

const MAX_ROWS = 100_000;
/** The tables by speed stop where this share of the damage is left, and their last row includes it. */
const REMAINDER = 1e-6;

export const damageOptions = {
  stress_measure: choice(["range", "amplitude"], {
    about: "What the S-N curve is read at: the stress range, which is twice the amplitude, or the amplitude.",
    default: "range",
  }),
  ...deckOptions,
  bin_width: binWidthOption("Width of the rows of the tables by speed."),
};

const TALLIES = { damage: "number", cycles: "number" } as const;

export const damageOutputs = {
  damage: valueOutput("Miner's sum over the life; failure is expected at 1."),
  "fatigue life": valueOutput("The time in which the damage reaches 1.", "years"),
  cycles: valueOutput("Stress cycles in the life, those below the cut-off included."),
  "by direction": tableOutput("Each sector's part of the damage and cycles.", { direction: "number", ...TALLIES }),
  "by mode": tableOutput("The damage and cycles of each mode acting alone.", { mode: "number", ...TALLIES }),
  "by speed": tableOutput("The part from each bin of speeds, given by its centre.", { speed: "speed", ...TALLIES }),
  "by direction and speed": tableOutput("The part from each sector and bin of speeds.", {
    direction: "number",
    speed: "speed",
    ...TALLIES,
  }),
};

type DamageInputs = DeckInputs & ValuesOf<typeof damageOptions>;
type VibrationsOf = (modes: readonly ModeResponse[], detail: Detail) => Vibration[];
type Bin = readonly [centre: number, from: number, to: number];

interface Source {
  readonly sectors: readonly Sector[];
  readonly vibrations: readonly Vibration[];
}

function rateOf(sources: readonly Source[], tally: Tally, from?: number, to?: number): number {
  return sources.reduce((sum, { sectors, vibrations }) => sum + meanRate(sectors, vibrations, tally, from, to), 0);
}

/** Bins from 0 to where the vibration ends or almost no damage is left. The last has no upper edge. */
function speedBins(sources: readonly Source[], width: number, maxBins: number): Bin[] {
  const totals = (["damage", "cycles"] as const).map((tally) => [tally, rateOf(sources, tally)] as const);
  const covers = (count: number): boolean =>
    totals.every(([tally, total]) => rateOf(sources, tally, count * width) <= REMAINDER * total);
  let [tooFew, count] = [0, Math.floor(maxBins)];
  if (!covers(count)) {
    throw new InputError(`bin_width is ${showNumber(width)} m/s, which gives more than ${count} bins. Widen it.`);
  }
  while (count - tooFew > 1) {
    const middle = (tooFew + count) >> 1;
    if (covers(middle)) count = middle;
    else tooFew = middle;
  }
  return Array.from({ length: count }, (_, j) => [
    (j + 0.5) * width,
    j * width,
    j + 1 < count ? (j + 1) * width : Infinity,
  ]);
}

export function readDetail(inputs: DamageInputs, call: Call): Detail {
  const stressPerAmplitude = inputs.stress_measure === "range" ? 2 : 1;
  if (stressPerAmplitude === 1) {
    call.note("The S-N curve is read at the stress amplitude. Standard curves are for the range, which is twice that.");
  }
  return { curve: readSnCurve(inputs.deck, call), stressPerAmplitude };
}

/** The mean damage per second. */
export function damageRate({ exposures }: DeckInWind, vibrationsOf: VibrationsOf, detail: Detail): number {
  return groupExposures(exposures).reduce(
    (sum, { sectors, modes }) => sum + meanRate(sectors, vibrationsOf(modes, detail), "damage"),
    0,
  );
}

export function damageGetters(
  inputs: DamageInputs,
  deck: DeckInWind,
  vibrationsOf: VibrationsOf,
  detail: Detail,
  call: Call,
): Getters<typeof damageOutputs> {
  const { life } = inputs.deck;
  const { exposures } = deck;
  const sourcesOf = (part: readonly Exposure[], mode?: number): Source[] =>
    groupExposures(part).map(({ sectors, modes }) => ({
      sectors,
      vibrations: vibrationsOf(mode === undefined ? modes : [modes[mode]], detail),
    }));
  const sources = sourcesOf(exposures);
  const inLife = (part: readonly Source[], tally: Tally, from?: number, to?: number): number =>
    life * SECONDS_PER_YEAR * rateOf(part, tally, from, to);
  const tallies = (part: readonly Source[], from?: number, to?: number): number[] => [
    inLife(part, "damage", from, to),
    inLife(part, "cycles", from, to),
  ];
  const binRows = (part: readonly Source[], bins: Bin[]): number[][] =>
    bins.map(([centre, from, to]) => [centre, ...tallies(part, from, to)]);
  const damage = lazy(() => inLife(sources, "damage"));
  noteCutoff(detail.curve, (curve) => damageRate(deck, vibrationsOf, { ...detail, curve }), call);

  return {
    damage,
    "fatigue life": () => {
      if (damage() > 0) return life / damage();
      throw new NoAnswerError(
        "The damage is 0, so there is no finite fatigue life: the deck does not vibrate in this wind, or stays below the S-N curve's cut-off.",
      );
    },
    cycles: () => inLife(sources, "cycles"),
    "by direction": () => exposures.map((one) => [labelCell(one.sector.direction), ...tallies(sourcesOf([one]))]),
    "by mode": () => deck.modeLabels.map((label, mode) => [labelCell(label), ...tallies(sourcesOf(exposures, mode))]),
    "by speed": () => binRows(sources, speedBins(sources, inputs.bin_width, MAX_ROWS)),
    "by direction and speed": () => {
      const bins = speedBins(sources, inputs.bin_width, MAX_ROWS / Math.max(1, exposures.length));
      return exposures.flatMap((one) =>
        binRows(sourcesOf([one]), bins).map((row) => [labelCell(one.sector.direction), ...row]),
      );
    },
  };
}

/** Rough milliseconds, from the time that one panel of quadrature takes. */
export function damageCost(inputs: DamageInputs, output: string, panelMs: number): number {
  const [rows, sectors] = [inputs.response.rows.length, inputs.sectors.rows.length];
  // Sectors that share a response add only their densities, unless each is reported alone.
  const perPanel = output.startsWith("by direction") ? panelMs * sectors : panelMs + 0.001 * sectors;
  const panels = output.endsWith("speed") ? 20 * rows + 200 / inputs.bin_width : rows + 5;
  return perPanel * panels * (output.startsWith("by") ? 2 : 1);
}
