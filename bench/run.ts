// npm run bench [-- SECTION…]: prints the tables of docs/performance.md.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { timeFormula } from "./built-add-in";
import { timeChecks } from "./check";
import { loadFamilies } from "./families";
import { comparePeers } from "./peers/compare";
import { printHeader, printRow, showRatio, showTime } from "./report";

function runScript(script: string, ...args: readonly number[]): string {
  return execFileSync(process.execPath, ["--import", "tsx", script, ...args.map(String)], { encoding: "utf8" });
}

async function timeFunctions(): Promise<void> {
  printHeader("Functions", "Work", "Time", "Guide");
  for (const { cases } of await loadFamilies()) {
    for (const { title, name, arguments: argumentsOf, guideMs } of cases) {
      const { ms } = await timeFormula(name, argumentsOf);
      printRow(title, showTime(ms), guideMs ? `${showTime(guideMs)}${ms > guideMs ? ", missed" : ""}` : "");
    }
  }
}

async function measureGrowth(): Promise<void> {
  printHeader("Growth", "Input", "Sizes", "Times", "Ratio", "Rise in peak memory (MB)");
  const cases = (await loadFamilies()).flatMap((family) => family.growth);
  for (const [index, { title, usualSize, largeSize = 10 * usualSize }] of cases.entries()) {
    const sizes = [usualSize, largeSize];
    const runs = sizes.map((size): { ms: number; megabytes: number } =>
      JSON.parse(runScript("bench/growth-run.ts", index, size)),
    );
    printRow(
      title,
      sizes.map((size) => size.toLocaleString("en")).join(" → "),
      runs.map(({ ms }) => showTime(ms)).join(" → "),
      showRatio(runs[1].ms / runs[0].ms),
      runs.map(({ megabytes }) => Math.round(megabytes)).join(" → "),
    );
  }
}

const SECTIONS: Readonly<Record<string, () => unknown>> = {
  functions: timeFunctions,
  peers: comparePeers,
  browser: () => console.log(runScript("bench/browser.ts")),
  records: () => console.log(`\n## Reading records\n\n${runScript("bench/records.ts")}`),
  check: timeChecks,
  preview: () => console.log(runScript("bench/preview.ts")),
  growth: measureGrowth,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`There is no section "${unknown}"; there are ${Object.keys(SECTIONS).join(", ")}.`);
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of chosen) await SECTIONS[name]();
