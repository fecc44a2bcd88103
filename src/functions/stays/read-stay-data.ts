// What a row of the table stays says of the stay itself, wherever it is anchored.
import { keyOf } from "../../cells/names";
import { GRAVITY } from "../../core/constants";
import { InputError, showNumber } from "../../core/errors";
import type { StayData } from "../../core/stays/bridge";
import type { Call } from "../declare";
import type { Entries } from "./bridge";
import { type NamedRow, type StayRow, wordIn } from "./layout-tables";

/** An area rounded for a drawing agrees with its strands to this share. */
const AREA_ROUNDING = 0.02;
/** The mass of a stay with its sheath and filling, over that of its steel. */
const USUAL_MASS = { min: 0.9, max: 4 };

/** Drops what is blank. 0 is impossible in these columns, and so is older Excel's blank. */
export function withoutBlanks<Values extends object>(values: Values): Partial<Values> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value)) as Partial<Values>;
}

function readArea({ row, where }: NamedRow<StayRow>, entries: Entries, call: Call): number | undefined {
  const { area, strands } = row;
  if (!strands || (area && call.origin("strand_area") === "default")) return area;
  const ofStrands = strands * entries.strand_area;
  if (!area || Math.abs(area / ofStrands - 1) <= AREA_ROUNDING) return area || ofStrands;
  throw new InputError(
    `${where}: area is ${showNumber(area * 1e6)} mm², but ${strands} strands of strand_area are ${showNumber(ofStrands * 1e6)} mm². Keep one.`,
  );
}

export function readStayData(named: NamedRow<StayRow>, entries: Entries, call: Call): StayData {
  const { row, where } = named;
  const area = readArea(named, entries, call);
  const steel = area && row.mass && (area * entries.stay_unit_weight) / GRAVITY;
  if (steel && row.mass && (row.mass < USUAL_MASS.min * steel || row.mass > USUAL_MASS.max * steel)) {
    call.warn(
      `${where}: mass is ${showNumber(row.mass)} kg/m, but the steel alone has ${showNumber(steel, 3)} kg/m. Check the mass and the area.`,
    );
  }
  const fittings = withoutBlanks({
    diameter: row.diameter,
    bendingStiffness: row.bending_stiffness,
    dampingRatio: row.damping_ratio,
    damperDistance: row.damper_distance,
  });
  return withoutBlanks({
    area,
    pretension: row.pretension,
    weight: row.mass && row.mass * GRAVITY,
    fittings: Object.keys(fittings).length > 0 ? fittings : undefined,
  });
}

export const GROUND_WORDS = ["ground", "earth", "rock", "abutment"];

export function isInGround({ row, where }: NamedRow<StayRow>): boolean {
  const word = wordIn(row.anchored_in) ?? "deck";
  if (["deck", "girder"].includes(keyOf(word))) return false;
  if (GROUND_WORDS.includes(keyOf(word))) return true;
  throw new InputError(`${where}: anchored_in is "${word}"; it must be "deck" or "ground".`);
}
