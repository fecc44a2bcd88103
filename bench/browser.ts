// Times the shipped page in Chromium, through the real office.js over the stand-in host.
import type { Page } from "playwright-core";
import { isCellError } from "../src/cells/cell";
import type { Call } from "../test/host/custom-functions";
import { openExcel } from "../test/host/excel";
import { openBrowser } from "../test/support/browser";
import { argumentsOfRun, MARGIN } from "./reliability-problems";
import { printHeader, printRow, showRatio, showTime } from "./report";

declare global {
  var probe: { longTasks: PerformanceEntry[]; readyMs?: number; firstAnswerMs?: number };
}

/** Records the main thread's long tasks, and calls PF_STORM as soon as office.js says that it is ready. */
const PROBE = `
  globalThis.probe = { longTasks: [] };
  new PerformanceObserver((list) => probe.longTasks.push(...list.getEntries())).observe({ type: "longtask" });
  excelBridge.ready.then(async () => {
    probe.readyMs = performance.now();
    await excelBridge.invoke(1e9, JSON.stringify([["PF_STORM", [[["forth"]], [[2]]], 0]]));
    probe.firstAnswerMs = performance.now();
  });`;

/** Between the host's marks, which leave out the host's own work on 40,000 calls at once. Tasks under 50 ms go unseen. */
function longestTaskMs(): number {
  const [start, end] = ["calls sent", "calls answered"].map(
    (name) => performance.getEntriesByName(name).at(-1)?.startTime ?? 0,
  );
  const during = probe.longTasks.filter(({ startTime, duration }) => startTime > start && startTime + duration < end);
  return Math.max(0, ...during.map(({ duration }) => duration));
}

const median = (values: readonly number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

const MAXIMA = [23, 23, 28, 23, 25, 26, 24, 27, 22, 25];
const RESPONSE = [
  [16, 0],
  [21, 0.2],
  [26, 0],
];
const DECK = [
  ["natural_frequency", 0.76],
  ["sn_curve", "EN 71"],
];

/** Call number `index`; no two are the same. */
function mixedCall(index: number): Call {
  const x = 1 + index * 1e-6;
  const calls: Call[] = [
    ["PF_STORM", "forth", 1.5 * x],
    ["CABLE_BETA", 1200 * x, 0.08, [380, 130, 190], [0.08, 0.25, 0.18]],
    ["TYPHOON_FACTOR", MAXIMA, 8.27, 2.06, 50 * x],
    ["VORTEX_DAMAGE", RESPONSE, [["SW", 0.2, 6.5, 1.8]], DECK, "stress_per_amplitude", 200 * x],
  ];
  return calls[index % calls.length];
}

const browser = await openBrowser();

async function open(cores?: number): Promise<{ page: Page; time(calls: readonly Call[]): Promise<number> }> {
  const coresScript = cores ? `Object.defineProperty(navigator, "hardwareConcurrency", { value: ${cores} });` : "";
  const { page, excel } = await openExcel(browser, { prepare: (fresh) => fresh.addInitScript(PROBE + coresScript) });
  await page.waitForFunction(() => probe.firstAnswerMs);
  const time = async (calls: readonly Call[]): Promise<number> => {
    const { results, milliseconds } = await excel.functions.invokeAll(calls);
    const error = results.flat(2).find(isCellError);
    if (error) throw new Error(error.message);
    return milliseconds;
  };
  return { page, time };
}

async function firstAnswer(): Promise<void> {
  const loads: number[][] = [];
  for (let load = 0; load < 7; load++) {
    const { page } = await open();
    loads.push(await page.evaluate(() => [probe.readyMs as number, probe.firstAnswerMs as number]));
    await page.close();
  }
  printRow("Loading the page and office.js, in a fresh profile", showTime(median(loads.map(([ready]) => ready))));
  printRow("The first PF_STORM after that", showTime(median(loads.map(([ready, answered]) => answered - ready))));
}

async function manyCalls(): Promise<void> {
  const { page, time } = await open();
  const column = Array.from({ length: 10_000 }, (_, row): Call => ["PF_STORM", "forth", 1 + row / 5000]);
  printRow("10,000 filled-down PF_STORM calls", showTime(await time(column)));

  const devTools = await page.context().newCDPSession(page);
  const rounds: { ms: number; longest: number; megabytes: number }[] = [];
  for (let round = 0; round < 10; round++) {
    const calls = Array.from({ length: 40_000 }, (_, row) => mixedCall(40_000 * round + row));
    const ms = await time(calls);
    const longest = await page.evaluate(longestTaskMs);
    await devTools.send("HeapProfiler.collectGarbage");
    rounds.push({ ms, longest, megabytes: (await devTools.send("Runtime.getHeapUsage")).usedSize / 1e6 });
  }
  printRow("40,000 mixed calls", showTime(rounds[0].ms));
  printRow(
    "Longest main-thread task meanwhile, office.js's included",
    rounds[0].longest ? showTime(rounds[0].longest) : "under 50 ms",
  );
  printRow(
    "Page's heap after each of ten such rounds (MB)",
    rounds.map(({ megabytes }) => Math.round(megabytes)).join(", "),
  );
  await page.close();
}

/** Timed at the engine, because office.js holds every result back for 50 to 500 ms. */
async function monteCarloMs(workers: number, samples: number): Promise<number> {
  const { page } = await open(workers);
  const times: number[] = [];
  for (let run = 0; run < 10 + 6e7 / samples; run++) {
    const args = [...argumentsOfRun(MARGIN, run), "method", "monte carlo", "samples", samples];
    times.push(
      await page.evaluate(async (json) => {
        const cells = (JSON.parse(json) as unknown[]).map((value) => (Array.isArray(value) ? value : [[value]]));
        const start = performance.now();
        await spanwiseEngine.evaluate("RELIABILITY", cells);
        return performance.now() - start;
      }, JSON.stringify(args)),
    );
  }
  await page.close();
  return median(times.slice(times.length / 3));
}

/** Milliseconds for 1,000 different bridges, timed at the engine: as one table of cases, or as a call each. */
function thousandBridgesMs(page: Page, asTable: boolean, run: number): Promise<number> {
  const rows = Array.from({ length: 1000 }, (_, row) => [800 + row / 2 + run / 32, 0.03 + row / 50_000]);
  const header = ["span", "deck_log_decrement"];
  const tails = asTable ? [[[header, ...rows]]] : rows.map((row) => [[header], [row]]);
  return page.evaluate(async (json) => {
    const calls = JSON.parse(json) as number[][][][];
    const start = performance.now();
    await Promise.all(calls.map((tail) => spanwiseEngine.evaluate("PF_STORM", [[["forth"]], [[2]], ...tail])));
    return performance.now() - start;
  }, JSON.stringify(tails));
}

/** One worker and two take turns, so that a change in the machine's speed meets both. */
async function parameterTable(): Promise<void> {
  const pages = [(await open(1)).page, (await open(2)).page];
  for (const asTable of [true, false]) {
    const times: number[][] = [[], []];
    for (let run = 0; run < 7; run++)
      for (const [at, page] of pages.entries())
        times[at].push(await thousandBridgesMs(page, asTable, 2 * run + Number(asTable)));
    const [one, two] = times.map((all) => median(all.slice(2)));
    const work = asTable ? "A table of 1,000 different bridges" : "The same bridges as 1,000 calls";
    printRow(`${work}, on one worker and on two`, `${showTime(one)}, ${showTime(two)}: ${showRatio(one / two)}`);
  }
  for (const page of pages) await page.close();
}

try {
  printHeader("In Chromium, through office.js", "Work", "Result");
  await firstAnswer();
  await manyCalls();
  await parameterTable();
  for (const samples of [1e6, 1e7]) {
    const [one, two] = [await monteCarloMs(1, samples), await monteCarloMs(2, samples)];
    const result = `${showTime(one)}, ${showTime(two)}: ${showRatio(one / two)}`;
    printRow(`Monte Carlo, ${samples.toExponential().replace("+", "")} samples, on one worker and on two`, result);
  }
} finally {
  await browser.close();
}
