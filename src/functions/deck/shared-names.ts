// The names that a deck's block may hold besides an S-N curve. The same block serves wherever a curve is asked for.

export const DECK_ENTRY_NAMES = [
  "natural_frequency",
  "stress_per_amplitude",
  "life",
  "dead_stress",
  "strength",
  "strength_cov",
  "stress_per_load",
  "drag_area",
  "air_density",
  "gust_factor",
  "static_cov",
];

export const DECK_OPTION_NAMES = [
  "stress_measure",
  "directions",
  "modes",
  "wind_height",
  "deck_height",
  "profile_exponent",
  "speed_factor",
  "bin_width",
  "extend",
  "method",
  "cycles_per_period",
];
