// A table of stays that refuses a column which seems to give what the table lacks, under a name that it does not know.
import { type Field, type Table, table, type ValuesOf } from "../../cells";
import { wordsOf } from "../../cells/label";
import { splitLabel } from "../../cells/names";
import type { TableOptions } from "../../cells/table";
import type { Columns } from "../../cells/table/options";
import { InputError } from "../../core/errors";
import { SPILLED_COLUMNS } from "./spilled-columns";

/** Words of a header, and the columns that they suggest. */
const SUGGESTED: readonly (readonly [RegExp, readonly string[]])[] = [
  [/\b(?:size|n|strands?|wires?|section)\b/, ["area", "strands"]],
  [/\b(?:force|load|prestress|t)\b/, ["pretension"]],
  [/\b(?:offset|transverse|lateral)\b/, ["deck_y"]],
];
const STRENGTH = /breaking|ultimate|capacity|allowable/i;

export function tableOfStays<Declared extends Columns>(
  options: TableOptions<Declared>,
): Field<Table<ValuesOf<Declared>>> {
  // The reader reports the unread headers of the table that it is reading.
  let unread: string[] = [];
  const field = table({ ...options, sharedColumns: SPILLED_COLUMNS, judgeUnread: (label) => void unread.push(label) });
  return {
    ...field,
    read(cells, reading) {
      unread = [];
      const read = field.read(cells, reading);
      for (const [words, columns] of SUGGESTED) {
        const label = unread.find((header) => words.test(wordsOf(splitLabel(header).name)) && !STRENGTH.test(header));
        if (label === undefined || read.present.some((column) => columns.includes(column))) continue;
        throw new InputError(
          `${reading.name} has the column "${label}", which would not be counted. Put its values under ${columns.join(" or ")}, or leave it out.`,
        );
      }
      return read;
    },
  };
}
