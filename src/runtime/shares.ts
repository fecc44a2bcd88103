// Divides a table of cases among the workers.
import type { PreparedCall } from "../functions/engine/prepared-call";

/** Many, so that the workers end at nearly the same time, also where one has a slow or busy core. */
const TABLE_SHARES_PER_WORKER = 12;
/** Each worker reads the arguments again, which a shorter share would not repay. */
const LEAST_SHARE_MS = 10;
/** Between shares a worker is free for the sheet's other cells. */
const LONGEST_SHARE_MS = 500;
const MAX_SHARES_PER_WORKER = 32;

export interface SharePlan {
  readonly shares: number;
  /** Of the result. */
  readonly width: number;
}

/** Undefined where one worker should compute the whole result. */
export function planShares(prepared: PreparedCall, workers: number): SharePlan | undefined {
  const { size, width } = prepared.layout.grid;
  if (size === 1 || workers === 1 || prepared.givesTable) return undefined;
  const cost = prepared.cost();
  // Cases that have work in common would repeat it in every share.
  const each = prepared.inputs.hasSeparateCases
    ? Math.max(TABLE_SHARES_PER_WORKER, Math.min(MAX_SHARES_PER_WORKER, Math.floor(cost / workers / LONGEST_SHARE_MS)))
    : 1;
  const most = each * workers;
  const shares = Math.min(size, most, Math.floor(cost / LEAST_SHARE_MS));
  return shares > 1 ? { shares, width } : undefined;
}
