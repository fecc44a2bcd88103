import { describe, expect, test } from "vitest";
import { argumentsOf, PROBLEMS } from "../../../bench/reliability-problems";
import { toCells } from "../../../src/cells/cell";
import { normalCdf } from "../../../src/core/numerics/special";
import { prepare } from "../../../src/functions/evaluate";
import reference from "../../reference/fixtures/reliability.json";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";

const HEADER = ["name", "distribution", "mean", "sd"];
const XY = [HEADER, ["x", "normal", 0, 1], ["y", "normal", 0, 1]];
const problem = (name) => PROBLEMS.find((known) => known.name === name);
const all = (...args) => Object.fromEntries(formula("RELIABILITY", ...args, "output", "all"));
const formBeta = (...args) => value("RELIABILITY", ...args, "method", "form", "output", "beta");

describe("FORM and SORM", () => {
  // Distances by geometry, held to 1e-5: ten times the tolerance at a corner.
  test.each([
    ["no slope at the origin", "3 - x*y", Math.sqrt(6)],
    ["a saddle on the first path", "8 - x^2 - y", Math.sqrt(7.75)],
    ["a nearer branch hidden by a flatter one", "MIN(1000*(3 - x), 0.001*(5 - y))", 3],
    ["a corner", "MAX(3 - x, 4 - y)", 5],
    ["a curved corner", "MAX(x^2 + 3 - y, 1 - x)", Math.sqrt(17)],
    ["a jump", "IF(x + y > 4, -1, 1)", Math.sqrt(8)],
    ["sharp curvature", "3 - (x + y)/SQRT(2) + 50*(x - y)^2", 3],
    ["an island", "(x - 3)^2 + (y - 4)^2 - 1", 4],
    ["a failed origin", "x + y - 2", -Math.SQRT2],
    ["a step into the undefined", "SQRT(x + 3) - 0.5", 2.75],
  ])("FORM copes with %s", (_, text, beta) => expect(formBeta(text, XY)).toBeCloseTo(beta, 5));

  test.each(["1 + x^2 + y^2", "(x - 3)^2", "EXP(x)"])("%s, which cannot fail, has no design point", (text) => {
    expect(errorText("RELIABILITY", text, XY, "method", "form")).toMatch(/#N\/A .*did not converge/);
  });

  test("correlated lognormal and Gumbel variables match SciPy", () => {
    const args = [
      "R - S",
      [HEADER, ["R", "lognormal", 100, 20], ["S", "gumbel", 40, 16]],
      "correlation",
      [
        [1, 0.4],
        [0.4, 1],
      ],
    ];
    const { beta, designValue, sorm } = reference.correlated;
    // The reference is a numerical minimum, with its curvature by differences.
    expect(formBeta(...args)).toBeCloseTo(beta, 6);
    expect(column(formula("RELIABILITY", ...args, "output", "design point"), "value")[1]).toBeCloseTo(designValue, 3);
    expect(relativeError(value("RELIABILITY", ...args, "method", "sorm"), sorm)).toBeLessThan(1e-5);
    expect(value("RELIABILITY", ...args, "method", "mvfosm", "output", "beta")).toBeCloseTo(
      60 / Math.sqrt(400 + 256 - 256),
      12,
    );
  });

  test("SORM is Breitung's formula on either side of a parabola", () => {
    const expected = normalCdf(-3) / Math.sqrt(1 + 3 * 0.2);
    expect(relativeError(value("RELIABILITY", "3 - y + 0.1*x^2", XY, "method", "sorm"), expected)).toBeLessThan(1e-6);
    expect(relativeError(1 - value("RELIABILITY", "y - 3 - 0.1*x^2", XY, "method", "sorm"), expected)).toBeLessThan(
      1e-6,
    );
  });

  test("they say where they do not apply", () => {
    expect(errorText("RELIABILITY", "9 - x^2 - y^2", XY, "method", "sorm")).toMatch(/does not apply.*1 \+ βκ/);
    expect(errorText("RELIABILITY", "MAX(3 - x, 4 - y)", XY, "method", "sorm")).toMatch(/does not apply/);
    expect(errorText("RELIABILITY", "3 - x*y", XY, "method", "mvfosm")).toMatch(/no usable slope/);
    expect(errorText("RELIABILITY", "3 - x", XY, "method", "form", "output", "cov")).toMatch(/draws no samples/);
    expect(warnings("RELIABILITY", "3 - x*y", XY, "method", "form")).toMatch(/other design points/);
    expect(warnings("RELIABILITY", "MAX(3 - x, 4 - y)", XY, "method", "form")).toMatch(/corner/);
  });

  test("the method page's example, with its design point", () => {
    const variables = [HEADER, ["R", "normal", 100, 8], ["S", "normal", 35, 3], ["k", "constant", 2, null]];
    const near = (figure) => expect.closeTo(figure, 6);
    expect(formBeta("R - k*S", variables)).toBeCloseTo(3, 6);
    expect(formula("RELIABILITY", "R - k*S", variables, "output", "design point")).toEqual([
      ["name", "value", "unit", "alpha", "importance"],
      ["R", near(80.8), "", near(0.8), near(0.64)],
      ["S", near(40.4), "", near(-0.6), near(0.36)],
      ["k", 2, "", 0, 0],
    ]);
  });
});

describe("simulation", () => {
  // Four reported errors: an honest estimate falls outside them once in 16,000.
  const expectHonest = ({ pf, cov }, exact, target) => {
    expect(cov).toBeLessThanOrEqual(target);
    expect(relativeError(pf, exact)).toBeLessThan(4 * cov);
  };

  const QUICK = [
    "RP25",
    "RP28",
    "RP53",
    "RP54",
    "RP77",
    "RP110",
    "RP111",
    "Weibull against Fréchet",
    "Sign only",
    "Hidden island",
    "Parallel, 5",
  ];
  test.each(QUICK)("auto solves %s", (name) =>
    expectHonest(all(...argumentsOf(problem(name))), problem(name).pf, 0.02),
  );

  test.each(["monte carlo", "importance", "subset"])("%s meets its target on the four branches", (method) => {
    const result = all(...argumentsOf(problem("Four branches")), "method", method, "target_cov", 0.05);
    expect(result.method.toLowerCase()).toContain(method);
    expectHonest(result, problem("Four branches").pf, 0.05);
  });

  test("correlation reaches the samples", () => {
    const result = all("8 - x - y", XY, "correlation", [
      [1, 0.5],
      [0.5, 1],
    ]);
    expectHonest(result, normalCdf(-8 / Math.sqrt(3)), 0.02);
  });

  test("beta holds where pf rounds to 0 or 1", () => {
    // An error of 8% in the tail moves beta by 0.08/beta.
    expect(Math.abs(value("RELIABILITY", "45 - x", XY, "output", "beta") - 45)).toBeLessThan(0.08 / 45);
    expect(Math.abs(value("RELIABILITY", "x - 10", XY, "output", "beta") + 10)).toBeLessThan(0.08 / 10);
  });

  test("a limit state of exactly 0 is safe", () => {
    expect(value("RELIABILITY", "MIN(0, x - 4.5)", XY, "output", "beta")).toBeCloseTo(-4.5, 1);
  });

  test("samples and seed fix the result, however its parts are shared", () => {
    const args = ["2 - x", XY, "method", "monte carlo", "samples", 40_000];
    const call = () => prepare("RELIABILITY", args.map(toCells));
    const partResults = [2, 1, 0].map((part) => call().split().run(part)).reverse();
    expect(call().evaluate({ partResults })).toEqual(formula("RELIABILITY", ...args));
    expect(value("RELIABILITY", ...args, "seed", 2)).not.toBe(value("RELIABILITY", ...args));
    expect(all("4 - x", XY, "method", "importance", "samples", 1234).method).toMatch(/ 1234 samples/);
  });

  test.each(["auto", "monte carlo", "importance", "subset"])(
    "%s reports an undefined point, and no failure",
    (method) => {
      expect(errorText("RELIABILITY", "SQRT(y + 2) + 3 - x", XY, "method", method)).toMatch(/undefined at y = -[2-5]/);
      expect(errorText("RELIABILITY", "1 + x^2", XY, "method", method, "samples", 1000)).toMatch(
        /None of the \d+ samples/,
      );
    },
  );

  test("an undefined region that no sample reaches counts if it could change pf", () => {
    expect(errorText("RELIABILITY", "5.5 - x + 0*LN(y + 5.5)", XY)).toMatch(/undefined at y = -5.5/);
    expectHonest(all("5 - x + 0*LN(y + 9)", XY), normalCdf(-5), 0.02);
  });

  test("an hour's work is refused at once", () => {
    const args = [...argumentsOf(problem("RP63")), "method", "monte carlo", "samples", 1e9];
    expect(errorText("RELIABILITY", ...args)).toMatch(/samples is 1000000000.*limit/);
  });
});

describe("inputs", () => {
  const WIDE = ["name", "distribution", "mean", "sd", "cov", "min", "max"];
  const RS = [HEADER, ["R", "normal", 100, 8], ["S", "normal", 70, 6]];

  test.each([
    ["no header", "r - s", RS.slice(1)],
    [
      "zeros for blanks",
      "R - S",
      [WIDE, ["R", "normal", 100, 0, "8%", 0, 0], ["S", "Normal", 70, 6, 0, 0, 0], Array(7).fill(0)],
    ],
    ["names that differ by case", "E - e", [HEADER, ["E", "normal", 100, 8], ["e", "normal", 70, 6]]],
    ["two spellings of a name", "2*R - r - S", RS],
    ["a unit in the header", "R - S", [["name", "distribution", "mean (kN)", "sd (kN)"], ...RS.slice(1)]],
    [
      "mixed units",
      "f*A - S",
      [
        HEADER,
        ["f", "normal", "100 MPa", "8 MPa"],
        ["A", "constant", "10 cm^2", 0],
        ["S", "normal", "0.07 MN", "6 kN"],
      ],
    ],
  ])("variables may have %s", (_, text, variables) => expect(formBeta(text, variables)).toBeCloseTo(3, 6));

  test("a uniform takes min and max, and an exponential its mean alone", () => {
    const pf = (row) => value("RELIABILITY", "9 - x", [WIDE, row], "method", "form");
    expect(pf(["x", "uniform", 0, 0, 0, 0, 10])).toBeCloseTo(0.1, 7);
    expect(pf(["x", "exponential", 3, null, null, null, null])).toBeCloseTo(Math.exp(-3), 7);
  });

  test.each([
    [["x", "normal", 5, 0], /row 2: x is normal, and needs an sd/],
    [["x", "normal", null, 1], /has no mean/],
    [["x", "normal", 5, -1], /sd of -1/],
    [["x", "normal", 5, 1, 0.5], /cov gives 2.5/],
    [["x", "normal", 0, null, 0.5], /mean other than 0/],
    [["x", "constant", 5, null, null, 6, 9], /outside its min and max/],
    [["x", "normal", 5, "10%"], /goes under cov/],
    [["x", "normal", "5 kN", "1 kN"], /terms do not agree/],
    [["x", "uniform", null, null, null, 4, 2], /min below max/],
    [["x", "uniform", 9, null, null, 2, 4], /mean of 3/],
    [["x", "lognormal", -5, 1], /mean must be above 0/],
    [["x", "exponential", 5, 1], /must equal its mean/],
    [["x", "constant", 5, 1], /no scatter/],
    [["x", "constant", 5], /no random variable/],
    [["x y", "normal", 5, 1], /letters, digits/],
    [["PI", "normal", 5, 1], /π/],
    [["z", "normal", 5, 1], /names "x", which is not among the variables: z/],
  ])("the row %j is refused", (row, message) =>
    expect(errorText("RELIABILITY", "9 - x", [WIDE, row])).toMatch(message),
  );

  test("a column of units is never taken for a conversion", () => {
    const labelled = (...units) => RS.map((row, i) => [...row, ["unit", ...units][i]]);
    expect(errorText("RELIABILITY", "R - S", labelled("MN", "kN"))).toMatch(/R in MN and S in kN/);
    expect(warnings("RELIABILITY", "R - S", labelled("kN", "kN"), "method", "form")).toMatch(/converts nothing/);
  });

  const WITH_CONSTANT = [RS[0], RS[1], ["c", "constant", 1, null], RS[2]];
  test.each([
    [
      "without the constant",
      [
        [1, 0.5],
        [0.5, 1],
      ],
    ],
    [
      "with the constant",
      [
        [1, 0, 0.5],
        [0, 1, 0],
        [0.5, 0, 1],
      ],
    ],
    [
      "as a triangle",
      [
        [1, 0],
        [0.5, 1],
      ],
    ],
    [
      "with labels",
      [
        [null, "S", "R"],
        ["S", 1, 0.5],
        ["R", null, 1],
      ],
    ],
  ])("correlation may be given %s", (_, matrix) => {
    expect(formBeta("R - c*S", WITH_CONSTANT, "correlation", matrix)).toBeCloseTo(30 / Math.sqrt(100 - 48), 6);
  });

  const THREE = [HEADER, ["a", "lognormal", 1, 1], ["b", "lognormal", 1, 1], ["c", "normal", 0, 1]];
  test.each([
    [
      [
        [1, 0.5],
        [0.5, 1],
      ],
      /has 2 rows/,
    ],
    [
      [
        ["a", "b"],
        [1, 0.5],
        [0.4, 1],
      ],
      /across the diagonal/,
    ],
    [
      [
        ["a", "b"],
        [2, 0.5],
        [0.5, 1],
      ],
      /from -1 to 1/,
    ],
    [
      [
        ["a", "b"],
        [0.9, 0.5],
        [0.5, 1],
      ],
      /diagonal must be 1/,
    ],
    // Lognormals of cov 1 reach down to (e^(−ln 2) − 1)/(e^(ln 2) − 1).
    [
      [
        ["a", "b"],
        [1, -0.6],
        [-0.6, 1],
      ],
      /allow between -0.5 and 1/,
    ],
    [
      [
        [1, 0.8, 0.8],
        [0.8, 1, -0.4],
        [0.8, -0.4, 1],
      ],
      /not positive definite/,
    ],
  ])("the correlation %j is refused", (matrix, message) => {
    expect(errorText("RELIABILITY", "9 - a - b - c", THREE, "correlation", matrix)).toMatch(message);
  });
});
