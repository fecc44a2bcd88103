import { isFunction, type Token, tokenize } from "@borgar/fx";
import { CATALOG, findFunction } from "../../functions/catalog";
import { type Expression, type ExpressionOf, partsOf } from "./syntax";

const STORED_PREFIX = "_XLDUDF_";

/**
 * The Spanwise function that a spelling stands for: PF_STORM, ACME.PF_STORM, or what Excel shows without the add-in,
 * _xldudf_PF_STORM and _xldudf_ACME_PF_STORM.
 */
export function spanwiseName(spelling: string): string | undefined {
  const upper = spelling.toUpperCase();
  const plain = findFunction(upper.slice(upper.lastIndexOf(".") + 1));
  if (plain || !upper.startsWith(STORED_PREFIX)) return plain?.name;
  // LIFETIME_RELIABILITY is not RELIABILITY in the namespace LIFETIME.
  const endings = CATALOG.map(({ name }) => name).filter((name) => upper.endsWith(`_${name}`));
  return endings.sort((a, b) => b.length - a.length)[0];
}

export interface FoundCall {
  /** As in the catalog. */
  readonly name: string;
  readonly expression: ExpressionOf<"call">;
}

/** Our calls in a parsed formula: outer before inner, and left before right. */
export function findCalls(formula: Expression): FoundCall[] {
  return partsOf(formula).flatMap((expression) => {
    const name = expression.kind === "call" && spanwiseName(expression.name);
    return name ? [{ name, expression }] : [];
  });
}

/** The formula as it must be written where the add-in has a namespace: =SW.PF_STORM(). */
export function inNamespace(formula: string, namespace: string | undefined): string {
  if (!namespace) return formula;
  const spelt = (token: Token): string =>
    isFunction(token) && findFunction(token.value) ? `${namespace}.${token.value}` : token.value;
  return tokenize(formula).map(spelt).join("");
}

/** The Spanwise functions that a formula's text calls. It needs no formula that we can parse. */
export function calledFunctions(formula: string): string[] {
  const names = tokenize(formula)
    .filter(isFunction)
    .map(({ value }) => spanwiseName(value));
  return [...new Set(names)].filter((name) => name !== undefined);
}
