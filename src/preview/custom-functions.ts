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

let markLoaded: () => void;
/** Calls wait for it. */
const loaded = new Promise<void>((resolve) => {
  markLoaded = resolve;
});

/** Provides what functions.js expects of office.js, and runs it. */
export function loadFunctions(): Promise<void> {
  const associate = (id: string, implementation: Implementation): void => void implementations.set(id, implementation);
  Object.assign(globalThis, { CustomFunctions: { associate, Error: CustomFunctionError } });
  const script = Object.assign(document.createElement("script"), { src: "functions.js" });
  return new Promise<void>((resolve, reject) => {
    script.onload = () => resolve();
    script.onerror = () => reject(new Error("functions.js could not be loaded. Reload the page."));
    document.head.append(script);
  }).finally(markLoaded);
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
    const [formulaArguments] = await Promise.all([pending, loaded]);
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
