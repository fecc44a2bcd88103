import { choice, each, number, type ValuesOf, valueOutput } from "../../cells";
import { exactSpeed, lineHolds, lineSpeed, type Parent } from "../../core/climate/parent";
import { NoAnswerError, showNumber } from "../../core/errors";
import { type Call, declareFunction } from "../declare";
import { RETURN_PERIOD } from "./period-field";
import { weibullScale, weibullShape } from "./sectors-table";

/** For a common wind the line is within about 3% of the exact root. */
const NOTABLE_DIFFERENCE = 0.1;

export const crossingOptions = {
  cycling_rate: number({
    about: "Cycles of the mean speed in a year, as CYCLING_RATE gives them. The default is for hourly means.",
    quantity: "rate per year",
    above: 0,
    default: 675,
    synonyms: ["cycles per year", "ν"],
    usual: { min: 20, max: 50_000 },
  }),
  rate_ratio: number({
    about: "The speed's mean upward slope over the standard deviation of its slope.",
    above: 0,
    max: 1,
    default: 0.36,
    usual: { min: 0.1, max: 0.5 },
  }),
};

export const parentOptions = {
  ...crossingOptions,
  share: number({
    about: "Share of all time that c and k describe.",
    above: 0,
    max: 1.02,
    default: 1,
    synonyms: ["frequency", "probability"],
  }),
};

export const parentMethod = choice(["gumbel", "exact"], {
  about: "The parent's speed from Gomes and Vickery's Gumbel line, or as the exact root of its crossing rate.",
  default: "gumbel",
});

type ParentInputs = ValuesOf<typeof parentOptions> & Readonly<Record<"c" | "k" | "return_period", number>>;

export interface ParentEstimate {
  readonly description: string;
  speed(): number;
}

function requireExact(parent: Parent, returnPeriod: number): number {
  const speed = exactSpeed(parent, returnPeriod);
  if (speed !== undefined) return speed;
  throw new NoAnswerError(
    `With share ${showNumber(parent.share)} and cycling_rate ${showNumber(parent.cyclingRate)}, this wind is too rare to cross any speed once in a return_period of ${showNumber(returnPeriod)} years.`,
  );
}

function checkedLine(parent: Parent, returnPeriod: number, call: Call): number {
  const speed = lineSpeed(parent, returnPeriod);
  const exact = call.explaining ? requireExact(parent, returnPeriod) : speed;
  if (Math.abs(speed / exact - 1) > NOTABLE_DIFFERENCE) {
    call.warn(
      `The parent's Gumbel line gives ${showNumber(speed, 3)} m/s, far from the exact root of ${showNumber(exact, 3)} m/s.`,
    );
  }
  return speed;
}

export function estimateParent(inputs: ParentInputs, method: "gumbel" | "exact", call: Call): ParentEstimate {
  const { c, k, share, cycling_rate: cyclingRate, rate_ratio: rateRatio, return_period: returnPeriod } = inputs;
  const parent = { c, k, share, cyclingRate, rateRatio };
  if (method === "gumbel" && returnPeriod >= 1 && lineHolds(parent)) {
    return { description: "Gomes and Vickery's Gumbel line", speed: () => checkedLine(parent, returnPeriod, call) };
  }
  if (method === "gumbel") {
    call.warn(
      "The Gumbel line fails for so rare a wind, a k below 0.5 or a period under a year: the exact root is used.",
    );
  }
  return { description: "Gomes and Vickery's exact root", speed: () => requireExact(parent, returnPeriod) };
}

export const parentSpeedFunction = declareFunction({
  name: "PARENT_SPEED",
  family: "Wind climate",
  summary: "Wind speed of a given return period from the Weibull distribution of all speeds, in m/s.",
  methodPage: "wind-climate",
  arguments: {
    c: weibullScale,
    k: weibullShape,
    return_period: each(number({ about: "The mean time between crossings of the speed.", above: 0, ...RETURN_PERIOD })),
  },
  options: { ...parentOptions, method: parentMethod },
  outputs: { speed: valueOutput("The speed that is crossed once in return_period.", "speed") },
  example: {
    arguments: [8, 2, 50],
    expected: {
      value: 28.832336701,
      relativeTolerance: 1e-9,
      source: "Matsumoto et al. (1989), Eq. 4, evaluated with SciPy",
    },
  },
  compute(inputs, call) {
    const { description, speed } = estimateParent(inputs, inputs.method, call);
    call.method(`${description} (Matsumoto et al. 1989, Eqs. 2 to 4)`);
    call.note("A parent Weibull leaves typhoons out. DESIGN_WIND adds them.");
    return { speed };
  },
});
