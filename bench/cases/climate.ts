import { COMPASS_POINTS } from "../../src/core/compass";
import { Random } from "../../src/core/numerics/random";
import type { BenchFamily, GrowthCase } from "../case";

const HOURLY_15_YEARS = 130_000;
/** Ten times this is 30 years of 10-minute readings. */
const USUAL_ROWS = 160_000;
const JANUARY_1990 = 32_874;

function draws(count: number, stream: number, shape: (uniform: number, at: number) => number): number[] {
  const random = new Random(1, stream);
  return Array.from({ length: count }, (_, at) => shape(random.uniform(), at));
}

const nudge = (run: number): number => 1 + 1e-9 * run;
/** Unrounded, which is the harder case. */
const speeds = (count: number, run: number): number[] =>
  draws(count, 0, (u) => 8 * nudge(run) * Math.sqrt(-Math.log(u)));
const maxima = (count: number, run: number): number[] =>
  draws(count, 1, (u) => 25 * nudge(run) - 3 * Math.log(-Math.log(u)));
const directions = (count: number): number[] => draws(count, 2, (u) => 10 * Math.floor(36 * u));
const times = (count: number): number[] => Array.from({ length: count }, (_, at) => JANUARY_1990 + at / 144);

function sectors(labels: readonly (string | number)[], run: number): (string | number)[][] {
  return [["direction", "share", "c", "k"], ...labels.map((label) => [label, 1 / labels.length, 8 * nudge(run), 2])];
}

function recordGrowth(name: string, detail: string, build: GrowthCase["arguments"]): GrowthCase {
  return { title: `${name}, rows${detail}`, name, usualSize: USUAL_ROWS, arguments: build };
}

function maximaGrowth(detail: string, ...options: string[]): GrowthCase {
  return {
    title: `RETURN_SPEED, maxima, ${detail}`,
    name: "RETURN_SPEED",
    usualSize: 50,
    arguments: (size, run) => [maxima(size, run), 50, ...options, "seed", run],
  };
}

const family: BenchFamily = {
  cases: [
    {
      title: "TYPHOON_FACTOR, 30 maxima",
      name: "TYPHOON_FACTOR",
      arguments: (run) => [maxima(30, run), 8, 2, 100],
      guideMs: 0.1,
    },
    {
      title: "Weibull fit, 130,000 speeds",
      name: "WEIBULL_FIT",
      arguments: (run) => [speeds(HOURLY_15_YEARS, run)],
      guideMs: 7.6,
    },
    {
      title: "GEV fit, 50 maxima",
      name: "RETURN_SPEED",
      arguments: (run) => [maxima(50, run), 50, "distribution", "gev"],
      guideMs: 0.26,
    },
    {
      title: "Gumbel confidence limit, 50 maxima, nothing cached",
      name: "RETURN_SPEED",
      arguments: (run) => [maxima(50, run), 50, "output", "upper", "seed", run],
    },
    {
      title: "GEV confidence limit, 50 maxima",
      name: "RETURN_SPEED",
      arguments: (run) => [maxima(50, run), 50, "distribution", "gev", "output", "upper"],
    },
    {
      title: "PEAKS_SPEED, 130,000 rounded speeds",
      name: "PEAKS_SPEED",
      arguments: (run) => [times(HOURLY_15_YEARS), speeds(HOURLY_15_YEARS, 0).map(Math.round), 21 + nudge(run), 50],
    },
    {
      title: "PEAKS_SPEED confidence limit, 100 storms",
      name: "PEAKS_SPEED",
      arguments: (run) => [times(100), maxima(100, run), 24, 50, "separation", 0, "years", 20, "output", "upper"],
    },
    {
      title: "DESIGN_WIND, 16 sectors",
      name: "DESIGN_WIND",
      arguments: (run) => [sectors(COMPASS_POINTS, run), 1.4, 50],
    },
  ],
  growth: [
    recordGrowth("WEIBULL_FIT", "", (size, run) => [speeds(size, run)]),
    recordGrowth("WEIBULL_FIT", ", tail", (size, run) => [speeds(size, run), "method", "tail"]),
    recordGrowth("WIND_SECTORS", "", (size, run) => [speeds(size, run), directions(size)]),
    recordGrowth("ANNUAL_MAXIMA", "", (size, run) => [times(size), speeds(size, run)]),
    recordGrowth("ANNUAL_MAXIMA", ", newest first", (size, run) => [times(size).reverse(), speeds(size, run)]),
    recordGrowth("PEAKS_SPEED", "", (size, run) => [times(size), speeds(size, run), 23, 50]),
    recordGrowth("CYCLING_RATE", "", (size, run) => [times(size), speeds(size, run)]),
    maximaGrowth("GEV", "distribution", "gev"),
    maximaGrowth("Gumbel limit", "output", "upper"),
    maximaGrowth("GEV limit", "distribution", "gev", "output", "upper"),
    {
      title: "WIND_SECTORS, sectors",
      name: "WIND_SECTORS",
      usualSize: 36,
      arguments: (size, run) => [speeds(HOURLY_15_YEARS, run), directions(HOURLY_15_YEARS), "sectors", size],
    },
    {
      title: "DESIGN_WIND, sectors",
      name: "DESIGN_WIND",
      usualSize: 36,
      arguments: (size, run) => [sectors([...Array(size).keys()], run), 1.4, 50],
    },
  ],
};

export default family;
