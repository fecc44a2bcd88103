// A table of numbers that is read into columns. In a long one, an object for each row would take most of the time.
import { located } from "./cell";
import type { CellField, Field } from "./field";
import { findTable, type Table, type TableOptions, table } from "./table";
import { fewWarnings } from "./table/column-reader";
import { rowName } from "./table/layout";

export interface NumberTable<Name extends string> extends Table<Readonly<Record<Name, number>>> {
  /** In core units. Compute with these: `rows` is built from them each time it is asked for. */
  readonly columns: Readonly<Record<Name, readonly number[]>>;
}

/** Every column is required, or has a default. */
export function numberTable<Name extends string>(
  options: TableOptions<Readonly<Record<Name, CellField<number>>>>,
): Field<NumberTable<Name>> {
  const read: Field<NumberTable<Name>>["read"] = (range, reading) => {
    const { description, data, layout, readers } = findTable(range, options, reading, fewWarnings(reading));
    const values = readers.map(() => new Array<number>(data.length));
    let row = 0;
    try {
      for (; row < data.length; row++) {
        const at = data[row];
        for (let column = 0; column < readers.length; column++)
          values[column][row] = readers[column].read(layout.cells[at], at) as number;
      }
    } catch (error) {
      throw located(error, `${reading.name}, ${rowName(layout, data[row])}`);
    }
    const byName = <Value>(valueIn: (column: number) => Value): Record<Name, Value> =>
      Object.fromEntries(readers.map(({ name }, column) => [name, valueIn(column)])) as Record<Name, Value>;
    return {
      ...description,
      columns: byName((column) => values[column]),
      get rows() {
        return data.map((_, at) => byName((column) => values[column][at]));
      },
    };
  };
  return { ...table(options), read, spread: undefined };
}
