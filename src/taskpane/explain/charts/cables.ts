import { cableBetaFunction } from "../../../functions/reliability/cable-beta";
import { cableSafetyFactorFunction } from "../../../functions/reliability/cable-safety-factor";
import { cableFatigueDcr } from "../../../functions/stays/cable-fatigue-dcr";
import { cableUltimateDcr } from "../../../functions/stays/cable-ultimate-dcr";
import { ernstModulusFunction } from "../../../functions/stays/ernst-modulus";
import { formatNumber } from "../../ui/format";
import { ascending, evenly, roundUp, safetyFactors } from "../plots/grid";
import { cellMark, guide, type Point, type Trace, xyPlot, zip } from "../plots/xy";
import type { Probe } from "../probe";
import type { AnyFigure, Figure } from "./figure";

type CableFunction =
  | typeof cableBetaFunction
  | typeof cableSafetyFactorFunction
  | typeof ernstModulusFunction
  | typeof cableFatigueDcr
  | typeof cableUltimateDcr;

const MOST_BARS = 2000;
const METHOD_NAMES: Readonly<Record<string, string>> = { form: "FORM", sorm: "SORM", mvfosm: "MVFOSM" };

function totalLoad(probe: Probe<CableFunction>): number {
  return probe.value("loads").values.reduce((sum, load) => sum + load, 0);
}

/** β or pf at each of these ratios of resistance to total load. */
async function reliabilityCurve(
  probe: Probe<CableFunction>,
  output: "beta" | "pf",
  factors: readonly number[],
): Promise<{ name: string; values: readonly number[]; note: string }> {
  const resistance = factors.map((each) => each * totalLoad(probe));
  // Forty simulations would take minutes, and see no failure at the larger factors.
  const isSimulated = probe.value("method") === "monte carlo";
  const method = isSimulated ? "form" : probe.value("method");
  const { values } = await probe.asking(cableBetaFunction).values(output, { set: { resistance, method } });
  const note = isSimulated ? " The curve is by FORM, and the cell's point by Monte Carlo." : "";
  return { name: METHOD_NAMES[method], values, note };
}

const BETA_SCALE = { name: "Reliability index β" };

/** The axis is the resistance itself: its ratio to the load need not be the safety factor that sized the stay. */
const cableReliability: Figure<CableFunction> = {
  of: [cableBetaFunction],
  title: "Reliability against resistance",
  async draw(probe) {
    const output = probe.output === "pf" ? "pf" : "beta";
    const [own, load, given] = [probe.number("resistance"), totalLoad(probe), probe.unitOf("resistance")];
    const { factors } = safetyFactors(own / load, 3);
    const { name, values, note } = await reliabilityCurve(probe, output, factors);
    const [size, unit] = given === "N" ? [1000, "kN"] : [1, given || "unit of the loads"];
    const resistances = factors.map((factor) => (factor * load) / size);
    return {
      option: xyPlot({
        x: { name: "Nominal resistance", unit },
        y: output === "pf" ? { name: "Probability of failure", kind: "log" } : BETA_SCALE,
        traces: [{ name, points: zip(resistances, values) }, cellMark(own / size, probe.result(output))],
      }),
      note: `The cell's resistance is ${formatNumber(own / load, 3)} times its total load.${note}`,
    };
  },
};

const cableFactor: Figure<CableFunction> = {
  of: [cableSafetyFactorFunction],
  title: "Reliability against safety factor",
  async draw(probe) {
    const own = probe.result("factor");
    const { factors, ...ends } = safetyFactors(own, 3);
    const { name, values, note } = await reliabilityCurve(probe, "beta", factors);
    return {
      option: xyPlot({
        x: { name: "Safety factor", ...ends },
        y: BETA_SCALE,
        traces: [{ name, points: zip(factors, values) }, cellMark(own, probe.number("target_beta"))],
      }),
      note: `The safety factor here is the nominal resistance over the total nominal load.${note}`,
    };
  },
};

const modulusByTension: Figure<CableFunction> = {
  of: [ernstModulusFunction],
  title: "Equivalent modulus against tension",
  async draw(probe) {
    const own = probe.number("tension");
    const last = roundUp(2 * own);
    const tension = ascending([...evenly(0, last, 60).slice(1), own]);
    const { values, unit } = await probe.values("modulus", { set: { tension } });
    const [straight] = probe.inUserUnit({ values: [probe.number("modulus")], unit: "MPa" }).values;
    return {
      option: xyPlot({
        x: { name: "Tension", unit: "kN", min: 0, max: last / 1000 },
        y: { name: "Modulus", unit, min: 0 },
        traces: [
          {
            name: "With sag",
            points: zip(
              tension.map((force) => force / 1000),
              values,
            ),
          },
          guide("Without sag", [0, straight], [last / 1000, straight]),
          cellMark(own / 1000, probe.result("modulus")),
        ],
      }),
    };
  },
};

const fatigueDcr: Figure<CableFunction> = {
  of: [cableFatigueDcr],
  title: "Fatigue DCR against greatest stress",
  async draw(probe) {
    const [least, own] = [Math.max(0, probe.number("min_stress")), probe.number("max_stress")];
    const last = least + Math.max(1.25 * (own - least), probe.number("basic_range"));
    // The DCR leaps from 0 as soon as there is a range, so the curve starts beyond that.
    const stresses = ascending([...evenly(least, last).slice(1), own]);
    const { values } = await probe.values("dcr", { set: { max_stress: stresses } });
    return {
      option: xyPlot({
        x: { name: "Greatest stress", unit: "MPa" },
        y: { name: "Fatigue DCR", min: 0 },
        traces: [
          { points: zip(stresses, values) },
          guide("Limit", [least, 1], [last, 1]),
          cellMark(own, probe.result("dcr")),
        ],
      }),
      note: "The least stress is held at the cell's own.",
    };
  },
};

const ultimateDcrs: Figure<CableFunction> = {
  of: [cableUltimateDcr],
  title: "Ultimate DCR of each result",
  async draw(probe) {
    const { values } = await probe.values("dcr", { whole: true });
    if (values.length === 1) return undefined;
    if (values.length > MOST_BARS)
      throw new Error(`There are ${values.length} results, and the chart takes at most ${MOST_BARS}.`);
    const [{ row }, own] = [probe.element, probe.result("dcr")];
    const points = values.map((dcr, i): Point => [i + 1, dcr]);
    const bars = { kind: "bars", breadth: 0.7 } as const;
    const traces: Trace[] = [
      { ...bars, name: "Passes", hollow: true, hover: "DCR", points: points.filter(([, dcr]) => dcr <= 1) },
      { ...bars, name: "Fails", colour: "red", hover: "DCR", points: points.filter(([, dcr]) => dcr > 1) },
      guide("Limit", [0.5, 1], [values.length + 0.5, 1]),
      cellMark(row + 1, values[row] === own ? own : Number.NaN),
    ];
    const x = { name: "Row of the results", min: 0.5, max: values.length + 0.5, counts: true };
    return { option: xyPlot({ x, y: { name: "Ultimate DCR", min: 0 }, traces }) };
  },
};

export const cableFigures: readonly AnyFigure[] = [
  cableReliability,
  cableFactor,
  modulusByTension,
  fatigueDcr,
  ultimateDcrs,
];
