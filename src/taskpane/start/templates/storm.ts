import type { Cells } from "../../../cells/cell";
import { FORTH_ROWS } from "../../../functions/storm/bridge";
import { bridgeModesFunction } from "../../../functions/storm/bridge-modes";
import { buffetingResponseFunction } from "../../../functions/storm/buffeting-response";
import { pfStormFunction, stormSafetyFactorFunction } from "../../../functions/storm/pf-storm";
import { entryRows, notedRows } from "../declared-inputs";
import { callOf, PROBABILITY } from "../notation";
import type { Template } from "./template";

const MODE_COUNT = 6;
/** The paper's 5 sine terms leave pf 8% too low. */
export const ENOUGH_TERMS = 15;

export function withEnoughTerms(rows: Cells): Cells {
  return rows.map((row) => (row[0] === "terms" ? ["terms", ENOUGH_TERMS, "-"] : row));
}

export const stormTemplate: Template = {
  name: "Storm",
  title: "A suspension bridge in storms",
  summary: "Failure probability against safety factor, after Konishi, Shinozuka and Itagaki (1968).",
  introduction:
    "The deck fails in lateral bending, under mean wind and gusts. The method and the Forth Road Bridge's figures are from Konishi, Shinozuka and Itagaki (1968). The safety factor is on the moment of the mean design wind alone, so the results are no assessment of the real bridge. Flutter is not covered.",
  layOut(sheet) {
    const [results, inputs] = [sheet.stack(24, 14, 16, 9), sheet.stackWithNotes(20, 12, 9)];
    const site = entryRows(pfStormFunction, [
      ["storms_per_year", 1],
      ["life", 100],
    ]);
    const bridge = inputs
      .heading("Bridge and site")
      .block([...notedRows(pfStormFunction, withEnoughTerms(FORTH_ROWS)), ...site]);
    inputs
      .skip()
      .note(
        "The storm peaks scale with design_speed. For a fixed site, replace design_return_period and frechet_shape by gumbel_location and gumbel_scale.",
      );

    const method = "estimate";
    const factor = results.heading("Risk, by the estimate").input("safety factor", 2);
    const risk = (output: "pf" | "beta" | "lifetime pf"): string =>
      callOf(pfStormFunction, [bridge, factor], { method, output });
    results.result("pf in one storm", PROBABILITY, risk("pf"));
    results.result("β in one storm", "0.00", risk("beta"));
    results.result("pf in the bridge's life", PROBABILITY, risk("lifetime pf"));
    const target = results.input("target pf in one storm", 0.001);
    results.result("safety factor to meet it", "0.00", callOf(stormSafetyFactorFunction, [bridge, target], { method }));

    results.heading("pf in one storm, between its bounds").filledDown(
      "safety factor",
      [1, 1.5, 2, 2.5, 3],
      (["lower", "estimate", "upper"] as const).map((method) => ({
        header: method,
        format: PROBABILITY,
        formula: (each) => callOf(pfStormFunction, [bridge, each], { method }),
      })),
    );

    const speed = results.heading("Buffeting").input("mean wind speed (m/s)", 40);
    results.result("gust factor", "0.00", callOf(buffetingResponseFunction, [bridge, speed]));
    results
      .heading("Lateral modes")
      .spill(callOf(bridgeModesFunction, [bridge]), MODE_COUNT, ["0", "0.000", "General"]);
  },
};
