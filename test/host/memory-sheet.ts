import { type Cell, type Cells, ERROR_CODES } from "../../src/cells/cell";
import { toExcelDate } from "../../src/cells/time";
import { type Area, contains, MAX_COLUMNS, type Position, type Rectangle, spanning } from "../../src/workbook/area";

export interface StoredCell extends Position {
  readonly formula?: string;
  /** Undefined until a formula is first calculated. */
  value: Cell | undefined;
  /** On each cell of a spill, the first too. */
  spill?: Area;
}

export interface StoredChart {
  readonly type: string;
  readonly series: { name: string; x?: Rectangle; y?: Rectangle }[];
  /** By their paths, such as "Axes.ValueAxis.ScaleType". */
  readonly properties: Record<string, unknown>;
}

const keyOf = ({ row, column }: Position): number => row * MAX_COLUMNS + column;

/** What Excel makes of a typed text that is no formula. */
function typed(text: string): Cell {
  if (text.startsWith("'")) return text.slice(1);
  const number = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)\s*$/i.exec(text);
  if (number) return Number(number[1]) / (number[2] ? 100 : 1);
  if (/^(true|false)$/i.test(text)) return text.toUpperCase() === "TRUE";
  if (/^\d{4}-\d\d-\d\d( \d\d:\d\d(:\d\d)?)?$/.test(text)) return toExcelDate(Date.parse(`${text}Z`) / 1000);
  const code = ERROR_CODES.find((known) => known === text);
  return code ? { code, message: "" } : text;
}

export class MemorySheet {
  hidden = false;
  protected = false;
  frozenRows = 0;
  /** In points. */
  readonly widths = new Map<number, number>();
  /** In the order set; `property` is a path such as "Font.Bold". */
  readonly formats: { rectangle: Rectangle; property: string; value: unknown }[] = [];
  readonly charts: StoredChart[] = [];
  /** Each has its PNG file in base 64 as "Image", and the properties that were set. */
  readonly pictures: Record<string, unknown>[] = [];
  private readonly cells = new Map<number, StoredCell>();

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  at(position: Position): StoredCell | undefined {
    return this.cells.get(keyOf(position));
  }

  /** Takes an entry as Excel does: null leaves the cell, "" clears it, and a leading =, + or - starts a formula. */
  enter(position: Position, entry: Cell): void {
    if (entry === null) return;
    const value = typeof entry === "string" ? typed(entry) : entry;
    if (typeof entry === "string" && typeof value === "string" && /^[=+-]./s.test(entry)) {
      this.store(position, undefined, entry.startsWith("=") ? entry : `=${entry}`);
    } else this.store(position, entry === "" ? null : value);
  }

  store({ row, column }: Position, value: Cell | undefined, formula?: string): void {
    const old = this.at({ row, column });
    if (old?.formula) this.clearSpill(old);
    if (value === null) this.cells.delete(keyOf({ row, column }));
    else this.cells.set(keyOf({ row, column }), { row, column, value, formula });
  }

  formulaCells(): StoredCell[] {
    return [...this.cells.values()].filter(({ formula }) => formula !== undefined);
  }

  /** Puts a formula's result in its cell and those that it spills into. */
  show(anchor: StoredCell, result: Cells): void {
    this.clearSpill(anchor);
    const { row, column } = anchor;
    const spill = { sheet: this.name, row, column, rows: result.length, columns: result[0].length };
    const [first, ...others] = result.flatMap((line, down) =>
      line.map((cell, across) => ({ row: row + down, column: column + across, value: cell ?? 0, spill })),
    );
    const isBlocked = others.some((cell) => this.at(cell));
    anchor.value = isBlocked ? { code: "#VALUE!", message: "#SPILL!" } : first.value;
    if (isBlocked || others.length === 0) return;
    anchor.spill = spill;
    for (const cell of others) this.cells.set(keyOf(cell), cell);
  }

  private clearSpill(anchor: StoredCell): void {
    const { spill } = anchor;
    anchor.spill = undefined;
    for (const cell of spill ? this.map(spill, (stored) => stored).flat() : []) {
      if (cell?.spill === spill && cell) this.cells.delete(keyOf(cell));
    }
  }

  map<Item>({ row, column, rows, columns }: Rectangle, read: (cell: StoredCell | undefined) => Item): Item[][] {
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => read(this.at({ row: row + down, column: column + across }))),
    );
  }

  used(): Area | undefined {
    const [first, last] = [
      { row: Infinity, column: Infinity },
      { row: 0, column: 0 },
    ];
    for (const { row, column } of this.cells.values()) {
      [first.row, first.column] = [Math.min(first.row, row), Math.min(first.column, column)];
      [last.row, last.column] = [Math.max(last.row, row), Math.max(last.column, column)];
    }
    return this.cells.size > 0 ? { sheet: this.name, ...spanning(first, last) } : undefined;
  }

  formatAt(position: Position): Record<string, unknown> {
    const applying = this.formats.filter(({ rectangle }) => contains(rectangle, position));
    return Object.fromEntries(applying.map(({ property, value }) => [property, value]));
  }
}
