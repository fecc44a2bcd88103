import { wordsOf } from "../../cells/label/words";
import { compassDegrees } from "../../core/compass";
import { ask, type CheckedAnswers, quote } from "../answers";
import type { Column } from "../table/columns";
import { CALM } from "./value-reader";

const VARIABLE =
  /^(var|vrb|variab\w+( wind direction)?|variavel|veranderlijk|umlaufend|переменн.*|zmienn.*|[風风]向不定)$/i;
/** North, east, south and west after `wordsOf`, in the main languages of Europe, and in Turkish and Korean. */
const STEMS = [
  "north|norte|noord|nord|norr?|север|півн[іо]ч|po[lł]noc|kuzey|pohjoi(?:nen|sesta)|북",
  "east|o?ost|øst|l?este?|восто[кч]|сх[іо]д|wschod|dogu|ita|동",
  "south|zuid|sud|syd|sør|su[rl]|ю[гж]|півд(?:ень|ня|енн)|po[lł]ud(?:ni)?|guney|etela|남",
  "west|ouest|oeste|o?vest|vast|запад|зах[іо]д|zachod|bat[iı]|lansi|서",
];
/** What grammar adds to a stem: "westerly", "westlich", "северо-", "с востока". */
const ENDING = "erly|ern|en|elijke?|lich(?:e[nr]?)?|lig|ni\\b|n?i?[oye]\\b|н(?:ыи|ии|ого|ое|о|і)|[аоуі]";
const SPELT = new RegExp(`(?:${STEMS.map((stems) => `(${stems})`).join("|")})(?:${ENDING})?`, "g");
/** Words around a compass point, as in "Wind blowing from the north". A wind "to" the north is not among them. */
const FILLER =
  /^(winds?|blowing|from|the|aus|von|uit|het|vent[oi]?|viento|d[aeiou]|del|fra|vind|wiatr|z|ветер|дующии|со?|вітер|що|дме|з|із|зі)$/;
/** Finnish has words of its own for the points between. */
const WHOLE_WORDS: Readonly<Record<string, string>> = { koillinen: "NE", kaakko: "SE", lounas: "SW", luode: "NW" };
const PADDING = /^(wind )?(blowing )?from (the )?|[風风풍]$|\./g;
const INITIALS: Readonly<Record<string, string>> = { Z: "S", Ø: "E", Ö: "E", С: "N", В: "E", Ю: "S", З: "W", 东: "東" };

export function hasNoDirection(text: string): boolean {
  return CALM.test(text) || VARIABLE.test(text);
}

/** A point of the compass of 32, such as "NbE" or "north-east by north", lies 11.25° from one of eight. */
function byPointDegrees(initials: string): number | undefined {
  const [from, towards] = /^(\w\w?) ?by? ?(\w)$/i.exec(initials)?.slice(1).map(compassDegrees) ?? [];
  if (from === undefined || towards === undefined) return undefined;
  const turn = ((towards - from + 540) % 360) - 180;
  return turn !== 0 && Math.abs(turn) <= 90 ? (from + 11.25 * Math.sign(turn) + 360) % 360 : undefined;
}

function speltDegrees(text: string): number | undefined {
  const initial = (_: string, ...groups: unknown[]): string => "NESW"[groups.findIndex(Boolean)];
  const words = wordsOf(text.replace(/\(.*/, ""))
    .replace(/[風风풍]$|\.|\b[dl]['’]/g, "")
    .split(/[ ,]+/);
  const initials = words
    .filter((word) => words.length === 1 || !FILLER.test(word))
    .map((word) => (Object.hasOwn(WHOLE_WORDS, word) ? WHOLE_WORDS[word] : word.replace(SPELT, initial)))
    .join("")
    .replaceAll("-", "");
  return compassDegrees(initials) ?? byPointDegrees(initials);
}

export function isCompassPoint(text: string): boolean {
  return speltDegrees(text) !== undefined;
}

/** A compass point with the initials of another language, in English or Japanese ones. */
function translated(text: string, { words }: Column, answers: CheckedAnswers): string {
  const initials = text
    .replace(PADDING, "")
    .toUpperCase()
    .replace(/[ZØÖСВЮЗ东]/g, (letter) => INITIALS[letter])
    .replace(/^([東西][北南])偏(.)$/, "$2$1")
    .replace(/([東西])([北南])$/, "$2$1")
    .replace(/V/g, /vind/.test(words) ? "W" : "V");
  if (!/^(O|[NS]{1,2}O|O[NS]O)$/.test(initials)) return initials;
  const meaning =
    answers["letter-o"] ??
    (/richt|vind/.test(words) ? "east" : /vent|direcci|direz/.test(words) ? "west" : undefined) ??
    ask("letter-o", `In a direction such as ${quote(text)}, is O east or west?`);
  return initials.replaceAll("O", meaning === "east" ? "E" : "W");
}

/** Degrees from north of a compass point in a column, in whatever language. */
export function pointDegrees(text: string, column: Column, answers: CheckedAnswers): number | undefined {
  return speltDegrees(text) ?? compassDegrees(translated(text, column, answers));
}
