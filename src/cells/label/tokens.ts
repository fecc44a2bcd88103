// Cuts a label into words, numbers and brackets, and knows which words can be part of a unit.

export interface Token {
  /** For a bracket, what stands inside it. */
  readonly text: string;
  readonly kind: "word" | "number" | "bracket" | "sign";
  /** The spaces and punctuation before it. */
  readonly gap: string;
}

export const MAX_LABEL_LENGTH = 300;

/** Units that are no ordinary word, so that they count wherever they stand. Unknown ones here lead to an error. */
const PLAIN_UNITS =
  /^(?:[kmg]n|[km]?nmm?|[km]nm|[hkmg]?pa|[kp]s[if]|kips?|[kp]lf|lbf?s?|kgf?|tf|tons?|tonnes?|tonnef|(?:kilo|mega)?newtons?|(?:kilo|mega|giga)?pascals?|[cmkμ]m|(?:milli|centi|kilo)met(?:er|re)s?|k?hz|hertz|rpm|rads?|radians?|mrad|kts?|knots?|mph|km?ph|kmh|mps|fps|db|cpm|cps|kp|dan|bft|beaufort|μ[εe]|[μu]strains?|microstrains?|percent|pct|permille|%|‰)$/i;
/** Units that are also ordinary words or symbols, so that they count only where they fit the input. */
const DOUBTFUL_UNITS =
  /^(?:met(?:er|re)s?|ft|feet|foot|in|inch(?:es)?|ms|secs?|seconds?|mins?|minutes?|hrs?|hours?|days?|weeks?|months?|yrs?|years?|deg|degs|degrees?|°)$/i;
const LETTER_UNITS = /^[msNhtgdya]$/;

/** A word without the power that follows it: "mm" for "mm2" or "mm^2". */
function withoutPower(word: string): string {
  return word.replace(/\^?-?\d$/, "");
}

export function isPlainUnit(word: string): boolean {
  // "Nm" is a moment, but "NM", "Mn" and "PA" are more likely initials or symbols.
  return (
    (PLAIN_UNITS.test(withoutPower(word)) && !/^(NM|nm|Mn|mn|Gn|PA|TF|CM|MM)$/.test(word)) || /^m\^?[234]$/.test(word)
  );
}

export function isUnitWord(word: string): boolean {
  const base = withoutPower(word);
  return isPlainUnit(word) || DOUBTFUL_UNITS.test(base) || LETTER_UNITS.test(base);
}

const SUPERSCRIPTS = /(\d|\)(?=.\/)|\p{L}*)([⁻⁰¹²³⁴-⁹]+)/gu;

/** Full-width forms become plain, powers get a caret, and footnote marks go. */
export function plainText(label: string): string {
  return label
    .replace(/[ᵃ-ᶻ†‡§¶※®™]|\*+(?=\s|$|[([,:])/g, "")
    .replace(SUPERSCRIPTS, (_, base: string, power: string) =>
      /[\d)]/.test(base) || isUnitWord(base.normalize("NFKC")) ? `${base}^${power}` : base,
    )
    .replace(/º/g, "°")
    .normalize("NFKC")
    .replace(/[−‐-―]/g, "-")
    .replace(/∆/g, "Δ")
    .replace(/\bx ?(?=10)/g, "×")
    .replace(/[【{]/g, "[")
    .replace(/[】}]/g, "]");
}

const LETTER = "[\\p{Script=Latin}\\p{Script=Greek}]";
const TOKEN = new RegExp(
  [
    "\\(((?:[^()]|\\([^()]*\\))*)\\)|\\[([^[\\]]*)\\]",
    "(\\d+(?:[.,]\\d+)?(?:\\^-?\\d+|e[+-]?\\d+)?)",
    `(${LETTER}+(?:\\^-?\\d|-[1-4](?![\\d\\p{L}])|\\d+(?![\\d.]*(?:m|ft)\\b))?|(?:(?!${LETTER})[\\p{L}\\p{M}])+|[%‰°])`,
    "([/+×@<>≤≥&#$€£])",
  ].join("|"),
  "gu",
);

export function tokensOf(label: string): Token[] {
  const text = plainText(label.slice(0, MAX_LABEL_LENGTH)).replace(/[a-z]{3}(?=[A-Z][A-Za-z])/g, "$& ");
  const tokens: Token[] = [];
  let end = 0;
  for (const match of text.matchAll(TOKEN)) {
    const [whole, round, square, number, word] = match;
    const inside = round ?? square;
    const kind = inside !== undefined ? "bracket" : number ? "number" : word ? "word" : "sign";
    tokens.push({ text: inside?.trim() ?? whole, kind, gap: text.slice(end, match.index) });
    end = match.index + whole.length;
  }
  return tokens;
}

/** The text of tokens that follow one another. */
export function textOf(tokens: readonly Token[]): string {
  return tokens
    .map(
      ({ text, kind, gap }, at) => (at > 0 ? gap.replaceAll("_", " ") : "") + (kind === "bracket" ? `(${text})` : text),
    )
    .join("");
}

/** Two Latin letters are a symbol only in the usual patterns, since many others are units: kp, Mp, bf, dB. */
const SYMBOL =
  /^(?:(?:[A-Za-z]|[A-Z]{2}|[VUfnNSCRHLEIxyzuvwq][a-z]|[fmnqk][A-Z])\d{0,3}|[A-Za-z]?\p{Script=Greek}{1,2}[A-Za-z]{0,3}\d{0,2}|[A-Z](?:ref|tot|eff|des|cr))$/u;

/** Whether a word looks like a mathematical symbol: L, f1, Δσ, EI, fy, Vb. */
export function isSymbol(word: string): boolean {
  return SYMBOL.test(word) && !/^(?:sd|cv|id|no|nr|up|lo|hi|ln|lg)$/i.test(word) && word !== "Δ" && !isPlainUnit(word);
}
