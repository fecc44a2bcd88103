import { type Arguments, type CellError, errorOf, isCellError, type Result } from "../cells/cell";

/** One entry of functions.json. */
export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly { readonly name: string; readonly description: string; readonly optional?: boolean }[];
}

type Implementation = (...values: unknown[]) => Promise<Result>;

const implementations = new Map<string, Implementation>();

class CustomFunctionError {
  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}

/** Provides what functions.js expects of office.js. */
export function provideCustomFunctions(): void {
  const associate = (id: string, implementation: Implementation): void => void implementations.set(id, implementation);
  Object.assign(globalThis, { CustomFunctions: { associate, Error: CustomFunctionError } });
}

export interface Invocation {
  readonly result: Promise<Result>;
  cancel(): void;
}

/** Excel refuses such a formula as it is typed. */
function countError({ name, parameters }: FunctionMetadata, count: number): CellError | undefined {
  if (count > parameters.length) {
    return { code: "#VALUE!", message: `${name} has ${count} arguments; it takes at most ${parameters.length}.` };
  }
  const missing = parameters.slice(count).flatMap((parameter) => (parameter.optional ? [] : parameter.name));
  return missing.length > 0 ? { code: "#VALUE!", message: `${name} needs ${missing.join(", ")}.` } : undefined;
}

/** Calls a function as Excel does: every parameter, null where omitted, and then the invocation. */
export function invoke(metadata: FunctionMetadata, pending: Promise<Arguments>): Invocation {
  const invocation: { onCanceled?(): void } = {};
  let isCancelled = false;
  const call = async (): Promise<Result> => {
    const formulaArguments = await pending;
    if (isCancelled) throw new Error("The calculation was stopped.");
    const refusal = countError(metadata, formulaArguments.length);
    if (refusal) throw refusal;
    const implementation = implementations.get(metadata.id);
    if (!implementation) throw new Error(`functions.js did not register ${metadata.name}. Reload the page.`);
    return implementation(...metadata.parameters.map((_, at) => formulaArguments[at] ?? null), invocation);
  };
  return {
    result: call().catch((error) => [[errorOf(isCellError(error) ? error : { message: String(error) })]]),
    cancel: () => {
      isCancelled = true;
      invocation.onCanceled?.();
    },
  };
}
