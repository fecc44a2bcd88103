import { type CellError, isCellError, type Result, type ResultCell, toCellError } from "../../cells/cell";
import type { Field } from "../../cells/field";
import { displayOf, type OutputCell } from "../../cells/output";
import type { Series } from "../../cells/series";
import type { Table } from "../../cells/table";
import type { Unit } from "../../cells/units";
import { counted, InputError, NoAnswerError, showNumber } from "../../core/errors";
import type { Origin, WorksheetFunction } from "../declare";
import type { CallRecord } from "./call";
import type { Inputs, ReadInput } from "./inputs";

export interface ExplainedValue {
  readonly name: string;
  /** In `unit`; a summary such as "14 values" for a series or a table. */
  readonly shown: ResultCell;
  readonly unit: string;
}

export interface ExplainedInput extends ExplainedValue {
  readonly origin: Origin;
  readonly kind: Field<unknown>["kind"];
  /** As the function received it, in core units. */
  readonly value: unknown;
}

/** A call as it was understood. Plain data, so that it crosses from a worker. */
export interface Explanation {
  readonly inputs: readonly ExplainedInput[];
  /** Every single-valued output. */
  readonly outputs: readonly ExplainedValue[];
  readonly method: string;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  readonly error?: CellError;
}

function summarise({ field, value }: ReadInput): OutputCell {
  if (value === undefined) return field.whenOmitted ?? "none";
  if (typeof value !== "object" || value === null) return value as OutputCell;
  if (Array.isArray(value)) return field.kind === "matrix" ? counted(value.length, "row") : value.join(", ");
  if ("byRow" in value) {
    const { values } = value as Series;
    return values.length === 1 ? values[0] : counted(values.length, "value");
  }
  if ("rowNumbers" in value) return counted((value as Table<unknown>).rowNumbers.length, "row");
  if (!field.spread) return `a ${field.kind}`;
  // One row of a table.
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return entries.map(([name, entry]) => `${name} ${typeof entry === "number" ? showNumber(entry) : entry}`).join(", ");
}

/** The arguments, and the options and entries that the computation read; after an error, all that were given. */
export function explainInputs(declared: WorksheetFunction, inputs: Inputs, failed: boolean): ExplainedInput[] {
  const required = Object.keys(declared.arguments);
  const position = (name: string): number => (required.includes(name) ? required.indexOf(name) : required.length);
  return [...inputs.known]
    .filter(([, { field }]) => field.kind !== "block")
    .filter(([name]) => failed || name in declared.arguments || inputs.used.has(name))
    .sort(([a], [b]) => position(a) - position(b))
    .map(([name, input]) => {
      const { field, value, origin } = input;
      const display = displayOf(field.quantity, inputs.sharedUnit, undefined);
      const unit = value === undefined ? "" : display.unit;
      return { name, shown: display.show(summarise(input), name), unit, origin, kind: field.kind, value };
    });
}

/** Computes every single-valued output of the current case. `required` must succeed; the others may not apply. */
export function explainCase(
  declared: WorksheetFunction,
  inputs: Inputs,
  call: CallRecord,
  required: string,
  wanted: Unit | undefined,
): Explanation {
  call.startCase();
  const getters = declared.compute(inputs.view, call);
  const requiredValue = getters[required]();
  const outputs: ExplainedValue[] = [];
  for (const [name, output] of Object.entries(declared.outputs)) {
    if (output.kind !== "value") continue;
    const { unit, show } = displayOf(output.quantity, inputs.sharedUnit, output.quantity ? wanted : undefined);
    try {
      outputs.push({
        name,
        unit,
        shown: show((name === required ? requiredValue : getters[name]()) as OutputCell, name),
      });
    } catch (error) {
      if (!(error instanceof InputError || error instanceof NoAnswerError)) throw error;
      outputs.push({ name, unit, shown: toCellError(error) });
    }
  }
  for (const [name, { origin }] of inputs.known) {
    if (origin === "pair" && !inputs.used.has(name) && !(name in declared.arguments))
      inputs.warnings.add(`${name} is given, but has no effect on these results.`);
  }
  return {
    inputs: explainInputs(declared, inputs, false),
    outputs,
    method: call.description,
    notes: [...call.notes],
    warnings: [...inputs.warnings],
  };
}

export function failedExplanation(error: unknown): Explanation {
  return { inputs: [], outputs: [], method: "", notes: [], warnings: [], error: toCellError(error) };
}

/** The table of "output", "all". */
export function allTable({ inputs, outputs, method, notes, warnings }: Explanation): Result {
  return [
    ["name", "value", "unit"],
    ...outputs.map(({ name, shown, unit }) =>
      isCellError(shown) ? [name, `not available: ${shown.message}`, ""] : [name, shown, unit],
    ),
    ...(method ? [["method", method, ""]] : []),
    ...inputs
      .filter(({ origin }) => origin === "default")
      .map(({ name, shown, unit }) => [`${name} (default)`, shown, unit]),
    ...notes.map((note) => ["note", note, ""]),
    ...warnings.map((warning) => ["warning", warning, ""]),
  ];
}
