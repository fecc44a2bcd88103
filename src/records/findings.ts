import type { OptionId } from "./answers";

/** In the order of the report. Warnings come last, where a terminal leaves them in view. */
const KINDS = ["understood", "assumed", "skipped", "missing", "warning"] as const;

/** One line of the report. */
export interface Finding {
  /** "skipped" is for whole lines and files, "missing" for values left empty in rows that are kept. */
  readonly kind: (typeof KINDS)[number];
  readonly text: string;
  /** The option that overrules it. */
  readonly option?: OptionId;
  /** How many rows it concerns; absent where it holds for a whole file. */
  readonly count?: number;
  /** The first few of those rows. */
  readonly examples: readonly string[];
}

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
}

const MAX_EXAMPLES = 3;
const EXAMPLE_LENGTH = 70;

export function showLine({ number, text }: Line): string {
  const plain = text.replace(/[\p{Cc}\s]+/gu, " ").trim();
  return `line ${number}: ${plain.length > EXAMPLE_LENGTH ? `${plain.slice(0, EXAMPLE_LENGTH)}…` : plain}`;
}

/** Collects the report of one file, or of the merging. */
export class Findings {
  private readonly notes: Finding[] = [];
  private readonly tallies = new Map<string, Finding & { count: number; examples: string[] }>();

  understood(text: string, option?: OptionId): void {
    this.notes.push({ kind: "understood", text, option, examples: [] });
  }

  assumed(text: string, option?: OptionId): void {
    this.notes.push({ kind: "assumed", text, option, examples: [] });
  }

  /** For what was read as written, but may mislead. */
  warning(text: string, option?: OptionId, examples: readonly string[] = []): void {
    this.notes.push({ kind: "warning", text, option, examples });
  }

  /** Counts one more row under `text`. */
  count(kind: Finding["kind"], text: string, example: Line | (() => string), option?: OptionId): void {
    let tally = this.tallies.get(text);
    if (!tally) {
      tally = { kind, text, option, count: 0, examples: [] };
      this.tallies.set(text, tally);
    }
    if (tally.count++ < MAX_EXAMPLES)
      tally.examples.push(typeof example === "function" ? example() : showLine(example));
  }

  list(): Finding[] {
    const all = [...this.notes, ...this.tallies.values()];
    return KINDS.flatMap((kind) => all.filter((one) => one.kind === kind));
  }
}
