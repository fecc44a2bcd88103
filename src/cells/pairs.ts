// The optional arguments: name, value pairs, and the blocks and tables of cases that stand in their place.
import { InputError } from "../core/errors";
import { readBlockRows } from "./block-rows";
import { findHeaderRow, isRowOfNames, readCaseTable, transposed } from "./cases-table";
import {
  type Arguments,
  type Cells,
  isBlank,
  isBlankOrZero,
  isCellError,
  isSingle,
  PassedError,
  showCell,
} from "./cell";
import type { Findings, Slot } from "./given";
import type { Vocabulary } from "./vocabulary";

/** Excel's signature has this many optional name, value pairs after the required arguments. */
export const PAIR_COUNT = 8;

const TABLE = "the table of cases";

export interface PairNames {
  readonly functionName: string;
  /** The options and block entries. */
  readonly settings: Vocabulary;
  /** Also the required arguments, and what related functions read. */
  readonly columns: Vocabulary;
}

/** Reads a range of names and the range of values after it. False if `names` is something else. */
function readNamesAndValues(slots: Arguments, at: number, vocabulary: Vocabulary, findings: Findings): boolean {
  const [names, values] = [slots[at] as Cells, slots[at + 1]];
  const isAcross = names.length > 1;
  if (isAcross && names[0].length > 1) return false;
  const [header] = isAcross ? transposed(names) : names;
  if (!isRowOfNames(header, vocabulary)) return false;
  const rows = values && (isAcross ? transposed(values) : values);
  if (rows?.[0].length !== header.length) {
    if (header.filter((cell) => vocabulary.match(cell)).length < 2) return false;
    const found = rows
      ? `the range after them has ${rows[0].length} ${isAcross ? "rows" : "columns"}`
      : "no values follow them";
    throw new InputError(`There are ${header.length} names, from ${showCell(header[0])} on, but ${found}.`);
  }
  const slotOf = (row: number, column: number): Slot =>
    isAcross ? { argument: at + 1, row: column, column: row - 1 } : { argument: at + 1, row: row - 1, column };
  const cells = [header, ...rows];
  readCaseTable({ cells, headerRow: 0, origin: "pair", place: TABLE, isAcross, slotOf }, vocabulary, findings);
  return true;
}

/** Reads the arguments from `first` on. The last value given for a name wins. */
export function readPairs(slots: Arguments, first: number, names: PairNames, findings: Findings): void {
  const { functionName, settings, columns } = names;
  for (let at = first; at < slots.length; at++) {
    const cells = slots[at];
    if (!cells) continue;
    const argument = at;
    if (!isSingle(cells)) {
      if (readNamesAndValues(slots, at, columns, findings)) {
        at++;
        continue;
      }
      const headerRow = findHeaderRow(cells, columns);
      const slotOf = (row: number, column: number): Slot => ({ argument, row, column });
      if (headerRow !== undefined)
        readCaseTable({ cells, headerRow, origin: "pair", place: TABLE, slotOf }, columns, findings);
      else if (cells[0].length > 1)
        readBlockRows({ cells, argument, origin: "pair", place: "the block of options" }, settings, findings);
      else throw misplaced("A column of cells", functionName);
      continue;
    }
    const [[label]] = cells;
    if (isCellError(label)) throw new PassedError("The name of an option", label);
    if (isBlankOrZero(label)) continue;
    if (typeof label !== "string") throw misplaced(showCell(label), functionName);
    const match = settings.match(label) ?? requiredArgument(label, slots, names);
    const value = slots[++at];
    if (!value || (isSingle(value) && isBlank(value[0][0])))
      throw new InputError(`${match.name} has no value after it. ${settings.pairsFor(label)}`.trim());
    findings.give(match.name, {
      cells: value,
      unit: match.unit,
      origin: "pair",
      slot: { argument: at, row: 0, column: 0 },
    });
  }
}

/** A pair may name a required argument that was left empty. */
function requiredArgument(label: string, slots: Arguments, names: PairNames): { name: string; unit?: string } {
  const { functionName, settings, columns } = names;
  const match = columns.match(label);
  if (!match || !columns.fields.get(match.name) || settings.pairsFor(label))
    throw settings.unknownInPair(label, functionName);
  const position = [...columns.fields.keys()].indexOf(match.name);
  if (!slots[position]) return match;
  throw new InputError(
    `${match.name} is argument ${position + 1} of ${functionName}. Give it there, and leave out this pair.`,
  );
}

function misplaced(found: string, functionName: string): InputError {
  return new InputError(
    `${found} stands where ${functionName} expects an option's name, a block of names and values, or a table of cases.`,
  );
}
