// Tells a stay's whole force, worked out or measured by the user, from a load that CABLE_ULTIMATE_DCR would leave out.
import { type Cell, isBlank } from "../../cells/cell";
import { holdsValue, wordsOf } from "../../cells/label";
import { splitLabel } from "../../cells/names";
import { LOAD_FACTORS, type Load } from "../../core/stays/combination";
import { columnNamed, type SheetColumn, type WorkingRule } from "./own-working";

/** Headers that name no load of their own, such as "Service force". */
const WHOLE_FORCE =
  /^(?:(?:max|maximum|design|ultimate|service|permanent|dead|combined|stay|cable|axial|loads?|forces?|tension|pretension)\.? ?)+$/;
const MEASURED_FORCE = /^(?:measured|observed|lift.?off) (?:force|tension|load)$/;
/** A sum of rounded forces may differ from their rounded sum by this share. */
const ROUNDING = 0.002;

function forceIn(cell: Cell): number {
  if (typeof cell === "number") return cell;
  return isBlank(cell) ? 0 : Number.NaN;
}

/** Whether a column is, in every row, DC plus some of the other loads, or one of the factored combinations. */
function isSumOfLoads(column: SheetColumn, all: readonly SheetColumn[]): boolean {
  const loads = all.filter(({ name }) => name);
  const plainSums = loads.reduce<number[][]>(
    (sums, { name }) => sums.flatMap((factors) => (name === "DC" ? [1] : [0, 1]).map((factor) => [...factors, factor])),
    [[]],
  );
  const factored = Object.values(LOAD_FACTORS).map((factors) => loads.map(({ name }) => factors[name as Load] ?? 0));
  return [...plainSums, ...factored].some((factors) =>
    column.cells().every((cell, row) => {
      const sum = loads.reduce((total, load, i) => total + factors[i] * forceIn(load.cells()[row]), 0);
      return Math.abs(forceIn(cell) - sum) <= ROUNDING * Math.abs(sum);
    }),
  );
}

export const whyNoLoad: WorkingRule = (column, all) => {
  if (column.name || !columnNamed(all, "DC")) return undefined;
  const words = wordsOf(splitLabel(column.label).name);
  // The table of STAY_FORCES has both of these, and is read without a warning.
  if (words === "pretension" && columnNamed(all, "PS")) return undefined;
  if (MEASURED_FORCE.test(words)) return "it is a stay's whole force, and not one load";
  const isSum = WHOLE_FORCE.test(words) && column.cells().some(holdsValue) && isSumOfLoads(column, all);
  return isSum ? "it is a sum of the loads beside it" : undefined;
};
