import { number, tableOutput, text, valueOutput } from "../../cells";
import { lazy } from "../../core/lazy";
import { influenceLine } from "../../core/stays/traffic";
import { declareFunction } from "../declare";
import { bridge } from "./bridge";
import { layoutOutput, layoutRows } from "./layout-outputs";
import { layoutOptions } from "./layout-tables";
import {
  designCost,
  designOf,
  explainDesign,
  namesIn,
  optionalSafetyFactor,
  readBridge,
  USUAL_SAFETY_FACTOR,
} from "./read-bridge";
import { findStay, NAMING } from "./stay-names";

export const stayInfluence = declareFunction({
  name: "STAY_INFLUENCE",
  family: "Stay cables",
  summary: "The influence line of a stay: its force as a unit weight crosses the bridge.",
  methodPage: "stay-cables",
  arguments: { bridge, stay: text({ about: `The stay. ${NAMING}` }) },
  options: {
    safety_factor: optionalSafetyFactor,
    offset: number({
      about: "Distance of the weight from the centre line, positive to the left, which is the plane of C1.",
      quantity: "length",
      min: -50,
      max: 50,
      default: 0,
    }),
    ...layoutOptions,
  },
  outputs: {
    line: tableOutput(
      "The stay's tension per unit weight, by position: the x of supports, or else from the end at C1.",
      {
        position: "length",
        force: "number",
      },
    ),
    max: valueOutput("The greatest ordinate."),
    min: valueOutput("The least ordinate."),
    layout: layoutOutput,
  },
  example: {
    arguments: ["cable-stayed", "C1", "offset", 5.25, "output", "max"],
    expected: { value: 0.1012, relativeTolerance: 0.01, source: "CalculiX, with the weight near the peak, at 388 m" },
  },
  cost: designCost,
  compute(inputs, call) {
    const described = readBridge(inputs, call);
    const stay = findStay(namesIn(described), inputs.stay, "stay");
    call.method("Müller-Breslau's principle on the 3D frame, linear about its permanent state");
    const line = lazy(() => {
      const design = designOf(described, inputs.safety_factor ?? USUAL_SAFETY_FACTOR[inputs.bridge.bridge_type], call);
      explainDesign(design, call);
      const { stiffness } = design.laws[stay];
      const forces = influenceLine(design.responses[stay], inputs.offset).map((elongation) => stiffness * elongation);
      return { positions: design.traffic.positions, forces };
    });
    return {
      line: () => line().positions.map((position, i) => [position, line().forces[i]]),
      max: () => Math.max(...line().forces),
      min: () => Math.min(...line().forces),
      layout: () => layoutRows(described),
    };
  },
});
