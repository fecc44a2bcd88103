// What a question offers, and what `where` keeps out of it.
import { expect, test } from "vitest";
import { MAX_CHOICES_SHOWN } from "../../src/records";
import { asked, hourly, outcomeOf, read } from "./support";

test("rows that are not selected cause no refusal and no question", () => {
  const temperatures = [-2, -3, -5, -8, -9].map((degrees) => `temperature,${degrees}`);
  expect(
    read(hourly("parameter,value", ...temperatures, "wind,5"), { where: "parameter=wind", speed: "value" }).speeds,
  ).toEqual([5]);
  const dates = "station,date,speed\nA,13/01/2024,1\nB,01/14/2024,2\nB,no date (kt),3\nB,01/15/2024,2,4 kt\n";
  expect(read(dates, { where: "station=A" }).rows).toEqual(["2024-01-13T00:00:00,1,"]);
  expect(read(hourly("station,speed (0.1 m/s)", "A,5.5", "A,6.5", "B,50"), { where: "station=B" }).speeds).toEqual([5]);
});

test("the columns are judged by the selected rows, however far down these are", () => {
  const text = hourly("station,speed,wind speed", ...Array(1200).fill("A,1,"), "B,,7");
  expect(read(text, { where: "station=B" }).speeds).toEqual([7]);
  expect(read([hourly("station,speed", "A,1"), hourly("station,speed", "B,2")], { where: "station=B" }).speeds).toEqual(
    [2],
  );
  expect(() => read(text, { where: "station=C" })).toThrow(/No row has a speed \(not selected/);
});

test("the likely choices come first in a list that is too long to show", () => {
  const others = Array.from({ length: 60 }, (_, at) => `c${at}`);
  const text = hourly(
    `${others},Sonic_m/s,Beam (deg)`,
    `${others.map(() => 400)},5,200`,
    `${others.map(() => 400)},6,210`,
  );
  expect(asked(text)[1]).toBe("Sonic_m/s");
  const directions = asked(text, { speed: "Sonic_m/s" });
  expect(directions.slice(0, 2)).toEqual(["direction", "Beam (deg)"]);
  expect(directions.slice(1, 1 + MAX_CHOICES_SHOWN)).toContain("none");
  expect(asked(hourly("station,speed", ...others.map((name) => `${name},1`), "c59,1", "c0,1", "c59,1"))[1]).toBe(
    "station=c59",
  );
});

test("knows a logger's channels by their units", () => {
  const text = hourly("Ch1_Avg_deg,Ch1_SD_deg,Ch5_Avg_deg_C,Ch401_Avg_m/s,Ch401_Gust_m/s", "200,9,15,5,8");
  expect(read(text).rows).toEqual(["2024-01-30T00:00:00,5,200"]);
});

test("never offers a gust or a component as the mean speed", () => {
  expect(read(hourly("DD,Ff,ff10,ff3", "200,5,9,11")).speeds).toEqual([5]);
  const text = hourly("Gust (m/s),u,v,Sensor A,Temp", "9,-3,4,5,15");
  expect(asked(text)).toEqual(["speed", "u,v", "Sensor A"]);
  expect(outcomeOf(text)).toMatchObject({
    question: { text: expect.stringContaining("gusts or maxima instead, give their column: column 2") },
  });
  expect(outcomeOf(hourly("Gust (m/s),Temp", "9,15"))).toMatchObject({
    question: { choices: [{ label: expect.stringMatching(/^gusts, not means/) }] },
  });
});
