// Finds a table's header, and with it which way the table runs and where its columns are.
import { InputError } from "../../core/errors";
import { transposed } from "../cases-table";
import { type Cell, type Cells, isBlank, isBlankOrZero, isSingle, showCell } from "../cell";
import { holdsValue, isLabel, type LabelMatch, LabelMatcher, SYNONYM_RANK, unitAlone } from "../label";
import { keyOf } from "../names";
import { isRequired, type LayoutOptions } from "./options";

export interface ColumnPlace {
  readonly index: number;
  /** From the column's own name cell. */
  readonly unit?: string;
}

export interface Layout {
  /** A table laid across has been turned, so that it runs down. */
  readonly cells: Cells;
  readonly isAcross: boolean;
  /** The row of names; -1 without one. */
  readonly headerRow: number;
  readonly places: ReadonlyMap<string, ColumnPlace>;
}

export const MAX_TITLE_ROWS = 100;
/** A table laid across has few rows. */
export const MAX_ROWS_ACROSS = 100;
const MAX_TITLE_COLUMNS = 4;
/** Enough for a few whole rows of a sheet, of 16,384 cells each. */
const MAX_SEARCHED_CELLS = 50_000;

const matchers = new WeakMap<LayoutOptions, LabelMatcher>();

export function matcherOf(options: LayoutOptions): LabelMatcher {
  let matcher = matchers.get(options);
  if (!matcher) {
    matcher = new LabelMatcher(Object.entries(options.columns), true);
    matchers.set(options, matcher);
  }
  return matcher;
}

/** The only cell of a row that is filled, if it is text: a title, a subheading or a note. */
export function loneLabel(row: readonly Cell[]): string | undefined {
  const filled = row.filter((cell) => !isBlankOrZero(cell));
  return filled.length === 1 && isLabel(filled[0]) ? filled[0] : undefined;
}

interface Candidate extends LabelMatch {
  readonly index: number;
  readonly label: string;
}

interface Header {
  readonly row: number;
  /** For each column, the cells that name it, the best first. */
  readonly names: ReadonlyMap<string, readonly Candidate[]>;
  /** More columns score higher, and then better names. */
  readonly score: number;
}

/**
 * Lower is better: an own name, then a synonym in words, then a symbol. Among text columns, the synonym declared first.
 */
function preference({ name, rank, synonym, label }: Candidate, { columns }: LayoutOptions): number {
  if (synonym === undefined) return rank;
  const { kind, synonyms = [] } = columns[name];
  if (kind !== "number") return rank + (1 + synonyms.indexOf(synonym)) / 100;
  // In "Δσ, n, N" the count is n, as declared.
  return keyOf(synonym).length > 2 ? rank : rank + SYNONYM_RANK + (label.includes(synonym[0]) ? 0 : 0.5);
}

/** `above` is given to try names that are split over two rows, such as "Stress" over "range". */
function headerIn(row: readonly Cell[], at: number, options: LayoutOptions, above?: readonly Cell[]): Header {
  const matcher = matcherOf(options);
  const names = new Map<string, Candidate[]>();
  for (const [index, label] of row.entries()) {
    if (typeof label !== "string" || label === "") continue;
    const upper = above?.[index];
    const match = matcher.match(label) ?? (isLabel(upper) ? matcher.match(`${upper} ${label}`) : undefined);
    if (match) names.set(match.name, [...(names.get(match.name) ?? []), { ...match, index, label }]);
  }
  let score = 0;
  for (const candidates of names.values()) {
    candidates.sort((a, b) => preference(a, options) - preference(b, options));
    score += 1 - candidates[0].rank / 1000;
  }
  return { row: at, names, score };
}

function lacking(header: Header | undefined, { columns }: LayoutOptions): string[] {
  return Object.keys(columns).filter((name) => isRequired(columns[name]) && !header?.names.has(name));
}

/** One cell of text that looks like a value may still be a name, such as "1.25 DC". */
function holdsNumbers(row: readonly Cell[]): boolean {
  return (
    row.some((cell) => typeof cell === "number" && cell !== 0) ||
    row.filter(holdsValue).length > row.filter(isLabel).length
  );
}

function findHeader(cells: Cells, maxRows: number, options: LayoutOptions): Header | undefined {
  let best: Header | undefined;
  const count = Math.min(cells.length, maxRows, Math.ceil(MAX_SEARCHED_CELLS / cells[0].length));
  for (let at = 0; at < count; at++) {
    const hasNumbers = holdsNumbers(cells[at]);
    if (hasNumbers && best && best.names.size > 1 && lacking(best, options).length === 0) break;
    const header = headerIn(cells[at], at, options, hasNumbers ? undefined : cells[at - 1]);
    // A row of data may hold a word that is also a name, as a variable called "sigma" does.
    const ownNames = [...header.names.values()].filter(([{ rank }]) => rank < SYNONYM_RANK).length;
    if (hasNumbers && ownNames < 2 && header.names.size < 3) continue;
    if (header.score > (best?.score ?? 0)) best = header;
  }
  return best;
}

function placesOf({ names }: Header, options: LayoutOptions, table: string): Map<string, ColumnPlace> {
  const places = new Map<string, ColumnPlace>();
  for (const [name, [first, second]] of names) {
    if (second && preference(first, options) === preference(second, options)) {
      throw new InputError(
        `${table} has two columns named ${name}: ${showCell(first.label)} and ${showCell(second.label)}. Keep one.`,
      );
    }
    places.set(name, first);
  }
  return places;
}

/** Whether the best header is only a title, such as "Stress ranges" over a table without names. */
function isTitle(cells: Cells, header: Header, options: LayoutOptions): boolean {
  const { columns, order = Object.keys(columns), additive } = options;
  const [[{ name, rank, index }]] = header.names.values();
  if (loneLabel(cells[header.row]) === undefined) return false;
  if (lacking(header, options).length > 0) return rank > 0 || order[index] === name;
  // "Wind speed" names the only required column of a response, but the columns beside it stand in their order too.
  const isInOrder = index === 0 && order[0] === name && order.length > 1 && !additive;
  return isInOrder && rank >= SYNONYM_RANK && cells.some((row) => holdsValue(row[1]));
}

/** The layout that a header shows, down or across. Undefined if no label names a column. */
export function layoutByHeader(cells: Cells, options: LayoutOptions, table: string): Layout | undefined {
  const down = findHeader(cells, MAX_TITLE_ROWS, options);
  const isComplete = down !== undefined && lacking(down, options).length === 0;
  const mayRunAcross = cells[0].length > 1 && cells.length <= MAX_ROWS_ACROSS && !(isComplete && down.names.size > 1);
  const turnedCells = mayRunAcross ? transposed(cells) : undefined;
  const across = turnedCells && findHeader(turnedCells, MAX_TITLE_COLUMNS, options);
  const isAcross =
    across !== undefined &&
    across.names.size > (down?.names.size ?? 0) &&
    (across.names.size > 1 || lacking(across, options).length === 0);
  const [header, oriented] = isAcross ? [across, turnedCells as Cells] : [down, cells];
  if (!header || (!isAcross && isTitle(cells, header, options))) return undefined;

  const [missing] = lacking(header, options);
  if (!missing) return { cells: oriented, isAcross, headerRow: header.row, places: placesOf(header, options, table) };
  const needs = lacking(undefined, options).join(", ");
  const like = oriented[header.row].find(
    (cell) => isLabel(cell) && matcherOf(options).mentioned(cell).includes(missing),
  );
  const cure = like ? ` ${showCell(like)} may be another quantity; if it is not, head it ${missing}.` : "";
  throw new InputError(`${table} has no column named ${missing}. It needs ${needs}.${cure}`);
}

/** Without a header the columns stand in the declared order. */
function layoutByOrder(cells: Cells, options: LayoutOptions, table: string): Layout {
  const { columns, order = Object.keys(columns) } = options;
  const refusal = (found: string, cure = ""): InputError =>
    new InputError(`${table} ${found}; it must be a table with the columns ${order.join(", ")}.${cure}`);
  const width = cells[0].length;
  const size = `has no header and ${width} column${width > 1 ? "s" : ""}`;
  const places = new Map<string, ColumnPlace>();
  for (const [index, column] of order.entries()) if (index < width && column in columns) places.set(column, { index });
  if (Object.keys(columns).some((column) => isRequired(columns[column]) && !places.has(column))) {
    throw refusal(isSingle(cells) ? `is ${showCell(cells[0][0])}` : size);
  }
  const isUnitRow = (row: readonly Cell[]): boolean =>
    row.every((cell) => isBlankOrZero(cell) || unitAlone(cell) !== undefined) && row.some((cell) => unitAlone(cell));
  const first = cells.find((row) => !row.every(isBlank) && !(width > 1 && loneLabel(row)) && !isUnitRow(row));
  if (!first) throw refusal("is blank");
  if (first.some(isLabel) && first.every((cell) => isLabel(cell) || isBlankOrZero(cell))) {
    throw refusal(`has the header ${first.filter(isLabel).slice(0, 4).map(showCell).join(", ")}`);
  }
  if (width > order.length && cells.some((row) => row.slice(order.length).some(holdsValue)))
    throw refusal(size, " Add a header, to show which numbers are which and which way the table runs.");
  return { cells, isAcross: false, headerRow: -1, places };
}

/** Without text among its first rows a table has no header, down or across. */
function mayHaveHeader(cells: Cells): boolean {
  for (let at = 0; at < Math.min(cells.length, Math.max(MAX_TITLE_ROWS, MAX_ROWS_ACROSS)); at++)
    if (cells[at].some((cell) => typeof cell === "string")) return true;
  return false;
}

const MAX_KNOWN_HEADERS = 50;
const knownHeaders = new WeakMap<LayoutOptions, Map<string, Layout["places"]>>();

/** Most tables have their names in the first row and numbers in the second. Such a header is worked out once. */
export function findLayout(cells: Cells, options: LayoutOptions, table: string): Layout {
  // A response starts with a row of zeros.
  const first = cells[1]?.every((cell) => cell === 0) ? cells[2] : cells[1];
  const isPlain =
    first?.some((cell) => typeof cell === "number" && cell !== 0) && cells[0].every((cell) => typeof cell === "string");
  const key = isPlain ? cells[0].join("\0") : undefined;
  const places = key === undefined ? undefined : knownHeaders.get(options)?.get(key);
  if (places) return { cells, isAcross: false, headerRow: 0, places };

  const layout =
    (mayHaveHeader(cells) ? layoutByHeader(cells, options, table) : undefined) ?? layoutByOrder(cells, options, table);
  if (key !== undefined && !layout.isAcross && layout.headerRow === 0 && layout.places.size > 1) {
    const known = knownHeaders.get(options) ?? new Map();
    if (known.size >= MAX_KNOWN_HEADERS) known.clear();
    knownHeaders.set(options, known.set(key, layout.places));
  }
  return layout;
}

/** A row of the layout as the sheet has it: "row 3", or "column 3" of a table laid across. */
export function rowName({ isAcross }: Layout, at: number): string {
  return `${isAcross ? "column" : "row"} ${at + 1}`;
}
