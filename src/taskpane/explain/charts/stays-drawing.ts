// Draws a stayed bridge from its output "layout": in elevation and in cross-section, with its stays rated.
import type { Vector } from "../../../core/frame/vector";
import type { ColumnName } from "../../../functions/declared-names";
import type { stayForces } from "../../../functions/stays/stay-forces";
import type { ChartOption } from "../../chart";
import { extent } from "../plots/grid";
import { withUnit } from "../plots/scale";
import { type Point, type Trace, xyPlot } from "../plots/xy";
import type { Columns } from "../probe";
import type { Drawing } from "./figure";

export interface Line {
  readonly member: string;
  readonly name: string;
  /** A stay runs from its lower anchorage to its tower. */
  readonly from: Vector;
  readonly to: Vector;
}

export interface RatedStay extends Line {
  /** Above 1 fails. Left out, the stay is drawn without a rating. */
  readonly ratio?: number;
  readonly lost?: boolean;
  readonly hint?: string;
}

export interface Scene {
  /** The deck, piers and towers. */
  readonly structure: readonly Line[];
  readonly stays: readonly RatedStay[];
  /** The stay to point out, and what the legend calls it. */
  readonly marked?: { readonly name: string; readonly label: string };
  readonly unit: string;
}

/** The coordinate that runs across the page: in an elevation, and in a cross-section. */
const [ALONG, ACROSS] = [0, 1];

/** Heavier as well as warmer, so that they can be told apart without colour. */
const CLASSES = [
  { name: "up to 0.7", upTo: 0.7, colour: "blue", width: 0.5 },
  { name: "0.7–0.85", upTo: 0.85, colour: "green", width: 0.7 },
  { name: "0.85–1", upTo: 1, colour: "gold", width: 0.9 },
  { name: "above 1", upTo: Infinity, colour: "red", width: 1.6 },
] as const;
const BREAK: Point = [Number.NaN, Number.NaN];
/** In pixels: a plot in a narrow pane, the axes and legend around it, and the least and greatest height of a plot. */
const [PLOT_WIDTH, SURROUND, LOWEST_PLOT, HIGHEST_PLOT] = [330, 100, 70, 220];
/** In a plot to scale, the height is at least this share of the width, to leave room for the axis's name. */
const FLATTEST = 0.25;

export function sceneOf(layout: Columns<ColumnName<typeof stayForces, "layout">>): Scene {
  const [from, to] = ([1, 2] as const).map((end) =>
    (["x", "y", "z"] as const).map((axis) => layout.numbers(`${axis}${end}`).values),
  );
  const names = layout.texts("name");
  const at = ([x, y, z]: typeof from, i: number): Vector => [x[i], y[i], z[i]];
  const lines = layout
    .texts("member")
    .map((member, i) => ({ member, name: names[i], from: at(from, i), to: at(to, i) }));
  const isStay = ({ member }: Line): boolean => member.endsWith("stay");
  return {
    structure: lines.filter((line) => !isStay(line)),
    stays: lines.filter(isStay),
    unit: layout.numbers("x1").unit,
  };
}

function tracesOf({ structure, stays, marked, unit }: Scene, axis: number): Trace[] {
  const place = (at: Vector, hint?: string): Point => [at[axis], at[2], hint];
  const lines = (some: readonly Line[]): Point[] => some.flatMap(({ from, to }) => [place(from), place(to), BREAK]);
  const anchorage = ({ name, from, hint }: RatedStay): Point =>
    place(from, `${name}, at x = ${withUnit(from[0], unit)}${hint ? `\n${hint}` : ""}`);
  const standing = stays.filter(({ lost }) => !lost);
  const classes = CLASSES.map(({ upTo: _, ...style }): Trace => {
    const classOf = ({ ratio = Number.NaN }: RatedStay) => CLASSES.find(({ upTo }) => ratio <= upTo)?.name;
    return { ...style, points: lines(standing.filter((stay) => classOf(stay) === style.name)), hover: false };
  });
  const pointedOut = stays.filter(({ name }) => name === marked?.name);
  const piers = structure.filter(({ member }) => member === "pier");
  const inGround = stays.filter(({ member }) => member === "ground stay");
  return [
    { colour: "grey", width: 2, points: lines(structure), hover: false },
    { colour: "blue", width: 0.7, points: lines(standing.filter(({ ratio }) => ratio === undefined)), hover: false },
    ...classes,
    { name: "lost", colour: "purple", dash: "dotted", points: lines(stays.filter(({ lost }) => lost)), hover: false },
    {
      kind: "dots",
      name: "pier or abutment",
      colour: "grey",
      points: piers.map(({ name, from }) => place(from, name)),
    },
    { kind: "dots", name: "in the ground", colour: "teal", points: inGround.map(anchorage), hover: false },
    // No line is drawn: these points only carry the hints.
    { colour: "grey", width: 0, points: stays.map(anchorage).sort(([a], [b]) => a - b) },
    { kind: "cell", name: `${marked?.label}: ${marked?.name}`, colour: "red", points: pointedOut.map(anchorage) },
  ];
}

function bounds(lines: readonly Line[], axis: number, margin: number): [number, number] {
  const [low, high] = extent(lines.flatMap(({ from, to }) => [from[axis], to[axis]]));
  return [low - margin, high + margin];
}

function plot(
  scene: Scene,
  axis: number,
  [left, right]: readonly number[],
  [bottom, top]: readonly number[],
  levelSteps?: number,
): ChartOption {
  const { unit } = scene;
  const option = xyPlot({
    x: { name: axis === ALONG ? "Along the bridge" : "Left of the centre line", unit, min: left, max: right },
    y: { name: "Level", unit, min: bottom, max: top, steps: levelSteps },
    traces: tracesOf(scene, axis),
  });
  const plain = (own: object | undefined): object => {
    const { axisLabel } = own as { axisLabel: object };
    return { ...own, splitLine: { show: false }, axisLabel: { ...axisLabel, hideOverlap: true, margin: 5 } };
  };
  return {
    ...option,
    xAxis: plain(option.xAxis),
    yAxis: { ...plain(option.yAxis), nameGap: 30, nameMoveOverlap: false },
  };
}

function toScale(scene: Scene, axis: number): Pick<Drawing, "option" | "height"> {
  const lines = [...scene.structure, ...scene.stays];
  const sizeAlong = (direction: number): number => bounds(lines, direction, 0).reduce((low, high) => high - low);
  const [width, height] = [sizeAlong(axis), sizeAlong(2)];
  const across = bounds(lines, axis, Math.max(0.02 * width, (height - width) / 2));
  const levels = bounds(lines, 2, Math.max(0.03 * height, (FLATTEST * width - height) / 2));
  const aspect = (levels[1] - levels[0]) / (across[1] - across[0]);
  return {
    option: {
      ...plot(scene, axis, across, levels, aspect < 2 * FLATTEST ? 2 : undefined),
      grid: { aspect },
    } as ChartOption,
    height: SURROUND + Math.min(HIGHEST_PLOT, Math.max(LOWEST_PLOT, aspect * PLOT_WIDTH)),
  };
}

export function elevation(scene: Scene): Pick<Drawing, "option" | "height"> {
  return toScale(scene, ALONG);
}

export function crossSection(scene: Scene): Pick<Drawing, "option" | "height"> {
  return toScale({ ...scene, structure: scene.structure.filter(({ member }) => member === "tower") }, ACROSS);
}

/** The scene's stays alone, stretched to fill the plot, so that each can be told from the next. */
export function closeUp(scene: Scene): Pick<Drawing, "option" | "height"> {
  const padded = (axis: number): [number, number] => {
    const [low, high] = bounds(scene.stays, axis, 0);
    return bounds(scene.stays, axis, 0.04 * (high - low));
  };
  return { option: plot(scene, ALONG, padded(ALONG), padded(2)), height: SURROUND + HIGHEST_PLOT };
}
