import { type Cell, isSingle } from "../../cells/cell";
import { displayOf } from "../../cells/output";
import { SharedUnit } from "../../cells/quantities";
import { findUnit } from "../../cells/units";
import type { ExplainedValue } from "../../functions/engine/explanation";
import type { ReviewedCase, ReviewedInput } from "../../functions/engine/review";
import { type InputRow, inputRows } from "../../taskpane/explain/input-rows";
import { askedOf } from "../../taskpane/explain/settings";
import type { CellAddress } from "../../workbook/area";
import { isInPlace } from "../review/findings";
import type { ReviewedCall } from "../review/recalculation";
import type { ReviewedFormula } from "../review/review-workbook";

export interface CaseInput extends ReviewedInput {
  /** As Explain shows it. */
  readonly row: InputRow;
}

/** One set of inputs of one call, and what it gives. */
export interface Case {
  readonly formula: ReviewedFormula;
  readonly call: ReviewedCall;
  readonly review: ReviewedCase;
  /** The cell that shows it, or else the formula's own. */
  readonly cell: CellAddress;
  readonly inputs: readonly CaseInput[];
  /** None if the result is a table. */
  readonly values: readonly ExplainedValue[];
  /** What its cell holds, where the formula does more than make the call. */
  readonly cellValue?: Cell;
}

function valuesOf({ call, review: { result, isTable } }: ReviewedCall, { cells }: ReviewedCase): ExplainedValue[] {
  if (!isTable)
    return cells.map(({ row, column, output, unit }) => ({
      name: output || "result",
      shown: result[row][column],
      unit,
    }));
  const output = call.declared.outputs[cells[0].output];
  if (output?.kind !== "row" || result[0].length !== output.columns.length) return [];
  const { unit } = askedOf(call);
  return output.columns.map(({ name, quantity }, at) => ({
    name,
    shown: result[0][at],
    unit: displayOf(quantity, new SharedUnit(), unit === undefined ? undefined : findUnit(unit)).unit,
  }));
}

export function casesOf(formula: ReviewedFormula, call: ReviewedCall): Case[] {
  const { sheet, row, column } = formula.formula;
  const withRows = (inputs: readonly ReviewedInput[], { cells }: ReviewedCase): CaseInput[] => {
    const rows = inputRows(
      inputs.map((input) => ({ value: undefined, ...input })),
      call.call,
      sheet,
      cells[0],
    );
    return inputs.map((input, at) => ({ ...input, row: rows[at] }));
  };
  const common = withRows(call.review.commonInputs, call.review.cases[0]);
  const inPlace = isInPlace(formula, call);
  const whole =
    "cells" in formula.outcome && formula.expression !== call.expression ? formula.outcome.cells : undefined;
  return call.review.cases.map((review) => {
    const place = inPlace ? review.cells[0] : { row: 0, column: 0 };
    const hasCellValue = whole && (isSingle(whole) || (inPlace && !call.review.isTable && review.cells.length === 1));
    return {
      formula,
      call,
      review,
      cell: { sheet, row: row + place.row, column: column + place.column },
      inputs: [...withRows(review.inputs, review), ...common],
      values: valuesOf(call, review),
      cellValue: hasCellValue ? whole[place.row][place.column] : undefined,
    };
  });
}
