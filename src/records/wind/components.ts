// The wind as two components: u towards the east and v towards the north.
import { isOtherStatistic } from "../../cells/label/words";
import { InputError } from "../../core/errors";
import { type Choice, listIn, quote } from "../answers";
import { answerFor, type Column, givenColumn, showColumn } from "../table/columns";
import { OTHER_QUANTITY } from "../table/vocabulary";
import { holdsNumbers, readingOf } from "./roles";
import { isSigned } from "./speed-values";

export interface Components {
  readonly u: Column;
  readonly v: Column;
  /** Whether the names say that the axes are east and north. An anemometer's own axes may point anywhere. */
  readonly isGeographic: boolean;
}

/** The second group is the part of a name that tells u from v: "u10", "10u", "ugrd", "Ux", "eastward wind". */
const AXES = [
  /(^|[^a-z]|wind)(u(?=grd|wnd|wind|comp|as?\b|[^a-z]|$)|[uv] ?x\b|x(?= ?wind)|zonal|east(?:ward)?\b)/,
  /(^|[^a-z]|wind)(v(?=grd|wnd|wind|comp|as?\b|[^a-z]|$)(?! ?[xyz]\b)|[uv] ?y\b|y(?= ?wind)|meridional|north(?:ward)?\b)/,
];
const GEOGRAPHIC = /east|north|zonal|meridional|grd|wnd|^[uv] ?\d+|\d+m? ?[uv]\b|component of wind/;

/** 0 for u and 1 for v, with the rest of the name. */
function axisOf({ nameWords }: Column): { readonly axis: number; readonly rest: string } | undefined {
  const axis = [1, 0].find((one) => AXES[one].test(nameWords));
  return axis === undefined ? undefined : { axis, rest: nameWords.replace(AXES[axis], "$1*").replace(/ ?[([].*/, "") };
}

function pairOf(u: Column, v: Column): Components {
  return { u, v, isGeographic: GEOGRAPHIC.test(`${u.words} ${u.legend}`) };
}

/** The pairs of columns whose names differ only in the axis. */
export function componentPairs(free: readonly Column[]): Components[] {
  const named = free.flatMap((column) => {
    const found = holdsNumbers(column) && !isOtherStatistic(column.words) && axisOf(column);
    return found && !/current|water|wave|stress|flux/.test(column.words) && !OTHER_QUANTITY.test(column.words)
      ? { ...found, column }
      : [];
  });
  return named.flatMap((u) => {
    const v = named.find(({ axis, rest }) => u.axis === 0 && axis === 1 && rest === u.rest);
    // "Speed east" and "Speed north" may be two anemometers, whose readings are never negative.
    const isTwoSensors = v && /(east|north)\b/.test(u.column.words) && !isSigned(u.column) && !isSigned(v.column);
    return v && !isTwoSensors ? pairOf(u.column, v.column) : [];
  });
}

/** The components that an answer such as "U10,V10" gives. Their names overrule their order. */
export function givenComponents(given: string, columns: readonly Column[]): Components {
  const pair = listIn(given).map((name) => givenColumn("speed", name, columns));
  const axes = pair.map((column) => axisOf(column)?.axis);
  const isOther = (column: Column, at: number): boolean =>
    axes[at] === undefined && readingOf(column, columns) !== undefined;
  const isOneAxis = pair[0] === pair[1] || (axes[0] !== undefined && axes[0] === axes[1]);
  if (pair.length !== 2 || isOneAxis || pair.some(isOther)) {
    throw new InputError(
      `speed is ${quote(given)}; it must be one column, or the components towards east and north, such as U10,V10.`,
    );
  }
  return axes[0] === 1 || axes[1] === 0 ? pairOf(pair[1], pair[0]) : pairOf(pair[0], pair[1]);
}

export function showComponents({ u, v }: Components): string {
  return `the components ${showColumn(u)} (towards east) and ${showColumn(v)} (towards north)`;
}

export function componentChoice(pair: Components, columns: readonly Column[]): Choice {
  return {
    value: `${answerFor(pair.u, columns)},${answerFor(pair.v, columns)}`,
    label: `speed and direction from ${showComponents(pair)}`,
  };
}

/** The direction that the wind comes from, in degrees from north. A calm has none. */
export function directionOf(u: number, v: number): number {
  return u === 0 && v === 0
    ? Number.NaN
    : (Math.round(((Math.atan2(-u, -v) * 180) / Math.PI + 360) * 1e6) % 360e6) / 1e6;
}
