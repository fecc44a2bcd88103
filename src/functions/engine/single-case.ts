// Writes one case of a call as a call of its own, for charts and sweeps to vary.
import { isBlock } from "../../cells/block";
import { type Arguments, type Cells, isSingle } from "../../cells/cell";
import { type Given, withUnit } from "../../cells/given";
import type { ResultPosition } from "./grid";
import type { CallLayout } from "./layout";

export function cellsWithUnit({ cells, unit }: Given): Cells {
  return unit === undefined ? cells : cells.map((row) => row.map((cell) => withUnit(cell, unit)));
}

export interface SingleCase {
  /** By the arguments' names. A table whose rows are the cases stays whole. */
  readonly required: ReadonlyMap<string, Cells>;
  /** The name, value pairs that follow them. There may be more than Excel takes. */
  readonly pairs: Arguments;
}

/** `without` names inputs to leave out. */
export function singleCase(layout: CallLayout, position: ResultPosition, without: readonly string[] = []): SingleCase {
  const { required, settings } = layout.signature;
  const given = [...settings.keys()].flatMap((name) => {
    const value = without.includes(name) ? undefined : layout.valueAt(name, position);
    return value ? [{ name, value }] : [];
  });
  const isEntry = ({ value }: (typeof given)[number]): boolean => value.origin !== "pair" && isSingle(value.cells);
  const rows = given.filter(isEntry).map(({ name, value }) => [name, value.cells[0][0], value.unit ?? null]);
  const blocks = required.filter(([, field]) => isBlock(field));
  // The first block takes every entry. A header alone is an empty block.
  const blockOf = (name: string): Cells => [["name", "value", "unit"], ...(name === blocks[0][0] ? rows : [])];
  return {
    required: new Map(
      required.map(([name, field]) => {
        const value = isBlock(field) ? undefined : layout.valueAt(name, position);
        return [name, isBlock(field) ? blockOf(name) : value ? cellsWithUnit(value) : [[null]]];
      }),
    ),
    pairs: given.filter((one) => !isEntry(one)).flatMap(({ name, value }) => [[[name]], cellsWithUnit(value)]),
  };
}
