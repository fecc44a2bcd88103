import { describe, expect, test } from "vitest";
import { column, errorText, formula, value, warnings } from "../../support/formula";
import { SMALL_BRIDGE } from "../../support/stay-bridges";

describe("a user's own working among forces", () => {
  const forces = (header, force) => [
    ["DC", "DW", "LL", header],
    [2000, 400, 900, force],
  ];

  test.each([
    ["Permanent", 2400],
    ["Dead load", 2400],
    ["Pretension", 2400],
    ["Service force", 3300],
    ["Design force", 4675],
    ["Lift-off force", 2380],
    ["Rd (kN)", 5000],
    ["Temp (°C)", 18],
  ])("%s is left out with a warning", (header, force) => {
    // 1.25 × 2000 + 1.5 × 400 + 1.75 × 900 = 4675.
    expect(value("CABLE_ULTIMATE_DCR", forces(header, force), 5000)).toBeCloseTo(0.935, 12);
    expect(warnings("CABLE_ULTIMATE_DCR", forces(header, force), 5000)).toContain(`"${header}"`);
  });

  test.each([
    ["a force that is no sum of the others", forces("Service force", 3500)],
    ["a sum in one row only", [...forces("Permanent", 2400), [2100, 400, 900, 2400]]],
    ["a load that equals a sum by chance", forces("Wind", 2400)],
    ["a pretension that tensioning adds to", forces("Pretension", 2700)],
    ...["Tension", "Measured force"].map((header) => [
      `${header} in place of DC`,
      [
        [header, "LL"],
        [2400, 900],
      ],
    ]),
  ])("is told from %s", (_, table) => {
    expect(errorText("CABLE_ULTIMATE_DCR", table, 5000)).toMatch(/would not be counted/);
  });
});

describe("a user's own working among stays", () => {
  const stays = (header, ...cells) => [["stay", "area", header], ...cells.map((cell, i) => [`C${i + 1}`, 0.005, cell])];
  const massOfFirst = (table) =>
    column(formula("STAY_FORCES", SMALL_BRIDGE, "stays", table, "output", "schedule"), "mass")[0];

  test.each([
    ["Mass (t)", 2.4],
    ["Mass", 2400],
    ["Weight (kN)", 24],
    ["Weight", 24],
    ["Breaking load (kN)", 9300],
    ["Max force (kN)", 4000],
  ])("%s is left out with a warning", (header, cell) => {
    expect(massOfFirst(stays(header, cell))).toBeCloseTo((0.005 * 77_000) / 9.80665, 9);
    expect(warnings("STAY_FORCES", SMALL_BRIDGE, "stays", stays(header, cell))).toContain(`"${header}"`);
  });

  test("a weight per length is the stay's mass", () => {
    expect(massOfFirst(stays("Weight (kg/m)", 45))).toBeCloseTo(45, 9);
    expect(massOfFirst(stays("Weight", "45 kg/m"))).toBeCloseTo(45, 9);
  });

  test("a column that may move a stay is still refused", () => {
    expect(errorText("STAY_FORCES", SMALL_BRIDGE, "stays", stays("Max height", 28))).toMatch(/under height/);
  });
});
