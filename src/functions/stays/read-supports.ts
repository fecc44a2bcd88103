// From the table supports to the deck's profile, its towers and its piers.
import type { Table } from "../../cells";
import { InputError, showNumber } from "../../core/errors";
import type { DeckPoint, Pier, Structure, Tower } from "../../core/stays/bridge";
import { deckLevel } from "../../core/stays/geometry";
import type { Call } from "../declare";
import type { Entries } from "./bridge";
import { type NamedRow, namedRows, type SupportRow, wordIn } from "./layout-tables";
import { readTowerSections, usualConnection } from "./read-sections";
import { nameKey } from "./stay-names";

type Row = NamedRow<SupportRow>;

/** In metres. */
const [SHORTEST_SPAN, LONGEST_SPAN, LEAST_SIZE] = [0.5, 3000, 0.5];
const STEEPEST_DECK = 0.15;
const TOWER_SIZES = [
  "height",
  "depth",
  "leg_spacing",
  "top_spacing",
  "base_spacing",
  "joint_height",
  "beam_height",
] as const;
const TOWER_COLUMNS = ["shape", "lean", "area", "torsion", "inertia", "lateral_inertia", ...TOWER_SIZES] as const;

export interface Supports extends Structure {
  /** How a message names each tower's row. */
  readonly towerRows: readonly string[];
}

function readProfile(rows: readonly Row[]): DeckPoint[] {
  const levels = rows.flatMap(({ row: { x, deck_level: z } }) => (z === undefined ? [] : [{ x, z }]));
  const profile = rows.map(({ row: { x } }) => ({ x, z: levels.length > 0 ? deckLevel(levels, x) : 0 }));
  for (let i = 1; i < rows.length; i++) {
    const [run, rise] = [profile[i].x - profile[i - 1].x, Math.abs(profile[i].z - profile[i - 1].z)];
    const both = `${rows[i - 1].where} and ${rows[i].where}`;
    if (run < SHORTEST_SPAN || run > LONGEST_SPAN)
      throw new InputError(
        `${both} are ${showNumber(run)} m apart; that must be from ${SHORTEST_SPAN} to ${LONGEST_SPAN} m. Check x.`,
      );
    if (rise > STEEPEST_DECK * run) {
      throw new InputError(
        `The deck slopes by ${showNumber((100 * rise) / run, 3)}% between ${both}; the limit is ${100 * STEEPEST_DECK}%. Check deck_level (a blank cell can arrive as 0).`,
      );
    }
  }
  return profile;
}

function refuseColumns({ row, where }: Row, columns: readonly (keyof SupportRow)[], reason: string): void {
  const given = columns.find((column) => row[column]);
  if (given) throw new InputError(`${where}: ${given} is given, but ${reason}. Leave it blank.`);
}

function readPier(named: Row, at: DeckPoint): Pier {
  const { support, type, connection = "sliding" } = named.row;
  if (connection === "floating")
    throw new InputError(`${named.where}: only a tower can be "floating". For no support, make it a "deck point".`);
  return { ...at, name: wordIn(support) ?? type, connection };
}

/** The spacing of the legs, and where they meet. */
function readLegs(
  named: Row,
  shape: NonNullable<SupportRow["shape"]>,
  height: number,
  width: () => number,
): Pick<Tower, "spacing" | "jointHeight"> {
  const { row, where } = named;
  if (shape !== "H") refuseColumns(named, ["top_spacing"], "only an H tower has two legs at its top");
  if (shape !== "inverted Y") refuseColumns(named, ["joint_height"], 'the shape is not "inverted Y"');
  if (shape === "single") {
    refuseColumns(named, ["base_spacing", "beam_height"], "the tower is a single column");
    return { spacing: { base: 0, deck: 0, top: 0 }, jointHeight: height };
  }
  if (shape === "inverted Y" && !(row.joint_height && row.joint_height <= height - LEAST_SIZE))
    throw new InputError(`${where}: an inverted Y needs a joint_height below its top, ${showNumber(height)} m.`);
  const deck = width();
  const spacing = { base: row.base_spacing || deck, deck, top: shape === "H" ? row.top_spacing || deck : 0 };
  return { spacing, jointHeight: row.joint_height || height };
}

function readTower(named: Row, at: DeckPoint, name: string, entries: Entries, call: Call): Tower {
  const { row, where } = named;
  const tooSmall = TOWER_SIZES.find((column) => row[column] && row[column] < LEAST_SIZE);
  if (tooSmall)
    throw new InputError(`${where}: ${tooSmall} is ${row[tooSmall]} m; it must be at least ${LEAST_SIZE} m.`);
  const sizeOf = (
    column: (typeof TOWER_SIZES)[number],
    entry: "pylon_height" | "pier_height" | "plane_spacing",
  ): number => {
    if (!row[column] && call.origin(entry) === "default")
      throw new InputError(`${where}: this tower needs a ${column}. Give it here, or give ${entry} in the block.`);
    return row[column] || entries[entry];
  };
  const [height, depth] = [sizeOf("height", "pylon_height"), sizeOf("depth", "pier_height")];
  const width = (): number => sizeOf("leg_spacing", "plane_spacing");
  const shape = row.shape ?? (entries.planes === 1 ? "single" : "H");
  const connection = row.connection ?? usualConnection(entries);
  const legs = readLegs(named, shape, height, width);

  const upperBeam = row.beam_height || (shape === "H" ? entries.upper_beam_height : undefined);
  const highestBeam = shape === "H" ? height : legs.jointHeight - LEAST_SIZE;
  if (upperBeam && upperBeam > highestBeam) {
    throw new InputError(
      `${where}: its cross beam is at a height of ${showNumber(upperBeam)} m, but it has two legs only up to ${showNumber(highestBeam)} m.`,
    );
  }
  const hasLowerBeam = connection !== "fixed" && shape !== "single";
  const beamHeights = [...(hasLowerBeam ? [0] : []), ...(upperBeam ? [upperBeam] : [])];
  return {
    ...at,
    name,
    connection,
    height,
    depth,
    lean: row.lean ?? 0,
    ...legs,
    bearingSpacing: connection === "fixed" ? legs.spacing.deck : width(),
    beamHeights,
    ...readTowerSections(entries, beamHeights.length > 0, row),
  };
}

/** The stays are tensioned against a deck that stands without them. */
function checkStands({ towers, piers }: Structure, rows: readonly Row[]): void {
  const connections = [...towers, ...piers].map(({ connection }) => connection);
  if (connections.every((connection) => connection === "sliding")) {
    const tower = rows.find(({ row }) => row.type === "tower");
    throw new InputError(
      `${tower?.where}: every connection is "sliding", so nothing holds the deck along the bridge. Make one "bearings", "pinned" or "fixed".`,
    );
  }
  if (!connections.includes("fixed") && connections.filter((connection) => connection !== "floating").length < 2) {
    const end = [rows[0], rows[rows.length - 1]].find(({ row }) => row.type === "deck point") ?? rows[0];
    throw new InputError(
      `${end.where}: the deck rests on fewer than two supports, and would tip. Add an abutment, or make a connection "fixed".`,
    );
  }
}

export function readSupports(table: Table<SupportRow>, entries: Entries, call: Call): Supports {
  const rows = namedRows("supports", table, ({ support }) => wordIn(support)).sort((a, b) => a.row.x - b.row.x);
  if (rows.length < 2 || rows.every(({ row }) => row.type !== "tower"))
    throw new InputError('supports needs a row of type "tower", and a row for each end of the deck.');
  const profile = readProfile(rows);
  const [towers, piers, towerRows]: [Tower[], Pier[], string[]] = [[], [], []];
  for (const [i, named] of rows.entries()) {
    const { type, support } = named.row;
    if (type !== "tower") refuseColumns(named, TOWER_COLUMNS, `it is for towers, and this row's type is "${type}"`);
    if (type === "deck point") refuseColumns(named, ["connection"], "a deck point holds nothing");
    else if (type !== "tower") piers.push(readPier(named, profile[i]));
    else {
      const name = wordIn(support) ?? `T${towers.length + 1}`;
      if (towers.some((other) => nameKey(other.name) === nameKey(name)))
        throw new InputError(`${named.where}: another tower is also named ${name}.`);
      towers.push(readTower(named, profile[i], name, entries, call));
      towerRows.push(named.where);
    }
  }
  checkStands({ profile, towers, piers }, rows);
  return { profile, towers, piers, towerRows };
}
