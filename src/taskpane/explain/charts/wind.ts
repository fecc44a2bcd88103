import { annualMaximaFunction } from "../../../functions/climate/annual-maxima";
import { designWindFunction } from "../../../functions/climate/design-wind";
import { weibullFitFunction } from "../../../functions/climate/weibull-fit";
import { windSectorsFunction } from "../../../functions/climate/wind-sectors";
import { type ChartOption, HEAT_COLOURS } from "../../chart";
import { formatNumber } from "../../ui/format";
import { extent, roundUp } from "../plots/grid";
import { ranking } from "../plots/ranking";
import { withUnit } from "../plots/scale";
import { type Point, xyPlot, zip } from "../plots/xy";
import type { AnyFigure, Figure } from "./figure";

type WindFunction =
  typeof weibullFitFunction | typeof windSectorsFunction | typeof annualMaximaFunction | typeof designWindFunction;

const MOST_COMPASS_LABELS = 16;
const MOST_RINGS = 4;
/** On a plate of its own, a label can be read over any petal and in any theme. */
const RING_LABEL = { color: "#242424", backgroundColor: "#ffffffe0", padding: [1, 2], borderRadius: 2, fontSize: 10 };

function showDirection(label: string): string {
  return /^\d+(\.\d+)?$/.test(label) ? `${formatNumber(Number(label))}°` : label;
}

/** The least of 1, 2 and 5 times a power of ten whose rings enclose the largest percentage. */
function ringStep(largest: number): number {
  const power = 10 ** Math.floor(Math.log10(largest / MOST_RINGS));
  return power * ([1, 2, 5].find((digit) => digit * power * MOST_RINGS >= largest) ?? 10);
}

const weibullPaper: Figure<WindFunction> = {
  of: [weibullFitFunction],
  title: "Weibull paper",
  async draw(probe) {
    const [speed, observed, fitted] = (["speed", "observed", "fitted"] as const).map(
      (await probe.table("paper")).numbers,
    );
    return {
      option: xyPlot({
        x: { name: "Speed", unit: speed.unit, kind: "log" },
        y: { name: "Share of speeds above", kind: "weibull" },
        traces: [
          { kind: "dots", name: "Observed", points: zip(speed.values, observed.values) },
          { name: "Fitted", colour: "orange", points: zip(speed.values, fitted.values) },
        ],
      }),
      note: "Weibull speeds lie on a straight line. Calms are left out.",
    };
  },
};

const windRose: Figure<WindFunction> = {
  of: [windSectorsFunction],
  title: "Wind rose: share of all time",
  async draw(probe) {
    const table = await probe.table("table");
    const labels = table.texts("direction").map(showDirection);
    const [{ values: shares }, { values: c, unit }, { values: k }] = (["share", "c", "k"] as const).map(table.numbers);
    const meanScale = c.reduce((sum, scale, i) => sum + scale * shares[i], 0) / shares.reduce((a, b) => a + b);
    const step = roundUp(0.4 * meanScale);
    const series = HEAT_COLOURS.map((_, band) => {
      const isLast = band === HEAT_COLOURS.length - 1;
      const [from, to] = [band * step, isLast ? Infinity : (band + 1) * step];
      const above = (speed: number, i: number): number => Math.exp(-((speed / c[i]) ** k[i]));
      return {
        type: "bar",
        coordinateSystem: "polar",
        stack: "rose",
        barCategoryGap: "8%",
        name: isLast ? `above ${withUnit(from, unit)}` : `${formatNumber(from)}–${withUnit(to, unit)}`,
        color: HEAT_COLOURS.at(-1 - band),
        itemStyle: { borderColor: "#8a8a8a", borderWidth: 0.5 },
        data: shares.map((share, i) => 100 * share * (above(from, i) - above(to, i))),
      };
    });
    const formatter = ([{ dataIndex: i }]: { dataIndex: number }[]): string =>
      [
        `${labels[i]}: ${formatNumber(100 * shares[i], 3)}% of the time`,
        `c ${withUnit(c[i], unit)}, k ${formatNumber(k[i])}`,
        ...series.map(({ name, data }) => `${name}: ${formatNumber(data[i], 2)}%`),
      ].join("\n");
    const largest = 100 * Math.max(...shares);
    const ring = ringStep(largest);
    const option = {
      polar: { center: ["50%", "44%"], radius: "69%" },
      angleAxis: {
        type: "category",
        data: labels,
        // The first sector is centred on north.
        startAngle: 90 + 180 / labels.length,
        axisTick: { show: false },
        axisLabel: { interval: Math.ceil(labels.length / MOST_COMPASS_LABELS) - 1, margin: 9 },
      },
      radiusAxis: {
        max: ring * Math.ceil(largest / ring),
        interval: ring,
        z: 5,
        axisLine: { show: false },
        axisTick: { show: false },
        axisLabel: {
          ...RING_LABEL,
          formatter: (percent: number) => `${formatNumber(percent)}%`,
          showMinLabel: false,
          showMaxLabel: true,
          hideOverlap: false,
          margin: 0,
          align: "center",
          verticalAlign: "middle",
          rotate: 0,
        },
      },
      legend: { selectedMode: false },
      tooltip: { trigger: "axis", axisPointer: { axis: "angle", type: "shadow" }, formatter },
      series,
    } as ChartOption;
    return {
      option,
      height: 320,
      note: "Where the wind blows from. The rings give the share of all time. The colours divide it by speed, from each sector's Weibull fit.",
    };
  },
};

const annualMaxima: Figure<WindFunction> = {
  of: [annualMaximaFunction],
  title: "Annual maxima",
  async draw(probe) {
    const table = await probe.table("every year");
    const [{ values: years }, maximum, coverage] = (["year", "maximum", "coverage"] as const).map(table.numbers);
    // Where no year is kept the table is an error, which the cell shows.
    const kept = await probe.table("table").then(
      ({ numbers }) => numbers("year").values,
      (): readonly number[] => [],
    );
    const points = years.map((year, i): Point => {
      const speed = maximum.values[i];
      return [
        year,
        speed,
        `${year}: ${withUnit(speed, maximum.unit)}\nCoverage: ${formatNumber(coverage.values[i], 3)}`,
      ];
    });
    const [first, last] = extent(years);
    const month = probe.number("year_start");
    const yearName = month > 1 ? `Year, from month ${month}` : "Year";
    const bars = { kind: "bars", breadth: 0.7 } as const;
    return {
      option: xyPlot({
        x: { name: yearName, min: first - 1, max: last + 1, counts: true },
        y: { name: "Largest speed", unit: maximum.unit, min: 0 },
        traces: [
          { ...bars, name: "Kept", points: points.filter(([year]) => kept.includes(year)) },
          {
            ...bars,
            name: "Left out for low coverage",
            colour: "orange",
            hollow: true,
            points: points.filter(([year]) => !kept.includes(year)),
          },
        ],
      }),
    };
  },
};

const designSpeeds: Figure<WindFunction> = {
  of: [designWindFunction],
  title: "Design speed by direction",
  async draw(probe) {
    const table = await probe.table("table");
    const { values, unit } = table.numbers("speed");
    const entries = table.texts("direction").map((label, i) => ({ label: showDirection(label), value: values[i] }));
    return ranking({ name: "Design speed", unit }, "Direction", entries);
  },
};

export const windFigures: readonly AnyFigure[] = [weibullPaper, windRose, annualMaxima, designSpeeds];
