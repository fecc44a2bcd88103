import { describe, expect, test } from "vitest";
import { errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { BRIDGES, buffeting, flutter, mapRows, sineModes, without } from "./bridges";

const MEASURED = BRIDGES["lateral modes that twist"];
const SINES = BRIDGES["equal frequencies"];
const NOT_AVAILABLE = { code: "#N/A", message: "" };

const withHeader = ([, ...rows], header) => [header, ...rows];
const withColumns = (table, names) => table.map((row) => names.map((name) => row[table[0].indexOf(name)]));
const blanksAs = (table, blank) => table.map((row) => row.map((cell) => cell ?? blank));

describe("other layouts give SciPy's speed", () => {
  const expectSpeed = (bridge, changes, ...pairs) =>
    expect(relativeError(value(...flutter({ ...bridge, ...changes }, ...pairs)), bridge.critical.speed)).toBeLessThan(
      1e-6,
    );

  test("the trade's names, other units, and a log decrement", () => {
    const modes = mapRows(MEASURED.modes, (row) => ({
      natural_frequency: 2 * Math.PI * row.natural_frequency,
      damping_ratio: 2 * Math.PI * row.damping_ratio,
      modal_mass: row.modal_mass && row.modal_mass / 1000,
    }));
    const shapes = mapRows(MEASURED.shapes, ({ vertical, torsion }) => ({
      vertical: 1000 * vertical,
      torsion: (torsion * 180) / Math.PI,
    }));
    expectSpeed(MEASURED, {
      modes: withHeader(modes, [
        "Mode No.",
        "Frequency (rad/s)",
        "Log decrement",
        "Generalised mass (t)",
        "Stress (MPa/m)",
      ]),
      shapes: withHeader(shapes, ["Mode", "x (m)", "Lateral", "Vertical (mm)", "Twist (deg)"]),
      derivatives: withHeader(MEASURED.derivatives, [
        "U/(fB)",
        ...MEASURED.derivatives[0].slice(1).map((name) => `${name}*`),
      ]),
      section: [...without(MEASURED.section, "lift_slope"), ["dCL/dα", (4.6 * Math.PI) / 180, "1/deg"]].map(
        ([a, b, c]) => [a, b, c ?? null],
      ),
    });
  });

  test.each(["", "NA", "-", NOT_AVAILABLE])("gaps marked %j, and a row at 0", (gap) => {
    const [header, ...rows] = blanksAs(MEASURED.derivatives, gap);
    expectSpeed(MEASURED, { derivatives: [header, header.map(() => 0), ...rows] });
  });

  test("a modal_mass of 0, which is older Excel's blank", () =>
    expectSpeed(MEASURED, { modes: blanksAs(MEASURED.modes, 0) }));

  test("shapes of unlisted modes, which do not lengthen the deck", () => {
    const shapes = [...MEASURED.shapes, [9, -2000, 1, 1, 1], [9, 0, 1, 1, 1]];
    expectSpeed(MEASURED, { shapes });
    expect(value(...buffeting({ ...MEASURED, shapes }, 20))).toBe(value(...buffeting(MEASURED, 20, "position", 0)));
  });

  test("without the entries that the speed does not depend on", () =>
    expectSpeed(SINES, {
      section: without(SINES.section, "span", "depth", "lift_slope", "moment_slope", "intensity_u"),
    }));

  test("a range of values for one entry", () => {
    const speeds = formula(...flutter(SINES, "mass", [15_000, 20_000])).flat();
    expect(speeds).toEqual([expect.closeTo(SINES.critical.speed, 4), value(...flutter(SINES, "mass", 20_000))]);
    expect(speeds[1]).toBeGreaterThan(speeds[0] + 1);
  });
});

test.each([
  [{ modes: [SINES.modes[0]] }, /modes has no rows/],
  [{ modes: [...SINES.modes, SINES.modes[1]] }, /row 6: mode 1 is given twice/],
  [{ modes: withColumns(SINES.modes, ["mode", "natural_frequency", "motion", "half_waves"]) }, /mode 1 has no damping/],
  [{ modes: SINES.modes.map((row, i) => [...row, i ? 0.005 : "log_decrement"]) }, /not 2π times it/],
  [{ modes: SINES.modes.map((row) => row.slice(0, 4)) }, /has no half_waves.*option shapes/],
  [
    { modes: SINES.modes.map((row, i) => [...row, i ? 1e7 : "modal_mass"]), section: without(SINES.section, "span") },
    /span is missing/,
  ],
  [{ section: without(SINES.section, "mass_moment") }, /mass_moment is missing/],
  [{ section: without(SINES.section, "depth"), derivatives: "quasi-steady" }, /depth is missing/],
  [{ section: without(SINES.section, "lift_slope"), derivatives: "quasi-steady" }, /lift_slope is missing/],
  [{ derivatives: "measured" }, /derivatives is "measured"/],
  [{ derivatives: [...MEASURED.derivatives, MEASURED.derivatives[2]] }, /reduced_speed 6 twice/],
  [{ derivatives: MEASURED.derivatives.slice(1).map((row) => row.slice(0, 9)) }, /derivatives has no header/],
  [{ ...MEASURED, shapes: [...MEASURED.shapes, MEASURED.shapes[1]] }, /position -450 m twice for mode 1/],
  [{ ...MEASURED, shapes: MEASURED.shapes.slice(0, -10) }, /one row for mode 4/],
  [
    { ...MEASURED, shapes: MEASURED.shapes.map((row) => row.slice(0, 2)) },
    /no column named lateral, vertical or torsion/,
  ],
  [{ ...MEASURED, shapes: withColumns(MEASURED.shapes, ["mode", "position", "lateral"]) }, /shape of mode 2 is 0/],
])("bad input is refused: %#", (changes, message) => {
  expect(errorText(...flutter({ ...SINES, ...changes }))).toMatch(message);
});

test.each([
  [["position", 901], /position is 901 m.*from 0 to 900/],
  [["min_frequency", 3], /min_frequency is 3 Hz.*2\.25 Hz/],
  [["steps", 1], /steps is 1/],
])("DECK_BUFFETING refuses %j", (pair, message) => {
  expect(errorText(...buffeting(SINES, 20, ...pair))).toMatch(message);
});

test("a length scale is needed only for gusts that are there", () => {
  const bridge = { ...SINES, section: without(SINES.section, "length_u") };
  expect(errorText(...buffeting(bridge, 20))).toMatch(/length_u is missing/);
  expect(value(...buffeting(bridge, 20, "intensity_u", 0))).toBe(value(...buffeting(SINES, 20, "intensity_u", 0)));
});

test("Selberg's formula gives only a speed, and only for a pair of like modes", () => {
  const selberg = (modes, ...pairs) => errorText("FLUTTER_SPEED", modes, SINES.section, "method", "selberg", ...pairs);
  expect(selberg(SINES.modes, "output", "frequency")).toMatch(/#VALUE!.*only the output "speed"/);
  expect(selberg(sineModes([0.2, 0.01, "vertical", 2], [0.5, 0.01, "torsion", 1]))).toMatch(/#N\/A.*shape like/);
  expect(selberg(sineModes([0.5, 0.01, "vertical", 1], [0.5, 0.01, "torsion", 1]))).toMatch(
    /#N\/A.*above the vertical/,
  );
  expect(selberg(sineModes([0.5, 0.01, "vertical", 1]))).toMatch(/#N\/A.*torsional mode/);
});

describe("warnings", () => {
  test("a complete call has none", () => {
    const derivatives = MEASURED.derivatives.map((row) => row.slice(0, -1));
    expect(warnings(...flutter({ ...MEASURED, derivatives }))).toBe("");
    expect(warnings(...buffeting(SINES, 20))).toBe("");
  });

  test.each([
    [["FLUTTER_SPEED", SINES.modes, SINES.section], /derivatives is not given.*flat plate/],
    [flutter(SINES, "lift_slope", -1), /cannot gallop/],
    [flutter(SINES, "derivatives", "quasi-steady"), /A2 is quasi-steady.*rotation_arm/],
    [flutter({ ...MEASURED, derivatives: blanksAs(MEASURED.derivatives, 0) }), /exact 0 among the values of A6, P6/],
    [flutter({ ...MEASURED, derivatives: MEASURED.derivatives.slice(0, 3) }), /outside the measured range of H1/],
    [flutter(MEASURED, "span", 500), /span is 500 m, but the positions/],
    [
      flutter({ ...MEASURED, modes: mapRows(MEASURED.modes, () => ({ modal_mass: 1e6 })) }, "max_speed", 999),
      /modal_mass is less than half/,
    ],
    [
      flutter({ ...SINES, modes: [...SINES.modes, [5, 0.3, 0.005, "vertical", 1, 0]] }),
      /Modes 1 and 5 have the same shape/,
    ],
    [buffeting(SINES, 20, "max_frequency", 0.3), /leave out the resonance of mode 3, 4/],
    [
      buffeting({ ...SINES, modes: sineModes([0.2, 0.01, "vertical", 2]) }, 20),
      /No mode has vertical motion at the middle/,
    ],
  ])("%#", (call, message) => expect(warnings(...call)).toMatch(message));

  test("quasi-steady derivatives do not warn where no mode twists", () => {
    expect(warnings(...flutter(BRIDGES["lateral and vertical galloping together"]))).toBe("");
  });

  test.each([
    ["H3 and lift_slope", MEASURED.derivatives[0], []],
    ["H3 and H1", MEASURED.derivatives[0], ["lift_slope"]],
    ["A1 and moment_slope", ["reduced_speed", "A1", "A2"], []],
    ["A1 and A3", ["reduced_speed", "A1", "A2", "A3"], ["moment_slope"]],
  ])("the other sign convention is seen from %s", (_, columns, omitted) => {
    const bridge = {
      ...MEASURED,
      derivatives: withColumns(MEASURED.derivatives, columns),
      section: without(MEASURED.section, ...omitted),
    };
    const said = (convention) => JSON.stringify(formula(...flutter(bridge, "convention", convention, "output", "all")));
    expect(said("lift up")).toMatch(/look like the convention \\"lift down/);
    expect(said("lift down")).not.toMatch(/look like/);
  });

  test("a galloping section's positive H3 is right with lift down", () => {
    const derivatives = [
      ["reduced_speed", "H1", "H3", "A2"],
      [2, 0.5, 0.3, -0.1],
      [20, 9, 31, -2],
    ];
    expect(warnings(...flutter(BRIDGES.galloping, "derivatives", derivatives))).not.toMatch(/look like/);
  });
});
