import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toCells } from "../../../src/cells/cell";
import { Random } from "../../../src/core/numerics/random";
import { evaluate } from "../../../src/functions/evaluate";
import { createSharedCache } from "../../../src/runtime/shared-cache";
import reference from "../../reference/fixtures/climate.json";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";

const MAXIMA = reference.gumbelLimits.maxima;
const GEV = ["distribution", "gev"];
const FITS = reference.extremes.flatMap(({ maxima, fits }) => fits.map((fit) => ({ maxima, ...fit })));

/** The values at evenly spaced probabilities of a GEV. */
function gevSample(count, shape) {
  return Array.from({ length: count }, (_, i) => 25 + (3 * ((-Math.log((i + 0.5) / count)) ** -shape - 1)) / shape);
}

describe("RETURN_SPEED's fits", () => {
  test.each(FITS)("$distribution by $method agrees with SciPy", (fit) => {
    for (const output of ["speed", "location", "scale", "shape"]) {
      const options = ["distribution", fit.distribution, "method", fit.method, "output", output];
      // Nelder and Mead's search, behind the GEV references, is good to about 1e-7.
      expect(value("RETURN_SPEED", fit.maxima, 50, ...options)).toBeCloseTo(fit[output], 4);
    }
  });

  test("the GEV's default method is maximum likelihood", () => {
    expect(value("RETURN_SPEED", MAXIMA, 50, ...GEV)).toBe(value("RETURN_SPEED", MAXIMA, 50, ...GEV, "method", "mle"));
  });

  test("the GEV by moments is the Gumbel when the skewness is the Gumbel's", () => {
    // Four 20s, a 30 and one more value, solved by bisection for a SKEW of 12√6·ζ(3)/π³.
    const skew = (xs) => {
      const mean = xs.reduce((a, b) => a + b) / 6;
      const moment = (power) => xs.reduce((sum, x) => sum + (x - mean) ** power, 0);
      return (0.3 * moment(3)) / (moment(2) / 5) ** 1.5;
    };
    let [low, high] = [20, 30];
    while (high - low > 1e-12) {
      const middle = (low + high) / 2;
      [low, high] = skew([20, 20, 20, 20, 30, middle]) > 1.1395470994 ? [middle, high] : [low, middle];
    }
    const speed = (...options) => value("RETURN_SPEED", [20, 20, 20, 20, 30, low], 50, "method", "moments", ...options);
    // The moments are interpolated across shape 0, to about 1e-5.
    expect(speed(...GEV)).toBeCloseTo(speed(), 3);
  });

  test("every fit ignores order, follows a change of unit and rises with the period, or says why there is none", () => {
    const samples = fc.uniqueArray(fc.integer({ min: 150, max: 600 }), { minLength: 5, maxLength: 60 });
    const distributions = fc.constantFrom("gumbel", "gev", "frechet");
    const methods = fc.constantFrom("gringorten", "mle", "moments", "l-moments");
    const property = fc.property(samples, distributions, methods, (tenths, distribution, method) => {
      const speeds = (maxima) =>
        formula("RETURN_SPEED", maxima, [10, 100], "distribution", distribution, "method", method).flat();
      const [short, long] = speeds(tenths);
      const [other] = speeds(tenths.map((x) => x / 10).reverse());
      if (typeof short !== "number") return void expect(other.message).toMatch(/^No GEV distribution fits/);
      expect(long).toBeGreaterThan(short);
      expect(relativeError(10 * other, short)).toBeLessThan(1e-7);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("maximum likelihood survives one wild value", () => {
    // The bulk is one point beside the outlier, so the scale equation gives the mean excess, 1e6/50.
    const maxima = [...Array(49).fill(20), 1e6 + 20];
    expect(value("RETURN_SPEED", maxima, 50, "method", "mle", "output", "scale")).toBeCloseTo(20_000, 6);
  });

  test("says why no fit exists", () => {
    expect(errorText("RETURN_SPEED", [20, 29, 29.8, 29.9, 30, 30], 50, ...GEV)).toMatch(/#N\/A.*upper end.*gumbel/);
    expect(errorText("RETURN_SPEED", [20, 20.01, 20.1, 21, 30, 120], 50, ...GEV)).toMatch(/#N\/A.*too long a tail/);
    expect(errorText("RETURN_SPEED", [20, 21, 22, 23], 50)).toMatch(/maxima has 4 values; a fit needs at least 5/);
    expect(errorText("RETURN_SPEED", Array(6).fill(20), 50)).toMatch(/maxima has 6 values, all equal to 20/);
    expect(errorText("RETURN_SPEED", MAXIMA, 1)).toMatch(/return_period is 1; it must be a number above 1/);
    expect(errorText("RETURN_SPEED", [1, 2, 3, 4, 90], 1.001)).toMatch(/#N\/A.*below 0/);
  });

  test("warns where a GEV by L-moments ends below the largest maximum", () => {
    const maxima = [...gevSample(29, -0.8), 30];
    expect(warnings("RETURN_SPEED", maxima, 50, ...GEV, "method", "l-moments")).toMatch(
      /GEV ends at 29\.\d+ m\/s, below/,
    );
  });

  test("lists the maxima at Gringorten's positions", () => {
    const table = formula("RETURN_SPEED", MAXIMA, 50, "output", "observed");
    expect(column(table, "speed")).toEqual([...MAXIMA].sort((a, b) => a - b));
    expect(column(table, "return period").at(-1)).toBeCloseTo(10.12 / 0.56, 10);
  });

  test("warns of a short record, a far period and an irregular shape, and of nothing else", () => {
    expect(warnings("RETURN_SPEED", MAXIMA, 20)).toMatch(/^The record is short: 10 years[^\n]*$/);
    expect(warnings("RETURN_SPEED", gevSample(30, 0.1), 500, ...GEV)).toMatch(/^[^\n]*500 years is far beyond[^\n]*$/);
    expect(warnings("RETURN_SPEED", gevSample(30, -0.65), 50, ...GEV)).toMatch(/irregular.*upper end/);
    expect(warnings("RETURN_SPEED", gevSample(30, 0.65), 50, ...GEV)).toMatch(/irregular.*heavier/);
    expect(warnings("RETURN_SPEED", gevSample(30, 0.1), 100, ...GEV)).toBe("");
  });
});

describe("RETURN_PERIOD", () => {
  test.each(FITS)("$distribution by $method agrees with SciPy, and inverts RETURN_SPEED", (fit) => {
    const options = ["distribution", fit.distribution, "method", fit.method];
    expect(relativeError(value("RETURN_PERIOD", fit.maxima, 30, ...options), fit.period)).toBeLessThan(1e-5);
    const periods = [1.01, 50, 1e6];
    const back = formula(
      "RETURN_PERIOD",
      fit.maxima,
      formula("RETURN_SPEED", fit.maxima, periods, ...options),
      ...options,
    );
    for (const [i, period] of periods.entries()) expect(relativeError(back[i][0], period)).toBeLessThan(1e-9);
  });

  test("a speed beyond the ends of a GEV is exceeded never, or every year", () => {
    expect(errorText("RETURN_PERIOD", gevSample(30, -0.3), 50, ...GEV)).toMatch(
      /#N\/A speed is 50 m\/s.*GEV ends at 3\d/,
    );
    expect(value("RETURN_PERIOD", gevSample(30, -0.3), 50, ...GEV, "output", "probability")).toBe(0);
    expect(value("RETURN_PERIOD", gevSample(30, 0.3), 5, ...GEV)).toBe(1);
    expect(errorText("RETURN_PERIOD", MAXIMA, 5000)).toMatch(/too small to compute/);
  });

  test("warns of a speed far above the record, or below all of it", () => {
    expect(warnings("RETURN_PERIOD", gevSample(30, 0.01), 45)).toMatch(/^[^\n]*far beyond the record[^\n]*$/);
    expect(warnings("RETURN_PERIOD", gevSample(30, 0.01), 15)).toMatch(/^[^\n]*below all of the maxima[^\n]*$/);
    expect(warnings("RETURN_PERIOD", ["speed (kt)", ...MAXIMA], 35)).toMatch(
      /speed is 35 m\/s.*If it is in their unit/,
    );
    expect(warnings("RETURN_PERIOD", gevSample(30, 0.01), 33)).toBe("");
  });
});

describe("RETURN_SPEED's limits", () => {
  const services = { cache: createSharedCache() };
  const limits = (maxima, ...options) =>
    ["lower", "upper"].map(
      (side) => evaluate("RETURN_SPEED", [maxima, 50, ...options, "output", side].map(toCells), services)[0][0],
    );

  test.each(Object.entries(reference.gumbelLimits.limits))(
    "Gumbel by %s agrees with NumPy's pivot",
    (method, expected) => {
      // 20,000 records leave the upper limit a standard error of 0.25%.
      for (const [i, limit] of limits(MAXIMA, "method", method).entries()) {
        expect(relativeError(limit, expected[i])).toBeLessThan(0.008);
      }
    },
  );

  test.each(reference.gevLimits)("the GEV's agree with a brute-force integral", ({ maxima, limits: expected }) => {
    // The reference's grid of 300 speeds is good to about 0.1%.
    for (const [i, limit] of limits(maxima, ...GEV).entries()) {
      expect(relativeError(limit, expected[i])).toBeLessThan(0.002);
    }
  });

  test.each([
    ["gumbel", (p) => 25 - 3 * Math.log(-Math.log(p))],
    ["frechet", (p) => 25 * (-Math.log(p)) ** (-1 / 9)],
  ])("limits of 0.8 on ten years of %s miss a tenth of the time on each side", (distribution, quantile) => {
    const random = new Random(3);
    const all = Array.from({ length: 1500 }, () => {
      const maxima = Array.from({ length: 10 }, () => quantile(random.uniform()));
      return limits(maxima, "distribution", distribution, "confidence", 0.8);
    });
    const misses = [all.filter(([lower]) => lower > quantile(0.98)), all.filter(([, upper]) => upper < quantile(0.98))];
    // Three binomial standard errors.
    for (const { length } of misses) expect(Math.abs(length - 150)).toBeLessThan(35);
  });

  test("on a long record the GEV's close in on the true speed", () => {
    const truth = 25 + (3 * ((-Math.log(0.98)) ** -0.1 - 1)) / 0.1;
    const [lower, upper] = limits(gevSample(1000, 0.1), ...GEV);
    expect([truth - lower, upper - truth].every((gap) => gap > 0.5 && gap < 2)).toBe(true);
  });

  test("never exclude the fitted speed, and say when that widens them", () => {
    const formulaArguments = [gevSample(10, -0.6), 50, ...GEV, "confidence", 0.5];
    expect(value("RETURN_SPEED", ...formulaArguments, "output", "lower")).toBe(
      value("RETURN_SPEED", ...formulaArguments),
    );
    expect(warnings("RETURN_SPEED", ...formulaArguments)).toMatch(/lower limit has been widened/);
  });

  test("depend on the seed, and are refused past 10,000 maxima", () => {
    expect(limits(MAXIMA, "seed", 2)).not.toEqual(limits(MAXIMA));
    expect(limits(gevSample(10_001, 0.1))[0].message).toMatch(/at most 10000/);
  });
});
