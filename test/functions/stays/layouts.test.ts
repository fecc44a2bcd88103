// Bridges of any layout, from the tables supports and stays.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { records, SMALL_BRIDGE } from "../../support/stay-bridges";
import { LAYOUT_NAMES, layoutPairs, toTable, typedBridge, withoutPretensions } from "../../support/stay-layouts";

const [SINGLE, TWO_TOWERS] = LAYOUT_NAMES.map((name) => withoutPretensions(typedBridge(name)));
const forces = (bridge, ...options) => formula("STAY_FORCES", bridge.block, ...layoutPairs(bridge), ...options);
const check = (bridge, ...options) => formula("STAY_CHECK", bridge.block, 2.2, ...layoutPairs(bridge), ...options);

/** Rows changed by name. */
function changed(bridge, changes) {
  const apply = (rows) => rows.map((row) => ({ ...row, ...changes[row.support ?? row.stay] }));
  return { ...bridge, supports: apply(bridge.supports), stays: apply(bridge.stays) };
}

/** Sizing stops within 1e-4 of each area, and a loss is solved to 1e-4 of each pretension. */
function expectSameByName(actual, expected, names, tolerance = 3e-4) {
  const [ours, theirs] = [actual, expected].map(records);
  expect(ours).toHaveLength(theirs.length);
  for (const name of names) {
    const scale = Math.max(...theirs.map((row) => Math.abs(row[name])));
    for (const row of theirs) {
      const same = ours.find(({ stay }) => stay === row.stay);
      expect(Math.abs(same[name] - row[name]), `${name} of ${row.stay}`).toBeLessThanOrEqual(tolerance * scale);
    }
  }
}
const FORCES = ["area", "pretension", "DC", "DW", "LL", "stress range"];
const DCRS = ["fatigue dcr", "ultimate dcr"];

const between = (min, max) => fc.integer({ min, max });
const anyTower = fc.record({
  span: between(70, 130),
  height: between(30, 50),
  lean: between(-3, 3),
  rise: between(-1, 1),
  connection: fc.constantFrom("bearings", "sliding", "pinned", "fixed", "floating"),
  shape: fc.constantFrom("H", "A", "inverted Y", "single"),
  before: between(1, 3),
  after: between(2, 3),
});

/** One to three towers of any kind, with a pier in the first span and stays that are sized and balanced. */
const anyBridge = fc
  .record({
    planes: between(1, 2),
    back: between(35, 60),
    inGround: fc.boolean(),
    towers: fc.array(anyTower, { minLength: 1, maxLength: 3 }),
  })
  .map(({ planes, back, inGround, towers }) => {
    const supports = [
      { support: "A1", type: "abutment", x: 0, deck_level: 5, connection: "bearings" },
      { support: "P1", type: "pier", x: 0.4 * back },
    ];
    const stays = inGround
      ? [{ stay: "G", tower: "T0", deck_x: -12, height: towers[0].height, anchored_in: "ground", deck_z: 1 }]
      : [];
    let [x, reach] = [back, 0.9 * back];
    for (const [i, { span, height, lean, rise, connection, shape: wanted, before, after }] of towers.entries()) {
      const shape = planes === 1 && wanted !== "inverted Y" ? "single" : wanted;
      const joint_height = shape === "inverted Y" ? 0.6 * height : undefined;
      supports.push({
        support: `T${i}`,
        type: "tower",
        x,
        deck_level: 5 + rise,
        connection,
        shape,
        height,
        depth: 12,
        lean,
        leg_spacing: 16,
        joint_height,
      });
      const fan = (count, length, side) =>
        Array.from({ length: count }, (_, k) => ({
          stay: `${side}${i}-${k}`,
          tower: `T${i}`,
          deck_x: x + (length * (k + 1)) / count,
          height: height - 2 * (count - k),
        }));
      const isLast = i === towers.length - 1;
      stays.push(...fan(before, -reach, "W"), ...fan(after, (isLast ? 0.35 : 0.42) * span, "E"));
      [x, reach] = [x + (isLast ? 0.5 : 1) * span, 0.42 * span];
    }
    supports.push({ support: "A2", type: "abutment", x, deck_level: 5 });
    const block = [
      ...TWO_TOWERS.block.filter(([name]) => name !== "planes"),
      ["planes", planes],
      ["plane_spacing", 14],
      ["live_load_offset", 2],
    ];
    return { block, supports, stays };
  });

describe("laws", () => {
  test("a mirrored bridge gives mirrored forces", () => {
    const mirrors = (bridge) => {
      const mirrored = {
        ...bridge,
        supports: bridge.supports.map((row) => ({ ...row, x: 1000 - row.x, lean: row.lean && -row.lean })),
        stays: bridge.stays.map((row) => ({ ...row, deck_x: 1000 - row.deck_x })),
      };
      expectSameByName(forces(mirrored), forces(bridge), FORCES);
      expectSameByName(check(mirrored, "lost", "E0-1"), check(bridge, "lost", "E0-1"), DCRS);
    };
    fc.assert(fc.property(anyBridge, mirrors), { seed: 1, numRuns: 15 });
  });

  test("the order of the rows does not matter", () => {
    const reordered = anyBridge.chain((bridge) => {
      const shuffled = (rows) => fc.shuffledSubarray(rows, { minLength: rows.length });
      return fc.tuple(fc.constant(bridge), shuffled(bridge.supports), shuffled(bridge.stays));
    });
    const agrees = ([bridge, supports, stays]) => {
      const other = { ...bridge, supports, stays };
      expectSameByName(forces(other), forces(bridge), FORCES);
      const [ours, theirs] = [other, bridge].map((each) => check(each, "output", "losses"));
      expect(column(ours, "lost")).toEqual(column(theirs, "lost"));
      for (const [i, dcr] of column(theirs, "max dcr").entries())
        expect(relativeError(column(ours, "max dcr")[i], dcr)).toBeLessThan(5e-4);
    };
    fc.assert(fc.property(reordered, agrees), { seed: 2, numRuns: 10 });
  });

  test("the block and the same bridge written as tables agree", () => {
    const shapes = fc.record({
      main: between(110, 160),
      side: between(56, 70),
      slope: between(0, 3),
      deck_support: fc.constantFrom("bearings", "fixed"),
      origin: between(-500, 5000),
      live_load_on: fc.constantFrom("all spans", "main span"),
    });
    const agrees = ({ main, side, slope, origin, ...entries }) => {
      const options = [
        ...Object.entries(entries),
        ["upper_beam_height", 20],
        ["bridge_type", "extradosed"],
        ["girder_prestress", 1e7],
        ["safety_factor", 2],
      ];
      const length = main + 2 * side;
      const level = (x) => 40 + (slope / 100) * Math.min(x, length - x);
      const places = [
        ["abutment", 0],
        ["tower", side],
        ["deck point", length / 2],
        ["tower", side + main],
        ["abutment", length],
      ];
      const supports = toTable(places.map(([type, x]) => ({ type, x: origin + x, deck_level: level(x) })));
      const stays = [side, side + main].flatMap((x, tower) =>
        [-3, -2, -1, 1, 2, 3].map((k, i) => ({
          stay: `EDC${6 * tower + i + 1}`,
          tower: `T${tower + 1}`,
          deck_x: origin + x + 18 * k,
          height: 24 + 2 * Math.abs(k),
        })),
      );
      const fromBlock = formula(
        "STAY_FORCES",
        SMALL_BRIDGE,
        options,
        "main_span",
        main,
        "side_span",
        side,
        "deck_slope",
        slope / 100,
      );
      const fromTables = formula("STAY_FORCES", SMALL_BRIDGE, options, "supports", supports, "stays", toTable(stays));
      // Rounding can give an influence line one more ordinate, which moves its peak by up to 0.1%.
      expectSameByName(fromTables, fromBlock, [...FORCES, "PI", "height"], 1e-3);
    };
    fc.assert(fc.property(shapes, agrees), { seed: 3, numRuns: 10 });
  });

  test.each([SINGLE, TWO_TOWERS])('the output "schedule" describes the same bridge', (bridge) => {
    const again = [
      bridge.block,
      "supports",
      toTable(bridge.supports),
      "stays",
      forces(bridge, "output", "schedule"),
      "safety_factor",
      1,
    ];
    expectSameByName(formula("STAY_FORCES", ...again), forces(bridge), FORCES, 1e-6);
    expect(warnings("STAY_FORCES", ...again)).toBe("");
  });

  test("a pair is its two stays listed with signed offsets", () => {
    const right = TWO_TOWERS.stays.map((row) => ({ ...row, stay: `${row.stay}B`, deck_y: -row.deck_y }));
    expect(forces({ ...TWO_TOWERS, stays: [...TWO_TOWERS.stays, ...right] })).toEqual(forces(TWO_TOWERS));
  });
});

describe("a cantilever on one stay", () => {
  // A rigid tower and a deck that cannot shorten, with the stay at its free end: a propped cantilever.
  const [SPAN, EI, LOAD, SINE, CHORD] = [40, 35e9 * 2, 175e3, 0.6, 50];
  const stiff = [
    ["planes", 1],
    ["tower_modulus", 1e6],
    ["deck_area", 1e3],
    ["stay_unit_weight", 1e3],
    ["tower_unit_weight", 1e3],
  ];
  const tower = {
    type: "tower",
    x: 0,
    connection: "fixed",
    area: 1e3,
    torsion: 1e5,
    inertia: 1e5,
    lateral_inertia: 1e5,
  };
  const call = (name, given, stay) =>
    formula(
      name,
      SMALL_BRIDGE,
      ...given,
      stiff,
      "supports",
      toTable([tower, { type: "deck point", x: SPAN }]),
      "stays",
      toTable([{ stay: "S", deck_x: SPAN, height: 30, ...stay }]),
    );

  test("is tensioned to the prop's reaction, 3wL/8", () => {
    expect(relativeError(column(call("STAY_FORCES", []), "pretension")[0] * SINE, (3 * LOAD * SPAN) / 8)).toBeLessThan(
      1e-3,
    );
  });

  test("shares a weight at its end by stiffness", () => {
    const k = (195e9 * 0.002) / CHORD;
    const [[peak]] = call("STAY_INFLUENCE", ["S", "output", "max"], { area: 0.002, pretension: 50 });
    expect(relativeError(peak, (k * SINE) / ((3 * EI) / SPAN ** 3 + k * SINE ** 2))).toBeLessThan(1e-3);
  });
});

describe("assessing a bridge that exists", () => {
  test("resistance_factor divides the ultimate DCR alone, in every function", () => {
    const [plain, factored] = [1, 0.8].map((factor) => check(SINGLE, "resistance_factor", factor));
    expect(column(factored, "fatigue dcr")).toEqual(column(plain, "fatigue dcr"));
    const table = forces(SINGLE);
    const routes = [
      column(factored, "ultimate dcr"),
      formula("CABLE_ULTIMATE_DCR", table, table, "resistance_factor", 0.8).flat(),
      formula("CABLE_ULTIMATE_DCR", table, forces(SINGLE, "resistance_factor", 0.8)).flat(),
    ];
    for (const dcrs of routes) {
      for (const [i, dcr] of column(plain, "ultimate dcr").entries()) expect(dcrs[i]).toBeCloseTo(dcr / 0.8, 10);
    }
    expect(forces(SINGLE, "resistance_factor", 0.8, "output", "yield force")).toEqual(
      forces(SINGLE, "output", "resistance"),
    );
    expect(value("STAY_SAFETY_FACTOR", SMALL_BRIDGE, "resistance_factor", 0.9)).toBe(
      value("STAY_SAFETY_FACTOR", SMALL_BRIDGE, "stay_yield", 1170),
    );
  });

  test("each stay's real factor is its breaking force over its greatest force", () => {
    const rows = records(forces(SINGLE));
    const byHand = rows.map(
      ({ pretension, LL, IM }, i) => (1860e6 * 150e-6 * SINGLE.stays[i].strands) / (pretension + LL + IM),
    );
    for (const [i, factor] of column(forces(SINGLE, "output", "safety factors"), "safety factor").entries())
      expect(factor).toBeCloseTo(byHand[i], 9);
    const least = Math.min(...byHand);
    expect(check(SINGLE, "output", "least safety factor")[0][0]).toBeCloseTo(least, 9);
    expect(check(SINGLE, "output", "least safe stay")).toEqual([[rows[byHand.indexOf(least)].stay]]);
    expect(check(SINGLE, "output", "warnings")[0][0]).toMatch(/has a safety factor of .* less than safety_factor, 2.2/);
  });

  test("corrosion and the force of a break lower it", () => {
    const damage = ["lost", "M7", "corrosion", 0.2];
    const [{ DC, DW, PS, LL, IM, CLDF }] = records(check(SINGLE, ...damage, "output", "details")).slice(-1);
    const factors = column(check(SINGLE, ...damage, "output", "safety factors"), "safety factor");
    expect(factors.slice(-2)[0]).toBe(0);
    expect(factors.at(-1)).toBeCloseTo((0.8 * 1860 * 150 * 91) / (DC + DW + PS + LL + IM + CLDF), 9);
  });

  test("a stay's mass replaces the weight of its steel", () => {
    expect(forces(changed(SINGLE, { B1: { mass: 9 } }), "output", "warnings")[0][0]).toMatch(
      /B1.*steel alone has 36.5/,
    );
    const [row] = records(forces(changed(SINGLE, { B1: { mass: 90 } })));
    expect(row["equivalent modulus"]).toBeCloseTo(
      value("ERNST_MODULUS", 195e3, row.area, 90 * 9.80665, row.distance, row.pretension),
      6,
    );
  });

  test("a chainage may be written as on a drawing", () => {
    expect(forces(changed(SINGLE, { T1: { x: "1+060" }, G1: { deck_x: "K0+990.00" } }))).toEqual(forces(SINGLE));
  });

  test("stays are named as in the schedule", () => {
    const bridge = changed(SINGLE, { B1: { stay: "North 1-2" }, B2: { stay: "North 12" } });
    expect(check(bridge, "lost", "m2 M1; north 12", "output", "lost stays")).toEqual([["North 12, M1, M2"]]);
  });
});

describe("a layout that is wrong names its row", () => {
  test.each([
    [SINGLE, { M8: { deck_x: 1274 } }, /stays, row 17 \(M8\): it meets no deck.*1000 m to 1190 m/],
    [SINGLE, { M8: { height: 60 } }, /row 17 \(M8\): it meets no tower.*52 m high/],
    [SINGLE, { M8: { deck_z: 2.3 } }, /\(M8\): it meets no deck: deck_z is 2.3 m/],
    [SINGLE, { M8: { tower_x: 1100 } }, /\(M8\): it meets no tower: tower_x/],
    [SINGLE, { M8: { tower: "T2" } }, /\(M8\): tower is "T2"; the towers are T1/],
    [SINGLE, { M8: { stay: "M7" } }, /row 17 \(M7\): another stay is also named M7/],
    [SINGLE, { M8: { deck_x: 1160, height: 48 } }, /\(M8\): it has the same two anchorages as M7/],
    [SINGLE, { M8: { stay: "all" } }, /\(all\): a name may not/],
    [SINGLE, { M8: { area: 0.01 } }, /\(M8\): area is 10000 mm², but 91 strands/],
    [SINGLE, { M8: { plane: "upstream" } }, /\(M8\): plane is "upstream"/],
    [SINGLE, { G1: { deck_z: undefined } }, /\(G1\): a stay in the ground needs the level/],
    [SINGLE, { G1: { deck_z: 70 } }, /\(G1\): its anchorage on the tower must be above/],
    [SINGLE, { T1: { shape: "H", leg_spacing: 20 } }, /\(B1\): it meets no tower: it is on the centre line/],
    [
      SINGLE,
      { T1: { connection: "sliding", leg_spacing: 6 } },
      /supports, row 3 \(T1\): .*nothing holds the deck along/,
    ],
    [
      SINGLE,
      { T1: { connection: "floating", leg_spacing: 6 }, A2: { type: "deck point" } },
      /row 4 \(A2\): .*fewer than two supports/,
    ],
    [SINGLE, { T1: { height: undefined } }, /\(T1\): this tower needs a height/],
    [SINGLE, { A2: { height: 30 } }, /\(A2\): height is given, but it is for towers/],
    [SINGLE, { A2: { deck_level: 0 } }, /slopes by 16.1% between .*\(T1\) and .*\(A2\)/],
    [SINGLE, { A2: { x: 1060 } }, /\(T1\) and .*\(A2\) are 0 m apart/],
    [TWO_TOWERS, { E4: { tower: undefined } }, /\(E4\): it needs the name of its tower/],
    [TWO_TOWERS, { E4: { deck_y: undefined } }, /\(E4\): it needs deck_y, or plane_spacing/],
    [TWO_TOWERS, { T1: { joint_height: undefined } }, /\(T1\): an inverted Y needs a joint_height/],
    [
      TWO_TOWERS,
      { P1: { type: "tower", height: 20, depth: 5, leg_spacing: 9 } },
      /\(P1\): no stay is anchored on this tower/,
    ],
  ])("%#", (bridge, changes, message) => {
    expect(forces(changed(bridge, changes))[0][0].message).toMatch(message);
  });

  test("a schedule needs its supports, and supports need their schedule", () => {
    expect(errorText("STAY_FORCES", SMALL_BRIDGE, "stays", toTable(SINGLE.stays))).toMatch(/"B1".*"supports"/);
    expect(errorText("STAY_FORCES", SMALL_BRIDGE, "stays", toTable([{ stay: "C2", deck_x: 20 }]))).toMatch(
      /deck_x is 20 m.*18 m/,
    );
    expect(errorText("STAY_FORCES", SMALL_BRIDGE, "planes", 1)).toMatch(/planes is 1.*"supports"/);
    expect(errorText("STAY_FORCES", SINGLE.block, "supports", toTable(SINGLE.supports))).toMatch(
      /stays must list every stay/,
    );
  });

  test("a pretension that has a unit and is far too small is a warning", () => {
    const bridge = changed(SINGLE, { M1: { pretension: 7.4 } });
    expect(forces(bridge, "output", "warnings")[0][0]).toMatch(/pretension of M1 is 7400 N.*Check its unit/);
  });

  test.each([
    ["strands", "Size", /"Size".*area or strands/],
    ["deck_level", "Level (m)", /"Level \(m\)", which would not be counted/],
    ["deck_y", "Offset", /"Offset".*deck_y/],
  ])("a column of %s headed %s is not passed over", (name, header, message) => {
    const renamed = layoutPairs(TWO_TOWERS).map((given) =>
      Array.isArray(given) ? [given[0].map((cell) => (cell === name ? header : cell)), ...given.slice(1)] : given,
    );
    expect(errorText("STAY_FORCES", TWO_TOWERS.block, ...renamed, "plane_spacing", 16)).toMatch(message);
  });

  test("entries of the block that the tables replace are reported", () => {
    const block = [...SINGLE.block, ["main_span", 130]];
    expect(warnings("STAY_FORCES", block, ...layoutPairs(SINGLE))).toMatch(/not used: main_span/);
  });
});
