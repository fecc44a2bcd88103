import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { type Cells, type CellsLike, toCells } from "../src/cells/cell";

type Body = (...values: unknown[]) => Promise<unknown[][]>;

class ExcelError extends Error {
  constructor(code: string, message: string) {
    super(`${code} ${message}`);
  }
}

const bodies = new Map<string, Body>();
Object.assign(globalThis, { CustomFunctions: { associate: bodies.set.bind(bodies), Error: ExcelError } });
runInThisContext(readFileSync("dist/functions.js", "utf8"), { filename: "dist/functions.js" });

/** Calls dist/functions.js as Excel would, on this thread. An error in any cell is thrown: it would time nothing. */
export async function timedCall(name: string, args: readonly Cells[]): Promise<{ ms: number; result: unknown[][] }> {
  const body = bodies.get(name);
  if (!body) throw new Error(`${name} is not in the build`);
  const start = performance.now();
  const result = await body(...args, {});
  const ms = performance.now() - start;
  for (const row of result) for (const cell of row) if (cell instanceof Error) throw cell;
  return { ms, result };
}

export interface Timing {
  /** The median, after the warm-up runs. */
  readonly ms: number;
  /** The first run's result, flattened. */
  readonly answer: unknown[];
}

const MAX_RUNS = 4000;
/** Numbers the runs of all formulas, so that none is answered from what an earlier one cached. */
let lastRun = 0;

/** The first third of the runs is the warm-up. */
export function warmMedian(times: readonly number[]): number {
  const warm = times.slice(Math.floor(times.length / 3)).sort((a, b) => a - b);
  return warm[Math.floor(warm.length / 2)];
}

/** Runs a formula for about `budgetMs`, at least three times. */
export async function timeFormula(
  name: string,
  argumentsOf: (run: number) => readonly CellsLike[],
  budgetMs = 1500,
): Promise<Timing> {
  const times: number[] = [];
  let answer: unknown[] = [];
  const deadline = performance.now() + budgetMs;
  while (times.length < 3 || (times.length < MAX_RUNS && performance.now() < deadline)) {
    const { ms, result } = await timedCall(name, argumentsOf(times.length === 0 ? 0 : ++lastRun).map(toCells));
    if (times.length === 0) answer = result.flat();
    times.push(ms);
  }
  return { ms: warmMedian(times), answer };
}
