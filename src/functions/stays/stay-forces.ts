import { optional, rowOutput, tableOutput, text, valueOutput } from "../../cells";
import { lazy } from "../../core/lazy";
import { type Analysis, analyse, type FatigueLoad, fatigueCycle, serviceForce } from "../../core/stays/analysis";
import { chordLength, stayWeight } from "../../core/stays/bridge";
import { worstOf } from "../../core/stays/check";
import { factoredForce, LOAD_FACTORS } from "../../core/stays/combination";
import type { Design } from "../../core/stays/design";
import { ernstModulus } from "../../core/stays/ernst";
import { saggingStay } from "../../core/stays/stay-law";
import { declareFunction } from "../declare";
import { bridge } from "./bridge";
import { PASSED_COLUMNS, refuseFaults } from "./held-faults";
import {
  GEOMETRY_COLUMNS,
  geometryCells,
  layoutOutput,
  layoutRows,
  scheduleOutput,
  scheduleRow,
} from "./layout-outputs";
import { layoutOptions } from "./layout-tables";
import {
  designCost,
  designOf,
  explainDesign,
  namesIn,
  optionalSafetyFactor,
  readBridge,
  readFatigueLoad,
  USUAL_SAFETY_FACTOR,
} from "./read-bridge";
import { realFactorGetters, realFactorOutputs, warnOfLowFactors } from "./real-factors";
import { findStay, NAMING } from "./stay-names";

const COLUMNS = {
  ...GEOMETRY_COLUMNS,
  distance: "length",
  length: "length",
  area: "area",
  "equivalent modulus": "stress",
  pretension: "force",
  DC: "force",
  DW: "force",
  PS: "force",
  PI: "force",
  LL: "force",
  IM: "force",
  resistance: "force",
  "min stress": "stress",
  "max stress": "stress",
  "stress range": "stress",
  "dead stress ratio": "number",
  "full stress ratio": "number",
} as const;

interface Factors {
  readonly safety: number;
  readonly resistance: number;
}

function rowOf(
  design: Design,
  analysis: Analysis,
  index: number,
  factors: Factors,
  vehicle: FatigueLoad,
): (string | number)[] {
  const { material, stays } = design.bridge;
  const [stay, area, forces] = [stays[index], design.areas[index], analysis.forces[index]];
  const { DC, DW, PS, PI, LL, IM } = forces.byLoad;
  const { pretension } = design.laws[index];
  const sagging = saggingStay(stay, material, area);
  const [min, max] = fatigueCycle(analysis, index, vehicle).map((force) => force / area);
  const allowable = (material.strength * area) / factors.safety;
  return [
    ...geometryCells(design.bridge, index),
    ...[sagging.horizontalLength, chordLength(stay), area, ernstModulus(sagging, pretension)],
    ...[pretension, DC, DW, PS, PI, LL, IM, factors.resistance * material.yieldStress * area],
    ...[min, max, max - min, pretension / allowable, serviceForce(forces) / allowable],
  ];
}

export const stayForces = declareFunction({
  name: "STAY_FORCES",
  family: "Stay cables",
  summary: "Sizes and tensions the stays of a bridge, and gives each one's forces by load.",
  methodPage: "stay-cables",
  arguments: { bridge },
  options: {
    safety_factor: optionalSafetyFactor,
    stay: optional(
      text({ about: `One stay to report. ${NAMING}` }),
      "every stay in the table, and elsewhere the one with the greatest ultimate DCR",
    ),
    ...layoutOptions,
  },
  outputs: {
    forces: tableOutput(
      "A row a stay. The pretension is DC + DW + PS + PI; LL and IM are the greatest; the three stresses are under the fatigue load; the ratios are stress over the allowable.",
      COLUMNS,
    ),
    stay: valueOutput("The name of the stay that resistance, yield force, breaking force and loads describe."),
    resistance: valueOutput("That stay's design resistance: its yield force times resistance_factor.", "force"),
    "yield force": valueOutput("That stay's area times stay_yield: the nominal resistance of CABLE_BETA.", "force"),
    "breaking force": valueOutput("That stay's area times stay_strength.", "force"),
    loads: rowOutput("That stay's permanent force and its greatest live force, LL + IM: the loads of CABLE_BETA.", {
      permanent: "force",
      live: "force",
    }),
    "stay weight": valueOutput("The weight of all the stays.", "force"),
    "deck deflection": valueOutput("The greatest under the permanent loads, up or down, without PI.", "length"),
    "tower sway": valueOutput("The greatest at a tower's top under the permanent loads, without PI.", "length"),
    ...realFactorOutputs,
    schedule: scheduleOutput,
    layout: layoutOutput,
  },
  example: {
    arguments: ["cable-stayed", "stay", "C1", "output", "resistance"],
    expected: {
      value: 4209000,
      relativeTolerance: 0.005,
      source: "CalculiX's greatest service force in C1, 2,285 kN, times 1302 / (0.95 × 744)",
    },
  },
  cost: designCost,
  compute(inputs, call) {
    const described = readBridge(inputs, call);
    const { stays, material } = described;
    const named = inputs.stay === undefined ? undefined : findStay(namesIn(described), inputs.stay, "stay");
    const shown = named === undefined ? [...stays.keys()] : [named];
    const factor = inputs.safety_factor ?? USUAL_SAFETY_FACTOR[inputs.bridge.bridge_type];
    call.method("3D frame with P-delta and sagging, tension-only stays (Ali and Saleem 2020, section 2)");

    // The layout needs no design, so that a bridge that does not stand can still be drawn.
    const design = lazy(() => {
      const designed = designOf(described, factor, call);
      explainDesign(designed, call);
      return designed;
    });
    const analysis = lazy(() => {
      const analysed = analyse(design());
      warnOfLowFactors(design(), analysed.forces, factor, call);
      return analysed;
    });
    const chosen = lazy(() => {
      if (named !== undefined) return named;
      const factors = LOAD_FACTORS[inputs.bridge.bridge_type];
      const stresses = analysis().forces.map(({ byLoad }, i) => factoredForce(byLoad, factors) / design().areas[i]);
      return worstOf(stresses).stay;
    });
    const yieldForce = (): number => material.yieldStress * design().areas[chosen()];
    return {
      forces() {
        const vehicle = readFatigueLoad(inputs.bridge);
        const factors = { safety: factor, resistance: inputs.bridge.resistance_factor };
        return shown.map((stay) => rowOf(design(), analysis(), stay, factors, vehicle));
      },
      stay: () => stays[chosen()].name,
      resistance: () => inputs.bridge.resistance_factor * yieldForce(),
      "yield force": yieldForce,
      "breaking force": () => material.strength * design().areas[chosen()],
      loads() {
        const { permanent, byLoad } = analysis().forces[chosen()];
        return [[permanent, byLoad.LL + byLoad.IM]];
      },
      "stay weight": () =>
        stays.reduce((sum, stay, i) => sum + stayWeight(stay, material, design().areas[i]) * chordLength(stay), 0),
      "deck deflection": () => design().deckDeflection,
      "tower sway": () => Math.max(...design().towerSways),
      ...realFactorGetters(() => [design(), analysis().forces]),
      schedule() {
        refuseFaults(inputs.stays, PASSED_COLUMNS);
        return shown.map((stay) => scheduleRow(design(), stay));
      },
      layout: () => layoutRows(described),
    };
  },
});
