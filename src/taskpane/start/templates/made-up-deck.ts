import type { Cells } from "../../../cells/cell";
import type { vortexDamageFunction } from "../../../functions/deck/fatigue-damage";
import type { EntryRow } from "../declared-inputs";

/** A box girder that locks in between 14 and 23 m/s. */
export const RESPONSE: Cells = [
  ["speed (m/s)", "amplitude (m)", "rms (m)"],
  [0, 0, 0],
  [14, 0, 0.015],
  [17, 0.15, 0.022],
  [20, 0.18, 0.03],
  [23, 0, 0.04],
  [45, 0, 0.155],
];

export const WIND_ROSE: Cells = [
  ["direction", "share", "c (m/s)", "k"],
  ["N", 0.09, 5.2, 1.9],
  ["NE", 0.15, 5.5, 1.9],
  ["E", 0.08, 4.8, 2],
  ["SE", 0.07, 4.5, 2],
  ["S", 0.12, 5.8, 1.9],
  ["SW", 0.2, 6.5, 1.8],
  ["W", 0.16, 6.2, 1.9],
  ["NW", 0.1, 5.6, 1.9],
];

type DeckRows = readonly EntryRow<typeof vortexDamageFunction>[];

export const FATIGUE_ROWS = [
  ["natural_frequency", 0.8, "Hz"],
  ["stress_per_amplitude", 180, "MPa/m"],
  ["sn_curve", "EN 80"],
  ["life", 100, "years"],
] as const satisfies DeckRows;

/** The deck runs from north-west to south-east. */
export const ALIGNMENT_ROWS = [
  ["bearing", 135, "deg"],
  ["spread", 30, "deg"],
] as const satisfies DeckRows;
