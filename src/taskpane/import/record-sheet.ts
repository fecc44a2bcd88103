import type { Cell } from "../../cells/cell";
import { nextTask } from "../../core/next-task";
import { MAX_ROWS, quoteSheet } from "../../workbook/area";
import type { Format, SheetDescription } from "../../workbook/sheet-description";
import { DATE_AND_TIME } from "../start/notation";
import { VERSION } from "../version";
import { listNames } from "./digest";
import type { Imported } from "./imported";
import { DIRECTION_HEADER, hasTimes, readingCell, TIME_HEADER, timeCell } from "./record-cells";

const HEADER_ROW = 3;
const FIRST_ROW = HEADER_ROW + 1;
export const MAX_RECORD_ROWS = MAX_ROWS - FIRST_ROW;
const ROWS_PER_TASK = 20_000;

/** Excel passes a function 5 MB at most. The sizes are those of a date and a reading, and of an error, in JSON. */
const MAX_CALL_BYTES = 4_500_000;
const BYTES_PER_ROW = 33;
const BYTES_PER_GAP = 60;

/** Whether formulas can take the record's columns as arguments. */
export function suitsFormulas({ record, gaps }: Imported): boolean {
  return BYTES_PER_ROW * record.time.length + BYTES_PER_GAP * gaps <= MAX_CALL_BYTES;
}

export type RecordRanges = Readonly<Record<"times" | "speeds" | "directions", string>>;

/** With their headers, which carry the units. */
export function recordRanges(sheet: string, { record }: Imported): RecordRanges {
  const [times, speeds, directions] = [..."ABC"].map(
    (column) => `${quoteSheet(sheet)}!$${column}$${HEADER_ROW + 1}:$${column}$${FIRST_ROW + record.time.length}`,
  );
  return { times, speeds, directions };
}

export function provenance({ sources }: Imported): string {
  const names = sources.filter(({ rows }) => rows > 0).map(({ name }) => name);
  return `Read by Spanwise ${VERSION} on ${new Date().toISOString().slice(0, 10)} (UTC) from ${listNames(names)}.`;
}

/** Builds the rows a slice per task, so that a million of them do not hold up Excel. */
export async function recordSheet(imported: Imported, signal?: AbortSignal): Promise<SheetDescription> {
  const { time, speed, direction } = imported.record;
  const isTimed = hasTimes(imported.record);
  const header = [TIME_HEADER, imported.speedHeader, DIRECTION_HEADER];
  const rows: Cell[][] = [
    ["Wind record"],
    [provenance(imported)],
    ["#N/A marks a gap. Keep it so: older Excel reads a blank as a calm, or as north."],
    header,
  ];
  let hasSeconds = false;
  for (let row = 0; row < time.length; row++) {
    rows.push([isTimed ? timeCell(time[row]) : null, readingCell(speed[row]), readingCell(direction[row])]);
    hasSeconds ||= isTimed && time[row] % 60 !== 0;
    if (row % ROWS_PER_TASK > 0) continue;
    await nextTask();
    signal?.throwIfAborted();
  }
  const readings = { row: FIRST_ROW, rows: time.length, columns: 1, align: "right" } as const;
  const formats: Format[] = [
    { row: 0, column: 0, rows: 1, columns: 1, role: "title" },
    { row: 1, column: 0, rows: 2, columns: 1, role: "note" },
    { row: HEADER_ROW, column: 0, rows: 1, columns: header.length, role: "heading", align: "right" },
    { ...readings, column: 0, numberFormat: hasSeconds ? `${DATE_AND_TIME}:ss` : DATE_AND_TIME },
    { ...readings, column: 1, numberFormat: "0.00" },
    { ...readings, column: 2 },
  ];
  const widths = [20, Math.max(14, imported.speedHeader.length + 2), 16];
  return { name: "Wind record", rows, formats, widths, dateColumns: [0], frozenRows: FIRST_ROW };
}
