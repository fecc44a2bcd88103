// Times one growth case at one size in a process of its own, so that the peak of memory is that case's.
import { toCells } from "../src/cells/cell";
import { timedCall, warmMedian } from "./built-add-in";
import { loadFamilies } from "./families";

const LEAST_ROUNDS = 4;
const MAX_CALLS = 4000;
const TIMING_MS = 3000;

const [index, size] = process.argv.slice(2).map(Number);
const growth = (await loadFamilies()).flatMap((family) => family.growth)[index];
const { name, usualSize, largeSize = 10 * usualSize } = growth;
let run = 0;

async function firstCall(): Promise<{ ms: number; megabytes: number }> {
  const cells = growth.arguments(size, run++).map(toCells);
  const withCells = process.resourceUsage().maxRSS;
  const { ms } = await timedCall(name, cells);
  return { ms, megabytes: (process.resourceUsage().maxRSS - withCells) / 1024 };
}

/** The mean time of so many calls, whose cells are all built before the clock starts. */
async function timeRound(calls: number): Promise<number> {
  const inputs = Array.from({ length: calls }, () => growth.arguments(size, run++).map(toCells));
  let total = 0;
  for (const cells of inputs) total += (await timedCall(name, cells)).ms;
  return total / calls;
}

const first = await firstCall();
// A round has as many cells at either size, and only one round's are held. A garbage collection visits all that is held,
// and comes once in so many rows: a median of single calls would leave it out at the usual size only.
const calls = Math.max(1, Math.round(Math.min(largeSize / size, TIMING_MS / first.ms)));
const times: number[] = [];
const deadline = performance.now() + TIMING_MS;
while (times.length < LEAST_ROUNDS || (run < MAX_CALLS && performance.now() < deadline))
  times.push(await timeRound(calls));
console.log(JSON.stringify({ ms: warmMedian(times), megabytes: first.megabytes }));
