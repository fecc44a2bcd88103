// Before each calculation Univer visits every cell of the workbook three times to find its formulas. With a wind
// record in the workbook, that stalls every edit. Here it visits only the rows that one quick pass finds formulas in.
import { FormulaDataModel } from "@univerjs/preset-sheets-core";
import { type ICellData, type Injector, type Nullable, ObjectMatrix } from "@univerjs/presets";

type Rows = Record<number, Record<number, Nullable<ICellData>>>;
type Matrix = ObjectMatrix<Nullable<ICellData>>;

function isFormula(cell: Nullable<ICellData>): boolean {
  return Boolean(cell && (cell.f || cell.si));
}

export function formulaRows(rows: Rows): Rows {
  const found: Rows = {};
  for (const row in rows) if (rows[row] && Object.values(rows[row]).some(isFormula)) found[row] = rows[row];
  return found;
}

function visitingFormulas(matrix: Matrix): Matrix {
  const formulas: Matrix = new ObjectMatrix(formulaRows(matrix.getMatrix()));
  return Object.assign(Object.create(matrix), { forValue: formulas.forValue.bind(formulas) });
}

export function skipRowsWithoutFormulas(injector: Injector): void {
  const model = injector.get(FormulaDataModel) as unknown as Record<string, (...given: unknown[]) => unknown>;
  // Each takes the sheet's cells as its last argument.
  for (const method of ["initSheetFormulaData", "_initSheetArrayFormulaData"]) {
    const original = model[method].bind(model);
    model[method] = (...given) => original(...given.slice(0, -1), visitingFormulas(given.at(-1) as Matrix));
  }
}
