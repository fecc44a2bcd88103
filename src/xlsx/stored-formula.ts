// From a formula as a user types it to the formula that a file stores.
import { isFunction, isRange, isReference, isWhitespace, parse, type Token, tokenTypes } from "@borgar/fx/xlsx";
import { spanwiseName } from "../workbook/formula/calls";
import { PREFIXES } from "../workbook/formula/excel-functions";
import { LOCAL_PREFIX, neighbour, withLocalPrefixes } from "../workbook/formula/local-names";
import { tokensOf } from "./typed-formula";

const MAX_FORMULA_LENGTH = 8192;
const MAX_QUOTED_LENGTH = 255;
/** Each gives one value for a whole range, in old and new Excel alike. */
const AGGREGATES = new Set(["SUM", "AVERAGE", "MIN", "MAX", "COUNT", "COUNTA", "PRODUCT", "MEDIAN", "SUMPRODUCT"]);
/** Each may give a range, though its arguments are single values. */
const RANGE_MAKERS = new Set(["OFFSET", "INDIRECT"]);

export interface StoredFormula {
  /** Without the leading "=". */
  readonly text: string;
  /** The stored names of the add-in functions that it calls. */
  readonly calls: readonly string[];
  /** If so, it must be stored as a dynamic array, or Excel would take one cell from each of its ranges. */
  readonly mayHoldArrays: boolean;
}

/** The name under which Excel stores a call to one of our functions. */
export function storedName(name: string, namespace: string | undefined): string {
  return `_xldudf_${namespace ? `${namespace}_` : ""}${name}`;
}

/**
 * Leaves out what Excel allows and the parser does not: the signs in {1,-2}, the @ of @A1#, and the first parts of
 * Sheet1!#REF! and #REF!A1.
 */
function forParser(tokens: readonly Token[]): Token[] {
  let isInArray = false;
  return tokens.filter(({ value }, at) => {
    const next = tokens[at + 1];
    if (value === "{" || value === "}") isInArray = value === "{";
    if (isInArray) return !((value === "-" || value === "+") && next?.type === tokenTypes.NUMBER);
    if (value === "@") return tokens[at + 2]?.value !== "#";
    return value !== "!" && next?.value !== "!" && !(value === "#REF!" && isReference(next));
  });
}

/** Why Excel would refuse a whole file that held this formula, as a clause; undefined if it would not. */
export function faultOf(formula: string): string | undefined {
  if (formula.length > MAX_FORMULA_LENGTH) return `it has more than ${MAX_FORMULA_LENGTH} characters`;
  const tokens = withLocalPrefixes(tokensOf(formula));
  const isLongText = ({ type, value }: Token): boolean =>
    type === tokenTypes.STRING && value.slice(1, -1).replaceAll('""', '"').length > MAX_QUOTED_LENGTH;
  if (tokens.some(isLongText))
    return `a text in it has more than ${MAX_QUOTED_LENGTH} characters, and so needs a cell of its own`;
  const isOwnTable = ({ type, value }: Token): boolean => type === tokenTypes.REF_STRUCT && !value.includes("!");
  if (tokens.some(isOwnTable)) return "it refers to a table that does not exist";
  try {
    parse(forParser(tokens), { looseRefCalls: true });
    return undefined;
  } catch {
    return "Excel could not read it";
  }
}

function isWholeArgument(tokens: readonly Token[], at: number): boolean {
  return /^[(,]$/.test(neighbour(tokens, at, -1) ?? "") && /^[,)]$/.test(neighbour(tokens, at, 1) ?? "");
}

/** The stored forms of @ and # have no place for the spaces in "@ A1" and "A1 #". */
function withoutSpacesAtOperators(tokens: readonly Token[]): Token[] {
  return tokens.filter(
    (token, at) => !isWhitespace(token) || (neighbour(tokens, at, -1) !== "@" && neighbour(tokens, at, 1) !== "#"),
  );
}

/** `nameOf` gives the stored name of one of our functions. */
export function storedFormula(formula: string, nameOf: (name: string) => string): StoredFormula {
  const tokens = withLocalPrefixes(withoutSpacesAtOperators(tokensOf(formula.replace(/^=/, ""))));
  const [stored, calls]: [string[], string[]] = [[], []];
  /** The function of each open bracket, in capitals; "" if it belongs to none. */
  const callees: string[] = [];
  /** The depths at which an @ waits for its operand to end. */
  const singles: number[] = [];
  let mayHoldArrays = false;
  for (const [at, token] of tokens.entries()) {
    const upper = token.value.toUpperCase();
    let text = token.value;
    if (isFunction(token)) {
      const ours = text.startsWith(LOCAL_PREFIX) ? undefined : spanwiseName(upper);
      if (ours) calls.push(nameOf(ours));
      if (PREFIXES.has(upper)) text = PREFIXES.get(upper) + upper;
      else if (ours) text = nameOf(ours);
      mayHoldArrays ||= ours !== undefined || text.startsWith("_xl") || RANGE_MAKERS.has(upper);
    } else if (isReference(token)) {
      const isOneCell = isRange(token) && !text.includes(":");
      mayHoldArrays ||= !isOneCell && !(AGGREGATES.has(callees.at(-1) ?? "") && isWholeArgument(tokens, at));
    } else if (token.type === tokenTypes.OPERATOR) {
      mayHoldArrays ||= "{#@:".includes(text);
      if (text === "(" || text === "{")
        callees.push(isFunction(tokens[at - 1]) ? tokens[at - 1].value.toUpperCase() : "");
      else if (text === ")" || text === "}") callees.pop();
      else if (text === "#") text = `_xlfn.ANCHORARRAY(${stored.pop()})`;
      else if (text === "@") {
        singles.push(callees.length);
        stored.push("_xlfn.SINGLE(");
        continue;
      }
    }
    stored.push(text);
    if (isFunction(token) || tokens[at + 1]?.value === "#") continue;
    for (; singles.at(-1) === callees.length; singles.pop()) stored.push(")");
  }
  return { text: stored.join(""), calls, mayHoldArrays };
}
