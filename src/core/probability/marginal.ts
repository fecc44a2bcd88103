import { EULER_GAMMA } from "../constants";
import { InputError, showNumber } from "../errors";
import { findRoot } from "../numerics/roots";
import { logGamma, logNormalCdf, normalCdf, normalPdf } from "../numerics/special";
import { gammaAt, gammaSlope } from "./gamma-quantile";

export const DISTRIBUTIONS = [
  "normal",
  "lognormal",
  "gumbel",
  "weibull",
  "frechet",
  "gamma",
  "exponential",
  "uniform",
  "constant",
] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/**
 * A random variable as a rising function of a standard normal one, x = F⁻¹(Φ(z)), accurate in both tails (Eq. 2 of
 * docs/methods/reliability.md).
 */
interface Transform {
  at(z: number): number;
  /** dx/dz, given x = at(z). */
  slope(z: number, x: number): number;
}

export interface Marginal extends Transform {
  readonly distribution: Distribution | "truncated";
  readonly mean: number;
  readonly sd: number;
}

export interface Variable {
  readonly name: string;
  readonly marginal: Marginal;
}

const POSITIVE: readonly Distribution[] = ["lognormal", "weibull", "frechet", "gamma", "exponential"];
/** Far above any real scatter. The shapes below can be solved for up to here. */
const MAX_POSITIVE_COV = 100;

/** ln(−ln Φ(z)). Above z = 9, −ln Φ(z) is Φ(−z) to rounding, whose logarithm does not underflow. */
function logLogCdf(z: number): number {
  return z > 9 ? logNormalCdf(-z) : Math.log(-logNormalCdf(z));
}

/** −d/dz of `logLogCdf`. */
function logLogCdfFall(z: number): number {
  const logLog = logLogCdf(z);
  return normalPdf(0) * Math.exp(Math.exp(logLog) - logLog - 0.5 * z * z);
}

/** ln(1 + cov²) of E^power, E being a unit exponential. Near 0 the gamma functions cancel, and their series is used. */
function logSecondMoment(power: number): number {
  if (Math.abs(power) > 2e-4) return logGamma(1 + 2 * power) - 2 * logGamma(1 + power);
  const [zeta2, zeta3, zeta4] = [Math.PI ** 2 / 6, 1.2020569031595942, Math.PI ** 4 / 90];
  return power * power * (zeta2 - power * (2 * zeta3 - 3.5 * zeta4 * power));
}

/** The power between 0 and `limit` at which E^power has this coefficient of variation. */
function powerFor(cov: number, limit: number): number {
  const wanted = Math.sqrt(Math.log1p(cov * cov));
  return findRoot((power) => Math.sqrt(logSecondMoment(power)) - wanted, 0, limit, { what: "a distribution's shape" });
}

/** scale·E^power: a Weibull variable of shape 1/power, or for a negative power a Fréchet one of shape −1/power. */
function exponentialPower(mean: number, power: number): Transform {
  const scale = mean * Math.exp(-logGamma(1 + power));
  const side = -Math.sign(power);
  return {
    at: (z) => scale * Math.exp(power * logLogCdf(side * z)),
    slope: (z, x) => x * Math.abs(power) * logLogCdfFall(side * z),
  };
}

function uniformBetween(min: number, max: number): Transform {
  return {
    at: (z) => (z < 0 ? min + (max - min) * normalCdf(z) : max - (max - min) * normalCdf(-z)),
    slope: (z) => (max - min) * normalPdf(z),
  };
}

const TRANSFORMS: Record<Distribution, (mean: number, sd: number) => Transform> = {
  normal: (mean, sd) => ({ at: (z) => mean + sd * z, slope: () => sd }),
  lognormal(mean, sd) {
    const spread = Math.sqrt(Math.log1p((sd / mean) ** 2));
    return { at: (z) => mean * Math.exp(spread * (z - 0.5 * spread)), slope: (_, x) => spread * x };
  },
  gumbel(mean, sd) {
    const scale = (sd * Math.sqrt(6)) / Math.PI;
    return { at: (z) => mean - scale * (EULER_GAMMA + logLogCdf(z)), slope: (z) => scale * logLogCdfFall(z) };
  },
  weibull: (mean, sd) => exponentialPower(mean, powerFor(sd / mean, 10)),
  // The variance is infinite at a shape of 2.
  frechet: (mean, sd) => exponentialPower(mean, powerFor(sd / mean, -0.5 + 1e-9)),
  gamma(mean, sd) {
    const shape = (mean / sd) ** 2;
    const scale = mean / shape;
    return { at: (z) => scale * gammaAt(shape, z), slope: (z, x) => scale * gammaSlope(shape, z, x / scale) };
  },
  exponential: (mean) => exponentialPower(mean, 1),
  uniform: (mean, sd) => uniformBetween(mean - Math.sqrt(3) * sd, mean + Math.sqrt(3) * sd),
  constant: (mean) => ({ at: () => mean, slope: () => 0 }),
};

/** The distribution with this mean and standard deviation; a constant if that is 0. `name` is for messages. */
export function marginal(name: string, distribution: Distribution, mean: number, sd: number): Marginal {
  if (sd === 0) return { distribution: "constant", mean, sd, ...TRANSFORMS.constant(mean, sd) };
  const refuse = (rule: string): never => {
    const given = `a mean of ${showNumber(mean)} and an sd of ${showNumber(sd)}`;
    throw new InputError(`${name} is ${distribution} with ${given}; ${rule}.`);
  };
  if (distribution === "constant") refuse("a constant has no scatter");
  if (POSITIVE.includes(distribution)) {
    if (mean <= 0) refuse("its mean must be above 0");
    if (sd > MAX_POSITIVE_COV * mean) refuse(`its cov must be at most ${MAX_POSITIVE_COV}`);
  }
  if (distribution === "exponential" && Math.abs(sd / mean - 1) > 1e-9) refuse("its sd must equal its mean (cov 1)");
  return { distribution, mean, sd, ...TRANSFORMS[distribution](mean, sd) };
}

export function uniformMarginal(min: number, max: number): Marginal {
  const moments = { mean: 0.5 * (min + max), sd: (max - min) / Math.sqrt(12) };
  return { distribution: "uniform", ...moments, ...uniformBetween(min, max) };
}
