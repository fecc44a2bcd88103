// How the table stays treats columns that it does not know: which are the user's own working, and which are refused.
import { type Field, type Table, table, type ValuesOf } from "../../cells";
import { fitsQuantity, holdsValue, wordsOf } from "../../cells/label";
import { splitLabel } from "../../cells/names";
import type { TableOptions } from "../../cells/table";
import type { Columns } from "../../cells/table/options";
import { columnNamed, type SheetColumn, withoutWorking } from "../../cells/table/own-working";
import { InputError } from "../../core/errors";
import { type Faults, holdFaults, isHeld, type TableWithFaults, withFaultsAsValues } from "./held-faults";
import { SPILLED_COLUMNS } from "./spilled-columns";

/** In kg/m. No stay is heavier. */
export const HEAVIEST_STAY = 1000;

/** Words of a header, and the columns that they suggest. */
const SUGGESTED: readonly (readonly [RegExp, readonly string[]])[] = [
  [/\b(?:size|n|strands?|wires?|section)\b/, ["area", "strands"]],
  [/\b(?:force|load|prestress|t)\b/, ["pretension"]],
  [/\b(?:offset|transverse|lateral)\b/, ["deck_y"]],
];
/** A column in a unit of these may change any result. */
const ALWAYS_READ = ["area", "force", "mass per length"] as const;
/** Strengths and results, which are forces but no pretensions. */
const NO_PRETENSION =
  /\b(?:breaking|ultimate|capacity|allowable|strength|mbl|guts|uts|max|maximum|factored|uls|ratio)\b/;

function isOtherForce(label: string): boolean {
  const words = wordsOf(label);
  return NO_PRETENSION.test(words) && !/area|strand|height|distance|pretension|mass|\b[xyz]\b/.test(words);
}

/**
 * Refuses an unread column that seems to give what the table lacks, under a name that it does not know. If only some
 * calls need that, the fault is held for them, and the column is left out.
 */
function whyMisnamed(
  column: SheetColumn,
  all: readonly SheetColumn[],
  table: string,
  faults: Faults,
): string | undefined {
  const { label, cells, mentions } = column;
  if (!cells().some(holdsValue)) return undefined;
  const words = wordsOf(splitLabel(label).name);
  const suggested = SUGGESTED.flatMap(([pattern, columns]) =>
    pattern.test(words) && !(columns.includes("pretension") && isOtherForce(label)) ? [columns] : [],
  );
  // The table's own reader judges the other headers. A diameter may stand for an area, and anchored_in takes no numbers.
  const mayWait =
    mentions().every((name) => isHeld(name) && name !== "diameter" && name !== "anchored_in") &&
    !ALWAYS_READ.some((kind) => fitsQuantity(column.unit() ?? "", kind));
  const lacking = [...suggested, ...(mayWait ? mentions().map((name) => [name]) : [])].filter(
    (columns) => !columns.some((name) => columnNamed(all, name)),
  );
  for (const columns of lacking) {
    const fault = new InputError(
      `${table} has the column "${label}", which would not be counted. Put its values under ${columns.join(" or ")}, or leave it out.`,
    );
    if (!mayWait || !isHeld(columns[0])) throw fault;
    faults.set(columns[0], fault);
  }
  return lacking.length > 0 ? `this result does not use ${lacking[0][0]}` : undefined;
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
): Field<TableWithFaults<ValuesOf<Declared>>> {
  const options: TableOptions<Declared> = {
    ...declared,
    columns: withFaultsAsValues(declared.columns),
    sharedColumns: SPILLED_COLUMNS,
    judgeUnread: (label) => (isOtherForce(label) ? "warning" : undefined),
  };
  const field: Omit<Field<Table<ValuesOf<Declared>>>, "spread"> = table(options);
  return {
    ...field,
    read(cells, reading) {
      const faults: Faults = new Map();
      const inputs = withoutWorking(cells, options, reading, (column, all) => {
        const misnamed = column.name ? undefined : whyMisnamed(column, all, reading.name, faults);
        return misnamed ?? whyNoMassPerLength(column);
      });
      return holdFaults(field.read(inputs, reading), faults, reading);
    },
  };
}
