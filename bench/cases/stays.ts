import type { CellsLike } from "../../src/cells/cell";
import { layoutPairs, typedBridge } from "../../test/support/stay-layouts";
import type { BenchFamily } from "../case";

const ASYMMETRIC = typedBridge("piers and inclined planes");

const nudged = (value: number, run: number): number => value * (1 + 1e-9 * run);

/** The cable-stayed bridge with about this many stays over the same lengths of deck and tower. */
function withStays(count: number): CellsLike {
  const inFan = Math.round(count / 8);
  return [
    ["main_stays", inFan],
    ["stay_spacing", 204 / (inFan - 1)],
    ["tower_stay_spacing", 34 / (inFan - 1)],
  ];
}

const family: BenchFamily = {
  cases: [
    {
      title: "Size, tension and analyse the 144-stay bridge",
      name: "STAY_FORCES",
      arguments: (run) => ["cable-stayed", "safety_factor", nudged(2.5, run)],
      guideMs: 300,
    },
    {
      title: "Analyse it, and scan all 144 single losses and 142 adjacent pairs",
      name: "STAY_CHECK",
      arguments: (run) => ["cable-stayed", nudged(2.5, run), "output", "losses"],
      guideMs: 3000,
    },
    {
      title: "Its worst single loss, with one stay corroded so that no symmetry is left",
      name: "STAY_CHECK",
      arguments: (run) => ["cable-stayed", nudged(2.5, run), "lost", "worst", "corrosion", 0.1, "corroded", "C3"],
      guideMs: 3000,
    },
    {
      title: "Its least safety factor with two stays lost",
      name: "STAY_SAFETY_FACTOR",
      arguments: (run) => ["cable-stayed", "lost", "C35, C36", "main_span", nudged(460, run)],
    },
    {
      title: "Scan the losses of an asymmetric bridge of 38 stays, given as tables",
      name: "STAY_CHECK",
      arguments: (run) => [ASYMMETRIC.block, nudged(2.2, run), ...layoutPairs(ASYMMETRIC), "output", "losses"],
    },
    {
      title: "Tension and bending stiffness of a clamped hanger, from five modes",
      name: "CABLE_TENSION",
      arguments: (run) => [
        [
          [1, 7.83],
          [2, 15.78],
          [3, 23.97],
          [5, 41.49],
          [6, 51.02],
        ],
        nudged(12, run),
        25,
        "ends",
        "clamped",
      ],
    },
  ],
  growth: [
    {
      title: "Stays in a bridge",
      name: "STAY_FORCES",
      usualSize: 144,
      largeSize: 400,
      arguments: (size, run) => ["cable-stayed", withStays(size), "safety_factor", nudged(2.5, run)],
    },
    {
      title: "Stays in a scan for the worst loss",
      name: "STAY_CHECK",
      usualSize: 144,
      largeSize: 400,
      arguments: (size, run) => ["cable-stayed", nudged(2.5, run), withStays(size), "lost", "worst"],
    },
    {
      title: "Rows of stay forces",
      name: "CABLE_ULTIMATE_DCR",
      usualSize: 1000,
      arguments: (size, run) => [
        [["DC", "DW", "LL"], ...Array.from({ length: size }, (_, row) => [900 + row, 400, 500])],
        nudged(5e4, run),
      ],
    },
    {
      title: "Stays that vibrate",
      name: "CABLE_VIBRATION",
      usualSize: 200,
      arguments: (size, run) => [
        Array.from({ length: size }, (_, row) => [100 + row / size, nudged(3e6, run), 48, 0.16, 30, 1.1e9, 7e5]),
      ],
    },
    {
      title: "Stress cycles of stays",
      name: "CABLE_FATIGUE_DCR",
      usualSize: 1000,
      arguments: (size, run) => [400, Array.from({ length: size }, (_, row) => 401 + row / size), nudged(270, run)],
    },
  ],
};

export default family;
