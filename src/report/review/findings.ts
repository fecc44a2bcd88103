import { type Cell, type CellError, type Cells, isCellError } from "../../cells/cell";
import { showNumber } from "../../core/errors";
import { remember } from "../../core/remember";
import { keepsPlaces } from "../../taskpane/explain/subject";
import type { CellAddress, Position } from "../../workbook/area";
import { UnsupportedError, type WorkbookError } from "../../workbook/workbook-error";
import type { Recalculated, ReviewedCall } from "./recalculation";

/** The most serious first. "unchecked" is a Spanwise formula that we could not calculate or compare. */
export const KINDS = ["error", "difference", "unchecked", "warning", "note"] as const;
export type Kind = (typeof KINDS)[number];

export const KIND_NAMES: Readonly<Record<Kind, string>> = {
  error: "error",
  difference: "difference",
  unchecked: "not checked",
  warning: "warning",
  note: "note",
};

export interface Finding {
  readonly kind: Kind;
  readonly cell: CellAddress;
  readonly message: string;
}

/** Relative. Files keep 15 digits, and the last few of a result differ between browsers. */
export const DEFAULT_TOLERANCE = 1e-9;
export const LOST_LINK = "The cell shows #NAME?, so Excel has lost its link to the add-in, or a name is misspelled.";
export const STILL_CALCULATING = "The cell is still calculating.";

const FIRST: Position = { row: 0, column: 0 };

type Add = (kind: Kind, place: Position, message: string) => void;

function* placesOf(cells: Cells): Generator<[Position, Cell]> {
  for (const [row, line] of cells.entries()) for (const [column, cell] of line.entries()) yield [{ row, column }, cell];
}

function agree(saved: Cell, now: Cell, tolerance: number): boolean {
  if (typeof saved === "number" && typeof now === "number")
    return Math.abs(saved - now) <= tolerance * Math.max(Math.abs(saved), Math.abs(now));
  return (isCellError(saved) && isCellError(now)) || (saved ?? "") === now;
}

/** Newer errors, such as #SPILL!, are named only in the message. */
function codeOf({ code, message }: CellError): string {
  return /#(SPILL!|BUSY!|CALC!|GETTING_DATA)/.exec(message)?.[0] ?? code;
}

/** Both values, with enough digits to tell them apart. */
function differenceOf(saved: Cell, now: Cell): string {
  const isClose = typeof saved === "number" && typeof now === "number" && agree(saved, now, 1e-4);
  const show = (cell: Cell): string => {
    if (typeof cell === "number") return showNumber(cell, isClose ? 15 : 6);
    if (isCellError(cell)) return codeOf(cell);
    return typeof cell === "string" ? `"${cell}"` : cell === null ? "nothing" : String(cell).toUpperCase();
  };
  return `The cell shows ${show(saved)}, but its inputs give ${show(now)}.`;
}

/** Where the host has no value for the whole formula, there is nothing to compare. */
function hostProblem([[first]]: Cells): [Kind, string] | undefined {
  const shown = isCellError(first) ? codeOf(first) : first;
  if (shown === "#NAME?") return ["error", LOST_LINK];
  if (shown === "#SPILL!")
    return ["error", "The cell shows #SPILL!, because other cells are in the way of its result."];
  return shown === "#BUSY!" || shown === "#GETTING_DATA" ? ["difference", STILL_CALCULATING] : undefined;
}

function compare(saved: Cells, cells: Cells, tolerance: number, add: Add): void {
  const size = (range: Cells): string => `${range.length} by ${range[0].length}`;
  if (size(saved) !== size(cells))
    add("difference", FIRST, `The result fills ${size(saved)} cells, but its inputs give ${size(cells)}.`);
  for (const [place, now] of placesOf(cells)) {
    const shown = saved[place.row]?.[place.column];
    if (shown !== undefined && !agree(shown, now, tolerance)) add("difference", place, differenceOf(shown, now));
  }
}

function reasonOf(obstacle: WorkbookError): string {
  return obstacle instanceof UnsupportedError ? `Spanwise does not know ${obstacle.part}.` : obstacle.message;
}

function errorText({ code, message }: CellError): string {
  return message ? `${code} ${message}` : `The formula gives ${code}.`;
}

/** Whether each result of the call lands in the same place of the formula's result. */
export function isInPlace({ expression, outcome }: Recalculated, call: ReviewedCall): boolean {
  const { result } = call.review;
  if (!expression || !("cells" in outcome) || !keepsPlaces(expression, call.expression)) return false;
  return outcome.cells.length === result.length && outcome.cells[0].length === result[0].length;
}

function addCallFindings(recalculated: Recalculated, call: ReviewedCall, add: Add): void {
  const { result, cases } = call.review;
  const inPlace = isInPlace(recalculated, call);
  for (const { cells, warnings } of cases)
    for (const warning of warnings) add("warning", inPlace ? cells[0] : FIRST, warning);

  // IFERROR(…, 0) turns a failed calculation into a plausible number.
  const { outcome } = recalculated;
  if (call.use !== "used" || !("cells" in outcome) || !(inPlace || result.flat().every(isCellError))) return;
  for (const [place, cell] of placesOf(result)) {
    const at = inPlace ? place : FIRST;
    if (isCellError(cell) && !isCellError(outcome.cells[at.row][at.column]))
      add("warning", at, `The formula hides an error of ${call.call.declared.name}: ${errorText(cell)}`);
  }
}

/** What a checker should know of one formula. Of a formula that only feeds ours, that is a difference or a note. */
export function findingsOf(recalculated: Recalculated, tolerance: number): Finding[] {
  const { formula, isOurs, saved, outcome, calls } = recalculated;
  const found = new Map<string, Finding>();
  const add: Add = (kind, { row, column }, message) => {
    const cell = { sheet: formula.sheet, row: formula.row + row, column: formula.column + column };
    found.set(`${row} ${column} ${message}`, { kind, cell, message });
  };
  const isSaved = saved[0][0] !== null;
  const problem = isOurs ? hostProblem(saved) : undefined;
  if (problem) add(problem[0], FIRST, problem[1]);

  if ("obstacle" in outcome) {
    const reason = reasonOf(outcome.obstacle);
    if (isOurs) add("unchecked", FIRST, reason);
    else
      add("note", FIRST, `${reason} ${isSaved ? "The cell's saved value is used." : "The cell has no saved value."}`);
  } else {
    if (isSaved && !problem) compare(saved, outcome.cells, tolerance, add);
    const [[first]] = outcome.cells;
    // A file holds an empty text as no value.
    if (isOurs && !isSaved && first !== "") {
      const now = typeof first === "number" ? ` Its inputs give ${showNumber(first)}.` : "";
      add("unchecked", FIRST, `The cell has no saved value to compare with.${now}`);
    }
    for (const [place, cell] of isOurs ? placesOf(outcome.cells) : [])
      if (isCellError(cell)) add("error", place, errorText(cell));
  }
  for (const call of calls) addCallFindings(recalculated, call, add);
  return [...found.values()];
}

/** Findings of one kind whose messages differ at most in their numbers. */
export interface FindingGroup {
  readonly kind: Kind;
  readonly findings: readonly Finding[];
}

/** The most serious kind first, and within a kind in the order met. */
export function grouped(findings: readonly Finding[]): FindingGroup[] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const wording = finding.message.replace(/[-−+]?\d[\d.,]*(e[-+]?\d+)?/gi, "0");
    remember(groups, `${finding.kind} ${wording}`, () => []).push(finding);
  }
  return [...groups.values()]
    .map((members) => ({ kind: members[0].kind, findings: members }))
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

/** Such as "2 errors, 1 not checked, 14 warnings". */
export function tally(findings: readonly Finding[]): string {
  const counts = KINDS.map((kind) => ({ kind, count: findings.filter((finding) => finding.kind === kind).length }));
  const parts = counts
    .filter(({ count }) => count > 0)
    .map(
      ({ kind, count }) =>
        `${count.toLocaleString("en")} ${KIND_NAMES[kind]}${count > 1 && kind !== "unchecked" ? "s" : ""}`,
    );
  return parts.join(", ") || "no errors, differences or warnings";
}

/** Whether the findings are at most warnings. */
export function passes(findings: readonly Finding[]): boolean {
  return findings.every(({ kind }) => kind === "warning" || kind === "note");
}
