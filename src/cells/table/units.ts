// Finds the unit of each column: in its name, in a row above or below that, in a Unit column, or in a title.
import { InputError } from "../../core/errors";
import { type Cell, isBlankOrZero, isCellError, isMissing, PassedError, showCell } from "../cell";
import type { Reading } from "../field";
import { fitsQuantity, isLabel, isSymbol, isUnitHeader, unitAlone, unitOfLabel, unitsOfTitle } from "../label";
import type { Quantity } from "../quantities";
import { findUnit, isNoUnit, NO_DIMENSION, theOnlyUnit } from "../units";
import { type Layout, rowName } from "./layout";
import { isNumeric, type LayoutOptions, type NumericColumn, takesUnit } from "./options";
import type { Rows } from "./rows";
import { notesOf, unitFromNotes } from "./title-units";

export interface ColumnUnit {
  readonly unit?: string;
  /** Whether the unit comes from a title, or from a row above the names. */
  readonly isRemote?: boolean;
  /** The unit of each row, where a Unit column gives it. */
  readonly inRow?: (row: number) => string | undefined;
}

/** The unit in a cell above or below a name. A lone letter that does not fit is a symbol. */
export function unitOfHeading(cell: Cell | undefined, quantity: Quantity): string | undefined {
  const alone = unitAlone(cell);
  if (alone === undefined) return isLabel(cell) && !isSymbol(cell.trim()) ? unitOfLabel(cell, quantity) : undefined;
  const isUnfitLetter = /^[a-z]$/i.test(alone) && !fitsQuantity(alone, quantity);
  return isUnfitLetter && (quantity === "number" || !/^[ms]$/.test(alone)) ? undefined : alone;
}

/** The unit that the rows above and below the names give to the column at `index`. */
export function unitInHeadings(
  layout: Layout,
  { headings }: Rows,
  index: number,
  quantity: Quantity,
): (string | undefined)[] {
  return headings.map((at) => {
    const row = layout.cells[at];
    if (at > layout.headerRow) return unitOfHeading(row[index], quantity);
    if (unitAlone(row[index]) !== undefined) {
      // Among other words, what looks like a unit that does not fit may be initials or a name.
      const isUnitRow = row.every(
        (cell, place) => isBlankOrZero(cell) || unitAlone(cell) !== undefined || (place === 0 && isUnitHeader(cell)),
      );
      const unit = unitOfHeading(row[index], quantity);
      return isUnitRow || (unit && fitsQuantity(unit, quantity) && !/^[A-Z]{2}$/.test(unit)) ? unit : undefined;
    }
    // Words above the names describe a group of columns. A merged cell leaves blanks to its right.
    const group = row
      .slice(0, index + 1)
      .filter((cell) => !isBlankOrZero(cell))
      .at(-1);
    if (!isLabel(group) || unitAlone(group) !== undefined) return undefined;
    return unitsOfTitle(group, quantity).find(
      (unit) => fitsQuantity(unit, quantity) && (quantity !== "number" || group === row[index]),
    );
  });
}

/** The columns headed Unit, and those without a header that hold nothing but units. */
export function unitColumns({ cells, headerRow, places }: Layout, { data }: Rows): number[] {
  if (places.size === cells[0].length) return [];
  const read = new Set([...places.values()].map(({ index }) => index));
  return [...cells[0].keys()].filter((index) => {
    if (read.has(index)) return false;
    const label = cells[headerRow]?.[index];
    if (!isBlankOrZero(label)) return isUnitHeader(label);
    const isUnit = (at: number): boolean => /^..|%/.test(unitAlone(cells[at][index]) ?? "");
    return (
      index > 0 &&
      data.some(isUnit) &&
      data.every((at) => isBlankOrZero(cells[at][index]) || unitAlone(cells[at][index]) !== undefined)
    );
  });
}

/** For each row, the unit in a Unit column. A unit that stands once, or in a merged cell, holds for the rows below. */
function unitsByRow(layout: Layout, { data }: Rows, index: number, table: string): Map<number, string> {
  const units = new Map<number, string>();
  for (const at of data) {
    const cell = layout.cells[at][index];
    if (isCellError(cell) && !isMissing(cell))
      throw new PassedError(`The unit in ${rowName(layout, at)} of ${table}`, cell);
    if (typeof cell === "string" && !isMissing(cell) && !isNoUnit(cell)) units.set(at, unitAlone(cell) ?? cell.trim());
  }
  const [only, other] = new Set(units.values());
  const blank = data.find((at) => isBlankOrZero(layout.cells[at][index]));
  if (other !== undefined && blank !== undefined)
    throw new InputError(`${table} has several units in its Unit column, and none in ${rowName(layout, blank)}.`);
  if (only !== undefined && other === undefined) for (const at of data) units.set(at, only);
  return units;
}

/** The columns that a Unit column speaks for: the one on its left, or, if it is the only one, all that it fits. */
function servedColumns(
  index: number,
  units: readonly string[],
  columns: readonly NumericColumn[],
  isOnly: boolean,
): NumericColumn[] {
  const fitting = columns.filter(({ quantity }) => units.some((unit) => fitsQuantity(unit, quantity)));
  const isRatio = units.every((unit) => findUnit(unit)?.dimension === NO_DIMENSION);
  if (isOnly && !isRatio && fitting.length > 0) return fitting;
  const left = columns.filter((column) => column.index === index - 1);
  return left.length > 0 || !isOnly ? left : fitting.length === 1 ? fitting : [];
}

function applyUnitColumns(
  layout: Layout,
  rows: Rows,
  columns: readonly NumericColumn[],
  found: Map<string, ColumnUnit>,
  { name: table, warn }: Reading,
): void {
  const indexes = unitColumns(layout, rows);
  for (const index of indexes) {
    const byRow = unitsByRow(layout, rows, index, table);
    const units = [...new Set(byRow.values())];
    if (units.length === 0) continue;
    // "Unit" may also mean a part of the bridge.
    if (!units.some((unit) => unitAlone(unit)) && units.every((unit) => /\d|^\p{Lu}/u.test(unit))) {
      warn(`The Unit column of ${table} holds ${showCell(units[0])}, which is no known unit. It is not applied.`);
      continue;
    }
    const served = servedColumns(index, units, columns, indexes.length === 1);
    const isBesideUnread =
      !columns.some((column) => column.index === index - 1) &&
      typeof layout.cells[rows.data[0]][index - 1] === "number";
    if (served.length === 0 && !isBesideUnread)
      throw new InputError(`${table} has ${showCell(units[0])} in its Unit column, which fits none of its columns.`);
    for (const { name, index: own } of served) {
      const { unit } = found.get(name) as ColumnUnit;
      if (unit === undefined) found.set(name, { inRow: (at) => byRow.get(at) });
      else if (served.length === 1 || own === index - 1) theOnlyUnit([unit, ...units], name);
    }
  }
}

export function findUnits(
  layout: Layout,
  rows: Rows,
  options: LayoutOptions,
  reading: Reading,
): ReadonlyMap<string, ColumnUnit> {
  const hasOnlyNames = rows.headings.length + rows.notes.length === 0 && layout.places.size === layout.cells[0].length;
  if (hasOnlyNames) return layout.places;
  const found = new Map<string, ColumnUnit>();
  const columns: NumericColumn[] = [];
  for (const [name, { index, unit }] of layout.places) {
    const field = options.columns[name];
    if (!takesUnit(field)) continue;
    const { quantity = "any" } = field;
    const inHeadings = unitInHeadings(layout, rows, index, quantity);
    const isRemote = !unit && rows.headings.every((at, count) => at < layout.headerRow || !inHeadings[count]);
    found.set(name, { unit: theOnlyUnit([unit, ...inHeadings], name), isRemote });
    // A column without a declared quantity has another kind of unit in each row, which no title can give.
    if (field.quantity && isNumeric(field)) columns.push({ name, index, quantity });
  }
  applyUnitColumns(layout, rows, columns, found, reading);
  const notes = notesOf(layout, rows);
  for (const column of notes.length > 0 ? columns : []) {
    const own = found.get(column.name) as ColumnUnit;
    if (own.inRow) continue;
    const unit = unitFromNotes(notes, column, own.unit, { columns, options, warn: reading.warn });
    if (unit !== undefined) found.set(column.name, { unit, isRemote: true });
  }
  return found;
}
