// The header of a row or column of values: titles, a name and a unit, each in a cell of its own.
import { type Cell, type Cells, isBlankOrZero, isMissing } from "./cell";
import { NO_DIRECTION } from "./direction";
import type { Field } from "./field";
import { isReadable } from "./given";
import { fitsQuantity, isLabel, isPlaceholder, unitAlone, unitOfLabel, unitsOfTitle } from "./label";
import { isMisspelling } from "./names";
import { isNumeric } from "./table/options";
import { agreedUnit, fittingUnits } from "./table/title-units";
import { unitOfHeading } from "./table/units";
import { theOnlyUnit } from "./units";

const MAX_HEADER_LABELS = 10;

export interface LineHeader {
  /** The cells up to and including the last label; 0 without one. */
  readonly count: number;
  readonly labels: readonly string[];
  readonly unit?: string;
}

/** Words that the field cannot read, and that are no mistyped number, date, choice or compass point. */
function isHeaderCell(cell: Cell, field: Field<unknown>): cell is string {
  if (!isLabel(cell) || NO_DIRECTION.test(cell)) return false;
  if (field.choices?.some((word) => isMisspelling(cell, word))) return false;
  if (field.kind === "direction" && /^\s*[NESWOZ]{1,3}\s*$/.test(cell)) return false;
  return (field.kind === "number" && !/\d/.test(cell)) || !isReadable(field, cell);
}

/** The name is the last label that is more than a unit. Labels before it are titles, whose unit yields to its own. */
function unitOfLabels(labels: readonly string[], field: Field<unknown>, name: string): string | undefined {
  const { quantity } = field;
  if (!isNumeric(field) || quantity === undefined) return undefined;
  const isUnitCell = (label: string): boolean => unitAlone(label) !== undefined || /^\s*[([].*[)\]]\s*$/.test(label);
  const nameAt = labels.map(isUnitCell).lastIndexOf(false);
  const units = labels.flatMap((label, at) => {
    // An input may be named after a unit: "Years, in days".
    if (at === nameAt)
      return (
        unitOfLabel(
          label.toLowerCase().startsWith(name) && unitAlone(name) ? label.slice(name.length) : label,
          quantity,
        ) ?? []
      );
    // A lone letter with nothing above it is a name, as the N of a north gauge is.
    const isName = labels.length === 1 && quantity === "any" && label.trim().length === 1;
    return isUnitCell(label) && !isName ? (unitOfHeading(label, quantity) ?? []) : [];
  });
  const own = theOnlyUnit(units, name);
  if (own) return own;
  const titles = labels.slice(0, Math.max(0, nameAt));
  const notes = titles.map((text) => ({ text, isBetween: false }));
  const inTitle = agreedUnit(fittingUnits(notes, quantity), name);
  // A unit of the wrong kind is passed on, for the field to refuse.
  const unfit = quantity === "any" ? [] : titles.flatMap((title) => unitsOfTitle(title, quantity));
  return inTitle ?? units[0] ?? unfit.find((unit) => !fitsQuantity(unit, "length") && fitsQuantity(unit, "any"));
}

/** The header at the start of `length` cells. Blanks may stand before its labels and between them. */
export function lineHeader(
  cellAt: (at: number) => Cell,
  length: number,
  field: Field<unknown>,
  name: string,
): LineHeader {
  const labels: string[] = [];
  let count = 0;
  // Only a second label can be told from a mistyped word among choices.
  const most = field.choices ? 1 : MAX_HEADER_LABELS;
  for (let at = 0; at < length && labels.length < most; at++) {
    const cell = cellAt(at);
    if (isMissing(cell) || (cell === 0 && at < MAX_HEADER_LABELS && isHeaderAhead(cellAt, at, length, field))) continue;
    if (!isHeaderCell(cell, field) || (labels.length > 0 && isPlaceholder(cell))) break;
    labels.push(cell);
    count = at + 1;
  }
  return { count, labels, unit: count > 0 ? unitOfLabels(labels, field, name) : undefined };
}

/** Older Excel sends the blank under a title as 0. Where 0 could be a value, only a label with a unit shows that. */
function isHeaderAhead(cellAt: (at: number) => Cell, from: number, length: number, field: Field<unknown>): boolean {
  let at = from;
  while (at < length && isBlankOrZero(cellAt(at))) at++;
  const cell = at < length ? cellAt(at) : null;
  if (!isHeaderCell(cell, field) || isPlaceholder(cell)) return false;
  return field.excludesZero || !isNumeric(field) || unitOfLabel(cell, field.quantity ?? "any") !== undefined;
}

export interface RangeHeader {
  /** Whether the header stands to the left of the values, and not above them. */
  readonly isAcross: boolean;
  /** How many rows it takes, or columns if it stands to the left. */
  readonly count: number;
  /** The unit of each column, or of each row if the header stands to the left. */
  readonly units: readonly (string | undefined)[];
}

/** The header over an argument that takes a range, if it has one and values follow. */
export function findRangeHeader(cells: Cells, field: Field<unknown>, name = "The range"): RangeHeader | undefined {
  const [height, width] = [cells.length, cells[0].length];
  const attempt = (isAcross: boolean): RangeHeader | undefined => {
    const [lines, length] = isAcross ? [height, width] : [width, height];
    const headers: LineHeader[] = [];
    for (let line = 0; line < lines && length > 1; line++) {
      const cellAt = (at: number): Cell => (isAcross ? cells[line][at] : cells[at][line]);
      const header = lineHeader(cellAt, length, field, name);
      // A header that is merged over several columns leaves blanks beside it.
      const isMerged = line > 0 && header.count === 0 && isBlankOrZero(cellAt(headers[0].count - 1));
      if (!isMerged && (header.count === 0 || header.count === length || header.labels.some(isPlaceholder)))
        return undefined;
      headers.push(isMerged ? headers[line - 1] : header);
    }
    if (headers.length === 0 || headers.some(({ count }) => count !== headers[0].count)) return undefined;
    return { isAcross, count: headers[0].count, units: headers.map(({ unit }) => unit) };
  };
  return attempt(false) ?? attempt(true);
}
