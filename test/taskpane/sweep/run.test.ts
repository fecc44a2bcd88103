import { setMaxListeners } from "node:events";
import { describe, expect, test } from "vitest";
import { toCells } from "../../../src/cells/cell";
import { CATALOG } from "../../../src/functions/catalog";
import { contour } from "../../../src/taskpane/sweep/heat-map";
import { inputsOf } from "../../../src/taskpane/sweep/inputs";
import { resultsSheet } from "../../../src/taskpane/sweep/results-sheet";
import { solveLine } from "../../../src/taskpane/sweep/solve";
import { value } from "../../support/formula";
import { inline, modulusAt, stay } from "../../workbook/formula/support";
import { inlineEngine, list, sessionOn, steps, swept } from "./support";

const close = (numbers) => numbers.map((number) => expect.closeTo(number, 5));
const STAY = { A1: 1e6, Z1: `=${stay("A1")}` };

describe("inputs", () => {
  test("every function's example has some, each under its own name", () => {
    for (const declared of CATALOG) {
      const names = inputsOf({ declared, arguments: declared.example.arguments.map(toCells), areas: [] }).map(
        ({ name }) => name,
      );
      expect(new Set(names).size, declared.name).toBe(names.length);
      expect(names.length, declared.name).toBeGreaterThan(0);
    }
  });

  test("keep the unit that they have in the sheet", async () => {
    for (const entries of [{ A1: "1 MN", Z1: STAY.Z1 }, { Z1: `=${stay('"1 MN"')}` }]) {
      expect((await swept(entries, [list("tension", "1, 2")])).results).toEqual(close([1e6, 2e6].map(modulusAt)));
    }
  });

  test.each([
    ["a preset", { Z1: '=PF_STORM("forth",2)' }],
    ["a pair", { Z1: '=PF_STORM("forth",2,"design_speed",5,,,"Design speed (mph)",110)' }],
    ["a block of options", { A1: [["Options"], ["design_speed", 110, "mph"]], Z1: '=PF_STORM("forth",2,A1:C2)' }],
    ["an array constant", { Z1: '=PF_STORM("forth",2,{"terms",5,"-";"design_speed",110,"mph"})' }],
  ])("are found in %s", async (_, entries) => {
    const run = await swept(entries, [list("design_speed", "90")]);
    expect(run.grid.axes[0].input).toMatchObject({ unit: "mph", current: 110 });
    expect(run.results).toEqual([value("PF_STORM", "forth", 2, "design_speed", "90 mph")]);
  });

  test("may be words, or options that the formula leaves out; numbers then come first", async () => {
    const run = await swept({ Z1: '=PF_STORM("forth",2)' }, [
      list("method", "lower, upper"),
      list("position", "0.3, 0.5"),
    ]);
    const expected = ["lower", "upper"].flatMap((method) =>
      [0.3, 0.5].map((at) => value("PF_STORM", "forth", 2, "method", method, "position", at)),
    );
    expect(run.results).toEqual(expected);
  });

  test("may be one number of a series, or any cell upstream", async () => {
    const speeds = [3, 5, 6, 8, 9, 12];
    const run = await swept({ A1: ["speed", ...speeds], Z1: '=WEIBULL_FIT(A1:A7,"output","k")' }, [
      list("speeds: 2", "7"),
    ]);
    expect(run.results).toEqual([value("WEIBULL_FIT", [3, 7, 6, 8, 9, 12], "output", "k")]);
    const upstream = await swept({ A1: "=Loads!B1*1e6", "Loads!A1": [["load", 1]], Z1: `=${stay("A1")}/2` }, [
      list("cell:Loads!B1", "3"),
    ]);
    expect(upstream.results).toEqual(close([modulusAt(3e6) / 2]));
    expect(upstream.grid.axes[0].input.name).toBe("load, Loads!B1");
  });

  test("of a spill, the selected cell is the result", async () => {
    const run = await swept({ A1: [1e6, 2e6], Z1: `=${stay("A1:A2")}` }, [list("length", "200, 400")], "Z2");
    expect(run.results).toEqual(close([2e5 / (1 + 1 / 8), 2e5 / (1 + 4 / 8)]));
    const entries = { Z1: `=VSTACK({"stay","modulus (MPa)"},HSTACK("C1",${stay(1e6)}))` };
    const table = await swept(entries, [list("tension", "2e6")], "AA2");
    expect(table.subject.result).toEqual({ name: "modulus", unit: "MPa" });
    expect(table.results).toEqual(close([modulusAt(2e6)]));
  });

  test.each([
    [[list("cell:B9", "1")], "does not depend on Sheet1!B9"],
    [[list("cell:A1:A2", "1")], "one cell's address"],
    [[list("cell:A1", "1"), list("tension", "1")], "Sheet1!A1 is varied twice"],
    [[list("span", "1")], 'no input "span"'],
  ])("that make no sense are refused: %j", async (rows, message) => {
    await expect(swept(STAY, rows)).rejects.toThrow(message);
  });
});

describe("a run", () => {
  test("records a failed point, and goes on", async () => {
    const run = await swept(STAY, [list("tension", "-1, 1e6")]);
    expect(run).toMatchObject({ state: "finished", done: 2, failures: 1 });
    expect(run.results).toEqual([
      { code: "#VALUE!", message: expect.stringContaining("tension is -1") },
      ...close([1e5]),
    ]);
  });

  test("is refused if the pane does not get the sheet's own value", async () => {
    const { session, workbook } = await sessionOn(STAY);
    workbook.set("A1", 2e6);
    await session.start();
    expect(session.state.run.error.message).toMatch(/shows 100000, but the pane gets 177777.7778/);
  });

  test("waits for a second look if a unit has changed since the form was filled", async () => {
    const { session, workbook } = await sessionOn(STAY);
    workbook.set("A1", "1000 kN");
    await session.start();
    expect(session.state).toMatchObject({ warnings: ["The unit of tension has changed from N to kN."], runNumber: 0 });
  });

  test("bounds its calls in flight, drops them on pause, and resumes without a gap", async () => {
    const waiting = new Set();
    const evaluateInBackground = (name, given, signal) =>
      given[4][0][0] > 1.2e6
        ? new Promise((_, reject) => {
            waiting.add(reject);
            setMaxListeners(0, signal);
            signal.addEventListener("abort", () => waiting.delete(reject) && reject(signal.reason));
          })
        : inline(name, given);
    const engine = { ...inlineEngine, evaluateInBackground };
    const { session } = await sessionOn(STAY, "Z1", engine);
    session.edit({ rows: [steps("tension", 1e6, 2e6, 1001)] });
    const started = session.start();
    await expect.poll(() => waiting.size).toBe(256);
    const { run } = session.state;
    run.pause();
    await started;
    expect([run.state, run.done, waiting.size]).toEqual(["paused", 201, 0]);
    engine.evaluateInBackground = inline;
    await run.start();
    expect([run.state, run.done]).toEqual(["finished", 1001]);
    expect(run.results).toEqual(close(run.grid.axes[0].values.map(modulusAt)));
  });
});

describe("solving", () => {
  const solve = async (text, row, target) => solveLine(await swept({ A1: 1e6, Z1: text }, [row]), 0, target);

  test("inverts Ernst's formula, between points and on one", async () => {
    const [{ value }] = await solve(STAY.Z1, steps("tension", 5e5, 5e6, 3), 150_000);
    expect(value / (1e6 * Math.cbrt(3))).toBeCloseTo(1, 9);
    expect(await solve(`=ROUND(${stay("A1")},3)`, list("tension", "5e5, 1e6, 2e6"), 100_000)).toEqual([
      { others: [], value: 1e6, note: "" },
    ]);
  });

  test("finds every crossing, also of 0", async () => {
    const found = await solve(`=ABS(${stay("A1")}-100000)-50000`, steps("tension", 1e5, 3e6, 30), 0);
    expect(found.map(({ value }) => value / 1e6)).toEqual(close([Math.cbrt(1 / 3), Math.cbrt(3)]));
  });

  test.each([
    [STAY.Z1, 3e5, "every result is below the target"],
    [`=ROUND(${stay("A1")},-5)`, 1.5e5, "jumps past the target at 1442250"],
    [`=IF(ABS(A1-1.5e6)<4e5,NA(),${stay("A1")})`, 1.5e5, "the result is #N/A"],
  ])("gives no value that does not meet the target: %s", async (text, target, note) => {
    expect(await solve(text, list("tension", "1e6, 2e6"), target)).toEqual([
      { others: [], note: expect.stringContaining(note) },
    ]);
  });
});

test("the target's contour lies where a plane meets it", () => {
  const plane = [0, 1, 2].map((y) => [0, 1, 2].map((x) => x + 2 * y));
  const spots = contour(plane, 2.5).filter(Boolean);
  expect(spots).toHaveLength(6);
  for (const [x, y] of spots) expect(x + 2 * y).toBeCloseTo(2.5, 12);
});

test("a partial sheet has the calculated points only, and a chart of the right rows", async () => {
  const { grid, subject, results } = await swept(STAY, [
    list("tension", "-1, 1e6, 2e6"),
    list("length", "200, 400, 600"),
  ]);
  const partial = results.map((cell, at) => ([0, 1, 2, 4].includes(at) ? cell : undefined));
  const slice = { grid, results: partial, result: subject.result, fixed: [], log: false, target: 1.5e5 };
  const explanation = await inlineEngine.explain("ERNST_MODULUS", subject.call.arguments);
  const { rows, charts } = resultsSheet({ subject, slice, explanation, solutions: [] });
  expect(rows).toContainEqual(["Points", "partial: 4 of 9 points"]);
  expect(rows).toContainEqual(["weight", 500, "N/m"]);
  expect(rows.find(([tension]) => typeof tension === "number")).toEqual([
    -1,
    200,
    { code: "#N/A", message: "" },
    expect.stringMatching(/^#VALUE! tension is -1/),
  ]);
  const cells = ({ row, column, rows: count }) => rows.slice(row, row + count).map((line) => line[column]);
  expect(charts[0].series.map(({ name, x, y }) => [name, cells(x), cells(y).at(-1)])).toEqual([
    ["200", [-1, 1e6, 2e6], expect.closeTo(modulusAt(2e6))],
    ["400", [1e6], expect.closeTo(40_000)],
    ["target", [-1, 2e6], 1.5e5],
  ]);
});
