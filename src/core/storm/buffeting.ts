// The deck's response to gusts (Konishi et al. 1968, Eqs. 19–24). Every reading is per unit of the mean wind load on
// the deck, ½ρcA·U², so that the drag area matters only through aerodynamic damping.
import { integrateMany } from "../numerics/quadrature";
import { FrequencyAxis, type Peak } from "./frequency-axis";
import { type Mode, naturalModes } from "./modes";
import { Receptance, type Viscosity } from "./receptance";
import { type Bridge, type Gauge, Structure } from "./structure";

export interface Exposure {
  readonly deckLogDecrement: number;
  readonly cableLogDecrement: number;
  /** ρ·drag area, or 0 to leave aerodynamic damping out. */
  readonly airDamping: number;
  readonly dragRatio: number;
  readonly deckHeight: number;
  readonly surfaceDrag: number;
  readonly profileExponent: number;
  readonly coherenceDecay: number;
  readonly spectrumLength: number;
}

export interface Fluctuation {
  readonly sigma: number;
  /** σ̇/σ in rad/s: 2π times the rate of upcrossings of the mean. */
  readonly omega: number;
}

export interface SpectrumTable {
  readonly omegas: Float64Array;
  readonly densities: Float64Array;
}

/** 33 ft. */
const REFERENCE_HEIGHT = 10.0584;
/** On the difference between the Gauss and Kronrod rules. The Kronrod sums that are kept are good to about 1e-8. */
const TOLERANCE = 2e-5;

export class Buffeting {
  readonly structure: Structure;
  readonly modes: readonly Mode[];
  /** U₃₃/U (Eq. 24). */
  private readonly profile: number;

  constructor(
    readonly bridge: Bridge,
    readonly exposure: Exposure,
  ) {
    this.structure = new Structure(bridge);
    this.modes = naturalModes(this.structure);
    this.profile = (REFERENCE_HEIGHT / exposure.deckHeight) ** exposure.profileExponent;
  }

  mean(gauge: Gauge): number {
    return this.structure.staticReading(gauge, this.exposure.dragRatio);
  }

  /** The rate, per second, at which a mode's amplitude dies away. */
  decayRate({ deckShare }: Mode, speed: number): number {
    const { deck, cable } = this.viscosity(speed);
    return 0.5 * ((deckShare * deck) / this.bridge.deckMass + ((1 - deckShare) * cable) / this.bridge.cableMass);
  }

  /** The frequency at which Davenport's X is 1. */
  gustOmega(speed: number): number {
    return (2 * Math.PI * this.profile * speed) / this.exposure.spectrumLength;
  }

  /** Eq. 21 over ω > 0, for each of the ascending speeds and, within it, each gauge. */
  fluctuations(gauges: readonly Gauge[], speeds: readonly number[], tolerance = TOLERANCE): Fluctuation[] {
    // Aerodynamic damping gives each speed resonances of its own.
    if (this.exposure.airDamping > 0 && speeds.length > 1) {
      return speeds.flatMap((speed) => this.fluctuations(gauges, [speed], tolerance));
    }
    const axis = this.axis(speeds[0]);
    const spectra = this.spectra(gauges, speeds);
    const count = gauges.length * speeds.length;
    const integrands = (t: number, values: Float64Array): void => {
      axis.moveTo(t);
      const { omega, slope } = axis;
      spectra(omega, values);
      for (let i = 0; i < count; i++) {
        values[i] *= slope;
        values[count + i] = values[i] * omega * omega;
      }
    };
    const units = Array.from({ length: axis.length + 1 }, (_, unit) => unit);
    const moments = integrateMany(integrands, 2 * count, units, { what: "the gust response", relative: tolerance });
    return Array.from({ length: count }, (_, i) => ({
      sigma: Math.sqrt(moments[i]),
      omega: Math.sqrt(moments[count + i] / moments[i]),
    }));
  }

  /** The one-sided spectrum, per rad/s, as a function of ω > 0. */
  spectrum(gauge: Gauge, speed: number): (omega: number) => number {
    const spectra = this.spectra([gauge], [speed]);
    const value = new Float64Array(1);
    return (omega) => {
      spectra(omega, value);
      return value[0];
    };
  }

  /** The spectrum at zero, and at `steps` frequencies on each flank of each resonance and in the tail beyond them. */
  spectrumTable(gauge: Gauge, speed: number, steps: number): SpectrumTable {
    const axis = this.axis(speed);
    const omegas = new Float64Array(axis.length * steps).map((_, i) => {
      axis.moveTo(i / steps);
      return axis.omega;
    });
    const spectrum = this.spectrum(gauge, speed);
    return { omegas, densities: omegas.map((omega) => (omega > 0 ? spectrum(omega) : 0)) };
  }

  /** μ = m·δ·ω₁/π, ω₁ being that of the deck or of the cables alone, plus the quasi-steady ρcA·U. */
  private viscosity(speed: number): Viscosity {
    const { deckLogDecrement, cableLogDecrement, airDamping, dragRatio } = this.exposure;
    const { deck, cable } = this.structure.sets[0];
    return {
      deck: (deckLogDecrement / Math.PI) * Math.sqrt(deck[0] * this.bridge.deckMass) + airDamping * speed,
      cable:
        (cableLogDecrement / Math.PI) * Math.sqrt(cable[0] * this.bridge.cableMass) + dragRatio * airDamping * speed,
    };
  }

  private axis(speed: number): FrequencyAxis {
    const resonances = this.modes.map((mode): Peak => ({ omega: mode.omega, width: this.decayRate(mode, speed) }));
    return new FrequencyAxis([{ omega: 0, width: this.gustOmega(speed) }, ...resonances]);
  }

  /** Writes the spectra at a frequency, in the order of `fluctuations`. The damping is that of the first speed. */
  private spectra(gauges: readonly Gauge[], speeds: readonly number[]): (omega: number, values: Float64Array) => void {
    const { surfaceDrag, coherenceDecay } = this.exposure;
    const viscosity = this.viscosity(speeds[0]);
    const weightsOf = (set: number): Float64Array[] => gauges.map((gauge) => gauge[set]);
    const receptances = this.structure.sets.map((set, i) => new Receptance(this.bridge, set, weightsOf(i)));
    // The load is 2u/U of its mean, and a sine coefficient is twice a mean over the span. That gives 16 times the 4K
    // of the gust spectrum (docs/methods/storms.md, Eq. S1).
    const level = 64 * surfaceDrag * this.profile ** 2;
    const gustTime = 1 / this.gustOmega(1);
    const coherenceTime = (coherenceDecay * this.bridge.span) / (2 * Math.PI);
    return (omega, values) => {
      for (const receptance of receptances) receptance.tune(omega, viscosity);
      for (let s = 0, at = 0; s < speeds.length; s++) {
        const waveNumber = omega / speeds[s];
        const xSquared = (gustTime * waveNumber) ** 2;
        const gusts = (level * xSquared) / (omega * (1 + xSquared) * Math.cbrt(1 + xSquared));
        const lambda = coherenceTime * waveNumber;
        const lost = -Math.expm1(-lambda);
        for (let gauge = 0; gauge < gauges.length; gauge++) {
          let power = 0;
          for (const receptance of receptances) power += receptance.power(gauge, lambda, lost);
          values[at++] = gusts * power;
        }
      }
    };
  }
}
