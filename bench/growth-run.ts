// Times one growth case at one size in a process of its own, so that the peak of memory is that case's.
import { type Cells, toCells } from "../src/cells/cell";
import { timedCall, warmMedian } from "./built-add-in";
import { loadFamilies } from "./families";

const LEAST_RUNS = 4;
const MAX_RUNS = 2000;
const TIMING_MS = 3000;
const BUILDING_MS = 500;

const [index, size] = process.argv.slice(2).map(Number);
const growth = (await loadFamilies()).flatMap((family) => family.growth)[index];
const args = growth.arguments(size, 0).map(toCells);
const withCells = process.resourceUsage().maxRSS;
const first = await timedCall(growth.name, args);
const megabytes = (process.resourceUsage().maxRSS - withCells) / 1024;

// Every run's cells are built before the clock starts, so that collecting an earlier run's cells is not timed.
const runs: Cells[][] = [];
const wanted = Math.min(MAX_RUNS, TIMING_MS / first.ms);
for (
  const end = performance.now() + BUILDING_MS;
  runs.length < LEAST_RUNS || (runs.length < wanted && performance.now() < end);
)
  runs.push(growth.arguments(size, runs.length + 1).map(toCells));
const times: number[] = [];
for (const cells of runs) times.push((await timedCall(growth.name, cells)).ms);
console.log(JSON.stringify({ ms: warmMedian(times), megabytes }));
