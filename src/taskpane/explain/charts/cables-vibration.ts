// The charts of CABLE_VIBRATION and CABLE_TENSION.
import { cableTension } from "../../../functions/cables/cable-tension";
import { cableVibration } from "../../../functions/cables/cable-vibration";
import { type Scale, withUnit } from "../plots/scale";
import { type Point, type Trace, xyPlot, zip } from "../plots/xy";
import type { Values } from "../probe";
import type { AnyFigure, Figure } from "./figure";

const MOST_STAYS = 2000;

function rowScale(names: readonly string[]): Scale {
  if (names.length > MOST_STAYS)
    throw new Error(`There are ${names.length} stays, and the chart takes at most ${MOST_STAYS}.`);
  return { name: "Stay, by its row in the table", min: 0.5, max: names.length + 0.5, counts: true };
}

function byRow(names: readonly string[], label: string, { values, unit }: Values): Point[] {
  return values.map((value, i) => [i + 1, value, `${label} of ${names[i]}: ${withUnit(value, unit)}`]);
}

const dampingByStay: Figure<typeof cableVibration> = {
  of: [cableVibration],
  title: "Damping of each stay",
  async draw(probe) {
    const table = await probe.table("damping");
    const names = table.texts("stay");
    const inPercent = (column: `${"own" | "total" | "required"} damping`, label: string): Point[] =>
      byRow(names, label, { values: table.numbers(column).values.map((ratio) => 100 * ratio), unit: "%" });
    const [total, required] = [inPercent("total damping", "Damping"), inPercent("required damping", "Required")];
    const isShort = (_: Point, i: number): boolean => total[i][1] < required[i][1];
    const bars = { kind: "bars", breadth: 0.7 } as const;
    const traces: Trace[] = [
      { ...bars, name: "Enough", hollow: true, points: total.filter((point, i) => !isShort(point, i)) },
      { ...bars, name: "Too little", colour: "red", points: total.filter(isShort) },
      { kind: "dots", name: "Required", colour: "gold", points: required },
    ];
    return {
      option: xyPlot({ x: rowScale(names), y: { name: "Damping ratio", unit: "%", min: 0 }, traces }),
      note: "Each bar is the stay's own damping and its damper's together. The required damping brings the Scruton number up to scruton_limit.",
    };
  },
};

const frequencyByStay: Figure<typeof cableVibration> = {
  of: [cableVibration],
  title: "Frequency of each stay",
  async draw(probe) {
    const table = await probe.table("vibration");
    const [names, inPlane] = [table.texts("stay"), table.numbers("in plane")];
    const outOfPlane = byRow(names, "Out of plane", table.numbers("out of plane"));
    const traces: Trace[] = [
      { kind: "bars", breadth: 0.7, hollow: true, name: "Out of plane", points: outOfPlane },
      { kind: "dots", name: "In plane", colour: "orange", points: byRow(names, "In plane", inPlane) },
    ];
    return {
      title: `Frequency of each stay in mode ${probe.number("mode")}`,
      option: xyPlot({ x: rowScale(names), y: { name: "Frequency", unit: inPlane.unit, min: 0 }, traces }),
    };
  },
};

const frequencyFit: Figure<typeof cableTension> = {
  of: [cableTension],
  title: "Measured and fitted frequencies",
  async draw(probe) {
    const table = await probe.table("fit");
    const modes = table.numbers("mode").values;
    const perMode = (column: "frequency" | "fitted"): Point[] =>
      zip(
        modes,
        table.standard(column).values.map((frequency, i) => frequency / modes[i]),
      );
    const fitted = perMode("fitted");
    // One point makes no line, so it is drawn as a short level.
    const level = [-0.3, 0.3].map((side): Point => [fitted[0][0] + side, fitted[0][1]]);
    return {
      option: xyPlot({
        x: { name: "Mode", min: 0.5, max: Math.max(...modes) + 0.5, counts: true },
        y: { name: "Frequency / mode", unit: "Hz" },
        traces: [
          { name: "Fitted", ...(modes.length > 1 ? { points: fitted } : { points: level, hover: false }) },
          { kind: "dots", name: "Measured", colour: "orange", points: perMode("frequency") },
        ],
      }),
      note: "A string gives a level line, and bending makes it rise. A point far from the line may have the wrong mode number.",
    };
  },
};

export const vibrationFigures: readonly AnyFigure[] = [dampingByStay, frequencyByStay, frequencyFit];
