import type { Series } from "../../cells";
import { periodIn, statisticIn, wordsOf } from "../../cells/label";
import type { Stretch } from "../../core/climate/sampling";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../core/constants";
import type { Call } from "../declare";
import { showInterval } from "./record-fields";

const OVER_AN_HOUR = 1.5 * SECONDS_PER_HOUR;
/** Allows for a clock that changes to summer time. */
const ABOUT_A_DAY = 0.9 * SECONDS_PER_DAY;
const SAYS_MEAN = /mean|average|\bavg|mittel|moyen|medi[ao]|gemiddeld|平均/;

/** Warns where the readings cannot hold the peaks of storms. The header of `speeds` may say what they are. */
export function warnOfCoarseReadings({ label = "" }: Series, stretches: readonly Stretch[], call: Call): void {
  const interval = stretches.reduce((longest, stretch) => Math.max(longest, stretch.interval), 0);
  const words = wordsOf(label);
  const period = periodIn(words) ?? (interval >= ABOUT_A_DAY ? interval : 0);
  const isLargest = ["maximum", "gust"].includes(statisticIn(words));
  if (!isLargest && SAYS_MEAN.test(words) && period > OVER_AN_HOUR) {
    const means =
      Math.round(period / SECONDS_PER_DAY) === 1 && period >= ABOUT_A_DAY
        ? "daily means"
        : `means over ${showInterval(period)}`;
    call.warn(
      `The speeds are ${means}, which lie far below the peaks of storms, so the result is much too low. Use the largest speed of each day, or hourly readings.`,
    );
  } else if (interval > OVER_AN_HOUR && !(isLargest && (interval >= ABOUT_A_DAY || period > OVER_AN_HOUR))) {
    const daily = interval >= ABOUT_A_DAY ? " Daily means give a result that is much too low." : "";
    call.warn(
      `Readings more than an hour apart miss the peaks of storms, unless each is the largest of its interval.${daily}`,
    );
  }
}
