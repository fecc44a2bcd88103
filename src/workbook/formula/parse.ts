// Reads a formula with @borgar/fx, and turns its tree into our expressions.
import { type AstExpression, parse, type Token, tokenize } from "@borgar/fx";
import { type Cell, ERROR_CODES } from "../../cells/cell";
import { LOCAL_PREFIX, withLocalPrefixes } from "./local-names";
import { referenceShape } from "./parse-reference";
import { type Expression, formulaError, type Operator, type Shape, shortened } from "./syntax";

/** Excel allows 8,192 characters, without the prefixes that a file adds. */
export const MAX_STORED_LENGTH = 16_384;
/** Of functions, brackets and signs. Excel allows 64 levels of functions. */
const MAX_DEPTH = 200;
const FUNCTION_PREFIX = /^(_xl(fn|ws)\.)+/i;

type Bindings = ReadonlyMap<string, Expression>;
type NodeOf<Type> = AstExpression & { readonly type: Type };

const constant = (value: number): Expression => ({ kind: "constant", cells: [[value]], text: String(value) });
const keyOf = (name: string): string => name.replace(/^_xlop\./i, LOCAL_PREFIX).toUpperCase();
const tooDeep = (): Error => formulaError(`The formula is nested more than ${MAX_DEPTH} deep.`);

const TEXT = /"(?:[^"]|"")*"/.source;
/** Other.xla!_xldudf_X(…) is a damaged call of ours (office-js issue 3872), and Sheet1!#REF! is just the error. */
const NEEDLESS_PREFIX = /(?:'(?:[^']|'')*'|\[[^[\]]*\][\w.]*|[\p{L}\d_.]+)!(?=_xldudf_|#REF!)/u.source;
/** The folder in 'C:\Work\[Book.xlsx]Sheet1'!A1, which the library does not take. */
const FOLDER = /'[^'[\]]*[\\/]\[/.source;
const MENDED = new RegExp(`${TEXT}|(${NEEDLESS_PREFIX})|(${FOLDER})`, "giu");

/** The result has the same length, so that each part keeps its place. */
function mendedText(formula: string): string {
  if (!formula.includes("!")) return formula;
  return formula.replace(MENDED, (text, prefix, folder) =>
    prefix ? " ".repeat(text.length) : folder ? "'[".padEnd(text.length, "x") : text,
  );
}

/** Mends what Excel writes and the library's parser does not take. */
function mendedTokens(formula: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (const token of tokenize(mendedText(formula), { withLocation: true })) {
    if (token.value === "(" && ++depth > MAX_DEPTH) throw tooDeep();
    if (token.value === ")") depth--;
    // A reference to a deleted sheet keeps its address after #REF!.
    if (token.type.startsWith("range") && tokens.at(-1)?.value === "#REF!") continue;
    tokens.push(token.type === "func" ? { ...token, value: token.value.replace(FUNCTION_PREFIX, "") } : token);
  }
  return withLocalPrefixes(tokens);
}

function literal(node: AstExpression): Cell {
  if (node.type === "Literal") return node.value;
  if (node.type !== "ErrorLiteral") throw formulaError("An array holds something that is not a constant.");
  return { code: ERROR_CODES.find((code) => code === node.value.toUpperCase()) ?? "#VALUE!", message: "" };
}

class Converter {
  private depth = 0;

  constructor(private readonly formula: string) {}

  expression(node: AstExpression, bindings: Bindings): Expression {
    if (++this.depth > MAX_DEPTH) throw tooDeep();
    const expression = this.convert(node, bindings);
    this.depth--;
    return expression;
  }

  private from({ loc = [0, 0] }: AstExpression, shape: Shape): Expression {
    return { ...shape, text: this.formula.slice(loc[0], loc[1]) };
  }

  private convert(node: AstExpression, bindings: Bindings): Expression {
    switch (node.type) {
      case "Literal":
      case "ErrorLiteral":
        return this.from(node, { kind: "constant", cells: [[literal(node)]] });
      case "ArrayExpression": {
        const cells = node.elements.map((row) => row.map(literal));
        if (cells.some((row) => row.length === 0 || row.length !== cells[0].length))
          throw formulaError("The rows of an array differ in length.");
        return this.from(node, { kind: "constant", cells });
      }
      case "ReferenceIdentifier":
        return bindings.get(keyOf(node.value)) ?? this.from(node, referenceShape(node.value, node.kind === "table"));
      case "UnaryExpression":
        return this.unary(node, this.expression(node.arguments[0], bindings));
      case "BinaryExpression":
        return this.binary(node, bindings);
      case "CallExpression":
        return this.call(node, bindings);
      case "LetExpression": {
        const inner = new Map(bindings);
        for (const { id, init } of node.declarations) inner.set(keyOf(id.name), this.operand(init, inner));
        return this.operand(node.body, inner);
      }
      case "LambdaExpression": {
        const parameter: Expression = { kind: "foreign", reason: "a parameter of LAMBDA", text: "LAMBDA" };
        const inner = new Map([...bindings, ...node.params.map(({ name }) => [keyOf(name), parameter] as const)]);
        return this.from(node, { kind: "call", name: "LAMBDA", operands: [this.operand(node.body, inner)] });
      }
      default:
        throw formulaError(`Spanwise cannot read the formula ${shortened(this.formula)}.`);
    }
  }

  private operand(node: AstExpression | null, bindings: Bindings): Expression {
    return node ? this.expression(node, bindings) : { kind: "omitted", text: "" };
  }

  private unary(node: NodeOf<"UnaryExpression">, operand: Expression): Expression {
    const { operator } = node;
    if (operator === "+") return operand;
    if (operator === "-") return this.from(node, { kind: "operator", operator, operands: [constant(0), operand] });
    if (operator === "%")
      return this.from(node, { kind: "operator", operator: "/", operands: [operand, constant(100)] });
    return this.from(node, { kind: operator === "#" ? "spill" : "intersection", operands: [operand] });
  }

  /** In a loop, since a sum of thousands of terms is that many levels deep on its left. */
  private binary(top: NodeOf<"BinaryExpression">, bindings: Bindings): Expression {
    const chain: NodeOf<"BinaryExpression">[] = [];
    let first: AstExpression = top;
    for (; first.type === "BinaryExpression"; first = first.arguments[0]) chain.push(first);
    return chain.reduceRight(
      (left, node) => {
        const operands = [left, this.expression(node.arguments[1], bindings)];
        if (node.operator === ":") return this.from(node, { kind: "span", operands });
        // As a call that we do not know, so that its references still count as precedents.
        if (node.operator === "," || node.operator.trim() === "")
          return this.from(node, { kind: "call", name: node.operator === "," ? "UNION" : "INTERSECTION", operands });
        return this.from(node, { kind: "operator", operator: node.operator as Operator, operands });
      },
      this.expression(first, bindings),
    );
  }

  private call(node: NodeOf<"CallExpression">, bindings: Bindings): Expression {
    const { callee } = node;
    const operands = node.arguments.map((argument) => this.operand(argument, bindings));
    // LAMBDA(x, x)(2). The library's types leave this case out.
    if (callee.type !== "Identifier")
      return this.from(node, {
        kind: "call",
        name: "LAMBDA",
        operands: [this.expression(callee as unknown as AstExpression, bindings), ...operands],
      });
    const name = keyOf(callee.name);
    const bound = bindings.get(name);
    if (bound) return this.from(node, { kind: "call", name: "LAMBDA", operands: [bound, ...operands] });
    if (name === "ANCHORARRAY" && operands.length === 1) return this.from(node, { kind: "spill", operands });
    if (name === "SINGLE" && operands.length === 1) return this.from(node, { kind: "intersection", operands });
    return this.from(node, { kind: "call", name, operands });
  }
}

/** Reads a formula in English with commas. Throws a WorkbookError if it cannot. */
export function parseFormula(formula: string): Expression {
  if (formula.length > MAX_STORED_LENGTH)
    throw formulaError(`The formula is longer than ${MAX_STORED_LENGTH} characters.`);
  const tokens = mendedTokens(formula);
  let tree: AstExpression;
  try {
    tree = parse(tokens);
  } catch (error) {
    throw formulaError(`Spanwise cannot read the formula ${shortened(formula)} (${(error as Error).message}).`);
  }
  return new Converter(formula).expression(tree, new Map());
}
