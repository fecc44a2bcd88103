import { number, type Series, series } from "../../cells";
import type { Call } from "../declare";

export const historySeries = series(
  number({
    about: "Stress, strain or load, in order of time.",
    quantity: "any",
    synonyms: ["stress", "strain", "load", "force", "σ", "ε", "stress history", "microstrain"],
  }),
);

/** Warns of gaps between the first and the last value. */
export function warnOfGaps({ name, values, byRow }: Series, call: Call): void {
  if (!call.explaining || values.length === 0) return;
  let [first, last] = [0, byRow.length - 1];
  while (Number.isNaN(byRow[first])) first++;
  while (Number.isNaN(byRow[last])) last--;
  const gaps = last - first + 1 - values.length;
  if (gaps > 0)
    call.warn(`${name} lacks ${gaps} of its values. The values on either side of a gap are taken as neighbours.`);
}

export function saysStrain(label: string): boolean {
  return /strain|ε/i.test(label);
}
