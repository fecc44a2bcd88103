import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { CATALOG } from "../../src/functions/catalog";
import { openExcel } from "../host/excel";
import { openBrowser } from "../support/browser";
import { expectExample, formula, relativeError } from "../support/formula";

// Ali and Saleem (2020), Eq. 1: (wL)²AE = 12T³ halves the modulus.
const STAY = ["200 GPa", 0.006, 500, 200];
const EXPENSIVE = ["PF_STORM", "forth", 2, "terms", 40];
/** Options for long work, which cannot end before it is cancelled. */
const ENDLESS = ["method", "simulation", "effort", 25, "deck_log_decrement", 0.005];

let browser, session, functions, page;
beforeAll(async () => {
  browser = await openBrowser();
});
beforeEach(async () => {
  const twoCores = () => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
  session = await openExcel(browser, { prepare: (page) => page.addInitScript(twoCores) });
  ({ page } = session);
  ({ functions } = session.excel);
});
afterEach(() => page.context().close());
afterAll(() => browser.close());

/** The worker that starts with the page. */
async function firstWorker() {
  await expect.poll(() => page.workers()).toHaveLength(1);
  return page.workers()[0];
}

test("the shipped page registers every function of functions.json, and each answers its example", async () => {
  expect(functions.metadata.functions.map(({ id }) => id).sort()).toEqual(CATALOG.map(({ name }) => name).sort());
  const { results } = await functions.invokeAll(CATALOG.map(({ name, example }) => [name, ...example.arguments]));
  for (const [at, declared] of CATALOG.entries()) expectExample(declared, results[at]);
  expect(session.errors).toEqual([]);
  expect(session.outside).toEqual([]);
});

test("bad input is an error with its message, alone or inside a spill", async () => {
  const [[whole]] = await functions.invoke("ERNST_MODULUS", ...STAY, -1);
  expect(whole).toEqual({ code: "#VALUE!", message: expect.stringMatching(/tension is -1.*above 0/) });
  const [[good], [bad]] = await functions.invoke("ERNST_MODULUS", ...STAY, [1e6, -1]);
  expect(relativeError(good, 100_000)).toBeLessThan(1e-12);
  expect(bad).toEqual(whole);
});

test("an error in an input reaches the function, and is passed on by name", async () => {
  for (const code of ["#N/A", "#DIV/0!", "#NUM!"]) {
    const [[cell]] = await functions.invoke("ERNST_MODULUS", ...STAY, { code, message: "" });
    expect(cell.code).toBe(code);
  }
  const [[cell]] = await functions.invoke("ERNST_MODULUS", ...STAY, { code: "#REF!", message: "" });
  expect(cell).toEqual({ code: "#VALUE!", message: "tension is #REF!." });
  // In a series, #N/A is a gap. This one is large enough to be encoded for a worker.
  const speeds = Array.from({ length: 9000 }, (_, at) => 1 + (at % 17));
  const [[c]] = await functions.invoke("WEIBULL_FIT", [{ code: "#N/A", message: "" }, ...speeds]);
  expect(relativeError(c, formula("WEIBULL_FIT", speeds)[0][0])).toBeLessThan(1e-12);
});

test("a blank cell is refused, whether Excel sends it as null or as 0", async () => {
  for (functions.blanksAsZero of [false, true]) {
    const [[cell]] = await functions.invoke("ERNST_MODULUS", ...STAY, [[null]]);
    expect(cell.message).toMatch(/^tension is (blank|0)/);
  }
});

test("a cheap call is answered on the page, and an expensive one by a worker", async () => {
  const worker = await firstWorker();
  expect(worker.url()).toBe(`${browser.origin}/functions.js`);
  await worker.evaluate(() => {
    self.received = 0;
    self.addEventListener("message", () => self.received++);
  });
  await functions.invoke("ERNST_MODULUS", ...STAY, 1e6);
  expect(await worker.evaluate(() => self.received)).toBe(0);
  const [[pf]] = await functions.invoke(...EXPENSIVE);
  expect(await worker.evaluate(() => self.received)).toBe(1);
  expect(relativeError(pf, formula(...EXPENSIVE)[0][0])).toBeLessThan(1e-12);
});

test.each([
  { call: "one case", factors: 2, workers: 1 },
  { call: "a table of cases", factors: [1, 2], workers: 2 },
])("cancelling $call stops its workers, while other calls are answered", async ({ factors, workers }) => {
  const call = functions.start("PF_STORM", "forth", factors, ...ENDLESS);
  expect((await functions.invoke("ERNST_MODULUS", ...STAY, 1e6))[0][0]).toBeCloseTo(100_000);
  // A table is first planned, which is short work and spares its worker. The second worker starts with the shares.
  await expect.poll(() => page.workers()).toHaveLength(workers);
  await call.cancel();
  await expect.poll(() => page.workers()).toHaveLength(0);
  expect(await call.result).toEqual([[{ code: "#VALUE!", message: "" }]]);
  expect((await functions.invoke(...EXPENSIVE))[0][0]).toBeGreaterThan(0);
  expect(session.errors).toEqual([]);
});

test("a worker that crashes gives its cell an error, and is replaced", async () => {
  await functions.invoke(...EXPENSIVE);
  const [first] = page.workers();
  await first.evaluate(() => {
    self.postMessage = () =>
      setTimeout(() => {
        throw new Error("out of order");
      });
  });
  const next = ["PF_STORM", "forth", 2.5, "terms", 39];
  const [[failed]] = await functions.invoke(...next);
  expect(failed).toEqual({ code: "#N/A", message: expect.stringMatching(/worker stopped.*out of order/) });
  const [[pf]] = await functions.invoke(...next);
  expect(relativeError(pf, formula(...next)[0][0])).toBeLessThan(1e-12);
  await expect.poll(() => page.workers().includes(first)).toBe(false);
});

test("a filled-down column gets each of its answers, in order", async () => {
  const tensions = Array.from({ length: 2000 }, (_, at) => 1e6 + 500 * at);
  const { results } = await functions.invokeAll(tensions.map((tension) => ["ERNST_MODULUS", ...STAY, tension]));
  const errors = tensions.map((tension, at) => relativeError(results[at][0][0], 2e5 / (1 + (1e6 / tension) ** 3)));
  expect(Math.max(...errors)).toBeLessThan(1e-12);
});

test("formulas in the workbook spill, feed each other and follow their inputs", async () => {
  const { excel, workbook } = session;
  await excel.type("A1", [[1e6, '=ERNST_MODULUS("200 GPa",0.006,500,200,A1:A2)', "=SUM(B1#)"], [1e6]]);
  expect(workbook.value("C1")).toBeCloseTo(200_000);
  await excel.type("A2", 1e12);
  expect(workbook.value("C1")).toBeCloseTo(300_000);
});
