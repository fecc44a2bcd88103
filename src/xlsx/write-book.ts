// No library on npm writes all that our workbooks need. SheetJS's free edition writes no cell styles; ExcelJS writes
// no dynamic arrays; and neither writes the parts that name the add-in. So the XML is written here, in the forms that
// Excel itself uses, and fflate packs it.
import { strToU8, zipSync } from "fflate";
import { InputError } from "../core/errors";
import { sameName } from "../workbook/area";
import { type Binding, DEVELOPMENT_BINDING, taskpanesXml, webextensionXml } from "./binding";
import type { Book } from "./book";
import { MAX_CELLS, MAX_SHEETS, requireAtMost, requireFileSize } from "./limits";
import { linkXml } from "./links";
import { RELATIONSHIP_TYPES, type Relationship, relationshipsPath, relationshipsXml } from "./parts";
import { unspilled } from "./unspill";
import { checkedFormula, sheetXml, type Writing } from "./write-sheet";
import { stylesXml } from "./write-styles";
import { encodeText, escapeCharacters, MAIN_NAMESPACE, tag } from "./xml";

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';
/** The calculation engine of Excel 365. A lower number makes Excel calculate everything on opening. */
const CALCULATION_ID = 191_029;

/** Declares the one kind of cell metadata that we use: "this array formula is dynamic" ([MS-XLSX] 2.2.4.4). */
function metadataXml(): string {
  const carried = "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce";
  const flags = Object.fromEntries(carried.split(" ").map((flag) => [flag, true]));
  const type = tag("metadataType", { name: "XLDAPR", minSupportedVersion: 120_000, ...flags, cellMeta: true });
  const dynamic = tag("xda:dynamicArrayProperties", { fDynamic: 1, fCollapsed: 0 });
  const extension = tag("extLst", {}, tag("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, dynamic));
  const xda = "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray";
  return tag("metadata", { xmlns: MAIN_NAMESPACE, "xmlns:xda": xda }, [
    tag("metadataTypes", { count: 1 }, type),
    tag("futureMetadata", { name: "XLDAPR", count: 1 }, tag("bk", {}, extension)),
    tag("cellMetadata", { count: 1 }, tag("bk", {}, tag("rc", { t: 1, v: 0 }))),
  ]);
}

function workbookXml(
  { sheets, names, links = [], needsCalculation }: Book,
  activeTab: number,
  writing: Writing,
): string {
  const list = (name: string, items: readonly string[]): string => (items.length > 0 ? tag(name, {}, items) : "");
  const listed = sheets.map(({ name, hidden }, at) =>
    tag("sheet", {
      name: escapeCharacters(name),
      sheetId: at + 1,
      state: hidden && "hidden",
      "r:id": `sheet${at + 1}`,
    }),
  );
  const defined = names.map(({ name, sheet, formula }) => {
    const localSheetId = sheet === undefined ? undefined : sheets.findIndex((other) => sameName(other.name, sheet));
    const { text } = checkedFormula(formula, `the name ${name}`, writing);
    return tag("definedName", { name: escapeCharacters(name), localSheetId }, encodeText(text));
  });
  const linked = links.map((_, at) => tag("externalReference", { "r:id": `link${at + 1}` }));
  return tag("workbook", { xmlns: MAIN_NAMESPACE, "xmlns:r": RELATIONSHIP_TYPES }, [
    tag("bookViews", {}, tag("workbookView", { activeTab })),
    list("sheets", listed),
    list("externalReferences", linked),
    list("definedNames", defined),
    tag("calcPr", { calcId: CALCULATION_ID, fullCalcOnLoad: needsCalculation }),
  ]);
}

function requireWritable({ sheets }: Book): void {
  // The limits of opening apply, so that each saved file can be opened again.
  requireAtMost(sheets.length, MAX_SHEETS, "sheets");
  const cellCount = sheets.reduce((sum, { cells }) => sum + cells.length, 0);
  requireAtMost(cellCount, MAX_CELLS, "cells");
  const refused = sheets.find(({ name }) => !/^(?!')[^\\/?*[\]:]{0,30}[^\\/?*[\]:']$/.test(name));
  if (!refused) return;
  throw new InputError(
    `Excel does not allow the sheet name "${refused.name}". Use at most 31 characters, and none of \\ / ? * [ ] :`,
  );
}

function write(book: Book, binding: Binding, hasPlainCalls: boolean): Uint8Array<ArrayBuffer> {
  requireWritable(book);
  const files: Record<string, Uint8Array> = {};
  const types: string[] = [];
  const add = (path: string, xml: string, type?: string): void => {
    files[path] = strToU8(DECLARATION + xml);
    if (type) types.push(tag("Override", { PartName: `/${path}`, ContentType: `${type}+xml` }));
  };
  const ofWorkbook: Relationship[] = [];
  const addToWorkbook = (id: string, kind: string, path: string, xml: string): void => {
    add(`xl/${path}`, xml, `${SPREADSHEET}.${kind}`);
    ofWorkbook.push({ id, kind, path });
  };

  const writing = { namespace: binding.namespace, hasPlainCalls, calls: new Set<string>() };
  const firstShown = book.sheets.findIndex(({ hidden }) => !hidden);
  const active = book.sheets[book.activeSheet]?.hidden === false ? book.activeSheet : Math.max(0, firstShown);
  for (const [at, sheet] of book.sheets.entries()) {
    const id = `sheet${at + 1}`;
    addToWorkbook(id, "worksheet", `worksheets/${id}.xml`, sheetXml(sheet, at === active, writing));
  }
  for (const [at, link] of (book.links ?? []).entries()) {
    const [path, { content, relationships }] = [`externalLinks/externalLink${at + 1}.xml`, linkXml(link)];
    addToWorkbook(`link${at + 1}`, "externalLink", path, content);
    add(relationshipsPath(`xl/${path}`), relationships);
  }
  addToWorkbook("styles", "styles", "styles.xml", stylesXml(book.styles));
  addToWorkbook("metadata", "sheetMetadata", "metadata.xml", metadataXml());
  add("xl/workbook.xml", workbookXml(book, active, writing), `${XLSX_TYPE}.main`);
  add(relationshipsPath("xl/workbook.xml"), relationshipsXml(ofWorkbook));

  const ofFile = [{ id: "workbook", kind: "officeDocument", path: "xl/workbook.xml" }];
  // Excel asks for a named add-in on every opening, so it is named only if the workbook needs it.
  if (writing.calls.size > 0 || Object.keys(book.settings).length > 0) {
    const [panes, extension] = ["xl/webextensions/taskpanes.xml", "webextension1.xml"];
    const xml = webextensionXml(binding, [...writing.calls], book.settings);
    add(`xl/webextensions/${extension}`, xml, "application/vnd.ms-office.webextension");
    add(panes, taskpanesXml("rId1"), "application/vnd.ms-office.webextensiontaskpanes");
    add(relationshipsPath(panes), relationshipsXml([{ id: "rId1", kind: "webextension", path: extension }]));
    ofFile.push({ id: "panes", kind: "webextensiontaskpanes", path: panes });
  }
  add(relationshipsPath(""), relationshipsXml(ofFile));
  const defaults = [
    tag("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
    tag("Default", { Extension: "xml", ContentType: "application/xml" }),
  ];
  const xmlns = "http://schemas.openxmlformats.org/package/2006/content-types";
  const contentTypes = strToU8(DECLARATION + tag("Types", { xmlns }, [...defaults, ...types]));
  requireFileSize(Object.values(files).reduce((sum, { length }) => sum + length, contentTypes.length));
  // Programs that guess a file's kind look for this part at the start.
  return zipSync({ "[Content_Types].xml": contentTypes, ...files }, { level: 4 }) as Uint8Array<ArrayBuffer>;
}

/** The bytes of an .xlsx file. Throws an InputError that names what Excel would refuse. */
export function writeBook(book: Book, binding: Binding = DEVELOPMENT_BINDING): Uint8Array<ArrayBuffer> {
  return write(book, binding, false);
}

/**
 * Calls are plain formulas, whose saved values LibreOffice keeps. They have their typed names, which Excel never
 * computes: in a plain formula it would take one cell from a range, and give a wrong number.
 */
export function writeBookForLibreOffice(book: Book): Uint8Array<ArrayBuffer> {
  return write(unspilled(book), DEVELOPMENT_BINDING, true);
}
