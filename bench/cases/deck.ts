import type { Cells } from "../../src/cells/cell";
import { EXAMPLE_DECK } from "../../src/functions/deck/example-deck";
import { vortexResponseFunction } from "../../src/functions/vortex/vortex-response";
import type { BenchFamily, GrowthCase } from "../case";

const [RESPONSE, SECTORS, DECK] = EXAMPLE_DECK;
const [CHIMNEY] = vortexResponseFunction.example.arguments;

function nudge(run: number): [string, number] {
  return ["speed_factor", 1 + run * 1e-9];
}

function sectors(count: number): Cells {
  return Array.from({ length: count }, (_, i) => [
    (360 * i) / count,
    0.9 / count,
    5.5 + Math.sin(i),
    1.9 + 0.2 * Math.cos(i),
  ]);
}

/** A smooth lock-in near `peak` m/s, on so many rows. */
function response(rows: number, peak = 19): number[][] {
  return Array.from({ length: rows }, (_, i) => {
    const speed = (45 * i) / (rows - 1);
    return [speed, Math.max(0, 0.18 * (1 - ((speed - peak) / 4) ** 2)), 2e-5 * speed ** 2];
  });
}

function stressResponse(rows: number): Cells {
  const stresses = response(rows).map(([speed, , rms]) => [speed, 2000 * rms, 0.8 - 0.005 * speed]);
  return [["speed", "rms_stress", "crossing_rate"], ...stresses];
}

function byDirection(count: number): Cells {
  return sectors(count).flatMap(([direction], i) => response(16, 19 + Math.sin(i)).map((row) => [...row, direction]));
}

function withModes(count: number): [Cells, Cells, Cells, string, Cells] {
  const modes = Array.from({ length: count }, (_, i) => [i + 1, 0.8 + 0.3 * i, 180 / (i + 1)]);
  const rows = modes.flatMap(([mode], i) => response(16, 19 + i).map((row) => [...row, null, mode]));
  return [rows, SECTORS, DECK, "modes", modes];
}

function growthOf(name: string): GrowthCase[] {
  return [
    { title: "rows of response", usualSize: 30, inputs: (size: number) => [response(size), SECTORS, DECK] },
    { title: "sectors", usualSize: 16, inputs: (size: number) => [RESPONSE, sectors(size), DECK] },
    {
      title: "sectors with their own response",
      usualSize: 4,
      inputs: (size: number) => [byDirection(size), sectors(size), DECK],
    },
    { title: "modes", usualSize: 3, inputs: withModes },
  ].map(({ title, usualSize, inputs }) => ({
    title: `${name}, ${title}`,
    name,
    usualSize,
    arguments: (size, run) => [...inputs(size), ...nudge(run)],
  }));
}

const family: BenchFamily = {
  cases: [
    {
      title: "VORTEX_DAMAGE, 4 sectors",
      name: "VORTEX_DAMAGE",
      arguments: (run) => [RESPONSE, sectors(4), DECK, ...nudge(run)],
      guideMs: 0.1,
    },
    {
      title: "BUFFETING_DAMAGE, 4 sectors",
      name: "BUFFETING_DAMAGE",
      arguments: (run) => [RESPONSE, sectors(4), DECK, ...nudge(run)],
    },
    {
      title: "PF_WIND, 4 sectors",
      name: "PF_WIND",
      arguments: (run) => [RESPONSE, sectors(4), DECK, ...nudge(run)],
      guideMs: 100,
    },
    {
      title: "VORTEX_DAMAGE, 16 sectors and a bearing",
      name: "VORTEX_DAMAGE",
      arguments: (run) => [RESPONSE, sectors(16), DECK, "bearing", 135, ...nudge(run)],
    },
    {
      title: "BUFFETING_DAMAGE, 40 rows of rms_stress",
      name: "BUFFETING_DAMAGE",
      arguments: (run) => [stressResponse(40), sectors(4), DECK, ...nudge(run)],
    },
    ...[1, 2].map((approach) => ({
      title: `VORTEX_RESPONSE, approach ${approach}`,
      name: "VORTEX_RESPONSE",
      arguments: (run: number) => [CHIMNEY, "approach", approach, "mass", 233 + run * 1e-6],
    })),
  ],
  growth: [
    ...["VORTEX_DAMAGE", "BUFFETING_DAMAGE", "PF_WIND"].flatMap(growthOf),
    {
      title: 'PF_WIND "binned", bins per m/s',
      name: "PF_WIND",
      usualSize: 1,
      arguments: (size, run) => [...EXAMPLE_DECK, "method", "binned", "bin_width", 1 / size, ...nudge(run)],
    },
  ],
};
export default family;
