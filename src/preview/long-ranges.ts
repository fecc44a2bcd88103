// Univer reads a function's ranges in one task: a quarter of a second for each column of a long wind record.
// Ours are read here, a slice at a time.
import { ArrayValueObject, type BaseReferenceObject, type IFormulaRuntimeService } from "@univerjs/preset-sheets-core";
import type { Cell, Cells } from "../cells/cell";
import { nextTask } from "../core/next-task";
import { toArgument, toCell } from "./formula-values";

const CELLS_PER_SLICE = 10_000;

/** By a stand-in that is put into Univer's own cache of ranges, so that Univer decides when they are out of date. */
const alreadyRead = new WeakMap<ArrayValueObject, Cells>();

async function readInSlices(reference: BaseReferenceObject): Promise<Cells> {
  const whole = reference.getRangePosition();
  const rowsPerSlice = Math.ceil(CELLS_PER_SLICE / (whole.endColumn - whole.startColumn + 1));
  const cells: Cell[][] = [];
  for (let startRow = whole.startRow; startRow <= whole.endRow; startRow += rowsPerSlice) {
    const slice: BaseReferenceObject = Object.create(reference);
    slice.getRangePosition = () => ({
      ...whole,
      startRow,
      endRow: Math.min(whole.endRow, startRow + rowsPerSlice - 1),
    });
    slice.iterator((value, _row, column) => {
      if (column === whole.startColumn) cells.push([]);
      cells[cells.length - 1].push(toCell(value));
    });
    await nextTask();
  }
  return cells;
}

export async function readRange(
  reference: BaseReferenceObject,
  runtime: IFormulaRuntimeService,
): Promise<Cells | null> {
  const { startRow, endRow, startColumn, endColumn } = reference.getRangePosition();
  const isLong = (endRow - startRow + 1) * (endColumn - startColumn + 1) > CELLS_PER_SLICE;
  if (!isLong || reference.isMultiArea()) return toArgument(reference.toArrayValueObject());
  const cache = runtime.getCalculationCache?.()?.references;
  const key = [
    "spanwise",
    reference.getSheetId(),
    reference.getForcedSheetName(),
    startRow,
    endRow,
    startColumn,
    endColumn,
  ].join();
  const known = cache?.get(key);
  const cells = (known && alreadyRead.get(known)) ?? (await readInSlices(reference));
  const standIn = ArrayValueObject.createByArray([[0]]);
  alreadyRead.set(standIn, cells);
  cache?.set(key, standIn);
  return cells;
}
