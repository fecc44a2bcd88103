import { number } from "../../cells";
import type { NumberOptions } from "../../cells/number";
import { serviceLife } from "../fatigue/service-life";
import { snEntries } from "../fatigue/sn-entries";

// A deck and a member may share one block, so these two entries have the same names and limits in both.
export const naturalFrequency: NumberOptions = {
  about: "Natural frequency of the mode.",
  quantity: "frequency",
  above: 0,
  usual: { min: 0.02, max: 200 },
  synonyms: ["frequency", "eigenfrequency", "modal frequency", "f_n"],
};
export const airDensity: NumberOptions = {
  about: "Density of the air.",
  quantity: "density",
  above: 0,
  default: 1.225,
  usual: { min: 0.6, max: 1.7 },
  synonyms: ["density of air", "ρ_air"],
};

export const stressPerAmplitude: NumberOptions = {
  about: "Stress at the detail per metre of the mode's displacement.",
  quantity: "stress per length",
  usual: { max: 1e5 },
  synonyms: ["stress per displacement", "stress per unit displacement", "stress per unit amplitude"],
};

export const deckEntries = {
  natural_frequency: number(naturalFrequency),
  stress_per_amplitude: number({ ...stressPerAmplitude, above: 0 }),
  life: number(serviceLife),
  ...snEntries,
  dead_stress: number({
    about: "Stress from the dead load.",
    quantity: "stress",
    min: 0,
    usual: { max: 3000 },
    synonyms: ["dead load stress", "permanent stress"],
  }),
  strength: number({
    about: "Mean strength of the material.",
    quantity: "stress",
    above: 0,
    usual: { min: 2, max: 5000 },
    synonyms: ["mean strength"],
  }),
  strength_cov: number({
    about: "Coefficient of variation of the strength.",
    min: 0,
    max: 1,
    default: 0.1,
    usual: { min: 0.01, max: 0.5 },
    synonyms: ["cov of strength"],
  }),
  stress_per_load: number({
    about: "Stress per unit of static wind load.",
    quantity: "stress per load",
    min: 0,
    usual: { max: 1000 },
    synonyms: ["stress per unit load"],
  }),
  drag_area: number({
    about: "Drag coefficient times the deck's depth.",
    quantity: "length",
    above: 0,
    usual: { min: 0.01, max: 100 },
  }),
  air_density: number(airDensity),
  gust_factor: number({
    about: "Factor on the static wind load for gusts.",
    above: 0,
    default: 1.54,
    usual: { min: 0.9, max: 5 },
    synonyms: ["gust response factor"],
  }),
  static_cov: number({
    about: "Coefficient of variation of the static wind stress.",
    min: 0,
    max: 1,
    default: 0.15,
    usual: { min: 0.01 },
  }),
};
