import { InputError, showNumber } from "../core/errors";
import {
  type CellField,
  cellField,
  type Field,
  type FieldOptions,
  type PlainNumbers,
  type Reading,
  refuse,
  refuseZero,
} from "./field";
import { parseNumberText } from "./number-text";
import { definitionOf, type Quantity, requireUnit, sheetUnit, sheetUnitsPer } from "./quantities";
import { isNoUnit, NO_DIMENSION, twoUnits } from "./units";

/** In sheet units. `above` and `below` exclude their value; `min` and `max` include it. */
export interface Limits {
  readonly above?: number;
  readonly min?: number;
  readonly below?: number;
  readonly max?: number;
  readonly integer?: boolean;
}

export interface NumberOptions extends FieldOptions, Limits, Pick<Field<number>, "quantity" | "measures" | "usual"> {}

/** No physical input comes near this, and products of a few such numbers stay finite. */
const LARGEST = 1e100;
const LENGTH_OVER_LENGTH = /^(?:mm?|in) ?\/ ?(?:mm?|in)$/;

function describe({ above, min, below, max, integer, quantity }: NumberOptions): string {
  const bounds =
    min !== undefined && max !== undefined
      ? [`from ${showNumber(min, 10)} to ${showNumber(max, 10)}`]
      : Object.entries({ above, "of at least": min, below, "at most": max })
          .filter(([, limit]) => limit !== undefined)
          .map(([word, limit]) => `${word} ${showNumber(limit as number, 10)}`);
  const unit = sheetUnit(quantity);
  const units = unit && (bounds.length > 0 ? unit : `in ${unit}`);
  return [integer ? "a whole number" : "a number", bounds.join(" and "), units].filter(Boolean).join(" ");
}

function unusualValue(name: string, value: number, { usual: { min, max } = {}, quantity }: NumberOptions): string {
  const unit = sheetUnit(quantity) && ` ${sheetUnit(quantity)}`;
  const [low, high] = [min, max].map((limit) => (limit === undefined ? undefined : showNumber(limit)));
  const range = low && high ? `${low} to ${high}` : low ? `at least ${low}` : `at most ${high}`;
  return `${name} is ${showNumber(value)}${unit}, far outside the usual range (${range}${unit}). Check the value and its unit.`;
}

/** Sheet units per unit of the value as typed. */
function unitFactor(unitText: string, quantity: Quantity, reading: Reading): number {
  const { name, sharedUnit } = reading;
  const unit = isNoUnit(unitText) ? undefined : requireUnit(unitText, name, quantity);
  if (quantity === "any") {
    const measure = unit && LENGTH_OVER_LENGTH.test(unit.text) ? { ...unit, dimension: "strain" } : unit;
    if (!measure || measure.dimension === NO_DIMENSION)
      return (measure?.size ?? 1) * sharedUnit.factor(name, undefined, reading.warn);
    const isRemote = reading.isUnitRemote && unitText === reading.unit;
    return isRemote ? sharedUnit.remoteFactor(name, measure) : sharedUnit.factor(name, measure);
  }
  const factor = unit ? sheetUnitsPer(unit, quantity) : 1;
  if (factor !== undefined) return factor;
  const wanted = quantity === "number" ? "it takes no unit" : `it needs a unit like ${sheetUnit(quantity)}`;
  throw new InputError(`${name} is given in "${unitText}", but ${wanted}.`);
}

/** A number, or text that spells one. It reaches the function in core units. */
export function number(options: NumberOptions): CellField<number> {
  const { about, quantity = "number", integer = false } = options;
  const { above = -LARGEST, min = -LARGEST, below = LARGEST, max = LARGEST } = options;
  const toCore = quantity === "any" ? 1 : definitionOf(quantity).toCore;
  const expects = describe(options);

  const isAllowed = (value: number): boolean =>
    value > above && value >= min && value < below && value <= max && (!integer || Number.isInteger(value));
  const { min: usualMin = -Infinity, max: usualMax = Infinity } = options.usual ?? {};
  const isUsual = (value: number): boolean => value === 0 || (value >= usualMin && value <= usualMax);

  /** A percent-formatted cell arrives as a fraction, so under "(%)" it would be divided by 100 twice. */
  const refuseDoublePercent = (cell: number, { name, column }: Reading): void => {
    const isPlausible = (value: number): boolean => isAllowed(value) && isUsual(value);
    const isPercentage = (other: unknown): boolean =>
      typeof other === "number" && !isPlausible(other) && isPlausible(other / 100);
    if (isPlausible(cell / 100) || !isPlausible(cell) || column?.some("percentages", isPercentage)) return;
    const [typed, asFraction] = [showNumber(cell), showNumber(100 * cell)];
    throw new InputError(
      `${name} is ${typed} under the unit %, which could be ${typed}% or ${asFraction}%: a cell formatted as a percentage holds the fraction. Take the % out of the label, and enter ${typed}% or ${asFraction}%.`,
    );
  };

  const checked = (value: number, typed: number | string, reading: Reading): number => {
    const { name } = reading;
    if (isAllowed(value)) {
      if (!isUsual(value)) reading.warn(unusualValue(name, value, options));
      return value * toCore;
    }
    if (typed === 0) refuseZero(name, expects);
    return refuse(name, typed, Math.abs(value) < LARGEST ? expects : `${expects}, smaller than ${LARGEST}`);
  };

  const field = cellField({ kind: "number", about, default: options.default, expects, quantity }, (cell, reading) => {
    const beside = reading.unit ?? "";
    if (typeof cell === "number") {
      const factor = unitFactor(beside, quantity, reading);
      if (factor === 0.01 && quantity === "number" && cell !== 0) refuseDoublePercent(cell, reading);
      return checked(cell * factor, cell, reading);
    }
    const parsed = typeof cell === "string" ? parseNumberText(cell, reading.name, reading.column) : undefined;
    if (!parsed) return refuse(reading.name, cell, expects);
    const factor = unitFactor(parsed.unit || beside, quantity, reading);
    if (parsed.unit && !isNoUnit(beside) && Math.abs(unitFactor(beside, quantity, reading) / factor - 1) > 1e-12) {
      throw twoUnits(reading.name, parsed.unit, beside);
    }
    return checked(parsed.value * factor, cell as string, reading);
  });

  const plainNumbers = (reading: Reading): PlainNumbers => {
    const factor = unitFactor(reading.unit ?? "", quantity, reading);
    return {
      factor,
      toCore,
      low: Math.max(above, min, usualMin),
      high: integer ? -Infinity : Math.min(below, max, usualMax),
    };
  };
  return {
    ...field,
    plainNumbers,
    integer,
    synonyms: options.synonyms,
    measures: options.measures,
    usual: options.usual,
    excludesZero: !isAllowed(0),
  };
}
