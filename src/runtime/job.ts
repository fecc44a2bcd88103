import { toCellError } from "../cells/cell";
import type { PartResults, Services } from "../functions/engine/call";
import type { ResultPosition } from "../functions/engine/grid";
import type { Share } from "../functions/engine/prepared-call";
import { evaluate, explain, prepare, review } from "../functions/evaluate";
import { decode, type Encoded } from "./encoding";
import { createSharedCache } from "./shared-cache";
import { planShares } from "./shares";

export interface EncodedCall {
  readonly name: string;
  readonly encoded: Encoded;
}

/** A message to a worker. */
export type Job = EncodedCall &
  (
    | { readonly kind: "evaluate"; readonly partResults: PartResults }
    /** Gives a plan if that many workers should share the cases, and otherwise the result. */
    | { readonly kind: "evaluate or plan"; readonly workers: number }
    | { readonly kind: "share"; readonly share: Share }
    | { readonly kind: "review" }
    | { readonly kind: "explain"; readonly element?: ResultPosition }
    | { readonly kind: "parts"; readonly from: number; readonly to: number }
  );

export interface JobOutcome {
  readonly value: unknown;
  readonly milliseconds: number;
}

export interface JobRunner {
  /** Runs jobs in order until a short time is up, and returns the outcomes of those that it reached. */
  run(jobs: readonly Job[]): JobOutcome[];
}

const BATCH_MS = 25;

/** Undefined if a part fails: the whole call, made again, then reports why. */
function runParts(job: Job & { kind: "parts" }): PartResults | undefined {
  try {
    const split = prepare(job.name, decode(job.encoded)).split();
    return split && Array.from({ length: job.to - job.from }, (_, index) => split.run(job.from + index));
  } catch {
    return undefined;
  }
}

function evaluateOrPlan(job: Job & { kind: "evaluate or plan" }, cache: Services["cache"]): unknown {
  try {
    const prepared = prepare(job.name, decode(job.encoded));
    return planShares(prepared, job.workers) ?? prepared.evaluate({ cache });
  } catch (error) {
    return [[toCellError(error)]];
  }
}

function runJob(job: Job, cache: Services["cache"]): unknown {
  if (job.kind === "parts") return runParts(job);
  if (job.kind === "evaluate or plan") return evaluateOrPlan(job, cache);
  if (job.kind === "share") return prepare(job.name, decode(job.encoded)).values({ cache }, job.share);
  if (job.kind === "review") return review(job.name, decode(job.encoded), { cache });
  if (job.kind === "explain") return explain(job.name, decode(job.encoded), { cache }, job.element);
  return evaluate(job.name, decode(job.encoded), { cache, partResults: job.partResults });
}

export function createJobRunner(): JobRunner {
  const cache = createSharedCache();
  return {
    run(jobs) {
      const outcomes: JobOutcome[] = [];
      const deadline = performance.now() + BATCH_MS;
      for (const job of jobs) {
        const start = performance.now();
        if (outcomes.length > 0 && start > deadline) break;
        outcomes.push({ value: runJob(job, cache), milliseconds: performance.now() - start });
      }
      return outcomes;
    },
  };
}
