// The two tables of a layout, to be typed from a general arrangement drawing: its supports and its stays.
import { type CellField, choice, flag, number, optional, type Table, table, text, type ValuesOf } from "../../cells";
import type { Cell } from "../../cells/cell";
import { wordsOf } from "../../cells/label";
import { CONNECTIONS } from "../../core/stays/bridge";
import { HEAVIEST_STAY, tableOfStays } from "./table-of-stays";

export const MAX_STAYS = 400;
const MAX_SUPPORTS = 60;
/** In metres: places closer than this are the same on a drawing. */
export const DRAWING_ROUNDING = 0.05;

export const sectionProperty = {
  area: { quantity: "area", min: 1e-3, max: 1e3 },
  inertia: { quantity: "second moment of area", min: 1e-6, max: 1e5 },
} as const;

type OptionalNumber = CellField<number | undefined>;

/** A length that cannot be 0, so that a 0 is older Excel's blank. */
const size = (about: string, whenOmitted: string, synonyms: readonly string[] = []): OptionalNumber =>
  optional(number({ about, synonyms, quantity: "length", min: 0, max: 1000 }), whenOmitted);
const place = (about: string, limit: number, synonyms: readonly string[] = []): CellField<number> =>
  number({ about, synonyms, quantity: "length", min: -limit, max: limit });
const ofLeg = (about: string, kind: keyof typeof sectionProperty): OptionalNumber =>
  optional(number({ about, ...sectionProperty[kind], min: 0 }), "the block's");

const [FARTHEST, HIGHEST] = [1e7, 1e4];

/** A place along the bridge. It may be written as on a drawing: 1+234.5 is 1234.5 m. */
function chainage(about: string, synonyms: readonly string[] = []): CellField<number> {
  const field = place(about, FARTHEST, synonyms);
  const plain = (cell: Cell): Cell =>
    typeof cell === "string"
      ? cell.replace(/^\s*(?:K|km|ch\.?)?\s*(\d+)\s*\+\s*(\d{3}(?:\.\d+)?)\s*$/i, "$1$2 m")
      : cell;
  return { ...field, readCell: (cell, reading) => field.readCell(plain(cell), reading) };
}

const supportColumns = {
  support: optional(text({ about: "Its name, such as P2.", synonyms: ["name", "mark"] }), "T1, T2 … for towers"),
  type: choice(["abutment", "pier", "tower", "deck point"], {
    about: "A deck point holds nothing: it is a change of slope, or a free end of the deck.",
    synonyms: ["kind"],
    aliases: { pylon: "tower", mast: "tower", "anchor pier": "pier", crest: "deck point", "free end": "deck point" },
  }),
  x: chainage("Its place along the bridge, from any origin.", ["chainage", "station", "position"]),
  deck_level: optional(
    place("Level of the deck's axis there, above any datum.", HIGHEST, ["deck z", "deck elevation"]),
    "on a straight line between the levels given",
  ),
  connection: optional(
    choice(CONNECTIONS, {
      about: "How it holds the deck.",
      synonyms: ["deck support", "bearing"],
      aliases: { roller: "sliding", guided: "sliding", "built in": "fixed", monolithic: "fixed", integral: "fixed" },
    }),
    "deck_support at a tower, and sliding elsewhere",
  ),
  shape: optional(
    choice(["H", "A", "inverted Y", "single"], {
      about: "A tower's shape, seen along the bridge.",
      aliases: { portal: "H", column: "single", mast: "single", I: "single" },
    }),
    "H with two planes, single with one",
  ),
  height: size("Of a tower's top, above the deck.", "pylon_height", ["tower height", "pylon height"]),
  depth: size("Of a tower's fixed base, below the deck.", "pier_height", ["pier height"]),
  lean: optional(place("How far a tower's top stands along x from its foot.", 1000), "0"),
  leg_spacing: size("Between a tower's legs at the deck, or between a single column's bearings.", "plane_spacing"),
  top_spacing: size("Between the legs of an H tower at its top.", "leg_spacing"),
  base_spacing: size("Between a tower's legs at its base.", "leg_spacing"),
  joint_height: size("Above the deck, where the legs of an inverted Y meet.", "none"),
  beam_height: size("Of a cross beam between the legs, above the deck.", "upper_beam_height in an H tower"),
  area: ofLeg("Area of one leg of this tower.", "area"),
  torsion: ofLeg("Torsion constant of one leg.", "inertia"),
  inertia: ofLeg("Second moment of one leg, for sway along the bridge.", "inertia"),
  lateral_inertia: ofLeg("Second moment of one leg, for sway across the bridge.", "inertia"),
};

/** Columns that CABLE_VIBRATION shares. In each, 0 means none. */
export const fittingColumns = {
  bending_stiffness: optional(
    number({
      about: "Bending stiffness EI.",
      synonyms: ["EI", "flexural rigidity"],
      quantity: "bending stiffness",
      min: 0,
      usual: { max: 1e9 },
    }),
  ),
  damping_ratio: optional(
    number({
      about: "The stay's own damping, as a fraction of critical.",
      synonyms: ["damping", "ζ", "zeta"],
      min: 0,
      below: 1,
      usual: { min: 1e-4, max: 0.05 },
    }),
  ),
  damper_distance: optional(
    number({
      about: "From an anchorage to a damper, along the stay; at most a tenth of its length.",
      synonyms: ["damper position", "damper location", "damper at"],
      quantity: "length",
      min: 0,
    }),
  ),
};

export const STAY_SYNONYMS = {
  stay: ["cable", "name", "stay name", "cable name", "stay no", "cable no", "mark"],
  area: ["A", "As", "steel area", "stay area", "cable area", "metallic area", "cross section"],
  mass: ["mass per length", "linear mass", "unit mass", "m"],
  diameter: ["outer diameter", "outside diameter", "pipe diameter", "duct diameter", "sheath diameter", "OD"],
} as const;

/** The sides on which a row has a stay: 1 is left, −1 right and 0 the centre line. */
export const PLANES = new Map([
  ["both", [1, -1]],
  ...["left", "l"].map((word): [string, number[]] => [word, [1]]),
  ...["right", "r"].map((word): [string, number[]] => [word, [-1]]),
  ...["centre", "center", "central", "c"].map((word): [string, number[]] => [word, [0]]),
]);

const stayColumns = {
  stay: text({ about: "The stay's name, such as C12.", synonyms: STAY_SYNONYMS.stay }),
  distance: optional(
    number({ about: "Without supports: from the tower to the deck anchorage.", quantity: "length", min: 0, max: 3000 }),
  ),
  height: size("Of the anchorage on the tower, above the deck there.", "none", ["anchorage height", "anchor height"]),
  area: optional(
    number({
      about: "Steel area.",
      synonyms: STAY_SYNONYMS.area,
      quantity: "area",
      min: 0,
      max: 1,
      usual: { max: 0.1 },
    }),
    "sized from the safety factor",
  ),
  strands: optional(
    number({
      about: "In place of area: the number of strands, each of strand_area.",
      synonyms: ["number of strands", "no of strands", "strand count"],
      integer: true,
      min: 0,
      max: 2000,
    }),
  ),
  pretension: optional(
    number({
      about: "Force under the permanent loads.",
      synonyms: ["permanent force", "dead load force", "tension"],
      quantity: "force",
      min: 0,
      max: 1e9,
    }),
    "found by balancing the dead load",
  ),
  tower: optional(text({ about: "The name of its tower in supports.", synonyms: ["pylon"] }), "the only tower"),
  deck_x: optional(chainage("The x of the lower anchorage.", ["x", "chainage", "station"])),
  deck_y: optional(
    place("Of the lower anchorage, from the centre line. If any is negative, each row is one stay.", 200, ["y"]),
    "half of plane_spacing",
  ),
  deck_z: optional(
    place("Level of the lower anchorage; needed in the ground.", HIGHEST, ["ground level"]),
    "on the deck's axis",
  ),
  plane: optional(text({ about: "both, left, right or centre." }), "both, or centre if planes is 1"),
  anchored_in: optional(text({ about: "deck or ground.", synonyms: ["anchored", "anchored to"] }), "deck"),
  tower_x: optional(chainage("The x of the anchorage on the tower."), "on the leg's axis"),
  tower_y: optional(place("Of the anchorage on the tower, from the centre line.", 200), "on the leg's axis"),
  tower_z: optional(place("In place of height: the level of the anchorage on the tower.", HIGHEST)),
  mass: optional(
    number({
      about: "Mass per length, with the sheath.",
      synonyms: [...STAY_SYNONYMS.mass, "weight"],
      quantity: "mass per length",
      min: 0,
      max: 1e4,
      usual: { max: HEAVIEST_STAY },
    }),
    "area times stay_unit_weight",
  ),
  diameter: optional(
    number({
      about: "Outer diameter.",
      synonyms: STAY_SYNONYMS.diameter,
      quantity: "length",
      min: 0,
      usual: { max: 1 },
    }),
  ),
  ...fittingColumns,
};

const stays = tableOfStays({
  about: "With supports, the stay schedule. Without, values for single stays of the block's layout.",
  columns: stayColumns,
  order: ["stay", "distance", "height", "area", "pretension"],
  maxRows: MAX_STAYS,
});

/** An unread column of supports with such a header would change the bridge. */
const DIMENSION = /\b(?:level|elevation|rl|z|height|top|base|depth|spacing|width|lean|angle|inclination|stiffness)\b/;

export const layoutOptions = {
  stays: optional(stays),
  supports: optional(
    table({
      about: "The abutments, piers and towers of any layout, a row each. The deck runs from the first to the last.",
      columns: supportColumns,
      judgeUnread: (label) => (DIMENSION.test(wordsOf(label)) ? "error" : undefined),
      maxRows: MAX_SUPPORTS,
    }),
    "the block's three spans",
  ),
  mirror_stays: flag({
    about: "Without supports: whether a row of stays also sets that stay's three mirror images.",
    default: true,
  }),
};

export type SupportRow = ValuesOf<typeof supportColumns>;
export type StayRow = ValuesOf<typeof stayColumns>;

/** A row of a table, with the words that name it in a message. */
export interface NamedRow<Row> {
  readonly row: Row;
  readonly where: string;
}

export function namedRows<Row>(
  name: string,
  { rows, rowNumbers }: Table<Row>,
  labelOf: (row: Row) => string | undefined,
): NamedRow<Row>[] {
  return rows.map((row, i) => {
    const label = labelOf(row);
    return { row, where: `${name}, row ${rowNumbers[i]}${label ? ` (${label})` : ""}` };
  });
}

/** The text of an optional cell. A 0 is older Excel's blank. */
export function wordIn(cell: string | undefined): string | undefined {
  return cell === "0" ? undefined : cell;
}
