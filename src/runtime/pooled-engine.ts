import { type Arguments, type Result, type ResultCell, toCellError } from "../cells/cell";
import { NoAnswerError } from "../core/errors";
import type { PartResults } from "../functions/engine/call";
import { type Explanation, failedExplanation } from "../functions/engine/explanation";
import type { ResultPosition } from "../functions/engine/grid";
import { inRows, type PreparedCall } from "../functions/engine/prepared-call";
import { type CallReview, failedReview } from "../functions/engine/review";
import { prepare } from "../functions/evaluate";
import type { CancelSignal } from "./cancellation";
import { CELLS_PER_PIECE, countCells, type Encoded, encode, encodeInPieces, keyOfCall } from "./encoding";
import type { Engine } from "./engine";
import type { EncodedCall, Job } from "./job";
import { createResultCache } from "./result-cache";
import { createSharedCache } from "./shared-cache";
import { SharedRuns } from "./shared-runs";
import type { SharePlan } from "./shares";
import { TimeSlicer } from "./time-slicer";
import type { Lane, WorkerPool } from "./worker-pool";

/** Code that the JIT has not yet seen can run twenty times slower than its declared cost. */
const INLINE_MS = 1;
/** Of a simulation. Several, so that a worker on a slow or busy core does not hold up the rest. */
const SHARES_PER_WORKER = 4;

function crashError(error: unknown): NoAnswerError {
  const reason = error instanceof Error ? error.message : String(error);
  return new NoAnswerError(`The calculation's worker stopped (${reason}). Enter the formula again to retry.`);
}

/** Answers cheap calls on this thread, in slices of time, and sends the others to workers. */
export class PooledEngine implements Engine {
  private readonly services = { cache: createSharedCache() };
  private readonly results = createResultCache();
  private readonly slicer = new TimeSlicer();
  private readonly runs: Record<Lane, SharedRuns<Result>> = { sheet: new SharedRuns(), background: new SharedRuns() };

  constructor(private readonly pool: WorkerPool) {}

  evaluate(name: string, formulaArguments: Arguments, signal?: CancelSignal): Promise<Result> {
    return this.withEncoded(formulaArguments, signal, (encoded, isSmall) => {
      const key = keyOfCall(name, encoded);
      const known = this.results.get(key);
      if (known) return known;
      if (!isSmall) return this.inWorkers("sheet", key, { name, encoded }, {}, signal);

      let prepared: PreparedCall;
      try {
        prepared = prepare(name, formulaArguments);
      } catch (error) {
        return [[toCellError(error)]];
      }
      const cost = prepared.cost();
      if (cost <= INLINE_MS) return this.results.remember(key, () => prepared.evaluate(this.services));
      return this.inWorkers("sheet", key, { name, encoded }, { cost, parts: prepared.split()?.parts }, signal);
    });
  }

  evaluateInBackground(name: string, formulaArguments: Arguments, signal?: AbortSignal): Promise<Result> {
    return this.withEncoded(formulaArguments, signal, (encoded) => {
      const key = keyOfCall(name, encoded);
      return this.results.get(key) ?? this.inWorkers("background", key, { name, encoded }, {}, signal);
    });
  }

  explain(
    name: string,
    formulaArguments: Arguments,
    signal = new AbortController().signal,
    element?: ResultPosition,
  ): Promise<Explanation> {
    return this.withEncoded(formulaArguments, signal, (encoded) =>
      this.pool
        .submit({ job: { kind: "explain", name, encoded, element }, lane: "sheet", kind: `explain ${name}`, signal })
        .then(
          (explanation) => explanation as Explanation,
          (error) => {
            signal.throwIfAborted();
            return failedExplanation(crashError(error));
          },
        ),
    );
  }

  review(name: string, formulaArguments: Arguments, signal = new AbortController().signal): Promise<CallReview> {
    return this.withEncoded(formulaArguments, signal, (encoded) =>
      this.pool
        .submit({ job: { kind: "review", name, encoded }, lane: "background", kind: `review ${name}`, signal })
        .then(
          (review) => review as CallReview,
          (error) => {
            signal.throwIfAborted();
            return failedReview(crashError(error));
          },
        ),
    );
  }

  /** Encodes the arguments and goes on with `next`, all within the slices of time. */
  private withEncoded<Value>(
    formulaArguments: Arguments,
    signal: CancelSignal | undefined,
    next: (encoded: Encoded, isSmall: boolean) => Value | Promise<Value>,
  ): Promise<Value> {
    const sliced = <Step>(step: () => Step | Promise<Step>): Promise<Step> =>
      this.slicer.run(() => {
        signal?.throwIfAborted();
        return step();
      });
    if (countCells(formulaArguments) <= CELLS_PER_PIECE) return sliced(() => next(encode(formulaArguments), true));
    return encodeInPieces(formulaArguments, sliced).then((encoded) => sliced(() => next(encoded, false)));
  }

  private inWorkers(
    lane: Lane,
    key: string,
    call: EncodedCall,
    { cost, parts = 1 }: { cost?: number; parts?: number },
    callerSignal: CancelSignal | undefined,
  ): Promise<Result> {
    const run = async (signal: AbortSignal): Promise<Result> => {
      try {
        const partResults = parts > 1 ? await this.computeParts(call, parts, signal) : undefined;
        const workers = lane === "sheet" ? this.pool.size : 1;
        const job: Job = partResults
          ? { ...call, kind: "evaluate", partResults }
          : { ...call, kind: "evaluate or plan", workers };
        const answer = (await this.pool.submit({ job, lane, kind: `${lane} ${call.name} ${cost}`, signal })) as
          | Result
          | SharePlan;
        const result = Array.isArray(answer) ? answer : await this.computeShares(call, answer, signal);
        this.results.set(key, result);
        return result;
      } catch (error) {
        signal.throwIfAborted();
        return [[toCellError(crashError(error))]];
      }
    };
    return this.runs[lane].join(key, run, callerSignal);
  }

  private async computeShares(call: EncodedCall, { shares, width }: SharePlan, signal: AbortSignal): Promise<Result> {
    const cells = await Promise.all(
      Array.from({ length: shares }, (_, index) => {
        const job: Job = { ...call, kind: "share", share: { index, count: shares } };
        return this.pool.submit({ job, lane: "sheet", signal }) as Promise<ResultCell[]>;
      }),
    );
    return inRows(cells.flat(), width);
  }

  private async computeParts(
    { name, encoded }: EncodedCall,
    parts: number,
    signal: AbortSignal,
  ): Promise<PartResults | undefined> {
    const shares = Math.min(parts, SHARES_PER_WORKER * this.pool.size);
    const edge = (share: number): number => Math.floor((share * parts) / shares);
    const results = await Promise.all(
      Array.from({ length: shares }, (_, share) => {
        const job: Job = { kind: "parts", name, encoded, from: edge(share), to: edge(share + 1) };
        return this.pool.submit({ job, lane: "sheet", kind: `${name} ${parts} parts`, signal }) as Promise<
          PartResults | undefined
        >;
      }),
    );
    return results.every((share) => share !== undefined) ? results.flat() : undefined;
  }
}
