// A distribution cut off at a lower or an upper bound. Equations are those of docs/methods/reliability.md.
import { InputError, showNumber } from "../errors";
import { findRoot } from "../numerics/roots";
import { logNormalCdf, normalCdf, normalPdf, normalQuantile } from "../numerics/special";
import type { Marginal } from "./marginal";

/** Φ underflows a little beyond this. */
const REACH = 37;
/** The trapezoid rule converges geometrically on the smooth integrands of the moments. */
const STEP = 1 / 8;
/** Bounds that keep less than this share of the distribution are a slip, such as a wrong unit. */
const LEAST_SHARE = 1e-9;

export interface TruncatedMarginal extends Marginal {
  /** The probability that the whole distribution gives to the values outside the bounds. */
  readonly removed: number;
}

/** The standard normal value at which a variable reaches x. It is infinite where the variable never does. */
function normalValueOf(whole: Marginal, x: number): number {
  if (x <= whole.at(-REACH)) return -Infinity;
  if (x >= whole.at(REACH)) return Infinity;
  return findRoot((z) => whole.at(z) - x, -REACH, REACH, { what: "a bound of a distribution", tolerance: 1e-14 });
}

/** Φ⁻¹(cut + share·Φ(z)), also where that probability underflows. */
function lowerQuantile(cut: number, share: number, z: number): number {
  const probability = cut + share * normalCdf(z);
  if (probability > 1e-300) return normalQuantile(probability);
  const wanted = logNormalCdf(z) + Math.log(share);
  return findRoot((w) => logNormalCdf(w) - wanted, z - REACH, 0, { what: "a truncated distribution's tail" });
}

function momentsOf(name: string, at: (z: number) => number): { mean: number; sd: number } {
  const median = at(0);
  let [first, second, last] = [0, 0, 0];
  for (let z = -REACH; z <= REACH; z += STEP) {
    const [weight, offset] = [STEP * normalPdf(z), at(z) - median];
    last = weight * offset * offset;
    first += weight * offset;
    second += last;
  }
  if (last > 1e-6 * second)
    throw new InputError(`${name} has too heavy a tail to truncate. Lower its cov, or give a max.`);
  return { mean: median + first, sd: Math.sqrt(second - first * first) };
}

/** `whole` restricted to the values from `min` to `max`, Eq. 3. Its mean and sd are those after truncation. */
export function truncated(name: string, whole: Marginal, min: number, max: number): TruncatedMarginal {
  const [low, high] = [normalValueOf(whole, min), normalValueOf(whole, max)];
  const [below, above] = [normalCdf(low), normalCdf(-high)];
  if (below + above === 0) return { ...whole, removed: 0 };
  const share = low > 0 ? normalCdf(-low) - above : normalCdf(high) - below;
  if (!(share > LEAST_SHARE)) {
    const given = `a mean of ${showNumber(whole.mean)} and an sd of ${showNumber(whole.sd)}`;
    throw new InputError(`${name} has ${given}, and its min and max leave almost none of that distribution.`);
  }
  // Each half is computed from its own tail, where its probabilities are accurate.
  const wholeZ = (z: number): number =>
    below + share * normalCdf(z) < 0.5 ? lowerQuantile(below, share, z) : -lowerQuantile(above, share, -z);
  const at = (z: number): number => Math.min(max, Math.max(min, whole.at(wholeZ(z))));
  const slope = (z: number, x: number): number => {
    const w = wholeZ(z);
    return whole.slope(w, x) * share * Math.exp(0.5 * (w - z) * (w + z));
  };
  return { distribution: "truncated", ...momentsOf(name, at), at, slope, removed: below + above };
}
