import type { Arguments, Cells, Result } from "../../cells/cell";
import { type Area, type CellAddress, cellArea } from "../area";
import { spanwiseName } from "./calls";
import { BUILTINS } from "./library";
import { SKIPPED } from "./library/builtin";
import { indexed } from "./library/lookups";
import { OPERATORS } from "./library/operators";
import { parseFormula } from "./parse";
import { intersectionOf, offsetOf, spanOf, tableArea } from "./references";
import type { Snapshot } from "./snapshot";
import { type Expression, type ExpressionOf, formulaError, shortened, unsupported } from "./syntax";
import { combine, constantTerm, type Point, type Term } from "./term";
import { broadcast, caught, only, throwCellError, toText, valueOrThrow } from "./values";

/** Calculates one of our functions, as the engine's methods do. */
export type Evaluate = (name: string, formulaArguments: Arguments) => Promise<Result>;

/** Where a formula gets its values from. */
export interface Surroundings {
  readonly snapshot: Snapshot;
  readonly evaluate: Evaluate;
  /** Stands in for the cells of an area, or of a whole spill, that are not to be read as they are. */
  substitute?(area: Area, isSpill: boolean): Promise<Term | undefined>;
  /** Changes the arguments of one call. */
  readonly adjusted?: { readonly call: Expression; adjust(formulaArguments: Arguments, point: Point): Arguments };
}

type Reference = Area & { readonly isSpill?: boolean };
type Resolved = Reference | Term;

const isReference = (resolved: Resolved): resolved is Reference => "sheet" in resolved;
const MAX_INDIRECTIONS = 64;

/** Follows the parts of the formula in one cell to areas and values. Await each call before the next. */
export class Resolver {
  private readonly known = new Map<Expression, Resolved>();
  private readonly open = new Set<Expression>();
  private indirections = 0;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly origin: CellAddress,
  ) {}

  /** The cells that an expression refers to; undefined if it is a constant or a calculation. */
  async area(expression: Expression): Promise<Area | undefined> {
    const resolved = await this.resolve(expression);
    if (!isReference(resolved)) return undefined;
    const { sheet, row, column, rows, columns } = resolved;
    return { sheet, row, column, rows, columns };
  }

  async term(expression: Expression): Promise<Term> {
    const resolved = await this.resolve(expression);
    if (!isReference(resolved)) return resolved;
    const substitute = await this.surroundings.substitute?.(resolved, resolved.isSpill ?? false);
    return substitute ?? constantTerm(await this.surroundings.snapshot.values(resolved));
  }

  private async terms(expressions: readonly Expression[]): Promise<Term[]> {
    const terms: Term[] = [];
    for (const expression of expressions) terms.push(await this.term(expression));
    return terms;
  }

  private async resolve(expression: Expression): Promise<Resolved> {
    const known = this.known.get(expression);
    if (known) return known;
    if (this.open.has(expression)) throw formulaError(`${shortened(expression.text)} refers to itself.`);
    this.open.add(expression);
    try {
      // A long sum would otherwise overflow the stack.
      await undefined;
      const resolved = await this.follow(expression).catch((error) => constantTerm([[caught(error)]]));
      this.known.set(expression, resolved);
      return resolved;
    } finally {
      this.open.delete(expression);
    }
  }

  private async follow(expression: Expression): Promise<Resolved> {
    const { snapshot } = this.surroundings;
    switch (expression.kind) {
      case "constant":
        return constantTerm(expression.cells);
      case "omitted":
        return constantTerm(SKIPPED);
      case "foreign":
        throw unsupported(expression.reason);
      case "reference":
        return {
          sheet: expression.sheet ? (await snapshot.sheet(expression.sheet)).name : this.origin.sheet,
          ...expression.rectangle,
        };
      case "name": {
        const definition = await snapshot.definition(expression.name, expression.sheet ?? this.origin.sheet);
        if (!definition)
          throw formulaError(`The workbook has no name ${expression.text}. A text needs quotes: "${expression.text}".`);
        return this.resolve(definition);
      }
      case "table":
        return tableArea(expression, await snapshot.tables(), this.origin);
      case "spill":
        return this.spill(await this.requireArea(expression.operands[0]));
      case "span":
        return spanOf(await this.requireArea(expression.operands[0]), await this.requireArea(expression.operands[1]));
      case "intersection": {
        const inner = await this.resolve(expression.operands[0]);
        return isReference(inner)
          ? intersectionOf(await this.requireArea(expression.operands[0]), this.origin)
          : combine([inner], ([cells]) => [[cells[0][0]]]);
      }
      case "operator":
        return combine(await this.terms(expression.operands), (values) =>
          broadcast(values, OPERATORS[expression.operator]),
        );
      case "call":
        return (await this.referenceFunction(expression)) ?? this.call(expression);
    }
  }

  private async requireArea(expression: Expression): Promise<Area> {
    const area = await this.area(expression);
    const resolved = this.known.get(expression) as Resolved;
    if (isReference(resolved) && resolved.isSpill && (await this.term(expression)).varies)
      throw formulaError(
        `A reference moves with the size of ${shortened(expression.text)}, which Spanwise cannot vary.`,
      );
    if (area) return area;
    const [cells] = await this.fixedValues([expression]);
    valueOrThrow(cells[0][0]);
    throw unsupported(`${shortened(expression.text)} as a reference`);
  }

  /** Values that decide which cells are read, and so must be the same at every point. */
  private async fixedValues(expressions: readonly Expression[]): Promise<Cells[]> {
    const terms = await this.terms(expressions);
    const moving = expressions.find((_, at) => terms[at].varies);
    if (moving) throw formulaError(`A reference moves with ${shortened(moving.text)}, which Spanwise cannot vary.`);
    return Promise.all(terms.map((term) => term.at([])));
  }

  private async spill(anchor: Area): Promise<Reference> {
    const { snapshot } = this.surroundings;
    const [[formula]] = await snapshot.formulas(cellArea(anchor));
    if (formula === null) throwCellError("#REF!");
    return { ...((await snapshot.spillAround(anchor)) ?? cellArea(anchor)), isSpill: true };
  }

  /** The functions that give or measure a reference without reading its cells. */
  private async referenceFunction({ name, operands }: ExpressionOf<"call">): Promise<Resolved | undefined> {
    const [first, ...rest] = operands;
    if (name === "OFFSET" && rest.length >= 2)
      return offsetOf(await this.requireArea(first), await this.fixedValues(rest));
    if (name === "INDIRECT" && operands.length === 1) return this.indirect(first);
    if (!first || !["INDEX", "ROWS", "COLUMNS"].includes(name)) return undefined;
    const area = await this.resolve(first);
    if (!isReference(area) || (area.isSpill && (await this.term(first)).varies)) return undefined;
    if (name !== "INDEX") return constantTerm([[name === "ROWS" ? area.rows : area.columns]]);
    if (rest.length < 1 || rest.length > 2 || (await this.terms(rest)).some(({ varies }) => varies)) return undefined;
    const indices = (await this.fixedValues(rest)).flat(2);
    if (indices.length > rest.length) return undefined;
    const part = indexed(area, indices[0], indices[1]);
    return { ...part, sheet: area.sheet, row: area.row + part.row, column: area.column + part.column };
  }

  private async indirect(address: Expression): Promise<Area> {
    if (++this.indirections > MAX_INDIRECTIONS) throw unsupported(`more than ${MAX_INDIRECTIONS} uses of INDIRECT`);
    const [cells] = await this.fixedValues([address]);
    const target = parseFormula(toText(only(cells)));
    return ["reference", "name", "table", "spill", "span"].includes(target.kind)
      ? this.requireArea(target)
      : throwCellError("#REF!");
  }

  private async call(expression: ExpressionOf<"call">): Promise<Term> {
    const { name, operands } = expression;
    const ours = spanwiseName(name);
    if (ours) return this.spanwiseCall(ours, expression);
    const builtin = BUILTINS.get(name);
    if (!builtin) throw unsupported(`the function ${name}`);
    if (operands.length < builtin.least || operands.length > builtin.most)
      throw unsupported(`${name} with ${operands.length} arguments`);
    const terms = await this.terms(operands);
    const references = operands.map((operand) => isReference(this.known.get(operand) as Resolved));
    return combine(terms, (values) => {
      try {
        return builtin.apply(values, references);
      } catch (error) {
        return [[caught(error)]];
      }
    });
  }

  private async spanwiseCall(name: string, expression: ExpressionOf<"call">): Promise<Term> {
    const { evaluate, adjusted } = this.surroundings;
    const adjust = adjusted?.call === expression ? adjusted.adjust : undefined;
    const apply = (values: Cells[], point: Point): Promise<Cells> => {
      const given = argumentsOf(expression, values);
      return evaluate(name, adjust?.(given, point) ?? given);
    };
    return combine(await this.terms(expression.operands), apply, adjust !== undefined);
  }
}

/** The values of a call's operands as Excel passes them: null for one that is skipped. */
export function argumentsOf({ operands }: ExpressionOf<"call">, values: readonly Cells[]): Arguments {
  return values.map((cells, at) => (operands[at].kind === "omitted" ? null : cells));
}
