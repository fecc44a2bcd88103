// What CABLE_VIBRATION and CABLE_TENSION both take.
import { choice, number } from "../../cells";
import { ENDS } from "../../core/cables/frequencies";
import { STAY_SYNONYMS } from "../stays/layout-tables";

export const ends = choice(ENDS, {
  about: "How the anchorages hold the stay. It matters only with a bending stiffness.",
  synonyms: ["end conditions", "boundary conditions"],
  aliases: { hinged: "pinned", fixed: "clamped" },
  default: "pinned",
});

export const MODES = { integer: true, min: 1, max: 100 } as const;

export const length = number({
  about: "Free length of the stay, along its chord.",
  synonyms: ["L", "chord", "chord length", "free length", "stay length", "cable length"],
  quantity: "length",
  above: 0,
  usual: { min: 0.5, max: 2000 },
});

export const MASS = {
  about: "Mass per length, with the sheath.",
  synonyms: STAY_SYNONYMS.mass,
  quantity: "mass per length",
  usual: { min: 0.2, max: 1000 },
} as const;
