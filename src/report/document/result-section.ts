import { type Cell, type Cells, isSingle } from "../../cells/cell";
import { counted } from "../../core/errors";
import { remember } from "../../core/remember";
import type { WorksheetFunction } from "../../functions/declare";
import type { Engine } from "../../runtime/engine";
import { toSvg } from "../../taskpane/chart/drawing";
import { type Account, accountOf } from "../../taskpane/explain/account";
import type { Drawing } from "../../taskpane/explain/charts/figure";
import { showValue } from "../../taskpane/explain/input-rows";
import { extent } from "../../taskpane/explain/plots/grid";
import { askedOf } from "../../taskpane/explain/settings";
import { fullAddress, localAddress } from "../../workbook/area";
import { type Block, firstRows, type MethodPages } from "./blocks";
import { type CaseTable, caseTableBlocks } from "./case-tables";
import type { Case } from "./cases";
import { findingLines } from "./finding-blocks";
import { InputPrinter } from "./inputs";
import type { ReportedResult } from "./results";

const MAX_RESULT_ROWS = 500;
/** Some charts take seconds each. */
const MAX_RESULTS_CHARTED = 100;
/** A method's description may hold the numbers of its case. */
const MAX_LINES_OF_METHOD = 8;

export function sourcesOf({ name, methodPage }: WorksheetFunction, methods: MethodPages): string[] {
  const cited = methods[methodPage].sources.filter(
    ({ functions }) => functions.length === 0 || functions.includes(name),
  );
  return cited.map(({ text }) => text);
}

/** For each output that gives numbers, such as "pf from 0.001 to 0.02". */
function rangesOf(cases: readonly Case[]): string[] {
  return cases[0].values.flatMap((_, at) => {
    const values = cases.map((one) => one.values[at]).filter((value) => typeof value?.shown === "number");
    const isOneOutput = values.every(({ name, unit }) => name === values[0].name && unit === values[0].unit);
    if (values.length === 0 || !isOneOutput) return [];
    const [least, most] = extent(values.map(({ shown }) => shown as number));
    return `${values[0].name} from ${showValue(least)} to ${showValue(most, values[0].unit)}`;
  });
}

/** A result's value in a few words. */
export function valueText({ cases, formulas }: ReportedResult, table: CaseTable | undefined): string {
  if (table)
    return [...rangesOf(cases), `${counted(cases.length, "case")}, in table of cases ${table.number}`].join("; ");
  if (cases.length === 0) return `${showValue(formulas[0].saved[0][0])} (as the cell shows; not checked)`;
  const [{ values, call }] = cases;
  const { result } = call.review;
  if (values.length > 0)
    return values
      .map(({ name, shown, unit }) => `${name} = ${showValue(shown, typeof shown === "number" ? unit : "")}`)
      .join("; ");
  return isSingle(result) ? showValue(result[0][0]) : `a table (output "${askedOf(call.call).output}")`;
}

function tableResult({ call: { call, review } }: Case): Block[] {
  const { result } = review;
  if (isSingle(result)) return [];
  const hasHeader = call.declared.outputs[askedOf(call).output]?.kind !== "row";
  const header = result[0].map((cell, at) => String(hasHeader ? cell : at + 1));
  return [{ kind: "caption", text: "Result" }, ...firstRows(header, result.slice(hasHeader ? 1 : 0), MAX_RESULT_ROWS)];
}

/** What the cells hold, where the formula works further on a call's result and no single value stands for that. */
function formulaResult({ formula, call, cellValue }: Case): Block[] {
  const isShown = formula.expression === call.expression || formula.calls[0] !== call || cellValue !== undefined;
  if (isShown || !("cells" in formula.outcome)) return [];
  const cells: Cells = formula.outcome.cells;
  const { row, column } = formula.formula;
  const header = cells[0].map((_, across) => `From ${localAddress({ row, column: column + across })} down`);
  return [{ kind: "caption", text: "The whole formula gives" }, ...firstRows(header, cells, MAX_RESULT_ROWS)];
}

function distinct(texts: readonly string[]): string[] {
  const all = [...new Set(texts)].filter(Boolean);
  const rest = all.length - MAX_LINES_OF_METHOD;
  return rest > 0 ? [...all.slice(0, MAX_LINES_OF_METHOD), `Other cases have ${rest} more like these`] : all;
}

/** By what is drawn, since an option may keep its data in functions. ECharts numbers each picture's ids and classes. */
function chartKey(title: string, { option, note }: Drawing): string {
  return JSON.stringify([title, note, toSvg(option).replace(/zr\d+(-cls-\d+)?/g, "")]);
}

const asSentence = (text: string): string => text.replace(/\.?$/, ".");

/** Where some cases only add to the method of the others, the common part is said once. */
function methodText(methods: readonly string[]): string {
  const [shortest, ...longer] = [...methods].sort((a, b) => a.length - b.length);
  if (!longer.every((method) => method.startsWith(`${shortest},`))) return methods.map(asSentence).join(" ");
  const additions = longer.map(
    (method) => `In some cases also: ${method.slice(shortest.length).replace(/^, (and )?/, "")}`,
  );
  return [shortest, ...additions].map(asSentence).join(" ");
}

/** Writes the sections in order. It remembers the inputs, sources and charts that it has printed, and repeats none. */
export class SectionWriter {
  /** Numbered from 1 in the order first cited. */
  readonly sources: string[] = [];
  private readonly inputs = new InputPrinter();
  private readonly charts = new Map<string, number>();

  constructor(
    private readonly engine: Engine,
    private readonly methods: MethodPages,
    private readonly signal: AbortSignal,
  ) {}

  async section(result: ReportedResult, table: CaseTable | undefined): Promise<Block[]> {
    const { number, formulas, cases, area, label } = result;
    const [first] = cases;
    const [{ formula }] = formulas;
    const isOutermost = !first || first.formula.calls[0] === first.call;
    const copied = `This is the formula of ${localAddress(formula)}. It is filled into ${counted(formulas.length, "cell")}.`;
    const head: Block[] = [
      { kind: "section", text: `Result ${number}: ${label ? `${label}, ` : ""}${fullAddress(area)}` },
      { kind: "formula", text: formula.text },
      ...(formulas.length > 1 ? [{ kind: "note", text: copied } as const] : []),
      { kind: "table", rows: [...this.valueRows(result, table), ...(first ? this.methodRows(cases) : [])] },
      // A formula's findings stand once, with its outermost call.
      ...(isOutermost ? findingLines(formulas.flatMap(({ findings }) => findings)) : []),
    ];
    if (!first) return head;

    const { explanation, exhibits } = await this.account(first, number <= MAX_RESULTS_CHARTED);
    return [
      ...head,
      ...this.inputs.blocks(result, explanation),
      ...(table?.results[0] === result ? caseTableBlocks(table) : []),
      ...(first.values.length === 0 ? tableResult(first) : []),
      ...(formulas.length === 1 ? formulaResult(first) : []),
      ...this.chartBlocks(result, exhibits),
    ];
  }

  private valueRows(result: ReportedResult, table: CaseTable | undefined): Cell[][] {
    const [first] = result.cases;
    const isPart = first && first.formula.expression !== first.call.expression;
    const hasCellValue = !table && first?.cellValue !== undefined && first.formula.calls[0] === first.call;
    return [
      ...(isPart ? [["Part", first.call.expression.text]] : []),
      ["Value", valueText(result, table)],
      ...(hasCellValue ? [["Whole formula", showValue(first.cellValue ?? null)]] : []),
    ];
  }

  private methodRows(cases: readonly Case[]): Cell[][] {
    const { declared } = cases[0].call.call;
    const about =
      cases[0].review.cells.length > 1 ? undefined : declared.outputs[cases[0].review.cells[0].output]?.about;
    const methods = distinct(cases.map(({ review }) => review.method));
    const notes = distinct(cases.flatMap(({ review }) => review.notes));
    const cited = sourcesOf(declared, this.methods).map((text) => {
      if (!this.sources.includes(text)) this.sources.push(text);
      return `[${this.sources.indexOf(text) + 1}]`;
    });
    const page = `"${this.methods[declared.methodPage].title}" in the Spanwise manual`;
    return [
      ["Meaning", [declared.summary, ...(about ? [`This output: ${about}`] : [])].join(" ")],
      ...(methods.length > 0 ? [["Method", methodText(methods)]] : []),
      ...(notes.length > 0 ? [["Notes", notes.map(asSentence).join(" ")]] : []),
      ["Source", [...cited, page].join(", ")],
    ];
  }

  private async account({ call, review }: Case, withCharts: boolean): Promise<Account> {
    const { engine, signal } = this;
    const { declared, arguments: given } = call.call;
    if (!withCharts)
      return { explanation: await engine.explain(declared.name, given, signal, review.cells[0]), exhibits: [] };
    let last: Account | undefined;
    const subject = { index: 0, call: call.call, element: review.cells[0], isCellValue: true, isFirstOfMany: false };
    for await (const account of accountOf(subject, engine, signal)) last = account;
    return last as Account;
  }

  private chartBlocks({ number, cases }: ReportedResult, exhibits: Account["exhibits"]): Block[] {
    if (number > MAX_RESULTS_CHARTED)
      return [{ kind: "note", text: `Only the first ${MAX_RESULTS_CHARTED} results have charts.` }];
    const repeated = new Set<number>();
    const blocks = exhibits.flatMap(({ title, drawing, reason }): Block[] => {
      if (!drawing) return [{ kind: "note", text: `The chart "${title}" cannot be drawn. ${reason}` }];
      const printedIn = remember(this.charts, chartKey(title, drawing), () => number);
      if (printedIn === number) return [{ ...drawing, kind: "chart", title }];
      repeated.add(printedIn);
      return [];
    });
    const notes = [
      cases.length > 1 &&
        blocks.length > 0 &&
        `A chart of a single case is for the first, in ${localAddress(cases[0].cell)}.`,
      repeated.size > 0 && `For further charts of this result, see result ${[...repeated].join(" and ")}.`,
    ];
    return [...blocks, ...notes.flatMap((text): Block[] => (text ? [{ kind: "note", text }] : []))];
  }
}
