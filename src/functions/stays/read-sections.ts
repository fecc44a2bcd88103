// The sections of deck and towers, from the block and from a tower's own row of supports.
import type { Connection, Section, Tower } from "../../core/stays/bridge";
import type { Entries } from "./bridge";

type Property = "area" | "torsion" | "inertia" | "lateral_inertia";

function sectionOf(entries: Entries, modulus: number, property: (name: Property) => number, weight: number): Section {
  return {
    axial: modulus * property("area"),
    torsion: (modulus / (2 * (1 + entries.poisson_ratio))) * property("torsion"),
    aboutY: modulus * property("inertia"),
    aboutZ: modulus * property("lateral_inertia"),
    weight,
  };
}

export function readDeckSection(entries: Entries): Section {
  const weight = entries.deck_weight + entries.added_weight;
  return sectionOf(entries, entries.deck_modulus, (name) => entries[`deck_${name}`], weight);
}

export function usualConnection(entries: Entries): Connection {
  return entries.deck_support ?? (entries.bridge_type === "cable-stayed" ? "bearings" : "fixed");
}

/** `own` replaces the block's pylon section. The pier and the cross beams follow the pylon unless the block gives them. */
export function readTowerSections(
  entries: Entries,
  hasCrossBeam: boolean,
  own: Partial<Record<Property, number>> = {},
): Pick<Tower, "pylon" | "pier" | "crossBeam"> {
  const modulus = entries.tower_modulus ?? entries.deck_modulus;
  const section = (member?: "pier" | "beam"): Section => {
    const property = (name: Property): number =>
      (member && entries[`${member}_${name}`]) ?? (own[name] || entries[`pylon_${name}`]);
    return sectionOf(entries, modulus, property, entries.tower_unit_weight * property("area"));
  };
  return { pylon: section(), pier: section("pier"), crossBeam: hasCrossBeam ? section("beam") : undefined };
}
