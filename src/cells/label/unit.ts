// Finds the unit in a label. The rules are those of docs/reading-a-sheet.md, "Units".
import { InputError } from "../../core/errors";
import { showCell } from "../cell";
import { type Quantity, sheetUnitsPer } from "../quantities";
import { findUnit, isNoUnit, NO_DIMENSION } from "../units";
import { INSTRUMENT, speedUnitSpelt, speedUnitsIn } from "./speed-units";
import { isPlainUnit, isSymbol, isUnitWord, type Token, textOf, tokensOf } from "./tokens";
import { directionUnitIn, wordsOf } from "./words";

/** Tokens `from` up to `to` that spell a unit. */
export interface UnitSpan {
  readonly from: number;
  readonly to: number;
  readonly text: string;
  /**
   * "describes" is a height, a duration or another value: "at 10 m". "doubtful" may be an ordinary word or a symbol.
   */
  readonly role: "unit" | "doubtful" | "describes";
}

/** Whether a unit is known, and measures this quantity. */
export function fitsQuantity(unitText: string, quantity: Quantity): boolean {
  const unit = findUnit(unitText);
  if (!unit) return false;
  return quantity === "any" ? unit.dimension !== NO_DIMENSION : sheetUnitsPer(unit, quantity) !== undefined;
}

const MAX_UNIT_TOKENS = 7;
/** What may follow another unit after a space, as in "kN m" and "lbf ft^2". */
const FACTOR = /^(?:mm|cm|m|ft|s|sec|Hz|rad)(?:\^?-?\d)?$/;
const HEIGHT_OR_DURATION =
  /^(?:k?m|met(?:er|re)s?|ft|feet|foot|m?s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?|months?|y|yrs?|years?|k?hz|%|percent|°|deg(?:rees?)?)$/i;
const SCALE_WORD = /^(?:tenths?|hundredths?|tens|hundreds|thousands?|millions?)$/i;
const SCALE_NUMBER = /^(?:0[.,]0*1|10\^-?\d+|1e[+-]?\d+)$/;

function isDivision({ text }: Token): boolean {
  return text === "/" || /^per$/i.test(text);
}

/** Where the unit that starts at `from` ends; `from` if none starts there. */
function unitEnd(tokens: readonly Token[], from: number): number {
  let end = from;
  const first = tokens[from];
  if (first.kind === "word" && isUnitWord(first.text)) end++;
  else if (!/^per$/i.test(first.text) && !(first.text === "1" && tokens[from + 1]?.text === "/")) return from;
  for (let at = first.text === "1" ? from + 1 : end; at < tokens.length; at = end) {
    const [token, next] = [tokens[at], tokens[at + 1]];
    const isDivisor = next?.kind === "bracket" ? findUnit(next.text) : next && isUnitWord(next.text);
    const mayMultiply = /^[ _.·⋅*-]$/.test(token.gap) && !/^(?:in|[^N])$/.test(tokens[at - 1]?.text ?? "in");
    const isInch = /^in(?:\^?\d)?$/.test(token.text) && /^(?:kip|lbf?)$/.test(tokens[at - 1]?.text ?? "");
    if (isDivision(token) && isDivisor) end = at + 2;
    else if (end > from && token.kind === "word" && mayMultiply && (FACTOR.test(token.text) || isInch)) end = at + 1;
    else break;
  }
  return end;
}

/** The end of a unit of speed in any language, such as "miles per hour". */
function speedEnd(tokens: readonly Token[], from: number): number {
  for (let to = Math.min(tokens.length, from + MAX_UNIT_TOKENS); to > from; to--) {
    const text = textOf(tokens.slice(from, to));
    if (!/^(?:ms|nos|kN|KN|m S)$/i.test(text) && speedUnitSpelt(wordsOf(text))) return to;
    if (text === "m s") return to;
  }
  return from;
}

/** Where a scale before `at` starts, as in "0.1 m/s", "10^3 kN" and "tens of degrees"; `at` without one. */
function scaleStart(tokens: readonly Token[], at: number): number {
  const before = (count: number): string => tokens[at - count]?.text ?? "";
  if (/^of$/i.test(before(1)) && SCALE_WORD.test(before(2))) return at - 2;
  if (before(3) === "1" && before(2) === "/" && /^10+$/.test(before(1))) return at - 3;
  if (/^[x×]$/.test(before(2)) && /^10/.test(before(1))) return at - 2;
  return SCALE_WORD.test(before(1)) || SCALE_NUMBER.test(before(1)) ? at - 1 : at;
}

function spanAt(tokens: readonly Token[], at: number, quantity: Quantity): UnitSpan | undefined {
  const afterNumber = tokens[at - 1]?.kind === "number";
  // In "10 m kt" the height ends at its own unit.
  const isHeight = afterNumber && HEIGHT_OR_DURATION.test(tokens[at].text) && tokens[at + 1]?.text !== "/";
  const asSpeed = isHeight ? at : speedEnd(tokens, at);
  const to = isHeight ? at + 1 : Math.max(asSpeed, unitEnd(tokens, at));
  if (to === at) {
    const isScale = quantity === "number" && (SCALE_WORD.test(tokens[at].text) || /^10\^/.test(tokens[at].text));
    const isTimes = quantity === "number" && tokens[at - 1]?.text === "×" && /^10/.test(tokens[at].text);
    return isScale || isTimes
      ? { from: at - Number(isTimes), to: at + 1, text: tokens[at].text, role: "unit" }
      : undefined;
  }
  const words = tokens.slice(at, to);
  let text = textOf(words);
  // "kN_m" stands for kN/m where only that fits, and in "t/s" the t is the symbol of time.
  const others = [text.replace(" ", "/"), text.replace(/^[thd]\//, "")];
  if (!fitsQuantity(text, quantity)) text = others.find((other) => fitsQuantity(other, quantity)) ?? text;

  const from = scaleStart(tokens, at);
  const scaled = `${textOf(tokens.slice(from, at))} ${text}`;
  if (from < at && fitsQuantity(scaled, quantity) && !(isHeight && quantity === "any"))
    return { from, to, text: scaled, role: "unit" };
  if (afterNumber) {
    // The number may be that of a gauge or a year: "Stress gauge 3 ksi".
    const isValue = /^(?:at|under|for|of|with|[@<>≤≥])$/i.test(tokens[at - 2]?.text ?? "") || to < tokens.length;
    if (isHeight || !fitsQuantity(text, quantity) || (quantity !== "speed" && isValue))
      return { from: at - 1, to, text, role: "describes" };
  }
  if (/^(?:from|not)$/i.test(tokens[at - 1]?.text ?? "")) return { from: at, to, text, role: "describes" };
  // "Ton Bridge" and "km 12" are places.
  const next = tokens[to];
  const startsName =
    at === 0 &&
    /^[A-Z][a-z]+$/.test(text) &&
    next?.kind === "word" &&
    !fitsQuantity(text, quantity === "any" ? "number" : quantity);
  if (startsName || (/^km$/i.test(text) && next?.kind === "number")) return undefined;
  // A history of any quantity takes a length only if it says that it is one: not in "Stress 12 mm".
  const isLength =
    quantity === "any" && /^0,\d,0,0$/.test(findUnit(text)?.dimension ?? "") && !fitsQuantity(text, "number");
  if (isLength && !/defle|displa|amplit/i.test(textOf(tokens))) return { from: at, to, text, role: "describes" };
  const isRatio = words.some(isDivision) && /^(?:m|N|t|ft|in)$/.test(words[0].text);
  const isPlain = asSpeed === to || isRatio || words.some((word) => isPlainUnit(word.text));
  return { from: at, to, text, role: isPlain ? "unit" : "doubtful" };
}

/** The units outside brackets. A doubtful one becomes a unit where it fits and stands in a unit's place. */
export function unitSpans(tokens: readonly Token[], quantity: Quantity): UnitSpan[] {
  const spans: UnitSpan[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const span = tokens[at].kind === "bracket" ? undefined : spanAt(tokens, at, quantity);
    if (!span) continue;
    const { from, to, role } = span;
    // "Hours per year" is a time in hours.
    const text = role === "doubtful" && !fitsQuantity(span.text, quantity) ? tokens[from].text : span.text;
    const isLast = tokens.slice(to).every(({ kind }) => kind === "bracket");
    const isSubscript = tokens[from].gap === "_" && tokens[from - 1]?.text.length === 1 && text.length === 1;
    const isPlaced = /^(?:.|in|min|ms)$/i.test(text) ? isLast && !isSubscript : true;
    const applies = role === "doubtful" && quantity !== "any" && isPlaced && fitsQuantity(text, quantity);
    spans.push(applies ? { from, to, text, role: "unit" } : span);
    at = to - 1;
  }
  return spans;
}

const DESCRIBING_WORDS =
  /^(?:at|of|the|in|on|and|or|to|per|above|over|from|see|note|ref|annual|yearly|monthly|daily|hourly|mean|average|avg|max|maxima|maximum|min|minimum|peak|gusts?|rms|measured|observed|recorded|raw|corrected|adjusted|calculated|computed|estimated|assumed|nominal|design|characteristic|unfactored|optional|total|true|height|level|ground|agl|deck|top|bottom|midspan|vertical|lateral|horizontal|north|south|east|west|gauge|sensor|channel|ch|station|site|mode|sector|stay|cable|wind|speed|one|sided|weibull|gumbel|scale|shape|utc|local|approx|both|cables|each|all)$/i;

/** The unit in a bracket; "" where it says that there is none, undefined where it only describes. */
export function bracketUnit(inside: string, quantity: Quantity): string | undefined {
  const text = inside.replace(/^in (?=\S)/i, "");
  if (isNoUnit(text)) return "";
  if (/^\d{1,2}$/.test(text)) return undefined;
  if (quantity === "speed" && text === "ms") return "m/s";
  const tokens = tokensOf(text);
  const isLetter = /^\p{L}$/u.test(text);
  if (isLetter && (quantity === "number" || !/^[msNhtg]$/.test(text)))
    return quantity !== "any" && /^[dya度节節]$/.test(text) && fitsQuantity(text, quantity) ? text : undefined;
  const spans = unitSpans(tokens, quantity);
  const isHeight = spans[0]?.role === "describes" && !(quantity === "angle" && fitsQuantity(text, quantity));
  if (findUnit(text) && (!isHeight || !HEIGHT_OR_DURATION.test(spans[0].text))) {
    if (fitsQuantity(text, quantity) || !DESCRIBING_WORDS.test(text)) return text;
  }
  const isDescription = (token: Token, at: number): boolean =>
    spans.some(({ from, to }) => at >= from && at < to) ||
    (token.kind === "number" && !/^1?0*[.,]?0*1?$|\^/.test(token.text)) ||
    DESCRIBING_WORDS.test(token.text) ||
    (tokens.length === 1 || (at === 0 && isHeight) ? isSymbol(token.text) : /^\p{Lu}\p{Ll}{2}|^@$/u.test(token.text));
  const [unit] = spans.filter(({ role }) => role === "unit");
  const hasOperator = tokens.some(
    ({ kind, text }, at) => (kind === "sign" || text === "x") && !isDescription(tokens[at], at),
  );
  if (unit && !hasOperator && !/^\d/.test(text.slice(0, unit.from === 1 ? 1 : 0)))
    return unitOfTokens(tokens, quantity, text);
  const isSymbolWithSubscript = /^\p{L}{1,2}_\w+$/u.test(text);
  // What is not understood is reported as an unknown unit, since it may be one.
  const isDescribing =
    tokens.every(isDescription) &&
    (spans.length === 0 ||
      spans.some(({ role }) => role === "describes") ||
      tokens.some(({ text }) => DESCRIBING_WORDS.test(text)));
  return (isDescribing && !unit) || isSymbolWithSubscript ? undefined : text;
}

/** Of several units, the one that fits. If none does, the first: the field then refuses it by name. */
function chooseUnit(units: readonly string[], quantity: Quantity, label: string): string | undefined {
  const [fitting, ...others] = units.filter((unit) => fitsQuantity(unit, quantity));
  const other = others.find((unit) => findUnit(unit)?.size !== findUnit(fitting)?.size);
  if (other) throw new InputError(`${showCell(label)} names two units, ${fitting} and ${other}. Keep one.`);
  return fitting ?? units[0];
}

/** The unit among the tokens of `label`. One in brackets wins. */
export function unitOfTokens(tokens: readonly Token[], quantity: Quantity, label: string): string | undefined {
  if (quantity === "angle") {
    const words = wordsOf(textOf(tokens));
    const isTens = directionUnitIn(words) === "10deg" || /(?:×|deg\w*\/|°\/) ?10(?!\d)|\(10°\)/.test(words);
    if (INSTRUMENT.test(words) || /step|interval|sector|bin/.test(words))
      return directionUnitIn(words) === "rad" ? "rad" : undefined;
    if (isTens) return "tens of degrees";
    // In German and the Nordic languages "Grad" is a degree, not a gradian.
    if (/\bgrad(?:er)?\b/.test(words)) return "deg";
  }
  const spans = unitSpans(tokens, quantity);
  // In "σ(t)" the t is time, not tonnes.
  const isOfTime = quantity === "any" && /stress|strain|^\s*\p{L}\(t\)/iu.test(label);
  const inBrackets = tokens.flatMap(({ kind, text }, at) =>
    kind === "bracket" && !(isOfTime && text === "t") && !spans.some(({ from, to }) => at >= from && at < to)
      ? (bracketUnit(text, quantity) ?? [])
      : [],
  );
  const known = inBrackets.filter((text) => findUnit(text));
  const outside = spans.filter(({ role }) => role === "unit").map(({ text }) => text);
  const unit = chooseUnit(known.length > 0 ? known : outside, quantity, label);
  if (quantity === "speed" && (unit === undefined || fitsQuantity(unit, quantity))) {
    // This finds units that are joined to other words, and fractions after the unit: "speedkts", "m/s x 10".
    const named = speedUnitsIn(wordsOf(textOf(tokens)));
    const fraction = named.find(({ name }) => name.startsWith("0.") && name.endsWith(unit ?? ""));
    if (fraction) return fraction.name;
    const isJoined = spans.length === 0 && !tokens.some(({ text }) => speedUnitSpelt(wordsOf(text)));
    if (unit === undefined && isJoined && named.length === 1) return named[0].name;
    const unknown = /\p{L}+\/(?:s|sec|min|h|hr)\b/u.exec(textOf(tokens));
    if (unit === undefined && unknown) return unknown[0];
  }
  const isRatio = unit === undefined ? inBrackets[0] === "" : findUnit(unit)?.dimension === NO_DIMENSION;
  if (quantity === "any" && isRatio && /strain|ε/i.test(label)) return `${unit ?? ""} strain`.trim();
  // A direction has so few units that other words in brackets describe it: "(from north)", "(0-360)".
  if (quantity === "angle") return unit ?? inBrackets.find((text) => /^(?:gons?|mils?|gradians?)$/i.test(text));
  return unit ?? inBrackets.find(Boolean) ?? inBrackets[0];
}

/** The known units in a title or a note. One that follows a number belongs to that number: "Test at 20 km/h". */
export function unitsOfTitle(title: string, quantity: Quantity): string[] {
  const units = unitsNamed(title, quantity);
  // "Dimensions in mm" says nothing of a load or a stress.
  return quantity === "any" ? units.filter((unit) => LOAD_EFFECTS.some((kind) => fitsQuantity(unit, kind))) : units;
}

const LOAD_EFFECTS = ["force", "stress", "speed", "moment", "strain"] as const;

function unitsNamed(title: string, quantity: Quantity): string[] {
  const tokens = tokensOf(title);
  const inBrackets = tokens.flatMap(({ kind, text }) => {
    if (kind !== "bracket") return [];
    const unit = bracketUnit(text, quantity);
    return unit && findUnit(unit) ? unit : unitsNamed(text, quantity);
  });
  // In "Checked by KT" and "Opening day" there is no unit, so such words need "in" or a comma before them.
  const isIntroduced = (from: number): boolean =>
    /^in$/i.test(tokens[from - 1]?.text ?? "") || (/[,:]/.test(tokens[from].gap) && from === tokens.length - 1);
  const isDoubtful = (text: string): boolean => /^[A-Z]{2}$/.test(text) || (isUnitWord(text) && !isPlainUnit(text));
  const outside = unitSpans(tokens, quantity)
    .filter(({ role, from, text }) => role === "unit" && tokens[from - 1]?.kind !== "number" && !/^[a-z]$/i.test(text))
    .filter(({ from, text }) => !isDoubtful(text) || isIntroduced(from))
    .map(({ text }) => text);
  // "Forces in N" and "Amplitudes in m" end in a unit of one letter.
  const letter = /\bin ([Nm])\.?\s*$/.exec(title)?.[1];
  return inBrackets.some((unit) => fitsQuantity(unit, quantity))
    ? inBrackets
    : [...inBrackets, ...outside, ...(letter ?? [])];
}
