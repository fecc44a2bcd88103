import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../../src/core/numerics/random";
import reference from "../../reference/fixtures/peaks.json";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { dates, START } from "./support";

const KNOT = 1852 / 3600;
const [UNROUNDED, , , WHOLE, KNOTS] = reference.fits;

/** PEAKS_SPEED of a list of storms over 15 years, as the reference has them. */
function listOf(peaks, threshold, ...options) {
  return ["PEAKS_SPEED", peaks.map((_, i) => START + 60 * i), peaks, threshold, 50, "years", 15, ...options];
}

describe("the fit", () => {
  test.each(reference.fits)("agrees with SciPy for step $step and shape $shape, limits included", (expected) => {
    for (const output of ["speed", "scale", "shape", "lower", "upper"]) {
      const actual = value(...listOf(expected.peaks, expected.edge, "output", output));
      // Nelder and Mead's search is good to about 1e-7, which the upper limit magnifies.
      expect(relativeError(actual, expected[output]), output).toBeLessThan(1e-5);
    }
  });

  test("the limits enclose the speed and widen with the confidence, or an error says why there is no fit", () => {
    const samples = fc.array(fc.integer({ min: 1, max: 999 }), { minLength: 5, maxLength: 40 });
    const property = fc.property(samples, fc.constantFrom(0, 0.5, 1), (draws, step) => {
      const exact = draws.map((draw) => 20.5 - 2 * Math.log(draw / 1000));
      const peaks = step ? exact.map((peak) => step * Math.round(peak / step)) : exact;
      const of = (...options) => formula(...listOf(peaks, 20, ...options))[0][0];
      if (typeof of() !== "number") return void expect(of().message).toMatch(/^No generalised|a fit needs/);
      const limit = (side, confidence) => of("output", side, "confidence", confidence);
      const chain = [20, limit("lower", 0.99), limit("lower", 0.6), of(), limit("upper", 0.6), limit("upper", 0.99)];
      for (let i = 1; i < chain.length; i++) expect(chain[i]).toBeGreaterThan(chain[i - 1]);
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
  });

  test("a storm needs speeds above the threshold, and ends after a lull longer than the separation", () => {
    const times = dates(0, 10, 24);
    const speeds = times.map((_, hour) => ({ 0: 21, 48: 25, 97: 22, 200: 20 })[hour] ?? 5);
    const table = formula("PEAKS_SPEED", times, speeds, 20, 1, "output", "observed");
    expect(column(table, "speed")).toEqual([22, 25]);
    expect(column(table, "time")[1]).toBe(START + 2);
    expect(value("PEAKS_SPEED", times, speeds, 20, 1, "separation", "1 day", "output", "peaks")).toBe(3);
    expect(errorText("PEAKS_SPEED", times, speeds, 20, 1)).toMatch(/threshold is 20 m\/s, which leaves 2 storm peaks/);
  });

  test("says why there is no answer", () => {
    const crowded = Array.from({ length: 40 }, (_, i) => 30 - 1 / (1 + i));
    expect(errorText(...listOf(crowded, 20))).toMatch(/#N\/A.*upper end/);
    expect(errorText(...listOf([20, 20, 20, 20, 21, 21], 19.9))).toMatch(/6 storm peaks.*3 different speeds/);
    expect(errorText(...listOf(UNROUNDED.peaks, 20).with(4, 0.1))).toMatch(/#N\/A.*below the threshold/);
    const many = Array.from({ length: 10_001 }, (_, i) => 20 - Math.log((i + 0.5) / 10_001));
    expect(errorText(...listOf(many, 20, "output", "upper"))).toMatch(/at most 10000/);
  });

  test.each([
    ["separation", [48, 1500]],
    ["years", [15, 30]],
    ["resolution", [0, 1]],
    ["confidence", [0.8, 0.9]],
  ])("a range of %s gives the single calls", (option, values) => {
    const upper = (given) => formula(...listOf(WHOLE.peaks, 21.5, option, given, "output", "upper")).flat();
    expect(upper(values)).toEqual(values.flatMap(upper));
    expect(new Set(upper(values)).size).toBe(2);
  });

  test("each row of the table by threshold is the call with that threshold", () => {
    for (const { peaks, edge } of [UNROUNDED, WHOLE]) {
      const rows = formula(...listOf(peaks, edge + 1, "output", "by threshold")).slice(1);
      expect(rows.length).toBeGreaterThan(3);
      for (const [threshold, ...results] of [rows[0], rows.at(-1)]) {
        const single = ["peaks", "speed", "lower", "upper"].map((output) =>
          value(...listOf(peaks, threshold, "output", output)),
        );
        expect(results).toEqual(single);
      }
    }
  });
});

describe("rounded speeds", () => {
  test("every threshold that keeps the same readings gives the same speed", () => {
    for (const threshold of [19, 19.2, 19.5, 19.9, 19.999, "44 mph"]) {
      expect(value(...listOf(WHOLE.peaks, threshold))).toBeCloseTo(WHOLE.speed, 5);
    }
    expect(value(...listOf(WHOLE.peaks, 20, "output", "fitted threshold"))).toBe(20.5);
  });

  const roundTo = (step) => (speed) => step * Math.round(speed / step);
  test.each([
    ["to six decimals", roundTo(1e-6)],
    ["to 0.01 m/s", roundTo(0.01)],
    ["to 0.1 m/s", (speed) => Number(speed.toFixed(1))],
    ["in whole km/h", roundTo(1 / 3.6)],
    ["in whole mph", roundTo(0.44704)],
  ])("whole knots are found when written %s", (_, write) => {
    const peaks = KNOTS.peaks.map(write);
    for (const threshold of [19.7, write(39 * KNOT) - 0.001])
      expect(value(...listOf(peaks, threshold))).toBeCloseTo(KNOTS.speed, 5);
    expect(value(...listOf(peaks, write(40 * KNOT), "output", "fitted threshold"))).toBeCloseTo(40.5 * KNOT, 9);
  });

  test("the grid may have any step, and any origin", () => {
    const property = fc.property(fc.integer({ min: 15, max: 300 }), fc.integer({ min: 0, max: 99 }), (size, shift) => {
      const move = (speed) => (speed * size + shift) / 100;
      const speed = value(...listOf(WHOLE.peaks.map(move), move(19.9)));
      expect(relativeError(speed, move(WHOLE.speed))).toBeLessThan(0.004);
    });
    fc.assert(property, { seed: 7, numRuns: 100 });
  });

  test("a few filled-in readings do not hide the grid", () => {
    const peaks = WHOLE.peaks.map((peak, i) => (i % 30 === 0 ? peak + 0.3 : peak));
    expect(value(...listOf(peaks, 19.9, "output", "fitted threshold"))).toBe(19.5);
  });

  test("speeds given to 0.1 m/s or finer keep their threshold", () => {
    const random = new Random(4);
    for (let run = 0; run < 300; run++) {
      const peaks = Array.from({ length: 8 + (run % 60) }, () =>
        Number((20 - 2 * Math.log(random.uniform())).toFixed(1 + (run % 2))),
      );
      expect(value(...listOf(peaks, 20, "output", "fitted threshold"))).toBe(20);
    }
  });

  test("resolution sets the step, and 0 takes the speeds as unrounded", () => {
    expect(value(...listOf(KNOTS.peaks, 20, "resolution", "1 kt"))).toBeCloseTo(KNOTS.speed, 5);
    expect(
      value(
        ...listOf(
          WHOLE.peaks.map((peak) => peak + 0.5),
          20.4,
          "resolution",
          1,
        ),
      ),
    ).toBeCloseTo(WHOLE.speed + 0.5, 5);
    expect(value(...listOf(WHOLE.peaks, 19.9, "resolution", 0, "output", "fitted threshold"))).toBe(19.9);
    expect(value(...listOf(UNROUNDED.peaks, 20, "resolution", 1e-14))).toBeCloseTo(UNROUNDED.speed, 5);
    expect(errorText(...listOf(UNROUNDED.peaks, 20, "resolution", 100))).toMatch(/resolution is 100;.*from 0 to 10/);
    expect(warnings(...listOf(UNROUNDED.peaks, 20, "resolution", 1))).toMatch(/peaks are not rounded to that step/);
  });

  test("speeds on no one grid are taken as unrounded, with a warning if many are equal", () => {
    const mixed = listOf([...WHOLE.peaks, ...UNROUNDED.peaks.slice(0, 30)], 19.5);
    expect(warnings(...mixed)).toMatch(/Many peaks are exactly 2\d m\/s.*resolution/);
  });
});

describe("the time observed", () => {
  /** Six years of 6-hourly readings, with one of the reference's storms every 100 readings. */
  const times = dates(0, 6 * 365, 4);
  const speeds = times.map((_, i) => (i % 100 === 50 ? UNROUNDED.peaks[((i - 50) / 100) % 80] : 3 + (i % 15)));
  const years = (...record) => value("PEAKS_SPEED", ...record, 20, 50, "output", "years observed");
  const rows = (keep) => {
    const kept = [...times.keys()].filter(keep);
    return [times, speeds].map((series) => kept.map((i) => series[i]));
  };
  const isPresent = (i) => i < 2 * 1460 || i >= 4 * 1460;

  test("leaves out blank readings and missing rows alike, and says so", () => {
    const blanked = speeds.map((speed, i) => (isPresent(i) ? speed : null));
    expect([years(times, speeds), years(times, blanked), years(...rows(isPresent))]).toEqual([6, 4, 4]);
    expect(value("PEAKS_SPEED", times, blanked, 20, 50, "output", "rate")).toBe(59 / 4);
    expect(warnings("PEAKS_SPEED", times, blanked, 20, 50)).toMatch(/cover 67% of the record's span/);
  });

  test("leaves out a gap that is most of the span, and one in a daily pattern", () => {
    expect(years(...rows((i) => i < 730 || i >= 11 * 730))).toBe(1);
    expect(years(...rows((i) => isPresent(i) && i % 4 > 0))).toBe(4);
  });

  test.each([
    ["the peaks alone", (i) => i % 100 === 50],
    ["the rows above a lower speed", (i) => speeds[i] > 14],
    ["the days around each storm", (i) => Math.abs((i % 100) - 50) <= 6],
  ])("is the span for %s, whose gaps are calm", (_, keep) => {
    const [kept, values] = rows(keep);
    expect(years(kept, values)).toBeCloseTo((kept.at(-1) - kept[0]) / 365, 12);
    expect(warnings("PEAKS_SPEED", kept, values, 20, 50)).toMatch(/taken as a list of storms.*"years"/);
  });

  test("is the span less the blanks for an irregular record, with a warning of a long step", () => {
    const random = new Random(5);
    const [kept, values] = rows((i) => i % 100 === 50 || random.uniform() < 0.1);
    const blanked = values.map((speed, i) => (i >= 200 && i < 400 ? "NA" : speed));
    expect(years(kept, blanked)).toBeCloseTo((kept.at(-1) - kept[0] - (kept[400] - kept[200])) / 365, 12);
    const cut = [kept, values].map((series) => series.toSpliced(200, 300));
    expect(warnings("PEAKS_SPEED", ...cut, 20, 50)).toMatch(/irregular step.*\n.*longest step, \d+ days/);
  });

  test("years replaces it, with a warning if the rows cover more", () => {
    expect(value("PEAKS_SPEED", times, speeds, 20, 50, "years", 8, "output", "rate")).toBe(11);
    expect(warnings("PEAKS_SPEED", times, speeds, 20, 50, "years", 2)).toMatch(/years is 2, less than the 6/);
  });
});
