import { InputError } from "../core/errors";
import { type Cell, showCell } from "./cell";
import type { Field } from "./field";
import { type LabelMatch, LabelMatcher, unitAlone } from "./label";
import { isMisspelling, keyOf, nearestName, splitLabel } from "./names";

/** The names that may be given in one place of a formula. A name that only another function reads has no field. */
export class Vocabulary {
  private readonly matcher: LabelMatcher;

  constructor(readonly fields: ReadonlyMap<string, Field<unknown> | undefined>) {
    this.matcher = new LabelMatcher([...fields].map(([name, field]) => [name, field ?? {}]));
  }

  match(label: Cell | undefined): LabelMatch | undefined {
    return typeof label === "string" ? this.matcher.match(label) : undefined;
  }

  /** The names that stand as words in a longer label. */
  mentioned(label: string): string[] {
    return this.matcher.mentioned(label);
  }

  /** The name of which a label is probably a misspelling. */
  misspelt(label: string): string | undefined {
    const { name } = splitLabel(label);
    return [...this.fields.keys()].find((known) => isMisspelling(name, known));
  }

  /** The inputs that have this word among their choices, each with its own spelling of it. */
  inputsWithChoice(word: Cell | undefined): [name: string, choice: string][] {
    if (typeof word !== "string") return [];
    const key = keyOf(word);
    return [...this.fields].flatMap(([name, field]): [string, string][] => {
      const found = field?.kind === "flag" ? undefined : field?.choices?.find((choice) => keyOf(choice) === key);
      return found === undefined ? [] : [[name, found]];
    });
  }

  /** The pairs that a word typed without its name could belong to, as a sentence; empty if there are none. */
  pairsFor(word: string): string {
    const pairs = this.inputsWithChoice(word).map(([name, choice]) => `"${name}", "${choice}"`);
    return pairs.length > 0 ? `Type the pair ${pairs.join(" or ")}.` : "";
  }

  unknown(label: string, place: string): InputError {
    const nearest = nearestName(splitLabel(label).name, this.fields.keys());
    return new InputError(`${showCell(label)} is not a name that ${place} knows. Did you mean ${nearest}?`);
  }

  /** For a word in the place of a pair's name. It may be a value that lacks its name. */
  unknownInPair(label: string, functionName: string): InputError {
    const isUnit = unitAlone(label) && !this.misspelt(label);
    const cure =
      this.pairsFor(label) || (isUnit && `For a result in that unit, type the pair "unit", ${showCell(label)}.`);
    return cure
      ? new InputError(`${showCell(label)} needs a name before it. ${cure}`)
      : this.unknown(label, functionName);
  }
}
