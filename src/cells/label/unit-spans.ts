import { type Quantity, sheetUnitsPer } from "../quantities";
import { findUnit, NO_DIMENSION } from "../units";
import { isProperName, withUnitsRespelt } from "./proper-names";
import { speedUnitSpelt } from "./speed-units";
import { isPlainUnit, isUnitWord, type Token, textOf } from "./tokens";
import { wordsOf } from "./words";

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
export const HEIGHT_OR_DURATION =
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
    const mayMultiply = /^[ _.·⋅*-]$/.test(token.gap) && !/^(?:in|In|IN|[^N])$/.test(tokens[at - 1]?.text ?? "in");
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
  if (/^(?:from|not)$/i.test(tokens[at - 1]?.text ?? "") || (to === at + 1 && isProperName(tokens, at, quantity)))
    return { from: at, to, text, role: "describes" };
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
export function unitSpans(typed: readonly Token[], quantity: Quantity): UnitSpan[] {
  const tokens = withUnitsRespelt(typed, quantity);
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
