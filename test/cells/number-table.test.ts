import { expect, test } from "vitest";
import { number, numberTable } from "../../src/cells";
import { read } from "../support/probe";

const line = numberTable({
  about: "",
  columns: { x: number({ about: "", quantity: "length", min: 0 }), y: number({ about: "", above: 0 }) },
});

test("gives its columns in core units, and its rows also across a worker's boundary", () => {
  const table = structuredClone(
    read(line, [
      ["y", "x (km)"],
      [5, 0],
      [null, null],
      ["2,5", 3],
    ]),
  );
  expect(table.columns).toEqual({ x: [0, 3000], y: [5, 2.5] });
  expect(table.rows).toEqual([
    { x: 0, y: 5 },
    { x: 3000, y: 2.5 },
  ]);
  expect(table.rowNumbers).toEqual([2, 4]);
});

test("names the first row with a bad cell", () => {
  expect(() =>
    read(
      line,
      [
        [1, 1],
        [2, -1],
        [-3, 1],
      ],
      { name: "line" },
    ),
  ).toThrow(/^line, row 2: y is -1/);
});
