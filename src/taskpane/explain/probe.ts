import { type Arguments, type Cell, isCellError, type Result, toCells } from "../../cells/cell";
import { splitLabel } from "../../cells/names";
import { QUANTITY_NAMES, sheetUnit, sheetUnitsPer } from "../../cells/quantities";
import { findUnit } from "../../cells/units";
import type { WorksheetFunction } from "../../functions/declare";
import type {
  ColumnName,
  InputName,
  InputValue,
  InputWord,
  TableOutputName,
  ValueOutputName,
} from "../../functions/declared-names";
import type { ExplainedInput, Explanation } from "../../functions/engine/explanation";
import { singleCase } from "../../functions/engine/single-case";
import type { Position } from "../../workbook/area";
import type { Evaluate } from "../../workbook/formula/resolver";
import { type Call, layoutOf } from "../call";
import { askedOf } from "./settings";

/** Numbers in one unit. NaN stands for an error. */
export interface Values {
  readonly values: readonly number[];
  readonly unit: string;
}

/** A table output. A column that repeats for each mode is named with its number, as "deck 2". */
export interface Columns<Name extends string> {
  /** In the user's unit, where that measures them. */
  readonly numbers: (name: Name | Numbered<Name>) => Values;
  /** In the standard unit. */
  readonly standard: (name: Name | Numbered<Name>) => Values;
  readonly texts: (name: Name) => string[];
}

type Numbered<Name> = Name extends `${infer Stem} 1` ? `${Stem} ${number}` : never;

/** How a question differs from the cell's own formula. */
export interface Changes<Declared> {
  /** Arguments and options, in the standard units. A list gives one result for each of its numbers. */
  readonly set?: { readonly [Name in InputName<Declared>]?: InputWord<Declared, Name> | number | readonly number[] };
  /** An option to leave out. */
  readonly without?: InputName<Declared>;
  /** Keeps the formula's ranges and tables of cases, of which otherwise the selected case is taken. */
  readonly whole?: boolean;
}

const toNumber = (cell: Cell | undefined): number => (typeof cell === "number" ? cell : Number.NaN);

/** The selected result's inputs, and further questions to its function about the same inputs. */
export class Probe<Declared extends WorksheetFunction> {
  /** The output that the formula asks for. */
  readonly output: string;
  private readonly unit: string | undefined;

  constructor(
    private readonly call: Call,
    /** The place of the selected result among those of the call. */
    readonly element: Position,
    private readonly explanation: Explanation,
    private readonly evaluate: Evaluate,
    /** The function that further questions go to. */
    private readonly asked: WorksheetFunction = call.declared,
  ) {
    ({ output: this.output, unit: this.unit } = askedOf(call, element));
  }

  /** Sends further questions to another function that takes the same options. Its arguments are matched by name. */
  asking<Other extends WorksheetFunction>(other: Other): Pick<Probe<Other>, "values" | "table"> {
    return new Probe<Other>(this.call, this.element, this.explanation, this.evaluate, other);
  }

  /** A number as understood, in its standard unit; NaN if it was not read, or is no number. */
  number(name: InputName<Declared>): number {
    return toNumber(this.input(name)?.shown);
  }

  unitOf(name: InputName<Declared>): string {
    return this.input(name)?.unit ?? "";
  }

  /** As the function received it, or its default. */
  value<Name extends InputName<Declared>>(name: Name): InputValue<Declared, Name> {
    return (this.input(name)?.value ?? this.call.declared.options[name]?.default) as InputValue<Declared, Name>;
  }

  /** One of the cell's own results, in the user's unit; NaN if it has none. */
  result(name: ValueOutputName<Declared>): number {
    return toNumber(this.explanation.outputs.find((output) => output.name === name)?.shown);
  }

  /** Converts from a standard unit to the formula's "unit", where that measures the same. */
  inUserUnit({ values, unit }: Values): Values {
    const wanted = this.unit === undefined ? undefined : findUnit(this.unit);
    const quantity = QUANTITY_NAMES.find((name) => unit !== "" && sheetUnit(name) === unit);
    const size = wanted && quantity && sheetUnitsPer(wanted, quantity);
    return size ? { values: values.map((value) => value / size), unit: wanted.text } : { values, unit };
  }

  /** A single-valued output for each element, in the user's unit. Throws the reason if none has a value. */
  async values(output: ValueOutputName<Declared>, changes: Changes<Declared> = {}): Promise<Values> {
    const cells = (await this.ask(output, changes)).flat();
    if (cells.every(isCellError)) throw new Error(cells[0].message);
    const found = this.asked.outputs[output];
    const quantity = found.kind === "value" ? found.quantity : undefined;
    const unit = quantity === "any" ? this.sharedUnit() : sheetUnit(quantity);
    return this.inUserUnit({ values: cells.map(toNumber), unit });
  }

  /** A table output. Throws the reason if there is none. */
  async table<Output extends TableOutputName<Declared>>(
    output: Output,
    changes: Changes<Declared> = {},
  ): Promise<Columns<ColumnName<Declared, Output>>> {
    const [header, ...rows] = await this.ask(output, changes);
    if (isCellError(header[0])) throw new Error(header[0].message);
    const labels = header.map((text) => splitLabel(String(text)));
    const indexOf = (name: string): number => {
      const at = labels.findIndex((label) => label.name === name);
      if (at < 0) throw new TypeError(`${output} has no column ${name}`);
      return at;
    };
    const standard = (name: string): Values => {
      const at = indexOf(name);
      return { values: rows.map((row) => toNumber(row[at])), unit: labels[at].unit ?? "" };
    };
    return {
      standard,
      numbers: (name) => this.inUserUnit(standard(name)),
      texts: (name) =>
        rows.map((row) => row[indexOf(name)]).map((cell) => (isCellError(cell) ? cell.message : String(cell))),
    };
  }

  private input(name: string): ExplainedInput | undefined {
    return this.explanation.inputs.find((input) => input.name === name);
  }

  private ask(output: string, changes: Changes<Declared>): Promise<Result> {
    const { without, whole } = changes;
    const set = (changes.set ?? {}) as Readonly<Record<string, string | number | readonly number[]>>;
    const declared = this.asked;
    const options = Object.entries({ ...set, output, unit: "-" }).filter(([name]) => !(name in declared.arguments));
    const added = options.flat().map(toCells);
    if (whole) return this.evaluate(declared.name, [...this.call.arguments, ...added]);

    const own = singleCase(layoutOf(this.call), this.element, without ? [without] : []);
    const required: Arguments = Object.entries(declared.arguments).map(([name, field]) => {
      if (set[name] === undefined) return own.required.get(name) ?? null;
      // Inputs that share a unit must all state it.
      const unit = field.quantity === "any" ? this.sharedUnit() : "";
      return [set[name]].flat().map((value) => [unit ? `${Number(value).toExponential()} ${unit}` : value]);
    });
    return this.evaluate(declared.name, [...required, ...own.pairs, ...added]);
  }

  /** The unit of the inputs that only need to share one. */
  sharedUnit(): string {
    const { arguments: fields } = this.call.declared;
    return this.input(Object.keys(fields).find((name) => fields[name].quantity === "any") ?? "")?.unit ?? "";
  }
}
