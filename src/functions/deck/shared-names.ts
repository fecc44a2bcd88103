// One block may describe a deck, its S-N curve and a member in vortex shedding. Each function skips the others' names.
import type { Fields } from "../../cells/field";
import { snEntries } from "../fatigue/sn-entries";
import { memberEntries, vortexOptions } from "../vortex/member";
import { deckEntries } from "./deck-entries";
import { windOptions } from "./deck-wind";

/** Options that only some of the functions have. In the block of any other function they give a warning. */
const DECK_OPTIONS = ["stress_measure", "modes", "bin_width", "extend", "method", "cycles_per_period"];
const CYCLE_OPTIONS = ["repeats", "modulus", "mean_stress", "tensile_strength", "bins"];

/** The names and synonyms of some inputs, without the inputs that a block reads itself. */
export function spellingsOf(fields: Fields, own: Fields = {}): string[] {
  return Object.entries(fields).flatMap(([name, { synonyms = [] }]) => (name in own ? [] : [name, ...synonyms]));
}

interface SharedNames {
  readonly sharedEntries: readonly string[];
  readonly sharedOptions: readonly string[];
}

/** What a block of this kind may hold for other functions. */
export function sharedNames(kind: "deck" | "member" | "curve"): SharedNames {
  const own = { deck: deckEntries, member: memberEntries, curve: snEntries }[kind];
  // The wind options say where a deck stands, and the vortex options how a member responds. So they count as entries.
  const entries = { ...deckEntries, ...memberEntries, ...vortexOptions, ...(kind === "member" && windOptions) };
  return {
    sharedEntries: spellingsOf(entries, { ...own, ...(kind === "member" && vortexOptions) }),
    sharedOptions: [...DECK_OPTIONS, ...CYCLE_OPTIONS, ...(kind === "curve" ? spellingsOf(windOptions) : [])],
  };
}
