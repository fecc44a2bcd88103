import { type Arguments, type Cell, type Cells, isSingle } from "../../cells/cell";
import { remember } from "../../core/remember";
import { findFunction } from "../../functions/catalog";
import type { WorksheetFunction } from "../../functions/declare";
import type { CallReview } from "../../functions/engine/review";
import type { WrittenCall } from "../../taskpane/explain/subject";
import { type Area, contains, filledArea, fullAddress } from "../../workbook/area";
import { parseFormula } from "../../workbook/formula/parse";
import { argumentsOf, Resolver } from "../../workbook/formula/resolver";
import type { Snapshot } from "../../workbook/formula/snapshot";
import { type Expression, formulaError } from "../../workbook/formula/syntax";
import { combine, type Term } from "../../workbook/formula/term";
import { asInSheet } from "../../workbook/formula/values";
import type { FormulaCell } from "../../workbook/workbook";
import { UnsupportedError, type WorkbookError } from "../../workbook/workbook-error";
import { FormulaIndex } from "../../workbook/workbook-formulas";
import { isFormulaError, type PlannedCall, planCalls, type Use, unlessUnsupported } from "./formula-calls";
import type { Outline } from "./outline";

/** Of all different ranges together. It bounds the memory that thousands of overlapping ranges would take. */
const MAX_CELLS_READ = 20_000_000;

type ReviewCall = (name: string, given: Arguments) => Promise<CallReview>;

export interface ReviewedCall {
  readonly call: WrittenCall;
  readonly expression: Expression;
  readonly use: Use;
  readonly review: CallReview;
}

/** One formula, calculated again from the workbook's constants. */
export interface Recalculated {
  readonly formula: FormulaCell;
  readonly isOurs: boolean;
  readonly expression?: Expression;
  /** What its cells show. Null where a file has no saved value. */
  readonly saved: Cells;
  /** Why we could not calculate it, or else what it gives. */
  readonly outcome: { readonly obstacle: WorkbookError } | { readonly cells: Cells };
  /** Its Spanwise calls, without those in a branch that the formula does not take. */
  readonly calls: readonly ReviewedCall[];
}

/** A formula whose references have been followed. */
class Plan implements Term {
  readonly varies = false;
  private state: (() => Promise<Recalculated>) | Promise<Recalculated>;

  constructor(calculate: () => Promise<Recalculated>) {
    this.state = calculate;
  }

  /** Calculates it once, and then frees the terms that it was calculated from. */
  run(): Promise<Recalculated> {
    if (typeof this.state === "function") this.state = this.state();
    return this.state;
  }

  /** What other formulas read: the new values, or else the saved ones. */
  async at(): Promise<Cells> {
    const { formula, saved, outcome } = await this.run();
    if ("cells" in outcome) return outcome.cells;
    if (saved[0][0] !== null) return saved;
    throw formulaError(`It reads ${fullAddress(formula)}, which has no saved value and could not be calculated.`);
  }
}

/** Writes a formula's new values over its old ones, in a copy of an area's rows. */
function paste(rows: Cell[][], area: Area, formula: FormulaCell, cells: Cells): void {
  const old = filledArea(formula);
  const bottom = Math.min(area.row + rows.length, formula.row + Math.max(old.rows, cells.length));
  const right = Math.min(area.column + rows[0].length, formula.column + Math.max(old.columns, cells[0].length));
  for (let row = Math.max(area.row, formula.row); row < bottom; row++) {
    const line = rows[row - area.row];
    for (let column = Math.max(area.column, formula.column); column < right; column++) {
      if (line[column - area.column] !== null && !contains(old, { row, column })) continue;
      line[column - area.column] = cells[row - formula.row]?.[column - formula.column] ?? null;
    }
  }
}

/** Calls with the very same ranges share one review. */
function sharingReviews(review: ReviewCall): ReviewCall {
  const made: { name: string; given: Arguments; answer: Promise<CallReview> }[] = [];
  return (name, given) => {
    const isSame = (other: (typeof made)[number]): boolean =>
      other.name === name &&
      other.given.length === given.length &&
      given.every((cells, at) => cells === other.given[at]);
    return (made.find(isSame) ?? made[made.push({ name, given, answer: review(name, given) }) - 1]).answer;
  };
}

/** Calculates formulas and all that feeds them, each once. Planning finds the references; running calculates. */
export class Recalculation {
  /** Every formula met so far, after those that it reads. */
  readonly plans = new Map<FormulaCell, Plan>();
  private readonly beingPlanned = new Set<FormulaCell>();
  private readonly indexes = new Map<string, FormulaIndex>();
  private readonly areaTerms = new Map<string, Term | undefined>();
  private cellsRead = 0;

  /** `pause` is awaited before each formula, so that it can yield or cancel. */
  constructor(
    private readonly snapshot: Snapshot,
    private readonly outline: Outline,
    private readonly review: ReviewCall,
    private readonly pause: () => Promise<void>,
  ) {}

  /** Await each call before the next. */
  async plan(formula: FormulaCell): Promise<Plan> {
    const known = this.plans.get(formula);
    if (known) return known;
    if (this.beingPlanned.has(formula)) throw formulaError(`${fullAddress(formula)} is part of a circular reference.`);
    this.beingPlanned.add(formula);
    await this.pause();
    const plan = await this.newPlan(formula);
    this.beingPlanned.delete(formula);
    this.plans.set(formula, plan);
    return plan;
  }

  private async newPlan(formula: FormulaCell): Promise<Plan> {
    const { snapshot } = this;
    const isOurs = this.outline.callsSpanwise(formula);
    const review = sharingReviews(this.review);
    const evaluate = async (name: string, given: Arguments) => (await review(name, given)).result;
    const substitute = (area: Area, isSpill: boolean): Promise<Term | undefined> => this.termOf(area, isSpill);
    const resolver = new Resolver({ snapshot, evaluate, substitute }, formula);

    let expression: Expression | undefined;
    let whole: Term;
    try {
      expression = parseFormula(formula.text);
      whole = await resolver.term(expression);
    } catch (error) {
      if (!isFormulaError(error)) throw error;
      whole = { varies: false, at: () => Promise.reject(error) };
    }
    const planned = isOurs && expression ? await planCalls(expression, resolver, snapshot, formula) : [];

    return new Plan(async () => {
      await this.pause();
      const outcome = await outcomeOf(whole, isOurs || formula.spill !== undefined);
      const calls = await Promise.all(planned.map((call) => unlessUnsupported(reviewed(call, review))));
      const saved = await snapshot.values(filledArea(formula));
      return { formula, isOurs, expression, saved, outcome, calls: calls.filter((call) => call !== undefined) };
    });
  }

  /** An area with its formulas' new values; undefined if it holds no formula. */
  private async termOf(area: Area, isSpill: boolean): Promise<Term | undefined> {
    const key = `${fullAddress(area)}${isSpill ? "#" : ""}`;
    if (this.areaTerms.has(key)) return this.areaTerms.get(key);
    const { rows, columns } = await this.snapshot.trimmed(area);
    if (this.cellsRead + rows * columns > MAX_CELLS_READ)
      throw formulaError(`The workbook's formulas read more than ${MAX_CELLS_READ.toLocaleString("en")} cells in all.`);
    this.cellsRead += rows * columns;

    const index = remember(
      this.indexes,
      area.sheet,
      () => new FormulaIndex(this.outline.formulas.get(area.sheet) ?? []),
    );
    const behind = index.behind(area);
    const terms: Term[] = [];
    for (const formula of behind) terms.push(await this.plan(formula));
    const patched = async (results: Cells[]): Promise<Cells> => {
      const copy = (await this.snapshot.values(area)).map((line) => [...line]);
      for (const [at, formula] of behind.entries()) paste(copy, area, formula, results[at]);
      return copy;
    };
    // A reference to a whole spill grows and shrinks with it. Only our own formulas can start to spill.
    const isOneCell =
      rows * columns === 1 && behind.length === 1 && !behind[0].spill && !this.outline.callsSpanwise(behind[0]);
    const term = terms.length === 0 ? undefined : isSpill || isOneCell ? terms[0] : combine(terms, patched);
    this.areaTerms.set(key, term);
    return term;
  }
}

async function outcomeOf(whole: Term, maySpill: boolean): Promise<Recalculated["outcome"]> {
  try {
    const cells = await whole.at([]);
    // In a formula that is not stored as an array, Excel takes from a range only the cell in the formula's own row or column.
    if (!maySpill && !isSingle(cells)) throw new UnsupportedError("a range where this formula takes one value");
    return { cells: asInSheet(cells) };
  } catch (error) {
    if (!isFormulaError(error)) throw error;
    return { obstacle: error };
  }
}

async function reviewed(planned: PlannedCall, review: ReviewCall): Promise<ReviewedCall | undefined> {
  const { name, expression, operands, areas } = planned;
  const use = await planned.use();
  if (use === "unused") return undefined;
  const given = argumentsOf(expression, await Promise.all(operands.map((operand) => operand.at([]))));
  const declared = findFunction(name) as WorksheetFunction;
  const call = { declared, arguments: given, areas, texts: expression.operands.map(({ text }) => text) };
  return { call, expression, use, review: await review(name, given) };
}
