import type { Cell } from "../cells/cell";
import { MAX_COLUMNS, MAX_ROWS, type Position, type Rectangle, sameName } from "./area";
import { WorkbookError } from "./workbook-error";

/** A string is always text, whatever it looks like. A formula is in English, with commas and the leading "=". */
export type NewCell = Cell | { readonly formula: string };

export type Role = "title" | "heading" | "input" | "note" | "result" | "alert";

export interface RoleStyle {
  readonly color: string;
  readonly fill?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** In points. */
  readonly size?: number;
}

export const ROLE_STYLES: Readonly<Record<Role, RoleStyle>> = {
  title: { color: "#1F3864", bold: true, size: 15 },
  heading: { color: "#FFFFFF", fill: "#1F3864", bold: true },
  input: { color: "#0000C0", fill: "#FFF8DC" },
  note: { color: "#595959", italic: true },
  result: { color: "#000000", fill: "#E2EFDA", bold: true },
  alert: { color: "#C00000", bold: true, size: 13 },
};

/** Later formats lie over earlier ones. A format may cover blank cells, such as those that a formula spills into. */
export interface Format extends Rectangle {
  readonly role?: Role;
  /** Such as "0.00E+00" or "yyyy-mm-dd hh:mm". */
  readonly numberFormat?: string;
  readonly align?: "left" | "center" | "right";
  /** Sets left-aligned text off from a right-aligned neighbour. */
  readonly indent?: boolean;
  readonly wrap?: boolean;
}

export interface ChartAxis {
  readonly title: string;
  readonly log?: boolean;
}

/** Lines through x, y points, drawn from cells of the new sheet. A host without charts leaves it out. */
export interface ChartDescription {
  readonly title: string;
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  readonly series: readonly { readonly name: string; readonly x: Rectangle; readonly y: Rectangle }[];
  /** The cells that it covers. */
  readonly place: Rectangle;
}

export const POINTS_PER_PIXEL = 0.75;
/** The width of a digit in Excel's default font. Excel gives the widths of columns in digits. */
export const DIGIT_PX = 7;
/** A column's margins and grid line. */
const COLUMN_PADDING_PX = 5;

export function columnPixels(characters: number): number {
  return characters * DIGIT_PX + COLUMN_PADDING_PX;
}

/** A host without pictures leaves it out. */
export interface PictureDescription {
  readonly title: string;
  /** A PNG file in base 64. */
  readonly png: string;
  /** The cell at its top left corner. */
  readonly corner: Position;
  /** In points. */
  readonly width: number;
  readonly height: number;
}

export interface SheetDescription {
  readonly name: string;
  /** From A1. Rows may differ in length, and null is a blank. */
  readonly rows: readonly (readonly NewCell[])[];
  readonly formats?: readonly Format[];
  /** From column A, in characters. */
  readonly widths?: readonly number[];
  /**
   * Columns whose numbers are dates, in days of the 1900 system. A workbook that counts from 1904 gets them as ISO
   * text, since no number would be right both on its screen and in our functions.
   */
  readonly dateColumns?: readonly number[];
  /** Rows that stay in view. */
  readonly frozenRows?: number;
  readonly charts?: readonly ChartDescription[];
  readonly pictures?: readonly PictureDescription[];
  /**
   * Names of the whole workbook, for ranges of the new sheet. One that the workbook has already is left alone, so the
   * sheet's own formulas must not use them.
   */
  readonly names?: readonly { readonly name: string; readonly area: Rectangle }[];
  /** The cell to select; A1 if not given. */
  readonly selected?: Position;
}

export function isFormula(cell: NewCell): cell is { readonly formula: string } {
  return typeof cell === "object" && cell !== null && "formula" in cell;
}

/** The number of columns. Throws if the rows do not fit on a sheet. */
export function checkedWidth({ rows }: SheetDescription): number {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (rows.length <= MAX_ROWS && width <= MAX_COLUMNS) return width;
  throw new WorkbookError(
    "too large",
    `${rows.length} rows by ${width} columns do not fit on a sheet, which has ${MAX_ROWS} by ${MAX_COLUMNS}.`,
  );
}

const MAX_NAME_LENGTH = 31;

/** The nearest name that Excel allows and no sheet has: "Sweep", "Sweep (2)" and so on. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const cleaned = wanted.replace(/[\\/?*[\]:\p{Cc}]/gu, " ");
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? "" : ` (${count})`;
    const stem = cleaned.slice(0, MAX_NAME_LENGTH - suffix.length).replace(/^['\s]+|['\s\p{Cs}]+$/gu, "");
    const name = (stem || "Sheet") + suffix;
    // Excel keeps "History" for itself.
    if (![...taken, "History"].some((other) => sameName(other, name))) return name;
  }
}
