import { type Answers, type Outcome, readRecord, recordCsv } from "../../src/records";

type Content = string | Uint8Array;

export function bytesOf(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

export function outcomeOf(contents: Content | Content[], answers: Answers = {}): Outcome {
  const files = [contents].flat().map((content, i) => ({ name: `file${i + 1}`, bytes: bytesOf(content) }));
  return readRecord(files, answers);
}

export function read(contents: Content | Content[], answers: Answers = {}) {
  return readOutcome(outcomeOf(contents, answers));
}

/** The record's rows as CSV lines, and its report as "kind count: text" lines. */
export function readOutcome(outcome: Outcome) {
  if (outcome.kind === "question") throw new Error(`Asked: ${outcome.question.text}`);
  const { record, report } = outcome;
  const findings = [...report.files.flatMap((file) => file.findings), ...report.findings];
  const said = findings.map(({ kind, count, text }) => `${kind}${count ? ` ${count}` : ""}: ${text}`).join("\n");
  const rows = [...recordCsv(record)].join("").trimEnd().split("\n").slice(1);
  return { record, report, findings, said, rows, speeds: [...record.speed], directions: [...record.direction] };
}

/** The option asked for, and then the choices. */
export function asked(contents: Content | Content[], answers: Answers = {}): string[] {
  const outcome = outcomeOf(contents, answers);
  return outcome.kind === "question"
    ? [outcome.question.id, ...outcome.question.choices.map(({ value }) => value)]
    : [];
}

/** A table with a row an hour from 30 January 2024. */
export function hourly(header: string, ...rows: string[]): string {
  const stamp = (hour: number) => new Date(Date.UTC(2024, 0, 30, hour)).toISOString().slice(0, 16);
  return `time,${header}\n${rows.map((row, hour) => `${stamp(hour)},${row}\n`).join("")}`;
}

/** A table with a row a day from 30 January 2024. */
export function daily(header: string, ...rows: string[]): string {
  const stamp = (day: number) => new Date(Date.UTC(2024, 0, 30 + day)).toISOString().slice(0, 10);
  return `date,${header}\n${rows.map((row, day) => `${stamp(day)},${row}\n`).join("")}`;
}

/** Encodes by inverting the platform's decoder, since it has no encoder for code pages. */
export function inCodePage(text: string, codePage: string): Uint8Array {
  const decoder = new TextDecoder(codePage);
  const codes = new Map<string, number[]>();
  for (let lead = 0xff; lead >= 0x80; lead--) {
    for (let trail = 0x40; trail < 0xff; trail++) codes.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
    codes.set(decoder.decode(Uint8Array.of(lead)), [lead]);
  }
  return Uint8Array.from([...text].flatMap((letter) => codes.get(letter) ?? letter.charCodeAt(0)));
}
