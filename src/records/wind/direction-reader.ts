import { type DirectionUnit, directionUnitIn } from "../../cells/label/words";
import { ask, OPTIONS, quote } from "../answers";
import { type Context, cellAt } from "../context";
import { isNumber, markedNumber, numberIn } from "../table/cells";
import { type Column, showColumn } from "../table/columns";
import type { Row } from "../table/table";
import { hasNoDirection, pointDegrees } from "./compass-words";
import { qualityCheck } from "./quality";
import { isPacked, PACKED_WIND } from "./roles";
import { HARMLESS_MARK, type Meaning, missing, valueReader } from "./value-reader";

const DEGREES_PER: Readonly<Record<DirectionUnit, number>> = { deg: 1, "10deg": 10, points: 22.5, rad: 180 / Math.PI };
const DOWNWIND = /wind to dir|(blowing|blows|going) to|dir\w* ?[([]?(to|towards?)([)\]]| ?[([]|$)|[([]oceanographic/;
const NO_DIRECTION = missing("direction is calm or variable");
/** So many directions, none above 36, are unlikely to be degrees. */
const ROWS_TO_JUDGE_UNIT = 24;
/** A few unknown words may be remarks. More are directions in a language that is not known. */
const MAX_UNKNOWN_WORDS = 2;

/** Korean files give degrees under the header "16 points", which names their steps. 99 is a code in any unit. */
function holdsDegrees({ sample }: Column, unit: DirectionUnit): boolean {
  const isBeyond = (number: number): boolean => number > 99 || (number % 10 === 0 && number * DEGREES_PER[unit] > 361);
  return sample.map(numberIn).some((number) => number <= 360 && isBeyond(number));
}

/** Whether directions run from -180 to 180. A code such as -99 would be the only negative number. */
function isSigned({ sample }: Column): boolean {
  const numbers = sample.map(numberIn).filter((number) => number >= -180 && number <= 360);
  return new Set(numbers.filter((number) => number < 0)).size > 2 && numbers.every((number) => number <= 180);
}

export interface DirectionReader {
  read(row: Row): number;
  /** Asks for the unit if the directions seem not to be degrees. */
  finish(): void;
}

export function directionReader(column: Column, speed: Column | undefined, context: Context): DirectionReader {
  const { answers, findings } = context;
  const label = `${column.words} ${column.legend}`;
  const stated = answers["direction-unit"] ?? directionUnitIn(label);
  const unit = answers["direction-unit"] ?? (stated && !holdsDegrees(column, stated) ? stated : "deg");
  if (unit !== "deg") findings.understood(`directions are in ${OPTIONS["direction-unit"].values[unit]}`);
  const turn = DOWNWIND.test(column.words) ? 180 : 0;
  if (turn) findings.understood("directions are those that the wind blows to, and have been turned by 180°");
  const least = isSigned(column) ? -180 : 0;
  if (least) findings.assumed("a negative direction is west of north");
  const fromDegrees = (degrees: number): Meaning => ({
    value: Math.abs((degrees + (degrees < 0 ? 360 : 0) + turn) % 360),
  });

  const codes = [...label.matchAll(/(\d+) ?[=:] ?(calm|windstil|variab|verander|静穏)/g)].map((match) => +match[1]);
  // Where north is 36 or 16, a calm is 0.
  if (unit === "10deg" || unit === "points") codes.push(0);
  const written = new Set<number>();
  const fromNumber = (number: number): Meaning => {
    const degrees = number * DEGREES_PER[unit];
    if (codes.includes(number) || number === 990) return NO_DIRECTION;
    if (!(degrees >= least && degrees <= 360.5)) return missing("direction is out of range or a code such as 999");
    if (written.size < 1000) written.add(number);
    return fromDegrees(degrees);
  };
  const unknownWords: string[] = [];
  const interpret = (text: string): Meaning => {
    if (isNumber(text)) return fromNumber(numberIn(text));
    const marked = markedNumber(text);
    if (marked) {
      const isValid = HARMLESS_MARK.test(marked.mark) || /^(°|º|deg)/i.test(marked.mark);
      return isValid ? fromNumber(marked.value) : missing("direction is marked as doubtful");
    }
    const word = text.replace(/ ?\)$/, "");
    if (hasNoDirection(word)) return NO_DIRECTION;
    const degrees = pointDegrees(word, column, answers);
    if (degrees !== undefined) return fromDegrees(degrees);
    if (unknownWords.length <= MAX_UNKNOWN_WORDS) unknownWords.push(quote(word));
    return missing("direction is neither a number nor a compass point");
  };

  const packed = isPacked(column);
  const readText = valueReader("direction", interpret, qualityCheck("direction", column, speed, context), context);
  let count = 0;
  return {
    read(row) {
      const cell = cellAt(row, column.index);
      const degrees = readText(packed ? (PACKED_WIND.exec(cell)?.[1] ?? cell) : cell, row);
      if (degrees > 0) count++;
      return degrees;
    },
    finish() {
      if (unknownWords.length > MAX_UNKNOWN_WORDS) {
        findings.warning(
          `directions such as ${unknownWords.join(", ")} are not understood, and are left empty. Write them as N, NNE, NE… or in degrees`,
        );
      }
      if (written.has(0) && written.has(360)) findings.assumed("directions of 0 and 360 are both north");
      const numbers = [...written].filter((number) => number !== 99);
      if (stated || numbers.some((number) => Math.abs(number) > 36) || numbers.every((number) => number % 10 === 0))
        return;
      if (count >= ROWS_TO_JUDGE_UNIT)
        ask("direction-unit", `No direction in ${showColumn(column)} is above 36. What is their unit?`);
      findings.assumed("directions are in degrees, though none is above 36", "direction-unit");
    },
  };
}
