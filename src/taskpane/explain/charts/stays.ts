import { stayCheck } from "../../../functions/stays/stay-check";
import { stayForces } from "../../../functions/stays/stay-forces";
import { stayInfluence } from "../../../functions/stays/stay-influence";
import { staySafetyFactor } from "../../../functions/stays/stay-safety-factor";
import { extent } from "../plots/grid";
import { type Scale, withUnit } from "../plots/scale";
import { guide, type Point, type Trace, xyPlot, zip } from "../plots/xy";
import type { Columns, Values } from "../probe";
import type { AnyFigure, Figure } from "./figure";
import { checkDetails, checkDrawings, forceDrawings, influenceDrawings, type StayFunction } from "./stays-elevations";

type Placed<Name extends string> = Columns<Name | "stay" | "deck x">;

/** Each stay's value, at its lower anchorage. */
function byStay<Name extends string>(table: Placed<Name>, column: NoInfer<Name>, label: string): Point[] {
  const [names, places, { values, unit }] = [
    table.texts("stay"),
    table.numbers("deck x").values,
    inKilonewtons(table.numbers(column)),
  ];
  return names.map((name, i): Point => [places[i], values[i], `${label} of ${name}: ${withUnit(values[i], unit)}`]);
}

function inKilonewtons(forces: Values): Values {
  return forces.unit === "N" ? { values: forces.values.map((force) => force / 1000), unit: "kN" } : forces;
}

function anchorageScale(table: Placed<never>): Scale {
  return { name: "Lower anchorage, along the bridge", unit: table.numbers("deck x").unit };
}

const dcrByStay: Figure<StayFunction> = {
  of: [stayCheck, staySafetyFactor],
  title: "DCR of each stay",
  async draw(probe) {
    const table = await checkDetails(probe);
    const states = table.texts("state");
    const standing = (points: Point[]): Point[] => points.filter((_, i) => states[i] !== "lost");
    const [first, last] = extent(table.numbers("deck x").values);
    const traces: Trace[] = [
      { kind: "dots", name: "Ultimate", points: standing(byStay(table, "ultimate dcr", "Ultimate DCR")) },
      {
        kind: "dots",
        name: "Fatigue",
        colour: "orange",
        points: standing(byStay(table, "fatigue dcr", "Fatigue DCR")),
      },
      guide("Limit", [first, 1], [last, 1]),
    ];
    return { option: xyPlot({ x: anchorageScale(table), y: { name: "DCR", min: 0 }, traces }) };
  },
};

const forcesByStay: Figure<StayFunction> = {
  of: [stayForces],
  title: "Forces in each stay",
  async draw(probe) {
    const table = await probe.table("forces", { without: "stay" });
    const traces: Trace[] = [
      { kind: "dots", name: "Resistance", colour: "green", points: byStay(table, "resistance", "Resistance") },
      { kind: "dots", name: "Pretension", points: byStay(table, "pretension", "Pretension") },
      { kind: "dots", name: "Live load", colour: "orange", points: byStay(table, "LL", "Live load") },
    ];
    const y = { name: "Force", unit: inKilonewtons(table.numbers("LL")).unit, min: 0 };
    return { option: xyPlot({ x: anchorageScale(table), y, traces }) };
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
        y: { name: "Tension per unit weight", unit: "N/N" },
        traces: [
          { colour: "grey", width: 1, points: zip([first, last], [0, 0]), hover: false },
          { points: zip(position.values, force.values) },
        ],
      }),
    };
  },
};

export const stayFigures: readonly AnyFigure[] = [
  ...checkDrawings,
  dcrByStay,
  ...forceDrawings,
  forcesByStay,
  influenceLine,
  ...influenceDrawings,
];
