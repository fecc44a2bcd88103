import type { Cell, Cells } from "../../cells/cell";
import { localAddress, type Position, parseRectangle, type Rectangle } from "../../workbook/area";
import type { Format, NewCell } from "../../workbook/sheet-description";
import { absolute } from "./notation";
import type { WatchedRange } from "./unread-check";

type Style = Omit<Format, keyof Rectangle>;

/** Picks a rectangle of the rows just written. */
type PartOf = (down: number, across: number, rows?: number, columns?: number) => Rectangle;

export interface InputTable {
  /** With the header. */
  readonly range: string;
  /** With its header, which may carry the unit. */
  column(index: number): string;
}

interface TableOptions {
  readonly formats?: readonly string[];
  readonly emptyRows?: number;
  readonly room?: number;
}

export interface ResultColumn {
  readonly header: string;
  readonly format: string;
  formula(input: string): string;
}

/** A row of inputs has a name, a value and a unit, and then its note. */
const NOTE_COLUMN = 3;

/** The area of an address that an input returned. */
function areaOf(address: string): Rectangle {
  return parseRectangle(address.replaceAll("$", "")) as Rectangle;
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
}

export interface Content {
  readonly rows: NewCell[][];
  readonly formats: Format[];
  readonly names: { readonly name: string; readonly area: Rectangle }[];
  readonly watched: WatchedRange[];
  firstResult?: Position;
}

/**
 * Some columns of a sheet, filled downwards. Inputs return the addresses that formulas need. A note stays within the
 * stack and continues in the next row, because a cell that wraps its text would also make the rows of other stacks tall.
 */
export class Stack {
  private lastHeading = "";

  constructor(
    private readonly content: Content,
    private row: number,
    private readonly column: number,
    private readonly widths: readonly number[],
  ) {}

  /** Writes rows and moves below them. */
  private put(rows: readonly (readonly NewCell[])[]): PartOf {
    const top = this.row;
    for (const cells of rows) {
      while (this.content.rows.length <= this.row) this.content.rows.push([]);
      const target = this.content.rows[this.row++];
      while (target.length < this.column) target.push(null);
      for (const [across, cell] of cells.entries()) target[this.column + across] = cell;
    }
    return (down, across, rows = 1, columns = 1) => ({ row: top + down, column: this.column + across, rows, columns });
  }

  private style(area: Rectangle, style: Style): void {
    this.content.formats.push({ ...area, ...style });
  }

  /** The width from a column to the stack's right edge. */
  private widthFrom(column: number): number {
    return this.widths.slice(column).reduce((sum, next) => sum + next, 0);
  }

  /** Writes one row of inputs, and its note on as many rows as that needs. */
  private putNoted(cells: readonly Cell[], note?: Cell): PartOf {
    if (!note) return this.put([cells]);
    if (this.widths.length <= NOTE_COLUMN) throw new RangeError(`The stack has no column for the note "${note}".`);
    const part = this.put(
      wrap(String(note), this.widthFrom(NOTE_COLUMN)).map((line, down) => [
        ...Array.from({ length: NOTE_COLUMN }, (_, at) => (down === 0 ? (cells[at] ?? null) : null)),
        line,
      ]),
    );
    this.style(part(0, NOTE_COLUMN, this.row - part(0, 0).row), { role: "note" });
    return part;
  }

  /** Returns the address of a range of inputs, and has the sheet check for cells just outside it. */
  private watch(area: Rectangle, mayWiden = false): string {
    this.content.watched.push({ heading: this.lastHeading, area, mayWiden });
    return absolute(area);
  }

  private markResult(area: Rectangle, numberFormat?: string): void {
    this.style(area, { role: "result", align: "right", numberFormat });
    this.content.firstResult ??= { row: area.row, column: area.column };
  }

  /** Leaves rows free, and returns a stack that fills them: for results that stand above their inputs. */
  reserve(rows: number): Stack {
    this.row += rows;
    return new Stack(this.content, this.row - rows, this.column, this.widths);
  }

  skip(): this {
    this.row++;
    return this;
  }

  /** Starts a section, below a blank row. */
  heading(text: string): this {
    this.lastHeading = text;
    this.style(this.skip().put([[text]])(0, 0, 1, this.widths.length), { role: "heading" });
    return this;
  }

  note(text: string): this {
    const lines = wrap(text, this.widthFrom(0)).map((line) => [line]);
    if (lines.length > 0) this.style(this.put(lines)(0, 0, lines.length), { role: "note" });
    return this;
  }

  /** One input. A formula reads only its value, so any unit belongs in the label. */
  input(label: string, value: Cell, note?: string): string {
    const part = this.putNoted([label, value], note);
    this.style(part(0, 1), { role: "input", align: "right" });
    return absolute(part(0, 1));
  }

  /** One input of text, which may run on over the columns to its right. */
  wideInput(label: string, text: string): string {
    const part = this.put([[label, text]]);
    this.style(part(0, 1, 1, this.widths.length - 1), { role: "input" });
    return absolute(part(0, 1));
  }

  /** Rows of name, value, unit and note. An empty row is left for the user to fill. */
  block(rows: Cells): string {
    const top = this.row;
    let last = top;
    for (const row of rows) {
      last = this.row;
      const part = this.putNoted(row.slice(0, NOTE_COLUMN), row[NOTE_COLUMN]);
      if (row.length === 0) this.style(part(0, 0), { role: "input" });
      this.style(part(0, 1), { role: "input", align: "right" });
      this.style(part(0, 2), { role: "input", align: "center" });
    }
    return this.watch({ row: top, column: this.column, rows: last + 1 - top, columns: NOTE_COLUMN });
  }

  /**
   * Inputs under a header. `emptyRows` more are marked as inputs. With `room`, the formulas read that many rows under
   * the header, and the table must end its stack.
   */
  table(cells: Cells, { formats = [], emptyRows = 0, room }: TableOptions = {}): InputTable {
    const part = this.put([...cells, ...Array.from({ length: emptyRows }, () => [])]);
    const [marked, columns] = [cells.length - 1 + emptyRows, cells[0].length];
    this.style(part(0, 0, 1 + marked, columns), { align: "right" });
    for (let at = 0; at < columns; at++) this.style(part(1, at, marked), { role: "input", numberFormat: formats[at] });
    const rows = 1 + (room ?? marked);
    return { range: this.watch(part(0, 0, rows, columns), true), column: (at) => absolute(part(0, at, rows)) };
  }

  /** Rows of a label and inputs. A column may end before those to its left. Columns count from the first input. */
  sideBySide(rows: Cells): { column(index: number): string; cell(row: number, column: number): string } {
    const part = this.put(rows);
    const columns = rows[0].slice(1).map((_, at) => part(0, at + 1, rows.filter((row) => row.length > at + 1).length));
    for (const column of columns) this.style(column, { role: "input" });
    const addresses = columns.map((column) => this.watch(column));
    return { column: (at) => addresses[at], cell: (row, at) => absolute(part(row, at + 1)) };
  }

  /** Inputs with no header. */
  range(cells: Cells): string {
    const area = this.put(cells)(0, 0, cells.length, cells[0].length);
    this.style(area, { role: "input", align: "right" });
    return this.watch(area, area.columns > 1);
  }

  /** A label and one or more results beside it. Returns the first one's address. */
  result(label: string, numberFormat: string | undefined, ...formulas: readonly string[]): string {
    const part = this.put([[label, ...formulas.map((text) => ({ formula: `=${text}` }))]]);
    this.markResult(part(0, 1, 1, formulas.length), numberFormat);
    return absolute(part(0, 1));
  }

  /** A row of labels, for the columns below it. */
  labels(...labels: readonly (string | null)[]): this {
    this.style(this.put([labels])(0, 0, 1, labels.length), { align: "right" });
    return this;
  }

  /** A column of inputs, with formulas filled down beside it. */
  filledDown(header: string, inputs: readonly number[], columns: readonly ResultColumn[]): void {
    this.labels(header, ...columns.map((column) => column.header));
    const rows = inputs.map((input, down) => {
      const address = `$${localAddress({ row: this.row + down, column: this.column })}`;
      return [input, ...columns.map((column) => ({ formula: `=${column.formula(address)}` }))];
    });
    const part = this.put(rows);
    this.style(part(0, 0, rows.length), { role: "input" });
    for (const [at, { format }] of columns.entries()) this.markResult(part(0, at + 1, rows.length), format);
  }

  /**
   * A table that spills, with `rows` rows under its header. It may grow, so it ends its stack, and `room` rows get its
   * number formats. Returns "A1#".
   */
  spill(text: string, rows: number, formats: readonly string[], room = rows): string {
    const part = this.put([[{ formula: `=${text}` }]]);
    this.style(part(0, 0, room + 1, formats.length), { align: "right" });
    this.style(part(1, 0, rows, formats.length), { role: "result" });
    for (const [at, numberFormat] of formats.entries()) this.style(part(1, at, room), { numberFormat });
    return `${absolute(part(0, 0))}#`;
  }

  /**
   * The results of a table of `rows` cases: a row of output names, and under it one formula that spills a column for
   * each, and the warnings last. A row does not grow to fit a formula's text, so a further column cuts a long warning
   * short with "…".
   */
  caseResults(formats: Readonly<Record<string, string>>, formula: (names: string) => string, rows: number): void {
    const last = Object.keys(formats).length;
    const header = this.put([[...Object.keys(formats), "warnings"]]);
    const warnings = header(1, last, rows);
    const ellipsis = `=IFERROR(IF(LEN(${absolute(warnings)})>${this.widths[last]}, "…", ""), "")`;
    const results = `=${formula(absolute(header(0, 0, 1, last + 1)))}`;
    this.put([[{ formula: results }, ...Array<null>(last).fill(null), { formula: ellipsis }]]);
    this.style(header(0, 0, 1, last), { role: "input", align: "right" });
    this.style(header(0, last), { role: "input", align: "left", indent: true });
    for (const [at, format] of Object.values(formats).entries()) this.markResult(header(1, at, rows), format);
    this.style(warnings, { role: "note", indent: true });
  }

  /** Gives the workbook a name for an address that an input returned. */
  define(name: string, address: string): void {
    this.content.names.push({ name, area: areaOf(address) });
  }

  /** A result of any shape, which ends its stack and needs the columns to its right. */
  openResult(text: string): void {
    this.markResult(this.put([[{ formula: `=${text}` }]])(0, 0));
  }
}
