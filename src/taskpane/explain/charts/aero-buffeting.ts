import { MOTIONS, type Motion } from "../../../core/aero/shapes";
import { deckBuffetingFunction } from "../../../functions/aero/deck-buffeting";
import type { ValueOutputName } from "../../../functions/declared-names";
import { evenly, extent } from "../plots/grid";
import { cellMark, xyPlot, zip } from "../plots/xy";
import type { Probe } from "../probe";
import type { AnyFigure, Figure } from "./figure";

type Buffeting = typeof deckBuffetingFunction;

const SPEED_STEPS = 25;
/** A spectrum is drawn down to this share of its peak. */
const SPECTRUM_DEPTH = 1e-6;

const AXIS_NAMES: Record<ValueOutputName<Buffeting>, string> = {
  "rms vertical": "Rms vertical displacement",
  "rms lateral": "Rms lateral displacement",
  "rms torsion": "Rms rotation",
  "rms acceleration": "Rms vertical acceleration",
  "rms stress": "Rms stress",
  "crossing rate": "Crossing rate of the stress",
  "mean vertical": "Mean vertical displacement",
  "mean lateral": "Mean lateral displacement",
  "mean torsion": "Mean rotation",
  "mean stress": "Mean stress",
};

/** The formula's own output, if that is a single value. */
function shownOutput({ output }: Probe<Buffeting>): ValueOutputName<Buffeting> {
  return output in AXIS_NAMES ? (output as ValueOutputName<Buffeting>) : "rms vertical";
}

function shownMotion({ output }: Probe<Buffeting>): Motion {
  return MOTIONS.find((motion) => output.endsWith(motion)) ?? "vertical";
}

const bySpeed: Figure<Buffeting> = {
  of: [deckBuffetingFunction],
  title: "Response by wind speed",
  async draw(probe) {
    const output = shownOutput(probe);
    const own = probe.number("speed");
    const speeds = evenly(0, own > 0 ? 1.25 * own : 40, SPEED_STEPS).slice(output === "crossing rate" ? 1 : 0);
    const { values, unit } = await probe.values(output, { set: { speed: speeds } });
    return {
      option: xyPlot({
        x: { name: "Mean wind speed", unit: probe.unitOf("speed"), min: 0 },
        y: { name: AXIS_NAMES[output], unit, min: output.startsWith("mean") ? undefined : 0 },
        traces: [{ points: zip(speeds, values) }, cellMark(own, probe.result(output))],
      }),
      note: values.some(Number.isNaN)
        ? "The line ends just below the critical speed. Above it, there is no steady response."
        : undefined,
    };
  },
};

const alongDeck: Figure<Buffeting> = {
  of: [deckBuffetingFunction],
  title: "Response along the deck",
  async draw(probe) {
    const motion = shownMotion(probe);
    const table = await probe.table("along deck", { set: { steps: 60 } });
    const [rms, mean] = ([`rms ${motion}`, `mean ${motion}`] as const).map(table.numbers);
    const along = table.standard("position");
    const [from, to] = extent(along.values);
    const position = Number.isNaN(probe.number("position")) ? (from + to) / 2 : probe.number("position");
    const isOwn = probe.output.endsWith(motion);
    return {
      option: xyPlot({
        x: { name: "Position", unit: along.unit },
        y: {
          name: motion === "torsion" ? "Rotation" : `${motion === "lateral" ? "Lateral" : "Vertical"} displacement`,
          unit: rms.unit,
        },
        traces: [
          { name: "Rms", points: zip(along.values, rms.values) },
          { name: "Mean", colour: "orange", dash: "dashed", points: zip(along.values, mean.values) },
          cellMark(position, isOwn ? probe.result(shownOutput(probe)) : Number.NaN),
        ],
      }),
    };
  },
};

const spectrum: Figure<Buffeting> = {
  of: [deckBuffetingFunction],
  title: "Spectrum of the response",
  async draw(probe) {
    const isStress = /stress|crossing/.test(probe.output);
    const motion = shownMotion(probe);
    const table = await probe.table("spectrum");
    const frequencies = table.standard("frequency");
    const { values, unit } = table.standard(isStress ? "stress psd" : motion);
    const [, peak] = extent(values);
    if (!(peak > 0)) throw new Error("This response is 0.");
    const [lowestMode] = extent(probe.value("modes").rows.map((row) => row.natural_frequency));
    const points = zip(frequencies.values, values).filter(([frequency]) => frequency >= lowestMode / 50);
    return {
      title: `Spectrum of the ${isStress ? "stress" : motion === "torsion" ? "rotation" : `${motion} displacement`}`,
      option: xyPlot({
        x: { name: "Frequency", unit: frequencies.unit, kind: "log" },
        y: { name: "Spectral density", unit, kind: "log" },
        traces: [{ points: points.map(([x, y]) => [x, y < SPECTRUM_DEPTH * peak ? Number.NaN : y]), width: 1.5 }],
      }),
      note: "One-sided. The level part on the left is the background response, and the peaks are resonances.",
    };
  },
};

export const buffetingFigures: readonly AnyFigure[] = [bySpeed, alongDeck, spectrum];
