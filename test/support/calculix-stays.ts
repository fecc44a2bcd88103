// Compares the worksheet functions with CalculiX's figures (test/reference/stays.py), for a test and for a study.
import { type CellsLike, toCells } from "../../src/cells/cell";
import type { BridgeType } from "../../src/core/stays/combination";
import { evaluate } from "../../src/functions/evaluate";
import { EXTRADOSED_ROWS } from "../../src/functions/stays/presets";
import { createSharedCache } from "../../src/runtime/shared-cache";
import reference from "../reference/fixtures/stays.json";
import asymmetric from "../reference/fixtures/stays-asymmetric.json";
import prestressRuns from "../reference/fixtures/stays-prestress.json";
import { records } from "./stay-bridges";
import { type LayoutName, layoutPairs, typedBridge } from "./stay-layouts";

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

export interface AsymmetricDifferences {
  /** The greatest difference in a stay's whole force, over that stay's own. */
  readonly forces: Record<string, number>;
  /** The same for the lightly tensioned stay. Where it falls towards 0, over its greatest force in the intact bridge. */
  readonly light: Record<string, number>;
  /** The stays that go slack in each loss: ours, then CalculiX's. */
  readonly slack: (readonly [number[], number[]])[];
}

/** In kN: the bridges' other stays have several times as much. */
const LIGHT_PRETENSION = 500;

/** From test/reference/stays_asymmetric.py. */
export function asymmetricDifferences(name: LayoutName): AsymmetricDifferences {
  const [{ permanent, service, losses }, typed] = [asymmetric[name], typedBridge(name)];
  const cache = createSharedCache();
  const details = (...given: CellsLike[]): Row[] =>
    records(
      evaluate("STAY_CHECK", [typed.block, 2, ...layoutPairs(typed), ...given, "output", "details"].map(toCells), {
        cache,
      }),
    );
  const intact = details();
  const { forces, light, slack }: AsymmetricDifferences = { forces: {}, light: {}, slack: [] };
  const isLight = (stay: number): boolean =>
    typed.stays[(stay - 1) % typed.stays.length].pretension === LIGHT_PRETENSION;
  const lightScale = Math.max(...service.filter(({ stay }) => isLight(stay)).map(({ force }) => force));
  const compare = (label: string, ours: (stay: number) => number, theirs: { stay: number; force: number }[]): void => {
    forces[label] = overOwn(
      theirs.filter(({ stay }) => !isLight(stay)).map(({ stay, force }) => [ours(stay - 1), force]),
    );
    const gaps = theirs
      .filter(({ stay }) => isLight(stay))
      .map(({ stay, force }) => Math.abs(ours(stay - 1) - force) / Math.max(force, lightScale));
    if (gaps.length > 0) light[label] = Math.max(...gaps);
  };
  const numbered = (all: number[]) => all.map((force, i) => ({ stay: i + 1, force })).filter(({ force }) => force > 0);

  compare("permanent loads", (i) => permanentOf(intact[i]), numbered(permanent));
  compare("with the worst live load", (i) => permanentOf(intact[i]) + liveOf(intact[i]), service);
  for (const loss of losses) {
    const names = loss.lost.map((stay) => intact[stay - 1].stay).join(", ");
    const rows = details("lost", names);
    compare(`${names} lost: at rest`, (i) => permanentOf(rows[i]), numbered(loss.atRest));
    compare(`${names} lost: at the break`, (i) => permanentOf(rows[i]) + liveOf(rows[i]) + rows[i].CLDF, loss.atBreak);
    slack.push([rows.flatMap(({ state }, i) => (String(state) === "slack" ? [i + 1] : [])), loss.slack]);
  }
  return { forces, light, slack };
}

/** The runs of test/reference/stays_prestress.py, each with the greatest difference in PI over the largest PI. */
export function prestressDifferences(): { weights: number; prestress: number; step: number; difference: number }[] {
  const { areas, pretensions } = reference.extradosed;
  return prestressRuns.map(({ PI, ...run }) => {
    const { weights, prestress } = run;
    const stays = [
      ["stay", "area (mm^2)", "pretension (kN)"],
      ...areas.map((area, i) => [i + 1, area, weights * pretensions[i]]),
    ];
    const scaled = EXTRADOSED_ROWS.flatMap(([name, value, unit]) => {
      const share = name === "girder_prestress" ? prestress : String(name).endsWith("weight") ? weights : undefined;
      return share === undefined ? [] : [[name, share * Number(value), unit]];
    });
    const rows = records(evaluate("STAY_FORCES", ["extradosed", scaled, "stays", stays].map(toCells)));
    return { ...run, difference: overLargest(PI.map((theirs, i) => [rows[i].PI, theirs])) };
  });
}
