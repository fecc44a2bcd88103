// "Eq." numbers are those of docs/methods/decks.md.
import type { Sector } from "../climate/sector";
import { cycleDamage, rayleighCycleDamage, type SnCurve } from "../fatigue/sn-curve";
import { ascending, crossings } from "../numerics/polyline";
import { integrate } from "../numerics/quadrature";
import { combinedBuffeting, type ModeResponse, tabulatedSpeeds, vortexStress } from "./response";
import { timeDensity, windPanels } from "./wind";

/** What is counted: Miner's damage, or stress cycles. */
export type Tally = "damage" | "cycles";

/** Vibration that does fatigue damage. Its rates are per second at a mean speed, and 0 outside `points`. */
export interface Vibration extends Record<Tally, (speed: number) => number> {
  /** Ascending speeds, with every kink and step of the rates among them. */
  readonly points: readonly number[];
}

export interface Detail {
  readonly curve: SnCurve;
  /** The stress at which the curve is read, over the stress amplitude: 2 for a range. */
  readonly stressPerAmplitude: number;
}

/** Each mode vibrates steadily by itself (Eq. 3). */
export function vortexVibrations(modes: readonly ModeResponse[], { curve, stressPerAmplitude }: Detail): Vibration[] {
  return modes.map((mode) => {
    const { x, y } = mode.vortex;
    const lockIn = x.filter((_, i) => y[i - 1] > 0 || y[i] > 0 || y[i + 1] > 0);
    const corners = curve.flatMap(({ from }) => crossings(mode.vortex, from / stressPerAmplitude));
    return {
      points: ascending([...lockIn, ...corners]),
      cycles: (speed) => (vortexStress(mode, speed) > 0 ? mode.frequency : 0),
      damage: (speed) => mode.frequency * cycleDamage(curve, stressPerAmplitude * vortexStress(mode, speed)),
    };
  });
}

/** The modes make one Gaussian stress, with Rayleigh amplitudes (Eqs. 4 and 5). */
export function buffetingVibrations(modes: readonly ModeResponse[], detail: Detail): Vibration[] {
  const speeds = tabulatedSpeeds(modes);
  const damage = (speed: number): number => {
    const { rms, frequency } = combinedBuffeting(modes, speed);
    return frequency * rayleighCycleDamage(detail.curve, 0.5 * detail.stressPerAmplitude * rms);
  };
  const points = modes.some(({ extend }) => extend) ? [...speeds, Infinity] : speeds;
  return [{ points, damage, cycles: (speed) => combinedBuffeting(modes, speed).frequency }];
}

/** The mean rate per second, over all time, that the sectors' wind between two speeds gives. */
export function meanRate(
  sectors: readonly Sector[],
  vibrations: readonly Vibration[],
  tally: Tally,
  from = 0,
  to = Infinity,
): number {
  const density = timeDensity(sectors);
  let total = 0;
  for (const { points, [tally]: rate } of vibrations) {
    const [start, end] = [Math.max(from, points[0]), Math.min(to, points[points.length - 1])];
    if (!(start < end)) continue;
    const panels = windPanels(sectors, [start, ...points.filter((speed) => speed > start && speed < end), end]);
    const integrand = (speed: number): number => {
      const value = rate(speed);
      return value === 0 ? 0 : value * density(speed);
    };
    total += integrate(integrand, panels, { what: `the ${tally}`, relative: 1e-6 });
  }
  return total;
}
