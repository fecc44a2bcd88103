// The one reader of calls: finds which cells of a formula's arguments belong to which input, and to which case.
import { type BlockField, isBlock } from "../../cells/block";
import { entriesOfWord, entriesOfWords, isPresetName } from "../../cells/block-presets";
import { readBlockRows } from "../../cells/block-rows";
import { casesOfRange, takesCases } from "../../cells/cases-range";
import { casesOfRows } from "../../cells/cases-rows";
import { findHeaderRow, readCaseTable } from "../../cells/cases-table";
import { type Arguments, type Cell, type Cells, isBlank, isSingle } from "../../cells/cell";
import { type Field, type Reading, refuse } from "../../cells/field";
import {
  type Cases,
  type Findings,
  type Given,
  isCases,
  isOlderBlank,
  isReadable,
  type Slot,
  type Source,
} from "../../cells/given";
import { readPairs } from "../../cells/pairs";
import { SharedUnit } from "../../cells/quantities";
import { InputError } from "../../core/errors";
import type { WorksheetFunction } from "../declare";
import { Grid, type NamedCases, type ResultPosition } from "./grid";
import { type Signature, signatureOf } from "./signature";
import { checkSummedSeries } from "./summed-series";

/** Results of one formula. Excel on the web takes 5 MB per response. */
const MAX_RESULTS = 200_000;

function refuseSize(names: string, count: number): never {
  throw new InputError(`${names} would give ${count} results; the limit for one formula is ${MAX_RESULTS}.`);
}

/** `required` is the field of a required argument. A blank cell leaves that empty, and so does older Excel's 0 for one. */
function isLeftEmpty(cells: Cells | null, required: Field<unknown> | undefined): boolean {
  if (!cells || cells.length === 0 || cells[0].length === 0) return true;
  if (!required || !isSingle(cells)) return false;
  return cells[0][0] === 0 ? required.excludesZero === true : isBlank(cells[0][0]);
}

function isOneCase({ rows, columns }: Cases): boolean {
  return [rows, columns].every(({ count, spare }) => count === 1 && spare === 0);
}

export class CallLayout implements Findings {
  readonly signature: Signature;
  /** For each input, what the formula gives it, in order. The last wins, except where it is blank. */
  readonly sources = new Map<string, Source[]>();
  readonly grid: Grid;
  readonly sharedUnit = new SharedUnit();
  /** The block entries whose 0 was read as a blank. */
  readonly zeros = new Set<string>();
  /** Warnings that hold for every case. */
  readonly warnings = new Set<string>();
  /** Where warnings go: at first to `warnings`, then to those of the case being read, or nowhere if nobody asks. */
  caseWarnings: Set<string> | undefined = this.warnings;

  private labels: Cases | undefined;
  /** The required arguments that are given in their own place. */
  private readonly inPlace = new Set<string>();

  constructor(
    readonly declared: WorksheetFunction,
    formulaArguments: Arguments,
  ) {
    this.signature = signatureOf(declared);
    const { required, pairNames } = this.signature;
    const slots = formulaArguments.map((cells, at) => (isLeftEmpty(cells, required[at]?.[1]) ? null : cells));
    for (let at = 0; at < required.length; at++) if (slots[at]) this.inPlace.add(required[at][0]);
    for (let at = 0; at < required.length; at++) this.readArgument(at, slots[at]);
    readPairs(slots, required.length, pairNames, this);
    for (let at = 0; at < required.length; at++) if (!slots[at]) this.requireFromElsewhere(at, formulaArguments[at]);

    const all = this.varying();
    this.grid = new Grid(all);
    if (this.grid.size > MAX_RESULTS) refuseSize(this.grid.rangeNames, this.grid.size);
    if (this.grid.size > 1) checkSummedSeries(this);
  }

  readonly warn = (message: string): void => void this.caseWarnings?.add(message);

  label(labels: Cases): void {
    this.labels ??= labels;
  }

  /** Takes a value from a pair, a block's row or a table's column. */
  give(name: string, source: Source): void {
    const { fields, settings, foreignOptions } = this.signature;
    const isBlockRow = !isCases(source) && source.origin === "block";
    // A block serves several functions, so its rows give no function's required argument.
    const field = (isBlockRow ? settings : fields).get(name);
    if (!field) {
      if (foreignOptions.has(name)) this.warn(`${name} is not an option of ${this.declared.name}, and is not read.`);
    } else if (this.inPlace.has(name)) {
      this.warn(`${name} is given as an argument, so its column in the table of cases is not read.`);
    } else if (isBlock(field)) {
      this.inPlace.add(name);
      if (isCases(source)) this.giveWords(name, field, source);
      else this.readBlock(name, field, source);
    } else if (isBlockRow && isOlderBlank(field, source)) {
      this.zeros.add(name);
      this.warnOfZero(name);
    } else this.add(name, isCases(source) ? source : this.sourceOf(name, field, source));
  }

  /** The value of an input in one case; undefined if the formula gives it none. */
  valueAt(name: string, position: ResultPosition): Given | undefined {
    const sources = this.sources.get(name) ?? [];
    for (let at = sources.length - 1; at >= 0; at--) {
      const source = sources[at];
      if (!isCases(source)) return source;
      const given = this.grid.valueAt(source, position);
      // Where it would hide another value, a 0 is refused instead: it may have been meant.
      const isBlankZero =
        given &&
        source.followsTable &&
        at === 0 &&
        !(name in this.declared.arguments) &&
        isOlderBlank(this.signature.fields.get(name), given);
      if (isBlankZero) this.warnOfZero(name);
      else if (given) return given;
    }
    return undefined;
  }

  /** What a table of cases calls this case. */
  labelAt(position: ResultPosition): string | undefined {
    const { labels, grid } = this;
    const hasLabel =
      labels &&
      grid.rows.indexIn(labels, position.row) !== undefined &&
      grid.columns.indexIn(labels, position.column) !== undefined;
    const cell = hasLabel ? grid.valueAt(labels, position)?.cells[0][0] : undefined;
    return typeof cell === "string" || typeof cell === "number" ? String(cell) : undefined;
  }

  /** Whether an input is read anew for each case. */
  varies(name: string): boolean {
    const last = this.sources.get(name)?.at(-1);
    return last !== undefined && isCases(last);
  }

  /** Whether an input has more than one case. */
  differs(name: string): boolean {
    return (this.sources.get(name) ?? []).some((source) => isCases(source) && !isOneCase(source));
  }

  reading(name: string, given?: Given): Reading {
    return { name, unit: given?.unit, column: given?.evidence, sharedUnit: this.sharedUnit, warn: this.warn };
  }

  private warnOfZero(name: string): void {
    this.warn(`${name} is 0, which is read as a blank cell.`);
  }

  private add(name: string, source: Source): void {
    const before = this.sources.get(name);
    if (before && isCases(source)) before.push(source);
    else this.sources.set(name, [source]);
  }

  private varying(): NamedCases[] {
    const all: NamedCases[] = [];
    for (const [name, sources] of this.sources)
      for (const source of sources) if (isCases(source)) all.push({ name, cases: source });
    return all;
  }

  private readArgument(at: number, cells: Cells | null): void {
    if (!cells) return;
    const [name, field] = this.signature.required[at];
    const given: Given = { cells, origin: "argument", slot: { argument: at, row: 0, column: 0 } };
    if (isBlock(field)) this.readBlock(name, field, given);
    else this.add(name, this.sourceOf(name, field, given));
  }

  /** An argument that was left empty must have come from a pair or a table of cases. */
  private requireFromElsewhere(at: number, typed: Cells | null | undefined): void {
    const [name, field] = this.signature.required[at];
    if (this.inPlace.has(name) || this.sources.has(name)) return;
    // Nothing else gives the value, so the 0 was typed, and the field refuses it with its limits.
    if (typed?.[0]?.[0] === 0) this.readArgument(at, typed);
    else if (!isBlock(field) || !Object.keys(field.entries).some((entry) => this.sources.has(entry)))
      refuse(name, null, field.expects);
  }

  /** A range becomes cases where the input takes one value. */
  private sourceOf(name: string, field: Field<unknown>, given: Given): Source {
    const { cells } = given;
    const vocabulary = this.signature.pairNames.columns;
    if (field.spread && this.signature.hasResultPerRow) return this.spreadByField(name, field, given);
    if (field.rangeUse === "case per row") return casesOfRows(name, field, given, vocabulary) ?? given;
    if ((isSingle(cells) && !field.spread) || !takesCases(field, cells)) return given;
    if (cells.length * cells[0].length > MAX_RESULTS + cells.length + cells[0].length)
      refuseSize(name, cells.length * cells[0].length);
    return casesOfRange({ name, field, given, vocabulary, warn: this.warn });
  }

  /** For a function that gives a result for each row of a table. Its fields find their own rows. */
  private spreadByField(name: string, field: Field<unknown>, given: Given): Cases {
    const { cells, unit, origin, slot } = given;
    const readers = field.spread?.(cells, this.reading(name, given)) ?? [];
    const extent = (count: number): Cases["rows"] => ({ count, header: 0, spare: 0 });
    return {
      rows: extent(readers.length),
      columns: extent(readers[0].length),
      followsTable: true,
      at: (row, column) => ({ cells, unit, origin, slot, read: readers[row][column] }),
    };
  }

  /** A block argument is rows of entries, a table of cases, or words that each stand for a block. */
  private readBlock(name: string, field: BlockField, given: Given): void {
    const { cells } = given;
    if (isSingle(cells)) {
      for (const [entry, value] of entriesOfWord(field, name, given)) this.add(entry, value);
      return;
    }
    const { pairNames, blockNames } = this.signature;
    const argument = given.slot?.argument ?? 0;
    const shorthand = field.shorthand && field.entries[field.shorthand];
    const isWord = (cell: Cell): boolean =>
      isPresetName(field, cell) || (typeof cell === "string" && !!shorthand && isReadable(shorthand, cell));
    const isLineOfWords =
      cells[0].length === 1 ? cells.some(([cell]) => isWord(cell)) : cells.length === 1 && isWord(cells[0][0]);
    const headerRow = isLineOfWords ? undefined : findHeaderRow(cells, pairNames.columns);
    if (isLineOfWords) {
      const words = { ...field, kind: "text" } as const;
      const isUnderShorthand = field.shorthand && blockNames.match(cells[0][0])?.name === field.shorthand;
      this.giveWords(
        name,
        field,
        casesOfRange({
          name: isUnderShorthand ? (field.shorthand as string) : name,
          field: words,
          given,
          vocabulary: pairNames.columns,
          warn: this.warn,
        }),
      );
    } else if (headerRow !== undefined) {
      // The table is this argument, so a column of the same name gives each case its preset.
      this.inPlace.delete(name);
      const slotOf = (row: number, column: number): Slot => ({ argument, row, column });
      readCaseTable({ cells, headerRow, origin: "block", place: name, slotOf }, pairNames.columns, this);
      this.inPlace.add(name);
    } else if (cells[0].length > 1) {
      readBlockRows({ cells, argument, origin: "block", place: name }, blockNames, this);
    } else throw new InputError(`${name} is a single column; it must be ${field.expects}.`);
  }

  /** Gives each case the entries of its own preset, beneath any that the formula gives by name. */
  private giveWords(name: string, field: BlockField, words: Cases): void {
    for (const entry of entriesOfWords(field)) {
      const at: Cases["at"] = (row, column) => {
        const word = words.at(row, column);
        return word && entriesOfWord(field, name, word).get(entry);
      };
      const before = this.sources.get(entry) ?? [];
      if (before.every(isCases)) this.sources.set(entry, [{ ...words, at }, ...before]);
    }
  }
}
