import { type Element, parseXML } from "@borgar/simple-xml";
import { MAX_TREE_CHARACTERS, requireAtMost } from "./limits";

export const MAIN_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const SLICE_CHARACTERS = 60_000;

/** No element of the format has so many, and the parser's time grows with the square of their number. */
const TOO_MANY_ATTRIBUTES = /(?:=\s*(?:"[^"]*"|'[^']*')\s*[^\s=<>"']+\s*){200}/;

export function requireFewAttributes(xml: string): void {
  if (TOO_MANY_ATTRIBUTES.test(xml)) throw new SyntaxError("An element has too many attributes.");
}

export function parseRoot(xml: string): Element {
  requireAtMost(xml.length, MAX_TREE_CHARACTERS, "characters in one row or one list");
  requireFewAttributes(xml);
  return parseXML(xml).root as Element;
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  return parent?.childNodes.find((node) => (node as Element).localName === name) as Element | undefined;
}

export function isSet(element: Element | undefined, attribute: string): boolean {
  const value = element?.getAttribute(attribute);
  return value === "1" || value === "true";
}

export interface LongList {
  /** The XML without the list's items. */
  readonly rest: string;
  /** The items, a slice at a time, so that only one slice is ever held as a tree. */
  slices(): Iterable<Element[]>;
}

/** Cuts out what stands in the element `list`, which is a run of elements `item`. */
export function longList(xml: string, list: string, item: string): LongList {
  const opening = new RegExp(`<(\\w{1,40}:)?${list}(?:\\s[^<>]*)?>`).exec(xml);
  if (!opening || opening[0].endsWith("/>")) return { rest: xml, slices: () => [] };
  const prefix = opening[1] ?? "";
  const [start, end] = [opening.index + opening[0].length, xml.lastIndexOf(`</${prefix}${list}`)];
  if (end < start) throw new SyntaxError(`<${list}> is not closed`);
  const closing = `</${prefix}${item}>`;
  function* slices(): Iterable<Element[]> {
    for (let from = start, to = start; from < end; from = to) {
      const found = xml.indexOf(closing, from + SLICE_CHARACTERS);
      to = found < 0 || found > end ? end : found + closing.length;
      yield parseRoot(`<slice>${xml.slice(from, to)}</slice>`).children.filter(({ localName }) => localName === item);
    }
  }
  return { rest: xml.slice(0, start) + xml.slice(end), slices };
}

/** ECMA-376 part 1, 22.9.2.19: a character that XML cannot hold is written _xHHHH_. */
export function decodeText(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function entityOf(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}

function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, entityOf);
}

/** The reverse of `decodeText`. */
export function escapeCharacters(text: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return text.replace(/_(?=x[\da-fA-F]{4})|[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu, (found) => `_x${hex(found)}_`);
}

/** Any text, as the content of an element. */
export function encodeText(text: string): string {
  return escapeCharacters(text).replace(/[&<>]/g, entityOf);
}

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** One element. Attributes that are undefined or false are left out. The content is XML. */
export function tag(name: string, attributes: Attributes = {}, content: string | readonly string[] = ""): string {
  let text = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (typeof value === "string") text += ` ${key}="${escapeAttribute(value)}"`;
    else if (value !== undefined && value !== false) text += ` ${key}="${Number(value)}"`;
  }
  const inner = typeof content === "string" ? content : content.join("");
  return inner ? `${text}>${inner}</${name}>` : `${text}/>`;
}
