// The words that stand for a whole block: a preset such as "forth", or a shorthand such as an S-N curve's name.
import { InputError } from "../core/errors";
import type { BlockField } from "./block";
import { type Cell, isBlank, isCellError, PassedError, showCell } from "./cell";
import type { Given } from "./given";
import { keyOf } from "./names";

type Entries = ReadonlyMap<string, Given>;

const presets = new WeakMap<BlockField, ReadonlyMap<string, Entries>>();

/** Each preset's entries, by the key of its name. */
function presetsOf(field: BlockField): ReadonlyMap<string, Entries> {
  let known = presets.get(field);
  if (!known) {
    const toGiven = ([name, value, unit]: readonly Cell[]): [string, Given] => [
      String(name),
      { cells: [[value]], unit: typeof unit === "string" ? unit : undefined, origin: "preset" },
    ];
    known = new Map(
      Object.entries(field.presets ?? {}).map(([word, rows]) => [keyOf(word), new Map(rows.map(toGiven))]),
    );
    presets.set(field, known);
  }
  return known;
}

export function isPresetName(field: BlockField, cell: Cell | undefined): boolean {
  return typeof cell === "string" && presetsOf(field).has(keyOf(cell));
}

/** Every entry that some word can give. */
export function entriesOfWords(field: BlockField): string[] {
  const names = [...presetsOf(field).values()].flatMap((entries) => [...entries.keys()]);
  return [...new Set([...names, ...(field.shorthand ? [field.shorthand] : [])])];
}

/** The entries that one cell stands for. */
export function entriesOfWord(field: BlockField, name: string, word: Given): Entries {
  const [[cell]] = word.cells;
  if (isCellError(cell)) throw new PassedError(name, cell);
  if (typeof cell === "string" && !isBlank(cell)) {
    const preset = presetsOf(field).get(keyOf(cell));
    if (preset) return preset;
    if (field.shorthand) return new Map([[field.shorthand, { ...word, origin: "block" }]]);
  }
  throw new InputError(`${name} is ${showCell(cell)}; it must be ${field.expects}.`);
}
