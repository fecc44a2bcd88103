// A report before it is laid out as a web page or a sheet. All its text is plain text, never markup.
import type { Cell, Cells } from "../../cells/cell";
import type { Drawing } from "../../taskpane/explain/charts/figure";

export interface TableBlock {
  readonly kind: "table";
  /** Without a header, the first cell of each row names the row. */
  readonly header?: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** Its rows leave room to write by hand. */
  readonly isForm?: boolean;
}

export interface ChartBlock extends Drawing {
  readonly kind: "chart";
  readonly title: string;
}

export type Block =
  | { readonly kind: "title" | "chapter" | "section" | "caption"; readonly text: string }
  | { readonly kind: "paragraph" | "note" | "warning" | "formula"; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly string[] }
  | TableBlock
  | ChartBlock;

export interface Report {
  readonly title: string;
  /** For the foot of each page: the version and the date. */
  readonly stamp: string;
  readonly blocks: readonly Block[];
}

/** What the report takes from one page of docs/methods. */
export interface MethodNotes {
  readonly title: string;
  readonly limits: readonly Block[];
  /** A source without functions is one of all the page's functions. */
  readonly sources: readonly { readonly text: string; readonly functions: readonly string[] }[];
}

/** By the page's name. The build writes them to this file, beside the pane. */
export type MethodPages = Readonly<Record<string, MethodNotes>>;
export const METHOD_PAGES_FILE = "methods.json";

/** In pixels. The width is that of the text on A4. */
export function chartSize({ height = 260 }: ChartBlock): { width: number; height: number } {
  return { width: 670, height };
}

/** A table cut to `limit` rows, with a note if it has more. */
export function firstRows(header: readonly string[], rows: Cells, limit: number, count = rows.length): Block[] {
  const note: Block = {
    kind: "note",
    text: `The first ${limit} of ${count.toLocaleString("en")} rows. The workbook has them all.`,
  };
  return [{ kind: "table", header, rows: rows.slice(0, limit) }, ...(count > limit ? [note] : [])];
}
