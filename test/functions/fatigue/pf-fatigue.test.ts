import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tablesOf } from "../../../scripts/pictures/page-tables";
import reference from "../../reference/fixtures/fatigue.json";
import { errorText, formula, relativeError, value, warnings } from "../../support/formula";

// The reference is a Gauss–Hermite rule of 200 points each way, which is exact to rounding here.
test.each(reference.ages)("a damage of $damage agrees with SciPy", ({ damage, pf, ...options }) => {
  expect(relativeError(value("PF_FATIGUE", damage, 100, ...Object.entries(options).flat()), pf)).toBeLessThan(1e-9);
});

test("with only the curve's scatter, beta at a damage of 1 is the curve's margin", () => {
  const args = [1, 50, "life", 50, "miner_cov", 0, "stress_cov", 0, "sn_margin", 1.645];
  expect(value("PF_FATIGUE", ...args, "output", "beta")).toBeCloseTo(1.645, 12);
});

test("only the damage done by that age counts, and pf rises with it", () => {
  const positive = fc.double({ min: 0.01, max: 10, noNaN: true });
  fc.assert(
    fc.property(positive, positive, (damage, share) => {
      const pf = value("PF_FATIGUE", damage, 120 * share, "life", 120);
      expect(relativeError(pf, value("PF_FATIGUE", damage * share, 100))).toBeLessThan(1e-10);
      expect(value("PF_FATIGUE", damage, 130 * share, "life", 120)).toBeGreaterThan(pf);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("no damage, or no age, gives a pf of 0 and no beta", () => {
  expect([value("PF_FATIGUE", 0, 50), value("PF_FATIGUE", 0.4, 0)]).toEqual([0, 0]);
  expect(errorText("PF_FATIGUE", 0, 50, "output", "beta")).toMatch(/^#N\/A damage is 0/);
  expect(errorText("PF_FATIGUE", 0.4, 0, "output", "beta")).toMatch(/^#N\/A years is 0/);
});

test("a bad age fails alone, and some scatter is required", () => {
  const [[good], [bad]] = formula("PF_FATIGUE", 1, [100, -1]);
  expect(good).toBeCloseTo(0.1104, 4);
  expect(bad.message).toMatch(/years is -1/);
  expect(errorText("PF_FATIGUE", 1, 1, "sn_cov", 0, "miner_cov", 0, "stress_cov", 0)).toMatch(/^#VALUE! .* all 0/);
  expect(errorText("PF_FATIGUE", 1, 1, "sn_cov", 2.01)).toMatch(/sn_cov is 2.01/);
});

describe("near a cut-off", () => {
  const [winds, amplitudes, girder] = tablesOf("docs/tutorial.md");
  const vortex = (curve, ...pairs) => ["VORTEX_DAMAGE", amplitudes, winds, girder, "sn_curve", curve, ...pairs];
  const [, ...shown] = tablesOf("docs/methods/fatigue-by-age.md").find(([[first]]) => first === "Curve");

  test.each(reference.nearCutoff)("the advice for $curve is safe, and within 30% of SciPy", ({ curve, pf }) => {
    const plain = value("PF_FATIGUE", value(...vortex(curve)), 100);
    const advised = value("PF_FATIGUE", value(...vortex(curve, "sn_cutoff", 0)), 100, "sn_slope", 5);
    expect(advised / pf).toBeGreaterThan(1);
    expect(advised / pf).toBeLessThan(1.3);
    const [, ...figures] = shown.find(([name]) => name === curve);
    expect(figures.map(Number)).toEqual([plain, advised, pf].map((figure) => Number(figure.toPrecision(2))));
  });

  test("a fatigue life over 10,000 years is a warning, whatever the age", () => {
    expect(warnings("PF_FATIGUE", 0, 100)).toMatch(/^damage is 0\. .* cut-off, pf is far too low/);
    expect(warnings("PF_FATIGUE", 0.0099, 100)).toMatch(/cut-off/);
    expect(warnings("PF_FATIGUE", 0.0101, 1)).toBe("");
    expect(warnings("PF_FATIGUE", 0.004, 100, "life", 1)).toBe("");
  });

  test("each damage function says when its damage depends on the cut-off", () => {
    const says = (...call) => /PF_FATIGUE an sn_slope of 5/.test(formula(...call, "output", "all").join());
    // The cut-off of EN 71 is 28.7 MPa.
    const miner = (range) => ["MINER_DAMAGE", [[range, 1e6]], "EN 71"];
    const spectral = (rms) => ["SPECTRAL_DAMAGE", [1, 2].map((frequency) => [frequency, rms ** 2]), "EN 71", 3600];
    const response = (rms) => [["speed", "rms"], ...[0, 60].map((speed) => [speed, rms / 180])];
    const buffeting = (rms) => ["BUFFETING_DAMAGE", response(rms), winds, girder];
    for (const call of [miner(28), spectral(4), buffeting(4), vortex("EN 71")]) expect(says(...call)).toBe(true);
    for (const call of [miner(29), spectral(20), buffeting(20), vortex("EN 56")]) expect(says(...call)).toBe(false);
    expect(says(...vortex("EN 71", "sn_cutoff", 0))).toBe(false);
  });
});
