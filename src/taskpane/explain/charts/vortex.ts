import { vortexResponseFunction } from "../../../functions/vortex/vortex-response";
import { formatNumber } from "../../ui/format";
import { ascending, evenlyInLog, roundUp } from "../plots/grid";
import { withUnit } from "../plots/scale";
import { cellMark, type Trace, xyPlot, zip } from "../plots/xy";
import type { AnyFigure, Figure } from "./figure";

type VortexFunction = typeof vortexResponseFunction;

const amplitudeBySpeed: Figure<VortexFunction> = {
  of: [vortexResponseFunction],
  title: "Vortex response",
  async draw(probe) {
    const table = await probe.table("response");
    const [speeds, amplitudes] = [table.numbers("speed"), table.numbers("amplitude")];
    const [, low, high] = speeds.values;
    if (amplitudes.values[1] === 0)
      throw new Error("The amplitude is 0: the critical speed is too far above design_speed.");
    const max = roundUp(1.3 * high);
    return {
      option: xyPlot({
        x: { name: "Mean wind speed", unit: speeds.unit, min: 0, max },
        y: { name: "Amplitude", unit: amplitudes.unit, min: 0 },
        traces: [
          { points: [[0, 0], ...zip(speeds.values, amplitudes.values), [max, 0]] },
          cellMark(probe.result("critical speed"), probe.result("amplitude")),
        ],
      }),
      height: 230,
      note: `The member is taken to vibrate at its full amplitude from ${formatNumber(low, 3)} to ${formatNumber(high, 3)} ${speeds.unit}.`,
    };
  },
};

const amplitudeByDamping: Figure<VortexFunction> = {
  of: [vortexResponseFunction],
  title: "Amplitude against damping",
  async draw(probe) {
    if (probe.result("amplitude") === 0) return undefined;
    const isRatio = probe.number("damping_ratio") > 0;
    const own = probe.number(isRatio ? "damping_ratio" : "log_decrement");
    const greatest = Math.max(own, Math.min(30 * own, isRatio ? 0.2 : 1));
    const dampings = ascending([...evenlyInLog(own / 3, greatest, 60), own]);
    const damping = isRatio ? { damping_ratio: dampings } : { log_decrement: dampings };
    const hasBoth = probe.value("support") === "cantilever" && probe.value("section") !== undefined;
    const curves = await Promise.all(
      (hasBoth ? [1, 2] : [1]).map((approach) => probe.values("amplitude", { set: { ...damping, approach } })),
    );
    const traces = curves.map(
      ({ values }, at): Trace => ({
        name: `Approach ${at + 1}`,
        points: zip(dampings, values),
        ...(at === 1 && { colour: "orange", dash: "dashed" }),
      }),
    );
    return {
      option: xyPlot({
        x: { name: isRatio ? "Damping ratio" : "Logarithmic decrement", kind: "log" },
        y: { name: "Amplitude", unit: curves[0].unit, kind: "log" },
        traces: [...traces, cellMark(own, probe.result("amplitude"))],
      }),
      note: `This cell has a Scruton number of ${withUnit(probe.result("scruton"))}.`,
    };
  },
};

export const vortexFigures: readonly AnyFigure[] = [amplitudeBySpeed, amplitudeByDamping];
