// Step 1.1a of the benchmark of IABSE Task Group 3.1: a section of the Storebælt bridge, as a flat plate.

export const EXAMPLE_MODES = [
  ["mode", "natural_frequency", "damping_ratio", "motion", "half_waves"],
  [1, 0.1, 0.003, "vertical", 0],
  [2, 0.278, 0.003, "torsion", 0],
];

export const EXAMPLE_SECTION = [
  ["width", 31],
  ["span", 1],
  ["mass", 22_740],
  ["mass_moment", 2.47e6],
  ["air_density", 1.22],
];

export const EXAMPLE_GUSTS = [
  ["drag_coefficient", 0],
  ["lift_slope", 6.283],
  ["moment_slope", 1.571],
  ["intensity_u", 0],
  ["intensity_w", 0.05],
  ["length_w", 20],
  ["decay_w", 0],
  ["admittance", "davenport squared"],
];
