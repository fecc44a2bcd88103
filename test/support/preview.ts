import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parseRectangle } from "../../src/workbook/area";
import { encodeWork } from "./stored-work";

/** "B2:C9" on the active sheet, or "'Wind data'!B2". */
async function areaOf(page, address) {
  const at = address.lastIndexOf("!");
  const named = address.slice(0, Math.max(at, 0)).replace(/^'|'$/g, "");
  const sheet = named || (await page.evaluate(() => spanwisePreview.book.getActiveSheet().getSheetName()));
  return { sheet, ...parseRectangle(address.slice(at + 1)) };
}

/** The serious and critical findings of axe-core in the pane, in the preview or in taskpane.html. */
export async function accessibilityProblems(page) {
  // Evaluated, because the page's content security policy refuses an inline script.
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate(() => axe.run("#pane"));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}

/** Opens a tab of the pane and returns its panel, in the preview or in taskpane.html. */
export async function openTab(page, name) {
  await page.locator("#pane").getByRole("tab", { name }).click();
  const panel = page.locator("#pane").getByRole("tabpanel", { name });
  await panel.getByRole("progressbar", { name: "Loading", exact: true }).waitFor({ state: "detached" });
  return panel;
}

/** A workbook of one blank sheet, which spares a test the calculation of the examples. */
function blankWork() {
  const sheets = { blank: { id: "blank", name: "Sheet1", cellData: {} } };
  return encodeWork({ snapshot: { id: "book", sheetOrder: ["blank"], sheets }, settings: {} }, ["blank"]);
}

async function storeWork(page, origin, records) {
  await page.goto(`${origin}/pages.licences.txt`);
  await page.evaluate(async (entries) => {
    const request = indexedDB.open("spanwise-preview", 1);
    request.addEventListener("upgradeneeded", () => {
      const store = request.result.createObjectStore("work");
      for (const [key, value] of entries) store.put(value, key);
    });
    await new Promise((resolve) => request.addEventListener("success", resolve));
    request.result.close();
  }, Object.entries(records));
}

/**
 * Opens the preview in a fresh profile, on a blank "Sheet1" or, as a newcomer sees it, on the `examples`.
 * `stored` is the records of other work to open on.
 * `browser` is from openBrowser, and the other options are Playwright's.
 */
export async function openPreview(browser, { examples = false, stored = blankWork(), ...options } = {}) {
  const { page, outside, errors } = await browser.newPage(options);
  page.on("dialog", (dialog) => dialog.accept());

  /** Waits for the calculation to end. */
  const settled = () => page.evaluate(() => spanwisePreview.calculation.settled());
  const ready = async () => {
    await page.waitForFunction(() => globalThis.spanwisePreview, undefined, { timeout: 120_000 });
    await settled();
  };
  /** Calls a method of the Workbook interface. */
  const workbook = (method, ...args) =>
    page.evaluate(([name, given]) => spanwisePreview.workbook[name](...given), [method, args]);
  const select = async (address) => workbook("select", await areaOf(page, address));
  const values = async (address) => {
    await settled();
    return workbook("readValues", await areaOf(page, address));
  };

  if (!examples) await storeWork(page, browser.origin, stored);
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(browser.origin);
  await ready();
  return {
    page,
    outside,
    errors,
    ready,
    settled,
    workbook,
    select,
    values,
    pane: page.locator("#pane"),
    openTab: (name) => openTab(page, name),
    value: async (address) => (await values(address))[0][0],

    /** Adds and shows a sheet. Text that starts with "=" is a formula. Returns the sheet's name. */
    async addSheet(name, rows) {
      const toCell = (cell) => (typeof cell === "string" && cell.startsWith("=") ? { formula: cell } : cell);
      const added = await workbook("addSheet", { name, rows: rows.map((row) => row.map(toCell)) });
      await settled();
      return added;
    },

    /** Types into a cell with the keyboard, and presses Enter. */
    async type(address, text) {
      await page.locator("#sheet canvas[id^=univer-sheet-main]").click({ position: { x: 20, y: 10 } });
      await select(address);
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    },

    /** Sets a cell without the keyboard, which is quicker. */
    async set(address, value) {
      await page.evaluate(
        ([{ sheet, row, column }, given]) =>
          void spanwisePreview.book.getSheetByName(sheet).getRange(row, column).setValue(given),
        [await areaOf(page, address), value],
      );
    },

    defineName: (name, reference) =>
      page.evaluate((given) => void spanwisePreview.book.insertDefinedName(...given), [name, reference]),
    deleteSheet: (name) =>
      page.evaluate((given) => spanwisePreview.book.deleteSheet(spanwisePreview.book.getSheetByName(given)), name),

    /** Picks a file for Open, and returns the dialog that asks whether to replace the present work. */
    async pickFile(name, bytes) {
      const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) };
      await page.locator("#bar input[type=file]").setInputFiles(file);
      return page.getByRole("dialog", { name: `Open ${name}` });
    },

    async openFile(name, bytes) {
      const dialog = await this.pickFile(name, bytes);
      await dialog.getByRole("button", { name: "Replace my work" }).click();
      await dialog.waitFor({ state: "detached" });
      await settled();
    },

    /** Saves through the dialog, which `fillIn` may change first. Returns the downloaded file. */
    async saveFile(fillIn) {
      await page.getByRole("button", { name: "Save…" }).click();
      const dialog = page.getByRole("dialog", { name: "Save as an Excel workbook" });
      await fillIn?.(dialog);
      const [file] = await Promise.all([
        page.waitForEvent("download", { timeout: 120_000 }),
        dialog.getByRole("button", { name: "Save", exact: true }).click(),
      ]);
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
    },

    async reload() {
      await settled();
      await page.waitForFunction(() => spanwisePreview.keeper.saved);
      await page.reload();
      await ready();
    },
  };
}
