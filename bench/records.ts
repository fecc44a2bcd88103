// Time and peak memory of reading long wind records. Run with `npx tsx bench/records.ts`.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { Random } from "../src/core/numerics/random";
import { isoTime, readRecord, recordCsv } from "../src/records";

/** A little over 30 years of 10-minute readings. */
const FULL_ROWS = 1_600_000;
const ROWS_PER_WRITE = 20_000;

interface Shape {
  readonly title: string;
  readonly header: string;
  line(iso: string, speed: string, direction: number): string;
  readonly isNewestFirst?: boolean;
  readonly isPacked?: boolean;
}

const SHAPES: readonly Shape[] = [
  { title: "ISO times, 3 columns", header: "time,speed,direction", line: (...cells) => cells.join() },
  {
    title: "Day first, decimal commas, newest first",
    header: "Datum;Zeit;Geschwindigkeit (km/h);Richtung",
    line: (iso, speed, direction) =>
      [iso.slice(0, 10).split("-").reverse().join("/"), iso.slice(11, 16), speed.replace(".", ","), direction].join(
        ";",
      ),
    isNewestFirst: true,
  },
  {
    title: "Logger, quoted times, 20 columns, gzip",
    header: `"TIMESTAMP","WS_ms_Avg","WindDir"${',"Other"'.repeat(17)}`,
    line: (iso, speed, direction) => `"${iso.replace("T", " ")}",${speed},${direction}${",12.34".repeat(17)}`,
    isPacked: true,
  },
  {
    title: "NOAA ISD, fixed width",
    header: "",
    line: (iso, speed, direction) =>
      `000012345699999${iso.slice(0, 16).replace(/\D/g, "")}4+55500-005500FM-12+001299999V020${String(direction).padStart(3, "0")}1N${(10 * +speed).toFixed(0).padStart(4, "0")}11220001CN0100001N9+00521+00211101231`,
  },
  {
    title: "Buoy, spaces, 18 columns",
    header: `#YY  MM DD hh mm WDIR WSPD${"  OTHER".repeat(11)}\n#yr  mo dy hr mn degT m/s${"  -".repeat(11)}`,
    line: (iso, speed, direction) =>
      `${iso.slice(0, 16).replace(/\D/g, " ")} ${String(direction).padStart(3)} ${speed.padStart(5)}${"  12.34".repeat(11)}`,
  },
];

interface Measurement {
  readonly rows: number;
  readonly readSeconds: number;
  readonly printSeconds: number;
  readonly peakMegabytes: number;
}

function writeRecord(path: string, shape: Shape, rows: number): void {
  const random = new Random(1);
  writeFileSync(path, `${shape.header}\n`);
  for (let start = 0; start < rows; start += ROWS_PER_WRITE) {
    const lines = Array.from({ length: ROWS_PER_WRITE }, (_, i) => {
      const step = shape.isNewestFirst ? rows - start - i : start + i;
      const speed = 8 * Math.sqrt(-Math.log(random.uniform()));
      return shape.line(isoTime(7e8 + 200 + 600 * step), speed.toFixed(2), Math.floor(360 * random.uniform()));
    });
    appendFileSync(path, `${lines.join("\n")}\n`);
  }
  if (shape.isPacked) writeFileSync(path, gzipSync(readFileSync(path), { level: 1 }));
}

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Linux counts the parent's memory at the fork in maxRSS, but not in VmHWM. */
function peakKilobytes(): number {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1]);
}

function measure(path: string): Measurement {
  const start = processorSeconds();
  const outcome = readRecord([{ name: path, bytes: readFileSync(path) }]);
  if (outcome.kind === "question") throw new Error(outcome.question.text);
  const read = processorSeconds();
  for (const piece of recordCsv(outcome.record)) Buffer.from(piece);
  const times = { readSeconds: read - start, printSeconds: processorSeconds() - read };
  return { rows: outcome.report.rows, ...times, peakMegabytes: (peakKilobytes() * 1024) / 1e6 };
}

/** Each file is read in a fresh process, so that the peak is its own. */
function printRow(path: string, shape: Shape, size: number): void {
  writeRecord(path, shape, size);
  const output = execFileSync(process.execPath, [...process.execArgv, fileURLToPath(import.meta.url), path]);
  const { rows, readSeconds, printSeconds, peakMegabytes }: Measurement = JSON.parse(output.toString());
  if (rows !== size) throw new Error(`${shape.title}: ${rows} of ${size} rows were read.`);
  const figures = [statSync(path).size / 1e6, readSeconds, (1e6 * readSeconds) / rows, printSeconds].map((x) =>
    x.toFixed(1),
  );
  console.log(`| ${[shape.title, rows.toLocaleString("en"), ...figures, peakMegabytes.toFixed(0)].join(" | ")} |`);
}

function printTable(): void {
  console.log("| File | Rows | Size, MB | Read, s | Per row, µs | Write CSV, s | Peak memory, MB |");
  console.log("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
  const folder = mkdtempSync(join(tmpdir(), "spanwise-bench-"));
  try {
    for (const size of [FULL_ROWS / 10, FULL_ROWS / 2]) printRow(join(folder, "record"), SHAPES[0], size);
    for (const shape of SHAPES) printRow(join(folder, "record"), shape, FULL_ROWS);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[2]) console.log(JSON.stringify(measure(process.argv[2])));
else printTable();
