// Whole bridges simple enough to solve by hand, through the worksheet functions.
import { describe, expect, test } from "vitest";
import { formula, relativeError, value } from "../../support/formula";
import { records, SMALL_BRIDGE } from "../../support/stay-bridges";

// With the deck built into rigid towers, the main span is a fixed-ended beam. Its four stays meet at midspan.
const [SPAN, HEIGHT, WIDTH, EI, GJ, DC, DW] = [80, 30, 12, 35e9 * 2, (35e9 / 2.6) * 4, 150e3, 25e3];
const [CHORD, SINE] = [50, 0.6];
const FIXED_BEAM = [
  ["main_span", SPAN],
  ["side_span", 40],
  ["main_stays", 1],
  ["stay_spacing", 40],
  ["side_first_stay", 20],
  ["deck_support", "fixed"],
  ["tower_modulus", 1e6],
  ["pylon_area", 1e3],
  ...["torsion", "inertia", "lateral_inertia"].map((name) => [`pylon_${name}`, 1e5]),
  ["tower_unit_weight", 1e3],
  ["stay_unit_weight", 1e3],
];
const call = (name, ...rest) => formula(name, SMALL_BRIDGE, ...rest, FIXED_BEAM);
const given = (area, pretension) => [
  "stays",
  [
    ["stay", "area", "pretension"],
    ["C2", area, pretension],
  ],
];

test("a lone pair of stays takes the reaction of a continuous beam", () => {
  const { pretension } = records(call("STAY_FORCES"))[1];
  // The stays' own weight adds 0.02%.
  expect(relativeError(4 * pretension * SINE, ((DC + DW) * SPAN) / 2)).toBeLessThan(5e-4);
});

describe("with light, lightly tensioned stays of given area", () => {
  const [area, pretension] = [0.002, 1e5];
  const stays = given(area, pretension);
  const k = (195e9 * area) / CHORD;
  const [beam, twist] = [(192 * EI) / SPAN ** 3, (4 * GJ) / SPAN];
  const vertical = k * SINE ** 2;
  /** A stay's force under a unit weight at midspan. */
  const peak = (k * SINE) / (beam + 4 * vertical);
  // Sag, P-delta and influence lines that are straight between stations each change these by under 0.05%.
  const TOLERANCE = 1e-3;

  test("the influence line is the fixed beam's deflected shape, and the twist adds to it", () => {
    const line = records(call("STAY_INFLUENCE", "C2", ...stays));
    for (const { position, force } of line) {
      const t = Math.max(0, 1 - Math.abs(position - 80) / 40);
      expect(Math.abs(force / peak - t * t * (3 - 2 * t))).toBeLessThan(TOLERANCE);
    }
    const tilt = (k * SINE * (WIDTH / 2)) / (twist + vertical * WIDTH ** 2);
    const [[near], [far]] = ["C2", "C2B"].map((stay) =>
      records(call("STAY_INFLUENCE", stay, "offset", 3, ...stays)).filter(({ position }) => position === 80),
    );
    expect(relativeError(near.force, peak + 3 * tilt)).toBeLessThan(TOLERANCE);
    expect(relativeError(far.force, peak - 3 * tilt)).toBeLessThan(TOLERANCE);
  });

  test("each load gives its area under that line", () => {
    const loads = ["patch_load", 90e3, "patch_length", 20, "pedestrian_load", 8e3];
    const row = records(call("STAY_FORCES", "stay", "C2", ...stays, ...loads))[0];
    const patchArea = 80 * (0.5 - (0.75 ** 3 - 0.75 ** 4 / 2));
    const vehicles = peak * (30e3 * (SPAN / 2) + 90e3 * patchArea);
    const expected = {
      length: Math.hypot(40, HEIGHT),
      DC: (peak * DC * SPAN) / 2,
      DW: (peak * DW * SPAN) / 2,
      PS: pretension - (peak * (DC + DW) * SPAN) / 2,
      LL: vehicles + (peak * 8e3 * SPAN) / 2,
      IM: 0.1 * vehicles,
      "stress range": (peak * 200e3) / area / 1e6,
      "dead stress ratio": pretension / area / 744e6,
    };
    for (const [name, figure] of Object.entries(expected))
      expect(relativeError(row[name], figure), name).toBeLessThan(TOLERANCE);
  });

  test("corrosion sheds load to the deck, and weakens the stay", () => {
    const corroded = records(call("STAY_CHECK", 2.5, "corrosion", 0.3, ...stays, "output", "details"))[1];
    const permanent = (0.7 * pretension * (beam + 4 * vertical)) / (beam + 2.8 * vertical);
    expect(relativeError(corroded.DC + corroded.DW + corroded.PS, permanent)).toBeLessThan(TOLERANCE);
    expect(corroded.resistance).toBeCloseTo(0.7 * area * 1300e6, 3);
  });

  describe("when one stay breaks", () => {
    const stiff = [
      ["deck_area", 1e3],
      ["deck_lateral_inertia", 1e5],
    ];
    const withoutC2 = (...options) =>
      records(call("STAY_CHECK", 2.5, "lost", "C2", ...stays, stiff, ...options, "output", "details"));
    /** The rise in a near-plane and a far-plane stay's force, by heave and twist, as C2's anchorages are pushed apart. */
    function rises(farStays) {
      const [sum, moment] = [(1 + farStays) * vertical, (1 - farStays) * vertical];
      const [a, d] = [beam + sum, twist / (WIDTH / 2) ** 2 + sum];
      const [heave, tilt] = [d - moment, a - moment].map((term) => (SINE * term) / (a * d - moment ** 2));
      return [k * SINE * (heave + tilt), k * SINE * (heave - tilt)];
    }

    test("the deck sinks and twists, and both planes feel it", () => {
      const rows = withoutC2();
      // An amplification of 2 releases the force twice: once at rest, and once more as CLDF.
      const breaking = pretension + (peak * 33e3 * SPAN) / 2;
      for (const [i, stay] of [rows[2], rows[5]].entries()) {
        const gain = stay.DC + stay.DW + stay.PS - pretension;
        expect(Math.abs(gain / pretension - rises(2)[i])).toBeLessThan(TOLERANCE);
        expect(Math.abs(stay.CLDF / breaking - rises(2)[i])).toBeLessThan(TOLERANCE);
      }
      expect(rows[1]).toMatchObject({ state: "lost", "ultimate dcr": 0, "fatigue dcr": 0 });
    });

    test("stays that the twist unloads go slack, and stop holding the deck", () => {
      const weak = ["deck_torsion", 1e-3, "deck_inertia", 200, "lane_load", 0, "loss_factor", 5];
      const rows = withoutC2(...weak);
      expect(rows.map(({ state }) => state).slice(4)).toEqual(["sound", "slack", "slack", "sound"]);
      // Without torsional stiffness the moments of the planes balance: C3 is left to match what the far plane still pulls.
      const total = (row) => row.DC + row.DW + row.PS + row.CLDF;
      expect(total(rows[5])).toBeGreaterThan(0);
      expect(total(rows[5])).toBeLessThan(0.02 * pretension);
      expect(Math.abs((total(rows[2]) - 2 * total(rows[5])) / (5 * pretension) - 1)).toBeLessThan(0.01);
    });
  });

  test("girder prestress does not reach stays whose anchorages cannot move", () => {
    const options = ["bridge_type", "extradosed", "girder_prestress", "10 MN"];
    expect(Math.abs(records(call("STAY_FORCES", ...stays, ...options))[1].PI)).toBeLessThan(1);
  });
});

test("without live load the least factor follows from the load factor and the strengths", () => {
  const options = ["lane_load", 0, "surfacing_weight", 0, "basic_range", 1e4];
  const least = value("STAY_SAFETY_FACTOR", SMALL_BRIDGE, ...options);
  // Stays are sized to 0.01%, and the factor is rounded up.
  expect(relativeError(least, (1.25 * 1860) / 1300)).toBeLessThan(3e-4);
});
