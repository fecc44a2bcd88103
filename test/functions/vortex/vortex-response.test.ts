import fc from "fast-check";
import { describe, expect, test } from "vitest";
import reference from "../../reference/fixtures/vortex.json";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";

const NAME = "VORTEX_RESPONSE";
const [CHIMNEY, HANGER] = reference.map(({ member }) => Object.entries(member));
const without = (block, ...names) => block.filter(([name]) => !names.includes(name));
/** The iteration stops at 1e-10. */
const expectClose = (actual, expected) => expect(relativeError(actual, expected)).toBeLessThan(1e-9);

test.each(reference)("a $member.support $member.section of $member.depth m agrees with SciPy", (figures) => {
  const block = Object.entries(figures.member);
  expectClose(value(NAME, block), figures.first);
  expectClose(value(NAME, block, "output", "critical speed"), figures.speed);
  expectClose(value(NAME, block, "output", "scruton"), figures.scruton);
  if (figures.second) expectClose(value(NAME, block, "approach", 2), figures.second);
});

test("a 600 m tower gives the 14.126 m of TU Munich's course in structural wind engineering", () => {
  const tower = Object.entries({
    ...{ depth: 60, length: 600, natural_frequency: 0.0766667, mass: 540_000, damping_ratio: 0.015 },
    ...{ section: "square", support: "cantilever", air_density: 1.2, design_speed: 49.249, mode_factor: 0.121 },
  });
  // The course rounds its intermediate values to three digits.
  expect(relativeError(value(NAME, tower), 14.126)).toBeLessThan(1e-3);
});

test("given coefficients stand in for a section, and design_speed lowers them too", () => {
  const deck = [...without(HANGER, "section"), ["strouhal", 0.1], ["lateral_coefficient", 0.5], ["mode_factor", 0.1]];
  const share = (6 * 0.14) / 18;
  const scruton = (2 * 0.003 * 121) / (1.25 * 0.14 ** 2);
  const amplitude = (0.14 * 0.1 * (share + Math.sin(Math.PI * share) / Math.PI) * 0.5) / (0.1 ** 2 * scruton);
  expectClose(value(NAME, deck), amplitude);
  expectClose(value(NAME, deck, "design_speed", 4.76), 0.6 * amplitude);
  expect(value(NAME, deck, "design_speed", 3.8)).toBe(0);
});

test("more damping never raises the amplitude of approach 1, and both measures of it agree", () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-4, max: 0.1, noNaN: true }), (ratio) => {
      const amplitude = value(NAME, without(CHIMNEY, "log_decrement"), "damping_ratio", ratio);
      expectClose(amplitude, value(NAME, CHIMNEY, "log_decrement", 2 * Math.PI * ratio));
      expect(value(NAME, CHIMNEY, "log_decrement", 7 * ratio)).toBeLessThan(amplitude);
    }),
    { seed: 1, numRuns: 50 },
  );
});

describe("the response table", () => {
  test.each([
    [[], 0.3],
    [["approach", 2], 0.15],
    [["bandwidth", 1], 1],
  ])("with %j spans a band of %d", (pairs, band) => {
    const table = formula(NAME, CHIMNEY, ...pairs, "output", "response");
    const amplitude = value(NAME, CHIMNEY, ...pairs);
    expect(column(table, "amplitude")).toEqual([0, amplitude, amplitude, 0]);
    const shares = [1 - band / 2 - 1e-4, 1 - band / 2, 1 + band / 2, 1 + band / 2 + 1e-4];
    for (const [at, speed] of column(table, "speed").entries()) expectClose(speed, shares[at] * reference[0].speed);
  });

  const both = [...HANGER, ["stress_per_amplitude", 1300], ["sn_curve", "EN 80"], ["life", 50]];
  const response = formula(NAME, both, "output", "response");

  test("gives VORTEX_DAMAGE the cycles of the Eurocode's Eq. E.10 in Rayleigh wind", () => {
    const [scale, speed] = [4, reference[1].speed];
    const cycles = value("VORTEX_DAMAGE", response, [["all", 1, scale, 2]], both, "output", "cycles");
    const eurocode = 2 * 50 * 365 * 86_400 * 3.4 * 0.3 * (speed / scale) ** 2 * Math.exp(-((speed / scale) ** 2));
    // E.10 takes the density at the critical speed for the whole band.
    expect(relativeError(cycles, eurocode)).toBeLessThan(0.03);
  });

  test("and one block serves as member, deck and curve without a warning", () => {
    expect(warnings("VORTEX_DAMAGE", response, [["W", 0.4, 6, 2]], both)).toBe("");
    expect(warnings("SN_CYCLES", 100, both)).toBe("");
    expect(warnings(NAME, [...both, ["bearing", 40], ["gamma_mf", 1.15]])).toMatch(/^Approach 1 can be[^\n]*$/);
  });
});

test.each([
  [[CHIMNEY, "damping_ratio", 0.002], /log_decrement and damping_ratio are both given/],
  [[without(CHIMNEY, "log_decrement")], /Give log_decrement or damping_ratio/],
  [[without(CHIMNEY, "support")], /support is missing/],
  [[without(CHIMNEY, "support"), "approach", 2], /support is missing/],
  [[without(CHIMNEY, "section")], /strouhal is missing/],
  [[without(CHIMNEY, "section"), "strouhal", 0.2], /lateral_coefficient is missing/],
  [[without(CHIMNEY, "section"), "strouhal", 0.2, "approach", 2], /section is missing/],
  [[HANGER, "approach", 2], /cantilever only/],
  [[CHIMNEY, "approach", 3], /approach is 3/],
  [[CHIMNEY, "bandwidth", 1.01], /bandwidth is 1.01/],
])("refuses case %#", (args, message) => expect(errorText(NAME, ...args)).toMatch(message));

test("approach 2 ignores the entries of approach 1, and has no warning of its own", () => {
  const block = [...CHIMNEY, ["lateral_coefficient", 0.1], ["mode_factor", 0.2], ["design_speed", 20]];
  expectClose(value(NAME, block, "approach", 2), reference[0].second);
  expect(warnings(NAME, block, "approach", 2)).toBe("");
});

test("warns of an amplitude above the depth", () => {
  expect(warnings(NAME, CHIMNEY, "mass", 20)).toMatch(/times the depth/);
});
