// Chooses the column of directions, or asks.
import { speedUnitsIn } from "../../cells/label/speed-units";
import { ask, MAX_CHOICES_SHOWN } from "../answers";
import { type Context, fileWords } from "../context";
import { isNumber, numberIn } from "../table/cells";
import {
  bestFirst,
  type Column,
  columnChoices,
  columnsMeant,
  givenColumn,
  hasValues,
  preferred,
} from "../table/columns";
import { bareName, DIRECTION_WORD, OTHER_QUANTITY, SPEED_WORD, STATION_NAME } from "../table/vocabulary";
import { componentPairs } from "./components";
import {
  holdsCompassPoints,
  holdsNumbers,
  holdsWindSpeeds,
  IN_DEGREES,
  isAboutOther,
  isPacked,
  isRuledOut,
  meanColumns,
  noteChoice,
  readingOf,
  titlesOf,
  VALUE_WORD,
} from "./roles";

/** Pairs a vane with an anemometer: the 80 of "Spd_80m" and "Ch2_Vane_80.00m", or else the group above the name. */
function placeOf({ words, group }: Column): string {
  return String(
    Number.parseFloat(/\d+(\.\d+)?(?= ?m\b(?!\/))/.exec(words)?.[0] ?? /\d+/.exec(words)?.[0] ?? "") || group,
  );
}

function looksLikeDirection(column: Column): boolean {
  const isAngle =
    IN_DEGREES.test(column.words) && /^(d|θ|ch|channel|(wind )?(angle|heading))?$/.test(bareName(column.words));
  return (isAngle || holdsCompassPoints(column)) && !isRuledOut(column, column.words);
}

function likeDirections({ words, sample }: Column): number {
  const numbers = sample.map(numberIn);
  const isInRange =
    numbers.some((number) => number > 90 && number <= 360) && !numbers.some((number) => number > 360 && number < 990);
  return 2 * +IN_DEGREES.test(words) + +isInRange;
}

/** Whether a column cannot be a speed under a name that we do not know. */
function isNoSpeed(column: Column, columns: readonly Column[]): boolean {
  const { words, sample } = column;
  const isConstant = sample.length > 2 && new Set(sample).size === 1;
  const isNamedOther =
    STATION_NAME.test(words) || OTHER_QUANTITY.test(words) || readingOf(column, columns)?.role === "direction";
  return isConstant || isNamedOther || isAboutOther(column) || !sample.some(isNumber);
}

/** The column of values in a file whose title or name speaks of directions, and not of speeds. */
function titledDirection(free: readonly Column[], context: Context): Column | undefined {
  const { answers, columns, hasCompanions } = context;
  const titles = titlesOf(context);
  const about = (titles.length > 0 || !hasCompanions ? titles : [fileWords(context)]).join(" ");
  if (!DIRECTION_WORD.test(about) || /director/.test(about) || SPEED_WORD.test(about) || speedUnitsIn(about).length > 0)
    return undefined;
  // Files of one publisher give speeds and directions under the same name, such as a station's.
  const given = hasCompanions ? columnsMeant(answers.speed ?? "0", columns) : [];
  const named = free.filter(({ words }) => VALUE_WORD.test(words));
  // A list of instruments may have "direction" in its name too, but it has more columns than one.
  const filled = free.filter(
    (column) => hasValues(column) && !isAboutOther(column) && !STATION_NAME.test(column.words),
  );
  const values = [given, named].find(({ length }) => length > 0) ?? filled;
  return values.length === 1 && (hasCompanions || !answers.speed) ? values[0] : undefined;
}

/** The one column of a file that holds directions and no speeds, to be joined to a file of speeds. */
export function loneDirectionColumn(free: readonly Column[], context: Context): Column | undefined {
  const { answers, columns, hasCompanions } = context;
  if (free.some((column) => holdsWindSpeeds(column, columns)) || componentPairs(free).length > 0) return undefined;
  const named = meanColumns("direction", free, columns);
  const given = hasCompanions ? columnsMeant(answers.direction ?? "0", free) : [];
  const hasGivenSpeed = columnsMeant(answers.speed ?? "0", free).some((column) => !named.includes(column));
  // Any table has a column of a given number, so only a name shows that this is the file.
  const isGivenByName = given.length === 1 && !isNumber(answers.direction ?? "");
  if (isGivenByName && answers.speed && !hasGivenSpeed) return given[0];
  if (named.length === 0) return titledDirection(free, context);
  const found = named.length > 1 ? given.filter((column) => named.includes(column)) : named;
  return found.length === 1 && !hasGivenSpeed && free.every((column) => isNoSpeed(column, columns))
    ? found[0]
    : undefined;
}

/** Whether the column of directions that the user gave must be in another file than this one. */
export function isDirectionElsewhere(speed: Column, { answers, columns, hasCompanions }: Context): boolean {
  if (!hasCompanions || !answers.direction || answers.direction === "none" || isPacked(speed)) return false;
  return columnsMeant(answers.direction, columns).every((column) => column === speed);
}

/** The column of mean directions beside a column of speeds, if there is one. */
export function findDirectionColumn(free: readonly Column[], speed: Column, context: Context): Column | undefined {
  const { answers, columns, findings } = context;
  if (answers.direction === "none" || isDirectionElsewhere(speed, context)) return undefined;
  if (answers.direction)
    return noteChoice("direction", givenColumn("direction", answers.direction, columns), [], context);
  if (isPacked(speed)) return speed;
  const others = free.filter((column) => column !== speed);
  const named = meanColumns("direction", others, columns);
  const found = named.length > 0 ? named : others.filter(looksLikeDirection);
  // Degrees are finer than the compass points that some files give beside them.
  const best = preferred(found, hasValues, (column) => placeOf(column) === placeOf(speed), holdsNumbers);
  if (best.length === 1) return noteChoice("direction", best[0], found, context);

  const mayBeDirection = (column: Column): boolean =>
    hasValues(column) &&
    holdsNumbers(column) &&
    !holdsWindSpeeds(column, columns) &&
    !OTHER_QUANTITY.test(column.words) &&
    !STATION_NAME.test(column.words);
  // Where the speed's name meant nothing to us, the direction's may not either.
  const unknown = readingOf(speed, columns) ? [] : others.filter(mayBeDirection);
  const open = best.length > 1 ? best : unknown;
  if (best.length > 1 || (answers.speed && open.length > 0)) {
    const choices = columnChoices(bestFirst(open, likeDirections), columns);
    choices.splice(MAX_CHOICES_SHOWN - 1, 0, { value: "none", label: "read no direction" });
    ask("direction", "Which column holds the wind's direction?", choices);
  }
  findings.assumed("there is no column of directions", "direction");
  return undefined;
}
