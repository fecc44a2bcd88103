// How often RETURN_SPEED's 90% limits hold the true 50-year speed, on simulated records.
// npx tsx bench/studies/coverage.ts [METHOD…]
import { isCellError, toCells } from "../../src/cells/cell";
import { Random } from "../../src/core/numerics/random";
import { FIT_METHODS } from "../../src/core/probability/gumbel-fit";
import { evaluate } from "../../src/functions/evaluate";
import { createSharedCache } from "../../src/runtime/shared-cache";

const YEARS = [10, 20, 50];
const METHODS = process.argv.length > 2 ? process.argv.slice(2) : FIT_METHODS;
const RETURN_PERIOD = 50;
const services = { cache: createSharedCache() };

interface Truth {
  readonly title: string;
  /** The distribution that is fitted. */
  readonly distribution: string;
  quantile(p: number): number;
}

function gev(shape: number): Truth["quantile"] {
  return (p) => 25 + 3 * (shape === 0 ? -Math.log(-Math.log(p)) : ((-Math.log(p)) ** -shape - 1) / shape);
}

const TRUTHS: readonly Truth[] = [
  { title: "Gumbel", distribution: "gumbel", quantile: gev(0) },
  { title: "Fréchet, shape 9", distribution: "frechet", quantile: (p) => 25 * (-Math.log(p)) ** (-1 / 9) },
  ...[-0.2, 0, 0.2].map((shape) => ({ title: `GEV, shape ${shape}`, distribution: "gev", quantile: gev(shape) })),
  { title: "GEV, shape 0.2", distribution: "gumbel", quantile: gev(0.2) },
];

/** For each method: the share of fitted records covered, (the share with the truth above), and the share not fitted. */
function measure({ distribution, quantile }: Truth, years: number, stream: number): string[] {
  const random = new Random(2, stream);
  const records = distribution === "gev" ? 1000 : 5000;
  const truth = quantile(1 - 1 / RETURN_PERIOD);
  const tallies = METHODS.map((method) => ({ method, fitted: 0, covered: 0, above: 0 }));
  for (let record = 0; record < records; record++) {
    const maxima = Array.from({ length: years }, () => quantile(random.uniform()));
    for (const tally of tallies) {
      const [lower, upper] = ["lower", "upper"].map((output) => {
        const formula = [maxima, RETURN_PERIOD, "distribution", distribution, "method", tally.method, "output", output];
        return evaluate("RETURN_SPEED", formula.map(toCells), services)[0][0];
      });
      if (isCellError(lower) || isCellError(upper)) continue;
      tally.fitted++;
      if (truth > Number(upper)) tally.above++;
      else if (truth >= Number(lower)) tally.covered++;
    }
  }
  const percent = (share: number): string => (100 * share).toFixed(1);
  return tallies.map(({ fitted, covered, above }) => {
    const unfitted = fitted < records ? `; no fit ${percent(1 - fitted / records)}` : "";
    return `${percent(covered / fitted)} (${percent(above / fitted)})${unfitted}`;
  });
}

const printRow = (cells: readonly string[]): void => console.log(`| ${cells.join(" | ")} |`);

const header = ["True distribution", "Fitted", "Method", ...YEARS.map((years) => `${years} years`)];
printRow(header);
printRow(header.map(() => "---"));
for (const [at, truth] of TRUTHS.entries()) {
  const columns = YEARS.map((years, column) => measure(truth, years, at * YEARS.length + column));
  for (const [row, method] of METHODS.entries()) {
    printRow([truth.title, truth.distribution, method, ...columns.map((cells) => cells[row])]);
  }
}
