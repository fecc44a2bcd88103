import type { Result } from "../cells/cell";
import { BoundedCache } from "../core/bounded-cache";

const CAPACITY_BYTES = 32e6;

/** Recent results by the key of their call. Callers must not change a result. */
export function createResultCache(): BoundedCache<Result> {
  return new BoundedCache(
    CAPACITY_BYTES,
    (key, result) => 200 + 2 * key.length + result.length * (50 + 16 * result[0].length),
  );
}
