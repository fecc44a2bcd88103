// Expected values are the equations of Ali and Saleem (2020) worked by hand, so they hold to rounding.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { SMALL_BRIDGE } from "../../support/stay-bridges";

describe("ERNST_MODULUS", () => {
  test("is the slope of a catenary's force against its chord", () => {
    const [modulus, area, weight, span, tension] = [195e9, 0.004, 308, 200, 1.2e6];
    const unstressed = (force) =>
      (((2 * force) / weight) * Math.sinh((weight * span) / (2 * force))) / (1 + force / (modulus * area));
    const slope = (200 * span) / area / (unstressed(tension - 100) - unstressed(tension + 100));
    // The parabola and small strains are good to a few times the strain, 0.15%.
    expect(relativeError(value("ERNST_MODULUS", 195_000, area, weight, span, tension), slope / 1e6)).toBeLessThan(5e-3);
  });

  test("rises with tension towards Young's modulus", () => {
    const [low, high, taut] = formula("ERNST_MODULUS", "195 GPa", "50 cm^2", "40 kg/m", 200, [5e5, 2e6, 1e10]).flat();
    expect(low).toBeLessThan(high);
    expect(taut).toBeCloseTo(195_000, 3);
  });

  test("refuses a slack stay", () => {
    expect(errorText("ERNST_MODULUS", 195_000, 0.005, 385, 200, -1)).toMatch(/#VALUE! tension is -1/);
  });
});

describe("CABLE_FATIGUE_DCR", () => {
  test.each([
    [0, 100, 1],
    [50, 100, 0.5 / 0.55],
    [-50, 100, 1.5 / 1.45],
    [-100, 100, 1],
    [-200, 100, (1.3 * 3) / 3.6],
    [-100, 0, 1.3],
  ])("corrects the cycle from %d to %d MPa for its mean", (min, max, correction) => {
    expect(value("CABLE_FATIGUE_DCR", min, max, 200, "output", "correction")).toBeCloseTo(correction, 12);
    expect(value("CABLE_FATIGUE_DCR", min, max, 200, "gamma", 1.5)).toBeCloseTo(
      (1.5 * (max - min)) / (200 * correction),
      12,
    );
  });

  test("gives 0 for no range", () => {
    expect(formula("CABLE_FATIGUE_DCR", [400, 0], [400, 0], 270)).toEqual([[0], [0]]);
    expect(errorText("CABLE_FATIGUE_DCR", 0, 0, 270, "output", "correction")).toMatch(/#N\/A .*no stress ratio/);
  });

  test("grows with the greatest stress", () => {
    const stress = fc.integer({ min: 1, max: 900 });
    const grows = (min, a, b) =>
      value("CABLE_FATIGUE_DCR", min, min + a + b, 270) > value("CABLE_FATIGUE_DCR", min, min + a, 270);
    fc.assert(fc.property(stress, stress, stress, grows), { seed: 1 });
  });

  test("refuses stresses in the wrong order, and warns of compression", () => {
    expect(errorText("CABLE_FATIGUE_DCR", 500, 400, 270)).toMatch(/min_stress is 500 MPa.*400 MPa/);
    expect(errorText("CABLE_FATIGUE_DCR", -500, -400, 270)).toMatch(/max_stress is -400/);
    expect(warnings("CABLE_FATIGUE_DCR", -10, 400, 270)).toMatch(/slack/);
  });
});

describe("CABLE_ULTIMATE_DCR", () => {
  const all = [
    ["CLDF", "IM", "LL", "PI", "PS", "DW", "DC"],
    [1e6, 1e5, 1e4, 1e3, 100, 10, 1],
  ];
  const two = [
    ["stay", "DC (kN)", "LL (kN)", "resistance (MN)"],
    ["a", 800, 0, 2],
    ["b", 0, 400, 1],
  ];

  test("factors each load by Eq. 8", () => {
    expect(value("CABLE_ULTIMATE_DCR", all, 1, "bridge_type", "extradosed", "output", "demand")).toBeCloseTo(
      1.1e6 + 1.75e5 + 1.75e4 + 1e3 + 100 + 15 + 1.25,
      6,
    );
  });

  test("takes the user's factors", () => {
    const factors = ["dc", "dw", "ps", "pi", "ll", "im", "cldf"].map((load, i) => [`${load}_factor`, i + 1]);
    expect(value("CABLE_ULTIMATE_DCR", all, 4, factors, "importance", 2)).toBe(7_654_321 / 2);
  });

  test("has no PI in Eq. 7", () => {
    expect(errorText("CABLE_ULTIMATE_DCR", all, 1)).toMatch(/#VALUE! PI.*extradosed/);
  });

  test.each([
    ["a column", ["2 MN", "1000 kN"]],
    ["a column under a header", ["N_rd (kN)", 2000, 1000]],
    ["a table", two],
  ])("pairs each stay with its resistance in %s", (_, resistance) => {
    expect(formula("CABLE_ULTIMATE_DCR", two, resistance)).toEqual([[0.5], [0.7]]);
  });

  test("refuses what it cannot pair or compare", () => {
    expect(errorText("CABLE_ULTIMATE_DCR", two, 2000)).toMatch(/unit for all of them or for none/);
    expect(errorText("CABLE_ULTIMATE_DCR", two, all)).toMatch(/no column named resistance/);
    expect(errorText("CABLE_ULTIMATE_DCR", ["DC", "NA"], 1)).toMatch(/without a force/);
    expect(errorText("CABLE_ULTIMATE_DCR", ["DC", -4], 1)).toMatch(/#N\/A .*-5.*slack/);
  });
});

describe("a table of forces as people lay it out", () => {
  const dcr = (...given) => formula("CABLE_ULTIMATE_DCR", ...given).flat();

  test("takes the usual names of the loads", () => {
    // (1.25 × 2000 + 1.5 × 400 + 1.75 × 900) / 5000
    for (const header of [
      ["DC", "DW", "Live"],
      ["Dead load", "SDL", "Live load"],
    ])
      expect(dcr([header, [2000, 400, 900]], 5000)).toEqual([0.935]);
  });

  test.each(["Wind", "Temperature", "Other (kN)", "LL+IM", "Pretension"])("refuses to leave out %s", (header) => {
    expect(
      errorText(
        "CABLE_ULTIMATE_DCR",
        [
          ["DC", "LL", header],
          [2000, 900, 300],
        ],
        5000,
      ),
    ).toMatch(/would not be counted/);
  });

  test("keeps a column of resistances level across subheadings and blank rows", () => {
    const table = [
      ["stay", "DC"],
      ["S1", 800],
      ["Main span", null],
      [null, null],
      ["S2", 800],
      ["S3", 800],
    ];
    expect(dcr(table, ["Resistance", 1000, null, null, 2000, 4000])).toEqual([1, 0.5, 0.25]);
    expect(dcr(table, [1000, 2000, 4000])).toEqual([1, 0.5, 0.25]);
    expect(errorText("CABLE_ULTIMATE_DCR", table, [1000, null, 2000, 4000])).toMatch(/Select the same rows/);
  });

  test("takes the tables of STAY_FORCES and STAY_CHECK without a warning", () => {
    for (const table of [
      formula("STAY_FORCES", SMALL_BRIDGE),
      formula("STAY_CHECK", SMALL_BRIDGE, 2, "output", "details"),
    ]) {
      expect(new Set(dcr(table, table, "output", "warnings"))).toEqual(new Set([""]));
      expect(warnings("STAY_FORCES", SMALL_BRIDGE, "stays", table, "safety_factor", 2)).toBe("");
    }
  });
});
