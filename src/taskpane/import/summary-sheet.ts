import { counted } from "../../core/errors";
import { annualMaximaFunction } from "../../functions/climate/annual-maxima";
import { windSectorsFunction } from "../../functions/climate/wind-sectors";
import type { SheetDescription } from "../../workbook/sheet-description";
import { callOf, from, type Reference } from "../start/notation";
import { SheetLayout } from "../start/sheet-layout";
import type { Stack } from "../start/stack";
import { HEADINGS } from "./digest";
import type { Imported } from "./imported";
import { provenance, type RecordRanges } from "./record-sheet";
import type { Summary, SummaryTable } from "./summary";

interface Part {
  readonly table: SummaryTable;
  readonly option: readonly [name: string, value: number];
  readonly formats: readonly string[];
  /** The formula for a cell that holds the option, if the table is to be live. */
  readonly call?: (option: Reference) => string;
}

function writePart(stack: Stack, { table: { cells }, option: [name, value], formats, call }: Part): void {
  if (!cells) stack.note("None: see the warnings.");
  else if (call) stack.spill(call(from(stack.input(name, value))), cells.length - 1, formats);
  else stack.note(`Values, for ${name} = ${value}`).table(cells, { formats });
}

/** All that a checker needs to read the files again and get the same record. */
function writeReport(stack: Stack, imported: Imported, { sectors, maxima }: Summary): void {
  const { facts, answers, assumedUnits, findings, sources } = imported;
  const ofRecord = findings.flatMap(({ kind, text, examples }) => (kind === "warning" ? [text, ...examples] : []));
  const sections: (readonly [string, readonly string[]])[] = [
    ["Warnings at import", [...ofRecord, ...sectors.warnings, ...maxima.warnings]],
    ["The record", facts.map(([label, value]) => `${label}: ${value}`)],
    ["Methods", [sectors, maxima].flatMap(({ method }) => method ?? [])],
    [
      "Answers given",
      [
        ...Object.entries(answers).map(([id, answer]) => `${id}: ${answer}`),
        ...assumedUnits.map((unit) => `unit confirmed: ${unit}`),
      ],
    ],
    ...HEADINGS.map(
      ([kind, heading]) => [heading, findings.filter((one) => one.kind === kind).map(({ text }) => text)] as const,
    ),
    ["Source files", sources.map(({ name, rows }) => `${name}: ${counted(rows, "row")}`)],
  ];
  for (const [heading, lines] of sections) {
    if (lines.length > 0) stack.heading(heading);
    for (const line of lines) stack.note(line);
  }
}

/** Sectors and annual maxima: formulas on the record's cells if `live` is given, and otherwise values. */
export function summarySheet(imported: Imported, summary: Summary, live?: RecordRanges): SheetDescription {
  const sheet = new SheetLayout(
    "Wind summary",
    `${provenance(imported)} Speeds are in m/s. With their headers, the sectors feed DESIGN_WIND and the deck functions, and the maxima feed RETURN_SPEED and TYPHOON_FACTOR.`,
  );
  writePart(sheet.stack(10, 8, 8, 7, 8).heading("The wind by direction"), {
    table: summary.sectors,
    option: ["sectors", summary.settings.sectors],
    formats: ["General", "0.000", "0.00", "0.00", "0"],
    call: live && ((sectors) => callOf(windSectorsFunction, [live.speeds, live.directions], { sectors })),
  });
  writePart(sheet.stack(14, 15, 10).heading("Annual maxima"), {
    table: summary.maxima,
    option: ["min_coverage", summary.settings.minCoverage],
    formats: ["0", "0.0", "0.000"],
    call: live && ((min_coverage) => callOf(annualMaximaFunction, [live.times, live.speeds], { min_coverage })),
  });
  writeReport(sheet.stack(54), imported, summary);
  return sheet.describe("Wind summary");
}
