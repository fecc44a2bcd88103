// The reader's report in words, for the pane and for the sheet.
import { counted } from "../../core/errors";
import { type Finding, isoTime, type Report, showSpeeds, type WindRecord } from "../../records";
import { formatNumber } from "../ui/format";
import { hasTimes } from "./record-cells";

/** In the order shown, below the warnings: what a user must check comes first. */
export const HEADINGS: readonly (readonly [Finding["kind"], string])[] = [
  ["assumed", "Assumed"],
  ["understood", "Understood"],
  ["skipped", "Skipped"],
  ["missing", "Missing values"],
];
const MAX_EXAMPLES = 3;
const MAX_NAMED = 2;

export function listNames(names: readonly string[]): string {
  const more = names.length - MAX_NAMED;
  return more > 1 ? `${names.slice(0, MAX_NAMED).join(", ")} and ${counted(more, "more file")}` : names.join(", ");
}

function inWords({ count, ...finding }: Finding, place = ""): Finding {
  const text = count ? `${counted(count, "row")}: ${finding.text}` : finding.text;
  const start = finding.kind === "warning" ? text[0].toUpperCase() : text[0];
  return { ...finding, text: `${start}${text.slice(1)}${place}` };
}

/** Each finding once, however many files share it, with its count in its text. */
export function digestOf({ files, findings }: Report): Finding[] {
  const groups = new Map<string, { first: Finding; count: number; names: string[]; examples: string[] }>();
  for (const { name, findings: own } of files) {
    for (const finding of own) {
      const key = `${finding.kind} ${finding.text}`;
      const group = groups.get(key) ?? { first: finding, count: 0, names: [], examples: [] };
      groups.set(key, group);
      group.count += finding.count ?? 0;
      group.names.push(name);
      const examples = finding.examples.slice(0, MAX_EXAMPLES - group.examples.length);
      group.examples.push(...examples.map((example) => (files.length > 1 ? `${name}, ${example}` : example)));
    }
  }
  const merged = [...groups.values()].map(({ first, count, names, examples }) =>
    inWords({ ...first, count, examples }, names.length < files.length ? ` (${listNames(names)})` : ""),
  );
  return [...merged, ...findings.map((finding) => inWords(finding))];
}

function showTime(seconds: number): string {
  return isoTime(seconds).replace("T", " ").replace(/:00$/, "");
}

/** The figures by which an engineer sees at a glance whether a record was read correctly. */
export function factsOf(record: WindRecord, report: Report): (readonly [label: string, value: string])[] {
  const { rows, largest, withoutSpeed, withoutDirection } = report;
  const isTimed = hasTimes(record);
  const zones = [...new Set(report.files.flatMap(({ timeZone }) => timeZone ?? []))];
  const period = [
    ["From", showTime(record.time[0])],
    ["To", showTime(record.time[rows - 1])],
  ] as const;
  return [
    ["Rows", rows.toLocaleString("en")],
    ...(isTimed ? period : []),
    ...(isTimed ? [["Time zone", zones.join(", ") || "not stated"] as const] : []),
    ["Speeds", showSpeeds(report.speeds, "means or gusts (not stated)")],
    ["Mean speed", `${formatNumber(report.meanSpeed, 3)} m/s`],
    ["Largest speed", `${formatNumber(largest.speed, 3)} m/s${isTimed ? `, ${showTime(largest.time)}` : ""}`],
    ["No speed", counted(withoutSpeed, "row")],
    ["No direction", counted(withoutDirection, "row")],
  ];
}
