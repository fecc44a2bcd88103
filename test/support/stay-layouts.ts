// The made-up asymmetric bridges of test/reference/stays_layouts.py, as a user would type them.
import type { Cell, CellsLike } from "../../src/cells/cell";
import reference from "../reference/fixtures/stays-asymmetric.json";

export type LayoutName = keyof typeof reference;
export const LAYOUT_NAMES = Object.keys(reference) as LayoutName[];

export type Row = Record<string, Cell | undefined>;

export interface TypedBridge {
  readonly block: Cell[][];
  readonly supports: Row[];
  readonly stays: Row[];
}

/** Rows under a header of every name that they use. Pretensions are in kN. */
export function toTable(rows: readonly Row[]): Cell[][] {
  const names = [...new Set(rows.flatMap(Object.keys))];
  const header = names.map((name) => (name === "pretension" ? "pretension (kN)" : name));
  return [header, ...rows.map((row) => names.map((name) => row[name] ?? null))];
}

export function typedBridge(name: LayoutName): TypedBridge {
  const { bridge } = reference[name];
  const sections = {
    deck: bridge.deck,
    pylon: bridge.pylon,
    pier: bridge.pier,
    beam: "beam" in bridge ? bridge.beam : [],
  };
  const properties = ["area", "torsion", "inertia", "lateral_inertia"];
  const entries = {
    planes: bridge.planes,
    deck_modulus: bridge.e / 1e6,
    poisson_ratio: bridge.nu,
    tower_unit_weight: bridge.density,
    deck_weight: bridge.weight,
    ...("bearing" in bridge && { bearing_stiffness: bridge.bearing }),
    strand_area: "150 mm^2",
    stay_strength: 1860,
    stay_yield: 1600,
    basic_range: 200,
    surfacing_weight: 34.2e3,
    lane_load: 29.3e3,
    patch_load: 97.5e3,
    pedestrian_load: 10e3,
    impact: 0.04,
  };
  const sectionRows = Object.entries(sections).flatMap(([member, values]) =>
    values.map((value, i) => [`${member}_${properties[i]}`, value]),
  );
  return { block: [...Object.entries(entries), ...sectionRows], supports: bridge.supports, stays: bridge.stays };
}

/** The two pairs that give a layout. */
export function layoutPairs({ supports, stays }: TypedBridge): CellsLike[] {
  return ["supports", toTable(supports), "stays", toTable(stays)];
}

export function withoutPretensions(bridge: TypedBridge): TypedBridge {
  return { ...bridge, stays: bridge.stays.map(({ pretension: _, ...row }) => row) };
}
