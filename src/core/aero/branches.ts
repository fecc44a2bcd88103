// Each mode's root followed from still air: "Frequency and damping by speed" in docs/methods/flutter.md.
import { type Complex, complexZeros, distance, modulus } from "../numerics/complex-matrix";
import { Deck } from "./deck";
import { type FreeMotion, modalAssurance, RootRefiner, type Wind } from "./root-refiner";
import { AeroelasticSystem } from "./system";

/** A root λ; or the mode no longer oscillates; or its root could not be followed. */
export type BranchPoint = Complex | "stopped" | "lost";

/** A mode that is being followed. Progress runs from −1 (no air) through 0 (still air) to 1 (the top speed). */
interface Branch extends FreeMotion {
  readonly progress: number;
  /** The change of the root per unit of progress. */
  readonly slope: Complex;
  /** Whether the root has vanished during the last advance, so that another had to be found. */
  readonly jumped: boolean;
}
type State = Branch | "stopped" | "lost";

/** In one step the modal assurance may fall by this, and the root may miss its prediction by a twentieth of this. */
const TOLERANCES = [0.1, 0.01, 0.001];
/** The modes are followed through this many even steps of speed, whatever the speeds of the table. */
const PATH_STEPS = 40;
/** Where a root ceases to exist, the next one is sought at this much more progress. */
const JUMP = 0.002;
const MAX_NEWTON_STEPS = 7;
const MAX_SETTLING_STEPS = 2000;
const MAX_STEPS = 5000;
/** A frequency that has fallen to this share of the root's size counts as 0. */
const STOPPED = 1e-4;
/** A real root is kept this share of its size off the axis. Nearer, E is so singular that solving with it overflows. */
const NEARLY_REAL = 1e-12;
const NO_SLOPE = { re: 0, im: 0 };

function hasConverged(before: FreeMotion, after: FreeMotion, tolerance: number): boolean {
  return distance(before.root, after.root) < tolerance && modalAssurance(before, after) > 1 - 1e-5;
}

class Follower {
  private readonly refiner: RootRefiner;

  constructor(
    system: AeroelasticSystem,
    private readonly topSpeed: number,
  ) {
    this.refiner = new RootRefiner(system);
  }

  /** All modes, taken to `target`. Two that arrive at the same root are taken again with shorter steps. */
  advanceAll(states: readonly State[], target: number): State[] {
    const next = [...states];
    let pending = [...states.keys()];
    for (const tolerance of TOLERANCES) {
      for (const mode of pending) next[mode] = this.advance(states[mode], target, tolerance);
      pending = [...next.keys()].filter((mode) => next.some((other, at) => at !== mode && coincide(next[mode], other)));
    }
    // A mode that could only jump to the root of another has no oscillation of its own left.
    const hasJumped = (state: State): boolean => typeof state === "object" && state.jumped;
    return next.map((state, mode) => {
      if (!pending.includes(mode)) return state;
      if (hasJumped(state)) return "stopped";
      return next.every((other, at) => at === mode || !coincide(state, other) || hasJumped(other)) ? state : "lost";
    });
  }

  private advance(start: State, target: number, tolerance: number): State {
    if (typeof start === "string") return start;
    const [origin, longest] = target > 0 ? [0, (1 + 1e-9) / PATH_STEPS] : [-1, 1];
    let branch: Branch = { ...start, slope: start.progress === origin ? NO_SLOPE : start.slope, jumped: false };
    let step = longest;
    for (let count = 0; count < MAX_STEPS; count++) {
      const progress = Math.min(target, branch.progress + step);
      step = progress - branch.progress;
      let next: State | undefined = this.tryStep(branch, progress, tolerance);
      if (!next && step > 1e-4 * (branch.progress - origin) + 1e-12) {
        step /= 3;
        continue;
      }
      next ??= this.settle(branch, Math.min(target, branch.progress + JUMP));
      if (typeof next === "string" || next.progress === target) return next;
      branch = next;
      step = Math.min(longest, 2 * step);
    }
    return "lost";
  }

  private windAt(progress: number): Wind {
    return { speed: Math.max(0, progress) * this.topSpeed, air: Math.min(1, 1 + progress) };
  }

  /** Undefined if the step is too long to be sure that the root found is the same one. */
  private tryStep(branch: Branch, progress: number, tolerance: number): Branch | undefined {
    const step = progress - branch.progress;
    const predicted = { re: branch.root.re + step * branch.slope.re, im: branch.root.im + step * branch.slope.im };
    const allowed = Math.min((tolerance / 20) * modulus(predicted), 0.25 * predicted.im);
    let motion: FreeMotion = { root: predicted, vector: branch.vector };
    for (let count = 0; count < MAX_NEWTON_STEPS && distance(motion.root, predicted) < 3 * allowed; count++) {
      const before = motion;
      motion = this.refiner.step(before, this.windAt(progress));
      if (!hasConverged(before, motion, 1e-6 * modulus(predicted))) continue;
      if (distance(motion.root, predicted) > allowed || modalAssurance(motion, branch) < 1 - tolerance)
        return undefined;
      const slope = { re: (motion.root.re - branch.root.re) / step, im: (motion.root.im - branch.root.im) / step };
      return { ...motion, progress, slope, jumped: branch.jumped };
    }
    return undefined;
  }

  /** Where a root ceases to exist, the p-k iteration settles on another oscillation, or on none. */
  private settle(branch: Branch, progress: number): State {
    let motion: FreeMotion = branch;
    const size = modulus(branch.root);
    let omega = branch.root.im;
    let [share, lastGap] = [1, 0];
    for (let count = 0; count < MAX_SETTLING_STEPS; count++) {
      const before = motion;
      motion = this.refiner.step(before, this.windAt(progress), omega);
      if (!Number.isFinite(motion.root.im)) break;
      if (motion.root.im < 0) motion = conjugate(motion);
      if (motion.root.im < NEARLY_REAL * size) motion = { ...motion, root: { ...motion.root, im: NEARLY_REAL * size } };
      if (!hasConverged(before, motion, 1e-4 * size)) continue;
      const gap = motion.root.im - omega;
      if (Math.abs(gap) < 1e-10 * omega) return { ...motion, progress, slope: NO_SLOPE, jumped: true };
      // The iteration overshoots where the derivatives are steep. It then takes only a share of each step.
      share = gap * lastGap < 0 ? share / 2 : Math.min(1, 1.2 * share);
      lastGap = gap;
      omega += Math.sign(gap) * Math.min(share * Math.abs(gap), 0.1 * omega);
      if (omega < STOPPED * size) return "stopped";
    }
    return "lost";
  }
}

function conjugate({ root, vector }: FreeMotion): FreeMotion {
  return { root: { re: root.re, im: -root.im }, vector: { re: vector.re, im: vector.im.map((value) => -value) } };
}

function coincide(a: State, b: State): boolean {
  if (typeof a === "string" || typeof b === "string") return false;
  return distance(a.root, b.root) < 1e-8 * modulus(a.root) && modalAssurance(a, b) > 0.9999;
}

/** Modes of equal frequency have no shapes of their own to follow. Parts in ten million set them apart. */
function withDistinctFrequencies(system: AeroelasticSystem): AeroelasticSystem {
  const { modes, shapes, width } = system.deck;
  const earlierTwins = modes.map(
    ({ frequency }, mode) =>
      modes.slice(0, mode).filter((other) => Math.abs(other.frequency / frequency - 1) < 1e-9).length,
  );
  if (earlierTwins.every((count) => count === 0)) return system;
  const distinct = modes.map((mode, at) => ({ ...mode, frequency: mode.frequency * (1 + 1e-7 * earlierTwins[at]) }));
  return new AeroelasticSystem(new Deck(distinct, shapes, width), system.airDensity, system.derivatives);
}

/** The root of each mode at j/steps of the top speed, j = 1…steps: by speed, then by mode. */
export function followModes(given: AeroelasticSystem, topSpeed: number, steps: number): BranchPoint[][] {
  const system = withDistinctFrequencies(given);
  const { count, modes, omegas } = system.deck;
  const follower = new Follower(system, topSpeed);
  const withoutAir = modes.map(({ dampingRatio }, mode): State => {
    const vector = complexZeros(count);
    vector.re[mode] = 1;
    const root = { re: -dampingRatio * omegas[mode], im: omegas[mode] * Math.sqrt(1 - dampingRatio ** 2) };
    return { root, vector, progress: -1, slope: NO_SLOPE, jumped: false };
  });
  let states = follower.advanceAll(withoutAir, 0);
  let reached = 0;
  return Array.from({ length: steps }, (_, j) => {
    const progress = (j + 1) / steps;
    while ((reached + 1) / PATH_STEPS <= progress) states = follower.advanceAll(states, ++reached / PATH_STEPS);
    // The root that follows a jump depends on the path, so a speed between two steps must not become part of it.
    const atSpeed = reached / PATH_STEPS === progress ? states : follower.advanceAll(states, progress);
    return atSpeed.map((state) => (typeof state === "string" ? state : state.root));
  });
}
