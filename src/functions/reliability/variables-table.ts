import { number, optional, table, text, type ValuesOf } from "../../cells";
import { measured } from "./measured";
import { distributionField, MAX_VARIABLES } from "./shared";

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
  min: optional(
    measured("The lower end of a uniform. Any other distribution is truncated there.", [
      "minimum",
      "lower bound",
      "lower limit",
    ]),
  ),
  max: optional(
    measured("The upper end of a uniform. Any other distribution is truncated there.", [
      "maximum",
      "upper bound",
      "upper limit",
    ]),
  ),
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

export const variablesField = table({
  about: "A row for each variable: name, distribution, mean, and sd or cov; or min and max for a uniform.",
  columns,
  order: ["name", "distribution", "mean", "sd", "cov", "min", "max"],
  // These may be bounds, or only fractiles.
  judgeUnread: (label) => (/\b(?:lower|upper|bounds?|trunc)/i.test(label) ? "error" : undefined),
  maxRows: MAX_VARIABLES,
});
