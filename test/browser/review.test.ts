import { afterAll, beforeAll, expect, test } from "vitest";
import { openExcel } from "../host/excel";
import { MemoryWorkbook } from "../host/memory-workbook";
import { ernst, TENSION, WARNED } from "../report/support";
import { openBrowser, screenshot } from "../support/browser";
import { accessibilityProblems, openPreview, openTab } from "../support/preview";

let browser;
beforeAll(async () => {
  browser = await openBrowser();
});
afterAll(() => browser.close());

test("in Excel, errors and warnings of all sheets are grouped, and each leads to its cell", async () => {
  const workbook = new MemoryWorkbook({
    "Stays!A1": [[TENSION, `=${ernst("A1:A3")}`], [-1], [-2]],
    "<b>Storm!C5": WARNED,
    "Lost!A1": '=_xldudf_PF_STORM("forth", Lost)',
  });
  const { page, excel, errors } = await openExcel(browser, { workbook });
  const panel = await openTab(page, "Review");
  await panel.getByText("3 Spanwise formulas: 3 errors, 1 not checked, 1 warning.").waitFor();
  await panel.getByText("error in 2 cells").waitFor();
  expect(await panel.innerText()).toContain("My Add-ins");
  expect(await accessibilityProblems(page)).toEqual([]);
  await screenshot(page, "review");

  await panel.getByRole("button", { name: "Stays!B3" }).click();
  await panel.getByText(/In Stays!B3: .*tension is -2/).waitFor();
  await expect.poll(() => workbook.active).toEqual({ sheet: "Stays", row: 2, column: 1 });
  await panel.getByRole("button", { name: "'<b>Storm'!C5" }).click();
  await expect.poll(() => workbook.active).toEqual({ sheet: "<b>Storm", row: 4, column: 2 });

  await excel.type("Stays!A2", [TENSION, TENSION]);
  await panel.getByText("The workbook has changed").waitFor();
  await panel.getByRole("button", { name: "Review again" }).click();
  await panel.getByText("1 error, 1 not checked, 1 warning.").waitFor();
  expect(errors).toEqual([]);
});

test("in Excel, a filled-down column takes few requests, and a long review can be cancelled", async () => {
  const rows = Array.from({ length: 300 }, (_, at) => [TENSION + at, `=${ernst(`A${at + 1}`)}`]);
  const workbook = new MemoryWorkbook({ A1: rows });
  const { page, excel, errors } = await openExcel(browser, { workbook });
  const before = excel.requestBytes.length;
  const panel = await openTab(page, "Review");
  await panel.getByText("300 Spanwise formulas: no errors, differences or warnings.").waitFor();
  expect(excel.requestBytes.length - before).toBeLessThan(40);

  // Excel does not calculate these, so only the review does.
  workbook.set(
    "D1",
    Array.from({ length: 40 }, (_, at) => `=PF_STORM("forth", 2, "method", "simulation", "seed", ${at + 1})`),
  );
  await panel.getByRole("button", { name: "Review again" }).click();
  await panel.getByRole("progressbar", { name: /of 340 formulas/ }).waitFor();
  await panel.getByRole("button", { name: "Cancel" }).click();
  await panel.getByText("Cancelled.").waitFor();
  expect(await panel.getByRole("progressbar").count()).toBe(0);
  expect(errors).toEqual([]);
});

test("in the preview, a warning leads to its cell, and the opening sheets agree with their inputs", async () => {
  const preview = await openPreview(browser, { examples: true });
  await preview.addSheet("Risk", [[null, WARNED]]);
  await expect.poll(() => preview.value("Risk!B1")).toBeGreaterThan(0);
  const panel = await preview.openTab("Review");
  // The review calculates every template first.
  await panel.getByRole("button", { name: "Risk!B1" }).click({ timeout: 120_000 });
  await panel.getByText(/Spanwise formulas: \d+ warnings?\.$/).waitFor();
  await screenshot(preview.page, "review-preview");
  await (await preview.openTab("Explain")).getByRole("heading", { name: "Risk!B1" }).waitFor();
  expect(preview.errors).toEqual([]);
});
