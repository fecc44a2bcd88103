// The two arguments of CABLE_ULTIMATE_DCR: a table of forces, and the resistances that stand level with its rows.
import { type CellField, each, eachRow, type Field, number, optional, table } from "../../cells";
import type { Cell } from "../../cells/cell";
import type { Reading } from "../../cells/field";
import { wordsOf } from "../../cells/label";
import { findRangeHeader } from "../../cells/range-header";
import type { TableOptions } from "../../cells/table";
import { withoutWorking } from "../../cells/table/own-working";
import { InputError } from "../../core/errors";
import { LOADS, type Load } from "../../core/stays/combination";
import { whyNoLoad } from "./forces-working";
import { LOAD_MEANINGS } from "./limit-states";
import { SPILLED_COLUMNS } from "./spilled-columns";

const LOAD_SYNONYMS: Readonly<Record<Load, readonly string[]>> = {
  DC: ["dead", "dead load", "DL", "self weight", "own weight", "structural dead load"],
  DW: ["SDL", "SIDL", "superimposed dead load", "superimposed", "surfacing", "wearing surface"],
  PS: ["stay prestress", "stay tensioning"],
  PI: ["girder prestress", "deck prestress"],
  LL: ["live", "live load", "traffic", "traffic load"],
  IM: ["impact", "impact load", "dynamic allowance", "dynamic load allowance"],
  CLDF: ["cable loss", "stay loss", "cable loss dynamic force"],
};

const forceColumns = Object.fromEntries(
  LOADS.map((load) => [
    load,
    optional(number({ about: `Force from ${LOAD_MEANINGS[load]}.`, synonyms: LOAD_SYNONYMS[load], quantity: "any" })),
  ]),
) as Record<Load, CellField<number | undefined>>;

/** Headers that speak of loads but hold none: results, strengths, temperatures and labels. */
const NO_LOAD =
  /\b(?:breaking|strength|resistance|capacity|mbl|guts|yield|case|combination|factored|demand|total|sum|uls|sls|dcr|ratio|utili[sz]ation|allowable|nu|ned|pu|[nf]?rd|fpk|uts)\b|°[cf]/;
/** Headers of loads, for which a column of bare numbers would be left out of the demand. */
const OTHER_LOAD =
  /\b(?:loads?|forces?|tension|prestress|wind|temp|temperature|thermal|seismic|earthquake|snow|ice|creep|shrinkage|settlement|braking|pedestrians?|crowd|rail|train|truck|lane|permanent|variable|ws|wl|tu|tg|eq|cr|sh|pl)\b/;

const forceOptions: TableOptions<typeof forceColumns> = {
  about: "Unfactored forces, a row a stay, under any of the headers DC, DW, PS, PI, LL, IM and CLDF.",
  columns: forceColumns,
  additive: true,
  sharedColumns: [...SPILLED_COLUMNS, "capacity", "design resistance"],
  judgeUnread(label) {
    if (NO_LOAD.test(wordsOf(label))) return "warning";
    return OTHER_LOAD.test(wordsOf(label)) ? "error" : undefined;
  },
};
const forceTable = table(forceOptions);

function hasLabel(cells: readonly (readonly Cell[])[], label: RegExp): boolean {
  return cells.some((row) => row.some((cell) => typeof cell === "string" && label.test(cell)));
}

/**
 * Passes from `forces` to `resistance` which rows are stays, counted from the first. The key is the call's
 * `sharedUnit`, the only object that both readers are given.
 */
const stayRowsOfCall = new WeakMap<Reading["sharedUnit"], readonly number[]>();

export const forces: Field<Record<Load, number | undefined>> = {
  ...eachRow(forceTable),
  spread(range, reading) {
    const cells = withoutWorking(range, forceOptions, reading, whyNoLoad);
    const { readers, rowNumbers, present } = forceTable.rowReaders(cells, reading);
    if (readers.length === 0) throw new InputError("forces has no rows to compute.");
    // In the table of STAY_FORCES the pretension is a sum of other columns. Without PS it would be a load left out.
    if (!present.includes("PS") && hasLabel(cells, /^\s*pretension\s*(?:$|[([,])/i)) {
      throw new InputError(
        'forces has the column "pretension", which would not be counted. Put what tensioning adds to DC and DW under PS, or leave it out.',
      );
    }
    stayRowsOfCall.set(
      reading.sharedUnit,
      rowNumbers.map((row) => row - rowNumbers[0]),
    );
    return readers.map((read) => [read]);
  },
};

const about = "Design resistance: a number, a column with or without a header, or a table with a resistance column.";
const resistanceCell = number({ about, synonyms: ["capacity", "design resistance"], quantity: "any", above: 0 });
const resistanceCells = each(resistanceCell);
const resistanceTable = table({ about, columns: { resistance: resistanceCell }, judgeUnread: () => "silent" });

/** Subheadings, blank rows and subtotals of `forces` give no result, so a column beside them must skip them too. */
function levelWithStays<Row>(rows: readonly Row[], { sharedUnit }: Reading): readonly Row[] {
  const stayRows = stayRowsOfCall.get(sharedUnit) ?? [];
  const spanned = (stayRows.at(-1) ?? -1) + 1;
  if (spanned === stayRows.length || rows.length === 1 || rows.length === stayRows.length) return rows;
  if (rows.length >= spanned) return stayRows.map((row) => rows[row]);
  throw new InputError(
    `resistance has ${rows.length} rows, but forces has ${stayRows.length} stays in ${spanned} rows. Select the same rows for both.`,
  );
}

/** A header gives the unit and takes no place among the results, so that the rows stay level with those of `forces`. */
export const resistance: Field<number> = {
  ...resistanceCells,
  spread(cells, reading) {
    const isTable = cells.length > 1 && cells[0].length > 1 && hasLabel(cells.slice(0, -1), /^\s*\p{L}/u);
    if (isTable && hasLabel(cells, /resistance|capacity/i))
      return resistanceTable.rowReaders(cells, reading).readers.map((read) => [() => read().resistance]);
    if (isTable && hasLabel(cells.slice(0, 1), /^\s*\p{L}/u))
      throw new InputError("resistance is a table, but it has no column named resistance.");
    const header = findRangeHeader(cells, resistanceCell, reading.name);
    const values = header?.isAcross ? cells.map((row) => row.slice(header.count)) : cells.slice(header?.count ?? 0);
    return (
      resistanceCells.spread?.(levelWithStays(values, reading), {
        ...reading,
        unit: header?.units[0] ?? reading.unit,
      }) ?? []
    );
  },
};
