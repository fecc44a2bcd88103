// The preview has no tables. This is Excel's "Convert to Range": the cells stay, and formulas refer to their addresses.
import { tokenTypes } from "@borgar/fx/xlsx";
import { type Area, type CellAddress, columnLetters, quoteSheet } from "../workbook/area";
import { typedName, withLocalPrefixes } from "../workbook/formula/local-names";
import { parseFormula } from "../workbook/formula/parse";
import { tableArea } from "../workbook/formula/references";
import type { TableSummary } from "../workbook/workbook";
import type { OpenedBook } from "./book";
import { tokensOf } from "./typed-formula";

/** A reference to the formula's own row is left relative, so that the formula can still be filled down. */
function addressOf({ sheet, row, column, rows, columns }: Area, origin: CellAddress, isOwnRow: boolean): string {
  const corner = (down: number, across: number): string =>
    `$${columnLetters(column + across)}${isOwnRow ? "" : "$"}${row + down + 1}`;
  const range = rows * columns === 1 ? corner(0, 0) : `${corner(0, 0)}:${corner(rows - 1, columns - 1)}`;
  return sheet === origin.sheet ? range : `${quoteSheet(sheet)}!${range}`;
}

function withAddresses(formula: string, tables: readonly TableSummary[], origin: CellAddress): string {
  if (!formula.includes("[")) return formula;
  // An optional parameter of LAMBDA, [y], looks like a column of the formula's own table.
  const texts = withLocalPrefixes(tokensOf(formula)).map(({ type, value }) => {
    if (type !== tokenTypes.REF_STRUCT) return typedName(value);
    try {
      const reference = parseFormula(`=${value}`);
      if (reference.kind !== "table") return value;
      return addressOf(tableArea(reference, tables, origin), origin, reference.parts.includes("#this row"));
    } catch {
      // It names no cells of this workbook. The preview will list the formula as one that it cannot compute.
      return value;
    }
  });
  return texts.join("");
}

/** Each table's name becomes a defined name for its data. */
export function withoutTables(book: OpenedBook): OpenedBook {
  const { tables } = book;
  if (tables.length === 0) return book;
  const sheets = book.sheets.map((sheet) => ({
    ...sheet,
    cells: sheet.cells.map((cell) =>
      cell.formula ? { ...cell, formula: withAddresses(cell.formula, tables, { ...cell, sheet: sheet.name }) } : cell,
    ),
  }));
  const names = [...book.names, ...tables.map(({ name }) => ({ name, sheet: undefined, formula: `=${name}[#Data]` }))];
  const nowhere = { sheet: "", row: -1, column: -1 };
  return {
    ...book,
    sheets,
    names: names.map((name) => ({ ...name, formula: withAddresses(name.formula, tables, nowhere) })),
    tables: [],
    notKept: [...book.notKept, "Tables (they become plain ranges, and formulas refer to their addresses)"],
  };
}
