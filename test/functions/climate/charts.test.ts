// A chart must show what the cells would: each is held to the worksheet functions, called directly, or to a closed form.
import { expect, test } from "vitest";
import reference from "../../reference/fixtures/peaks.json";
import { formula, value } from "../../support/formula";
import { chartsOf } from "../../taskpane/explain/support";
import { START } from "./support";

const MPH = 0.44704;
const MAXIMA = [24.1, 27.5, 22.8, 30.2, 25.6, 23.9, 28.4, 26.3, 33, 25];
const SPEEDS = [3.2, 0, 5.1, 7.4, 4.4, 9.8, 6.1, 2.3, 5.7, 11.6];

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
/** The same sums in another order or unit agree to rounding. */
const expectSame = (actual, expected) => expect(actual / expected).toBeCloseTo(1, 9);
function expectCurve(points, at) {
  expect(points.length).toBeGreaterThan(10);
  for (const [x, y] of [points[1], points[points.length >> 1], points.at(-1)]) expectSame(y, at(x));
}

test("return levels, band and maxima are all in the formula's unit", async () => {
  const [chart] = await chartsOf('=RETURN_SPEED(B1:B10,50,"unit","mph","confidence",0.8)', { B1: MAXIMA });
  const speed = (output) => (period) =>
    value("RETURN_SPEED", MAXIMA, period, "confidence", 0.8, "output", output) / MPH;
  const limits = chart.points("80% limits");
  expect(chart.yAxis.name).toBe("Speed (mph)");
  expectCurve(chart.points("Fitted"), speed("speed"));
  expectCurve(limits.slice(0, limits.length / 2), speed("upper"));
  expectCurve(limits.slice(limits.length / 2), speed("lower"));
  expectSame(chart.points("Annual maxima").at(-1)[1], 33 / MPH);
  expectSame(chart.points("This cell")[0][1], speed("speed")(50));
});

test("the typhoon factor is the ratio of the marks, over the parent's line", async () => {
  const [chart] = await chartsOf('=TYPHOON_FACTOR(B1:B10,8,2,50,"cycling_rate",900)', { B1: MAXIMA });
  const [[[, extreme]], [[, parent]]] = [chart.points("Extreme speed"), chart.points("Parent speed")];
  expect(chart.points("This cell")).toEqual([]);
  expectSame(extreme / parent, value("TYPHOON_FACTOR", MAXIMA, 8, 2, 50, "cycling_rate", 900));
  expectCurve(chart.points("Parent Weibull"), (period) => value("PARENT_SPEED", 8, 2, period, "cycling_rate", 900));
  const upper = chart.points("90% limits").slice(0, 20);
  expectCurve(upper, (period) => value("RETURN_SPEED", MAXIMA, period, "output", "upper"));
});

test("the fit on Weibull paper is straight, with the slope k", async () => {
  const [chart] = await chartsOf("=WEIBULL_FIT(D1:D10)", { D1: SPEEDS });
  const [[c, k]] = formula("WEIBULL_FIT", SPEEDS);
  expect(chart.points("Fitted")).toHaveLength(8);
  for (const [speed, height] of chart.points("Fitted")) expectSame(height, k * Math.log(speed / c));
});

test("the petals of the rose are the sectors' shares, from north", async () => {
  const directions = ["N", "calm", "SW", "SW", "N", "W", "SW", "NE", "S", "SW"];
  const [rose] = await chartsOf('=WIND_SECTORS(H1:H10,I1:I10,"sectors",8)', { H1: SPEEDS, I1: directions });
  const petals = rose.angleAxis.data.map((_, i) => sum(rose.series.map(({ data }) => data[i])));
  expect(petals.map(Math.round)).toEqual([20, 10, 0, 0, 10, 40, 10, 0]);
  expect(rose.angleAxis.startAngle).toBe(112.5);
});

test("the return period of a speed is marked on the fitted line", async () => {
  const [chart] = await chartsOf('=RETURN_PERIOD(B1:B10,{30;"80 mph"},"method","mle")', { B1: MAXIMA }, "A2");
  const [[period, speed]] = chart.points("This cell");
  expectSame(speed, 80 * MPH);
  expectSame(value("RETURN_SPEED", MAXIMA, period, "method", "mle"), speed);
  expectCurve(chart.points("Fitted"), (years) => value("RETURN_SPEED", MAXIMA, years, "method", "mle"));
});

test("storm peaks have a band, and their result is drawn against the threshold, all in the formula's unit", async () => {
  const { peaks, speed, upper, edge } = reference.fits[3];
  const cells = { D1: peaks.map((_, i) => START + 60 * i), E1: peaks };
  const [levels, byThreshold] = await chartsOf('=PEAKS_SPEED(D1:D80,E1:E80,19.9,50,"years",15,"unit","mph")', cells);
  // SciPy's figures are good to about 1e-6.
  const near = (...values) => values.map((expected) => expect.closeTo(expected, 3));
  expect(levels.points("90% limits")).toContainEqual(near(50, upper / MPH));
  expect([byThreshold.xAxis.name, byThreshold.yAxis.name]).toEqual(["Threshold (mph)", "Speed (mph)"]);
  expect(byThreshold.points("This cell")).toEqual([near(edge / MPH, speed / MPH)]);
  expect(byThreshold.points("Fitted")).toContainEqual(near(edge / MPH, speed / MPH));
});

test.each([4, 12, 36])(
  "a rose of %s sectors has two to four rings, the last around its longest petal",
  async (sectors) => {
    const cells = { H1: Array(9).fill(SPEEDS).flat(), I1: Array.from({ length: 90 }, (_, i) => (i * i) % 360) };
    const [{ radiusAxis, series }] = await chartsOf(`=WIND_SECTORS(H1:H90,I1:I90,"sectors",${sectors})`, cells);
    const longest = Math.max(...series[0].data.map((_, i) => sum(series.map(({ data }) => data[i]))));
    expect([2, 3, 4]).toContain(radiusAxis.max / radiusAxis.interval);
    expect(radiusAxis.max - longest).toBeGreaterThan(-1e-9);
    expect(radiusAxis.max - longest).toBeLessThan(radiusAxis.interval);
  },
);
