// Directions in words, and in a file of their own.
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readRecord } from "../../src/records";
import { asked, bytesOf, daily, hourly, read, readOutcome } from "./support";

test.each([
  ["Ветер, дующий с севера", 0],
  ["Ветер, дующий с востоко-юго-востока", 112.5],
  ["Ветер, дующий с юга", 180],
  ["северо-западный", 315],
  ["Восточный", 90],
  ["південно-західний", 225],
  ["Вітер, що дме з півночі", 0],
  ["south-westerly", 225],
  ["North North East", 22.5],
  ["from NW", 315],
  ["NW (315°)", 315],
  ["north by east", 11.25],
  ["NWbN", 326.25],
  ["Wind aus Südwest", 225],
  ["östlich", 90],
  ["vent d'ouest", 270],
  ["viento del noreste", 45],
  ["noordwestelijk", 315],
  ["północno-wschodni", 45],
  ["Güneybatı", 225],
  ["kaakko", 135],
  ["Штиль, безветрие", Number.NaN],
  ["to the north", Number.NaN],
  ["nobody", Number.NaN],
])("reads the direction %s", (text, degrees) => {
  expect(read(hourly("speed,direction", `5,"${text}"`)).directions).toEqual([degrees]);
});

test("warns of directions in words that it does not know", () => {
  expect(read(hourly("speed,direction", "5,utara", "5,timur", "5,barat")).said).toContain(
    'warning: directions such as "utara"',
  );
});

const JOINED = ["2024-01-30T00:00:00,5,100", "2024-01-31T00:00:00,10,200"];
const titled = (title: string, ...values: string[]) =>
  `${title}\n${daily("Value,Completeness", ...values.map((value) => `${value},C`))}`;
const SPEEDS = titled("Mean Wind Speed (km/h)", "18", "36");

test.each([
  ["its title", titled("Prevailing Wind Direction (°)", "100", "200"), {}],
  ["its title, though the speed's column is given", titled("Wind Direction", "100", "200"), { speed: "Value" }],
  ["its title, though both columns are given", titled("Wind Direction", "100", "200"), { speed: "2", direction: "2" }],
  ["its title in Chinese", `盛行風向 (度)\n${daily("數值", "100", "200")}`, {}],
  ["its name, beside other numbers", daily("SOUID,lat,DD,Q_DD", "7,52.1,100,0", "7,52.1,200,0"), {}],
  ["the user's word", daily("x", "100", "200"), { speed: "Value", direction: "x" }],
])("joins a file of directions that is known by %s", (_, directions, answers) => {
  expect(read([SPEEDS, directions], answers).rows).toEqual(JOINED);
  expect(read([directions, SPEEDS], answers).rows).toEqual(JOINED);
});

test("joins a file of directions that is known by its file name, also in an archive", () => {
  const files = {
    "wind_speed.csv": bytesOf(daily("Oslo", "5", "10")),
    "wind_direction.csv": bytesOf(daily("Oslo", "100", "200")),
  };
  const apart = Object.entries(files).map(([name, bytes]) => ({ name, bytes }));
  expect(readOutcome(readRecord(apart, { speed: "Oslo" })).rows).toEqual(JOINED);
  expect(read(zipSync(files), { speed: "Oslo" }).rows).toEqual(JOINED);
  expect(asked(zipSync(files))).toEqual(["speed", "Oslo"]);
});

test("joins a file of compass points under a title", () => {
  expect(read([SPEEDS, titled("Wind direction", "NE", "S")]).directions).toEqual([45, 180]);
});

test("says so where directions come without speeds, at other times, or from no file", () => {
  expect(() => read(titled("Wind Direction", "100"))).toThrow(/only directions. Give the file of speeds/);
  expect(read([SPEEDS, "time,direction\n2024-01-30 12:00,100\n"]).said).toContain(
    "warning: most speeds have no direction",
  );
  expect(() => read([SPEEDS, SPEEDS], { direction: "vane" })).toThrow(
    /file1: direction is "vane", but there is no such column/,
  );
});

test("does not take a file whose speeds have an unknown name for a file of directions", () => {
  expect(asked([SPEEDS, daily("Sensor A,direction", "3,100", "4,200")])).toEqual(["speed", "Sensor A"]);
});

test("does not take an archive's list of wind vanes for directions", () => {
  const vanes = "Stations_ID;Geberhoehe;Von_Datum;Geraet\n1;10;19900101;A\n1;12;20000101;B\n1;15;20100101;C\n";
  const zip = zipSync({
    "Geraete_Windrichtung.txt": bytesOf(vanes),
    "wind.txt": bytesOf(daily("F,D", "5,100", "10,200")),
  });
  expect(read(zip).rows).toEqual(JOINED);
  expect(read(zip, { speed: "F", direction: "3" }).rows).toEqual(JOINED);
});

test.each([
  ["wind direction (to)", 270],
  ["direction towards (deg)", 270],
  ["direction (oceanographic convention)", 270],
  ["direction (0 to 360)", 90],
  ["direction to true north", 90],
])("reads 90 under %s as a wind from %d", (header, from) => {
  expect(read(hourly(`speed,${header}`, "3,90")).directions).toEqual([from]);
});
