import { isCellError } from "../../cells/cell";
import { counted } from "../../core/errors";
import type { Explanation } from "../../functions/engine/explanation";
import { fullAddress, type Rectangle } from "../../workbook/area";
import type { ChartDescription, Format, NewCell, SheetDescription } from "../../workbook/sheet-description";
import { VERSION } from "../version";
import type { Axis } from "./draft";
import { numberFormatFor } from "./number-format";
import { chartTitle, isDrawable, linesOf, MAX_LINES, type Slice, titleOf } from "./slice";
import type { Solution } from "./solve";
import type { Subject } from "./subject";

export interface Report {
  readonly subject: Subject;
  readonly slice: Slice;
  /** Of the formula's call, at the sheet's own values. */
  readonly explanation: Explanation;
  readonly solutions: readonly Solution[];
}

const CHART_SIZE = { rows: 20, columns: 8 };
const NOTE = "These are values: they do not follow the workbook.";
const NOTE_ROW = 1;
const MIN_WIDTH = 20;
const MAX_WIDTH = 60;

/** Rows and formats, built from the top down. */
class Page {
  readonly rows: NewCell[][] = [];
  readonly formats: Format[] = [];
  readonly widths = [30, MIN_WIDTH, 30];

  add(cells: NewCell[], look?: Omit<Format, keyof Rectangle>): void {
    if (look) this.formats.push({ row: this.rows.length, column: 0, rows: 1, columns: cells.length, ...look });
    this.rows.push(cells);
  }

  /** Shortens the numbers in `rows` cells of a column, from `row` down. */
  shorten(row: number, column: number, rows: number): void {
    const numberFormat = numberFormatFor(this.rows.slice(row, row + rows).map((cells) => cells[column]));
    if (numberFormat) this.formats.push({ row, column, rows, columns: 1, numberFormat });
  }

  /** The first `numbers` columns are aligned right, and the others left. Returns the row of the first line. */
  table(header: string[], lines: NewCell[][], numbers = 0): number {
    this.add([]);
    const all = { row: this.rows.length, column: 0, rows: lines.length + 1, columns: header.length };
    this.add(header, { role: "heading" });
    this.formats.push({ ...all, align: "left" });
    if (numbers > 0) this.formats.push({ ...all, columns: numbers, align: "right" });
    if (numbers > 0 && numbers < header.length)
      this.formats.push({ ...all, column: numbers, columns: 1, indent: true });
    for (const [at, text] of header.entries()) {
      this.widths[at] = Math.min(MAX_WIDTH, Math.max(this.widths[at] ?? MIN_WIDTH, text.length + 3));
    }
    for (const line of lines) this.add(line);
    for (let column = 0; column < numbers; column++) this.shorten(all.row + 1, column, lines.length);
    return all.row + 1;
  }
}

function describeRange({ range, values }: Axis): string {
  return range.spacing === "list"
    ? values.join("; ")
    : `${range.from} to ${range.to}, ${counted(values.length, "value")}, ${range.spacing}`;
}

function addHeading(page: Page, { subject, slice: { grid }, explanation }: Report, done: number): void {
  page.add([`Sweep of ${subject.call.declared.name}`], { role: "title" });
  page.add([NOTE], { role: "note" });
  page.add(["Formula", subject.formula.text]);
  page.add(["Cell", fullAddress(subject.cell)]);
  page.add(["Spanwise version", VERSION]);
  page.add([
    "Points",
    done === grid.size
      ? `all ${counted(done, "point")}`
      : `partial: ${done.toLocaleString("en")} of ${counted(grid.size, "point")}`,
  ]);
  for (const warning of explanation.warnings) page.add([`Warning at the sheet's values: ${warning}`], { role: "note" });
}

function addInputs(page: Page, { slice: { grid }, explanation }: Report): void {
  page.table(
    ["Varied", "Cell", "Values"],
    grid.axes.map((axis) => [
      titleOf(axis.input),
      axis.input.cell ? fullAddress(axis.input.cell) : null,
      describeRange(axis),
    ]),
  );
  const others = explanation.inputs.filter(({ name }) => !grid.axes.some(({ input }) => input.name === name));
  const first = page.table(
    ["Inputs at the sheet's values", "Value", "Unit"],
    others.map(({ name, shown, unit, origin }) => [origin === "default" ? `${name} (default)` : name, shown, unit]),
  );
  for (const at of others.keys()) page.shorten(first + at, 1, 1);
  if (explanation.method) page.add([`Method: ${explanation.method}`], { role: "note" });
}

function addSolutions(page: Page, { slice: { grid, result, target }, solutions }: Report): void {
  const [along, ...rest] = grid.axes.map(({ input }) => titleOf(input));
  page.table(
    [`${along} for ${titleOf(result)} = ${target}`, ...rest, "Note"],
    solutions.map(({ value, others, note }) => [value ?? { code: "#N/A", message: "" }, ...others, note]),
    grid.axes.length,
  );
}

/** The two ends of the chart's target line. Returns the row of the first. */
function addTargetLine(page: Page, { grid, result, target }: Slice): number {
  const [{ input, values }] = grid.axes;
  return page.table(
    [titleOf(input), `Target ${titleOf(result)}`],
    [values[0], values[values.length - 1]].map((end) => [end, target ?? null]),
    2,
  );
}

function chartOf(
  slice: Slice,
  done: readonly number[],
  firstRow: number,
  targetRow: number | undefined,
): ChartDescription[] {
  const { axes } = slice.grid;
  const [{ input, range, values }] = axes;
  const series = linesOf(slice, MAX_LINES).flatMap(({ name, first }) => {
    const rows = done.filter((index) => index >= first && index < first + values.length).length;
    const x = { row: firstRow + done.findIndex((index) => index >= first), column: 0, rows, columns: 1 };
    return rows > 0 ? [{ name, x, y: { ...x, column: axes.length } }] : [];
  });
  if (input.kind === "word" || series.length === 0) return [];
  if (targetRow !== undefined && isDrawable(slice, slice.target)) {
    const x = { row: targetRow, column: 0, rows: 2, columns: 1 };
    series.push({ name: "target", x, y: { ...x, column: 1 } });
  }
  const place = { row: 4, column: Math.max(axes.length + 2, 4), ...CHART_SIZE };
  return [
    {
      title: chartTitle(slice),
      x: { title: titleOf(input), log: range.spacing === "log" },
      y: { title: titleOf(slice.result), log: slice.log },
      series,
      place,
    },
  ];
}

/** What was swept, the results, and then the inputs that they were calculated with. */
export function resultsSheet(report: Report): SheetDescription {
  const { slice, subject } = report;
  const { grid, results, result, target } = slice;
  const done = [...results.keys()].filter((index) => results[index] !== undefined);
  const page = new Page();
  addHeading(page, report, done.length);
  if (target !== undefined && report.solutions.length > 0) addSolutions(page, report);
  const lines = done.map((index): NewCell[] => {
    const cell = results[index] ?? null;
    // Excel's charts skip #N/A, but draw any other error as 0.
    const outcome: NewCell[] = isCellError(cell)
      ? [{ code: "#N/A", message: "" }, `${cell.code} ${cell.message}`.trim()]
      : [cell];
    return [...grid.valuesAt(index), ...outcome];
  });
  const header = [...grid.axes.map(({ input }) => titleOf(input)), titleOf(result)];
  const firstRow = page.table(
    lines.some((line) => line.length > header.length) ? [...header, "Error"] : header,
    lines,
    header.length,
  );
  page.rows[NOTE_ROW] = [`${NOTE} The inputs are listed from row ${page.rows.length + 2}.`];
  addInputs(page, report);
  const targetRow = target === undefined ? undefined : addTargetLine(page, slice);
  return {
    name: `Sweep ${subject.call.declared.name}`,
    rows: page.rows,
    formats: page.formats,
    widths: page.widths,
    charts: chartOf(slice, done, firstRow, targetRow),
  };
}
