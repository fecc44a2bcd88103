import type { Arguments, Result } from "../cells/cell";
import type { Explanation } from "../functions/engine/explanation";
import type { ResultPosition } from "../functions/engine/grid";
import type { CallReview } from "../functions/engine/review";
import type { CancelSignal } from "./cancellation";

/** The solver behind the cells. The pane shares it, and so its workers and caches. */
export interface Engine {
  /** Resolves with errors as cells. Rejects only with the signal's reason, once aborted. */
  evaluate(name: string, formulaArguments: Arguments, signal?: CancelSignal): Promise<Result>;
  /** The same, always in a worker and behind the sheet's own calls: for sweeps and charts. */
  evaluateInBackground(name: string, formulaArguments: Arguments, signal?: AbortSignal): Promise<Result>;
  /** Explains one element of a spilled result, by default the first. */
  explain(
    name: string,
    formulaArguments: Arguments,
    signal?: AbortSignal,
    element?: ResultPosition,
  ): Promise<Explanation>;
  /** The result with the warnings and inputs of every case, in a worker and behind the sheet's own calls. */
  review(name: string, formulaArguments: Arguments, signal?: AbortSignal): Promise<CallReview>;
}

declare global {
  /** Set by functions.js, which every page loads before its own script. */
  var spanwiseEngine: Engine;
}
