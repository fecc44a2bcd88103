import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { column, formula, relativeError, value } from "../../support/formula";
import { BRIDGES, buffeting, flutter, mapRows, sineModes, without } from "./bridges";

const RUNS = { seed: 1, numRuns: 5 };
const BRIDGE = BRIDGES["lateral modes that twist"];

/** `origin` is where the positions have been moved to. */
function answers(bridge, origin = 0) {
  const response = (output) => value(...buffeting(bridge, 40, "position", origin + 130, "output", output));
  return [value(...flutter(bridge)), ...["rms vertical", "rms torsion", "crossing rate", "mean stress"].map(response)];
}

describe("the answers do not change with", () => {
  const expectSame = (bridge, origin) => {
    const expected = answers(BRIDGE);
    expect(answers(bridge, origin).map((x, i) => x / expected[i])).toEqual(expected.map(() => expect.closeTo(1, 7)));
  };

  test("a mode's scale or sign", () => {
    const factor = fc
      .tuple(fc.constantFrom(-1, 1), fc.integer({ min: -40, max: 40 }))
      .map(([s, p]) => s * 10 ** (p / 10));
    const property = fc.property(fc.array(factor, { minLength: 4, maxLength: 4 }), (factors) => {
      const modes = mapRows(BRIDGE.modes, ({ mode, modal_mass, stress_per_amplitude }) => ({
        modal_mass: modal_mass && modal_mass * factors[mode - 1] ** 2,
        stress_per_amplitude: stress_per_amplitude * factors[mode - 1],
      }));
      const shapes = mapRows(BRIDGE.shapes, (row) =>
        Object.fromEntries(["lateral", "vertical", "torsion"].map((name) => [name, row[name] * factors[row.mode - 1]])),
      );
      expectSame({ ...BRIDGE, modes, shapes });
    });
    fc.assert(property, RUNS);
  });

  test("the order of the modes, or of any rows", () => {
    const shuffled = ([header, ...rows]) =>
      fc.shuffledSubarray(rows, { minLength: rows.length }).map((all) => [header, ...all]);
    const tables = fc.record({
      modes: shuffled(BRIDGE.modes),
      shapes: shuffled(BRIDGE.shapes),
      derivatives: shuffled(BRIDGE.derivatives),
    });
    fc.assert(
      fc.property(tables, (changed) => expectSame({ ...BRIDGE, ...changed })),
      RUNS,
    );
  });

  test("the origin of the positions", () => {
    const property = fc.property(fc.integer({ min: -1e5, max: 1e5 }), (origin) =>
      expectSame(
        { ...BRIDGE, shapes: mapRows(BRIDGE.shapes, ({ position }) => ({ position: position + origin })) },
        origin,
      ),
    );
    fc.assert(property, RUNS);
  });

  test("a table converted to the other convention and normalisation", () => {
    const converted = ([name, x]) => [name, x && 2 * x * (/H[2356]|A[14]|P[56]/.test(name) ? -1 : 1)];
    const derivatives = mapRows(BRIDGE.derivatives, ({ reduced_speed: _, ...row }) =>
      Object.fromEntries(Object.entries(row).map(converted)),
    );
    expectSame({
      ...BRIDGE,
      derivatives,
      section: [...without(BRIDGE.section, "normalisation"), ["convention", "lift up"]],
    });
  });
});

const oscillating = Object.entries(BRIDGES).filter(([, { critical }]) => critical.kind !== "divergence");

test.each(oscillating)("%s: the damping is 0 at the critical speed, and above 0 before", (_, bridge) => {
  const table = formula(...flutter(bridge, "output", "by speed", "steps", 8));
  const count = bridge.modes.length - 1;
  const dampings = column(table, "damping");
  expect(Math.min(...dampings.slice(-count))).toBeCloseTo(0, 6);
  expect(Math.min(...dampings.slice(0, -count))).toBeGreaterThan(0);
  expect(column(table, "speed").at(-1)).toBe(value(...flutter(bridge)));
});

describe("closed forms", () => {
  const [B, D, span, mass, inertia, rho] = [10, 2, 200, 4000, 30_000, 1.225];
  const deck = Object.entries({ width: B, depth: D, span, mass, mass_moment: inertia, drag_coefficient: 1.5 });

  test("one mode without self-excited forces, in white noise", () => {
    // Far below its corner, von Kármán's spectrum is level at 4σ²L/U. The variance is then S·πf/(4ζk²).
    const [U, L, intensity, slope] = [20, 1e-4, 0.1, 4];
    const gusts = Object.entries({
      lift_slope: slope,
      moment_slope: 0,
      intensity_u: 0,
      intensity_w: intensity,
      length_w: L,
      decay_w: 0,
    });
    const none = [
      ["reduced_speed", "H1", "H4"],
      [1, 0, 0],
    ];
    const property = fc.property(fc.integer({ min: 1, max: 2000 }), fc.integer({ min: 1, max: 30 }), (z, tenths) => {
      const [zeta, f] = [z / 1e4, tenths / 10];
      const load = 0.5 * rho * U * B * (slope + (1.5 * D) / B) * ((2 * span) / Math.PI);
      const stiffness = ((2 * Math.PI * f) ** 2 * mass * span) / 2;
      const variance = (load ** 2 * 4 * intensity ** 2 * U * L * Math.PI * f) / (4 * zeta * stiffness ** 2);
      const modes = sineModes([f, zeta, "vertical", 1]);
      const found = value(
        "DECK_BUFFETING",
        modes,
        [...deck, ...gusts],
        U,
        "derivatives",
        none,
        "max_frequency",
        300 * f,
      );
      expect(relativeError(found, Math.sqrt(variance))).toBeLessThan(1e-5);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  const quasiSteady = (modes, lift_slope, moment_slope, ...pairs) =>
    value(
      "FLUTTER_SPEED",
      modes,
      [...deck, ...Object.entries({ lift_slope, moment_slope })],
      "derivatives",
      "quasi-steady",
      ...pairs,
    );

  test.each([0.0001, 0.004, 0.02])("Den Hartog's galloping speed, with a damping ratio of %d", (zeta) => {
    const expected = (-4 * mass * zeta * 2 * Math.PI) / (rho * B * (-2 + (1.5 * D) / B));
    expect(relativeError(quasiSteady(sineModes([1, zeta, "vertical", 1]), -2, 0), expected)).toBeLessThan(1e-8);
  });

  test("the divergence speed, at which the moment's slope cancels the stiffness", () => {
    const expected = 2 * Math.PI * 0.5 * Math.sqrt((2 * inertia) / (rho * B * B * 1.2));
    expect(relativeError(quasiSteady(sineModes([0.5, 0.01, "torsion", 2]), 0, 1.2), expected)).toBeLessThan(1e-12);
  });

  test("Selberg's formula takes the lowest vertical mode of a like shape", () => {
    const modes = sineModes([0.2, 0.01, "vertical", 2], [0.3, 0.01, "vertical", 1], [0.9, 0.01, "torsion", 1]);
    const expected = 3.72 * Math.sqrt(((0.81 - 0.09) * Math.sqrt(mass * inertia)) / (rho * B));
    expect(relativeError(value("FLUTTER_SPEED", modes, deck, "method", "selberg"), expected)).toBeLessThan(1e-12);
  });
});
