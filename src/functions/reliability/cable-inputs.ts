import {
  alignSeries,
  type CellField,
  choice,
  type Field,
  number,
  type Series,
  series,
  type ValuesOf,
  wordSeries,
} from "../../cells";
import { isSingle } from "../../cells/cell";
import { InputError, showNumber } from "../../core/errors";
import type { Distribution } from "../../core/probability/marginal";
import { type Cable, type Load, totalLoad } from "../../core/reliability/cable";
import { seed } from "../common-fields";
import { distributionField, MAX_VARIABLES, samplesField } from "./shared";

const MAX_LOADS = MAX_VARIABLES - 1;

const distributionSeries = wordSeries(
  distributionField("The loads' distribution: one for all, or one each.", "normal"),
);

/** One name applies to all loads only if it is a single cell. In a range, a misspelt first name looks like a header. */
const loadDistribution: Field<Distribution | undefined | readonly (Distribution | undefined)[]> = {
  ...distributionSeries,
  read(cells, reading) {
    const names = distributionSeries.read(cells, reading);
    return isSingle(cells) ? names[0] : names;
  },
};

function rowForEachStay(element: CellField<number>): Field<Series> {
  return { ...series(element), rangeUse: "case per row" };
}

export const cableArguments = {
  resistance_cov: number({
    about: "Coefficient of variation of the resistance.",
    synonyms: ["cov of resistance"],
    min: 0,
    max: 1,
    usual: { min: 0.005, max: 0.5 },
  }),
  loads: rowForEachStay(
    number({
      about:
        "Nominal loads on the stay; a negative one relieves it. With several rows and columns, each row is a stay.",
      synonyms: ["load", "nominal load"],
      quantity: "any",
    }),
  ),
  load_covs: rowForEachStay(
    number({
      about: "Coefficient of variation of each load; 0 for a fixed one.",
      synonyms: ["load cov", "cov of load", "cov of loads"],
      min: 0,
      max: 3,
      usual: { min: 0.005 },
    }),
  ),
};

export const cableOptions = {
  method: choice(["form", "mvfosm", "sorm", "monte carlo"], { about: "How beta is found.", default: "form" }),
  samples: samplesField("Samples for Monte Carlo.", 1e6),
  resistance_distribution: distributionField("The resistance's distribution.", "normal"),
  load_distribution: loadDistribution,
  resistance_bias: number({
    about: "Mean resistance over its nominal value.",
    above: 0,
    default: 1,
    usual: { min: 0.5, max: 2 },
  }),
  load_bias: series(number({ about: "Mean load over nominal: one for all, or one each.", above: 0, default: 1 }), {
    zeroIsBlank: true,
  }),
  corrosion: number({
    about: "Share of the steel area that is lost.",
    synonyms: ["section loss", "area loss"],
    min: 0,
    below: 1,
    default: 0,
    usual: { min: 0.002, max: 0.8 },
  }),
  seed,
};

export type CableInputs = ValuesOf<typeof cableArguments & typeof cableOptions>;

/** Reads the value beside each row of `loads`. */
type Beside<Value> = (row: number) => Value | undefined;

function numbersBeside(loads: Series, other: Series): Beside<number> {
  const [, values] = alignSeries(loads, other);
  return (row) => (Number.isNaN(values[row]) ? undefined : values[row]);
}

function distributionsBeside(loads: Series, given: CableInputs["load_distribution"]): Beside<Distribution> {
  if (typeof given !== "object") return () => given;
  const rows = loads.byRow.length - loads.headerRows;
  if (given.length === rows) return (row) => given[row - loads.headerRows];
  throw new InputError(
    `loads has ${rows} rows and load_distribution has ${given.length} that name a distribution. ` +
      "Give one name, or one for each load, and check the spelling of the first.",
  );
}

function readLoads({ loads, load_covs, load_bias, load_distribution }: CableInputs): Load[] {
  if (loads.values.length > MAX_LOADS) {
    throw new InputError(`loads has ${loads.values.length} values; the limit is ${MAX_LOADS}.`);
  }
  const covAt = numbersBeside(loads, load_covs);
  const biasAt = load_bias.byRow.length === 1 ? () => load_bias.values[0] : numbersBeside(loads, load_bias);
  const distributionAt = distributionsBeside(loads, load_distribution);
  const read: Load[] = [];
  for (let row = 0; row < loads.byRow.length; row++) {
    const nominal = loads.byRow[row];
    const name = `load ${row + 1 - loads.headerRows}`;
    if (Number.isNaN(nominal) && covAt(row)) throw new InputError(`loads is blank at ${name}, which has a cov.`);
    if (!nominal) continue;
    const missing = (input: string): never => {
      throw new InputError(`${input} is blank for ${name} (${showNumber(nominal)}); every load needs one.`);
    };
    read.push({
      name,
      nominal,
      cov: covAt(row) ?? missing("load_covs"),
      bias: biasAt(row) ?? missing("load_bias"),
      distribution: distributionAt(row) ?? missing("load_distribution"),
    });
  }
  return read;
}

export function readCable(inputs: CableInputs): Cable {
  const cable: Cable = {
    resistance: {
      bias: inputs.resistance_bias * (1 - inputs.corrosion),
      cov: inputs.resistance_cov,
      distribution: inputs.resistance_distribution,
    },
    loads: readLoads(inputs),
  };
  if (totalLoad(cable) > 0) return cable;
  throw new InputError(`loads sum to ${showNumber(totalLoad(cable))}; their total must be above 0.`);
}

/** Rough milliseconds to find one β. */
export function cableCost(inputs: CableInputs): number {
  const variables = 1 + inputs.loads.values.length;
  if (inputs.method === "monte carlo") return 1 + 8e-6 * variables * inputs.samples;
  const distributions = [inputs.resistance_distribution, inputs.load_distribution].flat();
  if (distributions.every((name) => name === "normal")) return 0.005 * variables;
  return (distributions.includes("gamma") ? 0.5 : 0.035) * variables * (1 + variables / 20);
}
