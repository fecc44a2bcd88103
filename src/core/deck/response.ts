// "Eq." numbers are those of docs/methods/decks.md.
import { ascending, interpolate, type Polyline } from "../numerics/polyline";

/** One mode's response to the wind of one sector: stress against mean speed. A line may have no points. */
export interface ModeResponse {
  /** The natural frequency. It is 0 where the mode has no vortex amplitude and has its own `crossingRate`. */
  readonly frequency: number;
  /** The steady stress amplitude of vortex shedding; 0 outside its points. */
  readonly vortex: Polyline;
  /** The rms stress of buffeting; 0 below its points. */
  readonly buffeting: Polyline;
  /** Upcrossings of the buffeting stress per second, in place of `frequency`; constant outside its points. */
  readonly crossingRate?: Polyline;
  /** Whether buffeting grows as the speed squared above its points, or is 0 there. */
  readonly extend: boolean;
}

export interface Buffeting {
  readonly rms: number;
  /** 0 where there is no buffeting. */
  readonly frequency: number;
}

function within(line: Polyline, speed: number): number {
  return speed >= line.x[0] && speed <= line.x[line.x.length - 1] ? interpolate(line, speed) : 0;
}

export function vortexStress({ vortex }: ModeResponse, speed: number): number {
  return within(vortex, speed);
}

function buffetingStress({ buffeting, extend }: ModeResponse, speed: number): number {
  const last = buffeting.x.length - 1;
  const isBeyond = extend && speed > buffeting.x[last];
  return isBeyond ? buffeting.y[last] * (speed / buffeting.x[last]) ** 2 : within(buffeting, speed);
}

function buffetingFrequency({ crossingRate, frequency }: ModeResponse, speed: number): number {
  return crossingRate ? interpolate(crossingRate, Math.max(speed, crossingRate.x[0])) : frequency;
}

/** The rms stress of modes that act together, and the rate at which it crosses its mean (Eq. 4). */
export function combinedBuffeting(modes: readonly ModeResponse[], speed: number): Buffeting {
  let [variance, weighted] = [0, 0];
  for (const mode of modes) {
    const part = buffetingStress(mode, speed) ** 2;
    variance += part;
    weighted += part * buffetingFrequency(mode, speed) ** 2;
  }
  return { rms: Math.sqrt(variance), frequency: variance > 0 ? Math.sqrt(weighted / variance) : 0 };
}

/** Every speed at which one of the responses has a kink or a step. */
export function tabulatedSpeeds(modes: readonly ModeResponse[]): number[] {
  return ascending(modes.flatMap(({ vortex, buffeting }) => [...vortex.x, ...buffeting.x]));
}
