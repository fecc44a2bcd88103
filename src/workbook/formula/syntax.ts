import type { Cells } from "../../cells/cell";
import type { Rectangle } from "../area";
import { UnsupportedError, WorkbookError } from "../workbook-error";

export type Operator = "+" | "-" | "*" | "/" | "^" | "&" | "=" | "<>" | "<" | "<=" | ">" | ">=";

export type Shape =
  | { readonly kind: "constant"; readonly cells: Cells }
  | { readonly kind: "omitted" }
  | { readonly kind: "reference"; readonly sheet?: string; readonly rectangle: Rectangle; readonly absolute: boolean }
  | { readonly kind: "name"; readonly sheet?: string; readonly name: string }
  /** `parts` are lower case, such as "#headers"; `columns` are none, one, or the first and the last. */
  | { readonly kind: "table"; readonly table?: string; readonly parts: string[]; readonly columns: string[] }
  | { readonly kind: "operator"; readonly operator: Operator; readonly operands: readonly Expression[] }
  /** A1#, @A1:A9 and A1:INDEX(…). */
  | { readonly kind: "spill" | "intersection" | "span"; readonly operands: readonly Expression[] }
  /** The name is in upper case, without the prefixes of Excel's files. */
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Expression[] }
  /** Well formed, but not supported: only reading its value fails. */
  | { readonly kind: "foreign"; readonly reason: string };

/** A part of a formula, with its text as written. Parts that LET names are shared. */
export type Expression = Shape & { readonly text: string };
export type ExpressionOf<Kind extends Shape["kind"]> = Expression & { readonly kind: Kind };

/** Every part once: outer before inner, and left before right. */
export function partsOf(root: Expression): Expression[] {
  const seen = new Set<Expression>();
  const stack = [root];
  for (let part = stack.pop(); part; part = stack.pop()) {
    if (seen.has(part)) continue;
    seen.add(part);
    if ("operands" in part) stack.push(...[...part.operands].reverse());
  }
  return [...seen];
}

export function shortened(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

export function formulaError(message: string): WorkbookError {
  return new WorkbookError("formula", message);
}

/** Excel could calculate this, and we would have to guess. */
export function unsupported(what: string): WorkbookError {
  return new UnsupportedError(what);
}
