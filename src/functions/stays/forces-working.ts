// Tells the user's own working, such as a stay's whole force, from a load that CABLE_ULTIMATE_DCR would leave out.
import { type Cell, isBlank } from "../../cells/cell";
import { holdsValue, wordsOf } from "../../cells/label";
import { splitLabel } from "../../cells/names";
import { columnNamed, type SheetColumn, type WorkingRule } from "../../cells/table/own-working";
import { LOAD_FACTORS, type Load } from "../../core/stays/combination";

/** Headers that name no load of their own, such as "Service force". */
const WHOLE_FORCE =
  /^(?:(?:max|maximum|design|ultimate|service|permanent|dead|combined|stay|cable|axial|loads?|forces?|tension|pretension)\.? ?)+$/;
const MEASURED_FORCE = /^(?:measured|observed|lift.?off) (?:force|tension|load)$/;
const TENSIONING = /^(?:jack|jacking|stressing|tensioning|installation|lock.?off) (?:force|tension|load)$/;
/** A count is at most this, and at most this share of the largest force in its row. */
const COUNT = { max: 12, share: 0.02 };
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

/** "Lane" may head a lane's number or the force from the lane load. Only its values tell which. */
function holdsCounts(column: SheetColumn, all: readonly SheetColumn[]): boolean {
  return column.cells().every((cell, row) => {
    const largest = Math.max(...all.map(({ name, cells }) => (name && Math.abs(forceIn(cells()[row]))) || 0));
    const count = forceIn(cell);
    return Number.isInteger(count) && count >= 0 && count <= Math.min(COUNT.max, COUNT.share * largest);
  });
}

export const whyNoLoad: WorkingRule = (column, all) => {
  if (column.name || !column.cells().some(holdsValue)) return undefined;
  const words = wordsOf(splitLabel(column.label).name);
  const isNoForce =
    /^load factors?$/.test(words) || (/\blanes?(?: no\.?| number)?$/.test(words) && holdsCounts(column, all));
  if (isNoForce && !column.unit()) return "it holds no forces";
  const prestress = columnNamed(all, "PS")?.cells();
  if (TENSIONING.test(words) && column.cells().every((cell, row) => !holdsValue(cell) || holdsValue(prestress?.[row])))
    return "PS gives the force from tensioning";
  if (!columnNamed(all, "DC")) return undefined;
  // The table of STAY_FORCES has both of these, and is read without a warning.
  if (words === "pretension" && prestress) return undefined;
  if (MEASURED_FORCE.test(words)) return "it is a stay's whole force, and not one load";
  const isSum = WHOLE_FORCE.test(words) && isSumOfLoads(column, all);
  return isSum ? "it is a sum of the loads beside it" : undefined;
};
