import { isCellError } from "../../cells/cell";
import { fromExcelDate } from "../../cells/time";
import { MAX_TEXT_LENGTH } from "../area";
import { inNamespace } from "../formula/calls";
import { isFormula, type NewCell } from "../sheet-description";
import { WorkbookError } from "../workbook-error";

/** What Excel is handed for a cell. It reads a string as if it were typed, and null leaves the cell alone. */
export type Entry = string | number | boolean | null;

export interface Chunk {
  readonly row: number;
  /** A rectangle. */
  readonly entries: Entry[][];
}

/** Excel on the web takes 5 MB in one request; smaller ones keep the sheet responsive. */
const BYTES_PER_CHUNK = 400_000;
const BYTES_PER_NUMBER = 25;
/** A control character in JSON. */
const BYTES_PER_CHARACTER = 6;

function isoText(serial: number): string {
  const time = new Date(Math.round(fromExcelDate(serial)) * 1000);
  return time.toISOString().slice(0, 19).replace("T", " ");
}

function entryOf(cell: NewCell | undefined, asIsoText: boolean, namespace: string | undefined): Entry {
  if (cell === undefined || cell === null || cell === "") return null;
  if (isFormula(cell)) return inNamespace(cell.formula, namespace);
  if (isCellError(cell)) return cell.code;
  if (typeof cell === "boolean") return cell;
  if (typeof cell === "number") {
    if (!Number.isFinite(cell)) return "#NUM!";
    return asIsoText ? `'${isoText(cell)}` : cell;
  }
  if (cell.length > MAX_TEXT_LENGTH) {
    throw new WorkbookError("too large", `A text has ${cell.length} characters; a cell holds ${MAX_TEXT_LENGTH}.`);
  }
  // As in typing, the apostrophe marks text and is no part of it.
  return `'${cell}`;
}

/** Cuts rows into chunks that Excel accepts. Numbers in `isoColumns` are dates to be written as text. */
export function* chunksOf(
  rows: readonly (readonly NewCell[])[],
  width: number,
  isoColumns: readonly number[],
  namespace?: string,
): Generator<Chunk> {
  let entries: Entry[][] = [];
  let bytes = 0;
  for (const [row, cells] of rows.entries()) {
    const line = Array.from({ length: width }, (_, column) =>
      entryOf(cells[column], isoColumns.includes(column), namespace),
    );
    for (const entry of line)
      bytes += BYTES_PER_NUMBER + (typeof entry === "string" ? entry.length * BYTES_PER_CHARACTER : 0);
    entries.push(line);
    if (bytes < BYTES_PER_CHUNK && row < rows.length - 1) continue;
    if (width > 0) yield { row: row + 1 - entries.length, entries };
    [entries, bytes] = [[], 0];
  }
}
