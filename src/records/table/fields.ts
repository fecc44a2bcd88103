import Papa from "papaparse";

/** In order of preference: a comma may be a decimal mark, and a space part of any text. */
export const DELIMITERS = { "\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", " ": "spaces" } as const;
export type Delimiter = keyof typeof DELIMITERS;

/** Where a column of a fixed-width table starts and ends. */
export type Span = readonly [start: number, end: number];

/** Between spaces: quoted text, a date with a month's name, or a word with its AM or PM. */
const TOKEN = /"[^"]*"|\d\d? [a-z]{3,9} \d{4}(?!\S)|\S+(?: [ap]m(?!\S))?/gi;

function unquoted(token: string): string {
  return token.length > 1 && token[0] === '"' && token.endsWith('"') ? token.slice(1, -1) : token;
}

/**
 * The fields of a line whose quotes do no more than enclose a field, as a logger's do; otherwise undefined. On a wide
 * file this loop is quicker than `split`.
 */
function plainFields(text: string, delimiter: string): string[] | undefined {
  const fields: string[] = [];
  let quote = text.indexOf('"');
  for (let start = 0; start <= text.length; ) {
    const next = text.indexOf(delimiter, start);
    const end = next < 0 ? text.length : next;
    if (quote < 0 || quote > end) fields.push(text.slice(start, end));
    else if (quote === start && text.indexOf('"', start + 1) === end - 1) {
      fields.push(text.slice(start + 1, end - 1));
      quote = text.indexOf('"', end);
    } else return undefined;
    start = end + 1;
  }
  return fields;
}

/** The quick way for a line of bare numbers, in which no field can hold a space. */
function spacedFields(text: string): string[] {
  if (/[^ -~]|["a-z]/i.test(text)) return text.match(TOKEN)?.map(unquoted) ?? [];
  const fields: string[] = [];
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    if (at < text.length && text.charCodeAt(at) !== 32) continue;
    if (at > start) fields.push(text.slice(start, at));
    start = at + 1;
  }
  return fields;
}

/** Splits a line into fields, which are not yet trimmed. */
export function splitterFor(delimiter: Delimiter): (text: string) => string[] {
  if (delimiter === " ") return spacedFields;
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  const paddedQuote = new RegExp(`(^|[${delimiter}]) +"`, "g");
  return (text) => {
    const plain = plainFields(text, delimiter);
    if (plain) return plain;
    const { data, errors } = parser.parse(text.includes(' "') ? text.replace(paddedQuote, '$1"') : text, 0, false);
    if (errors.length > 0) return text.split(delimiter);
    // A spreadsheet that took each line for one cell saves it in quotes.
    return data[0].length === 1 ? data[0][0].split(delimiter).map(unquoted) : data[0];
  };
}

function tokenSpans(text: string): Span[] {
  return [...text.matchAll(TOKEN)].map(({ 0: token, index }) => [index, index + token.length]);
}

/** The columns of full rows separated by spaces, if the rows line up. */
export function fixedSpans(rows: readonly string[]): Span[] | undefined {
  const spans = rows
    .map(tokenSpans)
    .reduce((all, row) => all.map(([start, end], i) => [Math.min(start, row[i][0]), Math.max(end, row[i][1])]));
  return spans.every(([start], i) => i === 0 || start > spans[i - 1][1]) ? spans : undefined;
}

/** The fields of a fixed-width line with blanks in it, if each of its words stands in just one column. */
export function placeInSpans(text: string, spans: readonly Span[]): string[] | undefined {
  const fields = spans.map(() => "");
  let column = 0;
  for (const [start, end] of tokenSpans(text)) {
    while (column < spans.length && spans[column][1] <= start) column++;
    if (column === spans.length || spans[column][0] >= end || spans[column + 1]?.[0] < end) return undefined;
    fields[column++] = text.slice(start, end);
  }
  return fields;
}
