// "Eq." numbers are those of docs/methods/decks.md.
import { InputError, NoAnswerError, showNumber } from "../errors";
import { integrate } from "../numerics/quadrature";
import { normalCdf, normalPdf } from "../numerics/special";
import {
  boundingZ,
  exceedance,
  lowerStress,
  middleStress,
  NEGLIGIBLE,
  NEGLIGIBLE_Z,
  type PeriodStress,
  periodStress,
  upperStress,
} from "./exceedance";
import { atLeastOnce, LEAST_PF, periodsIn, type Strength, strengthAt, type WindFailure, zOfStress } from "./failure";
import { groupExposures, rareSpeed, timeDensity } from "./wind";

const MAX_BINS = 200_000;

interface Bin {
  readonly stress: PeriodStress;
  /** The probability that the bin occurs in the life (Eq. 11), summed over the sectors that share this response. */
  readonly occurrence: number;
}

function speedBins({ loading, exposures, years }: WindFailure, width: number): Bin[] {
  const groups = groupExposures(exposures);
  const counts = groups.map(({ sectors }) =>
    Math.ceil(Math.max(...sectors.map((sector) => rareSpeed(sector))) / width),
  );
  if (counts.reduce((sum, count) => sum + count, 0) > MAX_BINS) {
    throw new InputError(`bin_width is ${showNumber(width)} m/s, which gives more than ${MAX_BINS} bins. Widen it.`);
  }
  const periods = periodsIn(years);
  return groups.flatMap(({ sectors, modes }, at) => {
    const densities = sectors.map((sector) => timeDensity([sector]));
    return Array.from({ length: counts[at] }, (_, j) => {
      const speed = (j + 0.5) * width;
      const occurrence = densities.reduce((sum, density) => sum + atLeastOnce(density(speed) * width, periods), 0);
      return { stress: periodStress(loading, modes, speed), occurrence };
    });
  });
}

/** The probability that the stress at one speed is above the strength, to within `floor`. */
function overstress(stress: PeriodStress, strength: Strength, floor: number): number {
  if (strength.spread === 0) return exceedance(stress, strength.mean, floor);
  const certain = zOfStress(strength, lowerStress(stress));
  const from = Math.max(certain, -boundingZ(floor));
  const to = Math.min(zOfStress(strength, upperStress(stress, floor)), NEGLIGIBLE_Z);
  if (!(from < to)) return normalCdf(certain);
  const middle = zOfStress(strength, middleStress(stress));
  const joint = (z: number): number => normalPdf(z) * exceedance(stress, strengthAt(strength, z), floor);
  const points = middle > from && middle < to ? [from, middle, to] : [from, to];
  return normalCdf(certain) + integrate(joint, points, { what: "a bin's failure", relative: 1e-4, absolute: floor });
}

/** Eq. 12, the method of Matsumoto et al. (1989): a sum over sectors and bins of speed, each with a strength of its own. */
export function binnedPf(failure: WindFailure, width: number): number {
  const { strength } = failure;
  const bins = speedBins(failure, width);
  const lowerBound = bins.reduce(
    (sum, { stress, occurrence }) => sum + 0.25 * occurrence * normalCdf(zOfStress(strength, middleStress(stress))),
    LEAST_PF,
  );
  let pf = 0;
  for (const { stress, occurrence } of bins) {
    const floor = (NEGLIGIBLE * Math.max(lowerBound, pf)) / Math.sqrt(bins.length);
    if (occurrence > floor) pf += occurrence * overstress(stress, strength, Math.min(floor / occurrence, 0.01));
  }
  if (pf <= 1) return pf > LEAST_PF ? pf : 0;
  throw new NoAnswerError(
    `The method "binned" sums to ${showNumber(pf, 3)}, but a probability cannot be above 1. That method counts a failure once in every bin. Use "lifetime".`,
  );
}
