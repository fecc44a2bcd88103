import type { ColumnName } from "../../../functions/declared-names";
import { stayCheck } from "../../../functions/stays/stay-check";
import { stayForces } from "../../../functions/stays/stay-forces";
import { stayInfluence } from "../../../functions/stays/stay-influence";
import { staySafetyFactor } from "../../../functions/stays/stay-safety-factor";
import { formatNumber } from "../../ui/format";
import { ascending, extent } from "../plots/grid";
import { type Scale, withUnit } from "../plots/scale";
import { guide, type Point, type Trace, xyPlot, zip } from "../plots/xy";
import type { Columns, Probe } from "../probe";
import type { AnyFigure, Drawing, Figure } from "./figure";

type StayFunction = typeof stayCheck | typeof staySafetyFactor | typeof stayForces | typeof stayInfluence;

interface RatedStay {
  readonly name: string;
  readonly deck: Point;
  readonly tower: Point;
  readonly lost: boolean;
  /** Above 1 fails. */
  readonly ratio: number;
  readonly hint: string;
}

/** A table of stays, and what is to be said of each. */
interface Rating {
  readonly table: Columns<"stay" | "deck x" | "deck z" | "tower x" | "height">;
  readonly name: string;
  readonly ratios: readonly number[];
  readonly hints: readonly string[];
  readonly states?: readonly string[];
  readonly note: string;
}

/** Heavier as well as warmer, so that they can be told apart without colour. */
const CLASSES = [
  { name: "to 0.7", upTo: 0.7, colour: "blue", width: 0.6 },
  { name: "0.7–0.85", upTo: 0.85, colour: "green", width: 0.9 },
  { name: "0.85–1", upTo: 1, colour: "gold", width: 1.3 },
  { name: "above 1", upTo: Infinity, colour: "red", width: 2.2 },
] as const;
const BREAK: Point = [Number.NaN, Number.NaN];

/** The stays of the plane of C1, and those of the other. */
function planesOf({ table, ratios, hints, states }: Rating): [RatedStay[], RatedStay[]] {
  const [deckX, deckZ, towerX, height] = (["deck x", "deck z", "tower x", "height"] as const).map(
    (name) => table.numbers(name).values,
  );
  const stays = table.texts("stay").map(
    (name, i): RatedStay => ({
      name,
      deck: [deckX[i], deckZ[i]],
      tower: [towerX[i], height[i]],
      lost: states?.[i] === "lost",
      ratio: ratios[i],
      hint: states ? `${states[i]}\n${hints[i]}` : hints[i],
    }),
  );
  return [stays.slice(0, stays.length / 2), stays.slice(stays.length / 2)];
}

function elevation(stays: readonly RatedStay[], { table, note }: Rating, title: string): Drawing {
  const lines = (some: readonly RatedStay[]): Point[] => some.flatMap(({ deck, tower }) => [deck, tower, BREAK]);
  const standing = stays.filter(({ lost }) => !lost);
  const classes = CLASSES.map(({ upTo: _, ...style }): Trace => {
    const own = standing.filter(({ ratio }) => CLASSES.find(({ upTo }) => ratio <= upTo)?.name === style.name);
    return { ...style, points: lines(own), hover: false };
  });
  const [low, top] = extent(stays.flatMap(({ deck, tower }) => [deck[1], tower[1]]));
  const foot = low - 0.1 * (top - low);
  const towers = ascending(stays.map(({ tower }) => tower[0])).flatMap((x): Point[] => [[x, foot], [x, top], BREAK]);
  const anchors = stays
    .map(({ deck: [x, z], name, hint }): Point => [x, z, `${name}: ${hint}`])
    .sort(([a], [b]) => a - b);
  // As far beyond the last stay as the first is from the start.
  const [first, last] = [anchors[0], anchors[anchors.length - 1]];
  const end = first[0] + last[0];
  const sideSpans: Point[] = [[0, first[1]], first, BREAK, last, [end, last[1]]];
  const { unit } = table.numbers("height");
  const option = xyPlot({
    x: { name: "Along the bridge", unit, min: 0, max: end },
    y: { name: "Height", unit, min: foot, max: top },
    traces: [
      ...classes,
      { name: "lost", colour: "purple", dash: "dotted", points: lines(stays.filter(({ lost }) => lost)), hover: false },
      { colour: "grey", width: 3, points: [...towers, ...sideSpans], hover: false },
      { colour: "grey", width: 3, points: anchors },
    ],
  });
  // The stays need the whole width, to be told apart.
  return {
    option: {
      ...option,
      xAxis: { ...option.xAxis, splitLine: { show: false } },
      yAxis: { ...option.yAxis, show: false },
    },
    title,
    height: 200,
    note: `${note} Heights are not to scale; the top is at ${withUnit(top, unit)}.`,
  };
}

/** One elevation if the two planes of stays agree, and otherwise one for each. */
function elevations(
  of: readonly StayFunction[],
  rate: (probe: Probe<StayFunction>) => Promise<Rating>,
): Figure<StayFunction>[] {
  return [0, 1].map((plane) => ({
    of,
    title: plane === 0 ? "Elevation" : "Elevation of the second plane",
    async draw(probe) {
      // The first figure says why, if neither can be drawn.
      const rating = await (plane === 0 ? rate(probe) : rate(probe).catch(() => undefined));
      if (!rating) return undefined;
      const planes = planesOf(rating);
      const agree = planes[0].every(({ hint }, i) => hint === planes[1][i].hint);
      if (agree && plane === 1) return undefined;
      return elevation(
        planes[plane],
        rating,
        `${rating.name}, ${agree ? "both planes" : `plane of ${planes[plane][0].name}`}`,
      );
    },
  }));
}

function checkDetails(probe: Probe<StayFunction>): Promise<Columns<ColumnName<typeof stayCheck, "details">>> {
  const given = probe.number("safety_factor");
  const factor = Number.isNaN(given) ? probe.result("factor") : given;
  if (Number.isNaN(factor)) throw new Error("There is no safety factor to check the stays at.");
  return probe.asking(stayCheck).table("details", { set: { safety_factor: factor } });
}

const dcrElevations = elevations([stayCheck, staySafetyFactor], async (probe) => {
  const table = await checkDetails(probe);
  const [fatigue, ultimate] = (["fatigue dcr", "ultimate dcr"] as const).map((name) => table.numbers(name).values);
  return {
    table,
    name: "Stays by DCR",
    ratios: fatigue.map((dcr, i) => Math.max(dcr, ultimate[i])),
    hints: fatigue.map((dcr, i) => `Fatigue DCR: ${formatNumber(dcr)}\nUltimate DCR: ${formatNumber(ultimate[i])}`),
    states: table.texts("state"),
    note: "The greater of the fatigue and the ultimate DCR.",
  };
});

const stressElevations = elevations([stayForces], async (probe) => {
  const table = await probe.table("forces", { without: "stay" });
  const [{ values: ratios }, pretension] = (["full stress ratio", "pretension"] as const).map(table.numbers);
  return {
    table,
    name: "Stays by stress ratio",
    ratios,
    hints: ratios.map(
      (ratio, i) =>
        `stress ratio ${formatNumber(ratio)}\nPretension: ${withUnit(pretension.values[i], pretension.unit)}`,
    ),
    note: "The stress under full load, over the allowable.",
  };
});

/** Each stay's value by its number; of the two planes, the greater. */
function byStay<Name extends string>(table: Columns<Name | "stay">, column: NoInfer<Name>, label: string): Point[] {
  const [names, { values, unit }] = [table.texts("stay"), table.numbers(column)];
  const count = names.length / 2;
  return Array.from({ length: count }, (_, first) => {
    const i = values[first + count] > values[first] * (1 + 1e-6) ? first + count : first;
    return [first + 1, values[i], `${label} of ${names[i]}: ${withUnit(values[i], unit)}`];
  });
}

function stayScale(count: number): Scale {
  return { name: "Stay number", min: 0, max: count + 1, counts: true };
}

const dcrByStay: Figure<StayFunction> = {
  of: [stayCheck, staySafetyFactor],
  title: "DCR of each stay",
  async draw(probe) {
    const table = await checkDetails(probe);
    const [ultimate, fatigue] = [
      byStay(table, "ultimate dcr", "Ultimate DCR"),
      byStay(table, "fatigue dcr", "Fatigue DCR"),
    ];
    const x = stayScale(ultimate.length);
    const traces: Trace[] = [
      { name: "Ultimate", points: ultimate },
      { name: "Fatigue", colour: "orange", dash: "dotted", points: fatigue },
      guide("Limit", [0, 1], [ultimate.length + 1, 1]),
    ];
    return { option: xyPlot({ x, y: { name: "DCR", min: 0 }, traces }), note: "Of the two planes, the greater." };
  },
};

const forcesByStay: Figure<StayFunction> = {
  of: [stayForces],
  title: "Forces in each stay",
  async draw(probe) {
    const table = await probe.table("forces", { without: "stay" });
    const traces: Trace[] = [
      { name: "Resistance", colour: "green", dash: "dashed", points: byStay(table, "resistance", "Resistance") },
      { name: "Pretension", points: byStay(table, "pretension", "Pretension") },
      { name: "Live load", colour: "orange", dash: "dotted", points: byStay(table, "LL", "Live load") },
    ];
    const y = { name: "Force", unit: table.numbers("LL").unit, min: 0 };
    return {
      option: xyPlot({ x: stayScale(traces[0].points.length), y, traces }),
      note: "Of the two planes, the greater.",
    };
  },
};

const influenceLine: Figure<StayFunction> = {
  of: [stayInfluence],
  title: "Influence line",
  async draw(probe) {
    const [position, force] = (["position", "force"] as const).map((await probe.table("line")).numbers);
    const [first, last] = extent(position.values);
    return {
      option: xyPlot({
        x: { name: "Position of the weight", unit: position.unit },
        y: { name: "Tension per unit weight" },
        traces: [
          { colour: "grey", width: 1, points: zip([first, last], [0, 0]), hover: false },
          { points: zip(position.values, force.values) },
        ],
      }),
    };
  },
};

export const stayFigures: readonly AnyFigure[] = [
  ...dcrElevations,
  dcrByStay,
  ...stressElevations,
  forcesByStay,
  influenceLine,
];
