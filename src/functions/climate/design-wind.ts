import { number, tableOutput } from "../../cells";
import { designSpeed, lineHolds } from "../../core/climate/parent";
import { declareFunction } from "../declare";
import { listBriefly } from "./list-briefly";
import { crossingOptions } from "./parent-speed";
import { RETURN_PERIOD } from "./period-field";
import { directionCell, sectorsTable } from "./sectors-table";
import { warnOfTyphoonFactor } from "./typhoon-factor";

export const designWindFunction = declareFunction({
  name: "DESIGN_WIND",
  family: "Wind climate",
  summary: "Design wind speed from each direction, typhoons included, in m/s.",
  methodPage: "wind-climate",
  arguments: {
    sectors: sectorsTable,
    typhoon_factor: number({
      about: "The site's factor for factor_period, as TYPHOON_FACTOR gives it.",
      above: 0,
      synonyms: ["typhoon coefficient"],
    }),
    return_period: number({ about: "The return period of each sector's speed.", min: 1, ...RETURN_PERIOD }),
  },
  options: {
    factor_period: number({
      about: "The return period that typhoon_factor belongs to.",
      quantity: "years",
      above: 1,
      default: 100,
      usual: { min: 10, max: 10_000 },
    }),
    ...crossingOptions,
  },
  outputs: {
    table: tableOutput("Each sector's design speed; 0 where no wind is expected in return_period.", {
      direction: "number",
      speed: "speed",
    }),
  },
  example: {
    arguments: [
      [
        ["direction", "share", "c", "k"],
        ["N", 0.3, 7, 2],
        ["S", 0.6, 9, 2.2],
      ],
      1.2,
      50,
    ],
    expected: {
      value: 28.37705483,
      relativeTolerance: 1e-9,
      source: "Matsumoto et al. (1989), Fig. 1, evaluated with SciPy",
    },
  },
  cost: ({ sectors }) => 0.05 + 0.005 * sectors.rows.length,
  compute(inputs, call) {
    const { sectors, return_period: returnPeriod, cycling_rate: cyclingRate, rate_ratio: rateRatio } = inputs;
    const typhoon = { factor: inputs.typhoon_factor, period: inputs.factor_period };
    call.method(
      "Gomes and Vickery's line for each sector, with its slope raised by the typhoon factor (Matsumoto et al. 1989, Fig. 1)",
    );
    call.note(
      "Each speed has the return period in its own sector. The chance that at least one sector's speed is exceeded is greater.",
    );
    warnOfTyphoonFactor(typhoon.factor, call);

    const results = sectors.rows.map((sector) => {
      const parent = { ...sector, cyclingRate, rateRatio };
      return { parent, speed: designSpeed(parent, typhoon, returnPeriod) };
    });
    const warnOf = (picked: typeof results, what: string): void => {
      if (picked.length > 0) call.warn(`${what}: ${listBriefly(picked.map(({ parent }) => parent.direction))}.`);
    };
    warnOf(
      results.filter(({ speed }) => speed === 0),
      "These sectors have the speed 0, since the table gives them no wind in the return period, but a typhoon can blow from any side",
    );
    warnOf(
      results.filter(({ parent, speed }) => speed > 0 && !lineHolds(parent)),
      "These sectors are too rare, or their k too low, for the Gumbel line, and take the exact root",
    );
    return { table: () => results.map(({ parent, speed }) => [directionCell(parent.direction), speed]) };
  },
});
