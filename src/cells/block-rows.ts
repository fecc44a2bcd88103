// A block of name, value and unit rows, in whichever order its columns stand.
import { InputError } from "../core/errors";
import { readCaseTable, transposed, warnOfTitles } from "./cases-table";
import { type Cell, type Cells, isBlank, isBlankOrZero, isCellError, PassedError, showCell } from "./cell";
import type { Field } from "./field";
import { type Findings, type Given, isQuantity, type Slot } from "./given";
import { fitsQuantity, holdsValue, isLabel, isUnitHeader, unitAlone } from "./label";
import { keyOf, splitLabel } from "./names";
import { findUnit, isNoUnit, isSameUnit, twoUnits } from "./units";
import type { Vocabulary } from "./vocabulary";

export interface BlockRange {
  readonly cells: Cells;
  readonly argument: number;
  readonly origin: Given["origin"];
  /** What the block is called in a message. */
  readonly place: string;
}

interface BlockColumns {
  readonly name: number;
  readonly value: number;
  readonly unit: number;
  /** The header calls the unit's column something else, so only a known unit counts there. */
  readonly unitMayBeNote?: boolean;
  /** From a header such as "Value (MPa)". */
  readonly commonUnit?: string;
  readonly headerRow?: number;
}

const NAME_HEADER = /^(name|parameter|entry|input|quantity|property|item|option|variable|key|setting)s?$/;
const VALUE_HEADER = /^(input|adopted|design)?values?$/;
const PLAIN_TOTAL = /^\s*(?:(?:sub|grand)?[ -]?totals?|sum)\W*$/i;

const keyOfCell = (cell: Cell): string => (typeof cell === "string" ? keyOf(splitLabel(cell).name) : "");

function headsUnits(cell: Cell): boolean {
  return typeof cell === "string" && (isUnitHeader(splitLabel(cell).name) || /^dimensions?$/.test(keyOfCell(cell)));
}

function isHeaderRow(name: Cell, value: Cell): boolean {
  return (
    typeof value === "string" &&
    (VALUE_HEADER.test(keyOfCell(value)) || (NAME_HEADER.test(keyOfCell(name)) && !/\d/.test(value)))
  );
}

/** The first column, unless a numbering or a description stands before the names. */
function nameColumn(cells: Cells, vocabulary: Vocabulary): number {
  const countIn = (column: number): number =>
    cells.filter((row) => (vocabulary.match(row[column])?.name ?? "unit") !== "unit").length;
  if (cells[0].length < 3 || cells.every(([name, value]) => isBlankOrZero(value) || vocabulary.match(name))) return 0;
  return countIn(1) > countIn(0) && !cells.some((row) => vocabulary.match(row[0]) && isQuantity(row[1])) ? 1 : 0;
}

function findColumns(cells: Cells, vocabulary: Vocabulary): BlockColumns {
  // Most blocks start with an entry and its number, and that settles the order.
  if (typeof cells[0][1] === "number" && cells[0][1] !== 0 && vocabulary.match(cells[0][0]))
    return { name: 0, value: 1, unit: 2 };
  const name = nameColumn(cells, vocabulary);
  const firstEntry = cells.findIndex((row) => vocabulary.match(row[name]));
  const isValueHeader = (cell: Cell): boolean => VALUE_HEADER.test(keyOfCell(cell));
  const headerRow = cells.slice(0, Math.max(0, firstEntry)).findIndex((row) => row.some(isValueHeader));
  if (headerRow >= 0) {
    const header = cells[headerRow];
    const value = header.findIndex(isValueHeader);
    const unit = headsUnits(header[value + 1]) ? value + 1 : header.findIndex(headsUnits);
    const commonUnit = splitLabel(String(header[value])).unit;
    return {
      name,
      value,
      unit: unit < 0 ? value + 1 : unit,
      unitMayBeNote: unit < 0 && isLabel(header[value + 1]),
      commonUnit: commonUnit && findUnit(commonUnit) ? commonUnit : undefined,
      headerRow,
    };
  }
  const entries = cells.filter((row) => vocabulary.match(row[name]));
  const isUnitFirst =
    entries.some((row) => unitAlone(row[name + 1]) !== undefined && isQuantity(row[name + 2]) && row[name + 2] !== 0) &&
    entries.every((row) => isBlankOrZero(row[name + 1]) || unitAlone(row[name + 1]) !== undefined);
  const isSymbolFirst =
    entries.some(
      (row) => isLabel(row[name + 1]) && unitAlone(row[name + 1]) === undefined && holdsValue(row[name + 2]),
    ) && entries.every((row) => isBlankOrZero(row[name + 1]) || (isLabel(row[name + 1]) && !isBlank(row[name + 2])));
  if (isUnitFirst) return { name, unit: name + 1, value: name + 2 };
  return isSymbolFirst ? { name, value: name + 2, unit: name + 3 } : { name, value: name + 1, unit: name + 2 };
}

/** Reads names down a column with several columns of values beside them, as cases laid across. False if it is not that. */
function readCasesAcross(
  range: BlockRange,
  columns: BlockColumns,
  vocabulary: Vocabulary,
  findings: Findings,
): boolean {
  const { cells, argument, origin, place } = range;
  const { name, value } = columns;
  if (columns.headerRow !== undefined || !cells.some((row) => row[value + 1] !== 0 && isQuantity(row[value + 1])))
    return false;
  const rows = cells.map((_, at) => at).filter((at) => cells[at].slice(value).some((cell) => !isBlankOrZero(cell)));
  const valueCounts = rows.map(
    (at) => cells[at].slice(value).filter((cell) => !isBlank(cell) && !unitAlone(cell)).length,
  );
  // One number in the place of a unit is more likely a mistake than a second case.
  const showsLayout =
    Math.min(...valueCounts) > 1
      ? rows.length > 1 || valueCounts[0] > 2
      : isLabel(cells[rows[0]][value + 1]) && !vocabulary.match(cells[rows[0]][name]);
  if (!showsLayout) return false;
  const lines = rows.map((at) => cells[at].slice(name));
  const slotOf = (row: number, column: number): Slot => ({
    argument,
    row: rows[column],
    column: name + row,
  });
  readCaseTable(
    { cells: transposed(lines), headerRow: 0, origin, place, isAcross: true, slotOf },
    vocabulary,
    findings,
  );
  return true;
}

function unitOfRow(
  name: string,
  cell: Cell | undefined,
  labelUnit: string | undefined,
  columns: BlockColumns,
): string | undefined {
  if (isCellError(cell)) throw new PassedError(`The unit of ${name}`, cell);
  if (isBlankOrZero(cell) || (columns.unitMayBeNote && unitAlone(cell) === undefined)) return labelUnit;
  if (typeof cell !== "string") {
    const column = columns.unit === 2 ? "the third column" : `column ${columns.unit + 1}`;
    throw new InputError(`${name} has ${showCell(cell)} in ${column}, which is for its unit.`);
  }
  const unit = /^\s*(?:[([（]|in |unit)/i.test(cell) ? (unitAlone(cell) ?? cell) : cell.trim();
  if (labelUnit !== undefined && !isSameUnit(labelUnit, unit)) throw twoUnits(name, labelUnit, unit);
  return unit;
}

/** A unit or a second choice among the notes would change the answer if it stood in its place. */
function warnOfNotes(
  name: string,
  field: Field<unknown> | undefined,
  unit: string | undefined,
  notes: readonly Cell[],
  findings: Findings,
): void {
  const quantity = unit === undefined ? field?.quantity : undefined;
  for (const note of notes.filter(isLabel)) {
    if (quantity && note.length > 1 && fitsQuantity(note.trim(), quantity))
      findings.warn(`${name} has "${note}" among its notes, where it is not read. Put a unit next to the value.`);
    else if (field?.kind === "choice" && field.choices?.some((choice) => keyOf(choice) === keyOf(note)))
      findings.warn(`${name} has a second choice, "${note}", which is not read.`);
  }
}

/** Two blocks side by side look like one with notes, and the second would not be read. */
function refuseSecondBlock(row: readonly Cell[], from: number, vocabulary: Vocabulary, place: string): void {
  for (let column = from; column < row.length - 1; column++) {
    const match = holdsValue(row[column + 1]) ? vocabulary.match(row[column]) : undefined;
    if (match?.rank !== 0) continue;
    throw new InputError(
      `${match.name} stands in column ${column + 1} of ${place}, which is for notes. Move it under the other names, or give the two blocks as two ranges.`,
    );
  }
}

/** Gives the named values in a block's rows. Blank rows, titles, a header, totals and names without a value are skipped. */
export function readBlockRows(range: BlockRange, vocabulary: Vocabulary, findings: Findings): void {
  const { cells, argument, origin, place } = range;
  const columns = findColumns(cells, vocabulary);
  if (readCasesAcross(range, columns, vocabulary, findings)) return;
  const titles: Cell[] = [];
  const seen = new Set<string>();
  for (const [at, row] of cells.entries()) {
    const [label, value] = [row[columns.name], row[columns.value] ?? null];
    if (isCellError(label)) throw new PassedError(`The name in row ${at + 1} of ${place}`, label);
    if (at === columns.headerRow || (isBlankOrZero(value) && isBlankOrZero(label))) continue;
    refuseSecondBlock(row, Math.max(columns.value, columns.name) + 1, vocabulary, place);
    const match = vocabulary.match(label);
    if (!match && isBlankOrZero(value)) titles.push(label);
    if (isBlank(value)) {
      const stray =
        match && row.slice(columns.name + 1, columns.name + 3).find((cell) => cell !== 0 && isQuantity(cell));
      if (!stray) continue;
      throw new InputError(
        `${match.name} has ${showCell(stray)} beside its value's cell, which is blank. Move it to column ${columns.value + 1} of ${place}.`,
      );
    }
    if (!match) {
      // Other summaries, such as "Max speed" or "Total mass", may be meant as entries.
      if (isHeaderRow(label, value) || PLAIN_TOTAL.test(String(label))) continue;
      if (typeof label !== "string" || isBlank(label))
        throw new InputError(
          `Row ${at + 1} of ${place} has the value ${showCell(value)}, but its name is ${showCell(label)}.`,
        );
      // A 0 is older Excel's blank beside a title, unless the title is a misspelt name.
      if (value === 0 && !vocabulary.misspelt(label)) continue;
      throw vocabulary.unknown(label, place);
    }
    const { name } = match;
    // A title may be a synonym, such as "Wind speed".
    if (
      match.rank > 0 &&
      value === 0 &&
      row.every((cell) => cell === label || cell === 0) &&
      vocabulary.fields.get(name)?.excludesZero
    )
      continue;
    if (seen.has(name)) throw new InputError(`${name} is given twice in ${place}, the second time in row ${at + 1}.`);
    seen.add(name);
    const field = vocabulary.fields.get(name);
    const common = field?.quantity && field.quantity !== "number" ? columns.commonUnit : undefined;
    const unit = unitOfRow(name, row[columns.unit], match.unit, columns) ?? common;
    if (unit === undefined && typeof value === "number") warnOfTitles(titles, name, field, findings);
    if (row.length > 3 || (row.length > 2 && field?.kind === "choice"))
      warnOfNotes(
        name,
        field,
        unit && !isNoUnit(unit) ? unit : undefined,
        row.filter((_, column) => column > columns.value),
        findings,
      );
    findings.give(name, { cells: [[value]], unit, origin, slot: { argument, row: at, column: columns.value } });
  }
}
