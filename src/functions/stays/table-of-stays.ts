// How the table stays treats columns that it does not know: which are the user's own working, and which are refused.
import { type Field, type Table, table, type ValuesOf } from "../../cells";
import { fitsQuantity, holdsValue, wordsOf } from "../../cells/label";
import { splitLabel } from "../../cells/names";
import type { TableOptions } from "../../cells/table";
import type { Columns } from "../../cells/table/options";
import { InputError } from "../../core/errors";
import { columnNamed, type SheetColumn, withoutWorking } from "./own-working";
import { SPILLED_COLUMNS } from "./spilled-columns";

/** In kg/m. No stay is heavier. */
export const HEAVIEST_STAY = 1000;

/** Words of a header, and the columns that they suggest. */
const SUGGESTED: readonly (readonly [RegExp, readonly string[]])[] = [
  [/\b(?:size|n|strands?|wires?|section)\b/, ["area", "strands"]],
  [/\b(?:force|load|prestress|t)\b/, ["pretension"]],
  [/\b(?:offset|transverse|lateral)\b/, ["deck_y"]],
];
/** Strengths and results, which are forces but no pretensions. */
const NO_PRETENSION =
  /\b(?:breaking|ultimate|capacity|allowable|strength|mbl|guts|uts|max|maximum|factored|uls|ratio)\b/;

function isOtherForce(label: string): boolean {
  const words = wordsOf(label);
  return NO_PRETENSION.test(words) && !/area|strand|height|distance|pretension|mass|\b[xyz]\b/.test(words);
}

/** Refuses an unread column that seems to give what the table lacks, under a name that it does not know. */
function refuseMisnamed({ label, cells }: SheetColumn, all: readonly SheetColumn[], table: string): void {
  for (const [words, columns] of SUGGESTED) {
    if (columns.includes("pretension") && isOtherForce(label)) continue;
    if (!words.test(wordsOf(splitLabel(label).name)) || columns.some((name) => columnNamed(all, name))) continue;
    if (!cells().some(holdsValue)) return;
    throw new InputError(
      `${table} has the column "${label}", which would not be counted. Put its values under ${columns.join(" or ")}, or leave it out.`,
    );
  }
}

/** A schedule often gives the mass or weight of each whole stay, for ordering it. */
function whyNoMassPerLength({ label, name, unit, cells }: SheetColumn): string | undefined {
  const isWeight = /\bweight\b/.test(wordsOf(label));
  if ((name !== "mass" && (name || !isWeight)) || !cells().some(holdsValue)) return undefined;
  if (!name) return "only the column mass gives a stay's weight";
  const given = unit();
  const bare = given ? [] : cells().filter((cell) => typeof cell === "number");
  const isWhole = given
    ? fitsQuantity(given, "mass") || fitsQuantity(given, "force")
    : bare.some((mass) => mass > HEAVIEST_STAY);
  if (isWhole) return "it is that of a whole stay, and not per length";
  return isWeight && bare.some(holdsValue) ? "it has no unit to show that it is per length" : undefined;
}

export function tableOfStays<Declared extends Columns>(
  declared: TableOptions<Declared>,
): Field<Table<ValuesOf<Declared>>> {
  const options: TableOptions<Declared> = {
    ...declared,
    sharedColumns: SPILLED_COLUMNS,
    judgeUnread: (label) => (isOtherForce(label) ? "warning" : undefined),
  };
  const field = table(options);
  return {
    ...field,
    read(cells, reading) {
      const inputs = withoutWorking(cells, options, reading, (column, all) => {
        if (!column.name) refuseMisnamed(column, all, reading.name);
        return whyNoMassPerLength(column);
      });
      return field.read(inputs, reading);
    },
  };
}
