// A made-up suspension bridge with a steel box girder, and a made-up coastal site.
import type { Cells } from "../../../cells/cell";

const SPAN = 480;
const STATIONS = 17;

/** The shape of each motion is a sum of sine waves: the amplitudes of one, two and three half-waves. */
const BRIDGE = [
  { mode: "L1", frequency: 0.14, stress: 25, lateral: [1], torsion: [0.004] },
  { mode: "V1", frequency: 0.2, stress: 70, vertical: [0, 1] },
  { mode: "V2", frequency: 0.27, stress: 60, vertical: [0.85, 0, -0.15] },
  { mode: "V3", frequency: 0.42, stress: 110, vertical: [0.16, 0, 0.9] },
  { mode: "T1", frequency: 0.62, stress: 20, lateral: [-0.012], torsion: [0.1] },
  { mode: "T2", frequency: 1.05, stress: 35, torsion: [0, 0.1] },
];

export const MODES: Cells = [
  ["mode", "natural_frequency (Hz)", "damping_ratio", "stress_per_amplitude (MPa)"],
  ...BRIDGE.map(({ mode, frequency, stress }) => [mode, frequency, 0.003, stress]),
];

function sumOfWaves(amplitudes: readonly number[] = [], share = 0): number {
  const sum = amplitudes.reduce((total, amplitude, i) => total + amplitude * Math.sin((i + 1) * Math.PI * share), 0);
  return Math.round(sum * 1e5) / 1e5 + 0;
}

export const SHAPES: Cells = [
  ["mode", "position (m)", "lateral (m)", "vertical (m)", "torsion (rad)"],
  ...BRIDGE.flatMap(({ mode, lateral, vertical, torsion }) =>
    Array.from({ length: STATIONS }, (_, i) => {
      const share = i / (STATIONS - 1);
      return [mode, SPAN * share, ...[lateral, vertical, torsion].map((waves) => sumOfWaves(waves, share))];
    }),
  ),
];

/** Lift down, on ½ρU²B. */
export const DERIVATIVE_TABLE: Cells = [
  ["reduced_speed", "H1", "H2", "H3", "H4", "A1", "A2", "A3", "A4"],
  [1, -0.45, -0.28, -0.08, 0.95, 0.11, -0.02, 0.03, 0.01],
  [2, -0.92, -0.52, -0.31, 0.88, 0.23, -0.05, 0.09, 0.02],
  [4, -1.95, -0.85, -1.3, 0.66, 0.49, -0.11, 0.36, 0.07],
  [6, -3.1, -0.92, -3.1, 0.4, 0.78, -0.19, 0.83, 0.13],
  [8, -4.4, -0.74, -5.8, 0.12, 1.1, -0.3, 1.53, 0.2],
  [11, -6.4, -0.12, -11.5, -0.28, 1.6, -0.52, 3, 0.3],
  [15, -9.3, 1.1, -22.4, -0.75, 2.3, -0.9, 5.8, 0.42],
];

export const WIND_ROSE: Cells = [
  ["direction", "share", "c (m/s)", "k"],
  ["N", 0.1, 7.6, 1.8],
  ["NE", 0.09, 7, 1.9],
  ["E", 0.11, 7.8, 1.8],
  ["SE", 0.08, 6.6, 1.9],
  ["S", 0.12, 8.1, 1.8],
  ["SW", 0.18, 9.3, 1.8],
  ["W", 0.2, 9.8, 1.8],
  ["NW", 0.12, 8.7, 1.8],
];

// biome-ignore format: ten years to a line
export const ANNUAL_MAXIMA = [
  31.2, 35.8, 29.4, 33.1, 38.6, 30.5, 32.4, 42.3, 34, 28.7,
  36.5, 31.9, 33.6, 30.1, 39.8, 32.8, 35.1, 29.9, 37.2, 31.5,
  34.6, 45.4, 30.8, 33.3, 27.9, 36.1, 32.1, 40.7, 31, 34.3,
];
