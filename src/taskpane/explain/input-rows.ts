import { type Cell, isSingle } from "../../cells/cell";
import type { Given } from "../../cells/given";
import type { Series } from "../../cells/series";
import { isNoUnit } from "../../cells/units";
import type { ExplainedInput } from "../../functions/engine/explanation";
import { FIRST_CELL } from "../../functions/engine/grid";
import { fullAddress, localAddress, type Position } from "../../workbook/area";
import { shortened } from "../../workbook/formula/syntax";
import { layoutOf, unlessRefused } from "../call";
import { formatCell, formatNumber } from "../ui/format";
import { extent } from "./plots/grid";
import { prettyUnit } from "./plots/scale";
import type { WrittenCall } from "./subject";

export interface InputRow {
  readonly name: string;
  /** As understood, with its unit. */
  readonly value: string;
  /** As it was written, where that was in another unit. */
  readonly written?: string;
  readonly origin: ExplainedInput["origin"];
  /** The cell, name or formula that gave it. */
  readonly source?: string;
}

const MOST_LISTED = 6;
const DIGITS = 6;

export function showValue(cell: Cell, unit = ""): string {
  return `${typeof cell === "number" ? formatNumber(cell, DIGITS) : formatCell(cell)} ${prettyUnit(unit).replace(/^1\//, "per ")}`.trim();
}

/** A short series in full, and the range of a long one: a wrong unit shows there. */
function understood({ name, shown, unit, value }: ExplainedInput): string {
  const isSeries = typeof value === "object" && value !== null && "byRow" in value;
  if (!isSeries || name === "times") return showValue(shown, typeof shown === "number" ? unit : "");
  const { values } = value as Series;
  const listed = (numbers: Iterable<number>, separator: string): string =>
    showValue([...numbers].map((number) => showValue(number)).join(separator), unit);
  if (values.length === 0) return String(shown);
  return values.length <= MOST_LISTED ? listed(values, "; ") : `${shown}, ${listed(extent(values), " to ")}`;
}

function inOtherUnit({ shown, unit }: ExplainedInput, cell: Cell | undefined, givenUnit = ""): string | undefined {
  if (typeof shown !== "number" || cell === undefined) return undefined;
  const written = showValue(cell, isNoUnit(givenUnit) ? "" : givenUnit);
  return [showValue(shown), showValue(shown, unit)].includes(written) ? undefined : written;
}

/** $C$22:$C$30 is too wide for its column, and would break within a number. */
function withoutAnchors(text: string): string {
  return text.replace(/[$A-Z\d:]+$/, (address) => address.replaceAll("$", ""));
}

/** Each input as understood, and where it came from. `sheet` is the formula's own. */
export function inputRows(
  inputs: readonly ExplainedInput[],
  call: WrittenCall,
  sheet: string,
  element: Position = FIRST_CELL,
): InputRow[] {
  const names = Object.keys(call.declared.arguments);
  const blockAt = names.findIndex((name) => call.declared.arguments[name].kind === "block");
  // A constant in the formula itself is no further source.
  const spelling = (at: number): string | undefined =>
    /^("[^"]*"|\{[^}]*\}|[-+\d.eE%]+|TRUE|FALSE)$/.test(call.texts[at])
      ? undefined
      : shortened(withoutAnchors(call.texts[at]));

  const sourceOf = ({ name, origin }: ExplainedInput, given: Given | undefined): string | undefined => {
    if (origin === "default") return undefined;
    const slot = given?.slot;
    if (!slot) return spelling(origin === "argument" ? names.indexOf(name) : blockAt);
    const area = call.areas[slot.argument];
    if (!area || !isSingle(given.cells) || area.rows * area.columns === 1) return spelling(slot.argument);
    const cell = { sheet: area.sheet, row: area.row + slot.row, column: area.column + slot.column };
    return area.sheet === sheet ? localAddress(cell) : fullAddress(cell);
  };

  return inputs.map((input) => {
    const { name, origin } = input;
    const given = unlessRefused(() => layoutOf(call).valueAt(name, element));
    const written = inOtherUnit(input, given && isSingle(given.cells) ? given.cells[0][0] : undefined, given?.unit);
    return { name, value: understood(input), written, origin, source: sourceOf(input, given) };
  });
}
