// Maximum likelihood for a generalised extreme value (GEV) or Pareto distribution, as a search over one parameter θ.
// If x has such a distribution with shape ξ, then for one θ, z = ln(1 + θx)/θ is Gumbel (or exponential) with scale ξ/θ
// (docs/methods/wind-climate.md, equation 12). With x scaled to lie in [0, 1], θ is above −1, and t = ln(1 + θ) may be
// any number.
import { NoAnswerError } from "../errors";
import { findRoot } from "../numerics/roots";

/** Below −1 the likelihood has no maximum, and above 1 the distribution has no mean. */
export const SHAPE_LIMIT = 1;
const STEP = 0.25;
const FARTHEST = 30;

/** ln(1 + θx)/θ. */
export function logTransform(x: number, theta: number): number {
  return theta === 0 ? x : Math.log1p(theta * x) / theta;
}

/** The inverse of `logTransform`. With a shape in place of θ, it turns a reduced variate into a standard GEV value. */
export function inverseLogTransform(z: number, theta: number): number {
  return theta === 0 ? z : Math.expm1(theta * z) / theta;
}

/** ∂z/∂θ, by its series where the difference would cancel. */
export function logTransformSlope(x: number, z: number, theta: number): number {
  const u = theta * x;
  return Math.abs(u) < 1e-4 ? x * x * (-1 / 2 + u * (2 / 3 - 0.75 * u)) : (x / (1 + u) - z) / theta;
}

/** The best fit for one θ. */
export interface Profile {
  readonly shape: number;
  /** The slope of the log-likelihood against θ. */
  readonly score: number;
}

export function shapeOutOfRange(what: string, direction: number, advice: string): NoAnswerError {
  const [limit, reason] =
    direction < 0 ? [-SHAPE_LIMIT, "crowd together at their upper end"] : [SHAPE_LIMIT, "have too long a tail"];
  return new NoAnswerError(`No ${what} fits: the values ${reason}, and the shape runs past ${limit}. ${advice}`);
}

/** The maximum of the profile likelihood that is nearest to shape 0. */
export function maximiseProfile<Fit extends Profile>(
  profile: (theta: number) => Fit,
  what: string,
  advice: string,
): Fit {
  const score = (t: number): number => profile(Math.expm1(t)).score;
  const direction = score(0) < 0 ? -1 : 1;
  for (let t = direction * STEP; Math.abs(t) < FARTHEST; t += direction * STEP) {
    const here = profile(Math.expm1(t));
    if (here.score * direction <= 0) {
      const root = findRoot(score, t - direction * STEP, t, { what: `the shape of the ${what}`, tolerance: 1e-10 });
      const best = profile(Math.expm1(root));
      if (Math.abs(best.shape) < SHAPE_LIMIT) return best;
      break;
    }
    if (Math.abs(here.shape) >= SHAPE_LIMIT) break;
  }
  throw shapeOutOfRange(what, direction, advice);
}
