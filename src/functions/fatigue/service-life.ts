import type { NumberOptions } from "../../cells/number";

/** The input `life`, which a damage sum and its failure probability must share. */
export const serviceLife: NumberOptions = {
  about: "Service life.",
  quantity: "years",
  above: 0,
  max: 1e6,
  default: 100,
  usual: { max: 1000 },
  synonyms: ["design life", "service life", "design working life"],
};
