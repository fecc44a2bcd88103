// Compares the worksheet functions with CalculiX's figures (test/reference/stays.py), for a test and for a study.
import { type CellsLike, toCells } from "../../src/cells/cell";
import type { BridgeType } from "../../src/core/stays/combination";
import { evaluate } from "../../src/functions/evaluate";
import { createSharedCache } from "../../src/runtime/shared-cache";
import reference from "../reference/fixtures/stays.json";
import { records } from "./stay-bridges";

type Row = Record<string, number>;
/** Our figure, then CalculiX's. */
type Pairs = readonly (readonly [number, number])[];

/** The greatest difference in each quantity, by its description. */
export interface Differences {
  /** The whole force in a stay, over that stay's own. */
  readonly forces: Record<string, number>;
  /** The effect of one load, over the largest in any stay: far from a load, its effect passes through 0. */
  readonly effects: Record<string, number>;
}

const overOwn = (pairs: Pairs): number => Math.max(...pairs.map(([ours, theirs]) => Math.abs(ours / theirs - 1)));
const overLargest = (pairs: Pairs): number =>
  Math.max(...pairs.map(([ours, theirs]) => Math.abs(ours - theirs))) /
  Math.max(...pairs.map(([, theirs]) => Math.abs(theirs)));

const permanentOf = ({ DC, DW, PS, PI }: Row): number => DC + DW + PS + PI;
const liveOf = ({ LL, IM }: Row): number => LL + IM;

export function differencesFromCalculix(bridge: BridgeType): Differences {
  const { areas, pretensions, permanent, live, byLoad, vehicle, damage } = reference[bridge];
  const stays = [["stay", "area (mm^2)", "pretension (kN)"], ...areas.map((area, i) => [i + 1, area, pretensions[i]])];
  const cache = createSharedCache();
  const call = (name: string, ...given: CellsLike[]): Row[] =>
    records(evaluate(name, [bridge, ...given, "stays", stays].map(toCells), { cache }));
  const { forces, effects }: Differences = { forces: {}, effects: {} };

  const rows = call("STAY_FORCES");
  forces["permanent loads"] = overOwn(rows.map((row, i) => [permanentOf(row), permanent[i]]));
  forces["with the worst live load"] = overOwn(
    live.map(({ stay, force }) => [permanentOf(rows[stay - 1]) + liveOf(rows[stay - 1]), permanent[stay - 1] + force]),
  );
  effects["LL + IM"] = overLargest(live.map(({ stay, force }) => [liveOf(rows[stay - 1]), force]));
  for (const [load, theirs] of Object.entries(byLoad))
    effects[load] = overLargest(rows.map((row, i) => [row[load], theirs[i]]));

  const lines = rows.map(({ stay }) => call("STAY_INFLUENCE", stay, "offset", 5.25));
  for (const { position, forces: theirs } of vehicle) {
    const station = lines[0].findIndex((row) => Math.abs(row.position - position) < 1e-6);
    effects[`200 kN at ${position} m`] = overLargest(lines.map((line, i) => [200e3 * line[station].force, theirs[i]]));
  }

  for (const { lost, corrosion, permanent: atRest, stays: near } of damage) {
    const scenario = ["lost", lost.join(), "corrosion", corrosion, "amplification", 3];
    const damaged = call("STAY_CHECK", 2, ...scenario, "output", "details");
    const label = `${lost.map((stay) => rows[stay - 1].stay).join(", ")} lost${corrosion ? ", all corroded" : ""}`;
    const left = [...damaged.keys()].filter((i) => !lost.includes(i + 1));
    const pairs = near.map((theirs) => [damaged[theirs.stay - 1], theirs] as const);
    forces[`${label}: at rest`] = overOwn(left.map((i) => [permanentOf(damaged[i]), atRest[i]]));
    forces[`${label}: at the break`] = overOwn(
      pairs.map(([row, { stay, live, CLDF }]) => [
        permanentOf(row) + liveOf(row) + row.CLDF,
        atRest[stay - 1] + live + CLDF,
      ]),
    );
    effects[`${label}: DW`] = overLargest(pairs.map(([row, theirs]) => [row.DW, theirs.DW]));
    effects[`${label}: LL + IM`] = overLargest(pairs.map(([row, theirs]) => [liveOf(row), theirs.live]));
    effects[`${label}: CLDF`] = overLargest(pairs.map(([row, theirs]) => [row.CLDF, theirs.CLDF]));
  }
  return { forces, effects };
}
