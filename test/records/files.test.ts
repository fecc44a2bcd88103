import { gzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readRecord } from "../../src/records";
import { MAX_BYTES, MAX_LINE_LENGTH, MAX_ROWS } from "../../src/records/limits";
import { Readings } from "../../src/records/readings";
import { LAYOUTS } from "./layouts";
import { asked, bytesOf, hourly, read } from "./support";

const { text: DWD, rows: DWD_ROWS } = LAYOUTS.DWD;

test("merges files of different units in order of time, and reports conflicts", () => {
  const files = [hourly("speed (km/h)", "", "18", "36", "72"), hourly("speed,dir", "1,10", "5,20", "11,30")];
  const { speeds, directions, findings } = read(files);
  expect(speeds).toEqual([1, 5, 10, 20]);
  expect(directions).toEqual([10, 20, Number.NaN, Number.NaN]);
  expect(findings.find(({ option }) => option === "repeats")).toMatchObject({
    count: 1,
    examples: ["2024-01-30T02:00:00: 10 m/s, then 11 m/s from 30°"],
  });
  expect(read(files, { repeats: "last" }).speeds).toEqual([1, 5, 11, 20]);
  expect(read(files, { repeats: "all" }).speeds).toEqual([1, 5, 10, 11, 20]);
});

test("joins a file of directions to a file of speeds", () => {
  const files = [hourly("direction,quality", "100,G", "200,G"), hourly("speed", "1", "2")];
  expect(read(files).rows).toEqual(["2024-01-30T00:00:00,1,100", "2024-01-30T01:00:00,2,200"]);
});

test("asks before it mixes stations or drops much of a record", () => {
  const stations = [hourly("station,speed", "A,1", "A,2"), hourly("station,speed", "B,3", "B,4")];
  expect(asked(stations)).toEqual(["where", "station=A", "station=B"]);
  expect(read(stations, { where: "station=B" }).speeds).toEqual([3, 4]);
  expect(asked("date,speed\n2024-01-30,1\n2024-01-30,2\n2024-01-30,3\n")[0]).toBe("repeats");
});

test("reads past a repeated header, but not past another one", () => {
  const first = hourly("speed", "1");
  expect(read(`${first}time,speed\n2024-02-01,2\n`).speeds).toEqual([1, 2]);
  expect(() => read(`${first}time,speed (kt)\n2024-02-01,2\n`)).toThrow(/Line 3 starts a table with another header/);
});

test("skips rows whose fields have slipped, and a last line that is cut short", () => {
  const { speeds, said } = read(`${hourly("speed,dir", "1.5,10", "2,5,20", "3.5,30")}2024-02-01,1`);
  expect(speeds).toEqual([1.5, 3.5]);
  expect(said).toMatch(/skipped 1: more fields.*\nskipped 1: the last line/);
});

test("joins a field that holds a line break, and loses no row to a stray quote", () => {
  expect(read(hourly("note,speed", '"two\nlines",1', "x,2")).speeds).toEqual([1, 2]);
  expect(read(hourly("speed,note", '1,"', "2,x", '3,"')).speeds).toEqual([1, 2, 3]);
});

test("unpacks gzip and zip, and passes over an archive's notes", () => {
  expect(read(gzipSync(bytesOf(DWD))).rows).toEqual(DWD_ROWS);
  expect(read(Buffer.concat([DWD.slice(0, 50), DWD.slice(50)].map((part) => gzipSync(bytesOf(part))))).rows).toEqual(
    DWD_ROWS,
  );
  const notes = { "about.html": bytesOf("<html>"), "site.txt": bytesOf("id;height;von_datum\n1;10;19900101\n") };
  const { rows, report } = read(zipSync({ ...notes, "wind.txt": bytesOf(DWD) }));
  expect(rows).toEqual(DWD_ROWS);
  expect(report.files.map((file) => file.rows)).toEqual([0, 0, 2]);
});

test("refuses an archive that is cut short, or in which one digit has changed", () => {
  const zip = Buffer.from(zipSync({ "wind.txt": bytesOf(DWD) }, { level: 0 }));
  expect(() => read(zip.subarray(0, 100))).toThrow(/file1: The archive is damaged/);
  zip[zip.indexOf("5.4")]++;
  expect(() => read(zip)).toThrow(/wind.txt: The archive is damaged/);
});

test("refuses too much by its stated size, and unpacks no more than was stated", () => {
  const zip = Buffer.from(zipSync({ "wind.txt": bytesOf(DWD) }));
  const sizeAt = zip.indexOf("PK\x01\x02") + 24;
  zip.writeUInt32LE(MAX_BYTES + 1, sizeAt);
  expect(() => read(zip)).toThrow(/1001 MB or more; the limit is 1000 MB/);
  zip.writeUInt32LE(10, sizeAt);
  expect(() => read(zip)).toThrow(/damaged/);
  const file = { name: "part", bytes: new Uint8Array(1e6) };
  expect(() => readRecord(Array(1001).fill(file))).toThrow(/the limit is 1000 MB/);
});

test("holds rows up to the limit", () => {
  const readings = new Readings();
  for (let row = 0; row < MAX_ROWS; row++) readings.add(row, 0, 0);
  expect(() => readings.add(0, 0, 0)).toThrow(/more than 5 million rows/);
});

test.each([
  ["", /empty/],
  ["time,speed\n", /no rows of values/],
  ["<!DOCTYPE html>", /web page/],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 1, 2, 3), /not a text file/],
  [zipSync({ "[Content_Types].xml": bytesOf("<x/>") }), /workbook/],
  ["1".repeat(MAX_LINE_LENGTH + 1), /Line 1 is longer/],
])("names what is wrong with unreadable file %#", (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test("warns of a workbook or an archive that is left unread inside an archive", () => {
  const text = bytesOf(hourly("speed", "3"));
  const { said } = read(zipSync({ "2023.csv": text, "2024.csv.gz": gzipSync(text) }));
  expect(said).toContain("warning: a workbook or an archive inside an archive is not read");
});
