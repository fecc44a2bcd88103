import { type CellField, type Field, number, optional, type Table, table, text, type ValuesOf } from "../../cells";
import type { TableOptions } from "../../cells/table";
import { withoutWorking } from "../../cells/table/own-working";
import { type Measured, measured } from "./measured";
import { distributionField, MAX_VARIABLES } from "./shared";
import { whyNoInput } from "./variables-working";

/** `open` is the infinity that means no bound on that side. */
function bound(end: "lower" | "upper", synonym: string, open: RegExp): CellField<Measured | undefined> {
  const about = `The ${end} end of a uniform. Any other distribution is truncated there.`;
  const field = optional(measured(about, [synonym, `${end} bound`, `${end} limit`]));
  return {
    ...field,
    readCell: (cell, reading) =>
      typeof cell === "string" && open.test(cell.trim()) ? undefined : field.readCell(cell, reading),
  };
}

const columns = {
  name: optional(
    text({
      about: "The name that the limit state uses.",
      synonyms: ["variable", "variable name", "random variable", "basic variable", "var", "parameter", "quantity"],
    }),
    "symbol",
  ),
  distribution: distributionField("The variable's distribution; gumbel and frechet are those of maxima."),
  mean: optional(
    measured("The mean before any bias and truncation, or a constant's value.", [
      "average",
      "expected value",
      "μ",
      "mu",
    ]),
  ),
  sd: optional(
    measured("The standard deviation before truncation.", [
      "std",
      "stdev",
      "std dev",
      "st dev",
      "standard deviation",
      "std deviation",
      "σ",
      "sigma",
    ]),
  ),
  cov: optional(
    number({
      about: "The coefficient of variation, in place of sd.",
      synonyms: ["cv", "coefficient of variation", "coeff of variation", "coef of variation", "coeff of var", "V"],
      min: 0,
      usual: { min: 0.005, max: 2 },
    }),
  ),
  min: bound("lower", "minimum", /^[-−–] ?(?:∞|inf|infinity)$/i),
  max: bound("upper", "maximum", /^\+? ?(?:∞|inf|infinity)$/i),
  bias: optional(
    number({
      about: "A factor on the mean: the true mean over the nominal value.",
      synonyms: ["bias factor", "bias ratio", "mean/nominal", "mean to nominal"],
      above: 0,
      usual: { min: 0.1, max: 10 },
    }),
    "1",
  ),
  nominal: optional(measured("The nominal value, in place of mean. The mean is this times bias.", [])),
  symbol: optional(text({ about: "The name that the limit state uses, in place of name.", synonyms: ["notation"] })),
  unit: optional(
    text({ about: "A label for the row's numbers, which are not converted.", synonyms: ["units", "dimension"] }),
  ),
};

export type TableRow = ValuesOf<typeof columns>;

const options: TableOptions<typeof columns> = {
  about: "A row for each variable: name, distribution, mean, and sd or cov; or min and max for a uniform.",
  columns,
  order: ["name", "distribution", "mean", "sd", "cov", "min", "max"],
  maxRows: MAX_VARIABLES,
};
const variablesTable = table(options);

export const variablesField: Field<Table<TableRow>> = {
  ...variablesTable,
  read: (cells, reading) => variablesTable.read(withoutWorking(cells, options, reading, whyNoInput), reading),
};
