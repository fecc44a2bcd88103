import { SECONDS_PER_HOUR, SECONDS_PER_YEAR } from "../../core/constants";
import { changeModes, PERIOD_SECONDS, timeShare } from "../../core/deck/wind";
import { showNumber } from "../../core/errors";
import type { Call } from "../declare";
import type { DeckInWind } from "./exposures";

function ofMode({ modeLabels }: DeckInWind, at: number): string {
  return modeLabels.length > 1 ? `The response of mode ${modeLabels[at]}` : "The response table";
}

export function endsInLockIn({ exposures }: DeckInWind): boolean {
  return exposures.some(({ modes }) => modes.some(({ vortex }) => vortex.y[vortex.y.length - 1] > 0));
}

/** Warns where the vortex amplitude is above 0 at either end of its table. */
export function warnOfOpenLockIn(deck: DeckInWind, call: Call): void {
  for (const at of deck.modeLabels.keys()) {
    const lines = deck.exposures.flatMap(({ modes }) => modes[at]?.vortex ?? []);
    const ends = {
      starts: lines.find(({ x, y }) => x[0] > 0 && y[0] > 0)?.x[0],
      ends: lines.find(({ y }) => y[y.length - 1] > 0)?.x.at(-1),
    };
    for (const [verb, speed] of Object.entries(ends)) {
      if (speed === undefined) continue;
      call.warn(
        `${ofMode(deck, at)} ${verb} inside lock-in, at ${showNumber(speed, 4)} m/s. The amplitude is taken as 0 outside the table, which may be unsafe.`,
      );
    }
  }
}

/** A message for each mode whose last speed the wind is expected to pass for more than ten minutes in so many years. */
export function shortTableMessages(deck: DeckInWind, years: number, assumption: string): string[] {
  const messages: string[] = [];
  for (const at of deck.modeLabels.keys()) {
    let [share, lowest] = [0, Infinity];
    for (const { sector, modes } of deck.exposures) {
      const last = modes[at]?.vortex.x.at(-1) ?? modes[at]?.buffeting.x.at(-1);
      if (last === undefined) continue;
      share += timeShare(sector, last);
      lowest = Math.min(lowest, last);
    }
    if (share * years * SECONDS_PER_YEAR <= PERIOD_SECONDS) continue;
    const hours = showNumber((share * SECONDS_PER_YEAR) / SECONDS_PER_HOUR, 2);
    messages.push(
      `${ofMode(deck, at)} ends at ${showNumber(lowest, 4)} m/s, and the wind passes its end for about ${hours} hours a year. Above it ${assumption}.`,
    );
  }
  return messages;
}

/** Above this share of the damage, the extension of a table is worth a warning. */
const MAX_EXTENDED_SHARE = 0.01;

/** Whether the damage depends on the rms that is assumed above the table. */
export function dependsOnExtension(extended: number, notExtended: number): boolean {
  return extended - notExtended > MAX_EXTENDED_SHARE * extended;
}

/** The same deck, with no buffeting above its table. */
export function withoutExtension(deck: DeckInWind): DeckInWind {
  return { ...deck, exposures: changeModes(deck.exposures, (mode) => ({ ...mode, extend: false })) };
}

export function rmsAssumption(extend: boolean): string {
  return extend ? "rms is taken to grow as the speed squared" : "rms is taken as 0";
}
