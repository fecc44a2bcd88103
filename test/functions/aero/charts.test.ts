import { expect, test } from "vitest";
import { chartsOf } from "../../taskpane/explain/support";
import { BRIDGES } from "./bridges";

const MPH = 0.44704;

async function chartsByTitle(name, bridge, rest) {
  const { modes, section, shapes, derivatives } = bridge;
  const tables = {
    M: modes,
    S: section,
    ...(shapes && { X: shapes }),
    D: Array.isArray(derivatives) ? derivatives : [[derivatives]],
  };
  const range = (sheet) => `${sheet}!A1:${String.fromCharCode(64 + tables[sheet][0].length)}${tables[sheet].length}`;
  const cells = Object.fromEntries(Object.entries(tables).map(([sheet, rows]) => [`${sheet}!A1`, rows]));
  const options = `${shapes ? `,"shapes",${range("X")}` : ""},"derivatives",${range("D")}`;
  const charts = await chartsOf(`=${name}(${range("M")},${range("S")}${rest}${options})`, cells);
  expect(charts.filter(({ reason }) => reason)).toEqual([]);
  return Object.fromEntries(charts.map((chart) => [chart.title, chart]));
}

const near = (x, y, digits = 4) => [expect.closeTo(x, digits), expect.closeTo(y, digits)];
const MEASURED = BRIDGES["lateral modes that twist"];

test("the critical point is marked in the formula's unit, and among the measured derivatives", async () => {
  const { speed, frequency } = MEASURED.critical;
  const charts = await chartsByTitle("FLUTTER_SPEED", MEASURED, ',"unit","mph"');
  expect(charts["Damping by wind speed"].points("Critical point")).toEqual([near(speed / MPH, 0)]);
  expect(charts["Damping by wind speed"].points("Mode 3").at(-1)).toEqual(near(speed / MPH, 0));
  expect(charts["Frequency by wind speed"].points("Critical point")).toEqual([near(speed / MPH, frequency)]);
  const lift = charts["Flutter derivatives of lift"];
  expect(lift.points("Critical point")[0][0]).toBeCloseTo(speed / (26 * frequency), 4);
  const { data } = lift.series.find(({ name, lineStyle }) => name === "H3" && lineStyle?.type === "solid");
  expect([data[0], data.at(-1)]).toEqual([near(2, -0.25), near(14, -10.9)]);
  expect(charts["Mode shapes: vertical"].series.map(({ name }) => name)).toEqual(["Mode 2"]);
});

test("the charts say that the damping gives no warning of divergence", async () => {
  const charts = await chartsByTitle("FLUTTER_SPEED", BRIDGES.divergence, "");
  expect(charts["Damping by wind speed"].note).toMatch(/damping gives no warning/);
  expect(charts["Frequency by wind speed"].points("Critical point")).toEqual([
    near(BRIDGES.divergence.critical.speed, 0),
  ]);
});

test("a stable deck and Selberg's formula draw what applies to them", async () => {
  const stable = await chartsByTitle("FLUTTER_SPEED", MEASURED, ',"max_speed",40');
  expect(stable["Damping by wind speed"].note).toMatch(/stable up to max_speed/);
  const selberg = await chartsByTitle("FLUTTER_SPEED", BRIDGES["equal frequencies"], ',"method","selberg"');
  expect(Object.keys(selberg)).toEqual(["Mode shapes: vertical", "Mode shapes: torsion"]);
});

test("buffeting is drawn for the formula's own output, with SciPy's figure marked", async () => {
  const [{ speed, position, outputs }] = MEASURED.responses;
  const charts = await chartsByTitle(
    "DECK_BUFFETING",
    MEASURED,
    `,${speed},"position",${position},"output","rms lateral"`,
  );
  expect(charts["Response by wind speed"].points("This cell")).toEqual([near(speed, outputs["rms lateral"])]);
  expect(charts["Response by wind speed"].series[0].data).toContainEqual(near(speed, outputs["rms lateral"]));
  expect(charts["Response along the deck"].points("This cell")).toEqual([near(position, outputs["rms lateral"])]);
  expect(Object.keys(charts)).toContain("Spectrum of the lateral displacement");
});
