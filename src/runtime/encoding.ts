import { type Arguments, type Cell, type Cells, errorOf, isCellError } from "../cells/cell";

/** Arguments as JSON, each in pieces. It is the message to a worker, and the key of a large call. */
export type Encoded = readonly (readonly string[] | null)[];

/** Cells that can be read or encoded on Excel's thread in one go. */
const CELLS_PER_PIECE = 4000;

export function isSmall(formulaArguments: Arguments): boolean {
  let count = 0;
  for (const cells of formulaArguments) count += cells?.length ? cells.length * cells[0].length : 0;
  return count <= CELLS_PER_PIECE;
}

function isPlain(cell: Cell): boolean {
  return typeof cell === "number" ? Number.isFinite(cell) : !isCellError(cell);
}

/** JSON would lose a host's error object, and turn NaN into a blank. */
function toPlain(cell: Cell): Cell {
  if (isPlain(cell)) return cell;
  return isCellError(cell) ? errorOf(cell) : { code: "#NUM!", message: "" };
}

function encodeRows(rows: Cells): string {
  return JSON.stringify(rows.every((row) => row.every(isPlain)) ? rows : rows.map((row) => row.map(toPlain)));
}

export function encode(formulaArguments: Arguments): Encoded {
  return formulaArguments.map((cells) => (cells ? [encodeRows(cells)] : null));
}

/** Encodes large ranges piece by piece, handing each piece to `schedule`. */
export async function encodeInPieces(
  formulaArguments: Arguments,
  schedule: (job: () => string) => Promise<string>,
): Promise<Encoded> {
  const encoded: (string[] | null)[] = [];
  for (const cells of formulaArguments) {
    const pieces: string[] = [];
    const step = Math.ceil(CELLS_PER_PIECE / (cells?.[0]?.length || 1));
    for (let row = 0; cells && row < cells.length; row += step) {
      pieces.push(await schedule(() => encodeRows(cells.slice(row, row + step))));
    }
    encoded.push(cells ? pieces : null);
  }
  return encoded;
}

export function decode(encoded: Encoded): Arguments {
  return encoded.map((pieces) => pieces?.flatMap((piece): Cells => JSON.parse(piece)) ?? null);
}

export function keyOfLargeCall(name: string, encoded: Encoded): string {
  return `${name} ${encoded.map((pieces) => pieces?.join("")).join(";")}`;
}

const numbers = new Float64Array(CELLS_PER_PIECE);
const bitsOfNumbers = new Uint16Array(numbers.buffer);

/**
 * The sizes of the ranges and the cells that are no numbers, and then the bits of the numbers. To print them as
 * decimals would take a tenth of a cheap call's time.
 */
export function keyOfSmallCall(name: string, formulaArguments: Arguments): string {
  let text = name;
  let count = 0;
  for (const cells of formulaArguments) {
    let width = -1;
    text += `;${cells?.length}`;
    for (const row of cells ?? []) {
      if (row.length !== width) text += ` ${count} x${row.length}`;
      width = row.length;
      for (let at = 0; at < row.length; at++) {
        const cell = row[at];
        if (typeof cell === "number" && count < numbers.length) numbers[count++] = cell;
        else text += ` ${count} ${JSON.stringify(toPlain(cell))}`;
      }
    }
  }
  return `${text}\n${Reflect.apply(String.fromCharCode, null, bitsOfNumbers.subarray(0, 4 * count))}`;
}
