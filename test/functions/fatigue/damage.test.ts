import fc from "fast-check";
import { describe, expect, test } from "vitest";
import reference from "../../reference/fixtures/fatigue.json";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { subdivided } from "./subdivided";

/** The history of docs/methods/fatigue.md: the example of ASTM E1049, in steps of 10 MPa. */
const HISTORY = [-20, 10, -30, 50, -10, 30, -40, 40, -20];
const CUBIC = [
  ["sn_stress", 100],
  ["sn_slope", 3],
];
/** Σ count·range³ over the table below, over 2e6 × 100³. */
const DAMAGE = (0.5 * 30 ** 3 + 1.5 * 40 ** 3 + 0.5 * 60 ** 3 + 80 ** 3 + 0.5 * 90 ** 3) / 2e12;
const ROUNDING = 1e-12;

describe("RAINFLOW", () => {
  test("counts the worked example, with either residue", () => {
    expect(formula("RAINFLOW", HISTORY)).toEqual([
      ["range", "count"],
      [30, 0.5],
      [40, 1.5],
      [60, 0.5],
      [80, 1],
      [90, 0.5],
    ]);
    expect(formula("RAINFLOW", HISTORY, "residue", "repeat").slice(1)).toEqual([
      [30, 1],
      [40, 1],
      [70, 1],
      [90, 1],
    ]);
    expect(value("RAINFLOW", HISTORY, "output", "count")).toBe(4);
  });

  test("lists each cycle with its mean", () => {
    expect(formula("RAINFLOW", [0, 4, 1, 3, -2], "output", "cycles")).toEqual([
      ["range", "mean", "count"],
      [2, 2, 1],
      [4, 2, 0.5],
      [6, 1, 0.5],
    ]);
  });

  test("puts a range on a class's edge in that class", () => {
    expect(formula("RAINFLOW", HISTORY, "output", "histogram", "bins", 3).slice(1)).toEqual([
      [30, 0.5],
      [60, 2],
      [90, 1.5],
    ]);
  });

  test.each([[[7, 7, 7]], [[7]], [["stress", null]]])("finds no cycle in %j", (history) => {
    for (const output of ["ranges", "cycles", "histogram"]) {
      expect(formula("RAINFLOW", history, "output", output)).toHaveLength(1);
    }
    expect(value("MINER_DAMAGE", formula("RAINFLOW", history), "EN 71")).toBe(0);
  });

  test("skips gaps, and warns of those inside the record", () => {
    expect(formula("RAINFLOW", [1, "NA", 5, null])).toEqual(formula("RAINFLOW", [1, 5]));
    expect(warnings("RAINFLOW", ["stress", 1, "NA", 5, null])).toMatch(/lacks 1 of/);
  });
});

describe("MINER_DAMAGE", () => {
  const counted = (header, factor = 1) => formula("RAINFLOW", [header, ...HISTORY.map((x) => x * factor)]);

  test("takes either table of RAINFLOW, times repeats", () => {
    for (const output of ["ranges", "cycles"]) {
      const damage = value("MINER_DAMAGE", formula("RAINFLOW", HISTORY, "output", output), CUBIC, "repeats", 1e6);
      expect(relativeError(damage, 1e6 * DAMAGE)).toBeLessThan(ROUNDING);
      expect(damage).toBeCloseTo(0.547, 3);
    }
  });

  test("follows the history's unit", () => {
    expect(relativeError(value("MINER_DAMAGE", counted("stress (kPa)", 1000), CUBIC), DAMAGE)).toBeLessThan(ROUNDING);
    const strained = value("MINER_DAMAGE", counted("microstrain", 5), CUBIC, "modulus", "200 GPa");
    expect(relativeError(strained, DAMAGE)).toBeLessThan(ROUNDING);
  });

  test("refuses ranges that are not stresses", () => {
    expect(errorText("MINER_DAMAGE", counted("load (kN)"), CUBIC)).toMatch(/ranges in N; they must be stresses/);
    expect(errorText("MINER_DAMAGE", counted("microstrain"), CUBIC)).toMatch(/Give modulus/);
    expect(errorText("MINER_DAMAGE", counted("gauge"), CUBIC, "modulus", 2e5)).toMatch(/modulus is given/);
  });

  test("gives the range that does the same damage in 2e6 cycles", () => {
    const range = value("MINER_DAMAGE", counted("gauge"), CUBIC, "repeats", 1e6, "output", "equivalent range");
    expect(relativeError(range, 100 * Math.cbrt(1e6 * DAMAGE))).toBeLessThan(ROUNDING);
    expect(value("MINER_DAMAGE", [[20, 1e9]], "EN 71", "output", "equivalent range")).toBe(0);
  });

  test("puts the equivalent range on the first slope, so that EN 1993-1-9's check gives the cube root of the damage", () => {
    const args = [[[35, 3e7]], "EN 71", "gamma_ff", 1.1, "gamma_mf", 1.15];
    const knee = 71 * Math.cbrt(2 / 5);
    const damage = (3e7 / 5e6) * ((35 * 1.1 * 1.15) / knee) ** 5;
    expect(relativeError(value("MINER_DAMAGE", ...args), damage)).toBeLessThan(ROUNDING);
    const range = value("MINER_DAMAGE", ...args, "output", "equivalent range");
    expect(relativeError((1.1 * range) / (71 / 1.15), Math.cbrt(damage))).toBeLessThan(ROUNDING);
  });

  describe("with Goodman's correction", () => {
    const GOODMAN = [CUBIC, "mean_stress", "goodman", "tensile_strength", 500];
    const cycles = (headers, scale = 1) => [
      [...headers, "count"],
      [80 * scale, 100 * scale, 1e6],
      [50 * scale, -200 * scale, 1e6],
    ];
    /** 80/(1 − 100/500) is 100 MPa, and the compressive mean changes nothing. */
    const corrected = 0.5 + 0.5 / 8;

    test.each([
      [["range", "mean"], 1, []],
      [["range (kPa)", "mean (kPa)"], 1000, []],
      [["range (microstrain)", "mean (microstrain)"], 5, ["modulus", "200 GPa"]],
    ])("reads %j", (headers, scale, pairs) => {
      expect(value("MINER_DAMAGE", cycles(headers, scale), ...GOODMAN, ...pairs)).toBeCloseTo(corrected, 12);
    });

    test("takes RAINFLOW's cycles", () => {
      const table = formula("RAINFLOW", [60, 140, 60], "output", "cycles");
      expect(value("MINER_DAMAGE", table, ...GOODMAN, "repeats", 2e6)).toBeCloseTo(1, 12);
    });

    test("names what is missing or impossible", () => {
      const table = cycles(["range", "mean"]);
      expect(errorText("MINER_DAMAGE", [[80, 1]], ...GOODMAN)).toMatch(/no column named mean/);
      expect(errorText("MINER_DAMAGE", table, CUBIC, "mean_stress", "goodman")).toMatch(/tensile_strength is missing/);
      expect(errorText("MINER_DAMAGE", table, ...GOODMAN, "tensile_strength", 100)).toMatch(/row 2: mean is 100 MPa/);
      expect(errorText("MINER_DAMAGE", [...table, [10, null, 1]], ...GOODMAN)).toMatch(/row 4: mean is blank/);
      expect(errorText("MINER_DAMAGE", cycles(["range (ksi)", "mean"]), ...GOODMAN)).toMatch(/unit for both/);
      expect(warnings("MINER_DAMAGE", table, ...GOODMAN, "tensile_strength", 130)).toMatch(/peak above/);
    });

    test("leaves the mean column alone otherwise", () => {
      const table = [...cycles(["range (MPa)", "mean"]), [0, "unknown", 1]];
      expect(value("MINER_DAMAGE", table, CUBIC)).toBeCloseTo(0.5 * 0.8 ** 3 + 0.5 / 8, 12);
    });
  });

  test("has a histogram that adds up", () => {
    const table = formula("MINER_DAMAGE", counted("gauge"), CUBIC, "output", "histogram");
    const sum = (name) => column(table, name).reduce((a, b) => a + b);
    expect([table.length, sum("count")]).toEqual([21, 4]);
    expect(relativeError(sum("damage"), DAMAGE)).toBeLessThan(ROUNDING);
  });
});

describe("SPECTRAL_DAMAGE", () => {
  const METHODS = Object.keys(reference.spectra[0].damages);
  const spectrum = (level) =>
    Array.from({ length: 301 }, (_, i) => i / 100).map((f) => [
      f,
      level * (300 / (1 + (f / 0.2) ** 2) + 900 * Math.exp(-(((f - 1.5) / 0.05) ** 2))),
    ]);

  // The levels put the ranges far below the cut-off, across both corners, and far above them. QUADPACK gives 1e-12.
  test.each(reference.spectra)(
    "agrees with SciPy over a curve with knee and cut-off, at the level $level",
    ({ level, damages }) => {
      for (const method of METHODS) {
        const damage = value("SPECTRAL_DAMAGE", spectrum(level), "EN 71", 3600, "method", method);
        expect(relativeError(damage, damages[method])).toBeLessThan(1e-10);
      }
    },
  );

  test.each(reference.coarse)("integrates the coarse table $rows exactly", ({ rows, damages }) => {
    for (const method of METHODS) {
      const damage = value("SPECTRAL_DAMAGE", rows, "EN 71", 3600, "method", method);
      expect(relativeError(damage, damages[method])).toBeLessThan(1e-10);
    }
  });

  test("gives a flat spectrum from 0 Hz the crossing rate f/√3 and the irregularity √5/3", () => {
    const flat = [0, 30].map((frequency) => [frequency, 2]);
    expect(value("SPECTRAL_DAMAGE", flat, CUBIC, 1, "output", "crossing rate")).toBeCloseTo(30 / Math.sqrt(3), 12);
    expect(value("SPECTRAL_DAMAGE", flat, CUBIC, 1, "output", "irregularity")).toBeCloseTo(Math.sqrt(5) / 3, 12);
  });

  test("does not change when rows are added along its lines", () => {
    const densities = fc.array(fc.integer({ min: 1, max: 500 }), { minLength: 2, maxLength: 6 });
    fc.assert(
      fc.property(densities, fc.constantFrom(...METHODS), (psds, method) => {
        const coarse = psds.map((psd, i) => [i * i, psd]);
        const damageOf = (rows) => value("SPECTRAL_DAMAGE", rows, "EN 71", 1, "method", method);
        expect(relativeError(damageOf(coarse), damageOf(subdivided(coarse, 40)))).toBeLessThan(1e-9);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test.each([1e-9, 1e-4, 3e-3, 1e-2])("tends to the narrow-band form in a band %d Hz wide", (width) => {
    const band = [
      [2 - width / 2, 100 / width],
      [2 + width / 2, 100 / width],
    ];
    const narrow = (2 * (20 * Math.SQRT2) ** 3 * 0.75 * Math.sqrt(Math.PI)) / 2e12;
    for (const method of METHODS) {
      // The methods differ from it by a few times (width/frequency)².
      expect(relativeError(value("SPECTRAL_DAMAGE", band, CUBIC, 1, "method", method), narrow)).toBeLessThan(1e-4);
    }
  });

  test("sorts its rows, and reads a repeated frequency as a step only when they ascend", () => {
    expect(value("SPECTRAL_DAMAGE", spectrum(1).reverse(), "EN 71", 1)).toBe(
      value("SPECTRAL_DAMAGE", spectrum(1), "EN 71", 1),
    );
    const steps = [
      [1, 0],
      [1, 50],
      [3, 50],
      [3, 0],
    ];
    expect(value("SPECTRAL_DAMAGE", steps, CUBIC, 1, "output", "rms")).toBeCloseTo(10, 12);
    expect(errorText("SPECTRAL_DAMAGE", [...steps, [2, 50]], CUBIC, 1)).toMatch(/rows 1 and 2/);
  });

  test("gives no damage without power, and refuses a single row", () => {
    expect(value("SPECTRAL_DAMAGE", [["frequency", "psd"]], CUBIC, 1)).toBe(0);
    expect(value("SPECTRAL_DAMAGE", spectrum(0), CUBIC, 1)).toBe(0);
    expect(errorText("SPECTRAL_DAMAGE", [[1, 5]], CUBIC, 1)).toMatch(/at least 2/);
  });
});
