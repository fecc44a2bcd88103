// Tells text that stands for a value from text that is a label.
import { compassDegrees } from "../../core/compass";
import { type Cell, isBlank, isMissing } from "../cell";
import { isDateText } from "../dates";
import { findUnit, isNoUnit } from "../units";
import { isPlainUnit, isUnitWord, plainText, tokensOf } from "./tokens";
import { wordsOf } from "./words";

/** A number, perhaps after a sign, a bracket or a word of doubt: ">45", "(45)", "ca. 45". */
const STARTS_WITH_NUMBER =
  /^(?:[\s<>≤≥=~≈±+\-(["'$€£*?]|(?:ca?|approx|approximately|about|around|over|under|est|circa)\b\.?)*[.,]?\d+(?:[.,]\d+)*/i;
/** After a number, these make a label: "10 m wind", "50-year speed", "3 s gust". */
const NAMING_WORD =
  /\b(?:wind|speed|veloc|gust|max|mean|average|peak|stress|strain|load|force|direction|year|yr|height|amplitude|gauge|sensor)|[風风]/;
const WORDED_DATE =
  /^\s*(?:[a-z]{3,9},? )?(?:\d\d? )?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\b\.?[ -]\d[\d\s,:.apmstndrh-]*$/i;
/** What people type where a value is still to come, or was not measured. */
const PLACEHOLDER =
  /^(?:\?+|x+|tb[acd]|todo|error|err|missing|unknown|none|nil|null|zero|void|broken|failed|fault|invalid|no ?data|not \w+|n\.[ad]\.?|true|false|#\S+[!?])$/i;

export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text.trim());
}

/** The unit that a cell holds with nothing beside it, such as "km/h" or "[mm]"; "" for "-". */
export function unitAlone(cell: Cell | undefined): string | undefined {
  if (typeof cell !== "string" || isBlank(cell)) return undefined;
  if (isNoUnit(cell)) return "";
  const text = cell.trim().replace(/^(?:in +(?=\S)|units? ?: *)/i, "");
  const inside = /^\((.*)\)$|^\[(.*)\]$|^（(.*)）$/s.exec(text);
  const unit = (inside?.slice(1).find(Boolean) ?? text).trim();
  // mathjs also knows "link", "rod" and "L", and a bare "10" is a number.
  const isOrdinaryWord = /^[a-z]+$/i.test(unit) && !isUnitWord(unit) && findUnit(unit)?.dimension !== "0,1,-1,0";
  if (/^(?:cycles?|counts?)$/i.test(unit)) return unit;
  if (isOrdinaryWord || / in |^[^/]+[([]/i.test(unit) || /^[\d.,]+$/.test(unit) || (!inside && /^1?0+ |^1 /.test(unit)))
    return undefined;
  return findUnit(unit) || isPlainUnit(unit) ? unit : undefined;
}

/** Whether text is meant as a number or a date, even one that cannot be read: ">45", "1..5", "45 (est.)". */
export function looksLikeValue(text: string): boolean {
  if (!/[\d０-９]/.test(text)) return false;
  const plain = plainText(text.slice(0, 200));
  const start = STARTS_WITH_NUMBER.exec(plain);
  if (!start) return WORDED_DATE.test(plain);
  if (WORDED_DATE.test(plain) || isDateText(plain.trim())) return true;
  const rest = plain.slice(start[0].length);
  const [first, second] = tokensOf(rest);
  if (/^[([]/.test(plain.trim()) && first && unitAlone(text) !== undefined) return false;
  // "45 km/h gust" is a value with a note, though "10 m wind" is a label.
  if (first && (isPlainUnit(first.text) || second?.text === "/")) return true;
  const outside = rest.replace(/\(.*\)|\[.*\]/, "");
  return (
    !NAMING_WORD.test(wordsOf(outside)) && !/\p{L}{3}.*[\s([]|\s\p{L}+\s+\p{L}{3}/u.test(rest.replace(/^\s*[([].*/, ""))
  );
}

/** Text that is neither a value nor a mark for a missing one. */
export function isLabel(cell: Cell | undefined): cell is string {
  return typeof cell === "string" && !isMissing(cell) && !looksLikeValue(cell);
}

/** A number other than older Excel's blank, or text that looks like one. */
export function holdsValue(cell: Cell | undefined): boolean {
  return typeof cell === "number" ? cell !== 0 : typeof cell === "string" && looksLikeValue(cell);
}

/** Whether two labels look like members of one list: "C1" and "C12", or two compass points. */
export function areAlike(one: string, other: string): boolean {
  const shape = (label: string): string =>
    label
      .trim()
      .replace(/\d+/g, "#")
      .replace(/^[A-Za-z]{1,3}(?=[-_]?#|$)/, "A")
      .replace(/#[A-Za-z]$/, "#");
  return shape(one) === shape(other) || (compassDegrees(one) !== undefined && compassDegrees(other) !== undefined);
}
