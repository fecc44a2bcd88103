// Units of speed as weather services and engineers spell them, in many languages.
import { KNOT } from "../../core/constants";

export interface SpeedUnit {
  readonly name: string;
  /** In m/s. */
  readonly size: number;
}

const PER = "(?: ?/ ?| per | pro | par | por | )";
/** The last pattern of a row counts only at the start of a bracket, since it is also an ordinary word. */
const SPELLINGS: readonly (readonly [name: string, size: number, pattern: string, inBrackets?: string])[] = [
  [
    "m/s",
    1,
    `m${PER}s(?:e[ck])?|m[ .·*]?s(?:ec)? ?\\^?[-−]1|mps|ms|met(?:er|re|ro)s?${PER}(?:se[ckg]\\w*|s)|[米m]/秒|公尺/秒|м/с`,
  ],
  [
    "km/h",
    1 / 3.6,
    `km${PER}(?:h|hr|hour|u|t|std|sa)|stundenkilometer|km[ .·]?h(?:r|\\^?[-−]1)?|km?ph|kilomet\\w+${PER}h\\w*|公里/小?[時时]|км/ч`,
  ],
  [
    "kt",
    KNOT,
    "nautical miles?(?: ?/ ?| per )h(?:r|our)?|kts?|kn|knts?|knots?|knoten|knopen|kno[pb]|n(?:oe|œ)uds?|nudos?|nodi|ノット|узл[а-я]*",
    "nos|[节節]",
  ],
  ["mph", 0.44704, `mp/?h|m\\.p\\.h\\.?|mi(?:les?)?${PER}h(?:r|our)?`],
  ["ft/s", 0.3048, `fps|f(?:ee)?t${PER}s(?:ec|econd)?`],
  ["cm/s", 0.01, `cm${PER}s(?:ec)?`],
];
const END = "(?![a-z²]|\\^?[-−]?2)";
const UNITS = SPELLINGS.map(([name, size, pattern, inBrackets]) => ({
  name,
  size,
  whole: new RegExp(`^(?:${pattern}${inBrackets ? `|${inBrackets}` : ""})$`),
  /** Its groups capture what stands before the unit. */
  within: new RegExp(
    `(^|[^a-z]|speed|spd|\\bws)(?:${pattern})${END}${inBrackets ? `|([([])(?:${inBrackets})${END}` : ""}`,
  ),
}));

/** "0.1 m/s", "1/10 m/s", "tenths of m/s" and "10*m/s"; then "m/s x 10" and "m/s, in tenths". */
const FRACTION_BEFORE =
  /(?:(?:^|[^\d.,/])(?:0[.,](0?)1|1\/1(0?)0|1(0?)0 ?[x×*])|tenths?|10ths|zehntel|tienden?|dixiemes?|decim[ao]s)(?: of a| of| de| van)?[ *x×(]*$/;
const FRACTION_AFTER = /^[ ,;)\]]*(?:[x×*] ?1(0?)0\b(?! ?m)|\(?in tenths)/;
/** After these words, 0.1 m/s is a property of the instrument and not the unit. */
export const INSTRUMENT = /resol|accura|precis|threshold|nearest|round|offset|slope|calm|below|[±<]/;

export const SPEED_UNIT_NAMES: readonly string[] = UNITS.map(({ name }) => name);

/** The unit of speed that text from `wordsOf` spells, with nothing beside it. */
export function speedUnitSpelt(words: string): SpeedUnit | undefined {
  const unit = UNITS.find(({ whole }) => whole.test(words));
  return unit && { name: unit.name, size: unit.size };
}

/** The units of speed named anywhere in text from `wordsOf`, each with its fraction, as in "0.1 m/s". */
export function speedUnitsIn(words: string): SpeedUnit[] {
  return UNITS.flatMap(({ name, size, within }) => {
    const match = within.exec(words);
    if (!match) return [];
    const before = words.slice(0, match.index + (match[1] ?? match[2]).length);
    const after = words.slice(match.index + match[0].length);
    const fraction = INSTRUMENT.test(before.slice(-25))
      ? null
      : (FRACTION_BEFORE.exec(before) ?? FRACTION_AFTER.exec(after));
    if (!fraction) return { name, size };
    const parts = fraction.slice(1).includes("0") ? 100 : 10;
    return { name: `${1 / parts} ${name}`, size: size / parts };
  });
}
