import type { Line } from "../findings";
import type { Delimiter, Span } from "./fields";

export interface Row extends Line {
  readonly cells: readonly string[];
}

export interface Table {
  readonly delimiter: Delimiter;
  /** The lines above the first row of values, the header included. */
  readonly preamble: readonly Line[];
  /** From the top down, each cell over its column. */
  readonly header: readonly Row[];
  /** The first rows of values, trimmed. */
  readonly sample: readonly Row[];
  /** The usual number of fields in a row. */
  readonly width: number;
  /** Where a table separated by spaces has columns of fixed width. */
  readonly spans?: readonly Span[];
}
