import { block, type CellField, choice, number, optional, type ValuesOf } from "../../cells";
import type { StaticCoefficients } from "../../core/aero/quasi-steady";
import { ADMITTANCES, type Gust, SPECTRA } from "../../core/aero/turbulence";
import { InputError } from "../../core/errors";

const SOMETIMES_REQUIRED = "0; DECK_BUFFETING and quasi-steady derivatives require it";
const COEFFICIENT = { min: -1000, max: 1000 };
const SLOPE = { ...COEFFICIENT, quantity: "per angle" } as const;

function length(about: string, min: number, max: number, synonyms: readonly string[]): CellField<number> {
  return number({ about, quantity: "length", above: 0, usual: { min, max }, synonyms });
}

function intensity(about: string, synonyms: readonly string[]): CellField<number> {
  return number({ about, min: 0, max: 1, usual: { min: 0.005, max: 0.6 }, synonyms });
}

function decay(about: string, value: number, synonyms: readonly string[]): CellField<number> {
  return number({ about, min: 0, default: value, usual: { max: 50 }, synonyms });
}

export const sectionBlock = block({
  about: "The deck's section, its wind-tunnel coefficients and the turbulence of the site.",
  entries: {
    width: length("Width of the deck, B.", 0.1, 100, ["deck width", "breadth", "B"]),
    depth: length("Depth of the deck, D, on which the drag coefficient is based.", 0.02, 30, ["deck depth", "D"]),
    span: length("Length of the deck, for modes without shapes.", 0.5, 10_000, ["span length", "main span"]),
    mass: number({
      about: "Mass per length, cables included.",
      quantity: "mass per length",
      above: 0,
      usual: { min: 50, max: 300_000 },
      synonyms: ["mass per length", "mass per unit length", "deck mass"],
    }),
    mass_moment: number({
      about: "Mass moment of inertia per length, cables included.",
      quantity: "mass moment per length",
      above: 0,
      usual: { min: 10, max: 2e8 },
      synonyms: ["mass moment of inertia", "polar mass moment", "polar mass moment of inertia", "rotational inertia"],
    }),
    air_density: number({
      about: "Density of the air.",
      quantity: "density",
      above: 0,
      default: 1.225,
      usual: { min: 0.6, max: 1.7 },
      synonyms: ["density of air", "rho", "ρ"],
    }),
    drag_coefficient: optional(
      number({ about: "Mean drag coefficient, on the depth.", min: 0, max: 1000, usual: { max: 5 }, synonyms: ["CD"] }),
      SOMETIMES_REQUIRED,
    ),
    lift_slope: optional(
      number({
        about: "Slope of the lift coefficient per radian nose-up: lift is up, on the width.",
        ...SLOPE,
        usual: { min: -20, max: 20 },
        synonyms: ["dCL/dα", "lift coefficient slope", "lift curve slope"],
      }),
      SOMETIMES_REQUIRED,
    ),
    moment_slope: optional(
      number({
        about: "Slope of the moment coefficient per radian nose-up: the moment is nose-up, on the width squared.",
        ...SLOPE,
        usual: { min: -5, max: 5 },
        synonyms: ["dCM/dα", "moment coefficient slope"],
      }),
      SOMETIMES_REQUIRED,
    ),
    drag_slope: number({
      about: "Slope of the drag coefficient per radian nose-up, on the depth.",
      ...SLOPE,
      default: 0,
      usual: { min: -30, max: 30 },
      synonyms: ["dCD/dα", "drag coefficient slope"],
    }),
    lift_coefficient: number({
      about: "Mean lift coefficient: up, on the width.",
      ...COEFFICIENT,
      default: 0,
      usual: { min: -3, max: 3 },
      synonyms: ["CL"],
    }),
    moment_coefficient: number({
      about: "Mean moment coefficient: nose-up, on the width squared.",
      ...COEFFICIENT,
      default: 0,
      usual: { min: -1, max: 1 },
      synonyms: ["CM"],
    }),
    rotation_arm: number({
      about: "How far upwind of the centre, in widths, quasi-steady theory takes the velocity of a rotating deck.",
      min: -100,
      max: 100,
      default: 0.25,
      usual: { min: -2, max: 2 },
    }),
    intensity_u: intensity("Turbulence intensity along the wind.", ["Iu", "turbulence intensity u"]),
    intensity_w: intensity("Vertical turbulence intensity.", ["Iw", "turbulence intensity w"]),
    length_u: length("Integral length scale of the gusts along the wind.", 0.1, 2000, ["Lu", "xLu", "length scale u"]),
    length_w: length("Integral length scale of the vertical gusts.", 0.02, 500, ["Lw", "xLw", "length scale w"]),
    decay_u: decay("Decay of coherence along the deck, for gusts along the wind; 0 is full coherence.", 10, ["Cuy"]),
    decay_w: decay("Decay of coherence along the deck, for vertical gusts; 0 is full coherence.", 6.5, ["Cwy"]),
    spectrum: choice(SPECTRA, {
      about: "The form of the gust spectra.",
      default: "von karman",
      aliases: { "von kármán": "von karman", karman: "von karman" },
      synonyms: ["wind spectrum", "gust spectrum"],
    }),
    admittance: choice(ADMITTANCES, {
      about: "The aerodynamic admittance, which multiplies the spectra of the gust loads.",
      default: "none",
      aliases: { liepmann: "sears" },
      synonyms: ["aerodynamic admittance"],
    }),
    convention: choice(["lift down", "lift up"], {
      about: "The positive direction of lift and vertical motion in the table of derivatives. Scanlan's is down.",
      default: "lift down",
      aliases: { scanlan: "lift down" },
      synonyms: ["sign convention"],
    }),
    normalisation: choice(["half", "full"], {
      about: "What the table of derivatives is based on: ½ρU²B (half) or ρU²B (full).",
      default: "half",
      synonyms: ["normalization"],
    }),
  },
  sharedOptions: [
    "shapes",
    "derivatives",
    "method",
    "max_speed",
    "steps",
    "position",
    "min_frequency",
    "max_frequency",
  ],
});

export type Section = ValuesOf<typeof sectionBlock.entries>;

const MAIN_COEFFICIENTS = ["drag_coefficient", "lift_slope", "moment_slope"] as const;

/** `user` is what needs them, for the message. */
export function requireMainCoefficients(section: Section, user: string): void {
  const missing = MAIN_COEFFICIENTS.filter((name) => section[name] === undefined);
  if (missing.length === 0) return;
  throw new InputError(
    `${missing.join(", ")} ${missing.length > 1 ? "are" : "is"} missing from section; ${user} needs ${MAIN_COEFFICIENTS.join(", ")}. Each may be 0.`,
  );
}

/** Reads an entry only when a load needs it, so that a missing depth is an error only where it matters. */
export function staticCoefficients(section: Section): StaticCoefficients {
  const onWidth = (onDepth = 0): number => (onDepth === 0 ? 0 : (onDepth * section.depth) / section.width);
  return {
    get drag() {
      return onWidth(section.drag_coefficient);
    },
    get lift() {
      return section.lift_coefficient;
    },
    get moment() {
      return section.moment_coefficient;
    },
    get dragSlope() {
      return onWidth(section.drag_slope);
    },
    get liftSlope() {
      return section.lift_slope ?? 0;
    },
    get momentSlope() {
      return section.moment_slope ?? 0;
    },
    get rotationArm() {
      return section.rotation_arm;
    },
  };
}

export function readGust(section: Section, component: Gust["component"]): Gust | undefined {
  const intensity = section[`intensity_${component}`];
  if (intensity === 0) return undefined;
  return {
    component,
    intensity,
    spectrum: section.spectrum,
    length: section[`length_${component}`],
    decay: section[`decay_${component}`],
  };
}
