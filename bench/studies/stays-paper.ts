// Our findings for the two bridges of Ali and Saleem (2020), and how far they depend on what the paper leaves open.
// Run: npx tsx bench/studies/stays-paper.ts
import { type CellsLike, type Result, toCells } from "../../src/cells/cell";
import { evaluate } from "../../src/functions/evaluate";
import { createSharedCache } from "../../src/runtime/shared-cache";

const cache = createSharedCache();
const call = (name: string, ...given: CellsLike[]): Result => evaluate(name, given.map(toCells), { cache });

/** The named rows of "output", "all", or the error. */
function pick(table: Result, ...names: string[]): string {
  if (table.length === 1) return JSON.stringify(table[0][0]);
  const values = names.map((name) => table.find(([label]) => label === name)?.[1]);
  return values.map((value) => (typeof value === "number" ? value.toFixed(2) : value)).join(" | ");
}

function extremes(table: Result, header: string): string {
  const at = table[0].indexOf(header);
  const rows = table.slice(1, (table.length + 3) / 4).sort((a, b) => Number(a[at]) - Number(b[at]));
  const ends = [rows[0], rows[rows.length - 1]].map((row) => `${Number(row[at]).toPrecision(3)} (${row[0]})`);
  return `${header}: ${ends.join(" to ")}`;
}

function report(bridge: string, factor: number, options: CellsLike[]): void {
  const check = call("STAY_CHECK", bridge, factor, ...options, "output", "all");
  const least = call("STAY_SAFETY_FACTOR", bridge, ...options, "output", "all");
  const found = pick(least, "factor", "governing stay", "limit state");
  console.log(`${options.join(" ") || "intact"} | ${pick(check, "lost stays", "max", "governing stay")} | ${found}`);
}

const BRIDGES = [
  {
    bridge: "cable-stayed",
    factor: 2.5,
    papersPair: "C35, C36",
    variants: [
      ["deck_inertia", 1.8],
      ["deck_inertia", 14.73],
      ["live_load_on", "all spans"],
      ["deck_weight", "150 kN/m"],
      ["side_span", 200, "side_stay_spacing", 180 / 17],
    ],
  },
  {
    bridge: "extradosed",
    factor: 1.67,
    papersPair: "EDC1, EDC2",
    variants: [
      ["live_load_on", "all spans"],
      ["first_stay", 38, "side_first_stay", 45],
    ],
  },
];

for (const { bridge, factor, papersPair, variants } of BRIDGES) {
  console.log(`\n${bridge}, at a safety factor of ${factor}`);
  const [forces, dcrs] = [call("STAY_FORCES", bridge), call("STAY_CHECK", bridge, factor)];
  for (const header of ["pretension (N)", "dead stress ratio", "stress range (MPa)"])
    console.log(extremes(forces, header));
  console.log(extremes(dcrs, "fatigue dcr"));
  console.log("case | lost | greatest DCR | in | least factor | set by | limit state");
  const cases = [
    [],
    ["lost", "worst"],
    ["lost", "worst pair"],
    ["lost", papersPair],
    ["corrosion", 0.1],
    ["corrosion", 0.1, "lost", papersPair],
    ...[1.5, 1].map((amplification) => ["lost", papersPair, "amplification", amplification]),
    ["resistance_factor", 0.9],
    ["resistance_factor", 0.9, "corrosion", 0.1],
    ["resistance_factor", 0.9, "lost", papersPair],
    ...variants.flatMap((variant) => [variant, [...variant, "lost", papersPair]]),
  ];
  for (const options of cases) report(bridge, factor, options);
}
