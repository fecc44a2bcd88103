import { speedUnitsIn } from "../../cells/label/speed-units";
import { isOtherStatistic, wordsOf } from "../../cells/label/words";
import { InputError } from "../../core/errors";
import { type Context, cellAt } from "../context";
import { type Line, showLine } from "../findings";
import { type Column, showColumn } from "../table/columns";
import type { Row } from "../table/table";
import { type Components, componentChoice, componentPairs, directionOf, showComponents } from "./components";
import { qualityCheck } from "./quality";
import { isPacked, PACKED_WIND, speedWords } from "./roles";
import { askUnit, type FoundUnit, METRES_PER_SECOND, namedUnit } from "./speed-unit";
import { componentIn, isSigned, speedIn } from "./speed-values";
import { findRowUnits } from "./unit-column";
import { signInLayout, WrittenSpeeds } from "./unit-signs";
import { valueReader } from "./value-reader";

export interface SpeedReader {
  /** The column whose header describes the speeds. */
  readonly column: Column;
  readonly unit: FoundUnit;
  read(row: Row): number;
  /** Looks at a line that is no reading, such as a footnote, for a unit. */
  noteLine(line: Line): void;
  /** Asks for the unit if the speeds, read over so many days, contradict the one that was assumed. */
  finish(days: number): void;
}

function askBecause(sign: string | undefined): void {
  if (sign) askUnit(`The file gives no unit for its speeds, and ${sign}.`);
}

/** Settles the unit, or takes m/s and keeps watching for a sign against it. */
function withUnit(
  column: Column,
  found: FoundUnit | undefined,
  isPlain: boolean,
  context: Context,
): Omit<SpeedReader, "read"> & { readonly written?: WrittenSpeeds } {
  if (found) return { column, unit: found, noteLine() {}, finish() {} };
  askBecause(signInLayout(column, isPlain, context));
  context.findings.assumed("speeds are in m/s, since no unit is given", "unit");
  const written = new WrittenSpeeds();
  const isPeaks = isOtherStatistic(speedWords(column, context.columns));
  return {
    column,
    unit: { ...METRES_PER_SECOND, isAssumed: true },
    written,
    noteLine(line) {
      if (speedUnitsIn(wordsOf(line.text)).some(({ size }) => size !== 1))
        askBecause(`a unit is named in ${showLine(line)}`);
    },
    finish: (days) => askBecause(written.sign(isPlain, isPeaks, days)),
  };
}

/** One component alone is no speed, unless it lies along the wind. */
function checkForComponent(column: Column, { columns, findings }: Context): void {
  const pair = componentPairs(columns).find(({ u, v }) => u === column || v === column);
  const cure = `Give both components as the speed, such as ${pair ? componentChoice(pair, columns).value : "U10,V10"}.`;
  if (isSigned(column)) {
    throw new InputError(`The speeds in ${showColumn(column)} are often negative, as a u or v component is. ${cure}`);
  }
  if (pair) findings.warning(`${showColumn(column)} seems to be only one component of the wind. ${cure}`, "speed");
}

/** `isPlain` says that the file has nothing but time, speed and direction. */
export function speedReader(
  column: Column,
  direction: Column | undefined,
  isPlain: boolean,
  context: Context,
): SpeedReader {
  checkForComponent(column, context);
  const { unit, withRowUnit } = findRowUnits(column, context);
  const { written, ...reader } = withUnit(column, unit, isPlain, context);
  const packed = isPacked(column);
  const isFlagged = qualityCheck("speed", column, direction, context);
  const readText = valueReader("speed", (text) => speedIn(text, reader.unit), isFlagged, context);
  return {
    ...reader,
    read(row) {
      const cell = cellAt(row, column.index);
      const text = packed ? (PACKED_WIND.exec(cell)?.[4] ?? cell) : cell;
      const speed = readText(withRowUnit(text, row), row);
      written?.add(text, speed);
      return speed;
    },
  };
}

/** Reads the speed from two components. `lastDirection` gives the direction of the row that was read last. */
export function componentsReader(
  pair: Components,
  isPlain: boolean,
  context: Context,
): SpeedReader & { lastDirection(): number } {
  const { answers, columns, findings } = context;
  const text = `speed and direction: from ${showComponents(pair)}`;
  if (pair.isGeographic) findings.understood(text);
  else findings.assumed(text, "speed");
  const { unit, withRowUnit } = findRowUnits(pair.u, context);
  const { written, ...reader } = withUnit(pair.u, unit, isPlain, context);
  const ofV = namedUnit(pair.v, columns);
  if (!answers.unit && ofV && ofV.size !== reader.unit.size) askUnit(`Only ${showColumn(pair.v)} is in ${ofV.name}.`);
  const [readU, readV] = [pair.u, pair.v].map((column) => {
    const isFlagged = qualityCheck("speed", column, undefined, context);
    const readText = valueReader("speed", (cell) => componentIn(cell, reader.unit), isFlagged, context);
    return (row: Row): number => readText(withRowUnit(cellAt(row, column.index), row), row);
  });
  let [u, v] = [Number.NaN, Number.NaN];
  return {
    ...reader,
    read(row) {
      u = readU(row);
      v = Number.isNaN(u) ? u : readV(row);
      const speed = Math.sqrt(u * u + v * v);
      written?.add("", speed);
      return speed;
    },
    lastDirection: () => directionOf(u, v),
  };
}
