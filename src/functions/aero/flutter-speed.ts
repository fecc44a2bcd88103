import { choice, number, tableOutput, valueOutput } from "../../cells";
import type { OutputRows } from "../../cells/output";
import { followModes } from "../../core/aero/branches";
import { criticalMotion } from "../../core/aero/critical-motion";
import { selbergSpeed } from "../../core/aero/selberg";
import type { CriticalPoint } from "../../core/aero/stability";
import { InputError, NoAnswerError, showNumber } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { modulus } from "../../core/numerics/complex-matrix";
import { listBriefly } from "../climate/list-briefly";
import { labelCell } from "../deck/label-cell";
import { type Call, declareFunction } from "../declare";
import { type Bridge, type BridgeInputs, readBridge } from "./bridge";
import { followingCost, readingCost, searchCost } from "./cost";
import { EXAMPLE_MODES, EXAMPLE_SECTION } from "./example-bridge";
import { derivativesOutput, derivativeTable, shapeRows, shapesOutput } from "./input-tables";
import { warnOutsideTable } from "./read-derivatives";
import { readModeLabels, readShapes } from "./read-modes";
import { sectionBlock } from "./section";
import { derivativesOption, MAX_SPEED, modesTable, shapesTable, steps, tableSpeeds } from "./tables";

/** Modes with less of the energy than this are not named. */
const NOTABLE_SHARE = 0.02;

function bySelberg({ modes, section, shapes: table }: BridgeInputs, call: Call): number {
  const labels = readModeLabels(modes);
  const { shapes } = readShapes(modes, table, section, false, call);
  const { speed, vertical, torsional } = selbergSpeed(
    modes.rows.map((row) => row.natural_frequency),
    shapes,
    { width: section.width, airDensity: section.air_density, mass: section.mass, massMoment: section.mass_moment },
  );
  call.note(`The formula uses the vertical mode ${labels[vertical]} and the torsional mode ${labels[torsional]}.`);
  call.note("Selberg's formula is for a flat plate. It uses neither derivatives, damping nor max_speed.");
  if ((section.lift_slope ?? 0) < 0 || (section.moment_slope ?? 0) < 0) {
    call.warn(
      "lift_slope or moment_slope is negative, so the section is not like a flat plate. It can be unstable far below Selberg's speed.",
    );
  }
  return speed;
}

function reducedSpeedAt({ system }: Bridge, { speed, omega }: CriticalPoint): number {
  return (2 * Math.PI * speed) / (omega * system.deck.width);
}

function describeCriticalPoint(bridge: Bridge, point: CriticalPoint, call: Call): void {
  const { kind, shares } = criticalMotion(bridge.system, point);
  const notable = [...shares.keys()]
    .filter((mode) => shares[mode] >= NOTABLE_SHARE)
    .sort((a, b) => shares[b] - shares[a]);
  const parts = notable.map((mode) => `${bridge.labels[mode]} (${Math.round(100 * shares[mode])}%)`);
  if (parts.length > 0)
    call.note(`The modes that take part in the ${kind}, by modal mass × amplitude²: ${listBriefly(parts)}.`);
  if (kind === "divergence") call.note("At divergence the stiffness falls to 0. The damping gives no warning of it.");
  warnOutsideTable(bridge.derivatives.set, reducedSpeedAt(bridge, point), call);
}

function stableError({ derivatives }: Bridge, maxSpeed: number): NoAnswerError {
  const hint = derivatives.signWarning ?? "Raise max_speed to search further.";
  return new NoAnswerError(
    `There is no flutter, galloping or divergence up to max_speed, ${showNumber(maxSpeed)} m/s, with ${derivatives.description}. ${hint}`,
  );
}

function rowsBySpeed(
  { system, labels }: Bridge,
  point: CriticalPoint | undefined,
  maxSpeed: number,
  count: number,
  call: Call,
): OutputRows {
  const topSpeed = point?.speed ?? maxSpeed;
  const shown = labels.map(labelCell);
  const speeds = tableSpeeds(topSpeed, count);
  const bySpeed = followModes(system, topSpeed, count);
  if (point?.omega && !bySpeed[count - 1].some((root) => typeof root === "object" && -root.re < 1e-5 * root.im)) {
    call.warn(
      "The root that becomes unstable is not one of those followed from still air, so no damping in the table reaches 0.",
    );
  }
  return bySpeed.flatMap((roots, j) => {
    const speed = speeds[j];
    return roots.map((root, mode) => {
      if (root === "stopped") return [speed, shown[mode], 0, 1];
      if (root !== "lost") return [speed, shown[mode], root.im / (2 * Math.PI), -root.re / modulus(root)];
      const error = new NoAnswerError(
        `Mode ${labels[mode]} could not be followed to this speed. The critical speed does not depend on that.`,
      );
      return [speed, shown[mode], error, error];
    });
  });
}

export const flutterSpeedFunction = declareFunction({
  name: "FLUTTER_SPEED",
  family: "Flutter and buffeting",
  summary:
    "The wind speed at which a bridge deck becomes unstable by flutter, galloping or divergence, from its modes.",
  methodPage: "flutter",
  arguments: { modes: modesTable, section: sectionBlock },
  options: {
    shapes: shapesTable,
    derivatives: derivativesOption,
    method: choice(["multimode", "selberg"], {
      about: "All modes together, or Selberg's formula for a flat plate, which gives only the speed.",
      default: "multimode",
    }),
    max_speed: number({
      about: "The highest wind speed to search.",
      quantity: "speed",
      above: 0,
      max: MAX_SPEED,
      default: 200,
      synonyms: ["maximum speed"],
    }),
    steps,
  },
  outputs: {
    speed: valueOutput("The critical speed: the least mean wind speed at which the deck is unstable.", "speed"),
    frequency: valueOutput("The frequency of the motion at the critical speed; 0 for divergence.", "frequency"),
    kind: valueOutput("flutter, galloping or divergence."),
    "by speed": tableOutput("Each mode's frequency and damping ratio, up to the critical speed or max_speed.", {
      speed: "speed",
      mode: "number",
      frequency: "frequency",
      damping: "number",
    }),
    derivatives: derivativesOutput,
    shapes: shapesOutput,
  },
  example: {
    arguments: [EXAMPLE_MODES, EXAMPLE_SECTION, "derivatives", "flat plate"],
    expected: {
      value: 77.45,
      relativeTolerance: 1e-3,
      source: "IABSE Task Group 3.1, benchmark step 1.1a, as quoted in the tests of the program wawi",
    },
  },
  cost(inputs, output) {
    if (output === "shapes" || inputs.method === "selberg") return readingCost(inputs);
    return searchCost(inputs) + (output === "by speed" ? followingCost(inputs, inputs.steps) : 0);
  },
  compute(inputs, call) {
    const { modes, section } = inputs;
    const isSelberg = inputs.method === "selberg";
    const bridge = lazy(() => {
      if (isSelberg)
        throw new InputError('method is "selberg", which gives only the output "speed". Use the method "multimode".');
      const read = call.once("bridge", () => readBridge(inputs, false, call));
      call.method(`Multimode stability in the frequency domain, with ${read.derivatives.description}`);
      return read;
    });
    const found = lazy(() => {
      const { critical } = bridge().stabilityUpTo(inputs.max_speed);
      if (critical && call.explaining) describeCriticalPoint(bridge(), critical, call);
      return critical;
    });
    const critical = (): CriticalPoint => {
      const point = found();
      if (!point) throw stableError(bridge(), inputs.max_speed);
      return point;
    };
    if (isSelberg) call.method("Selberg's formula");
    return {
      speed: () => (isSelberg ? bySelberg(inputs, call) : critical().speed),
      frequency: () => critical().omega / (2 * Math.PI),
      kind: () => criticalMotion(bridge().system, critical()).kind,
      "by speed": () => rowsBySpeed(bridge(), found(), inputs.max_speed, inputs.steps, call),
      derivatives: () => {
        const point = found();
        return derivativeTable(bridge().derivatives.set, section, point?.omega ? reducedSpeedAt(bridge(), point) : 0);
      },
      shapes: () =>
        shapeRows(readModeLabels(modes).map(labelCell), readShapes(modes, inputs.shapes, section, true, call)),
    };
  },
});
