// mathjs reads far more than a limit state may hold: units, percent signs, factorials, comments, words such as "in"
// and "true". So the text is first cut into the few tokens allowed, and mathjs never sees a user's names.
import { InputError } from "../../errors";

const MAX_NESTING = 100;

export interface Token {
  readonly kind: "number" | "name" | "sign";
  readonly text: string;
  /** Its place in the limit state, from 1. */
  readonly at: number;
}

const NAME = /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/u;
const WHOLE_NAME = new RegExp(`^${NAME.source}$`, "u");
const TOKEN = new RegExp(
  String.raw`((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|(${NAME.source})|(<>|[<>=!]=|\*\*|\S)`,
  "gu",
);
const SIGNS = new Set("+ - * / ^ ( ) , < <= > >= == !=".split(" "));
/** Excel's comparisons, and the signs that word processors put in. */
const SPELLINGS = new Map(
  Object.entries({
    "=": "==",
    "<>": "!=",
    "≠": "!=",
    "≤": "<=",
    "≥": ">=",
    "−": "-",
    "–": "-",
    "—": "-",
    "‐": "-",
    "‑": "-",
    "‒": "-",
    "×": "*",
    "·": "*",
  }),
);
const HINTS = new Map(
  Object.entries({
    ";": "Separate arguments with commas, and write decimals with a point.",
    "%": "Write 10% as 0.1.",
    "**": "Write a power with ^.",
    "²": "Write a power with ^.",
    "³": "Write a power with ^.",
  }),
);

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

export function refuseToken({ text, at }: Pick<Token, "text" | "at">, advice: string): never {
  throw new InputError(`limit_state has "${text.slice(0, 40)}" at character ${at}. ${advice}`);
}

function tokenOf(match: RegExpMatchArray): Token {
  const [text, number, name] = match;
  const at = (match.index as number) + 1;
  if (name) return { kind: "name", text, at };
  if (number) {
    return Number.isFinite(Number(text)) ? { kind: "number", text, at } : refuseToken({ text, at }, "It is too large.");
  }
  const sign = SPELLINGS.get(text) ?? text;
  if (SIGNS.has(sign)) return { kind: "sign", text: sign, at };
  return refuseToken(
    { text, at },
    HINTS.get(text) ?? "It takes numbers, names, + - * / ^ ( ), comparisons and functions.",
  );
}

/** mathjs would multiply neighbours, and read 1/2x as x/2. */
function requireOperator(before: Token | undefined, token: Token): void {
  const endsValue = before && (before.kind !== "sign" || before.text === ")");
  const startsValue = token.kind !== "sign" || (token.text === "(" && before?.kind !== "name");
  if (endsValue && startsValue)
    refuseToken(token, `An operator is missing after "${before.text.slice(0, 40)}"; write * to multiply.`);
}

const NAMED_RESULT = new RegExp(String.raw`^\s*(${NAME.source})\s*=(?!=)`, "u");

/** The name that a limit state gives to its own value: g in "g = R - S". */
export function resultName(text: string): string | undefined {
  return NAMED_RESULT.exec(text)?.[1];
}

export function tokenise(text: string): Token[] {
  const tokens = [...text.matchAll(TOKEN)].map(tokenOf);
  if (resultName(text)) tokens.splice(0, 2);
  else if (text.trimStart().startsWith("=")) tokens.shift();
  if (tokens.length === 0) throw new InputError('limit_state is empty; it must be a formula such as "R - S".');
  let [brackets, signs] = [0, 0];
  for (const [i, token] of tokens.entries()) {
    requireOperator(tokens[i - 1], token);
    brackets += Number(token.text === "(") - Number(token.text === ")");
    signs = token.text === "-" || token.text === "+" ? signs + 1 : 0;
    if (brackets + signs > MAX_NESTING) refuseToken(token, `It is nested deeper than the limit of ${MAX_NESTING}.`);
  }
  return tokens;
}
