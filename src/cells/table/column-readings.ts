import { ColumnHabits } from "../column-habits";
import type { Reading } from "../field";
import type { Layout } from "./layout";
import type { Rows } from "./rows";
import type { ColumnUnit } from "./units";

/** So many warnings about single values are enough for one input. */
const MAX_VALUE_WARNINGS = 3;

/** Passes on the first few warnings, and then says that there are more. */
export function withFewWarnings(reading: Reading): Reading {
  const seen = new Set<string>();
  const warn = (message: string): void => {
    if (seen.size > MAX_VALUE_WARNINGS || seen.has(message)) return;
    seen.add(message);
    reading.warn(seen.size > MAX_VALUE_WARNINGS ? `${reading.name} has more such values.` : message);
  };
  return { ...reading, warn };
}

/** How a column's cell is to be read, by its row. Only a Unit column makes the rows differ. */
export function columnReadings(
  { cells }: Layout,
  { data }: Rows,
  index: number,
  { unit, isRemote, inRow }: ColumnUnit,
  reading: Reading,
): (row: number) => Reading {
  const column = new ColumnHabits(() => data.map((at) => cells[at][index]));
  const common: Reading = { ...reading, unit, isUnitRemote: isRemote, column };
  return inRow ? (row) => ({ ...common, unit: inRow(row), isUnitRemote: true }) : () => common;
}
