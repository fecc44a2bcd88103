// Between cells and the values of Univer's formula engine. Its own conversion for custom functions turns blanks into 0,
// errors into text, and text into numbers.
import {
  ArrayValueObject,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import type { Nullable } from "@univerjs/presets";
import { type Cell, type CellError, type Cells, ERROR_CODES, type Result, type ResultCell } from "../cells/cell";
import type { SavedResult } from "./saved-values";

/** Kept in the custom data of a cell in error, where it moves with the cell. */
export interface ErrorNote {
  readonly functionName: string;
  readonly message: string;
  /** Of a formula that the preview cannot compute. */
  readonly saved?: SavedResult;
}

/** Univer has errors that a custom function cannot receive, such as #SPILL!. */
export function errorFromCode(code: string, message: string): CellError {
  const known = ERROR_CODES.find((other) => other === code);
  return known ? { code: known, message } : { code: "#VALUE!", message: `The cell shows ${code}.` };
}

export function toCell(value: Nullable<BaseValueObject>): Cell {
  if (!value || value.isNull()) return null;
  if (value instanceof ErrorValueObject) return errorFromCode(value.getErrorType(), value.getErrorContent());
  return value.getValue();
}

/** A skipped argument is null. A reference arrives as an array, so a blank cell is [[null]]. */
export function toArgument(value: BaseValueObject): Cells | null {
  if (!(value instanceof ArrayValueObject)) return value.isNull() ? null : [[toCell(value)]];
  const columns = value.getColumnCount();
  return Array.from({ length: value.getRowCount() }, (_, row) =>
    Array.from({ length: columns }, (_, column) => toCell(value.getRealValue(row, column))),
  );
}

export function errorValue(code: string, note: ErrorNote): BaseValueObject {
  const error = new ErrorValueObject(code as ErrorType, note.message);
  error.withCustomData({ ...note });
  return error;
}

function toValue(cell: ResultCell, functionName: string): BaseValueObject {
  if (typeof cell === "number") return NumberValueObject.create(cell);
  if (typeof cell === "string") return StringValueObject.create(cell);
  if (typeof cell === "boolean") return BooleanValueObject.create(cell);
  return errorValue(cell.code, { functionName, message: cell.message ?? "" });
}

export function fromResult(result: Result, functionName: string): BaseValueObject {
  const values = result.map((row) => row.map((cell) => toValue(cell, functionName)));
  if (values.length === 1 && values[0].length === 1) return values[0][0];
  const size = { rowCount: values.length, columnCount: values[0].length };
  return ArrayValueObject.create({ calculateValueList: values, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
}
