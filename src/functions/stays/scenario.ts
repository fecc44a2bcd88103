// The damage and the criteria that STAY_CHECK and STAY_SAFETY_FACTOR share.
import { number, optional, text, type ValuesOf, wordSeries } from "../../cells";
import { keyOf } from "../../cells/names";
import { InputError } from "../../core/errors";
import { corrode } from "../../core/stays/analysis";
import type { StayBridge } from "../../core/stays/bridge";
import {
  type Criteria,
  checkStays,
  type LossOutcome,
  namesOf,
  type StayCheck,
  scanLosses,
  worstLoss,
} from "../../core/stays/check";
import { LOADS } from "../../core/stays/combination";
import type { Design } from "../../core/stays/design";
import type { Call } from "../declare";
import type { BridgeInputs } from "./bridge";
import { layoutOptions } from "./layout-tables";
import { combinationName, gamma, readLoadFactors, ultimateOptions } from "./limit-states";
import { designCost, designOf, explainDesign, namesIn, readBridge, readFatigueLoad, stayCount } from "./read-bridge";
import { findStays, listNames, NAMING } from "./stay-names";

export const scenarioOptions = {
  lost: wordSeries(
    text({
      about: `Stays that break together, such as "C35, C36"; "worst" or "worst pair" scans for them. ${NAMING}`,
      default: "none",
    }),
  ),
  corrosion: number({
    about: "Share of its area that each corroded stay has lost.",
    synonyms: ["section loss", "area loss"],
    min: 0,
    max: 0.9,
    usual: { min: 0.005, max: 0.6 },
    default: 0,
  }),
  corroded: wordSeries(text({ about: 'The corroded stays, such as "C1, C1B", or "all".', default: "all" })),
  amplification: number({
    about: "The whole dynamic factor on the sudden loss of a stay; 1 gives the bridge at rest after the loss.",
    synonyms: ["dynamic amplification", "dynamic amplification factor", "DAF"],
    min: 1,
    max: 6,
    usual: { max: 3 },
    default: 2,
  }),
  loss_factor: optional(
    number({ about: "In place of amplification: its dynamic part alone, amplification − 1.", min: 0, max: 5 }),
    "amplification − 1",
  ),
  gamma,
  ...ultimateOptions,
  ...layoutOptions,
};

type ScenarioInputs = BridgeInputs & ValuesOf<typeof scenarioOptions>;

/** How many neighbours each scan removes. */
const SCANS = new Map([
  ["worst", 1],
  ["worstsingle", 1],
  ["worstpair", 2],
]);

/** One list from a cell or a range. A 0 is older Excel's blank. */
function listOf(cells: readonly (string | undefined)[]): string {
  return cells.filter((cell) => cell !== undefined && cell !== "0").join(", ") || "none";
}

function scanSize(inputs: ScenarioInputs): number | undefined {
  return SCANS.get(keyOf(listOf(inputs.lost)));
}

/** Rough milliseconds. Each loss gives each stay a loading, in which every stay acts on every other. */
export function scanCost(inputs: ScenarioInputs): number {
  return stayCount(inputs) ** 4 / 5e5;
}

export function checkCost(inputs: ScenarioInputs): number {
  return designCost(inputs) + (scanSize(inputs) ? scanCost(inputs) : 0);
}

export interface Outcome {
  /** After corrosion. */
  readonly design: Design;
  readonly lost: readonly number[];
  readonly checks: readonly StayCheck[];
}

/** A bridge with its damage, to be checked at any safety factor. */
export class Scenario {
  readonly bridge: StayBridge;
  readonly corrosion: readonly number[];

  constructor(
    private readonly inputs: ScenarioInputs,
    private readonly call: Call,
  ) {
    if (call.origin("amplification") !== "default" && call.origin("loss_factor") !== "default")
      throw new InputError("amplification and loss_factor are both given. Keep one: loss_factor is amplification − 1.");
    this.bridge = readBridge(inputs, call);
    const corroded = inputs.corrosion > 0 ? this.staysNamed("corroded") : [];
    this.corrosion = this.bridge.stays.map((_, stay) => (corroded.includes(stay) ? inputs.corrosion : 0));
  }

  check(factor: number): Outcome {
    const size = scanSize(this.inputs);
    const losses = size ? this.scan(factor, size) : undefined;
    if (losses?.length === 0) throw new InputError('lost is "worst pair", but no plane has two stays.');
    const lost = losses ? worstLoss(losses) : this.staysNamed("lost");
    if (lost.length === this.bridge.stays.length) throw new InputError("lost names every stay; one must be left.");
    const design = this.design(factor);
    return { design, lost, checks: checkStays(design, this.criteria(lost.length > 0), lost) };
  }

  scan(factor: number, size: number): LossOutcome[] {
    const criteria = this.criteria(true);
    if (size === 1 && this.bridge.stays.length === 1)
      throw new InputError("The bridge has only one stay, so none is left to check after a loss.");
    const key = [this.bridge, this.corrosion, criteria, factor, size];
    return this.call.cached("stay losses", key, () => scanLosses(this.design(factor), criteria, size));
  }

  explain({ design, lost, checks }: Outcome): void {
    const { call } = this;
    const loss = lost.length > 0 ? ", and stay loss by the quasi-static method" : "";
    call.method(
      `3D frame; fatigue and ultimate limit states (${combinationName(this.inputs.bridge.bridge_type)})${loss}`,
    );
    explainDesign(design, call);
    const slack = namesIn(this.bridge).filter((_, stay) => checks[stay].slack);
    if (slack.length > 0)
      call.warn(`These stays go slack under some loading, which the analysis allows for: ${listNames(slack)}.`);
  }

  private design(factor: number): Design {
    return corrode(designOf(this.bridge, factor, this.call), this.corrosion);
  }

  private criteria(withLoss: boolean): Criteria {
    const { inputs, bridge } = this;
    const acting = LOADS.filter((load) => (load === "PI" ? bridge.girderPrestress > 0 : load !== "CLDF" || withLoss));
    return {
      basicRange: inputs.bridge.basic_range,
      gamma: inputs.gamma,
      fatigueLoad: readFatigueLoad(inputs.bridge),
      loadFactors: readLoadFactors(inputs, inputs.bridge.bridge_type, acting),
      importance: inputs.importance,
      resistanceFactor: inputs.bridge.resistance_factor,
      lossFactor: withLoss ? (inputs.loss_factor ?? inputs.amplification - 1) : 0,
    };
  }

  private staysNamed(option: "lost" | "corroded"): number[] {
    const list = listOf(this.inputs[option]);
    if (keyOf(list) === "none") return [];
    return keyOf(list) === "all" ? [...this.bridge.stays.keys()] : findStays(namesIn(this.bridge), list, option);
  }
}

export function lostNames({ design, lost }: Outcome): string {
  return namesOf(design, lost) || "none";
}
