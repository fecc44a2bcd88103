import {
  INSTRUMENT,
  SPEED_UNIT_NAMES,
  type SpeedUnit,
  speedUnitSpelt,
  speedUnitsIn,
} from "../../cells/label/speed-units";
import { isOtherStatistic, wordsOf } from "../../cells/label/words";
import { InputError } from "../../core/errors";
import { ask, quote } from "../answers";
import type { Context } from "../context";
import { showLine } from "../findings";
import { markedNumber, mostly, numberIn } from "../table/cells";
import { type Column, showColumn } from "../table/columns";
import { customOf } from "./publishers";

/** A scale that is stated in some other way. */
const SCALE_WORD = /tenth|hundredth|scal(e|ing)\b|(^|[^\d.])0[.,]0?1\b|1\/10\b/;
/** A sensor's raw signal, a wind run, or a unit of speed that the reader does not convert. */
const UNREAD_UNIT = /[([] ?(hz|mv|ma|volts?|rpm|counts?|pulses?|km|mi|miles|fpm|wez[lł]\w*|solmu\w*) ?[)\]]/;
const FORCE_WORD = /starke|styrk|kracht|force/;

export const METRES_PER_SECOND: SpeedUnit = { name: "m/s", size: 1 };

/** The units in which agencies publish speeds. */
export const USUAL_UNITS: readonly string[] = ["m/s", "km/h", "kt", "mph", "0.1 m/s"];

export function askUnit(reason: string): never {
  const choices = USUAL_UNITS.map((value) => ({ value, label: value }));
  return ask("unit", `${reason} What is the unit of speed?`, choices);
}

function givenUnit(given: string): SpeedUnit {
  const [, factor, name] = /^\s*(\d*\.?\d+)?\s*(.*?)\s*$/s.exec(given) ?? [];
  const unit = speedUnitSpelt(wordsOf(name));
  if (unit && Number(factor) !== 0) return { name: given.trim(), size: Number(factor ?? 1) * unit.size };
  const known = SPEED_UNIT_NAMES.join(", ");
  throw new InputError(`unit is ${quote(given)}; it must be one of ${known}, or a multiple such as "0.1 m/s".`);
}

function theOnly(units: readonly SpeedUnit[], place: string): SpeedUnit | undefined {
  const names = [...new Set(units.map(({ name }) => name))];
  return names.length > 1 ? askUnit(`${place} names ${names.join(" and ")}.`) : units[0];
}

function hasDecimals({ sample }: Column): boolean {
  return mostly(sample, (text) => numberIn(text) % 1 > 0);
}

/** The unit in the column's header, its legend, or the group above it. */
function statedUnit(column: Column): SpeedUnit | undefined {
  const { words, legend, group } = column;
  const header = `The header of ${showColumn(column)}`;
  for (const label of [words, legend, group]) {
    const unit = theOnly(speedUnitsIn(label), header);
    const isScaled = unit && !unit.name.startsWith("0.") && SCALE_WORD.test(label) && !INSTRUMENT.test(label);
    if (isScaled && !hasDecimals(column)) askUnit(`${header} names ${unit.name}, and a scale that is not understood.`);
    if (unit) return unit;
    if (/beaufort|\bbft\b|\([级級]\)/.test(label)) {
      throw new InputError(`${header} names Beaufort forces, which are too coarse to fit. Download measured speeds.`);
    }
  }
  if (FORCE_WORD.test(words) && column.sample.every((text) => /^(\d|1[0-2])$/.test(text))) {
    askUnit(`${header} has no unit, and its values may be Beaufort forces, which are too coarse to fit.`);
  }
  const isUnknown =
    /[([][^)\]]*([a-z]\/[a-z]| per )/.test(words.replace(/s\/n/g, "")) ||
    SCALE_WORD.test(words) ||
    UNREAD_UNIT.test(words);
  return isUnknown ? askUnit(`${header} has a unit that is not known.`) : undefined;
}

function preambleUnit({ remarks, findings }: Context): SpeedUnit | undefined {
  const lines = remarks
    .map((line) => ({ line, words: wordsOf(line.text) }))
    .filter(({ words }) => speedUnitsIn(words).length);
  const aboutSpeed = lines.filter(({ words }) => /speed|wind|unit/.test(words) && !isOtherStatistic(words));
  // These are as likely to be someone's initials.
  const relevant =
    aboutSpeed.length > 0
      ? aboutSpeed
      : lines.filter(({ words }) => speedUnitsIn(words.replace(/\b(ms|kn)\b/g, "")).length);
  const unit = theOnly(
    relevant.flatMap(({ words }) => speedUnitsIn(words)),
    "The text above the table",
  );
  if (unit) findings.assumed(`speeds are in ${unit.name}, from ${showLine(relevant[0].line)}`, "unit");
  return unit;
}

/** The unit that a column's header alone gives, in words or by its publisher's custom. */
export function namedUnit(column: Column, columns: readonly Column[]): SpeedUnit | undefined {
  return [column.words, column.legend, customOf(column, columns)?.unit ?? ""].flatMap(speedUnitsIn)[0];
}

function customaryUnit(column: Column, { columns, findings }: Context): SpeedUnit | undefined {
  const name = customOf(column, columns)?.unit;
  if (name) findings.assumed(`speeds are in ${name}, as is usual for ${quote(column.name)}`, "unit");
  return name ? givenUnit(name) : undefined;
}

export interface FoundUnit extends SpeedUnit {
  /** Neither the user nor the column's own header or cells gave it. */
  readonly isAssumed: boolean;
}

/** The unit of a bare number in the column. Undefined if nothing in the file tells. */
export function findSpeedUnit(column: Column, context: Context): FoundUnit | undefined {
  const { answers, findings } = context;
  if (answers.unit) {
    const [unit, [stated]] = [givenUnit(answers.unit), speedUnitsIn(`${column.words} ${column.legend}`)];
    if (stated && stated.size !== unit.size)
      findings.assumed(`speeds are in ${unit.name} as given, though the file says ${stated.name}`, "unit");
    else findings.understood(`speeds are in ${unit.name}, as given`);
    return { ...unit, isAssumed: false };
  }
  const marks = column.sample.map((text) => wordsOf(markedNumber(text)?.mark ?? ""));
  const hasUnit = (mark: string): boolean => mark !== "" && speedUnitsIn(mark).length > 0;
  const stated = statedUnit(column) ?? (mostly(marks, hasUnit) ? marks.flatMap(speedUnitsIn)[0] : undefined);
  if (stated) findings.understood(`speeds are in ${stated.name}`);
  const unit = stated ?? preambleUnit(context) ?? customaryUnit(column, context);
  if (unit?.name.startsWith("0.") && hasDecimals(column)) {
    askUnit(`The speeds seem to be in ${unit.name}, yet they have decimals.`);
  }
  return unit && { ...unit, isAssumed: !stated };
}
