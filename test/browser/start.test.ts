import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { isCellError } from "../../src/cells/cell";
import { CATALOG } from "../../src/functions/catalog";
import { TEMPLATES } from "../../src/taskpane/start/templates";
import { openExcel } from "../host/excel";
import { openBrowser, screenshot } from "../support/browser";
import { accessibilityProblems, openPreview, openTab } from "../support/preview";

let browser;

beforeAll(async () => {
  browser = await openBrowser();
});
afterAll(() => browser.close());

const templateNames = TEMPLATES.map(({ name }) => name);
const functionNames = CATALOG.map(({ name }) => name);

async function insert(page, name) {
  await page.getByRole("button", { name: `Insert ${name}`, exact: true }).click();
  await page.getByText(`Added the sheet “${name}`).waitFor();
}

async function openFunction(page, name) {
  await page.getByLabel("Search the functions").fill(name);
  await page.locator("#pane summary").getByText(name, { exact: true }).click();
}

async function insertEveryFunction(page) {
  for (const name of functionNames) {
    await openFunction(page, name);
    await insert(page, name);
  }
}

/** Each sheet has formulas, and each of those a value; no cell has an error. */
async function expectComputed(call, names) {
  const sheets = await call("sheets");
  for (const name of names) {
    const { used } = sheets.find((sheet) => sheet.name === name);
    const [values, formulas] = [(await call("readValues", used)).flat(), (await call("readFormulas", used)).flat()];
    const results = values.filter((_, at) => formulas[at]);
    expect(values.filter(isCellError), name).toEqual([]);
    expect(results.length, name).toBeGreaterThan(0);
    expect(results, name).not.toContain(null);
  }
}

describe("in the preview", () => {
  let preview;
  beforeAll(async () => {
    preview = await openPreview(browser, { examples: true });
  });
  afterAll(() => preview.page.context().close());

  test("every template is open and computed, with the first in view", async () => {
    expect((await preview.workbook("sheets")).map(({ name }) => name)).toEqual(templateNames);
    expect((await preview.workbook("selection")).sheet).toBe(templateNames[0]);
    await expectComputed(preview.workbook, templateNames);
    await screenshot(preview.page, "preview-opening");
  });

  test("a row that is inserted just below a table, and filled, is said to be unread", async () => {
    const sheet = "Design variants";
    const firstColumn = async () => (await preview.values(`'${sheet}'!A1:A20`)).flat();
    const message = async () => (await firstColumn()).find((text) => /^NOT READ/.test(text));
    const last = (await firstColumn()).indexOf("a typing mistake");
    expect(await message()).toBeUndefined();
    const changeRows = (method, row) =>
      preview.page.evaluate(
        ([name, change, at]) => void spanwisePreview.book.getSheetByName(name)[change](at, 1),
        [sheet, method, row],
      );
    await changeRows("insertRows", last + 1);
    await preview.set(`'${sheet}'!B${last + 2}`, 3);
    await expect.poll(message).toContain("“Cases”");
    await preview.select(`'${sheet}'!A1`);
    await screenshot(preview.page, "template-unread-row");
    await changeRows("deleteRows", last + 1);
    await expect.poll(message).toBeUndefined();
  });

  test("a template is inserted beside its namesake, and every function computes", async () => {
    await insert(preview.page, "Record to life");
    await insertEveryFunction(preview.page);
    await preview.settled();
    await expectComputed(preview.workbook, ["Record to life (2)", ...functionNames]);
    expect([...preview.outside, ...preview.errors]).toEqual([]);
  });
});

describe("through office.js", () => {
  let host;
  let page;
  beforeAll(async () => {
    host = await openExcel(browser);
    page = host.page;
    await openTab(page, "Start");
  });

  test("the tabs follow the arrow keys, and a view keeps its state", async () => {
    await page.getByLabel("Search the functions").fill("typhoon");
    await page.getByRole("tab", { name: "Start" }).focus();
    const steps = { ArrowRight: "Explain", End: "Share", ArrowLeft: "Review", Home: "Start" };
    for (const [key, name] of Object.entries(steps)) {
      await page.keyboard.press(key);
      await page.getByRole("tabpanel", { name }).waitFor();
      expect(await page.locator(":focus").textContent()).toBe(name);
    }
    expect(await page.getByLabel("Search the functions").inputValue()).toBe("typhoon");
  });

  test("a function shows its inputs, its outputs and a link to its help", async () => {
    await openFunction(page, "PF_STORM");
    for (const part of ["Entries of bridge", "Options", "Outputs"]) await page.getByText(`${part} (`).click();
    const terms = await page.getByRole("term").allTextContents();
    expect(terms).toEqual(expect.arrayContaining(["safety_factor", "span", "method", "lifetime pf"]));
    const help = await page.getByRole("link", { name: "Help on PF_STORM" }).evaluate((link) => link.href);
    expect(await (await fetch(help)).text()).toContain("PF_STORM");
  });

  test.each([
    ["light", { colorScheme: "light" }],
    ["dark", { colorScheme: "dark" }],
    ["forced", { colorScheme: "light", forcedColors: "active" }],
  ])("in %s colours it fits 320 pixels, and axe-core finds nothing serious", async (name, media) => {
    await page.emulateMedia(media);
    await page.locator(`html[data-theme=${media.colorScheme}]`).waitFor();
    expect(await accessibilityProblems(page)).toEqual([]);
    expect(await page.getByRole("tabpanel").evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0);
    await screenshot(page, `start-${name}`);
  });

  test("a cell being edited is explained, and nothing is added", async () => {
    host.excel.startEditing();
    await page.getByRole("button", { name: "Insert Storm", exact: true }).click();
    expect(await page.getByRole("alert").textContent()).toContain("A cell is being edited");
    host.excel.stopEditing();
    expect(host.workbook.sheetNames).toEqual(["Sheet1"]);
  });

  test("every template and every function computes", async () => {
    for (const name of templateNames) await insert(page, name);
    await page.getByLabel("Search the functions").fill("");
    await insertEveryFunction(page);
    await host.excel.settled();
    await expectComputed((method, ...given) => host.workbook[method](...given), [...templateNames, ...functionNames]);
    expect([...host.outside, ...host.errors]).toEqual([]);
  });
});
