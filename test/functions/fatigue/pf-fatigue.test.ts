import fc from "fast-check";
import { expect, test } from "vitest";
import reference from "../../reference/fixtures/fatigue.json";
import { errorText, formula, relativeError, value } from "../../support/formula";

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
