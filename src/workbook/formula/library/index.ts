import { AGGREGATES } from "./aggregates";
import { ARRAYS } from "./arrays";
import type { Builtin } from "./builtin";
import { FROM_FORMULA_JS } from "./formula-js";
import { LOGIC } from "./logic";
import { LOOKUPS } from "./lookups";
import { MATHEMATICS } from "./mathematics";

/**
 * Excel's functions of values. Those that give a reference, OFFSET and INDIRECT, belong to the resolver.
 * Those on whole arrays, lookups and logic are our own: Formula.js does not spread them over arrays, and guesses in
 * an unsorted list. RAND, NOW and TODAY are left out, so that their saved values are used.
 */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({ ...AGGREGATES, ...ARRAYS, ...FROM_FORMULA_JS, ...LOGIC, ...LOOKUPS, ...MATHEMATICS }),
);
