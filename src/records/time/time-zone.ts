// Finds what a file says of its time zone. Times are never moved for it.
import { wordsOf } from "../../cells/label/words";
import { type Context, statedAbove } from "../context";
import { mostly } from "../table/cells";
import type { Column } from "../table/columns";
import { holdsPeriods } from "./spelling";

const ZONE_NAME = /time ?zone|zeitzone|tijdzone|aikavyohyke|fuseau|^tz$/;
const UTC_WITH_OFFSET = /\b(?:utc|gmt) ?([+-] ?\d\d?(?::?\d\d)?)/;
const ZONES: readonly (readonly [name: string, pattern: RegExp])[] = [
  ["local standard time", /\blst\b|standard time|normaltid/],
  ["UTC", /\b(utc|gmt|ut)\b/],
  ["local time", /\blocal(e|\b)|paikallinen|местное|ortszeit|oficial/],
];
const ABBREVIATION = /\b(?:[cew]es?t|mes?z|[bjk]st|hkt|a?[aecmp][sd]t)\b/;
/** The hour at which a file was made says nothing of its readings. */
const ABOUT_THE_FILE = /creat|prepar|download|export|generat|revised/;

function zoneIn(words: string): string | undefined {
  const offset = UTC_WITH_OFFSET.exec(words)?.[1];
  return offset ? `UTC${offset.replace(" ", "")}` : ZONES.find(([, pattern]) => pattern.test(words))?.[0];
}

function zoneOfColumn({ words, legend, sample }: Column): string | undefined {
  // A time with an offset is converted as it is read.
  const hasOffset = (text: string): boolean => /(\d ?(z|utc|gmt)|:\d\d ?[+-]\d\d(:?\d\d)?)$/i.test(text);
  if (mostly(sample, hasOffset) && !holdsPeriods(sample)) return "UTC";
  return zoneIn(`${words} ${legend}`) ?? ABBREVIATION.exec(`${words} ${wordsOf(sample[0] ?? "")}`)?.[0].toUpperCase();
}

function zoneAsWritten(text: string): string {
  if (/^[+-]?\d\d?([.:]\d\d?)?$/.test(text)) return `UTC${/^\d/.test(text) ? "+" : ""}${text}`;
  return zoneIn(wordsOf(text)) ?? text.slice(0, 40).replace(/\p{Cc}/gu, " ");
}

/** Such as "UTC" or "local standard time". Undefined if the file does not say. */
export function findTimeZone(timeColumns: readonly Column[], context: Context): string | undefined {
  const own = [...timeColumns].reverse().map(zoneOfColumn).find(Boolean);
  const written =
    context.columns.find(({ words }) => ZONE_NAME.test(words))?.sample[0] ?? statedAbove(context, ZONE_NAME)?.value;
  const sentences = context.remarks
    .map(({ text }) => wordsOf(text))
    .filter((words) => /\b(times?|dates?|timestamps?)\b/.test(words) && !ABOUT_THE_FILE.test(words));
  return own ?? (written && zoneAsWritten(written)) ?? sentences.map(zoneIn).find(Boolean);
}
