import { wordsOf } from "../cells/label/words";
import type { CheckedAnswers } from "./answers";
import type { Findings } from "./findings";
import type { Layout } from "./table/columns";
import type { Row } from "./table/table";

/** What is known of a file while its columns are being chosen. */
export interface Context extends Layout {
  readonly fileName: string;
  /** What the other sheets of a workbook say. */
  readonly notes: readonly string[];
  /** The days to add to an Excel date, so that it counts from 1900. */
  readonly dateShift: number;
  /** Whether other files are read with this one. They may hold its directions or its speeds. */
  readonly hasCompanions: boolean;
  readonly answers: CheckedAnswers;
  readonly findings: Findings;
  /** The first rows of values that the answer `where` selects, trimmed. */
  readonly sample: readonly Row[];
  /** Reads all the selected rows once more, without reporting on them. */
  rows(): Iterable<Row>;
}

export function cellAt({ cells }: Row, index: number): string {
  return cells[index]?.trim() ?? "";
}

/** The file's name without its folder and ending, as words. */
export function fileWords({ fileName }: Context): string {
  return wordsOf(fileName.replace(/^.*[/\\]/s, "").replace(/(\.\w{2,4})+$/, ""));
}

/**
 * What the lines above the table give for a name that matches `pattern`: the rest of a line such as "Time zone: -5",
 * or the field below the name where a row of names stands over a row of values.
 */
export function statedAbove({ remarks }: Context, pattern: RegExp): { name: string; value: string } | undefined {
  const fieldsOf = (text: string): string[] =>
    text.split(/[,;\t=]|:(?!\d\d\b)/).map((field) => field.replaceAll('"', "").trim());
  for (const [at, { text }] of remarks.entries()) {
    const fields = fieldsOf(text);
    const index = fields.findIndex((field) => pattern.test(wordsOf(field)));
    if (index < 0) continue;
    const isRowOfNames = fields.filter(Boolean).length > 2 && !/\d/.test(text);
    const value = isRowOfNames ? fieldsOf(remarks[at + 1]?.text ?? "")[index] : fields.slice(index + 1).find(Boolean);
    if (value) return { name: fields[index], value };
  }
  return undefined;
}
