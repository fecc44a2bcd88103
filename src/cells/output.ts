import { InputError, NoAnswerError } from "../core/errors";
import { type Result, type ResultCell, toCellError } from "./cell";
import {
  definitionOf,
  type FixedQuantity,
  type Quantity,
  type SharedUnit,
  sheetUnit,
  sheetUnitsPer,
} from "./quantities";
import type { Unit } from "./units";

export interface Column<Name extends string = string> {
  readonly name: Name;
  readonly quantity?: Quantity;
}

/** In core units. An error object becomes an error in that cell alone. */
export type OutputCell = number | string | boolean | InputError | NoAnswerError;
export type OutputRows = readonly (readonly OutputCell[])[];
/** Rows under the declared columns, or under columns that depend on the inputs. */
export type TableValue = OutputRows | { readonly columns: readonly Column[]; readonly rows: OutputRows };

export interface ValueOutput {
  readonly kind: "value";
  readonly about: string;
  readonly quantity?: Quantity;
}

export interface TableOutput<ColumnName extends string = string> {
  /** A "row" is one row of values without a header. */
  readonly kind: "table" | "row";
  readonly about: string;
  readonly columns: readonly Column<ColumnName>[];
}

export type Output = ValueOutput | TableOutput;

type ColumnQuantities<Name extends string> = Readonly<Record<Name, Quantity>>;

function toColumns<Name extends string>(columns: ColumnQuantities<Name>): Column<Name>[] {
  return (Object.keys(columns) as Name[]).map((name) => ({ name, quantity: columns[name] }));
}

/** A single value; with a range argument, one per element. */
export function valueOutput(about: string, quantity?: Quantity): ValueOutput {
  return { kind: "value", about, quantity };
}

/** A table that spills under a header. A column of text or of plain numbers has the quantity "number". */
export function tableOutput<Name extends string>(about: string, columns: ColumnQuantities<Name>): TableOutput<Name> {
  return { kind: "table", about, columns: toColumns(columns) };
}

export function rowOutput<Name extends string>(about: string, columns: ColumnQuantities<Name>): TableOutput<Name> {
  return { kind: "row", about, columns: toColumns(columns) };
}

/** How one quantity is written to the sheet. */
export interface Display {
  readonly unit: string;
  /** Whether the "unit" option applies to it. */
  readonly converted: boolean;
  /** Core units per unit shown. */
  readonly divisor: number;
  show(value: OutputCell, name: string): ResultCell;
}

export function displayOf(declared: Quantity | undefined, sharedUnit: SharedUnit, wanted: Unit | undefined): Display {
  const quantity: FixedQuantity = (declared === "any" ? sharedUnit.quantity : declared) ?? "number";
  const perWanted = wanted && sheetUnitsPer(wanted, quantity);
  const divisor = (declared === "any" ? 1 : definitionOf(quantity).toCore) * (perWanted ?? 1);
  return {
    unit: wanted && perWanted ? wanted.text : sheetUnit(quantity),
    converted: perWanted !== undefined,
    divisor,
    show(value, name) {
      if (value instanceof Error) return toCellError(value);
      if (typeof value === "string" || typeof value === "boolean") return value;
      // Adding 0 turns −0 into 0.
      const shown = value / divisor + 0;
      return Number.isFinite(shown)
        ? shown
        : toCellError(new NoAnswerError(`${name} has no finite value for these inputs.`));
    },
  };
}

export function unitMismatch(wanted: Unit, outputName: string, hasUnit: boolean): InputError {
  const problem = hasUnit
    ? `which does not measure the output ${outputName}`
    : `but the output ${outputName} has no unit with these inputs`;
  return new InputError(`unit is "${wanted.text}", ${problem}.`);
}

export function showTable(
  name: string,
  output: TableOutput,
  value: TableValue,
  sharedUnit: SharedUnit,
  wanted: Unit | undefined,
): Result {
  const { columns, rows } = "rows" in value ? value : { columns: output.columns, rows: value };
  const displays = columns.map(({ quantity }) => displayOf(quantity, sharedUnit, wanted));
  if (wanted && !displays.some(({ converted }) => converted))
    throw unitMismatch(
      wanted,
      name,
      displays.some(({ unit }) => unit),
    );
  const result: Result = [];
  if (output.kind === "table")
    result.push(columns.map((column, i) => (displays[i].unit ? `${column.name} (${displays[i].unit})` : column.name)));
  const isUnscaled = displays.every(({ divisor }) => divisor === 1);
  for (const row of rows) {
    // A rainflow table can have a third of a million rows, which are better not copied.
    const isReady = isUnscaled && row.length === columns.length && isPlainNumbers(row);
    result.push(isReady ? (row as number[]) : displays.map((display, i) => display.show(row[i], columns[i].name)));
  }
  return result;
}

function isPlainNumbers(row: readonly OutputCell[]): boolean {
  for (let at = 0; at < row.length; at++) {
    const value = row[at];
    if (typeof value !== "number" || !Number.isFinite(value) || (value === 0 && 1 / value < 0)) return false;
  }
  return true;
}
