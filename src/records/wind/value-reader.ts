import { wordsOf } from "../../cells/label/words";
import { listIn, type OptionId } from "../answers";
import type { Context } from "../context";
import type { Finding } from "../findings";
import { isMissingMark, numberIn } from "../table/cells";
import type { Row } from "../table/table";

/** What a field's text means, and what the report should say of it. */
export interface Meaning {
  readonly value: number;
  readonly note?: { readonly kind: Finding["kind"]; readonly text: string; readonly option?: OptionId };
}

/** A record repeats a few thousand texts, so each is interpreted once. */
const MAX_REMEMBERED = 50_000;

/** The marks of a value that is valid but incomplete or estimated. */
export const HARMLESS_MARK = /^[)eE]$/;
export const CALM =
  /^(calme?|calm, no wind|calma|c|windstil+e?|still|静穏|[靜静无無][風风]|штиль(, .*)?|cisza|tyyni|calmo)$/i;

/** Only numbers that look like codes count: "missing values: 12" is a tally. */
const CODE = String.raw`((?:77|88|99)[789]*(?:\.\d+)?)(?![\d%])`;
const NO_VALUE = "(?:missing|no ?data|fill|invalid|fehlwert)(?: ?(?:values?|data|code|flag))?";
const DECLARED_CODE = new RegExp(
  `${NO_VALUE}(?: is| are| as)?[ :=,;"]*${CODE}|(?:^|[^\\d.])${CODE} ?[=:] ?${NO_VALUE}`,
);

export function missing(text: string): Meaning {
  return { value: Number.NaN, note: { kind: "missing", text } };
}

/** Codes that the text above the table declares, as in "missing value: 88.8" or "888 = no data". */
function declaredCodes({ remarks }: Context): string[] {
  return remarks.flatMap(({ text }) => DECLARED_CODE.exec(wordsOf(text))?.slice(1).filter(Boolean) ?? []);
}

/** Reads one kind of value from texts, applies the row's quality flag, and counts what the report should know. */
export function valueReader(
  role: "speed" | "direction",
  interpret: (text: string) => Meaning,
  isFlagged: (row: Row) => boolean,
  context: Context,
): (text: string, row: Row) => number {
  const { answers, findings } = context;
  const codes = [...listIn(answers.missing), ...declaredCodes(context)];
  const isCode = (text: string): boolean => codes.some((code) => code === text || numberIn(code) === numberIn(text));
  const meaningOf = (text: string): Meaning => {
    if (text === "") return missing(`${role} is blank`);
    return isMissingMark(text) || isCode(text) ? missing(`${role} is marked as missing`) : interpret(text);
  };
  const known = new Map<string, Meaning>();
  return (text, row) => {
    let meaning = known.get(text);
    if (!meaning) {
      meaning = meaningOf(text);
      if (known.size < MAX_REMEMBERED) known.set(text, meaning);
    }
    const { value, note } = meaning;
    if (!Number.isNaN(value) && isFlagged(row)) return Number.NaN;
    if (note) findings.count(note.kind, note.text, row, note.option);
    return value;
  };
}
