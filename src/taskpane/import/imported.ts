import { suitableSectors } from "../../core/climate/sector";
import { type Answers, type Finding, type Report, speedHeader, type WindRecord } from "../../records";
import { digestOf, factsOf } from "./digest";

/** A record, and all that is to be said of how it was read. */
export interface Imported {
  readonly record: WindRecord;
  readonly answers: Answers;
  /** Members of archives included. */
  readonly sources: readonly { readonly name: string; readonly rows: number }[];
  readonly facts: ReturnType<typeof factsOf>;
  readonly findings: readonly Finding[];
  /** The rows without a speed, plus those without a direction. */
  readonly gaps: number;
  /** Such as "daily mean speed (m/s)". The climate functions read it, and warn where the speeds do not suit them. */
  readonly speedHeader: string;
  /** The units of speed that the reader has assumed. Nothing is written until the user has confirmed them. */
  readonly assumedUnits: readonly string[];
  /** A number of sectors that suits the rounding of the directions. */
  readonly sectors: number;
}

export function importedFrom(record: WindRecord, report: Report, answers: Answers): Imported {
  return {
    record,
    answers,
    sources: report.files.map(({ name, rows }) => ({ name, rows })),
    facts: factsOf(record, report),
    findings: digestOf(report),
    gaps: report.withoutSpeed + report.withoutDirection,
    speedHeader: speedHeader(report.speeds),
    assumedUnits: [...new Set(report.files.flatMap(({ assumedUnit }) => assumedUnit ?? []))],
    sectors: suitableSectors(record.direction),
  };
}
