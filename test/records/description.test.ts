// What the report says of the speeds and their clock.
import { expect, test } from "vitest";
import { speedHeader } from "../../src/records";
import { daily, hourly, read } from "./support";

test.each([
  [hourly("speed", "5", "6"), "speed (m/s)"],
  [hourly("10 min mean speed at 10 m (kt)", "5", "6"), "10 min mean speed at 10 m (m/s)"],
  [hourly("WS_80m_Avg", "5", "6"), "mean speed at 80 m (m/s)"],
  [`Anemometer height: 33 ft\n${hourly("Hourly mean wind speed", "5", "6")}`, "hourly mean speed at 10.1 m (m/s)"],
  [`Station;Mäthöjd (meter över marken);Nät\nA;12.0;B\n\n${hourly("speed", "5", "6")}`, "speed at 12 m (m/s)"],
  [`Station height: 71 m\n${hourly("speed", "5", "6")}`, "speed (m/s)"],
  [daily("平均風速(m/s)", "5", "6"), "daily mean speed (m/s)"],
  [daily("3pm mean wind speed (m/s)", "5", "6"), "mean speed (m/s)"],
  ["Mean Wind Speed (km/h)\nYear,Month,Day,Value\n2024,1,1,18\n2024,1,2,9\n", "daily mean speed (m/s)"],
])("describes the speeds of file %#", (text, header) => {
  expect(speedHeader(read(text).report.speeds)).toBe(header);
});

test("warns of daily means, and names the column of maxima with its largest speed", () => {
  const text = daily(
    "Mean speed (m/s),Max speed (km/h),Gust (m/s),Time of gust,Min speed",
    "3,36,14,10:20,1",
    "7,65.52,999.9,11:40,2",
  );
  const { said } = read(text);
  expect(said).toMatch(/warning: daily means .* read column 3 "Max speed \(km\/h\)" \(maxima up to 18.2 m\/s\)/);
  expect(said).toMatch(/other speeds, not read: column 3 [^,]*, column 4 "Gust \(m\/s\)" \(gusts up to 14 m\/s\)$/m);
  const gusts = read(text, { speed: "Gust" });
  expect(gusts.said).not.toContain("warning");
  expect(speedHeader(gusts.report.speeds)).toBe("daily gust speed (m/s)");
});

test("says what it could not find, and does not call a daily speed of unknown kind a mean", () => {
  const { said } = read(daily("speed", "5", "6"));
  expect(said).toContain(
    "not found in the file: whether the speeds are means or gusts; the averaging time; the height",
  );
  expect(said).toContain("warning: rows are 1 day apart. Unless each is a maximum");
});

test.each([
  ["time (UTC),speed\n2024-01-30 14:00,5\n", "UTC"],
  ["Date/Time (LST),speed\n2024-01-30 14:00,5\n", "local standard time"],
  ['"Date Time, GMT-07:00",speed\n2024-01-30 14:00,5\n', "UTC-07:00"],
  ["time,speed\n2024-01-30T14:00+01:00,5\n", "UTC"],
  ["time,Time zone,speed\n2024-01-30 14:00,EET,5\n", "EET"],
  [`Time Zone:\t-5\n${hourly("speed", "5")}`, "UTC-5"],
  [`latitude,longitude,timezone\n52.5,13.4,Europe/Berlin\n\n${hourly("speed", "5")}`, "Europe/Berlin"],
  [`All times are in Local Standard Time\n${hourly("speed", "5")}`, "local standard time"],
  [`Date created: 2024-02-01 10:00 UTC\n${hourly("speed", "5")}`, undefined],
])("finds the time zone of file %#", (text, zone) => {
  expect(read(text).report.files[0].timeZone).toBe(zone);
});

test("warns where files hold different speeds or keep different clocks", () => {
  const { said, report } = read([
    "time (UTC),speed at 10 m\n2024-01-30 14:00,5\n",
    "time (local),speed at 40 m\n2024-01-31 14:00,5\n",
  ]);
  expect(said).toContain("warning: the files hold different kinds of speed: speeds at 10 m; speeds at 40 m");
  expect(said).toContain("warning: the files are in different time zones (UTC, local time)");
  expect(report.speeds.height).toBeUndefined();
});

test("lists lone spikes, the highest first, and keeps them", () => {
  const { findings, speeds } = read(
    hourly("speed", "5", "19", "6", "4", "", "24", "7", "14", "22", "26", "12", "3", "9", "2"),
  );
  expect(findings.find(({ kind }) => kind === "warning")?.examples).toEqual([
    "2024-01-30T05:00:00: 24 m/s, between 4 and 7",
    "2024-01-30T01:00:00: 19 m/s, between 5 and 6",
  ]);
  expect(speeds[5]).toBe(24);
  expect(read(daily("gust speed", "5", "24", "6"), { speed: "2" }).said).not.toContain("spike");
});
