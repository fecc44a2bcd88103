import { remember } from "../../core/remember";
import { type CellAddress, fullAddress, localAddress } from "../../workbook/area";
import { type Finding, type FindingGroup, grouped, KIND_NAMES } from "../review/findings";
import type { Block } from "./blocks";

const MAX_PLACES_LISTED = 12;

/** Such as "Storm!B2:B40, Storm!D7 and 12 more". */
function listOfCells(cells: readonly CellAddress[], withSheet: boolean): string {
  const runs: (CellAddress & { rows: number })[] = [];
  const lastInColumn = new Map<string, (typeof runs)[number]>();
  for (const cell of cells) {
    const last = lastInColumn.get(`${cell.sheet} ${cell.column}`);
    if (last && cell.row >= last.row && cell.row <= last.row + last.rows)
      last.rows = Math.max(last.rows, cell.row - last.row + 1);
    else lastInColumn.set(`${cell.sheet} ${cell.column}`, runs[runs.push({ ...cell, rows: 1 }) - 1]);
  }
  const rest = runs.slice(MAX_PLACES_LISTED).reduce((sum, { rows }) => sum + rows, 0);
  const listed = runs.slice(0, MAX_PLACES_LISTED).map(withSheet ? fullAddress : localAddress);
  return listed.join(", ") + (rest > 0 ? ` and ${rest.toLocaleString("en")} more` : "");
}

function messageOf({ findings }: FindingGroup): string {
  const [{ cell, message }] = findings;
  const differ = findings.some((other) => other.message !== message);
  return differ ? `${message} (These numbers are for ${fullAddress(cell)}.)` : message;
}

/** For the front page: a row for each kind of message. */
export function findingsTable(findings: readonly Finding[]): Block {
  const rows = grouped(findings).map((group) => [
    KIND_NAMES[group.kind],
    listOfCells(
      group.findings.map(({ cell }) => cell),
      true,
    ),
    messageOf(group),
  ]);
  return { kind: "table", header: ["Kind", "Cells", "Message"], rows };
}

/** For one result: every message, with its own numbers. */
export function findingLines(findings: readonly Finding[]): Block[] {
  const byMessage = new Map<string, Finding[]>();
  for (const finding of findings) remember(byMessage, `${finding.kind} ${finding.message}`, () => []).push(finding);
  return [...byMessage.values()].map((same) => {
    const [{ kind, message }] = same;
    const name = KIND_NAMES[kind].replace(/^./, (letter) => letter.toUpperCase());
    return {
      kind: "warning",
      text: `${name}, ${listOfCells(
        same.map(({ cell }) => cell),
        false,
      )}: ${message}`,
    };
  });
}
