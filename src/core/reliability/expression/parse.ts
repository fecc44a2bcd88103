import { BoundedCache } from "../../bounded-cache";
import { InputError } from "../../errors";
import { type Expression, ExpressionBuilder } from "./expression";
import { parseWithMathjs, type SyntaxNode } from "./mathjs-syntax";
import type { OperationName } from "./operations";
import { refuseToken, type Token, tokenise } from "./tokens";

export const MAX_LIMIT_STATE_LENGTH = 20_000;

const ARITHMETIC = new Map<string, OperationName>([
  ["+", "add"],
  ["-", "subtract"],
  ["*", "multiply"],
  ["/", "divide"],
  ["^", "power"],
]);
const ONE_ARGUMENT = ["abs", "sqrt", "exp", "ln", "log10", "sin", "cos", "tan"] as const;
const KNOWN = "IF, MIN, MAX, ABS, SQRT, EXP, LN, LOG10, SIN, COS, TAN and PI";
const AMBIGUOUS_POWER = "limit_state has a^b^c, which Excel reads as (a^b)^c and mathematics as a^(b^c). Add brackets.";

/** The syntax tree, in which each name is "n" and the index of its token. */
function syntaxOf(tokens: readonly Token[]): SyntaxNode {
  const words = tokens.map(({ kind, text }, index) => (kind === "name" ? `n${index}` : text));
  try {
    return parseWithMathjs(words.join(" "));
  } catch (error) {
    // Only powers of powers can nest without limit.
    if (!(error instanceof SyntaxError)) throw new InputError(AMBIGUOUS_POWER);
    let place = (error as SyntaxError & { char: number }).char;
    const token = tokens.find((_, index) => {
      place -= words[index].length + 1;
      return place < 0;
    });
    if (token) refuseToken(token, "It does not belong there: check the brackets, commas and operators.");
    throw new InputError("limit_state ends too soon: a value or a closing bracket is missing.");
  }
}

function isBinary({ kind, args }: SyntaxNode): boolean {
  return kind === "operator" && args.length === 2;
}

function isComparison(node: SyntaxNode): boolean {
  return node.kind === "brackets" ? isComparison(node.args[0]) : isBinary(node) && !ARITHMETIC.has(node.text);
}

function isBarePower(node: SyntaxNode): boolean {
  return node.kind === "operator" && (isBinary(node) ? node.text === "^" : isBarePower(node.args[0]));
}

/** Turns a syntax tree into steps. Each method returns the slot of its node's value. */
class Compiler {
  readonly builder = new ExpressionBuilder();

  constructor(private readonly tokens: readonly Token[]) {}

  compile(root: SyntaxNode): number {
    // A long sum is a tree as deep as it has terms, so its left edge is walked without recursion.
    const edge: SyntaxNode[] = [];
    let first = root;
    for (; isBinary(first); first = first.args[0]) edge.push(first);
    return edge.reduceRight((left, node) => this.binary(left, node), this.operand(first));
  }

  private binary(left: number, { text, args: [, rightNode] }: SyntaxNode): number {
    if (text === "^" && isBarePower(rightNode)) throw new InputError(AMBIGUOUS_POWER);
    const operation = ARITHMETIC.get(text);
    const value = this.builder.apply(operation ?? "subtract", left, this.compile(rightNode));
    return operation ? value : this.builder.apply(text as OperationName, value);
  }

  private operand({ kind, text, args }: SyntaxNode): number {
    const { builder } = this;
    if (kind === "chain")
      throw new InputError("limit_state has comparisons in a row. Write a < b < c as (a < b)*(b < c).");
    if (kind === "number") return builder.number(Number(text));
    if (kind === "brackets" || text === "+") return this.compile(args[0]);
    if (kind === "operator") return builder.apply("negate", this.compile(args[0]));
    const token = this.tokens[Number(text.slice(1))];
    if (kind === "call") return this.call(token, args);
    return token.text.toLowerCase() === "pi" ? builder.number(Math.PI) : builder.input(token.text);
  }

  private call(token: Token, args: readonly SyntaxNode[]): number {
    const { builder } = this;
    const name = token.text.toLowerCase();
    const slots = (isRight: boolean, wanted: string): number[] =>
      isRight ? args.map((arg) => this.compile(arg)) : refuseToken(token, `It takes ${wanted}, not ${args.length}.`);
    const simple = ONE_ARGUMENT.find((known) => known === name);
    if (simple) return builder.apply(simple, slots(args.length === 1, "1 argument")[0]);
    if (name === "min" || name === "max") {
      return slots(args.length > 0, "1 or more arguments").reduce((a, b) => builder.apply(name, a, b));
    }
    if (name === "if") {
      const [condition, yes, no] = slots(args.length === 3, "3 arguments");
      return builder.apply("either", builder.apply("when", condition, yes), builder.apply("unless", condition, no));
    }
    if (name === "pi")
      return args.length === 0 ? builder.number(Math.PI) : refuseToken(token, "It takes no arguments.");
    if (name === "log") refuseToken(token, "Excel and mathematics disagree on its base: write LN or LOG10.");
    return refuseToken(token, `The functions are ${KNOWN}. To multiply, write * before the bracket.`);
  }
}

function compile(text: string): Expression {
  const tokens = tokenise(text);
  const root = syntaxOf(tokens);
  if (isComparison(root)) {
    throw new InputError(
      'limit_state is a comparison, which is never below 0. Write the margin: "R - S" or "g = R - S" fails where R < S.',
    );
  }
  const compiler = new Compiler(tokens);
  return compiler.builder.finish(compiler.compile(root));
}

const compiled = new BoundedCache<Expression>(10 * MAX_LIMIT_STATE_LENGTH, (text) => 100 + text.length);

export function parseLimitState(text: string): Expression {
  return compiled.remember(text, () => compile(text));
}
