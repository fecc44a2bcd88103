import type { Cell, Cells } from "../../cells/cell";
import { localAddress, type Position, parseRectangle, type Rectangle } from "../../workbook/area";
import type { Format, NewCell } from "../../workbook/sheet-description";

type Style = Omit<Format, keyof Rectangle>;

/** Picks a rectangle of the rows just written. */
type PartOf = (down: number, across: number, rows?: number, columns?: number) => Rectangle;

export interface InputTable {
  /** With the header. */
  readonly range: string;
  /** With its header, which may carry the unit. */
  column(index: number): string;
}

export interface ResultColumn {
  readonly header: string;
  readonly format: string;
  formula(input: string): string;
}

/** A row of inputs has a name, a value and a unit, and then its note. */
const NOTE_COLUMN = 3;

export function absolute(area: Position & Partial<Rectangle>): string {
  return localAddress(area).replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
}

/** The area of an address that an input returned. */
export function areaOf(address: string): Rectangle {
  return parseRectangle(address.replaceAll("$", "")) as Rectangle;
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
}

export interface Content {
  readonly rows: NewCell[][];
  readonly formats: Format[];
  readonly names: { readonly name: string; readonly area: Rectangle }[];
  firstResult?: Position;
}

/**
 * Some columns of a sheet, filled downwards. Inputs return the addresses that formulas need. A note stays within the
 * stack and continues in the next row, because a cell that wraps its text would also make the rows of other stacks tall.
 */
export class Stack {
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
    return absolute({ row: top, column: this.column, rows: last + 1 - top, columns: NOTE_COLUMN });
  }

  /** Inputs under a header. */
  table(cells: Cells, formats: readonly string[] = []): InputTable {
    const part = this.put(cells);
    const [rows, columns] = [cells.length, cells[0].length];
    this.style(part(0, 0, rows, columns), { align: "right" });
    for (let at = 0; at < columns; at++)
      this.style(part(1, at, rows - 1), { role: "input", numberFormat: formats[at] });
    return { range: absolute(part(0, 0, rows, columns)), column: (at) => absolute(part(0, at, rows)) };
  }

  /** Rows of a label and inputs. A column may end before those to its left. Columns count from the first input. */
  sideBySide(rows: Cells): { column(index: number): string; cell(row: number, column: number): string } {
    const part = this.put(rows);
    const columns = rows[0].slice(1).map((_, at) => part(0, at + 1, rows.filter((row) => row.length > at + 1).length));
    for (const column of columns) this.style(column, { role: "input" });
    return { column: (at) => absolute(columns[at]), cell: (row, at) => absolute(part(row, at + 1)) };
  }

  /** Inputs with no header. */
  range(cells: Cells): string {
    const area = this.put(cells)(0, 0, cells.length, cells[0].length);
    this.style(area, { role: "input", align: "right" });
    return absolute(area);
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

  /** A table that spills, with `rows` rows under its header. It may grow, so it ends its stack. Returns "A1#". */
  spill(text: string, rows: number, formats: readonly string[]): string {
    const part = this.put([[{ formula: `=${text}` }]]);
    this.style(part(0, 0, rows + 1, formats.length), { align: "right" });
    for (const [at, numberFormat] of formats.entries()) this.style(part(1, at, rows), { role: "result", numberFormat });
    return `${absolute(part(0, 0))}#`;
  }

  /** A row of output names, and under it one formula that spills a column for each, `rows` long. */
  spillUnder(
    outputs: readonly string[],
    formula: (names: string) => string,
    rows: number,
    formats: readonly (string | undefined)[],
  ): void {
    const header = this.put([outputs]);
    const part = this.put([[{ formula: `=${formula(absolute(header(0, 0, 1, outputs.length)))}` }]]);
    for (const [at, numberFormat] of formats.entries()) {
      this.style(header(0, at), { role: "input", align: numberFormat ? "right" : "left", indent: !numberFormat });
      if (numberFormat) this.markResult(part(0, at, rows), numberFormat);
      else this.style(part(0, at, rows), { role: "note", indent: true });
    }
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
