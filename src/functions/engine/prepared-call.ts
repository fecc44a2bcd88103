import { type Arguments, type Result, type ResultCell, toCellError } from "../../cells/cell";
import { isCases } from "../../cells/given";
import { displayOf, type OutputCell, showTable, type TableValue, unitMismatch } from "../../cells/output";
import { InputError } from "../../core/errors";
import type { Split, WorksheetFunction } from "../declare";
import { type Asked, askedAt } from "./asked";
import { CallRecord, type Services } from "./call";
import { allTable, type Explanation, explainCase, explainInputs, failedExplanation } from "./explanation";
import { FIRST_CELL, type ResultPosition } from "./grid";
import { Inputs } from "./inputs";
import { CallLayout } from "./layout";

const DEFAULT_COST_MS = 0.05;
/** Reading a case costs about this much, however cheap its computation. */
const LEAST_COST_MS = 0.02;
/** "all" computes several outputs, and the checks behind its warnings. */
const EXPLAINING_COST_FACTOR = 10;
/** Cases may differ widely in cost, as by their method. The mean cost of this many is taken for that of all. */
const COSTED_CASES = 64;
/** More than any function has. */
const MAX_OUTPUTS_IN_ROW = 64;
/** Excel's limit for the text of one cell is 32,767 characters. */
const MAX_WARNINGS_LENGTH = 30_000;

/** The part of a result that one worker computes: number `index` of `count` equal runs of its cells, row by row. */
export interface Share {
  readonly index: number;
  readonly count: number;
}

export function inRows(cells: readonly ResultCell[], width: number): Result {
  const rows: Result = [];
  for (let at = 0; at < cells.length; at += width) rows.push(cells.slice(at, at + width));
  return rows;
}

type Getters = ReturnType<WorksheetFunction["compute"]>;

/** A call whose arguments have been read. The constructor throws on bad input; `evaluate` never throws. */
export class PreparedCall {
  readonly layout: CallLayout;
  readonly inputs: Inputs;
  /** Set where every cell asks for the same. */
  private readonly asked: Asked | undefined;

  constructor(
    readonly declared: WorksheetFunction,
    formulaArguments: Arguments,
  ) {
    this.layout = new CallLayout(declared, formulaArguments);
    this.inputs = new Inputs(this.layout);
    if (!this.layout.varies("output") && !this.layout.varies("unit")) this.asked = askedAt(this.layout, FIRST_CELL);
  }

  askedAt(position: ResultPosition): Asked {
    return this.asked ?? askedAt(this.layout, position);
  }

  /** The unit of a single value in the current case; empty for any other output. */
  unitShown({ output: name, unit }: Asked): string {
    const output = this.declared.outputs[name];
    return output?.kind === "value" ? displayOf(output.quantity, this.inputs.sharedUnit, unit).unit : "";
  }

  /** Whether the cells of a row show several outputs of one case. */
  get isCasePerRow(): boolean {
    const { sources } = this.layout;
    return this.inputs.varying.every((name) =>
      sources.get(name)?.every((one) => !isCases(one) || one.columns.count === 1),
    );
  }

  /** Rough milliseconds that `evaluate` will take. */
  cost(): number {
    const { size, rows, columns } = this.layout.grid;
    const costed = this.inputs.hasSeparateCases || !this.asked ? Math.min(size, COSTED_CASES) : 1;
    let total = 0;
    for (let at = 0; at < costed; at++) {
      const position = {
        row: rows.header + Math.floor(at / columns.count),
        column: columns.header + (at % columns.count),
      };
      try {
        const { output } = this.askedAt(position);
        const isExplaining = !(output in this.declared.outputs);
        const cost =
          this.declared.cost?.(this.inputs.select(position), isExplaining ? "all" : output) ?? DEFAULT_COST_MS;
        total += Math.max(LEAST_COST_MS, cost) * (isExplaining ? EXPLAINING_COST_FACTOR : 1);
      } catch {
        // A bad case says nothing of the others.
        return size > 1 ? Infinity : 0;
      }
    }
    return (total / costed) * size;
  }

  /** The parts that workers can share, for a call with one result. */
  split(): Split | undefined {
    if (this.layout.grid.size > 1) return undefined;
    try {
      return this.declared.split?.(this.inputs.select(FIRST_CELL));
    } catch {
      // `evaluate` meets the same error, and reports it.
      return undefined;
    }
  }

  /** Whether the result is one table, such as "all", and not a value for each case. */
  get givesTable(): boolean {
    try {
      const { output } = this.askedAt(FIRST_CELL);
      return (
        (this.asked !== undefined || this.layout.grid.size === 1) &&
        output !== "warnings" &&
        this.declared.outputs[output]?.kind !== "value"
      );
    } catch {
      return false;
    }
  }

  evaluate(services: Services = {}): Result {
    try {
      return this.givesTable ? this.table(services) : inRows(this.values(services), this.layout.grid.width);
    } catch (error) {
      return [[toCellError(error)]];
    }
  }

  /** The cells of a result that is not a table, row by row. */
  values(services: Services, { index, count }: Share = { index: 0, count: 1 }): ResultCell[] {
    const { declared, inputs } = this;
    const { grid } = this.layout;
    const plain = new CallRecord(declared, inputs, services, false);
    let explaining: CallRecord | undefined;
    const sharesRow = grid.width > 1 && this.isCasePerRow;
    /** The case that was computed last, for the other outputs in its row. */
    let held: { readonly row: number; readonly getters: Getters } | undefined;

    const cellAt = (position: ResultPosition): ResultCell => {
      if (grid.isHeader(position)) return this.headerAt(position);
      const { output: name, unit, isUnitShared } = this.askedAt(position);
      if (name === "warnings") {
        held = undefined;
        explaining ??= new CallRecord(declared, inputs, services, true);
        const { warnings, error } = this.explainWith(explaining, position);
        return error ?? warnings.join(" ").slice(0, MAX_WARNINGS_LENGTH);
      }
      const output = declared.outputs[name];
      if (output?.kind !== "value")
        throw new InputError(`The output "${name}" is a table, and needs a formula of its own.`);
      if (!sharesRow || held?.row !== position.row) {
        held = undefined;
        held = { row: position.row, getters: declared.compute(inputs.select(position), plain) };
      }
      const display = displayOf(output.quantity, inputs.sharedUnit, unit);
      if (unit && !display.converted && !(isUnitShared && this.someOutputIsIn(position)))
        throw unitMismatch(unit, name, display.unit !== "");
      return display.show(held.getters[name]() as OutputCell, name);
    };

    const { height, width } = grid;
    const end = Math.floor(((index + 1) * height * width) / count);
    const cells: ResultCell[] = [];
    for (let at = Math.floor((index * height * width) / count); at < end; at++) {
      try {
        cells.push(cellAt({ row: Math.floor(at / width), column: at % width }));
      } catch (error) {
        cells.push(toCellError(error));
      }
    }
    return cells;
  }

  /** The call as understood, for one case. A position within a table output is that of the only case. */
  explain(services: Services = {}, position: ResultPosition = FIRST_CELL): Explanation {
    return this.explainWith(new CallRecord(this.declared, this.inputs, services, true), position);
  }

  /** Cases explained with one `call` share their common work. */
  explainWith(call: CallRecord, position: ResultPosition): Explanation {
    const { declared, inputs } = this;
    try {
      inputs.select(position, true);
      const { output, unit } = this.askedAt(position);
      const required = output in declared.outputs ? output : this.outputBeside(position);
      const explanation = explainCase(declared, inputs, call, required, unit);
      if (output === "all" && unit && !explanation.outputs.some((one) => one.unit === unit.text))
        throw unitMismatch(unit, '"all"', true);
      return explanation;
    } catch (error) {
      return {
        ...failedExplanation(error),
        inputs: explainInputs(declared, inputs, true),
        warnings: [...inputs.warnings],
      };
    }
  }

  /** The declared outputs that are named in the same row of the result. */
  private outputsInRow({ row }: ResultPosition): string[] {
    const names: string[] = [];
    for (let column = 0; !this.asked && column < Math.min(this.layout.grid.width, MAX_OUTPUTS_IN_ROW); column++) {
      try {
        names.push(this.askedAt({ row, column }).output);
      } catch {
        // That cell shows its own error.
      }
    }
    return names.filter((name) => name in this.declared.outputs);
  }

  /** The output whose warnings are meant: the first in the row, or else the default. */
  private outputBeside(position: ResultPosition): string {
    return this.outputsInRow(position)[0] ?? Object.keys(this.declared.outputs)[0];
  }

  private someOutputIsIn(position: ResultPosition): boolean {
    const { unit } = this.askedAt(position);
    return this.outputsInRow(position).some((name) => {
      const output = this.declared.outputs[name];
      return output.kind === "value" && displayOf(output.quantity, this.inputs.sharedUnit, unit).converted;
    });
  }

  /** Level with the header of a range, the result has the name of its output. */
  private headerAt(position: ResultPosition): string {
    const { grid } = this.layout;
    grid.checkHeader(position);
    const isOverResults = position.row < grid.rows.header;
    const isNamed = isOverResults
      ? position.row === 0 && position.column >= grid.columns.header
      : position.column === 0 && grid.rows.header === 0;
    if (!isNamed) return "";
    const asked = this.askedAt(position);
    const unit = this.unitShown(asked);
    return unit ? `${asked.output} (${unit})` : asked.output;
  }

  private table(services: Services): Result {
    const { declared, inputs } = this;
    const { grid } = this.layout;
    const { output: name, unit } = this.askedAt(FIRST_CELL);
    if (grid.size > 1) {
      const cure = name === "all" ? ' For the warnings of each case, use "output", "warnings".' : "";
      throw new InputError(`The output "${name}" needs single values, but ${grid.rangeNames} holds a range.${cure}`);
    }
    const output = declared.outputs[name];
    if (!output || output.kind === "value") {
      const explanation = this.explain(services);
      return explanation.error ? [[explanation.error]] : allTable(explanation);
    }
    const getters = declared.compute(inputs.select(FIRST_CELL), new CallRecord(declared, inputs, services, false));
    return showTable(name, output, getters[name]() as TableValue, inputs.sharedUnit, unit);
  }
}
