import type { Cells, CellsLike } from "../../src/cells/cell";
import type { BenchCase, BenchFamily, GrowthCase } from "../case";

const SPAN = 1600;
const SECTION = Object.entries({
  width: 31,
  depth: 4,
  mass: 22_000,
  mass_moment: 2.4e6,
  drag_coefficient: 0.6,
  drag_slope: 1,
  lift_coefficient: -0.1,
  lift_slope: 4.3,
  moment_coefficient: 0.05,
  moment_slope: 1.2,
  intensity_u: 0.1,
  intensity_w: 0.05,
  length_u: 200,
  length_w: 20,
});

/** Made up, with lift down. Each column has its own reduced speeds in a real test, so there are many rows. */
const DERIVATIVES: Cells = [
  ["reduced_speed", "H1", "H2", "H3", "H4", "A1", "A2", "A3", "A4"],
  ...[1.3, 1.7, 2.2, 3.4, 4.5, 5.7, 8, 10.3, 13.5, 17].map((v) => [
    v,
    -0.4 * v - 0.015 * v * v,
    -0.3 * v + 0.005 * v * v,
    -0.1 * v * v,
    1.6 - 0.12 * v,
    0.15 * v,
    -0.025 * v - 0.002 * v * v,
    0.028 * v * v,
    0.012 * v,
  ]),
];

/**
 * A made-up suspension bridge. As in a finite-element model, every mode has some of all three motions, no two shapes
 * are exactly orthogonal, and the nodes are unevenly spaced. So no matrix has zeros that would save work.
 */
function bridge(count: number, nodes: number): { modes: Cells; shapes: Cells } {
  const list = Array.from({ length: count }, (_, i) => ({ motion: [0, 1, 1, 2, 0, 1][i % 6], waves: 0, frequency: 0 }));
  const waves = [0, 0, 0];
  for (const mode of list) {
    mode.waves = ++waves[mode.motion];
    mode.frequency = [0.055 * mode.waves ** 1.2, 0.06 + 0.04 * mode.waves ** 1.1, 0.12 + 0.16 * mode.waves][
      mode.motion
    ];
  }
  const shapes = list.flatMap(({ motion, waves: n }, i) =>
    Array.from({ length: nodes }, (_, node) => {
      const s = (node / (nodes - 1)) ** 1.1;
      const own = Math.sin(n * Math.PI * s) + 0.05 * Math.sin((1.3 + i) * s);
      const other = (at: number): number => 0.05 * Math.sin((n + 0.7 + at) * Math.PI * s + i);
      const [lateral, vertical, twist] = [0, 1, 2].map((at) => (at === motion ? own : other(at)));
      return [i + 1, SPAN * s, lateral, vertical, twist / 10];
    }),
  );
  return {
    modes: [
      ["mode", "natural_frequency", "damping_ratio", "stress_per_amplitude"],
      ...list.map(({ frequency }, i) => [i + 1, frequency, 0.003, (-1) ** i * (10 + 4 * i)]),
    ],
    shapes: [["mode", "position", "lateral", "vertical", "torsion"], ...shapes],
  };
}

/** The density is nudged, so that the search for the critical speed is repeated in every run. */
function formula(count: number, nodes: number, required: CellsLike[], run: number, ...pairs: CellsLike[]): CellsLike[] {
  const { modes, shapes } = bridge(count, nodes);
  const density = 1.22 * (1 + run * 1e-9);
  return [modes, SECTION, ...required, "shapes", shapes, "derivatives", DERIVATIVES, "air_density", density, ...pairs];
}

function casesOf(count: number, flutterMs: number, buffetingMs: number): BenchCase[] {
  const [flutter, buffeting] = ["FLUTTER_SPEED", "DECK_BUFFETING"];
  const size = `${count} modes at 71 nodes`;
  return [
    {
      title: `${flutter}, ${size}`,
      name: flutter,
      arguments: (run) => formula(count, 71, [], run),
      guideMs: flutterMs,
    },
    {
      title: `${buffeting}, ${size}, with its check of stability`,
      name: buffeting,
      arguments: (run) => formula(count, 71, [45], run),
      guideMs: buffetingMs,
    },
  ];
}

function growthOf(name: string, required: CellsLike[]): GrowthCase[] {
  return [
    { title: `${name}, modes`, name, usualSize: 10, arguments: (size, run) => formula(size, 71, required, run) },
    { title: `${name}, nodes`, name, usualSize: 71, arguments: (size, run) => formula(12, size, required, run) },
  ];
}

const family: BenchFamily = {
  cases: [
    ...casesOf(12, 50, 60),
    ...casesOf(50, 1500, 500),
    {
      title: 'FLUTTER_SPEED "by speed", 12 modes at 40 speeds',
      name: "FLUTTER_SPEED",
      arguments: (run) => formula(12, 71, [], run, "output", "by speed"),
    },
    {
      title: 'DECK_BUFFETING "response", 12 modes at 40 speeds',
      name: "DECK_BUFFETING",
      arguments: (run) => formula(12, 71, [45], run, "output", "response"),
    },
  ],
  growth: [...growthOf("FLUTTER_SPEED", []), ...growthOf("DECK_BUFFETING", [45])],
};
export default family;
