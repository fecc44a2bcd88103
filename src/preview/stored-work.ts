// The stored format: a record "workbook", and a record "sheet <id>" for each sheet, so that an edit rewrites only its
// own sheet. Each is JSON text.
import type { IWorkbookData, IWorksheetData } from "@univerjs/presets";
import type { Records } from "./database";
import type { Origin } from "./origin";

const FORMAT_VERSION = 1;
const HEAD = "workbook";
const ROWS_PER_SLICE = 5000;

export interface Work {
  readonly snapshot: IWorkbookData;
  readonly settings: Readonly<Record<string, unknown>>;
  /** Undefined if the workbook did not come from a file. */
  readonly origin?: Origin;
}

function sheetKey(id: string): string {
  return `sheet ${id}`;
}

/** The sheet as JSON. It yields between slices of rows, so that its caller can let the page respond. */
function* sheetText({ cellData = {}, ...layout }: Partial<IWorksheetData>): Generator<void, string> {
  const rows = Object.keys(cellData).map(Number);
  const slices: string[] = [];
  for (let first = 0; first < rows.length; first += ROWS_PER_SLICE) {
    if (first > 0) yield;
    const slice = rows.slice(first, first + ROWS_PER_SLICE);
    slices.push(slice.map((row) => `"${row}":${JSON.stringify(cellData[row] ?? {})}`).join());
  }
  return `${JSON.stringify(layout).slice(0, -1)},"cellData":{${slices.join()}}}`;
}

/**
 * The records that bring the store up to date, given the sheets that were changed, added or removed. The workbook must
 * not change between the steps.
 */
export function* encodeInSteps(
  { snapshot, settings, origin }: Work,
  changedSheets: Iterable<string>,
): Generator<void, Records> {
  const { sheets, ...workbook } = snapshot;
  const records: Record<string, unknown> = {
    [HEAD]: JSON.stringify({ version: FORMAT_VERSION, workbook, settings, origin }),
  };
  for (const id of changedSheets) {
    records[sheetKey(id)] = workbook.sheetOrder.includes(id) ? yield* sheetText(sheets[id]) : undefined;
  }
  return records;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function damaged(key: string): Error {
  return new Error(`its record "${key}" is missing or damaged`);
}

function parseRecord(records: Records, key: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(records[key] as string);
  } catch {
    throw damaged(key);
  }
  if (!isObject(value)) throw damaged(key);
  return value;
}

function parseSheet(records: Records, id: string): Partial<IWorksheetData> {
  const sheet = parseRecord(records, sheetKey(id));
  if (sheet.id !== id || typeof sheet.name !== "string" || !isObject(sheet.cellData)) throw damaged(sheetKey(id));
  return sheet;
}

/** Undefined if nothing is stored. Throws the reason, as a clause, if what is stored cannot be read. */
export function decodeWork(records: Records): Work | undefined {
  if (Object.keys(records).length === 0) return undefined;
  const { version, workbook, settings, origin } = parseRecord(records, HEAD);
  if (typeof version === "number" && version !== FORMAT_VERSION) {
    throw new Error(`it has format ${version}, and this Spanwise reads format ${FORMAT_VERSION}`);
  }
  if (version !== FORMAT_VERSION || !isObject(workbook) || !isObject(settings)) throw damaged(HEAD);
  const { sheetOrder } = workbook;
  if (!Array.isArray(sheetOrder) || sheetOrder.length === 0) throw damaged(HEAD);
  const sheets = Object.fromEntries(sheetOrder.map((id) => [id, parseSheet(records, id)]));
  return { snapshot: { ...workbook, sheets } as IWorkbookData, settings, origin: origin as Origin | undefined };
}
