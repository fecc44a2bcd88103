// A file that states no unit is read as m/s only if nothing points to another unit. These are the signs.
import { speedUnitsIn } from "../../cells/label/speed-units";
import { isOtherStatistic, wordsOf } from "../../cells/label/words";
import { KNOT } from "../../core/constants";
import { showNumber } from "../../core/errors";
import { quote } from "../answers";
import { type Context, fileWords } from "../context";
import { isNumber, markedNumber, numberIn } from "../table/cells";
import { type Column, showColumn } from "../table/columns";
import { namesWind } from "../table/vocabulary";
import { customOf, publisherSign } from "./publishers";
import { namedUnit } from "./speed-unit";

/** Degrees Fahrenheit, inches and miles. */
const US_UNIT =
  /fah?renheit|(°|\bdeg(rees?)? ?)f\b|(temp(erature)?|dew ?p(oin)?t|bulb) ?\(?f\b|\bin ?hg\b|\binch(es)?\b|[([](in|mi)[)\]]|\bmiles\b|(precip|rain|pressure|barom)\w* ?in$/;
const US_SYSTEM = /\bunits?\W+(english|imperial|us\b|u\.s\.|customary)|(english|imperial|us|customary) units/;
const TEMPERATURE = /\btemp(erat\w+)?\b|^t(avg|max|min)?$|dry ?bulb/;
const PRESSURE = /\bpres|\bbaro|\balti(meter)?$|^(m?slp|p)$/;

/** Whether a text names a unit of speed other than m/s. "kn" may be a force or someone's initials. */
function namesOtherUnit(words: string): boolean {
  return speedUnitsIn(words.replace(/\bkn\b/g, "")).some(({ size }) => size !== 1);
}

function shareWithin({ sample }: Column, least: number, most: number): number {
  return sample.filter((text) => numberIn(text) > least && numberIn(text) < most).length / (sample.length || 1);
}

function signInColumn(column: Column, columns: readonly Column[]): string | undefined {
  const { words } = column;
  const isWind = namesWind(words) || isOtherStatistic(words) || customOf(column, columns);
  const unit = isWind ? namedUnit(column, columns) : undefined;
  if (unit && unit.size !== 1) return `${showColumn(column)} is in ${unit.name}`;
  const isInInches = PRESSURE.test(words) && shareWithin(column, 27, 32) > 0.9;
  if (US_UNIT.test(words) || isInInches) return `${showColumn(column)} is in US units`;
  // Too hot for °C and too cold for kelvin.
  const isTooHot = TEMPERATURE.test(words) && !/°c|deg ?c|\(c\)/.test(words) && shareWithin(column, 55, 200) > 0.1;
  return isTooHot ? `${showColumn(column)} seems to be in °F or in tenths of a degree` : undefined;
}

/** Why the header suggests that a speed without a unit is not in m/s. Undefined if nothing does. */
export function signInLayout(speed: Column, isPlain: boolean, context: Context): string | undefined {
  const { columns, remarks, notes } = context;
  const inColumn = columns.map((column) => signInColumn(column, columns)).find(Boolean);
  if (inColumn) return inColumn;
  const marked = speed.sample.find((text) => namesOtherUnit(wordsOf(markedNumber(text)?.mark ?? "")));
  if (marked) return `only some of them have one, such as ${quote(marked)}`;
  const { publisher, names = [] } = publisherSign(columns) ?? {};
  const isWhole = !speed.sample.some((text) => numberIn(text) % 1 > 0);
  // Tenths have no decimals.
  if (publisher && (isWhole || publisher.units !== "0.1 m/s")) {
    const typical = `${names.map((name) => quote(name)).join(", ")} ${names.length > 1 ? "are" : "is"} typical`;
    return `${typical} of ${publisher.name}, where speeds are in ${publisher.units}`;
  }
  const inTenths =
    isWhole && columns.find((column) => PRESSURE.test(column.words) && shareWithin(column, 9000, 10_900) > 0.5);
  if (inTenths) return `${showColumn(inTenths)} seems to be in tenths`;
  const remark = [...remarks.map(({ text }) => text), ...notes].find((text) => {
    const words = wordsOf(text);
    return namesOtherUnit(words) || US_UNIT.test(words.replace(/\bmiles\b/, "")) || US_SYSTEM.test(words);
  });
  if (remark) return `it says ${quote(remark.replace(/\s+/g, " ").trim(), 70)}`;
  if (namesOtherUnit(fileWords(context))) return "its name has a unit other than m/s";
  return speed.name === "" && !isPlain ? "its columns have no names, as in some agencies' downloads" : undefined;
}

/** In m/s. A record whose speeds are mostly above this is in another unit. */
const MAX_USUAL_SPEED = 30;
/** In m/s. Only mountain tops have a higher mean speed. In km/h, most places do. */
export const HIGH_MEAN = 12;
/** The same for gusts and maxima. */
const HIGH_MEAN_OF_PEAKS = 20;
/** A high mean over this many days is not that of one storm. */
const LONG_DAYS = 7;
const LEAST_READINGS = 10;
/** Whole knots and whole or half m/s, as they stand after a conversion. */
const CONVERTED_STEPS: readonly (readonly [step: number, what: string])[] = [
  [3.6 * KNOT, "whole knots converted to km/h"],
  [KNOT / 0.44704, "whole knots converted to mph"],
  [3.6 * 0.44704, "whole mph converted to km/h"],
  [1.8, "whole or half m/s converted to km/h"],
  [1 / 0.44704, "whole m/s converted to mph"],
  [1 / KNOT, "whole m/s converted to knots"],
];
/** One value in ten is close to a step's multiple by chance, so this many different values must be. */
const LEAST_DIFFERENT = 8;
const MAX_DIFFERENT = 200;

/** Among so many readings, a whole number between two that occur is not absent by chance. */
const MANY_READINGS = 200;

/** Whether whole numbers skip just those that multiples of `step` skip: whole knots in mph are never 4 or 11. */
function skipsAsRounded(values: readonly number[], step: number): boolean {
  const gaps = values.filter((value) => !values.includes(value + 1) && values.includes(value + 2));
  return gaps.length >= 2 && values.every((value) => Math.round(step * Math.round(value / step)) === value);
}

/** Watches the numbers of a column that is being read as m/s, for signs that it is not. */
export class WrittenSpeeds {
  private readonly different = new Set<number>();
  private count = 0;
  private sum = 0;
  private high = 0;

  add(text: string, speed: number): void {
    // A number too high to be read as m/s counts too, unless it is a code.
    const written = Number.isNaN(speed) && isNumber(text) && !/^9{2}/.test(text) ? numberIn(text) : speed;
    if (!(written >= 0 && written < 900) || (Number.isNaN(speed) && written <= 100)) return;
    this.count++;
    this.sum += written;
    if (written > MAX_USUAL_SPEED) this.high++;
    if (written > 0 && this.different.size < MAX_DIFFERENT) this.different.add(written);
  }

  /** A plain file has nothing but time, speed and direction. It is doubted only on the strongest signs. */
  sign(isPlain: boolean, isPeaks: boolean, days: number): string | undefined {
    if (2 * this.high > this.count && this.high >= LEAST_READINGS) {
      return `most speeds are above ${MAX_USUAL_SPEED}, too high for m/s`;
    }
    const values = [...this.different];
    const fits = (step: number): boolean =>
      values.every((value) => Math.abs(value - step * Math.round(value / step)) < 0.06);
    const converted = values.length >= LEAST_DIFFERENT && CONVERTED_STEPS.find(([step]) => fits(step));
    if (converted) return `the speeds look like ${converted[1]}`;
    const rounded =
      !isPlain && this.count >= MANY_READINGS && CONVERTED_STEPS.find(([step]) => skipsAsRounded(values, step));
    if (rounded) return `the speeds look like ${rounded[1]}`;
    const mean = this.sum / this.count;
    const isHigh = this.count >= LEAST_READINGS && mean > (isPeaks ? HIGH_MEAN_OF_PEAKS : HIGH_MEAN);
    const isTelling = values.every(Number.isInteger) || days >= LONG_DAYS;
    return !isPlain && isHigh && isTelling ? `their mean is ${showNumber(mean, 3)}, which is high for m/s` : undefined;
  }
}
