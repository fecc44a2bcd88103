// The tables that say where a bridge's members are.
import { tableOutput } from "../../cells";
import type { OutputCell } from "../../cells/output";
import { GRAVITY } from "../../core/constants";
import type { Vector } from "../../core/frame/vector";
import { chordLength, horizontalLength, type Layout, type Stay, stayWeight, type Tower } from "../../core/stays/bridge";
import type { Design } from "../../core/stays/design";
import { isSingleColumn, legPoint, planeOf } from "../../core/stays/geometry";

/** `height` is that of the anchorage on the tower, above the deck there. */
export const GEOMETRY_COLUMNS = {
  stay: "number",
  "deck x": "length",
  "deck z": "length",
  "tower x": "length",
  height: "length",
} as const;

export function geometryCells({ stays, towers }: Layout, index: number): (string | number)[] {
  const { name, deck, tower, towerIndex } = stays[index];
  return [name, deck[0], deck[2], tower[0], tower[2] - towers[towerIndex].z];
}

function planeName(stay: Stay): string {
  return ["right", "centre", "left"][planeOf(stay) + 1];
}

export const scheduleOutput = tableOutput(
  "Every stay with its anchorages, area, pretension and mass. It serves as the option stays, and feeds CABLE_VIBRATION.",
  {
    ...GEOMETRY_COLUMNS,
    tower: "number",
    plane: "number",
    "anchored in": "number",
    "deck y": "length",
    "tower y": "length",
    area: "area",
    pretension: "force",
    length: "length",
    inclination: "angle",
    mass: "mass per length",
    "axial stiffness": "force",
    diameter: "length",
    "bending stiffness": "bending stiffness",
    "damping ratio": "number",
    "damper distance": "length",
  },
);

export function scheduleRow({ bridge, areas, laws }: Design, index: number): OutputCell[] {
  const [stay, area] = [bridge.stays[index], areas[index]];
  const { deck, tower, fittings = {} } = stay;
  const inclination = (Math.atan2(tower[2] - deck[2], horizontalLength(stay)) * 180) / Math.PI;
  const { diameter = "", bendingStiffness = "", dampingRatio = "", damperDistance = "" } = fittings;
  return [
    ...geometryCells(bridge, index),
    ...[bridge.towers[stay.towerIndex].name, planeName(stay), stay.inGround ? "ground" : "deck", deck[1], tower[1]],
    ...[area, laws[index].pretension, chordLength(stay), inclination],
    ...[stayWeight(stay, bridge.material, area) / GRAVITY, bridge.material.modulus * area],
    ...[diameter, bendingStiffness, dampingRatio, damperDistance],
  ];
}

export const layoutOutput = tableOutput(
  "Every straight line of the model, for drawing it: deck, pier (a point), tower, stay and ground stay. It needs no analysis.",
  {
    member: "number",
    name: "number",
    x1: "length",
    y1: "length",
    z1: "length",
    x2: "length",
    y2: "length",
    z2: "length",
  },
);

function towerLines(tower: Tower): [Vector, Vector][] {
  const heights = [...new Set([-tower.depth, 0, tower.jointHeight, tower.height])];
  const legs = heights
    .slice(1)
    .flatMap((top, i) =>
      (isSingleColumn(tower, heights[i]) ? [0] : [1, -1]).map((side): [Vector, Vector] => [
        legPoint(tower, side, heights[i]),
        legPoint(tower, side, top),
      ]),
    );
  return [...legs, ...tower.beamHeights.map((z): [Vector, Vector] => [legPoint(tower, 1, z), legPoint(tower, -1, z)])];
}

export function layoutRows({ profile, piers, towers, stays }: Layout): OutputCell[][] {
  return [
    ...profile.slice(1).map(({ x, z }, i) => ["deck", "deck", profile[i].x, 0, profile[i].z, x, 0, z]),
    ...piers.map(({ name, x, z }) => ["pier", name, x, 0, z, x, 0, z]),
    ...towers.flatMap((tower) => towerLines(tower).map((ends) => ["tower", tower.name, ...ends.flat()])),
    ...stays.map(({ name, inGround, deck, tower }) => [inGround ? "ground stay" : "stay", name, ...deck, ...tower]),
  ];
}
