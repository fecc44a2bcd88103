// A workbook as plain data: what is read from an .xlsx file, and what is written to one.
import type { Cell } from "../cells/cell";
import type { Position, Rectangle } from "../workbook/area";
import type { DefinedName, TableSummary } from "../workbook/workbook";
import type { Binding } from "./binding";

export type Side = "left" | "right" | "top" | "bottom";
export const SIDES: readonly Side[] = ["left", "right", "top", "bottom"];

/** Colours are "#RRGGBB". */
export interface CellStyle {
  readonly numberFormat?: string;
  readonly font?: string;
  /** In points. */
  readonly size?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly verticalAlign?: "top" | "center";
  readonly indent?: boolean;
  readonly wrap?: boolean;
  /** A line has the name that the file format gives it, such as "thin" or "double". */
  readonly borders?: Partial<Record<Side, { readonly line: string; readonly color: string }>>;
}

export interface BookCell extends Position {
  /** Of a formula, the saved result. Null for a blank, and for a formula that was saved without a result. */
  readonly value: Cell;
  /** As a user types it: in English, with the leading "=", and with our functions under their plain names. */
  readonly formula?: string;
  /**
   * The cells that an array formula fills, starting with this one. The others hold only values. A formula without it
   * gives one value: Excel takes from a range the cell in the formula's own row or column.
   */
  readonly spill?: Rectangle;
  /** An index into the book's styles. */
  readonly style?: number;
}

/** Neighbouring rows or columns that look alike. */
export interface Band {
  readonly first: number;
  readonly count: number;
  /** In pixels. */
  readonly size?: number;
  readonly hidden?: boolean;
  /** The style of their cells that are not listed. */
  readonly style?: number;
}

export interface BookSheet {
  readonly name: string;
  readonly hidden: boolean;
  /** Row by row, from left to right. A blank is listed only if it has a style. */
  readonly cells: readonly BookCell[];
  readonly columns: readonly Band[];
  readonly rows: readonly Band[];
  /** Of the columns that are not listed, in pixels. */
  readonly columnWidth?: number;
  readonly merges: readonly Rectangle[];
  readonly frozen: { readonly rows: number; readonly columns: number };
}

/** Another workbook that formulas refer to. */
export interface Link {
  /** Its path or address. */
  readonly target: string;
  /** The XML of its sheet names, and of the values last read from it. */
  readonly content: string;
}

export interface Book {
  readonly sheets: readonly BookSheet[];
  /** The index of the sheet that is shown. */
  readonly activeSheet: number;
  readonly names: readonly DefinedName[];
  /** The first is the style of cells that have no `style`. */
  readonly styles: readonly CellStyle[];
  /** What the add-in stores with the workbook, such as saved sweeps. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** Formulas refer to these by number: [1] is the first. */
  readonly links?: readonly Link[];
  /** Asks Excel to calculate every formula on opening, because some saved values may be out of date. */
  readonly needsCalculation?: boolean;
}

export interface OpenedBook extends Book {
  readonly tables: readonly TableSummary[];
  /** Whether dates count from 1904. `inDateSystem1900` converts them. */
  readonly date1904: boolean;
  /** Undefined if the file names no Spanwise add-in. */
  readonly binding: Binding | undefined;
  /** The features of the file that a `Book` cannot hold, such as "Charts". */
  readonly notKept: readonly string[];
}

/** Adds a band after the others. One that sets nothing is left out, and one that looks like its neighbour joins it. */
export function addBand(bands: Band[], band: Band): void {
  const { first, count, size, hidden, style } = band;
  if (size === undefined && !hidden && style === undefined) return;
  const last = bands.at(-1);
  if (
    last &&
    last.first + last.count === first &&
    last.size === size &&
    last.hidden === hidden &&
    last.style === style
  ) {
    bands[bands.length - 1] = { ...last, count: last.count + count };
  } else bands.push(band);
}
