import type { Cells } from "../../cells/cell";
import { type Area, cellArea, contains, filledArea, overlaps, type Position, type Rectangle, spanning } from "../area";
import type { FormulaCell } from "../workbook";
import { FormulaIndex } from "../workbook-formulas";
import type { Snapshot } from "./snapshot";

/** The formulas of one sheet, and the room that their results have to spill into. */
export class SheetFormulas {
  private readonly index: FormulaIndex;

  private constructor(
    private readonly formulas: readonly FormulaCell[],
    private readonly used: Area | undefined,
    private readonly values: Cells,
  ) {
    this.index = new FormulaIndex(formulas);
  }

  static async read(snapshot: Snapshot, sheet: string): Promise<SheetFormulas> {
    const { used } = await snapshot.sheet(sheet);
    const formulas = await snapshot.formulaCells(sheet);
    return new SheetFormulas(formulas, used, used && formulas.length > 0 ? await snapshot.values(used) : []);
  }

  /** The formulas in an area, and those that spill into it. */
  behind(area: Area): FormulaCell[] {
    return this.index.behind(area);
  }

  /** The formulas that would reach an area if their results grew: nothing typed stands between. */
  beside(area: Area): FormulaCell[] {
    return this.formulas.filter((formula) => {
      if (formula.row >= area.row + area.rows || formula.column >= area.column + area.columns) return false;
      if (overlaps(filledArea(formula), area)) return false;
      const nearest = { row: Math.max(formula.row, area.row), column: Math.max(formula.column, area.column) };
      return !this.isBlocked(formula, spanning(formula, nearest), false);
    });
  }

  /** Whether a formula could not spill over a rectangle. `bySpills` counts the present spills of other formulas too. */
  isBlocked(formula: FormulaCell, rectangle: Rectangle, bySpills = true): boolean {
    const { used, values } = this;
    if (!used) return false;
    const own = filledArea(formula);
    const endRow = Math.min(rectangle.row + rectangle.rows, used.row + used.rows);
    const endColumn = Math.min(rectangle.column + rectangle.columns, used.column + used.columns);
    for (let row = rectangle.row; row < endRow; row++) {
      for (let column = rectangle.column; column < endColumn; column++) {
        if ((values[row - used.row]?.[column - used.column] ?? null) === null || contains(own, { row, column }))
          continue;
        if (bySpills || !this.isSpilledInto({ row, column }, formula.sheet)) return true;
      }
    }
    return false;
  }

  private isSpilledInto(position: Position, sheet: string): boolean {
    const [formula] = this.behind(cellArea({ sheet, ...position }));
    return formula !== undefined && !contains(cellArea(formula), position);
  }
}
