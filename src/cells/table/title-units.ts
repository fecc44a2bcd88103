// The units that titles, subheadings and footnotes give to the columns of a table.
import { InputError } from "../../core/errors";
import { isBlankOrZero, showCell } from "../cell";
import type { Reading } from "../field";
import { fitsQuantity, isLabel, unitAlone, unitsOfTitle } from "../label";
import type { Quantity } from "../quantities";
import { isSameUnit, theOnlyUnit } from "../units";
import { type Layout, matcherOf } from "./layout";
import type { LayoutOptions, NumericColumn } from "./options";
import type { Note, Rows } from "./rows";

const ABOUT_GEOMETRY = /dimension|geometr|coordinate|drawing|\b(?:span|width|depth|height|length|diameter|thickness)/i;
const ABOUT_THE_TABLE = /spectr|histogram|rainflow|amplitude/i;

/** Whether a label is about something that has the unit of a stress, and is none. */
export function isAboutPressure(label: string): boolean {
  return (/pressure|modul(?:us|i)/i.test(label) || /^\s*[qE] *(?:[(=[]|in )/.test(label)) && !/stress|σ/i.test(label);
}

/** A table laid across also has titles among its names, and may name a unit at the head of a column of values. */
export function notesOf({ cells, headerRow, places, isAcross }: Layout, { data, notes }: Rows): readonly Note[] {
  if (!isAcross) return notes;
  const read = new Set([...places.values()].map(({ index }) => index));
  const unread = [...cells[0].keys()].filter((index) => !read.has(index));
  const titles = unread
    .filter((index) => data.every((at) => isBlankOrZero(cells[at][index])))
    .map((index) => cells[headerRow]?.[index]);
  const heads = unread.includes(0) ? data.map((at) => cells[at][0]) : [];
  const texts = [...titles, ...heads]
    .filter(isLabel)
    .filter((text) => unitAlone(text) === undefined || text.length > 1);
  return [...notes, ...texts.map((text) => ({ text, isBetween: false }))];
}

/** A unit that a note names. */
export interface NotedUnit extends Note {
  readonly unit: string;
}

export function fittingUnits(notes: readonly Note[], quantity: Quantity): NotedUnit[] {
  return notes.flatMap((note) =>
    unitsOfTitle(note.text, quantity)
      .filter((unit) => fitsQuantity(unit, quantity))
      .map((unit) => ({ ...note, unit })),
  );
}

/** The column's own unit, or else that of the titles and footnotes. No subheading may change it. */
export function agreedUnit(noted: readonly NotedUnit[], name: string, own?: string): string | undefined {
  const outside = noted.filter(({ isBetween }) => !isBetween).map(({ unit }) => unit);
  const unit = own ?? theOnlyUnit(outside, name);
  const change = noted.find((note) => note.isBetween && (unit === undefined || !isSameUnit(unit, note.unit)));
  if (!change) return unit;
  throw new InputError(
    `${showCell(change.text)} changes the unit of ${name} between rows. Use one unit, and put it in the header.`,
  );
}

/** Whether a unit fits a column, but belongs to something else: "Loads in kN" or "E in GPa" over stress ranges. */
function isAboutOtherInput(
  { text, unit }: NotedUnit,
  { name, quantity }: NumericColumn,
  options: LayoutOptions,
): boolean {
  const measures: readonly Quantity[] = options.columns[name].measures ?? [quantity];
  if (measures.includes("stress") && fitsQuantity(unit, "stress")) return isAboutPressure(text);
  if (measures.some((measure) => fitsQuantity(unit, measure))) return false;
  // "Load cycles in kN" is about this table, which the function then refuses.
  return !ABOUT_THE_TABLE.test(text) && matcherOf(options).mentioned(text).length === 0;
}

interface TableContext {
  readonly columns: readonly NumericColumn[];
  readonly options: LayoutOptions;
  readonly warn: Reading["warn"];
}

/** The unit that notes give to a column. Undefined if they give none, or if it has its `own`. */
export function unitFromNotes(
  notes: readonly Note[],
  column: NumericColumn,
  own: string | undefined,
  { columns, options, warn }: TableContext,
): string | undefined {
  const { name, quantity } = column;
  const namesColumn = ({ text }: Note): boolean => matcherOf(options).mentioned(text).includes(name);
  // "In %" could mean any ratio, and "Dimensions in mm" is about the bridge, so such a title must name the column.
  const needsName = ({ text }: Note): boolean =>
    quantity === "number" || (quantity === "length" && ABOUT_GEOMETRY.test(text));
  const noted = fittingUnits(
    notes.filter((note) => namesColumn(note) || !needsName(note)),
    quantity,
  );
  const others = noted.filter((note) => !namesColumn(note) && isAboutOtherInput(note, column, options));
  const unit = agreedUnit(
    noted.filter((note) => !others.includes(note)),
    name,
    own,
  );
  if (own !== undefined) return undefined;
  if (unit === undefined) {
    for (const other of others)
      warn(
        `${showCell(other.text)} names the unit ${other.unit}, which is not applied to ${name}. Put a unit beside ${name}.`,
      );
    return undefined;
  }
  const isShared = columns.some((other) => other.name !== name && other.quantity === quantity);
  if (isShared && quantity !== "any" && !notes.some(namesColumn))
    warn(`${name} is taken to be in ${unit}, from a title or a note.`);
  return unit;
}
