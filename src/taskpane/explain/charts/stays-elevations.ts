// The drawings of a stayed bridge, with its stays coloured by the result that the cell asks for.
import { worstOf } from "../../../core/stays/check";
import type { ColumnName } from "../../../functions/declared-names";
import { realFactorOutputs } from "../../../functions/stays/real-factors";
import { stayCheck } from "../../../functions/stays/stay-check";
import { stayForces } from "../../../functions/stays/stay-forces";
import { stayInfluence } from "../../../functions/stays/stay-influence";
import { findStay } from "../../../functions/stays/stay-names";
import { staySafetyFactor } from "../../../functions/stays/stay-safety-factor";
import { formatNumber } from "../../ui/format";
import { withUnit } from "../plots/scale";
import type { Columns, Probe } from "../probe";
import type { Drawing, Figure } from "./figure";
import { closeUp, crossSection, elevation, type RatedStay, type Scene, sceneOf } from "./stays-drawing";

export type StayFunction = typeof stayCheck | typeof staySafetyFactor | typeof stayForces | typeof stayInfluence;
type StayProbe = Probe<StayFunction>;

/** A scene, and what its colours mean. */
interface RatedScene extends Scene {
  readonly title: string;
  readonly note: string;
}

/** A plane with more stays than this is too crowded to read at true scale in a pane. */
const CROWDED = 24;

function checkedFactor(probe: StayProbe): number {
  const given = probe.number("safety_factor");
  return Number.isNaN(given) ? probe.result("factor") : given;
}

export function checkDetails(probe: StayProbe): Promise<Columns<ColumnName<typeof stayCheck, "details">>> {
  const factor = checkedFactor(probe);
  if (Number.isNaN(factor)) throw new Error("There is no safety factor to check the stays at.");
  return probe.asking(stayCheck).table("details", { set: { safety_factor: factor } });
}

/** Gives each stay its ratio, and marks the one with the greatest. */
function rated(scene: Scene, ratios: readonly number[], more: (stay: number) => Partial<RatedStay>): Scene {
  const stays = scene.stays.map((stay, i) => ({ ...stay, ratio: ratios[i], ...more(i) }));
  return { ...scene, stays, marked: { name: stays[worstOf(ratios).stay].name, label: "governs" } };
}

const STRESS_NOTE = "The stress ratio is the greatest unfactored stress over the allowable.";

/** By the DCR that the cell asks for. */
async function byDcr(probe: StayProbe, scene: Scene): Promise<RatedScene> {
  const table = await checkDetails(probe);
  const states = table.texts("state");
  const [fatigue, ultimate] = (["fatigue dcr", "ultimate dcr"] as const).map((name) => table.numbers(name).values);
  const more = (i: number): Partial<RatedStay> => ({
    lost: states[i] === "lost",
    hint: `${states[i]}\nFatigue DCR: ${formatNumber(fatigue[i])}\nUltimate DCR: ${formatNumber(ultimate[i])}`,
  });
  if (probe.output === "max fatigue")
    return { ...rated(scene, fatigue, more), title: "Stays by fatigue DCR", note: "" };
  if (probe.output === "max ultimate")
    return { ...rated(scene, ultimate, more), title: "Stays by ultimate DCR", note: "" };
  if (probe.output in realFactorOutputs) {
    const factors = (await probe.asking(stayCheck).table("safety factors")).numbers("safety factor").values;
    const ratios = factors.map((factor) => (factor > 0 ? checkedFactor(probe) / factor : 0));
    const hinted = (i: number) => ({ ...more(i), hint: `${states[i]}\nSafety factor: ${formatNumber(factors[i])}` });
    return { ...rated(scene, ratios, hinted), title: "Stays by stress ratio", note: STRESS_NOTE };
  }
  const greater = fatigue.map((dcr, i) => Math.max(dcr, ultimate[i]));
  return {
    ...rated(scene, greater, more),
    title: "Stays by DCR",
    note: "The DCR is the greater of fatigue and ultimate.",
  };
}

async function byStress(probe: StayProbe, scene: Scene): Promise<RatedScene> {
  const table = await probe.table("forces", { without: "stay" });
  const [{ values: ratios }, pretension] = (["full stress ratio", "pretension"] as const).map(table.numbers);
  const byRatio = rated(scene, ratios, (i) => ({
    hint: `Stress ratio: ${formatNumber(ratios[i])}\nPretension: ${withUnit(pretension.values[i], pretension.unit)}`,
  }));
  const greatest = byRatio.marked && { ...byRatio.marked, label: "greatest" };
  return { ...byRatio, marked: namedStay(probe, scene) ?? greatest, title: "Stays by stress ratio", note: STRESS_NOTE };
}

function namedStay(probe: StayProbe, { stays }: Scene): Scene["marked"] {
  const [given, names] = [probe.value("stay"), stays.map(({ name }) => name)];
  return given === undefined ? undefined : { name: names[findStay(names, given, "stay")], label: "this stay" };
}

/** The stays of each plane. If the left and the right agree, the left stands for both. */
function planesOf({ stays }: Scene): { readonly name: string; readonly stays: readonly RatedStay[] }[] {
  const [left, centre, right] = [1, 0, -1].map((side) => stays.filter(({ from }) => Math.sign(from[1]) === side));
  const looks = (plane: readonly RatedStay[]): string =>
    plane
      .map(({ from, to, hint }) => [from[0], from[2], to[0], to[2], hint].join())
      .sort()
      .join();
  const named = (plane: readonly RatedStay[]) => ({ name: `plane of ${plane[0]?.name}`, stays: plane });
  if (left.length === 0 && right.length === 0) return [{ name: "central plane", stays }];
  if (looks(left) !== looks(right))
    return [[...left, ...centre], right].map(named).filter((plane) => plane.stays.length > 0);
  return [{ name: centre.length > 0 ? "all planes" : "both planes", stays: [...left, ...centre] }];
}

/** The drawings of a bridge. Where its stays cannot be rated they are drawn plain, since that often shows why. */
function drawings(
  of: readonly StayFunction[],
  layoutOf: (probe: StayProbe) => Promise<Columns<ColumnName<typeof stayForces, "layout">>>,
  rate: (probe: StayProbe, scene: Scene) => Promise<RatedScene>,
): Figure<StayFunction>[] {
  const sceneFor = async (probe: StayProbe): Promise<RatedScene> => {
    const scene = sceneOf(await layoutOf(probe));
    return rate(probe, scene).catch(({ message }) => ({
      ...scene,
      title: "Layout",
      note: `The stays are not rated. ${message}`,
    }));
  };
  // The first figure says why, if none can be drawn.
  const laterFigure = (
    title: string,
    draw: (scene: RatedScene, probe: StayProbe) => Drawing | undefined,
  ): Figure<StayFunction> => ({
    of,
    title,
    draw: (probe) =>
      sceneFor(probe).then(
        (scene) => draw(scene, probe),
        () => undefined,
      ),
  });
  return [
    { of, title: "Elevation", draw: async (probe) => planeElevation(await sceneFor(probe), 0) },
    laterFigure("Elevation of the second plane", (scene) => planeElevation(scene, 1)),
    laterFigure("Stays of one tower", towerCloseUp),
    laterFigure("Cross-section", (scene, probe) =>
      probe.value("supports") && scene.stays.some(({ from }) => from[1] !== 0)
        ? {
            ...crossSection(scene),
            note: "To scale, with every tower and stay. It is seen from the far end, so left is on the right.",
          }
        : undefined,
    ),
  ];
}

function planeElevation(scene: RatedScene, index: number): Drawing | undefined {
  const planes = planesOf(scene);
  if (index >= planes.length) return undefined;
  const { name, stays } = planes[index];
  // Where one plane stands for both, the marked stay may be in the other.
  const marked =
    planes.length === 1 ? scene.stays.filter((stay) => stay.name === scene.marked?.name && !stays.includes(stay)) : [];
  return {
    ...elevation({ ...scene, stays: [...stays, ...marked] }),
    title: `${scene.title}, ${name}`,
    note: `To scale. ${scene.note}`.trim(),
  };
}

/** The plane and the tower of the marked stay, if the elevation is crowded. */
function towerCloseUp(scene: RatedScene): Drawing | undefined {
  const marked = scene.stays.find(({ name }) => name === scene.marked?.name);
  const plane = scene.stays.filter(({ from }) => marked && Math.sign(from[1]) === Math.sign(marked.from[1]));
  if (!marked || plane.length <= CROWDED) return undefined;
  const towers = scene.structure.filter(({ member }) => member === "tower");
  const towerOf = ({ to: [x] }: RatedStay): string =>
    towers.reduce((best, line) => (Math.abs(line.to[0] - x) < Math.abs(best.to[0] - x) ? line : best)).name;
  const tower = towerOf(marked);
  return {
    ...closeUp({ ...scene, stays: plane.filter((stay) => towerOf(stay) === tower) }),
    title: `${scene.title}, at tower ${tower}`,
    note: `The plane of ${marked.name}. Heights are stretched, so that the stays can be told apart.`,
  };
}

/** Any factor gives the same layout. */
const ANY_FACTOR = 2;

export const checkDrawings = drawings(
  [stayCheck, staySafetyFactor],
  (probe) => probe.asking(stayCheck).table("layout", { set: { safety_factor: ANY_FACTOR } }),
  byDcr,
);
export const forceDrawings = drawings([stayForces], (probe) => probe.table("layout"), byStress);
export const influenceDrawings = drawings(
  [stayInfluence],
  (probe) => probe.table("layout"),
  async (probe, scene) => ({ ...scene, marked: namedStay(probe, scene), title: "Layout", note: "" }),
);
