import { expect, test } from "vitest";
import { searchFunctions } from "../../../src/taskpane/start/search";

const names = (query) => searchFunctions(query).map(({ name }) => name);

test("a name is found however it is typed, ahead of functions that only mention it", () => {
  for (const query of ["pf storm", "=PF_STORM(", "Storm PF"]) expect(names(query)[0]).toBe("PF_STORM");
  expect(names("rainflow")[0]).toBe("RAINFLOW");
});

test("options and their choices are searched, and every word must match", () => {
  expect(names("dirlik")).toEqual(["SPECTRAL_DAMAGE"]);
  expect(names("dirlik typhoon")).toEqual([]);
});

test.each(["Eurocode", "EN 1993", "EN 1993-1-9", "EC3", "S-N", "s-n curve", "Wöhler"])(
  "%s finds fatigue, and not wind climate",
  (query) => {
    expect(names(query)).toEqual(expect.arrayContaining(["SN_CYCLES", "MINER_DAMAGE"]));
    expect(names(query)).not.toContain("WEIBULL_FIT");
  },
);

test.each([
  ["S-N", "SN_CYCLES"],
  ["EN 1991-1-4", "VORTEX_RESPONSE"],
  ["hurricane", "TYPHOON_FACTOR"],
  ["galloping", "FLUTTER_SPEED"],
  ["wind rose", "WIND_SECTORS"],
  ["peaks over threshold", "PEAKS_SPEED"],
  ["we", "WEIBULL_FIT"],
])("%s puts %s first", (query, name) => {
  expect(names(query)[0]).toBe(name);
});
