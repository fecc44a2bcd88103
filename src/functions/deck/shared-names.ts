// One block may describe a deck, its S-N curve and a member in vortex shedding. A function reads its own names, and
// skips those listed here. Names are listed, not imported, because the three blocks would import each other.

const CURVE_ENTRIES = [
  "sn_curve",
  "sn_stress",
  "sn_slope",
  "sn_cycles",
  "sn_knee_cycles",
  "sn_slope2",
  "sn_cutoff",
  "gamma_ff",
  "gamma_mf",
];

const DECK_ENTRIES = [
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

/** Options of every deck function. They say where the deck stands in the wind, and so belong in its block. */
const SITE_OPTIONS = [
  "directions",
  "bearing",
  "spread",
  "sector_width",
  "wind_height",
  "deck_height",
  "profile_exponent",
  "speed_factor",
];

const MEMBER_ENTRIES = [
  "depth",
  "length",
  "natural_frequency",
  "mass",
  "support",
  "log_decrement",
  "damping_ratio",
  "air_density",
  "section",
  "strouhal",
  "lateral_coefficient",
  "mode_factor",
  "design_speed",
  "approach",
  "bandwidth",
];

const DECK_OPTIONS = ["stress_measure", "modes", "bin_width", "extend", "method", "cycles_per_period"];
const CYCLE_OPTIONS = ["repeats", "modulus", "mean_stress", "tensile_strength", "bins"];

const SHARED = {
  deck: { sharedEntries: MEMBER_ENTRIES, sharedOptions: [...DECK_OPTIONS, ...CYCLE_OPTIONS] },
  member: {
    sharedEntries: [...DECK_ENTRIES, ...CURVE_ENTRIES, ...SITE_OPTIONS],
    sharedOptions: [...DECK_OPTIONS, ...CYCLE_OPTIONS],
  },
  curve: {
    sharedEntries: [...DECK_ENTRIES, ...MEMBER_ENTRIES],
    sharedOptions: [...SITE_OPTIONS, ...DECK_OPTIONS, ...CYCLE_OPTIONS],
  },
};

/** What a block of this kind may hold for other functions. */
export function sharedNames(kind: keyof typeof SHARED): (typeof SHARED)[typeof kind] {
  return SHARED[kind];
}
