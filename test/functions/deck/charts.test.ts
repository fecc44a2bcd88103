// Each chart is held to the worksheet functions, called directly.
import { expect, test } from "vitest";
import { value } from "../../support/formula";
import { chartsOf } from "../../taskpane/explain/support";
import { DECK, RESPONSE, SECTORS } from "./decks";

const expectSame = (actual, expected) => expect(actual / expected).toBeCloseTo(1, 9);
const MEMBER = Object.entries({
  ...{ depth: 1.58, length: 60, natural_frequency: 0.5, mass: 233 },
  ...{ damping_ratio: 0.002, section: "circle", support: "cantilever" },
});

test("every cell of the damage map has one colour, named by its share of the damage", async () => {
  const cells = { "D!A1": RESPONSE, "D!E1": SECTORS, "D!J1": DECK };
  const [map] = await chartsOf("=VORTEX_DAMAGE(D!A1:C7,D!E1:H3,D!J1:K7)", cells);
  const total = value("VORTEX_DAMAGE", RESPONSE, SECTORS, DECK);
  const labels = map.series[0].data.map(([, , damage]) => {
    const [{ label }, ...others] = map.visualMap.pieces.filter(({ gte, lt }) => damage >= gte && damage < lt);
    expect(others).toEqual([]);
    expect((100 * damage) / total >= Number.parseFloat(label.slice(1))).toBe(label.startsWith("≥"));
    return label;
  });
  expect(new Set(labels).size).toBe(5);
});

test("the vortex charts follow the formula's unit, and show both approaches of a cantilever", async () => {
  const [bySpeed, byDamping] = await chartsOf('=VORTEX_RESPONSE(C1:D7,"approach",2,"unit","mm")', { C1: MEMBER });
  const amplitude = (...pairs) => value("VORTEX_RESPONSE", MEMBER, "unit", "mm", ...pairs);
  expect([bySpeed.yAxis.name, byDamping.xAxis.name]).toEqual(["Amplitude (mm)", "Damping ratio"]);
  expectSame(Math.max(...bySpeed.points(undefined).map(([, y]) => y)), amplitude("approach", 2));
  expectSame(bySpeed.points("This cell")[0][0], (1.58 * 0.5) / 0.18);
  for (const approach of [1, 2]) {
    const [ratio, drawn] = byDamping.points(`Approach ${approach}`)[40];
    expectSame(drawn, amplitude("approach", approach, "damping_ratio", ratio));
  }
});

test("a pinned member has only the curve of approach 1", async () => {
  const [, chart] = await chartsOf('=VORTEX_RESPONSE(C1:D7,"support","pinned")', { C1: MEMBER });
  expect(chart.series.map(({ name }) => name)).toEqual(["Approach 1", "This cell"]);
});

test("pf against age marks the selected age and the end of the life", async () => {
  const [chart] = await chartsOf('=PF_FATIGUE(0.4,{25;50},"life",120)', {}, "A2");
  const pf = (years) => value("PF_FATIGUE", 0.4, years, "life", 120);
  for (const [years, drawn] of chart.points(undefined)) expectSame(drawn, pf(years));
  expect([chart.points("This cell"), chart.points("End of life")]).toEqual([[[50, pf(50)]], [[120, pf(120)]]]);
});

test("a spectrum of a wide range is on a logarithmic axis, and still linear between its rows", async () => {
  const [chart] = await chartsOf('=SPECTRAL_DAMAGE({0,10001;2,1},"EN 71",3600)');
  expect([chart.yAxis.type, chart.points(undefined).length > 100]).toEqual(["log", true]);
  for (const [frequency, psd] of chart.points(undefined)) expectSame(psd, 10_001 - 5000 * frequency);
});
