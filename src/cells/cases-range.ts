// A range given to an input that takes one value: a case in each cell, under an optional header.
import { type Cell, type Cells, isBlank, isMissing } from "./cell";
import type { Field } from "./field";
import { type Cases, type Extent, type Given, keepsValue } from "./given";
import { unitOfLabel } from "./label";
import { parseNumberText } from "./number-text";
import { SharedUnit } from "./quantities";
import { findUnit, isNoUnit } from "./units";
import type { Vocabulary } from "./vocabulary";

/** A title, a blank, the name and the unit. */
const MAX_HEADER_LINES = 4;
const ONE_CELL_KINDS: readonly Field<unknown>["kind"][] = ["number", "choice", "flag", "text", "time", "direction"];

/** Whether a range gives this input a case in each cell. */
export function takesCases(field: Field<unknown>, cells: Cells): boolean {
  if (field.rangeUse === "case per cell") return cells.length === 1 || cells[0].length === 1;
  return field.rangeUse === undefined && ONE_CELL_KINDS.includes(field.kind);
}

/** Text that is no number, nor an attempt at one such as ">45". */
export function isWord(cell: Cell | undefined): cell is string {
  if (typeof cell !== "string" || isMissing(cell)) return false;
  if (!/^\s*(?:[<>≤≥~≈±=+\-−–—]|ca?\.|about|approx\.?)*\s*[.,]?\p{Nd}/iu.test(cell)) return true;
  return /\p{L}{3}.*[\s([]/u.test(cell) && !isQuantity(cell);
}

/** A number, alone or with a known unit. */
export function isQuantity(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  try {
    const parsed = parseNumberText(cell, "");
    return parsed !== undefined && (parsed.unit === "" || findUnit(parsed.unit) !== undefined);
  } catch {
    // A number with two readings.
    return true;
  }
}

/** The unit that a cell holds and nothing else, with or without brackets; "" for a dash. */
export function unitAlone(cell: Cell | undefined): string | undefined {
  if (typeof cell !== "string" || /^\s*[\d.,]+\s*$/.test(cell)) return undefined;
  const text = cell.trim().replace(/^\((.*)\)$|^\[(.*)\]$/, "$1$2");
  return isNoUnit(text) ? "" : findUnit(text) && text;
}

export function isReadable(field: Field<unknown>, cell: Cell): boolean {
  try {
    field.read([[cell]], { name: "", sharedUnit: new SharedUnit(), warn: () => undefined });
    return true;
  } catch {
    return false;
  }
}

export interface RangeOfCases {
  readonly name: string;
  readonly field: Field<unknown>;
  /** The whole range. */
  readonly given: Given;
  /** All the names of the function, to tell a header that names another input. */
  readonly vocabulary: Vocabulary;
  warn(message: string): void;
}

function isHeader(cell: Cell, { name, field, vocabulary }: RangeOfCases): boolean {
  if (!isWord(cell)) return false;
  if (field.quantity !== undefined || field.kind === "time") return field.kind === "number" || !isReadable(field, cell);
  // Among words, only the input's own name is a header. Any other may be a mistyped choice.
  return vocabulary.match(cell)?.name === name && (field.kind === "text" || !isReadable(field, cell));
}

/** How many of the first lines are a header. After the first label, only a name or a unit can belong to it. */
function headerLength(lines: readonly (readonly Cell[])[], total: number, range: RangeOfCases): number {
  let length = 0;
  for (const [at, line] of lines.entries()) {
    const filled = line.filter((cell) => !isBlank(cell) && !(cell === 0 && line.some(isWord)));
    if (filled.length === 0) continue;
    const continues = (cell: Cell): boolean =>
      unitAlone(cell) !== undefined || range.vocabulary.match(cell)?.name === range.name || /[([]/.test(String(cell));
    if (at === total - 1 || !filled.every((cell) => isHeader(cell, range) && (length === 0 || continues(cell)))) break;
    length = at + 1;
  }
  return length;
}

/** The unit that the labels over one line of cases give. The label nearest to the cases wins. */
function unitOfHeader(labels: readonly Cell[], { name, field, vocabulary, warn }: RangeOfCases): string | undefined {
  let unit: string | undefined;
  for (const label of labels.filter(isWord)) {
    const match = vocabulary.match(label);
    if (match && match.name !== name && match.rank === 0 && match.name !== "unit")
      warn(`The range given for ${name} is headed "${label}", which is the name of another input.`);
    if (field.quantity === undefined) continue;
    const alone = match || label.trim().length === 1 ? undefined : unitAlone(label);
    const isUnitRow = label !== labels.find(isWord) && unitAlone(label) !== undefined;
    unit = (isUnitRow ? unitAlone(label) : (unitOfLabel(label, field.quantity) ?? alone)) ?? unit;
  }
  return unit;
}

export function casesOfRange(range: RangeOfCases): Cases {
  const { field, given } = range;
  const { cells, origin, slot } = given;
  const [height, width] = [cells.length, cells[0].length];
  const top = headerLength(cells.slice(0, MAX_HEADER_LINES), height, range);
  const firstColumns = Array.from({ length: Math.min(width, MAX_HEADER_LINES) }, (_, column) =>
    width > 1 ? cells.slice(top).map((row) => row[column]) : [],
  );
  const left = headerLength(firstColumns, width, range);

  const labelsOf = (at: number): Cell[] =>
    top > 0 ? cells.slice(0, top).map((row) => row[left + at]) : cells[at].slice(0, left);
  const lineCount = top > 0 ? width - left : left > 0 ? height : 0;
  const units = Array.from({ length: lineCount }, (_, at) => unitOfHeader(labelsOf(at), range));
  const extent = (size: number, header: number): Extent => ({ count: size - header, header, spare: 0 });
  return {
    rows: extent(height, top),
    columns: extent(width, left),
    followsTable: false,
    at(row, column) {
      const cell = cells[top + row][left + column];
      // A required argument has no other value to keep.
      if (origin !== "argument" && keepsValue(cell, field)) return undefined;
      return {
        cells: [[cell]],
        unit: units[top > 0 ? column : row] ?? given.unit,
        origin,
        slot: slot && { argument: slot.argument, row: top + row, column: left + column },
      };
    },
  };
}
