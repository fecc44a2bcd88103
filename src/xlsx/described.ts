// From the description of a new sheet, as the pane writes it, to a workbook.

import { absoluteAddress } from "../workbook/area";
import {
  columnPixels,
  type Format,
  isFormula,
  ROLE_STYLES,
  type SheetDescription,
} from "../workbook/sheet-description";
import type { DefinedName } from "../workbook/workbook";
import type { Band, Book, BookCell, BookSheet, CellStyle } from "./book";

const TITLE_PX = 28;

/** Only what the format sets, so that it can be laid over another style. */
export function formatStyle({ role, numberFormat, align, indent, wrap }: Format): CellStyle {
  return {
    ...(role && ROLE_STYLES[role]),
    ...(numberFormat && { numberFormat }),
    ...(align && { align }),
    ...(indent && { indent }),
    ...(wrap && { wrap, verticalAlign: "top" }),
  };
}

export function describedLayout(description: SheetDescription): Omit<BookSheet, "cells"> {
  const { name, formats = [], widths = [], frozenRows = 0 } = description;
  const titleRows = new Set(formats.flatMap(({ role, row }) => (role === "title" ? row : [])));
  const band = (first: number, size: number): Band => ({ first, count: 1, size });
  return {
    name,
    hidden: false,
    columns: widths.map((width, column) => band(column, Math.round(columnPixels(width)))),
    rows: [...titleRows].sort((a, b) => a - b).map((row) => band(row, TITLE_PX)),
    merges: [],
    frozen: { rows: frozenRows, columns: 0 },
  };
}

/** `sheet` is the name that the sheet was given. */
export function describedNames({ names = [] }: SheetDescription, sheet: string): DefinedName[] {
  return names.map(({ name, area }) => ({
    name,
    sheet: undefined,
    formula: `=${absoluteAddress({ ...area, sheet })}`,
  }));
}

/** A workbook of this one sheet. Its formulas have no values yet, and its charts and pictures are left out. */
export function describedBook(description: SheetDescription): Book {
  const grid: BookCell[][] = description.rows.map((cells, row) =>
    cells.map((cell, column) =>
      isFormula(cell) ? { row, column, value: null, formula: cell.formula } : { row, column, value: cell },
    ),
  );
  const styles: CellStyle[] = [{}];
  for (const format of description.formats ?? []) {
    const laidOver = new Map<number, number>();
    for (let row = format.row; row < format.row + format.rows; row++) {
      grid[row] ??= [];
      for (let column = format.column; column < format.column + format.columns; column++) {
        const cell = grid[row][column] ?? { row, column, value: null };
        const under = cell.style ?? 0;
        if (!laidOver.has(under)) laidOver.set(under, styles.push({ ...styles[under], ...formatStyle(format) }) - 1);
        grid[row][column] = { ...cell, style: laidOver.get(under) };
      }
    }
  }
  const cells = grid.flat().filter(({ value, formula, style }) => value !== null || formula || style);
  return {
    sheets: [{ ...describedLayout(description), cells }],
    activeSheet: 0,
    names: describedNames(description, description.name),
    styles,
    settings: {},
  };
}
