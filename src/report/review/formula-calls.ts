import { type Cells, isCellError, isSingle } from "../../cells/cell";
import type { Area, CellAddress } from "../../workbook/area";
import { spanwiseName } from "../../workbook/formula/calls";
import type { Resolver } from "../../workbook/formula/resolver";
import type { Snapshot } from "../../workbook/formula/snapshot";
import type { Expression, ExpressionOf } from "../../workbook/formula/syntax";
import type { Term } from "../../workbook/formula/term";
import { WorkbookError } from "../../workbook/workbook-error";

/** Whether the formula takes the branch that holds a call. "unknown" is for conditions that differ from cell to cell. */
export type Use = "used" | "unused" | "unknown";

/** A call of one of our functions, ready to be calculated. */
export interface PlannedCall {
  readonly name: string;
  readonly expression: ExpressionOf<"call">;
  readonly operands: readonly Term[];
  readonly areas: readonly (Area | undefined)[];
  use(): Promise<Use>;
}

/** A call such as IF, whose first argument chooses among the others, and the index of one of those. */
interface Branch {
  readonly chooser: ExpressionOf<"call">;
  readonly at: number;
}

const CHOOSERS = new Set(["IF", "IFS", "CHOOSE", "SWITCH", "IFERROR", "IFNA"]);

function branchUse({ chooser: { name }, at }: Branch, first: Cells): Use {
  const [[value]] = first;
  if (!isSingle(first)) return "unknown";
  const verdict = (isTaken: boolean): Use => (isTaken ? "used" : "unused");
  if (name === "IFERROR") return verdict(isCellError(value));
  if (name === "IFNA") return verdict(isCellError(value) && value.code === "#N/A");
  if (isCellError(value) || typeof value === "string") return "unknown";
  if (name === "IF") return verdict(at === (value ? 1 : 2));
  return name === "CHOOSE" ? verdict(at === Math.trunc(Number(value))) : "unknown";
}

export function isFormulaError(error: unknown): error is WorkbookError {
  return error instanceof WorkbookError && (error.problem === "formula" || error.problem === "missing sheet");
}

/** Undefined if Spanwise cannot follow the formula. */
export function unlessUnsupported<Value>(work: Promise<Value>): Promise<Value | undefined> {
  return work.catch((error) => {
    if (!isFormulaError(error)) throw error;
    return undefined;
  });
}

/** Each of our calls in a formula and in the names that it uses, with the branches that lead to it. */
async function findCalls(
  root: Expression,
  snapshot: Snapshot,
  { sheet }: CellAddress,
): Promise<Map<ExpressionOf<"call">, Branch[]>> {
  const found = new Map<ExpressionOf<"call">, Branch[]>();
  const seen = new Set<Expression>();
  const stack = [{ part: root, branches: [] as Branch[] }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { part, branches } = next;
    if (seen.has(part)) {
      // LET can use one call in several branches.
      if (part.kind === "call" && found.has(part)) found.set(part, []);
      continue;
    }
    seen.add(part);
    if (part.kind === "call" && spanwiseName(part.name)) found.set(part, branches);
    const definition =
      part.kind === "name" && (await unlessUnsupported(snapshot.definition(part.name, part.sheet ?? sheet)));
    if (definition) stack.push({ part: definition, branches });
    const inner = ("operands" in part ? part.operands : []).map((operand, at) => ({
      part: operand,
      branches:
        part.kind === "call" && CHOOSERS.has(part.name) && at > 0 ? [...branches, { chooser: part, at }] : branches,
    }));
    stack.push(...inner.reverse());
  }
  return found;
}

/** The calls whose arguments we can follow: outer before inner, and left before right. */
export async function planCalls(
  root: Expression,
  resolver: Resolver,
  snapshot: Snapshot,
  cell: CellAddress,
): Promise<PlannedCall[]> {
  const plan = async (expression: ExpressionOf<"call">, branches: readonly Branch[]): Promise<PlannedCall> => {
    const operands: Term[] = [];
    const areas: (Area | undefined)[] = [];
    for (const operand of expression.operands) {
      operands.push(await resolver.term(operand));
      areas.push(await resolver.area(operand));
    }
    const conditions: (Term | undefined)[] = [];
    for (const { chooser } of branches) conditions.push(await unlessUnsupported(resolver.term(chooser.operands[0])));
    const use = async (): Promise<Use> => {
      const values = await Promise.all(conditions.map((term) => term && unlessUnsupported(term.at([]))));
      const uses = values.map((first, at) => (first ? branchUse(branches[at], first) : "unknown"));
      return uses.includes("unused") ? "unused" : uses.includes("unknown") ? "unknown" : "used";
    };
    return { name: spanwiseName(expression.name) as string, expression, operands, areas, use };
  };
  const planned: (PlannedCall | undefined)[] = [];
  for (const [expression, branches] of await findCalls(root, snapshot, cell))
    planned.push(await unlessUnsupported(plan(expression, branches)));
  return planned.filter((call) => call !== undefined);
}
