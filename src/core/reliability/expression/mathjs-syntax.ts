import { createParse } from "mathjs";

/** A node of the syntax tree. A "chain" is a run of comparisons, such as a < b < c. */
export interface SyntaxNode {
  readonly kind: "number" | "name" | "call" | "operator" | "brackets" | "chain";
  /** The digits, the name or the operator. */
  readonly text: string;
  readonly args: readonly SyntaxNode[];
}

type Parse = (text: string) => SyntaxNode;

// The factory is exported, but missing from mathjs's typings.
declare module "mathjs" {
  export function createParse(dependencies: object): Parse;
}

/** A constructor for the parser to call. The parser asks a node's prototype whether it is a node at all. */
function nodeClass<Given extends unknown[]>(flag: string, build: (...given: Given) => SyntaxNode): unknown {
  class Node {
    constructor(...given: Given) {
      Object.assign(this, build(...given));
    }
  }
  Object.assign(Node.prototype, { isNode: true, [flag]: true });
  return Node;
}

/**
 * mathjs's parser over plain nodes. Its typed route, `create(parseDependencies)` from mathjs/number, also brings the
 * evaluator and the type dispatch: 40 kB gzipped against 5 kB (mathjs 15.3, esbuild), too much for the 250 kB of
 * functions.js.
 */
function plainParser(): Parse {
  // The tokens that lead to these nodes are refused before parsing.
  class Unused {}
  const typed = (_name: string, signatures: { string: Parse }): Parse => signatures.string;
  return createParse({
    typed: Object.assign(typed, { addConversion: () => undefined }),
    config: { number: "number" },
    numeric: String,
    ConstantNode: nodeClass("isConstantNode", (text: string) => ({ kind: "number", text, args: [] })),
    SymbolNode: nodeClass("isSymbolNode", (text: string) => ({ kind: "name", text, args: [] })),
    FunctionNode: nodeClass("isFunctionNode", ({ text }: SyntaxNode, args: SyntaxNode[]) => ({
      kind: "call",
      text,
      args,
    })),
    OperatorNode: nodeClass("isOperatorNode", (text: string, _name: string, args: SyntaxNode[]) => ({
      kind: "operator",
      text,
      args,
    })),
    ParenthesisNode: nodeClass("isParenthesisNode", (inner: SyntaxNode) => ({
      kind: "brackets",
      text: "",
      args: [inner],
    })),
    RelationalNode: nodeClass("isRelationalNode", () => ({ kind: "chain", text: "", args: [] })),
    AccessorNode: Unused,
    ArrayNode: Unused,
    AssignmentNode: Unused,
    BlockNode: Unused,
    ConditionalNode: Unused,
    FunctionAssignmentNode: Unused,
    IndexNode: Unused,
    ObjectNode: Unused,
    RangeNode: Unused,
  });
}

let parse: Parse | undefined;

/** Throws mathjs's SyntaxError, whose `char` counts from 1. */
export function parseWithMathjs(text: string): SyntaxNode {
  parse ??= plainParser();
  return parse(text);
}
