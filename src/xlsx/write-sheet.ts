// xl/worksheets/sheetN.xml (ECMA-376 part 1, 18.3).
import { type Cell, isCellError } from "../cells/cell";
import { InputError } from "../core/errors";
import { fullAddress, localAddress, MAX_TEXT_LENGTH, spanning } from "../workbook/area";
import { DIGIT_PX, POINTS_PER_PIXEL } from "../workbook/sheet-description";
import type { Band, BookCell, BookSheet } from "./book";
import { faultOf, type StoredFormula, storedFormula, storedName } from "./stored-formula";
import { encodeText, MAIN_NAMESPACE, tag } from "./xml";

const DEFAULT_COLUMN_PX = 64;

/** What the sheets of one file share. */
export interface Writing {
  readonly namespace: string | undefined;
  /** See `writeBookForLibreOffice`. */
  readonly hasPlainCalls: boolean;
  /** Gathers the stored names of our functions that are called. */
  readonly calls: Set<string>;
}

/** Excel answers one bad formula by "repairing" the file, so none may reach it. */
export function checkedFormula(
  formula: string,
  place: string,
  { namespace, hasPlainCalls, calls }: Writing,
): StoredFormula {
  const fault = faultOf(formula);
  if (fault) throw new InputError(`The formula of ${place} cannot be saved: ${fault}. Correct it, then save again.`);
  const stored = storedFormula(formula, (name) => (hasPlainCalls ? name : storedName(name, namespace)));
  if (!hasPlainCalls) for (const call of stored.calls) calls.add(call);
  return stored;
}

function typeAndValue(value: Cell): [type: string | undefined, xml: string] {
  if (value === null) return [undefined, ""];
  if (typeof value === "string") return ["str", `<v${spaceOf(value)}>${encodeText(value)}</v>`];
  if (typeof value === "boolean") return ["b", `<v>${Number(value)}</v>`];
  if (isCellError(value)) return ["e", `<v>${value.code}</v>`];
  return Number.isFinite(value) ? [undefined, `<v>${value}</v>`] : ["e", "<v>#NUM!</v>"];
}

function spaceOf(text: string): string {
  return /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : "";
}

function cellXml(cell: BookCell, sheet: string, writing: Writing): string {
  const { row, column, value, formula, spill } = cell;
  const [r, s] = [localAddress({ row, column }), cell.style || undefined];
  if (typeof value === "string" && value.length > MAX_TEXT_LENGTH) {
    const place = fullAddress({ sheet, row, column });
    throw new InputError(`${place} has ${value.length} characters; a cell of Excel holds ${MAX_TEXT_LENGTH}.`);
  }
  if (!formula && typeof value === "string") {
    return tag("c", { r, s, t: "inlineStr" }, `<is><t${spaceOf(value)}>${encodeText(value)}</t></is>`);
  }
  const [t, saved] = typeAndValue(value);
  if (!formula) return tag("c", { r, s, t }, saved);
  const { text, calls, mayHoldArrays } = checkedFormula(formula, fullAddress({ sheet, row, column }), writing);
  // cm points into xl/metadata.xml, and makes the array a dynamic one.
  const isArray = spill !== undefined || (mayHoldArrays && !(writing.hasPlainCalls && calls.length > 0));
  const kind = isArray ? { t: "array", ref: spill ? localAddress(spill) : r } : {};
  return tag("c", { r, s, t, cm: isArray }, tag("f", kind, encodeText(text)) + saved);
}

function rowsXml({ name, cells, rows }: BookSheet, writing: Writing): string {
  const bands = new Map<number, Band>();
  for (const band of rows) for (let row = band.first; row < band.first + band.count; row++) bands.set(row, band);
  const contents = new Map<number, string>();
  for (const cell of cells) contents.set(cell.row, (contents.get(cell.row) ?? "") + cellXml(cell, name, writing));
  const listed = [...new Set([...contents.keys(), ...bands.keys()])].sort((a, b) => a - b);
  const elements = listed.map((row) => {
    const { size, hidden, style } = bands.get(row) ?? {};
    const height = size ? { ht: size * POINTS_PER_PIXEL, customHeight: true } : {};
    const format = style ? { s: style, customFormat: true } : {};
    return tag("row", { r: row + 1, ...format, ...height, hidden }, contents.get(row));
  });
  return tag("sheetData", {}, elements);
}

/** ECMA-376 part 1, 18.3.1.13. */
function digitsOf(pixels: number): number {
  return Math.trunc((pixels / DIGIT_PX) * 256) / 256;
}

function columnsXml({ columns, columnWidth = DEFAULT_COLUMN_PX }: BookSheet): string {
  const elements = columns.map(({ first, count, size = columnWidth, hidden, style }) =>
    tag("col", { min: first + 1, max: first + count, width: digitsOf(size), style, hidden, customWidth: true }),
  );
  return elements.length > 0 ? tag("cols", {}, elements) : "";
}

function paneXml({ rows, columns }: BookSheet["frozen"]): string {
  if (rows + columns === 0) return "";
  const activePane = `${rows > 0 ? "bottom" : "top"}${columns > 0 ? "Right" : "Left"}`;
  const topLeftCell = localAddress({ row: rows, column: columns });
  const split = { xSplit: columns || undefined, ySplit: rows || undefined };
  return tag("pane", { ...split, topLeftCell, activePane, state: "frozen" });
}

export function sheetXml(sheet: BookSheet, isActive: boolean, writing: Writing): string {
  const { cells, merges, columnWidth } = sheet;
  const last = { row: cells.at(-1)?.row ?? 0, column: cells.reduce((most, { column }) => Math.max(most, column), 0) };
  const merged = merges.map((merge) => tag("mergeCell", { ref: localAddress(merge) }));
  return tag("worksheet", { xmlns: MAIN_NAMESPACE }, [
    tag("dimension", { ref: localAddress(spanning({ row: 0, column: 0 }, last)) }),
    tag("sheetViews", {}, tag("sheetView", { tabSelected: isActive, workbookViewId: 0 }, paneXml(sheet.frozen))),
    tag("sheetFormatPr", { defaultColWidth: columnWidth && digitsOf(columnWidth), defaultRowHeight: 15 }),
    columnsXml(sheet),
    rowsXml(sheet, writing),
    merged.length > 0 ? tag("mergeCells", { count: merged.length }, merged) : "",
  ]);
}
