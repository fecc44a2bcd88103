import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../../src/core/numerics/random";
import reference from "../../reference/fixtures/climate.json";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { dates, START } from "./support";

const sawtooth = (times) => times.map((_, i) => 1 + (i % 4));

describe("ANNUAL_MAXIMA", () => {
  const coverage = (times, speeds = sawtooth(times)) =>
    column(formula("ANNUAL_MAXIMA", times, speeds, "output", "every year"), "coverage");

  test("keeps the years that are covered, a leap year having 366 days", () => {
    const times = [...dates(0, 292, 24), ...dates(365, 365 + 292, 24)];
    const speeds = sawtooth(times).with(100, 31);
    expect(formula("ANNUAL_MAXIMA", times, speeds)).toEqual([
      ["year", "maximum (m/s)", "coverage"],
      [2019, 31, 0.8],
    ]);
    expect(warnings("ANNUAL_MAXIMA", times, speeds)).toBe("These years are left out for low coverage: 2020 (0.798).");
    expect(errorText("ANNUAL_MAXIMA", times, speeds, "min_coverage", 0.9)).toMatch(
      /#N\/A.*best covered is 2019 \(0.8\)/,
    );
  });

  test("follows a change of sampling interval, in the middle of a year too", () => {
    const times = [...dates(0, 500, 8), ...dates(500, 731 + 73, 24)];
    expect(coverage(times)).toEqual([1, 1, 0.2]);
    expect(warnings("ANNUAL_MAXIMA", times, sawtooth(times))).toMatch(/interval changes \(3 h, 1 h\)/);
  });

  test("takes neither missing speeds, nor missing rows, nor stray readings for a longer interval", () => {
    const times = dates(0, 365, 24);
    const everyOther = times.map((_, i) => (i % 2 ? "NA" : 5));
    expect(coverage(times, everyOther)).toEqual([0.5]);
    expect(coverage(times.filter((_, i) => i % 5 < 4))).toEqual([0.8]);
    expect(coverage([...times, START + 400, START + 600])).toEqual([1, 2 / (366 * 24)]);
  });

  test("counts extra readings and repeated times once", () => {
    const times = dates(0, 73, 24);
    const extra = times.filter((_, i) => i % 50 === 0).map((time) => time + 0.01);
    expect(coverage([...times, ...times, ...extra])).toEqual([0.2]);
  });

  test("starts the year at midnight, and feeds RETURN_SPEED in any unit", () => {
    const maxima = reference.gumbelLimits.maxima;
    const times = maxima.flatMap((_, i) => [`${2000 + i}-01-01 00:00`, `${2000 + i}-12-31 23:59`]);
    const speeds = maxima.flatMap((maximum, i) => (i % 2 ? [maximum, 1] : [1, maximum]));
    const table = formula("ANNUAL_MAXIMA", times, speeds, "min_coverage", 0, "unit", "kt");
    expect(value("RETURN_SPEED", table, 50)).toBeCloseTo(reference.examples.RETURN_SPEED, 9);
  });

  test("starts the year in the month of year_start, and names it for its start", () => {
    // 1 July 2019 is day 181, and the year from then has 366 days.
    const times = dates(180, 181 + 366 + 73, 1);
    const speeds = sawtooth(times).with(0, 30).with(1, 20).with(366, 25).with(367, 28);
    expect(formula("ANNUAL_MAXIMA", times, speeds, "year_start", 7, "output", "every year").slice(1)).toEqual([
      [2018, 30, 1 / 365],
      [2019, 25, 1],
      [2020, 28, 0.2],
    ]);
    expect(errorText("ANNUAL_MAXIMA", times, speeds, "year_start", 13)).toMatch(/year_start is 13.*from 1 to 12/);
  });

  const atHours = (hours, fromDay = 0, toDay = 365) =>
    dates(fromDay, toDay, 1).flatMap((day) => hours.map((hour) => day + hour / 24));
  const DAYTIME = Array.from({ length: 18 }, (_, i) => 5 + i);

  test.each([[[9, 15]], [[7, 14, 21]], [[6, 12, 18]], [[0, 6, 9, 12, 15, 18]], [[8.5, 14.75]], [DAYTIME]])(
    "readings at the hours %j cover the share of them that is there",
    (hours) => {
      const times = atHours(hours);
      const random = new Random(1);
      const isKept = times.map(() => random.uniform() < 0.8);
      const kept = times.filter((_, i) => isKept[i]);
      const blanked = isKept.map((keep) => (keep ? 5 : "NA"));
      expect(coverage(times)[0]).toBeCloseTo(1, 12);
      expect(coverage(kept)[0]).toBeCloseTo(kept.length / times.length, 12);
      expect(coverage(times, blanked)[0]).toBeCloseTo(kept.length / times.length, 12);
      expect(warnings("ANNUAL_MAXIMA", times, sawtooth(times))).toMatch(/^Readings more than an hour apart[^\n]*$/);
    },
  );

  test("a daily pattern survives summer time, a late observer, blank hours, and a later change to hourly readings", () => {
    const summerTime = [...atHours([9, 15], 0, 100), ...atHours([8, 14], 100, 290), ...atHours([9, 15], 290, 365)];
    expect(coverage(summerTime)).toEqual([1]);
    expect(coverage(atHours([9, 15]).map((time, i) => time + (((i * 7) % 11) - 5) / 1440))).toEqual([1]);
    const hourly = dates(0, 365, 24);
    expect(
      coverage(
        hourly,
        hourly.map((_, i) => ([9, 15].includes(i % 24) ? 5 : "NA")),
      ),
    ).toEqual([1]);
    for (const share of coverage([...atHours([9, 15], 0, 500), ...dates(500, 1096, 24)]))
      expect(share).toBeCloseTo(1, 2);
  });

  test("hours that are missing for a season are gaps, not a new pattern", () => {
    expect(coverage([...atHours([9], 0, 73), ...atHours([9, 15], 73, 365)])).toEqual([0.9]);
    const [share] = coverage([...dates(0, 100, 24), ...atHours(DAYTIME, 100, 173), ...dates(173, 365, 24)]);
    expect(share).toBeCloseTo(0.95, 12);
  });

  test("readings missing at random are never taken for a pattern, and a few of them make the coverage a guess", () => {
    const random = new Random(2);
    const some = (share) => dates(0, 365, 24).filter(() => random.uniform() < share);
    for (const share of [0.3, 0.5, 0.7, 0.9]) {
      const times = some(share);
      expect(coverage(times)[0]).toBeCloseTo(times.length / 8760, 12);
    }
    const said = (times) => warnings("ANNUAL_MAXIMA", times, sawtooth(times), "min_coverage", 0);
    expect(said(some(0.03))).toMatch(/irregular, so the coverage is a guess/);
    expect(said(some(0.9))).toBe("");
  });

  test.each([
    ["daily mean speed (m/s)", 1, /^The speeds are daily means[^\n]*much too low[^\n]*$/],
    ["Average wind speed", 1, /^The speeds are daily means/],
    ["speed (m/s)", 1, /^Readings more than an hour apart.*Daily means give/],
    ["10 min mean speed (m/s)", 1, /^Readings more than an hour apart/],
    ["gust (m/s)", 4, /^Readings more than an hour apart/],
    ["daily maximum speed (m/s)", 1, /^$/],
    ["daily gust speed (m/s)", 1, /^$/],
    ["hourly mean speed at 10 m (m/s)", 24, /^$/],
  ])("says whether %s, %s a day, can hold the maxima", (header, perDay, expected) => {
    const times = dates(0, 365, perDay);
    expect(warnings("ANNUAL_MAXIMA", times, [header, ...sawtooth(times)])).toMatch(expected);
  });

  test("warns of years without a reading, and of zeros that are probably a gap", () => {
    const times = [...dates(0, 365, 24), ...dates(1096, 1461, 24)];
    const speeds = sawtooth(times).fill(0, 24, 24 * 21 + 1);
    expect(warnings("ANNUAL_MAXIMA", times, speeds)).toMatch(/0 for 20 days from 2019-01-02.*\n.*no row: 2020 to 2021/);
  });

  test("says what it left out, and refuses a record without readings", () => {
    const said = warnings("ANNUAL_MAXIMA", [START, START, START + 1, null], [3, 9, 4, 50], "min_coverage", 0);
    expect(said).toMatch(/without a time are left out: 1.*\n.*another speed: 1/);
    expect(errorText("ANNUAL_MAXIMA", [START, START + 1], ["NA", "NA"])).toMatch(/hold no reading/);
  });
});

describe("CYCLING_RATE", () => {
  // A sine wave of amplitude A rises 2A in a cycle, and its deviation is A/√2.
  const sine = (times) => times.map((time) => 10 + 4 * Math.cos(2 * Math.PI * time));
  const SINE_RATIO = ["rate_ratio", Math.SQRT2 / Math.PI];

  test("gives the frequency of a sine wave, whatever its gaps", () => {
    const times = [...dates(0, 100, 24), ...dates(150.5, 250.5, 24)];
    // The record's ends leave out about one step in 2,400.
    expect(relativeError(value("CYCLING_RATE", times, sine(times), ...SINE_RATIO), 365)).toBeLessThan(1e-3);
    expect(warnings("CYCLING_RATE", times, sine(times))).toBe("");
  });

  test("uses only the commonest interval, and says so", () => {
    const times = [...dates(0, 400, 1), ...dates(400, 450, 24)];
    expect(warnings("CYCLING_RATE", times, sine(times))).toMatch(/400 of the 1599 steps/);
  });

  test("refuses a constant speed", () => {
    expect(errorText("CYCLING_RATE", dates(0, 1, 24), Array(24).fill(5))).toMatch(/all equal to 5/);
  });
});

test("no result depends on the order of the rows, or on rows given twice", () => {
  const reading = fc.tuple(fc.integer({ min: 0, max: 900 }), fc.integer({ min: 0, max: 300 }));
  const property = fc.property(fc.array(reading, { minLength: 20, maxLength: 200 }), (rows) => {
    const results = (record) => {
      const series = [record.map(([day]) => START + day), record.map(([, tenths]) => tenths / 10)];
      return [
        formula("ANNUAL_MAXIMA", ...series, "output", "every year"),
        formula("CYCLING_RATE", ...series),
        formula("PEAKS_SPEED", ...series, 15, 5, "output", "observed"),
      ];
    };
    const ordered = results([...rows].sort((a, b) => a[0] - b[0]));
    expect(ordered[0][0]).toContain("year");
    expect(results([...rows, ...rows].reverse())).toEqual(ordered);
  });
  fc.assert(property, { seed: 5, numRuns: 60 });
});
