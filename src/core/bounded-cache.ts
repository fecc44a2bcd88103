import { LRUCache } from "lru-cache";

/** Keeps computed values, and drops the least recently used once their weights pass a capacity. */
export class BoundedCache<Value> {
  /** Each value is wrapped, because the library cannot store null. */
  private readonly entries: LRUCache<string, { readonly value: Value }>;

  constructor(
    capacity: number,
    private readonly weigh: (key: string, value: Value) => number = () => 1,
  ) {
    this.entries = new LRUCache({ maxSize: capacity });
  }

  get(key: string): Value | undefined {
    return this.entries.get(key)?.value;
  }

  /** `leastWeight` is for a value that will grow. */
  set(key: string, value: Value, leastWeight = 1): void {
    this.entries.set(key, { value }, { size: Math.ceil(Math.max(leastWeight, this.weigh(key, value))) });
  }

  remember(key: string, compute: () => Value, leastWeight?: number): Value {
    const known = this.entries.get(key);
    if (known) return known.value;
    const value = compute();
    this.set(key, value, leastWeight);
    return value;
  }
}
