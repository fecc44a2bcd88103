// Gust spectra and admittance: Eqs. 1 to 3 of docs/methods/buffeting.md.

export const SPECTRA = ["von karman", "kaimal"] as const;
export const ADMITTANCES = ["none", "sears", "davenport", "davenport squared"] as const;
export type Admittance = (typeof ADMITTANCES)[number];

/** One component of the turbulence: u along the wind, or w vertical. */
export interface Gust {
  readonly component: "u" | "w";
  readonly spectrum: (typeof SPECTRA)[number];
  readonly intensity: number;
  /** The integral length scale. */
  readonly length: number;
  /** Coherence is exp(−decay·f·|Δx|/U). */
  readonly decay: number;
}

/** One-sided, per Hz. */
export function gustSpectrum(
  { component, spectrum, intensity, length }: Gust,
  speed: number,
  frequency: number,
): number {
  const n = (frequency * length) / speed;
  const scale = intensity * intensity * speed * length;
  if (spectrum === "kaimal") {
    const a = component === "u" ? 6.8 : 9.4;
    return (scale * a) / (1 + 1.5 * a * n) ** (5 / 3);
  }
  if (component === "u") return (scale * 4) / (1 + 70.8 * n * n) ** (5 / 6);
  return (scale * 4 * (1 + 755.2 * n * n)) / (1 + 283.2 * n * n) ** (11 / 6);
}

/** The factor on every gust-load spectrum, at the reduced frequency f·B/U. */
export function admittanceAt(admittance: Admittance, reducedFrequency: number): number {
  if (admittance === "none") return 1;
  if (admittance === "sears") return 1 / (1 + 2 * Math.PI ** 2 * reducedFrequency);
  const x = 7 * reducedFrequency;
  const davenport = x < 1e-5 ? 1 - x / 3 : (2 * (x + Math.expm1(-x))) / (x * x);
  return admittance === "davenport" ? davenport : davenport * davenport;
}
