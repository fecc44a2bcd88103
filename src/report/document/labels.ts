import { isBlank } from "../../cells/cell";
import { remember } from "../../core/remember";
import { type Area, type CellAddress, cellArea, MAX_COLUMNS } from "../../workbook/area";
import type { Snapshot } from "../../workbook/formula/snapshot";
import { FormulaIndex } from "../../workbook/workbook-formulas";
import type { ReviewedFormula } from "../review/review-workbook";

const MAX_STEPS = 12;
const MAX_LABEL_LENGTH = 80;

/** Finds the words that the engineer has put beside a result. */
export class Labels {
  private readonly indexes = new Map<string, FormulaIndex>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly results: readonly ReviewedFormula[],
  ) {}

  /** One row is named by the text to its left, and a column by the text above it. In a grid of results, both count. */
  async of(area: Area): Promise<string | undefined> {
    const left = area.rows === 1 ? await this.nextText(area, 0, -1) : undefined;
    const isInGrid = [area.column - 1, area.column + area.columns].some((column) => this.isResult({ ...area, column }));
    const above =
      (left === undefined || isInGrid) && !(await this.hasHeaderRow(area))
        ? await this.nextText(area, -1, 0)
        : undefined;
    return [left, above].filter(Boolean).join(", ") || undefined;
  }

  /** Over several columns, a text with a neighbour names only its own column. */
  private async hasHeaderRow({ sheet, row, column, columns }: Area): Promise<boolean> {
    if (row === 0 || columns === 1) return false;
    const [[second]] = await this.snapshot.values(cellArea({ sheet, row: row - 1, column: column + 1 }));
    return !isBlank(second);
  }

  private isResult(cell: CellAddress): boolean {
    const onSheet = (): FormulaIndex =>
      new FormulaIndex(this.results.map(({ formula }) => formula).filter(({ sheet }) => sheet === cell.sheet));
    const isOnSheet = cell.column >= 0 && cell.column < MAX_COLUMNS;
    return isOnSheet && remember(this.indexes, cell.sheet, onSheet).behind(cellArea(cell)).length > 0;
  }

  /** The first cell in a direction that is no result, if it holds a short text. */
  private async nextText(
    { sheet, row, column }: CellAddress,
    down: number,
    across: number,
  ): Promise<string | undefined> {
    for (let step = 1; step <= MAX_STEPS; step++) {
      const cell = { sheet, row: row + step * down, column: column + step * across };
      if (cell.row < 0 || cell.column < 0) break;
      if (this.isResult(cell)) continue;
      const [[value]] = await this.snapshot.values(cellArea(cell));
      return typeof value === "string" && !isBlank(value) && value.length <= MAX_LABEL_LENGTH ? value : undefined;
    }
    return undefined;
  }
}
