// Times the built `spanwise check`, from the start of the process to its end, on saved workbooks of 10,000 formulas.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import project from "../package.json";
import type { Cell } from "../src/cells/cell";
import { createInlineEngine } from "../src/runtime/inline-engine";
import type { BookCell, BookSheet } from "../src/xlsx/book";
import { writeBook } from "../src/xlsx/write-book";
import { printHeader, printRow, showTime } from "./report";

const FORMULAS = 10_000;
const GUIDE_MS = 5000;
const RUNS = 3;

/** A formula that is filled down. Column A holds a constant, B works out the input from it, and C makes the call. */
interface FilledDown {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  argumentsWith(input: number): readonly Cell[][];
}

const COLUMNS: readonly FilledDown[] = [
  { name: "PF_STORM", from: 1.5, to: 4, argumentsWith: (factor) => [["forth"], [factor]] },
  {
    name: "CABLE_BETA",
    from: 6000,
    to: 9000,
    argumentsWith: (resistance) => [[resistance], [0.08], [2600, 900], [0.08, 0.2]],
  },
  { name: "SN_CYCLES", from: 60, to: 200, argumentsWith: (range) => [[range], ["EN 80"]] },
  {
    name: "ERNST_MODULUS",
    from: 1e6,
    to: 5e6,
    argumentsWith: (tension) => [[195_000], [0.01], [770], [200], [tension]],
  },
];

const engine = createInlineEngine();

async function sheetOf({ name, from, to, argumentsWith }: FilledDown, rows: number): Promise<BookSheet> {
  const cells: BookCell[] = [];
  for (let row = 0; row < rows; row++) {
    const input = from + ((to - from) * row) / rows;
    const [[value]] = await engine.evaluate(
      name,
      argumentsWith(input).map((column) => column.map((cell) => [cell])),
    );
    const texts = argumentsWith(Number.NaN).map((column) =>
      column.length > 1 ? `{${column.join(";")}}` : Number.isNaN(column[0]) ? `B${row + 1}` : JSON.stringify(column[0]),
    );
    cells.push(
      { row, column: 0, value: input / 2 },
      { row, column: 1, value: input, formula: `=2*A${row + 1}` },
      { row, column: 2, value, formula: `=${name}(${texts.join(",")})` },
    );
  }
  return { name, hidden: false, cells, columns: [], rows: [], merges: [], frozen: { rows: 0, columns: 0 } };
}

function timeCheck(path: string): number {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [project.bin.spanwise, "check", path], {
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  if (status !== 0 || !stdout.includes(`${FORMULAS.toLocaleString("en")} Spanwise formulas`))
    throw new Error(stderr + stdout.slice(-500));
  return performance.now() - start;
}

export async function timeChecks(): Promise<void> {
  printHeader("Checking a workbook", "10,000 Spanwise formulas, each fed by an Excel formula", "Time", "Guide");
  const folder = mkdtempSync(join(tmpdir(), "spanwise-bench-"));
  try {
    for (const columns of [COLUMNS, COLUMNS.slice(0, 1)]) {
      const sheets = await Promise.all(columns.map((column) => sheetOf(column, FORMULAS / columns.length)));
      const path = join(folder, "book.xlsx");
      writeFileSync(path, writeBook({ sheets, activeSheet: 0, names: [], styles: [{}], settings: {} }));
      const times = Array.from({ length: RUNS }, () => timeCheck(path)).sort((a, b) => a - b);
      const median = times[Math.floor(RUNS / 2)];
      printRow(
        columns.map(({ name }) => name).join(", "),
        showTime(median),
        `${showTime(GUIDE_MS)}${median > GUIDE_MS ? ", missed" : ""}`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
