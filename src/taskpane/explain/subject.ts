import { type Cell, type CellError, isCellError } from "../../cells/cell";
import { findFunction } from "../../functions/catalog";
import type { WorksheetFunction } from "../../functions/declare";
import { FIRST_CELL } from "../../functions/engine/grid";
import type { CellAddress, Position } from "../../workbook/area";
import type { FoundCall } from "../../workbook/formula/calls";
import { resolveCall, type SpanwiseFormula } from "../../workbook/formula/read-formula";
import type { Evaluate } from "../../workbook/formula/resolver";
import type { Expression } from "../../workbook/formula/syntax";
import { elementOf } from "../../workbook/formula/values";
import { type Call, layoutOf, unlessRefused } from "../call";
import { isSamePosition } from "./cases";
import { askedOf } from "./settings";

export interface WrittenCall extends Call {
  /** Each argument as the formula spells it. */
  readonly texts: readonly string[];
}

/** The call that is explained for a cell, and which of its results. */
export interface Subject {
  /** Among the formula's calls. */
  readonly index: number;
  readonly call: WrittenCall;
  /** The place of the explained result among those of the call. */
  readonly element: Position;
  /** The cell holds this one value of the call, unchanged. */
  readonly isCellValue: boolean;
  /** The call has several results, and the formula does not say which is the cell's. */
  readonly isFirstOfMany: boolean;
  /** What the call gives in the cell's place, if the cell is in error and that is an error too. */
  readonly error?: CellError;
}

/** Functions that leave each element of a range in its place. */
const ELEMENTWISE = new Set("ABS EXP IF IFERROR IFNA LN LOG LOG10 POWER ROUND ROUNDDOWN ROUNDUP SQRT".split(" "));

export function keepsPlaces(outer: Expression, call: Expression): boolean {
  if (outer === call) return true;
  const isElementwise = outer.kind === "operator" || (outer.kind === "call" && ELEMENTWISE.has(outer.name));
  return isElementwise && outer.operands.some((operand) => keepsPlaces(operand, call));
}

function hasRanges(call: Call): boolean {
  const grid = unlessRefused(() => layoutOf(call).grid);
  return grid !== undefined && grid.height * grid.width > 1;
}

/** A formula whose calls are each read once, however the selection moves about its spill. */
export class FormulaReader {
  private readonly calls = new Map<FoundCall, WrittenCall>();

  constructor(readonly formula: SpanwiseFormula) {}

  /** The chosen call; without a choice, the first that explains the cell's error, or else the first. */
  async subject(cell: CellAddress, value: Cell, evaluate: Evaluate, chosen?: number): Promise<Subject> {
    const first = await this.subjectOf(chosen ?? 0, cell, value, evaluate);
    if (chosen !== undefined || !isCellError(value) || first.error) return first;
    for (let index = 1; index < this.formula.calls.length; index++) {
      const other = await this.subjectOf(index, cell, value, evaluate);
      if (other.error) return other;
    }
    return first;
  }

  private async subjectOf(index: number, cell: CellAddress, value: Cell, evaluate: Evaluate): Promise<Subject> {
    const { formula } = this;
    const found = formula.calls[index];
    const call = await this.read(found, evaluate);
    const isInPlace = keepsPlaces(formula.expression, found.expression);
    const offset = { row: cell.row - formula.cell.row, column: cell.column - formula.cell.column };

    const result = isCellError(value) ? await evaluate(call.declared.name, call.arguments) : [[0]];
    const failing = result.findIndex((row) => row.some(isCellError));
    const firstFailure = failing < 0 ? undefined : { row: failing, column: result[failing].findIndex(isCellError) };
    const place = isInPlace ? offset : (firstFailure ?? FIRST_CELL);
    const own = elementOf(result, place.row, place.column);
    const { output } = askedOf(call, place);
    const givesValues = output === "warnings" || call.declared.outputs[output]?.kind === "value";
    const isSpread = givesValues && hasRanges(call);
    return {
      index,
      call,
      element: isSpread ? place : FIRST_CELL,
      isCellValue:
        givesValues && found.expression === formula.expression && !(isSpread && layoutOf(call).grid.isHeader(place)),
      isFirstOfMany: isSpread && !isInPlace && !firstFailure,
      error: isCellError(own) && own.message ? own : undefined,
    };
  }

  private async read(found: FoundCall, evaluate: Evaluate): Promise<WrittenCall> {
    const known = this.calls.get(found);
    if (known) return known;
    const { name, arguments: given, sources } = await resolveCall(this.formula, evaluate, found);
    const call = {
      declared: findFunction(name) as WorksheetFunction,
      arguments: given,
      areas: sources.map(({ area }) => area),
      texts: sources.map(({ text }) => text),
    };
    this.calls.set(found, call);
    return call;
  }
}

/** The subject for another case of the same call than the selected cell's. */
export function withCase(subject: Subject, element: Position): Subject {
  if (isSamePosition(subject.element, element)) return subject;
  return { ...subject, element, isCellValue: false, isFirstOfMany: false, error: undefined };
}

function sameCell(a: Cell, b: Cell): boolean {
  return isCellError(a) && isCellError(b) ? a.code === b.code && a.message === b.message : a === b;
}

/** Whether two subjects have the same explanation and charts. */
export function sameQuestion(a: Subject, b: Subject): boolean {
  if (!isSamePosition(a.element, b.element)) return false;
  if (a.call === b.call) return true;
  const [mine, theirs] = [a.call.arguments, b.call.arguments];
  const sameRange = (at: number): boolean => {
    const [left, right] = [mine[at] ?? [], theirs[at] ?? []];
    if (left.length !== right.length || left[0]?.length !== right[0]?.length) return false;
    return left.every((row, i) => row.every((cell, j) => sameCell(cell, right[i][j])));
  };
  return a.call.declared === b.call.declared && mine.length === theirs.length && mine.every((_, at) => sameRange(at));
}
