// A chart must show what the cells would: each is held to the worksheet functions, called directly, or to a closed form.
import { describe, expect, test } from "vitest";
import { toCells } from "../../../src/cells/cell";
import { CATALOG } from "../../../src/functions/catalog";
import { EXAMPLE_DECK } from "../../../src/functions/deck/example-deck";
import { ownBridgeTemplate } from "../../../src/taskpane/start/templates/own-bridge";
import { templateSheet } from "../../../src/taskpane/start/templates/template";
import { localAddress } from "../../../src/workbook/area";
import { column, formula, value } from "../../support/formula";
import { chartsOf, explainSubject } from "./support";

const MAXIMA = [24.1, 27.5, 22.8, 30.2, 25.6, 23.9, 28.4, 26.3, 33, 25];
const DECK = { "D!A1": EXAMPLE_DECK[0], "D!E1": EXAMPLE_DECK[1], "D!J1": EXAMPLE_DECK[2] };
const DECK_RANGES = "D!A1:C7,D!E1:H3,D!J1:K7";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
/** The same sums in another order or unit agree to rounding. */
const expectSame = (actual, expected) => expect(actual / expected).toBeCloseTo(1, 9);
function expectCurve(points, at) {
  expect(points.length).toBeGreaterThan(10);
  for (const [x, y] of [points[1], points[points.length >> 1], points.at(-1)]) expectSame(y, at(x));
}

test.each(CATALOG)("$name draws its example, within named axes", async (declared) => {
  const given = declared.example.arguments.map(toCells);
  const call = { declared, arguments: given, areas: [], texts: given.map(() => "x") };
  const { exhibits } = await explainSubject({ call, element: { row: 0, column: 0 } });
  expect(exhibits.length > 0).toBe(!["CYCLING_RATE", "CABLE_ULTIMATE_DCR"].includes(declared.name));
  for (const { reason, drawing } of exhibits) {
    expect(reason).toBeUndefined();
    const { xAxis, yAxis, polar, series } = drawing.option;
    if (!polar) expect([xAxis.name, yAxis.name]).toEqual([expect.any(String), expect.any(String)]);
    for (const [x, y] of series.filter(({ name }) => name === "This cell").flatMap(({ data }) => data)) {
      if (yAxis.type !== "category")
        expect([x >= xAxis.min, x <= xAxis.max, y >= yAxis.min, y <= yAxis.max]).not.toContain(false);
    }
  }
});

describe("the chart across cases", () => {
  const limitOf = ({ series }) => series.find(({ name }) => name === "Limit");
  const damages = (...repeats) => ({
    C1: [["case", "repeats"], ...repeats.map((count, at) => [`case ${"ABC"[at]}`, count])],
  });
  // Each repeat does a damage of 0.001.
  const DAMAGE = '=MINER_DAMAGE({71,2000},"EN 71",C1:D3)';

  test("names a DCR, and reaches its limit", async () => {
    const cases = {
      C1: [
        ["case", "corrosion"],
        ["sound", 0],
        ["corroded, after forty years", 0.05],
      ],
    };
    const [chart] = await chartsOf('=STAY_CHECK("extradosed",2.5,C1:D3,"output","max")', cases);
    expect([chart.title, chart.xAxis.name]).toEqual(["Greatest DCR across the cases", "Greatest DCR"]);
    expect(limitOf(chart).markLine.data).toEqual([{ xAxis: 1 }]);
    expect(chart.xAxis.max).toBeGreaterThanOrEqual(1);
    expect(chart.yAxis.data.map(chart.yAxis.axisLabel.formatter)).toEqual(["sound", "corroded,\nafter forty years"]);
  });

  test("draws the limit beside points too", async () => {
    const [chart] = await chartsOf('=MINER_DAMAGE({71,2000},"EN 71","repeats",{200;600})');
    expect(chart.points("Limit")).toEqual([
      [200, 1],
      [600, 1],
    ]);
  });

  test("leaves out a limit that would flatten the bars, and says so", async () => {
    const [[near], [far]] = [await chartsOf(DAMAGE, damages(50, 200)), await chartsOf(DAMAGE, damages(5, 20))];
    expect([Boolean(limitOf(near)), near.note]).toEqual([true, undefined]);
    expect([limitOf(far), far.note]).toEqual([undefined, "The limit, 1, is far above these results."]);
  });

  test("has no limit for a result without one", async () => {
    const [chart] = await chartsOf('=PF_STORM("forth",2,"span",{900;1000})');
    expect([chart.title, limitOf(chart)]).toEqual(["pf across the cases", undefined]);
  });
});

test("derivatives that the table lacks are not called measured", async () => {
  const sheet = templateSheet(ownBridgeTemplate);
  const isFlutter = (cell) => cell?.formula?.startsWith("=FLUTTER_SPEED");
  const rows = sheet.rows.map((row) =>
    row.map((cell) => (isFlutter(cell) ? cell.formula : cell?.formula ? null : cell)),
  );
  const charts = await chartsOf(null, { A1: rows }, localAddress(sheet.selected));
  const noteOn = (force) => charts.find(({ title }) => title === `Flutter derivatives of ${force}`).note;
  expect([noteOn("lift"), noteOn("drag")]).toEqual([
    expect.stringMatching(/^Solid/),
    expect.stringMatching(/^From theory/),
  ]);
});

describe("storms", () => {
  test("bounds and estimate follow the overrides, and the mark is the selected element", async () => {
    const [chart] = await chartsOf('=PF_STORM("forth",{2;3},"surface_drag",0.005,"method","lower")', {}, "A2");
    const pf = (method) => (factor) => value("PF_STORM", "forth", factor, "surface_drag", 0.005, "method", method);
    expectCurve(chart.points("Upper bound"), pf("upper"));
    expectCurve(chart.points("Estimate"), pf("estimate"));
    expectCurve(chart.points("Lower bound"), pf("lower"));
    expect(chart.points("This cell")).toEqual([[3, pf("lower")(3)]]);
    expect(chart.yAxis.type).toBe("log");
    expect(new Set(chart.series.slice(0, 3).map(({ lineStyle }) => String(lineStyle.type))).size).toBe(3);
    expect(chart.hover(3, 0)).toMatch(/^Safety factor: 3\nThis cell: \d\.\d+×10⁻[⁵⁶]$/);
  });

  test("the axis reaches down to the curves of a mild storm", async () => {
    const [chart] = await chartsOf('=PF_STORM("forth",50,"speed",20)');
    expect(chart.points("Upper bound")[0][1]).toBeGreaterThan(chart.yAxis.min);
  });

  test("mode shapes are labelled in the formula's unit", async () => {
    const [chart] = await chartsOf('=BRIDGE_MODES("forth","count",2,"unit","rad/s")');
    const [first] = column(formula("BRIDGE_MODES", "forth"), "frequency");
    expect(chart.yAxis.name).toContain("rad/s");
    expect(chart.yAxis.axisLabel.formatter(-1)).toBe(`1: ${(2 * Math.PI * first).toPrecision(3)}`);
    expect(chart.series).toHaveLength(4);
  });

  test("the spectrum's area is the variance of the selected speed", async () => {
    const [spectrum] = await chartsOf('=BUFFETING_RESPONSE("forth",{20;40},"drag_area",3)', {}, "A2");
    const points = spectrum.points(undefined);
    const area = sum(points.slice(1).map(([f, psd], i) => ((f - points[i][0]) * (psd + points[i][1])) / 2));
    const sigma = value("BUFFETING_RESPONSE", "forth", 40, "drag_area", 3, "output", "sigma moment");
    // The table is made for trapezoids to come within 1%.
    expect(Math.abs(area / sigma ** 2 - 1)).toBeLessThan(0.02);
  });
});

describe("decks and fatigue", () => {
  test("each chart of damage adds up to the cell", async () => {
    const [map, bySpeed, byDirection] = await chartsOf(`=VORTEX_DAMAGE(${DECK_RANGES},"life",50)`, DECK);
    const damage = value("VORTEX_DAMAGE", ...EXAMPLE_DECK, "life", 50);
    // Bins with under a thousandth of the greatest damage are left off the ends.
    expect(sum(map.series[0].data.map(([, , part]) => part)) / damage).toBeCloseTo(1, 2);
    expect(sum(bySpeed.points(undefined).map(([, part]) => part)) / damage).toBeCloseTo(1, 2);
    expectSame(sum(byDirection.points(undefined).map(([part]) => part)), damage);
  });

  test("a chart that cannot be drawn says why", async () => {
    const charts = await chartsOf(`=VORTEX_DAMAGE(${DECK_RANGES},"stress_per_amplitude",1)`, DECK);
    expect(charts.map(({ reason }) => reason)).toEqual([
      ...Array(2).fill("The damage is 0 at every speed."),
      "There is no value above 0.",
    ]);
    const [histogram] = await chartsOf("=RAINFLOW({5;5;5})");
    expect(histogram.reason).toBe("There are no cycles.");
  });

  test("the histogram holds every repeated cycle, beside the curve of the detail", async () => {
    const [chart] = await chartsOf('=MINER_DAMAGE({142,1000;71,20000},"EN 71","repeats",3)');
    expect(sum(chart.points("Cycles in each class").map(([count]) => count || 0))).toBe(63_000);
    const steep = chart.points("S-N curve").filter(([cycles]) => cycles < 5e6);
    expectCurve([...steep, ...steep], (cycles) => 71 * (2e6 / cycles) ** (1 / 3));
  });

  test("a range below the cut-off is drawn under the curve, though the cell is #N/A", async () => {
    const [chart] = await chartsOf('=SN_CYCLES(10,"EN 71")');
    expect(chart.points("This cell: no damage")[0][1]).toBe(10);
  });

  test("a spectrum is shown in MPa²/Hz, in order of frequency", async () => {
    const [chart] = await chartsOf('=SPECTRAL_DAMAGE({1.1,0;1,1000;0.9,0},"EN 71",3600)');
    expect(chart.points(undefined)).toEqual([
      [0.9, 0],
      [1, 1000],
      [1.1, 0],
    ]);
  });
});

describe("safety in time", () => {
  test("the curves end with the table of strength, and keep its step and unit", async () => {
    const loads = ["load (kN)", ...MAXIMA];
    const strength = [
      ["time", "strength (kN)"],
      [0, 60],
      [33, 60],
      [33, 45],
      [90, 45],
    ];
    const [pf, held] = await chartsOf("=LIFETIME_RELIABILITY(B1:B11,D1:E5,80)", { B1: loads, D1: strength });
    expectCurve(pf.points(undefined), (years) => value("LIFETIME_RELIABILITY", loads, strength, years, "output", "pf"));
    expect([pf.xAxis.max, pf.yAxis.type, held.yAxis.name]).toEqual([90, "log", "Strength (N)"]);
    const aroundStep = held.points("Mean strength").filter(([time]) => Math.abs(time - 33) < 1e-6);
    expect([aroundStep[0][1], aroundStep.at(-1)[1]]).toEqual([60_000, 45_000]);
    expect(held.points("Largest load on record")[0][1]).toBe(33_000);
  });

  test("the failure is marked at its row of the history", async () => {
    const [chart] = await chartsOf('=PATH_DAMAGE({0;120;-80;150;0},1e-4,"strength",140,"grain_cov",0.1)');
    expect(chart.points("Failure")).toEqual([[4, 150]]);
    expect(chart.yAxis.name).toBe("Load (unit of the inputs)");
  });
});

describe("limit states", () => {
  test("importance factors are ranked, and tell loads from resistances", async () => {
    const [chart] = await chartsOf(
      '=RELIABILITY("R-S",{"name","distribution","mean","sd";"S","normal",70,6;"R","normal",100,8},"method","form")',
    );
    expect(chart.yAxis.data).toEqual(["R", "S"]);
    expect(chart.points("Resists (α > 0)")[0][0]).toBeCloseTo(0.64, 6);
    expect(chart.points("Loads (α < 0)")[1][0]).toBeCloseTo(0.36, 6);
  });
});
