// A workbook without its cells: sheets, tables, styles and columns. xlsx-convert reads these. It is handed a
// new file with only the parts that hold them, which are unpacked within our limits.

import type { Element } from "@borgar/simple-xml";
import { convertBinary, type Workbook } from "@borgar/xlsx-convert";
import { strToU8, zipSync } from "fflate";
import { InputError } from "../core/errors";
import { DIGIT_PX } from "../workbook/sheet-description";
import type { Link } from "./book";
import { damaged, MAX_CELLS, MAX_SHEETS, MAX_TREE_CHARACTERS, requireAtMost } from "./limits";
import { readLinks } from "./links";
import { type Parts, type Relationship, relationshipsPath, relationshipsXml } from "./parts";
import { child, type LongList, longList, parseRoot, requireFewAttributes } from "./xml";

export interface Outline {
  readonly converted: Workbook;
  /** For each of the converted sheets; undefined for one that is a chart or a macro. */
  readonly cellLists: readonly (LongList | undefined)[];
  readonly strings: LongList | undefined;
  readonly stylesXml: string | undefined;
  /** The root of the workbook's own XML. */
  readonly root: Element;
  readonly links: readonly Link[];
  /** Of the workbook and its sheets. */
  readonly xml: readonly string[];
}

function workbookPath(parts: Parts): string {
  const path = parts.relationships("").find(({ kind }) => kind === "officeDocument")?.path;
  if (path?.endsWith(".bin") || parts.has("content.xml")) {
    throw new InputError("This is an .xlsb or OpenDocument file. Open it, and save it as .xlsx.");
  }
  if (!path) throw new InputError("This zip file holds no workbook. If there is one inside it, unpack it first.");
  return path;
}

/** Counted before any cell is read, so that a refusal is quick. */
function countCells(xml: string): number {
  const closing = /<\/(?:\w{1,40}:)?c>/g;
  let count = 0;
  while (closing.test(xml)) count++;
  return count;
}

export async function readOutline(parts: Parts): Promise<Outline> {
  const path = workbookPath(parts);
  const workbookXml = parts.text(path);
  const root = parseRoot(workbookXml);
  if (root.localName !== "workbook") throw new InputError("This is an Office file, but not a workbook.");
  const sheets = child(root, "sheets")?.children ?? [];
  requireAtMost(sheets.length, MAX_SHEETS, "sheets");

  const files: Record<string, Uint8Array> = {};
  let characters = 0;
  const add = (name: string, xml: string): void => {
    characters += xml.length;
    requireAtMost(characters, MAX_TREE_CHARACTERS, "characters of names, styles and layout");
    requireFewAttributes(xml);
    // xlsx-convert reads a flag as a number in places, and LibreOffice writes "true".
    files[name] = strToU8(xml.replaceAll(' hidden="true"', ' hidden="1"'));
  };
  const related = parts.relationships(path);
  const textOf = (wanted: string): string | undefined => {
    const link = related.find(({ kind }) => kind === wanted);
    return link && parts.text(link.path);
  };
  const kept: Relationship[] = [];
  const stylesXml = textOf("styles");
  for (const [kind, xml] of Object.entries({ styles: stylesXml, theme: textOf("theme") })) {
    if (!xml) continue;
    add(`${kind}.xml`, xml);
    kept.push({ id: `our-${kind}`, kind, path: `${kind}.xml` });
  }

  const xml = [workbookXml];
  let cellCount = 0;
  const cellLists = sheets.map((sheet, index) => {
    const link = related.find(({ id }) => id === sheet.getAttribute("r:id"));
    if (!link) throw damaged(`sheet number ${index + 1} is missing`);
    const name = `sheet${index}.xml`;
    kept.push({ id: link.id, kind: "worksheet", path: name });
    if (link.kind !== "worksheet") return void add(name, "<worksheet/>");
    const whole = parts.text(link.path);
    cellCount += countCells(whole);
    requireAtMost(cellCount, MAX_CELLS, "cells");
    const list = longList(whole, "sheetData", "row");
    add(name, list.rest);
    xml.push(list.rest);
    const tables = parts.relationships(link.path).filter(({ kind }) => kind === "table");
    const copies = tables.map((table, at) => ({ ...table, path: `table${index}-${at}.xml` }));
    for (const [at, table] of tables.entries()) add(copies[at].path, parts.text(table.path));
    add(relationshipsPath(name), relationshipsXml(copies));
    return list;
  });
  add("workbook.xml", workbookXml);
  add(relationshipsPath("workbook.xml"), relationshipsXml(kept));
  add(relationshipsPath(""), relationshipsXml([{ id: "book", kind: "officeDocument", path: "workbook.xml" }]));

  const zip = zipSync(files, { level: 0 }).slice().buffer;
  const stringsXml = textOf("sharedStrings");
  return {
    converted: await convertBinary(zip, "book.xlsx", { cellFormulas: true, resolveMdw: () => DIGIT_PX }),
    cellLists,
    strings: stringsXml ? longList(stringsXml, "sst", "si") : undefined,
    stylesXml,
    root,
    links: readLinks(parts, path, root),
    xml,
  };
}
