// Without supports, the columns of a schedule cannot move a stay. This refuses those that are meant to.
import { wordsOf } from "../../cells/label";
import { keyOf } from "../../cells/names";
import { InputError, showNumber } from "../../core/errors";
import type { Stay } from "../../core/stays/bridge";
import { planeOf } from "../../core/stays/geometry";
import type { Call } from "../declare";
import { PLACE_COLUMNS, refuseFaults, type TableWithFaults } from "./held-faults";
import { DRAWING_ROUNDING, type NamedRow, PLANES, type StayRow } from "./layout-tables";
import { GROUND_WORDS, isInGround } from "./read-stay-data";

export const NEEDS_SUPPORTS = 'For a layout of your own, give the table "supports" too.';

/** A row, and its stay as the block lays it out. */
type Placed = readonly [NamedRow<StayRow>, Stay];
type Coordinate = Exclude<(typeof PLACE_COLUMNS)[number], "anchored_in">;

function checkOnDeck(placed: readonly Placed[], isOwnName: boolean): void {
  for (const [named] of placed) {
    const words = wordsOf(named.row.anchored_in ?? "");
    if (isOwnName ? isInGround(named) : GROUND_WORDS.some((word) => words.includes(word)))
      throw new InputError(`${named.where}: the block's layout has no stays in the ground. ${NEEDS_SUPPORTS}`);
  }
}

function checkCoordinate(column: Coordinate, placed: readonly Placed[], isOwnName: boolean): void {
  const places = placed.flatMap(([{ row, where }, stay]) => {
    const given = row[column];
    // The table of STAY_FORCES has these three beside distance. It may be kept while the spans are changed.
    if (given === undefined || (row.distance && ["deck_x", "deck_z", "tower_x"].includes(column))) return [];
    const anchorage = column.startsWith("deck") ? stay.deck : stay.tower;
    return [{ where, given, laidOut: anchorage["xyz".indexOf(column.slice(-1))] }];
  });
  // A column that agrees for one stay has the block's origin, so it is meant to move the others.
  if (!isOwnName && !places.some(({ given, laidOut }) => Math.abs(given - laidOut) <= DRAWING_ROUNDING)) return;
  for (const { where, given, laidOut } of places) {
    if (!given || Math.abs(Math.abs(given) - Math.abs(laidOut)) <= DRAWING_ROUNDING) continue;
    throw new InputError(
      `${where}: ${column} is ${showNumber(given)} m, but the block puts it at ${showNumber(laidOut)} m. Move a stay with distance and height. ${NEEDS_SUPPORTS}`,
    );
  }
}

/** Under its own name a column must agree with the block. Under another it may have any origin, or be a remark. */
export function checkPlaces(table: TableWithFaults<StayRow>, placed: readonly Placed[], call: Call): void {
  for (const column of PLACE_COLUMNS) {
    const label = table.labels[column];
    if (label === undefined) continue;
    const isOwnName = keyOf(label).includes(keyOf(column));
    if (isOwnName) refuseFaults(table, [column]);
    else
      call.warn(`In stays, the column "${label}" is not read, because the block places the stays. ${NEEDS_SUPPORTS}`);
    if (column === "anchored_in") checkOnDeck(placed, isOwnName);
    else checkCoordinate(column, placed, isOwnName);
  }
}

/** A stay's name settles its plane. A row that names a side may be meant for another stay, or for that side alone. */
export function warnOfPlanes(placed: readonly Placed[], isMirrored: boolean, call: Call): void {
  const names = new Set(placed.map(([, { name }]) => name));
  for (const [{ row, where }, stay] of placed) {
    const sides = PLANES.get(keyOf(row.plane ?? ""));
    if (!sides) continue;
    const [own, opposite] = planeOf(stay) > 0 ? ["left", `${stay.name}B`] : ["right", stay.name.slice(0, -1)];
    const isBoth = isMirrored && !names.has(opposite);
    if (sides.includes(planeOf(stay)) && (sides.length > 1 ? isBoth : !isBoth)) continue;
    call.warn(
      `${where}: plane is "${row.plane}", which is not read without supports. The row sets ${stay.name}, in the ${own} plane, ${isBoth ? "and" : "but not"} ${opposite}. Name the stay, and use mirror_stays.`,
    );
    return;
  }
}
