import { describe, expect, test } from "vitest";
import { errorText, value, warnings } from "../../support/formula";

const FORM = ["method", "form"];
const HEADER = ["name", "distribution", "mean", "sd"];
// Normal variables: β = (100 − 70)/√(8² + 6²) = 3.
const beside = (header, r, s) => [
  [...HEADER, ...header],
  ["R", "normal", 100, 8, ...r],
  ["S", "normal", 70, 6, ...s],
];
const beta = (table) => value("RELIABILITY", "R - S", table, ...FORM, "output", "beta");

describe("a user's own working among the variables", () => {
  test.each([
    [["Max observed"], [121], [85], /"Max observed" is not read.*observation/],
    [["Lower 5%"], [90], [55], /"Lower 5%" is not read.*fractile/],
    [["Upper bound (95%)"], [113], [80], /"Upper bound \(95%\)" is not read.*fractile/],
    // The mean ∓ 1.645 sd, rounded.
    [["Lower", "Upper"], [86.8, 113.2], [60.1, 79.9], /"Lower" is not read.*mean and sd.*\n.*"Upper"/],
    [["Xk", "Bias"], [90.9, 1.1], [66.7, 1.05], /"Bias" is not read, because the mean is already "Xk" times it/],
    [["Nominal"], ["S355"], ["LM1"], /"Nominal" is not read/],
  ])("%j is left out with a warning", (header, r, s, warning) => {
    const table = beside(header, r, s);
    const across = table[0].map((_, at) => table.map((row) => row[at]));
    expect(beta(table)).toBeCloseTo(3, 6);
    expect(beta(across)).toBeCloseTo(3, 6);
    expect(warnings("RELIABILITY", "R - S", table, ...FORM)).toMatch(warning);
  });

  test("may be the fractiles of skewed variables", () => {
    // Their 5% and 95% fractiles, in closed form.
    const table = [
      [...HEADER, "Lower", "Upper"],
      ["R", "lognormal", 100, 20, 70.8, 135.8],
      ["S", "gumbel", 50, 10, 36.9, 68.7],
    ];
    expect(beta(table)).toBe(beta(table.map((row) => row.slice(0, 4))));
  });

  test.each([
    ["at no usual fractile", ["Lower", "Upper"], [90, 130], [50, 75]],
    ["at 2 sd, where variables are often truncated", ["Lower", "Upper"], [84, 116], [58, 82]],
    ["for one variable only", ["Lower"], [86.8], [null]],
    ["headed as a truncation", ["Truncated at 95%"], [113.2], [79.9]],
  ])("is refused where it may be a bound: %s", (_, header, r, s) => {
    expect(errorText("RELIABILITY", "R - S", beside(header, r, s))).toMatch(/may be a bound.*min or max/);
  });

  test("does not stop a bias that the mean lacks", () => {
    expect(beta(beside(["Median", "Bias"], [100, 1.1], [70, 1]))).toBeCloseTo(4, 6);
  });
});

test("an infinite bound is no bound, on its own side only", () => {
  expect(beta(beside(["Lower bound", "Upper bound"], ["-inf", "inf"], ["−∞", "+∞"]))).toBeCloseTo(3, 6);
  expect(errorText("RELIABILITY", "R - S", beside(["min"], ["inf"], [50]))).toMatch(/min is "inf"/);
});

test.each(["Load (kN)", "Load/kN", "Load (kN) per stay"])(
  "a bare resistance beside %s is refused, since it may be in N as STAY_FORCES gives it",
  (header) => {
    const rest = [0.08, [header, 600, 300], ["cov", 0.05, 0.2]];
    expect(errorText("CABLE_BETA", 1.5e6, ...rest)).toMatch(/unit/);
    expect(value("CABLE_BETA", "1500000 N", ...rest)).toBeCloseTo(600 / Math.hypot(120, 30, 60), 9);
  },
);

describe("a second column of scatter", () => {
  const table = (headers, r, s, ...more) => [
    ["name", "distribution", "mean", ...headers],
    ["R", "normal", 100, ...r],
    ["S", "normal", 70, ...s],
    ...more,
  ];

  test.each([
    ["sd", "COV observed", [8, 0.07], [6, 0.1]],
    ["sd", "V", [8, 0.08], [6, 0.09]],
    ["Std dev", "V", [8, 0.1], [6, 0.1]],
    ["cov", "σ", [0.08, 8], [6 / 70, 6.05]],
    ["cov", "Sample sd", [0.08, 9], [6 / 70, 5]],
  ])("%s wins over %s, with a warning", (plain, other, r, s) => {
    const variables = table([plain, other], r, s);
    expect(beta(variables)).toBeCloseTo(3, 6);
    expect(warnings("RELIABILITY", "R - S", variables, ...FORM)).toContain(`"${other}" is not read`);
  });

  test("is left out beside variables that need no sd", () => {
    const variables = table(["sd", "V"], [8, 0.1], [6, 0.1], ["E", "exponential", 2, null, 1]);
    expect(beta(variables)).toBeCloseTo(3, 6);
  });

  test("is read where it fills a gap", () => {
    expect(beta(table(["sd", "V"], [null, 0.08], [6, null]))).toBeCloseTo(3, 6);
  });

  test.each([
    [["sd", "cov"], [8, 0.08], [6, 0.09], /Keep one/],
    [["sd", "V"], [null, 0.08], [6, 0.09], /Keep one/],
    [["sd", "COV observed"], [null, 0.08], [6, 0.09], /"COV observed", which would not be counted/],
    [["sd", "COV of bias"], [8, 0.1], [6, 0.1], /"COV of bias", which would not be counted/],
  ])("%j is refused where either may be meant: %j, %j", (headers, r, s, message) => {
    expect(errorText("RELIABILITY", "R - S", table(headers, r, s))).toMatch(message);
  });
});
