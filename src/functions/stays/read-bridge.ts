// From the block and its tables to the core's bridge and its design.
import { number, optional } from "../../cells";
import { InputError, showNumber } from "../../core/errors";
import type { FatigueLoad } from "../../core/stays/analysis";
import type { Layout, LiveLoad, Stay, StayBridge, StayMaterial } from "../../core/stays/bridge";
import { SAFETY_FACTORS } from "../../core/stays/check";
import type { BridgeType } from "../../core/stays/combination";
import { type Design, designStays } from "../../core/stays/design";
import { mainSpanLength } from "../../core/stays/geometry";
import { nominalForces } from "../../core/stays/nominal-forces";
import type { Call } from "../declare";
import { type BridgeInputs, type Entries, THREE_SPAN_ENTRIES } from "./bridge";
import { readSchedule } from "./read-schedule";
import { readDeckSection } from "./read-sections";
import { readSupports } from "./read-supports";
import { readThreeSpans } from "./read-three-spans";

/** The Japanese specifications' factors, as Ali and Saleem (2020) quote them. */
export const USUAL_SAFETY_FACTOR: Readonly<Record<BridgeType, number>> = { "cable-stayed": 2.5, extradosed: 1.67 };

export const safetyFactor = number({
  about: "Tensile strength over allowable stress, from which the stays are sized.",
  synonyms: ["factor of safety", "FoS"],
  ...SAFETY_FACTORS,
});
export const optionalSafetyFactor = optional(safetyFactor, "2.5 if cable-stayed, 1.67 if extradosed");

/** A permanent displacement beyond this share of the span or the pylon shows that the loads are poorly balanced. */
const UNBALANCED = 1 / 200;

function readMaterial(entries: Entries): StayMaterial {
  const { stay_strength: strength, stay_yield: yieldStress } = entries;
  if (yieldStress > strength) {
    throw new InputError(
      `stay_yield is ${showNumber(yieldStress / 1e6)} MPa; it must be at most stay_strength, ${showNumber(strength / 1e6)} MPa.`,
    );
  }
  return { modulus: entries.stay_modulus, unitWeight: entries.stay_unit_weight, strength, yieldStress };
}

function readLiveLoad(entries: Entries): LiveLoad {
  return {
    lane: entries.lane_load,
    pedestrian: entries.pedestrian_load,
    patch: entries.patch_load,
    patchLength: entries.patch_load > 0 ? entries.patch_length : 0,
    impact: entries.impact,
    mainSpanOnly: entries.live_load_on === "main span",
    offset: entries.live_load_offset,
  };
}

function readLayout(inputs: BridgeInputs, call: Call): Layout {
  if (!inputs.supports) return readThreeSpans(inputs, call);
  const unused = THREE_SPAN_ENTRIES.filter((name) => call.origin(name) === "block");
  if (unused.length > 0)
    call.warn(`The tables supports and stays give the layout, so these entries are not used: ${unused.join(", ")}.`);
  return readSchedule(inputs, readSupports(inputs.supports, inputs.bridge, call), call);
}

export function readBridge(inputs: BridgeInputs, call: Call): StayBridge {
  const entries = inputs.bridge;
  const layout = readLayout(inputs, call);
  const { stays, towers, piers } = layout;
  const isOnSprings = [...towers, ...piers].some(({ connection }) => ["bearings", "floating"].includes(connection));
  const bridge: StayBridge = {
    ...layout,
    bearings: {
      alongBridge: isOnSprings ? entries.bearing_stiffness : 0,
      rigid: towers.some(({ connection }) => connection !== "fixed") ? entries.bearing_vertical_stiffness : 0,
    },
    deck: readDeckSection(entries),
    material: readMaterial(entries),
    surfacing: entries.surfacing_weight,
    girderPrestress: entries.girder_prestress,
    live: readLiveLoad(entries),
    balancedShare: stays.some(({ pretension }) => pretension === undefined) ? entries.balanced_share : 1,
    utilisation: hasStaysToSize(stays) ? entries.utilisation : 1,
  };
  checkPretensions(bridge, inputs.stays?.units.pretension !== undefined, call);
  return bridge;
}

/** A pretension in kN that is read as N is about 1/1000 of the nominal force. A real one is above 1/10 of it. */
const LEAST_PRETENSION = 1 / 200;

function checkPretensions(bridge: StayBridge, hasUnit: boolean, call: Call): void {
  if (bridge.stays.every(({ pretension }) => pretension === undefined)) return;
  const nominal = nominalForces({ ...bridge, balancedShare: 1 });
  const tooSmall = bridge.stays.findIndex(({ pretension = Infinity }, i) => pretension < LEAST_PRETENSION * nominal[i]);
  if (tooSmall < 0) return;
  const { name, pretension = 0 } = bridge.stays[tooSmall];
  const problem = `The pretension of ${name} is ${showNumber(pretension)} N, far too small to carry its part of the deck, which needs about ${showNumber(nominal[tooSmall] / 1e3, 2)} kN.`;
  if (hasUnit) call.warn(`${problem} Check its unit.`);
  else throw new InputError(`${problem} A bare number is in N: if these are kN, head the column "pretension (kN)".`);
}

export function hasStaysToSize(stays: readonly Stay[]): boolean {
  return stays.some(({ area }) => area === undefined);
}

export function namesIn({ stays }: Layout): string[] {
  return stays.map(({ name }) => name);
}

export function readFatigueLoad(entries: Entries): FatigueLoad {
  return { force: entries.fatigue_load, offset: entries.fatigue_load_offset };
}

export function designOf(bridge: StayBridge, factor: number, call: Call): Design {
  return call.cached("stay design", [bridge, factor], () => designStays(bridge, factor));
}

/** Says what the model of this design assumes, and where it may mislead. */
export function explainDesign({ bridge, deckDeflection, towerSways, nearBuckling }: Design, call: Call): void {
  if (bridge.live.mainSpanOnly) call.note("Live load stands on the main span only, which spares the side-span stays.");
  if (nearBuckling)
    call.warn("The bridge is within a factor of 3 of buckling, where a constant P-delta stiffness is inaccurate.");
  const leans = towerSways.some((sway, i) => sway > UNBALANCED * bridge.towers[i].height);
  if (leans || deckDeflection > UNBALANCED * mainSpanLength(bridge)) {
    call.warn(
      `The permanent loads are poorly balanced: the deck deflects ${showNumber(deckDeflection, 3)} m and the towers sway ${showNumber(Math.max(...towerSways), 3)} m. Check the spans, the stays and any pretensions given.`,
    );
  }
}

/** An upper bound on the number of stays, found without reading the layout. */
export function stayCount({ bridge, supports, stays }: BridgeInputs): number {
  return supports ? 2 * (stays?.rows.length ?? 0) : 4 * (bridge.main_stays + (bridge.side_stays ?? bridge.main_stays));
}

/** Rough milliseconds. */
export function designCost(inputs: BridgeInputs): number {
  return 10 + stayCount(inputs) ** 2 / 200;
}
