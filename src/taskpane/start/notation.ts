// Number formats, and the text of addresses and formulas.
import type { WorksheetFunction } from "../../functions/declare";
import type { InputName, InputWord, OutputName } from "../../functions/declared-names";
import { localAddress, type Position, type Rectangle } from "../../workbook/area";

export const SCIENTIFIC = "0.00E+00";
/** 0.407 as people write it, and a small probability with its power of ten. */
export const PROBABILITY = "[>=0.001]0.0000;0.00E+00";
export const DAMAGE = "[>=0.1]0.00;[>=0.001]0.0000;0.00E+00";
export const YEARS = "[<10]0.00;[<100000]0;0.0E+00";
export const DATE_AND_TIME = "yyyy-mm-dd hh:mm";

export function absolute(area: Position & Partial<Rectangle>): string {
  return localAddress(area).replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
}

/** An address, a defined name or another formula, as the value of an option. */
export interface Reference {
  readonly reference: string;
}

export function from(reference: string): Reference {
  return { reference };
}

/** The name, value pairs of a formula. */
export type Pairs<Declared extends WorksheetFunction> = {
  readonly [Name in InputName<Declared>]?: InputWord<Declared, Name> | number | Reference;
} & { readonly output?: OutputName<Declared> | "all" | "warnings" | Reference; readonly unit?: string };

/** The text of a call. `leading` is its required arguments, and then any block or table that stands for pairs. */
export function callOf<Declared extends WorksheetFunction>(
  declared: Declared,
  leading: readonly (string | number)[],
  pairs?: NoInfer<Pairs<Declared>>,
): string {
  const given = Object.entries(pairs ?? {}) as [string, string | number | Reference][];
  const texts = given.flatMap(([name, value]) => [
    `"${name}"`,
    typeof value === "object" ? value.reference : typeof value === "string" ? `"${value}"` : value,
  ]);
  return `${declared.name}(${[...leading, ...texts].join(", ")})`;
}
