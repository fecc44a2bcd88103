import { type Arguments, type Result, type ResultCell, toCellError } from "../cells/cell";
import { NoAnswerError } from "../core/errors";
import type { PartResults } from "../functions/engine/call";
import { type Explanation, failedExplanation } from "../functions/engine/explanation";
import type { ResultPosition } from "../functions/engine/grid";
import { inRows, type PreparedCall } from "../functions/engine/prepared-call";
import { type CallReview, failedReview } from "../functions/engine/review";
import { prepare } from "../functions/evaluate";
import type { CancelSignal } from "./cancellation";
import { type Encoded, encode, encodeInPieces, isSmall, keyOfLargeCall, keyOfSmallCall } from "./encoding";
import type { Engine } from "./engine";
import type { EncodedCall, Job } from "./job";
import { createResultCache } from "./result-cache";
import { createSharedCache } from "./shared-cache";
import { SharedRuns } from "./shared-runs";
import type { SharePlan } from "./shares";
import { TimeSlicer } from "./time-slicer";
import type { Lane, Submission, WorkerPool } from "./worker-pool";

/** Code that the JIT has not yet seen can run twenty times slower than its declared cost. */
const INLINE_MS = 1;
/** Several, so that a worker on a slow or busy core does not hold up the rest. */
const SIMULATION_SHARES_PER_WORKER = 4;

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
    if (!isSmall(formulaArguments)) return this.evaluateUnread("sheet", name, formulaArguments, signal);
    return this.sliced(signal, () => {
      const key = keyOfSmallCall(name, formulaArguments);
      const known = this.results.get(key);
      if (known) return known;

      let prepared: PreparedCall;
      try {
        prepared = prepare(name, formulaArguments);
      } catch (error) {
        return [[toCellError(error)]];
      }
      const cost = prepared.cost();
      if (cost <= INLINE_MS) return this.results.remember(key, () => prepared.evaluate(this.services));
      const call = { name, encoded: encode(formulaArguments) };
      return this.inWorkers("sheet", key, call, { cost, parts: prepared.split()?.parts }, signal);
    });
  }

  evaluateInBackground(name: string, formulaArguments: Arguments, signal?: AbortSignal): Promise<Result> {
    return this.evaluateUnread("background", name, formulaArguments, signal);
  }

  explain(
    name: string,
    formulaArguments: Arguments,
    signal = new AbortController().signal,
    element?: ResultPosition,
  ): Promise<Explanation> {
    return this.withEncoded(formulaArguments, signal, (encoded) => {
      const job: Job = { kind: "explain", name, encoded, element };
      return this.submit({ job, lane: "sheet", kind: `explain ${name}`, signal }, failedExplanation);
    });
  }

  review(name: string, formulaArguments: Arguments, signal = new AbortController().signal): Promise<CallReview> {
    return this.withEncoded(formulaArguments, signal, (encoded) => {
      const job: Job = { kind: "review", name, encoded };
      return this.submit({ job, lane: "background", kind: `review ${name}`, signal }, failedReview);
    });
  }

  /** `failed` makes the answer where the worker crashes. */
  private async submit<Value>(submission: Submission, failed: (error: unknown) => Value): Promise<Value> {
    try {
      return (await this.pool.submit(submission)) as Value;
    } catch (error) {
      submission.signal.throwIfAborted();
      return failed(crashError(error));
    }
  }

  /** Leaves even the reading of the arguments to a worker. */
  private evaluateUnread(
    lane: Lane,
    name: string,
    formulaArguments: Arguments,
    signal?: CancelSignal,
  ): Promise<Result> {
    return this.withEncoded(formulaArguments, signal, (encoded) => {
      const key = isSmall(formulaArguments) ? keyOfSmallCall(name, formulaArguments) : keyOfLargeCall(name, encoded);
      return this.results.get(key) ?? this.inWorkers(lane, key, { name, encoded }, {}, signal);
    });
  }

  private sliced<Value>(signal: CancelSignal | undefined, step: () => Value | Promise<Value>): Promise<Value> {
    return this.slicer.run(() => {
      signal?.throwIfAborted();
      return step();
    });
  }

  /** Encodes the arguments and goes on with `next`, all within the slices of time. */
  private withEncoded<Value>(
    formulaArguments: Arguments,
    signal: CancelSignal | undefined,
    next: (encoded: Encoded) => Value | Promise<Value>,
  ): Promise<Value> {
    if (isSmall(formulaArguments)) return this.sliced(signal, () => next(encode(formulaArguments)));
    return encodeInPieces(formulaArguments, (step) => this.sliced(signal, step)).then((encoded) =>
      this.sliced(signal, () => next(encoded)),
    );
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
    const shares = Math.min(parts, SIMULATION_SHARES_PER_WORKER * this.pool.size);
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
