import { each, tableOutput, valueOutput } from "../../cells";
import type { OutputCell } from "../../cells/output";
import { lazy } from "../../core/lazy";
import { type LossOutcome, type StayCheck, worstStay } from "../../core/stays/check";
import { LOADS } from "../../core/stays/combination";
import { declareFunction } from "../declare";
import { bridge } from "./bridge";
import { GEOMETRY_COLUMNS, geometryCells, layoutOutput, layoutRows } from "./layout-outputs";
import { designCost, namesIn, safetyFactor } from "./read-bridge";
import { realFactorGetters, realFactorOutputs, warnOfLowFactors } from "./real-factors";
import { checkCost, lostNames, Scenario, scanCost, scenarioOptions } from "./scenario";

const DCR_COLUMNS = { "fatigue dcr": "number", "ultimate dcr": "number" } as const;

function stateOf({ lost, slack }: StayCheck, corrosion: number): string {
  if (lost) return "lost";
  if (slack) return "slack";
  return corrosion > 0 ? "corroded" : "sound";
}

function lossRow(names: readonly string[], { lost, worst }: LossOutcome): OutputCell[] {
  const label = lost.map((stay) => names[stay]).join(", ");
  return worst instanceof Error ? [label, worst, worst] : [label, worst.dcr, names[worst.stay]];
}

export const stayCheck = declareFunction({
  name: "STAY_CHECK",
  family: "Stay cables",
  summary:
    "Demand over capacity of every stay in fatigue and at the ultimate limit state, with stays lost or corroded.",
  methodPage: "stay-cables",
  arguments: { bridge, safety_factor: each(safetyFactor) },
  options: scenarioOptions,
  outputs: {
    dcr: tableOutput("A row a stay; above 1 fails. A lost stay has 0.", { stay: "number", ...DCR_COLUMNS }),
    max: valueOutput("The greatest DCR of either kind."),
    "max fatigue": valueOutput("The greatest fatigue DCR."),
    "max ultimate": valueOutput("The greatest ultimate DCR."),
    "governing stay": valueOutput("The stay with the greatest DCR."),
    "lost stays": valueOutput('The stays lost: those that "worst" or "worst pair" found.'),
    details: tableOutput("Each stay's place, state (sound, corroded, slack or lost), DCRs and unfactored forces.", {
      ...GEOMETRY_COLUMNS,
      state: "number",
      ...DCR_COLUMNS,
      ...Object.fromEntries(LOADS.map((load) => [load, "force"] as const)),
      resistance: "force",
    }),
    losses: tableOutput("The greatest DCR after each single loss, then after each loss of two neighbours in a plane.", {
      lost: "number",
      "max dcr": "number",
      "governing stay": "number",
    }),
    ...realFactorOutputs,
    layout: layoutOutput,
  },
  example: {
    arguments: ["cable-stayed", 2.5, "output", "max"],
    expected: {
      value: 0.829,
      relativeTolerance: 0.005,
      source: "Ali and Saleem (2020), Eq. 7, on CalculiX's forces in C1",
    },
  },
  cost: (inputs, output) => (output === "losses" ? designCost(inputs) + 2 * scanCost(inputs) : checkCost(inputs)),
  compute(inputs, call) {
    const scenario = new Scenario(inputs, call);
    const names = namesIn(scenario.bridge);
    const outcome = lazy(() => {
      const checked = scenario.check(inputs.safety_factor);
      scenario.explain(checked);
      if (checked.lost.length === 0) warnOfLowFactors(checked.design, checked.checks, inputs.safety_factor, call);
      return checked;
    });
    const greatest = (kind: "fatigue" | "ultimate"): number =>
      Math.max(...outcome().checks.map((check) => check[kind]));
    return {
      dcr: () => outcome().checks.map(({ fatigue, ultimate }, stay) => [names[stay], fatigue, ultimate]),
      max: () => worstStay(outcome().checks).dcr,
      "max fatigue": () => greatest("fatigue"),
      "max ultimate": () => greatest("ultimate"),
      "governing stay": () => names[worstStay(outcome().checks).stay],
      "lost stays": () => lostNames(outcome()),
      details: () =>
        outcome().checks.map((check, stay) => [
          ...geometryCells(scenario.bridge, stay),
          ...[stateOf(check, scenario.corrosion[stay]), check.fatigue, check.ultimate],
          ...LOADS.map((load) => check.byLoad[load]),
          check.resistance,
        ]),
      losses: () =>
        [1, 2].flatMap((size) => scenario.scan(inputs.safety_factor, size)).map((loss) => lossRow(names, loss)),
      ...realFactorGetters(() => [outcome().design, outcome().checks]),
      layout: () => layoutRows(scenario.bridge),
    };
  },
});
