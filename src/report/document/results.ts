// Sorts a review's calls into the results of a report. A formula that was filled down or across is one result.
import { translateFormulaToR1C1 } from "@borgar/fx";
import { remember } from "../../core/remember";
import { type Area, filledArea, localAddress } from "../../workbook/area";
import { spanOf } from "../../workbook/formula/references";
import type { Snapshot } from "../../workbook/formula/snapshot";
import type { ReviewedCall } from "../review/recalculation";
import type { ReviewedFormula } from "../review/review-workbook";
import { type Case, casesOf } from "./cases";
import { Labels } from "./labels";

export interface ReportedResult {
  /** From 1. */
  readonly number: number;
  readonly formulas: readonly ReviewedFormula[];
  /** None if the formula could not be followed. */
  readonly cases: readonly Case[];
  /** All its cells lie within it. */
  readonly area: Area;
  /** The text beside or above it on the sheet. */
  readonly label: string | undefined;
}

/** Equal for the copies of one call. A table, going in or coming out, does not fit in a row of cases. */
function copyKey(
  { formula, calls }: ReviewedFormula,
  call: ReviewedCall,
  [first]: readonly Case[],
): string | undefined {
  if (!first || first.values.length === 0) return undefined;
  const tables = first.inputs.filter(({ kind }) => kind === "table" || kind === "matrix");
  return JSON.stringify([
    formula.sheet,
    translateFormulaToR1C1(formula.text, localAddress(formula)),
    translateFormulaToR1C1(`=${call.expression.text}`, localAddress(formula)),
    calls.filter(({ expression }) => expression.text === call.expression.text).indexOf(call),
    tables.map(({ row }) => row.source),
  ]);
}

export async function resultsOf(formulas: readonly ReviewedFormula[], snapshot: Snapshot): Promise<ReportedResult[]> {
  const groups = new Map<unknown, { formulas: ReviewedFormula[]; cases: Case[] }>();
  const add = (key: unknown, formula: ReviewedFormula, cases: readonly Case[]): void => {
    const group = remember(groups, key, () => ({ formulas: [], cases: [] }));
    group.formulas.push(formula);
    for (const one of cases) group.cases.push(one);
  };
  for (const formula of formulas) {
    if (formula.calls.length === 0 && "obstacle" in formula.outcome) add(formula, formula, []);
    for (const call of formula.calls) {
      const cases = casesOf(formula, call);
      add(copyKey(formula, call, cases) ?? call, formula, cases);
    }
  }
  const labels = new Labels(snapshot, formulas);
  const results: ReportedResult[] = [];
  for (const group of groups.values()) {
    const area = group.formulas.map(({ formula }) => filledArea(formula)).reduce(spanOf);
    results.push({ ...group, number: results.length + 1, area, label: await labels.of(area) });
  }
  return results;
}
