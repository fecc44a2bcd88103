import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { parseArgs } from "node:util";
import { InputError, showNumber } from "../core/errors";
import {
  type Answers,
  type Finding,
  isoTime,
  MAX_CHOICES_SHOWN,
  OPTIONS,
  openFile,
  type Question,
  type Report,
  readRecord,
  recordCsv,
  requireWithinSize,
  type SourceFile,
  type WindRecord,
} from "../records";
import type { Command } from "./command";
import { withFile } from "./files";

function usage(): string {
  const flags = Object.entries(OPTIONS).map(([id, option]) => {
    const values = "values" in option ? `: ${Object.keys(option.values).join(", ")}` : "";
    return `  --${id.padEnd(16)}${option.about}${values}`;
  });
  return `Usage: spanwise record FILE… [OPTIONS]

Reads weather files (text, .xlsx, zip or gzip; - is standard input) and prints one record as CSV:
time,speed,direction in ISO time, m/s and degrees. The report goes to standard error.
Where a file leaves something open, the command stops and names the option to add.

${flags.join("\n")}`;
}

/** For pipes, whose size is not known beforehand. */
async function readStream(stream: Readable, sizeSoFar: number): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = sizeSoFar;
  for await (const piece of stream) {
    size += piece.length;
    requireWithinSize(size);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

async function loadFiles(paths: readonly string[]): Promise<SourceFile[]> {
  const stats = await Promise.all(paths.map((path) => (path === "-" ? undefined : withFile(path, stat(path)))));
  const size = stats.reduce((sum, file) => sum + (file?.size ?? 0), 0);
  requireWithinSize(size);
  const files: SourceFile[] = [];
  for (const [i, path] of paths.entries()) {
    const loading = stats[i]?.isFile()
      ? readFile(path)
      : readStream(path === "-" ? process.stdin : createReadStream(path), size);
    files.push(await openFile(path === "-" ? "standard input" : path, await withFile(path, loading)));
  }
  return files;
}

/** parseArgs takes the -999 of "--missing -999" for an option. */
function withNegativesJoined(words: readonly string[]): string[] {
  const isNegative = (i: number): boolean => /^-\d/.test(words[i] ?? "") && /^--[a-z-]+$/.test(words[i - 1] ?? "");
  return words.flatMap((word, i) => (isNegative(i) ? [] : isNegative(i + 1) ? `${word}=${words[i + 1]}` : word));
}

function showQuestion({ id, text, choices, file }: Question): string {
  const lines = choices.slice(0, MAX_CHOICES_SHOWN).map(({ value, label }) => {
    const flag = `--${id} ${/^[\w./=-]+$/.test(value) ? value : JSON.stringify(value)}`;
    return `  ${label === value ? flag : `${flag.padEnd(28)} ${label}`}`;
  });
  if (choices.length > lines.length) lines.push(`  and ${choices.length - lines.length} less likely`);
  return [`${file ? `${file}: ` : ""}${text} Run again with one of:`, ...lines].join("\n");
}

function showRows(count: number): string {
  // toLocaleString would load the locale data, which takes longer than reading a small file.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? "row" : "rows"}`;
}

function showFinding({ kind, text, option, count, examples }: Finding): string[] {
  const line = `  ${kind.padEnd(12)}${count ? `${showRows(count)}: ` : ""}${text}${option ? ` (see --${option})` : ""}`;
  return [line, ...examples.map((example) => `${" ".repeat(16)}${example}`)];
}

function showReport(
  { files, findings, rows, withoutSpeed, withoutDirection, meanSpeed, largest }: Report,
  { time }: WindRecord,
): string {
  const isTimed = !Number.isNaN(largest.time);
  return [
    ...files.flatMap((file) => [`${file.name}: ${showRows(file.rows)}`, ...file.findings.flatMap(showFinding)]),
    `Record: ${showRows(rows)}${isTimed ? ` from ${isoTime(time[0])} to ${isoTime(time[rows - 1])}` : ""}`,
    ...findings.flatMap(showFinding),
    `  ${showRows(withoutSpeed)} without a speed, ${showRows(withoutDirection)} without a direction`,
    `  mean speed ${showNumber(meanSpeed, 3)} m/s, largest speed ${showNumber(largest.speed)} m/s${isTimed ? ` at ${isoTime(largest.time)}` : ""}`,
  ].join("\n");
}

async function run(words: string[]): Promise<void> {
  const options = Object.fromEntries(Object.keys(OPTIONS).map((id) => [id, { type: "string" as const }]));
  const { values, positionals } = parseArgs({ args: withNegativesJoined(words), options, allowPositionals: true });
  if (positionals.length === 0) throw new InputError(`record needs a file.\n\n${usage()}`);
  const outcome = readRecord(await loadFiles(positionals), values as Answers);
  if (outcome.kind === "question") throw new InputError(showQuestion(outcome.question));
  try {
    await pipeline(Readable.from(recordCsv(outcome.record)), process.stdout, { end: false });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // A reader such as `head` has seen enough.
    if (code !== "EPIPE") throw new InputError(`The record could not be written: ${message}`);
  }
  console.error(showReport(outcome.report, outcome.record));
}

export const recordCommand: Command = { summary: "Print weather files as one clean wind record", usage: usage(), run };
