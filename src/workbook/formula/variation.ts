import { type Arguments, type Cell, type Cells, isSingle } from "../../cells/cell";
import {
  type Area,
  type CellAddress,
  cellArea,
  contains,
  filledArea,
  fullAddress,
  overlaps,
  type Position,
  type Rectangle,
  sameName,
} from "../area";
import type { FormulaCell } from "../workbook";
import { parseFormula } from "./parse";
import { inCell, Precedents } from "./precedents";
import type { SpanwiseFormula } from "./read-formula";
import { type Evaluate, Resolver, type Surroundings } from "./resolver";
import { formulaError } from "./syntax";
import { combine, type Point, type Term } from "./term";
import { asInSheet, grid } from "./values";

export interface Variation {
  /** For each value of a point, the cell that takes it, if any. Formulas that depend on the cell follow. */
  readonly cells: readonly (CellAddress | undefined)[];
  /** Changes the arguments of the formula's first call. */
  adjust?(formulaArguments: Arguments, point: Point): Arguments;
}

/** A copy of an area's cells to write into. Rows are copied only when they change. */
class Draft {
  readonly cells: (readonly Cell[])[];

  constructor(
    private readonly area: Area,
    private readonly original: Cells,
  ) {
    this.cells = [...original];
  }

  paste(corner: Position, patch: Cells): void {
    for (const [down, line] of patch.entries()) {
      for (const [across, cell] of line.entries()) {
        const position = { row: corner.row + down, column: corner.column + across };
        const [row, column] = [position.row - this.area.row, position.column - this.area.column];
        if (!contains(this.area, position)) continue;
        // A spill may grow beyond the used part of a whole column or row.
        while (this.cells[0].length <= column)
          for (const [at, line] of this.cells.entries()) this.cells[at] = [...line, null];
        while (this.cells.length <= row) this.cells.push(Array(this.cells[0].length).fill(null));
        if (this.cells[row] === this.original[row]) this.cells[row] = [...this.original[row]];
        (this.cells[row] as Cell[])[column] = cell;
      }
    }
  }
}

function filledBy({ row, column }: Position, result: Cells): Rectangle {
  return { row, column, rows: result.length, columns: result[0].length };
}

function blockedError(formula: FormulaCell): Error {
  return formulaError(
    `The result of ${fullAddress(formula)} grows into cells that are not empty, so it would be #SPILL!.`,
  );
}

/** Thrown where a formula needs its own result. That is no error if the loop passes through a spill that might only grow. */
const CIRCLE = Symbol("circle");

/**
 * Prepares a formula to be calculated at many points, as a Data Table does. The workbook is read now and never again,
 * and whatever depends on no varied input is calculated once.
 */
export async function vary(formula: SpanwiseFormula, evaluate: Evaluate, { cells, adjust }: Variation): Promise<Term> {
  const { snapshot } = formula;
  const varied = cells.filter((cell) => cell !== undefined);
  const precedents = new Precedents({ snapshot, evaluate }, varied);
  const terms = new Map<FormulaCell, Term>();
  const open = new Set<FormulaCell>();

  const termOf = async (precedent: FormulaCell): Promise<Term> => {
    const known = terms.get(precedent);
    if (known) return known;
    if (open.has(precedent)) throw CIRCLE;
    open.add(precedent);
    const calculated = await inCell(precedent, () =>
      new Resolver(surroundings, precedent).term(parseFormula(precedent.text)),
    ).finally(() => open.delete(precedent));
    const sheet = await precedents.sheet(precedent.sheet);
    const typedInto = varied.filter(
      (cell) => sameName(cell.sheet, precedent.sheet) && !contains(filledArea(precedent), cell),
    );
    const term = combine([calculated], ([result]) => {
      const filled = filledBy(precedent, result);
      if (sheet.isBlocked(precedent, filled) || typedInto.some((cell) => contains(filled, cell)))
        throw blockedError(precedent);
      return asInSheet(result);
    });
    terms.set(precedent, term);
    return term;
  };

  /** The formulas that can change the cells of an area, each with its term. */
  const sourcesOf = async (area: Area, isSpill: boolean): Promise<[FormulaCell, Term][]> => {
    const sources: [FormulaCell, Term][] = [];
    for (const precedent of varied.length > 0 ? await precedents.affectedIn(area) : []) {
      const isThere = overlaps(filledArea(precedent), area);
      if (!isThere && (isSpill || fullAddress(cellArea(precedent)) === fullAddress(cellArea(formula.cell)))) continue;
      try {
        sources.push([precedent, await termOf(precedent)]);
      } catch (error) {
        if (error !== CIRCLE || isThere) throw error;
      }
    }
    return sources;
  };

  const substitute = async (area: Area, isSpill: boolean): Promise<Term | undefined> => {
    const direct = [...cells.entries()].filter(
      ([, cell]) => cell && sameName(cell.sheet, area.sheet) && contains(area, cell),
    );
    const sources = await sourcesOf(area, isSpill);
    if (direct.length + sources.length === 0) return undefined;
    const [affected, operands] = [sources.map(([precedent]) => precedent), sources.map(([, term]) => term)];
    const original = await snapshot.values(area);
    return combine(
      operands,
      (results, point) => {
        // A reference to a whole spill grows and shrinks with it.
        const isReplaced = isSpill && results.length > 0;
        const draft = new Draft(area, isReplaced ? results[0] : original);
        const spilling = isReplaced
          ? []
          : [...affected.entries()].filter(([at, { spill }]) => spill || !isSingle(results[at]));
        for (const [at, precedent] of spilling) {
          const meets = ([other, theirs]: [number, FormulaCell]): boolean =>
            other < at && overlaps(filledBy(theirs, results[other]), filledBy(precedent, results[at]));
          if (spilling.some(meets)) throw blockedError(precedent);
          if (precedent.spill)
            draft.paste(
              precedent,
              grid(precedent.spill.rows, precedent.spill.columns, () => null),
            );
        }
        for (const [at, precedent] of isReplaced ? [] : affected.entries()) draft.paste(precedent, results[at]);
        for (const [at, cell] of direct) draft.paste(cell as CellAddress, [[point[at]]]);
        return draft.cells;
      },
      direct.length > 0,
    );
  };

  const surroundings: Surroundings = { snapshot, evaluate, substitute };
  const adjusted = adjust && { call: formula.calls[0].expression, adjust };
  const term = await new Resolver({ ...surroundings, adjusted }, formula.cell)
    .term(formula.expression)
    .catch((error) => {
      throw error === CIRCLE ? formulaError(`${fullAddress(formula.cell)} depends on a circular reference.`) : error;
    });
  if (varied.length > 0 && snapshot.untranslatedNames.size > 0) {
    const [[name, text]] = snapshot.untranslatedNames;
    throw formulaError(
      `Excel gives the name ${name} only in your own language (${text}), so a sweep cannot follow it. Put that formula in a cell, and let the name refer to the cell.`,
    );
  }
  return term;
}
