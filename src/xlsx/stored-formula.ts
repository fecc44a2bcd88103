// From a formula as a user types it to the formula that a file stores.
import { isFunction, isRange, isReference, isWhitespace, parse, type Token, tokenTypes } from "@borgar/fx/xlsx";
import { spanwiseName } from "../workbook/formula/calls";
import { PREFIXES } from "./newer-functions";
import { tokensOf } from "./typed-formula";

const MAX_FORMULA_LENGTH = 8192;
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

/** An open bracket. */
interface Frame {
  /** In capitals; "" if the bracket belongs to no function. */
  readonly callee: string;
  argument: number;
  /** The names that a LET or a LAMBDA has declared so far, in capitals. */
  readonly locals: Set<string>;
}

/** The name under which Excel stores a call to one of our functions. */
export function storedName(name: string, namespace: string | undefined): string {
  return `_xldudf_${namespace ? `${namespace}_` : ""}${name}`;
}

/** Leaves out what Excel allows and the parser does not: the signs in {1,-2}, and how Sheet1!#REF! and #REF!A1 begin. */
function forParser(tokens: readonly Token[]): Token[] {
  let isInArray = false;
  return tokens.filter(({ value }, at) => {
    const next = tokens[at + 1];
    if (value === "{" || value === "}") isInArray = value === "{";
    if (isInArray) return !((value === "-" || value === "+") && next?.type === tokenTypes.NUMBER);
    return value !== "!" && next?.value !== "!" && !(value === "#REF!" && isReference(next));
  });
}

/** Why Excel would refuse a whole file that held this formula, as a clause; undefined if it would not. */
export function faultOf(formula: string): string | undefined {
  if (formula.length > MAX_FORMULA_LENGTH) return `it has more than ${MAX_FORMULA_LENGTH} characters`;
  const tokens = tokensOf(formula);
  const isOwnTable = ({ type, value }: Token): boolean => type === tokenTypes.REF_STRUCT && !value.includes("!");
  if (tokens.some(isOwnTable)) return "it refers to a table that does not exist";
  try {
    parse(forParser(tokens), { looseRefCalls: true });
    return undefined;
  } catch {
    return "Excel could not read it";
  }
}

function neighbour(tokens: readonly Token[], at: number, step: 1 | -1): string | undefined {
  let next = at + step;
  while (isWhitespace(tokens[next])) next += step;
  return tokens[next]?.value;
}

function isWholeArgument(tokens: readonly Token[], at: number): boolean {
  return /^[(,]$/.test(neighbour(tokens, at, -1) ?? "") && /^[,)]$/.test(neighbour(tokens, at, 1) ?? "");
}

function declaresName({ callee, argument }: Frame, next: string | undefined): boolean {
  return next === "," && (callee === "LAMBDA" || (callee === "LET" && argument % 2 === 0));
}

/** `nameOf` gives the stored name of one of our functions. */
export function storedFormula(formula: string, nameOf: (name: string) => string): StoredFormula {
  const tokens = tokensOf(formula.replace(/^=/, ""));
  const [stored, calls, frames]: [string[], string[], Frame[]] = [[], [], []];
  /** The depths at which an @ waits for its operand to end. */
  const singles: number[] = [];
  let mayHoldArrays = false;
  for (const [at, token] of tokens.entries()) {
    const [upper, frame] = [token.value.toUpperCase(), frames.at(-1)];
    let text = token.value;
    if (token.type === tokenTypes.REF_NAMED && frame && isWholeArgument(tokens, at)) {
      if (declaresName(frame, neighbour(tokens, at, 1))) frame.locals.add(upper);
    }
    if (frames.some(({ locals }) => locals.has(upper))) text = `_xlpm.${text}`;
    else if (isFunction(token)) {
      const ours = spanwiseName(upper);
      if (ours) calls.push(nameOf(ours));
      if (PREFIXES.has(upper)) text = PREFIXES.get(upper) + upper;
      else if (ours) text = nameOf(ours);
      mayHoldArrays ||= ours !== undefined || text.startsWith("_xl") || RANGE_MAKERS.has(upper);
    } else if (isReference(token)) {
      const isOneCell = isRange(token) && !text.includes(":");
      mayHoldArrays ||= !isOneCell && !(frame && AGGREGATES.has(frame.callee) && isWholeArgument(tokens, at));
    } else if (token.type === tokenTypes.OPERATOR) {
      mayHoldArrays ||= "{#@:".includes(text);
      if (text === "(" || text === "{") {
        const callee = isFunction(tokens[at - 1]) ? tokens[at - 1].value.toUpperCase() : "";
        frames.push({ callee, argument: 0, locals: new Set() });
      } else if (text === ")" || text === "}") frames.pop();
      else if (text === "," && frame) frame.argument++;
      else if (text === "#") text = `_xlfn.ANCHORARRAY(${stored.pop()})`;
      else if (text === "@") {
        singles.push(frames.length);
        stored.push("_xlfn.SINGLE(");
        continue;
      }
    }
    stored.push(text);
    if (isFunction(token) || tokens[at + 1]?.value === "#") continue;
    for (; singles.at(-1) === frames.length; singles.pop()) stored.push(")");
  }
  return { text: stored.join(""), calls, mayHoldArrays };
}
