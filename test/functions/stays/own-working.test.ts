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
    ["Load factor", 1.25],
    ["Lane", 2],
    ["Cable resistance in kN", 5000],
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
    ["the force from a lane load", forces("Lane", 350)],
    ["a small lane load with its unit", forces("Lane (kN)", 2)],
    [
      "a lane load in MN",
      [
        ["DC", "Lane"],
        [6, 1],
      ],
    ],
    ["an impact given as a factor", forces("Dynamic load factor", 1.33)],
    ["a load in kN", forces("Other in kN", 300)],
    ["a jacking force in place of PS", forces("Jacking force", 600)],
    [
      "a jacking force where PS is blank",
      [
        ["DC", "PS", "Jacking force"],
        [2000, 600, 2100],
        [2000, null, 2100],
      ],
    ],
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

  test("PS wins over a jacking force", () => {
    const table = [
      ["DC", "PS", "LL", "Jacking force"],
      [1000, 600, 400, 1450],
    ];
    // 1.25 × 1600 + 1.75 × 400 = 2700.
    expect(value("CABLE_ULTIMATE_DCR", table, 5000)).toBeCloseTo(0.54, 12);
    expect(warnings("CABLE_ULTIMATE_DCR", table, 5000)).toContain('"Jacking force" is not read');
  });

  test("a resistance in kN is not set against bare forces, which may be in N", () => {
    const table = forces("Resistance in kN", 5000);
    expect(value("CABLE_ULTIMATE_DCR", table, 5000)).toBeCloseTo(0.935, 12);
    expect(errorText("CABLE_ULTIMATE_DCR", table, ["Resistance in kN", 5000])).toMatch(/unit/);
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

  // C1 and C2 meet the deck at 0 and 18 m.
  const call = (table) => ["STAY_FORCES", SMALL_BRIDGE, "stays", table] as const;

  test.each([
    ["Chainage", 1000, 1018],
    ["Chainage", "1+018", "1+000"],
    ["Chainage", "Pier 1", "Segment 4"],
    ["Start chainage", 1000, 1018],
    ["Ground level", 41.2, 39.8],
    ["Offset", 0.35, 0.4],
    ["Anchored to", "Edge girder", "Segment 4"],
    ["Damping", 2, 0.5],
    ["Diameter", "Ø160", "Ø180"],
    ["Damping measured", 2, 3],
  ])("%s of %s cannot change the block's forces, and gives a warning", (header, ...cells) => {
    const table = stays(header, ...cells);
    const forces = formula(...call(table));
    expect(column(forces, "deck x").slice(0, 2)).toEqual([0, 18]);
    expect(forces).toEqual(formula(...call(table.map((row) => row.slice(0, 2)))));
    expect(value(...call(table), "output", "warnings")).toContain(`"${header}" is not read`);
    expect(warnings(...call(table))).toContain(`"${header}" is not read`);
  });

  test.each([
    ["deck x", 1000, 1018, /deck_x is 1000 m/],
    ["deck x", "Pier 1", 18, /row 2.*deck_x is "Pier 1"/],
    ["Chainage", 0, 20, /deck_x is 20 m/],
    ["Anchored to", "Rock anchor block", "Edge girder", /no stays in the ground/],
    ["anchored in", "Block A", "deck", /must be "deck" or "ground"/],
    ["Design load", 2400, 2100, /"Design load".*under pretension/],
    ["Bar diameter (mm)", 80, 75, /would not be counted/],
    ["Offset force", 2400, 2100, /"Offset force".*under pretension/],
  ])("%s of %s is refused, since it may be meant to change a stay", (header, first, second, message) => {
    expect(errorText(...call(stays(header, first, second)))).toMatch(message);
  });

  test.each([
    ["left", true, /sets C2, in the left plane, and C2B/],
    ["right", false, /sets C2, in the left plane, but not C2B/],
    ["both", false, /sets C2, in the left plane, but not C2B/],
    ["left", false, /^$/],
    ["both", true, /^$/],
  ])("a plane of %s with mirror_stays %s warns only if the row does something else", (plane, mirror, warning) => {
    const table = [
      ["stay", "plane", "area (mm2)"],
      ["C2", plane, 6000],
    ];
    expect(value(...call(table), "mirror_stays", mirror, "output", "warnings")).toMatch(warning);
  });

  test("a pretension wins over a design load", () => {
    const table = [
      ["stay", "pretension (kN)", "Design load (kN)"],
      ["C2", 2000, 3100],
    ];
    expect(column(formula(...call(table)), "pretension")[1]).toBeCloseTo(2e6, 0);
    expect(warnings(...call(table))).toContain('"Design load (kN)"');
  });

  test("the schedule, which passes the damping on, refuses what is no damping ratio", () => {
    const schedule = (table) => [...call(table), "output", "schedule"] as const;
    expect(errorText(...schedule(stays("Damping", 2)))).toMatch(/row 2.*damping_ratio is 2/);
    expect(errorText(...schedule(stays("Damping measured", 2)))).toMatch(/under damping_ratio/);
    expect(column(formula(...schedule(stays("Damping (%)", 2))), "damping ratio")[0]).toBeCloseTo(0.02, 12);
  });

  test.each([
    ["Offset", 5, /"Offset".*under deck_y/],
    ["y", "wide", /deck_y is "wide"/],
    ["Anchored to", "Block A", /must be "deck" or "ground"/],
  ])("with supports, %s would place the stay, and is refused", (header, cell, message) => {
    const supports = [
      ["type", "x"],
      ["abutment", 0],
      ["tower", 50],
      ["abutment", 100],
    ];
    const table = [
      ["stay", "deck x", "height", header],
      ["A", 20, 25, cell],
      ["B", 80, 25, cell],
    ];
    expect(errorText(...call(table), "supports", supports)).toMatch(message);
  });
});
