// A made-up concrete bridge with one tower, a central plane of stays and a pier in its back span.
import type { Cells } from "../../../cells/cell";
import type { stayCheck } from "../../../functions/stays/stay-check";
import type { EntryRow } from "../declared-inputs";

export const SINGLE_TOWER_ENTRIES: readonly EntryRow<typeof stayCheck>[] = [
  ["planes", 1],
  ["deck_area", 9],
  ["deck_torsion", 18],
  ["deck_inertia", 7],
  ["deck_lateral_inertia", 160],
  ["pylon_area", 8],
  ["pylon_torsion", 10],
  ["pylon_inertia", 14],
  ["pylon_lateral_inertia", 6],
  ["deck_modulus", 36, "GPa"],
  ["tower_unit_weight", 25, "kN/m^3"],
  ["strand_area", 150, "mm^2"],
  ["stay_strength", 1860],
  ["stay_yield", 1640],
  ["resistance_factor", 0.8],
  ["basic_range", 160],
  ["deck_weight", 235, "kN/m"],
  ["surfacing_weight", 45, "kN/m"],
  ["lane_load", 45, "kN/m"],
  ["patch_load", 100, "kN/m"],
  ["impact", 0.1],
  ["fatigue_load", 480, "kN"],
];

export const SINGLE_TOWER_SUPPORTS: Cells = [
  ["support", "type", "x (m)", "deck level (m)", "connection", "height (m)", "depth (m)"],
  ["A1", "abutment", 0, 12, "sliding", null, null],
  ["P1", "pier", 36, 12.36, "sliding", null, null],
  ["T1", "tower", 80, 12.8, "fixed", 64, 12],
  ["A2", "abutment", 220, 14.2, "sliding", null, null],
];

export const SINGLE_TOWER_SCHEDULE: Cells = [
  [
    "stay",
    "deck x (m)",
    "height (m)",
    "strands",
    "pretension (kN)",
    "diameter (mm)",
    "damping ratio",
    "damper distance (m)",
  ],
  ["B1", 64, 41, 37, 3680, 180, 0.0015, 1.5],
  ["B2", 55.5, 44, 55, 4880, 200, 0.0015, 1.5],
  ["B3", 47, 47, 73, 7160, 250, 0.0015, 1.5],
  ["B4", 38.5, 50, 91, 9590, 280, 0.0015, 2],
  ["B5", 30, 53, 91, 9310, 280, 0.0015, 2],
  ["B6", 21.5, 56, 85, 7650, 250, 0.0015, 2.5],
  ["B7", 13, 59, 85, 7980, 250, 0.0015, 2.5],
  ["B8", 4.5, 62, 109, 11770, 280, 0.0015, 2.5],
  ["M1", 96, 41, 43, 4710, 200, 0.0015, 1.5],
  ["M2", 111, 44, 55, 5100, 200, 0.0015, 1.5],
  ["M3", 126, 47, 61, 5790, 225, 0.0015, 2],
  ["M4", 141, 50, 73, 6610, 250, 0.0015, 2],
  ["M5", 156, 53, 85, 7640, 250, 0.0015, 2.5],
  ["M6", 171, 56, 91, 8990, 280, 0.0015, 3],
  ["M7", 186, 59, 91, 9730, 280, 0.0015, 3.5],
  ["M8", 201, 62, 55, 5600, 200, 0.0015, 3.5],
];
