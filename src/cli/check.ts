import { readFile, stat, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { counted, InputError } from "../core/errors";
import { METHOD_PAGES_FILE } from "../report/document/blocks";
import { DEFAULT_TOLERANCE, type Finding, KIND_NAMES, passes, tally } from "../report/review/findings";
import { reviewWorkbook } from "../report/review/review-workbook";
import { createInlineEngine } from "../runtime/inline-engine";
import { fullAddress } from "../workbook/area";
import type { OpenedBook } from "../xlsx/book";
import { readerOf } from "../xlsx/book-reader";
import { requireFileSize } from "../xlsx/limits";
import { readBook } from "../xlsx/read-book";
import { builtFolder } from "./built-files";
import type { Command } from "./command";
import { withFile } from "./files";

const USAGE = `Usage: spanwise check BOOK.xlsx [--report FILE.html] [--title TEXT] [--tolerance NUMBER]

Calculates every Spanwise formula of the workbook again, without Excel, and compares it with the saved value.
Prints each error, difference and warning, and each formula that could not be checked, with its cell.
The exit code is 0 if there are at most warnings, and 1 otherwise.

  --report FILE.html   also writes the calculation report
  --title TEXT         the report's title; the workbook's name if not given
  --tolerance NUMBER   the relative difference that counts as none; ${DEFAULT_TOLERANCE} if not given`;

function readTolerance(text: string | undefined): number {
  const tolerance = text === undefined ? DEFAULT_TOLERANCE : Number(text);
  if (text?.trim() !== "" && tolerance >= 0 && tolerance < 1) return tolerance;
  throw new InputError(`--tolerance is "${text}"; it must be a number from 0 to below 1, such as 1e-6.`);
}

async function openBook(path: string): Promise<OpenedBook> {
  const file = await withFile(path, stat(path));
  if (!file.isFile()) throw new InputError(`${path} is not a file.`);
  requireFileSize(file.size);
  return readBook(await withFile(path, readFile(path)));
}

/** A workbook's text could otherwise move the terminal's cursor, or pass for a line of ours. */
function lineOf({ cell, kind, message }: Finding): string {
  return `${fullAddress(cell)}: ${KIND_NAMES[kind]}: ${message}`.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ");
}

async function run(words: string[]): Promise<void> {
  const options = { report: { type: "string" }, title: { type: "string" }, tolerance: { type: "string" } } as const;
  const { values, positionals } = parseArgs({ args: words, options, allowPositionals: true });
  if (positionals.length !== 1) throw new InputError(`check needs one workbook.\n\n${USAGE}`);
  // This also keeps the report from overwriting a workbook.
  if (values.report !== undefined && !/\.html?$/i.test(values.report))
    throw new InputError(`--report is "${values.report}"; it must be a file name that ends in .html.`);
  if (values.title !== undefined && values.report === undefined) throw new InputError("--title needs --report.");
  const tolerance = readTolerance(values.tolerance);
  const [path] = positionals;
  const engine = createInlineEngine();

  const review = await reviewWorkbook(readerOf(await openBook(path)), engine, { tolerance });
  const { formulas, findings } = review;
  const summary =
    formulas.length === 0
      ? "no Spanwise formulas"
      : `${counted(formulas.length, "Spanwise formula")}; ${tally(findings)}`;
  console.log([...findings.map(lineOf), `${path}: ${summary}.`].join("\n"));
  if (!passes(findings)) process.exitCode = 1;
  if (values.report === undefined) return;

  // The charts take time to load, which a plain check need not spend.
  const { buildReport, reportHtml } = await import(/* webpackChunkName: "report" */ "../report/document");
  const methods = JSON.parse(await readFile(join(builtFolder(), METHOD_PAGES_FILE), "utf8"));
  const title = values.title ?? basename(path).replace(/\.\w+$/, "");
  const report = await buildReport(review, engine, { title, scope: `The whole workbook ${basename(path)}`, methods });
  await withFile(values.report, writeFile(values.report, reportHtml(report)));
  console.log(`Wrote ${values.report}.`);
}

export const checkCommand: Command = {
  summary: "Calculate a workbook again, and compare it with its saved values",
  usage: USAGE,
  run,
};
