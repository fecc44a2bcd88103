import { lifetimeReliabilityFunction } from "../../../functions/lifetime/lifetime-reliability";
import { exceedanceRateFunction, pathDamageFunction } from "../../../functions/lifetime/load-history";
import { residualStrengthFunction } from "../../../functions/lifetime/residual-strength";
import { formatNumber } from "../../ui/format";
import { ascending, evenly, extent, roundUp, thinned } from "../plots/grid";
import type { Scale } from "../plots/scale";
import { cellMark, guide, type Point, xyPlot, zip } from "../plots/xy";
import type { Probe } from "../probe";
import type { AnyFigure, Figure } from "./figure";

type LifetimeFunction =
  | typeof lifetimeReliabilityFunction
  | typeof residualStrengthFunction
  | typeof exceedanceRateFunction
  | typeof pathDamageFunction;

const MOST_CORNERS = 50;
const USUAL_LIFE = 100;
/** Loads and strengths may be bare numbers in any one unit. */
const UNSTATED_UNIT = "unit of the inputs";

/** From 0 to beyond the cell's own time, within the table of strength, and on both sides of that table's corners. */
function timesOf(probe: Probe<LifetimeFunction>): number[] {
  const own = probe.number("years");
  const strength = probe.value("strength");
  const corners = typeof strength === "number" ? [] : strength.rows.map(({ time }) => time);
  const last = Math.min(roundUp(1.25 * own || USUAL_LIFE), corners.length > 1 ? extent(corners)[1] : 1e6);
  const steps =
    corners.length > MOST_CORNERS ? [] : corners.flatMap((time) => [time * (1 - 1e-9), time, time * (1 + 1e-9)]);
  return ascending([...evenly(0, last), own, ...steps]).filter((time) => time <= last);
}

function timeScale(times: readonly number[]): Scale {
  return { name: "Time in service", unit: "years", min: 0, max: times.at(-1) };
}

const reliabilityInTime: Figure<LifetimeFunction> = {
  of: [lifetimeReliabilityFunction],
  title: "Failure probability over time",
  async draw(probe) {
    const years = timesOf(probe);
    const { values } = await probe.values("pf", { set: { years } });
    const point = (time: number, pf: number): Point => {
      const reliability = pf < 1e-9 ? `1 − ${formatNumber(pf)}` : formatNumber(1 - pf, 10);
      return [time, pf, `After ${formatNumber(time)} years\npf: ${formatNumber(pf)}\nReliability: ${reliability}`];
    };
    const own = cellMark(probe.number("years"), probe.result("pf"));
    return {
      option: xyPlot({
        x: timeScale(years),
        y: { name: "pf by that time", kind: "log" },
        traces: [{ points: years.map((time, i) => point(time, values[i])) }, own],
      }),
    };
  },
};

const strengthInTime: Figure<LifetimeFunction> = {
  of: [lifetimeReliabilityFunction],
  title: "Strength over time",
  async draw(probe) {
    const years = timesOf(probe);
    const { values, unit } = await probe.values("strength", { set: { years } });
    const [, largest] = extent(probe.value("maxima").values);
    const [load] = probe.inUserUnit({ values: [largest], unit: probe.unitOf("maxima") }).values;
    const x = timeScale(years);
    return {
      option: xyPlot({
        x,
        y: { name: "Strength", unit: unit || UNSTATED_UNIT, min: 0 },
        traces: [
          { name: "Mean strength", points: zip(years, values) },
          guide("Largest load on record", [0, load], [x.max as number, load]),
          cellMark(probe.number("years"), probe.result("strength")),
        ],
      }),
      height: 290,
    };
  },
};

const strengthByDamage: Figure<LifetimeFunction> = {
  of: [residualStrengthFunction],
  title: "Residual strength against damage",
  async draw(probe) {
    const damage = ascending([...evenly(0, 1, 100), probe.number("damage")]);
    const { values, unit } = await probe.values("strength", { set: { damage } });
    return {
      option: xyPlot({
        x: { name: "Damage", min: 0, max: 1 },
        y: { name: "Strength", unit: unit || UNSTATED_UNIT, min: 0 },
        traces: [{ points: zip(damage, values) }, cellMark(probe.number("damage"), probe.result("strength"))],
      }),
    };
  },
};

const loadHistory: Figure<LifetimeFunction> = {
  of: [pathDamageFunction, exceedanceRateFunction],
  title: "Load history",
  async draw(probe) {
    const { byRow } = probe.value("history");
    const [row, level] = [probe.result("failure row"), probe.number("level")];
    return {
      option: xyPlot({
        x: { name: "Row of history", min: 0, max: byRow.length + 1, counts: true },
        y: { name: "Load", unit: probe.unitOf("history") || UNSTATED_UNIT },
        traces: [
          { points: thinned(byRow).map((i) => [i + 1, byRow[i]]), width: 1 },
          { ...guide("Level", [0, level], [byRow.length + 1, level]), colour: "red" },
          { ...cellMark(row, byRow[row - 1] ?? Number.NaN), name: "Failure" },
        ],
      }),
      height: 220,
    };
  },
};

const rateByLevel: Figure<LifetimeFunction> = {
  of: [exceedanceRateFunction],
  title: "Upcrossing rate against level",
  async draw(probe) {
    const own = probe.number("level");
    const level = ascending([...evenly(...extent(probe.value("history").values), 60), own]);
    const { values, unit } = await probe.values("rate", { set: { level } });
    return {
      option: xyPlot({
        x: { name: "Level", unit: probe.unitOf("history") || UNSTATED_UNIT },
        y: { name: "Upcrossings", unit, kind: "log" },
        traces: [{ points: zip(level, values) }, cellMark(own, probe.result("rate"))],
      }),
    };
  },
};

export const lifetimeFigures: readonly AnyFigure[] = [
  reliabilityInTime,
  strengthInTime,
  strengthByDamage,
  rateByLevel,
  loadHistory,
];
