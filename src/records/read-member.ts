import { SECONDS_PER_DAY } from "../core/constants";
import { InputError } from "../core/errors";
import { type CheckedAnswers, quote } from "./answers";
import type { Context } from "./context";
import { type Finding, Findings } from "./findings";
import type { Readings } from "./readings";
import { type Selection, select } from "./selection";
import type { Stations } from "./stations";
import { layoutOf } from "./table/columns";
import { DELIMITERS } from "./table/fields";
import { findTable } from "./table/find-table";
import { requireSameTable, rowsOf } from "./table/rows";
import type { Row, Table } from "./table/table";
import type { Member } from "./text/archive";
import { type Encoding, findEncoding } from "./text/encoding";
import { type Format, findFormat } from "./text/formats";
import { linesOf, type TextLine } from "./text/lines";
import { Century } from "./time/century";
import { findTimeColumns } from "./time/time-columns";
import { timeReader } from "./time/time-reader";
import { findTimeZone } from "./time/time-zone";
import { describeSpeeds, type SpeedDescription } from "./wind/speed-description";
import { type WindReaders, windReaders } from "./wind/wind-readers";

export interface FileReport {
  readonly name: string;
  /** Before repeated times are merged. */
  readonly rows: number;
  readonly findings: readonly Finding[];
  /** Absent for a file that gave no speeds. */
  readonly speeds?: SpeedDescription;
  /** The unit of speed, where the reader has assumed it. */
  readonly assumedUnit?: string;
  readonly timeZone?: string;
  /** The earliest and the latest time. */
  readonly period?: readonly [first: number, last: number];
  /** The file lacks the column of directions that the user gave. */
  readonly awaitsDirections?: boolean;
}

/** What the files of one reading share. */
export interface Reading {
  readonly answers: CheckedAnswers;
  readonly readings: Readings;
  readonly stations: Stations;
  readonly hasSeveralFiles: boolean;
}

interface Source {
  readonly encoding: Encoding;
  readonly format: Format | undefined;
  readonly table: Table;
  lines(): Iterable<TextLine>;
}

function openMember(member: Member, answers: CheckedAnswers, findings: Findings): Source {
  const encoding = findEncoding(member, answers.encoding);
  const format = findFormat(linesOf(member, encoding.name));
  const lines = (): Iterable<TextLine> =>
    format?.asTable(linesOf(member, encoding.name)) ?? linesOf(member, encoding.name);
  const table = findTable(lines());
  const kind = member.sheet ? "a sheet" : `${encoding.name} text separated by ${DELIMITERS[table.delimiter]}`;
  findings.understood(`${format?.name ?? kind}, with values from line ${table.sample[0].number}`);
  format?.note?.(findings);
  if (encoding.alternatives) findings.assumed(`the code page is ${encoding.name}`, "encoding");
  return { encoding, format, table, lines };
}

interface RowReaders extends WindReaders {
  readonly readTime?: (row: Row) => number;
}

function readRows(
  { table, lines }: Source,
  { includes }: Selection,
  { readTime, speed, direction }: RowReaders,
  context: Context,
  { readings, stations }: Reading,
): void {
  const { findings } = context;
  const noteStation = stations.watch(context);
  const skip = (row: Row, reason: string, option?: "where"): void => {
    // A full row that is not selected may hold anything. A short one may be a footnote on the whole table.
    const mayConcernUs = includes(row) || row.cells.length < table.width;
    if (mayConcernUs || !/\d{4}|\d[-/.:]\d/.test(row.text)) requireSameTable(row);
    if (mayConcernUs) speed?.noteLine(row);
    findings.count("skipped", reason, row, option);
  };
  for (const row of rowsOf(lines(), table, skip)) {
    if (!includes(row)) {
      skip(row, "not selected", "where");
      continue;
    }
    const time = readTime ? readTime(row) : Number.NaN;
    if (readTime && Number.isNaN(time)) {
      skip(row, "no valid time");
      continue;
    }
    if (row.cells.length < table.width) findings.count("assumed", "a short row lacks its last fields", row);
    noteStation(row, time);
    readings.add(time, speed ? speed.read(row) : Number.NaN, direction ? direction.read(row) : Number.NaN);
  }
}

function periodOf(times: Float64Array): [first: number, last: number] {
  let [first, last] = [times[0], times[0]];
  for (let row = 1; row < times.length; row++) {
    if (times[row] < first) first = times[row];
    else if (times[row] > last) last = times[row];
  }
  return [first, last];
}

/** Adds the rows of one file to the readings. */
export function readMember(member: Member, reading: Reading): FileReport {
  const { answers, readings } = reading;
  const { name } = member;
  const findings = new Findings();
  const source = openMember(member, answers, findings);
  const selection = select(source.table, () => rowsOf(source.lines(), source.table, () => {}), answers.where);
  if (selection.table.sample.length === 0) {
    findings.count("skipped", "not selected, like every row of this file", source.table.sample[0], "where");
    return { name, rows: 0, findings: findings.list() };
  }
  const context: Context = {
    ...layoutOf(selection.table),
    fileName: name,
    notes: member.sheet?.notes ?? [],
    dateShift: member.sheet?.dateShift ?? 0,
    hasCompanions: reading.hasSeveralFiles,
    answers,
    findings,
    sample: selection.table.sample,
    rows: selection.rows,
  };

  const timeColumns = findTimeColumns(context);
  const taken = timeColumns ? [...timeColumns.day.columns, ...timeColumns.clock] : [];
  const century = new Century(context);
  const readTime = timeColumns && timeReader(timeColumns, century, context);
  const timeZone = timeColumns && (source.format?.timeZone ?? findTimeZone(taken, context));
  if (!readTime) findings.assumed("the rows have no times, and keep their order", "time");
  else findings.understood(timeZone ? `times are in ${timeZone}` : "no time zone was found; times are kept as written");
  const wind = windReaders(
    context.columns.filter((column) => !taken.includes(column)),
    context,
    source.encoding,
  );

  const start = readings.length;
  readRows(source, selection, { ...wind, readTime }, context, reading);
  const times = readings.view().time.subarray(start);
  const skipped = findings.list().find(({ kind }) => kind === "skipped");
  if (times.length === 0 && skipped && !answers.where) {
    throw new InputError(`No row could be read: ${skipped.text}, as in ${quote(skipped.examples[0], 80)}.`);
  }
  century.finish(times);
  const period = periodOf(times);
  wind.speed?.finish((period[1] - period[0]) / SECONDS_PER_DAY);
  wind.direction?.finish();
  const speeds = wind.speed && describeSpeeds(wind.speed, times, context);
  const assumedUnit = wind.speed?.unit.isAssumed ? wind.speed.unit.name : undefined;
  const { awaitsDirections } = wind;
  return {
    name,
    rows: times.length,
    findings: findings.list(),
    speeds,
    assumedUnit,
    timeZone,
    period,
    awaitsDirections,
  };
}
