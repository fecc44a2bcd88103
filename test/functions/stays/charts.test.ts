import { describe, expect, test } from "vitest";
import { toCells } from "../../../src/cells/cell";
import { findFunction } from "../../../src/functions/catalog";
import { column, formula } from "../../support/formula";
import { layoutPairs, typedBridge } from "../../support/stay-layouts";
import { chartsOf, explainSubject } from "../../taskpane/explain/support";

async function drawingsOf(name, ...given) {
  const call = { declared: findFunction(name), arguments: given.map(toCells), areas: [], texts: given.map(() => "x") };
  const { exhibits } = await explainSubject({ call, element: { row: 0, column: 0 } });
  return exhibits.map(({ title, drawing }) => ({ title, ...drawing, ...drawing?.option }));
}

/** Each stay is drawn as its lower anchorage, its upper one and a break. */
const anchorages = (chart, name) => chart.points(name).flatMap(([x], i) => (i % 3 === 0 ? [x] : []));

describe("the elevation", () => {
  const CALL = '"extradosed",1.5,"lost","EDC11"';
  const table = formula("STAY_CHECK", "extradosed", 1.5, "lost", "EDC11", "output", "details");
  const [names, x, fatigue, ultimate] = ["stay", "deck x", "fatigue dcr", "ultimate dcr"].map((name) =>
    column(table, name),
  );

  test("colours exactly the stays that fail, plane by plane, and marks the one that governs", async () => {
    const [near, far, closeUp] = await chartsOf(`=STAY_CHECK(${CALL},"output","max")`);
    const failing = (isFar) =>
      x.filter((_, i) => names[i].endsWith("B") === isFar && Math.max(fatigue[i], ultimate[i]) > 1);
    expect(failing(false).length).toBeGreaterThan(0);
    expect([anchorages(near, "above 1"), anchorages(far, "above 1")]).toEqual([failing(false), failing(true)]);
    expect([anchorages(near, "lost"), anchorages(far, "lost")]).toEqual([[x[10]], []]);
    expect(far.title).toBe("Stays by DCR, plane of EDC1B");
    const worst = ultimate.indexOf(Math.max(...ultimate));
    expect(closeUp.points(`governs: ${names[worst]}`)[0][0]).toBe(x[worst]);
  });

  test("colours a fatigue result by the fatigue DCR", async () => {
    const [near] = await chartsOf(`=STAY_CHECK(${CALL},"output","max fatigue")`);
    expect(near.title).toMatch(/^Stays by fatigue DCR/);
    expect(anchorages(near, "0.7–0.85")).toEqual(
      x.slice(0, 44).filter((_, i) => fatigue[i] > 0.7 && fatigue[i] <= 0.85),
    );
    expect(anchorages(near, "above 1")).toEqual([]);
  });

  test.each(['"stay","EDC3"', '{"stay","EDC3"}'])("of STAY_FORCES with %s still draws every stay", async (option) => {
    const charts = await chartsOf(`=STAY_FORCES("extradosed",${option})`);
    expect(charts[0].title).toContain("both planes");
    expect(charts[0].points("this stay: EDC3")).toEqual([[35, 0]]);
    expect(charts.at(-1).points("Pretension")).toHaveLength(88);
  });

  test("is to scale for any layout, and a cross-section shows inclined planes", async () => {
    const bridge = typedBridge("piers and inclined planes");
    const [elevation, section] = await drawingsOf("STAY_FORCES", bridge.block, ...layoutPairs(bridge));
    expect(section.title).toBe("Cross-section");
    for (const { xAxis, yAxis, grid } of [elevation, section])
      expect(grid.aspect).toBeCloseTo((yAxis.max - yAxis.min) / (xAxis.max - xAxis.min), 12);
    expect(elevation.series.find(({ name }) => name === "pier or abutment").data.map(([at]) => at)).toEqual([
      0, 30, 284, 306,
    ]);
  });

  test("is drawn for a bridge that buckles", async () => {
    const [elevation] = await drawingsOf("STAY_CHECK", "cable-stayed", 2.5, "pylon_inertia", 0.001);
    expect(elevation.note).toMatch(/not rated.*buckle/);
    expect(elevation.series.length).toBeGreaterThan(1);
  });
});

test("β is drawn against the resistance itself, and is the closed form", async () => {
  const [chart] = await chartsOf('=CABLE_BETA("1.5 MN",0.08,{"600 kN";"300 kN"},{0.05;0.2})');
  expect(chart.xAxis.name).toBe("Nominal resistance (kN)");
  expect(chart.points("This cell")[0][0]).toBeCloseTo(1500, 6);
  expect(chart.points("FORM").length).toBeGreaterThan(10);
  for (const [kN, beta] of chart.points("FORM"))
    expect(beta).toBeCloseTo((kN - 900) / Math.hypot(0.08 * kN, 30, 60), 6);
});

test("the damping chart tells the stays that fall short", async () => {
  const [chart] = await chartsOf("=CABLE_VIBRATION({100,3e6,48,0.16,0,0,0,0.002,2;100,3e6,48,0.16,0,0,0,0.002,0})");
  expect(chart.points("Enough")).toEqual([[1, expect.closeTo(1.2, 9)]]);
  expect(chart.points("Too little")).toEqual([[2, expect.closeTo(0.2, 9)]]);
});

test("the tension chart shows each frequency over its mode number", async () => {
  const [chart] = await chartsOf("=CABLE_TENSION({1,1.25;4,5.2},100,48)");
  expect(chart.points("Measured")).toEqual([
    [1, 1.25],
    [4, 1.3],
  ]);
});
