import { showCell } from "../../cells/cell";
import { keyOf } from "../../cells/names";
import { InputError } from "../../core/errors";

export const NAMING =
  "Names are the schedule's, or else C1, C2 … along one plane. The stay beside each in the other plane adds a B.";

const SEPARATORS = /[,;&]/;
const RESERVED = ["all", "none", "worst", "worstsingle", "worstpair"];

/** Names ignore case, spaces and `_`. A dash counts, since S1-11 and S11-1 are different stays. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[\s_]/g, "");
}

/** Whether a list of stays could name it. */
export function isUsableName(name: string): boolean {
  return name !== "0" && !SEPARATORS.test(name) && !RESERVED.includes(keyOf(name));
}

/** −1 if there is no such stay. The C or EDC before a number may be left out. */
function indexOf(names: readonly string[], given: string): number {
  const key = nameKey(given);
  const exact = names.findIndex((name) => nameKey(name) === key);
  const numbered = /^(?:c|edc)?0*(\d+b?)$/.exec(key);
  if (exact >= 0 || !numbered) return exact;
  return names.findIndex((name) => ["c", "edc"].some((prefix) => nameKey(name) === prefix + numbered[1]));
}

function describe(names: readonly string[]): string {
  const half = names.length / 2;
  if (half > 1 && names.slice(half).every((name, i) => name === `${names[i]}B`))
    return `${names[0]} to ${names[half - 1]} in one plane, and ${names[half]} to ${names.at(-1)} in the other`;
  return names.length > 8 ? `${names.slice(0, 6).join(", ")} … ${names.at(-1)}` : names.join(", ");
}

/** The index of a stay. `hint` ends the message if there is none. */
export function findStay(names: readonly string[], given: string, input: string, hint = ""): number {
  const index = indexOf(names, given);
  if (index >= 0) return index;
  throw new InputError(`${input} names ${showCell(given)}; the stays are ${describe(names)}.${hint}`);
}

/** One name, which may hold spaces, or several separated by spaces, as in "C6 C5" and "C 6 C 5". */
function namesAmong(names: readonly string[], words: string): string[] {
  if (indexOf(names, words) >= 0 && !/\d\s+\d/.test(words)) return [words];
  if (names.some((name) => name.toLowerCase() === words.toLowerCase())) return [words];
  const each = words.split(/\s+/);
  if (each.every((word) => indexOf(names, word) >= 0)) return each;
  return words.replace(/([\db])\s+(?=[\dce])/gi, "$1,").split(",");
}

/** The stays of a list such as "C35, C36", in order. */
export function findStays(names: readonly string[], list: string, input: string): number[] {
  const parts = list.split(SEPARATORS).map((part) => part.trim());
  const stays = parts.filter((part) => part !== "").flatMap((part) => namesAmong(names, part));
  if (stays.length === 0) findStay(names, list, input);
  return [...new Set(stays.map((name) => findStay(names, name, input)))].sort((a, b) => a - b);
}

const MOST_IN_MESSAGE = 12;

/** Names for a message, cut short if they are many. */
export function listNames(names: readonly (string | number)[]): string {
  const more = names.length - MOST_IN_MESSAGE;
  const shown = names.slice(0, MOST_IN_MESSAGE).map((name) => (typeof name === "number" ? `stay ${name}` : name));
  return shown.join(", ") + (more > 0 ? ` and ${more} more` : "");
}
