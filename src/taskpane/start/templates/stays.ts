import { cableBetaFunction } from "../../../functions/reliability/cable-beta";
import { CABLE_STAYED_ROWS } from "../../../functions/stays/presets";
import { stayCheck } from "../../../functions/stays/stay-check";
import { stayForces } from "../../../functions/stays/stay-forces";
import { notedRows } from "../declared-inputs";
import { callOf, from } from "../notation";
import type { Template } from "./template";

const STAY_COUNT = 144;
const PAPER = "Ali and Saleem (2020)";

export const staysTemplate: Template = {
  name: "Stay cables",
  title: "The stays of a cable-stayed bridge",
  summary: "Fatigue, ultimate load, a lost stay and β against safety factor, after Ali and Saleem (2020).",
  introduction:
    "The method and the bridge are from Ali and Saleem (2020). Each entry says whether it is from that paper or assumed. The coefficients of variation for β are made up. A DCR is demand over capacity, and above 1 it fails.",
  layOut(sheet) {
    const [results, inputs] = [sheet.stack(24, 12, 14), sheet.stackWithNotes(23, 13, 8)];
    const rows = CABLE_STAYED_ROWS.map(([name, value, unit, source]) => [
      name,
      value,
      unit,
      String(source).replace(PAPER, "paper"),
    ]);
    const bridge = inputs.heading("Bridge").block(notedRows(stayCheck, rows));

    const factor = results.heading("Checks").input("safety factor", 2.5);
    const lost = results.input("stays lost", "C36");
    const check = (output: "max fatigue" | "max ultimate" | "governing stay"): string[] =>
      [{}, { lost: from(lost) }].map((loss) => callOf(stayCheck, [bridge, factor], { ...loss, output }));
    results.labels(null, "intact", "after the loss");
    results.result("greatest fatigue DCR", "0.00", ...check("max fatigue"));
    results.result("greatest ultimate DCR", "0.00", ...check("max ultimate"));
    results.result("governing stay", undefined, ...check("governing stay"));

    const resistanceCov = results.heading("Reliability of the most loaded stay").input("c.o.v. of resistance", 0.08);
    const loadCovs = results.sideBySide([
      ["c.o.v. of permanent load", 0.08],
      ["c.o.v. of live load", 0.2],
    ]);
    const stay = (each: string, output: "stay" | "yield force" | "loads"): string =>
      callOf(stayForces, [bridge], { safety_factor: from(each), output });
    const beta = (each: string): string =>
      callOf(cableBetaFunction, [
        stay(each, "yield force"),
        resistanceCov,
        `TRANSPOSE(${stay(each, "loads")})`,
        loadCovs.column(0),
      ]);
    results.note("β is against yielding. The safety factor is on the tensile strength.");
    results.filledDown(
      "safety factor",
      [2, 2.25, 2.5],
      [
        { header: "stay", format: "General", formula: (each) => stay(each, "stay") },
        { header: "β", format: "0.00", formula: beta },
      ],
    );

    results
      .heading("Every stay, intact")
      .spill(callOf(stayCheck, [bridge, factor]), STAY_COUNT, ["General", "0.00", "0.00"]);
  },
};
