// Turns the sheets of a workbook into lines of text with tabs, so that they are read as any other table.
import { isDateFormat } from "numfmt";
import { type Cell, isCellError } from "../../cells/cell";
import { speedUnitsIn } from "../../cells/label/speed-units";
import { wordsOf } from "../../cells/label/words";
import { fromExcelDate } from "../../cells/time";
import { SECONDS_PER_DAY } from "../../core/constants";
import type { BookCell, BookSheet, CellStyle } from "../../xlsx/book";
import { DAYS_FROM_1900_TO_1904, isDateStyle } from "../../xlsx/dates";
import { readBook } from "../../xlsx/read-book";
import { isoTime } from "../csv";
import { MAX_COLUMNS, requireWithinSize } from "../limits";
import type { Member } from "./archive";
import { NoTableError } from "./encoding";

/** A sheet with more cells than this holds data, and not notes about the data. */
const MAX_NOTE_CELLS = 300;
const PIECE_LENGTH = 1 << 16;
/** From 1 March 1900 to the end of 9999. */
const [FIRST_DATE, LAST_DATE] = [61, 2_958_466];

/** What a cell's format adds to its number: that it is a date or a clock, or its unit, as in 0.0 "kt". */
interface Look {
  readonly isDate: boolean;
  readonly isClock: boolean;
  readonly unit: string;
}

function lookOf(style: CellStyle): Look {
  const format = style.numberFormat ?? "";
  const literal = /"([^"]*)"/.exec(format)?.[1] ?? format.replace(/^[^\\]*|\\/g, "");
  const [unit] = speedUnitsIn(wordsOf(literal));
  const isDate = isDateStyle(style);
  return { isDate, isClock: !isDate && format !== "" && isDateFormat(format), unit: unit ? ` ${unit.name}` : "" };
}

function plainText(value: Cell): string {
  if (isCellError(value)) return value.code;
  return typeof value === "string" ? value.replace(/\s/g, " ").replaceAll('"', "'") : String(value ?? "");
}

function* rowsOf({ cells }: BookSheet): Generator<BookCell[]> {
  let row: BookCell[] = [];
  for (const cell of cells) {
    if (cell.value === null) continue;
    if (row.length > 0 && cell.row !== row[0].row) {
      yield row;
      row = [];
    }
    row.push(cell);
  }
  if (row.length > 0) yield row;
}

/** The columns whose clocks count on past one day, as a clock that is filled down does. There, 1 is 00:00, not 24:00. */
function runningClocks({ cells }: BookSheet, looks: readonly Look[]): Set<number> {
  const runsOn = ({ value, style = 0 }: BookCell): boolean =>
    typeof value === "number" && looks[style]?.isClock && Math.round(value * SECONDS_PER_DAY) > SECONDS_PER_DAY;
  return new Set(cells.filter(runsOn).map(({ column }) => column));
}

function rowWriter(
  sheet: BookSheet,
  looks: readonly Look[],
  shift: number,
): (row: readonly BookCell[], width: number) => string {
  const running = runningClocks(sheet, looks);
  const textOf = ({ value, column, style = 0 }: BookCell, hasDate: boolean): string => {
    const look: Look | undefined = looks[style];
    if (typeof value !== "number" || !look) return plainText(value);
    if (!(look.isDate || look.isClock) || value < 0 || value >= LAST_DATE) return `${value}${look.unit}`;
    // A cell that shows only its clock may still be the one that holds the row's date.
    if (value > 1 && value + shift >= FIRST_DATE && (look.isDate || !hasDate)) {
      // Adding an hour to the cell above, row after row, leaves errors of some milliseconds.
      return isoTime(Math.round(fromExcelDate(value + shift) * 10) / 10).replace("T", " ");
    }
    const seconds = Math.round(value * SECONDS_PER_DAY);
    return seconds === SECONDS_PER_DAY && !running.has(column)
      ? "24:00:00"
      : isoTime(seconds % SECONDS_PER_DAY).slice(11);
  };
  return (row, width) => {
    const hasDate = row.some(({ value, style = 0 }) => typeof value === "number" && value > 1 && looks[style]?.isDate);
    const fields = new Array<string>(width).fill("");
    for (const cell of row) fields[cell.column] = textOf(cell, hasDate);
    return fields.join("\t");
  };
}

/** Each line has the number of its row, so that the report's line numbers hold for the sheet. */
export async function sheetsOf(fileName: string, bytes: Uint8Array): Promise<Member[]> {
  const book = await readBook(bytes);
  const looks = book.styles.map(lookOf);
  const dateShift = book.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const notes = book.sheets
    .filter(({ cells }) => cells.length <= MAX_NOTE_CELLS)
    .flatMap((sheet) =>
      [...rowsOf(sheet)].map((row) => ({ sheet, text: row.map(({ value }) => plainText(value)).join(" ") })),
    );
  return book.sheets.map((sheet) => {
    const width = sheet.cells.reduce(
      (most, { value, column }) => (value === null ? most : Math.max(most, column + 1)),
      0,
    );
    const writeRow = rowWriter(sheet, looks, dateShift);
    function* pieces(): Generator<Uint8Array> {
      if (width > MAX_COLUMNS) throw new NoTableError(`The sheet has more than ${MAX_COLUMNS} columns, the limit.`);
      const encoder = new TextEncoder();
      // The byte-order mark settles the code page, whatever the user has given for other files.
      let [text, line, size] = ["\ufeff", 0, 0];
      for (const row of rowsOf(sheet)) {
        text += `${"\n".repeat(row[0].row - line)}${writeRow(row, width)}\n`;
        line = row[0].row + 1;
        if (text.length < PIECE_LENGTH) continue;
        size += text.length;
        requireWithinSize(size);
        yield encoder.encode(text);
        text = "";
      }
      yield encoder.encode(text);
    }
    const ofOthers = notes.filter((note) => note.sheet !== sheet).map(({ text }) => text);
    return {
      name: `${fileName}/${sheet.name.replace(/\p{Cc}/gu, " ")}`,
      size: sheet.cells.length,
      pieces,
      sheet: { name: sheet.name, isHidden: sheet.hidden, dateShift, notes: ofOthers },
    };
  });
}
