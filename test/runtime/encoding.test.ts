import fc from "fast-check";
import { expect, test } from "vitest";
import { isSmall, keyOfSmallCall } from "../../src/runtime/encoding";

test("calls that differ in a cell, its type or its place have different keys", () => {
  const calls = [
    [[[1]]],
    [[["1"]]],
    [[[1 + Number.EPSILON]]],
    [[[true]]],
    [[[null]]],
    [[[""]]],
    [[[{ code: "#N/A", message: "" }]]],
    [[[{ code: "#NUM!", message: "" }]]],
    [null, [[1]]],
    [[[1]], null],
    [[[1, 2]]],
    [[[1], [2]]],
    [[[1]], [[2]]],
    [[[1, 2], [3], [4, 5]]],
    [[[1, 2], [3, 4], [5]]],
    [[[1, "a"]]],
    [[["a", 1]]],
    [[["a", "b"]]],
    [[['a" 0 "b']]],
  ];
  expect(new Set(calls.map((call) => keyOfSmallCall("F", call))).size).toBe(calls.length);
});

test("every cell of the largest small call counts in its key", () => {
  const column = (at, value) => [Array.from({ length: 4000 }, (_, row) => [row === at ? value : 0.5])];
  expect([isSmall(column(0, 1)), isSmall([...column(0, 1), [[1]]])]).toEqual([true, false]);
  fc.assert(
    fc.property(fc.nat(3999), fc.double({ min: 1, noNaN: true }), (at, value) => {
      expect(keyOfSmallCall("F", column(at, value))).toBe(keyOfSmallCall("F", column(at, value)));
      expect(keyOfSmallCall("F", column(at, value))).not.toBe(keyOfSmallCall("F", column(at, 0.5)));
    }),
    { numRuns: 20 },
  );
});
