/** The columns of the tables that the STAY_ functions spill. A table that does not read one skips it without a warning. */
export const SPILLED_COLUMNS = [
  ...["deck x", "deck y", "deck z", "tower x", "tower y", "tower", "plane", "anchored in", "height", "distance"],
  ...["length", "inclination", "area", "mass", "diameter", "equivalent modulus", "pretension", "resistance", "state"],
  ...["DC", "DW", "PS", "PI", "LL", "IM", "CLDF", "min stress", "max stress", "stress range"],
  ...["dead stress ratio", "full stress ratio", "fatigue dcr", "ultimate dcr"],
  ...["axial stiffness", "bending stiffness", "damping ratio", "damper distance"],
];
