// The block that describes a suspension bridge and its site, and its translation for the core.
import { block, choice, flag, number, optional, type ValuesOf } from "../../cells";
import type { Cells } from "../../cells/cell";
import { InputError, showNumber } from "../../core/errors";
import type { Exposure } from "../../core/storm/buffeting";
import { type Climate, frechetThrough } from "../../core/storm/climate";
import type { Bridge } from "../../core/storm/structure";
import type { Call } from "../declare";

export const MAX_TERMS = 40;

/** The limits of every mean wind speed, in m/s. */
export const WIND_SPEED = { quantity: "speed", min: 0.01, max: 1000 } as const;
const MASS = { quantity: "mass per length", min: 0.01, max: 1e7 } as const;
const HANGER = { quantity: "length", min: 0.001, max: 5000 } as const;
const DECREMENT = { min: 1e-5, max: 6 };

const entries = {
  span: number({
    about: "Length of the main span.",
    quantity: "length",
    min: 1,
    max: 20_000,
    synonyms: ["main span", "span length", "main span length"],
    usual: { min: 30, max: 6000 },
  }),
  deck_stiffness: number({
    about: "Lateral bending stiffness EI of the deck.",
    quantity: "bending stiffness",
    min: 1,
    max: 1e18,
    synonyms: ["lateral stiffness", "lateral bending stiffness", "EI"],
    usual: { min: 1e9, max: 1e16 },
  }),
  deck_mass: number({
    about: "Mass, or weight, per length of the deck.",
    ...MASS,
    synonyms: ["deck weight", "mass of deck", "weight of deck"],
    usual: { min: 100, max: 2e5 },
  }),
  cable_mass: number({
    about: "Mass, or weight, per length of both cables.",
    ...MASS,
    synonyms: ["cable weight", "mass of cables", "weight of cables"],
    usual: { min: 10, max: 2e5 },
  }),
  cable_tension: number({
    about: "Horizontal tension of both cables together.",
    quantity: "force",
    min: 1,
    max: 1e12,
    synonyms: ["horizontal tension", "horizontal cable force"],
    usual: { min: 1e6, max: 2e10 },
  }),
  hanger_min: number({ about: "Length of the hangers at midspan.", ...HANGER, synonyms: ["shortest hanger"] }),
  hanger_max: number({ about: "Length of the hangers at the towers.", ...HANGER, synonyms: ["longest hanger"] }),
  deck_log_decrement: number({
    about: "Logarithmic decrement of the deck alone, in its first mode.",
    ...DECREMENT,
    synonyms: ["deck logarithmic decrement"],
    usual: { min: 0.002, max: 0.6 },
  }),
  cable_log_decrement: number({
    about: "Logarithmic decrement of the cables alone, in their first mode.",
    ...DECREMENT,
    synonyms: ["cable logarithmic decrement"],
    usual: { min: 0.002, max: 0.6 },
  }),
  deck_height: number({
    about: "Height of the deck above ground or water.",
    quantity: "length",
    min: 0.1,
    max: 5000,
    synonyms: ["height of deck"],
    usual: { min: 2, max: 700 },
  }),
  drag_ratio: number({
    about: "Wind load on the cables over that on the deck.",
    min: 0,
    max: 10,
    usual: { min: 0.005, max: 2 },
  }),
  design_speed: number({
    about: "Mean speed at deck height that the deck is designed for.",
    ...WIND_SPEED,
    synonyms: ["design wind speed", "design wind"],
    usual: { min: 10, max: 120 },
  }),
  design_return_period: number({
    about:
      "Return period of design_speed. With frechet_shape it sets the storm peaks, which then scale with design_speed.",
    quantity: "years",
    above: 0,
    synonyms: ["return period"],
  }),
  frechet_shape: number({
    about: "Shape of the Fréchet distribution of storm peaks.",
    min: 1,
    max: 1000,
    usual: { min: 2, max: 100 },
  }),
  gumbel_location: optional(
    number({ about: "Mode of Gumbel storm peaks at deck height, in place of the Fréchet ones.", ...WIND_SPEED }),
  ),
  gumbel_scale: optional(number({ about: "Scale of the Gumbel storm peaks.", ...WIND_SPEED })),
  surface_drag: number({
    about: "Surface drag coefficient K of Davenport's spectrum.",
    min: 1e-6,
    max: 1,
    synonyms: ["surface drag coefficient"],
    usual: { min: 3e-4, max: 0.1 },
  }),
  profile_exponent: number({
    about: "Exponent of the mean speed's power law in height.",
    min: 0,
    max: 1,
    synonyms: ["power law exponent"],
    usual: { min: 0.05, max: 0.5 },
  }),
  coherence_decay: number({
    about: "Decay constant of the gusts' coherence along the span.",
    min: 0,
    max: 1000,
    default: 7,
    usual: { max: 50 },
  }),
  spectrum_length: number({
    about: "Length scale of Davenport's spectrum.",
    quantity: "length",
    min: 1,
    max: 1e5,
    default: "4000 ft",
  }),
  storm_growth: number({
    about: "A storm's peak speed squared over its duration T₀; smaller values make longer storms.",
    quantity: "storm growth",
    min: 1e-4,
    max: 1e6,
    default: "5 ft^2/s^3",
  }),
  storm_shape: choice(["triangular", "gaussian"], {
    about: "How the mean wind rises and falls.",
    default: "triangular",
  }),
  terms: number({
    about: "Sine terms for the deck and for the cables.",
    integer: true,
    min: 1,
    max: MAX_TERMS,
    default: 15,
  }),
  position: optional(
    number({ about: "The section's distance from a tower, over the span.", min: 1e-6, max: 1 - 1e-6 }),
    "the most exposed section",
  ),
  drag_area: optional(
    number({ about: "The deck's drag coefficient times its depth.", quantity: "length", above: 0, max: 1000 }),
  ),
  air_density: number({
    about: "Density of the air.",
    quantity: "density",
    above: 0,
    max: 10,
    default: 1.225,
    synonyms: ["density of air", "ρ"],
    usual: { min: 0.7, max: 1.6 },
  }),
  aerodynamic_damping: flag({ about: "Adds the damping by the wind; needs drag_area.", default: false }),
  storms_per_year: number({ about: "Storms in a year.", quantity: "rate per year", above: 0, default: 1 }),
  life: number({
    about: "Service life.",
    quantity: "years",
    above: 0,
    default: 100,
    synonyms: ["design life", "service life"],
    usual: { max: 1000 },
  }),
};

export type BridgeEntries = ValuesOf<typeof entries>;

/** The example of Konishi, Shinozuka and Itagaki (1968), section 4, as rows of name, value and unit. */
export const FORTH_ROWS = [
  ["span", 3300, "ft"],
  ["deck_stiffness", 1.842e13, "lbf ft^2"],
  ["deck_mass", 8380, "lbf/ft"],
  ["cable_mass", 2520, "lbf/ft"],
  ["cable_tension", 4.934e7, "lbf"],
  ["hanger_min", 9, "ft"],
  ["hanger_max", 309, "ft"],
  ["deck_log_decrement", 0.05, "-"],
  ["cable_log_decrement", 0.05, "-"],
  ["deck_height", 200, "ft"],
  ["drag_ratio", 1 / 8.9, "-"],
  ["design_speed", 110, "mph"],
  ["design_return_period", 3450, "years"],
  ["frechet_shape", 9, "-"],
  ["surface_drag", 0.01, "-"],
  ["profile_exponent", 0.2, "-"],
  ["coherence_decay", 7, "-"],
  ["spectrum_length", 4000, "ft"],
  ["storm_growth", 5, "ft^2/s^3"],
  ["storm_shape", "triangular", "-"],
  ["terms", 5, "-"],
] satisfies Cells;

export const bridgeBlock = block({
  about: 'The suspension bridge and its site, or "forth" for the example of Konishi et al. (1968).',
  entries,
  sharedOptions: ["method", "speed", "seed", "effort", "count", "duration"],
  presets: { forth: FORTH_ROWS },
});

export function readBridge(given: BridgeEntries): Bridge {
  const { span, deck_stiffness, deck_mass, cable_mass, cable_tension, hanger_min, hanger_max, terms } = given;
  if (hanger_max < hanger_min) {
    throw new InputError(
      `hanger_max is ${showNumber(hanger_max)} m; it must be at least hanger_min, ${showNumber(hanger_min)} m.`,
    );
  }
  return {
    span,
    deckStiffness: deck_stiffness,
    deckMass: deck_mass,
    cableMass: cable_mass,
    cableTension: cable_tension,
    hangerMin: hanger_min,
    hangerMax: hanger_max,
    terms,
  };
}

/** ρcA. `purpose` names what needs it. */
export function readDrag(given: BridgeEntries, purpose: string): number {
  if (given.drag_area === undefined) {
    throw new InputError(`drag_area is missing; ${purpose} needs the deck's drag coefficient times its depth, in m.`);
  }
  return given.air_density * given.drag_area;
}

export function readExposure(given: BridgeEntries): Exposure {
  return {
    deckLogDecrement: given.deck_log_decrement,
    cableLogDecrement: given.cable_log_decrement,
    airDamping: given.aerodynamic_damping ? readDrag(given, "aerodynamic_damping") : 0,
    dragRatio: given.drag_ratio,
    deckHeight: given.deck_height,
    surfaceDrag: given.surface_drag,
    profileExponent: given.profile_exponent,
    coherenceDecay: given.coherence_decay,
    spectrumLength: given.spectrum_length,
  };
}

export function readClimate(given: BridgeEntries, call: Call): Climate {
  if (call.origin("gumbel_location") !== "default" || call.origin("gumbel_scale") !== "default") {
    const { gumbel_location: location, gumbel_scale: scale } = given;
    if (location !== undefined && scale !== undefined) return { kind: "gumbel", location, scale };
    const missing = location === undefined ? "gumbel_location" : "gumbel_scale";
    throw new InputError(`${missing} is missing; Gumbel storm peaks need both gumbel_location and gumbel_scale.`);
  }
  if (call.origin("design_return_period") === "default" && call.origin("frechet_shape") === "default") {
    throw new InputError(
      "The storm peaks are missing; give design_return_period and frechet_shape, or gumbel_location and gumbel_scale.",
    );
  }
  const { design_return_period: period, storms_per_year: rate } = given;
  if (period * rate <= 1) {
    throw new InputError(
      `design_return_period is ${showNumber(period)} years; it must be above 1/storms_per_year, ${showNumber(1 / rate)} years.`,
    );
  }
  call.note("The Fréchet storm peaks scale with design_speed. For a fixed site give gumbel_location and gumbel_scale.");
  return frechetThrough(given.design_speed, 1 / (rate * period), given.frechet_shape);
}
