// On simulated records: how often PEAKS_SPEED's 90% limits hold the true 50-year speed, and how far rounding to whole
// m/s moves each function's result.
// npx tsx bench/studies/peaks.ts
import { type CellsLike, toCells } from "../../src/cells/cell";
import { Random } from "../../src/core/numerics/random";
import { evaluate } from "../../src/functions/evaluate";

const RECORDS = 1000;
const STORMS_A_YEAR = 5;
const THRESHOLD = 19.5;

/** The first number of a result; NaN for an error. */
function result(name: string, ...formula: CellsLike[]): number {
  const [[cell]] = evaluate(name, formula.map(toCells));
  return typeof cell === "number" ? cell : Number.NaN;
}

const printRow = (cells: readonly (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
const percent = (share: number): string => (100 * share).toFixed(1);

/** The speed that a storm exceeds with probability p. */
function stormSpeed(p: number, shape: number): number {
  return THRESHOLD + 2.3 * (shape === 0 ? -Math.log(p) : (p ** -shape - 1) / shape);
}

/** A Poisson number of storms: their Excel dates and their peaks. */
function storms(random: Random, years: number, shape: number): [number[], number[]] {
  const times: number[] = [];
  for (let year = 0; ; times.push(30_000 + 365 * year)) {
    year -= Math.log(random.uniform()) / STORMS_A_YEAR;
    if (year > years) return [times, times.map(() => stormSpeed(random.uniform(), shape))];
  }
}

function coverage(shape: number, years: number, isRounded: boolean): string {
  const random = new Random(3, years);
  const truth = stormSpeed(1 / (50 * STORMS_A_YEAR), shape);
  let [fitted, covered, above] = [0, 0, 0];
  for (let record = 0; record < RECORDS; record++) {
    const [times, peaks] = storms(random, years, shape);
    const formula = [times, isRounded ? peaks.map(Math.round) : peaks, THRESHOLD, 50, "years", years, "separation", 0];
    const [lower, upper] = ["lower", "upper"].map((side) => result("PEAKS_SPEED", ...formula, "output", side));
    if (Number.isNaN(lower + upper)) continue;
    fitted++;
    if (truth > upper) above++;
    else if (truth >= lower) covered++;
  }
  const unfitted = fitted < RECORDS ? `; no fit ${percent(1 - fitted / RECORDS)}` : "";
  return `${percent(covered / fitted)} (${percent(above / fitted)})${unfitted}`;
}

printRow(["True shape", "Speeds", "5 years", "10 years", "30 years"]);
for (const shape of [-0.2, 0, 0.2]) {
  for (const isRounded of [false, true]) {
    const cells = [5, 10, 30].map((years) => coverage(shape, years, isRounded));
    printRow([shape, isRounded ? "whole m/s" : "unrounded", ...cells]);
  }
}

type Round = (speed: number) => number;
type Trial = (random: Random, round: Round) => number;

/** Two years of hourly Weibull speeds with c = 8 m/s and k = 2: the length of a vector whose parts drift at random. */
function hourly(random: Random, round: Round): number[] {
  let parts = [random.normal(), random.normal()];
  return Array.from({ length: 17_520 }, () => {
    parts = parts.map((part) => 0.98 * part + Math.sqrt(1 - 0.98 ** 2) * random.normal());
    return round((8 * Math.hypot(...parts)) / Math.SQRT2);
  });
}

function fromMaxima(...options: string[]): Trial {
  return (random, round) => {
    const maxima = Array.from({ length: 30 }, () => round(25 - 2.3 * Math.log(-Math.log(random.uniform()))));
    return result("RETURN_SPEED", maxima, 50, ...options);
  };
}

function fromParent(method: string): Trial {
  return (random, round) => {
    const [[c, k]] = evaluate("WEIBULL_FIT", [hourly(random, round), "method", method].map(toCells));
    return result("PARENT_SPEED", c, k, 50);
  };
}

const TRIALS: readonly (readonly [title: string, records: number, trial: Trial])[] = [
  [
    "`PEAKS_SPEED`, 15 years",
    RECORDS,
    (random, round) => {
      const [times, peaks] = storms(random, 15, 0);
      return result("PEAKS_SPEED", times, peaks.map(round), THRESHOLD, 50, "years", 15);
    },
  ],
  ["`RETURN_SPEED`, Gumbel, 30 maxima", RECORDS, fromMaxima()],
  ["`RETURN_SPEED`, GEV, 30 maxima", RECORDS, fromMaxima("distribution", "gev")],
  ["`PARENT_SPEED` from `WEIBULL_FIT`", 30, fromParent("mle")],
  ["the same with the tail fit", 30, fromParent("tail")],
  [
    "`CYCLING_RATE`",
    30,
    (random, round) => {
      const speeds = hourly(random, round);
      return result(
        "CYCLING_RATE",
        Array.from(speeds.keys(), (hour) => 30_000 + hour / 24),
        speeds,
      );
    },
  ],
];

console.log();
printRow(["Result", "Mean change (%)", "Standard deviation (%)"]);
for (const [title, records, trial] of TRIALS) {
  const changes = Array.from({ length: records }, (_, stream) => {
    return trial(new Random(4, stream), Math.round) / trial(new Random(4, stream), (speed) => speed) - 1;
  }).filter(Number.isFinite);
  const mean = changes.reduce((a, b) => a + b) / changes.length;
  const variance = changes.reduce((sum, change) => sum + (change - mean) ** 2, 0) / (changes.length - 1);
  printRow([title, percent(mean), percent(Math.sqrt(variance))]);
}
