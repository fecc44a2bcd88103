import { expect, test } from "vitest";
import { LAYOUTS } from "./layouts";
import { asked, hourly, read } from "./support";

const KNOT = 1852 / 3600;

test.each([
  ["speed (km/h)", 1 / 3.6],
  ["wind_speed_kmh", 1 / 3.6],
  ["windspeedmph", 0.44704],
  ["Speed [kn]", KNOT],
  ["WS_kts", KNOT],
  ["Velocidade (nós)", KNOT],
  ["风速(节)", KNOT],
  ["Wind (km/Std)", 1 / 3.6],
  ["windspeed_10m (mp/h)", 0.44704],
  ["wind speed（knots）", KNOT],
  ["Mean wind speed (knots * 10)", KNOT / 10],
  ["speed (1/10 m/s)", 0.1],
  ["speed in tenths of m/s", 0.1],
  ["speed at 10 m (m s-1)", 1],
  ["10 min speed (ft/s)", 0.3048],
  ["V (cm/s)", 0.01],
  ["speed (0.01 m/s)", 0.01],
  ["speed approx 10 m up (m/s)", 1],
])("finds the unit of %s", (header, size) => {
  const { speeds, said } = read(hourly(header, "20"));
  expect(speeds[0]).toBeCloseTo(20 * size, 12);
  expect(said).toContain("understood: speeds are in");
});

test("finds a unit beside the value, in a column, or above the table", () => {
  expect(read(hourly("speed", "18 km/h", "9 kt")).speeds).toEqual([5, 4.63]);
  expect(read(hourly("speed,unit", "18,km/h", "9,kt")).speeds).toEqual([5, 4.63]);
  expect(read(`Units: km/h\n${hourly("speed", "18")}`).speeds).toEqual([5]);
  expect(read(`Wind in m/s, resolution 0.1 m/s\n${hourly("speed", "18")}`).speeds).toEqual([18]);
});

test("says that it assumes m/s, and that an answer overrules the file", () => {
  expect(read(hourly("speed", "5")).said).toContain("assumed: speeds are in m/s");
  expect(read(hourly("speed (kt)", "18"), { unit: "km/h" }).said).toContain("though the file says kt");
  expect(() => read(hourly("speed", "5"), { unit: "kg" })).toThrow(/unit is "kg"; it must be one of m\/s/);
});

test.each([
  ["two in the preamble", `Speeds in kt or km/h\n${hourly("speed", "5")}`],
  ["one in a footnote", `${hourly("speed", "5")}Speeds in knots\n`],
  ["one on the gust alone", hourly("speed,gust (kt)", "5,9")],
  ["a temperature in Fahrenheit", hourly("speed,temp (°F)", "5,40")],
  ["what may be Beaufort forces", hourly("Windstärke", "4")],
  ["an unknown one", hourly("speed (yd/s)", "5")],
  ["tenths with decimals", hourly("speed (0.1 m/s)", "5.2")],
  ["a scale apart from the unit", hourly("speed (m/s) scale 10", "52")],
  ["speeds too high for m/s", hourly("speed", ...Array(12).fill("70"))],
  ["a name that comes in two units", LAYOUTS["NOAA LCD"].text],
])("asks for the unit where there is %s", (_, text) => {
  expect(asked(text)[0]).toBe("unit");
});

test.each([
  "gust speed",
  "WS_Max",
  "speed min",
  "Spd80mSD",
  "speed_std",
  "Peak speed (m/s)",
  "最大風速",
  "Höchste Windgeschwindigkeit",
  "Current speed",
  "speed availability",
  "vertical speed",
])("never takes %s for the mean", (other) => {
  expect(read(hourly(`${other},speed`, "9,5")).speeds).toEqual([5]);
  expect(asked(hourly(other, "9"))[0]).toBe("speed");
});

test("asks which of two speeds, and pairs the direction by height", () => {
  const text = hourly("Speed 10m,Speed 80m,Dir 10m,Dir 80m", "5,8,100,110");
  expect(asked(text)).toEqual(["speed", "Speed 10m", "Speed 80m"]);
  expect(read(text, { speed: "speed 80m" }).rows).toEqual(["2024-01-30T00:00:00,8,110"]);
  expect(() => read(text, { speed: "9" })).toThrow(/speed is "9", but there is no such column/);
});

test("leaves codes and marks empty", () => {
  const codes = ["-999", "9999", "999.9", "99.9", "99", "M", "NA", "#N/A", "///", "", "Infinity", "ca. 5", "5?", "150"];
  expect(read(hourly("speed", ...codes, "Calm")).speeds).toEqual([...codes.map(() => Number.NaN), 0]);
  expect(read(hourly("speed", "88.80", "5"), { missing: "88.8" }).speeds).toEqual([Number.NaN, 5]);
});

test("honours a code that the file declares, and tells 99 km/h from 99.9", () => {
  expect(read(`# missing value: 88.8\n${hourly("speed", "88.8", "5")}`).speeds).toEqual([Number.NaN, 5]);
  expect(read(hourly("speed (km/h)", "99.9", "99")).speeds).toEqual([Number.NaN, 27.5]);
});

test("keeps flags that it does not know, and drops those it is told to", () => {
  const text = hourly("speed,flag", "5,G", "6,S", "7,bad");
  expect(read(text).speeds).toEqual([5, 6, Number.NaN]);
  expect(read(text).said).toContain('assumed 1: speed with the flag "S", kept');
  expect(read(text, { reject: "S" }).speeds).toEqual([5, Number.NaN, Number.NaN]);
});

test("asks about directions that cannot be degrees, and about the letter O", () => {
  const tens = hourly("speed,dir", ...Array.from({ length: 30 }, (_, i) => `5,${i + 1}`));
  expect(asked(tens)[0]).toBe("direction-unit");
  expect(read(tens, { "direction-unit": "10deg" }).directions[26]).toBe(270);
  expect(asked(hourly("speed,dir", "5,SO"))).toEqual(["letter-o", "east", "west"]);
  expect(read(hourly("speed,dir", "5,SO"), { "letter-o": "west" }).directions).toEqual([225]);
});

test("refuses Beaufort forces, and a record without any speed", () => {
  expect(() => read(hourly("speed (Bft)", "5"))).toThrow(/Beaufort/);
  expect(() => read(hourly("speed", "-999"))).toThrow(/No row has a speed/);
});

test("takes the first of one speed in two units, and asks if they disagree", () => {
  expect(read(hourly("speed (km/h),speed (kt)", "18,10")).speeds).toEqual([5]);
  expect(asked(hourly("speed (km/h),speed (kt)", "18,10", "18,14"))[0]).toBe("speed");
});

test("refuses a component for a speed", () => {
  expect(() => read(hourly("u", "-2", "-3", "4", "-5", "-6"), { speed: "u" })).toThrow(/often negative/);
});

test("reads directions that are signed, downwind or spelt out", () => {
  expect(read(hourly("speed,dir", "5,-170", "5,-90", "5,-10", "5,100")).directions).toEqual([190, 270, 350, 100]);
  expect(read(hourly("speed,dir", "5,-99", "5,100")).directions).toEqual([Number.NaN, 100]);
  expect(read(hourly("speed,wind_to_direction", "5,270")).directions).toEqual([90]);
  const words = [
    "N.E.",
    "Nordost",
    "Sud-Ouest",
    "Oeste",
    "Leste",
    "西北风",
    "북서",
    "Wind blowing from the west-southwest",
  ];
  expect(read(hourly("speed,dir", ...words.map((word) => `5,${word}`))).directions).toEqual([
    45, 45, 225, 270, 90, 315, 315, 247.5,
  ]);
});

test("points to a lone high speed and to a high mean, and to neither in an ordinary storm", () => {
  expect(read(hourly("speed", "12", "88.8", "88.8", "14")).said).toContain("88.8 m/s is a reading and not a code");
  expect(read(hourly("speed", ...Array(1000).fill("16"))).said).toContain("a mean speed of 16 m/s is rare");
  expect(read(hourly("speed (m/s),dir", "20,200", "31,200", "26,200")).said).not.toContain("assumed");
});
