import { NoAnswerError, showNumber } from "../errors";
import { BLOCK, BlockEvaluator } from "./expression/block-evaluator";
import { branchesOf, isSmooth } from "./expression/branches";
import { complementOf, type Expression } from "./expression/expression";
import { PointEvaluator } from "./expression/point-evaluator";
import type { NormalSpace } from "./normal-space";
import { pointAt, type Vector, zeros } from "./vector";

/** Rough nanoseconds for one normal random number, and for one step of an expression at a single point. */
const DRAW_COST = 4;
const STEP_COST = 12;
const MAX_POINT_TEXT = 130;

/**
 * Work done so far, in estimated nanoseconds. It is counted from the operations, never timed, so that a search or a
 * simulation stops at the same place on every machine.
 */
export interface Meter {
  spent: number;
}

function firstUndefined(values: Float64Array, count: number): number {
  for (let i = 0; i < count; i++) if (Number.isNaN(values[i])) return i;
  return -1;
}

/** A limit state g as a function of independent standard normals. Failure is g < 0, and NaN is undefined. */
export class LimitState {
  readonly dimension: number;
  /** Rough nanoseconds to draw and evaluate one sample of a block. */
  readonly sampleCost: number;
  private readonly pointCost: number;
  /** Each variable's slot; −1 for one that only takes part through its correlations. */
  private readonly slots: readonly number[];
  private readonly point: PointEvaluator;
  private block?: { readonly evaluator: BlockEvaluator; readonly columns: readonly Float64Array[] };

  /** The expression's inputs are the names of the space's variables. */
  constructor(
    private readonly expression: Expression,
    readonly space: NormalSpace,
    readonly meter: Meter = { spent: 0 },
  ) {
    const { steps, inputs } = expression;
    this.dimension = space.dimension;
    this.slots = space.variables.map(({ name }) => inputs.get(name) ?? -1);
    this.point = new PointEvaluator(expression);
    this.pointCost = 100 + space.pointCost + STEP_COST * steps.length;
    this.sampleCost = steps.reduce((sum, { operation }) => sum + operation.cost, space.sampleCost);
    this.sampleCost += DRAW_COST * (1 + space.dimension);
  }

  get isSmooth(): boolean {
    return isSmooth(this.expression);
  }

  /** The limit state that fails where this one is safe. */
  complement(): LimitState {
    return new LimitState(complementOf(this.expression), this.space, this.meter);
  }

  *branches(): Generator<LimitState> {
    for (const branch of branchesOf(this.expression)) yield new LimitState(branch, this.space, this.meter);
  }

  value(u: Vector): number {
    const { slots, point, space } = this;
    const z = space.correlate(u);
    for (let i = 0; i < z.length; i++) if (slots[i] >= 0) point.values[slots[i]] = space.variables[i].marginal.at(z[i]);
    this.meter.spent += this.pointCost;
    return point.evaluate();
  }

  /** The gradient at u, which must be the point last given to `value`; of g, or of the value in another slot. */
  gradient(u: Vector, of = this.expression.result): Vector {
    const { slots, point, space } = this;
    const z = space.correlate(u);
    const byZ = zeros(z.length);
    point.differentiate(of);
    for (let i = 0; i < z.length; i++) {
      const byX = slots[i] < 0 ? 0 : point.derivatives[slots[i]];
      if (byX !== 0) byZ[i] = byX * space.variables[i].marginal.slope(z[i], point.values[slots[i]]);
    }
    this.meter.spent += 2 * this.pointCost;
    return space.gradientByU(byZ);
  }

  tangentAt(u: Vector): { g: number; gradient: Vector } {
    return { g: this.value(u), gradient: this.gradient(u) };
  }

  /**
   * A normal to the boundary between a safe point and a failed or undefined one close by. Where g jumps or becomes
   * undefined, the boundary is that of the comparison or root responsible, and g's own gradient says nothing of it.
   */
  boundaryNormal(safe: Vector, unsafe: Vector): Vector {
    const { values } = this.point;
    this.value(unsafe);
    const beyond = values.slice();
    this.value(safe);
    const cause = this.expression.steps.find(
      ({ operation, slot }) =>
        Number.isNaN(values[slot]) !== Number.isNaN(beyond[slot]) ||
        (operation.jumps && !Object.is(values[slot], beyond[slot])),
    );
    return this.gradient(safe, cause?.a);
  }

  /** g and its gradient by the variables themselves, at their values x. */
  linearised(x: Vector): { value: number; gradient: Vector } {
    const { slots, point } = this;
    for (const [i, slot] of slots.entries()) if (slot >= 0) point.values[slot] = x[i];
    const value = point.evaluate();
    if (Number.isNaN(value)) throw this.undefinedAt(x);
    point.differentiate(this.expression.result);
    return { value, gradient: slots.map((slot) => (slot < 0 ? 0 : point.derivatives[slot])) };
  }

  /** g at up to BLOCK points that lie end to end, NaN where undefined. Valid until the next call. */
  probe(points: Float64Array, count: number): Float64Array {
    if (!this.block) {
      const evaluator = new BlockEvaluator(this.expression);
      const columns = this.slots.map((slot) => (slot < 0 ? new Float64Array(BLOCK) : evaluator.column(slot)));
      this.block = { evaluator, columns };
    }
    this.space.fillColumns(points, count, this.block.columns);
    this.meter.spent += 300 + count * this.sampleCost;
    return this.block.evaluator.evaluate(count);
  }

  /** As `probe`, for samples that enter an estimate: one on which g is undefined is an error. */
  sample(points: Float64Array, count: number): Float64Array {
    const values = this.probe(points, count);
    this.requireDefined(values, points, count);
    return values;
  }

  /** Throws, showing the point, if one of the values that `probe` gave for these points is undefined. */
  requireDefined(values: Float64Array, points: Float64Array, count: number): void {
    const at = firstUndefined(values, count);
    if (at >= 0) throw this.undefinedAt(this.space.physical(pointAt(points, at, this.dimension)));
  }

  /** The error that shows the point x. The variables behind the undefined step come first, as not all may fit. */
  undefinedAt(x: Vector): NoAnswerError {
    const { slots, point } = this;
    for (const [i, slot] of slots.entries()) if (slot >= 0) point.values[slot] = x[i];
    point.evaluate();
    const behind = point.slotsBehindUndefined();
    const all = this.space.variables
      .map(({ name }, i) => ({ text: `${name} = ${showNumber(x[i])}`, rank: behind.has(slots[i]) ? 0 : 1 }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ text }) => text)
      .join(", ");
    const shown = all.length > MAX_POINT_TEXT ? `${all.slice(0, all.lastIndexOf(",", MAX_POINT_TEXT))}, …` : all;
    return new NoAnswerError(
      `limit_state is undefined at ${shown}. Guard it with IF or MAX, or choose distributions that cannot go there.`,
    );
  }
}
