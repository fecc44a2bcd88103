import { describe, expect, test } from "vitest";
import scipy from "../../reference/fixtures/reliability-truncated.json";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";

const FORM = ["method", "form", "output", "beta"];
const beta = (limitState, table) => value("RELIABILITY", limitState, table, ...FORM);
// Normal variables: β = (100 − 70)/√(8² + 6²) = 3.
const HEADER = ["name", "distribution", "mean", "sd"];
const R = ["R", "normal", 100, 8];
const S = ["S", "normal", 70, 6];

describe("the table of variables", () => {
  test.each([
    [["Variable", "Type", "Mean value", "Std. Dev."]],
    [["Symbol", "Distribution", "μ", "σ"]],
    [["Random variable", "Dist.", "Mean (μ)", "Standard deviation σ"]],
    [["Name", "Distribution", "Mean, kN", "SD"]],
  ])("is read under %j", (header) => expect(beta("R - S", [header, R, S])).toBeCloseTo(3, 6));

  test("takes symbols beside names in words", () => {
    const table = [
      ["Name", "Symbol", ...HEADER.slice(1)],
      ["Yield force", ...R],
      ["Load", ...S],
    ];
    expect(beta("R - S", table)).toBeCloseTo(3, 6);
  });

  test("may be laid across", () =>
    expect(
      beta(
        "R - S",
        HEADER.map((name, at) => [name, R[at], S[at]]),
      ),
    ).toBeCloseTo(3, 6));

  test("skips subheadings and totals, but not a variable called Total", () => {
    expect(
      beta("R - S", [HEADER, ["Resistance", 0, 0, 0], R, ["Loads", 0, 0, 0], S, ["Total", 0, 170, 0]]),
    ).toBeCloseTo(3, 6);
    expect(beta("R - Total", [HEADER, R, ["Total", ...S.slice(1)]])).toBeCloseTo(3, 6);
  });

  test("leaves the numbers as typed under one unit in the header", () => {
    const table = [["name", "distribution", "mean (kN)", "sd (kN)"], R];
    expect(beta("R - 76", table)).toBeCloseTo(3, 6);
    expect(column(formula("RELIABILITY", "R - 76", table, "output", "design point"), "unit")).toEqual(["kN"]);
  });

  test("tells a percentage from a percent-formatted cell", () => {
    const table = (r, s) => [
      ["name", "distribution", "mean", "C.O.V. (%)"],
      ["R", "normal", 100, r],
      ["S", "normal", 60, s],
    ];
    expect(beta("R - S", table(8, 10))).toBeCloseTo(4, 6);
    expect(beta("R - S", table(0.3, 10))).toBeCloseTo(40 / Math.hypot(0.3, 6), 6);
    expect(errorText("RELIABILITY", "R - S", table(0.08, 0.1))).toMatch(/0\.08% or 8%/);
  });
});

describe("a limit state with a name", () => {
  test.each(["g = R - S", "Z=R–S", "M_1 = R - S"])("%s is read", (text) =>
    expect(beta(text, [HEADER, R, S])).toBeCloseTo(3, 6),
  );
  test("may share its name with a variable in it", () =>
    expect(beta("g = R - G", [HEADER, R, ["G", ...S.slice(1)]])).toBeCloseTo(3, 6));
  test.each(["R = S", "R - S = 0", "g = R < S", "2*g = R - S", "g == R - S"])("%s is refused", (text) => {
    expect(errorText("RELIABILITY", text, [HEADER, R, S])).toMatch(/comparison/);
  });
});

describe("bias", () => {
  const expected = (112 - 63) / Math.hypot(0.08 * 112, 0.1 * 63);
  const table = (header, r, s) => [
    ["name", "distribution", "cov", ...header],
    ["R", "normal", 0.08, ...r],
    ["S", "normal", 0.1, ...s],
  ];

  test.each(["mean", "Nominal value"])("multiplies the %s, and the cov follows", (name) => {
    expect(beta("R - S", table([name, "bias"], [100, 1.12], [60, 1.05]))).toBeCloseTo(expected, 6);
  });

  test("is not applied twice where the mean has it already", () => {
    const header = ["nominal", "bias", "mean"];
    expect(beta("R - S", table(header, [100, 1.12, 112], [60, 1.05, 63]))).toBeCloseTo(expected, 6);
    expect(errorText("RELIABILITY", "R - S", table(header, [100, 1.12, 100], [60, 1.05, 63]))).toMatch(/give 112/);
  });

  test("leaves an sd as given, and is 1 where it is blank", () => {
    expect(
      beta("R - S", [
        [...HEADER, "bias"],
        [...R, 1.1],
        [...S, 0],
      ]),
    ).toBeCloseTo(4, 6);
  });
});

describe("truncation", () => {
  const header = [...HEADER, "min", "max"];
  const table = [header, ["R", "normal", 100, 20, 70, null], ["S", "normal", 50, 8, null, null]];

  test.each(scipy.between)(
    "of a $distribution variable agrees with SciPy",
    ({ distribution, sd, below81, above129, mvfosm }) => {
      const one = [header, ["x", distribution, 100, sd, 80, 130]];
      expect(relativeError(value("RELIABILITY", "x - 81", one, "method", "form"), below81)).toBeLessThan(1e-6);
      expect(relativeError(value("RELIABILITY", "129 - x", one, "method", "form"), above129)).toBeLessThan(1e-6);
      expect(value("RELIABILITY", "x - 81", one, "method", "mvfosm", "output", "beta")).toBeCloseTo(mvfosm, 6);
    },
  );

  test("gives FORM's β", () => expect(beta("R - S", table)).toBeCloseTo(scipy.formBeta, 5));

  // Three times the default target_cov; SORM's own error here is smaller than that.
  test.each(["auto", "monte carlo", "importance", "subset", "sorm"])(
    "gives pf by %s, with and without correlation",
    (method) => {
      const correlation = [
        "correlation",
        [
          [1, -0.5],
          [-0.5, 1],
        ],
      ];
      expect(relativeError(value("RELIABILITY", "R - S", table, "method", method), scipy.pf)).toBeLessThan(0.06);
      expect(
        relativeError(value("RELIABILITY", "R - S", table, "method", method, ...correlation), scipy.correlatedPf),
      ).toBeLessThan(0.06);
      expect(value("RELIABILITY", "R - S", table, "method", "mvfosm", "output", "beta", ...correlation)).toBeCloseTo(
        scipy.correlatedMvfosm,
        6,
      );
    },
  );

  test("reads older Excel's blanks", () => {
    const zeros = table.map((row) => row.map((cell) => cell ?? 0));
    expect(beta("R - S", zeros)).toBe(beta("R - S", table));
  });

  test("keeps the far tail of a half-normal variable", () => {
    // P(x > 30) = 2·Φ(−30), and Φ(−30) = 4.906713927e-198.
    const pf = value("RELIABILITY", "30 - x", [header, ["x", "normal", 0, 1, 0, null]], "method", "form");
    expect(relativeError(pf, 2 * 4.906713927e-198)).toBeLessThan(1e-5);
  });

  test("reports bounds that are probably slips", () => {
    const one = (min, max) =>
      ["RELIABILITY", "x - 125", [header, ["x", "normal", 100, 10, min, max]], "method", "form"] as const;
    expect(errorText(...one(120, 110))).toMatch(/min must be below max/);
    expect(errorText(...one(70_000, null))).toMatch(/almost none/);
    expect(warnings(...one(120, null))).toMatch(/cut off 97\.7%/);
  });
});
