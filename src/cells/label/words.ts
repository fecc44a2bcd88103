// The words of a label, and the statistic, height, period and unit of direction that they name.

const MAX_LABEL_LENGTH = 600;
const FOOT = 0.3048;

/** Lower case, without accents or web addresses, and with camelCase and snake_case separated into words. */
export function wordsOf(label: string): string {
  return label
    .slice(0, MAX_LABEL_LENGTH)
    .replace(/https?:\S+/g, "")
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .replace(/[a-z]{2}(?=[A-Z])|[A-Z]{2}(?=[A-Z][a-z]{2})/g, "$& ")
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .trim();
}

/** A compass letter may follow, for the boom of a mast: "spd80mn". */
const HEIGHT =
  /(?:^|[^\d.,/])(\d+(?:[.,]\d+)?)[ -]?(?:(m|met(?:er|re)s?)|ft|feet|foot)(?![a-df-mo-rt-vx-z\d]|[nsew][a-z]|s\b| ?\/| s\b| per )/;

/** The height in metres that text from `wordsOf` names: 80 for "ws 80m avg". */
export function heightIn(words: string): number | undefined {
  const match = HEIGHT.exec(words);
  return match ? Number(match[1].replace(",", ".")) * (match[2] ? 1 : FOOT) : undefined;
}

export type DirectionUnit = "10deg" | "points" | "rad" | "deg";

const DIRECTION_UNITS: readonly (readonly [DirectionUnit, RegExp])[] = [
  ["10deg", /\b10'?s? ?(of )?deg|tens of|deca.?deg|deka.?grad|rose de 36|36 ?(方位|방위)/],
  ["points", /16 ?(方位|방위|point)/],
  ["rad", /\brad(ians?)?\b/],
  ["deg", /deg|grad|°|度/],
];

/** The unit of direction that text from `wordsOf` names. "points" are the numbers 1 to 16. */
export function directionUnitIn(words: string): DirectionUnit | undefined {
  return DIRECTION_UNITS.find(([, pattern]) => pattern.test(words))?.[0];
}

export type Statistic = "mean" | "gust" | "maximum" | "minimum" | "deviation";

/** The first that matches counts. The last digit of MeteoSwiss's fkl010h1 marks a gust. */
const STATISTICS: readonly (readonly [Statistic, RegExp])[] = [
  ["deviation", /std|sd\d?\b|sigma|\bdev|deviat|varian|turbul|偏差/],
  [
    "gust",
    /gust|\bgst|\b3[ -]?s(ec(ond)?)?\b|\bboe|windboe|spitze|stoot|\braj\b|rafale|racha|rafaga|raffic|rajada|byvind|kast|puusk|poryw|порыв|瞬間|瞬时|[陣阵][風风]|[極极]大|순간|^f\w{5}[hzd]1\b/,
  ],
  ["minimum", /minim|min\b|lull|\blow(est)?\b|最[小低]/],
  [
    "maximum",
    /max|\bmx(\b|spd)|massim|peak|\bhi(gh|ghest)?\b|extrem|hoogste|hochst|hogst|h[oø][yj]este|kovin|suurin|макс|最[大高]|최대|^f\w{5}[hzd]3\b/,
  ],
];
/** "10 min" and the "Std" of "km/Std" are periods, not a minimum or a standard deviation. */
const PERIOD = /(^|[^\da-z])(?:1|2|3|5|10|15|20|30|60)[ -]?min\b|\/ ?(?:min|std)\b/g;

/** The statistic that text from `wordsOf` names. A label that names none is taken for a mean. */
export function statisticIn(words: string): Statistic {
  const rest = words.replace(PERIOD, "$1");
  return STATISTICS.find(([, pattern]) => pattern.test(rest))?.[0] ?? "mean";
}

/** Whether text from `wordsOf` names a gust, an extreme or a deviation, and so not a mean. */
export function isOtherStatistic(words: string): boolean {
  return statisticIn(words) !== "mean";
}

const PERIOD_WORDS: readonly (readonly [RegExp, number])[] = [
  [/hourly|stundlich|stundenmittel|horaire|horari[ao]|uurgemiddeld/, 3600],
  [/daily|taglich|tagesmittel|journali|quotidien|diari[ao]|etmaal|日平均/, 86_400],
  [/monthly|monatlich|monatsmittel|mensuel|mensual|月平均/, 30 * 86_400],
];

/** The averaging time in seconds that text from `wordsOf` names: 600 for "10 min mean", 86,400 for "daily". */
export function periodIn(words: string): number | undefined {
  const match =
    /(?:^|[^\d.,/])(\d+)[ -]?(?:(s|secs?|seconds?|秒)|(mins?|minutes?|minuten|分)|h|hrs?|hours?)(?![a-z\d/])/.exec(
      words,
    );
  if (match) return Number(match[1]) * (match[2] ? 1 : match[3] ? 60 : 3600);
  return PERIOD_WORDS.find(([pattern]) => pattern.test(words))?.[1];
}

const UNIT_HEADER =
  /^\s*(?:(?:\p{L}+[ _])?units?|uom|unit of measure\w*|einheit|unités?|eenheid|unidad|単位|单位)[\s:.]*$/iu;

/** Whether a cell heads a column of units. */
export function isUnitHeader(cell: unknown): boolean {
  return typeof cell === "string" && UNIT_HEADER.test(cell);
}
