// What one family's functions accept from another's, and what they refuse rather than misread.
import { expect, test } from "vitest";
import { errorText, value } from "../support/formula";

const DECK = [
  ["natural_frequency", 1],
  ["stress_per_amplitude", 200],
  ["sn_curve", "EN 71"],
];

test("a deck's block serves as its S-N curve", () => {
  // EN 1993-1-9 names a category by its range at two million cycles.
  expect(value("SN_CYCLES", 71, DECK)).toBeCloseTo(2e6, 3);
});

test("directions may be a range, in which 0 is ambiguous", () => {
  const response = [
    [10, 0],
    [15, 0.2],
    [20, 0],
  ];
  const sectors = ["N", "E", "S"].map((point) => [point, 0.2, 7, 2]);
  const call = ["VORTEX_DAMAGE", response, sectors, DECK, "directions"];
  expect(value(...call, ["N", null, 180]) / value(...call, "E")).toBeCloseTo(2, 10);
  expect(errorText(...call, ["S", 0])).toMatch(/directions is 0.*north/);
});

test("cycles with their means and no header are refused", () => {
  expect(errorText("MINER_DAMAGE", [[100, 5, 1000]], "EN 71")).toMatch(/cycles has no header and 3 columns/);
});

test.each([
  [["DC", "LL+IM"], /"LL\+IM", which would not be counted/],
  [["DC", "DC2"], /"DC2", which would not be counted/],
  [["Foo", "Bar"], /forces has the header "Foo", "Bar"/],
])("forces under the header %j are refused", (header, message) => {
  expect(errorText("CABLE_ULTIMATE_DCR", [header, [900, 500]], 5000)).toMatch(message);
});
