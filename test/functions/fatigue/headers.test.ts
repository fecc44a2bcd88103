// The headers that engineers write. Each gives the same result as the declared names, or an error that says why not.
import { describe, expect, test } from "vitest";
import { errorText, formula, value, warnings } from "../../support/formula";

describe("a table of cycles", () => {
  /** Range, count and cycles to failure. The damage is 1000/250,000 + 20,000/2e6. */
  const ROWS = [
    [142, 1000, 250_000],
    [71, 20_000, 2e6],
  ];
  const headed = (header) => [header, ...ROWS.map((row) => row.slice(0, header.length))];

  test.each([
    [["Δσ", "n"]],
    [["Δσ (MPa)", "n", "N"]],
    [["Stress range Δσ [N/mm²]", "No. of cycles"]],
    [["Stress range", "Cycles", "Cycles to failure"]],
    [["range (MPa)", "count", "Mean load (kN)"]],
  ])("is read under %j", (header) => expect(value("MINER_DAMAGE", headed(header), "EN 71")).toBeCloseTo(0.014, 14));

  test.each([
    [["Strain range", "n"], /"Strain range" without a unit/],
    [["Δε (µm/m)", "n"], /Give modulus/],
    [["Range", "Cycles N_f"], /looks like cycles to failure/],
    [["Stress amplitude", "n"], /no column named range/],
  ])("is refused under %j", (header, message) => {
    expect(errorText("MINER_DAMAGE", headed(header), "EN 71")).toMatch(message);
  });

  test("warns of bare strains, and of stresses in Pa", () => {
    expect(warnings("RAINFLOW", ["Strain", 0, 500, 0])).toMatch(/strain without a unit/);
    for (const range of [5e-4, 71e6]) expect(warnings("MINER_DAMAGE", [[range, 1]], "EN 71")).toMatch(/largest range/);
  });

  test.each([
    ["strain (-)", 5e-4],
    ["Strain (µm/m)", 500],
  ])("of %s is a stress with a modulus", (header, peak) => {
    const cycles = formula("RAINFLOW", [header, 0, peak, 0]);
    expect(value("MINER_DAMAGE", cycles, "EN 100", "modulus", "200 GPa", "repeats", 2e6)).toBeCloseTo(1, 12);
  });

  test("from RAINFLOW or MINER_DAMAGE gives no warning", () => {
    const history = ["stress (MPa)", 0, 80, 20, 60, -10];
    const tables = ["ranges", "cycles", "histogram"].map((output) => formula("RAINFLOW", history, "output", output));
    tables.push(formula("MINER_DAMAGE", tables[0], "EN 71", "output", "histogram"));
    for (const table of tables) expect(warnings("MINER_DAMAGE", table, "EN 71")).toBe("");
  });
});

describe("a spectrum", () => {
  /** A triangle of 100 MPa² about 1 Hz. */
  const headed = (header, perHertz, density) => [
    header,
    ...[0.9, 1, 1.1].map((hertz) => [perHertz * hertz, hertz === 1 ? 1000 * density : 0]),
  ];
  const TURN = 2 * Math.PI;
  const damage = (table) => value("SPECTRAL_DAMAGE", table, "EN 71", 1e6);

  test.each([
    [["f (Hz)", "S(f)"], 1, 1],
    [["Frequency (rad/s)", "PSD (MPa²·s/rad)"], TURN, 1 / TURN],
    [["ω (rad/s)", "S(ω) [MPa^2/(rad/s)]"], TURN, 1 / TURN],
    [["Angular frequency (rad/s)", "PSD (MPa²/Hz)"], TURN, 1],
    [["Frequency (Hz)", "PSD (MPa²·s/rad)"], 1, 1 / TURN],
  ])("is read under %j", (...layout) => {
    expect(damage(headed(...layout)) / damage(headed(["frequency", "psd"], 1, 1))).toBeCloseTo(1, 9);
  });

  test.each([
    [["Frequency (rad/s)", "PSD"]],
    [["Frequency (rad/s)", "PSD (MPa²·s)"]],
    [["Frequency", "PSD (MPa²·s/rad)"]],
    [["Angular frequency", "PSD"]],
    [["ω", "PSD"]],
    [["Frequency (Hz)", "S(ω)"]],
  ])("is refused under %j, which has two readings", (header) => {
    expect(errorText("SPECTRAL_DAMAGE", headed(header, 1, 1), "EN 71", 1)).toMatch(/rad\/s/);
  });
});
