// How far FLUTTER_SPEED and DECK_BUFFETING lie from the SciPy program, over random bridges.
// python3 test/reference/aero.py 40 > bridges.json && npx tsx bench/studies/aero.ts bridges.json
import { readFileSync } from "node:fs";
import { type Cells, type CellsLike, type ResultCell, toCells } from "../../src/cells/cell";
import { evaluate } from "../../src/functions/evaluate";

interface SolvedBridge {
  readonly modes: Cells;
  readonly section: Cells;
  readonly shapes: Cells;
  readonly derivatives: CellsLike;
  readonly critical: { speed: number; frequency: number; kind: string } | null;
  readonly responses: readonly { speed: number; position: number; outputs: Record<string, number> }[];
}

const bridges: Record<string, SolvedBridge> = JSON.parse(readFileSync(process.argv[2], "utf8"));
const worst = new Map<string, { difference: number; title: string }>();
const kinds = new Map<string, number>();

function compare(title: string, output: string, ours: ResultCell, theirs: number): void {
  if (typeof ours !== "number") console.log(`${title}: ${output} is ${JSON.stringify(ours)}, not ${theirs}`);
  const difference = ours === theirs ? 0 : Math.abs(Number(ours) / theirs - 1);
  if (difference >= (worst.get(output)?.difference ?? 0)) worst.set(output, { difference, title });
}

for (const [title, { modes, section, shapes, derivatives, critical, responses }] of Object.entries(bridges)) {
  const ask = (name: string, required: CellsLike[], ...pairs: CellsLike[]): ResultCell =>
    evaluate(
      name,
      [modes, section, ...required, "shapes", shapes, "derivatives", derivatives, ...pairs].map(toCells),
    )[0][0];
  const found = ask("FLUTTER_SPEED", [], "output", "kind");
  const kind = typeof found === "object" && found.message.startsWith("There is no") ? "stable" : found;
  const expected = critical?.kind ?? "stable";
  kinds.set(expected, (kinds.get(expected) ?? 0) + 1);
  if (kind !== expected) console.log(`${title}: ${JSON.stringify(kind)}, not ${expected}`);
  for (const output of ["speed", "frequency"] as const) {
    if (critical) compare(title, output, ask("FLUTTER_SPEED", [], "output", output), critical[output]);
  }
  for (const { speed, position, outputs } of responses) {
    for (const [output, value] of Object.entries(outputs)) {
      compare(title, output, ask("DECK_BUFFETING", [speed], "position", position, "output", output), value);
    }
  }
}
console.log([...kinds].map(([kind, count]) => `${count} ${kind}`).join(", "));
for (const [output, { difference, title }] of worst)
  console.log(`${output} | ${difference.toExponential(1)} | ${title}`);
