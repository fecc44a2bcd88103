import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../../src/core/numerics/random";
import { normalCdf } from "../../../src/core/numerics/special";
import reference from "../../reference/fixtures/decks.json";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { byDirection, DECK, HEADER, RESPONSE, ROWS, SECTORS, TWO_MODES } from "./decks";

const EXAMPLE = [RESPONSE, SECTORS, DECK];
const PERIODS = 5_256_000;
/** The static stress in MPa over the speed squared. */
const STATIC = (1.5 * 0.5 * 1.225 * 2.5 * 1.54) / 1000;

const pf = (...args) => value("PF_WIND", ...args);
/** The accuracy that docs/methods/decks.md states for these checks. */
const expectClose = (actual, expected) => expect(relativeError(actual, expected)).toBeLessThan(1e-4);
const above = (speed) =>
  SECTORS.slice(1).reduce((sum, [, share, c, k]) => sum + share * Math.exp(-((speed / c) ** k)), 0);
const inLife = (probability) => -Math.expm1(PERIODS * Math.log1p(-probability));
const spread = (cov) => Math.sqrt(Math.log1p(cov ** 2));
const weakerThan = (stress, cov = 0.1) => normalCdf(Math.log(stress / 240) / spread(cov) + spread(cov) / 2);

test.each([
  ["pf", EXAMPLE],
  ["pf, two modes", TWO_MODES],
  ["pf, one cycle", [...EXAMPLE, "cycles_per_period", 1]],
  ["pf, weak", [...EXAMPLE, "strength", 170]],
  ["pf, strong", [...EXAMPLE, "strength", 500, "strength_cov", 0.05]],
  ["pf, fixed strength", [...EXAMPLE, "strength_cov", 0]],
  ["pf, fixed strength near lock-in", [...EXAMPLE, "strength", 163, "strength_cov", 0]],
  ["pf, fixed static", [...EXAMPLE, "static_cov", 0]],
  ["pf, wide static", [...EXAMPLE, "static_cov", 0.8]],
  ["pf, binned", [...EXAMPLE, "method", "binned"]],
  ["pf, binned finely", [...EXAMPLE, "method", "binned", "bin_width", 0.1]],
])("%s agrees with SciPy", (key, args) => expectClose(pf(...args), reference[key]));

test("lifetime agrees with a direct simulation of lifetimes", () => {
  const [periods, lives] = [100, 40_000];
  const random = new Random(1);
  const lognormal = (mean, cov) => mean * Math.exp(spread(cov) * (random.normal() - spread(cov) / 2));
  const tabled = (speed, at) => {
    const next = ROWS.findIndex((row) => row[0] > speed);
    if (next < 0) return ROWS.at(-1)[at] * (speed / 45) ** 2;
    const [a, b] = [ROWS[next - 1], ROWS[next]];
    return a[at] + ((b[at] - a[at]) * (speed - a[0])) / (b[0] - a[0]);
  };
  const periodStress = () => {
    const pick = random.uniform();
    if (pick > 0.35) return 120;
    const [, , c, k] = SECTORS[pick < 0.15 ? 1 : 2];
    const speed = 1.6 * c * (-Math.log(random.uniform())) ** (1 / k);
    const peak = Math.sqrt(-2 * Math.log(1 - random.uniform() ** (1 / 480)));
    return 120 + lognormal(4 * STATIC * speed ** 2, 0.15) + 180 * (tabled(speed, 1) + tabled(speed, 2) * peak);
  };
  let failures = 0;
  for (let life = 0; life < lives; life++) {
    const strength = lognormal(170, 0.1);
    let survived = 0;
    while (survived < periods && periodStress() <= strength) survived++;
    if (survived < periods) failures++;
  }
  const computed = pf(...EXAMPLE, "life", periods / 52_560, "strength", 170, "speed_factor", 1.6, "stress_per_load", 6);
  const standardError = Math.sqrt((computed * (1 - computed)) / lives);
  expect(standardError / computed).toBeLessThan(0.01);
  expect(Math.abs(failures / lives - computed)).toBeLessThan(3 * standardError);
});

describe("closed forms, where the integrands are true steps", () => {
  const NO_RMS = [HEADER, ...ROWS.map(([speed, amplitude]) => [speed, amplitude, 0])];

  test.each([0, 1e-9])("static wind alone, with coefficients of variation of %d", (cov) => {
    const computed = pf([HEADER], SECTORS, DECK, "strength", 140, "strength_cov", cov, "static_cov", cov);
    expectClose(computed, inLife(above(Math.sqrt(20 / STATIC))));
  });

  test("a strength that lock-in passes over only 1e-6 m/s", () => {
    const gap = 1.5e-6;
    const computed = pf(NO_RMS, SECTORS, DECK, "stress_per_load", 0, "strength_cov", 0, "strength", 152.4 - gap);
    expectClose(computed, inLife(above(20 - gap / 1.8) - above(20 + gap / 10.8)));
  });

  test("a level lock-in, against a scattered strength", () => {
    const computed = pf(
      [
        [38, 0.3, 0],
        [39, 0.3, 0],
      ],
      SECTORS,
      DECK,
      "stress_per_load",
      0,
    );
    expectClose(computed, weakerThan(120) + (weakerThan(174) - weakerThan(120)) * inLife(above(38) - above(39)));
  });

  test("the paper's sum, with a certain stress in each bin", () => {
    let expected = 0;
    for (let speed = 0.5; speed < 200; speed++) {
      for (const [, share, c, k] of SECTORS.slice(1)) {
        const density = share * (k / c) * (speed / c) ** (k - 1) * Math.exp(-((speed / c) ** k));
        expected += inLife(density) * weakerThan(120 + STATIC * speed ** 2, 0.02);
      }
    }
    expectClose(pf([HEADER], SECTORS, DECK, "method", "binned", "static_cov", 0, "strength_cov", 0.02), expected);
  });

  test("certain safety and certain failure have no beta", () => {
    const safe = [NO_RMS, SECTORS, DECK, "stress_per_load", 0, "strength_cov", 0];
    expect([pf(...safe), pf(...safe, "strength", 100)]).toEqual([0, 1]);
    expect(errorText("PF_WIND", ...safe, "output", "beta")).toMatch(/^#N\/A pf is 0/);
    expect(errorText("PF_WIND", ...safe, "strength", 100, "output", "beta")).toMatch(/too near 1/);
  });
});

test("pf falls with the strength and rises with the life", () => {
  const covs = fc.constantFrom(0, 0.01, 0.15, 0.6);
  const check = (strength, strengthCov, staticCov) => {
    const at = (...pairs) => pf(...EXAMPLE, "strength_cov", strengthCov, "static_cov", staticCov, ...pairs);
    const base = at("strength", strength);
    expect(at("strength", 1.02 * strength)).toBeLessThan(base);
    expect(at("strength", strength, "life", 300)).toBeGreaterThan(base);
  };
  fc.assert(fc.property(fc.integer({ min: 165, max: 400 }), covs, covs, check), { seed: 1, numRuns: 8 });
});

test("beta is −Φ⁻¹(pf)", () => expectClose(normalCdf(-pf(...EXAMPLE, "output", "beta")), reference.pf));

test("sectors with responses of their own share one strength", () => {
  expectClose(pf(byDirection(["NE", 1], ["SW", 1]), SECTORS, DECK), reference.pf);
  const args = [byDirection(["NE", 1.01], ["SW", 1]), SECTORS, DECK];
  const rows = column(formula("PF_WIND", ...args, "output", "by direction"), "pf");
  expectClose(rows[1], pf(...EXAMPLE, "directions", "SW"));
  expect(pf(...args)).toBeGreaterThan(Math.max(...rows));
  expect(pf(...args)).toBeLessThan(rows[0] + rows[1]);
});

test("the directions of binned add up, and a sum above 1 is refused", () => {
  const rows = column(formula("PF_WIND", ...EXAMPLE, "method", "binned", "output", "by direction"), "pf");
  expectClose(rows[0] + rows[1], reference["pf, binned"]);
  expect(errorText("PF_WIND", ...EXAMPLE, "method", "binned", "strength", 150)).toMatch(/^#N\/A .*cannot be above 1/);
});

test("by cause gives each cause alone with the dead load", () => {
  const causes = Object.fromEntries(formula("PF_WIND", ...EXAMPLE, "output", "by cause"));
  const keeping = (at) => [HEADER, ...ROWS.map((row) => row.map((cell, i) => (i === 0 || i === at ? cell : 0)))];
  expectClose(causes["dead load"], weakerThan(120));
  expectClose(causes["static wind"], pf([HEADER], SECTORS, DECK));
  expectClose(causes.vortex, pf(keeping(1), SECTORS, DECK, "stress_per_load", 0));
  expectClose(causes.buffeting, pf(keeping(2), SECTORS, DECK, "stress_per_load", 0));
  expectClose(causes.all, reference.pf);
});

test("it needs both displacements, and warns of a short table and of binned", () => {
  expect(
    errorText(
      "PF_WIND",
      RESPONSE.map((row) => row.slice(0, 2)),
      SECTORS,
      DECK,
    ),
  ).toMatch(/no column named rms/);
  expect(warnings("PF_WIND", RESPONSE.slice(0, 5), SECTORS, DECK, "method", "binned")).toMatch(
    /comparison only.*inside lock-in.*hours a year/s,
  );
});

test("one fixed stress follows the paper's sensitivity to the strength", () => {
  const paper = [
    [2400, 0.1, 0.5231e-3],
    [2760, 0.1, 0.1173e-5],
    [2400, 0.15, 0.2818e-1],
    [2400, 0.05, 0.1005e-9],
  ];
  const fixed = [[HEADER], SECTORS, DECK, "dead_stress", "1745 kgf/cm2", "stress_per_load", 0];
  const ratios = paper.map(
    ([mean, cov, published]) => pf(...fixed, "strength", `${mean} kgf/cm2`, "strength_cov", cov) / published,
  );
  // The paper's results span eight orders of magnitude.
  for (const ratio of ratios) expect(Math.abs(Math.log(ratio))).toBeLessThan(Math.log(2.5));
});
