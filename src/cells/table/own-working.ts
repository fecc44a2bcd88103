// Engineers keep their own working beside a table's inputs. Where the sheet shows that a column is such working, it is
// left out with a warning, although its header alone would be read as an input or refused.

import { lazy } from "../../core/lazy";
import { transposed } from "../cases-table";
import { type Cell, type Cells, showCell } from "../cell";
import type { Reading } from "../field";
import { isLabel, unitAlone, unitOfLabel } from "../label";
import { findLayout, loneLabel, matcherOf } from "./layout";
import type { LayoutOptions } from "./options";
import { sortRows } from "./rows";

export interface SheetColumn {
  readonly label: string;
  /** The declared column that it would be read as, if any. */
  readonly name?: string;
  /** The declared columns that its header speaks of, as "Start chainage" does of deck_x. */
  mentions(): readonly string[];
  /** From its header, or from a row of units. */
  unit(): string | undefined;
  /** As typed, in the rows of data. */
  cells(): readonly Cell[];
}

/** Gives the reason why a column is no input, in words that follow "because"; or undefined. */
export type WorkingRule = (column: SheetColumn, all: readonly SheetColumn[]) => string | undefined;

export function columnNamed(all: readonly SheetColumn[], name: string): SheetColumn | undefined {
  return all.find((column) => column.name === name);
}

/** The range, with the columns that the rule picks made blank. */
export function withoutWorking(range: Cells, options: LayoutOptions, reading: Reading, rule: WorkingRule): Cells {
  if (range.length === 1 || range[0].length === 1) return range;
  const layout = findLayout(range, options, reading.name);
  const { cells, headerRow, places, isAcross } = layout;
  if (headerRow < 0) return range;
  // The table's own reader gives the warnings about its rows.
  const rows = lazy(() => sortRows(layout, options, { ...reading, warn: () => undefined }));
  const names = new Map([...places].map(([name, { index }]) => [index, name]));
  const columns = cells[headerRow].map((header, index): SheetColumn => {
    const label = typeof header === "string" ? header : "";
    const inHeadings = (): (string | undefined)[] => rows().headings.map((at) => unitAlone(cells[at][index]));
    return {
      label,
      name: names.get(index),
      mentions: () => matcherOf(options).mentioned(label),
      unit: () => unitOfLabel(label, "any") || inHeadings().find(Boolean),
      cells: lazy(() => rows().data.map((at) => cells[at][index])),
    };
  });

  const reasons = columns.map((column) => (column.label ? rule(column, columns) : undefined));
  if (!reasons.some(Boolean)) return range;
  for (const [index, reason] of reasons.entries()) {
    const shown = `the ${isAcross ? "row" : "column"} ${showCell(columns[index].label)}`;
    if (reason) reading.warn(`In ${reading.name}, ${shown} is not read, because ${reason}.`);
  }
  const isNote = (cell: Cell, at: number): boolean => isLabel(cell) && loneLabel(cells[at]) !== undefined;
  const kept = cells.map((row, at) => row.map((cell, index) => (reasons[index] && !isNote(cell, at) ? "" : cell)));
  return isAcross ? transposed(kept) : kept;
}
