// Sheets in which A1 changes the size of spills, and Z1 reads cells that they may or may not reach.
import fc from "fast-check";

export const SWEPT_VALUES = [1, 2, 3, 4];

const SPILLS = [
  "=SEQUENCE(A1,1,2,1)",
  "=SEQUENCE(1,A1,3,1)",
  "=SEQUENCE(A1,A1)",
  "=SEQUENCE(5-A1,2)",
  "=IF(A1>2,{1,2;3,4},7)",
  "=TAKE({5;6;7;8},A1)",
  "=FILTER({1;2;3;4},{1;2;3;4}>=A1)",
];
const FOLLOWERS = ["=SUM(B2:E6)", "=C3+1", "=SEQUENCE(1+COUNT(B3:C4))", "=B2#*2", "=ROWS(B2#)", "=A1"];
const READERS = [
  "SUM(B3:B9)",
  "C3",
  "SUM(C:C)",
  "SUM(3:3)",
  "SUM(B2#)",
  "COUNT(C3:K9)",
  "H3",
  "INDEX(B1:B9,4)",
  "SUM(H2:I4)",
];

/** Two spills that grow towards each other are left out: which of them Excel blocks depends on the order of entry. */
export const sheetsWithSpills = fc
  .record({
    start: fc.constantFrom(...SWEPT_VALUES),
    spill: fc.constantFrom(...SPILLS),
    follower: fc.constantFrom(...FOLLOWERS),
    obstacle: fc.constantFrom("B5", "D2", "D4", "H5", "M9", "M10", "M11", "M12"),
    readers: fc.subarray(READERS, { minLength: 1, maxLength: 3 }),
  })
  .map(({ start, spill, follower, obstacle, readers }) => ({
    A1: start,
    B2: spill,
    H2: follower,
    [obstacle]: 9,
    Z1: `=ERNST_MODULUS(200000,0.006,500,200,1e5*(1+${readers.join("+")}))`,
  }));
