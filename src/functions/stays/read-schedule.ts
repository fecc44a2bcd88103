// From the stay schedule to stays anchored on the supports' deck and towers.
import { keyOf } from "../../cells/names";
import { counted, InputError, showNumber } from "../../core/errors";
import { difference, lengthOf, type Vector } from "../../core/frame/vector";
import { horizontalLength, type Layout, type Stay, type Structure, type Tower } from "../../core/stays/bridge";
import { deckExtent, deckLevel, isSingleColumn, legPoint, ROUNDING } from "../../core/stays/geometry";
import type { Call } from "../declare";
import type { BridgeInputs, Entries } from "./bridge";
import { PLACE_COLUMNS, refuseFaults } from "./held-faults";
import { DRAWING_ROUNDING, MAX_STAYS, type NamedRow, namedRows, PLANES, type StayRow, wordIn } from "./layout-tables";
import { isInGround, readStayData } from "./read-stay-data";
import type { Supports } from "./read-supports";
import { isUsableName, nameKey } from "./stay-names";

type Row = NamedRow<StayRow>;

/** In metres: how far an anchorage may stand from the axis of its leg, or above or below that of the deck. */
const REACH = 10;

function refuse({ where }: Row, problem: string): never {
  throw new InputError(`${where}: ${problem}`);
}

function metres(length: number): string {
  return `${showNumber(length, 8)} m`;
}

/** `signed` says that some deck_y is negative, so that the schedule lists both planes. */
function sidesOf(named: Row, signed: boolean, entries: Entries): number[] {
  const [plane, y] = [wordIn(named.row.plane), named.row.deck_y];
  if (plane === undefined) {
    if (y === undefined) return entries.planes === 1 ? [0] : [1, -1];
    return signed || y === 0 ? [Math.sign(y)] : [1, -1];
  }
  const sides =
    PLANES.get(keyOf(plane)) ?? refuse(named, `plane is "${plane}"; it must be "both", "left", "right" or "centre".`);
  if (y && (sides[0] === 0 || (signed && sides[0] !== Math.sign(y))))
    refuse(named, `plane is "${plane}", but deck_y is ${metres(y)}. It is positive to the left, looking along x.`);
  return sides;
}

function towerOf(named: Row, towers: readonly Tower[]): number {
  const [name, x] = [wordIn(named.row.tower), named.row.tower_x];
  const choices = `the towers are ${towers.map((tower) => tower.name).join(", ")}`;
  if (name !== undefined) {
    const index = towers.findIndex((tower) => nameKey(tower.name) === nameKey(name));
    return index >= 0 ? index : refuse(named, `tower is "${name}"; ${choices}.`);
  }
  if (towers.length === 1) return 0;
  if (x === undefined) refuse(named, `it needs the name of its tower; ${choices}.`);
  const gaps = towers.map((tower) => Math.abs(tower.x + tower.lean / 2 - x));
  return gaps.indexOf(Math.min(...gaps));
}

function heightOn(tower: Tower, named: Row): number {
  const { height: given, tower_z: level } = named.row;
  const height =
    given || (level ? level - tower.z : refuse(named, "it needs the height of its anchorage on the tower."));
  if (level && Math.abs(tower.z + height - level) > DRAWING_ROUNDING)
    refuse(
      named,
      `height puts the anchorage at a level of ${metres(tower.z + height)}, but tower_z is ${metres(level)}. Keep one.`,
    );
  if (height <= 0 || height > tower.height + ROUNDING)
    refuse(
      named,
      `it meets no tower: its anchorage is ${metres(height)} above the deck, and ${tower.name} is ${metres(tower.height)} high.`,
    );
  return height;
}

/** A 0 in tower_x or tower_y is older Excel's blank. */
function upperAnchorage(named: Row, tower: Tower, side: number): Vector {
  const { tower_x: x, tower_y: y } = named.row;
  const height = heightOn(tower, named);
  if (side === 0 && !isSingleColumn(tower, height))
    refuse(named, `it meets no tower: it is on the centre line, where ${tower.name} has two legs at that height.`);
  if (y && (side === 0 || (y < 0 && side > 0)))
    refuse(named, `tower_y is ${metres(y)}, which is not in the stay's plane.`);
  const axis = legPoint(tower, side, height);
  const at: Vector = [x || axis[0], y ? side * Math.abs(y) : axis[1], axis[2]];
  const gap = lengthOf(difference(at, axis));
  if (gap > REACH)
    refuse(
      named,
      `it meets no tower: tower_x and tower_y put it ${showNumber(gap, 4)} m from the axis of ${tower.name}; the limit is ${REACH} m.`,
    );
  return at;
}

function lowerLevel(named: Row, x: number, structure: Structure, call: Call): number {
  const z = named.row.deck_z;
  if (isInGround(named)) return z ?? refuse(named, "a stay in the ground needs the level of its anchorage, deck_z.");
  const [start, end] = deckExtent(structure);
  const advice = 'If it is anchored in the ground, put "ground" under anchored_in.';
  if (x < start - ROUNDING || x > end + ROUNDING)
    refuse(
      named,
      `it meets no deck: deck_x is ${metres(x)}, and the deck runs from ${metres(start)} to ${metres(end)}. ${advice}`,
    );
  const level = deckLevel(structure.profile, x);
  if (z === 0 && Math.abs(level) > DRAWING_ROUNDING)
    call.warn("stays has a deck_z of 0 on the deck, which is read as a blank cell.");
  if (z && Math.abs(z - level) > REACH)
    refuse(named, `it meets no deck: deck_z is ${metres(z)}, and the deck there is at ${metres(level)}. ${advice}`);
  return z || level;
}

function readStay(named: Row, side: number, structure: Structure, entries: Entries, call: Call): Stay {
  const { row } = named;
  const x = row.deck_x ?? refuse(named, "it needs deck_x, the place of its lower anchorage along the bridge.");
  if (side !== 0 && !row.deck_y && call.origin("plane_spacing") === "default")
    refuse(named, "it needs deck_y, or plane_spacing in the block. For one central plane, set planes to 1.");
  const y = side === 0 ? 0 : side * Math.abs(row.deck_y || entries.plane_spacing / 2);
  const towerIndex = towerOf(named, structure.towers);
  const stay: Stay = {
    name: row.stay,
    deck: [x, y, lowerLevel(named, x, structure, call)],
    inGround: isInGround(named),
    tower: upperAnchorage(named, structure.towers[towerIndex], side),
    towerIndex,
    ...readStayData(named, entries, call),
  };
  if (stay.tower[2] - stay.deck[2] < DRAWING_ROUNDING)
    refuse(named, "its anchorage on the tower must be above its lower anchorage.");
  const run = horizontalLength(stay);
  if (run < DRAWING_ROUNDING) refuse(named, "it is vertical, inside its tower. Check deck_x.");
  if (row.distance && Math.abs(row.distance - run) > DRAWING_ROUNDING)
    refuse(
      named,
      `distance is ${metres(row.distance)}, but its anchorages are ${showNumber(run)} m apart in plan. With supports, leave distance out.`,
    );
  return stay;
}

function checkDistinct(stays: readonly (readonly [Stay, Row])[]): void {
  const [names, places] = [new Set<string>(), new Map<string, string>()];
  const advice =
    'A row stands for a pair, named with and without a B, unless its plane is "left", "right" or "centre".';
  for (const [{ name, deck, tower }, named] of stays) {
    if (!isUsableName(name))
      refuse(
        named,
        'a name may not hold "," ";" or "&", nor be 0, "all", "none" or "worst", so that lost can name it.',
      );
    if (names.has(nameKey(name))) refuse(named, `another stay is also named ${name}. ${advice}`);
    const place = [...deck, ...tower].map((value) => Math.round(value / DRAWING_ROUNDING)).join();
    if (places.has(place)) refuse(named, `it has the same two anchorages as ${places.get(place)}. ${advice}`);
    names.add(nameKey(name));
    places.set(place, name);
  }
}

/** The stays are in the order of their rows. The right-hand stays of pairs follow, each with a B after its name. */
export function readSchedule(inputs: BridgeInputs, { towerRows, ...structure }: Supports, call: Call): Layout {
  if (!inputs.stays?.rows.length)
    throw new InputError("supports is given, so stays must list every stay, with the columns stay, deck_x and height.");
  refuseFaults(inputs.stays, PLACE_COLUMNS);
  const rows = namedRows("stays", inputs.stays, ({ stay }) => stay);
  const signed = rows.some(({ row }) => (row.deck_y ?? 0) < 0);
  const [first, second]: [Stay, Row][][] = [[], []];
  for (const named of rows) {
    const [own, twin] = sidesOf(named, signed, inputs.bridge).map((side) =>
      readStay(named, side, structure, inputs.bridge, call),
    );
    first.push([own, named]);
    if (twin) second.push([{ ...twin, name: `${twin.name}B` }, named]);
  }
  checkDistinct([...first, ...second]);
  const stays = [...first, ...second].map(([stay]) => stay);
  if (stays.length > MAX_STAYS)
    throw new InputError(`stays describes ${stays.length} stays, counting both planes; the limit is ${MAX_STAYS}.`);
  const bare = structure.towers.findIndex((_, tower) => stays.every(({ towerIndex }) => towerIndex !== tower));
  if (bare >= 0)
    throw new InputError(`${towerRows[bare]}: no stay is anchored on this tower. Give it stays, or make it a pier.`);
  const onDeck = stays.filter(({ inGround }) => !inGround).map(({ deck }) => deck[0]);
  if (onDeck.length === 0) throw new InputError("stays has no stay that is anchored in the deck.");
  call.note(`The schedule has ${counted(rows.length, "row")}, which give ${counted(stays.length, "stay")}.`);
  return { ...structure, stays, prestressed: [Math.min(...onDeck), Math.max(...onDeck)] };
}
