import { typhoonFactorFunction } from "../../../functions/climate/typhoon-factor";
import { callOf, type Pairs } from "../notation";
import type { Stack } from "../stack";

/** Annual maxima, and the Weibull c and k of all readings, in m/s. */
const IJMUIDEN = { c: 8.27066, k: 2.05745, maxima: [23, 23, 28, 23, 25, 26, 24, 27, 22, 25, 22, 26, 30, 24] };
const LANYU = { c: 6.67823, k: 1.57786, maxima: [36.4, 40.4, 38.7, 30.4, 41.5, 39.9, 37.4, 46.3, 45.1] };

export const SITE_NAMES = ["IJmuiden", "Lanyu"] as const;

type SiteCall = (returnPeriod: string, pairs?: Pairs<typeof typhoonFactorFunction>) => string;

/** Lays out both sites' winds. Returns, for each, its call of TYPHOON_FACTOR. `maximaName` names IJmuiden's maxima. */
export function layOutSites(stack: Stack, maximaName?: string): SiteCall[] {
  stack.note(
    "IJmuiden: from KNMI. Lanyu: from Taiwan's Central Weather Bureau, with c and k fitted to the high speeds. Both records are short, so the results carry a warning.",
  );
  const parents = stack.sideBySide([
    ["Weibull c (m/s)", IJMUIDEN.c, LANYU.c],
    ["Weibull k", IJMUIDEN.k, LANYU.k],
  ]);
  const maxima = stack.sideBySide(
    IJMUIDEN.maxima.map((speed, at) => [
      at === 0 ? "annual maxima (m/s)" : null,
      speed,
      ...LANYU.maxima.slice(at, at + 1),
    ]),
  );
  if (maximaName) stack.define(maximaName, maxima.column(0));
  return SITE_NAMES.map((_, site) => (returnPeriod, pairs) => {
    const given = [maxima.column(site), parents.cell(0, site), parents.cell(1, site), returnPeriod];
    return callOf(typhoonFactorFunction, given, pairs);
  });
}
