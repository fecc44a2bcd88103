// The checks on maxima, wherever they are read.
import { describe, expect, test } from "vitest";
import { findSuspects } from "../../../src/core/climate/outliers";
import { Random } from "../../../src/core/numerics/random";
import { errorText, value, warnings } from "../../support/formula";
import { dates } from "./support";

const MAXIMA = [24.1, 27.5, 22.8, 30.2, 25.6, 23.9, 28.4, 26.3, 33, 25];
/** NumPy's polyfit on Gringorten's positions. */
const SPEED = 35.597015371;
const CALLS = [
  ["RETURN_SPEED", 50],
  ["RETURN_PERIOD", 30],
  ["TYPHOON_FACTOR", 8, 2, 50],
  ["LIFETIME_RELIABILITY", 45, 50],
];

describe.each(CALLS)("%s", (name, ...rest) => {
  test("refuses a code for a missing value, however many there are", () => {
    for (const code of [99, 99.9, 999, 999.9, 9999, 99_999, 9999.9, 8888, 32_767]) {
      expect(errorText(name, [...MAXIMA, code], ...rest)).toContain(`maxima has ${code} at position 11`);
    }
    expect(errorText(name, [...Array(12).fill(999.9), ...MAXIMA], ...rest)).toMatch(/999\.9.*missing value/);
  });

  test("warns of a gross outlier, high or low, by its value", () => {
    expect(warnings(name, [2.06, ...MAXIMA, 266.8], ...rest)).toMatch(/far from the other maxima.*: 2\.06, 266\.8\./);
    expect(warnings(name, MAXIMA, ...rest)).not.toMatch(/Far from/);
  });
});

test("a code is known by the number typed, whatever the unit", () => {
  expect(errorText("RETURN_SPEED", ["speed (km/h)", 88, 97, 81, 112, 92, 999.9], 50)).toMatch(/has 999\.9 at/);
  expect(errorText("LIFETIME_RELIABILITY", ["load (kN)", 410, 455, 390, 520, 430, 9999], "900 kN", 50)).toMatch(
    /has 9999 at/,
  );
  expect(errorText("RETURN_SPEED", [4100, 4550, 3900, 5200, 4300, 999], 50)).toMatch(/has 999 at/);
});

test("nines among values of their own size are data", () => {
  for (const maxima of [
    [88, 97, 99, 81, 112, 99.9],
    [812, 905, 999, 1210, 760],
    [52, 61, 48, 70, 55, 58, 99],
  ]) {
    expect(value("RETURN_SPEED", maxima, 50)).toBeGreaterThan(99);
  }
});

test.each([
  ["Gumbel", 0.01, (p) => 25 - 3 * Math.log(-Math.log(p))],
  ["Fréchet of shape 6", 0.06, (p) => 25 * (-Math.log(p)) ** (-1 / 6)],
])("records of 30 maxima from a %s raise a false alarm less than %s of the time", (_, share, quantile) => {
  const random = new Random(8);
  const records = Array.from({ length: 2000 }, () =>
    Float64Array.from({ length: 30 }, () => quantile(random.uniform())),
  );
  expect(records.filter((record) => findSuspects(record, 1).outliers.length > 0).length).toBeLessThan(share * 2000);
});

test("a code in a record is refused where it would be a maximum, and is a warning in a fit to all speeds", () => {
  const times = dates(0, 730, 1);
  const speeds = ["speed (kt)", ...times.map((_, i) => (i % 100 === 7 ? 99.9 : 5 + (i % 40)))];
  expect(errorText("ANNUAL_MAXIMA", times, speeds)).toMatch(/speeds has 99\.9 at position 9/);
  expect(errorText("PEAKS_SPEED", times, speeds, 15, 50)).toMatch(/speeds has 99\.9 at position 9/);
  expect(warnings("WEIBULL_FIT", speeds)).toMatch(/speeds has 99\.9 at position 9/);
});

describe("a column of years", () => {
  const rows = MAXIMA.map((speed, i) => [2001 + i, speed]);

  test.each(["Maximum", "V", "Station 225", "Annual extreme wind"])(
    "makes its one neighbour the maxima, here %s",
    (name) => {
      const table = [["Year", name], ...rows];
      expect(value("RETURN_SPEED", table, 50)).toBeCloseTo(SPEED, 8);
      expect(
        value(
          "RETURN_SPEED",
          table.map((row) => row.toReversed()),
          50,
        ),
      ).toBeCloseTo(SPEED, 8);
    },
  );

  test("is not taken for the maxima when it stands alone", () => {
    const years = rows.map(([year]) => year);
    expect(errorText("RETURN_SPEED", years, 50)).toMatch(/2001 to 2010 in steps of 1, so it holds years/);
    expect(
      value(
        "RETURN_SPEED",
        MAXIMA.map((speed) => 1700 + 10 * speed),
        50,
      ),
    ).toBeCloseTo(1700 + 10 * SPEED, 7);
  });

  test("leaves the choice among several to their names", () => {
    const table = [["Year", "Direction", "Wind speed (m/s)"], ...rows.map(([year, speed]) => [year, 240, speed])];
    expect(value("RETURN_SPEED", table, 50)).toBeCloseTo(SPEED, 8);
  });

  test("may not have a year twice, unless one of the two has no value", () => {
    const table = [["year", "maximum"], ...rows];
    for (const [name, ...rest] of CALLS.slice(0, 3)) {
      expect(errorText(name, [...table, [2004, 21]], ...rest)).toMatch(/year 2004 twice, at positions 5 and 12/);
    }
    expect(value("RETURN_SPEED", [...table, [2004, "NA"]], 50)).toBeCloseTo(SPEED, 8);
  });
});
