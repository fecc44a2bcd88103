// A table of cases stands once in a report, however many formulas work through it: each adds its columns.
import type { Cell } from "../../cells/cell";
import { remember } from "../../core/remember";
import type { ExplainedValue } from "../../functions/engine/explanation";
import { axisName } from "../../taskpane/chart/axis";
import { prettyUnit } from "../../taskpane/explain/plots/scale";
import { localAddress } from "../../workbook/area";
import { KIND_NAMES } from "../review/findings";
import type { Block } from "./blocks";
import type { Case } from "./cases";
import type { ReportedResult } from "./results";

type Columns = Map<string, Cell[]>;

export interface CaseTable {
  /** From 1. */
  readonly number: number;
  /** By header. */
  readonly inputs: Columns;
  readonly results: ReportedResult[];
}

function headerOf({ name, unit }: ExplainedValue): string {
  return axisName(name, prettyUnit(unit));
}

/** By the input's name: its header, and its cell in each case. The cell is null where a case does not read it. */
function inputColumns(cases: readonly Case[]): Map<string, { header: string; cells: Cell[] }> {
  const columns = new Map<string, { header: string; cells: Cell[] }>();
  for (const [at, { inputs }] of cases.entries()) {
    for (const input of inputs) {
      const { header, cells } = remember(columns, input.name, () => ({
        header: headerOf(input),
        cells: Array(cases.length).fill(null),
      }));
      const { value, source } = input.row;
      // A long series is known only by its length, so its cells tell it from others.
      if (input.kind === "series") cells[at] = source && input.shown === value ? `${value} (${source})` : value;
      else cells[at] = header === headerOf(input) ? input.shown : value;
    }
  }
  return columns;
}

/** The inputs that differ from case to case, by name. */
export function varyingInputs({ cases }: ReportedResult): ReturnType<typeof inputColumns> {
  const differs = (cells: readonly Cell[]): boolean =>
    new Set(cells.filter((cell) => cell !== null).map((cell) => JSON.stringify(cell))).size > 1;
  const inRanges = new Set(cases.flatMap(({ review }) => review.inputs.map(({ name }) => name)));
  const varying = [...inputColumns(cases)].filter(([name, { cells }]) => inRanges.has(name) || differs(cells));
  for (const [name, { cells }] of varying) {
    for (const [at, { inputs }] of cases.entries()) {
      const row = inputs.find((input) => input.name === name)?.row;
      if (row?.origin === "default") cells[at] = `${row.value} (default)`;
    }
  }
  return new Map(varying);
}

function isSameCases(table: CaseTable, result: ReportedResult, inputs: Columns): boolean {
  const shared = [...inputs.keys()].filter((header) => table.inputs.has(header));
  return (
    table.results[0].cases.length === result.cases.length &&
    shared.length > 0 &&
    shared.length === Math.min(inputs.size, table.inputs.size) &&
    shared.every((header) => JSON.stringify(inputs.get(header)) === JSON.stringify(table.inputs.get(header)))
  );
}

/** The table of each result that has several cases. */
export function caseTables(results: readonly ReportedResult[]): Map<ReportedResult, CaseTable> {
  const tables: CaseTable[] = [];
  const tableOf = new Map<ReportedResult, CaseTable>();
  for (const result of results.filter(({ cases }) => cases.length > 1)) {
    const inputs: Columns = new Map([...varyingInputs(result).values()].map(({ header, cells }) => [header, cells]));
    const table =
      tables.find((other) => isSameCases(other, result, inputs)) ??
      tables[tables.push({ number: tables.length + 1, inputs: new Map(), results: [] }) - 1];
    for (const [header, cells] of inputs) table.inputs.set(header, cells);
    table.results.push(result);
    tableOf.set(result, table);
  }
  return tableOf;
}

function resultColumns({ number, cases }: ReportedResult): [string, Cell[]][] {
  const named = cases.find(({ values }) => values.some(({ unit }) => unit !== "")) ?? cases[0];
  const columns = named.values.map((output, at): [string, Cell[]] => [
    `${headerOf(output)}, result ${number}`,
    cases.map(({ values }) => values[at]?.shown ?? null),
  ]);
  const isOutermost = cases[0].formula.calls[0] === cases[0].call;
  if (isOutermost && cases.some(({ cellValue }) => cellValue !== undefined))
    columns.push([`Whole formula, result ${number}`, cases.map(({ cellValue }) => cellValue ?? null)]);
  return columns;
}

/** For each case, the kinds of what was found at its cells. */
function remarks({ results }: CaseTable): string[] {
  const kinds = results[0].cases.map(() => new Set<string>());
  for (const { formulas, cases } of results) {
    const found = new Map<string, string[]>();
    for (const { cell, kind } of formulas.flatMap(({ findings }) => findings))
      remember(found, localAddress(cell), () => []).push(KIND_NAMES[kind]);
    for (const [at, { cell }] of cases.entries())
      for (const kind of found.get(localAddress(cell)) ?? []) kinds[at].add(kind);
  }
  return kinds.map((set) => [...set].join(", "));
}

export function caseTableBlocks(table: CaseTable): Block[] {
  const { number, inputs, results } = table;
  const [{ cases }] = results;
  const ifAny = (header: string, cells: string[]): [string, Cell[]][] => (cells.some(Boolean) ? [[header, cells]] : []);
  const columns = [
    ["Cell", cases.map(({ cell }) => localAddress(cell))] as const,
    ...ifAny(
      "Case",
      cases.map(({ review }) => review.label ?? ""),
    ),
    ...inputs,
    ...results.flatMap(resultColumns),
    ...ifAny("Remark", remarks(table)),
  ];
  const note = `The inputs are as understood. "Cell" is that of result ${results[0].number}.`;
  return [
    { kind: "caption", text: `Table of cases ${number}` },
    {
      kind: "table",
      header: columns.map(([header]) => header),
      rows: cases.map((_, at) => columns.map(([, cells]) => cells[at])),
    },
    ...(results.length > 1 ? [{ kind: "note", text: note } as const] : []),
  ];
}
