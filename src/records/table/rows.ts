import { InputError } from "../../core/errors";
import type { TextLine } from "../text/lines";
import { placeInSpans, splitterFor } from "./fields";
import { isHeaderLine } from "./find-table";
import type { Row, Table } from "./table";

/**
 * The lines below the header whose fields can be matched to the columns; their cells are not yet trimmed. Blank lines
 * are passed over, and `skip` is called for each other line that is left out.
 */
export function* rowsOf(
  lines: Iterable<TextLine>,
  table: Table,
  skip: (row: Row, reason: string) => void,
): Generator<Row> {
  const { delimiter, width, spans, header, preamble } = table;
  const split = splitterFor(delimiter);
  const start = (preamble.at(-1)?.number ?? 0) + 1;
  const repeated = new Set(preamble.map(({ text }) => text));
  const most = Math.max(0, ...header.map(({ cells }) => cells.length)) || width;
  for (const { number, text, isUnfinished } of lines) {
    // Most rows start with a digit, which spares them three tests.
    const code = text.charCodeAt(text[0] === '"' ? 1 : 0);
    const isOdd = !(code >= 48 && code <= 57);
    if (number < start || (isOdd && /^[\s,;|"]*$/.test(text))) continue;
    const cells = split(text);
    const row = { number, text, cells };
    if (isOdd && !/^[\s"]*\d/.test(text) && repeated.has(text)) skip({ ...row, cells: [] }, "the header again");
    else if (isOdd && /^#(?!N\/A)/.test(text)) skip(row, "a comment");
    else if (cells.length < width && isUnfinished) skip(row, "the last line, cut short");
    else if (delimiter === " " && cells.length !== width) {
      const placed = spans && placeInSpans(text, spans);
      if (placed) yield { ...row, cells: placed };
      else skip(row, `not the ${width} fields of the other rows`);
    } else if (cells.length > most && cells.slice(most).some((cell) => cell.trim())) {
      skip(row, "more fields than there are columns (a decimal comma between commas?)");
    } else yield row;
  }
}

/** A new header may bring other units or another order of columns, so reading on would be wrong. */
export function requireSameTable({ number, cells }: Row): void {
  if (
    cells.every((cell) => cell.length < 60) &&
    isHeaderLine(cells) &&
    !cells.some((cell) => /^\s*\d+\s*$/.test(cell))
  ) {
    throw new InputError(`Line ${number} starts a table with another header. Save each table as a file of its own.`);
  }
}
