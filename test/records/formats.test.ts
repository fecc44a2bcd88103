// Formats without a row of names, components, and workbooks. All the readings are made up.
import * as XLSX from "@e965/xlsx";
import { expect, test } from "vitest";
import { openFile, readRecord } from "../../src/records";
import { asked, hourly, read, readOutcome } from "./support";

/** Positions 1 to 60 of an ISD record, then direction, quality, type, speed and quality, then the rest. */
const isd = (time: string, wind: string) =>
  `0000123456999992024${time}4+55500-005500FM-12+001299999V020${wind}1220001CN0100001N9+00521+00211101231REM "a, b;\n`;

test("reads NOAA's fixed-width ISD, with its codes and flags", () => {
  const text = isd("01301400", "2501N00411") + isd("01301500", "9999999999") + isd("01301600", "1001N04603");
  const { rows, said } = read(text + isd("01301700", "9991C00001"));
  expect(rows).toEqual([
    "2024-01-30T14:00:00,4.1,250",
    "2024-01-30T15:00:00,,",
    "2024-01-30T16:00:00,,100",
    "2024-01-30T17:00:00,0,",
  ]);
  expect(said).toContain("times are in UTC");
});

test("reads ISD-Lite in tenths of m/s, with or without the columns' numbers", () => {
  const text =
    "2024 01 30 22    -2    -3 -9999   310    15     7 -9999 -9999\n2024 01 30 23    -2    -3 10140 -9999 -9999     7 -9999 -9999\n";
  const rows = ["2024-01-30T22:00:00,1.5,310", "2024-01-30T23:00:00,,"];
  expect(read(text).rows).toEqual(rows);
  expect(read(text, { speed: "9", direction: "8" }).rows).toEqual(rows);
});

function epw(rowsPerHour: number, ...clocks: string[]): string {
  const header = `LOCATION,NOWHERE,-,ZZZ,Made up,000001,50.0,5.0,1.0,10.0\nDESIGN CONDITIONS,0\nGROUND TEMPERATURES,1,.5,,,,11,14\nDATA PERIODS,1,${rowsPerHour},Data,Sunday, 1/ 1,12/31\n`;
  const row = (clock: string, at: number) =>
    `1999,1,30,${clock},?9?9,5.1,1.8,79,100100${",0".repeat(10)},340,${at + 1}.5${",9".repeat(13)}\n`;
  return header + clocks.map(row).join("");
}

test("reads the hours of an EnergyPlus file, whose minutes count within the hour that is ending", () => {
  const rows = ["1999-01-30T01:00:00,1.5,340", "1999-01-31T00:00:00,2.5,340"];
  expect(read(epw(1, "1,60", "24,60")).rows).toEqual(rows);
  expect(
    read(epw(1, "1,0", "24,0").replaceAll(",", ";"), { speed: "22", direction: "21", time: "1,2,3,4" }).rows,
  ).toEqual(rows);
  expect(read(epw(1, "1,60", "24,60").replaceAll(",", ", ")).rows).toEqual(rows);
  expect(read(epw(2, "1,30", "1,60")).rows.map((row) => row.slice(11, 16))).toEqual(["00:30", "01:00"]);
  expect(read(epw(1, "1,60")).said).toContain("warning: such files mostly hold a typical year");
});

// A 3-4-5 triangle: the wind blows towards atan(3/4) = 36.869898° and so comes from 216.869898°.
const COMPONENTS = ["3,4", "0,-2", "-9.9,0", "0,0", "-9999,1"];
const FROM_COMPONENTS = ["5,216.869898", "2,0", "9.9,90", "0,", ","];
const wind = (text: string, answers = {}) => read(text, answers).rows.map((row) => row.slice(20));

test.each([
  "U10,V10",
  "10u,10v",
  "eastward_wind,northward_wind",
  "UGRD,VGRD",
  "u_component_of_wind_10m,v_component_of_wind_10m",
])("finds speed and direction from %s", (names) => {
  expect(wind(hourly(names, ...COMPONENTS))).toEqual(FROM_COMPONENTS);
});

test("reads negative components in brackets, or with the sign behind", () => {
  expect(wind(hourly("U10,V10", "(3.0),4.0-", "3,4"))).toEqual(["5,36.869898", "5,216.869898"]);
});

test("asks which components to read where there are several, or their axes are not named", () => {
  const text = hourly("U10,V10,U100,V100", ...COMPONENTS.map((pair) => `1,1,${pair}`));
  expect(asked(text)).toEqual(["speed", "U10,V10", "U100,V100"]);
  expect(wind(text, { speed: "U100,V100" })).toEqual(FROM_COMPONENTS);
  expect(wind(text, { speed: "V100, U100" })).toEqual(FROM_COMPONENTS);
  expect(asked(hourly("u (m/s),v (m/s)", "3,4"))).toEqual(["speed", "u (m/s),v (m/s)"]);
  expect(asked(hourly("x_wind,y_wind", "3,4"))).toEqual(["speed", "x_wind,y_wind"]);
  expect(asked(hourly("Ux,Uy", "3,4"))).toEqual(["speed", "Ux,Uy"]);
  expect(wind(hourly("a (kt),b (kt)", "-9,0"), { speed: "2,3" })).toEqual(["4.63,90"]);
});

test("refuses two columns that are not a pair of components, and warns of one taken alone", () => {
  const text = hourly("U10,V10,U100,speed,direction", "3,4,5,5,217");
  for (const speed of ["U10,U100", "speed,direction", "U10,V10,U100"])
    expect(() => read(text, { speed })).toThrow(/such as U10,V10/);
  expect(read(text, { speed: "U10" }).said).toMatch(/warning: column 2 "U10" seems to be only one component/);
  expect(asked(hourly("U10 (m/s),V10 (kt)", "3,4"))[0]).toBe("unit");
});

/** Written by SheetJS, which shares no code with the reader. */
async function workbook(sheets: Record<string, unknown[][]>, answers = {}, settings = {}) {
  const book = { ...XLSX.utils.book_new(), Workbook: settings };
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return readRecord([await openFile("wind.xlsx", XLSX.write(book, { type: "buffer" }))], answers);
}

const number = (v: number, z: string) => ({ t: "n", v, z });
/** 30 January 2024 in Excel's usual count. */
const DAY = 45_321;
const table = (day: number, header = "speed (m/s)") => [
  ["time", header],
  ...[0, 0.5].map((part) => [number(day + part, "d/m/yy h:mm"), 5]),
];

test("reads a workbook's dates, clocks, errors and units, and names its rows by their numbers", async () => {
  const rows = [
    ["Pier 3"],
    [],
    ["Date", "Time", "Speed", "Direction"],
    [number(DAY, "mm-dd-yy"), number(14.5 / 24, "h:mm"), number(9, '0.0 "kt"'), "NE"],
    [number(DAY, "mm-dd-yy"), number(1, "[h]:mm"), { t: "e", v: 0x2a }, 90],
  ];
  const read = readOutcome(await workbook({ About: [["Station", "Nowhere"]], Wind: rows }));
  expect(read.rows).toEqual(["2024-01-30T14:30:00,4.63,45", "2024-01-31T00:00:00,,90"]);
  expect(read.findings.find(({ kind }) => kind === "missing")?.examples[0]).toMatch(/^line 5:/);
});

test("reads a clock of one whole day as 24:00, unless the column counts on beyond it", async () => {
  const timesOf = async (...rows: [day: number, clock: number][]) => {
    const cells = rows.map(([day, clock]) => [number(DAY + day, "mm-dd-yy"), number(clock, "h:mm"), 5]);
    const { rows: read } = readOutcome(await workbook({ Wind: [["Date", "Time", "Speed (m/s)"], ...cells] }));
    return read.map((row) => row.slice(8, 16));
  };
  // Adding 1/24 to itself 24 times falls just short of 1.
  expect(await timesOf([0, 23 / 24], [0, 0.9999999999999996])).toEqual(["30T23:00", "31T00:00"]);
  expect(await timesOf([0, 23 / 24], [1, 1], [1, 25 / 24])).toEqual(["30T23:00", "31T00:00", "31T01:00"]);
});

test("counts the dates of a 1904 workbook from 1904", async () => {
  const outcome = await workbook({ Wind: table(DAY - 1462) }, {}, { WBProps: { date1904: true } });
  expect(readOutcome(outcome).rows[1]).toBe("2024-01-30T12:00:00,5,");
  const unformatted = [
    ["time", "speed (m/s)"],
    [DAY - 1462, 5],
  ];
  const { rows } = readOutcome(await workbook({ Wind: unformatted }, {}, { WBProps: { date1904: true } }));
  expect(rows).toEqual(["2024-01-30T00:00:00,5,"]);
});

test("merges sheets that follow one another, and asks about those that overlap", async () => {
  expect(readOutcome(await workbook({ A: table(DAY), B: table(DAY + 1) })).rows).toHaveLength(4);
  const stations = { North: table(DAY), South: table(DAY, "speed (km/h)") };
  expect(await workbook(stations)).toMatchObject({
    question: { id: "sheet", choices: [{ value: "North" }, { value: "South" }] },
  });
  expect(readOutcome(await workbook(stations, { sheet: "south" })).speeds[0]).toBeCloseTo(5 / 3.6, 12);
  expect(readOutcome(await workbook(stations, {}, { Sheets: [{ Hidden: 0 }, { Hidden: 1 }] })).said).toContain(
    "a hidden sheet",
  );
  await expect(workbook(stations, { sheet: "East" })).rejects.toThrow(/has only "North", "South"/);
});

test("asks for the unit where another sheet names one, and names an old workbook as such", async () => {
  const outcome = await workbook({ Units: [["Wind speed", "knots"]], Wind: table(DAY, "speed") });
  expect(outcome).toMatchObject({ question: { id: "unit" } });
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(table(DAY)), "Wind");
  await expect(openFile("old.xls", XLSX.write(book, { type: "buffer", bookType: "xls" }))).rejects.toThrow(
    /^old.xls: .*\.xls/,
  );
});
