import type { FixedQuantity } from "../../cells/quantities";
import type { Call, Origin, WorksheetFunction } from "../declare";
import type { Inputs } from "./inputs";

export type PartResults = readonly (readonly number[])[];

/** What the runtime lends to a call. */
export interface Services {
  readonly cache?: { remember(key: string, compute: () => unknown, leastBytes?: number): unknown };
  /** The parts of a split, where other workers have computed them. */
  readonly partResults?: PartResults;
}

/** Shared work, with what it said and read, so that each case that uses it can say the same. */
interface Outcome {
  readonly result: { readonly value: unknown } | { readonly error: unknown };
  readonly said?: {
    readonly description: string;
    readonly notes: ReadonlySet<string>;
    readonly warnings: ReadonlySet<string>;
    readonly used: ReadonlySet<string>;
  };
}

function attempt(compute: () => unknown): Outcome["result"] {
  try {
    return { value: compute() };
  } catch (error) {
    return { error };
  }
}

/** Enough for a grid of cases, whose rows come back to the same few groups. */
const MAX_SHARED_OUTCOMES = 256;

/** The `Call` that a computation sees, and the record of what it said. */
export class CallRecord implements Call {
  description = "";
  notes = new Set<string>();
  /** By the name of the work, and then by what it depends on. */
  private readonly shared = new Map<string, Map<string, Outcome>>();

  constructor(
    private readonly declared: WorksheetFunction,
    private readonly inputs: Inputs,
    private readonly services: Services,
    readonly explaining: boolean,
  ) {}

  get sharedQuantity(): FixedQuantity | undefined {
    return this.inputs.sharedUnit.quantity;
  }

  method(description: string): void {
    this.description = description;
  }

  note(message: string): void {
    if (this.explaining) this.notes.add(message);
  }

  warn(message: string): void {
    if (this.explaining) this.inputs.warnings.add(message);
  }

  origin(name: string): Origin {
    return this.inputs.known.get(name)?.origin ?? "default";
  }

  /** Forgets what the case before said. */
  startCase(): void {
    this.description = "";
    if (this.explaining) this.notes = new Set();
  }

  once<Value>(name: string, compute: () => Value): Value {
    return this.share(name, this.inputs.group, compute);
  }

  private share<Value>(name: string, key: string, compute: () => Value): Value {
    let outcomes = this.shared.get(name);
    if (!outcomes) {
      outcomes = new Map();
      this.shared.set(name, outcomes);
    }
    let outcome = outcomes.get(key);
    if (!outcome) {
      outcome = this.explaining ? this.record(compute) : { result: attempt(compute) };
      if (outcomes.size >= MAX_SHARED_OUTCOMES) outcomes.clear();
      outcomes.set(key, outcome);
    }
    const { result, said } = outcome;
    if (said) {
      this.description = said.description || this.description;
      for (const note of said.notes) this.notes.add(note);
      for (const warning of said.warnings) this.inputs.warnings.add(warning);
      for (const name of said.used) this.inputs.markUsed(name);
    }
    if ("error" in result) throw result.error;
    return result.value as Value;
  }

  private record(compute: () => unknown): Outcome {
    const { inputs } = this;
    const outer = [this.description, this.notes, inputs.warnings, inputs.used] as const;
    [this.description, this.notes, inputs.warnings, inputs.used] = ["", new Set(), new Set(), new Set()];
    const result = attempt(compute);
    const said = { description: this.description, notes: this.notes, warnings: inputs.warnings, used: inputs.used };
    [this.description, this.notes, inputs.warnings, inputs.used] = outer;
    return { result, said };
  }

  cached<Value>(name: string, key: unknown, compute: () => Value, eventualBytes?: number): Value {
    const text = `${name} ${JSON.stringify(key)}`;
    const { cache } = this.services;
    return cache ? (cache.remember(text, compute, eventualBytes) as Value) : this.share("cached", text, compute);
  }

  partResults(): PartResults {
    const split = this.declared.split?.(this.inputs.view);
    if (!split) throw new TypeError(`${this.declared.name} declares no split for these inputs`);
    return this.services.partResults ?? Array.from({ length: split.parts }, (_, part) => split.run(part));
  }
}
