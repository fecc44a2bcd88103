// From the block's entries to the core's bridge and its design.
import { number, optional } from "../../cells";
import { InputError, showNumber } from "../../core/errors";
import type { FatigueLoad } from "../../core/stays/analysis";
import { nominalForces } from "../../core/stays/balance";
import type { LiveLoad, Section, Shape, Stay, StayBridge, StayMaterial } from "../../core/stays/bridge";
import { SAFETY_FACTORS } from "../../core/stays/check";
import type { BridgeType } from "../../core/stays/combination";
import { type Design, designStays } from "../../core/stays/design";
import { type Arrangement, layOutStays, mirrored, type Override, stayNames } from "../../core/stays/layout";
import type { Call } from "../declare";
import type { BridgeInputs, Entries } from "./bridge";
import { findStay } from "./stay-names";

/** The Japanese specifications' factors, as Ali and Saleem (2020) quote them. */
export const USUAL_SAFETY_FACTOR: Readonly<Record<BridgeType, number>> = { "cable-stayed": 2.5, extradosed: 1.67 };

export const safetyFactor = number({
  about: "Tensile strength over allowable stress, from which the stays are sized.",
  ...SAFETY_FACTORS,
});
export const optionalSafetyFactor = optional(safetyFactor, "2.5 if cable-stayed, 1.67 if extradosed");

/** A permanent displacement beyond this share of the span or the pylon is no balanced state. */
const UNBALANCED = 1 / 200;

function readSection(entries: Entries, member: "deck" | "pylon" | "pier" | "beam"): Section {
  const property = (name: "area" | "torsion" | "inertia" | "lateral_inertia"): number =>
    entries[`${member}_${name}`] ?? entries[`pylon_${name}`];
  const modulus = (member === "deck" ? undefined : entries.tower_modulus) ?? entries.deck_modulus;
  return {
    axial: modulus * property("area"),
    torsion: (modulus / (2 * (1 + entries.poisson_ratio))) * property("torsion"),
    aboutY: modulus * property("inertia"),
    aboutZ: modulus * property("lateral_inertia"),
    weight:
      member === "deck" ? entries.deck_weight + entries.added_weight : entries.tower_unit_weight * property("area"),
  };
}

function readOverrides(inputs: BridgeInputs, names: readonly string[]): Override[] {
  const given = new Map<number, Override>();
  for (const row of inputs.stays?.rows ?? []) {
    const stay = findStay(names, row.stay, "stays");
    if (given.has(stay)) throw new InputError(`stays has two rows for ${names[stay]}.`);
    const [distance, height, area, pretension] = [row.distance, row.height, row.area, row.pretension].map(
      (value) => value || undefined,
    );
    given.set(stay, { distance, height, area, pretension });
  }
  if (given.size > 0 && inputs.stays?.present.length === 1)
    throw new InputError("stays has none of the columns distance, height, area and pretension.");
  const overrides = names.map((_, stay) => given.get(stay) ?? {});
  return given.size > 0 && inputs.mirror_stays ? mirrored(overrides) : overrides;
}

function readStays(inputs: BridgeInputs, shape: Shape): Stay[] {
  const entries = inputs.bridge;
  const { main_stays: count, stay_spacing: spacing, first_stay: first } = entries;
  const sideSpacing = entries.side_stay_spacing ?? spacing;
  const arrangement: Arrangement = {
    prefix: entries.bridge_type === "extradosed" ? "EDC" : "C",
    main: { count, spacing, first: first ?? spacing },
    side: {
      count: entries.side_stays ?? count,
      spacing: sideSpacing,
      first: entries.side_first_stay ?? first ?? sideSpacing,
    },
    towerSpacing: entries.tower_stay_spacing,
  };
  return layOutStays(shape, arrangement, readOverrides(inputs, stayNames(arrangement)));
}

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

export function readBridge(inputs: BridgeInputs): StayBridge {
  const entries = inputs.bridge;
  const shape: Shape = {
    mainSpan: entries.main_span,
    sideSpan: entries.side_span,
    pylonHeight: entries.pylon_height,
    pierHeight: entries.pier_height,
    planeSpacing: entries.plane_spacing,
    deckSlope: entries.deck_slope,
  };
  const upperBeamHeight = entries.upper_beam_height;
  if (upperBeamHeight !== undefined && upperBeamHeight > shape.pylonHeight) {
    throw new InputError(
      `upper_beam_height is ${showNumber(upperBeamHeight)} m; it must be at most pylon_height, ${showNumber(shape.pylonHeight)} m.`,
    );
  }
  const onBearings = entries.deck_support
    ? entries.deck_support === "bearings"
    : entries.bridge_type === "cable-stayed";
  const stays = readStays(inputs, shape);
  const bridge: StayBridge = {
    ...shape,
    upperBeamHeight,
    bearings: onBearings
      ? { alongBridge: entries.bearing_stiffness, rigid: entries.bearing_vertical_stiffness }
      : undefined,
    deck: readSection(entries, "deck"),
    pylon: readSection(entries, "pylon"),
    pier: readSection(entries, "pier"),
    crossBeam: onBearings || upperBeamHeight !== undefined ? readSection(entries, "beam") : undefined,
    material: readMaterial(entries),
    stays,
    surfacing: entries.surfacing_weight,
    girderPrestress: entries.girder_prestress,
    live: readLiveLoad(entries),
    balancedShare: stays.some(({ pretension }) => pretension === undefined) ? entries.balanced_share : 1,
    utilisation: hasStaysToSize(stays) ? entries.utilisation : 1,
  };
  checkPretensions(bridge);
  return bridge;
}

/** A pretension in kN that is read as N is about 1/1000 of the nominal force. A real one is above 1/10 of it. */
const LEAST_PRETENSION = 1 / 200;

function checkPretensions(bridge: StayBridge): void {
  if (bridge.stays.every(({ pretension }) => pretension === undefined)) return;
  const nominal = nominalForces({ ...bridge, balancedShare: 1 });
  for (const [i, { name, pretension }] of bridge.stays.entries()) {
    if (pretension === undefined || pretension >= LEAST_PRETENSION * nominal[i]) continue;
    throw new InputError(
      `The pretension of ${name} is ${showNumber(pretension)} N, far too small to carry its part of the deck, which needs about ${showNumber(nominal[i] / 1e3, 2)} kN. A bare number is in N: if these are kN, head the column "pretension (kN)".`,
    );
  }
}

export function hasStaysToSize(stays: readonly Stay[]): boolean {
  return stays.some(({ area }) => area === undefined);
}

export function namesIn({ stays }: StayBridge): string[] {
  return stays.map(({ name }) => name);
}

export function readFatigueLoad(entries: Entries): FatigueLoad {
  return { force: entries.fatigue_load, offset: entries.fatigue_load_offset };
}

export function designOf(bridge: StayBridge, factor: number, call: Call): Design {
  return call.cached("stay design", [bridge, factor], () => designStays(bridge, factor));
}

/** Says what the model of this design assumes, and where it may mislead. */
export function explainDesign({ bridge, deckDeflection, towerSway, nearBuckling }: Design, call: Call): void {
  if (bridge.live.mainSpanOnly) call.note("Live load stands on the main span only, which spares the side-span stays.");
  if (nearBuckling)
    call.warn("The bridge is within a factor of 3 of buckling, where a constant P-delta stiffness is inaccurate.");
  if (deckDeflection > UNBALANCED * bridge.mainSpan || towerSway > UNBALANCED * bridge.pylonHeight) {
    call.warn(
      `The permanent loads are poorly balanced: the deck deflects ${showNumber(deckDeflection, 3)} m and the towers sway ${showNumber(towerSway, 3)} m. Check the spans, the stays and any pretensions given.`,
    );
  }
}

export function stayCount(entries: Entries): number {
  return 4 * (entries.main_stays + (entries.side_stays ?? entries.main_stays));
}

/** Rough milliseconds. */
export function designCost(inputs: BridgeInputs): number {
  return 10 + stayCount(inputs.bridge) ** 2 / 200;
}
