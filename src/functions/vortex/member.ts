import { choice, number, optional, type ValuesOf } from "../../cells";
import { InputError } from "../../core/errors";
import { type Member, SECTION_SHAPES, SECTIONS, type SectionShape, SUPPORTS } from "../../core/vortex/annex-e";
import { airDensity, naturalFrequency } from "../deck/deck-entries";

export const memberEntries = {
  depth: number({
    about: "Size of the cross-section across the wind.",
    quantity: "length",
    above: 0,
    usual: { min: 0.005, max: 100 },
    synonyms: ["diameter", "outer diameter", "outside diameter"],
  }),
  length: number({
    about: "Length of the member; the height of a cantilever.",
    quantity: "length",
    above: 0,
    usual: { min: 0.3, max: 3000 },
    synonyms: ["member length"],
  }),
  natural_frequency: number({ ...naturalFrequency, about: "Natural frequency of the first mode across the wind." }),
  mass: number({
    about: "Mass per length; the equivalent mass where it varies.",
    quantity: "mass per length",
    above: 0,
    usual: { min: 0.1, max: 2e6 },
    synonyms: ["mass per length", "mass per unit length", "mass per metre", "equivalent mass"],
  }),
  support: choice(SUPPORTS, {
    about: "How the ends are held: one clamped and one free, both pinned, or both clamped.",
    aliases: {
      "simply supported": "pinned",
      "pinned pinned": "pinned",
      "clamped clamped": "clamped",
      "fixed fixed": "clamped",
      "clamped free": "cantilever",
      "fixed free": "cantilever",
    },
    synonyms: ["supports", "end conditions", "boundary conditions"],
  }),
  log_decrement: optional(
    number({
      about: "Structural damping as a logarithmic decrement. Give this or damping_ratio.",
      above: 0,
      below: 2 * Math.PI,
      usual: { min: 0.001, max: 1 },
      synonyms: ["logarithmic decrement", "log dec"],
    }),
    "2π × damping_ratio",
  ),
  damping_ratio: optional(
    number({
      about: "Structural damping as a fraction of critical. Give this or log_decrement.",
      above: 0,
      below: 1,
      usual: { min: 0.0001, max: 0.15 },
      synonyms: ["ζ", "zeta", "critical damping ratio"],
    }),
    "log_decrement / 2π",
  ),
  air_density: number({ ...airDensity, about: "Density of the air; the default is the Eurocode's.", default: 1.25 }),
  section: optional(
    choice(SECTION_SHAPES, {
      about: "Shape of the cross-section, which supplies strouhal and lateral_coefficient.",
      aliases: { circular: "circle", round: "circle" },
      synonyms: ["cross section", "section shape"],
    }),
  ),
  strouhal: optional(
    number({
      about: "Strouhal number, on the depth.",
      above: 0,
      usual: { min: 0.04, max: 0.5 },
      synonyms: ["strouhal number", "St"],
    }),
    "the section's",
  ),
  lateral_coefficient: optional(
    number({
      about: "Lateral force coefficient of approach 1, before any reduction for design_speed.",
      above: 0,
      usual: { min: 0.01, max: 3 },
      synonyms: ["lateral force coefficient", "c_lat", "c_lat0", "c_lat,0"],
    }),
    "the section's",
  ),
  mode_factor: optional(
    number({
      about: "Mode shape factor K of approach 1.",
      above: 0,
      usual: { min: 0.07, max: 0.25 },
      synonyms: ["mode shape factor"],
    }),
    "the support's",
  ),
  design_speed: optional(
    number({
      about:
        "Characteristic mean wind speed at the member. Approach 1 lowers the force if the critical speed is near it.",
      quantity: "speed",
      above: 0,
      usual: { min: 10, max: 100 },
      synonyms: ["design wind speed"],
    }),
    "no reduction",
  ),
};

export const vortexOptions = {
  approach: number({
    about: "The approach of Annex E: 1, by correlation length; or 2, spectral, for a circular or square cantilever.",
    integer: true,
    min: 1,
    max: 2,
    default: 1,
  }),
  bandwidth: optional(
    number({
      about: "Width of the band of speeds in lock-in, as a share of the critical speed.",
      above: 0,
      max: 1,
      usual: { min: 0.02 },
      synonyms: ["bandwidth factor"],
    }),
    "0.3; 0.15 in approach 2",
  ),
};

export type MemberEntries = ValuesOf<typeof memberEntries>;

function logDecrementOf({ log_decrement: decrement, damping_ratio: ratio }: MemberEntries): number {
  if (decrement !== undefined && ratio !== undefined) {
    throw new InputError("log_decrement and damping_ratio are both given, and they state the same thing. Keep one.");
  }
  if (ratio !== undefined) return 2 * Math.PI * ratio;
  if (decrement !== undefined) return decrement;
  throw new InputError("The damping is missing. Give log_decrement or damping_ratio.");
}

/** The shape that supplies a coefficient which was not given. */
export function shapeFor({ section }: MemberEntries, coefficient: "strouhal" | "lateral_coefficient"): SectionShape {
  if (section) return section;
  throw new InputError(
    `${coefficient} is missing. Give section, "circle" or "square", or give both strouhal and lateral_coefficient.`,
  );
}

export function readMember(given: MemberEntries): Member {
  return {
    depth: given.depth,
    length: given.length,
    frequency: given.natural_frequency,
    massPerLength: given.mass,
    logDecrement: logDecrementOf(given),
    airDensity: given.air_density,
    strouhal: given.strouhal ?? SECTIONS[shapeFor(given, "strouhal")].strouhal,
  };
}
