import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { records, SMALL_BRIDGE } from "../../support/stay-bridges";

const forces = (...options) => formula("STAY_FORCES", SMALL_BRIDGE, ...options);
const check = (...options) => formula("STAY_CHECK", SMALL_BRIDGE, 2.5, ...options);
const max = (...options) => check(...options, "output", "max")[0][0];
const stays = (header, ...rows) => ["stays", [["stay", ...header], ...rows]];

function expectClose(actual, expected, tolerance) {
  expect(actual.length).toBe(expected.length);
  for (const [i, figure] of expected.entries()) expect(relativeError(actual[i], figure)).toBeLessThan(tolerance);
}

describe("STAY_FORCES", () => {
  const table = forces();

  test("names and places the stays along one plane, then the other", () => {
    const rows = records(table);
    expect(rows.map((row) => row["deck x"]).slice(0, 12)).toEqual([
      0, 18, 36, 72, 90, 108, 120, 138, 156, 192, 210, 228,
    ]);
    expect(rows.map((row) => row.height).slice(0, 6)).toEqual([30, 28, 26, 26, 28, 30]);
    expect([0, 11, 12, 23].map((i) => rows[i].stay)).toEqual(["C1", "C12", "C1B", "C12B"]);
    expect(column(forces("bridge_type", "extradosed", "stay", "edc 7b"), "stay")).toEqual(["EDC7B"]);
  });

  test("gives Ernst's modulus at the pretension", () => {
    const { area, distance, pretension, "equivalent modulus": modulus } = records(table)[0];
    expect(modulus).toBeCloseTo(value("ERNST_MODULUS", 195_000, area, 77e3 * area, distance, pretension), 6);
  });

  test("balances the dead load: the deck stays level and the towers upright", () => {
    // Untensioned, the deck would sink by about the pretensions' stretch, 0.15 m.
    expect(forces("output", "deck deflection")[0][0]).toBeLessThan(0.03);
    expect(forces("output", "tower sway")[0][0]).toBeLessThan(0.01);
    expect(warnings("STAY_FORCES", SMALL_BRIDGE)).toBe("");
    expect(warnings("STAY_FORCES", SMALL_BRIDGE, "balanced_share", 0.3)).toMatch(/poorly balanced/);
  });

  test("feeds both checks of a single stay, which then agree with STAY_CHECK", () => {
    const dcrs = check();
    expectClose(formula("CABLE_ULTIMATE_DCR", table, table).flat(), column(dcrs, "ultimate dcr"), 1e-12);
    const cycle = ["min stress", "max stress"].map((name) => column(table, name));
    expectClose(formula("CABLE_FATIGUE_DCR", ...cycle, 200).flat(), column(dcrs, "fatigue dcr"), 1e-9);
    const inKilonewtons = forces("unit", "kN");
    expectClose(formula("CABLE_ULTIMATE_DCR", inKilonewtons, table).flat(), column(dcrs, "ultimate dcr"), 1e-12);
  });

  test("feeds CABLE_BETA, for a column of safety factors", () => {
    const betas = [2, 2.5].map((factor) => {
      const [resistance, loads] = ["resistance", "loads"].map((name) =>
        forces("safety_factor", factor, "output", name),
      );
      const [[[r]], [[dead, live]]] = [resistance, loads];
      const beta = value("CABLE_BETA", resistance, 0.1, loads, [[0.1, 0.2]]);
      expect(beta).toBeCloseTo((r - dead - live) / Math.hypot(0.1 * r, 0.1 * dead, 0.2 * live), 6);
      expect(relativeError(r / (dead + live), (factor * 1300) / 1860)).toBeLessThan(3e-4);
      return beta;
    });
    expect(betas[1]).toBeGreaterThan(betas[0]);
  });

  test("reports the governing stay, and the weight of all", () => {
    const stay = forces("output", "stay")[0][0];
    expect(stay).toBe(check("output", "governing stay")[0][0]);
    const rows = records(table);
    expect(forces("output", "breaking force")[0][0]).toBeCloseTo(
      1860e6 * rows.find((row) => row.stay === stay).area,
      3,
    );
    const volume = rows.reduce((sum, { area, length }) => sum + area * length, 0);
    expect(forces("output", "stay weight")[0][0]).toBeCloseTo(77e3 * volume, 3);
  });

  test("places live load on the main span alone, or to the worse side, when told to", () => {
    const live = (...options) => records(forces(...options, "stays", table))[2].LL;
    expect(live("live_load_on", "main span")).toBeLessThan(0.2 * live());
    expect(live("live_load_offset", 3)).toBeGreaterThan(1.02 * live());
  });
});

describe("the stays table", () => {
  test("sets a stay and its mirror images, or that stay alone", () => {
    const row = stays(["distance", "height (ft)", "area (mm^2)", "pretension (kN)"], ["C2", 40, 90, 5000, 2500]);
    const changed = (table) => records(table).filter(({ distance }) => distance === 40);
    expect(changed(forces(...row)).map(({ stay }) => stay)).toEqual(["C2", "C11", "C2B", "C11B"]);
    const [alone, ...others] = changed(forces(...row, "mirror_stays", false));
    expect(others).toEqual([]);
    expectClose([alone.height, alone.area, alone.pretension, alone["deck x"]], [27.432, 0.005, 2.5e6, 14], 1e-12);
  });

  test("reads blanks and older Excel's zeros as not given", () => {
    expect(forces(...stays(["distance", "area"], ["C2", 0, null]))).toEqual(forces());
  });

  test("takes STAY_FORCES' own table, and gives the same forces without using symmetry", () => {
    const table = forces();
    const nudged = table.map((row) => [...row]);
    nudged[3][table[0].indexOf("area (m^2)")] *= 1 + 1e-8;
    const options = ["live_load_offset", 2, "fatigue_load_offset", 3];
    for (const name of ["DC", "DW", "LL", "stress range"]) {
      const [symmetric, general] = [table, nudged].map((given) => column(forces("stays", given, ...options), name));
      expectClose(general, symmetric, 1e-4);
    }
    const [symmetric, general] = [table, nudged].map((given) => check("stays", given, "output", "losses"));
    expectClose(column(general, "max dcr"), column(symmetric, "max dcr"), 3e-4);
    expect(column(general, "governing stay")).toEqual(column(symmetric, "governing stay"));
  });
});

describe("STAY_CHECK", () => {
  const losses = records(check("output", "losses"));

  test("scans every single loss and every adjacent pair, in both planes", () => {
    expect(losses.length).toBe(24 + 22);
    for (const lost of ["C9B", "C6, C7", "C11B, C12B"]) {
      const row = losses.find((loss) => loss.lost === lost);
      expect(relativeError(row["max dcr"], max("lost", lost))).toBeLessThan(3e-4);
    }
  });

  test.each([
    ["worst", losses.slice(0, 24)],
    ["worst pair", losses.slice(24)],
  ])('finds the "%s" among them', (word, rows) => {
    const worst = rows.reduce((a, b) => (b["max dcr"] > a["max dcr"] ? b : a));
    expect(check("lost", word, "output", "lost stays")).toEqual([[worst.lost]]);
    expect(max("lost", word)).toBe(worst["max dcr"]);
  });

  test("reads lost stays from text or from a range", () => {
    for (const lost of ["c5;C6", "C5&6", "C6 C5", ["C5", null, 6, 0]])
      expect(check("lost", lost, "output", "lost stays")).toEqual([["C5, C6"]]);
    expect(max("lost", 0)).toBe(max());
  });

  test("grows with the force of the break, and with corrosion", () => {
    const rising = [max(), ...[0, 1, 2].map((factor) => max("lost", "C1", "loss_factor", factor))];
    rising.push(max("lost", "C1", "loss_factor", 2, "corrosion", 0.1));
    for (let i = 1; i < rising.length; i++) expect(rising[i]).toBeGreaterThan(rising[i - 1]);
  });

  test("amplification is the whole dynamic factor, 2 unless given, and loss_factor is 1 less", () => {
    expect(max("lost", "C1")).toBe(max("lost", "C1", "loss_factor", 1));
    expect(max("lost", "C1", "amplification", 1.5)).toBe(max("lost", "C1", "loss_factor", 0.5));
    const [atRest, struck] = [1, 2].map((factor) => check("lost", "C1", "amplification", factor, "output", "details"));
    expect(Math.abs(column(atRest, "CLDF")[1] / column(struck, "CLDF")[1])).toBeLessThan(1e-3);
  });

  test("gives details from which CABLE_ULTIMATE_DCR finds the same DCRs", () => {
    const factors = ["dc_factor", 1.1, "cldf_factor", 1.3, "importance", 1.05];
    const details = check("lost", "C6", "corrosion", "20%", "corroded", "C5", ...factors, "output", "details");
    expect(column(details, "state").slice(3, 7)).toEqual(["sound", "corroded", "lost", "sound"]);
    expectClose(
      formula("CABLE_ULTIMATE_DCR", details, details, ...factors)
        .flat()
        .slice(6),
      column(details, "ultimate dcr").slice(6),
      1e-12,
    );
  });

  test("spills its greatest DCR down a column of safety factors", () => {
    const [[low], [high]] = formula("STAY_CHECK", SMALL_BRIDGE, [2, 2.5], "output", "max ultimate");
    expect(high).toBe(max());
    expect(low).toBeGreaterThan(high);
  });
});

describe("STAY_SAFETY_FACTOR", () => {
  test.each([
    ["ultimate", []],
    ["ultimate", ["lost", "worst", "corrosion", 0.1]],
    ["fatigue", ["fatigue_load", "2000 kN"]],
  ])("is where the %s DCR reaches 1, with %j", (limitState, options) => {
    const all = Object.fromEntries(formula("STAY_SAFETY_FACTOR", SMALL_BRIDGE, ...options, "output", "all"));
    const [[at], [below]] = formula(
      "STAY_CHECK",
      SMALL_BRIDGE,
      [all.factor, all.factor - 1e-3],
      ...options,
      "output",
      "max",
    );
    expect(all["limit state"]).toBe(limitState);
    expect(at).toBeLessThanOrEqual(1);
    expect(below).toBeGreaterThan(1);
  });
});

describe("errors", () => {
  test.each([
    [["pylon_inertia", 0.005], /#N\/A .*unstable.*buckle under the permanent loads/],
    [["pylon_lateral_inertia", 0.05, "lane_load", "400 kN/m"], /#N\/A .*unstable.*dead and live load/],
    [["main_stays", 4], /#VALUE! C1 meets the deck 72 m.*side span, 54 m/],
    [["main_stays", 51], /#VALUE! main_stays is 51.*from 1 to 50/],
    [["tower_stay_spacing", 15], /#VALUE! C3 meets the tower at a height of 0 m/],
    [["upper_beam_height", 31], /#VALUE! upper_beam_height is 31 m.*30 m/],
    [["stay_yield", 1900], /#VALUE! stay_yield is 1900 MPa.*1860 MPa/],
    [["deck_weight", 150], /#VALUE! deck_weight is 150.*N\/m/],
    [["girder_prestress", "1 MN"], /#VALUE! PI.*extradosed/],
    [["lost", "C13"], /#VALUE! lost names "C13"; the stays are C1 to C12 in one plane, and C1B to C12B/],
    [["amplification", 2, "loss_factor", 1], /#VALUE! amplification and loss_factor are both given/],
    [stays(["pretension"], ["C2", 2500]), /#VALUE! The pretension of C2 is 2500 N.*"pretension \(kN\)"/],
    [["lost", "all"], /#VALUE! lost names every stay/],
    [["corrosion", 0.1, "corroded", "top"], /#VALUE! corroded names "top"/],
    [stays(["area"], ["C1", 0.01], ["1", 0.02]), /#VALUE! stays has two rows for C1/],
    [stays(["force"], ["C1", 1e6]), /#VALUE! stays has the column "force".*pretension/],
    [stays(["remark"], ["C1", "new"]), /#VALUE! stays has none of the columns/],
    [stays(["distance"], ["C2", 10]), /#VALUE! C3 meets the deck 8 m before C2/],
    [["pylon_inertia", 0.05, "lost", "1, 2, 3, 4, 5, 6"], /#N\/A With C1, .*C6 lost: .*unstable.*buckle/],
    [["pylon_inertia", 0.05, "lost", "1, 2, 3, 1B, 2B, 3B"], /#N\/A With C1, .*C3B lost: .*did not converge/],
  ])("%j", (options, message) => {
    expect(errorText("STAY_CHECK", SMALL_BRIDGE, 2.5, ...options)).toMatch(message);
  });

  test("a bridge that buckles has no influence line, but still has a layout", () => {
    const call = ["STAY_INFLUENCE", SMALL_BRIDGE, "C1", "pylon_inertia", 0.005] as const;
    expect(errorText(...call)).toMatch(/buckle/);
    const members = column(formula(...call, "output", "layout"), "member");
    expect(members.filter((member) => member === "stay")).toHaveLength(24);
  });

  test("no safety factor exists", () => {
    expect(errorText("STAY_SAFETY_FACTOR", SMALL_BRIDGE, "stays", forces())).toMatch(/#N\/A .*area of every stay/);
    expect(errorText("STAY_SAFETY_FACTOR", SMALL_BRIDGE, ...stays(["area"], ["C2", 1e-3]))).toMatch(
      /#N\/A No safety factor from 1 to 10.*at 10 it is/,
    );
  });

  test("a bridge near buckling is warned of", () => {
    expect(warnings("STAY_FORCES", SMALL_BRIDGE, "pylon_lateral_inertia", 0.05)).toMatch(/factor of 3 of buckling/);
  });
});

test("any ordinary bridge gets taut stays, each sized to its allowable stress", () => {
  const share = (min, max) => fc.integer({ min, max }).map((percent) => percent / 100);
  const count = fc.integer({ min: 1, max: 6 });
  const shapes = fc.record({
    span: fc.integer({ min: 60, max: 200 }),
    side: share(30, 60),
    height: share(10, 30),
    reach: share(70, 100),
    main: count,
    back: count,
    harp: share(0, 90),
    support: fc.constantFrom("bearings", "fixed"),
    slope: share(0, 3),
    factor: share(150, 400),
  });
  const sized = ({ span, side, height, reach, main, back, harp, support, slope, factor }) => {
    const entries = Object.entries({
      main_span: span,
      side_span: side * span,
      pylon_height: height * span,
      main_stays: main,
      side_stays: back,
      stay_spacing: (reach * span) / 2 / main,
      side_stay_spacing: (side * span) / back,
      tower_stay_spacing: (harp * height * span) / Math.max(main, back),
      pylon_inertia: 8,
      pylon_lateral_inertia: 8,
      deck_support: support,
      deck_slope: slope,
      safety_factor: factor,
    });
    for (const row of records(forces(entries))) {
      expect(row.pretension).toBeGreaterThan(0);
      expect(relativeError(row.DC + row.DW + row.PS, row.pretension)).toBeLessThan(1e-9);
      expect(row["full stress ratio"]).toBeLessThanOrEqual(1 + 1e-5);
      expect(row["full stress ratio"]).toBeGreaterThan(1 - 3e-4);
    }
  };
  fc.assert(fc.property(shapes, sized), { seed: 3, numRuns: 25 });
});
