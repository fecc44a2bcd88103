import { type Cell, type Cells, isCellError, isSingle } from "../../../cells/cell";
import { broadcast, throwCellError, toFlag, toInteger, valueOrThrow } from "../values";
import { type Builtin, elementwise, type Library, MANY, ofArrays } from "./builtin";
import { joined } from "./operators";

/** One condition picks a whole argument, whatever the sizes of the others; an array picks element by element. */
function choosing(least: number, most: number, pick: (condition: Cell) => number, fallback: () => Cell): Builtin {
  return ofArrays(least, most, (...operands) => {
    const choose = <Item>(condition: Cell, items: readonly Item[]): Item | undefined => items.slice(1)[pick(condition)];
    if (isSingle(operands[0])) return choose(operands[0][0][0], operands) ?? [[fallback()]];
    return broadcast(operands, (...cells) => {
      const chosen = choose(cells[0], cells);
      return chosen === undefined ? fallback() : (chosen ?? 0);
    });
  });
}

function replacing(isReplaced: (cell: Cell) => boolean): Builtin {
  return ofArrays(2, 2, (cells, replacement) => {
    if (isSingle(cells) && isReplaced(cells[0][0])) return replacement;
    const operands = isSingle(cells) ? [cells] : [cells, replacement];
    return broadcast(operands, (cell, other) => (isReplaced(cell) ? other : cell) ?? 0);
  });
}

function flagsIn(operands: readonly Cells[]): boolean[] {
  const flags = operands
    .flat(2)
    .map(valueOrThrow)
    .filter((cell) => cell !== null && typeof cell !== "string");
  return flags.length > 0 ? flags.map(Boolean) : throwCellError("#VALUE!");
}

const isNotAvailable = (cell: Cell): boolean => isCellError(cell) && cell.code === "#N/A";

export const LOGIC: Library = {
  AND: ofArrays(1, MANY, (...operands) => [[flagsIn(operands).every(Boolean)]]),
  CHOOSE: choosing(
    2,
    MANY,
    (index) => toInteger(index) - 1,
    () => throwCellError("#VALUE!"),
  ),
  CONCATENATE: elementwise(1, MANY, (...cells) => joined(cells)),
  FALSE: elementwise(0, 0, () => false),
  IF: choosing(
    2,
    3,
    (condition) => (toFlag(condition) ? 0 : 1),
    () => false,
  ),
  IFERROR: replacing(isCellError),
  IFNA: replacing(isNotAvailable),
  ISBLANK: elementwise(1, 1, (cell) => cell === null),
  ISERROR: elementwise(1, 1, isCellError),
  ISNA: elementwise(1, 1, isNotAvailable),
  ISNUMBER: elementwise(1, 1, (cell) => typeof cell === "number"),
  NA: elementwise(0, 0, () => throwCellError("#N/A")),
  NOT: elementwise(1, 1, (cell) => !toFlag(cell)),
  OR: ofArrays(1, MANY, (...operands) => [[flagsIn(operands).some(Boolean)]]),
  TRUE: elementwise(0, 0, () => true),
};
