import { type Field, number } from "../../cells";
import { type Cell, type Cells, isBlank, isBlankOrZero, located } from "../../cells/cell";
import type { Reading } from "../../cells/field";
import { InputError, showNumber } from "../../core/errors";
import type { Variable } from "../../core/probability/marginal";
import { isName } from "../../core/reliability/expression/tokens";
import { variableFinder } from "../../core/reliability/problem";
import { MAX_VARIABLES } from "./shared";

interface MatrixRow {
  readonly label?: string;
  readonly entries: readonly number[];
}

const entry = number({ about: "A correlation.", min: -1, max: 1 });
/** A computed matrix may miss symmetry, or a unit diagonal, by this much. */
const ROUNDING = 1e-9;

function isLabel(cell: Cell): cell is string {
  return typeof cell === "string" && isName(cell.trim());
}

/** Without the blank rows and columns that follow it. */
function trimmed(cells: Cells): Cells {
  let [height, width] = [cells.length, cells[0].length];
  while (height > 1 && cells[height - 1].every(isBlankOrZero)) height--;
  const rows = cells.slice(0, height);
  while (width > 1 && rows.every((row) => isBlankOrZero(row[width - 1]))) width--;
  if (Math.max(height, width) <= MAX_VARIABLES + 1) return rows.map((row) => row.slice(0, width));
  throw new InputError(`correlation has ${height} by ${width} cells; the limit is ${MAX_VARIABLES} variables.`);
}

/** The numbers, and the names above them or to their left. */
function splitLabels(cells: Cells): { body: Cells; labels: string[] } {
  const top = Number(isLabel(cells[0][cells[0].length - 1]));
  const left = Number(isLabel(cells[cells.length - 1][0]));
  const body = cells.slice(top).map((row) => row.slice(left));
  if (body.length === 0 || body.length !== body[0].length) {
    throw new InputError(`correlation has ${body.length} by ${cells[0].length - left} numbers; it must be square.`);
  }
  const above = top ? cells[0].slice(left).map((cell) => String(cell).trim()) : [];
  const beside = left ? cells.slice(top).map(([cell]) => String(cell).trim()) : [];
  if (top && left && above.join() !== beside.join()) {
    throw new InputError("correlation must have the same names, in the same order, above it and to its left.");
  }
  return { body, labels: top ? above : beside };
}

function readEntry(cell: Cell, place: string, reading: Reading): number {
  const isNearOne = typeof cell === "number" && Math.abs(cell - 1) < ROUNDING;
  try {
    return isBlank(cell) ? 0 : isNearOne ? 1 : entry.readCell(cell, reading);
  } catch (error) {
    throw located(error, place);
  }
}

/** A triangle that is all blanks or zeros mirrors the other. */
function readMatrix(cells: Cells, reading: Reading): MatrixRow[] {
  const { body, labels } = splitLabels(trimmed(cells));
  const place = (i: number, j: number): string => `Row ${labels[i] ?? i + 1}, column ${labels[j] ?? j + 1}`;
  const given = body.map((row, i) => row.map((cell, j) => (cell === 0 ? 0 : readEntry(cell, place(i, j), reading))));
  const isTriangle = [1, -1].some((side) =>
    given.every((row, i) => row.every((r, j) => r === 0 || side * (i - j) >= 0)),
  );
  const refuse = (i: number, j: number, rule: string): never => {
    throw new InputError(`${place(i, j)}: correlation is ${showNumber(given[i][j])}; ${rule}.`);
  };
  return given.map((row, i) => ({
    label: labels[i],
    entries: row.map((r, j) => {
      if (i === j) return r === 1 ? 1 : refuse(i, j, "the diagonal must be 1");
      if (Math.abs(r) === 1) refuse(i, j, "it must be between -1 and 1. Use one variable for both");
      const mirror = given[j][i];
      if (isTriangle) return r + mirror;
      return Math.abs(r - mirror) < ROUNDING
        ? (r + mirror) / 2
        : refuse(i, j, `across the diagonal it is ${showNumber(mirror)}`);
    }),
  }));
}

export const correlationField: Field<readonly MatrixRow[]> = {
  kind: "matrix",
  about: "Pearson correlations of the variables, in their order with or without the constants, or labelled by name.",
  synonyms: ["correlation matrix"],
  expects: "a square matrix of numbers from -1 to 1, or one triangle of it",
  read: readMatrix,
};

/** The variable of each row of the matrix. */
function rowVariables(matrix: readonly MatrixRow[], variables: readonly Variable[]): readonly Variable[] {
  const labels = matrix.flatMap(({ label }) => label ?? []);
  if (labels.length > 0) {
    const named = labels.map(variableFinder(variables, "correlation"));
    const twice = named.find((variable, i) => named.indexOf(variable) < i);
    if (twice) throw new InputError(`correlation names ${twice.name} twice.`);
    return named;
  }
  const random = variables.filter(({ marginal }) => marginal.sd > 0);
  const fitting = [variables, random].find(({ length }) => length === matrix.length);
  if (fitting) return fitting;
  throw new InputError(
    `correlation has ${matrix.length} rows, but variables has ${random.length} random variables. ` +
      "Give a row for each, or label the rows and columns with their names.",
  );
}

/** The matrix over all the variables, row by row. Those that it leaves out are independent. */
export function fullCorrelation(matrix: readonly MatrixRow[], variables: readonly Variable[]): Float64Array {
  const size = variables.length;
  const full = new Float64Array(size * size);
  for (let i = 0; i < size; i++) full[i * size + i] = 1;
  const places = rowVariables(matrix, variables).map((variable) => variables.indexOf(variable));
  for (const [i, { entries }] of matrix.entries()) {
    for (const [j, r] of entries.entries()) full[places[i] * size + places[j]] = r;
  }
  return full;
}
