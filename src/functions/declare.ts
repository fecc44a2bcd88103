import type { CellsLike } from "../cells/cell";
import type { Fields, ValuesOf } from "../cells/field";
import type { Given } from "../cells/given";
import type { Output, OutputCell, TableValue, ValueOutput } from "../cells/output";
import type { FixedQuantity } from "../cells/quantities";

export const FAMILIES = [
  "Storms",
  "Wind climate",
  "Decks in wind",
  "Flutter and buffeting",
  "Fatigue",
  "Safety in time",
  "Stay cables",
  "Reliability",
] as const;
export type Family = (typeof FAMILIES)[number];

export type Origin = Given["origin"] | "default";

/** What a computation can tell, and ask of, the call that it serves. */
export interface Call {
  /** True under the outputs "all" and "warnings", and in the pane. Checks that only feed warnings can be skipped otherwise. */
  readonly explaining: boolean;
  /** What the inputs of quantity "any" turned out to measure; undefined if they are bare numbers. */
  readonly sharedQuantity: FixedQuantity | undefined;
  /** Names the method that gave the answer. */
  method(description: string): void;
  /** States an assumption. */
  note(message: string): void;
  /** Says that the answer may mislead. */
  warn(message: string): void;
  /** Where an option or block entry came from; "default" if it was not given. */
  origin(name: string): Origin;
  /** Computes something once for all cases that differ only in the arguments declared with `each`. */
  once<Value>(name: string, compute: () => Value): Value;
  /**
   * Keeps a value of modest size for later calls. `key` is JSON data, and holds everything that the value depends on.
   * Read inputs and raise warnings outside `compute`, which a later call skips. `eventualBytes` is for a value that
   * grows after it is kept.
   */
  cached<Value>(name: string, key: unknown, compute: () => Value, eventualBytes?: number): Value;
  /** The results of the declaration's `split`, in order. */
  partResults(): readonly (readonly number[])[];
}

/** Work that several workers can share. Each part's result depends only on the inputs and its index. */
export interface Split {
  readonly parts: number;
  run(part: number): readonly number[];
}

export interface Example {
  /** As typed in the formula; a list is a column, and a list of lists a range. */
  readonly arguments: readonly CellsLike[];
  /** A number of the result, from a source outside Spanwise. A test holds the example to it. */
  readonly expected: {
    /** Which of the result's numbers, row by row from 0; the first if not given. */
    readonly index?: number;
    readonly value: number;
    readonly relativeTolerance: number;
    readonly source: string;
  };
}

type Outputs = Readonly<Record<string, Output>>;

/** One lazy getter per output, so that only what is asked for is computed. Values are in core units. */
export type Getters<Declared extends Outputs> = {
  readonly [Name in keyof Declared]: () => Declared[Name] extends ValueOutput ? OutputCell : TableValue;
};

export interface Declaration<
  Required extends Fields = Fields,
  Options extends Fields = Fields,
  Results extends Outputs = Outputs,
> {
  readonly name: string;
  readonly family: Family;
  /** One sentence, shown by Excel as the formula is typed. */
  readonly summary: string;
  /** The page of docs/methods that explains it, without ".md". */
  readonly methodPage: string;
  /** In order. Workbooks depend on it. */
  readonly arguments: Required;
  readonly options: Options;
  /** The first is the default. */
  readonly outputs: Results;
  readonly example: Example;
  /** Rough milliseconds for one case of an output (or "all"), uncached; 0.05 if not given. Expensive calls go to a worker. */
  cost?(inputs: ValuesOf<Required & Options>, output: string): number;
  split?(inputs: ValuesOf<Required & Options>): Split | undefined;
  /**
   * Runs once per case. `inputs` and its blocks record what is read: "all" lists the defaults read and warns of
   * options that were not. So read an input only where it matters, and never spread or enumerate them.
   */
  compute(inputs: ValuesOf<Required & Options>, call: Call): Getters<Results>;
}

/** A declaration with its types erased, as the engine, the pane and the generators see it. */
export interface WorksheetFunction extends Omit<Declaration, "compute"> {
  compute(inputs: ValuesOf<Fields>, call: Call): Readonly<Record<string, () => OutputCell | TableValue>>;
}

/** A declaration that the engine can run, and that still knows the names and types of its inputs and outputs. */
export interface DeclaredFunction<Required extends Fields, Options extends Fields, Results extends Outputs>
  extends WorksheetFunction {
  readonly arguments: Required;
  readonly options: Options;
  readonly outputs: Results;
}

export function declareFunction<Required extends Fields, Options extends Fields, Results extends Outputs>(
  declaration: Declaration<Required, Options, Results>,
): DeclaredFunction<Required, Options, Results> {
  return declaration as unknown as DeclaredFunction<Required, Options, Results>;
}
