import { Random } from "../../src/core/numerics/random";
import type { BenchFamily } from "../case";

/** White noise, the worst case: two points in three are reversals. A logger rounds it to `steps` per unit. */
export function noise(size: number, run: number, steps?: number): number[] {
  const random = new Random(run);
  return Array.from({ length: size }, () =>
    steps ? Math.round(30 * random.normal() * steps) / steps : 30 * random.normal(),
  );
}

function rows(size: number, run: number): number[][] {
  return Array.from({ length: size }, (_, i) => [(100 * (i + 1)) / size, (1 + run * 1e-9) / (i + 1)]);
}

const family: BenchFamily = {
  cases: [
    {
      title: "RAINFLOW, 1e6 points logged to 0.01",
      name: "RAINFLOW",
      arguments: (run) => [noise(1e6, run, 100)],
    },
    {
      title: "RAINFLOW, 1e6 points, no two ranges equal",
      name: "RAINFLOW",
      arguments: (run) => [noise(1e6, run)],
    },
    { title: "PF_FATIGUE, one age", name: "PF_FATIGUE", arguments: (run) => [0.4 + run * 1e-9, 50] },
  ],
  growth: [
    {
      title: "PF_FATIGUE, ages",
      name: "PF_FATIGUE",
      usualSize: 1000,
      arguments: (size, run) => [0.4 + run * 1e-9, rows(size, run).map(([age]) => age)],
    },
    { title: "RAINFLOW, points", name: "RAINFLOW", usualSize: 1e5, arguments: (size, run) => [noise(size, run)] },
    {
      title: "SN_CYCLES, ranges",
      name: "SN_CYCLES",
      usualSize: 1000,
      arguments: (size, run) => [rows(size, run).map(([, x]) => 50 + x), "EN 71"],
    },
    {
      title: "MINER_DAMAGE, rows",
      name: "MINER_DAMAGE",
      usualSize: 3e4,
      arguments: (size, run) => [rows(size, run), "EN 71"],
    },
    {
      title: "SPECTRAL_DAMAGE, rows",
      name: "SPECTRAL_DAMAGE",
      usualSize: 4000,
      arguments: (size, run) => [rows(size, run), "EN 71", 3600],
    },
  ],
};
export default family;
