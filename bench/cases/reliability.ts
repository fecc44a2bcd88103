import type { Cell, CellsLike } from "../../src/cells/cell";
import type { BenchCase, BenchFamily } from "../case";
import { argumentsOfRun, MARGIN, problemNamed } from "../reliability-problems";

const HEADER = ["name", "distribution", "mean", "sd"];
const nudged = (value: number, run: number): number => value * (1 + 1e-9 * run);

function problemCase(title: string, name: string, method: string, guideMs: number): BenchCase {
  const problem = problemNamed(name);
  return {
    title,
    name: "RELIABILITY",
    guideMs,
    arguments: (run) => [...argumentsOfRun(problem, run), "method", method],
  };
}

function monteCarlo(samples: number, run: number): CellsLike[] {
  return [...argumentsOfRun(MARGIN, run), "method", "monte carlo", "samples", samples];
}

/** A sum of lognormal variables that fails about four deviations above its mean. */
function sum(size: number, run: number, repeats = 1): CellsLike[] {
  const names = Array.from({ length: size }, (_, i) => `x${i + 1}`);
  const terms = Array.from({ length: repeats }, () => names.join(" + ")).join(" + ");
  const rows = names.map((name): Cell[] => [name, "lognormal", 1, nudged(0.1, run)]);
  return [`${size + 0.4 * Math.sqrt(size)} - (${terms})/${repeats}`, [HEADER, ...rows]];
}

const LOADS: CellsLike[] = [0.08, [380, 130, 190], [0.08, 0.25, 0.18]];
const SKEWED: CellsLike[] = [
  "resistance_distribution",
  "lognormal",
  "load_distribution",
  ["normal", "normal", "gumbel"],
];

const family: BenchFamily = {
  cases: [
    {
      title: "CABLE_BETA, three loads",
      name: "CABLE_BETA",
      guideMs: 0.1,
      arguments: (run) => [nudged(1200, run), ...LOADS],
    },
    {
      title: "CABLE_BETA, lognormal and Gumbel",
      name: "CABLE_BETA",
      guideMs: 0.1,
      arguments: (run) => [nudged(1200, run), ...LOADS, ...SKEWED],
    },
    { title: "CABLE_SAFETY_FACTOR", name: "CABLE_SAFETY_FACTOR", arguments: (run) => [nudged(4, run), ...LOADS] },
    problemCase("FORM, RP8", "RP8", "form", 0.29),
    problemCase("FORM, RP14", "RP14", "form", 0.17),
    { title: "Monte Carlo, 1e6 samples", name: "RELIABILITY", guideMs: 30, arguments: (run) => monteCarlo(1e6, run) },
    {
      title: "RELIABILITY auto, a truncated resistance",
      name: "RELIABILITY",
      arguments: (run) => [
        "R - S",
        [
          [...HEADER, "min"],
          ["R", "normal", nudged(100, run), 20, 70],
          ["S", "normal", 50, 8, null],
        ],
      ],
    },
    problemCase("RELIABILITY auto, RP63 (100 variables)", "RP63", "auto", 2000),
    problemCase("RELIABILITY auto, 1,000 ways to fail", "Parallel of 3 series of 10", "auto", 2000),
  ],
  growth: [
    { title: "Monte Carlo samples", name: "RELIABILITY", usualSize: 1e6, arguments: monteCarlo },
    {
      title: "FORM variables",
      name: "RELIABILITY",
      usualSize: 20,
      arguments: (size, run) => [...sum(size, run), "method", "form"],
    },
    { title: "RELIABILITY auto variables", name: "RELIABILITY", usualSize: 20, arguments: sum },
    {
      title: "Terms of a limit state",
      name: "RELIABILITY",
      usualSize: 100,
      arguments: (size, run) => [...sum(5, run, size / 5), "method", "form"],
    },
    {
      title: "Correlated variables",
      name: "RELIABILITY",
      usualSize: 10,
      arguments(size, run) {
        const matrix = Array.from({ length: size }, (_, i) =>
          Array.from({ length: size }, (_, j) => 0.3 ** Math.abs(i - j)),
        );
        return [...sum(size, run), "method", "form", "correlation", matrix];
      },
    },
    {
      title: "CABLE_BETA loads",
      name: "CABLE_BETA",
      usualSize: 5,
      arguments: (size, run) => [nudged(1200, run), 0.08, Array(size).fill(700 / size), Array(size).fill(0.2)],
    },
  ],
};

export default family;
