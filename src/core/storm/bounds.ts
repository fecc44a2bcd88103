// Bounds on the probability that the moment leaves its two barriers during one storm.
// The equation numbers are those of docs/methods/storms.md.
import { integrate } from "../numerics/quadrature";
import { normalCdf, normalPdf } from "../numerics/special";
import { PROFILES, type Storm } from "./storm";

/** Eq. S3: failure at the worst instant. */
export function lowerBound({ level }: Storm): number {
  return level > 0 ? 2 * normalCdf(-level) : 1;
}

/** E|Z + s| for a standard normal Z: Rice's φ(s) − s·Φ(−s) for a falling barrier and a rising one, together. */
function meanApproach(s: number): number {
  return 2 * normalPdf(s) + s * (1 - 2 * normalCdf(-s));
}

/** N of Eq. S4: failure at the start, plus the expected number of crossings by Rice's formula. It may exceed 1. */
export function expectedFailures({ shape, level, intensity, omega, duration }: Storm): number {
  const profile = PROFILES[shape];
  const atStart = normalCdf(-level - profile.drop(profile.end) / intensity);
  const pace = 1 / (intensity * omega * duration);
  if (shape === "triangular") return 2 * (atStart + ((normalCdf(-level) - atStart) * meanApproach(pace)) / pace);

  const rate = (tau: number): number =>
    normalPdf(level + profile.drop(tau) / intensity) * meanApproach(pace * profile.slope(tau));
  const timeToFall = (logRatio: number): number =>
    profile.timeOf((2 * logRatio * intensity) / (Math.sqrt(level * level + 2 * logRatio) + level));
  const last = timeToFall(25);
  const points = [0, Math.min(timeToFall(3), 0.4 * last), last];
  return 2 * (atStart + omega * duration * integrate(rate, points, { what: "the crossing rate", relative: 1e-4 }));
}

export function upperBound(storm: Storm): number {
  return storm.level > 0 ? Math.min(1, expectedFailures(storm)) : 1;
}
