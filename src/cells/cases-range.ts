// A range given to an input that takes one value: a case in each cell, under an optional header.
import type { Cell, Cells } from "./cell";
import { ColumnEvidence } from "./column-evidence";
import type { Field } from "./field";
import { type Cases, type Extent, type Given, isReadable, keepsValue } from "./given";
import { isLabel, unitAlone } from "./label";
import { findRangeHeader, type RangeHeader } from "./range-header";
import type { Vocabulary } from "./vocabulary";

const ONE_CELL_KINDS: readonly Field<unknown>["kind"][] = ["number", "choice", "flag", "text", "time", "direction"];

/** Whether a range gives this input a case in each cell. */
export function takesCases(field: Field<unknown>, cells: Cells): boolean {
  if (field.rangeUse === "case per cell") return cells.length === 1 || cells[0].length === 1;
  return field.rangeUse === undefined && ONE_CELL_KINDS.includes(field.kind);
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

function headerOf({ name, field, given: { cells }, vocabulary, warn }: RangeOfCases): RangeHeader | undefined {
  const [[first]] = cells;
  const named = vocabulary.match(first);
  if (field.quantity === undefined && field.kind !== "time") {
    // Among words, only the input's own name is a header. Any other may be a mistyped choice.
    const isHeader = named?.name === name && (field.kind === "text" || !isReadable(field, first));
    return isHeader ? { isAcross: cells.length === 1, count: 1, units: [] } : undefined;
  }
  // An input that also takes a table has a number in each case.
  const asNumber = field.rangeUse ? ({ ...field, kind: "number" } as const) : field;
  // Under the input's own name, only a unit can belong to the header. Other text is a bad case.
  const [isAcross, second] = cells.length === 1 ? [true, cells[0][1]] : [false, cells[1][0]];
  const isNameAlone =
    named?.name === name && isLabel(second) && unitAlone(second) === undefined && !/^\s*[([]/.test(second);
  const header =
    isNameAlone && (isAcross || cells[0].length === 1)
      ? { isAcross, count: 1, units: [named.unit] }
      : findRangeHeader(cells, asNumber, name);
  if (header && named && named.name !== name && named.rank === 0 && named.name !== "unit")
    warn(`The range given for ${name} is headed "${first}", which is the name of another input.`);
  return header;
}

export function casesOfRange(range: RangeOfCases): Cases {
  const { field, given } = range;
  const { cells, origin, slot } = given;
  const [height, width] = [cells.length, cells[0].length];
  const header = height * width > 1 ? headerOf(range) : undefined;
  const [top, left] = header?.isAcross ? [0, header.count] : [header?.count ?? 0, 0];
  const extent = (size: number, header: number): Extent => ({ count: size - header, header, spare: 0 });
  const evidence = height * width > 1 ? new ColumnEvidence((): Cell[] => cells.flat()) : undefined;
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
        unit: header?.units[header.isAcross ? row : column] ?? given.unit,
        evidence,
        origin,
        slot: slot && { argument: slot.argument, row: top + row, column: left + column },
      };
    },
  };
}
