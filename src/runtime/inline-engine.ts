import type { Arguments, Result } from "../cells/cell";
import { evaluate, explain, review } from "../functions/evaluate";
import type { CancelSignal } from "./cancellation";
import { isSmall, keyOfSmallCall } from "./encoding";
import type { Engine } from "./engine";
import { createResultCache } from "./result-cache";
import { createSharedCache } from "./shared-cache";

/** For hosts without workers: everything is computed on the calling thread. */
export function createInlineEngine(): Engine {
  const services = { cache: createSharedCache() };
  const results = createResultCache();

  const evaluateNow = async (name: string, formulaArguments: Arguments, signal?: CancelSignal): Promise<Result> => {
    signal?.throwIfAborted();
    const compute = (): Result => evaluate(name, formulaArguments, services);
    // The key of a long record costs more than most fits of it.
    if (!isSmall(formulaArguments)) return compute();
    return results.remember(keyOfSmallCall(name, formulaArguments), compute);
  };

  return {
    evaluate: evaluateNow,
    evaluateInBackground: evaluateNow,
    explain: async (name, formulaArguments, _signal, element) => explain(name, formulaArguments, services, element),
    async review(name, formulaArguments, signal) {
      signal?.throwIfAborted();
      return review(name, formulaArguments, services);
    },
  };
}
