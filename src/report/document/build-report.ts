import { counted, InputError } from "../../core/errors";
import { nextTask } from "../../core/next-task";
import type { Engine } from "../../runtime/engine";
import { showValue } from "../../taskpane/explain/input-rows";
import { VERSION } from "../../taskpane/version";
import { fullAddress } from "../../workbook/area";
import { KIND_NAMES, KINDS, passes, tally } from "../review/findings";
import type { WorkbookReview } from "../review/review-workbook";
import type { Block, MethodPages, Report } from "./blocks";
import { type CaseTable, caseTables } from "./case-tables";
import { findingsTable } from "./finding-blocks";
import { SectionWriter, valueText } from "./result-section";
import { type ReportedResult, resultsOf } from "./results";

/** About 500 pages. */
const MAX_RESULTS = 1000;

export interface ReportOptions {
  readonly title: string;
  /** What the report covers, such as "The whole workbook". */
  readonly scope: string;
  readonly methods: MethodPages;
  readonly signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

/** The user's own date, as "2026-03-31". */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function frontPage({ title, scope }: ReportOptions, date: string, { formulas, findings }: WorkbookReview): Block[] {
  const verdict = passes(findings)
    ? "Every result agrees with its cell."
    : "Some results are in error, differ from their cells or could not be checked.";
  return [
    { kind: "title", text: title },
    {
      kind: "table",
      rows: [
        ["Date", date],
        ["Program", `Spanwise ${VERSION}`],
        ["Covers", scope],
        [
          "Review",
          `${counted(formulas.length, "Spanwise formula")}, calculated again for this report: ${tally(findings)}.`,
        ],
      ],
    },
    { kind: passes(findings) ? "paragraph" : "warning", text: verdict },
    {
      kind: "table",
      isForm: true,
      header: ["", "Name", "Signature", "Date"],
      rows: ["Prepared by", "Checked by"].map((role) => [role, null, null, null]),
    },
    ...(findings.length > 0
      ? [{ kind: "chapter", text: "What needs attention" } as const, findingsTable(findings)]
      : []),
  ];
}

function summary(results: readonly ReportedResult[], tables: ReadonlyMap<ReportedResult, CaseTable>): Block[] {
  const rows = results.map((result) => {
    const { number, area, label = "", cases, formulas } = result;
    const [first] = cases;
    const kinds = new Set(formulas.flatMap(({ findings }) => findings.map(({ kind }) => kind)));
    const remark = KINDS.filter((kind) => kinds.has(kind)).map((kind) => KIND_NAMES[kind]);
    const isPart = first && first.formula.expression !== first.call.expression;
    const whole =
      cases.length === 1 && first.cellValue !== undefined ? `, which gives ${showValue(first.cellValue)}` : "";
    const value = valueText(result, tables.get(result)) + (isPart ? ` (a part of the formula${whole})` : "");
    return [String(number), fullAddress(area), label, first?.call.call.declared.name ?? "", value, remark.join(", ")];
  });
  return [
    { kind: "chapter", text: "Summary of results" },
    { kind: "table", header: ["No.", "Cells", "Label on the sheet", "Function", "Value", "Remark"], rows },
  ];
}

function limits(results: readonly ReportedResult[], methods: MethodPages): Block[] {
  const pages = new Set(results.flatMap(({ cases: [first] }) => first?.call.call.declared.methodPage ?? []));
  return [...pages].flatMap((page) => [
    { kind: "section", text: methods[page].title } as const,
    ...methods[page].limits,
  ]);
}

/** The calculation report of a review. The engine draws its charts. */
export async function buildReport(review: WorkbookReview, engine: Engine, options: ReportOptions): Promise<Report> {
  const { title, methods, signal = new AbortController().signal, onProgress } = options;
  const results = await resultsOf(review.formulas, review.snapshot);
  if (results.length === 0) throw new InputError("There is no Spanwise result to report.");
  if (results.length > MAX_RESULTS) {
    throw new InputError(
      `The report would have ${counted(results.length, "result")}; the limit is ${MAX_RESULTS.toLocaleString("en")}. Report on selected cells in the pane.`,
    );
  }
  const tables = caseTables(results);
  const writer = new SectionWriter(engine, methods, signal);
  const sections: Block[][] = [];
  for (const result of results) {
    onProgress?.(sections.length, results.length);
    await nextTask();
    signal.throwIfAborted();
    sections.push(await writer.section(result, tables.get(result)));
  }
  const date = today();
  const blocks: Block[] = [
    ...frontPage(options, date, review),
    ...summary(results, tables),
    { kind: "chapter", text: "Results" },
    {
      kind: "note",
      text: 'Numbers are rounded to six digits. An input marked "default" was not given, and Spanwise supplied it.',
    },
    ...sections.flat(),
    { kind: "chapter", text: "Limits of the methods used" },
    ...limits(results, methods),
    { kind: "chapter", text: "Sources" },
    ...writer.sources.map((text, at) => ({ kind: "paragraph", text: `[${at + 1}] ${text}` }) as const),
  ];
  return { title, stamp: `Spanwise ${VERSION} · ${date}`, blocks };
}
