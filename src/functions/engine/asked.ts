// What a formula asks to see of a case: which output, and in which unit.
import type { Field } from "../../cells/field";
import { splitLabel } from "../../cells/names";
import { requireUnit } from "../../cells/quantities";
import { isNoUnit, type Unit } from "../../cells/units";
import type { ResultPosition } from "./grid";
import type { CallLayout } from "./layout";

export interface Asked {
  /** A declared output, "all" or "warnings". */
  readonly output: string;
  readonly unit: Unit | undefined;
  /** One unit is given for several outputs, and so need not fit each of them. */
  readonly isUnitShared: boolean;
}

export function askedAt(layout: CallLayout, position: ResultPosition): Asked {
  const { settings } = layout.signature;
  const [outputField, unitField] = [settings.get("output"), settings.get("unit")] as Field<unknown>[];
  const [output, unit] = [layout.valueAt("output", position), layout.valueAt("unit", position)];
  let [cells, unitText] = [output?.cells, unit && (unitField.read(unit.cells, layout.reading("unit")) as string)];
  // A header over a column of results may carry their unit: "speed (mph)".
  const label = typeof cells?.[0][0] === "string" ? splitLabel(cells[0][0]) : undefined;
  if (label?.unit !== undefined) [cells, unitText] = [[[label.name]], label.unit];
  return {
    output: (cells ? outputField.read(cells, layout.reading("output")) : outputField.default) as string,
    unit:
      unitText === undefined || isNoUnit(unitText) || unitText === "0"
        ? undefined
        : requireUnit(unitText, "unit", "any"),
    isUnitShared: label?.unit === undefined && layout.varies("output") && !layout.varies("unit"),
  };
}
