import { FORTH_ROWS } from "../../../functions/storm/bridge";
import { pfStormFunction } from "../../../functions/storm/pf-storm";
import { notedRows } from "../declared-inputs";
import { callOf, from, PROBABILITY } from "../notation";
import { withEnoughTerms } from "./storm";
import type { Template } from "./template";

/** The last has 5 typed for 5%, to show a warning. */
const CASES = [
  ["variant", "safety_factor", "span (ft)", "deck_mass (lbf/ft)", "deck_log_decrement"],
  ["as in the paper", 2, null, null, null],
  ["stronger", 2.5, null, null, null],
  ["shorter", 2, 3000, null, null],
  ["longer", 2, 3600, null, null],
  ["lighter deck", 2, null, 6500, null],
  ["with dampers", 2, null, null, 0.15],
  ["longer, with dampers", 2.25, 3600, null, 0.15],
  ["a typing mistake", 2, null, null, 5],
];

export const designVariantsTemplate: Template = {
  name: "Design variants",
  title: "Variants of a design, in one table",
  summary: "A table of cases, with the results and warnings of each beside it.",
  introduction:
    "One formula computes every row. A dash keeps the value of the base bridge below, which is the 1968 paper's example and no assessment of the real Forth Road Bridge. Explain compares the cases, and shows a warning in full.",
  layOut(sheet) {
    const [inputs, results] = [sheet.stack(20, 13, 10, 18, 20), sheet.stack(9, 6, 42, 2)];
    // Older Excel sends a blank as 0, and a dash as it is.
    const cases = inputs.heading("Cases").table(CASES.map((row) => row.map((cell) => cell ?? "-")));
    inputs.skip().note("For another case or input, insert a row or a column inside the table.");
    const bridge = inputs
      .heading("Base bridge")
      .block(notedRows(pfStormFunction, withEnoughTerms(FORTH_ROWS)).map((row) => row.slice(0, 3)));
    results
      .heading("Results, by the upper bound")
      .caseResults(
        { pf: PROBABILITY, beta: "0.00" },
        (outputs) => callOf(pfStormFunction, [bridge, "", cases.range], { output: from(outputs) }),
        CASES.length - 1,
      );
  },
};
