// Whether the shares of a sectors table are fractions or percentages. Only their sum can tell.
import type { Table } from "../../cells";
import type { Cells } from "../../cells/cell";
import type { Reading } from "../../cells/field";
import { findUnit } from "../../cells/units";
import type { Sector } from "../../core/climate/sector";
import { InputError, showNumber } from "../../core/errors";

/** Leaves room for shares that were rounded for print. */
const MAX_TOTAL_SHARE = 1.02;
/** A smaller sum of bare shares could be fractions with one mistyped. */
const LEAST_PERCENT_TOTAL = 10;
/** Percentages for all directions sum to at least this, the rest being calm. */
const WHOLE_PERCENT_TOTAL = 80;

export function totalShare(sectors: readonly Sector[]): number {
  return sectors.reduce((sum, { share }) => sum + share, 0);
}

const isAllowed = (total: number): boolean => total <= MAX_TOTAL_SHARE + 1e-12;

/** What the shares must be divided by: 1, or 100. They have had the unit of their header applied. */
export function shareDivisor(
  { rows, units, labels, hasHeader }: Table<Sector>,
  cells: Cells,
  { name, warn }: Reading,
): number {
  const total = totalShare(rows);
  const size = (units.share ? findUnit(units.share)?.size : undefined) ?? 1;
  // Text such as "0.5%" has only one reading.
  const isSpeltOut = (): boolean =>
    cells.flat().some((cell) => typeof cell === "string" && /\d\s*[%％]\s*$/.test(cell));
  if (size === 0.01 && total > 0 && isAllowed(100 * total) && !isSpeltOut()) {
    const [small, large] = [showNumber(100 * total), showNumber(1e4 * total)];
    throw new InputError(
      `The shares of ${name} sum to ${small} under the unit %, which could be ${small}% or ${large}%: a cell formatted as a percentage holds the fraction. Take the % out of the header, and format the cells as percentages.`,
    );
  }
  if (isAllowed(total)) return 1;
  const sum = `The shares of ${name} sum to ${showNumber(total)}`;
  const mayBePercent = size === 1 && isAllowed(total / 100);
  // A wind atlas gives its "frequency" in percent, so under such a header a part of the rose is enough.
  const least = /freq|percent/i.test(labels.share ?? "") ? LEAST_PERCENT_TOTAL : WHOLE_PERCENT_TOTAL;
  // Without a header, the column could as well hold the Weibull scales.
  if (!mayBePercent || !hasHeader || total < least) {
    const advice = mayBePercent ? " If they are percentages, put (%) in their header." : "";
    throw new InputError(`${sum}; the most is ${MAX_TOTAL_SHARE}.${advice}`);
  }
  if (total < WHOLE_PERCENT_TOTAL) warn(`${sum}, and are read as percentages. Add (%) to their header to confirm it.`);
  return 100;
}
