// Lays the cases of several inputs over one another, as Excel broadcasts arrays, and gives each result its cell.
import { isBlank } from "../../cells/cell";
import type { Cases, Extent, Given } from "../../cells/given";
import { InputError, NoAnswerError } from "../../core/errors";

/** A cell of a spilled result, counted from 0. */
export interface ResultPosition {
  readonly row: number;
  readonly column: number;
}

export const FIRST_CELL: ResultPosition = { row: 0, column: 0 };

export interface NamedCases {
  readonly name: string;
  readonly cases: Cases;
}

type Direction = "rows" | "columns";

function lengthOf({ header, count, spare }: Extent): number {
  return header + count + spare;
}

/** One direction of the result. */
class Axis {
  /** The result's cells that stand level with a header. */
  readonly header: number = 0;
  readonly count: number = 1;
  /** An input that has a value level with another's header. */
  readonly besideHeader: string | undefined;
  /** For each input, the cases that stand level with another's header. */
  private skipped: Map<Cases, number> | undefined;

  constructor(
    all: readonly NamedCases[],
    private readonly direction: Direction,
    followsTable: boolean,
  ) {
    if (all.every(({ cases }) => lengthOf(cases[direction]) === 1)) return;
    const extents = all.map(({ cases }) => cases[direction]);
    this.header = followsTable ? 0 : Math.max(0, ...extents.map(({ header }) => header));
    let count = 1;
    for (const { name, cases } of all) {
      const own = cases[direction];
      // Ranges of one length stand level on the sheet, whatever their headers.
      const level = extents.filter((other) => lengthOf(other) === lengthOf(own));
      const header = Math.max(...level.map((other) => other.header)) - own.header;
      const hasValue = Array.from({ length: Math.min(header, own.count) }).some((_, at) => this.hasValue(cases, at));
      if (header > 0 && (!hasValue || this.header > 0)) {
        this.skipped ??= new Map();
        this.skipped.set(cases, header);
      }
      if (hasValue) this.besideHeader = name;
      count = Math.max(count, own.count - (this.skipped?.get(cases) ?? 0));
    }
    this.count = count;
  }

  private hasValue(cases: Cases, at: number): boolean {
    const given = this.direction === "rows" ? cases.at(at, 0) : cases.at(0, at);
    return given !== undefined && !isBlank(given.cells[0][0]);
  }

  /** The input's own case for a cell of the result; undefined where it has none. A header's cell counts as the first. */
  indexIn(cases: Cases, position: number): number | undefined {
    const { count, spare } = this.direction === "rows" ? cases.rows : cases.columns;
    if (count === 1 && (spare === 0 || this.count === 1) && !this.skipped?.has(cases)) return 0;
    const index = Math.max(0, position - this.header) + (this.skipped?.get(cases) ?? 0);
    return index < count + spare ? index : undefined;
  }
}

export class Grid {
  readonly rows: Axis;
  readonly columns: Axis;

  constructor(private readonly all: readonly NamedCases[]) {
    const tables = all.filter(({ cases }) => cases.followsTable);
    const isAcross = ({ cases }: NamedCases): boolean => cases.columns.header > 0;
    this.rows = new Axis(all, "rows", !tables.every(isAcross));
    this.columns = new Axis(all, "columns", tables.some(isAcross));
  }

  /** The size of the result, with the cells of any header. */
  get height(): number {
    return this.rows.header + this.rows.count;
  }

  get width(): number {
    return this.columns.header + this.columns.count;
  }

  /** The number of results. */
  get size(): number {
    return this.rows.count * this.columns.count;
  }

  /** The inputs that have more than one case, for a message. */
  get rangeNames(): string {
    const ranges = this.all.filter(({ cases }) => cases.rows.count > 1 || cases.columns.count > 1);
    return [...new Set(ranges.map(({ name }) => name))].slice(0, 3).join(" and ");
  }

  isHeader({ row, column }: ResultPosition): boolean {
    return row < this.rows.header || column < this.columns.header;
  }

  /** Throws if a value stands where the result has a header, and so gets no result. */
  checkHeader({ row }: ResultPosition): void {
    const name = (row < this.rows.header ? this.rows : this.columns).besideHeader;
    if (name)
      throw new InputError(`${name} has a value beside another range's header. Give both a header, or neither.`);
  }

  valueAt(cases: Cases, { row, column }: ResultPosition): Given | undefined {
    const down = this.rows.indexIn(cases, row);
    const across = this.columns.indexIn(cases, column);
    if (down === undefined || across === undefined)
      throw new NoAnswerError(`${this.rangeNames} differ in size, and one has no cell here.`);
    return cases.at(down, across);
  }
}
