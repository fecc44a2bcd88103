// A range with a series in each row, such as the loads on several stays: a case in each row.
import { InputError } from "../core/errors";
import { type Cell, type Cells, isBlank, isBlankOrZero, showCell } from "./cell";
import type { Field } from "./field";
import { type Cases, type Given, isQuantity, ONE_CASE, withUnit } from "./given";
import { isLabel, isSummaryLabel, mayBeSumLabel, unitAlone, unitOfLabel, wordsOf } from "./label";
import { isSumOf } from "./table/statistics";
import type { Vocabulary } from "./vocabulary";

const NUMBERING = /^(?:(?:stay|cable|case|row)s?|(?:.* )?(?:id|no|nr|number)\.?|)$/;

function isHeaderRow(row: readonly Cell[]): boolean {
  return row.some(isLabel) && row.every((cell) => isLabel(cell) || isBlankOrZero(cell) || unitAlone(cell) === "");
}

/** Whether in most rows a column holds the sum of all the others, or of the last few before it. */
function isSumColumn(body: Cells, column: number, others: readonly number[]): boolean {
  const rows = body.filter((row) => !isBlankOrZero(row[column]));
  const before = others.filter((other) => other < column);
  const sumsUp = (terms: readonly number[]): boolean => {
    const cellsOf = (row: readonly Cell[]): Cell[] => terms.map((term) => row[term]);
    return 2 * rows.filter((row) => isSumOf(row[column], cellsOf(row))).length > rows.length;
  };
  return rows.length === 0 || sumsUp(others) || before.some((_, from) => sumsUp(before.slice(from)));
}

/** Undefined if the range has a single row or column of numbers, which is one series. */
export function casesOfRows(
  name: string,
  field: Field<unknown>,
  given: Given,
  vocabulary: Vocabulary,
): Cases | undefined {
  const { cells, origin, slot } = given;
  if (cells.length === 1 || cells[0].length === 1) return undefined;
  const first = cells.findIndex((row) => !isHeaderRow(row) && !row.every(isBlank));
  if (first < 0) return undefined;
  const isSummary = (row: readonly Cell[]): boolean => row.some(isSummaryLabel);
  let end = cells.length;
  while (end > first + 1 && (cells[end - 1].every(isBlankOrZero) || isSummary(cells[end - 1]))) end--;
  const body: Cells = cells.slice(first, end);
  const labelsOver = (column: number): string[] =>
    cells
      .slice(0, first)
      .map((row) => row[column])
      .filter(isLabel);

  const holdsValues = (column: number): boolean => {
    const labels = labelsOver(column);
    const isNumbering = labels.some((label) => label.includes("#") || NUMBERING.test(wordsOf(label)));
    const holdsNumbers = body.some((row) => isQuantity(row[column]));
    const isLabels = !holdsNumbers && (labels.length === 0 || body.some((row) => isLabel(row[column])));
    return !isNumbering && !isLabels;
  };
  const filled = [...cells[0].keys()].filter(holdsValues);
  const columns = filled.filter((column) => !labelsOver(column).some(mayBeSumLabel));
  for (const column of filled) {
    // "Total dead load" may be a load of its own. Among ratios, such as c.o.v.s, a total is never a term.
    if (columns.includes(column) || field.quantity !== "any" || isSumColumn(body, column, columns)) continue;
    throw new InputError(
      `${name} has the column ${showCell(labelsOver(column).find(mayBeSumLabel))}, which is not the sum of the others. To count it, give it another header. Otherwise leave it out of the range.`,
    );
  }
  if (columns.length < 2) return undefined;
  for (const label of columns.flatMap(labelsOver)) {
    const other = vocabulary.match(label)?.name;
    if (other !== undefined && other !== name && field.quantity === "any")
      throw new InputError(
        `${name} has the column ${showCell(label)}, which belongs to ${other}. Leave it out of the range.`,
      );
  }
  const units = columns.map((column) =>
    labelsOver(column).reduce<string | undefined>(
      (unit, label, at) =>
        (at > 0 ? unitAlone(label) : undefined) ?? unitOfLabel(label, field.quantity ?? "number") ?? unit,
      undefined,
    ),
  );
  const isOneUnit = units.every((unit) => unit === units[0]);
  return {
    rows: { count: body.length, header: first, spare: cells.length - end },
    columns: ONE_CASE,
    followsTable: true,
    at(row) {
      const line = cells[first + row];
      if (body.length > 1 && isSummary(line)) throw new InputError(`This row of ${name} sums up the others.`);
      return {
        cells: [columns.map((column, at) => (isOneUnit ? line[column] : withUnit(line[column], units[at])))],
        unit: isOneUnit ? (units[0] ?? given.unit) : undefined,
        origin,
        slot: slot && { argument: slot.argument, row: first + row, column: columns[0] },
      };
    },
  };
}
