import type { Element } from "@borgar/simple-xml";
import type { Workbook } from "@borgar/xlsx-convert";
import type { Worksheet } from "@jsfkit/types";
import { InputError } from "../core/errors";
import { MAX_COLUMNS, MAX_ROWS, parseRectangle, sameName } from "../workbook/area";
import type { DefinedName, TableSummary } from "../workbook/workbook";
import { readAddIns } from "./binding";
import { addBand, type Band, type BookSheet, type OpenedBook } from "./book";
import { damaged, MAX_NAMES, requireAtMost } from "./limits";
import { notKeptIn } from "./not-kept";
import { readOutline } from "./outline";
import { Parts } from "./parts";
import { CellReader } from "./read-cells";
import { readStyles } from "./read-styles";
import { typedFormula } from "./typed-formula";
import { child, decodeText, isSet } from "./xml";

function wholeNumber(value: number | undefined, largest: number): number {
  return Math.max(0, Math.min(largest, Math.floor(value ?? 0)));
}

function columnsOf({ columns = [] }: Worksheet, styleCount: number): Band[] {
  const bands: Band[] = [];
  let free = 0;
  for (const { start, end, size, s } of [...columns].sort((a, b) => a.start - b.start)) {
    const first = Math.max(free, wholeNumber(start - 1, MAX_COLUMNS));
    free = Math.max(first, wholeNumber(end, MAX_COLUMNS));
    if (free === first) continue;
    const look = size === 0 ? { hidden: true } : size && { size: wholeNumber(size, 2000) };
    addBand(bands, { first, count: free - first, ...look, ...(s && s > 0 && s < styleCount && { style: s }) });
  }
  return bands;
}

function layoutOf(sheet: Worksheet, styleCount: number): Omit<BookSheet, "cells" | "rows"> {
  const panes = sheet.views?.[0]?.panes;
  return {
    name: sheet.name,
    hidden: Boolean(sheet.hidden),
    columns: columnsOf(sheet, styleCount),
    columnWidth: wholeNumber(sheet.defaults?.colWidth, 2000) || undefined,
    merges: (sheet.merges ?? []).flatMap((address) => parseRectangle(address) ?? []),
    frozen: { rows: wholeNumber(panes?.rows, MAX_ROWS - 1), columns: wholeNumber(panes?.columns, MAX_COLUMNS - 1) },
  };
}

/**
 * Read here, because xlsx-convert drops prefixes from formulas that we could not put back. Excel's own names, such as
 * _xlnm.Print_Area, are left out.
 */
function namesOf(root: Element, { sheets }: Workbook): DefinedName[] {
  const elements = child(root, "definedNames")?.children ?? [];
  requireAtMost(elements.length, MAX_NAMES, "names");
  return elements.flatMap((element) => {
    const [name, scope] = [decodeText(element.getAttribute("name") ?? ""), element.getAttribute("localSheetId")];
    if (name === "" || /^_xl[a-z]+\./i.test(name)) return [];
    const sheet = scope === null ? undefined : sheets[Number(scope)].name;
    return { name, sheet, formula: typedFormula(decodeText(element.textContent) || "#REF!") };
  });
}

function tablesOf({ tables = [] }: Workbook): TableSummary[] {
  return tables.map(({ name, sheet, ref, columns, headerRowCount, totalsRowCount }) => {
    const area = parseRectangle(ref ?? "");
    if (!name || area?.columns !== columns.length) throw damaged(`a table of sheet "${sheet}" cannot be read`);
    const [hasHeader, hasTotals] = [headerRowCount !== 0, Boolean(totalsRowCount)];
    return { name, area: { sheet, ...area }, columns: columns.map((column) => column.name), hasHeader, hasTotals };
  });
}

async function read(parts: Parts): Promise<OpenedBook> {
  const { converted, cellLists, strings, stylesXml, root, links, xml } = await readOutline(parts);
  const date1904 = isSet(child(root, "workbookPr"), "date1904");
  const styles = readStyles(converted, stylesXml);
  const reader = new CellReader(date1904, styles.length);
  if (strings) await reader.readStrings(strings);
  const sheets: BookSheet[] = [];
  for (const [index, list] of cellLists.entries()) {
    if (!list) continue;
    const layout = layoutOf(converted.sheets[index], styles.length);
    if (sheets.some(({ name }) => sameName(name, layout.name))) throw damaged(`two sheets are named "${layout.name}"`);
    sheets.push({ ...layout, ...(await reader.readSheet(layout.name, list)) });
  }
  if (sheets.length === 0) throw new InputError("The workbook has no sheet of cells.");

  const shown = converted.sheets[converted.views?.[0]?.activeSheet ?? 0]?.name;
  const { binding, settings, hasOthers } = readAddIns(parts);
  const drawings = parts.paths.filter((path) => /\/drawings\/[^/]*\.xml$/.test(path)).map((path) => parts.text(path));
  const notKept = new Set([
    ...notKeptIn(parts.paths, [...xml, ...drawings], converted.unsupported ?? []),
    ...reader.notKept,
    ...(hasOthers ? ["Links to other add-ins, and their settings"] : []),
  ]);
  return {
    sheets,
    activeSheet: Math.max(
      0,
      sheets.findIndex(({ name }) => name === shown),
    ),
    names: namesOf(root, converted).filter(
      ({ sheet }) => sheet === undefined || sheets.some(({ name }) => name === sheet),
    ),
    links,
    tables: tablesOf(converted),
    styles,
    settings,
    date1904,
    binding,
    notKept: [...notKept],
  };
}

/** Reads an .xlsx or .xlsm file, which may come from anyone. Throws an InputError that is ready to show. */
export async function readBook(bytes: Uint8Array): Promise<OpenedBook> {
  try {
    return await read(new Parts(bytes));
  } catch (error) {
    if (error instanceof InputError) throw error;
    // The libraries throw errors of many kinds on XML that is broken or lacks what they expect.
    throw Object.assign(damaged("its XML cannot be read"), { cause: error });
  }
}
