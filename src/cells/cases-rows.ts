// A range with a series in each row, such as the loads on several stays: a case in each row.
import { InputError } from "../core/errors";
import { type Cell, type Cells, isBlank, isBlankOrZero, showCell } from "./cell";
import type { Field } from "./field";
import { type Cases, type Given, isQuantity, ONE_CASE } from "./given";
import { isLabel, isSumLabel, isSummaryLabel, unitAlone, unitOfLabel, wordsOf } from "./label";
import type { Vocabulary } from "./vocabulary";

const NUMBERING = /^(?:(?:stay|cable|case|row)s?|(?:.* )?(?:id|no|nr|number)\.?|)$/;

function isHeaderRow(row: readonly Cell[]): boolean {
  return row.some(isLabel) && row.every((cell) => isLabel(cell) || isBlankOrZero(cell) || unitAlone(cell) === "");
}

/** The number with its header's unit, as text. */
function withUnit(cell: Cell, unit: string | undefined): Cell {
  return unit && (typeof cell === "number" || (typeof cell === "string" && /\d\s*$/.test(cell)))
    ? `${cell} ${unit}`
    : cell;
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

  const isRead = (column: number): boolean => {
    const labels = labelsOver(column);
    const isNumbering = labels.some((label) => label.includes("#") || NUMBERING.test(wordsOf(label).trim()));
    const holdsNumbers = body.some((row) => isQuantity(row[column]));
    const isLabels = !holdsNumbers && (labels.length === 0 || body.some((row) => isLabel(row[column])));
    return !isNumbering && !isLabels && !labels.some(isSumLabel);
  };
  const columns = cells[0].map((_, column) => column).filter(isRead);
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
