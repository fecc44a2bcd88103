// What holds for the pane as a whole: namespaces, protected sheets, exports, colours, the keyboard and a hidden page.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { HOSTED_FILES } from "../../src/cli/deployment";
import { openExcel } from "../host/excel";
import { MemoryWorkbook } from "../host/memory-workbook";
import { openBrowser, screenshot } from "../support/browser";
import { accessibilityProblems, openTab } from "../support/preview";
import { madeUpCsv } from "../taskpane/import/support";

const WIND = { name: "pier.csv", mimeType: "text/csv", buffer: Buffer.from(madeUpCsv(240)) };
const STORM = [[2, '=SW.PF_STORM("forth",A1)']];
const MAX_TAB_STOPS = 150;

let browser;
let host;
let page;

beforeAll(async () => {
  browser = await openBrowser();
  const workbook = new MemoryWorkbook({ "Mine!A1": STORM });
  workbook.sheet("Mine").protected = true;
  const html = HOSTED_FILES["taskpane.html"](readFileSync("dist/taskpane.html", "utf8"), { namespace: "SW" });
  const prepare = (opening) =>
    opening.route("**/taskpane.html", (route) => route.fulfill({ contentType: "text/html", body: html }));
  host = await openExcel(browser, { workbook, prepare, viewport: { width: 320, height: 1400 } });
  page = host.page;
});
afterAll(() => browser.close());

const button = (name) => page.getByRole("button", { name, exact: true, disabled: false });
const shown = (text) => page.getByRole("tabpanel").getByText(text).first().waitFor();

/** Reaches a control by the Tab key alone. */
async function tabTo(control) {
  await control.waitFor();
  for (let stop = 0; stop < MAX_TAB_STOPS; stop++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`The Tab key does not reach ${control}.`);
}

async function press(name) {
  await tabTo(button(name));
  await page.keyboard.press("Enter");
}

async function fill(label, text) {
  await tabTo(page.getByRole("tabpanel").getByLabel(label));
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type(text);
}

async function expectAccessible(view) {
  for (const [name, media] of [
    ["dark", { colorScheme: "dark" }],
    ["forced", { colorScheme: "light", forcedColors: "active" }],
  ]) {
    await page.emulateMedia(media);
    await page.locator(`html[data-theme=${media.colorScheme}]`).waitFor();
    expect(await accessibilityProblems(page)).toEqual([]);
    await screenshot(page, `${view}-${name}`);
  }
  await page.emulateMedia({ forcedColors: "none" });
}

async function expectNamespaced(sheet) {
  await host.excel.settled();
  const cells = host.workbook.sheet(sheet).formulaCells();
  const calls = JSON.stringify(cells).match(/[\w.]+_\w+\(/g);
  expect(calls.length).toBeGreaterThan(1);
  expect(calls.filter((call) => !call.startsWith("SW."))).toEqual([]);
}

async function exported(format) {
  const download = page.waitForEvent("download");
  await tabTo(page.getByRole("button", { name: new RegExp(`^${format} of`) }).first());
  await page.keyboard.press("Enter");
  const file = await download;
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test("Start writes a template in the namespace", async () => {
  await openTab(page, "Start");
  await press("Insert Four formulas");
  await shown("Added the sheet");
  await expectNamespaced("Four formulas");
});

test("Explain reads a namespaced formula on a protected sheet, and exports its chart", async () => {
  await host.excel.select("Mine!B1");
  const panel = await openTab(page, "Explain");
  await panel.locator("canvas").first().waitFor();
  await expectAccessible("explain");
  const title = await panel.locator("figcaption h3").first().innerText();
  const [svg, png] = [await exported("SVG"), await exported("PNG")];
  expect([svg.name, png.name]).toEqual([`${title}.svg`, `${title}.png`]);

  const texts = await page.evaluate((source) => {
    const picture = new DOMParser().parseFromString(source, "image/svg+xml");
    return [...picture.querySelectorAll("text, parsererror")].map(({ textContent }) => textContent);
  }, svg.bytes.toString());
  expect(texts).toContain(title);
  expect(texts).toContainEqual(expect.stringMatching(/^safety factor/i));

  const picture = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const coloured = data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 50).length;
    return { size: [image.width, image.height], corner: [...data.slice(0, 4)], coloured };
  }, png.bytes.toString("base64"));
  expect(picture).toMatchObject({ size: [1440, 900], corner: [255, 255, 255, 255] });
  // Axes and text are grey, and one curve across the plot has more pixels than this.
  expect(picture.coloured).toBeGreaterThan(1000);
});

test("Sweep varies a protected cell, and finishes without timers or animation frames", async () => {
  await openTab(page, "Sweep");
  await page.getByRole("combobox", { name: "Input 1" }).selectOption("safety_factor");
  await fill(/^Points/, "250000");
  await press("Run 250,000 points");
  await shown(/[1-9][\d,]* of 250,000 points/);
  await press("Pause");
  await expectAccessible("sweep-paused");
  await press("Cancel");
  await shown("Cancelled after");
  await screenshot(page, "sweep-cancelled");

  await fill(/^Points/, "300");
  const run = await button("Run 300 points").elementHandle();
  // A hidden page gets no frames, and its timers may wait for a minute.
  await run.evaluate(async (element) => {
    const { setTimeout, setInterval, requestAnimationFrame } = window;
    const held = [];
    const hold = (job) => -held.push(job);
    Object.assign(window, { setTimeout: hold, setInterval: () => 0, requestAnimationFrame: hold });
    await new Promise((resolve) => {
      const check = () => document.body.textContent.includes("Finished: 300 points") && resolve();
      new MutationObserver(check).observe(document.body, { subtree: true, childList: true, characterData: true });
      element.click();
    });
    Object.assign(window, { setTimeout, setInterval, requestAnimationFrame });
    for (const job of held) job();
  });
  await press("Write to a new sheet");
  await shown("Wrote 300 points");
});

test("Import writes its summary in the namespace", async () => {
  await host.excel.select("Mine!B1");
  await openTab(page, "Import");
  const chooser = page.waitForEvent("filechooser");
  await press("Choose files");
  await (await chooser).setFiles(WIND);
  await page.getByLabel("Min. coverage").selectOption("0");
  await press("Record and summary");
  await shown("Added “Wind record” and “Wind summary”.");
  await expectNamespaced("Wind summary");
  await expectAccessible("import");
});

test("Review and Share read a protected sheet, which no view has changed", async () => {
  await openTab(page, "Review");
  await shown(/Spanwise formulas: /);
  await expectAccessible("review");
  await openTab(page, "Share");
  await press("Copy as values");
  await shown(/Added “Mine values”/);
  await expectAccessible("share");
  expect(host.workbook.rows("Mine values")).toEqual(host.workbook.rows("Mine"));
  expect([host.workbook.value("Mine!A1"), host.workbook.formula("Mine!B1")]).toEqual(STORM[0]);
  expect([...host.errors, ...host.outside]).toEqual([]);
});

test("in Excel for Mac, where a download does nothing, a chart goes into a sheet", async () => {
  const workbook = new MemoryWorkbook({ A1: "=ERNST_MODULUS(180000, 0.01, 500, 200, 1e6)" });
  const mac = await openExcel(browser, { workbook, platform: "Mac" });
  const panel = await openTab(mac.page, "Explain");
  await panel.getByRole("button", { name: /^To sheet/ }).click();
  await expect.poll(() => workbook.worksheets[1]?.pictures).toMatchObject([{ Top: 30, Width: 540 }]);
  expect(await panel.getByRole("button", { name: /^PNG/ }).count()).toBe(0);
  expect(mac.errors).toEqual([]);
});

test("where Excel gives #CALC! for a long record, Import writes its summary as values", async () => {
  const workbook = new MemoryWorkbook();
  workbook.maxCellsPerCall = 100;
  const web = await openExcel(browser, { workbook });
  const panel = await openTab(web.page, "Import");
  const chooser = web.page.waitForEvent("filechooser");
  await panel.getByRole("button", { name: "Choose files" }).click();
  await (await chooser).setFiles(WIND);
  await panel.getByLabel("Min. coverage").selectOption("0");
  await panel.getByRole("button", { name: "Record and summary" }).click();
  await panel.getByText(/^Added/).waitFor();
  const summary = workbook.worksheets.at(-1);
  expect(summary.formulaCells()).toEqual([]);
  expect(workbook.rows(summary.name).flat()).toContainEqual(expect.any(Number));
});
