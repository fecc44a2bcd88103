import type { Cells } from "../../cells/cell";
import { remember } from "../../core/remember";
import { type Area, type CellAddress, fullAddress, sameName } from "../area";
import type { FormulaCell, SheetSummary, TableSummary, WorkbookReader } from "../workbook";
import { missingSheetError } from "../workbook-error";
import { listFormulas } from "../workbook-formulas";
import { parseFormula } from "./parse";
import { type Expression, formulaError, partsOf } from "./syntax";
import { checkSize } from "./values";

/** A larger area, such as a whole column, is read only as far as its sheet is used. */
const CELLS_READ_IN_FULL = 10_000;

/** A workbook that is asked each question once. So it is quick, and later edits do not show in it. */
export class Snapshot {
  /** The names read so far that Excel gave only in the user's language, with their formulas. */
  readonly untranslatedNames = new Map<string, string>();
  private readonly answers = new Map<string, unknown>();

  constructor(private readonly workbook: WorkbookReader) {}

  private once<Value>(question: string, ask: () => Value): Value {
    return remember(this.answers, question, ask) as Value;
  }

  async sheet(name: string): Promise<SheetSummary> {
    const found = (await this.once("sheets", () => this.workbook.sheets())).find((sheet) => sameName(sheet.name, name));
    if (!found) throw missingSheetError(name);
    return found;
  }

  /** The part of an area that `values` returns. It starts at the same cell. */
  async trimmed(area: Area): Promise<Area> {
    if (area.rows * area.columns <= CELLS_READ_IN_FULL) return area;
    const { used = { row: 0, column: 0, rows: 0, columns: 0 } } = await this.sheet(area.sheet);
    const rows = Math.max(1, Math.min(area.rows, used.row + used.rows - area.row));
    const usedColumns = Math.max(1, Math.min(area.columns, used.column + used.columns - area.column));
    // A narrow area keeps its blank columns, which may be the units of a block.
    return { ...area, rows, columns: area.columns > area.rows ? usedColumns : area.columns };
  }

  values(area: Area): Promise<Cells> {
    return this.once(`values ${fullAddress(area)}`, async () => {
      const trimmed = await this.trimmed(area);
      checkSize(trimmed.rows, trimmed.columns);
      return this.workbook.readValues(trimmed);
    });
  }

  formulas(area: Area): Promise<(string | null)[][]> {
    checkSize(area.rows, area.columns);
    return this.once(`formulas ${fullAddress(area)}`, () => this.workbook.readFormulas(area));
  }

  spillAround({ sheet, row, column }: CellAddress): Promise<Area | undefined> {
    const cell = { sheet, row, column };
    return this.once(`spill ${fullAddress(cell)}`, () => this.workbook.spillAround(cell));
  }

  formulaCells(sheet: string): Promise<FormulaCell[]> {
    return this.once(`formula cells ${sheet.toUpperCase()}`, async () =>
      listFormulas(this.workbook, await this.sheet(sheet)),
    );
  }

  tables(): Promise<TableSummary[]> {
    return this.once("tables", () => this.workbook.tables());
  }

  /** What a name or a table's name stands for, seen from a sheet. */
  definition(name: string, sheet: string): Promise<Expression | undefined> {
    return this.once(`name ${sheet}!${name}`.toUpperCase(), async (): Promise<Expression | undefined> => {
      const namesakes = (await this.once("names", () => this.workbook.names())).filter((other) =>
        sameName(other.name, name),
      );
      const found =
        namesakes.find((own) => own.sheet && sameName(own.sheet, sheet)) ?? namesakes.find((own) => !own.sheet);
      if (!found) {
        const isTable = (await this.tables()).some((table) => sameName(table.name, name));
        return isTable ? { kind: "table", table: name, parts: [], columns: [], text: name } : undefined;
      }
      if (found.localFormula) this.untranslatedNames.set(name, found.localFormula);
      const expression = parseFormula(found.formula);
      // Such a reference moves with the cell that uses the name, from a base that we are not told.
      if (partsOf(expression).some((part) => part.kind === "reference" && !part.absolute)) {
        throw formulaError(
          `The name ${name} holds a relative reference, which Spanwise cannot follow. Fix it with $ signs.`,
        );
      }
      return expression;
    });
  }
}
