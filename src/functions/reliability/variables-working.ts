// Tells a user's own working among RELIABILITY's variables from columns that truncate, scale or scatter them.
import { type Cell, isBlankOrZero, isMissing, showCell } from "../../cells/cell";
import { holdsValue, wordsOf } from "../../cells/label";
import { keyOf, splitLabel } from "../../cells/names";
import { columnNamed, type SheetColumn, type WorkingRule } from "../../cells/table/own-working";
import { InputError } from "../../core/errors";
import { DISTRIBUTIONS, type Marginal, marginal } from "../../core/probability/marginal";

/** Two ways of giving one figure may differ by this much, as rounding to three digits does. */
export const AGREEMENT = 0.01;

const BOUND = /\b(?:lower|upper|bounds?|min|minimum|max|maximum)\b/;
const TRUNCATION = /trunc/;
const FRACTILE = /\d ?%|fractile|quantile|percentile|characteristic|confidence|\bci\b/;
const RECORD = /\b(?:observed|measured|recorded|sample|tests?|tested|data)\b/;

/**
 * The standard normal values of the fractiles 16%, 10%, 5%, 2.5%, 2% and 1%. Two and three standard deviations are
 * left out, because variables are often truncated there.
 */
const FRACTILE_SCORES = [1, 1.282, 1.645, 1.96, 2.054, 2.326];
/** In standard deviations. It allows for rounding, and still tells 1.96 from 2. */
const SAME_FRACTILE = 0.025;

function numberAt(column: SheetColumn | undefined, row: number): number {
  const cell = column?.cells()[row];
  return typeof cell === "number" ? cell : 0;
}

function isEmpty(cell: Cell): boolean {
  return isBlankOrZero(cell) || isMissing(cell);
}

function distributionAt(all: readonly SheetColumn[], row: number): string {
  return keyOf(String(columnNamed(all, "distribution")?.cells()[row]));
}

/** A row's distribution, from its numbers as typed. Undefined if they do not give one. */
function typedMarginal(all: readonly SheetColumn[], row: number): Marginal | undefined {
  const [means, sds, covs] = ["mean", "sd", "cov"].map((name) => columnNamed(all, name));
  const mean = numberAt(means, row);
  const sd = numberAt(sds, row) || (numberAt(covs, row) * Math.abs(mean)) / (covs?.label.includes("%") ? 100 : 1);
  const typed = distributionAt(all, row);
  try {
    return marginal("", DISTRIBUTIONS.find((name) => name === typed) ?? "normal", mean, sd);
  } catch (error) {
    // The reader of the table reports this, with its row.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Whether the columns hold one usual fractile of each variable, from either tail, or the ends of a uniform one. */
function areFractiles(columns: readonly SheetColumn[], all: readonly SheetColumn[]): boolean {
  const values = columns.flatMap((column) =>
    column.cells().flatMap((cell, row) => (isEmpty(cell) ? [] : [{ cell, variable: typedMarginal(all, row) }])),
  );
  const isAt = (score: number, { cell, variable }: (typeof values)[number]): boolean => {
    if (!variable || typeof cell !== "number") return false;
    const { distribution, mean, sd, at } = variable;
    const scores = distribution === "uniform" ? [score, Infinity] : [score];
    const places = scores.flatMap((z) => [at(z), at(-z), mean + z * sd, mean - z * sd]);
    return places.some((place) => Math.abs(cell - place) <= SAME_FRACTILE * sd);
  };
  // One value alone could agree by chance.
  const random = values.filter(({ variable }) => variable?.sd);
  return random.length > 1 && FRACTILE_SCORES.some((score) => values.every((value) => isAt(score, value)));
}

function mayBeBound({ label }: SheetColumn): boolean {
  return BOUND.test(wordsOf(label)) || TRUNCATION.test(wordsOf(label));
}

function reasonInHeader({ label }: SheetColumn): string | undefined {
  if (FRACTILE.test(wordsOf(label))) return "it is headed as a fractile";
  return RECORD.test(wordsOf(label)) ? "it is headed as an observation" : undefined;
}

/** Throws for an unread column that may be meant to truncate: to leave it out could give a wrong pf. */
function whyNoBound(column: SheetColumn, all: readonly SheetColumn[]): string | undefined {
  const unread = all.filter((other) => !other.name && mayBeBound(other) && !reasonInHeader(other));
  if (!TRUNCATION.test(wordsOf(column.label))) {
    const isDerived = !column.name && areFractiles(unread, all);
    const reason = reasonInHeader(column) ?? (isDerived && "its values follow from each variable's mean and sd");
    if (reason) return `${reason}. Only min and max truncate a variable`;
  }
  if (column.name) return undefined;
  throw new InputError(
    `variables has the column ${showCell(column.label)}, which may be a bound. To truncate the variables there, head it min or max. If not, leave it out, or head it as a fractile, such as "Lower 5%".`,
  );
}

/** The unread column that, times the bias, gives the mean: a nominal value under a name of the user's own. */
function nominalBeside(bias: SheetColumn, all: readonly SheetColumn[]): SheetColumn | undefined {
  const means = columnNamed(all, "mean");
  const biased = [...bias.cells().keys()].filter((row) => ![0, 1].includes(numberAt(bias, row)));
  const givesMean = (column: SheetColumn, row: number): boolean => {
    const [factor, value, mean] = [bias, column, means].map((source) => numberAt(source, row));
    const misfit = Math.abs(factor * value - mean);
    return misfit <= AGREEMENT * Math.abs(mean) && misfit < Math.abs(value - mean);
  };
  return all.find((column) => !column.name && biased.length > 0 && biased.every((row) => givesMean(column, row)));
}

const SCATTER = ["sd", "cov"];
/** Headers that can only mean the variable's own scatter. Two of them are both read, and must agree. */
const PLAIN_SCATTER = /^(?:sd|std|std?dev|standarddeviation|co?v|coefficientofvariation)$/;

function isPlainScatter({ label }: SheetColumn): boolean {
  return PLAIN_SCATTER.test(keyOf(splitLabel(label).name));
}

/** A plainly headed sd or cov wins over any other column of scatter, if it leaves no row for that one to fill. */
function whyNoScatter(column: SheetColumn, all: readonly SheetColumn[]): string | undefined {
  const meant = column.name ? [column.name] : column.mentions();
  if (meant.length === 0 || !meant.every((name) => SCATTER.includes(name)) || isPlainScatter(column)) return undefined;
  const plain = all.find((other) => other.name && isPlainScatter(other));
  if (!plain || !column.cells().some(holdsValue)) return undefined;
  const isSettled = (row: number): boolean => {
    const distribution = distributionAt(all, row);
    const sources = distribution === "uniform" ? [plain, columnNamed(all, "min"), columnNamed(all, "max")] : [plain];
    return /^(?:constant|exponential)$/.test(distribution) || sources.some((given) => holdsValue(given?.cells()[row]));
  };
  const addsNothing = column.cells().every((cell, row) => isEmpty(cell) || isSettled(row));
  return addsNothing ? `"${plain.label}" gives the scatter` : undefined;
}

export const whyNoInput: WorkingRule = (column, all) => {
  const { name } = column;
  if (name === "bias" || name === "nominal") {
    if (!columnNamed(all, "mean") || column.cells().every(isEmpty)) return undefined;
    if (!column.cells().some(holdsValue)) return "it holds no numbers";
    const nominal = name === "bias" && nominalBeside(column, all);
    return nominal ? `the mean is already "${nominal.label}" times it` : undefined;
  }
  const isBound = (!name || name === "min" || name === "max") && mayBeBound(column);
  return isBound && column.cells().some(holdsValue) ? whyNoBound(column, all) : whyNoScatter(column, all);
};
