// The table of stays that CABLE_VIBRATION takes. An area stands in for the mass, diameter and EA that a row lacks.
import { number, optional, table, text, type ValuesOf } from "../../cells";
import { FARTHEST_DAMPER } from "../../core/cables/damping";
import { type SaggingCable, weightAcross } from "../../core/cables/frequencies";
import { GRAVITY } from "../../core/constants";
import { InputError, showNumber } from "../../core/errors";
import type { Call } from "../declare";
import { bridge } from "../stays/bridge";
import { fittingColumns, type NamedRow, namedRows, STAY_SYNONYMS, wordIn } from "../stays/layout-tables";
import { SPILLED_COLUMNS } from "../stays/spilled-columns";
import { listNames } from "../stays/stay-names";
import { type ends, length, MASS } from "./cable-fields";

const MAX_ROWS = 10_000;

const usualColumns = {
  length,
  tension: number({
    about: "Force in the stay.",
    synonyms: ["T", "force", "pretension", "stay force", "cable force", "axial force", "permanent force"],
    quantity: "force",
    above: 0,
    usual: { min: 1e4, max: 1e8 },
  }),
  mass: optional(number({ ...MASS, min: 0 }), "needed, unless area is given"),
  diameter: optional(
    number({
      about: "Outer diameter.",
      synonyms: ["D", "Ø", ...STAY_SYNONYMS.diameter],
      quantity: "length",
      min: 0,
      max: 5,
      usual: { min: 0.005, max: 1 },
    }),
    "needed, unless area is given",
  ),
  inclination: optional(
    number({ about: "From the horizontal.", synonyms: ["angle", "θ"], quantity: "angle", min: 0, max: 90 }),
    "0",
  ),
  axial_stiffness: optional(
    number({
      about: "Axial stiffness EA.",
      synonyms: ["EA", "AE", "axial rigidity"],
      quantity: "force",
      min: 0,
      usual: { min: 5e6, max: 1e11 },
    }),
  ),
  ...fittingColumns,
  stay: optional(text({ about: "A label.", synonyms: [...STAY_SYNONYMS.stay, "hanger"] }), "1, 2, 3 …"),
};

const columns = {
  ...usualColumns,
  area: optional(
    number({
      about: "Steel area, from which a missing mass, diameter or axial stiffness is estimated.",
      synonyms: STAY_SYNONYMS.area,
      quantity: "area",
      min: 0,
      max: 1,
    }),
  ),
  distance: optional(
    number({
      about: "In place of inclination: the length in plan.",
      synonyms: ["horizontal length"],
      quantity: "length",
      min: 0,
    }),
  ),
};

export const stays = table({
  about: 'A row a stay. The outputs "forces" and "schedule" of STAY_FORCES are such tables.',
  columns,
  order: Object.keys(usualColumns),
  sharedColumns: [...SPILLED_COLUMNS, "strands", "tower z"],
  // A logarithmic decrement is 2π times a damping ratio.
  judgeUnread: (label) => (/decrement|δ/i.test(label) ? "error" : undefined),
  maxRows: MAX_ROWS,
});

export const estimateOptions = {
  stay_modulus: bridge.entries.stay_modulus,
  stay_unit_weight: bridge.entries.stay_unit_weight,
  steel_share: number({
    about: "Steel area over the area within the outer diameter, for a stay that has an area and no diameter.",
    min: 0.05,
    max: 1,
    default: 0.2,
  }),
};

type Row = ValuesOf<typeof columns>;
type Inputs = ValuesOf<typeof estimateOptions & { stays: typeof stays; ends: typeof ends }>;

export interface VibratingStay extends SaggingCable {
  readonly name: string | number;
  readonly diameter: number;
  readonly dampingRatio: number;
  readonly damperDistance: number;
}

function inclinationOf({ row, where }: NamedRow<Row>, hasDamperColumn: boolean): number {
  const { inclination, distance, length } = row;
  if (inclination || !distance) return inclination ?? 0;
  if (distance > length || (distance <= FARTHEST_DAMPER * length && !hasDamperColumn)) {
    throw new InputError(
      `${where}: distance is ${showNumber(distance)} m, and would be read as the length in plan of a stay of ${showNumber(length)} m. Give inclination in its place, or name it damper_distance if it is a damper's.`,
    );
  }
  return (Math.acos(distance / length) * 180) / Math.PI;
}

function check(stay: VibratingStay, where: string): void {
  const weight = weightAcross(stay);
  if (stay.tension < weight) {
    throw new InputError(
      `${where}: tension is ${showNumber(stay.tension)} N, less than the stay's own weight across its chord, ${showNumber(weight, 3)} N, so it would hang slack. A bare number is in N: if these are kN, head the column "tension (kN)".`,
    );
  }
  if (stay.damperDistance > FARTHEST_DAMPER * stay.length * (1 + 1e-12)) {
    throw new InputError(
      `${where}: damper_distance is ${showNumber(stay.damperDistance)} m; it must be at most a tenth of the length, ${showNumber(FARTHEST_DAMPER * stay.length)} m.`,
    );
  }
}

export function readStays(inputs: Inputs, call: Call): VibratingStay[] {
  const estimated: Record<"mass" | "diameter", (string | number)[]> = { mass: [], diameter: [] };
  const hasDamperColumn = inputs.stays.present.includes("damper_distance");
  const read = namedRows("stays", inputs.stays, ({ stay }) => wordIn(stay)).map((named, i): VibratingStay => {
    const { row, where } = named;
    const name = wordIn(row.stay) ?? i + 1;
    const areaFor = (column: keyof typeof estimated): number => {
      if (!row.area) throw new InputError(`${where}: ${column} is missing or 0; it must be above 0.`);
      estimated[column].push(name);
      return row.area;
    };
    const stay = {
      name,
      length: row.length,
      tension: row.tension,
      mass: row.mass || (areaFor("mass") * inputs.stay_unit_weight) / GRAVITY,
      diameter: row.diameter || Math.sqrt((4 * areaFor("diameter")) / (Math.PI * inputs.steel_share)),
      inclination: inclinationOf(named, hasDamperColumn),
      axialStiffness: row.axial_stiffness || (row.area ? row.area * inputs.stay_modulus : 0),
      bendingStiffness: row.bending_stiffness ?? 0,
      ends: row.bending_stiffness ? inputs.ends : "pinned",
      dampingRatio: row.damping_ratio ?? 0,
      damperDistance: row.damper_distance ?? 0,
    };
    check(stay, where);
    return stay;
  });
  if (estimated.mass.length > 0)
    call.note(`The mass is the area times stay_unit_weight, for ${listNames(estimated.mass)}.`);
  if (estimated.diameter.length > 0 && call.origin("steel_share") === "default") {
    call.warn(
      `The diameter is a guess from the area and steel_share, for ${listNames(estimated.diameter)}. The Scruton number and the required damping depend on its square, so give the real diameter.`,
    );
  }
  return read;
}
