// Makes a workbook of each template, with the values of its formulas, so that it can be read without the add-in.
import { mkdirSync, writeFileSync } from "node:fs";
import type { Cells, Result } from "../src/cells/cell";
import { remember } from "../src/core/remember";
import { evaluate } from "../src/functions/evaluate";
import { TEMPLATES } from "../src/taskpane/start/templates";
import { type Template, templateSheet } from "../src/taskpane/start/templates/template";
import { parseFormula } from "../src/workbook/formula/parse";
import { type Evaluate, Resolver } from "../src/workbook/formula/resolver";
import { Snapshot } from "../src/workbook/formula/snapshot";
import type { Book, BookCell } from "../src/xlsx/book";
import { readerOf } from "../src/xlsx/book-reader";
import { describedBook } from "../src/xlsx/described";
import { writeBook } from "../src/xlsx/write-book";

/** Far more than the longest chain of formulas in a template. */
const MAX_PASSES = 30;

/** Where the manual's links point, relative to its folder. */
export function examplePath({ name }: Template): string {
  return `examples/${name.toLowerCase().replace(/[^a-z0-9]+/g, "-")}.xlsx`;
}

function withResults(book: Book, results: ReadonlyMap<BookCell, Cells>): Book {
  const [sheet] = book.sheets;
  const grid: BookCell[][] = [];
  const put = (cell: BookCell): void => {
    grid[cell.row] ??= [];
    grid[cell.row][cell.column] = { ...grid[cell.row][cell.column], ...cell };
  };
  sheet.cells.forEach(put);
  for (const [{ row, column }, result] of results) {
    for (const [down, values] of result.entries()) {
      // Excel shows 0 for a formula that points at a blank.
      for (const [across, value] of values.entries())
        put({ row: row + down, column: column + across, value: value ?? 0 });
    }
    put({ ...grid[row][column], spill: { row, column, rows: result.length, columns: result[0].length } });
  }
  return { ...book, sheets: [{ ...sheet, cells: grid.flat() }] };
}

/** Calculates the formulas of a template, over and over until no result changes. */
export async function exampleBook(template: Template): Promise<Book> {
  const blank = describedBook(templateSheet(template));
  const [{ name: sheet, cells }] = blank.sheets;
  const answers = new Map<string, Result>();
  const evaluateOnce: Evaluate = async (name, given) =>
    remember(answers, JSON.stringify([name, given]), () => evaluate(name, given));
  const results = new Map<BookCell, Cells>();
  for (let pass = 0, book = blank; pass < MAX_PASSES; pass++) {
    const before = JSON.stringify([...results.values()]);
    const surroundings = { snapshot: new Snapshot(readerOf(book)), evaluate: evaluateOnce };
    for (const cell of cells) {
      if (!cell.formula) continue;
      const resolver = new Resolver(surroundings, { sheet, row: cell.row, column: cell.column });
      results.set(cell, await (await resolver.term(parseFormula(cell.formula))).at([]));
    }
    book = withResults(blank, results);
    if (JSON.stringify([...results.values()]) === before) return book;
  }
  throw new Error(`The formulas of the template "${template.name}" do not settle.`);
}

/** Returns the workbooks, in the order of the templates. */
export async function writeExampleWorkbooks(manualFolder: string): Promise<Book[]> {
  mkdirSync(`${manualFolder}/examples`, { recursive: true });
  const books: Book[] = [];
  for (const template of TEMPLATES) {
    const book = await exampleBook(template);
    writeFileSync(`${manualFolder}/${examplePath(template)}`, writeBook(book));
    books.push(book);
  }
  return books;
}
