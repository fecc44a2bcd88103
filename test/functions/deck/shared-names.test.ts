import { expect, test } from "vitest";
import { CATALOG } from "../../../src/functions/catalog";
import { blocksOf, signatureOf } from "../../../src/functions/engine/signature";
import { value, warnings } from "../../support/formula";
import { RESPONSE, SECTORS } from "./decks";

const USERS = CATALOG.filter((declared) =>
  blocksOf(declared).some(({ entries }) => "sn_curve" in entries || "strouhal" in entries),
);
const EVERY_NAME = new Set(USERS.flatMap((declared) => [...signatureOf(declared).settings.keys()]));

test.each(USERS)("$name accepts in its block every name that a related function reads", (declared) => {
  const { blockNames } = signatureOf(declared);
  expect([...EVERY_NAME].filter((name) => blockNames.match(name)?.name !== name)).toEqual([]);
});

test("a block written in synonyms serves as member, deck and curve", () => {
  const rows = [
    ["Diameter D", "depth", 1.58],
    ["Length L (m)", "length", 60],
    ["Frequency", "natural_frequency", 0.5],
    ["Mass per unit length", "mass", 233],
    ["Logarithmic decrement δ", "log_decrement", 0.015],
    ["Cross-section", "section", "circle"],
    ["End conditions", "support", "cantilever"],
    ["Stress per unit displacement", "stress_per_amplitude", 180],
    ["Design life (years)", "life", 50],
    ["Detail category", "sn_curve", "EN 71"],
    ["γ_Mf", "gamma_mf", 1.15],
  ];
  const [worded, plain] = [0, 1].map((at) => rows.map((row) => [row[at], row[2]]));
  const calls = [
    (block) => ["VORTEX_RESPONSE", block, "approach", 2],
    (block) => ["VORTEX_DAMAGE", RESPONSE, SECTORS, block],
    (block) => ["SN_CYCLES", 100, block],
  ];
  for (const callWith of calls) {
    expect(value(...callWith(worded))).toBe(value(...callWith(plain)));
    expect(warnings(...callWith(worded))).toBe("");
  }
});
