import { block, flag, number, optional, table, text, type ValuesOf } from "../../cells";
import { deckEntries, naturalFrequency, stressPerAmplitude } from "./deck-entries";
import { windOptions } from "./deck-wind";
import { sharedNames } from "./shared-names";

const MAX_MODES = 50;

export const modeLabel = text({
  about: "The mode's number or name.",
  maxLength: 100,
  synonyms: ["mode number", "mode no.", "mode name"],
});

export const deckBlock = block({
  about: "The deck: its mode and life, with an S-N curve for fatigue or stresses and strength for PF_WIND.",
  entries: deckEntries,
  ...sharedNames("deck"),
});

export type Deck = ValuesOf<typeof deckEntries>;

/** The options that every deck function has. */
export const deckOptions = {
  ...windOptions,
  modes: optional(
    table({
      about: "With several modes: each one's frequency and stress, in place of the deck's.",
      columns: {
        mode: modeLabel,
        natural_frequency: number(naturalFrequency),
        stress_per_amplitude: number({ ...stressPerAmplitude, min: 0 }),
      },
      sharedColumns: ["damping_ratio", "log_decrement", "modal_mass", "motion", "half_waves", "symmetry"],
      maxRows: MAX_MODES,
    }),
    "the deck's one mode",
  ),
};

export type DeckOptions = ValuesOf<typeof deckOptions>;

export const extendOption = flag({
  about: "Whether rms grows as the speed squared above the response table; if FALSE it is 0 there.",
  default: true,
});

export const binWidthOption = (about: string): ReturnType<typeof number> =>
  number({ about, quantity: "speed", min: 0.01, max: 100, default: 1 });
