import type { Cells } from "./cell";
import type { Field, Fields, ValuesOf } from "./field";
import { listChoices } from "./words";

export interface BlockOptions<Entries extends Fields> {
  readonly about: string;
  /** Every entry of this kind of block. Each function reads the ones it needs; a missing one fails when read. */
  readonly entries: Entries;
  /** Entries of other kinds of block that may stand for this one, as a deck's does for an S-N curve. They are skipped. */
  readonly sharedEntries?: readonly string[];
  /** Options of the functions that take this block. A function that lacks one skips it, with a warning. */
  readonly sharedOptions?: readonly string[];
  /** Blocks that a word stands for, as rows of name, value and unit. */
  readonly presets?: Readonly<Record<string, Cells>>;
  /** The entry that a single cell gives, such as an S-N curve's name. */
  readonly shorthand?: keyof Entries & string;
}

export interface BlockField<Entries extends Fields = Fields> extends Field<ValuesOf<Entries>>, BlockOptions<Entries> {
  readonly kind: "block";
}

/** A range of name, value and unit rows. It is a required argument; pairs override its entries. */
export function block<Entries extends Fields>(options: BlockOptions<Entries>): BlockField<Entries> {
  const words = Object.keys(options.presets ?? {});
  const alternatives = [words.length > 0 && listChoices(words), options.shorthand && `the ${options.shorthand} alone`];
  return {
    ...options,
    kind: "block",
    expects: ["a block of name, value and unit rows", ...alternatives.filter(Boolean)].join(", or "),
    read() {
      throw new TypeError("A block is read together with the pairs that override it.");
    },
  };
}

export function isBlock(field: Field<unknown>): field is BlockField {
  return field.kind === "block";
}
