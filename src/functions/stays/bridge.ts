// The block that describes a stayed bridge: its sections, materials and loads, and the short form of its layout.
import { block, type CellField, choice, number, optional, type ValuesOf } from "../../cells";
import type { NumberOptions } from "../../cells/number";
import { type layoutOptions, MAX_STAYS, sectionProperty } from "./layout-tables";
import { bridgeType, resistanceFactor, ultimateOptions } from "./limit-states";
import { CABLE_STAYED_ROWS, EXTRADOSED_ROWS } from "./presets";

type NumberCell = CellField<number>;
type More = Partial<NumberOptions>;

/** Entries of one kind share their quantity and limits. */
const kind =
  (shared: More) =>
  (about: string, more: More = {}): NumberCell =>
    number({ about, ...shared, ...more });

const length = (about: string, min: number, max: number, ...synonyms: string[]): NumberCell =>
  number({ about, synonyms, quantity: "length", min, max });
const offset = kind({ quantity: "length", min: 0, max: 50, usual: { max: 25 }, default: 0 });
const stayCount = kind({ integer: true, min: 1, max: MAX_STAYS / 8 });
const area = kind(sectionProperty.area);
const inertia = kind(sectionProperty.inertia);
const stress = kind({ quantity: "stress", min: 10, max: 1e4 });
const modulus = kind({ quantity: "stress", min: 1e3, max: 1e6, usual: { min: 5e3, max: 3e5 } });
const unitWeight = kind({ quantity: "unit weight", min: 1e3, max: 1e6, usual: { min: 4e3, max: 2e5 } });
// A line load in kN/m, typed as a bare number, falls below the usual range.
const lineLoad = kind({ quantity: "weight per length", min: 0, max: 1e7, usual: { min: 500, max: 1e6 } });
const stiffness = kind({ quantity: "spring stiffness", min: 1e3, max: 1e13 });
const likePylon = (field: NumberCell): CellField<number | undefined> => optional(field, "that of the pylon");

/** The layout of three symmetric spans. The tables supports and stays replace these. */
const threeSpanEntries = {
  main_span: length("Distance between the two towers.", 10, 3000, "centre span", "center span", "central span"),
  side_span: length("Distance from each tower to the end of the bridge.", 2, 3000, "back span", "anchor span"),
  deck_slope: number({ about: "Rise of the deck from each end to midspan.", min: 0, max: 0.1, default: 0 }),
  main_stays: stayCount("Stays of one plane from one tower into the main span."),
  stay_spacing: length("Distance between anchorages on the deck in the main span.", 0.1, 1000, "cable spacing"),
  first_stay: optional(length("Distance from a tower to the nearest main-span anchorage.", 0.1, 1500), "stay_spacing"),
  side_stays: {
    ...optional(stayCount("Stays of one plane from one tower into its side span."), "main_stays"),
    // A 0 here is likelier to mean "no stays" than a blank, so it is refused.
    excludesZero: false,
  },
  side_stay_spacing: optional(length("Distance between anchorages in a side span.", 0.1, 1000), "stay_spacing"),
  side_first_stay: optional(
    length("Distance from a tower to the nearest side-span anchorage.", 0.1, 3000),
    "first_stay if given, or else side_stay_spacing",
  ),
  tower_stay_spacing: length("Distance between anchorages on a tower, down from its top; 0 for a pure fan.", 0, 500),
};

export const THREE_SPAN_ENTRIES = Object.keys(threeSpanEntries);

const entries = {
  bridge_type: bridgeType,
  ...threeSpanEntries,
  pylon_height: length("Height of a tower above the deck.", 1, 1000, "tower height"),
  pier_height: length("Depth of a tower's fixed base below the deck.", 0.5, 500),
  upper_beam_height: optional(length("Height above the deck of a cross beam between a tower's legs.", 1, 1000)),
  planes: number({
    about: "Planes of stays: 2, or 1 on the centre line, which needs the table supports.",
    synonyms: ["stay planes", "cable planes", "number of planes"],
    integer: true,
    min: 1,
    max: 2,
    default: 2,
  }),
  plane_spacing: length("Distance between the two planes of stays, and between a tower's legs.", 0.5, 100),
  deck_support: optional(
    choice(["bearings", "fixed"], { about: "Whether the deck rests on bearings at the towers, or is built in." }),
    "bearings if cable-stayed, fixed if extradosed",
  ),
  bearing_stiffness: stiffness("Stiffness along the bridge of each of a support's two bearings.", { default: 2e6 }),
  bearing_vertical_stiffness: stiffness("Stiffness of each bearing of a tower vertically, and across the bridge.", {
    usual: { min: 1e7 },
    default: 2e9,
  }),

  deck_area: area("Area of the deck's section.", { synonyms: ["girder area"] }),
  deck_torsion: inertia("Torsion constant of the deck.", { synonyms: ["deck torsion constant"] }),
  deck_inertia: inertia("Second moment of the deck, for vertical bending.", { synonyms: ["girder inertia"] }),
  deck_lateral_inertia: inertia("Second moment of the deck, for bending in plan."),
  pylon_area: area("Area of one leg above the deck.", { synonyms: ["tower area"] }),
  pylon_torsion: inertia("Torsion constant of one leg above the deck.", { synonyms: ["tower torsion"] }),
  pylon_inertia: inertia("Second moment of one leg above the deck, for sway along the bridge.", {
    synonyms: ["tower inertia"],
  }),
  pylon_lateral_inertia: inertia("Second moment of one leg above the deck, for sway across the bridge.", {
    synonyms: ["tower lateral inertia"],
  }),
  pier_area: likePylon(area("Area of one leg below the deck.")),
  pier_torsion: likePylon(inertia("Torsion constant of one leg below the deck.")),
  pier_inertia: likePylon(inertia("Second moment of one leg below the deck, for sway along the bridge.")),
  pier_lateral_inertia: likePylon(inertia("Second moment of one leg below the deck, for sway across the bridge.")),
  beam_area: likePylon(area("Area of a tower's cross beam.")),
  beam_torsion: likePylon(inertia("Torsion constant of a cross beam.")),
  beam_inertia: likePylon(inertia("Second moment of a cross beam, for vertical bending.")),
  beam_lateral_inertia: likePylon(inertia("Second moment of a cross beam, for bending in plan.")),

  deck_modulus: modulus("Young's modulus of the deck.", { synonyms: ["girder modulus"] }),
  tower_modulus: optional(modulus("Young's modulus of the towers.", { synonyms: ["pylon modulus"] }), "deck_modulus"),
  poisson_ratio: number({
    about: "Poisson's ratio of deck and towers.",
    synonyms: ["Poisson's ratio"],
    min: 0,
    max: 0.5,
    default: 0.3,
  }),
  tower_unit_weight: unitWeight("Weight per volume of the towers.", { synonyms: ["pylon unit weight"] }),
  stay_modulus: modulus("Young's modulus of the stays.", { synonyms: ["cable modulus"], default: 195_000 }),
  stay_unit_weight: unitWeight("Weight of a stay per volume of its steel.", {
    synonyms: ["cable unit weight"],
    default: 77_000,
  }),
  strand_area: number({
    about: "Steel area of one strand, where the table stays counts strands.",
    quantity: "area",
    min: 1e-6,
    max: 0.01,
    usual: { min: 1e-5, max: 3e-4 },
  }),
  stay_strength: stress("Tensile strength of the stays, which the safety factor divides.", {
    synonyms: ["cable strength", "GUTS", "fpu"],
    usual: { min: 400, max: 3500 },
  }),
  stay_yield: stress("Stress at which a stay reaches its nominal resistance.", {
    synonyms: ["cable yield", "fpy"],
    usual: { min: 250, max: 3500 },
  }),
  resistance_factor: resistanceFactor,
  basic_range: stress("Basic allowable stress range of the stays in fatigue.", {
    synonyms: ["allowable stress range"],
    usual: { min: 40, max: 800 },
  }),

  deck_weight: number({
    about: "Own weight of the deck (DC).",
    synonyms: ["girder weight", "deck self weight"],
    quantity: "weight per length",
    min: 1e3,
    max: 1e7,
    usual: { max: 2e6 },
  }),
  added_weight: lineLoad("Weight of attachments (DC).", { default: 0 }),
  surfacing_weight: lineLoad("Weight of surfacing and utilities (DW).", {
    synonyms: ["surfacing", "superimposed dead load", "SDL"],
  }),
  girder_prestress: number({
    about: "Concentric prestress of the deck between its outermost stays (PI).",
    synonyms: ["deck prestress"],
    quantity: "force",
    min: 0,
    max: 1e10,
    usual: { min: 5e5 },
    default: 0,
  }),
  lane_load: lineLoad("Traffic on all lanes together, placed wherever it does harm.", { synonyms: ["traffic load"] }),
  patch_load: lineLoad("Further traffic on one stretch, at its worst place.", { default: 0 }),
  patch_length: number({ about: "Length of that stretch.", quantity: "length", min: 0.01, max: 1e4, default: 10 }),
  pedestrian_load: lineLoad("Pedestrians, placed wherever they do harm.", { synonyms: ["footway load"], default: 0 }),
  impact: number({
    about: "Dynamic allowance (IM), as a share of the lane and patch loads.",
    synonyms: ["dynamic allowance", "dynamic load allowance"],
    min: 0,
    max: 1,
    usual: { min: 0.01, max: 0.75 },
  }),
  live_load_on: choice(["all spans", "main span"], { about: "Where live load may stand.", default: "all spans" }),
  live_load_offset: offset("Distance of the live load from the centre line, to the worse side."),
  fatigue_load: number({
    about: "Weight of the fatigue vehicle, with any dynamic allowance.",
    synonyms: ["fatigue vehicle", "fatigue truck"],
    quantity: "force",
    min: 1e3,
    max: 1e8,
    usual: { min: 1e4, max: 2e7 },
    default: 200_000,
  }),
  fatigue_load_offset: offset("Distance of the fatigue vehicle from the centre line, to the worse side."),

  balanced_share: number({
    about: "Share of the deck's dead load that the pretensions balance.",
    min: 0.1,
    max: 1.5,
    default: 1,
  }),
  utilisation: number({
    about: "Share of the allowable stress that each stay is sized to reach under dead and live load.",
    synonyms: ["utilization"],
    min: 0.1,
    max: 1,
    default: 1,
  }),
};

export const bridge = block({
  about: "Sections, materials and loads; and, unless the table supports is given, a layout of three symmetric spans.",
  entries,
  sharedOptions: [
    "safety_factor",
    "stay",
    "stays",
    "supports",
    "mirror_stays",
    "offset",
    "lost",
    "corrosion",
    "corroded",
    "amplification",
    "loss_factor",
    "gamma",
    ...Object.keys(ultimateOptions),
  ],
  presets: { "cable-stayed": CABLE_STAYED_ROWS, extradosed: EXTRADOSED_ROWS },
});

export type Entries = ValuesOf<typeof entries>;
export type BridgeInputs = { readonly bridge: Entries } & ValuesOf<typeof layoutOptions>;
