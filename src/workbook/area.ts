export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;
/** The characters that one cell holds. */
export const MAX_TEXT_LENGTH = 32_767;

/** Rows and columns count from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Rectangle extends Position {
  readonly rows: number;
  readonly columns: number;
}

export interface CellAddress extends Position {
  readonly sheet: string;
}

export interface Area extends CellAddress, Rectangle {}

export function cellArea({ sheet, row, column }: CellAddress): Area {
  return { sheet, row, column, rows: 1, columns: 1 };
}

/** The cells that a formula fills: its spill, or else its own cell. */
export function filledArea(formula: CellAddress & { readonly spill?: Area }): Area {
  return formula.spill ?? cellArea(formula);
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function columnIndex(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** "B2" or "B2:C9". */
export function localAddress({ row, column, rows = 1, columns = 1 }: Position & Partial<Rectangle>): string {
  const first = `${columnLetters(column)}${row + 1}`;
  return rows * columns === 1 ? first : `${first}:${columnLetters(column + columns - 1)}${row + rows}`;
}

/** A sheet's name as a formula spells it. */
export function quoteSheet(sheet: string): string {
  const isPlain = /^[A-Za-z_]\w*$/.test(sheet) && !/^([A-Z]{1,3}\d+|(R\d*)?(C\d*)?|TRUE|FALSE)$/i.test(sheet);
  return isPlain ? sheet : `'${sheet.replaceAll("'", "''")}'`;
}

/** "Inputs!B2" or "'Wind data'!B2:C9". */
export function fullAddress(area: CellAddress & Partial<Rectangle>): string {
  return `${quoteSheet(area.sheet)}!${localAddress(area)}`;
}

/** "Inputs!$B$2:$C$9", as a defined name holds it. */
export function absoluteAddress(area: Area): string {
  return `${quoteSheet(area.sheet)}!${localAddress(area).replace(/[A-Z]+|\d+/g, "$$$&")}`;
}

/** The rectangle between two corners, in either order. */
export function spanning(a: Position, b: Position): Rectangle {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  return { row, column, rows: Math.abs(a.row - b.row) + 1, columns: Math.abs(a.column - b.column) + 1 };
}

/** Reads "B2", "$B$2:$C$9", "B:C" or "2:9"; undefined for anything else. */
export function parseRectangle(address: string): Rectangle | undefined {
  const plain = address.replaceAll("$", "");
  const whole = plain
    .replace(/^([A-Z]+):([A-Z]+)$/i, (_, first, last) => `${first}1:${last}${MAX_ROWS}`)
    .replace(/^(\d+):(\d+)$/, (_, first, last) => `A${first}:${columnLetters(MAX_COLUMNS - 1)}${last}`);
  const match = /^([A-Z]{1,3})(\d+)(?::([A-Z]{1,3})(\d+))?$/i.exec(whole);
  if (!match) return undefined;
  const corner = (at: number): Position => ({ row: Number(match[at + 1]) - 1, column: columnIndex(match[at]) });
  const found = spanning(corner(1), corner(match[3] ? 3 : 1));
  const fits = found.row >= 0 && found.row + found.rows <= MAX_ROWS && found.column + found.columns <= MAX_COLUMNS;
  return fits ? found : undefined;
}

export function contains(rectangle: Rectangle, { row, column }: Position): boolean {
  const [down, across] = [row - rectangle.row, column - rectangle.column];
  return down >= 0 && down < rectangle.rows && across >= 0 && across < rectangle.columns;
}

/** Excel ignores case in the names of sheets, ranges and tables. */
export function sameName(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}

export function overlaps(a: Rectangle, b: Rectangle): boolean {
  return (
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns
  );
}
