import fc from "fast-check";
import { describe, expect, test } from "vitest";
import reference from "../../reference/fixtures/decks.json";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { byDirection, DECK, HEADER, MODES, RESPONSE, ROWS, SECTORS, TWO_MODES } from "./decks";

const [VORTEX, BUFFETING] = ["VORTEX_DAMAGE", "BUFFETING_DAMAGE"];
const EXAMPLE = [RESPONSE, SECTORS, DECK];
const LIFE = 100 * 365 * 86_400;
const QUARTIC = [
  ["natural_frequency", 2],
  ["stress_per_amplitude", 500],
  ["sn_stress", 100],
  ["sn_slope", 4],
];

/** The quadrature's stated bound. */
const expectClose = (actual, expected) => expect(relativeError(actual, expected)).toBeLessThan(1e-6);
const sum = (values) => values.reduce((a, b) => a + b, 0);

test.each([
  ["vortex", VORTEX, EXAMPLE],
  ["vortex, two modes", VORTEX, TWO_MODES],
  ["buffeting", BUFFETING, EXAMPLE],
  ["buffeting, two modes", BUFFETING, TWO_MODES],
  ["buffeting, two modes, not extended", BUFFETING, [...TWO_MODES, "extend", false]],
])("%s agrees with SciPy", (key, name, args) => expectClose(value(name, ...args), reference[key]));

describe("closed forms", () => {
  test("a steady amplitude between two speeds, for any Weibull", () => {
    const check = (c, k, from, width) => {
      const [start, end] = [from / 4, (from + width) / 4];
      const args = [
        [
          [start, 0.1],
          [end, 0.1],
        ],
        [["N", 0.3, c, k]],
        QUARTIC,
      ];
      const cycles = 2 * LIFE * 0.3 * (Math.exp(-((start / c) ** k)) - Math.exp(-((end / c) ** k)));
      fc.pre(cycles > 1e-200 && (end / c) ** k > 1e-6);
      expectClose(value(VORTEX, ...args, "output", "cycles"), cycles);
      expectClose(value(VORTEX, ...args), cycles / 2e6);
      expectClose(
        value(VORTEX, ...args, "stress_measure", "amplitude", "output", "fatigue life"),
        (100 * 16 * 2e6) / cycles,
      );
    };
    const [scale, shape] = [fc.integer({ min: 1, max: 20 }), fc.constantFrom(0.2, 0.7, 1, 1.7, 4, 30, 100)];
    fc.assert(fc.property(scale, shape, fc.nat(120), fc.integer({ min: 1, max: 4000 }), check), {
      seed: 1,
      numRuns: 150,
    });
  });

  test.each([
    [2, 24],
    [1, 40_320],
    [0.5, 20_922_789_888_000],
  ])("an rms in V², for k = %d", (k, gamma) => {
    // E[range⁴] = 64σ⁴·Γ(3), and E[V⁸] = c⁸·Γ(1 + 8/k). The table ends where next to no wind has yet blown.
    const response = [
      ["speed", "rms"],
      [0, 0],
      [0.01, 1e-9],
    ];
    const damage = (2 * LIFE * 0.3 * 128 * ((500 * 1e-5) / 100) ** 4 * 6 ** 8 * gamma) / 2e6;
    expectClose(value(BUFFETING, response, [["N", 0.3, 6, k]], QUARTIC), damage);
    expectClose(value(BUFFETING, response, [["N", 0.3, 6, k]], QUARTIC, "stress_measure", "amplitude"), damage / 16);
  });

  test("heights and speed_factor scale c", () => {
    const scaled = (factor) =>
      value(
        VORTEX,
        RESPONSE,
        SECTORS.slice(1).map(([d, share, c, k]) => [d, share, c * factor, k]),
        DECK,
      );
    expectClose(value(VORTEX, ...EXAMPLE, "wind_height", 10, "deck_height", 40), scaled(4 ** (1 / 7)));
    const inBlock = [...DECK, ["wind_height", 10], ["deck_height", 40], ["profile_exponent", 0.5]];
    expectClose(value(VORTEX, RESPONSE, SECTORS, inBlock, "speed_factor", 0.6), scaled(1.2));
    expect(errorText(VORTEX, ...EXAMPLE, "wind_height", 10)).toMatch(/deck_height is missing/);
  });
});

describe.each([VORTEX, BUFFETING])("%s", (name) => {
  test.each(["by direction", "by speed", "by direction and speed"])("%s adds up", (output) => {
    const table = formula(name, ...TWO_MODES, "output", output, "bin_width", 2.5);
    for (const tally of ["damage", "cycles"])
      expectClose(sum(column(table, tally)), value(name, ...TWO_MODES, "output", tally));
  });

  test("by mode shows each mode alone", () => {
    const table = formula(name, ...TWO_MODES, "output", "by mode");
    expect(column(table, "mode")).toEqual([1, "Torsion"]);
    expectClose(column(table, "damage")[0], value(name, ...EXAMPLE));
  });

  test("each sector takes its own rows, or else those without a direction", () => {
    const alone = (direction, scale) =>
      value(name, ...EXAMPLE, "directions", direction, "stress_per_amplitude", 180 * scale);
    const expected = alone("NE", 3) + alone("SW", 2);
    expectClose(value(name, byDirection([45, 3], ["south-west", 2]), SECTORS, DECK), expected);
    expectClose(value(name, byDirection([null, 3], ["SW", 2]), SECTORS, DECK), expected);
  });

  test("a sector without rows is refused, unless it is left out or has no wind", () => {
    const response = byDirection(["SW", 1]);
    const expected = value(name, ...EXAMPLE, "directions", "SW");
    expect(errorText(name, response, SECTORS, DECK)).toMatch(/no rows for the direction "NE"/);
    expect(value(name, response, SECTORS, DECK, "directions", "SW")).toBe(expected);
    expect(value(name, response, [["NE", 0, 5, 2], SECTORS[2]], DECK)).toBe(expected);
  });

  test("rows may come in any order, and twice, but may not disagree", () => {
    expect(value(name, [HEADER, ROWS[0], ...ROWS.slice(1).reverse(), ROWS[2]], SECTORS, DECK)).toBe(
      value(name, ...EXAMPLE),
    );
    expect(errorText(name, [...RESPONSE, [17, 0.1, 0.001]], SECTORS, DECK)).toMatch(/17 m\/s, in rows 4 and 8/);
    expect(errorText(name, [HEADER, ROWS[2]], SECTORS, DECK)).toMatch(/at least 2/);
  });

  test("empty tables do no damage, and zero damage has no fatigue life", () => {
    for (const args of [
      [[HEADER], SECTORS, DECK],
      [RESPONSE, [SECTORS[0]], DECK],
    ]) {
      expect(value(name, ...args)).toBe(0);
      expect(errorText(name, ...args, "output", "fatigue life")).toMatch(/^#N\/A .*no finite fatigue life/);
      expect(formula(name, ...args, "output", "by speed").slice(1)).toEqual([[0.5, 0, 0]]);
      expect(warnings(name, ...args)).toMatch(/no rows|No wind/);
    }
  });
});

test("north's first row of zeros is data", () => {
  const north = [
    ["speed", "rms", "direction"],
    [0, 0, 0],
    [40, 0.03, 0],
  ];
  expectClose(value(BUFFETING, north, [["N", 0.3, 6, 2]], QUARTIC, "output", "cycles"), 2 * LIFE * 0.3);
});

test("by speed has the lock-in's damage in its bins", () => {
  const rows = formula(VORTEX, ...EXAMPLE, "output", "by speed").slice(1);
  // The range, 360 MPa/m × amplitude, is above the cut-off of 32.4 MPa from 15.8 to 21.5 m/s.
  expect(rows.filter(([, damage]) => damage > 0).map(([speed]) => speed)).toEqual([
    15.5, 16.5, 17.5, 18.5, 19.5, 20.5, 21.5,
  ]);
  expect(rows).toHaveLength(23);
});

test.each([
  [[TWO_MODES[0], SECTORS, DECK], /response has 2 modes. Give the option modes/],
  [[...EXAMPLE, "modes", MODES], /needs a column named mode/],
  [[...TWO_MODES, "modes", MODES.slice(0, 2)], /mode "torsion" is not in modes/],
  [[...TWO_MODES, "modes", [...MODES, [3, 2, 100]]], /mode "3", but response has no rows/],
  [[...TWO_MODES, "modes", [...MODES, MODES[1]]], /mode "1" twice/],
  [[[...TWO_MODES[0], [50, 0, 0, null]], ...TWO_MODES.slice(1)], /row 13: mode is blank/],
])("modes that do not match are refused: %#", (args, message) => expect(errorText(VORTEX, ...args)).toMatch(message));

test('"all" states its assumptions, and warns of a table that stops short', () => {
  expect(formula(VORTEX, ...EXAMPLE, "output", "all").join()).toMatch(/at deck height.*typhoons/);
  expect(warnings(VORTEX, ...EXAMPLE) + warnings(BUFFETING, ...EXAMPLE)).toBe("");
  const short = [RESPONSE.slice(0, 4), SECTORS, DECK];
  // 8760 h × (0.15·exp(−(17/5.5)^1.9) + 0.2·exp(−(17/6.5)^1.8)) = 6.5 h.
  expect(warnings(VORTEX, ...short)).toMatch(/ends inside lock-in, at 17 m\/s.*\n.*6.5 hours a year/);
  expect(warnings(BUFFETING, ...short, "extend", false)).toMatch(/6.5 hours a year. Above it rms is taken as 0/);
  expect(warnings(VORTEX, ROWS.slice(2), SECTORS, DECK)).toMatch(/starts inside lock-in/);
  expect(warnings(VORTEX, byDirection([null, 1], ["SSW", 2]), SECTORS, DECK)).toMatch(
    /"SSW", which the table sectors does not have/,
  );
});
