// Links to other workbooks (ECMA-376 part 1, 18.14). A formula names them by number, as in [1]Loads!B2, so they are
// carried from the opened file to the saved one. Nothing here opens the other workbook.
import type { Element } from "@borgar/simple-xml";
import type { Link } from "./book";
import { MAX_LINKS, MAX_TREE_CHARACTERS, requireAtMost } from "./limits";
import { type Parts, RELATIONSHIP_TYPES, relationshipsXml } from "./parts";
import { child, MAIN_NAMESPACE, parseRoot, tag } from "./xml";

/** Stands for a link of another kind, such as DDE, which can start a program and is not passed on. */
const NO_LINK: Link = { target: "missing.xlsx", content: "" };
/** What Excel remembers of the other workbook. */
const CONTENT = ["sheetNames", "definedNames", "sheetDataSet"];

export function readLinks(parts: Parts, workbookPath: string, workbook: Element): Link[] {
  const all = parts.relationships(workbookPath);
  let characters = 0;
  const references = child(workbook, "externalReferences")?.children ?? [];
  requireAtMost(references.length, MAX_LINKS, "links to other workbooks");
  return references.map((reference) => {
    const path = all.find(({ id }) => id === reference.getAttribute("r:id"))?.path;
    if (!path) return NO_LINK;
    const xml = parts.text(path);
    characters += xml.length;
    requireAtMost(characters, MAX_TREE_CHARACTERS, "characters of links to other workbooks");
    const book = child(parseRoot(xml), "externalBook");
    const target = parts.relationships(path).find(({ id }) => id === book?.getAttribute("r:id"))?.path;
    if (!target) return NO_LINK;
    return { target, content: CONTENT.map((name) => child(book, name)?.print() ?? "").join("") };
  });
}

export function linkXml({ target, content }: Link): { content: string; relationships: string } {
  const book = tag("externalBook", { "xmlns:r": RELATIONSHIP_TYPES, "r:id": "rId1" }, content);
  return {
    content: tag("externalLink", { xmlns: MAIN_NAMESPACE }, book),
    relationships: relationshipsXml([{ id: "rId1", kind: "externalLinkPath", path: target, isExternal: true }]),
  };
}
