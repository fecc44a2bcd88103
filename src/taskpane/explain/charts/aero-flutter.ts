import { DERIVATIVES, type Derivative } from "../../../core/aero/derivatives";
import { MOTIONS, type Motion } from "../../../core/aero/shapes";
import { flutterSpeedFunction } from "../../../functions/aero/flutter-speed";
import { extent, roundUp } from "../plots/grid";
import { withUnit } from "../plots/scale";
import { guide, type Point, type Trace, xyPlot, zip } from "../plots/xy";
import type { Columns, Probe } from "../probe";
import { type AnyFigure, type Drawing, type Figure, noteOf } from "./figure";

type Flutter = typeof flutterSpeedFunction;

const LINE_COLOURS = ["blue", "orange", "green", "purple", "gold", "teal"] as const;

/** The points of a table with a row for each mode, by mode. */
function byMode(modes: readonly string[], points: readonly Point[]): Map<string, Point[]> {
  const lines = new Map(modes.map((mode): [string, Point[]] => [mode, []]));
  for (const [row, mode] of modes.entries()) lines.get(mode)?.push(points[row]);
  return lines;
}

/** One of the cell's own results in its standard unit, whatever unit the formula asks for. */
function standardResult(probe: Probe<Flutter>, name: "speed" | "frequency", unit: string): number {
  return probe.result(name) / probe.inUserUnit({ values: [1], unit }).values[0];
}

function lastValue(points: readonly Point[]): number {
  return points[points.length - 1][1];
}

async function drawBySpeed(probe: Probe<Flutter>, column: "frequency" | "damping"): Promise<Drawing | undefined> {
  if (probe.value("method") === "selberg") return undefined;
  const table = await probe.table("by speed");
  const { values: speeds, unit } = table.numbers("speed");
  const [frequencies, dampings] = (["frequency", "damping"] as const).map((name) =>
    byMode(table.texts("mode"), zip(speeds, table.standard(name).values)),
  );
  const lines = column === "frequency" ? frequencies : dampings;
  const criticalSpeed = probe.result("speed");
  const isDivergence = probe.result("frequency") === 0;
  const isStable = Number.isNaN(criticalSpeed);

  // The mode that becomes unstable comes first, then those whose frequency the wind changes most.
  const fall = (mode: string): number => {
    const points = frequencies.get(mode) as Point[];
    return Math.abs(1 - lastValue(points) / points[0][1]) || 0;
  };
  const ranked = [...lines.keys()].sort((a, b) => fall(b) - fall(a));
  const endDamping = (mode: string): number => lastValue(dampings.get(mode) as Point[]);
  const first = isDivergence ? ranked[0] : ranked.reduce((a, b) => (endDamping(b) < endDamping(a) ? b : a));
  const named = [...new Set([first, ...ranked])].slice(0, LINE_COLOURS.length);
  const traces = [...lines].map(([mode, points]): Trace => {
    const hover = `Mode ${mode}`;
    if (!named.includes(mode)) return { name: "Other modes", colour: "grey", width: 1, points, hover: false };
    return { name: hover, colour: LINE_COLOURS[named.indexOf(mode)], width: mode === first ? 3 : 1.5, points };
  });
  if (!isStable && !(isDivergence && column === "damping")) {
    const height = column === "damping" ? 0 : standardResult(probe, "frequency", "Hz");
    traces.push({ kind: "cell", name: "Critical point", colour: "red", points: [[speeds[speeds.length - 1], height]] });
  }

  const [, highest] = extent([...lines.values()].flat().map(([, value]) => value));
  const [, ofFirst] = extent((lines.get(first) as Point[]).map(([, value]) => value));
  const max = highest > 4 * ofFirst ? roundUp(3 * ofFirst) : undefined;
  if (isDivergence && column === "damping") {
    traces.push(guide("Divergence", [criticalSpeed, 0], [criticalSpeed, max ?? highest]));
  }
  const note = noteOf(
    isStable && "The deck is stable up to max_speed.",
    !isStable &&
      !isDivergence &&
      !(endDamping(first) < 1e-5) &&
      "The motion that becomes unstable is none of the modes drawn, which are followed from still air.",
    isDivergence &&
      `At divergence, ${withUnit(criticalSpeed, unit)}, the stiffness and the frequency fall to 0. The damping gives no warning of it.`,
    [...dampings.keys()].some((mode) => endDamping(mode) === 1) &&
      "A mode that stops oscillating has frequency 0 and damping 1.",
    max !== undefined && "Some modes run above the chart.",
  );
  const y = column === "frequency" ? { name: "Frequency", unit: "Hz" } : { name: "Damping ratio" };
  return {
    option: xyPlot({ x: { name: "Mean wind speed", unit, min: 0 }, y: { ...y, min: 0, max }, traces }),
    height: 320,
    note,
  };
}

const dampingBySpeed: Figure<Flutter> = {
  of: [flutterSpeedFunction],
  title: "Damping by wind speed",
  draw: (probe) => drawBySpeed(probe, "damping"),
};

const frequencyBySpeed: Figure<Flutter> = {
  of: [flutterSpeedFunction],
  title: "Frequency by wind speed",
  draw: (probe) => drawBySpeed(probe, "frequency"),
};

/** The table has columns only for the derivatives that act on the modes. */
function valuesIfPresent(table: Columns<Derivative>, name: Derivative): readonly number[] {
  try {
    return table.standard(name).values;
  } catch {
    return [];
  }
}

function derivativesOf(letter: "H" | "A" | "P", force: string): Figure<Flutter> {
  return {
    of: [flutterSpeedFunction],
    title: `Flutter derivatives of ${force}`,
    async draw(probe) {
      if (probe.value("method") === "selberg") return undefined;
      const convention = probe.value("convention") ?? "lift down";
      const normalisation = probe.value("normalisation") ?? "half";
      const table = await probe.table("derivatives", { set: { convention, normalisation } });
      const speeds = table.standard("reduced_speed").values;
      const given = probe.value("derivatives");
      const rows = typeof given === "string" ? [] : given.rows.filter((row) => row.reduced_speed > 0);
      const traces = DERIVATIVES.filter((name) => name[0] === letter).flatMap((name, at): Trace[] => {
        const points = zip(speeds, valuesIfPresent(table, name));
        const measured = rows.flatMap((row): Point[] =>
          row[name] === undefined ? [] : [[row.reduced_speed, row[name]]],
        );
        if (!points.some(([, value]) => value)) return [];
        const line = { name, colour: LINE_COLOURS[at] };
        if (rows.length === 0) return [{ ...line, points }];
        const [from, to] = extent(measured.map(([speed]) => speed));
        return [
          { ...line, points: points.filter(([speed]) => speed >= from && speed <= to), hover: false },
          { ...line, points, dash: "dotted", width: 1.5 },
          { ...line, points: measured, kind: "dots", hover: false },
        ];
      });
      if (traces.length === 0) return undefined;

      if (probe.result("frequency") > 0) {
        const [speed, frequency] = [standardResult(probe, "speed", "m/s"), standardResult(probe, "frequency", "Hz")];
        const reducedSpeed = speed / (frequency * probe.number("width"));
        const [low, high] = extent(traces.flatMap(({ points }) => points.map(([, value]) => value)));
        traces.push(guide("Critical point", [reducedSpeed, low], [reducedSpeed, high]));
      }
      const source = traces.some(({ kind, points }) => kind === "dots" && points.length > 0)
        ? "Solid in the measured range; dotted where extended or quasi-steady."
        : "From theory, not measured.";
      return {
        option: xyPlot({ x: { name: "Reduced speed U/(fB)", min: 0 }, y: { name: "Derivative" }, traces }),
        height: 280,
        note: `${source} The convention is "${convention}", and the normalisation "${normalisation}".`,
      };
    },
  };
}

/** A motion below this share of a mode's largest is not drawn. A rotation counts by the rise of the deck's edge. */
const MINOR_MOTION = 0.2;

function shapesOf(motion: Motion): Figure<Flutter> {
  return {
    of: [flutterSpeedFunction],
    title: `Mode shapes: ${motion}`,
    async draw(probe) {
      const hasLength = probe.value("shapes") !== undefined || probe.number("span") > 0;
      const table = await probe.table("shapes", hasLength ? {} : { set: { span: 1 } });
      const { values: positions, unit } = table.standard("position");
      const shapes = MOTIONS.map((name) => byMode(table.texts("mode"), zip(positions, table.standard(name).values)));
      const largest = (at: number, mode: string): number =>
        extent((shapes[at].get(mode) as Point[]).map(([, y]) => Math.abs(y)))[1];
      const own = MOTIONS.indexOf(motion);
      const moving = [...shapes[own]].filter(([mode]) => {
        const sizes = MOTIONS.map(
          (name, at) => largest(at, mode) * (name === "torsion" ? probe.number("width") / 2 : 1),
        );
        return sizes[own] > MINOR_MOTION * Math.max(...sizes);
      });
      if (moving.length === 0) return undefined;
      const traces = moving.slice(0, LINE_COLOURS.length).map(([mode, points], at): Trace => {
        const scale = largest(own, mode);
        return { name: `Mode ${mode}`, colour: LINE_COLOURS[at], points: points.map(([x, y]) => [x, y / scale]) };
      });
      const positive = { lateral: "downwind", vertical: "up", torsion: "nose-up" }[motion];
      const more =
        moving.length > traces.length ? ` These are the first ${traces.length} of ${moving.length} modes.` : "";
      return {
        option: xyPlot({
          x: hasLength ? { name: "Position", unit } : { name: "Share of the span" },
          y: { name: "Share of the largest value", min: -1, max: 1 },
          traces,
        }),
        height: 230,
        note: `Positive is ${positive}.${more}`,
      };
    },
  };
}

export const flutterFigures: readonly AnyFigure[] = [
  dampingBySpeed,
  frequencyBySpeed,
  derivativesOf("H", "lift"),
  derivativesOf("A", "moment"),
  derivativesOf("P", "drag"),
  ...MOTIONS.map(shapesOf),
];
