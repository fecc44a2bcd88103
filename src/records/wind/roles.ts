// What each column holds, as far as its header tells: a speed, a direction, or neither.
import { isDateText } from "../../cells/dates";
import { speedUnitsIn } from "../../cells/label/speed-units";
import { isOtherStatistic, statisticIn, wordsOf } from "../../cells/label/words";
import type { Context } from "../context";
import { isNumber, markedNumber, mostly } from "../table/cells";
import { type Column, showColumn } from "../table/columns";
import {
  bareName,
  DIRECTION_CODE,
  DIRECTION_WORD,
  NOT_WIND,
  OTHER_QUANTITY,
  QUALITY_WORD,
  REMARK_WORD,
  SPEED_CODE,
  SPEED_WORD,
  TIME_WORD,
} from "../table/vocabulary";
import { hasNoDirection, isCompassPoint } from "./compass-words";
import { customOf } from "./publishers";

export const IN_DEGREES = /\bdeg(rees?)?\b(?! ?[cf]\b)|°(?! ?[cf])/;
/** A column that holds whatever the file's title says. */
export const VALUE_WORD = /\b(value|wert|valeur|valor|waarde|varde)\b|[數数]值|^値$/;

type Role = "speed" | "direction";

interface Reading {
  readonly role: Role;
  /** The words that gave the role. */
  readonly words: string;
}

/** NOAA's Integrated Surface Data packs direction, quality, type, speed and quality into one field. */
export const PACKED_WIND = /^(\d{3}),(\w),(\w),(\d{4}),(\w)$/;

export function isPacked({ sample }: Column): boolean {
  return mostly(sample, (text) => PACKED_WIND.test(text));
}

export function roleIn(words: string): Role | undefined {
  if (DIRECTION_WORD.test(words) && !/\bdirect\b/.test(words)) return "direction";
  return SPEED_WORD.test(words) ? "speed" : undefined;
}

export function holdsCompassPoints({ sample }: Column): boolean {
  const words = sample.filter((text) => !hasNoDirection(text));
  return mostly(words, isCompassPoint) && new Set(sample).size > 1;
}

function roleOfShortName(column: Column, columns: readonly Column[]): Role | undefined {
  const bare = bareName(column.nameWords);
  const isBeside = (name: string): boolean => columns.some(({ words }) => words === name);

  // A second date's day, in a file that gives both local and standard time.
  if (bare === "dd" && columns.some(({ index, words }) => index === column.index - 1 && words === "mm"))
    return undefined;
  if (DIRECTION_CODE.test(bare) || (bare === "d" && isBeside("f"))) return "direction";
  if (SPEED_CODE.test(bare)) return IN_DEGREES.test(column.words) || holdsCompassPoints(column) ? "direction" : "speed";
  return (bare === "f" && isBeside("d")) || (bare === "fm" && isBeside("fx")) || isPacked(column) ? "speed" : undefined;
}

/** A plain name counts first, then the file's own legend, then the publisher's custom, then the group above a name such as "mean". */
export function readingOf(column: Column, columns: readonly Column[]): Reading | undefined {
  const { words, legend, group } = column;
  const custom = legend ? "" : (customOf(column, columns)?.meaning ?? "");
  const named = roleIn(words);
  const isSharedGroup = named && roleIn(group) && /\band\b|&/.test(group);
  const role =
    named ??
    roleIn(legend) ??
    roleOfShortName(column, columns) ??
    (/mean/.test(custom) ? "speed" : undefined) ??
    (bareName(words) === "" ? roleIn(group) : undefined);
  return role && { role, words: `${words} ${legend} ${isSharedGroup ? "" : group} ${custom}` };
}

/** Whether a column holds flags or remarks, or a speed or direction that is not the wind's. */
export function isAboutOther({ words }: Column): boolean {
  return QUALITY_WORD.test(words) || REMARK_WORD.test(words) || NOT_WIND.test(words);
}

/** Whether the words, by a statistic or another subject, rule out the mean wind. */
export function isRuledOut(column: Column, words: string): boolean {
  return isAboutOther(column) || isOtherStatistic(words);
}

export function holdsNumbers({ sample }: Column): boolean {
  return sample.length === 0 || sample.some((text) => isNumber(text) || markedNumber(text) || PACKED_WIND.test(text));
}

export function meanColumns(role: Role, free: readonly Column[], all: readonly Column[]): Column[] {
  return free.filter((column) => {
    const reading = readingOf(column, all);
    return reading?.role === role && !isRuledOut(column, reading.words);
  });
}

/** All that the file and its publisher's custom say of a column of speeds. */
export function speedWords(column: Column, columns: readonly Column[]): string {
  const { words, legend } = column;
  return readingOf(column, columns)?.words ?? `${words} ${legend || (customOf(column, columns)?.meaning ?? "")}`;
}

/** Whether a column holds wind speeds of any kind: means, gusts, maxima, minima or deviations. */
export function holdsWindSpeeds(column: Column, columns: readonly Column[]): boolean {
  const { words, legend, sample } = column;
  if (isAboutOther(column) || !holdsNumbers(column)) return false;
  const role = readingOf(column, columns)?.role;
  const isWhen =
    (TIME_WORD.test(words) && !SPEED_WORD.test(words)) || /\btmx?\b|時分/.test(words) || isDateText(sample[0] ?? "");
  if (role === "direction" || isWhen || /\bwd\b/.test(words) || IN_DEGREES.test(words)) return false;
  if (role === "speed" || customOf(column, columns)) return true;
  const label = `${words} ${legend}`;
  // In a logger's header, kN is a force and ms a time.
  if (speedUnitsIn(label.replace(/\b(kn|ms)\b/g, "")).length > 0) return true;
  const statistic = statisticIn(label);
  const isPeak = statistic === "gust" || (statistic === "maximum" && /[wv]ind(?! ?chill)|\bvi?ent|ветр/.test(label));
  return isPeak && !OTHER_QUANTITY.test(words);
}

/** The lines above the table that name a speed or a direction, as words. */
export function titlesOf({ remarks }: Context): string[] {
  return remarks.map(({ text }) => wordsOf(text)).filter(roleIn);
}

export function noteChoice(role: Role, chosen: Column, found: readonly Column[], { findings }: Context): Column {
  const others = found.filter((column) => column !== chosen).slice(0, 4);
  if (others.length === 0) findings.understood(`${role}: ${showColumn(chosen)}`);
  else findings.assumed(`${role}: ${showColumn(chosen)}, and not ${others.map(showColumn).join(" or ")}`, role);
  return chosen;
}
