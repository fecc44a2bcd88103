// Some columns of the table stays matter to some calls only. A fault in one is held until a call needs that column.
import { located } from "../../cells/cell";
import type { CellField, Reading } from "../../cells/field";
import type { Table } from "../../cells/table";
import type { Columns } from "../../cells/table/options";
import { InputError } from "../../core/errors";

/** These place a stay only in a layout with supports. */
export const PLACE_COLUMNS = ["deck_x", "deck_y", "deck_z", "tower_x", "tower_y", "tower_z", "anchored_in"] as const;
/** These are only passed on, in the output "schedule". */
export const PASSED_COLUMNS = ["diameter", "bending_stiffness", "damping_ratio", "damper_distance"] as const;

export function isHeld(name: string): boolean {
  return [...PLACE_COLUMNS, ...PASSED_COLUMNS].some((column) => column === name);
}

/** The first fault of each column, by its declared name. */
export type Faults = Map<string, unknown>;
export type TableWithFaults<Row> = Table<Row> & { readonly faults: Faults };

function givingFaults(field: CellField<unknown>): CellField<unknown> {
  return {
    ...field,
    plainNumbers: undefined,
    readCell(cell, reading) {
      try {
        return field.readCell(cell, reading);
      } catch (error) {
        if (error instanceof InputError) return error;
        throw error;
      }
    },
  };
}

/** The held columns then give a fault as the cell's value. `holdFaults` must take those out of the rows. */
export function withFaultsAsValues<Declared extends Columns>(columns: Declared): Declared {
  const fields = Object.entries(columns).map(([name, field]) => [name, isHeld(name) ? givingFaults(field) : field]);
  return Object.fromEntries(fields) as Declared;
}

/** Leaves out the whole of each column that has a fault, and adds the fault to `faults`. */
export function holdFaults<Row extends object>(
  table: Table<Row>,
  faults: Faults,
  reading: Reading,
): TableWithFaults<Row> {
  const blanks: Record<string, undefined> = {};
  for (const name of table.present) {
    const at = table.rows.findIndex((row) => row[name] instanceof Error);
    if (at < 0) continue;
    const fault = table.rows[at][name] as Error;
    blanks[name] = undefined;
    reading.warn(`In ${reading.name}, the column "${table.labels[name]}" is not read: ${fault.message}`);
    faults.set(name, located(fault, `${reading.name}, row ${table.rowNumbers[at]}`));
  }
  return { ...table, rows: table.rows.map((row) => ({ ...row, ...blanks })), faults };
}

export function refuseFaults(table: { readonly faults: Faults } | undefined, needed: readonly string[]): void {
  for (const name of needed) if (table?.faults.has(name)) throw table.faults.get(name);
}
