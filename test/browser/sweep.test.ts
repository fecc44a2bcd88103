import { afterAll, beforeAll, describe, expect, test } from "vitest";
import project from "../../package.json";
import { openExcel } from "../host/excel";
import { MemoryWorkbook } from "../host/memory-workbook";
import { openBrowser, screenshot } from "../support/browser";
import { accessibilityProblems, openPreview, openTab } from "../support/preview";
import fixture from "../taskpane/sweep/fixtures/format-1.json";

// By Ernst's formula this stay's modulus is 2e5 / (1 + (length / 200 m)² (1000 kN / tension)³) MPa.
const STAY = [["Stay"], ["tension", "1000 kN"], ["modulus", "=ERNST_MODULUS(200000,0.006,500,200,B2)"]];
const modulus = (kilonewtons, length = 200) => 2e5 / (1 + (length / 200) ** 2 * (1000 / kilonewtons) ** 3);

let browser;
beforeAll(async () => {
  browser = await openBrowser();
});
afterAll(() => browser.close());

/** The Sweep tab, as a user works it. */
async function openSweep(page) {
  const panel = await openTab(page, "Sweep");
  const press = (name) => panel.getByRole("button", { name, exact: typeof name === "string" }).click();
  const shows = (text) => expect.poll(() => panel.innerText(), { timeout: 150_000 }).toMatch(text);
  async function vary(position, name, [from, to, points]) {
    if (position > 1) await press("Add an input");
    const group = panel.getByRole("group", { name: `Input ${position}` });
    await group.getByRole("combobox", { name: `Input ${position}` }).selectOption(name);
    if (to === undefined) {
      await group.getByLabel("Spacing").selectOption("list");
      return group.getByLabel(/^Values/).fill(from);
    }
    for (const [label, value] of [
      [/^From/, from],
      [/^To/, to],
      [/^Points/, points],
    ])
      await group.getByLabel(label).fill(String(value));
  }
  return { panel, press, shows, vary };
}

/** Lets a run get this far and no further, so that it cannot finish before a button is pressed. Returns the release. */
async function holdAfter(page, points) {
  await page.evaluate((allowed) => {
    const { evaluateInBackground } = spanwiseEngine;
    const released = new Promise((resolve) => Object.assign(globalThis, { releaseSweep: resolve }));
    let calls = 0;
    spanwiseEngine.evaluateInBackground = async (...given) => {
      if (++calls > allowed) await released;
      return evaluateInBackground.apply(spanwiseEngine, given);
    };
  }, points);
  return () => page.evaluate(() => releaseSweep());
}

async function inExcel(workbook = new MemoryWorkbook({ "Stay!A1": STAY })) {
  const session = await openExcel(browser, { workbook });
  await session.excel.select("Stay!B3");
  return { ...session, ...(await openSweep(session.page)) };
}

/** Sweeps with one bad point, solves, writes and saves. Returns the name of the new sheet. */
async function sweepTheStay({ panel, press, shows, vary }) {
  await shows("Now 1000 kN, in Stay!B2");
  await vary(1, "tension", [0, 2000, 5]);
  await press("Run 5 points");
  await shows("Finished: 5 points");
  await shows(/1 point failed. At tension 0 kN: tension is "0 kN"/);
  await panel.getByLabel("Target modulus (MPa)").fill("150000");
  await press("Solve for tension");
  await shows(`is met at tension ${(1000 * Math.cbrt(3)).toPrecision(6)} kN`);
  await press("Write to a new sheet");
  await shows('Wrote 5 points to the sheet "Sweep ERNST_MODULUS"');
  expect(await panel.getByLabel("Name of this sweep").inputValue()).toBe("ERNST_MODULUS against tension");
  await panel.getByLabel("Name of this sweep").fill("<b>Sag</b>");
  await press("Save");
  await shows('Saved "<b>Sag</b>"');
  return "Sweep ERNST_MODULUS";
}

function expectWritten(rows) {
  const pairs = rows.map((row) => row.slice(0, 2));
  expect(pairs).toContainEqual(["Formula", STAY[2][1]]);
  expect(pairs).toContainEqual(["Spanwise version", project.version]);
  expect(pairs).toContainEqual(["area", 0.006]);
  const first = pairs.findIndex(([tension]) => tension === 0);
  expect(first).toBeLessThan(12);
  expect(pairs.slice(first, first + 5)).toEqual([
    [0, { code: "#N/A", message: "" }],
    ...[500, 1000, 1500, 2000].map((tension) => [tension, expect.closeTo(modulus(tension), 5)]),
  ]);
}

test("in the preview sheet: sweep, solve, write, save, and open again after a reload", async () => {
  const preview = await openPreview(browser);
  await preview.addSheet("Stay", STAY);
  await preview.select("Stay!B3");
  const sheet = await sweepTheStay(await openSweep(preview.page));
  const { used } = (await preview.workbook("sheets")).find(({ name }) => name === sheet);
  expectWritten(await preview.workbook("readValues", used));
  expect(await preview.value("Stay!B2")).toBe("1000 kN");
  expect(await accessibilityProblems(preview.page)).toEqual([]);
  await screenshot(preview.page, "sweep-preview");

  await preview.reload();
  const { panel, press, shows } = await openSweep(preview.page);
  await press("Open <b>Sag</b>");
  await shows("Run 5 points");

  await preview.page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("The store is full.", "QuotaExceededError");
    };
  });
  await panel.getByLabel("Name of this sweep").fill("Second");
  await press("Save");
  await shows("not kept: The store is full");
  expect(Object.keys(await preview.workbook("settings"))).toHaveLength(1);
  expect([preview.errors, preview.outside]).toEqual([[], []]);
  await preview.page.context().close();
});

test("a sweep over spills that grow equals typing each value into the preview sheet", async () => {
  const preview = await openPreview(browser);
  const rows = [[1, "=SEQUENCE(A1,1,1e6,0)", null, "=ERNST_MODULUS(200000,0.006,500,200,A1*1e6+SUM(B2:B9))"]];
  await preview.addSheet("Spill", rows);
  await preview.select("Spill!D1");
  const { panel, press, shows } = await openSweep(preview.page);
  await shows("Spill!D1");
  await panel.getByRole("combobox", { name: "Input 1" }).selectOption({ label: "Another cell…" });
  await panel.getByLabel(/^Cell/).fill("A1");
  await panel.getByLabel("Spacing").selectOption("list");
  await panel.getByLabel(/^Values/).fill("1, 2, 3");
  await press("Run 3 points");
  await press("Write to a new sheet");
  await shows("Wrote 3 points");
  const { used } = (await preview.workbook("sheets")).find(({ name }) => name === "Sweep ERNST_MODULUS");
  const points = (await preview.workbook("readValues", used)).filter(([value]) => typeof value === "number");
  expect(points.map(([, result]) => result)).toEqual(
    [1000, 3000, 5000].map((tension) => expect.closeTo(modulus(tension), 5)),
  );
  for (const [value, result] of points) {
    await preview.type("Spill!A1", String(value));
    await expect.poll(() => preview.value("Spill!D1")).toBeCloseTo(result, 5);
  }
  await preview.page.context().close();
});

describe("through office.js", () => {
  test("sweep, solve, write with a chart, and save for a colleague", async () => {
    const mine = await inExcel();
    const { workbook } = mine;
    const sheet = await sweepTheStay(mine);
    expectWritten(workbook.rows(sheet));
    expect(workbook.sheet(sheet).formulaCells()).toEqual([]);
    expect(workbook.sheet(sheet).charts[0].series.map(({ name, y }) => [name, y.rows])).toEqual([
      ["modulus", 5],
      ["target", 2],
    ]);
    expect(await accessibilityProblems(mine.page)).toEqual([]);
    expect([mine.errors, mine.outside]).toEqual([[], []]);
    await mine.page.context().close();

    const theirs = await inExcel(workbook);
    await theirs.press("Open <b>Sag</b>");
    await theirs.press("Run 5 points");
    await theirs.shows("Finished: 5 points");
    expect(await theirs.panel.getByLabel("Target modulus (MPa)").inputValue()).toBe("150000");
    await theirs.page.context().close();
  });

  test("100,000 points: paused, written in part, and finished behind another tab while the sheet answers", async () => {
    const { page, excel, workbook, press, shows, vary, errors } = await inExcel();
    await vary(1, "tension", [505, 2500, 400]);
    await vary(2, "length", [51, 300, 250]);
    const release = await holdAfter(page, 5000);
    await press("Run 100,000 points");
    await shows(/[1-9][\d,]* of 100,000 points/);
    await press("Pause");
    await shows("Resume");
    await release();
    await press("Write partial results to a new sheet");
    await shows(/Wrote [\d,]+ points/);
    expect(workbook.value("Sweep ERNST_MODULUS!B6")).toMatch(/^partial: [\d,]+ of 100,000 points$/);
    expect(await accessibilityProblems(page)).toEqual([]);

    await press("Resume");
    await openTab(page, "Start");
    await excel.type("Stay!B2", "2000 kN");
    expect(workbook.value("Stay!B3")).toBeCloseTo(modulus(2000));
    await excel.deleteSheet("Stay");
    await page.getByText("Finished: 100,000 points").waitFor({ state: "attached", timeout: 150_000 });
    await openTab(page, "Sweep");
    await press("Write to a new sheet");
    await shows("Wrote 100,000 points");
    const rows = workbook.rows("Sweep ERNST_MODULUS (2)").filter(([tension]) => typeof tension === "number");
    const isRight = ([tension, length, result], at) =>
      tension === 505 + 5 * (at % 400) &&
      length === 51 + Math.floor(at / 400) &&
      Math.abs(result / modulus(tension, length) - 1) < 1e-12;
    expect(rows.filter(isRight)).toHaveLength(100_000);
    expect(errors).toEqual([]);
    await page.context().close();
  }, 400_000);

  test("another formula's saved sweep is replaced only after a question", async () => {
    const { page, excel, workbook, panel, press, shows } = await inExcel();
    const cellsSaved = () => [...workbook.settings.values()].map((text) => JSON.parse(text).cell);
    await panel.getByLabel("Name of this sweep").fill("Sag");
    await press("Save");
    await shows('Saved "Sag"');
    await excel.type("Stay!B5", "=ERNST_MODULUS(200000,0.006,500,100,B2)");
    await excel.select("Stay!B5");
    await press("Use the selected cell");
    await shows("Stay!B5");
    await press("Replace");
    await shows(/"Sag" is the saved sweep of Stay!B3/);
    expect(cellsSaved()).toEqual(["B3"]);
    await press("Keep it, and suggest another name");
    await press("Save");
    await expect.poll(cellsSaved).toEqual(["B3", "B5"]);
    await page.context().close();
  });

  test("cancelling keeps the points so far", async () => {
    const { page, press, shows, vary } = await inExcel();
    await vary(1, "tension", [500, 2500, 250_000]);
    await holdAfter(page, 5000);
    await press("Run 250,000 points");
    await shows(/[1-9][\d,]* of 250,000 points/);
    await press("Cancel");
    await shows(/Cancelled after [\d,]+ of 250,000 points[\s\S]*Write partial results/);
    await vary(2, "length", ["100, 200"]);
    await shows("500,000 points; the limit is 250,000");
    await page.context().close();
  });

  test("cell-edit mode, protection, a deleted sheet and damaged saved data each get a message", async () => {
    const workbook = new MemoryWorkbook({ "Stay!A1": STAY });
    const unreadable = [
      ["spanwise.sweep.a", "{"],
      ["spanwise.sweep.b", '{"format":7,"name":"Sag"}'],
    ];
    for (const [key, value] of [...Object.entries(fixture), ...unreadable]) workbook.settings.set(key, value);
    const { page, excel, press, shows, errors } = await inExcel(workbook);
    await shows(/is damaged[\s\S]*newer Spanwise, in format 7/);
    await press("Open Sag");
    await shows("Run 30 points");
    excel.startEditing();
    await press("Run 30 points");
    await shows("A cell is being edited");
    excel.stopEditing();
    await press("Run 30 points");
    await shows("Finished: 30 points");
    await press("Replace");
    await shows('Saved "Sag"');
    workbook.protected = true;
    await press("Write to a new sheet");
    await shows("The workbook is protected");
    await excel.deleteSheet("Stay");
    await press("Run 30 points");
    await shows('There is no sheet "Stay"');
    expect(await accessibilityProblems(page)).toEqual([]);
    await press("Delete Sag");
    await press("Delete for good Sag");
    await expect.poll(() => [...workbook.settings]).toEqual(unreadable);
    expect(errors).toEqual([]);
    await page.context().close();
  });
});
