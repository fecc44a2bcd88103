// The results that fail above a fixed value, so that a chart of such a result can draw that value.
import { buffetingDamageFunction, vortexDamageFunction } from "../functions/deck/fatigue-damage";
import type { WorksheetFunction } from "../functions/declare";
import type { ValueOutputName } from "../functions/declared-names";
import { minerDamageFunction } from "../functions/fatigue/miner-damage";
import { spectralDamageFunction } from "../functions/fatigue/spectral-damage";
import { pathDamageFunction } from "../functions/lifetime/load-history";
import { cableFatigueDcr } from "../functions/stays/cable-fatigue-dcr";
import { cableUltimateDcr } from "../functions/stays/cable-ultimate-dcr";
import { stayCheck } from "../functions/stays/stay-check";

export interface Limit {
  /** What the result measures. An output's own name, such as "max", may not say. */
  readonly measure: string;
  readonly value: number;
}

/** A linear axis that reached a limit more than this many times the greatest result would flatten the results. */
const FARTHEST = 10;

function failsAboveOne<Declared extends WorksheetFunction>(
  declared: Declared,
  measures: { readonly [Output in ValueOutputName<Declared>]?: string },
): [WorksheetFunction, Readonly<Record<string, string | undefined>>] {
  return [declared, measures];
}

const MEASURES = new Map([
  failsAboveOne(stayCheck, {
    max: "Greatest DCR",
    "max fatigue": "Greatest fatigue DCR",
    "max ultimate": "Greatest ultimate DCR",
  }),
  failsAboveOne(cableFatigueDcr, { dcr: "Fatigue DCR" }),
  failsAboveOne(cableUltimateDcr, { dcr: "Ultimate DCR" }),
  ...[
    vortexDamageFunction,
    buffetingDamageFunction,
    minerDamageFunction,
    spectralDamageFunction,
    pathDamageFunction,
  ].map((declared) => failsAboveOne(declared, { damage: "Damage" })),
]);

export function limitOf(declared: WorksheetFunction, output: string): Limit | undefined {
  const measure = MEASURES.get(declared)?.[output];
  return measure ? { measure, value: 1 } : undefined;
}

/** The limit to draw on an axis, or else a note on why it is not drawn. */
export function placeLimit(
  limit: Limit | undefined,
  greatestResult: number,
  isLog: boolean,
): { readonly drawn?: number; readonly note?: string } {
  if (!limit) return {};
  const fits = isLog || limit.value <= FARTHEST * greatestResult;
  return fits ? { drawn: limit.value } : { note: `The limit, ${limit.value}, is far above these results.` };
}
