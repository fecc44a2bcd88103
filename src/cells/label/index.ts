// What a label means: its name, unit, height and statistic. Cells and record files both ask here.
import { BoundedCache } from "../../core/bounded-cache";
import type { Quantity } from "../quantities";
import { MAX_LABEL_LENGTH, tokensOf } from "./tokens";
import { unitOfTokens } from "./unit";

export { type LabelMatch, LabelMatcher, refuseCircularFrequency, SYNONYM_RANK } from "./match";
export { INSTRUMENT, SPEED_UNIT_NAMES, type SpeedUnit, speedUnitSpelt, speedUnitsIn } from "./speed-units";
export { isSumLabel, isSummaryLabel, mayBeSumLabel } from "./summaries";
export { isSymbol } from "./tokens";
export { unitsOfTitle } from "./unit";
export { fitsQuantity } from "./unit-spans";
export { areAlike, holdsValue, isLabel, isPlaceholder, looksLikeValue, unitAlone } from "./values";
export {
  type DirectionUnit,
  directionUnitIn,
  heightIn,
  isOtherStatistic,
  isUnitHeader,
  periodIn,
  type Statistic,
  statisticIn,
  wordsOf,
} from "./words";

const units = new BoundedCache<string | null>(2000);

/**
 * The unit that a label gives to an input of this quantity: "kt" for "Speed (kt) at 10 m". It may be unknown or not
 * fit, which the field then reports. It is "" for "(-)", and undefined where the label names none.
 */
export function unitOfLabel(label: string, quantity: Quantity): string | undefined {
  const key = `${quantity}:${label.slice(0, MAX_LABEL_LENGTH)}`;
  return units.remember(key, () => unitOfTokens(tokensOf(label), quantity, label) ?? null) ?? undefined;
}
