// The least wind speed at which E is singular at a real frequency: "The critical speed" in docs/methods/flutter.md.
import { NoAnswerError } from "../errors";
import { type Complex, complexZeros, distance, modulus } from "../numerics/complex-matrix";
import { complexEigenvalues } from "../numerics/eigenvalues";
import { cornerSpeeds } from "./derivatives";
import { pairRoots, rootsAtReducedSpeed } from "./fixed-k-roots";
import type { AeroelasticSystem } from "./system";

export interface CriticalPoint {
  readonly speed: number;
  /** In rad/s; 0 at divergence. */
  readonly omega: number;
}

/** A root ω at the two ends of a step of the search, with the wind speeds that it stands for there. */
export interface RootStep {
  readonly roots: readonly [Complex, Complex];
  readonly speeds: readonly [number, number];
}

export interface Stability {
  /** Undefined if the deck is stable up to the speed searched. */
  readonly critical: CriticalPoint | undefined;
  /** The paths of all roots below the critical speed, which show where the resonances are. */
  readonly steps: readonly RootStep[];
}

/** A step is short enough if a root moves by less than this share of the sum of its distances from the real axis. */
const SHARE_OF_MARGIN = 0.5;
/** It is also short enough if the root's wind speed changes by less than this share. */
const SPEED_RESOLUTION = 0.025;
/** Roots are watched up to this multiple of the least critical speed found so far. */
const WATCHED = 1.1;
/** The search ends where a watched root would have this share of the lowest natural frequency: that is divergence. */
const LEAST_FREQUENCY = 1e-3;
const LEAST_STEP = 0.002;
const MAX_SOLVES = 5000;

/** The least speed at which E(0) is singular, or Infinity. */
function divergenceSpeed(system: AeroelasticSystem): number {
  const { count, omegas } = system.deck;
  const matrix = complexZeros(count * count);
  system.writeLoads(matrix, system.selfExcited(1, 0), { re: 0, im: 0 }, 1);
  for (let i = 0; i < count; i++) for (let j = 0; j < count; j++) matrix.re[i * count + j] /= omegas[i] * omegas[j];
  // The eigenvalues are 1/U². Rounding can split a double one into a pair that is not quite real.
  const real = complexEigenvalues(matrix, count).filter(({ re, im }) => Math.abs(im) < 1e-6 * re);
  return 1 / Math.sqrt(Math.max(0, ...real.map(({ re }) => re)));
}

/** The roots at one reduced speed of the search. */
interface Station {
  readonly reducedSpeed: number;
  /** Those of positive frequency. */
  readonly roots: readonly Complex[];
}

class Search {
  critical: CriticalPoint | undefined;
  readonly steps: RootStep[] = [];
  private solves = 0;

  constructor(
    private readonly system: AeroelasticSystem,
    /** The highest speed that is still of interest. */
    private limit: number,
  ) {}

  run(): void {
    const { system } = this;
    let from = this.stillAir();
    this.record({ speed: divergenceSpeed(system), omega: 0 });
    // The damping can turn sharply at a measured point, so the search stops at each.
    const corners = cornerSpeeds(system.derivatives, SPEED_RESOLUTION);
    const leastOmega = LEAST_FREQUENCY * Math.min(...system.deck.omegas);
    let step = 0.25;
    while (this.speedOf(leastOmega, from.reducedSpeed) < this.limit) {
      const start = from.reducedSpeed;
      const corner = corners.find((reducedSpeed) => reducedSpeed > start) ?? Infinity;
      const to = this.station(Math.min(start + step, corner));
      const taken = to.reducedSpeed - start;
      const moves = this.watchedSteps(from, to);
      const length = Math.max(0, ...moves.map((move) => stepLength(move, from, to)));
      if (length > 1 && taken > 1.01 * LEAST_STEP * start) {
        step = Math.max(LEAST_STEP * start, taken * Math.max(0.2, 0.7 / length));
        continue;
      }
      this.steps.push(...moves);
      this.locateCrossings(from, to, moves, 0);
      from = to;
      const longest = moves.length > 0 ? Math.min(3 * step, Math.max(1, 0.6 * to.reducedSpeed)) : 7 * to.reducedSpeed;
      step = Math.max(LEAST_STEP * to.reducedSpeed, Math.min((0.8 * taken) / length, longest));
    }
  }

  private stillAir(): Station {
    const roots = rootsAtReducedSpeed(this.system, 0);
    if (roots.every(({ im }) => im > 0)) return { reducedSpeed: 0, roots: roots.filter(({ re }) => re > 0) };
    throw new NoAnswerError(
      "The deck is unstable even in still air. Check the masses, and derivatives 4 and 6 at the lowest reduced_speed.",
    );
  }

  private station(reducedSpeed: number): Station {
    if (++this.solves > MAX_SOLVES) throw new NoAnswerError("The search for the critical speed did not converge.");
    return { reducedSpeed, roots: rootsAtReducedSpeed(this.system, reducedSpeed).filter(({ re }) => re > 0) };
  }

  private speedOf(omega: number, reducedSpeed: number): number {
    return (omega * reducedSpeed * this.system.deck.width) / (2 * Math.PI);
  }

  private record(point: CriticalPoint): void {
    if (!(point.speed <= this.limit)) return;
    this.critical = point;
    this.limit = point.speed;
  }

  private watchedSteps(from: Station, to: Station): RootStep[] {
    return pairRoots(from.roots, to.roots).flatMap((roots) => {
      const [before, after] = roots.map(modulus);
      const speeds = [this.speedOf(before, from.reducedSpeed), this.speedOf(after, to.reducedSpeed)] as const;
      return Math.min(...speeds) < WATCHED * this.limit ? [{ roots, speeds }] : [];
    });
  }

  /** Divides a step until each root that crosses the real axis in it is located. Roots are paired anew in each part. */
  private locateCrossings(from: Station, to: Station, moves: readonly RootStep[], depth: number): void {
    const width = to.reducedSpeed - from.reducedSpeed;
    const crossings = moves
      .filter(({ roots: [a, b], speeds }) => a.im > 0 !== b.im > 0 && Math.min(...speeds) < 1.01 * this.limit)
      .map(({ roots: [a, b] }) => {
        const share = a.im / (a.im - b.im);
        const omega = a.re + share * (b.re - a.re);
        return { share, omega, speed: this.speedOf(omega, from.reducedSpeed + share * width) };
      })
      .sort((a, b) => a.speed - b.speed);
    for (const { share, omega, speed } of crossings) {
      if (speed > 1.01 * this.limit) return;
      // The error of a straight line between the ends is of this order.
      if (share * (1 - share) * (width / to.reducedSpeed) ** 2 < 1e-11) {
        this.record({ speed, omega });
        continue;
      }
      const middle = this.station(from.reducedSpeed + width * (depth > 3 && depth % 2 === 0 ? 0.5 : share));
      this.locateCrossings(from, middle, this.watchedSteps(from, middle), depth + 1);
      this.locateCrossings(middle, to, this.watchedSteps(middle, to), depth + 1);
      return;
    }
  }
}

/** A root's move as a share of the longest that is allowed. */
function stepLength({ roots: [a, b] }: RootStep, from: Station, to: Station): number {
  const byMargin = distance(a, b) / (SHARE_OF_MARGIN * Math.abs(a.im + b.im));
  if (from.reducedSpeed === 0) return byMargin;
  const growth = to.reducedSpeed / from.reducedSpeed;
  const bySpeed = distance(a, { re: growth * b.re, im: growth * b.im }) / (SPEED_RESOLUTION * modulus(a));
  return Math.min(byMargin, bySpeed);
}

export function searchStability(system: AeroelasticSystem, maxSpeed: number): Stability {
  const search = new Search(system, maxSpeed);
  search.run();
  return { critical: search.critical, steps: search.steps };
}

/** The resonances at a speed below the critical one, roughly: each at Re ω, with the half-width Im ω. */
export function resonancesAt({ steps }: Stability, speed: number): Complex[] {
  return steps.flatMap(({ roots: [a, b], speeds: [from, to] }) => {
    if (from < speed === to < speed) return [];
    const share = (speed - from) / (to - from);
    return [{ re: a.re + share * (b.re - a.re), im: Math.abs(a.im + share * (b.im - a.im)) }];
  });
}
