import { BoundedCache } from "../core/bounded-cache";
import { GRAVITY, KNOT, SECONDS_PER_YEAR } from "../core/constants";
import { InputError } from "../core/errors";
import { speedUnitSpelt } from "./label/speed-units";
import { wordsOf } from "./label/words";
import { parseWithMathjs } from "./mathjs-units";

export interface Unit {
  readonly text: string;
  /** Size in SI units. */
  readonly size: number;
  /** Powers of mass, length, time and angle, such as "0,1,-1,0"; or "strain". */
  readonly dimension: string;
}

export const NO_DIMENSION = "0,0,0,0";

const POUND_FORCE = 0.45359237 * GRAVITY;

/** Spellings that mathjs lacks or reads otherwise (its kt is a kilotonne, its year 365.25 days), in any case. */
const SPELLINGS: readonly (readonly [spellings: string, mathjs: string, size?: number])[] = [
  ["kt kts knot knots", "m/s", KNOT],
  ["mph", "mi/h"],
  ["kph kmh kmph", "km/h"],
  ["mps", "m/s"],
  ["fps", "ft/s"],
  ["a y yr yrs year years", "s", SECONDS_PER_YEAR],
  ["d", "day"],
  ["h hrs", "h"],
  ["metre metres", "m"],
  ["ft", "ft"],
  ["km", "km"],
  ["kg", "kg"],
  ["hz", "Hz"],
  ["pa", "Pa"],
  ["kpa", "kPa"],
  ["mpa", "MPa"],
  ["gpa", "GPa"],
  ["lbf", "N", POUND_FORCE],
  ["kip kips", "N", 1000 * POUND_FORCE],
  ["psi", "N/in^2", POUND_FORCE],
  ["ksi", "N/in^2", 1000 * POUND_FORCE],
  ["psf", "N/ft^2", POUND_FORCE],
  ["kgf", "N", GRAVITY],
  ["tf tonnef", "N", 1000 * GRAVITY],
  ["ksf", "N/ft^2", 1000 * POUND_FORCE],
  ["plf", "N/ft", POUND_FORCE],
  ["klf", "N/ft", 1000 * POUND_FORCE],
  ["pcf", "N/ft^3", POUND_FORCE],
  ["rpm", "Hz", 1 / 60],
  ["rad rads radian radians", "rad"],
  ["hr hour hours", "h"],
  ["day days", "day"],
  ["mins minute minutes", "minute"],
  ["sec secs second seconds", "s"],
  ["meter meters", "m"],
  ["feet foot", "ft"],
  ["inch inches", "in"],
  ["millimetre millimetres", "mm"],
  ["tonne tonnes", "tonne"],
  ["slug slugs", "kg", POUND_FORCE / 0.3048],
];

const ALIASES = new Map(
  SPELLINGS.flatMap(([spellings, mathjs, size = 1]) => spellings.split(" ").map((word) => [word, { mathjs, size }])),
);
/** Spellings whose case matters. */
const EXACT_ALIASES = new Map([
  ["kn", { mathjs: "m/s", size: KNOT }],
  ["KN", { mathjs: "kN", size: 1 }],
]);
/** Each has two readings, or is probably a typing mistake. */
const REFUSED = new Set(["ton", "tons", "mPa", "mN", "A", "month", "months", "mil", "Mm"]);

const WHOLE_SPELLINGS: readonly (readonly [RegExp, number, string])[] = [
  [/^(%|per ?cent|pct)( of (the )?(time|critical))?$/i, 0.01, NO_DIMENSION],
  [/^(‰|per ?mille?)$/i, 0.001, NO_DIMENSION],
  [/^(1|cycles?|counts?|nos?\.?|fraction|ratio|decimal)$/i, 1, NO_DIMENSION],
  [/^(micro[ -]?strains?|[μu][εe]|[μu][ -]?strains?|[μu]m ?\/ ?m|[μu]in ?\/ ?in)$/i, 1e-6, "strain"],
  [/^strain$/i, 1, "strain"],
  [/^(°|度|grados|deg(s|rees?)?\.?)( ?(n|t|true|from north))?$/i, Math.PI / 180, "0,0,0,1"],
];

/** Rewrites "kgf/cm2", "kN·m²" and "m s-1" with the operators that mathjs reads. */
function withOperators(text: string): string {
  return text
    .replace(/μ/g, "u")
    .replace(/[·⋅×]/g, " ")
    .replace(/([a-z\d])[.-](?=[a-z])/gi, "$1 ")
    .replace(/\b([kMG]?N)(mm|m)(?![a-z])/g, "$1 $2")
    .replace(/([a-z])(-?\d)/gi, "$1^$2")
    .replace(/\bper\b/gi, "/")
    .replace(/^\s*1?\s*\//, "m/m/");
}

const SCALE_WORDS: Readonly<Record<string, number>> = {
  hundredth: 0.01,
  tenth: 0.1,
  ten: 10,
  hundred: 100,
  thousand: 1e3,
  million: 1e6,
};
/** A power of ten before a unit, or alone: "0.1 m/s", "×10^3 kN", "1/10 mm", "tens of degrees", "millions". */
const SCALE =
  /^(?:[x×*] ?)?(?:10\^([+-]?\d\d?)|1\/(10+)|(1e[+-]?\d\d?|0[.,]0*1|10+)|(hundredth|tenth|ten|hundred|thousand|million)s?)(?![\d.,/^])(?: of(?: an?)? | ?)(.*)$/i;

function readUnit(text: string): Unit | null {
  const plain = text
    .replace(/10([⁻⁰¹²³⁴-⁹]+)/, "10^$1")
    .replace(/º/g, "°")
    .normalize("NFKC")
    .replace(/−/g, "-")
    .trim();
  const ratio = /^(.+) strain$/i.exec(plain) && readUnit(plain.slice(0, -" strain".length));
  if (ratio?.dimension === NO_DIMENSION) return { text, size: ratio.size, dimension: "strain" };
  const scaled = SCALE.exec(plain);
  if (!scaled) return readUnscaled(text, plain);
  const [, power, divisor, digits, word, rest] = scaled;
  const written = power ? `1e${power}` : digits?.replace(",", ".");
  const scale = word ? SCALE_WORDS[word.toLowerCase()] : divisor ? 1 / Number(divisor) : Number(written);
  const unit = readUnscaled(text, rest || "1");
  return unit && { ...unit, size: scale * unit.size };
}

function readUnscaled(text: string, plain: string): Unit | null {
  const whole = WHOLE_SPELLINGS.find(([pattern]) => pattern.test(plain));
  if (whole) return { text, size: whole[1], dimension: whole[2] };
  // These spell a speed in a weather record, but a time or a force on a sheet.
  const speed = /^(ms|[kK]N|Kn)$/.test(plain) ? undefined : speedUnitSpelt(wordsOf(plain));
  if (speed) return { text, size: speed.size, dimension: "0,1,-1,0" };

  const expression = withOperators(plain);
  // "kg/m s" has two readings.
  if (/\/\s*[a-z]+(\^-?\d)?\s+[a-z]/i.test(expression)) return null;
  // mathjs gives the dimensions, and aliases enter as plain words whose extra size is found from their power.
  const words: string[] = expression.match(/[a-z]+/gi) ?? [];
  if (words.length === 0 || words.some((word) => REFUSED.has(word))) return null;
  const parts = words.map((word) => {
    const alias = EXACT_ALIASES.get(word) ?? ALIASES.get(word.toLowerCase()) ?? { mathjs: word, size: 1 };
    return { size: alias.size, unit: parseWithMathjs(alias.mathjs) };
  });
  let size = 1;
  const powers = [0, 0, 0, 0];
  for (const [index, { unit, size: extra }] of parts.entries()) {
    const power = powerOfWord(expression, index);
    if (!unit || power === undefined || !isMechanical(unit.dimensions)) return null;
    size *= (extra * unit.value) ** power;
    for (const [i, at] of [0, 1, 2, 7].entries()) powers[i] += power * unit.dimensions[at];
  }
  return size > 0 && Number.isFinite(size) ? { text, size, dimension: powers.join() } : null;
}

function isMechanical(dimensions: readonly number[]): boolean {
  return [3, 4, 5, 6, 8].every((at) => dimensions[at] === 0);
}

/** The power to which an expression raises its index-th word: that word is read as a length, the rest as times. */
function powerOfWord(expression: string, index: number): number | undefined {
  let count = 0;
  return parseWithMathjs(expression.replace(/[a-z]+/gi, () => (count++ === index ? "m" : "s")))?.dimensions[1];
}

const MAX_UNIT_LENGTH = 40;
const known = new BoundedCache<Unit | null>(1000);

export function findUnit(text: string): Unit | undefined {
  if (text.length > MAX_UNIT_LENGTH) return undefined;
  return known.remember(text, () => readUnit(text)) ?? undefined;
}

/** Whether text in a unit's place says that there is none. */
export function isNoUnit(text: string): boolean {
  return text === "" || /^([-–—−]*|[([][-–— ]*[)\]]|none|n\/a|unitless|dimensionless)$/i.test(text.trim());
}

export function isSameUnit(one: string, other: string): boolean {
  const [a, b] = [findUnit(one), findUnit(other)];
  return a && b ? a.dimension === b.dimension && Math.abs(a.size / b.size - 1) < 1e-12 : one === other;
}

export function twoUnits(name: string, one: string, other: string): InputError {
  return new InputError(`${name} has two units, "${one}" and "${other}". Keep one.`);
}

/** The unit on which all the places that give one agree. One that says "no unit" yields to any other. */
export function theOnlyUnit(units: readonly (string | undefined)[], name: string): string | undefined {
  const [first, ...others] = units.filter((unit): unit is string => unit !== undefined && !isNoUnit(unit));
  const other = others.find((unit) => !isSameUnit(unit, first));
  if (other) throw twoUnits(name, first, other);
  return first ?? units.find((unit) => unit !== undefined);
}
