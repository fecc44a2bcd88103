// What the preview remembers of the file that its workbook came from.
import type { Cell } from "../cells/cell";
import type { CellAddress } from "../workbook/area";
import type { Binding } from "../xlsx/binding";
import type { Link } from "../xlsx/book";

export interface NotedCell extends CellAddress {
  /** The value in the file. */
  readonly saved: Cell;
  /** What the preview lacks to compute it, or the value that the preview computed instead. */
  readonly remark: string;
}

export interface NotedCells {
  readonly count: number;
  readonly first: readonly NotedCell[];
}

export interface Origin {
  readonly fileName: string;
  readonly binding?: Binding;
  readonly links?: readonly Link[];
  readonly notKept: readonly string[];
  /** Formulas that the preview cannot compute. */
  readonly uncomputed: NotedCells;
  /** Formulas whose result on opening was not the saved one. Undefined until they have been compared. */
  readonly changed?: NotedCells;
  /** Whether a cell or a name has changed since the file was opened. */
  readonly edited: boolean;
}

const MAX_LISTED = 100;

export function noted(cells: readonly NotedCell[]): NotedCells {
  return { count: cells.length, first: cells.slice(0, MAX_LISTED) };
}
