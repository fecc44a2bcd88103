import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openExcel } from "../host/excel";
import { MemoryWorkbook } from "../host/memory-workbook";
import { ernst, TENSION, WARNED } from "../report/support";
import { openBrowser, screenshot } from "../support/browser";
import { accessibilityProblems, openPreview, openTab } from "../support/preview";

const TITLE = "<script>alert(1)</script> Bridge";
/** A report draws its charts, which on a busy machine takes longer than Playwright's usual wait. */
const SLOW = { timeout: 120_000 };
const ENTRIES = {
  A1: [
    ["'=1+1", `=${ernst(TENSION)}`],
    ["storm", WARNED],
  ],
};

let browser;
beforeAll(async () => {
  browser = await openBrowser();
});
afterAll(() => browser.close());

async function downloaded(page) {
  const download = page.waitForEvent("download", SLOW);
  await page.getByRole("button", { name: "Download the report" }).click();
  return readFileSync(await (await download).path(), "utf8");
}

test("in Excel, the report of the selected cells is one file that fits A4 and loads nothing", async () => {
  const workbook = new MemoryWorkbook(ENTRIES);
  const { page, excel, errors } = await openExcel(browser, { workbook });
  const panel = await openTab(page, "Share");
  await panel.getByLabel("Project title").fill(TITLE);
  await panel.getByLabel("Report on").selectOption("The selected cells");
  await excel.select("F9");
  await panel.getByRole("button", { name: "Download the report" }).click();
  await panel.getByText("There is no Spanwise result in Sheet1!F9.").waitFor();

  await excel.select("A1:D1");
  const html = await downloaded(page);
  await expect.poll(() => [...workbook.settings.values()]).toEqual([TITLE]);
  expect(await accessibilityProblems(page)).toEqual([]);
  await screenshot(page, "report-form");

  // 178 mm, the width of the text on A4.
  const reader = await browser.newPage({ viewport: { width: 673, height: 1000 } });
  await reader.page.setContent(html);
  expect(await reader.page.getByRole("heading", { level: 1 }).innerText()).toBe(TITLE);
  const text = await reader.page.innerText("body");
  expect(text).toMatch(/Result 1: =1\+1, Sheet1!B1.*modulus = 90000 MPa/s);
  expect(text).not.toContain("=PF_STORM");
  expect(await reader.page.locator("figure svg").count()).toBe(1);
  expect(await reader.page.evaluate(() => [document.scripts.length, document.documentElement.scrollWidth])).toEqual([
    0, 673,
  ]);
  expect([...errors, ...reader.errors, ...reader.outside]).toEqual([]);
});

test("in Excel for Mac, the report goes into a sheet, with its charts and without a formula", async () => {
  const workbook = new MemoryWorkbook(ENTRIES);
  const { page, errors } = await openExcel(browser, { workbook, platform: "Mac" });
  const panel = await openTab(page, "Share");
  await panel.getByLabel("Project title").fill("=1+1");
  expect(await panel.getByRole("button", { name: "Download the report" }).count()).toBe(0);
  await panel.getByRole("button", { name: "Put it in a sheet" }).click();
  await panel.getByText("Added “Calculation report”. It lists 1 warning.").waitFor(SLOW);
  const sheet = workbook.sheet("Calculation report");
  expect(workbook.value("Calculation report!A1")).toBe("=1+1");
  expect(workbook.rows(sheet.name).flat()).toContain(WARNED);
  expect(sheet.formulaCells()).toEqual([]);
  expect(sheet.pictures).toHaveLength(2);
  expect(errors).toEqual([]);
});

test("in the preview, the report is downloaded, or goes into a sheet", async () => {
  const preview = await openPreview(browser);
  await preview.addSheet("Stay", [[`=${ernst(TENSION)}`]]);
  await expect.poll(() => preview.value("Stay!A1")).toBeCloseTo(90_000);
  const panel = await preview.openTab("Share");
  expect(await downloaded(preview.page)).toMatch(
    /Every result agrees.*=ERNST_MODULUS.*<svg.*Limits of the methods used/s,
  );
  await panel.getByRole("button", { name: "Put it in a sheet" }).click();
  await panel.getByText("Added “Calculation report”").waitFor(SLOW);
  await screenshot(preview.page, "report-sheet");
  expect(preview.errors).toEqual([]);
});
