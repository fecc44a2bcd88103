// The block that describes a stayed bridge, and the table that overrides single stays.
import { block, type CellField, choice, flag, number, optional, table, text, type ValuesOf } from "../../cells";
import { bridgeType } from "./limit-states";
import { CABLE_STAYED_ROWS, EXTRADOSED_ROWS } from "./presets";

const MAX_STAYS_IN_FAN = 50;

type NumberCell = CellField<number>;

const length = (about: string, min: number, max: number): NumberCell => number({ about, quantity: "length", min, max });
const offset = (about: string): NumberCell => number({ about, quantity: "length", min: 0, max: 50, default: 0 });
const stayCount = (about: string): NumberCell => number({ about, integer: true, min: 1, max: MAX_STAYS_IN_FAN });
const area = (about: string): NumberCell => number({ about, quantity: "area", min: 1e-3, max: 1e3 });
const inertia = (about: string): NumberCell =>
  number({ about, quantity: "second moment of area", min: 1e-6, max: 1e5 });
const stress = (about: string): NumberCell => number({ about, quantity: "stress", min: 10, max: 1e4 });
const modulus = (about: string, usual?: number): NumberCell =>
  number({ about, quantity: "stress", min: 1e3, max: 1e6, default: usual });
const unitWeight = (about: string, usual?: number): NumberCell =>
  number({ about, quantity: "unit weight", min: 1e3, max: 1e6, default: usual });
const lineLoad = (about: string, usual?: number): NumberCell =>
  number({ about, quantity: "weight per length", min: 0, max: 1e7, default: usual });
const stiffness = (about: string, usual: number): NumberCell =>
  number({ about, quantity: "spring stiffness", min: 1e3, max: 1e13, default: usual });
const likePylon = (field: NumberCell): CellField<number | undefined> => optional(field, "that of the pylon");

const entries = {
  bridge_type: bridgeType,
  main_span: length("Distance between the two towers.", 10, 3000),
  side_span: length("Distance from each tower to the end of the bridge.", 2, 3000),
  pylon_height: length("Height of a tower above the deck.", 1, 1000),
  pier_height: length("Depth of a tower's fixed base below the deck.", 0.5, 500),
  upper_beam_height: optional(length("Height above the deck of a cross beam between a tower's legs.", 1, 1000)),
  plane_spacing: length("Distance between the two planes of stays, and between a tower's legs.", 0.5, 100),
  deck_slope: number({ about: "Rise of the deck from each end to midspan.", min: 0, max: 0.1, default: 0 }),
  deck_support: optional(
    choice(["bearings", "fixed"], { about: "Whether the deck rests on bearings at the towers, or is built in." }),
    "bearings if cable-stayed, fixed if extradosed",
  ),
  bearing_stiffness: stiffness("Stiffness along the bridge of each of a tower's two bearings.", 2e6),
  bearing_vertical_stiffness: stiffness("Stiffness of each bearing vertically, and across the bridge.", 2e9),

  main_stays: stayCount("Stays of one plane from one tower into the main span."),
  stay_spacing: length("Distance between anchorages on the deck in the main span.", 0.1, 1000),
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

  deck_area: area("Area of the deck's section."),
  deck_torsion: inertia("Torsion constant of the deck."),
  deck_inertia: inertia("Second moment of the deck, for vertical bending."),
  deck_lateral_inertia: inertia("Second moment of the deck, for bending in plan."),
  pylon_area: area("Area of one leg above the deck."),
  pylon_torsion: inertia("Torsion constant of one leg above the deck."),
  pylon_inertia: inertia("Second moment of one leg above the deck, for sway along the bridge."),
  pylon_lateral_inertia: inertia("Second moment of one leg above the deck, for sway across the bridge."),
  pier_area: likePylon(area("Area of one leg below the deck.")),
  pier_torsion: likePylon(inertia("Torsion constant of one leg below the deck.")),
  pier_inertia: likePylon(inertia("Second moment of one leg below the deck, for sway along the bridge.")),
  pier_lateral_inertia: likePylon(inertia("Second moment of one leg below the deck, for sway across the bridge.")),
  beam_area: likePylon(area("Area of a tower's cross beam.")),
  beam_torsion: likePylon(inertia("Torsion constant of a cross beam.")),
  beam_inertia: likePylon(inertia("Second moment of a cross beam, for vertical bending.")),
  beam_lateral_inertia: likePylon(inertia("Second moment of a cross beam, for bending in plan.")),

  deck_modulus: modulus("Young's modulus of the deck."),
  tower_modulus: optional(modulus("Young's modulus of the towers."), "deck_modulus"),
  poisson_ratio: number({ about: "Poisson's ratio of deck and towers.", min: 0, max: 0.5, default: 0.3 }),
  tower_unit_weight: unitWeight("Weight per volume of the towers."),
  stay_modulus: modulus("Young's modulus of the stays.", 195_000),
  stay_unit_weight: unitWeight("Weight of a stay per volume of its steel.", 77_000),
  stay_strength: stress("Tensile strength of the stays, which the safety factor divides."),
  stay_yield: stress("Stress at which a stay reaches its design resistance."),
  basic_range: stress("Basic allowable stress range of the stays in fatigue."),

  deck_weight: number({ about: "Own weight of the deck (DC).", quantity: "weight per length", min: 1e3, max: 1e7 }),
  added_weight: lineLoad("Weight of attachments (DC).", 0),
  surfacing_weight: lineLoad("Weight of surfacing and utilities (DW)."),
  girder_prestress: number({
    about: "Concentric prestress of the deck between its outermost stays (PI).",
    quantity: "force",
    min: 0,
    max: 1e10,
    default: 0,
  }),
  lane_load: lineLoad("Traffic on all lanes together, placed wherever it does harm."),
  patch_load: lineLoad("Further traffic on one stretch, at its worst place.", 0),
  patch_length: number({ about: "Length of that stretch.", quantity: "length", min: 0.01, max: 1e4, default: 10 }),
  pedestrian_load: lineLoad("Pedestrians, placed wherever they do harm.", 0),
  impact: number({ about: "Dynamic allowance (IM), as a share of the lane and patch loads.", min: 0, max: 1 }),
  live_load_on: choice(["all spans", "main span"], { about: "Where live load may stand.", default: "all spans" }),
  live_load_offset: offset("Distance of the live load from the centre line, to the worse side."),
  fatigue_load: number({
    about: "Weight of the fatigue vehicle, with any dynamic allowance.",
    quantity: "force",
    min: 1e3,
    max: 1e8,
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
    min: 0.1,
    max: 1,
    default: 1,
  }),
};

export const bridge = block({
  about: "A three-span bridge with two towers and two planes of stays.",
  entries,
  sharedOptions: [
    "safety_factor",
    "stay",
    "stays",
    "mirror_stays",
    "offset",
    "lost",
    "corrosion",
    "corroded",
    "amplification",
    "loss_factor",
    "gamma",
    "dc_factor",
    "dw_factor",
    "ps_factor",
    "pi_factor",
    "ll_factor",
    "im_factor",
    "cldf_factor",
    "importance",
  ],
  presets: { "cable-stayed": CABLE_STAYED_ROWS, extradosed: EXTRADOSED_ROWS },
});

/** 0 is impossible in each column, and so is older Excel's blank. */
const stayColumns = {
  stay: text({ about: "The stay's name, such as C12." }),
  distance: optional(length("From the tower to the anchorage on the deck.", 0, 3000)),
  height: optional(length("Of the anchorage on the tower, above the deck there.", 0, 1000)),
  area: optional(number({ about: "Steel area.", quantity: "area", min: 0, max: 1 })),
  pretension: optional(number({ about: "Force under the permanent loads.", quantity: "force", min: 0, max: 1e9 })),
};

export const stayOptions = {
  stays: optional(
    table({
      about: "Values for single stays, in place of those that the block gives or that are found.",
      columns: stayColumns,
      maxRows: 8 * MAX_STAYS_IN_FAN,
    }),
  ),
  mirror_stays: flag({ about: "Whether a row of stays also sets that stay's three mirror images.", default: true }),
};

export type Entries = ValuesOf<typeof entries>;
export type BridgeInputs = { readonly bridge: Entries } & ValuesOf<typeof stayOptions>;
