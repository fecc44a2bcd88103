import { InputError } from "../core/errors";
import { type CellField, cellField, type FieldOptions, refuse } from "./field";
import { keyOf } from "./names";

export interface ChoiceOptions<Choice extends string> extends FieldOptions {
  readonly default?: NoInfer<Choice>;
  /** Other spellings, each with the choice that it means. */
  readonly aliases?: Readonly<Record<string, NoInfer<Choice>>>;
}

export function listChoices(choices: readonly string[]): string {
  const quoted = choices.map((name) => `"${name}"`);
  return quoted.length > 1 ? `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}` : quoted[0];
}

/** One of a list of words. */
export function choice<const Choice extends string>(
  choices: readonly Choice[],
  options: ChoiceOptions<Choice>,
): CellField<Choice> {
  const spellings = [...choices.map((name) => [name, name] as const), ...Object.entries(options.aliases ?? {})];
  const byKey = new Map(spellings.map(([spelling, name]) => [keyOf(spelling), name]));
  const expects = listChoices(choices);
  const { about, synonyms } = options;
  return cellField(
    { kind: "choice", about, default: options.default, synonyms, expects, choices },
    (cell, { name }) => byKey.get(keyOf(String(cell))) ?? refuse(name, cell, expects),
  );
}

const FLAGS = new Map([
  ...["true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
]);

/** TRUE or FALSE; also yes, no, on, off, 1 and 0. */
export function flag(options: FieldOptions): CellField<boolean> {
  const expects = "TRUE or FALSE";
  return cellField(
    { ...options, kind: "flag", expects, choices: ["TRUE", "FALSE"] },
    (cell, { name }) => FLAGS.get(String(cell).trim().toLowerCase()) ?? refuse(name, cell, expects),
  );
}

export interface TextOptions extends FieldOptions {
  /** Default 1,000 characters. */
  readonly maxLength?: number;
}

/** Text, trimmed. A number is read as its digits, so that labels such as a mode's may be either. */
export function text(options: TextOptions): CellField<string> {
  const { about, synonyms, maxLength = 1000 } = options;
  return cellField({ kind: "text", about, default: options.default, synonyms, expects: "text" }, (cell, { name }) => {
    if (typeof cell === "boolean") return refuse(name, cell, "text");
    const value = String(cell).trim();
    if (value.length > maxLength)
      throw new InputError(`${name} has ${value.length} characters; the limit is ${maxLength}.`);
    return value;
  });
}
