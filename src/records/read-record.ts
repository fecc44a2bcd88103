import { InputError } from "../core/errors";
import { type Answers, checkAnswers, OpenQuestion, type Question } from "./answers";
import { commonDescription, compareFiles, requireGivenDirections } from "./comparison";
import { type Finding, Findings } from "./findings";
import { MAX_FILES, requireWithinSize } from "./limits";
import { merge } from "./merge";
import { noteImplausible } from "./plausibility";
import { type FileReport, type Reading, readMember } from "./read-member";
import { Readings, type WindRecord } from "./readings";
import { requireOneSeries, sheetsToRead } from "./sheets";
import { Stations } from "./stations";
import { NoColumnError } from "./table/columns";
import { type Member, membersOf, type SourceFile } from "./text/archive";
import { NoTableError } from "./text/encoding";
import { lacksMeanSpeed } from "./wind/speed-column";
import type { SpeedDescription } from "./wind/speed-description";

export interface Report {
  readonly files: readonly FileReport[];
  /** What was found in merging the files. */
  readonly findings: readonly Finding[];
  /** What the speeds are, as far as all the files agree. */
  readonly speeds: SpeedDescription;
  readonly rows: number;
  readonly withoutSpeed: number;
  readonly withoutDirection: number;
  /** Where a wrong unit would show. */
  readonly meanSpeed: number;
  /** The highest speed, where a missing-value code that went unnoticed would show. */
  readonly largest: { readonly speed: number; readonly time: number };
}

/** Plain data, which can be posted from a worker. */
export type Outcome =
  | { readonly kind: "record"; readonly record: WindRecord; readonly report: Report }
  | { readonly kind: "question"; readonly question: Question };

const PACKED_FILE = /\.(xls[xmb]?|ods|zip|gz)$/i;

function inFile(error: unknown, file: string): unknown {
  if (error instanceof OpenQuestion) return new OpenQuestion({ ...error.question, file });
  return error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
}

function unpack(files: readonly SourceFile[]): (readonly Member[])[] {
  requireWithinSize(files.reduce((sum, { bytes }) => sum + bytes.length, 0));
  const members = files.map((file) => {
    try {
      return membersOf(file);
    } catch (error) {
      throw inFile(error, file.name);
    }
  });
  const all = members.flat();
  if (all.length === 0 || all.length > MAX_FILES) {
    throw new InputError(`There are ${all.length} files; give from 1 to ${MAX_FILES}.`);
  }
  requireWithinSize(all.reduce((sum, { size }) => sum + size, 0));
  return members;
}

function holdsNoWind(error: unknown): boolean {
  if (error instanceof OpenQuestion) return error.question.id === "time" || lacksMeanSpeed(error);
  return error instanceof NoTableError || error instanceof NoColumnError;
}

/** Archives come with notes and station lists, which are passed over if another member holds the wind. */
function readMembers(members: readonly Member[], reading: Reading): FileReport[] {
  const passedOver: { readonly member: Member; readonly error: unknown }[] = [];
  const wanted = new Set(sheetsToRead(members, reading.answers.sheet));
  const skipped = ({ name }: Member, text: string, option?: "sheet"): FileReport => ({
    name,
    rows: 0,
    findings: [{ kind: "skipped", text, option, examples: [] }],
  });
  const reports = members.map((member): FileReport => {
    if (!wanted.has(member))
      return skipped(member, reading.answers.sheet ? "another sheet" : "a hidden sheet", "sheet");
    try {
      return readMember(member, reading);
    } catch (error) {
      if (!holdsNoWind(error)) throw inFile(error, member.name);
      passedOver.push({ member, error });
      if (!PACKED_FILE.test(member.name) || member.sheet) return skipped(member, "no table of times and mean speeds");
      const text = "a workbook or an archive inside an archive is not read. Unpack it, and give it as a file";
      return { name: member.name, rows: 0, findings: [{ kind: "warning", text, examples: [] }] };
    }
  });
  requireOneSeries(members, reports);
  const hasSpeeds = reports.some(({ speeds }) => speeds);
  // Directions alone are no reason to pass over the member that has the speeds under a name that we do not know.
  const mayHoldSpeeds =
    !hasSpeeds && passedOver.some(({ error }) => lacksMeanSpeed(error)) && reports.some(({ rows }) => rows > 0);
  if (passedOver.length < wanted.size && !mayHoldSpeeds) return reports;
  const { member, error } = passedOver.reduce((a, b) => (b.member.size > a.member.size ? b : a));
  throw inFile(error, member.name);
}

function reportOn({ time, speed, direction }: WindRecord, files: FileReport[], findings: Findings): Report {
  let [withoutSpeed, withoutDirection, largest, sum] = [0, 0, -1, 0];
  for (let row = 0; row < time.length; row++) {
    if (Number.isNaN(direction[row])) withoutDirection++;
    if (Number.isNaN(speed[row])) withoutSpeed++;
    else if (largest < 0 || speed[row] > speed[largest]) largest = row;
    sum += speed[row] || 0;
  }
  if (largest < 0) {
    if (files.some(({ rows }) => rows > 0) && !files.some(({ speeds }) => speeds)) {
      throw new InputError(
        "No row has a speed: there are only directions. Give the file of speeds together with this one.",
      );
    }
    const cause = files
      .flatMap((file) => file.findings)
      .find(({ text }) => /^speed (is|with)|^not selected/.test(text));
    throw new InputError(`No row has a speed${cause ? ` (${cause.text}, as in ${cause.examples[0]})` : ""}.`);
  }
  const meanSpeed = sum / (time.length - withoutSpeed);
  const speeds = commonDescription(files, findings);
  compareFiles(files, { time, speed, direction }, findings);
  noteImplausible({ time, speed, direction }, speed[largest], meanSpeed, speeds, findings);
  const counts = { rows: time.length, withoutSpeed, withoutDirection, meanSpeed };
  return {
    files,
    findings: findings.list(),
    speeds,
    ...counts,
    largest: { speed: speed[largest], time: time[largest] },
  };
}

/**
 * Reads files into one record. If the outcome is a question, call again with its answer added. Throws an InputError
 * for a file that no answer would make readable.
 */
export function readRecord(files: readonly SourceFile[], given: Answers = {}): Outcome {
  const answers = checkAnswers(given);
  const [readings, stations, findings] = [new Readings(), new Stations(), new Findings()];
  try {
    const members = unpack(files);
    const reading = { answers, readings, stations, hasSeveralFiles: members.flat().length > 1 };
    const reports = members.flatMap((ofOneFile) => readMembers(ofOneFile, reading));
    requireGivenDirections(reports, answers.direction);
    stations.check(findings);
    const record = merge(readings.view(), answers.repeats, findings);
    return { kind: "record", record, report: reportOn(record, reports, findings) };
  } catch (error) {
    if (error instanceof OpenQuestion) return { kind: "question", question: error.question };
    throw error;
  }
}
