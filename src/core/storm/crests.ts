// The crests (local maxima) of the gust moment over σ: envelope + shift − loss + noise.
// The equation numbers are those of docs/methods/storms.md, where this is Eq. S6.
import { erfcx, normalCdf, normalPdf } from "../numerics/special";
import type { Composition, Resonance } from "./composition";

/** The indices of the two modes that hold the most variance. */
export type MainModes = readonly [number, number];

export function mainModesOf({ resonances }: Composition): MainModes {
  const [first, second] = resonances.map((_, k) => k).sort((j, k) => resonances[k].share - resonances[j].share);
  return [first, second];
}

/** F of Eq. S8: how many times more often a level is passed if a mode always stands at its amplitude. */
function amplitudeGain(level: number, share: number): number {
  const x = level * Math.sqrt(share);
  return Math.sqrt(2 * Math.PI) * (normalPdf(x) + x * normalCdf(x));
}

/** Eq. S9: the variance of the slope after adding a mode, with the ripples on one crest counted once. */
function withMode(slopeVariance: number, { share, omega }: Resonance, level: number): number {
  const added = share * omega * omega;
  const mostAdded = slopeVariance * Math.max(0, amplitudeGain(level, share) ** 2 - 1);
  return slopeVariance + added * (1 - 2 * normalCdf(-Math.sqrt((0.5 * Math.PI * mostAdded) / added))) ** 2;
}

/** q of Eq. S11: the share of a minor mode's variance that counts as slow. */
function slowPart({ share }: Resonance, level: number): number {
  const x = level * level * share;
  return x / (2 + Math.sqrt(4 + x * x));
}

/** Σ share·weight. */
function weighted(modes: readonly Resonance[], weight: (mode: Resonance) => number): number {
  return modes.reduce((sum, mode) => sum + mode.share * weight(mode), 0);
}

export class Crests {
  /** Eq. S11: the envelope is `scale` times a Rayleigh variable, whose correlation decays at `decayRate`. */
  readonly scale: number;
  readonly decayRate: number;
  /** σ_ε of Eq. S11. */
  readonly noise: number;
  /** Δ of Eq. S12. */
  readonly shift: number;
  /** d of Eq. S10: the share of Rice's crossings that are separate crests. */
  readonly distinct: number;
  /** The mean of D, Eq. S12. */
  private readonly meanLoss: number;
  /** ω_ε and γ_ε of Eq. S13. */
  private readonly noiseOmega: number;
  private readonly noiseDecayRate: number;
  /** f of Eq. S15. */
  private readonly modalShare: number;

  constructor({ background, resonances }: Composition, mainModes: MainModes, level: number) {
    const [first, second] = mainModes.map((k) => resonances[k]);
    const others = resonances.filter((_, k) => !mainModes.includes(k));
    const slowness = (mode: Resonance): number => (mode === first || mode === second ? 1 : slowPart(mode, level));
    const slow = weighted(resonances, slowness);
    const fast = background.share + weighted(others, (mode) => 1 - slowness(mode));

    // Variances of the slope: W₁, W₂ and W₃ of Eq. S9, Rice's own, and W_ε of Eq. S13.
    const backgroundSlope = background.share * background.omega ** 2;
    const firstSlope = backgroundSlope + first.share * first.omega ** 2;
    const pairSlope = withMode(firstSlope, second, level);
    const distinctSlope = others.reduce((slope, mode) => withMode(slope, mode, level), pairSlope);
    const wholeSlope = backgroundSlope + weighted(resonances, ({ omega }) => omega ** 2);
    const noiseSlope =
      backgroundSlope +
      weighted(others, ({ omega }) => Math.min(omega, first.omega, Math.abs(omega - first.omega)) ** 2);

    const secondGain = amplitudeGain(level, second.share);
    const pairGain =
      (amplitudeGain(level, first.share) * secondGain) / amplitudeGain(level, first.share + second.share);
    this.scale = Math.sqrt(slow);
    this.decayRate = weighted(resonances, (mode) => slowness(mode) * mode.decayRate) / slow;
    this.noise = Math.sqrt(fast);
    this.shift = Math.log(pairGain * Math.sqrt(distinctSlope / pairSlope)) / level;
    this.distinct = Math.sqrt(distinctSlope / wholeSlope);
    this.meanLoss = Math.max(0, secondGain * Math.sqrt(firstSlope / pairSlope) - 1) / level;
    this.noiseOmega = Math.sqrt(noiseSlope / fast);
    this.noiseDecayRate = (background.decayRate * this.noiseOmega) / background.omega;
    this.modalShare = Math.max(0, 1 - noiseSlope / firstSlope);
  }

  /** Eq. S14: the probability that a crest passes a barrier which stands `gap` above the envelope and its shift. */
  passes(gap: number): number {
    const u = gap / this.noise;
    const kappa = this.noise / this.meanLoss;
    // Both forms are exp(uκ + κ²/2)·Φ(−u − κ); each overflows where the other is used.
    const lost =
      u + kappa > 0
        ? 0.5 * Math.exp(-0.5 * u * u) * erfcx((u + kappa) * Math.SQRT1_2)
        : Math.exp(kappa * (u + 0.5 * kappa)) * normalCdf(-u - kappa);
    return Math.max(0, normalCdf(-u) - lost);
  }

  /** Eq. S15: the rate of failure, for `rate` crests a second that each pass with the probability `passes`. */
  hazard(gap: number, passes: number, rate: number): number {
    if (passes === 0) return 0;
    // t₁: the mean wait for a crest that passes. Crests come at regular times, so it is 0 where each one passes.
    const wait = (1 - passes) / (rate * passes);
    // m: near 1 where the noise changes little within a cycle.
    const memory = Math.exp(-2 * (this.noiseOmega / rate) ** 2);
    const u = gap / this.noise;
    // M = Φ(u)/φ(u). The limit on u keeps its square finite.
    const mills = Math.sqrt(0.5 * Math.PI) * erfcx(-Math.min(u, 25) * Math.SQRT1_2);
    // t₂: the wait that the noise's slope sets.
    const slopeWait = (Math.sqrt(0.5 * Math.PI) * mills) / this.noiseOmega;
    // t₃: the mean time for a Markov process to first pass u, matched at u = 0 and at high u.
    const memoryWait = mills / (2 * this.noiseDecayRate * Math.sqrt(u * u + 0.5 * Math.PI));
    return 1 / (Math.sqrt(wait * wait + memory * this.modalShare * slopeWait * slopeWait) + memory * memoryWait);
  }
}
