// A unit that the file does not state.
import { expect, test } from "vitest";
import { readRecord } from "../../src/records";
import { asked, bytesOf, daily, hourly, read } from "./support";

const repeated = (values: (number | string)[], times: number) => Array(times).fill(values.map(String)).flat();

test.each([
  ["NOAA's name without its report type", hourly("HourlyWindSpeed,HourlyWindDirection", "14,180")],
  ["a temperature whose name ends in F", hourly("DryBulbTempF,speed", "41,14")],
  ["a temperature that can only be °F", hourly("temp,wind_speed", "71,9", "74,12")],
  ["a pressure that can only be inches", hourly("pressure,wind_speed", "29.92,9")],
  ["rain in inches", hourly("Precip (in),speed", "0.1,9")],
  ["Meteostat's name without its gust", hourly("temp,wdir,wspd", "3.1,250,13")],
  ["Meteostat's other columns beside a renamed speed", hourly("dwpt,speed", "3.1,13")],
  ["KNMI's name without its date", hourly("DD,FH", "250,20")],
  ["a synoptic code with tenths", hourly("DD,FF", ...repeated(["250,20", "260,15", "240,30"], 4))],
  ["KNMI's common names together", hourly("STN,DD,FF", "260,250,20")],
  ["a pressure in tenths", hourly("slp,wind_speed", "10140,15")],
  ["ECA&D's columns without their legend", daily("SOUID,FG", "7,21")],
  ["Environment Canada's columns", hourly("STATION_NAME,HUMIDEX,WIND_SPEED", "A,,9")],
  ["MIDAS's columns", hourly("src_id,mean_wind_speed", "7,9")],
  ["Open-Meteo's name", hourly("wind_speed_10m", "9.4")],
  ["Visual Crossing's columns", hourly("windgust,windspeed", "20,9.4")],
  ["a unit in the first cell alone", hourly("speed", "10 kt", "10", "11")],
  ["a column of units that contradicts the header", hourly("speed (m/s),gust,gust unit", "10,20,kt")],
  ["a sensor's raw signal", hourly("speed (Hz),direction", "3,100")],
  ["a unit that is not converted", hourly("wind speed [fpm]", "25")],
  ["English units above the table", `Units,English\n${hourly("speed", "9")}`],
  ["whole numbers that are too high", hourly("speed,battery", ...repeated(["15,12", "21,12"], 6))],
  ["a high mean over weeks", daily("speed,battery", ...repeated(["15.3,12", "21.2,12"], 6))],
  ["whole knots in km/h", hourly("speed", ..."1.9 3.7 5.6 7.4 9.3 11.1 13 14.8".split(" "))],
  [
    "whole knots in whole mph",
    hourly(
      "speed,battery",
      ...repeated(
        [3, 5, 6, 7, 8, 9, 10, 12].map((mph) => `${mph},1`),
        25,
      ),
    ),
  ],
])("asks for the unit where there is %s", (_, text) => {
  expect(asked(text)[0]).toBe("unit");
});

test("asks for the unit of a gust beside a mean in knots, of a table without names, and for a unit in the file's name", () => {
  expect(asked(hourly("sknt,gust", "9,15"), { speed: "gust" })[0]).toBe("unit");
  expect(asked("2024-01-30,0,3.1,250,13,1010\n", { speed: "5", direction: "4" })[0]).toBe("unit");
  const named = readRecord([{ name: "data/pier_wind_knots.csv", bytes: bytesOf(hourly("speed", "9")) }]);
  expect(named).toMatchObject({ question: { id: "unit" } });
});

test.each([
  ["a plain file, even of a storm", hourly("speed,direction", ...repeated(["15,200", "21,210"], 100))],
  ["a storm of one night in a logger's file", hourly("speed,battery", ...repeated(["15.3,12", "21.2,12"], 6))],
  ["temperatures in °C or kelvin", hourly("speed,temp,temperature", "5,21,294")],
  ["an old buoy file, whose WSPD is in m/s", hourly("WD,WSPD,GST,WVHT", "250,5,7,1.2")],
  ["a name of KNMI's with decimals", hourly("FG", "5.2")],
  ["a force in kN", hourly("speed,force (kN)", "5,300")],
])("reads %s as m/s, and says that it assumes so", (_, text) => {
  expect(read(text).report.files[0].assumedUnit).toBe("m/s");
});

test("counts a unit as assumed unless the header, the cells or the user gave it", () => {
  const assumed = (text: string, answers = {}) => read(text, answers).report.files[0].assumedUnit;
  expect(assumed(hourly("sknt", "9"))).toBe("kt");
  expect(assumed(`Calm threshold = 1 mph\n${hourly("speed", "9")}`)).toBe("mph");
  expect(assumed(hourly("speed (kt)", "9"))).toBeUndefined();
  expect(assumed(hourly("speed", "9 kt"))).toBeUndefined();
  expect(assumed(hourly("speed", "9"), { unit: "kt" })).toBeUndefined();
});

test("takes a blank in a column of units for the unit above it", () => {
  const { speeds, said } = read(hourly("speed,unit", "36,km/h", "72,", "5,m/s", "6,"));
  expect(speeds).toEqual([10, 20, 5, 6]);
  expect(said).toContain("assumed 2: a speed without a unit has that of the rows above");
});

test("applies a column of units to components", () => {
  expect(read(hourly("u10,v10,units", "-10.8,14.4,km/h")).speeds).toEqual([5]);
});

test("keeps the exponent of a number that has its unit behind it or beside it", () => {
  expect(read(hourly("speed", "3.6e+01 km/h")).speeds).toEqual([10]);
  expect(read(hourly("speed,unit", "3.6E1,km/h", ".5,m/s")).speeds).toEqual([10, 0.5]);
});
