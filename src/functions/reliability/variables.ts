// Turns the rows of RELIABILITY's table into random variables.
import type { Table } from "../../cells";
import { located, showCell } from "../../cells/cell";
import type { Unit } from "../../cells/units";
import { InputError, showNumber } from "../../core/errors";
import { type Marginal, marginal, uniformMarginal, type Variable } from "../../core/probability/marginal";
import { type TruncatedMarginal, truncated } from "../../core/probability/truncated";
import type { Expression } from "../../core/reliability/expression/expression";
import { isName } from "../../core/reliability/expression/tokens";
import type { Call } from "../declare";
import type { Measured } from "./measured";
import type { TableRow } from "./variables-table";
import { AGREEMENT } from "./variables-working";

/** A row with its name settled, and its bias in its mean. */
type VariableRow = Omit<TableRow, "name" | "nominal" | "symbol" | "unit"> & { readonly name: string };

export interface SheetVariable extends Variable {
  readonly marginal: Marginal | TruncatedMarginal;
  /** The unit that its numbers carried. Its marginal is then in SI units. */
  readonly unit?: Unit;
  /** From the unit column, or from the header. */
  readonly label?: string;
  /** Whether its mean is a nominal value without a bias. */
  readonly isNominal: boolean;
}

/** Truncation at the median, as for a half-normal variable, is usual. Bounds that remove more may be a slip. */
const MOST_REMOVED = 0.7;

function unitOf({ name, mean, sd, min, max }: VariableRow): Unit | undefined {
  // A bare 0 is 0 in any unit, or a blank.
  const units = [mean, min, max, sd].filter((cell) => cell?.value || cell?.unit).map((cell) => cell?.unit);
  if (units.every((unit) => unit?.dimension === units[0]?.dimension)) return units[0];
  throw new InputError(
    `${name} needs one kind of unit on all its numbers, or on none. A percentage of the mean goes under cov.`,
  );
}

/** The standard deviation given, or 0. An sd or cov of 0 may be a blank, and so counts as not given. */
function scatterOf({ name, mean, sd: given, cov }: VariableRow): number {
  const sd = given?.value ?? 0;
  if (sd < 0) throw new InputError(`${name} has an sd of ${showNumber(sd)}; it must be above 0.`);
  if (!cov) return sd;
  const fromCov = cov * Math.abs(mean?.value ?? 0);
  if (sd === 0 && fromCov === 0)
    throw new InputError(`${name} has a cov, which needs a mean other than 0. Give its sd.`);
  if (sd === 0 || Math.abs(fromCov - sd) <= AGREEMENT * sd) return sd || fromCov;
  throw new InputError(`${name} has an sd of ${showNumber(sd)}, but its cov gives ${showNumber(fromCov)}. Keep one.`);
}

function uniformOf(row: VariableRow): Marginal {
  const { name, mean, min, max, bias = 1 } = row;
  if (bias !== 1 && !mean?.value) throw new InputError(`${name} has a bias, but no mean for it to multiply.`);
  if (!min || !max || min.value >= max.value) {
    const [low, high] = [min, max].map((end) => showCell(end?.value));
    throw new InputError(`${name} has min ${low} and max ${high}; a uniform needs both, with min below max.`);
  }
  const uniform = uniformMarginal(min.value, max.value);
  const given = {
    mean: mean?.value || uniform.mean,
    sd: scatterOf({ ...row, mean: { value: uniform.mean } }) || uniform.sd,
  };
  if (Math.hypot(given.mean - uniform.mean, given.sd - uniform.sd) <= AGREEMENT * uniform.sd) return uniform;
  throw new InputError(
    `${name}'s min and max give a mean of ${showNumber(uniform.mean)} and an sd of ${showNumber(uniform.sd)}, ` +
      "but the row says otherwise. Keep one pair.",
  );
}

/** The mean or the nominal value, times the bias. A row with both has its bias in the mean already. */
function meanOf(name: string, { mean, nominal, bias }: TableRow): Measured | undefined {
  const biased = (given: Measured): Measured => ({ value: given.value * (bias ?? 1), unit: given.unit });
  if (!nominal?.value) return mean ? biased(mean) : nominal;
  const fromNominal = biased(nominal);
  if (!mean?.value) return fromNominal;
  if (bias === undefined || Math.abs(fromNominal.value / mean.value - 1) <= AGREEMENT) return mean;
  throw new InputError(
    `${name} has a mean of ${showNumber(mean.value)}, but its nominal value and bias give ${showNumber(fromNominal.value)}. Keep one.`,
  );
}

/** Older Excel sends a blank as 0: a min and max that are both 0, and a max of 0 below the min, are blanks. */
function boundsOf({ name, min, max }: VariableRow): [number, number] | undefined {
  if ((!min && !max) || (min?.value === 0 && max?.value === 0)) return undefined;
  const low = min?.value ?? -Infinity;
  const high = !max || (max.value === 0 && low > 0) ? Infinity : max.value;
  if (low < high) return [low, high];
  throw new InputError(`${name} has min ${showNumber(low)} and max ${showNumber(high)}; min must be below max.`);
}

function marginalOf(row: VariableRow): Marginal {
  const { name, distribution, mean } = row;
  if (distribution === "uniform" && (row.min?.value || row.max?.value)) return uniformOf(row);
  if (!mean) throw new InputError(`${name} has no mean${distribution === "uniform" ? ", and no min and max" : ""}.`);
  const sd = scatterOf(row) || (distribution === "exponential" ? Math.abs(mean.value) : 0);
  if (sd === 0 && distribution !== "constant") {
    throw new InputError(
      `${name} is ${distribution}, and needs an sd or cov above 0. For a fixed value write "constant".`,
    );
  }
  const whole = marginal(name, distribution, mean.value, sd);
  const bounds = distribution === "uniform" ? undefined : boundsOf(row);
  if (!bounds) return whole;
  if (sd > 0) return truncated(name, whole, ...bounds);
  if (mean.value >= bounds[0] && mean.value <= bounds[1]) return whole;
  throw new InputError(`${name} is the constant ${showNumber(mean.value)}, which lies outside its min and max.`);
}

function variableOf(name: string, row: TableRow, taken: Set<string>): SheetVariable {
  const { distribution, sd, cov, min, max, bias, unit: label } = row;
  if (!isName(name)) {
    throw new InputError(`name is ${showCell(name)}; it must be letters, digits and _, and not start with a digit.`);
  }
  if (name.toLowerCase() === "pi")
    throw new InputError(`name is "${name}", which limit_state reads as π. Choose another.`);
  if (taken.has(name)) throw new InputError(`${name} is given twice.`);
  taken.add(name);
  const withMean = { name, distribution, mean: meanOf(name, row), sd, cov, min, max, bias };
  const isNominal = !row.mean?.value && Boolean(row.nominal?.value) && row.bias === undefined;
  return {
    name,
    unit: unitOf(withMean),
    marginal: marginalOf(withMean),
    label: label === "0" ? undefined : label,
    isNominal,
  };
}

const MEASURED = ["mean", "nominal", "sd", "min", "max"] as const;

/**
 * One unit in the header, for all the numbers, is a label like that of the unit column. Angles and ratios are
 * converted.
 */
function withHeaderAsLabel(rows: readonly TableRow[]): readonly TableRow[] {
  const marked = rows.flatMap((row) => MEASURED.flatMap((column) => (row[column]?.unit ? row[column] : [])));
  const unit = marked[0]?.unit;
  if (!unit || /^0,0,0|strain/.test(unit.dimension)) return rows;
  const isSame = (cell: Measured): boolean =>
    cell.typed !== undefined && cell.unit?.size === unit.size && cell.unit.dimension === unit.dimension;
  if (!marked.every(isSame)) return rows;
  return rows.map((row) => {
    const typed = MEASURED.map((column) => [column, row[column] && { value: row[column].typed }]);
    return { ...row, ...Object.fromEntries(typed), unit: row.unit ?? unit.text };
  });
}

/** A table may have both names and symbols. The column that the limit state uses more often names the variables. */
function namingColumn({ rows, present }: Table<TableRow>, { inputs }: Expression): "name" | "symbol" {
  if (!present.includes("name") && !present.includes("symbol"))
    throw new InputError("variables has no column named name. It needs name, distribution.");
  if (!present.includes("symbol")) return "name";
  const uses = (column: "name" | "symbol"): number => rows.filter((row) => inputs.has(row[column] ?? "")).length;
  return !present.includes("name") || uses("symbol") > uses("name") ? "symbol" : "name";
}

export function readVariables(table: Table<TableRow>, expression: Expression): SheetVariable[] {
  const column = namingColumn(table, expression);
  if (table.rows.length === 0)
    throw new InputError("variables has no rows; it needs one for each name in limit_state.");
  const taken = new Set<string>();
  const rows = Object.keys(table.units).length > 0 ? withHeaderAsLabel(table.rows) : table.rows;
  return rows.map((row, at) => {
    try {
      return variableOf(row[column] ?? "", row, taken);
    } catch (error) {
      throw located(error, `variables, row ${table.rowNumbers[at]}`);
    }
  });
}

/** Says what truncation has done to each variable, and where a nominal value stands for a mean. */
export function describeVariables(variables: readonly SheetVariable[], call: Call): void {
  for (const { name, marginal } of variables) {
    if (!("removed" in marginal) || marginal.removed === 0) continue;
    const share = `${showNumber(100 * marginal.removed, 3)}%`;
    const after = `a mean of ${showNumber(marginal.mean, 4)} and an sd of ${showNumber(marginal.sd, 4)}`;
    const text = `The min and max of ${name} cut off ${share} of its distribution. What is left has ${after}.`;
    if (marginal.removed > MOST_REMOVED) call.warn(text);
    else call.note(text);
  }
  const nominal = variables.filter(({ isNominal, marginal }) => isNominal && marginal.sd > 0);
  if (nominal.length > 0)
    call.warn(`${nominal[0].name} has no mean and no bias, so its nominal value is taken as its mean.`);
}
