// The preview sheet calculates with Univer's engine, which shares no code with the sweep's.
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parseRectangle } from "../../src/workbook/area";
import { readFormula } from "../../src/workbook/formula/read-formula";
import { vary } from "../../src/workbook/formula/variation";
import { WorkbookError } from "../../src/workbook/workbook-error";
import { openBrowser } from "../support/browser";
import { openPreview } from "../support/preview";
import { SWEPT_VALUES, sheetsWithSpills } from "../support/spill-sheets";
import { inline } from "../workbook/formula/support";

let browser;
beforeAll(async () => {
  browser = await openBrowser();
});
afterAll(() => browser.close());

function rowsOf(entries) {
  const rows = Array.from({ length: 12 }, () => new Array(26).fill(null));
  for (const [address, entry] of Object.entries(entries)) {
    const { row, column } = parseRectangle(address);
    rows[row][column] = entry;
  }
  return rows;
}

test("on generated sheets, a sweep equals typing each value into the preview sheet, or is refused", async () => {
  const preview = await openPreview(browser);
  const workbook = new Proxy(
    {},
    {
      get:
        (_, method) =>
        (...given) =>
          preview.workbook(method, ...given),
    },
  );
  const refused = (error) => (error instanceof WorkbookError ? undefined : Promise.reject(error));
  const outcome = (cell) => (cell.code ? "error" : cell.toPrecision(10));
  const counts = { equal: 0, refused: 0 };
  for (const entries of fc.sample(sheetsWithSpills, { seed: 12, numRuns: 15 })) {
    const sheet = await preview.addSheet("Spills", rowsOf(entries));
    const area = (address) => ({ sheet, ...parseRectangle(address) });
    const swept = await vary(await readFormula(workbook, area("Z1")), inline, { cells: [area("A1")] }).catch(refused);
    const points = [];
    for (const value of SWEPT_VALUES) points.push(await swept?.at([value]).catch(refused));
    for (const [at, point] of points.entries()) {
      counts[point ? "equal" : "refused"]++;
      await preview.set("A1", SWEPT_VALUES[at]);
      const place = JSON.stringify([entries, SWEPT_VALUES[at]]);
      if (point) expect(outcome(point[0][0]), place).toBe(outcome(await preview.value("Z1")));
    }
    await preview.deleteSheet(sheet);
  }
  expect(counts.equal).toBeGreaterThan(3 * counts.refused);
});
