import { type Cell, isCellError } from "../../cells/cell";
import { isFormula, type SheetDescription } from "../../workbook/sheet-description";
import type { Workbook, WriteOptions } from "../../workbook/workbook";
import type { Imported } from "./imported";
import { recordRanges, recordSheet, suitsFormulas } from "./record-sheet";
import type { Summary } from "./summary";
import { summarySheet } from "./summary-sheet";

export interface Written {
  /** The names of the sheets that have been added so far. */
  readonly sheets: readonly string[];
  /** Why the summary was written a second time, as values. */
  readonly problem?: string;
}

export interface WriteRequest extends WriteOptions {
  readonly withRecord: boolean;
  /** Called after each sheet. */
  onWritten(written: Written): void;
}

const POLL_MS = 200;
const MAX_POLLS = 300;

function isCalculating(cell: Cell): boolean {
  return cell === null || /#BUSY!|#GETTING_DATA/.test(isCellError(cell) ? cell.message : String(cell));
}

/**
 * Waits for the formulas of a new sheet, and says what is wrong with them, if anything. Excel on the web gives #CALC!
 * for a call with too many cells, and does not say how many that is (office-js issue 4613).
 */
async function problemOfFormulas(
  workbook: Pick<Workbook, "readValues">,
  sheet: string,
  { rows }: SheetDescription,
  signal: AbortSignal | undefined,
): Promise<string | undefined> {
  const areas = rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (isFormula(cell) ? { sheet, row, column, rows: 1, columns: 1 } : [])),
  );
  for (let poll = 0; poll < MAX_POLLS; poll++) {
    signal?.throwIfAborted();
    const cells = (await Promise.all(areas.map((area) => workbook.readValues(area)))).flat(2);
    if (cells.some((cell) => isCellError(cell) && !isCalculating(cell))) {
      return `A formula in “${sheet}” gives an error. Excel on the web cannot pass a long record to a formula.`;
    }
    if (!cells.some(isCalculating)) return undefined;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  return `The formulas in “${sheet}” gave no result within a minute.`;
}

/** Adds the record if it is wanted, and the summary: as formulas where they work, and otherwise as values. */
export async function writeSheets(
  workbook: Pick<Workbook, "addSheet" | "readValues">,
  imported: Imported,
  summary: Summary,
  { withRecord, signal, onProgress, onWritten }: WriteRequest,
): Promise<void> {
  const sheets: string[] = [];
  const add = async (sheet: SheetDescription, options: WriteOptions, problem?: string): Promise<string> => {
    const name = await workbook.addSheet(sheet, options);
    sheets.push(name);
    onWritten({ sheets: [...sheets], problem });
    return name;
  };
  const record = withRecord ? await add(await recordSheet(imported, signal), { signal, onProgress }) : undefined;
  const live = record !== undefined && suitsFormulas(imported) ? recordRanges(record, imported) : undefined;
  const sheet = summarySheet(imported, summary, live);
  const name = await add(sheet, { signal });
  const problem = live && (await problemOfFormulas(workbook, name, sheet, signal));
  if (problem) await add({ ...summarySheet(imported, summary), name: "Wind summary (values)" }, { signal }, problem);
}
