// Chooses the column of speeds, or asks.
import { speedUnitsIn } from "../../cells/label/speed-units";
import { isOtherStatistic, statisticIn } from "../../cells/label/words";
import { ask, type Choice, OpenQuestion } from "../answers";
import { type Context, cellAt } from "../context";
import { mostly, numberIn } from "../table/cells";
import {
  bestFirst,
  type Column,
  columnChoices,
  columnsMeant,
  givenColumn,
  hasValues,
  preferred,
  showColumn,
} from "../table/columns";
import {
  bareName,
  DIRECTION_WORD,
  isTimePart,
  NOT_WIND,
  OTHER_QUANTITY,
  SPEED_WORD,
  STATION_NAME,
} from "../table/vocabulary";
import { type Components, componentChoice, componentPairs, givenComponents } from "./components";
import {
  holdsNumbers,
  holdsWindSpeeds,
  IN_DEGREES,
  isRuledOut,
  meanColumns,
  noteChoice,
  readingOf,
  speedWords,
  titlesOf,
  VALUE_WORD,
} from "./roles";
import { namedUnit } from "./speed-unit";
import { isSigned } from "./speed-values";

const HOURLY = /hourly (mean|wind)|(for|over) the (past |last |preceding )?hour\b/;
const NO_MEAN = "No column is named as a mean wind speed.";
const MAX_NAMED = 4;

/** Whether an error is the question that is put where no column is known to hold mean speeds. */
export function lacksMeanSpeed(error: unknown): boolean {
  return error instanceof OpenQuestion && error.message.startsWith(NO_MEAN);
}

/** Whether the columns give one speed in different units, to within the rounding of whole knots. */
function areOneSpeed(found: readonly Column[], { columns, sample }: Context): boolean {
  const sizes = found.flatMap((column) => namedUnit(column, columns)?.size ?? []);
  if (new Set(sizes).size < found.length) return false;
  return sample.every((row) => {
    const speeds = found.map(({ index }, at) => sizes[at] * numberIn(cellAt(row, index)));
    return !(Math.max(...speeds) - Math.min(...speeds) > 0.5);
  });
}

/** A lone column called "value" holds what the title says. */
function titledColumns(numeric: readonly Column[], context: Context): Column[] {
  const values = numeric.filter(({ words }) => VALUE_WORD.test(words));
  const titles = titlesOf(context).filter((words) => SPEED_WORD.test(words));
  const isMean = (words: string): boolean =>
    !isOtherStatistic(words) && !NOT_WIND.test(words) && !DIRECTION_WORD.test(words);
  return values.length === 1 && titles.length > 0 && titles.every(isMean) ? values : [];
}

/** Whether a column of unknown name could hold mean speeds. */
function mayBeMean(column: Column, columns: readonly Column[]): boolean {
  const { words } = column;
  // QN is the German weather service's level of quality, and DX the direction of a gust.
  if (/^(qn|dx[iy]?)( \d+)?$/.test(words) || isTimePart(words)) return false;
  const isKnown =
    readingOf(column, columns)?.role === "direction" || IN_DEGREES.test(words) || STATION_NAME.test(words);
  return (
    !isKnown && !isRuledOut(column, speedWords(column, columns)) && !OTHER_QUANTITY.test(words) && !isSigned(column)
  );
}

function likeSpeeds(column: Column, columns: readonly Column[]): number {
  const isInRange = mostly(column.sample, (text) => numberIn(text) >= 0 && numberIn(text) < 60);
  return 4 * +holdsWindSpeeds(column, columns) + 2 * +(new Set(column.sample).size > 1) + +isInRange;
}

/** Gusts and maxima are offered only where nothing could be a mean, and then as what they are. */
function askWithoutMean(numeric: readonly Column[], pairs: readonly Choice[], { columns }: Context): never {
  const unknown = numeric.filter((column) => mayBeMean(column, columns));
  const statisticOf = (column: Column): string => statisticIn(speedWords(column, columns));
  const peaks = numeric.filter(
    (column) => holdsWindSpeeds(column, columns) && /gust|maximum/.test(statisticOf(column)),
  );
  const choices = [
    ...pairs,
    ...columnChoices(
      bestFirst(unknown, (column) => likeSpeeds(column, columns)),
      columns,
    ),
  ];
  if (choices.length > 0) {
    const names = peaks.slice(0, MAX_NAMED).map(showColumn).join(", ");
    const aside = peaks.length > 0 ? ` To read gusts or maxima instead, give their column: ${names}.` : "";
    ask("speed", `${NO_MEAN} Which one is it?${aside}`, choices);
  }
  if (peaks.length > 0) {
    const labelled = columnChoices(peaks, columns).map(({ value, label }, at) => ({
      value,
      label: `${statisticOf(peaks[at]) === "gust" ? "gusts" : "maxima"}, not means: ${label}`,
    }));
    ask("speed", `${NO_MEAN} The file has only gusts or maxima. Should these be read?`, labelled);
  }
  const rest = numeric.length > 0 ? numeric : columns;
  return ask(
    "speed",
    `${NO_MEAN} All seem to hold something else. Which should be read?`,
    columnChoices(rest, columns),
  );
}

/** The column of mean speeds or the pair of components, among the columns that the time has left free. */
export function findSpeedSource(free: readonly Column[], context: Context): Column | Components {
  const { answers, columns } = context;
  if (answers.speed) {
    // A name may have a comma in it.
    const isPair = answers.speed.includes(",") && columnsMeant(answers.speed, columns).length === 0;
    if (isPair) return givenComponents(answers.speed, columns);
    return noteChoice("speed", givenColumn("speed", answers.speed, columns), [], context);
  }
  const pairs = componentPairs(free);
  const numeric = free.filter(
    (column) => holdsNumbers(column) && !pairs.some(({ u, v }) => u === column || v === column),
  );
  const named = meanColumns("speed", numeric, columns);
  const byUnit = numeric.filter(
    (column) =>
      speedUnitsIn(column.words).length > 0 &&
      /^([uvw]|ch|channel)?$|wind/.test(bareName(column.words)) &&
      !isRuledOut(column, `${column.words} ${column.group}`) &&
      !(pairs.length > 0 && bareName(column.words) === "w"),
  );
  const found = [named, byUnit].find(({ length }) => length > 0) ?? titledColumns(numeric, context);
  // The hourly mean is what the methods are written for.
  const best = preferred(found, ({ words, legend }) => HOURLY.test(`${words} ${legend}`), hasValues);
  if (best.length === 1 || (best.length > 1 && areOneSpeed(best, context)))
    return noteChoice("speed", best[0], found, context);
  if (best.length > 1) {
    const choices = columnChoices(
      bestFirst(best, (column) => likeSpeeds(column, columns)),
      columns,
    );
    return ask("speed", "Several columns hold a speed. Which is the mean wind speed?", choices);
  }
  if (pairs.length === 1 && pairs[0].isGeographic) return pairs[0];
  return askWithoutMean(
    numeric,
    pairs.map((pair) => componentChoice(pair, columns)),
    context,
  );
}
