// Reads the tables of a page of the manual, so that pictures and tests use what the page prints.
import { readFileSync } from "node:fs";
import { Lexer, type Tokens } from "marked";

/** Each table with its header, as the text of its cells without the marks for bold and code. */
export function tablesOf(path: string): string[][][] {
  return Lexer.lex(readFileSync(path, "utf8"))
    .filter((token): token is Tokens.Table => token.type === "table")
    .map(({ header, rows }) => [header, ...rows].map((row) => row.map(({ text }) => text.replace(/\*\*|`/g, ""))));
}

/** The cells of a page's table that is drawn as a sheet from A1, with letters above it and numbers beside it. */
export function sheetOf(path: string): (string | number | null)[][] {
  const table = tablesOf(path).find(([header]) => header[1] === "A");
  if (!table) throw new Error(`${path} has no table with the columns A, B and so on.`);
  const toCell = (text: string): string | number | null =>
    text === "" ? null : Number.isNaN(Number(text)) ? text : Number(text);
  return table.slice(1).map((row) => row.slice(1).map(toCell));
}
