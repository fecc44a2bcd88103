import { type Arguments, type Cell, type Cells, isCellError, isSingle } from "../../cells/cell";
import { splitLabel } from "../../cells/names";
import { sheetUnit } from "../../cells/quantities";
import { findFunction } from "../../functions/catalog";
import type { WorksheetFunction } from "../../functions/declare";
import { askedAt } from "../../functions/engine/asked";
import { FIRST_CELL } from "../../functions/engine/grid";
import { CallLayout } from "../../functions/engine/layout";
import { singleCase } from "../../functions/engine/single-case";
import { type CellAddress, cellArea, type Position } from "../../workbook/area";
import { readFormula, resolveCall, type SpanwiseFormula } from "../../workbook/formula/read-formula";
import type { Evaluate } from "../../workbook/formula/resolver";
import { elementOf } from "../../workbook/formula/values";
import type { WorkbookReader } from "../../workbook/workbook";
import { type Call, layoutOf, unlessRefused } from "../call";
import { type Limit, limitOf } from "../result-limits";
import { inputsOf, type SweepInput } from "./inputs";

export interface Named {
  readonly name: string;
  readonly unit: string;
}

/** The result that a sweep calculates. */
export interface Swept extends Named {
  readonly limit?: Limit;
}

/** The cell whose value is swept, and what can be varied in its formula. */
export interface Subject {
  readonly cell: CellAddress;
  readonly value: Cell;
  readonly formula: SpanwiseFormula;
  /** The formula's first call. */
  readonly call: Call;
  readonly result: Swept;
  readonly inputs: readonly SweepInput[];
  /** Cuts the call's arguments down to what gives this cell. */
  narrow(formulaArguments: Arguments): Arguments;
  /** This cell's value in the result of the narrowed formula. */
  pick(result: Cells): Cell;
}

const OUTSIDE: Cell = { code: "#N/A", message: "The formula's result does not reach the selected cell." };

/** The one value that a call is asked for in a cell of its result; undefined for a table. */
function valueOutputOf(call: Call, element: Position): Swept | undefined {
  const { output: name, unit } = askedAt(layoutOf(call), element);
  const output = call.declared.outputs[name];
  if (output?.kind !== "value") return undefined;
  return { name, unit: unit?.text ?? sheetUnit(output.quantity), limit: limitOf(call.declared, name) };
}

/** The arguments of one case alone. Where they cannot be read they stay, and the call gives its own error. */
function narrowed(declared: WorksheetFunction, given: Arguments, element: Position): Arguments {
  const own = unlessRefused(() => singleCase(new CallLayout(declared, given), element));
  return own ? [...own.required.values(), ...own.pairs] : given;
}

async function headerOver(formula: SpanwiseFormula, cell: CellAddress): Promise<Named> {
  const [[top]] = await formula.snapshot.values(cellArea({ ...cell, row: formula.cell.row }));
  const { name, unit = "" } = splitLabel(cell.row > formula.cell.row && typeof top === "string" ? top : "result");
  return { name, unit };
}

/** Undefined if the cell gets its value from none of our functions. */
export async function readSubject(
  workbook: WorkbookReader,
  { sheet, row, column }: CellAddress,
  evaluate: Evaluate,
): Promise<Subject | undefined> {
  const cell = { sheet, row, column };
  const formula = await readFormula(workbook, cell);
  if (!formula) return undefined;
  const resolved = await resolveCall(formula, evaluate);
  const declared = findFunction(resolved.name) as WorksheetFunction;
  const call: Call = { declared, arguments: resolved.arguments, areas: resolved.sources.map(({ area }) => area) };
  const offset = { row: row - formula.cell.row, column: column - formula.cell.column };
  const { grid } = layoutOf(call);
  const isRange = grid.height * grid.width > 1;
  const isOwnFormula = formula.calls[0].expression === formula.expression;
  const output = isOwnFormula ? valueOutputOf(call, isRange ? offset : FIRST_CELL) : undefined;

  // Of a column of safety factors, or a table of cases, only the selected cell's is calculated.
  const isNarrowed = output !== undefined && isRange;
  const narrow = (given: Arguments): Arguments => (isNarrowed ? narrowed(declared, given, offset) : given);
  const pick = (result: Cells): Cell => {
    const isOneForAll = isNarrowed || (isSingle(result) && isCellError(result[0][0]));
    const picked = isOneForAll ? elementOf(result, offset.row, offset.column) : result[offset.row]?.[offset.column];
    return picked === undefined ? OUTSIDE : (picked ?? 0);
  };
  const [[value]] = await formula.snapshot.values(cellArea(cell));
  const result = output ?? (await headerOver(formula, cell));
  return { cell, value, formula, call, result, inputs: inputsOf(call, isNarrowed ? offset : undefined), narrow, pick };
}
