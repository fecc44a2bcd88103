// The cells of a sheet (ECMA-376 part 1, 18.3.1.4). xlsx-convert reads the rest of a workbook, but it holds a whole
// sheet as a tree: 300,000 cells, eleven years of hourly wind, took it 5 s and 650 MB.
import { stringifyTokens, type Token, translateTokensToA1, translateTokensToR1C1 } from "@borgar/fx/xlsx";
import type { Element } from "@borgar/simple-xml";
import { type Cell, ERROR_CODES } from "../cells/cell";
import { toExcelDate } from "../cells/time";
import { nextTask } from "../core/next-task";
import { columnIndex, localAddress, MAX_COLUMNS, MAX_ROWS, type Position, parseRectangle } from "../workbook/area";
import { POINTS_PER_PIXEL } from "../workbook/sheet-description";
import { addBand, type Band, type BookCell } from "./book";
import { DAYS_FROM_1900_TO_1904 } from "./dates";
import { damaged, MAX_CELLS, MAX_FORMULA_CHARACTERS, requireAtMost } from "./limits";
import { tokensOf, typedFormula } from "./typed-formula";
import { child, decodeText, isSet, type LongList } from "./xml";

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

type Draft<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** Reads the cells of one workbook, and counts them against the limits. */
export class CellReader {
  /** The features of the cells that a `Book` cannot hold. */
  readonly notKept = new Set<string>();
  private readonly strings: string[] = [];
  private readonly counts = { cells: 0, spilled: 0, formulaCharacters: 0 };
  private sheet = "";
  /** The shared formulas of the sheet, in R1C1 form. */
  private shared = new Map<string | null, Token[]>();

  constructor(
    private readonly date1904: boolean,
    private readonly styleCount: number,
  ) {}

  async readStrings(list: LongList): Promise<void> {
    for (const items of list.slices()) {
      for (const item of items) this.strings.push(this.textOf(item));
      requireAtMost(this.strings.length, MAX_CELLS, "texts");
      await nextTask();
    }
  }

  async readSheet(name: string, list: LongList): Promise<{ cells: BookCell[]; rows: Band[] }> {
    [this.sheet, this.shared] = [name, new Map()];
    const [cells, rows]: [BookCell[], Band[]] = [[], []];
    let row = -1;
    for (const elements of list.slices()) {
      for (const element of elements) {
        const next = Number(element.getAttribute("r") ?? row + 2) - 1;
        if (!Number.isInteger(next) || next <= row || next >= MAX_ROWS) {
          throw damaged(`the rows of sheet "${name}" are out of order after row ${row + 1}`);
        }
        row = next;
        addBand(rows, this.bandOf(element, row));
        this.readRow(element, row, cells);
      }
      await nextTask();
    }
    return { cells, rows };
  }

  /** Plain or in runs with their own fonts. The readings above Japanese text (rPh) are no part of it. */
  private textOf(item: Element | undefined): string {
    let text = "";
    for (const part of item?.children ?? []) {
      if (part.localName === "t") text += part.textContent;
      if (part.localName !== "r") continue;
      text += child(part, "t")?.textContent ?? "";
      this.notKept.add("Fonts that change within a cell (the text is kept)");
    }
    return decodeText(text);
  }

  private styleOf(element: Element): number | undefined {
    const index = Number(element.getAttribute("s") ?? 0);
    return Number.isInteger(index) && index >= 0 && index < this.styleCount ? index : undefined;
  }

  private bandOf(element: Element, row: number): Band {
    const points = Number(element.getAttribute("ht"));
    return {
      first: row,
      count: 1,
      ...(points > 0 && points < 1000 && { size: Math.round(points / POINTS_PER_PIXEL) }),
      ...(isSet(element, "hidden") && { hidden: true }),
      ...(isSet(element, "customFormat") && { style: this.styleOf(element) }),
    };
  }

  private fault(place: Position, fault: string): Error {
    return damaged(`cell ${localAddress(place)} of sheet "${this.sheet}" ${fault}`);
  }

  private readRow(parent: Element, row: number, cells: BookCell[]): void {
    let column = -1;
    for (const element of parent.children) {
      if (element.localName !== "c") continue;
      const address = element.getAttribute("r");
      const match = address === null ? null : /^([A-Z]{1,3})(\d+)$/i.exec(address);
      const next = match ? columnIndex(match[1]) : column + 1;
      if ((address !== null && Number(match?.[2]) !== row + 1) || next <= column || next >= MAX_COLUMNS) {
        throw damaged(`the cells in row ${row + 1} of sheet "${this.sheet}" are out of order`);
      }
      column = next;
      const cell: Draft<BookCell> = { row, column, value: this.valueOf(element, { row, column }) };
      const [formula, style] = [child(element, "f"), this.styleOf(element)];
      if (style) cell.style = style;
      if (formula) this.addFormula(cell, formula);
      if (cell.value === null && !cell.formula && !style) continue;
      cells.push(cell);
      requireAtMost(++this.counts.cells, MAX_CELLS, "cells");
    }
  }

  private valueOf(element: Element, place: Position): Cell {
    const type = element.getAttribute("t") ?? "n";
    if (type === "inlineStr") return this.textOf(child(element, "is"));
    const stored = child(element, "v")?.textContent;
    if (stored === undefined) return null;
    if (type === "str") return decodeText(stored);
    const text = stored.trim();
    if (text === "") return null;
    const value = this.parse(type, text);
    if (value === undefined || (typeof value === "number" && !Number.isFinite(value))) {
      throw this.fault(place, "has a value that cannot be read");
    }
    return value;
  }

  private parse(type: string, text: string): Cell | undefined {
    switch (type) {
      case "n":
        return NUMBER.test(text) ? Number(text) : undefined;
      case "s":
        return this.strings[Number(text)];
      case "b":
        return /^(0|1|true|false)$/i.test(text) ? /1|t/i.test(text) : undefined;
      case "d":
        return this.serialOf(text);
      case "e": {
        const code = ERROR_CODES.find((known) => known === text);
        return code ? { code, message: "" } : { code: "#VALUE!", message: `The cell shows ${text.slice(0, 20)}.` };
      }
      default:
        return undefined;
    }
  }

  /** An ISO date or time of day. It has no time zone. */
  private serialOf(iso: string): number {
    const plain = iso.replace(/Z$/, "");
    if (/^T?\d\d:/.test(plain)) return Date.parse(`1970-01-01T${plain.replace("T", "")}Z`) / 864e5;
    const serial = toExcelDate(Date.parse(plain.includes("T") ? `${plain}Z` : `${plain}T00:00Z`) / 1000);
    return this.date1904 ? serial - DAYS_FROM_1900_TO_1904 : serial;
  }

  private addFormula(cell: Draft<BookCell>, element: Element): void {
    const type = element.getAttribute("t");
    if (type === "dataTable") this.notKept.add("What-if data tables (their values are kept)");
    const stored = type === "shared" ? this.sharedFormula(cell, element) : decodeText(element.textContent);
    if (stored.trim() === "") return;
    this.counts.formulaCharacters += stored.length;
    requireAtMost(this.counts.formulaCharacters, MAX_FORMULA_CHARACTERS, "characters in its formulas");
    cell.formula = typedFormula(stored);
    if (type !== "array") return;
    const spill = parseRectangle(element.getAttribute("ref") ?? localAddress(cell));
    if (spill?.row !== cell.row || spill.column !== cell.column)
      throw this.fault(cell, "has its array in another place");
    this.counts.spilled += spill.rows * spill.columns;
    requireAtMost(this.counts.spilled, MAX_CELLS, "cells in arrays");
    cell.spill = spill;
  }

  /** The first cell of a group holds the text. The others hold it as if it were copied to them. */
  private sharedFormula(cell: Position, element: Element): string {
    const [group, text, address] = [element.getAttribute("si"), decodeText(element.textContent), localAddress(cell)];
    if (text) {
      this.shared.set(group, translateTokensToR1C1(tokensOf(text), address));
      return text;
    }
    const tokens = this.shared.get(group);
    if (!tokens) throw this.fault(cell, "shares a formula that is missing");
    return stringifyTokens(translateTokensToA1(tokens, address));
  }
}
