import { type CellField, cellField, refuse } from "../../cells/field";
import { parseNumberText } from "../../cells/number-text";
import { requireUnit } from "../../cells/quantities";
import { isNoUnit, type Unit } from "../../cells/units";
import { InputError } from "../../core/errors";

/** A number in SI units, and the unit that it was given in. */
export interface Measured {
  readonly value: number;
  readonly unit?: Unit;
  /** The number as typed, if its unit stands in the header and not in its own cell. */
  readonly typed?: number;
}

const LARGEST = 1e100;

/** A number of any kind of unit, which may differ from row to row. */
export function measured(about: string, synonyms: readonly string[]): CellField<Measured> {
  const expects = `a number smaller than ${LARGEST}`;
  return cellField(
    { kind: "number", about, synonyms, expects: "a number" },
    (cell, { name, unit: header = "", column }) => {
      const parsed = typeof cell === "number" ? { value: cell, unit: "" } : parseNumberText(String(cell), name, column);
      if (!parsed || !(Math.abs(parsed.value) < LARGEST)) return refuse(name, cell, parsed ? expects : "a number");
      const [own, shared] = [parsed.unit, header].map((text) =>
        isNoUnit(text) ? undefined : requireUnit(text, name, "any"),
      );
      if (own && shared && (own.size !== shared.size || own.dimension !== shared.dimension)) {
        throw new InputError(`${name} has two units, "${own.text}" and "${shared.text}". Keep one.`);
      }
      const unit = own ?? shared;
      return { value: parsed.value * (unit?.size ?? 1), unit, typed: own ? undefined : parsed.value };
    },
  );
}
