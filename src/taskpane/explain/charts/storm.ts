import { bridgeModesFunction } from "../../../functions/storm/bridge-modes";
import { buffetingResponseFunction } from "../../../functions/storm/buffeting-response";
import { pfStormFunction, stormSafetyFactorFunction } from "../../../functions/storm/pf-storm";
import { COLOURS } from "../../chart";
import { formatNumber } from "../../ui/format";
import { extent, safetyFactors } from "../plots/grid";
import { cellMark, type Point, type Trace, xyPlot, zip } from "../plots/xy";
import type { Probe } from "../probe";
import type { AnyFigure, Drawing, Figure } from "./figure";

type StormFunction =
  | typeof pfStormFunction
  | typeof stormSafetyFactorFunction
  | typeof bridgeModesFunction
  | typeof buffetingResponseFunction;

const METHODS = [
  { method: "upper", name: "Upper bound", colour: "orange", dash: "dashed" },
  { method: "estimate", name: "Estimate", colour: "blue" },
  { method: "lower", name: "Lower bound", colour: "green", dash: "dotted" },
] as const;

/** In one storm of a given speed pf falls through hundreds of decades, which would flatten all that matters. */
const LEAST_PF = 1e-12;
const MOST_MODES = 12;
const MODE_HALF_HEIGHT = 0.42;

async function riskCurves(
  probe: Probe<StormFunction>,
  output: "pf" | "lifetime pf",
  factor: number,
  pf: number,
): Promise<Drawing> {
  const { factors, ...ends } = safetyFactors(factor, 4);
  const curves: Trace[] = await Promise.all(
    METHODS.map(async ({ method, ...style }) => {
      const { values } = await probe
        .asking(pfStormFunction)
        .values(output, { set: { safety_factor: factors, method } });
      return { ...style, points: zip(factors, values) };
    }),
  );
  const [least, greatest] = extent(curves.flatMap(({ points }) => points.map(([, value]) => value)));
  const floor = Math.min(LEAST_PF, greatest / 1e6, pf > 0 ? pf / 100 : 1);
  const name = output === "pf" ? "pf in one storm" : "pf in the service life";
  return {
    option: xyPlot({
      x: { name: "Safety factor", ...ends },
      y: { name, kind: "log", min: least < floor ? floor : undefined },
      traces: [...curves, cellMark(factor, pf)],
    }),
  };
}

const stormRisk: Figure<StormFunction> = {
  of: [pfStormFunction],
  title: "Failure probability against safety factor",
  draw(probe) {
    const output = probe.output === "lifetime pf" ? probe.output : "pf";
    return riskCurves(probe, output, probe.number("safety_factor"), probe.result(output));
  },
};

const stormFactor: Figure<StormFunction> = {
  of: [stormSafetyFactorFunction],
  title: stormRisk.title,
  draw: (probe) => riskCurves(probe, "pf", probe.result("factor"), probe.number("target_pf")),
};

const modeShapes: Figure<StormFunction> = {
  of: [bridgeModesFunction],
  title: "Mode shapes",
  async draw(probe) {
    const [modes, shapes] = await Promise.all([probe.table("modes"), probe.table("shapes")]);
    const { values: frequencies, unit } = modes.numbers("frequency");
    const shown = frequencies.slice(0, MOST_MODES);
    const positions = shapes.numbers("position").values;
    // Mode n is drawn about the level −n.
    const traces = shown.flatMap((_, k): Trace[] => {
      const [deck, cable] = (["deck", "cable"] as const).map((part) => shapes.numbers(`${part} ${k + 1}`).values);
      const along = (shape: readonly number[]): Point[] =>
        positions.map((position, i) => [
          position,
          MODE_HALF_HEIGHT * shape[i] - (k + 1),
          `Mode ${k + 1} at ${position}: deck ${deck[i].toFixed(2)}, cables ${cable[i].toFixed(2)}`,
        ]);
      return [
        { name: "Deck", points: along(deck) },
        { name: "Cables", colour: "orange", dash: "dashed", width: 1.5, points: along(cable) },
      ];
    });
    const levels = shown.map((_, k) => -(k + 1));
    const option = xyPlot({
      x: { name: "Position, as a share of the span", min: 0, max: 1 },
      y: { name: "Mode" },
      traces,
    });
    const yAxis = {
      name: `Mode and frequency (${unit})`,
      min: -shown.length - 0.5,
      max: -0.5,
      axisTick: { customValues: levels },
      splitLine: { lineStyle: { color: COLOURS.grey, opacity: 0.6 } },
      axisLabel: {
        customValues: levels,
        formatter: (level: number) => `${-level}: ${formatNumber(shown[-level - 1], 3)}`,
      },
    };
    const part = shown.length < frequencies.length ? ` The first ${shown.length} of ${frequencies.length}.` : "";
    return {
      option: { ...option, yAxis: { type: "value", ...yAxis } },
      height: Math.max(240, 80 + 46 * shown.length),
      note: `Lateral displacement. Each mode is scaled to a largest value of 1.${part}`,
    };
  },
};

const responseSpectrum: Figure<StormFunction> = {
  of: [buffetingResponseFunction],
  title: "Spectrum of the bending moment",
  async draw(probe) {
    const isAbsolute = probe.number("drag_area") > 0;
    const table = await probe.table(isAbsolute ? "spectrum" : "relative spectrum");
    const [frequency, psd] = [table.numbers("frequency"), table.standard(isAbsolute ? "psd" : "relative psd")];
    const [, peak] = extent(psd.values);
    // The tails below this hold almost none of the variance.
    const least = peak * 1e-6;
    const points = zip(frequency.values, psd.values);
    const [, last] = extent(points.filter(([, density]) => density >= least).map(([at]) => at));
    return {
      option: xyPlot({
        x: { name: "Frequency", unit: frequency.unit, kind: "log", min: last / 500, max: last },
        y: {
          name: isAbsolute ? "PSD" : "PSD over mean²",
          unit: isAbsolute ? psd.unit : "1/Hz",
          kind: "log",
          min: least,
        },
        traces: [{ points, width: 1.5 }],
      }),
      note: isAbsolute
        ? undefined
        : "The spectrum is divided by the square of the mean moment. Give drag_area to see the moments themselves, and how they vary along the span.",
    };
  },
};

const momentsAlongSpan: Figure<StormFunction> = {
  of: [buffetingResponseFunction],
  title: "Bending moment along the span",
  async draw(probe) {
    if (!(probe.number("drag_area") > 0)) return undefined;
    const table = await probe.table("span");
    const [position, mean, sigma] = (["position", "mean moment", "sigma moment"] as const).map(table.numbers);
    const own = probe.output === "sigma moment" ? probe.output : "mean moment";
    return {
      option: xyPlot({
        x: { name: "Position, as a share of the span", min: 0, max: 1 },
        y: { name: "Moment", unit: mean.unit },
        traces: [
          { name: "Mean", points: zip(position.values, mean.values) },
          { name: "Standard deviation", colour: "orange", dash: "dashed", points: zip(position.values, sigma.values) },
          { ...cellMark(probe.result("position"), probe.result(own)), name: "This section" },
        ],
      }),
    };
  },
};

export const stormFigures: readonly AnyFigure[] = [
  stormRisk,
  stormFactor,
  modeShapes,
  responseSpectrum,
  momentsAlongSpan,
];
