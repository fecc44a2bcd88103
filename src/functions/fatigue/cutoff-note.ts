import { cutoffOf, type SnCurve, withoutCutoff } from "../../core/fatigue/sn-curve";
import type { Call } from "../declare";

/** The cut-off matters where the damage without it is this many times as large. */
const NOTABLE_RATIO = 1.5;

/** PF_FATIGUE sees only a damage sum, so the function that made the sum must say when it depends on the cut-off. */
export function noteCutoff(curve: SnCurve, damageOn: (curve: SnCurve) => number, call: Call): void {
  if (!call.explaining || cutoffOf(curve) === 0) return;
  if (damageOn(withoutCutoff(curve)) <= NOTABLE_RATIO * damageOn(curve)) return;
  call.note(
    `Many ranges lie below the cut-off, so a slightly higher stress does far more damage. PF_FATIGUE would be much too low from this damage: compute it with an sn_cutoff of 0, and give PF_FATIGUE an sn_slope of ${curve[curve.length - 1].slope}.`,
  );
}
