import { expect, test } from "vitest";
import { asked, read } from "./support";

const table = (header: string, ...times: string[]) =>
  `${header};speed\n${times.map((time, i) => `${time};${i}.5\n`).join("")}`;
const timesOf = (text: string, answers = {}) => read(text, answers).rows.map((row) => row.split(",")[0]);

test.each([
  "2024-01-30T14:30:00Z",
  "2024-01-30T15:30+01:00",
  "2024-01-30 09:30:00 -0500",
  "2024/1/30 14:30",
  "30/01/2024 14:30",
  "1/30/2024 2:30 PM",
  "30.01.2024 14.30",
  "30-Jan-24 14:30",
  "Tue, 30 Jan 2024 14:30:00 GMT",
  "January 30, 2024 2:30 pm",
  "30 janv. 2024 14h30",
  "2024年1月30日 14時30分",
  "2024/1/30 下午 02:30:00",
  "30/01/2024 2:30:00 p. m.",
  "14:30 30/01/2024",
  "Tue Jan 30 14:30:00 2024",
  "2024-01-30 14:30:00 +0000 UTC",
  "2024-01-30T15:30+01:00[Europe/Oslo]",
  "202401301430",
  "20240130T143000",
  "2024013014:30",
  "45321.60417",
  "1706625000",
  "1706625000000",
])("reads %s", (time) => {
  expect(timesOf(table("time", time))).toEqual(["2024-01-30T14:30:00"]);
});

test.each([
  ["date;time", "2024-01-30;1430"],
  ["date;time", "2024-01-30;14.30"],
  ["date;hour", "2024-01-30;14.5"],
  ["date;time", "45321;0.604167"],
  ["date;time", "2024-01-30 00:00:00;14:30"],
  ["time;date", "14:30;2024-01-30"],
  ["date;time", "30012024;1430 UTC"],
  ["yymmdd;hhmm", "240130;1430"],
  ["yymmddhhmm", "2401301430"],
  ["year;month;day;time", "2024;Jan;30;14:30"],
  ["date;hour;min", "2024-01-30;14;30"],
  ["minute;hour;day;month;year", "30;14;30;1;2024"],
])("reads the columns %s as in %s", (header, time) => {
  expect(timesOf(table(header, time))).toEqual(["2024-01-30T14:30:00"]);
});

test("asks whether the day or the month is first, unless some date, however late, settles it", () => {
  const open = table("time", "01/02/2024 10:00", "01/02/2024 11:00");
  expect(asked(open)).toEqual(["date-order", "dmy", "mdy"]);
  expect(timesOf(open, { "date-order": "mdy" })[0]).toBe("2024-01-02T10:00:00");
  expect(timesOf(open.replace("time", "time (dd/mm/yyyy)"))[0]).toBe("2024-02-01T10:00:00");
  const late = `time;speed\n${"01/02/2024 10:00;1\n".repeat(1500)}01/13/2024 10:00;1\n`;
  expect(timesOf(late)).toEqual(["2024-01-02T10:00:00", "2024-01-13T10:00:00"]);
});

test("asks where dates contradict each other, or the year could be at either end", () => {
  expect(asked(table("time", "13/01/2024", "01/14/2024"))[0]).toBe("date-order");
  expect(asked(table("time", "24/01/30", "24/01/31"))).toEqual(["date-order", "dmy", "ymd"]);
});

test("skips impossible times, and shows where they are", () => {
  const { rows, findings } = read(table("time", "2024-02-29 24:00", "2023-02-29 10:00", "2024-01-01 24:10", "Total"));
  expect(rows).toEqual(["2024-03-01T00:00:00,0.5,"]);
  expect(findings.find(({ kind }) => kind === "skipped")).toMatchObject({
    count: 3,
    examples: ["line 3: 2023-02-29 10:00;1.5", "line 4: 2024-01-01 24:10;2.5", "line 5: Total;3.5"],
  });
});

test("reads speeds without times only if the file has nothing else, or on request", () => {
  expect(read("speed,direction\n5,90\n3,80\n").rows).toEqual([",5,90", ",3,80"]);
  expect(asked("when,speed\nearly,5\n")[0]).toBe("time");
  expect(read("when,speed\nearly,5\n", { time: "none" }).rows).toEqual([",5,"]);
});

test("takes the time's columns as an answer", () => {
  const text = "a,b,c,d,speed\n14,30,1,24,5\n";
  expect(timesOf(text, { time: "d,c,b,a" })).toEqual(["2024-01-30T14:00:00"]);
  expect(() => read(text, { time: "a" })).toThrow(/time is "a", but "14" is no date/);
});

test("tells periods from offsets, even where summer time ends", () => {
  const clocks = (...times: string[]) =>
    timesOf(table("date;time", ...times.map((time) => `2024-11-03;${time}`))).map((time) => time.slice(11, 16));
  expect(clocks("04:00-05:00", "05:00-06:00")).toEqual(["04:00", "05:00"]);
  expect(clocks("04-05", "05-06")).toEqual(["04:00", "05:00"]);
  expect(clocks("00:00-04:00", "01:00-04:00", "01:00-05:00")).toEqual(["04:00", "05:00", "06:00"]);
});

test("fills a blank date from above only while the clock goes on", () => {
  const text = table("date;time", "2024-01-30;22:00", ";23:00", ";00:00", ";23:30");
  expect(timesOf(text)).toEqual(["2024-01-30T22:00:00", "2024-01-30T23:00:00"]);
});

test("asks before it drops rows of one day whose clock it did not find", () => {
  expect(asked(table("date;when", "2024-01-30;dawn", "2024-01-30;dusk"))[0]).toBe("repeats");
});

test("keeps a first row that starts with a star", () => {
  expect(timesOf(table("note;time", "*new;2024-01-30 10:00", "old;2024-01-30 11:00"))).toHaveLength(2);
});

test("does not take the time of a day's highest temperature for the clock", () => {
  const days = (header: string, ...rows: string[]) =>
    timesOf(`date;${header}\n${rows.map((row, day) => `2024-01-1${day};${row}\n`).join("")}`).map((time) =>
      time.slice(8, 16),
    );
  const midnights = ["10T00:00", "11T00:00", "12T00:00"];
  expect(days("T.Max;Hora;speed", "16;13:30;5", "15;Varias;6", "14;12:10;7")).toEqual(midnights);
  expect(days("T;Hour;P;Hour;speed", "16;13;990;4;5", "15;14;991;5;6", "14;12;992;6;7")).toEqual(midnights);
  expect(days("Hora temp;speed", "13:30;5", "14:00;6", "12:10;7")).toEqual(midnights);
  expect(days("site;time;speed", "A;09:00;5", "A;;6", "A;09:30;7")).toEqual(["10T09:00", "11T00:00", "12T09:30"]);
});

test("keeps years of two digits out of the future", () => {
  const years = (written: string[], answers = {}) =>
    timesOf(table("date", ...written.map((year) => `15-jan-${year}`)), answers).map((time) => +time.slice(0, 4));
  const later = (new Date().getUTCFullYear() + 5) % 100;
  expect(years([String(later), "99", "00"])).toEqual([1900 + later, 1999, 2000]);
  expect(timesOf(table("yy;mm;dd", `${later};1;15`))).toEqual([`19${later}-01-15T00:00:00`]);
  expect(years(["05", "12"], { "last-year": "1999" })).toEqual([1905, 1912]);
  expect(() => years(["05"], { "last-year": "99" })).toThrow(/last-year is "99"/);
});

test("follows a record of two-digit years back into the 1920s, in either order", () => {
  const all = Array.from({ length: 96 }, (_, at) => 1920 + at);
  const dates = all.map((year) => `15-jan-${String(year).slice(2)}`);
  for (const written of [dates, [...dates].reverse()]) {
    expect(timesOf(table("date", ...written), { unit: "km/h" }).map((time) => +time.slice(0, 4))).toEqual(all);
  }
});

test("reads a year with a thousands separator, and settles the order of dates by a column of months", () => {
  for (const year of ["2,024", "2.024", "2\u00a0024"])
    expect(timesOf(table("year;month;day", `${year};1;30`))).toEqual(["2024-01-30T00:00:00"]);
  expect(timesOf(table("date;Month", "01/02/2024;2"))).toEqual(["2024-02-01T00:00:00"]);
});

test.each([
  ["hour", ["12", "1", "12", "2"]],
  ["hour,minute", ["12,0", "1,0", "12,0", "2,0"]],
  ["time", ["12:00", "1:00", "12:00", "2:00"]],
])("applies a column of AM and PM to the clock in %s", (header, clocks) => {
  const rows = clocks.map((clock, at) => `2024-01-30,${clock},${at < 2 ? "AM" : "PM"},${at}\n`);
  const times = read(`date,${header},half,speed\n${rows.join("")}`).rows.map((row) => row.slice(11));
  expect(times).toEqual(["00:00:00,0,", "01:00:00,1,", "12:00:00,2,", "14:00:00,3,"]);
});

test("applies a column of AM and PM to a date and time in one column, but not to a bare date", () => {
  const timed = read("time,half,speed\n1965-01-30 12:10,AM,5\n1965-01-30 12:10,PM,6\n1965-01-30 02:00,PM,7\n");
  expect(timed.rows).toEqual(["1965-01-30T00:10:00,5,", "1965-01-30T12:10:00,6,", "1965-01-30T14:00:00,7,"]);
  const daily = read("date,speed,half of gust\n2024-01-30,5,PM\n2024-01-31,6,AM\n");
  expect(daily.rows).toEqual(["2024-01-30T00:00:00,5,", "2024-01-31T00:00:00,6,"]);
});

test("leaves a 24-hour clock alone beside the AM and PM of another time", () => {
  const { rows } = read("date,hour,speed,half of gust\n2024-01-30,2,5,PM\n2024-01-30,14,6,PM\n");
  expect(rows).toEqual(["2024-01-30T02:00:00,5,", "2024-01-30T14:00:00,6,"]);
});

test("skips a row of a 12-hour clock that lacks its AM or PM", () => {
  const { rows, said } = read("date,hour,half,speed\n2024-01-30,1,PM,5\n2024-01-30,2,,6\n2024-01-30,3,PM,7\n");
  expect(rows).toEqual(["2024-01-30T13:00:00,5,", "2024-01-30T15:00:00,7,"]);
  expect(said).toContain("skipped 1: no valid time");
});
