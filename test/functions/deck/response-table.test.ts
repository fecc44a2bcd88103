import { expect, test } from "vitest";
import reference from "../../reference/fixtures/decks.json";
import { errorText, relativeError, value, warnings } from "../../support/formula";
import { subdivided } from "../fatigue/subdivided";
import { DECK, HEADER, MODES, RESPONSE, ROWS, SECTORS, TWO_MODES } from "./decks";

const STRESS_HEADER = [...HEADER, "rms_stress", "crossing_rate"];
/** STRESSES of test/reference/decks.py. The rms displacements must have no effect. */
const STRESS_ROWS = [
  [5, 0, 0.01, 0.5, 0.2],
  [20, 0, 0.02, 7, 1.5],
  [32, 0, 0.03, 11, 0.9],
  [40, 0, 0.04, 12, 0.02],
];
const STRESSES = [STRESS_HEADER, ...STRESS_ROWS];
const NO_MODE = DECK.filter(([name]) => name !== "natural_frequency" && name !== "stress_per_amplitude");
/** The accuracies that docs/methods/decks.md states. */
const TOLERANCES = { VORTEX_DAMAGE: 1e-6, BUFFETING_DAMAGE: 1e-6, PF_WIND: 1e-4 };
const expectResult = (name, args, expected) =>
  expect(relativeError(value(name, ...args), expected)).toBeLessThan(TOLERANCES[name]);

test.each([
  ["buffeting, stresses", "BUFFETING_DAMAGE", []],
  ["pf, stresses", "PF_WIND", []],
  ["pf, stresses, fixed strength", "PF_WIND", ["strength", 190, "strength_cov", 0]],
])("%s agrees with SciPy, and needs no frequency or stress per amplitude", (key, name, pairs) => {
  expectResult(name, [STRESSES, SECTORS, NO_MODE, ...pairs], reference[key]);
  const withoutRms = STRESSES.map((row) => row.toSpliced(2, 1));
  expectResult(name, [withoutRms, SECTORS, NO_MODE, ...pairs], reference[key]);
});

test("one mode may have stresses and another displacements", () => {
  const second = TWO_MODES[0].filter((row) => row[3] === "torsion").map((row) => row.toSpliced(3, 0, null, null));
  const response = [[...STRESS_HEADER, "mode"], ...STRESS_ROWS.map((row) => [...row, 1]), ...second];
  const expected = reference["buffeting, stresses and a second mode"];
  expectResult("BUFFETING_DAMAGE", [response, SECTORS, NO_MODE, "modes", MODES], expected);
});

test("a vortex amplitude beside the stresses still needs the mode", () => {
  const response = [STRESS_HEADER, ...ROWS.map((row) => [...row, 180 * row[2], 0.8])];
  expectResult("PF_WIND", [response, SECTORS, DECK], reference.pf);
  expectResult("VORTEX_DAMAGE", [response, SECTORS, DECK], reference.vortex);
  expectResult("BUFFETING_DAMAGE", [response, SECTORS, NO_MODE], reference.buffeting);
  expect(errorText("PF_WIND", response, SECTORS, NO_MODE)).toMatch(/natural_frequency is missing/);
});

test.each(Object.keys(TOLERANCES))("%s does not change when rows are added along the table's lines", (name) => {
  expectResult(name, [[HEADER, ...subdivided(ROWS, 20)], SECTORS, DECK], value(name, RESPONSE, SECTORS, DECK));
});

test.each([
  [STRESSES.map((row) => row.slice(0, 4)), /no column named crossing_rate/],
  [STRESSES.map((row) => row.toSpliced(3, 1)), /no column named rms_stress/],
  [STRESSES.map((row) => row.slice(0, 2)), /no column named rms\./],
  [[...STRESSES, [50, 0, 0.05, 13, null]], /row 6: crossing_rate is blank/],
  [[...STRESSES, [50, 0, 0.05, null, 1]], /row 6: rms_stress is blank/],
  [[...STRESSES, [50, 0, 0.05, null, null]], /row 6: rms_stress is blank, but other rows/],
  [[...STRESSES, [50, 0, 0.05, 13, 0]], /row 6: crossing_rate is 0/],
  [[...STRESSES, [40, 0, 0.04, 13, 0.02]], /two values at the speed 40/],
  [[...RESPONSE, [50, 0, null]], /row 8: rms is blank/],
])("refuses case %#", (response, message) => {
  expect(errorText("BUFFETING_DAMAGE", response, SECTORS, DECK)).toMatch(message);
});

test("a short table is a warning only where the damage depends on its extension", () => {
  const args = (last) => [[HEADER, ...ROWS.slice(0, 2), [last, 0, 0.004]], SECTORS, DECK, "sn_cutoff", 0];
  expect(warnings("BUFFETING_DAMAGE", ...args(16))).toMatch(/ends at 16 m\/s/);
  expect(warnings("BUFFETING_DAMAGE", ...args(26))).toBe("");
  expect(warnings("BUFFETING_DAMAGE", ...args(26), "extend", false)).toMatch(/ends at 26 m\/s/);
});

test("a spilled table of stresses serves every deck function, with or without its header", () => {
  for (const name of Object.keys(TOLERANCES)) {
    expect(value(name, STRESS_ROWS, SECTORS, DECK)).toBe(value(name, STRESSES, SECTORS, DECK));
    expect(warnings(name, STRESSES, SECTORS, DECK)).toBe("");
  }
});

test("the usual headers are read, and a column of the engineer's own stresses is only a warning", () => {
  const header = ["Wind speed U (m/s)", "Peak amplitude (m)", "Std. Dev.", "Stress (MPa)"];
  const args = [[header, ...ROWS.map((row) => [...row, 180 * row[1]])], SECTORS, DECK];
  expectResult("PF_WIND", args, reference.pf);
  expect(warnings("PF_WIND", ...args)).toMatch(/"Stress \(MPa\)" holds numbers that are not read/);
});

test.each([
  ["U/fB", "amplitude", /no column named speed/],
  ["U_r", "amplitude", /no column named speed/],
  ["speed", "Amplitude y/D", /no column named amplitude/],
  ["speed", "Amplitude p-p", /from zero to peak/],
])("%s, %s is not a speed with an amplitude", (speed, amplitude, message) => {
  expect(errorText("VORTEX_DAMAGE", [[speed, amplitude, "rms"], ...ROWS], SECTORS, DECK)).toMatch(message);
});
