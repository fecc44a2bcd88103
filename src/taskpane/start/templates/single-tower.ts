import { cableTension } from "../../../functions/cables/cable-tension";
import { cableVibration } from "../../../functions/cables/cable-vibration";
import { cableBetaFunction } from "../../../functions/reliability/cable-beta";
import { stayCheck } from "../../../functions/stays/stay-check";
import { stayForces } from "../../../functions/stays/stay-forces";
import { entryRows } from "../declared-inputs";
import { callOf, from, type Pairs } from "../notation";
import { SINGLE_TOWER_ENTRIES, SINGLE_TOWER_SCHEDULE, SINGLE_TOWER_SUPPORTS } from "./single-tower-bridge";
import type { Template } from "./template";

const STAY_COUNT = SINGLE_TOWER_SCHEDULE.length - 1;
const MOST_STAYS = 200;
const MEASURED_FREQUENCIES = [
  ["mode", "frequency (Hz)"],
  [2, 2.201],
  [3, 3.302],
  [4, 4.404],
  [5, 5.508],
];

export const singleTowerTemplate: Template = {
  name: "Single tower",
  title: "A single-tower bridge, from its stay schedule",
  summary: "Your own supports and stays: DCRs, real safety factors, the loss of a stay, β, vibration and tension.",
  introduction:
    "The bridge and the measured frequencies are made up. Clear them and enter your own, and open Explain on a result to see the bridge drawn to scale. Scroll right for the sections, the loads and the vibration of each stay. A DCR is demand over capacity, and above 1 it fails.",
  layOut(sheet) {
    const results = sheet.stack(24, 14, 14);
    const layout = sheet.stack(8, 11, 12, 14, 15, 14, 14, 20);
    const [inputs, vibrations] = [sheet.stackWithNotes(22, 9, 9), sheet.stack(8, 15, 17, 12, 17, 26, 16)];

    const supports = from(layout.heading("Supports").table(SINGLE_TOWER_SUPPORTS, { emptyRows: 4 }).range);
    layout
      .heading("Stay schedule")
      .note(`Up to ${MOST_STAYS} rows. Leave strands blank to size a stay, or pretension blank to balance it.`);
    const stays = from(layout.table(SINGLE_TOWER_SCHEDULE, { room: MOST_STAYS }).range);
    const bridge = inputs.heading("Sections, materials and loads").block(entryRows(stayCheck, SINGLE_TOWER_ENTRIES));

    // The stay tutorial uses these names.
    layout.define("Supports", supports.reference);
    layout.define("Schedule", stays.reference);
    inputs.define("Sections", bridge);

    const factor = results.heading("Checks").input("safety factor required", 2.2);
    const lost = results.input("stays lost", "M8");
    const check = (pairs: Pairs<typeof stayCheck> = {}): string =>
      callOf(stayCheck, [bridge, factor], { supports, stays, ...pairs });
    const both = (output: Pairs<typeof stayCheck>["output"]): string[] => [
      check({ output }),
      check({ lost: from(lost), output }),
    ];
    results.labels(null, "intact", "after the loss");
    results.result("greatest ultimate DCR", "0.00", ...both("max ultimate"));
    results.result("greatest fatigue DCR", "0.00", ...both("max fatigue"));
    results.result("governing stay", undefined, ...both("governing stay"));
    results.result("least real safety factor", "0.00", ...both("least safety factor"));
    const worst = from('"worst"');
    results.heading("The worst loss of one stay");
    results.result("stay lost", undefined, check({ lost: worst, output: "lost stays" }));
    results.result("greatest DCR", "0.00", check({ lost: worst, output: "max" }));

    const forces = (output: Pairs<typeof stayForces>["output"]): string =>
      callOf(stayForces, [bridge], { supports, stays, safety_factor: from(factor), output });
    const resistanceCov = results.heading("Reliability of the most loaded stay").input("c.o.v. of resistance", 0.08);
    const loadCovs = results.sideBySide([
      ["c.o.v. of permanent load", 0.08],
      ["c.o.v. of live load", 0.2],
    ]);
    const betaInputs = [forces("yield force"), resistanceCov, `TRANSPOSE(${forces("loads")})`, loadCovs.column(0)];
    results.skip().result("β against yielding", "0.00", callOf(cableBetaFunction, betaInputs));

    const short = callOf(cableVibration, [forces("schedule")], { output: "stays short of damping" });
    results.heading("Vibration").result("stays short of damping", "0", short);
    const vibration = callOf(cableVibration, [forces("schedule")]);
    vibrations.heading("Vibration of every stay, in mode 1");
    vibrations.spill(vibration, STAY_COUNT, ["General", "0.000", "0.000", "0.0", "0.00%", "0", "0.00%"], MOST_STAYS);

    const tension = results.heading("Tension of M8, from a test").reserve(1);
    const length = results.input("free length (m)", 135.4);
    const mass = results.input("mass (kg/m)", 64.8);
    const measured = results.table(MEASURED_FREQUENCIES, { emptyRows: 2 });
    tension.result("tension (kN)", "0", callOf(cableTension, [measured.range, length, mass], { unit: "kN" }));

    results.heading("Every stay, intact").spill(check(), STAY_COUNT, ["General", "0.00", "0.00"], MOST_STAYS);
  },
};
