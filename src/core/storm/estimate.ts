// Eq. S5 of docs/methods/storms.md: pf in one storm is 1 − exp(−θ·N). N is the expected number of crossings, and θ
// allows for crossings that come in groups.
import { chebyshevPoints, chebyshevSeries, chebyshevValue } from "../numerics/chebyshev";
import { expectedFailures, lowerBound } from "./bounds";
import { compositionOf } from "./composition";
import { Crests, type MainModes, mainModesOf } from "./crests";
import { Envelope, type Rate, type Step } from "./envelope";
import type { Fragility, Site } from "./failure";
import { type Gustiness, type Section, speedTable } from "./section";
import { PROFILES, type Storm, type StormCourse } from "./storm";

/** θ is found for barriers between these many σ, and held beyond them, where failure is almost sure or below about 1e-12. */
const LOWEST_LEVEL = 0.5;
const HIGHEST_LEVEL = 8;
const LEVEL_POINTS = 8;
const SPEED_POINTS = 7;
/** On ln θ between speeds; well below the error of the model itself. */
const SPEED_TOLERANCE = 0.02;
const STEPS = 16;
const GAPS = 96;

/** The storm's rising half from where crossings are e⁻⁸ as frequent as at its peak, in steps that shrink towards it. */
function stepsOf({ shape, level, intensity, duration }: Storm): Step[] {
  const profile = PROFILES[shape];
  const start = profile.timeOf((Math.sqrt(level * level + 16) - level) * intensity);
  return Array.from({ length: STEPS }, (_, step) => {
    const [from, to] = [start * (1 - step / STEPS) ** 2, start * (1 - (step + 1) / STEPS) ** 2];
    return { seconds: (from - to) * duration, barrier: level + profile.drop(0.5 * (from + to)) / intensity };
  });
}

/** θ of Eq. S17. */
function groupingFactor(storm: Storm, crests: Crests): number {
  const { scale, shift, noise } = crests;
  const steps = stepsOf(storm);
  const top = scale * storm.level + 4 * Math.hypot(noise, 1 / Math.hypot(1, 0.5 * storm.level));
  const envelope = new Envelope(top, steps);

  // Crests depend on barrier and envelope through their gap alone, and wider gaps than these are never passed.
  const least = storm.level - shift - scale * top;
  const spacing = (Math.min(steps[0].barrier - shift, noise * (noise * storm.level + 5)) - least) / (GAPS - 1);
  const gaps = new Float64Array(GAPS).map((_, i) => least + i * spacing);
  const interpolated =
    (values: Float64Array): Rate =>
    (barrier, height) => {
      const at = (barrier - shift - scale * height - least) / spacing;
      const i = Math.floor(at);
      return i < GAPS - 1 ? values[i] + (at - i) * (values[i + 1] - values[i]) : 0;
    };

  const passes = gaps.map((gap) => crests.passes(gap));
  // r of Eq. S15. With this rate, the estimate equals the upper bound where crossings do not come in groups.
  const rate =
    expectedFailures({ ...storm, omega: storm.omega * crests.distinct }) / envelope.expected(interpolated(passes));
  const hazards = gaps.map((gap, i) => crests.hazard(gap, passes[i], rate));
  return envelope.cumulativeHazard(interpolated(hazards), crests.decayRate) / expectedFailures(storm);
}

/** ln θ as a Chebyshev series in the level. */
function groupingSeries(
  section: Section,
  mainModes: MainModes,
  course: StormCourse,
  speed: number,
  gustiness: Gustiness,
): number[] {
  const composition = compositionOf(section, speed);
  const logs = chebyshevPoints(LEVEL_POINTS).map((x) => {
    const level = LOWEST_LEVEL + 0.5 * (x + 1) * (HIGHEST_LEVEL - LOWEST_LEVEL);
    const storm = { ...gustiness, shape: course.shape, duration: (speed * speed) / course.growth, level };
    return Math.log(groupingFactor(storm, new Crests(composition, mainModes, level)));
  });
  return chebyshevSeries(logs);
}

function estimate(storm: Storm, series: readonly number[]): number {
  const along = Math.max(storm.level - LOWEST_LEVEL, 0) / (HIGHEST_LEVEL - LOWEST_LEVEL);
  const theta = Math.exp(chebyshevValue(series, 2 * Math.min(along, 1) - 1));
  const crossings = expectedFailures(storm);
  return Math.max(lowerBound(storm), Math.min(crossings, -Math.expm1(-theta * crossings)));
}

/** The estimate for storms of one peak speed. */
export function estimateAtSpeed(section: Section, course: StormCourse, speed: number, gustiness: Gustiness): Fragility {
  const series = groupingSeries(section, mainModesOf(compositionOf(section, speed)), course, speed, gustiness);
  return (storm) => estimate(storm, series);
}

/** The estimate for storms of any peak speed. The two main modes are chosen once, so that it is smooth in the speed. */
export function estimateAtSite(section: Section, { course, designSpeed, gustiness }: Site): Fragility {
  const mainModes = mainModesOf(compositionOf(section, designSpeed));
  const table = speedTable(
    (speeds) => speeds.map((speed) => groupingSeries(section, mainModes, course, speed, gustiness(speed))),
    designSpeed,
    SPEED_POINTS,
    SPEED_TOLERANCE,
  );
  return (storm, speed) => estimate(storm, table(speed));
}
