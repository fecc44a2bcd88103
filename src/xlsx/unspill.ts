// LibreOffice 7.4 keeps the saved value of a plain formula, but calculates every array formula on opening. Our calls
// are array formulas, so it shows #NAME? for them, as it does for any add-in's calls in a file that Excel saved.
// For its readers a spill becomes one plain formula in each cell.
import { parseA1Ref } from "@borgar/fx/xlsx";
import { columnLetters, localAddress, type Rectangle } from "../workbook/area";
import { calledFunctions } from "../workbook/formula/calls";
import type { Book, BookCell, BookSheet } from "./book";
import { tokensOf } from "./typed-formula";

/** Each cell repeats the whole call, so a larger spill stays an array. */
const MAX_UNSPILLED_CELLS = 2000;

type Spills = ReadonlyMap<string, Rectangle>;

function keyOf(sheet: string, row: number, column: number): string {
  return `${sheet.toUpperCase()}!${localAddress({ row, column })}`;
}

/** A1# becomes A1:$C$9. */
function withFixedRanges(formula: string, sheet: string, spills: Spills): string {
  if (!formula.includes("#")) return formula;
  const tokens = tokensOf(formula);
  const texts = tokens.map(({ value }, at) => {
    const anchor = value === "#" && parseA1Ref(tokens[at - 1].value);
    if (!anchor || !("range" in anchor)) return value;
    const spill = spills.get(keyOf(anchor.sheetName || sheet, anchor.range.top ?? 0, anchor.range.left ?? 0));
    return spill ? `:$${columnLetters(spill.column + spill.columns - 1)}$${spill.row + spill.rows}` : "";
  });
  return texts.join("");
}

function unspilledSheet(sheet: BookSheet, spills: Spills): BookSheet {
  const formulas = new Map<string, string>();
  const cells = sheet.cells.map((cell): BookCell => {
    if (!cell.formula) return { ...cell, formula: formulas.get(localAddress(cell)) };
    const { spill = { rows: 1, columns: 1 }, row, column } = cell;
    const formula = withFixedRanges(cell.formula, sheet.name, spills);
    const size = spill.rows * spill.columns;
    if (calledFunctions(formula).length === 0 || size > MAX_UNSPILLED_CELLS) return { ...cell, formula };
    if (size === 1) return { ...cell, formula, spill: undefined };
    for (let down = 0; down < spill.rows; down++) {
      for (let across = 0; across < spill.columns; across++) {
        const address = localAddress({ row: row + down, column: column + across });
        formulas.set(address, `=INDEX(${formula.slice(1)}, ${down + 1}, ${across + 1})`);
      }
    }
    return { ...cell, formula: formulas.get(localAddress(cell)), spill: undefined };
  });
  return { ...sheet, cells };
}

export function unspilled(book: Book): Book {
  const spills = new Map<string, Rectangle>();
  for (const { name, cells } of book.sheets) {
    for (const { row, column, spill } of cells) if (spill) spills.set(keyOf(name, row, column), spill);
  }
  return {
    ...book,
    sheets: book.sheets.map((sheet) => unspilledSheet(sheet, spills)),
    names: book.names.map((name) => ({ ...name, formula: withFixedRanges(name.formula, name.sheet ?? "", spills) })),
  };
}
