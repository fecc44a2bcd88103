// A column that gives the unit of each row's speed.
import { type SpeedUnit, speedUnitsIn } from "../../cells/label/speed-units";
import { wordsOf } from "../../cells/label/words";
import { type Context, cellAt } from "../context";
import { isMissingMark, isNumber, numberIn } from "../table/cells";
import { type Column, showColumn } from "../table/columns";
import type { Row } from "../table/table";
import { askUnit, type FoundUnit, findSpeedUnit } from "./speed-unit";

export interface RowUnits {
  /** Undefined if nothing in the file tells. */
  readonly unit: FoundUnit | undefined;
  /** Puts the row's unit behind a bare number. Call it for the rows in their order. */
  withRowUnit(text: string, row: Row): string;
}

function unitsIn(text: string): SpeedUnit[] {
  return speedUnitsIn(wordsOf(text));
}

function holdsUnits({ words, sample }: Column): boolean {
  return /unit|einheit|enhet/.test(words) && sample.some((text) => unitsIn(text).length > 0);
}

/** The unit of a column of speeds, from its header or from a column of units. The next to its right goes first. */
export function findRowUnits(speeds: Column, context: Context): RowUnits {
  const { answers, columns, findings } = context;
  const column = answers.unit ? undefined : [...columns.slice(speeds.index), ...columns].find(holdsUnits);
  if (!column) return { unit: findSpeedUnit(speeds, context), withRowUnit: (text) => text };

  findings.understood(`unit of speed: ${showColumn(column)}`);
  const listed = [...new Set(column.sample)].flatMap(unitsIn);
  const stated = findSpeedUnit(speeds, context);
  if (stated && !stated.isAssumed && !listed.some(({ size }) => size === stated.size)) {
    askUnit(
      `The speeds in ${showColumn(speeds)} are given in ${stated.name}, but ${showColumn(column)} says ${listed[0].name}.`,
    );
  }
  // A table made by hand gives the unit once, or where it changes.
  let last = listed[0].name;
  return {
    unit: stated ?? { ...listed[0], isAssumed: false },
    withRowUnit(text, row) {
      const own = cellAt(row, column.index);
      const isBlank = isMissingMark(own);
      if (!isBlank) last = own;
      if (!isNumber(text)) return text;
      if (isBlank) findings.count("assumed", "a speed without a unit has that of the rows above", row, "unit");
      return `${numberIn(text)} ${last}`;
    },
  };
}
