import { wordsOf } from "../../cells/label/words";
import { InputError } from "../../core/errors";
import { type Choice, type OptionId, quote } from "../answers";
import type { Line } from "../findings";
import { isMissingMark } from "./cells";
import type { Row, Table } from "./table";
import { DIRECTION_WORD, namesTime, namesWind, SPEED_WORD } from "./vocabulary";

export interface Column {
  readonly index: number;
  /** As written in the row of names; empty without one. */
  readonly name: string;
  /** For messages: the name, and what stands below it if a neighbour has the same name. */
  readonly label: string;
  /** The name alone. This and the next three have been through `wordsOf`. */
  readonly nameWords: string;
  /** The name and what stands below it, such as a unit. */
  readonly words: string;
  /** What stands above the name. */
  readonly group: string;
  /** The lines of the preamble that explain the name. */
  readonly legend: string;
  /** Its values in the first rows, without the missing ones. */
  readonly sample: readonly string[];
}

export interface Layout {
  readonly columns: readonly Column[];
  /** The lines of the preamble that explain no column. */
  readonly remarks: readonly Line[];
}

/** The header row with the most known words; of equals, the fullest and then the highest. */
function nameRowOf(header: readonly Row[]): number {
  const scores = header.map(({ cells }) => {
    const words = cells.map(wordsOf);
    return +words.some(namesWind) + +words.some(namesTime) + words.filter(Boolean).length / (words.length + 1e3);
  });
  return scores.indexOf(Math.max(...scores));
}

/** Such as "FH = mean speed", "17-21 FG : mean speed" or "long_name,wind_speed,…". */
function explains(line: string, name: string): boolean {
  const rest = line.replace(/^[\s#*"]*(\d+- ?\d+ |long name,|comments?,|units?,)?/, "");
  // A title may well begin with the words "wind speed", but not with a code.
  const follows = SPEED_WORD.test(name) || DIRECTION_WORD.test(name) ? /^ ?[=:,;("-]/ : /^[ =:,;("-]/;
  return name !== "" && rest.startsWith(name) && !rest.startsWith("time zone") && follows.test(rest.slice(name.length));
}

/** A merged cell leaves blanks to its right. */
function groupOver(row: Row | undefined, index: number): string {
  const labels = row?.cells.slice(0, index + 1).filter(Boolean) ?? [];
  return wordsOf(labels.at(-1) ?? "");
}

export function layoutOf({ header, preamble, sample, width }: Table): Layout {
  const nameRow = nameRowOf(header);
  const names = header[nameRow]?.cells ?? [];
  const nameWords = names.map(wordsOf);
  const notes = preamble
    .filter(({ number }) => !header.slice(nameRow).some((row) => row.number === number))
    .map((line) => {
      const words = wordsOf(line.text);
      // The longest name wins: a line about "wind speed max" says nothing of "wind speed".
      const about = nameWords.reduce(
        (best, name) => (name.length > best.length && explains(words, name) ? name : best),
        "",
      );
      return { line, words, about };
    });
  const headerOver = (index: number): string =>
    header
      .slice(nameRow)
      .flatMap(({ cells }) => cells[index] || [])
      .join(" ");
  const isShared = (index: number): boolean => names[index] === names[index - 1] || names[index] === names[index + 1];
  const columns = Array.from({ length: Math.max(width, names.length) }, (_, index) => ({
    index,
    name: names[index] ?? "",
    label: isShared(index) ? headerOver(index) : (names[index] ?? ""),
    nameWords: nameWords[index] ?? "",
    words: wordsOf(headerOver(index)),
    group: groupOver(header[nameRow - 1], index),
    legend: notes.flatMap(({ words, about }) => (about && about === nameWords[index] ? words : [])).join(" "),
    sample: sample.map(({ cells }) => cells[index] ?? "").filter((cell) => !isMissingMark(cell)),
  }));
  return { columns, remarks: notes.filter(({ about }) => !about).map(({ line }) => line) };
}

export function showColumn({ index, label }: Column): string {
  return label ? `column ${index + 1} ${quote(label)}` : `column ${index + 1}`;
}

/** The answer that gives a column: its name if possible, since that holds for files with another order of columns. */
export function answerFor(column: Column, all: readonly Column[]): string {
  const isUnique = /^\p{L}[^,=\p{Cc}]{0,59}$/u.test(column.name) && columnsNamed(column.name, all).length === 1;
  return isUnique ? column.name : String(column.index + 1);
}

export function columnChoices(columns: readonly Column[], all: readonly Column[]): Choice[] {
  return columns.map((column) => {
    const values = column.sample.length > 0 ? quote(column.sample.slice(0, 3).join("  ")) : "empty at the start";
    return { value: answerFor(column, all), label: `${showColumn(column)}: ${values}` };
  });
}

/** The columns with the highest score first, and otherwise in the file's order. */
export function bestFirst(columns: readonly Column[], score: (column: Column) => number): Column[] {
  const scored = columns.map((column) => ({ column, score: score(column) }));
  return scored.sort((a, b) => b.score - a.score).map(({ column }) => column);
}

/** Applies each preference that some of the columns meet. */
export function preferred(
  columns: readonly Column[],
  ...preferences: ((column: Column) => boolean)[]
): readonly Column[] {
  return preferences.reduce((left, prefers) => (left.some(prefers) ? left.filter(prefers) : left), columns);
}

export function hasValues({ sample }: Column): boolean {
  return sample.length > 0;
}

function columnsNamed(given: string, columns: readonly Column[]): Column[] {
  const key = (name: string): string => name.normalize("NFKC").toLowerCase().replace(/[\s_]/g, "");
  const exact = columns.filter(({ name }) => key(name) === key(given));
  return exact.length > 0 ? exact : columns.filter(({ name }) => key(name).replace(/[([].*/, "") === key(given));
}

/** An answer names a column that the file lacks. Such a member of a zip archive is passed over. */
export class NoColumnError extends InputError {}

/** The columns that an answer may mean, by name (with or without its unit) or by number. */
export function columnsMeant(given: string, columns: readonly Column[]): Column[] {
  return /^\d+$/.test(given) ? columns.filter(({ index }) => index + 1 === +given) : columnsNamed(given, columns);
}

/** The one column that an answer gives. */
export function givenColumn(option: OptionId, given: string, columns: readonly Column[]): Column {
  const matches = columnsMeant(given, columns);
  if (matches.length === 1) return matches[0];
  const problem = matches.length === 0 ? "no such column" : `${matches.length} columns of that name`;
  throw new NoColumnError(
    `${option} is ${quote(given)}, but there ${matches.length ? "are" : "is"} ${problem}. Give a name from the header, or a number from 1 to ${columns.length}.`,
  );
}
