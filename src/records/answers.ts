import { InputError } from "../core/errors";

interface Option {
  readonly about: string;
  /** The only values allowed, with what each means. Without them the answer is free text. */
  readonly values?: Readonly<Record<string, string>>;
}

/** What a user can tell the reader: a flag of the command, or a field of the pane's form. */
export const OPTIONS = {
  speed: { about: "The column of speeds, by name or number; or the u and v components, such as U10,V10" },
  direction: { about: "The column of directions, by name or number, or none" },
  time: { about: "The columns of the time, from date or year to minute, separated by commas, or none" },
  unit: { about: 'The unit of speed, such as m/s, km/h, kt, mph or "0.1 m/s"' },
  "direction-unit": {
    about: "The unit of direction",
    values: { deg: "degrees", "10deg": "tens of degrees", points: "points 1 to 16 (16 is north)", rad: "radians" },
  },
  "date-order": {
    about: "The order in a date such as 01/02/03",
    values: { dmy: "day first", mdy: "month first", ymd: "year first" },
  },
  "last-year": { about: "The latest year that a year of two digits can mean, such as 1999" },
  "letter-o": {
    about: "What O means in a compass point",
    values: { east: "east (Ost, oost)", west: "west (ouest, oeste)" },
  },
  missing: { about: "More codes for a missing value, separated by commas" },
  reject: { about: "Quality flags whose values are left out, separated by commas" },
  where: { about: "Read only the rows with COLUMN=VALUE, such as one station's" },
  sheet: { about: "The one sheet of a workbook to read, by name" },
  repeats: {
    about: "Which to keep of rows with one time and different values",
    values: { first: "the first row", last: "the last row", all: "every row" },
  },
  encoding: { about: "The code page, such as windows-1252, shift_jis or gbk" },
} as const satisfies Record<string, Option>;

export type OptionId = keyof typeof OPTIONS;
type ValueOf<Id extends OptionId> = (typeof OPTIONS)[Id] extends { values: infer Values } ? keyof Values : string;

/** Answers as typed. They hold for every file of one reading. */
export type Answers = { readonly [Id in OptionId]?: string };
export type CheckedAnswers = { readonly [Id in OptionId]?: ValueOf<Id> };

export interface Choice {
  /** The answer to give. */
  readonly value: string;
  readonly label: string;
}

/** How many of a question's choices are shown. */
export const MAX_CHOICES_SHOWN = 40;

export interface Question {
  /** The option that answers it. */
  readonly id: OptionId;
  readonly text: string;
  /** The likely answers come first, so that a list may be cut short. */
  readonly choices: readonly Choice[];
  /** Absent where the question is about all the files. */
  readonly file?: string;
}

/** Ends a reading that cannot go on without an answer. */
export class OpenQuestion extends Error {
  constructor(readonly question: Question) {
    super(question.text);
  }
}

function listedChoices(id: OptionId): Choice[] {
  const { values = {} }: Option = OPTIONS[id];
  return Object.entries(values).map(([value, label]) => ({ value, label }));
}

export function ask(id: OptionId, text: string, choices: readonly Choice[] = listedChoices(id)): never {
  throw new OpenQuestion({ id, text, choices });
}

/** A file's or a user's text, quoted for a message: short, and without control characters. */
export function quote(text: string, length = 40): string {
  const shown = text.length > length ? `${text.slice(0, length)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, " ")}"`;
}

export function checkAnswers(answers: Answers): CheckedAnswers {
  for (const id of Object.keys(OPTIONS) as OptionId[]) {
    const allowed = listedChoices(id).map(({ value }) => value);
    const given = answers[id];
    if (given?.trim() === "") throw new InputError(`${id} is empty. Give it a value or leave it out.`);
    if (given !== undefined && allowed.length > 0 && !allowed.includes(given)) {
      throw new InputError(`${id} is ${quote(given)}; it must be one of ${allowed.join(", ")}.`);
    }
  }
  const lastYear = answers["last-year"];
  if (lastYear !== undefined && !/^(1[89]|2[01])\d\d$/.test(lastYear)) {
    throw new InputError(`last-year is ${quote(lastYear)}; it must be a year from 1800 to 2199.`);
  }
  return answers as CheckedAnswers;
}

export function listIn(answer: string | undefined): string[] {
  return answer?.split(",").map((item) => item.trim()) ?? [];
}
