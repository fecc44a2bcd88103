import { expect, test } from "vitest";
import { alignSeries, choice, direction, number, series, time, wordSeries } from "../../src/cells";
import { DIV0, NA, read } from "../support/probe";

const speed = number({ about: "", quantity: "speed", min: 0 });
const speeds = series(speed);
const values = (field, cells, options) => [...read(field, cells, options).values];

test("a series is a row, a column or one cell", () => {
  expect(values(speeds, [1, "2", 3])).toEqual([1, 2, 3]);
  expect(values(speeds, [[1, 2, 3]])).toEqual([1, 2, 3]);
  expect(values(speeds, 4)).toEqual([4]);
  expect(() =>
    read(speeds, [
      [1, 2],
      [3, 4],
    ]),
  ).toThrow(/one row or one column/);
});

test.each(["Speed (km/h)", "speed [km/h]", "wind_kmh", "Speed in km/h", "10 m wind speed (km/h)"])(
  "the header %s gives the unit",
  (header) => expect(values(speeds, [null, header, 36])[0]).toBeCloseTo(10, 12),
);

test("a header's unknown unit is refused, not dropped", () => {
  expect(() => read(speeds, ["Speed (furlongs)", 36])).toThrow(/furlongs/);
});

test("gaps are skipped; other text and errors give their row", () => {
  expect(values(speeds, [1, null, "", "NA", "-", "#N/A", NA, 0, 2])).toEqual([1, 0, 2]);
  expect(() => read(speeds, ["Speed", 1, "oops"])).toThrow(/Row 3: x is "oops"/);
  expect(() => read(speeds, ["1..5", 1])).toThrow(/Row 1/);
  expect(() => read(speeds, [1, DIV0])).toThrow(/Row 2: x is #DIV\/0!/);
});

test("0 is a gap where it is impossible; elsewhere closing zeros are warned of", () => {
  expect(values(series(speed, { zeroIsBlank: true }), [0, "Maxima", 20, 0, 21, 0])).toEqual([20, 21]);
  const warnings = [];
  expect(values(speeds, [3, 4, 0, 0], { warnings })).toEqual([3, 4, 0, 0]);
  expect(warnings).toEqual([expect.stringContaining("ends in zeros")]);
});

test("a series can be a table's column", () => {
  const maxima = series(speed, { orColumn: "maximum" });
  const header = ["year", "maximum (m/s)", "coverage"];
  expect(values(maxima, [header, [2001, 20, 1], [2002, 22, 0.9]])).toEqual([20, 22]);
  expect(values(maxima, [header])).toEqual([]);
  expect(() =>
    read(maxima, [
      [20, 21],
      [22, 23],
    ]),
  ).toThrow(/one row or one column/);
});

test("paired series keep their rows, with a header on either", () => {
  const pair = (a, b) => alignSeries(read(speeds, a), read(speeds, b, { name: "y" })).map((side) => [...side]);
  expect(pair([1, null, 3], [4, 5, "NA"])).toEqual([
    [1, NaN, 3],
    [4, 5, NaN],
  ]);
  expect(pair(["Speed", 1, 2], [4, 5])).toEqual([
    [NaN, 1, 2],
    [NaN, 4, 5],
  ]);
  expect(pair([1, 2], ["Speed", 4, 5])).toEqual([
    [1, 2],
    [4, 5],
  ]);
  expect(() => pair([1, 2, 3], [4, 5])).toThrow("x has 3 rows and y has 2");
  expect(() => pair(["Speed", 1, 2], [4, 5, 6])).toThrow(/pair row by row/);
});

test("times are Excel dates or ISO text", () => {
  const times = series(time({ about: "" }));
  // Excel's serial 36526 is 2000-01-01, which is 946,684,800 in Unix time.
  const spellings = [
    "Date (UTC)",
    36526,
    "2000-01-01",
    "2000-01-01T01:00+01:00",
    "1999-12-31 24:00",
    "2000/1/1 0:00:00",
    0,
  ];
  expect(values(times, spellings)).toEqual(new Array(5).fill(946_684_800));
  for (const bad of ["2001-02-29", "01/02/2000", "2000-01-01 25:00", 12]) {
    expect(() => read(times, [36526, bad])).toThrow(/Row 2/);
  }
});

test("directions are degrees or compass points, and a calm has none", () => {
  const directions = series(direction({ about: "" }));
  expect(values(directions, ["Direction", "nne", "南西", "South-West", 360, "90°", "静穏", "calm"])).toEqual([
    22.5, 225, 225, 0, 90,
  ]);
  expect(values(directions, ["N", "S"])).toEqual([0, 180]);
  expect(() => read(directions, [10, 990])).toThrow(/Row 2/);
});

test("a series of words keeps its blanks in place, and a slip in its first word is no header", () => {
  const kinds = wordSeries(choice(["normal", "gumbel"], { about: "" }));
  expect(read(kinds, ["Distribution", "Normal", null, "GUMBEL"])).toEqual(["normal", undefined, "gumbel"]);
  expect(() => read(kinds, ["normal", "gumble"])).toThrow(/"gumble"/);
  expect(() => read(kinds, ["gumble", "normal"])).toThrow(/"gumble"/);
});
