import { type BlockField, isBlock } from "../../cells/block";
import type { Field } from "../../cells/field";
import type { PairNames } from "../../cells/pairs";
import { Vocabulary } from "../../cells/vocabulary";
import { choice, text } from "../../cells/words";
import type { WorksheetFunction } from "../declare";

/** A declaration's names, indexed for reading calls. */
export interface Signature {
  readonly required: readonly (readonly [string, Field<unknown>])[];
  /** Options and block entries: whatever a pair may set. */
  readonly settings: ReadonlyMap<string, Field<unknown>>;
  /** The required arguments and the settings. */
  readonly fields: ReadonlyMap<string, Field<unknown>>;
  readonly pairNames: PairNames;
  /** The settings, and what related functions read from the same block. */
  readonly blockNames: Vocabulary;
  /** Of those, the options that this function lacks. */
  readonly foreignOptions: ReadonlySet<string>;
  /** An argument is a table, and each of its rows gives a result. */
  readonly hasResultPerRow: boolean;
}

export function blocksOf(declared: WorksheetFunction): BlockField[] {
  return Object.values(declared.arguments).filter(isBlock);
}

function buildSignature(declared: WorksheetFunction): Signature {
  const outputs = Object.keys(declared.outputs);
  const blocks = blocksOf(declared);
  const required = Object.entries(declared.arguments);
  const output = choice([...new Set([...outputs, "all", "warnings"])], {
    about: "Which result to return.",
    default: outputs[0],
    aliases: { warning: "warnings", ...(outputs.includes("beta") && { β: "beta" }) },
  });
  const settings = new Map<string, Field<unknown>>([
    ...blocks.flatMap(({ entries }) => Object.entries(entries)),
    ...Object.entries(declared.options),
    ["output", output],
    ["unit", { ...text({ about: "The unit to convert the result to." }), whenOmitted: "the standard unit" }],
  ]);
  const fields = new Map([...required, ...settings]);
  const sharedEntries = blocks.flatMap((block) => block.sharedEntries ?? []);
  const sharedOptions = blocks.flatMap((block) => block.sharedOptions ?? []);
  const withShared = (own: ReadonlyMap<string, Field<unknown>>): Vocabulary => {
    const others = [...sharedEntries, ...sharedOptions].filter((name) => !own.has(name));
    return new Vocabulary(
      new Map<string, Field<unknown> | undefined>([...own, ...others.map((name) => [name, undefined] as const)]),
    );
  };
  return {
    required,
    settings,
    fields,
    pairNames: { functionName: declared.name, settings: new Vocabulary(settings), columns: withShared(fields) },
    blockNames: withShared(settings),
    foreignOptions: new Set(sharedOptions.filter((name) => !settings.has(name) && !sharedEntries.includes(name))),
    hasResultPerRow: required.some(([, { kind, spread }]) => kind === "table" && spread),
  };
}

const signatures = new WeakMap<WorksheetFunction, Signature>();

export function signatureOf(declared: WorksheetFunction): Signature {
  let signature = signatures.get(declared);
  if (!signature) {
    signature = buildSignature(declared);
    signatures.set(declared, signature);
  }
  return signature;
}
