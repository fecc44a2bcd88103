// The names that LET and LAMBDA declare. A file marks each with a prefix; in a typed formula only their place tells.
import { isFunction, isRange, isWhitespace, type Token, tokenize, tokenTypes } from "@borgar/fx";
import { EXCEL_FUNCTIONS } from "./excel-functions";

export const LOCAL_PREFIX = "_xlpm.";
/** On the declaration of an optional parameter, which is typed as [y]. Its uses have the usual prefix. */
const OPTIONAL_PREFIX = "_xlop.";

const DECLARING = /^(?:_xlfn\.)?(LET|LAMBDA)$/i;
const OPTIONAL = /^\[\s*([\p{L}_\\][\p{L}\p{M}\p{N}_.?]*)\s*\]$/u;

/** By the name in capitals, its spelling in the declaration. */
type Names = Map<string, string>;

interface Bracket {
  /** "LET" or "LAMBDA"; undefined for any other bracket. */
  readonly declarer: string | undefined;
  argument: number;
  /** Those that hold inside it. */
  readonly names: Names;
  /** A name of LET holds only after its value: in LET(x, x + 1, …), the second x is a name of the workbook. */
  pending?: string;
}

/** The next token before (-1) or after (1) that is not a space. */
export function neighbour(tokens: readonly Token[], at: number, step: 1 | -1): string | undefined {
  let next = at + step;
  while (isWhitespace(tokens[next])) next += step;
  return tokens[next]?.value;
}

/** The name that the token declares, if it does. */
function declaredName(tokens: readonly Token[], at: number, { declarer, argument }: Bracket): string | undefined {
  const hasPlace = declarer === "LAMBDA" || (declarer === "LET" && argument % 2 === 0);
  if (!hasPlace || isWhitespace(tokens[at])) return undefined;
  if (!/^[(,]$/.test(neighbour(tokens, at, -1) ?? "") || neighbour(tokens, at, 1) !== ",") return undefined;
  const { type, value } = tokens[at];
  if (type === tokenTypes.REF_NAMED) return value.replace(/^_xl(pm|op)\./i, "");
  return declarer === "LAMBDA" ? OPTIONAL.exec(value)?.[1] : undefined;
}

function nameToken(token: Token, value: string): Token {
  return { ...token, type: tokenTypes.REF_NAMED, value };
}

/** The tokenizer takes a:b for whole columns. Excel writes columns in capitals, and a name as it was declared. */
function splitAtNames(range: Token, names: Names): Token[] {
  const ends = range.value.split(":");
  const isName = (end: string): boolean => names.get(end.toUpperCase()) === end;
  if (ends.length !== 2 || !ends.some(isName)) return [range];
  const [first, last] = ends.map((end) =>
    isName(end) ? nameToken(range, LOCAL_PREFIX + end) : { ...range, ...tokenize(end)[0] },
  );
  return [first, { ...range, type: tokenTypes.OPERATOR, value: ":" }, last];
}

function marked(token: Token, names: Names): Token[] {
  if (isRange(token)) return splitAtNames(token, names);
  const upper = token.value.toUpperCase();
  // LET(max, 5, MAX(max, 1)) calls Excel's function.
  const mayBeLocal = isFunction(token) ? !EXCEL_FUNCTIONS.has(upper) : token.type === tokenTypes.REF_NAMED;
  return [mayBeLocal && names.has(upper) ? { ...token, value: LOCAL_PREFIX + token.value } : token];
}

function nextArgument(bracket: Bracket): void {
  const hasValue = bracket.declarer === "LAMBDA" || bracket.argument % 2 === 1;
  if (hasValue && bracket.pending) {
    bracket.names.set(bracket.pending.toUpperCase(), bracket.pending);
    bracket.pending = undefined;
  }
  bracket.argument++;
}

function innerBracket(outer: Bracket, before: Token | undefined): Bracket {
  const declarer = before && isFunction(before) ? DECLARING.exec(before.value)?.[1].toUpperCase() : undefined;
  return { declarer, argument: 0, names: declarer ? new Map(outer.names) : outer.names };
}

/** The same formula, with the prefix that a file has on each local name. */
export function withLocalPrefixes(tokens: Token[]): Token[] {
  if (!tokens.some((token) => isFunction(token) && DECLARING.test(token.value))) return tokens;
  const outside: Bracket = { declarer: undefined, argument: 0, names: new Map() };
  const open: Bracket[] = [];
  return tokens.flatMap((token, at) => {
    const [{ value }, bracket] = [token, open.at(-1) ?? outside];
    if (token.type === tokenTypes.OPERATOR) {
      if (value === "(" || value === "{") open.push(innerBracket(bracket, tokens[at - 1]));
      else if (value === ")" || value === "}") open.pop();
      else if (value === ",") nextArgument(bracket);
      return token;
    }
    const declared = declaredName(tokens, at, bracket);
    if (!declared) return marked(token, bracket.names);
    bracket.pending = declared;
    return nameToken(token, (/^(\[|_xlop\.)/i.test(value) ? OPTIONAL_PREFIX : LOCAL_PREFIX) + declared);
  });
}

/** A name as it is typed: without the prefix of a local name, and in brackets if it is declared as optional. */
export function typedName(stored: string): string {
  return stored.replace(/^_xlop\.(.*)/i, "[$1]").replace(/^_xlpm\./i, "");
}
