// Finds the unit in a label. The rules are those of docs/reading-a-sheet.md, "Units".
import { InputError } from "../../core/errors";
import { showCell } from "../cell";
import type { Quantity } from "../quantities";
import { findUnit, isNoUnit, NO_DIMENSION } from "../units";
import { INSTRUMENT, speedUnitSpelt, speedUnitsIn } from "./speed-units";
import { isPlainUnit, isSymbol, isUnitWord, type Token, textOf, tokensOf } from "./tokens";
import { fitsQuantity, HEIGHT_OR_DURATION, unitSpans } from "./unit-spans";
import { directionUnitIn, wordsOf } from "./words";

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
  const unit = spans.find(({ role }) => role === "unit");
  const hasOperator = tokens.some(
    ({ kind, text }, at) => (kind === "sign" || text === "x") && !isDescription(tokens[at], at),
  );
  if (unit && !hasOperator && !(unit.from === 1 && /^\d/.test(text))) return unitOfTokens(tokens, quantity, text);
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
