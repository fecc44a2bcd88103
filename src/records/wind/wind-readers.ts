import { ask } from "../answers";
import type { Context } from "../context";
import { type Column, givenColumn, showColumn } from "../table/columns";
import type { Encoding } from "../text/encoding";
import type { Components } from "./components";
import { findDirectionColumn, isDirectionElsewhere, loneDirectionColumn } from "./direction-column";
import { type DirectionReader, directionReader } from "./direction-reader";
import { findSpeedSource, lacksMeanSpeed } from "./speed-column";
import { componentsReader, type SpeedReader, speedReader } from "./speed-reader";

/** The name of a speed in synoptic reports, which each agency publishes in a unit of its own. */
const AGENCY_CODE = /^(f[a-z]{0,2}|spd)$/;

/** A row's speed is read before its direction. */
export interface WindReaders {
  readonly speed?: SpeedReader;
  readonly direction?: DirectionReader;
  /** The file lacks the column of directions that the user gave, so another file must have it. */
  readonly awaitsDirections?: boolean;
}

/** A header in an unknown code page is better asked about than shown garbled. */
function speedSourceIn(free: readonly Column[], context: Context, { alternatives }: Encoding): Column | Components {
  try {
    return findSpeedSource(free, context);
  } catch (error) {
    const isGarbled = free.some(({ name }) => /\P{ASCII}{3}/u.test(name));
    if (!alternatives || !isGarbled || !lacksMeanSpeed(error)) throw error;
    return ask(
      "encoding",
      "The header is in a code page that the file does not name. Which reads correctly?",
      alternatives,
    );
  }
}

function fromComponents(pair: Components, isPlain: boolean, context: Context): WindReaders {
  const { answers, columns } = context;
  const speed = componentsReader(pair, isPlain, context);
  if (answers.direction === "none") return { speed };
  if (!answers.direction) return { speed, direction: { read: speed.lastDirection, finish() {} } };
  const column = givenColumn("direction", answers.direction, columns);
  context.findings.understood(`direction: ${showColumn(column)}, in place of that of the components`);
  return { speed, direction: directionReader(column, undefined, context) };
}

/** The readers of speed and direction, for the columns that the time has left free. */
export function windReaders(free: readonly Column[], context: Context, encoding: Encoding): WindReaders {
  const lone = loneDirectionColumn(free, context);
  if (lone) {
    context.findings.understood(`direction: ${showColumn(lone)}, without speeds`);
    return { direction: directionReader(lone, undefined, context) };
  }
  const hasOnly = (...used: (Column | undefined)[]): boolean =>
    free.every((column) => used.includes(column) || column.sample.length === 0);
  const source = speedSourceIn(free, context, encoding);
  if ("u" in source) return fromComponents(source, hasOnly(source.u, source.v), context);
  const direction = findDirectionColumn(free, source, context);
  const isAlone = hasOnly(source, direction) || (context.answers.direction === "none" && free.length === 2);
  const isPlain = isAlone && !AGENCY_CODE.test(source.nameWords);
  return {
    speed: speedReader(source, direction, isPlain, context),
    direction: direction && directionReader(direction, source, context),
    awaitsDirections: isDirectionElsewhere(source, context),
  };
}
