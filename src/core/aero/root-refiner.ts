import {
  type Complex,
  type ComplexArray,
  ComplexSolver,
  complexZeros,
  innerProduct,
  modulus,
  normalise,
} from "../numerics/complex-matrix";
import type { AeroelasticSystem, SelfExcited } from "./system";

/** Free motion as vector·exp(root·t). The vector has length 1. */
export interface FreeMotion {
  readonly root: Complex;
  readonly vector: ComplexArray;
}

export interface Wind {
  readonly speed: number;
  /** The share of the air's density that acts: below 1 only on the way from no air to still air. */
  readonly air: number;
}

/** The relative step of the difference that gives the loads' change with frequency. */
const DIFFERENCE = 1e-6;

/** The squared cosine of the angle between two motions: the modal assurance criterion. */
export function modalAssurance(a: FreeMotion, b: FreeMotion): number {
  return modulus(innerProduct(a.vector, b.vector)) ** 2;
}

/** Newton's method for E(λ)·x = 0, where the self-excited loads are those of the frequency Im λ. */
export class RootRefiner {
  private readonly solver: ComplexSolver;

  constructor(private readonly system: AeroelasticSystem) {
    this.solver = new ComplexSolver(system.deck.count);
  }

  /** One step. With `heldOmega` the loads are those of that frequency, as in the classic p-k iteration. */
  step({ root, vector }: FreeMotion, wind: Wind, heldOmega?: number): FreeMotion {
    const { system, solver } = this;
    const { count, omegas, modes } = system.deck;
    const omega = heldOmega ?? root.im;
    const loads = this.loads(wind, omega);
    const shifted = heldOmega !== undefined ? loads : this.loads(wind, omega * (1 + DIFFERENCE));
    system.writeDynamicStiffness(solver.matrix, loads, root);
    solver.factor();

    // E is not analytic in λ, so the changes of E·x with Re λ and with Im λ are found separately.
    const [byReal, byImaginary] = [complexZeros(count), complexZeros(count)];
    for (let i = 0; i < count; i++) {
      addProduct(byReal, i, 2 * (root.re + modes[i].dampingRatio * omegas[i]), 2 * root.im, vector.re[i], vector.im[i]);
    }
    for (const [term, overlap] of system.overlaps.entries()) {
      const stiffnessSlope = (shifted.stiffness[term] - loads.stiffness[term]) / (DIFFERENCE * omega);
      const dampingSlope = (shifted.damping[term] - loads.damping[term]) / (DIFFERENCE * omega);
      for (let i = 0; i < count; i++) {
        let re = 0;
        let im = 0;
        for (let j = 0; j < count; j++) {
          re += overlap[i * count + j] * vector.re[j];
          im += overlap[i * count + j] * vector.im[j];
        }
        addProduct(byReal, i, -loads.damping[term], 0, re, im);
        addProduct(byImaginary, i, -stiffnessSlope - root.re * dampingSlope, -root.im * dampingSlope, re, im);
      }
    }
    for (let i = 0; i < count; i++) addProduct(byImaginary, i, 0, 1, byReal.re[i], byReal.im[i]);

    // The new vector is −E⁻¹·(byReal·ΔRe λ + byImaginary·ΔIm λ), and its projection on the old one is 1.
    const a = innerProduct(vector, solver.solve(byReal));
    const b = innerProduct(vector, solver.solve(byImaginary));
    const determinant = a.re * b.im - a.im * b.re;
    const change = { re: -b.im / determinant, im: a.im / determinant };
    for (let i = 0; i < count; i++) {
      byReal.re[i] = -change.re * byReal.re[i] - change.im * byImaginary.re[i];
      byReal.im[i] = -change.re * byReal.im[i] - change.im * byImaginary.im[i];
    }
    return { root: { re: root.re + change.re, im: root.im + change.im }, vector: normalise(byReal) };
  }

  private loads({ speed, air }: Wind, omega: number): SelfExcited {
    const { stiffness, damping } = this.system.selfExcited(speed, omega);
    return { stiffness: stiffness.map((value) => air * value), damping: damping.map((value) => air * value) };
  }
}

function addProduct(sum: ComplexArray, i: number, aRe: number, aIm: number, bRe: number, bIm: number): void {
  sum.re[i] += aRe * bRe - aIm * bIm;
  sum.im[i] += aRe * bIm + aIm * bRe;
}
