import { minerDamageFunction } from "../../../functions/fatigue/miner-damage";
import { rainflowFunction } from "../../../functions/fatigue/rainflow";
import { lifetimeReliabilityFunction } from "../../../functions/lifetime/lifetime-reliability";
import { pathDamageFunction } from "../../../functions/lifetime/load-history";
import { entryRows } from "../declared-inputs";
import { callOf, PROBABILITY, SCIENTIFIC } from "../notation";
import type { Template } from "./template";

const MAXIMA = [205, 228, 196, 260, 215, 238, 202, 220, 247, 210, 231, 199, 224, 213, 242, 208, 218, 252, 226, 211];
const HISTORY = [120, 165, 105, 210, 135, 190, 95, 200, 120];
const CYCLE_RANGES = 6;

export const safetyInTimeTemplate: Template = {
  name: "Safety in time",
  title: "Safety as a problem of time",
  summary: "Reliability over the years as damage lowers the strength, after Eimer (1968).",
  introduction: "The method is from Eimer (1968). The member, its loads and its material are made up.",
  layOut(sheet) {
    const [results, inputs] = [sheet.stack(24, 11, 13, 15), sheet.stackWithNotes(17, 9, 8)];
    const strength = inputs.heading("Member").input("strength (MPa)", 420, "When new.");
    const rows = [
      ["strength_cov", 0.08],
      ["damage_per_year", 0.002],
      ["grain_cov", 0.15],
    ] as const;
    const ageing = inputs.block(entryRows(lifetimeReliabilityFunction, rows));
    const maxima = inputs.heading("Largest stress of each year (MPa)").range(MAXIMA.map((stress) => [stress]));
    const history = inputs.heading("Stress as one train passes (MPa)").range(HISTORY.map((stress) => [stress]));

    const columns = (
      [
        ["pf", "pf", PROBABILITY],
        ["rate (1/year)", "failure rate", SCIENTIFIC],
        ["strength (MPa)", "strength", "0"],
      ] as const
    ).map(([header, output, format]) => ({
      header,
      format,
      formula: (years: string) => callOf(lifetimeReliabilityFunction, [maxima, strength, years, ageing], { output }),
    }));
    results.heading("Failure by a given age").filledDown("age (years)", [1, 10, 25, 50, 75, 100], columns);

    const rate = results.heading("Damage by one train").input("damage rate (per MPa)", 1e-10);
    results.result("Eimer's damage", SCIENTIFIC, callOf(pathDamageFunction, [history, rate]));
    const curve = results.input("S-N curve", "EN 125");
    const miner = results.reserve(1);
    const cycles = results
      .heading("Its cycles, by rainflow (MPa)")
      .spill(callOf(rainflowFunction, [history]), CYCLE_RANGES, ["0", "0.0"]);
    miner.result("Miner's damage", SCIENTIFIC, callOf(minerDamageFunction, [cycles, curve]));
  },
};
