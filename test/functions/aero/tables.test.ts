import { expect, test } from "vitest";
import { interpolate } from "../../../src/core/numerics/polyline";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { BRIDGES, buffeting, flutter, sineModes } from "./bridges";

const BRIDGE = BRIDGES["lateral modes that twist"];
const [{ speed, position, outputs }] = BRIDGE.responses;
const table = (output, ...pairs) =>
  formula(...buffeting(BRIDGE, speed, "position", position, "output", output, ...pairs));

test("response ends in SciPy's figures, and feeds the deck's functions without a warning about its columns", () => {
  const response = table("response", "steps", 4);
  expect(response[0]).toEqual(["speed (m/s)", "amplitude (m)", "rms (m)", "rms_stress (MPa)", "crossing_rate (Hz)"]);
  expect(column(response, "speed")).toEqual([1, 2, 3, 4].map((j) => expect.closeTo((j * speed) / 4, 10)));
  const expected = [speed, 0, outputs["rms vertical"], outputs["rms stress"], outputs["crossing rate"]];
  expect(response[4]).toEqual(expected.map((x) => expect.closeTo(x, 4)));
  const deck = [
    ["sn_stress", 71],
    ["sn_slope", 3],
  ];
  expect(warnings("BUFFETING_DAMAGE", response, [["N", 0.3, 3, 2]], deck)).toBe("");
});

test("without stresses, response has three columns", () => {
  const modes = BRIDGE.modes.map((row) => row.slice(0, -1));
  expect(formula(...buffeting({ ...BRIDGE, modes }, 20, "output", "response", "steps", 2))[0]).toHaveLength(3);
});

test("along deck passes through SciPy's figures", () => {
  const rows = table("along deck", "steps", 100);
  expect(column(rows, "position")[37]).toBeCloseTo(position, 9);
  for (const name of rows[0].slice(1).map((header) => header.replace(/ \(.*/, ""))) {
    expect(relativeError(column(rows, name)[37], outputs[name]), name).toBeLessThan(1e-4);
  }
});

test("the spectra integrate to SciPy's variances", () => {
  const rows = table("spectrum");
  const frequencies = column(rows, "frequency");
  for (const name of ["lateral", "vertical", "torsion", "stress"]) {
    const S = column(rows, name === "stress" ? "stress psd" : name);
    const area = S.slice(1).reduce(
      (sum, next, i) => sum + ((next + S[i]) * (frequencies[i + 1] - frequencies[i])) / 2,
      0,
    );
    expect(relativeError(area, outputs[`rms ${name}`] ** 2), name).toBeLessThan(0.01);
  }
});

test("two bands of frequency add up to the whole variance", () => {
  const variance = (...pairs) => table("rms vertical", ...pairs)[0][0] ** 2;
  const sum = variance("max_frequency", 0.128) + variance("min_frequency", 0.128);
  expect(relativeError(sum, outputs["rms vertical"] ** 2)).toBeLessThan(1e-4);
});

test("the outputs derivatives and shapes can be given back as inputs", () => {
  const [derivatives, shapes] = ["derivatives", "shapes"].map((output) =>
    formula(...flutter(BRIDGE, "output", output)),
  );
  expect(relativeError(value(...flutter({ ...BRIDGE, derivatives, shapes })), BRIDGE.critical.speed)).toBeLessThan(
    1e-6,
  );
});

test("a stable deck has a table up to max_speed, and no speed", () => {
  const rows = formula(...flutter(BRIDGE, "max_speed", 50, "steps", 2, "output", "by speed")).slice(1);
  expect(rows.map((row) => row.slice(0, 2))).toEqual([25, 50].flatMap((U) => [1, 2, 3, 4].map((mode) => [U, mode])));
  expect(errorText(...flutter(BRIDGE, "max_speed", 50))).toMatch(
    /#N\/A.*max_speed, 50 m\/s, with the table of derivatives/,
  );
});

test("no wind gives no response, and the critical speed gives none that is steady", () => {
  for (const output of Object.keys(outputs)) expect(value(...buffeting(BRIDGE, 0, "output", output))).toBe(0);
  expect(errorText(...buffeting(BRIDGE, value(...flutter(BRIDGE))))).toMatch(/#N\/A.*critical speed of 69\.674/);
  // Stable again at 40 m/s, but the wind has passed through the unstable range.
  expect(errorText(...buffeting(BRIDGES["recovering damping"], 40))).toMatch(/critical speed of 34\.8/);
});

test("an antisymmetric mode has no response to gusts that are the same all along the deck", () => {
  const { section } = BRIDGES.divergence;
  const shapes = [["mode", "position", "vertical"], ...[0, 0.7, 0, -0.7, 0].map((z, i) => [1, 0.1 * i, z])];
  const modes = sineModes([0.3, 0.01, "vertical", 2]);
  expect(value("DECK_BUFFETING", modes, section, 20, "decay_w", 0, "position", 200)).toBe(0);
  expect(value("DECK_BUFFETING", modes, section, 20, "decay_w", 0, "position", 0.1, "shapes", shapes)).toBe(0);
});

test("just below flutter, the variance grows as 1/(critical speed − speed)", () => {
  const rms = (gap) => value(...buffeting(BRIDGE, BRIDGE.critical.speed * (1 - gap), "output", "rms torsion"));
  expect(rms(1e-6) / rms(1e-4)).toBeCloseTo(10, 1);
});

test("by speed follows a root that jumps, where a derivative is steep", () => {
  // One mode with H4 alone: f²·(1 + μ·H4) = f₀²·(1 − ζ²), where μ = ρB²/(2·mass) = 0.1 and H4 is that of V = U/(fB).
  const [V, H4] = [
    [4, 4.1, 4.6, 4.7],
    [0, 6, 6, -6],
  ];
  const derivatives = [["reduced_speed", "H1", "H4"], ...V.map((reduced, i) => [reduced, 0, H4[i]])];
  const section = Object.entries({ width: 10, mass: 612.5 });
  const pairs = ["derivatives", derivatives, "max_speed", 80, "output", "by speed"];
  const rows = formula("FLUTTER_SPEED", sineModes([1, 0.01, "vertical", 1]), section, ...pairs).slice(1);
  expect(rows).toHaveLength(40);
  for (const [U, , f] of rows) {
    const atRoot = interpolate({ x: V, y: H4 }, Math.max(V[0], U / (10 * f)));
    expect(f * f * (1 + 0.1 * atRoot), `${U} m/s`).toBeCloseTo(1 - 0.01 ** 2, 6);
  }
});

test("by speed does not depend on steps, even where rough derivatives make a root jump", () => {
  const modes = sineModes(
    ...[0.174, 0.428, 0.261, 0.339].map((frequency, i) => [frequency, 0.005, i % 2 ? "torsion" : "vertical", 1]),
  );
  const section = Object.entries({ width: 30, mass: 12_600, mass_moment: 1.03e6, convention: "lift up" });
  const derivatives = [
    ["reduced_speed", "H1", "H2", "H3", "H4", "A1", "A2", "A3", "A4"],
    [2, -2.78, -0.271, -0.324, 1.06, -0.834, 0.0162, -0.00832, 0.19],
    [3, -3.72, -0.491, 1.23, 1.41, -0.382, -0.213, 0.698, 0.271],
    [4, -7.18, -0.287, 0.781, 0.487, -1.36, -0.508, -0.215, -0.342],
    [5, -4.22, 0.00234, 4.75, 1.07, -2.73, -0.664, 0.781, -0.171],
    [6, -1.99, 1.19, 8.57, 1.19, -0.556, -0.643, 1.87, -0.198],
    [7, -6.02, -0.5, 9.08, 1.09, -2.35, -0.956, -0.656, -0.62],
    [8, -10.3, -0.0348, -7.15, 1.75, 1.72, -0.0904, 5.74, 0.308],
    [9, -10.1, -0.802, 10.7, 1.85, 1.76, 0.286, -2.2, -0.519],
    [10, -11.5, -0.922, 9.42, 1.61, -4.5, -1.36, -1.16, 0.147],
    [11, -1.11, 1.04, -19.6, 0.0227, -2.49, -0.316, 2.53, 0.103],
  ];
  const [coarse, ...finer] = [10, 40, 70].map((steps) =>
    formula("FLUTTER_SPEED", modes, section, "derivatives", derivatives, "steps", steps, "output", "by speed")
      .slice(1)
      .filter((_, row) => (Math.floor(row / 4) + 1) % (steps / 10) === 0)
      .map((row) => row.slice(1)),
  );
  expect(coarse).toHaveLength(40);
  for (const rows of finer) expect(rows).toEqual(coarse);
});

test("by speed shows an overdamped mode as stopped, from the speed at which its damping ratio reaches 1", () => {
  const bridge = BRIDGES["overdamped vertical mode"];
  // The quasi-steady damping ratio of the first mode is ζ + ρU·(B·C_L′ + D·C_D)/(4·mass·ω).
  const ratio = (U) => 0.005 + (1.225 * U * (26 * 4.6 + 3.2 * 0.8)) / (4 * 7000 * 2 * Math.PI * 0.05);
  const rows = formula(...flutter(bridge, "output", "by speed")).filter(([, mode]) => mode === 1);
  expect(rows.at(-1).slice(2)).toEqual([0, 1]);
  for (const [U, , , damping] of rows) expect(damping, `${U} m/s`).toBeCloseTo(Math.min(1, ratio(U)), 6);
});
