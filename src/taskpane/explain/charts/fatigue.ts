import { SPECTRAL_METHODS } from "../../../core/fatigue/spectral";
import { minerDamageFunction } from "../../../functions/fatigue/miner-damage";
import { pfFatigueFunction } from "../../../functions/fatigue/pf-fatigue";
import { rainflowFunction } from "../../../functions/fatigue/rainflow";
import { snCyclesFunction } from "../../../functions/fatigue/sn-cycles";
import { spectralDamageFunction } from "../../../functions/fatigue/spectral-damage";
import { limitOf, placeLimit } from "../../result-limits";
import { formatNumber } from "../../ui/format";
import { ascending, evenly, extent, roundUp, thinned } from "../plots/grid";
import { ranking } from "../plots/ranking";
import { withUnit } from "../plots/scale";
import { cellMark, type Point, type Trace, xyPlot, zip } from "../plots/xy";
import type { Columns, Probe } from "../probe";
import { type AnyFigure, type Figure, noteOf } from "./figure";

type FatigueFunction =
  typeof rainflowFunction | typeof snCyclesFunction | typeof minerDamageFunction | typeof spectralDamageFunction;

const CYCLES = { name: "Cycles", kind: "log" } as const;
const PSD_PER_SHEET_UNIT = 1e12;

/** The bars of a table of equal classes, each given by its upper edge. */
function classBars(
  table: Columns<"range" | "count" | "damage">,
  column: "count" | "damage",
  label: string,
): Trace & { kind: "bars" } {
  const { values: edges, unit } = table.numbers("range");
  const { values } = table.numbers(column);
  const [breadth] = edges;
  if (!(breadth > 0)) throw new Error("There are no cycles.");
  const points = edges.map((edge, i): Point => {
    const range = `${formatNumber(i * breadth)} to ${withUnit(edge, unit)}`;
    return [edge - breadth / 2, values[i], `Range: ${range}\n${label}: ${formatNumber(values[i])}`];
  });
  return { kind: "bars", breadth, points };
}

/** Starts below the least count, so that its bar can be seen. */
function countScale(counts: readonly number[]): typeof CYCLES & { min: number } {
  return { ...CYCLES, min: extent(counts.filter((count) => count > 0))[0] / 2 };
}

/** The S-N curve through its corners, with points between them to hover over. */
async function snCurve(probe: Probe<FatigueFunction>): Promise<Trace> {
  const [{ values: cycles }, { values: ranges }] = (["cycles", "range"] as const).map(
    (await probe.table("curve")).numbers,
  );
  const between = (ends: readonly number[], i: number, share: number): number =>
    ends[i] * (ends[i + 1] / ends[i]) ** share;
  const points = cycles
    .slice(1)
    .flatMap((_, i) =>
      Array.from({ length: 10 }, (_, step): Point => [between(cycles, i, step / 10), between(ranges, i, step / 10)]),
    );
  return { name: "S-N curve", colour: "orange", points: [...points, ...zip(cycles, ranges).slice(-1)] };
}

/** What a reader must know where the curve or the ranges are not as they were typed. */
function adjustmentsNote(probe: Probe<FatigueFunction>): string | undefined {
  const factor = probe.number("gamma_ff") * probe.number("gamma_mf");
  return noteOf(
    factor > 0 && factor !== 1 && `The curve's stresses are divided by the partial factors, ${formatNumber(factor)}.`,
    probe.value("mean_stress") === "goodman" && "The ranges are after Goodman's correction.",
  );
}

const rainflowHistogram: Figure<FatigueFunction> = {
  of: [rainflowFunction],
  title: "Rainflow histogram",
  async draw(probe) {
    const table = await probe.table("histogram");
    const bars = classBars(table, "count", "Cycles");
    const { unit } = table.numbers("range");
    return {
      option: xyPlot({
        x: { name: "Range", unit: unit || "unit of the history", min: 0 },
        y: countScale(table.numbers("count").values),
        traces: [bars],
      }),
      note: "To see these cycles beside an S-N curve, select a cell with their MINER_DAMAGE.",
    };
  },
};

const histogramOnCurve: Figure<FatigueFunction> = {
  of: [minerDamageFunction],
  title: "Rainflow histogram with the S-N curve",
  async draw(probe) {
    const [table, curve] = await Promise.all([probe.table("histogram"), snCurve(probe)]);
    const bars = classBars(table, "count", "Cycles");
    const lying = bars.points.map(([range, count, hint]): Point => [count, range, hint]);
    const { values: edges, unit } = table.numbers("range");
    const [least, greatest] = extent([0.9 * edges[0], ...edges, ...curve.points.map(([, range]) => range)]);
    const counts = [...table.numbers("count").values, 2 * curve.points[0][0]];
    return {
      option: xyPlot({
        x: countScale(counts),
        y: { name: "Stress range", unit, kind: "log", min: least, max: greatest },
        traces: [
          { ...bars, name: "Cycles in each class", points: lying },
          { ...curve, hover: "Cycles to failure" },
        ],
        sideways: true,
      }),
      height: 290,
      note: adjustmentsNote(probe),
    };
  },
};

const damageByRange: Figure<FatigueFunction> = {
  of: [minerDamageFunction],
  title: "Damage by stress range",
  async draw(probe) {
    const table = await probe.table("histogram");
    const bars = classBars(table, "damage", "Damage");
    if (!bars.points.some(([, damage]) => damage > 0)) throw new Error("No cycle does any damage.");
    const { unit } = table.numbers("range");
    return {
      option: xyPlot({
        x: { name: "Stress range", unit, min: 0 },
        y: { name: "Damage", min: 0 },
        traces: [bars],
      }),
      height: 220,
    };
  },
};

const pointOnCurve: Figure<FatigueFunction> = {
  of: [snCyclesFunction],
  title: "S-N curve",
  async draw(probe) {
    const {
      values: [range],
      unit,
    } = probe.inUserUnit({ values: [probe.number("range")], unit: "MPa" });
    const [curve, cycles] = [await snCurve(probe), probe.result("cycles")];
    // The curve goes on straight beyond its corners, to a point outside them.
    const own: Point[] = cycles > 0 ? [[cycles, range]] : [];
    const points = [...curve.points, ...own].sort(([a], [b]) => a - b);
    const never: Trace = {
      name: "This cell: no damage",
      colour: "red",
      dash: "dashed",
      points: points.map(([at]) => [at, range]),
    };
    return {
      option: xyPlot({
        x: { ...CYCLES, name: "Cycles to failure" },
        // The margin keeps the line of a harmless range off the axis.
        y: { name: "Stress range", unit, kind: "log", min: cycles > 0 || range === 0 ? undefined : 0.9 * range },
        traces: [{ ...curve, points }, cycles > 0 ? cellMark(cycles, range) : never],
      }),
      note: adjustmentsNote(probe),
    };
  },
};

/** A spectrum whose rows differ by more than this factor is drawn on a logarithmic axis. */
const WIDE_SPECTRUM = 1000;
/** The most that a logarithmic axis of a spectrum spans. */
const LOG_SPECTRUM_SPAN = 1e8;
const SPECTRUM_POINTS = 300;

/** Adds points along each straight line, because it is a curve on a logarithmic axis. */
function withPointsBetween(points: readonly Point[]): Point[] {
  const shares = evenly(0, 1, Math.ceil(SPECTRUM_POINTS / points.length)).slice(1);
  const between = points.slice(1).flatMap(([toX, toY], i) => {
    const [x, y] = points[i];
    return shares.map((share): Point => [x + share * (toX - x), y + share * (toY - y)]);
  });
  return [points[0], ...between];
}

const stressSpectrum: Figure<FatigueFunction> = {
  of: [spectralDamageFunction],
  title: "Stress spectrum",
  async draw(probe) {
    const rows = [...probe.value("spectrum").rows];
    rows.sort((a, b) => a.frequency - b.frequency);
    const points = thinned(rows.map(({ psd }) => psd)).map(
      (i): Point => [rows[i].frequency, rows[i].psd / PSD_PER_SHEET_UNIT],
    );
    const [least, greatest] = extent(points.map(([, psd]) => psd).filter((psd) => psd > 0));
    const isWide = greatest > WIDE_SPECTRUM * least;
    const scale = isWide ? ({ kind: "log", min: Math.max(least, greatest / LOG_SPECTRUM_SPAN) } as const) : { min: 0 };
    return {
      option: xyPlot({
        x: { name: "Frequency", unit: "Hz" },
        y: { name: "PSD", unit: "MPa²/Hz", ...scale },
        traces: [{ points: isWide ? withPointsBetween(points) : points, width: 1.5 }],
      }),
      height: 220,
    };
  },
};

const damageByMethod: Figure<FatigueFunction> = {
  of: [spectralDamageFunction],
  title: "Damage by each method",
  async draw(probe) {
    const entries = await Promise.all(
      SPECTRAL_METHODS.map(async (method) => ({
        label: method,
        value: (await probe.values("damage", { set: { method } })).values[0],
        group: method === probe.value("method") ? "This cell" : "Other methods",
      })),
    );
    const [, greatest] = extent(entries.map(({ value }) => value));
    const { drawn: limit, note } = placeLimit(limitOf(spectralDamageFunction, "damage"), greatest, false);
    return {
      ...ranking({ name: "Damage" }, "Method", entries, { groups: ["This cell", "Other methods"], limit }),
      note,
    };
  },
};

const pfByAge: Figure<typeof pfFatigueFunction> = {
  of: [pfFatigueFunction],
  title: "Probability of fatigue failure against age",
  async draw(probe) {
    if (probe.number("damage") === 0) throw new Error("The damage is 0, so pf is 0 at every age.");
    const [own, life] = [probe.number("years"), probe.number("life")];
    const max = roundUp(1.2 * Math.max(own, life));
    // Nearer to an age of 0, pf falls through so many powers of ten that the rest could not be read.
    const years = ascending([...evenly(Math.min(max / 15, own || max), max, 56), life, own]).filter((age) => age > 0);
    const { values } = await probe.values("pf", { set: { years } });
    const atLife: Trace = {
      kind: "dots",
      name: "End of life",
      colour: "grey",
      points: [[life, values[years.indexOf(life)]]],
    };
    return {
      option: xyPlot({
        x: { name: "Age", unit: "years", min: 0, max },
        y: { name: "pf by that age", kind: "log" },
        traces: [{ points: zip(years, values) }, ...(own === life ? [] : [atLife]), cellMark(own, probe.result("pf"))],
      }),
    };
  },
};

export const fatigueFigures: readonly AnyFigure[] = [
  rainflowHistogram,
  pointOnCurve,
  histogramOnCurve,
  damageByRange,
  stressSpectrum,
  damageByMethod,
  pfByAge,
];
