import { designWindFunction } from "../../../functions/climate/design-wind";
import { buffetingDamageFunction, vortexDamageFunction } from "../../../functions/deck/fatigue-damage";
import { pfWindFunction } from "../../../functions/deck/pf-wind";
import { entryRows } from "../declared-inputs";
import { callOf, DAMAGE, PROBABILITY, YEARS } from "../notation";
import { ALIGNMENT_ROWS, FATIGUE_ROWS, RESPONSE, WIND_ROSE } from "./made-up-deck";
import type { Template } from "./template";
import { layOutSites, SITE_NAMES } from "./typhoon-sites";

const STRENGTH_ROWS = [
  ["dead_stress", 120],
  ["strength", 355],
  ["strength_cov", 0.1],
  ["stress_per_load", 1.5],
  ["drag_area", 2.5],
] as const;

export const deckTemplate: Template = {
  name: "Deck in wind",
  title: "A deck in wind",
  summary: "Vortex and buffeting fatigue, failure probability and typhoon factors, after Matsumoto et al. (1989).",
  introduction: "The method is from Matsumoto et al. (1989). The deck, its response and its wind are made up.",
  layOut(sheet) {
    const [results, inputs] = [sheet.stack(25, 11, 11), sheet.stackWithNotes(21, 14, 12, 8)];
    const rows = entryRows(pfWindFunction, [...ALIGNMENT_ROWS, ...FATIGUE_ROWS, ["gamma_mf", 1], ...STRENGTH_ROWS]);
    const deck = inputs.heading("Deck").block(rows);
    const response = inputs.heading("Response: steady vortex amplitude and buffeting rms").table(RESPONSE);
    const sectors = inputs
      .heading("Wind rose at deck height; bearing picks the winds across the deck")
      .table(WIND_ROSE);
    const given = [response.range, sectors.range, deck];

    results.heading("Fatigue").labels(null, "vortex", "buffeting");
    const both = (pairs?: { output: "fatigue life" }): string[] => [
      callOf(vortexDamageFunction, given, pairs),
      callOf(buffetingDamageFunction, given, pairs),
    ];
    results.result("damage in the deck's life", DAMAGE, ...both());
    results.result("fatigue life (years)", YEARS, ...both({ output: "fatigue life" }));
    results.heading("Overstress in the deck's life");
    results.result("probability of failure", PROBABILITY, callOf(pfWindFunction, given));
    results.result("reliability index β", "0.00", callOf(pfWindFunction, given, { output: "beta" }));
    results.note(
      "The sectors leave typhoons out. The factors below show how much two real sites would add to their winds.",
    );

    const typhoons = results
      .heading("Typhoon factor")
      .labels(null, ...SITE_NAMES)
      .reserve(3);
    const period = results.input("return period (years)", 100);
    const sites = layOutSites(results);
    const show = (label: string, format: string, output: "factor" | "extreme speed" | "parent speed"): string =>
      typhoons.result(label, format, ...sites.map((factor) => factor(period, { output })));
    show("factor", "0.00", "factor");
    show("speed from maxima (m/s)", "0.0", "extreme speed");
    show("speed from c and k (m/s)", "0.0", "parent speed");

    const factor = inputs.heading("Design wind by direction").input("typhoon factor", 1.2);
    const designPeriod = inputs.input("return period (years)", 100);
    inputs.spill(callOf(designWindFunction, [sectors.range, factor, designPeriod]), WIND_ROSE.length - 1, [
      "General",
      "0.0",
    ]);
  },
};
