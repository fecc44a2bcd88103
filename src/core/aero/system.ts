import type { Complex, ComplexArray } from "../numerics/complex-matrix";
import type { Deck } from "./deck";
import { type Derivative, type DerivativeSet, powerOf, quotientsAt, TERMS } from "./derivatives";

/** The self-excited load of each of the system's terms, per unit displacement and per unit velocity. */
export interface SelfExcited {
  readonly stiffness: readonly number[];
  readonly damping: readonly number[];
}

/** The derivatives whose force and motion meet in some pair of modes: for each such term, velocity then displacement. */
export function derivativesInUse(deck: Deck): Derivative[] {
  return TERMS.flatMap((names, term) => (deck.overlaps[term] ? names : []));
}

/** The modes of a deck with the loads that their own motion causes in wind: Eq. 6 of docs/methods/flutter.md. */
export class AeroelasticSystem {
  /** The overlap matrix of each term: a force on one motion. */
  readonly overlaps: readonly Float64Array[];
  private readonly transposedOverlaps: readonly Float64Array[];
  private readonly names: readonly Derivative[];
  private readonly powers: readonly number[];

  constructor(
    readonly deck: Deck,
    readonly airDensity: number,
    readonly derivatives: DerivativeSet,
  ) {
    this.overlaps = TERMS.flatMap((_, term) => deck.overlaps[term] ?? []);
    this.transposedOverlaps = TERMS.flatMap((_, term) => deck.overlaps[3 * (term % 3) + Math.floor(term / 3)] ?? []);
    this.names = derivativesInUse(deck);
    this.powers = this.names.map(powerOf);
  }

  /** For motion at `omega` rad/s. The speed or `omega` may be 0. */
  selfExcited(speed: number, omega: number): SelfExcited {
    const { width } = this.deck;
    const scale = 0.5 * this.airDensity * width * width;
    // ω·V, which does not depend on the frequency.
    const rate = (2 * Math.PI * speed) / width;
    const quotients = quotientsAt(this.derivatives, this.names, speed === 0 ? 0 : rate / omega);
    const stiffness: number[] = [];
    const damping: number[] = [];
    for (let at = 0; at < quotients.length; at += 2) {
      damping.push(scale * rate * quotients[at]);
      stiffness.push(scale * (this.powers[at + 1] === 2 ? rate * rate : omega * omega) * quotients[at + 1]);
    }
    return { stiffness, damping };
  }

  /** Writes K_ae + λ·C_ae, times `factor`, into `matrix`. */
  writeLoads({ re, im }: ComplexArray, loads: SelfExcited, root: Complex, factor: number, transposed = false): void {
    const overlaps = transposed ? this.transposedOverlaps : this.overlaps;
    const real = (term: number): number => factor * (loads.stiffness[term] + root.re * loads.damping[term]);
    const imaginary = (term: number): number => factor * root.im * loads.damping[term];
    re.fill(0);
    im.fill(0);
    let term = 0;
    // Three terms to a pass: this loop costs as much as solving with the matrix.
    for (; term + 2 < overlaps.length; term += 3) {
      const [a, b, c] = [overlaps[term], overlaps[term + 1], overlaps[term + 2]];
      const [aRe, bRe, cRe] = [real(term), real(term + 1), real(term + 2)];
      const [aIm, bIm, cIm] = [imaginary(term), imaginary(term + 1), imaginary(term + 2)];
      for (let at = 0; at < a.length; at++) {
        re[at] += aRe * a[at] + bRe * b[at] + cRe * c[at];
        im[at] += aIm * a[at] + bIm * b[at] + cIm * c[at];
      }
    }
    for (; term < overlaps.length; term++) {
      const [a, aRe, aIm] = [overlaps[term], real(term), imaginary(term)];
      for (let at = 0; at < a.length; at++) {
        re[at] += aRe * a[at];
        im[at] += aIm * a[at];
      }
    }
  }

  /** Writes E for motion as exp(λt), or its transpose, into `matrix`. Steady oscillation has λ = iω. */
  writeDynamicStiffness(matrix: ComplexArray, loads: SelfExcited, root: Complex, transposed = false): void {
    const { count, omegas, modes } = this.deck;
    this.writeLoads(matrix, loads, root, -1, transposed);
    for (let i = 0; i < count; i++) {
      const damping = 2 * modes[i].dampingRatio * omegas[i];
      matrix.re[i * count + i] += omegas[i] ** 2 - root.im ** 2 + root.re * (root.re + damping);
      matrix.im[i * count + i] += root.im * (2 * root.re + damping);
    }
  }
}
