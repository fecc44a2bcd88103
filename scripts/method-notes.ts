// Takes from each method page what the calculation report prints: its assumptions, limits and sources.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { findFunction } from "../src/functions/catalog";
import { type Block, METHOD_PAGES_FILE, type MethodNotes, type MethodPages } from "../src/report/document/blocks";

function plainText(tokens: readonly Token[]): string {
  const pieces = (tokens as MarkedToken[]).map((token) => {
    if (token.type === "image") return "";
    if (token.type === "list") return token.items.map((item) => ` ${plainText(item.tokens)}`).join("");
    return "tokens" in token && token.tokens ? plainText(token.tokens) : "text" in token ? token.text : " ";
  });
  return pieces.join("").replace(/\s+/g, " ");
}

function blocksOf(token: MarkedToken): Block[] {
  const cells = (row: readonly Tokens.TableCell[]): string[] => row.map(({ tokens }) => plainText(tokens));
  if (token.type === "list") return [{ kind: "list", items: token.items.map(({ tokens }) => plainText(tokens)) }];
  if (token.type === "table") return [{ kind: "table", header: cells(token.header), rows: token.rows.map(cells) }];
  if (token.type === "code") return [{ kind: "formula", text: token.text }];
  const text = plainText([token]).trim();
  return text ? [{ kind: token.type === "heading" ? "caption" : "paragraph", text }] : [];
}

function sourceOf({ text, tokens }: Tokens.ListItem): MethodNotes["sources"][number] {
  const functions = [...text.matchAll(/`([A-Z_]+)`/g)].map(([, name]) => name).filter(findFunction);
  // The functions at the end of a bullet only say where to cite it.
  const ending = new RegExp(`[:.;]?(?:[ ,]|\\band\\b|\\b(?:${functions.join("|")})\\b)+\\.?$`);
  const citation = plainText(tokens).trim();
  return { text: functions.length > 0 ? citation.replace(ending, ".") : citation, functions };
}

export function methodNotes(markdown: string): MethodNotes {
  let title = "";
  let section = "";
  const limits: Block[] = [];
  const sources: Tokens.ListItem[] = [];
  for (const token of lexer(markdown) as MarkedToken[]) {
    if (token.type === "heading" && token.depth === 1) title = plainText(token.tokens);
    if (token.type === "heading" && token.depth === 2) section = token.text;
    if (/^Assumptions|^Limits$/.test(section)) limits.push(...blocksOf(token));
    if (section === "Sources" && token.type === "list") sources.push(...token.items);
  }
  return { title, limits, sources: sources.map(sourceOf) };
}

export function methodPages(): MethodPages {
  const files = readdirSync("docs/methods").filter((file) => file.endsWith(".md"));
  return Object.fromEntries(
    files.map((file) => [file.slice(0, -3), methodNotes(readFileSync(`docs/methods/${file}`, "utf8"))]),
  );
}

export function writeMethodNotes(): void {
  mkdirSync("dist", { recursive: true });
  writeFileSync(`dist/${METHOD_PAGES_FILE}`, JSON.stringify(methodPages()));
}
