import { InputError } from "../core/errors";
import { type Cell, type Cells, isBlank, isBlankOrZero, isCellError, isSingle, PassedError, showCell } from "./cell";
import type { Field, Fields, ValuesOf } from "./field";
import { isMisspelling, keyOf, nearestName, splitLabel } from "./names";
import { listChoices } from "./words";

export interface BlockOptions<Entries extends Fields> {
  readonly about: string;
  /** Every entry of this kind of block. Each function reads the ones it needs; a missing one fails when read. */
  readonly entries: Entries;
  /** Entries of other kinds of block that may stand for this one, as a deck's does for an S-N curve. They are skipped. */
  readonly sharedEntries?: readonly string[];
  /** Options of the functions that take this block. A function that lacks one skips it, with a warning. */
  readonly sharedOptions?: readonly string[];
  /** Blocks that a word stands for, as rows of name, value and unit. */
  readonly presets?: Readonly<Record<string, Cells>>;
  /** The entry that a single cell gives, such as an S-N curve's name. */
  readonly shorthand?: keyof Entries & string;
}

export interface BlockField<Entries extends Fields = Fields> extends Field<ValuesOf<Entries>>, BlockOptions<Entries> {
  readonly kind: "block";
}

/** A range of name, value and unit rows. It is a required argument; pairs override its entries. */
export function block<Entries extends Fields>(options: BlockOptions<Entries>): BlockField<Entries> {
  const words = Object.keys(options.presets ?? {});
  const alternatives = [words.length > 0 && listChoices(words), options.shorthand && `the ${options.shorthand} alone`];
  return {
    ...options,
    kind: "block",
    expects: ["a block of name, value and unit rows", ...alternatives.filter(Boolean)].join(", or "),
    read() {
      throw new TypeError("A block is read together with the pairs that override it.");
    },
  };
}

export function isBlock(field: Field<unknown>): field is BlockField {
  return field.kind === "block";
}

/** A value given for a name, not yet read: a later pair may replace it. */
export interface Given {
  readonly cells: Cells;
  readonly unit?: string;
  readonly origin: "argument" | "pair" | "block" | "preset";
}

/**
 * Whether an entry holds older Excel's blank: a 0 for a choice, or for a number that cannot be 0.
 * A number with a default is left to be refused, since a 0 that was meant would turn into another number.
 */
export function isOlderBlank(field: Field<unknown> | undefined, { cells }: Given): boolean {
  if (!field || cells[0][0] !== 0) return false;
  return field.kind === "choice" || (field.excludesZero === true && field.default === undefined);
}

/** The names that may be given, by their keys. */
export type Vocabulary = ReadonlyMap<string, string>;

export function unknownName(given: string, vocabulary: Vocabulary, place: string): InputError {
  const nearest = nearestName(given, vocabulary.values());
  return new InputError(`${showCell(given)} is not a name that ${place} knows. Did you mean ${nearest}?`);
}

const NAME_HEADERS = /^(name|parameter|entry|input|quantity|property|item|option|variable|key|setting)s?$/;

function isHeaderRow(name: string, value: Cell): boolean {
  return (
    typeof value === "string" &&
    (/^values?$/.test(keyOf(value)) || (NAME_HEADERS.test(keyOf(name)) && !/\d/.test(value)))
  );
}

function unitOfRow(name: string, cell: Cell | undefined, labelUnit: string | undefined): string | undefined {
  if (isCellError(cell)) throw new PassedError(`The unit of ${name}`, cell);
  if (isBlankOrZero(cell)) return labelUnit;
  if (typeof cell !== "string")
    throw new InputError(`${name} has ${showCell(cell)} in the third column, which is for its unit.`);
  if (labelUnit !== undefined && labelUnit !== cell.trim()) {
    throw new InputError(`${name} has two units, "${labelUnit}" and ${showCell(cell)}. Keep one.`);
  }
  return cell;
}

/** The named values in a block's rows. Blank rows, titles, a header and names without a value are skipped. */
export function readBlockRows(
  cells: Cells,
  vocabulary: Vocabulary,
  place: string,
  origin: Given["origin"],
): Map<string, Given> {
  const given = new Map<string, Given>();
  for (let at = 0; at < cells.length; at++) {
    const [label, value, unit] = cells[at];
    if (isCellError(label)) throw new PassedError(`The name in row ${at + 1} of ${place}`, label);
    if (isBlank(value) || (value === 0 && isBlankOrZero(label))) continue;
    if (typeof label !== "string" || isBlank(label)) {
      if (isHeaderRow("", value)) continue;
      throw new InputError(
        `Row ${at + 1} of ${place} has the value ${showCell(value)}, but its name is ${showCell(label)}.`,
      );
    }
    const parts = splitLabel(label);
    const name = vocabulary.get(keyOf(parts.name));
    if (name === undefined) {
      // A 0 is older Excel's blank beside a title, unless the title is a slip for a real name.
      const isTitle = value === 0 && ![...vocabulary.values()].some((known) => isMisspelling(parts.name, known));
      if (isTitle || isHeaderRow(label, value)) continue;
      throw unknownName(label, vocabulary, place);
    }
    if (given.has(name)) throw new InputError(`${name} is given twice in ${place}, the second time in row ${at + 1}.`);
    given.set(name, { cells: [[value]], unit: unitOfRow(name, unit, parts.unit), origin });
  }
  return given;
}

/** A block argument: its rows, a preset's name, or its shorthand. */
export function readBlock(field: BlockField, cells: Cells, vocabulary: Vocabulary, name: string): Map<string, Given> {
  if (cells[0].length > 1) return readBlockRows(cells, vocabulary, name, "block");
  const [[cell]] = cells;
  if (isCellError(cell)) throw new PassedError(name, cell);
  if (isSingle(cells) && typeof cell === "string" && !isBlank(cell)) {
    const preset = Object.entries(field.presets ?? {}).find(([word]) => keyOf(word) === keyOf(cell));
    if (preset) return readBlockRows(preset[1], vocabulary, name, "preset");
    if (field.shorthand) return new Map([[field.shorthand, { cells, origin: "block" }]]);
  }
  throw new InputError(
    `${name} is ${isSingle(cells) ? showCell(cell) : "a single column"}; it must be ${field.expects}.`,
  );
}
