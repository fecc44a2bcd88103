import { parentSpeedFunction } from "../../../functions/climate/parent-speed";
import { peaksSpeedFunction } from "../../../functions/climate/peaks-speed";
import { returnSpeedFunction } from "../../../functions/climate/return-speed";
import { typhoonFactorFunction } from "../../../functions/climate/typhoon-factor";
import type { ValueOutputName } from "../../../functions/declared-names";
import { formatNumber } from "../../ui/format";
import { ascending, evenlyInLog, extent, roundUp } from "../plots/grid";
import { cellMark, type Point, type Trace, xyPlot, zip } from "../plots/xy";
import type { Probe } from "../probe";
import type { AnyFigure, Drawing, Figure } from "./figure";

type LevelFunction =
  typeof returnSpeedFunction | typeof typhoonFactorFunction | typeof peaksSpeedFunction | typeof parentSpeedFunction;

const TITLE = "Return levels";
const PARENT = { name: "Parent Weibull", colour: "green", dash: "dashed" } as const;

/** From just above a year, where the speed of annual maxima falls steeply, to beyond the cell's own period. */
function periodsOf(probe: Probe<LevelFunction>): number[] {
  const own = probe.number("return_period");
  const last = 10 ** Math.ceil(Math.log10(Math.max(100, 2 * own)));
  return ascending([1.02, 1.05, 1.1, 1.2, 1.35, ...evenlyInLog(1.6, last, 20), own]);
}

async function curve(
  probe: Probe<LevelFunction>,
  output: ValueOutputName<LevelFunction>,
  periods: number[],
): Promise<Point[]> {
  return zip(periods, (await probe.values(output, { set: { return_period: periods } })).values);
}

async function observed(probe: Probe<LevelFunction>, name: string): Promise<Trace> {
  const table = await probe.table("observed");
  const [period, speed] = [table.standard("return period"), table.numbers("speed")];
  return { kind: "dots", name, colour: "orange", points: zip(period.values, speed.values) };
}

/** The confidence band, or why there is none. `scale` turns a limit into a speed. */
async function band(
  probe: Probe<LevelFunction>,
  periods: number[],
  scale?: readonly Point[],
): Promise<[Trace[], string?]> {
  const limit = async (side: "lower" | "upper"): Promise<Point[]> =>
    (await curve(probe, side, periods)).map(([period, value], i) => [period, value * (scale?.[i][1] ?? 1)]);
  try {
    const [lower, upper] = [await limit("lower"), await limit("upper")];
    const edge = {
      name: `${formatNumber(100 * probe.value("confidence"))}% limits`,
      dash: "dotted",
      width: 1.2,
    } as const;
    const outline = [...lower, ...[...upper].reverse()].filter(([, speed]) => !Number.isNaN(speed));
    return [
      [
        { kind: "area", points: outline, hover: false },
        { ...edge, points: upper, hover: "Upper limit" },
        { ...edge, points: lower, hover: "Lower limit" },
      ],
    ];
  } catch (error) {
    return [[], `There is no confidence band: ${(error as Error).message}`];
  }
}

function levels(probe: Probe<LevelFunction>, traces: Trace[], limits: Trace[] = [], note?: string): Drawing {
  const speedsOf = (some: Trace[]): number[] => some.flatMap(({ points }) => points.map(([, speed]) => speed));
  const [[, highest], [, highestLimit]] = [extent(speedsOf(traces)), extent(speedsOf(limits))];
  // The upper limit of a short record's GEV can run to many times the fit.
  const max = highestLimit > 2 * highest ? roundUp(1.5 * highest) : undefined;
  const { unit } = probe.inUserUnit({ values: [], unit: "m/s" });
  return {
    option: xyPlot({
      x: { name: "Return period", unit: "years", kind: "log" },
      y: { name: "Speed", unit, max },
      traces: [...limits, ...traces],
    }),
    height: 290,
    note: max && highestLimit > max ? "The upper limit runs off the chart; its values show on hover." : note,
  };
}

function mark(probe: Probe<LevelFunction>, output: ValueOutputName<LevelFunction>): Trace {
  return cellMark(probe.number("return_period"), probe.result(output));
}

const maximaLevels: Figure<LevelFunction> = {
  of: [returnSpeedFunction],
  title: TITLE,
  async draw(probe) {
    const periods = periodsOf(probe);
    const fitted = { name: "Fitted", points: await curve(probe, "speed", periods) };
    const own = mark(probe, probe.output === "lower" || probe.output === "upper" ? probe.output : "speed");
    return levels(probe, [fitted, await observed(probe, "Annual maxima"), own], ...(await band(probe, periods)));
  },
};

const typhoonLevels: Figure<LevelFunction> = {
  of: [typhoonFactorFunction],
  title: TITLE,
  async draw(probe) {
    const periods = periodsOf(probe);
    const parent = { ...PARENT, points: await curve(probe, "parent speed", periods) };
    const [extreme, ordinary] = [mark(probe, "extreme speed"), mark(probe, "parent speed")];
    const own = [
      { ...extreme, hover: "Extreme speed" },
      { ...ordinary, hover: "Parent speed" },
    ];
    const ratio = "The typhoon factor is the ratio of the two marked speeds.";
    if (probe.value("maxima").byRow.length === 1) return levels(probe, [parent, ...own], [], ratio);
    const fitted = { name: "Fitted", points: await curve(probe, "extreme speed", periods) };
    const traces = [fitted, parent, await observed(probe, "Annual maxima"), ...own];
    const [limits, note = ratio] = await band(probe, periods, parent.points);
    return levels(probe, traces, limits, note);
  },
};

const peakLevels: Figure<LevelFunction> = {
  of: [peaksSpeedFunction],
  title: TITLE,
  async draw(probe) {
    const peaks = await observed(probe, "Storm peaks");
    const [first] = extent(peaks.points.map(([period]) => period));
    const usual = periodsOf(probe);
    const periods = ascending([...evenlyInLog(first, usual.at(-1) as number, 40), probe.number("return_period")]);
    return levels(probe, [
      { name: "Fitted", points: await curve(probe, "speed", periods) },
      peaks,
      mark(probe, "speed"),
    ]);
  },
};

const parentLevels: Figure<LevelFunction> = {
  of: [parentSpeedFunction],
  title: TITLE,
  async draw(probe) {
    const points = await curve(probe, "speed", periodsOf(probe));
    return levels(probe, [{ ...PARENT, points }, mark(probe, "speed")]);
  },
};

export const returnLevelFigures: readonly AnyFigure[] = [maximaLevels, typhoonLevels, peakLevels, parentLevels];
