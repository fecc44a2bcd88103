import type { Cells } from "../../cells/cell";
import { InputError } from "../../core/errors";
import { type Finding, KIND_NAMES, LOST_LINK, STILL_CALCULATING, tally } from "../../report/review/findings";
import type { WorkbookReview } from "../../report/review/review-workbook";
import { inTiles } from "../../report/review/tiled-reader";
import { type CellAddress, filledArea, fullAddress, localAddress, MAX_ROWS } from "../../workbook/area";
import type { Format, NewCell, SheetDescription } from "../../workbook/sheet-description";
import type { Workbook } from "../../workbook/workbook";
import type { PaneServices } from "../context";
import { runReview } from "../review/run-review";
import type { JobControls } from "../review/use-job";
import { VERSION } from "../version";

export interface Copies {
  readonly sheets: readonly string[];
  /** The sheet that lists the warnings and formulas behind them. */
  readonly record: string;
  readonly findings: readonly Finding[];
}

/** Why the values may be out of date. Nothing was copied. */
export interface Doubts {
  readonly isManual: boolean;
  readonly differences: readonly Finding[];
}

const RECORD_TITLE = "Formulas behind the values";
/** Of the findings, and of the formulas. */
const MAX_LISTED = MAX_ROWS / 2 - 10;

/** What a checker needs beside the bare numbers: the warnings, each formula as text, and the version that computed it. */
function recordSheet(
  { formulas, findings }: WorkbookReview,
  copyOf: ReadonlyMap<string, string>,
  isManual: boolean,
): SheetDescription {
  const rows: NewCell[][] = [];
  const formats: Format[] = [];
  const add = (row: NewCell[], role?: Format["role"]): void => {
    if (role) formats.push({ row: rows.length, column: 0, rows: 1, columns: row.length, role });
    rows.push(row);
  };
  const addTable = (header: string[], lines: readonly NewCell[][]): void => {
    add([]);
    add(header, "heading");
    for (const line of lines.slice(0, MAX_LISTED)) add(line);
    if (lines.length > MAX_LISTED) add([`Only the first ${MAX_LISTED} of ${lines.length} fit on this sheet.`], "note");
  };
  const place = (cell: CellAddress): string[] => [
    copyOf.get(cell.sheet) ?? `${cell.sheet} (not copied)`,
    localAddress(cell),
  ];

  add([RECORD_TITLE], "title");
  const date = new Date().toISOString().slice(0, 10);
  add([`Computed by Spanwise ${VERSION} and copied on ${date} (UTC), with ${tally(findings)}.`], "note");
  if (isManual) add(["Calculation was set to manual, so other formulas may have been out of date."], "note");
  if (findings.length > 0) {
    formats.push({
      row: rows.length + 2,
      column: 3,
      rows: Math.min(findings.length, MAX_LISTED),
      columns: 1,
      wrap: true,
    });
    addTable(
      ["Copy", "Cell", "Kind", "Message"],
      findings.map(({ cell, kind, message }) => [...place(cell), KIND_NAMES[kind], message]),
    );
  }
  addTable(
    ["Copy", "Cell", "Value", "Formula"],
    formulas.map(({ formula, saved }) => [...place(formula), saved[0][0], formula.text]),
  );
  return { name: RECORD_TITLE, rows, formats, widths: [28, 8, 16, 90] };
}

/** A review takes time, and the user may type meanwhile. */
async function requireUnchanged(workbook: Workbook, { formulas, snapshot }: WorkbookReview): Promise<void> {
  const now = await inTiles(workbook);
  const areas = formulas.flatMap(({ formula, calls }) => [
    filledArea(formula),
    ...calls.flatMap(({ call }) => call.areas),
  ]);
  const isSame = (before: Cells, after: Cells): boolean =>
    before.every((line, row) =>
      line.every(
        (cell, column) => cell === after[row][column] || JSON.stringify(cell) === JSON.stringify(after[row][column]),
      ),
    );
  for (const area of new Map(areas.map((area) => [area && fullAddress(area), area])).values()) {
    if (area && !isSame(await snapshot.values(area), await now.readValues(await snapshot.trimmed(area))))
      throw new InputError(`${fullAddress(area)} changed while it was being checked. Nothing was copied. Try again.`);
  }
}

/**
 * Copies sheets without their formulas. Excel often shows an old value while a call runs (office-js issues 4152 and
 * 6930), so each Spanwise formula is first calculated again. With `despiteDoubts`, doubts are only recorded.
 */
export async function copyAsValues(
  services: Pick<PaneServices, "workbook" | "engine">,
  names: readonly string[],
  controls: JobControls,
  despiteDoubts: boolean,
): Promise<Copies | Doubts> {
  const { workbook } = services;
  const sheets = await workbook.sheets();
  const areas = names.flatMap((name) => {
    const sheet = sheets.find((candidate) => candidate.name === name);
    if (!sheet) throw new InputError(`The sheet "${name}" no longer exists. Nothing was copied.`);
    return sheet.used ?? [];
  });
  const review = await runReview(services, controls, areas);
  const { findings } = review;
  const unready = findings.find(({ message }) => message === LOST_LINK || message === STILL_CALCULATING);
  if (unready) {
    const state = unready.message === LOST_LINK ? "shows #NAME? (the Review tab has the cure)" : "is still calculating";
    throw new InputError(`${fullAddress(unready.cell)} ${state}, so it has no value to copy. Nothing was copied.`);
  }
  const isManual = (await workbook.isCalculationManual?.()) ?? false;
  const differences = findings.filter(({ kind }) => kind === "difference");
  if (!despiteDoubts && (isManual || differences.length > 0)) return { isManual, differences };
  await requireUnchanged(workbook, review);

  // From here on it is not cancelled, so that no copy is left without its warnings.
  controls.signal.throwIfAborted();
  const copyOf = new Map<string, string>();
  for (const [done, name] of names.entries()) {
    const onProgress = (share: number): void =>
      controls.show({ label: "Copying", fraction: (done + share) / names.length, isFinal: true });
    onProgress(0);
    // Excel allows a sheet's name 31 characters.
    copyOf.set(name, await workbook.copyAsValues(name, `${name.slice(0, 24)} values`, { onProgress }));
  }
  const record = await workbook.addSheet(recordSheet(review, copyOf, isManual));
  return { sheets: [...copyOf.values()], record, findings };
}
