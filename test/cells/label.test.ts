import { describe, expect, it } from "vitest";
import { heightIn, isSummaryLabel, LabelMatcher, unitOfLabel, wordsOf } from "../../src/cells/label";
import { findUnit } from "../../src/cells/units";

// Sizes in SI units, from the definitions in NIST SP 811, appendix B.
const [KT, KMH, MPH, KSI, DEGREE] = [1852 / 3600, 1 / 3.6, 0.44704, 6_894_757.293168, Math.PI / 180];

describe("the unit of a label", () => {
  it.each([
    ["Speed (kt) at 10 m", "speed", KT],
    ["wind_kt_10m", "speed", KT],
    ["wind_10m_kt", "speed", KT],
    ["WindSpeedKmh", "speed", KMH],
    ["wind_km_h", "speed", KMH],
    ["Max gust (km/h)*", "speed", KMH],
    ["Maximum, km/h", "speed", KMH],
    ["Speeds in km/h", "speed", KMH],
    ["Speed (10 min mean, knots)", "speed", KT],
    ["Speed (mph at 33 ft)", "speed", MPH],
    ["Speed (10 m) [mph]", "speed", MPH],
    ["Gust in miles per hour at the mast", "speed", MPH],
    ["Speed (m/s) converted from knots", "speed", 1],
    ["Speed converted from knots to m/s", "speed", 1],
    ["U/(km/h)", "speed", KMH],
    ["FH (0.1 m/s)", "speed", 0.1],
    ["Speed in tenths of m/s", "speed", 0.1],
    ["Windgeschwindigkeit in Knoten", "speed", KT],
    ["最大風速（ノット）", "speed", KT],
    ["风速 公里/小时", "speed", KMH],
    ["Gust 2020 km/h", "speed", KMH],
    ["Speed m s-1", "speed", 1],
    ["σ/ksi", "any", KSI],
    ["Stress (ksi) gauge 3", "any", KSI],
    ["Stress gauge 3 ksi", "any", KSI],
    ["Stress PA", "any", 1],
    ["LOAD IN TF", "any", 9806.65],
    ["Stress N/mm²", "any", 1e6],
    ["Stress in MPa at 20 m/s", "any", 1e6],
    ["Strain (µm/m)", "any", 1e-6],
    ["Strain µε", "any", 1e-6],
    ["Moment kN m", "any", 1e3],
    ["Force (10³ kN)", "any", 1e6],
    ["Direction (rad)", "angle", 1],
    ["Direction (tens of degrees)", "angle", 10 * DEGREE],
    ["Direction in tens of degrees", "angle", 10 * DEGREE],
    ["Direction (10°)", "angle", 10 * DEGREE],
    ["Amplitude mm", "length", 1e-3],
    ["Amplitude in", "length", 0.0254],
    ["Duration in hours", "time", 3600],
    ["t/h", "time", 3600],
    ["Cycles (×10^6)", "number", 1e6],
    ["Cycles in millions", "number", 1e6],
    ["COV %", "number", 0.01],
    ["stress MPa/(kN/m)", "stress per load", 1e3],
  ] as const)("%s", (label, quantity, size) => {
    expect((findUnit(unitOfLabel(label, quantity) ?? "")?.size ?? 0) / size).toBeCloseTo(1, 9);
  });

  it.each([
    ["Max 3 s gust", "speed"],
    ["Speed in N sector", "speed"],
    ["Speed at 10 m", "speed"],
    ["Speed (10 m)", "speed"],
    ["Speed (3 s gust)", "speed"],
    ["Speed (1990-2020)", "speed"],
    ["10-min mean", "speed"],
    ["Speed (U)", "speed"],
    ["Speed [1]", "speed"],
    ["Speed 270 deg", "speed"],
    ["Maximum per year", "speed"],
    ["Min stress", "any"],
    ["Stress in bar 3", "any"],
    ["Stress under 400 kN truck", "any"],
    ["Load N", "any"],
    ["Stress at a bridge in PA", "any"],
    ["σ(t)", "any"],
    ["Stress 12 mm", "any"],
    ["Strain", "any"],
    ["Cycles (N)", "number"],
    ["Amplitude at 100 m", "length"],
  ] as const)("%s only describes", (label, quantity) => {
    expect(unitOfLabel(label, quantity)).toBeUndefined();
  });

  it.each([
    ["Speed kN", "kN"],
    ["Speed (kN)", "kN"],
    ["Speed (m)", "m"],
    ["Speed (bf)", "bf"],
    ["Speed dB", "dB"],
    ["Speed (furlongs)", "furlongs"],
    ["Wind Beaufort", "Beaufort"],
  ])("%s passes on a unit for the field to refuse", (label, unit) => {
    expect(unitOfLabel(label, "speed")).toBe(unit);
  });

  it("refuses two units", () => {
    expect(() => unitOfLabel("Speed (kt) (mph)", "speed")).toThrow(/two units, kt and mph/);
  });
});

describe("the name in a label", () => {
  const matcher = new LabelMatcher([
    ["span", { quantity: "length" }],
    ["speed", { quantity: "speed", synonyms: ["wind speed", "U"] }],
    ["range", { quantity: "any", synonyms: ["stress range", "Δσ"] }],
    ["count", { quantity: "number", synonyms: ["cycles", "n"] }],
    ["cov", { quantity: "number" }],
    ["sd", { quantity: "any", synonyms: ["std dev"] }],
    ["LL", { quantity: "any" }],
    ["IM", { quantity: "any" }],
  ]);

  it.each([
    ["Span L (m)", "span", "m"],
    ["Span, L [ft]", "span", "ft"],
    ["span_ft", "span", "ft"],
    ["Span¹", "span", undefined],
    ["Wind speed (kt) at 10 m", "speed", "kt"],
    ["U10 (mph)", undefined, undefined],
    ["Stress range Δσ (N/mm²)", "range", "N/mm^2"],
    ["∆σ/ksi", "range", "ksi"],
    ["Cycles, n", "count", undefined],
    ["C.O.V. (%)", "cov", "%"],
    ["Std. Dev.", "sd", undefined],
    ["LL+IM", undefined, undefined],
    ["LL IM", undefined, undefined],
    ["Side span", undefined, undefined],
    ["Span 2", undefined, undefined],
    ["Stress (N/mm2)", undefined, undefined],
    ["N/mm2", undefined, undefined],
  ])("%s", (label, name, unit) => {
    const match = matcher.match(label);
    expect([match?.name, match?.unit]).toEqual([name, unit]);
  });

  it("ranks the own name before a described one, and that before a synonym", () => {
    const labels = ["Speed (kt)", "Speed at 10 m", "Wind speed"];
    expect(labels.map((label) => matcher.match(label)?.rank)).toEqual([0, 1, 2]);
  });
});

it("finds heights", () => {
  const heights = ["WS_80m_Avg", "Speed at 100 ft", "FH (0.1 m/s)"].map((label) => heightIn(wordsOf(label)));
  expect(heights).toEqual([80, 30.48, undefined]);
});

it("knows the rows that sum up others", () => {
  const summaries = ["Total", "TOTAL:", "Sub-total", "Mean", "St. dev.", "Average of all years", "Σ", "Max", "合計"];
  expect(summaries.filter((label) => !isSummaryLabel(label))).toEqual([]);
  expect(["ST1", "C12", "Truck", "N", "Summer", "Main span", 2001].filter(isSummaryLabel)).toEqual([]);
});
