import { type Cells, type CellsLike, isCellError, type ResultCell, toCells } from "../cells/cell";
import { Cancellation } from "./cancellation";

type ExcelCell = number | string | boolean | CustomFunctions.Error;

const ignore = (): void => undefined;

function toExcel(cell: ResultCell): ExcelCell {
  if (!isCellError(cell)) return cell;
  // Excel takes a message only with these two.
  const message = cell.code === "#VALUE!" || cell.code === "#N/A" ? cell.message : undefined;
  return new CustomFunctions.Error(cell.code as CustomFunctions.ErrorCode, message);
}

/**
 * Answers a call from Excel. The invocation is taken from the end of what was passed, because Excel may hold metadata
 * with another number of parameters (office-js issue 2777).
 */
export async function answer(name: string, passed: ArrayLike<unknown>): Promise<ExcelCell[][]> {
  const values = Array.from(passed);
  const invocation = values.pop() as CustomFunctions.CancelableInvocation;
  while (values.length > 0 && values.at(-1) == null) values.pop();
  const formulaArguments = values.map((value): Cells | null => (value == null ? null : toCells(value as CellsLike)));

  const cancellation = new Cancellation();
  invocation.onCanceled = () => cancellation.abort();
  const result = await globalThis.spanwiseEngine.evaluate(name, formulaArguments, cancellation);
  // office.js keeps the invocation until Excel cancels it, and with it whatever its handler holds.
  invocation.onCanceled = ignore;
  if (result.length === 1 && result[0].length === 1 && isCellError(result[0][0])) throw toExcel(result[0][0]);
  const hasError = result.some((row) => row.some(isCellError));
  return hasError ? result.map((row) => row.map(toExcel)) : (result as ExcelCell[][]);
}
