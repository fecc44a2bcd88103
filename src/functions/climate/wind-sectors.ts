import { alignSeries, direction, number, series, tableOutput } from "../../cells";
import { roundingStep, sectorCountsFor, speedsBySector, USUAL_SECTORS } from "../../core/climate/sector";
import { COMPASS_POINTS, compassPoint } from "../../core/compass";
import { InputError, showNumber } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { fitWeibullScale, type Weibull } from "../../core/probability/weibull-fit";
import { type Call, declareFunction } from "../declare";
import { listBriefly } from "./list-briefly";
import { speedSeries } from "./record-fields";
import { WEIBULL_SHAPES } from "./sectors-table";
import { warnOfImpossibleSpeeds } from "./suspect-values";
import {
  describeWeibullMethod,
  FEW_SPEEDS,
  requireWeibullFit,
  tryWeibullFit,
  type WeibullInputs,
  weibullCost,
  weibullOptions,
  withoutCalms,
} from "./weibull-method";

const NOTABLE_SHARE = 0.05;
const LEAST_DIRECTIONS = 5;

/** Compass points where every sector is on one, and otherwise degrees. */
function sectorLabel(index: number, count: number): string | number {
  if (count === 1) return "all";
  const degrees = (360 * index) / count;
  return (COMPASS_POINTS.length % count === 0 ? compassPoint(degrees) : undefined) ?? degrees;
}

function warnOfRounding(directions: Float64Array, count: number, call: Call): void {
  const step = roundingStep(directions);
  if (step === undefined || count === 1) return;
  const better = sectorCountsFor(step);
  if (better.includes(count)) return;
  const effect =
    (360 / step) % count === 0
      ? `some lie on the edges of the ${count} sectors, which turns each sector ${step / 2}° anticlockwise`
      : `they fall unevenly into ${count} sectors, which distorts the shares`;
  call.warn(`The directions are rounded to ${step}°, so ${effect}. Set "sectors" to ${better.slice(-2).join(" or ")}.`);
}

/** Real directions do not all lie just east of north. Numbers in another unit do. */
function warnOfAngleUnit(directions: Float64Array, call: Call): void {
  const largest = directions.reduce((a, b) => Math.max(a, b), 0);
  if (largest > 36 || directions.length < LEAST_DIRECTIONS || new Set(directions).size < 3) return;
  const [guess, cure] =
    largest <= 2 * Math.PI + 0.02 && !directions.every(Number.isInteger)
      ? ["radians", 'put "(rad)" in their header']
      : ["tens of degrees or numbered compass points", "convert them to degrees"];
  call.warn(`Every direction is between 0° and ${showNumber(largest, 3)}°. If they are ${guess}, ${cure}.`);
}

/** The all-direction fit lends k to a sector that cannot be fitted, and c too if it is empty. */
type Source = "own" | "few" | "borrowed" | "empty";

const SOURCE_WARNINGS: readonly (readonly [Source, string])[] = [
  ["few", `These sectors are fitted to fewer than ${FEW_SPEEDS} speeds`],
  ["borrowed", "These sectors have too few readings for a fit, and borrow the all-direction k"],
  ["empty", "These sectors are empty: they have share 0, and borrow the all-direction c and k"],
];

function fitSector(speeds: Float64Array, overall: () => Weibull, inputs: WeibullInputs): Weibull & { source: Source } {
  if (speeds.length === 0) return { ...overall(), source: "empty" };
  const own = tryWeibullFit(speeds, inputs);
  // A few speeds that nearly agree give a k that no wind has, and that the sectors table would refuse.
  if (own && own.k >= WEIBULL_SHAPES.min && own.k <= WEIBULL_SHAPES.max) {
    return { ...own, source: own.used < FEW_SPEEDS ? "few" : "own" };
  }
  return { ...fitWeibullScale(speeds, overall().k), source: "borrowed" };
}

export const windSectorsFunction = declareFunction({
  name: "WIND_SECTORS",
  family: "Wind climate",
  summary: "A wind record by direction: each sector's share of the time and its Weibull c and k.",
  methodPage: "wind-climate",
  arguments: {
    speeds: speedSeries,
    directions: series(
      direction({
        about: "Where each wind blows from, in degrees or compass points.",
        synonyms: ["direction", "wind direction", "wd", "wdir"],
      }),
    ),
  },
  options: {
    sectors: number({
      about: "How many sectors; the first is centred on north.",
      integer: true,
      min: 1,
      max: 360,
      default: USUAL_SECTORS,
      synonyms: ["number of sectors"],
    }),
    ...weibullOptions,
  },
  outputs: {
    table: tableOutput("A row a sector, ready for DESIGN_WIND and the deck functions.", {
      direction: "number",
      share: "number",
      c: "speed",
      k: "number",
      count: "number",
    }),
  },
  example: {
    arguments: [
      [3.2, 0, 5.1, 7.4, 4.4, 9.8, 6.1, 2.3, 5.7, 11.6],
      ["N", "calm", "SW", "SW", "N", "W", "SW", "NE", "S", "SW"],
      "sectors",
      4,
    ],
    expected: { value: 0.2, relativeTolerance: 1e-12, source: "Two of the ten readings are from the north" },
  },
  cost: (inputs) => 2 * weibullCost(inputs),
  compute(inputs, call) {
    const { speeds, directions, sectors: count } = inputs;
    call.method(`${describeWeibullMethod(inputs)}, in each of ${count} sectors`);
    const groups = speedsBySector(...alignSeries(speeds, directions), count);
    const moving = withoutCalms(speeds.values);
    const overall = lazy(() => requireWeibullFit(moving, inputs));
    const rows = groups.map((group, index) => ({
      label: sectorLabel(index, count),
      size: group.length,
      ...fitSector(group, overall, inputs),
    }));

    const placed = groups.reduce((sum, { length }) => sum + length, 0);
    if (placed === 0) throw new InputError("directions has no value beside any speed above 0.");
    if (moving.length - placed > NOTABLE_SHARE * moving.length) {
      call.warn(
        `${moving.length - placed} of the ${moving.length} speeds above 0 have no direction, and are in no sector. If their directions are missing, the shares are ${showNumber(100 * (1 - placed / moving.length), 2)}% too low.`,
      );
    }
    for (const [source, warning] of SOURCE_WARNINGS) {
      const labels = rows.filter((row) => row.source === source).map(({ label }) => label);
      if (labels.length > 0) call.warn(`${warning}: ${listBriefly(labels)}.`);
    }
    warnOfImpossibleSpeeds(speeds, call);
    if (call.explaining) {
      warnOfAngleUnit(directions.values, call);
      warnOfRounding(directions.values, count, call);
    }
    return { table: () => rows.map(({ label, size, c, k }) => [label, size / speeds.values.length, c, k, size]) };
  },
});
