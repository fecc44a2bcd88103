// A call's result together with what is to be said of each of its cases: for Review, the report and `spanwise check`.
import { type CellError, isCellError, type Result, toCellError } from "../../cells/cell";
import type { Series } from "../../cells/series";
import { CallRecord, type Services } from "./call";
import type { ExplainedInput } from "./explanation";
import { FIRST_CELL, type ResultPosition } from "./grid";
import type { PreparedCall } from "./prepared-call";

/** An input as understood, without the bulk of a long series or table. */
export type ReviewedInput = Omit<ExplainedInput, "value"> & { readonly value?: unknown };

const SHORT_SERIES = 12;

function withoutBulk({ value, ...input }: ExplainedInput): ReviewedInput {
  const isShort =
    input.kind === "series" &&
    (value as Partial<Series> | undefined)?.byRow !== undefined &&
    (value as Series).values.length <= SHORT_SERIES;
  return isShort ? { ...input, value } : input;
}

export interface ReviewedCell extends ResultPosition {
  /** A declared output, "all" or "warnings"; empty if the name given is none of these. */
  readonly output: string;
  readonly unit: string;
}

export interface ReviewedCase {
  /** The cells of the result that belong to it: one for each output asked for. For a table, its first cell. */
  readonly cells: readonly ReviewedCell[];
  readonly label?: string;
  /** The inputs that differ between the cases. */
  readonly inputs: readonly ReviewedInput[];
  readonly method: string;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** The first error among its cells. */
  readonly error?: CellError;
}

/** Plain data, so that it crosses from a worker. */
export interface CallReview {
  readonly result: Result;
  /** The result is one table, and has a single case. */
  readonly isTable: boolean;
  /** The inputs that are the same in every case that reads them. */
  readonly commonInputs: readonly ReviewedInput[];
  readonly cases: readonly ReviewedCase[];
}

/** For a call whose arguments cannot be read. */
export function failedReview(thrown: unknown): CallReview {
  const error = toCellError(thrown);
  const cells = [{ ...FIRST_CELL, output: "", unit: "" }];
  const failed = { cells, inputs: [], method: "", notes: [], warnings: [], error };
  return { result: [[error]], isTable: false, commonInputs: [], cases: [failed] };
}

/** The cells of each case. */
function positionsOf(prepared: PreparedCall, isTable: boolean): ResultPosition[][] {
  if (isTable) return [[FIRST_CELL]];
  const { rows, columns } = prepared.layout.grid;
  const lines = Array.from({ length: rows.count }, (_, row) =>
    Array.from({ length: columns.count }, (_, column) => ({ row: rows.header + row, column: columns.header + column })),
  );
  return prepared.isCasePerRow ? lines : lines.flat().map((position) => [position]);
}

function reviewCell(prepared: PreparedCall, position: ResultPosition): ReviewedCell {
  try {
    const asked = prepared.askedAt(position);
    return { ...position, output: asked.output, unit: prepared.unitShown(asked) };
  } catch {
    // The cell itself shows why.
    return { ...position, output: "", unit: "" };
  }
}

export function reviewCall(prepared: PreparedCall, services: Services = {}): CallReview {
  const result = prepared.evaluate(services);
  const isTable = prepared.givesTable;
  const positions = positionsOf(prepared, isTable);
  const call = new CallRecord(prepared.declared, prepared.inputs, services, true);
  const varying = new Set(
    positions.length > 1 ? prepared.inputs.varying.filter((name) => prepared.layout.differs(name)) : [],
  );
  const common = new Map<string, ReviewedInput>();
  const cases = positions.map((cells): ReviewedCase => {
    const [first] = cells;
    const { inputs, method, notes, warnings } = prepared.explainWith(call, first);
    const read = inputs.map(withoutBulk);
    for (const input of read) if (!varying.has(input.name) && !common.has(input.name)) common.set(input.name, input);
    return {
      cells: cells.map((position) => reviewCell(prepared, position)),
      label: prepared.layout.labelAt(first),
      inputs: read.filter(({ name }) => varying.has(name)),
      method,
      notes,
      warnings,
      error: (isTable ? result.flat() : cells.map(({ row, column }) => result[row][column])).find(isCellError),
    };
  });
  return { result, isTable, commonInputs: [...common.values()], cases };
}
