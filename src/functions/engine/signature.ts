import { type BlockField, isBlock, type Vocabulary } from "../../cells/block";
import type { Field } from "../../cells/field";
import { keyOf } from "../../cells/names";
import { choice, text } from "../../cells/words";
import type { WorksheetFunction } from "../declare";

/** A declaration's names, indexed for reading calls. */
export interface Signature {
  readonly required: readonly (readonly [string, Field<unknown>])[];
  /** Options and block entries: whatever a pair may set. */
  readonly settings: ReadonlyMap<string, Field<unknown>>;
  readonly pairNames: Vocabulary;
  /** Also what other functions read from a block that has these entries, which is accepted and left alone. */
  readonly blockNames: Vocabulary;
}

function vocabularyOf(names: Iterable<string>): Vocabulary {
  return new Map([...names].map((name) => [keyOf(name), name]));
}

export function blocksOf(declared: WorksheetFunction): BlockField[] {
  return Object.values(declared.arguments).filter(isBlock);
}

function index(declared: WorksheetFunction): Signature {
  const outputs = Object.keys(declared.outputs);
  const blocks = blocksOf(declared);
  const settings = new Map<string, Field<unknown>>([
    ...blocks.flatMap(({ entries }) => Object.entries(entries)),
    ...Object.entries(declared.options),
    ["output", choice([...outputs, "all"], { about: "Which result to return.", default: outputs[0] })],
    ["unit", { ...text({ about: "The unit to convert the result to." }), whenOmitted: "the standard unit" }],
  ]);
  const shared = blocks.flatMap(({ sharedEntries = [], sharedOptions = [] }) => [...sharedEntries, ...sharedOptions]);
  return {
    required: Object.entries(declared.arguments),
    settings,
    pairNames: vocabularyOf(settings.keys()),
    blockNames: vocabularyOf([...settings.keys(), ...shared]),
  };
}

const signatures = new WeakMap<WorksheetFunction, Signature>();

export function signatureOf(declared: WorksheetFunction): Signature {
  let signature = signatures.get(declared);
  if (!signature) {
    signature = index(declared);
    signatures.set(declared, signature);
  }
  return signature;
}
