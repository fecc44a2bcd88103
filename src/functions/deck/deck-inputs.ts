import { block, flag, number, optional, table, text, type ValuesOf } from "../../cells";
import type { Sector } from "../../core/climate/sector";
import { InputError, showNumber } from "../../core/errors";
import { directionsOption, pickSectors } from "../climate/sectors-table";
import type { Call } from "../declare";
import { snEntries } from "../fatigue/sn-entries";
import { DECK_OPTION_NAMES } from "./shared-names";

const MAX_MODES = 50;

const naturalFrequency = number({ about: "Natural frequency of the mode.", quantity: "frequency", above: 0 });
const stressPerAmplitude = number({
  about: "Stress at the detail per metre of the mode's displacement.",
  quantity: "stress per length",
  min: 0,
});

export const modeLabel = text({ about: "The mode's number or name.", maxLength: 100 });

export const deckBlock = block({
  about: "The deck: its mode and life, with an S-N curve for fatigue or stresses and strength for PF_WIND.",
  entries: {
    natural_frequency: naturalFrequency,
    stress_per_amplitude: number({ about: stressPerAmplitude.about, quantity: "stress per length", above: 0 }),
    life: number({ about: "Service life.", quantity: "years", above: 0, max: 1e6, default: 100 }),
    ...snEntries,
    dead_stress: number({ about: "Stress from the dead load.", quantity: "stress", min: 0 }),
    strength: number({ about: "Mean strength of the material.", quantity: "stress", above: 0 }),
    strength_cov: number({ about: "Coefficient of variation of the strength.", min: 0, max: 1, default: 0.1 }),
    stress_per_load: number({ about: "Stress per unit of static wind load.", quantity: "stress per load", min: 0 }),
    drag_area: number({ about: "Drag coefficient times the deck's depth.", quantity: "length", above: 0 }),
    air_density: number({ about: "Density of the air.", quantity: "density", above: 0, default: 1.225 }),
    gust_factor: number({ about: "Factor on the static wind load for gusts.", above: 0, default: 1.54 }),
    static_cov: number({ about: "Coefficient of variation of the static wind stress.", min: 0, max: 1, default: 0.15 }),
  },
  sharedOptions: DECK_OPTION_NAMES,
});

export type Deck = ValuesOf<typeof deckBlock.entries>;

/** The options that every deck function has. */
export const deckOptions = {
  directions: directionsOption,
  modes: optional(
    table({
      about: "With several modes: each one's frequency and stress, in place of the deck's.",
      columns: { mode: modeLabel, natural_frequency: naturalFrequency, stress_per_amplitude: stressPerAmplitude },
      aliases: { frequency: "natural_frequency" },
      maxRows: MAX_MODES,
    }),
    "the deck's one mode",
  ),
  wind_height: optional(
    number({ about: "Height of the speeds in sectors.", quantity: "length", above: 0 }),
    "the deck's",
  ),
  deck_height: optional(number({ about: "Height of the deck; goes with wind_height.", quantity: "length", above: 0 })),
  profile_exponent: number({ about: "Exponent of the wind's power law with height.", min: 0, max: 1, default: 1 / 7 }),
  speed_factor: number({ about: "Factor on every sector's c.", above: 0, max: 100, default: 1 }),
};

export type DeckOptions = ValuesOf<typeof deckOptions>;

export const extendOption = flag({
  about: "Whether rms grows as the speed squared above the response table; if FALSE it is 0 there.",
  default: true,
});

export const binWidthOption = (about: string): ReturnType<typeof number> =>
  number({ about, quantity: "speed", min: 0.01, max: 100, default: 1 });

function heightFactor(options: DeckOptions, call: Call): number {
  const { wind_height: windHeight } = options;
  if (windHeight === undefined && call.origin("deck_height") === "default") {
    call.note("The speeds in sectors are taken to be at deck height.");
    return 1;
  }
  const { deck_height: deckHeight } = options;
  if (windHeight === undefined || deckHeight === undefined) {
    const missing = windHeight === undefined ? "wind_height" : "deck_height";
    throw new InputError(
      `${missing} is missing. Give both wind_height and deck_height to scale the speeds, or neither.`,
    );
  }
  const factor = (deckHeight / windHeight) ** options.profile_exponent;
  call.note(
    `Speeds at a height of ${showNumber(windHeight, 4)} m are scaled by ${showNumber(factor, 4)} to the deck at ${showNumber(deckHeight, 4)} m.`,
  );
  return factor;
}

/** The sectors that count, with speeds at the deck. */
export function sectorsAtDeck(sectors: readonly Sector[], options: DeckOptions, call: Call): Sector[] {
  const factor = heightFactor(options, call) * options.speed_factor;
  const picked = pickSectors(sectors, options.directions);
  call.note("A parent Weibull distribution leaves typhoons out; speed_factor can allow for them.");
  if (picked.every(({ share }) => share === 0)) call.warn("No wind is counted: the sectors' shares sum to 0.");
  return picked.map(({ direction, share, c, k }) => ({ direction, share, c: c * factor, k }));
}
