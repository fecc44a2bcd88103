import fc from "fast-check";
import { describe, expect, test } from "vitest";
import reference from "../../reference/fixtures/cables.json";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { records, SMALL_BRIDGE } from "../../support/stay-bridges";

const STAY = { length: 100, tension: 3e6, mass: 48, diameter: 0.16 };
const tableOf = (row) => [Object.keys(row), Object.values(row)];
const vibration = (row, ...options) => records(formula("CABLE_VIBRATION", tableOf({ ...STAY, ...row }), ...options))[0];
const peaks = (frequencies) => [["mode", "frequency"], ...frequencies.map((frequency, i) => [i + 1, frequency])];

describe("CABLE_VIBRATION", () => {
  test.each(reference.beams)(
    "a $ends beam of $length m agrees with beam elements",
    ({ frequencies, ends, ...beam }) => {
      for (const [i, frequency] of frequencies.entries())
        expect(relativeError(vibration(beam, "ends", ends, "mode", i + 1)["out of plane"], frequency)).toBeLessThan(
          1e-5,
        );
    },
  );

  test.each(reference.chains)(
    "a sagging stay at $inclination degrees agrees with a chain",
    ({ frequencies, ...stay }) => {
      // The formula is for a shallow parabola under one tension, and the chain is neither.
      for (const [i, frequency] of frequencies.entries())
        expect(relativeError(vibration(stay, "mode", i + 1)["in plane"], frequency)).toBeLessThan(2e-3);
      expect(frequencies[0] / vibration(stay)["out of plane"]).toBeGreaterThan(1.004);
    },
  );

  test("at Irvine's λ² = 4π², mode 1 in plane reaches mode 2", () => {
    const r = (48 * 9.80665 * 100) / 3e5;
    const stay = { tension: 3e5, axial_stiffness: (4 * Math.PI ** 2 * 3e5 * (1 + (r * r) / 8)) / (r * r) };
    expect(relativeError(vibration(stay)["in plane"], vibration(stay, "mode", 2)["in plane"])).toBeLessThan(1e-12);
  });

  test("a vertical hanger has no sag", () => {
    expect(vibration({ inclination: 90, axial_stiffness: 1e9 })["in plane"]).toBeCloseTo(1.25, 12);
  });

  test("gives the Scruton number and the damper by hand", () => {
    const row = vibration(
      { damping_ratio: 0.002, damper_distance: 2 },
      "mode",
      2,
      "scruton_limit",
      5,
      "air_density",
      1.25,
    );
    expect(row["pti scruton"]).toBeCloseTo(3, 12);
    expect(row["required damping"]).toBeCloseTo(1 / 300, 12);
    expect(row["damper coefficient"]).toBeCloseTo((100 * 12_000) / (4 * Math.PI), 6);
    expect(row["damper damping"]).toBe(0.01);
  });

  test("warns of stays without EA or with too little damping, and of no others", () => {
    const stays = [
      ["stay", "length", "tension", "mass", "diameter", "EA", "damper_distance"],
      ["S1", 100, 3e6, 48, 0.16, 1e9, 2],
      ["S2", 100, 3e6, 48, 0.16, null, 2],
      ["S3", 100, 3e6, 48, 0.16, 1e9, 0],
    ];
    expect(warnings("CABLE_VIBRATION", stays)).toMatch(/^Without axial_stiffness.* for S2\.\n.*fall short.* for S3\.$/);
    expect(value("CABLE_VIBRATION", stays, "output", "stays short of damping")).toBe(1);
    expect(value("CABLE_VIBRATION", stays, "output", "lowest frequency")).toBeCloseTo(1.25, 12);
  });

  test("numbers the rows of a table without a header, and takes one without rows", () => {
    expect(column(formula("CABLE_VIBRATION", [Object.values(STAY), Object.values(STAY)]), "stay")).toEqual([1, 2]);
    expect(formula("CABLE_VIBRATION", [Object.keys(STAY)])).toHaveLength(1);
  });

  test.each(["forces", "schedule"])('takes the table "%s" of STAY_FORCES', (output) => {
    const table = formula("STAY_FORCES", SMALL_BRIDGE, "output", output);
    const { length, pretension, area } = records(table)[0];
    const mass = (77e3 * area) / 9.80665;
    const inclination = (Math.atan2(30, 54) * 180) / Math.PI;
    const byHand = vibration({ length, tension: pretension, mass, inclination, axial_stiffness: 195e9 * area });
    const [row] = records(formula("CABLE_VIBRATION", table));
    expect(row.stay).toBe("C1");
    expect(relativeError(row["in plane"], byHand["in plane"])).toBeLessThan(1e-12);
    expect(relativeError(row["required damping"], (10 * 1.225 * 4 * area) / (Math.PI * 0.2 * mass))).toBeLessThan(
      1e-12,
    );
    expect(warnings("CABLE_VIBRATION", table)).toMatch(/^The diameter is a guess[^\n]*\n[^\n]*fall short[^\n]*$/);
  });

  test.each([
    [{ tension: 3000 }, /row 2: tension is 3000 N.*"tension \(kN\)"/],
    [{ damper_distance: 10.1 }, /damper_distance is 10.1 m.*10 m/],
    [{ diameter: null }, /diameter is missing/],
    [{ diameter: 160 }, /diameter is 160/],
    [{ mass: 0 }, /mass is missing or 0/],
    [{ inclination: 91 }, /inclination is 91/],
    [{ damping_ratio: 1 }, /damping_ratio is 1/],
    [{ distance: 3 }, /distance is 3 m.*damper_distance/],
  ])("refuses %j", (row, message) => {
    expect(errorText("CABLE_VIBRATION", tableOf({ ...STAY, ...row }))).toMatch(message);
  });
});

describe("CABLE_TENSION", () => {
  test.each(reference.beams)("finds the tension and EI of a $ends beam of $length m from beam elements", (beam) => {
    const found = (...options) =>
      value("CABLE_TENSION", peaks(beam.frequencies), beam.length, beam.mass, "ends", beam.ends, ...options);
    expect(relativeError(found(), beam.tension)).toBeLessThan(1e-4);
    expect(relativeError(found("output", "bending stiffness"), beam.bendingStiffness)).toBeLessThan(1e-3);
    expect(relativeError(found("bending_stiffness", beam.bendingStiffness), beam.tension)).toBeLessThan(1e-4);
  });

  test("a string is fitted by least squares, with no bending stiffness", () => {
    // With ratios r = n/f, the best frequency of mode 1 is Σr/Σr².
    const best = (1 / 1.2 + 2 / 2.6) / (1 / 1.2 ** 2 + 4 / 2.6 ** 2);
    expect(relativeError(value("CABLE_TENSION", peaks([1.2, 2.6]), 100, 48), 48 * (200 * best) ** 2)).toBeLessThan(
      1e-12,
    );
    expect(warnings("CABLE_TENSION", peaks([1.2, 2.6]), 100, 48)).toMatch(/misfit is 0.04/);
    for (const ends of ["pinned", "clamped"])
      expect(
        value("CABLE_TENSION", peaks([1.25, 2.5, 3.74]), 100, 48, "ends", ends, "output", "bending stiffness"),
      ).toBe(0);
  });

  test("undoes CABLE_VIBRATION, for any modes in any order", () => {
    const cases = fc.record({
      length: fc.integer({ min: 5, max: 400 }),
      logTautness: fc.integer({ min: 10, max: 60 }),
      ends: fc.constantFrom("pinned", "clamped"),
      modes: fc.uniqueArray(fc.integer({ min: 1, max: 15 }), { minLength: 3, maxLength: 6 }),
    });
    const roundTrip = ({ length, logTautness, ends, modes }) => {
      const stay = { length, bending_stiffness: (3e6 * length ** 2) / 10 ** (logTautness / 10) };
      const measured = modes.map((mode) => [mode, vibration(stay, "mode", mode, "ends", ends)["out of plane"]]);
      expect(relativeError(value("CABLE_TENSION", measured, length, 48, "ends", ends), 3e6)).toBeLessThan(1e-6);
    };
    fc.assert(fc.property(cases, roundTrip), { seed: 4, numRuns: 40 });
  });

  test.each([
    [
      [
        [
          [2, 2.5],
          [2, 2.6],
        ],
      ],
      /#VALUE! frequencies has two rows for mode 2/,
    ],
    [[peaks([2.4, 1.2])], /#VALUE! frequencies must rise/],
    [[peaks([])], /#VALUE! frequencies has no rows/],
    [[peaks([1, 4.1, 9.4])], /#N\/A No tension fits/],
    [[0.1, "bending_stiffness", 1e9], /#N\/A No tension fits/],
  ])("refuses %j", ([frequencies, ...options], message) => {
    expect(errorText("CABLE_TENSION", frequencies, 100, 48, ...options)).toMatch(message);
  });
});
