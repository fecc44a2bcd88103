import { describe, expect, test } from "vitest";
import { isCellError } from "../../../src/cells/cell";
import { CATALOG } from "../../../src/functions/catalog";
import { evaluate, review } from "../../../src/functions/evaluate";
import { createResultCache } from "../../../src/runtime/result-cache";
import { createSharedCache } from "../../../src/runtime/shared-cache";
import { functionSheet } from "../../../src/taskpane/start/function-sheet";
import { SheetLayout } from "../../../src/taskpane/start/sheet-layout";
import { TEMPLATES } from "../../../src/taskpane/start/templates";
import { designVariantsTemplate } from "../../../src/taskpane/start/templates/design-variants";
import { ownBridgeTemplate } from "../../../src/taskpane/start/templates/own-bridge";
import { singleTowerTemplate } from "../../../src/taskpane/start/templates/single-tower";
import { templateSheet } from "../../../src/taskpane/start/templates/template";
import { contains, localAddress, parseRectangle } from "../../../src/workbook/area";
import { isFormula } from "../../../src/workbook/sheet-description";
import { DIGIT_PX } from "../../../src/xlsx/book";
import { describedLayout } from "../../../src/xlsx/described";
import { calculate } from "../../host/calculate";
import { MemoryWorkbook } from "../../host/memory-workbook";
import { expectExample } from "../../support/formula";

const services = { cache: createSharedCache() };
const results = createResultCache();

/** The sheet's cells, calculated by an Excel that sends a blank cell as `blank`. */
async function calculated({ rows }, blank = null, onCall = () => undefined) {
  const workbook = new MemoryWorkbook({
    A1: rows.map((row) => row.map((cell) => (isFormula(cell) ? cell.formula : cell))),
  });
  await calculate(workbook, async (name, given) => {
    const sent = given.map((cells) => cells?.map((row) => row.map((cell) => cell ?? blank)) ?? null);
    onCall(name, sent);
    return results.remember(JSON.stringify([name, sent]), () => evaluate(name, sent, services));
  });
  return workbook.rows();
}

const SHORT_RECORDS = [/record is short: (9|14) years/, /far beyond the record of (9|14) years/];
/** What a template is meant to teach, or what is true of its real data. */
const INTENDED_WARNINGS = {
  "Four formulas": SHORT_RECORDS,
  "Deck in wind": SHORT_RECORDS,
  "Your own bridge": [/Approach 1 can be several times too low/],
  "Design variants": [/deck_log_decrement is 5/],
};

describe.each(TEMPLATES)("the template $name", (template) => {
  const sheet = templateSheet(template);

  test("has no error, and the same results where a blank arrives as 0", async () => {
    const cells = await calculated(sheet);
    expect(cells.flat().filter(isCellError)).toEqual([]);
    expect(await calculated(sheet, 0)).toEqual(cells);
  });

  test("raises no warning by accident", async () => {
    const calls = new Map();
    await calculated(sheet, null, (name, given) => calls.set(JSON.stringify([name, given]), [name, given]));
    const warnings = [...calls.values()].flatMap(([name, given]) =>
      review(name, given, services).cases.flatMap((one) => one.warnings),
    );
    const intended = INTENDED_WARNINGS[template.name] ?? [];
    expect([...new Set(warnings)].filter((text) => !intended.some((pattern) => pattern.test(text)))).toEqual([]);
  });

  test("marks every number as an input or a result, and nothing else as a result", async () => {
    const wrong = (await calculated(sheet)).flatMap((cells, row) =>
      cells.flatMap((cell, column) => {
        const role = sheet.formats.findLast((format) => format.role && contains(format, { row, column }))?.role;
        const expected = typeof sheet.rows[row]?.[column] === "number" ? "input" : "result";
        const isWrong = typeof cell === "number" ? role !== expected : role === "result" && cell === null;
        return isWrong ? [localAddress({ row, column })] : [];
      }),
    );
    expect(wrong).toEqual([]);
  });
});

// In pixels, for a window of 1440: less the pane, the row numbers and the scroll bar.
const VIEW = 1440 - 321 - 46 - 12;

describe.each([...TEMPLATES.map(templateSheet), ...CATALOG.map(functionSheet)])("on the sheet $name", (sheet) => {
  const sizes = describedLayout(sheet).columns.map(({ size }) => size);
  const left = (column) => sizes.slice(0, column).reduce((sum, size) => sum + size, 0);
  // A letter is on average narrower than a digit.
  const texts = sheet.rows.flatMap((cells, row) =>
    cells.flatMap((text, column) => {
      if (typeof text !== "string") return [];
      const next = cells.findIndex((cell, at) => at > column && cell !== null);
      const role = sheet.formats.findLast((format) => format.role && contains(format, { row, column }))?.role;
      return { text, role, start: left(column), end: left(column) + DIGIT_PX * text.length, next };
    }),
  );

  test("a note that starts in view ends in view", () => {
    expect(texts.filter(({ role, start, end }) => role === "note" && start < VIEW && end > VIEW)).toEqual([]);
  });

  test("no text is cut off by the cell to its right", () => {
    expect(texts.filter(({ end, next }) => next >= 0 && end > left(next))).toEqual([]);
  });
});

test("a long note continues below its input, and the block's address covers every input", () => {
  const layout = new SheetLayout("Title", "");
  const stack = layout.stack(10, 10, 10, 12);
  const address = stack.block([
    ["span", 100, "m", "Length of the main span."],
    ["life", 50, "years", "Years in service."],
  ]);
  stack.input("factor", 2);
  expect(address).toBe("$A$2:$C$5");
  expect(layout.describe("Sheet").rows.slice(1)).toEqual([
    ["span", 100, "m", "Length of"],
    [null, null, null, "the main"],
    [null, null, null, "span."],
    ["life", 50, "years", "Years in"],
    [null, null, null, "service."],
    ["factor", 2],
  ]);
});

function put(rows, row, column, cells) {
  while (rows.length <= row) rows.push([]);
  while (rows[row].length < column) rows[row].push(null);
  rows[row].splice(column, cells.length, ...cells);
}

function placeOf(rows, text) {
  const row = rows.findIndex((cells) => cells.includes(text));
  return [row, rows[row].indexOf(text)];
}

describe.each([...TEMPLATES.map(templateSheet), ...CATALOG.map(functionSheet)])("unread cells on $name", (sheet) => {
  const checkRow = sheet.rows.findIndex(([first]) => first?.formula?.includes("NOT READ"));
  const addresses = sheet.rows
    .flatMap((cells) => cells.filter(isFormula).map(({ formula }) => formula))
    .filter((text) => CATALOG.some(({ name }) => text.startsWith(`=${name}(`)))
    .flatMap((text) => text.replaceAll("$", "").match(/[A-Z]+\d+:[A-Z]+\d+/g) ?? []);
  // A range of one row holds the names of outputs, or a series that runs across.
  const ranges = [...new Set(addresses)].map(parseRectangle).filter(({ rows }) => rows > 1);

  async function message(change) {
    const rows = sheet.rows.map((cells, row) => cells.map((cell) => (isFormula(cell) && row !== checkRow ? 0 : cell)));
    change(rows);
    return (await calculated({ rows }))[checkRow][0];
  }

  test("there is no message at first", async () => {
    expect((await calculated(sheet))[checkRow][0]).toBe("");
  });

  test("a row below any range that a formula reads gives a message", async () => {
    for (const { row, column, rows, columns } of ranges) {
      const said = await message((cells) => put(cells, row + rows, column, Array(columns).fill(1)));
      expect(said, localAddress({ row, column })).toMatch(/^NOT READ/);
    }
  });
});

test.each([
  ["fills its range", 36, 0, /^$/],
  ["has a row too many", 37, 0, /“6. Wind rose at deck height”/],
  ["has a column too many", 0, 5, /“6. Wind rose at deck height”/],
])("Your own bridge says whether a pasted table is read, when it %s", async (_, down, across, answer) => {
  const isCheck = (cell) => cell.formula.includes("NOT READ");
  const rows = templateSheet(ownBridgeTemplate).rows.map((row) =>
    row.map((cell) => (isFormula(cell) && !isCheck(cell) ? null : cell)),
  );
  const [row, column] = placeOf(rows, "direction");
  put(rows, row + down, column + across, ["pasted"]);
  expect((await calculated({ rows }))[rows.findIndex(([first]) => isFormula(first))][0]).toMatch(answer);
});

test("Single tower reads a stay and a support that are added below their tables", async () => {
  const rows = templateSheet(singleTowerTemplate).rows;
  const [lastSupport, column] = placeOf(rows, "A2");
  const lastStay = rows.findLastIndex((cells) => cells[column] === "M8");
  put(rows, lastStay + 1, column, ["M9", 208, 63, 55, 3000, 200, 0.0015, 3.5]);
  const withStay = await calculated({ rows });
  expect(withStay.filter(([first]) => first === "M9")).toHaveLength(1);

  put(rows, lastSupport + 1, column, ["P2", "pier", 178, 13.78, "sliding"]);
  const withPier = await calculated({ rows });
  const dcr = (cells) => cells.find(([label]) => label === "greatest fatigue DCR")[1];
  expect(dcr(withPier) - dcr(withStay)).not.toBeNaN();
  expect(dcr(withPier)).not.toBe(dcr(withStay));
  expect(withPier.flat().join()).not.toContain("NOT READ");
});

test("Design variants ends a long warning within the view, and marks that it is cut short", async () => {
  const sheet = templateSheet(designVariantsTemplate);
  const cells = await calculated(sheet);
  const [header, column] = placeOf(cells, "warnings");
  expect(cells.slice(header + 1, header + 9).map((row) => row[column + 1])).toEqual([...Array(7).fill(""), "…"]);
  const sizes = describedLayout(sheet).columns.slice(0, column + 2);
  expect(sizes.reduce((sum, { size }) => sum + size, 0)).toBeLessThanOrEqual(VIEW);
});

test("the first template gives the reference figures of its real sites and bridge", async () => {
  const cells = await calculated(templateSheet(TEMPLATES[0]));
  const beside = (label) => cells.find(([first]) => first === label).slice(1);
  // test/reference/storms.py with 15 terms, at midspan.
  expect(beside("probability of failure")[0]).toBeCloseTo(8.00296e-3, 7);
  // An independent SciPy program, to the digits that it is quoted with.
  expect(beside("typhoon factor")[0]).toBeCloseTo(1.09635, 4);
  expect(beside("typhoon factor")[1]).toBeCloseTo(1.5967, 4);
});

test.each(CATALOG)("the sheet of $name gives its example's result, however blanks arrive", async (declared) => {
  const sheet = functionSheet(declared);
  for (const blank of [null, 0]) expectExample(declared, (await calculated(sheet, blank)).slice(sheet.selected.row));
});
