import { describe, expect, test } from "vitest";
import { column, formula, relativeError, value } from "../../support/formula";
import { BRIDGES, buffeting, flutter } from "./bridges";

describe.each(Object.entries(BRIDGES))("%s, against SciPy", (_, bridge) => {
  const { speed, frequency, kind } = bridge.critical;

  test("the critical point", () => {
    expect(relativeError(value(...flutter(bridge)), speed)).toBeLessThan(1e-6);
    expect(value(...flutter(bridge, "output", "frequency"))).toBeCloseTo(frequency, 6);
    expect(value(...flutter(bridge, "output", "kind"))).toBe(kind);
  });

  test("frequency and damping by speed", () => {
    const table = formula(...flutter(bridge, "output", "by speed", "max_speed", 0.99 * speed, "steps", 5));
    const dampings = column(table, "damping");
    const rows = column(table, "frequency").map((f, i) => [f, dampings[i]]);
    // Which of two coupled modes of one frequency takes which root is arbitrary.
    const inOrder = (all) => (bridge.modes[1][1] === bridge.modes[2][1] ? [...all].sort((a, b) => a[1] - b[1]) : all);
    expect(inOrder(rows)).toEqual(inOrder(bridge.bySpeed).map((row) => row.map((x) => expect.closeTo(x, 5))));
  });

  test.each(bridge.responses)("the response at $speed m/s", ({ speed, position, outputs }) => {
    for (const [output, expected] of Object.entries(outputs)) {
      const found = value(...buffeting(bridge, speed, "position", position, "output", output));
      // The method aims at 0.1%.
      expect(Math.abs(found - expected), output).toBeLessThanOrEqual(1e-4 * Math.abs(expected));
    }
  });
});

test("the deck whose damping recovers is unstable over only 3% of speed", () => {
  const { speed, later } = BRIDGES["recovering damping"].critical;
  expect(later[0] / speed).toBeLessThan(1.03);
});
