import { InputError } from "../core/errors";

/** A full sheet of wind readings, with time, speed and direction, has 3.1 million cells and 140 MB. */
export const MAX_CELLS = 4_000_000;
export const MAX_UNPACKED_BYTES = 250e6;
export const MAX_SHEETS = 500;
export const MAX_LINKS = 500;
export const MAX_NAMES = 20_000;
/** Of all formulas together. A shared formula counts once for each of its cells. */
export const MAX_FORMULA_CHARACTERS = 20_000_000;
/** Of one row, and of all that is not a cell (names, styles, tables): XML that is held as a tree. */
export const MAX_TREE_CHARACTERS = 10_000_000;

export function tooLarge(amount: string, limit: string): InputError {
  return new InputError(
    `The workbook has ${amount}; the limit is ${limit}. Save a copy with only the sheets that you need.`,
  );
}

export function requireAtMost(count: number, limit: number, things: string): void {
  if (count > limit) throw tooLarge(`${count.toLocaleString("en")} ${things} or more`, limit.toLocaleString("en"));
}

/** Call it with a file's size before loading the file. */
export function requireFileSize(bytes: number): void {
  if (bytes <= MAX_UNPACKED_BYTES) return;
  throw tooLarge(`${Math.ceil(bytes / 1e6)} MB or more`, `${MAX_UNPACKED_BYTES / 1e6} MB, unpacked`);
}

/** The reason is a clause, such as `cell B2 of sheet "Wind" has no readable number`. */
export function damaged(reason: string): InputError {
  return new InputError(
    `The workbook is damaged: ${reason}. Ask for a new copy, or open it in Excel and save it again.`,
  );
}
