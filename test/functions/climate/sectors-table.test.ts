import { describe, expect, test } from "vitest";
import { pickSectors } from "../../../src/functions/climate/sectors-table";
import { errorText, formula, warnings } from "../../support/formula";

const SECTORS = ["N", "22.5", "北東", "S", "SSW", "south-west", "sea breeze"].map((direction) => ({ direction }));
const picked = (directions) => pickSectors(SECTORS, directions).map(({ direction }) => direction);

test.each([
  ["nne, 45°", ["22.5", "北東"]],
  ["北北東、360", ["N", "22.5"]],
  ["S SW", ["S", "south-west"]],
  ["south west", ["south-west"]],
  ["Sea_Breeze; N, N,", ["N", "sea breeze"]],
  ["All", SECTORS.map(({ direction }) => direction)],
])("directions %s picks its sectors", (directions, expected) => {
  expect(picked(directions)).toEqual(expected);
});

test("a direction that the table lacks is an error that lists the table", () => {
  expect(() => picked("N, W")).toThrow(/"W", which is not in sectors. That table has N, 22.5/);
  expect(() => picked(",")).toThrow(/not in sectors/);
});

test("the table refuses a repeated direction and shares above 1.02", () => {
  const table = (second, share) => [
    ["N", 0.5, 7, 2],
    [second, share, 7, 2],
  ];
  expect(errorText("DESIGN_WIND", table(360, 0.5), 1, 50)).toMatch(/"360" twice, in rows 1 and 2/);
  expect(errorText("DESIGN_WIND", table("S", 0.53), 1, 50)).toMatch(/shares of sectors sum to 1.03/);
  expect(() => errorText("DESIGN_WIND", table("S", 0.52), 1, 50)).toThrow(/not an error/);
});

describe("a wind atlas's table", () => {
  const SHARES = [0.1, 0.25, 0.45, 0.2];
  const tableOf = (header, scale, labels = [0, 90, 180, 270], shares = SHARES) => [
    header,
    ...shares.map((share, i) => [labels[i], share * scale, 6 + i, 2]),
  ];
  const design = (table) =>
    formula("DESIGN_WIND", table, 1.2, 50)
      .slice(1)
      .map(([label, speed]) => [label, speed.toFixed(9)]);
  const said = (table) => warnings("DESIGN_WIND", table, 1.2, 50);
  const PLAIN = tableOf(["direction", "share", "c", "k"], 1);

  test.each([
    [["Sector", "Frequency", "A", "k"], 1],
    [["Sector", "Frequency", "A", "k"], 100],
    [["Sector", "Frequency (%)", "A (m/s)", "k"], 100],
    [["Wind direction [°]", "Freq. [%]", "Weibull-A [m/s]", "Weibull-k"], 100],
    [["Dir", "f", "Scale parameter", "Shape parameter"], 1],
  ])("%j with shares times %s reads as the plain table, without a warning", (header, scale) => {
    const table = tableOf(header, scale);
    expect(design(table)).toEqual(design(PLAIN));
    expect(design([...table, ["All", scale, 7.7, 1.9]])).toEqual(design(PLAIN));
    expect(said(table)).toBe("");
  });

  test("bare percentages of a few sectors are read with a warning, and doubtful sums are refused", () => {
    const some = (header, scale) => tableOf(["Sector", header, "A", "k"], scale, [0, 90], SHARES.slice(0, 2));
    expect(design(some("Frequency", 100))).toEqual(design(PLAIN).slice(0, 2));
    expect(said(some("Frequency", 100))).toMatch(/sum to 35, and are read as percentages/);
    expect(errorText("DESIGN_WIND", some("share", 100), 1.2, 50)).toMatch(/sum to 35;.*put \(%\)/);
    expect(errorText("DESIGN_WIND", some("Frequency", 10), 1.2, 50)).toMatch(/sum to 3\.5;.*put \(%\)/);
    expect(errorText("DESIGN_WIND", some("Frequency", 8760), 1.2, 50)).toMatch(/sum to 3066; the most is 1.02\.$/);
    expect(design([["N", "0.9%", 7, 2]])).toEqual(design([["N", 0.009, 7, 2]]));
    expect(errorText("DESIGN_WIND", some("Frequency (%)", 1), 1.2, 50)).toMatch(/could be 0\.35% or 35%/);
  });

  test("without a header, the order direction, A, k, frequency is refused though the scales sum to about 100", () => {
    const table = Array.from({ length: 12 }, (_, i) => [30 * i, 8, 2, 8.3]);
    expect(errorText("DESIGN_WIND", table, 1.2, 50)).toMatch(/shares of sectors sum to 96/);
  });

  test("directions in radians or tens of degrees become degrees", () => {
    const headed = (name, labels) => design(tableOf([name, "share", "c", "k"], 1, labels));
    expect(headed("Direction (rad)", [0, 1.5708, 1.5708 * 2, 4.7124])).toEqual(design(PLAIN));
    expect(headed("Direction (tens of degrees)", [0, 9, 18, 27])).toEqual(design(PLAIN));
  });

  test("a c or k far outside practice is a warning", () => {
    expect(said([["N", 0.3, 2, 12]])).toMatch(/k is 12, far outside/);
    expect(warnings("PARENT_SPEED", 45, 2, 50)).toMatch(/c is 45 m\/s, far outside/);
  });
});
