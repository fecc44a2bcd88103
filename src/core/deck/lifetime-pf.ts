// "Eq." numbers are those of docs/methods/decks.md.
import { NoAnswerError } from "../errors";
import { integrate } from "../numerics/quadrature";
import { normalCdf, normalPdf } from "../numerics/special";
import { NEGLIGIBLE, NEGLIGIBLE_Z } from "./exceedance";
import { atLeastOnce, LEAST_PF, periodsIn, type Strength, strengthAt, type WindFailure, zOfStress } from "./failure";
import { periodRisk, type Risk } from "./period-risk";

/** How far a panel's coarse and fine interpolants may differ, as a share of the answer. The fine one errs far less. */
const TOLERANCE = 2e-5;
/** Edges of the first panels, in standard deviations of the strength's logarithm. */
const EDGES = [-36, -28, -21, -15, -11, -8, -6, -4, -2, 1, NEGLIGIBLE_Z];
/** The coarse interpolant is trusted only where it predicts ln p to within this. */
const MAX_LOG_MISS = 0.5;
const MAX_PANELS = 5000;

/** Evenly spaced values of a falling function, interpolated at a place from 0 to 1 and kept between its neighbours. */
function interpolant(values: readonly number[]): (place: number) => number {
  const degree = values.length - 1;
  const differences = [...values];
  for (let order = 1; order <= degree; order++) {
    for (let i = degree; i >= order; i--) differences[i] = (differences[i] - differences[i - 1]) / order;
  }
  return (place) => {
    const index = place * degree;
    let value = 0;
    for (let i = degree; i >= 0; i--) value = differences[i] + (index - i) * value;
    const before = Math.min(Math.floor(index), degree - 1);
    return Math.min(values[before], Math.max(values[before + 1], value));
  };
}

/** Eq. 10, as an integral over the strength's standard normal variable z. p(r) is expensive, so ln p is interpolated. */
class StrengthIntegral {
  private panels = 0;

  constructor(
    private readonly strength: Strength,
    private readonly risk: Risk,
    private readonly periods: number,
    /** A lower bound of the answer, which says what is negligible. Each evaluation may raise it. */
    private lowerBound: number,
  ) {}

  logRisk(z: number): number {
    const floor = (NEGLIGIBLE * this.lowerBound) / Math.max(1, this.periods);
    const risk = this.risk(strengthAt(this.strength, z), floor);
    this.lowerBound = Math.max(this.lowerBound, normalCdf(z) * atLeastOnce(risk, this.periods));
    return Math.log(risk + floor);
  }

  pfAt(logRisk: number): number {
    return atLeastOnce(Math.exp(logRisk), this.periods);
  }

  /** The largest error that the integral can have, given that p(r) falls through these evenly spaced values. */
  private errorBound(from: number, to: number, logRisks: readonly number[]): number {
    const step = (to - from) / (logRisks.length - 1);
    const pfs = logRisks.map((logRisk) => this.pfAt(logRisk));
    let sum = 0;
    for (let i = 1; i < pfs.length; i++) {
      sum += Math.abs(pfs[i - 1] - pfs[i]) * (normalCdf(from + i * step) - normalCdf(from + (i - 1) * step));
    }
    return sum;
  }

  /** A panel's integral, from ln(risk) at its ends. */
  panel(from: number, to: number, start: number, end: number): number {
    if (this.errorBound(from, to, [start, end]) > NEGLIGIBLE * this.lowerBound) {
      return this.refine(from, to, [start, this.logRisk(0.5 * (from + to)), end]);
    }
    return this.pfAt(end) * (normalCdf(to) - normalCdf(from));
  }

  /** A panel's integral, from ln(risk) at its start, middle and end. Sampling the ends reveals any step between them. */
  private refine(from: number, to: number, three: readonly number[]): number {
    if (++this.panels > MAX_PANELS) throw new NoAnswerError("The integral over the strength did not converge.");
    const [start, middle, end] = three;
    const width = to - from;
    const five = [start, this.logRisk(from + 0.25 * width), middle, this.logRisk(from + 0.75 * width), end];
    const isConverged = this.errorBound(from, to, five) <= 0.1 * TOLERANCE * this.lowerBound;
    const coarse = interpolant(three);
    // Across a steep drop both interpolants are wrong, and their integrals may agree by chance.
    const isSmooth = Math.abs(coarse(0.25) - five[1]) + Math.abs(coarse(0.75) - five[3]) < MAX_LOG_MISS;
    if (isConverged || isSmooth) {
      const fine = this.halves(from, to, interpolant(five));
      // Each half is compared by itself, since the coarse curve errs upward in one and downward in the other.
      const [left, right] = this.halves(from, to, coarse).map((area, half) => Math.abs(area - fine[half]));
      if (isConverged || left + right <= TOLERANCE * this.lowerBound) return fine[0] + fine[1];
    }
    const centre = from + 0.5 * width;
    return this.refine(from, centre, five.slice(0, 3)) + this.refine(centre, to, five.slice(2));
  }

  /** The integral over each half of a panel, with ln(risk) interpolated. */
  private halves(from: number, to: number, logRisk: (place: number) => number): number[] {
    const integrand = (place: number): number =>
      normalPdf(from + place * (to - from)) * this.pfAt(logRisk(place)) * (to - from);
    const options = { what: "the failure probability", relative: 1e-6, absolute: NEGLIGIBLE * this.lowerBound };
    return [0, 0.5].map((half) => integrate(integrand, [half, half + 0.25, half + 0.5], options));
  }
}

/** Eq. 10. The strength is drawn once for the life: pf = E[1 − (1 − p(r))ⁿ]. */
export function lifetimePf({ loading, strength, exposures, years }: WindFailure): number {
  const deadZ = zOfStress(strength, loading.deadStress);
  if (deadZ > NEGLIGIBLE_Z) return 1;
  let pf = normalCdf(deadZ);
  const risk = periodRisk(loading, exposures);
  const integral = new StrengthIntegral(strength, risk, periodsIn(years), Math.max(pf, LEAST_PF));
  if (strength.spread === 0) pf = integral.pfAt(integral.logRisk(0));
  else {
    const edges = [Math.max(deadZ, EDGES[0]), ...EDGES.slice(1).filter((z) => z > deadZ)];
    const atEdges = edges.map((z) => integral.logRisk(z));
    for (let i = 1; i < edges.length; i++) pf += integral.panel(edges[i - 1], edges[i], atEdges[i - 1], atEdges[i]);
  }
  return pf > LEAST_PF ? Math.min(1, pf) : 0;
}
