import { vortexDamageFunction } from "../../../functions/deck/fatigue-damage";
import { cableBetaFunction } from "../../../functions/reliability/cable-beta";
import { pfStormFunction } from "../../../functions/storm/pf-storm";
import type { EntryRow } from "../declared-inputs";
import { callOf, DAMAGE, PROBABILITY, YEARS } from "../notation";
import type { Stack } from "../stack";
import { ALIGNMENT_ROWS, FATIGUE_ROWS, RESPONSE, WIND_ROSE } from "./made-up-deck";
import { ENOUGH_TERMS } from "./storm";
import type { Template } from "./template";
import { layOutSites, SITE_NAMES } from "./typhoon-sites";

function layOutStorm(stack: Stack): void {
  const results = stack.heading("PF_STORM: a suspension bridge in one storm").reserve(1);
  const bridge = stack.input("bridge", "forth");
  const factor = stack.input("safety factor", 2);
  const options = stack.block([
    ["span", 3300, "ft"],
    ["deck_log_decrement", 0.05, "-"],
    ["position", 0.5, "-"],
    ["method", "upper"],
    ["terms", ENOUGH_TERMS, "-"],
  ] as const satisfies readonly EntryRow<typeof pfStormFunction>[]);
  stack.note("The example of Konishi et al. (1968), at midspan. It is no assessment of the real Forth Road Bridge.");
  results.result("probability of failure", PROBABILITY, callOf(pfStormFunction, [bridge, factor, options]));
}

function layOutStay(stack: Stack): void {
  const results = stack.heading("CABLE_BETA: a made-up stay").reserve(1);
  const resistance = stack.input("resistance (kN)", 7400);
  const cov = stack.input("its c.o.v.", 0.08);
  stack.labels(null, "load (kN)", "c.o.v.");
  const loads = stack.sideBySide([
    ["structure", 2600, 0.08],
    ["surfacing", 600, 0.25],
    ["traffic", 900, 0.2],
  ]);
  stack.note("c.o.v. is the standard deviation over the mean.");
  results.result(
    "reliability index β",
    "0.00",
    callOf(cableBetaFunction, [resistance, cov, loads.column(0), loads.column(1)]),
  );
}

function layOutTyphoons(stack: Stack): void {
  stack.heading("TYPHOON_FACTOR: two real sites").labels(null, ...SITE_NAMES);
  const results = stack.reserve(1);
  const period = stack.input("return period (years)", 100);
  results.result("typhoon factor", "0.00", ...layOutSites(stack, "Maxima").map((factor) => factor(period)));
}

function layOutDeck(stack: Stack): void {
  const results = stack.heading("VORTEX_DAMAGE: a made-up deck").reserve(2);
  const deck = stack.block([...FATIGUE_ROWS, ...ALIGNMENT_ROWS]);
  const response = stack
    .skip()
    .note("Steady vortex amplitude, as from a wind tunnel:")
    .table(RESPONSE.map((row) => row.slice(0, 2)));
  const sectors = stack.skip().note("The site's winds, with their Weibull c and k:").table(WIND_ROSE);
  const inputs = [response.range, sectors.range, deck];
  results.result("damage in its life", DAMAGE, callOf(vortexDamageFunction, inputs));
  results.result("fatigue life (years)", YEARS, callOf(vortexDamageFunction, inputs, { output: "fatigue life" }));
  for (const [at, name] of ["Response", "Sectors", "Deck"].entries()) stack.define(name, inputs[at]);
}

export const overviewTemplate: Template = {
  name: "Four formulas",
  title: "Four formulas to start with",
  summary: "PF_STORM, CABLE_BETA, TYPHOON_FACTOR and VORTEX_DAMAGE on one screen.",
  introduction: "Change an input and the results follow. Select a result and open Explain to see why.",
  layOut(sheet) {
    const [left, right] = [sheet.stack(24, 14, 14, 10), sheet.stack(24, 14, 14, 10)];
    layOutStorm(left);
    layOutTyphoons(left);
    layOutStay(right);
    layOutDeck(right);
  },
};
