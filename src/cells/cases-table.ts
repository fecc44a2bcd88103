// A table of cases: names in the first row, optionally units in the second, and a case in each further row.
import { InputError } from "../core/errors";
import { isBlock } from "./block";
import { isPresetName } from "./block-presets";
import { type Cell, type Cells, isBlank, isBlankOrZero, isCellError, PassedError, showCell } from "./cell";
import { ColumnEvidence } from "./column-evidence";
import type { Field } from "./field";
import {
  type Cases,
  type Extent,
  type Findings,
  type Given,
  isQuantity,
  isReadable,
  keepsValue,
  ONE_CASE,
  type Slot,
} from "./given";
import { fitsQuantity, isLabel, isSumLabel, type LabelMatch, unitAlone, unitsOfTitle, wordsOf } from "./label";
import { sheetUnit } from "./quantities";
import { isSameUnit, twoUnits } from "./units";
import type { Vocabulary } from "./vocabulary";

const MAX_TITLE_ROWS = 10;
const CASE_NUMBER =
  /^(?:(?:load |design )?(?:case|variant|run|row|item|option|alternative|scenario|trial|design|test|detail|ref)s?|(?:.* )?(?:id|no|nr|number|index)|.*#|n°)\.?$/;
const NOTE = /^(?:names?|labels?|notes?|comments?|remarks?|descriptions?|site)$/;

export interface CaseTable {
  /** With the names in row `headerRow`, whichever way the sheet lays them out. */
  readonly cells: Cells;
  readonly headerRow: number;
  readonly origin: Given["origin"];
  /** What the table is called in a message. */
  readonly place: string;
  /** The cases run across the sheet, and so do the results. */
  readonly isAcross?: boolean;
  slotOf(row: number, column: number): Slot;
}

/** Whether a row holds names and no values. "unit" alone proves nothing, since a block's header has it too. */
export function isRowOfNames(row: readonly Cell[], vocabulary: Vocabulary): boolean {
  if (!row.every((cell) => cell === "-" || isLabel(cell) || isBlankOrZero(cell))) return false;
  const names = row.map((cell) => vocabulary.match(cell)?.name);
  if (!names.some((name) => name !== undefined && name !== "unit")) return false;
  if (names[0] === undefined) return !row.some((cell) => /^values?\b/i.test(String(cell)));
  if (row.length === 1) return true;
  // Otherwise it may be a block's row, whose value is a word.
  const field = vocabulary.fields.get(names[0]);
  if (isBlankOrZero(row[1])) return names.slice(2).some((name) => name !== undefined && name !== "unit");
  return field && field.kind !== "text" ? !isReadable(field, row[1]) : names[1] !== undefined;
}

/** The row of names, if the range is a table of cases and not a block of name, value rows. */
export function findHeaderRow(cells: Cells, vocabulary: Vocabulary): number | undefined {
  if (typeof cells[0][1] === "number" && cells[0][1] !== 0) return undefined;
  const at = cells.slice(0, MAX_TITLE_ROWS).findIndex((row) => {
    const filled = row.filter((cell) => !isBlankOrZero(cell));
    const isUnits = filled.every((cell) => unitAlone(cell) !== undefined && vocabulary.match(cell)?.rank !== 0);
    return filled.length > Math.min(1, row.length - 1) && !isUnits;
  });
  if (at < 0 || at === cells.length - 1) return undefined;
  const row = cells[at];
  const below = cells.slice(at + 1);
  const namesBelow = (column: number): boolean => below.some((line) => vocabulary.match(line[column])?.rank === 0);
  // A first column of text, such as the lost stays, under a name and beside a label.
  const startsWithText =
    row.every(isLabel) && vocabulary.match(row[0]) && !below.some(([cell]) => vocabulary.match(cell));
  const isTable = isRowOfNames(row, vocabulary) || (startsWithText && below.some((line) => !isBlankOrZero(line[1])));
  const knownCount = row.filter((cell) => (vocabulary.match(cell)?.name ?? "unit") !== "unit").length;
  return isTable && (knownCount > 1 || row.length === 1 || ![0, 1].some(namesBelow)) ? at : undefined;
}

interface Column extends LabelMatch {
  readonly index: number;
  readonly field: Field<unknown> | undefined;
  /** The column headed Unit beside it. */
  unitIndex?: number;
}

function isUnitRow(row: readonly Cell[] | undefined, columns: readonly Column[]): boolean {
  const numeric = columns.filter(({ field }) => field?.quantity !== undefined);
  const isUnitOrBlank = ({ index, field }: Column): boolean =>
    isBlankOrZero(row?.[index]) ||
    (isLabel(row?.[index]) ? field?.quantity !== undefined : unitAlone(row?.[index]) !== undefined);
  return (
    numeric.some(({ index }) => unitAlone(row?.[index])) && columns.every((one) => !one.field || isUnitOrBlank(one))
  );
}

/** Refuses a column that looks like an input under a wrong name. Any other is a label. */
function checkUnknownColumn(
  header: Cell,
  values: readonly Cell[],
  { place }: CaseTable,
  vocabulary: Vocabulary,
  findings: Findings,
): void {
  const text = isBlankOrZero(header) ? "" : String(header);
  const words = wordsOf(text);
  const isNumbering = values.every((value, at) => value === at + 1);
  if (NOTE.test(words) || (text === "" && isNumbering)) return;
  if (vocabulary.misspelt(text) === undefined && CASE_NUMBER.test(text.includes("#") ? "#" : words)) return;
  const isValue = (cell: Cell): boolean =>
    typeof cell === "boolean" ||
    isQuantity(cell) ||
    vocabulary.inputsWithChoice(cell).some(([name]) => name !== "output");
  const holdsValues = values.length > 0 && 2 * values.filter(isValue).length >= values.length;
  if (text === "" && holdsValues)
    throw new InputError(`A column of ${place} has values such as ${showCell(values[0])}, but no name. Name it.`);
  if (holdsValues || vocabulary.misspelt(text)) {
    throw new InputError(
      `${vocabulary.unknown(text, place).message} If the column only numbers the cases, head it "case".`,
    );
  }
  const [meant] = vocabulary.mentioned(text);
  if (meant && values.length > 0)
    findings.warn(`The column ${showCell(header)} of ${place} is read as a label. For an input, head it ${meant}.`);
}

/** A column headed Unit belongs to the number on its left. Anywhere else it is the unit of the result. */
function attachUnitColumn(columns: Column[], body: Cells): Column[] {
  return columns.filter((column, at) => {
    const before = columns[at - 1];
    const quantity = before?.index === column.index - 1 ? before.field?.quantity : undefined;
    if (column.name !== "unit" || quantity === undefined) return true;
    if (!body.some((row) => fitsQuantity(unitAlone(row[column.index]) ?? "", quantity))) return true;
    before.unitIndex = column.index;
    return false;
  });
}

function findColumns(table: CaseTable, vocabulary: Vocabulary, findings: Findings): [Column[], labels: number[]] {
  const { cells, headerRow, place } = table;
  const body = cells.slice(headerRow + 1);
  const columns: Column[] = [];
  const labels: number[] = [];
  for (const [index, header] of cells[headerRow].entries()) {
    if (isCellError(header)) throw new PassedError(`A name in ${place}`, header);
    const match = vocabulary.match(header);
    const field = match && vocabulary.fields.get(match.name);
    // A column headed "bridge" usually holds the bridges' names.
    const namesBlocks =
      field && isBlock(field) && !field.shorthand && !body.some((row) => isPresetName(field, row[index]));
    if (match && !namesBlocks) columns.push({ ...match, index, field });
    else {
      const values = body.map((row) => row[index]).filter((cell) => !isBlankOrZero(cell));
      if (!match) checkUnknownColumn(header, values, table, vocabulary, findings);
      if (values.length > 0) labels.push(index);
    }
  }
  const inputs = attachUnitColumn(columns, body);
  const twice = inputs.find(({ name }, at) => inputs.findIndex((other) => other.name === name) < at);
  if (twice) throw new InputError(`${place} has two columns for ${twice.name}. Keep one.`);
  return [inputs, labels];
}

function unitOf({ name, unit, field }: Column, cell: Cell | undefined): string | undefined {
  if (field?.quantity === undefined || !isLabel(cell)) return unit;
  const own = unitAlone(cell) ?? cell;
  if (unit !== undefined && !isSameUnit(unit, own)) throw twoUnits(name, unit, own);
  return own;
}

/** A title such as "Lengths in ft" stands over several inputs, and cannot be taken for the unit of each. */
export function warnOfTitles(
  titles: readonly Cell[],
  name: string,
  field: Field<unknown> | undefined,
  findings: Findings,
): void {
  const quantity = field?.quantity;
  if (quantity === undefined || quantity === "any") return;
  for (const title of titles.filter(isLabel)) {
    const unit = unitsOfTitle(title, quantity).find((one) => fitsQuantity(one, quantity));
    if (unit === undefined || isSameUnit(unit, sheetUnit(quantity))) continue;
    findings.warn(
      `The title ${showCell(title)} names the unit ${unit}, which is not applied to ${name}. Put the unit beside ${name}.`,
    );
  }
}

export function readCaseTable(table: CaseTable, vocabulary: Vocabulary, findings: Findings): void {
  const { cells, headerRow, origin, isAcross, slotOf } = table;
  const [columns, labels] = findColumns(table, vocabulary, findings);
  // The units may stand under the names, over them, or under the values of a block that is laid across.
  const unitRow = [headerRow + 1, headerRow - 1, cells.length - 1].find(
    (at) => (at < headerRow || cells.length > headerRow + 2) && isUnitRow(cells[at], columns),
  );
  const first = headerRow + (unitRow === headerRow + 1 ? 2 : 1);
  const length = unitRow === cells.length - 1 ? unitRow : cells.length;
  const isTotal = (row: readonly Cell[]): boolean => [0, ...labels].some((index) => isSumLabel(String(row[index])));
  let end = length;
  while (end > first + 1 && (cells[end - 1].every(isBlankOrZero) || isTotal(cells[end - 1]))) end--;

  const extent: Extent = { count: end - first, header: first, spare: length - end };
  const casesOf = (valueIn: (row: number) => Given | undefined): Cases => ({
    rows: isAcross ? ONE_CASE : extent,
    columns: isAcross ? extent : ONE_CASE,
    followsTable: true,
    at: (row, column) => valueIn(first + (isAcross ? column : row)),
  });

  for (const column of columns) {
    const { name, index, field, unitIndex } = column;
    const unit = unitOf(column, unitRow === undefined ? undefined : cells[unitRow][index]);
    const evidence = new ColumnEvidence(() => cells.slice(first, end).map((row) => row[index]));
    if (unit === undefined && unitIndex === undefined)
      warnOfTitles(cells.slice(0, headerRow).flat(), name, field, findings);
    const valueIn = (row: number): Given | undefined => {
      const cell = cells[row][index];
      if (end > first + 1 && isTotal(cells[row])) throw new InputError("This row is a total, not a case.");
      if (keepsValue(cell, field)) return undefined;
      const own = unitIndex === undefined ? unit : unitOf({ ...column, unit }, cells[row][unitIndex]);
      return { cells: [[cell]], unit: own, evidence, origin, slot: slotOf(row, index) };
    };
    findings.give(name, casesOf(valueIn));
  }
  const labelIndex = labels.find((index) => isLabel(cells[first][index])) ?? labels[0];
  if (labelIndex === undefined) return;
  findings.label(
    casesOf((row) => (isBlank(cells[row][labelIndex]) ? undefined : { cells: [[cells[row][labelIndex]]], origin })),
  );
}

export function transposed(cells: Cells): Cells {
  return cells[0].map((_, column) => cells.map((row) => row[column] ?? null));
}
