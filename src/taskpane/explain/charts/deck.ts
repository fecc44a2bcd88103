import { buffetingDamageFunction, vortexDamageFunction } from "../../../functions/deck/fatigue-damage";
import { pfWindFunction } from "../../../functions/deck/pf-wind";
import { axisName, type ChartOption } from "../../chart";
import { formatNumber } from "../../ui/format";
import { ascending, extent } from "../plots/grid";
import { ranking } from "../plots/ranking";
import { withUnit } from "../plots/scale";
import { xyPlot, zip } from "../plots/xy";
import type { Columns, Probe } from "../probe";
import type { AnyFigure, Drawing, Figure } from "./figure";

type DeckFunction = typeof vortexDamageFunction | typeof buffetingDamageFunction | typeof pfWindFunction;

/** Bins with less than this share of the greatest damage are left off the ends of a chart. */
const NEGLIGIBLE = 1e-3;

/** The range of speeds that does the damage. */
function damagingSpeeds(table: Columns<"speed" | "damage">): [number, number] {
  const [speeds, damages] = [table.numbers("speed").values, table.numbers("damage").values];
  const [, greatest] = extent(damages);
  if (!(greatest > 0)) throw new Error("The damage is 0 at every speed.");
  return extent(speeds.filter((_, i) => damages[i] >= NEGLIGIBLE * greatest));
}

const damageBySpeed: Figure<DeckFunction> = {
  of: [vortexDamageFunction, buffetingDamageFunction],
  title: "Damage by wind speed",
  async draw(probe) {
    const table = await probe.table("by speed");
    const [, last] = damagingSpeeds(table);
    const { values: speeds, unit } = table.numbers("speed");
    // The first bin starts at 0.
    const breadth = 2 * speeds[0];
    const points = zip(speeds, table.numbers("damage").values).filter(([speed]) => speed <= last);
    return {
      option: xyPlot({
        x: { name: "Mean speed at the deck", unit, min: 0 },
        y: { name: "Damage", min: 0 },
        traces: [{ kind: "bars", breadth, points }],
      }),
      height: 220,
      note: `Over the life, in bins of ${withUnit(breadth, unit)}.`,
    };
  },
};

/** The colours of the map, by a cell's share of the whole damage. Each can be seen on a light and on a dark ground. */
const DAMAGE_CLASSES = [
  { from: 0, label: "<0.1%", color: "#c9d3dd" },
  { from: 0.001, label: "≥0.1%", color: "#f2d46b" },
  { from: 0.01, label: "≥1%", color: "#f0a23c" },
  { from: 0.03, label: "≥3%", color: "#e2622b" },
  { from: 0.1, label: "≥10%", color: "#b81d2e" },
];

function classLegend(total: number): object {
  const pieces = DAMAGE_CLASSES.map(({ from, label, color }, at) => ({
    gte: from * total,
    lt: (DAMAGE_CLASSES[at + 1]?.from ?? 2) * total,
    label,
    color,
  }));
  const layout = { orient: "horizontal", left: "center", bottom: 0, itemWidth: 12, itemHeight: 12, textGap: 3 };
  return { type: "piecewise", pieces, ...layout, selectedMode: false, hoverLink: false };
}

const damageMap: Figure<DeckFunction> = {
  of: [vortexDamageFunction, buffetingDamageFunction],
  title: "Damage by speed and direction",
  async draw(probe) {
    const table = await probe.table("by direction and speed");
    const labels = table.texts("direction");
    const directions = [...new Set(labels)];
    const [first, last] = damagingSpeeds(table);
    const [{ values: speeds, unit }, { values: damages }] = (["speed", "damage"] as const).map(table.numbers);
    const columns = ascending(speeds).filter((speed) => speed >= first && speed <= last);
    const [columnOf, rowOf] = [columns, directions].map(
      (all) => new Map<unknown, number>(all.map((key, at) => [key, at])),
    );
    const data = damages.flatMap((damage, i) =>
      columnOf.has(speeds[i]) && damage > 0 ? [[columnOf.get(speeds[i]), rowOf.get(labels[i]), damage]] : [],
    );
    const total = damages.reduce((sum, damage) => sum + damage, 0);
    const formatter = ({ data: [column, row, damage] }: { data: number[] }): string =>
      `${directions[row]}, ${withUnit(columns[column], unit)}\nDamage: ${formatNumber(damage)}, ${formatNumber((100 * damage) / total, 2)}% of the whole`;
    const option = {
      grid: { bottom: 32 },
      xAxis: {
        type: "category",
        name: axisName("Mean speed at the deck", unit),
        data: columns.map((speed) => formatNumber(speed)),
        axisTick: { alignWithLabel: true },
      },
      yAxis: {
        type: "category",
        name: "Direction",
        inverse: true,
        data: directions,
        axisLabel: { width: 90, overflow: "truncate" },
      },
      visualMap: classLegend(total),
      tooltip: { formatter },
      series: [{ type: "heatmap", data, progressive: 0, itemStyle: { borderColor: "#80808040", borderWidth: 0.5 } }],
    } as ChartOption;
    return {
      option,
      height: 106 + Math.min(400, 20 * directions.length),
      note: `The colour is each cell's share of the whole damage, which is ${formatNumber(total, 3)}. A blank cell has no damage.`,
    };
  },
};

const damageByDirection: Figure<DeckFunction> = {
  of: [vortexDamageFunction, buffetingDamageFunction],
  title: "Damage by direction",
  async draw(probe) {
    const table = await probe.table("by direction");
    const { values } = table.numbers("damage");
    const entries = table.texts("direction").map((label, i) => ({ label, value: values[i] }));
    if (entries.length < 2) return undefined;
    const hasBearing = !Number.isNaN(probe.number("bearing"));
    const note = hasBearing ? "Only the winds that blow across the deck are counted." : undefined;
    return { ...ranking({ name: "Damage" }, "Direction", entries), note };
  },
};

async function pfBy(
  probe: Probe<DeckFunction>,
  column: "cause" | "direction",
  name: string,
  note: string,
): Promise<Drawing> {
  const table = await probe.table(`by ${column}`);
  const [{ values }, reasons] = [table.numbers("pf"), table.texts("pf")];
  const entries = table
    .texts(column)
    .map((label, i) => ({ label, value: values[i], hint: Number.isNaN(values[i]) ? reasons[i] : undefined }));
  const missing = entries.some(({ value }) => !(value > 0)) ? " A row without a dot has a pf of 0, or no result." : "";
  return { ...ranking({ name: "pf in the service life", kind: "log" }, name, entries), note: note + missing };
}

const pfByCause: Figure<DeckFunction> = {
  of: [pfWindFunction],
  title: "Failure probability by cause",
  draw: (probe) => pfBy(probe, "cause", "Cause", "Each cause acts alone with the dead load."),
};

const pfByDirection: Figure<DeckFunction> = {
  of: [pfWindFunction],
  title: "Failure probability by direction",
  draw: (probe) => pfBy(probe, "direction", "Direction", "Each sector's wind acts alone."),
};

export const deckFigures: readonly AnyFigure[] = [
  damageMap,
  damageBySpeed,
  damageByDirection,
  pfByCause,
  pfByDirection,
];
