// From a formula as a file stores it to the formula that a user types.
import { isFunction, type Token, tokenize, tokenTypes } from "@borgar/fx/xlsx";
import { spanwiseName } from "../workbook/formula/calls";
import { PREFIXES } from "../workbook/formula/excel-functions";
import { typedName } from "../workbook/formula/local-names";
import { MAX_STORED_LENGTH } from "../workbook/formula/parse";
import { damaged } from "./limits";

/** At each of these, the tokenizer searches to the end of the formula, so that many of them make it slow. */
const MAX_DOUBLED_APOSTROPHES = 200;

export function tokensOf(formula: string): Token[] {
  if (formula.length > MAX_STORED_LENGTH || formula.split("''").length > MAX_DOUBLED_APOSTROPHES) {
    throw damaged(`the formula that starts with ${formula.slice(0, 20)} is too long`);
  }
  return tokenize(formula, { allowTernary: true, negativeNumbers: false });
}

function typedFunction(stored: string): string {
  const bare = stored.replace(/^(_xlfn\.|_xlws\.|_xludf\.)+/i, "");
  // A prefix that we could not put back stays.
  return spanwiseName(bare) ?? (PREFIXES.has(bare.toUpperCase()) ? bare.toUpperCase() : typedName(stored));
}

/** The index of the bracket that closes the one at `opening`; -1 if none does. */
function closingBracket(tokens: readonly Token[], opening: number): number {
  for (let at = opening, depth = 0; at < tokens.length; at++) {
    depth += Number(tokens[at].value === "(") - Number(tokens[at].value === ")");
    if (depth === 0) return at;
  }
  return -1;
}

/** Adds the leading "=". */
export function typedFormula(stored: string): string {
  const tokens = tokensOf(stored.replace(/^=/, ""));
  const typed: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const { type, value } = tokens[at];
    if (!isFunction(tokens[at])) {
      typed.push(type === tokenTypes.REF_NAMED ? typedName(value) : value);
      continue;
    }
    // The operators # and @ are stored as functions.
    const operator = /^_xlfn\.(ANCHORARRAY|SINGLE)$/i.exec(value)?.[1].toUpperCase();
    if (operator && tokens[at + 3]?.value === ")") {
      const operand = typedName(tokens[at + 2].value);
      typed.push(operator === "SINGLE" ? `@${operand}` : `${operand}#`);
      at += 3;
    } else if (operator === "SINGLE") {
      typed.push("@");
      const end = closingBracket(tokens, at + 1);
      // One call needs no brackets of its own.
      if (isFunction(tokens[at + 2]) && closingBracket(tokens, at + 3) === end - 1) {
        tokens.splice(end, 1);
        at++;
      }
    } else {
      // Excel sometimes ties our call to another file: Other.xla!_xldudf_PF_STORM().
      if (tokens[at - 1]?.value === "!" && /^_xldudf_/i.test(value) && spanwiseName(value)) typed.splice(-2);
      typed.push(typedFunction(value));
    }
  }
  return `=${typed.join("")}`;
}
