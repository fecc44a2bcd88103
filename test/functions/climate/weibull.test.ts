import fc from "fast-check";
import { describe, expect, test } from "vitest";
import reference from "../../reference/fixtures/climate.json";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";

const { speeds: SPEEDS, mle, tail, long } = reference.weibull;

function expectFit([fit], expected, tolerance) {
  for (const i of [0, 1]) expect(relativeError(fit[i], expected[i])).toBeLessThan(tolerance);
}

describe("WEIBULL_FIT", () => {
  test("agrees with SciPy's root, leaving out calms and gaps", () => {
    const record = ["speed", ...Array(100).fill(0), "NA", null, ...SPEEDS];
    expectFit(formula("WEIBULL_FIT", record), mle, 1e-12);
    expect(value("WEIBULL_FIT", record, "output", "calm share")).toBe(0.2);
  });

  test("condensing a long record costs under 1e-9", () => {
    const speeds = Array.from(
      { length: 50_000 },
      (_, i) => 7 * (-Math.log1p(-(i + 0.56) / 50_000.12)) ** (1 / 1.8) + (i % 3),
    );
    expectFit(formula("WEIBULL_FIT", speeds), long, 1e-9);
    expectFit(formula("WEIBULL_FIT", Array(30).fill(SPEEDS).flat()), mle, 1e-9);
  });

  test("the tail fit agrees with a direct search of the censored likelihood", () => {
    // Nelder and Mead's search is good to about 1e-7.
    expectFit(formula("WEIBULL_FIT", SPEEDS, "method", "tail"), tail, 1e-6);
  });

  test("raising speeds to a power raises c to it and divides k by it", () => {
    const samples = fc.uniqueArray(fc.integer({ min: 1, max: 5000 }), { minLength: 12, maxLength: 80 });
    const powers = fc.double({ min: 0.01, max: 8, noNaN: true });
    const property = fc.property(samples, powers, fc.constantFrom("mle", "tail"), (speeds, power, method) => {
      const fitOf = (values) => formula("WEIBULL_FIT", values, "method", method, "tail_from", 0.5);
      // The threshold lies midway, which no power keeps: so the tail fit is only scaled.
      const exponent = method === "mle" ? power : 1;
      const [[c, k]] = fitOf(speeds);
      expectFit(fitOf(speeds.map((speed) => power * speed ** exponent)), [power * c ** exponent, k / exponent], 1e-8);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });

  test("says why it cannot fit, and warns of a short record and of a missing-value code", () => {
    expect(errorText("WEIBULL_FIT", [0, 0, 0, 1, 2, 3, 4])).toMatch(/speeds has 4 values above 0/);
    expect(errorText("WEIBULL_FIT", SPEEDS.slice(0, 20), "method", "tail")).toMatch(
      /tail_from is 0.9, which leaves 2 of/,
    );
    expect(warnings("WEIBULL_FIT", SPEEDS.slice(0, 20))).toMatch(/short: the fit rests on 20/);
    expect(warnings("WEIBULL_FIT", [...SPEEDS, 999.9])).toMatch(/Row 401 of speeds is 999.9/);
    expect(warnings("WEIBULL_FIT", SPEEDS)).toBe("");
  });

  test("Weibull paper has a point between each pair of distinct speeds", () => {
    const speeds = [0, 1, 2, 2, 4, 6];
    const [[c, k]] = formula("WEIBULL_FIT", speeds);
    const point = (speed, observed) => [speed, observed, Math.exp(-((speed / c) ** k))];
    expect(formula("WEIBULL_FIT", speeds, "output", "paper").slice(1)).toEqual([
      point(1.5, 0.8),
      point(3, 0.4),
      point(5, 0.2),
    ]);
  });
});

describe("WIND_SECTORS", () => {
  test("centres sectors on north with the lower edge included, and shares over all rows with a speed", () => {
    const speeds = [3, 4, 5, 6, 7, 8, 0, 9, "NA", 2];
    const directions = [315, 360, 44.9, 45, "南", "calm", 90, null, 180, 314.9];
    const table = formula("WIND_SECTORS", speeds, directions, "sectors", 4);
    expect(column(table, "direction")).toEqual(["N", "E", "S", "W"]);
    expect(column(table, "count")).toEqual([3, 1, 1, 1]);
    expect(column(table, "share")).toEqual([3 / 9, 1 / 9, 1 / 9, 1 / 9]);
    expect(warnings("WIND_SECTORS", speeds, directions)).toMatch(/2 of the 8 speeds above 0 have no direction/);
  });

  test.each([
    ["mle", mle],
    ["tail", tail],
  ])("fits a sector by %s, and lends the all-direction fit to thin and empty ones", (method, expected) => {
    const record = [[...SPEEDS, 3, 5], [...SPEEDS.map(() => "N"), "E", "E"], "sectors", 4, "method", method];
    const [, north, east, south] = formula("WIND_SECTORS", ...record);
    const [[c, k]] = formula("WEIBULL_FIT", record[0], "method", method);
    expectFit([north.slice(2)], expected, 1e-6);
    expectFit([east.slice(2)], [((3 ** k + 5 ** k) / 2) ** (1 / k), k], 1e-12);
    expect(south).toEqual(["S", 0, c, k, 0]);
    expect(warnings("WIND_SECTORS", ...record)).toMatch(/borrow the all-direction k: E\.\n.*empty.*: S, W\./);
  });

  test("warns where rounded directions do not suit the sectors", () => {
    const said = (step, sectors) => {
      const directions = SPEEDS.map((_, i) => (step * i) % 360);
      return warnings("WIND_SECTORS", SPEEDS, directions, "sectors", sectors).match(/.*rounded.*/)?.[0];
    };
    expect(said(10, 16)).toMatch(/rounded to 10°.*unevenly into 16 sectors.*12 or 36/);
    expect(said(22.5, 8)).toMatch(/turns each sector 11.25° anticlockwise/);
    expect([said(10, 12), said(22.5, 16), said(7, 16), said(90, 4)]).toEqual(new Array(4).fill(undefined));
  });

  test("takes the unit of directions from their header, and warns of bare ones that look like another unit", () => {
    const degrees = SPEEDS.map((_, i) => 10 * ((i * i) % 36));
    const radians = degrees.map((angle) => (angle * Math.PI) / 180);
    const tens = degrees.map((angle) => angle / 10);
    const counts = (directions, sectors) =>
      column(formula("WIND_SECTORS", SPEEDS, directions, "sectors", sectors), "count");
    for (const sectors of [12, 18]) {
      expect(counts(["Direction (rad)", ...radians], sectors)).toEqual(counts(degrees, sectors));
      expect(counts(["Direction (tens of degrees)", ...tens], sectors)).toEqual(counts(degrees, sectors));
    }
    expect(warnings("WIND_SECTORS", SPEEDS, radians)).toMatch(/If they are radians/);
    expect(warnings("WIND_SECTORS", SPEEDS, tens)).toMatch(/If they are tens of degrees/);
    expect(warnings("WIND_SECTORS", SPEEDS, degrees)).not.toMatch(/If they are/);
  });

  test("refuses series that do not pair, or no directions at all", () => {
    expect(errorText("WIND_SECTORS", SPEEDS, [0, 90])).toMatch(/must pair row by row/);
    expect(errorText("WIND_SECTORS", SPEEDS, Array(400).fill("NA"))).toMatch(/directions has no value/);
  });

  test("any table that it spills counts every reading once, and feeds DESIGN_WIND", () => {
    const readings = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 0, max: 360 })), {
      maxLength: 80,
    });
    const property = fc.property(readings, fc.integer({ min: 1, max: 360 }), (extra, sectors) => {
      const rows = [...[2, 4, 6, 8, 10].map((speed) => [speed, 0]), ...extra];
      const [speeds, directions] = [0, 1].map((at) => rows.map((row) => row[at]));
      const table = formula("WIND_SECTORS", speeds, directions, "sectors", sectors);
      expect(column(table, "count").reduce((a, b) => a + b)).toBe(rows.length);
      const design = formula("DESIGN_WIND", table, 1.2, 50);
      expect(column(design, "direction")).toEqual(column(table, "direction"));
      expect(column(design, "speed").map((speed) => speed > 0)).toEqual(
        column(table, "share").map((share) => share > 0),
      );
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });
});
