import fc from "fast-check";
import { expect, test } from "vitest";
import { COMPASS_POINTS } from "../../../src/core/compass";
import { column, errorText, formula, relativeError, value, warnings } from "../../support/formula";
import { DECK, RESPONSE, SECTORS } from "./decks";

const NAME = "VORTEX_DAMAGE";
const degrees = (count) => Array.from({ length: count }, (_, i) => (360 * i) / count);
const rose = (labels) => labels.map((label, i) => [label, 0.9 / labels.length, 6 + Math.sin(i), 2]);
const evenWind = (labels) => rose(labels).map(([label, share]) => [label, share, 7, 2]);
const damage = (sectors, ...pairs) => value(NAME, RESPONSE, sectors, DECK, ...pairs);
const expectClose = (actual, expected) => expect(relativeError(actual, expected)).toBeLessThan(1e-6);
const TWELVE = rose(degrees(12));

test.each(["VORTEX_DAMAGE", "BUFFETING_DAMAGE", "PF_WIND"])("%s counts both sides of both normals", (name) => {
  const args = [RESPONSE, TWELVE, DECK];
  expect(value(name, ...args, "bearing", 135)).toBe(value(name, ...args, "directions", "30, 60, 210, 240"));
});

test("a sector partly inside counts in proportion, also across north", () => {
  // From 335° to 5° are a third of the sector 330 and two thirds of the sector 0.
  const expected = (damage(TWELVE, "directions", "330, 150") + 2 * damage(TWELVE, "directions", "0, 180")) / 3;
  for (const bearing of [80, 260, "80°"]) expectClose(damage(TWELVE, "bearing", bearing, "spread", 15), expected);
  const table = formula(NAME, RESPONSE, TWELVE, DECK, "bearing", "E", "output", "by direction");
  expect(column(table, "direction")).toEqual([0, 30, 150, 180, 210, 330]);
});

test("in a wind that is equal from all sides, the damage is spread/90 of the whole", () => {
  const angle = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 72 }), angle(0, 360), angle(1, 90), (count, bearing, spread) => {
      const sectors = evenWind(degrees(count));
      expectClose(damage(sectors, "bearing", bearing, "spread", spread), (damage(sectors) * spread) / 90);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("compass points, degrees and rounded degrees are the same sectors, in any order", () => {
  const expected = damage(rose(degrees(16)), "bearing", 20);
  expectClose(damage(rose(COMPASS_POINTS).reverse(), "bearing", 20), expected);
  const rounded = rose(degrees(16).map(Math.round));
  // Half a degree of a sector of 22.5°.
  expect(relativeError(damage(rounded, "bearing", 20), expected)).toBeLessThan(0.02);
  expect(warnings(NAME, RESPONSE, rounded, DECK, "bearing", 20)).toBe("");
});

test("a part of a rose serves where it shows the sectors' width, and warns of the directions it lacks", () => {
  const part = TWELVE.filter(([direction]) => [30, 60, 210, 240].includes(direction));
  expect(damage(part, "bearing", 135)).toBe(damage(TWELVE, "bearing", 135));
  expect(warnings(NAME, RESPONSE, part, DECK, "bearing", 135)).toBe("");
  expect(warnings(NAME, RESPONSE, part, DECK, "bearing", 135, "spread", 40)).toMatch(/no rows for 40°/);
  expect(errorText(NAME, RESPONSE, SECTORS, DECK, "bearing", 135)).toMatch(/give sector_width/);
  expectClose(damage(SECTORS, "bearing", 135, "sector_width", 90), (damage(SECTORS) * 60) / 90);
});

test("uneven sectors reach halfway to their neighbours, with a warning", () => {
  const uneven = evenWind([0, 40, 90, 190, 270]);
  // 60° to 120° holds 5° of the sector from 20° to 65° and 55° of the next, of 75°. 240° to 300° is 60° of 85°.
  expectClose(damage(uneven, "bearing", 0), (damage(uneven) / 5) * (5 / 45 + 55 / 75 + 60 / 85));
  expect(warnings(NAME, RESPONSE, uneven, DECK, "bearing", 0)).toMatch(/unevenly spaced/);
});

test("the formula's choice of sectors replaces the block's", () => {
  const withRow = (row, ...pairs) => value(NAME, RESPONSE, TWELVE, [...DECK, row], ...pairs);
  expect(withRow(["bearing", 135], "directions", "all")).toBe(damage(TWELVE));
  expect(withRow(["directions", "0"], "bearing", 135)).toBe(damage(TWELVE, "bearing", 135));
});

test.each([
  [TWELVE, ["bearing", 135, "directions", "30"], /directions and bearing are both given/],
  [TWELVE, ["spread", 20], /bearing is missing/],
  [TWELVE, ["bearing", 135, "spread", 91], /spread is 91/],
  [TWELVE, ["bearing", 135, "sector_width", 45], /only 30° apart/],
  [rose(["sea", "land"]), ["bearing", 135], /"sea", but bearing needs/],
  [rose(degrees(12).map((_, i) => i + 1)), ["bearing", 90], /look like sector numbers/],
  [rose(degrees(12).map((angle) => angle / 10)), ["bearing", 90], /look like tens of degrees/],
])("refuses case %#", (sectors, pairs, message) => {
  expect(errorText(NAME, RESPONSE, sectors, DECK, ...pairs)).toMatch(message);
});
