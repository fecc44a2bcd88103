// Gives inputs their units and notes from the declarations.
import { isBlock } from "../../cells/block";
import type { Cell, Cells } from "../../cells/cell";
import type { Field } from "../../cells/field";
import { sheetUnit } from "../../cells/quantities";
import type { WorksheetFunction } from "../../functions/declare";
import type { InputName } from "../../functions/declared-names";
import { signatureOf } from "../../functions/engine/signature";

export function withUnit(label: string, field: Pick<Field<unknown>, "quantity"> | undefined): string {
  const unit = sheetUnit(field?.quantity);
  return unit && unit !== label ? `${label} (${unit})` : label;
}

/** The standard unit of a number. A word has no unit, and text such as "200 GPa" states its own. */
function usualUnit(value: Cell, field: Field<unknown> | undefined): string | null {
  return typeof value === "number" ? sheetUnit(field?.quantity) || "-" : null;
}

/** Completes rows of name, value, unit and source as name, value, unit and note. */
export function notedRows(declared: WorksheetFunction, rows: Cells): Cells {
  const { settings, pairNames } = signatureOf(declared);
  return rows.map(([name, value, unit, source]) => {
    const field = settings.get(pairNames.settings.match(name)?.name ?? "");
    const note = [source && `[${source}]`, field?.about, field?.kind === "choice" && `Takes ${field.expects}.`]
      .filter(Boolean)
      .join(" ");
    return [name, value, unit ?? usualUnit(value, field), note];
  });
}

/** A block's row as a template writes it: name, value, and the unit if it is not the standard one. */
export type EntryRow<Declared> = readonly [name: InputName<Declared>, value: Cell, unit?: string];

/** `notedRows` for rows that are written out, whose names the compiler checks. */
export function entryRows<Declared extends WorksheetFunction>(
  declared: Declared,
  rows: readonly NoInfer<EntryRow<Declared>>[],
): Cells {
  return notedRows(declared, rows as Cells);
}

/** The rows that a word such as "forth" stands for, if it names a preset of this field. */
export function presetRows(field: Field<unknown>, word: Cell): Cells | undefined {
  return isBlock(field) ? field.presets?.[String(word)] : undefined;
}

/** A table with each column's unit in its header. */
export function withHeaderUnits(field: Field<unknown>, [header, ...rows]: Cells): Cells {
  return [header.map((name) => withUnit(String(name), field.columns?.[String(name)])), ...rows];
}
