// The coupled response to gusts in the frequency domain: Eqs. 4 to 6 of docs/methods/buffeting.md.
import { type ComplexArray, ComplexSolver, complexZeros } from "../numerics/complex-matrix";
import { integrateMany } from "../numerics/quadrature";
import { cornerSpeeds } from "./derivatives";
import { frequencyPanels, type Panel, pointOf } from "./frequency-panels";
import { loadCurves } from "./mean-response";
import { alongWindFactor, type StaticCoefficients, verticalWindFactor } from "./quasi-steady";
import { type Curve, overlap } from "./shapes";
import { resonancesAt, type Stability } from "./stability";
import type { AeroelasticSystem } from "./system";
import { type Admittance, admittanceAt, type Gust, gustSpectrum } from "./turbulence";

export interface Exposure {
  /** Undefined for a component of intensity 0. It is asked for only if it loads some mode. */
  gust(component: Gust["component"]): Gust | undefined;
  readonly admittance: Admittance;
  /** The frequencies that count, in Hz. */
  readonly minFrequency: number;
  readonly maxFrequency: number;
}

/** ∫f^power·S df of one result, which `gauge` gives per unit of each modal coordinate. */
export interface SpectralMoment {
  readonly gauge: Float64Array;
  readonly power: number;
}

interface GustLoad {
  readonly gust: Gust;
  readonly curves: readonly Curve[];
  /** For each mode, the largest that the double integral of its curve can be. */
  readonly bounds: readonly number[];
}

/** Bounds the difference between the 7-point and 15-point rules. The error of the 15-point result is far smaller. */
const TOLERANCE = 1e-4;
/** Loads that cancel leave rounding noise below this share of their bound, and noise cannot be integrated. */
const CANCELLED = 1e-14;
const CORNER_GAP = 0.05;
/** Points to a unit of a panel's variable t: enough for trapezoids to give the variance within 1%. */
const TABLE_DENSITY = 6;

export class Buffeting {
  private readonly loads: GustLoad[];
  private readonly solver: ComplexSolver;
  /** Work space, for each gauge: the response to a unit load on each mode, and to a unit gust at each position. */
  private readonly byMode: ComplexArray[] = [];
  private readonly byPosition: ComplexArray[] = [];

  /** `stability` must reach above every speed that is asked for. */
  constructor(
    private readonly system: AeroelasticSystem,
    private readonly stability: Stability,
    section: StaticCoefficients,
    private readonly exposure: Exposure,
  ) {
    const { deck } = system;
    const { shapes } = deck;
    this.solver = new ComplexSolver(deck.count);
    this.loads = (["u", "w"] as const).flatMap((component) => {
      const factor = component === "u" ? alongWindFactor : verticalWindFactor;
      const curves = loadCurves(deck, (force) => factor(section, force));
      const bounds = curves.map((curve) => overlap(shapes, curve, curve) * (shapes.to - shapes.from));
      const gust = bounds.some((bound) => bound !== 0) ? exposure.gust(component) : undefined;
      return gust ? [{ gust, curves, bounds }] : [];
    });
  }

  moments(speed: number, wanted: readonly SpectralMoment[]): Float64Array {
    const gauges = [...new Set(wanted.map(({ gauge }) => gauge))].filter((gauge) => gauge.some((value) => value !== 0));
    if (speed === 0 || gauges.length === 0) return new Float64Array(wanted.length);
    const places = wanted.map(({ gauge }) => gauges.indexOf(gauge));
    const panels = this.panels(speed);
    const integrand = (at: number, values: Float64Array): void => {
      const panel = Math.min(Math.floor(at), panels.length - 1);
      const { omega, slope } = pointOf(panels[panel], at - panel);
      const frequency = omega / (2 * Math.PI);
      const densities = this.densities(speed, frequency, gauges);
      for (let i = 0; i < wanted.length; i++) {
        values[i] = places[i] < 0 ? 0 : (densities[places[i]] * frequency ** wanted[i].power * slope) / (2 * Math.PI);
      }
    };
    const ends = [...panels.keys(), panels.length];
    return integrateMany(integrand, wanted.length, ends, { what: "the buffeting response", relative: TOLERANCE });
  }

  /** Ascending frequencies in Hz that show every peak of a response spectrum. */
  tableFrequencies(speed: number): number[] {
    const { minFrequency, maxFrequency } = this.exposure;
    const inner = (speed === 0 ? [] : this.panels(speed)).flatMap((panel) => {
      const count = Math.ceil(TABLE_DENSITY * (panel.to - panel.from));
      return Array.from({ length: count }, (_, i) => pointOf(panel, i / count).omega / (2 * Math.PI));
    });
    return [minFrequency, ...inner.slice(1), maxFrequency];
  }

  /** The one-sided spectrum per Hz of each gauge. Solving with Eᵀ keeps all cross terms without forming them. */
  densities(speed: number, frequency: number, gauges: readonly Float64Array[]): number[] {
    const { system, solver, byMode } = this;
    const { count, width, shapes } = system.deck;
    const densities = gauges.map(() => 0);
    if (speed === 0) return densities;
    const omega = 2 * Math.PI * frequency;
    system.writeDynamicStiffness(solver.matrix, system.selfExcited(speed, omega), { re: 0, im: omega }, true);
    solver.factor();
    for (const [i, gauge] of gauges.entries()) {
      byMode[i] ??= complexZeros(count);
      this.byPosition[i] ??= complexZeros(shapes.size);
      byMode[i].re.set(gauge);
      byMode[i].im.fill(0);
      solver.solve(byMode[i]);
    }
    const byPosition = this.byPosition.slice(0, gauges.length);
    const admittance = admittanceAt(this.exposure.admittance, (frequency * width) / speed);
    const pressure = admittance * (0.5 * system.airDensity * speed * width) ** 2;
    for (const load of this.loads) {
      const bounds = byPosition.map((sum, i) => combineCurves(sum, byMode[i], load));
      const squares = shapes.coherentSquares(byPosition, (load.gust.decay * frequency) / speed);
      const scale = pressure * gustSpectrum(load.gust, speed, frequency);
      for (const [i, square] of squares.entries()) densities[i] += square < CANCELLED * bounds[i] ? 0 : scale * square;
    }
    return densities;
  }

  private panels(speed: number): Panel[] {
    const { shapes, omegas, width } = this.system.deck;
    const { minFrequency, maxFrequency } = this.exposure;
    // The background response is a peak at 0, as wide as the gust spectrum or the coherence over the deck allows.
    const lengths = this.loads.flatMap(({ gust }) => [10 * gust.length, 0.3 * gust.decay * (shapes.to - shapes.from)]);
    const background = {
      re: 0,
      im: Math.min((2 * Math.PI * speed) / Math.max(0, ...lengths), 0.3 * Math.min(...omegas)),
    };
    const peaks = [background, ...resonancesAt(this.stability, speed)];
    // A spectrum has a corner at the frequency of each measured derivative, and a corner can fool the error estimate.
    const corners = cornerSpeeds(this.system.derivatives, CORNER_GAP).map(
      (reduced) => (2 * Math.PI * speed) / (reduced * width),
    );
    return frequencyPanels(peaks, corners.reverse(), 2 * Math.PI * minFrequency, 2 * Math.PI * maxFrequency);
  }
}

/** Writes Σ factor × curve over the modes into `sum`, and returns the size of its double integral without cancelling. */
function combineCurves({ re, im }: ComplexArray, factors: ComplexArray, { curves, bounds }: GustLoad): number {
  re.fill(0);
  im.fill(0);
  let bound = 0;
  for (let mode = 0; mode < curves.length; mode++) {
    const factorRe = factors.re[mode];
    const factorIm = factors.im[mode];
    const size = (factorRe * factorRe + factorIm * factorIm) * bounds[mode];
    if (size === 0) continue;
    bound += size;
    const curve = curves[mode];
    for (let i = 0; i < curve.length; i++) {
      re[i] += factorRe * curve[i];
      im[i] += factorIm * curve[i];
    }
  }
  return bound;
}
