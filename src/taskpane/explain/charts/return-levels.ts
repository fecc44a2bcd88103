import { parentSpeedFunction } from "../../../functions/climate/parent-speed";
import { peaksSpeedFunction } from "../../../functions/climate/peaks-speed";
import { returnPeriodFunction } from "../../../functions/climate/return-period";
import { returnSpeedFunction } from "../../../functions/climate/return-speed";
import { typhoonFactorFunction } from "../../../functions/climate/typhoon-factor";
import type { ValueOutputName } from "../../../functions/declared-names";
import { formatNumber } from "../../ui/format";
import { ascending, evenlyInLog, extent, roundUp } from "../plots/grid";
import { type Scale, withUnit } from "../plots/scale";
import { cellMark, type Point, type Trace, xyPlot, zip } from "../plots/xy";
import type { Columns, Probe } from "../probe";
import { type AnyFigure, type Drawing, type Figure, noteOf } from "./figure";

type LevelFunction =
  typeof returnSpeedFunction | typeof typhoonFactorFunction | typeof peaksSpeedFunction | typeof parentSpeedFunction;

const TITLE = "Return levels";
const PARENT = { name: "Parent Weibull", colour: "green", dash: "dashed" } as const;

/** From just above a year, where the speed of annual maxima falls steeply, to beyond the cell's own period. */
function periodsAround(own: number): number[] {
  const ownPeriod = own > 1 ? [own] : [];
  const last = 10 ** Math.ceil(Math.log10(Math.max(100, ...ownPeriod.map((period) => 2 * period))));
  return ascending([1.02, 1.05, 1.1, 1.2, 1.35, ...evenlyInLog(1.6, last, 20), ...ownPeriod]);
}

function periodsOf(probe: Probe<LevelFunction>): number[] {
  const own = probe.number("return_period");
  return ascending([...periodsAround(own), own].filter((period) => period > 0));
}

async function curve(
  probe: Pick<Probe<LevelFunction>, "values">,
  output: ValueOutputName<LevelFunction>,
  periods: number[],
): Promise<Point[]> {
  return zip(periods, (await probe.values(output, { set: { return_period: periods } })).values);
}

function observed(table: Columns<"return period" | "speed">, name: string): Trace {
  const [period, speed] = [table.standard("return period"), table.numbers("speed")];
  return { kind: "dots", name, colour: "orange", points: zip(period.values, speed.values) };
}

function bandOf(probe: Probe<LevelFunction>, lower: Point[], upper: Point[]): Trace[] {
  const edge = {
    name: `${formatNumber(100 * probe.value("confidence"))}% limits`,
    dash: "dotted",
    width: 1.2,
  } as const;
  const outline = [...lower, ...[...upper].reverse()].filter(([, speed]) => !Number.isNaN(speed));
  return [
    { kind: "area", points: outline, hover: false },
    { ...edge, points: upper, hover: "Upper limit" },
    { ...edge, points: lower, hover: "Lower limit" },
  ];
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
    return [bandOf(probe, await limit("lower"), await limit("upper"))];
  } catch (error) {
    return [[], `There is no confidence band: ${(error as Error).message}`];
  }
}

type WithUnit = Pick<Probe<LevelFunction>, "inUserUnit">;

function speedChart(probe: WithUnit, x: Scale, traces: Trace[], limits: Trace[], note?: string): Drawing {
  const speedsOf = (some: Trace[]): number[] => some.flatMap(({ points }) => points.map(([, speed]) => speed));
  const [[, highest], [, highestLimit]] = [extent(speedsOf(traces)), extent(speedsOf(limits))];
  // The upper limit of a fit to few values can run to many times the fit.
  const max = highestLimit > 2 * highest ? roundUp(1.5 * highest) : undefined;
  const { unit } = probe.inUserUnit({ values: [], unit: "m/s" });
  return {
    option: xyPlot({ x, y: { name: "Speed", unit, max }, traces: [...limits, ...traces] }),
    height: 290,
    note: noteOf(note, max !== undefined && highestLimit > max && "The upper limit runs off the chart."),
  };
}

function levels(probe: WithUnit, traces: Trace[], limits: Trace[] = [], note?: string): Drawing {
  return speedChart(probe, { name: "Return period", unit: "years", kind: "log" }, traces, limits, note);
}

function mark(probe: Probe<LevelFunction>, output: ValueOutputName<LevelFunction>): Trace {
  return cellMark(probe.number("return_period"), probe.result(output));
}

/** The limit that the formula asks for, or else the speed. */
function speedOutput({ output }: Probe<LevelFunction>): "speed" | "lower" | "upper" {
  return output === "lower" || output === "upper" ? output : "speed";
}

const maximaLevels: Figure<LevelFunction> = {
  of: [returnSpeedFunction],
  title: TITLE,
  async draw(probe) {
    const periods = periodsOf(probe);
    const fitted = { name: "Fitted", points: await curve(probe, "speed", periods) };
    const traces = [fitted, observed(await probe.table("observed"), "Annual maxima"), mark(probe, speedOutput(probe))];
    return levels(probe, traces, ...(await band(probe, periods)));
  },
};

const periodLevels: Figure<typeof returnPeriodFunction> = {
  of: [returnPeriodFunction],
  title: TITLE,
  async draw(probe) {
    const inverse = probe.asking<LevelFunction>(returnSpeedFunction);
    const years = 1 / probe.result("probability");
    const own = Number.isFinite(years) ? years : Number.NaN;
    const fitted = { name: "Fitted", points: await curve(inverse, "speed", periodsAround(own)) };
    const [speed] = probe.inUserUnit({ values: [probe.number("speed")], unit: "m/s" }).values;
    return levels(probe, [fitted, observed(await probe.table("observed"), "Annual maxima"), cellMark(own, speed)]);
  },
};

const typhoonLevels: Figure<LevelFunction> = {
  of: [typhoonFactorFunction],
  title: TITLE,
  async draw(probe) {
    const periods = periodsOf(probe);
    const parent = { ...PARENT, points: await curve(probe, "parent speed", periods) };
    const [extreme, ordinary] = [mark(probe, "extreme speed"), mark(probe, "parent speed")];
    const own: Trace[] = [
      { ...extreme, name: "Extreme speed" },
      { ...ordinary, name: "Parent speed", colour: PARENT.colour },
    ];
    const ratio = "The typhoon factor is the extreme speed divided by the parent speed.";
    if (probe.value("maxima").byRow.length === 1) return levels(probe, [parent, ...own], [], ratio);
    const fitted = { name: "Fitted", points: await curve(probe, "extreme speed", periods) };
    const traces = [fitted, parent, observed(await probe.table("observed"), "Annual maxima"), ...own];
    const [limits, note] = await band(probe, periods, parent.points);
    return levels(probe, traces, limits, noteOf(ratio, note));
  },
};

const peakLevels: Figure<LevelFunction> = {
  of: [peaksSpeedFunction],
  title: TITLE,
  async draw(probe) {
    const peaks = observed(await probe.table("observed"), "Storm peaks");
    const [first] = extent(peaks.points.map(([period]) => period));
    const usual = periodsOf(probe);
    const periods = ascending([...evenlyInLog(first, usual.at(-1) as number, 40), probe.number("return_period")]);
    const fitted = { name: "Fitted", points: await curve(probe, "speed", periods) };
    return levels(probe, [fitted, peaks, mark(probe, speedOutput(probe))], ...(await band(probe, periods)));
  },
};

const peaksByThreshold: Figure<LevelFunction> = {
  of: [peaksSpeedFunction],
  title: "Result against the threshold",
  async draw(probe) {
    const table = await probe.table("by threshold");
    const [{ values: thresholds, unit }, { values: peaks }] = [table.numbers("threshold"), table.numbers("peaks")];
    const along = (column: "speed" | "lower" | "upper"): Point[] => zip(thresholds, table.numbers(column).values);
    const points = along("speed").map(([threshold, speed], i): Point => {
      const hint = `Threshold: ${withUnit(threshold, unit)}\nSpeed: ${withUnit(speed, unit)}, from ${peaks[i]} storms`;
      return [threshold, speed, hint];
    });
    const own = cellMark(probe.result("fitted threshold"), probe.result(speedOutput(probe)));
    const limits = bandOf(probe, along("lower"), along("upper"));
    const advice = `The ${formatNumber(probe.number("return_period"))}-year speed. Choose a low threshold from which the line is about level.`;
    return speedChart(probe, { name: "Threshold", unit }, [{ name: "Fitted", points }, own], limits, advice);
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

export const returnLevelFigures: readonly AnyFigure[] = [
  maximaLevels,
  periodLevels,
  typhoonLevels,
  peakLevels,
  peaksByThreshold,
  parentLevels,
];
