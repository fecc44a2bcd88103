// Times the preview in Chromium. `tsx bench/preview.ts dist OTHER/dist` times several builds in turn, in one run.
import type { Page } from "playwright-core";
import { openBrowser } from "../test/support/browser";
import { printHeader, printRow, showTime } from "./report";

declare global {
  var previewProbe: { drawnMs?: number; longestTaskMs: number };
}

const RUNS = 5;
/** Fourteen years of hourly readings. */
const RECORD_ROWS = 126_000;

/** Notes when the opening sheet's β, 4.93, is first drawn, and the longest task of the main thread. */
const PROBE = `
  globalThis.previewProbe = { longestTaskMs: 0 };
  new PerformanceObserver((list) => {
    previewProbe.longestTaskMs = Math.max(previewProbe.longestTaskMs, ...list.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    if (text === "4.93") previewProbe.drawnMs ??= performance.now();
    fillText.call(this, text, ...place);
  };`;

const WRITE_RECORD = `(async () => {
  const { workbook, calculation, keeper } = spanwisePreview;
  const rows = Array.from({ length: ${RECORD_ROWS} }, (_, hour) => [40000 + hour / 24, (7 * hour) % 300 / 10, hour % 360]);
  rows[0].push(null, { formula: "=WEIBULL_FIT(B1:B${RECORD_ROWS})" });
  const formats = [{ row: 0, column: 0, rows: rows.length, columns: 1, numberFormat: "yyyy-mm-dd hh:mm" }];
  const pause = () => new Promise((resolve) => setTimeout(resolve, 200));
  await calculation.settled();
  await pause();
  previewProbe.longestTaskMs = 0;
  await workbook.addSheet({ name: "Record", rows, formats });
  await calculation.settled();
  do await pause(); while (!keeper.saved);
  return previewProbe.longestTaskMs;
})()`;

async function firstNumberMs(page: Page, origin: string): Promise<number> {
  // Watching requests slows each of them.
  await page.context().unrouteAll();
  await page.addInitScript(PROBE);
  await page.goto(origin);
  const drawn = await page.waitForFunction(() => previewProbe.drawnMs, undefined, { polling: 100, timeout: 120_000 });
  return (await drawn.jsonValue()) as number;
}

const builds = [];
for (const root of process.argv.length > 2 ? process.argv.slice(2) : ["dist"]) {
  builds.push({ root, browser: await openBrowser(root), times: [] as number[], stallMs: 0 });
}
for (let run = 1; run <= RUNS; run++) {
  for (const build of builds) {
    const { page } = await build.browser.newPage();
    build.times.push(await firstNumberMs(page, build.browser.origin));
    if (run === RUNS) {
      await page.waitForFunction(() => "spanwisePreview" in globalThis, undefined, { timeout: 120_000 });
      build.stallMs = await page.evaluate<number>(WRITE_RECORD);
    }
    await page.context().close();
  }
}
printHeader(
  "The preview",
  "Build",
  `First number, median of ${RUNS} new profiles`,
  "Longest task while a record is written",
);
for (const { root, browser, times, stallMs } of builds) {
  printRow(root, showTime(times.sort((a, b) => a - b)[RUNS >> 1]), showTime(stallMs));
  await browser.close();
}
