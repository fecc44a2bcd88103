import { type CellField, each, eachRow, type Field, number, optional, table, valueOutput } from "../../cells";
import { splitLabel } from "../../cells/names";
import { InputError, NoAnswerError, showNumber } from "../../core/errors";
import { factoredForce, LOADS, type Load } from "../../core/stays/combination";
import { declareFunction } from "../declare";
import { bridgeType, combinationName, LOAD_MEANINGS, readLoadFactors, ultimateOptions } from "./limit-states";

const LOAD_SYNONYMS: Readonly<Record<Load, readonly string[]>> = {
  DC: ["dead", "dead load", "DL", "self weight", "own weight", "structural dead load"],
  DW: ["SDL", "SIDL", "superimposed dead load", "superimposed", "surfacing", "wearing surface"],
  PS: ["stay prestress", "stay tensioning"],
  PI: ["girder prestress", "deck prestress"],
  LL: ["live", "live load", "traffic", "traffic load"],
  IM: ["impact", "impact load", "dynamic allowance", "dynamic load allowance"],
  CLDF: ["cable loss", "stay loss", "cable loss dynamic force"],
};

const forceColumns = Object.fromEntries(
  LOADS.map((load) => [
    load,
    optional(number({ about: `Force from ${LOAD_MEANINGS[load]}.`, synonyms: LOAD_SYNONYMS[load], quantity: "any" })),
  ]),
) as Record<Load, CellField<number | undefined>>;

const about = "Design resistance: a number, a column with or without a header, or a table with a resistance column.";
const resistanceCell = number({ about, synonyms: ["capacity", "design resistance"], quantity: "any", above: 0 });
const resistanceCells = each(resistanceCell);
const resistanceRows = eachRow(table({ about, columns: { resistance: resistanceCell } }));

/** A header gives the unit and takes no place among the results, so that the rows stay level with those of `forces`. */
const resistance: Field<number> = {
  ...resistanceCells,
  spread(cells, reading) {
    const [first] = cells[0];
    const isHeader = cells.length > 1 && typeof first === "string" && /^\s*\p{L}/u.test(first);
    if (!isHeader) return resistanceCells.spread?.(cells, reading) ?? [];
    if (cells[0].length === 1)
      return resistanceCells.spread?.(cells.slice(1), { ...reading, unit: splitLabel(first).unit }) ?? [];
    if (!cells.some((row) => row.some((cell) => /^\s*resistance/i.test(String(cell)))))
      throw new InputError("resistance is a table, but it has no column named resistance.");
    return (resistanceRows.spread?.(cells, reading) ?? []).map(([read]) => [() => read().resistance]);
  },
};

export const cableUltimateDcr = declareFunction({
  name: "CABLE_ULTIMATE_DCR",
  family: "Stay cables",
  summary: "Demand over capacity of each stay at the ultimate limit state, from its forces by load.",
  methodPage: "stay-cables",
  arguments: {
    forces: eachRow(
      table({
        about: "Unfactored forces, a row a stay, under any of the headers DC, DW, PS, PI, LL, IM and CLDF.",
        columns: forceColumns,
        strict: true,
      }),
    ),
    resistance,
  },
  options: { bridge_type: bridgeType, ...ultimateOptions },
  outputs: {
    dcr: valueOutput("Factored force times importance, over the resistance; above 1 fails."),
    demand: valueOutput("The factored force.", "any"),
  },
  example: {
    arguments: [
      [
        ["DC", "DW", "PS", "LL"],
        [1000, 200, 600, 400],
      ],
      4000,
    ],
    expected: {
      value: 0.75,
      relativeTolerance: 1e-12,
      source: "Ali and Saleem (2020), Eqs. 6 and 7: (1.25 × 1600 + 1.5 × 200 + 1.75 × 400) / 4000",
    },
  },
  compute(inputs, call) {
    const { forces, bridge_type: type } = inputs;
    if (LOADS.every((load) => forces[load] === undefined))
      throw new InputError(`forces has a row without a force; it needs one of ${LOADS.join(", ")}.`);
    call.method(`Load and resistance factors (${combinationName(type)})`);
    const acting = LOADS.filter((load) => forces[load]);
    const demand = factoredForce(forces, readLoadFactors(inputs, type, acting));
    return {
      dcr() {
        if (demand < 0) {
          throw new NoAnswerError(
            `The factored force is ${showNumber(demand)}, a compression: the stay would be slack, and has no DCR.`,
          );
        }
        return (inputs.importance * demand) / inputs.resistance;
      },
      demand: () => demand,
    };
  },
});
