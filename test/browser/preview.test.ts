import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { exampleFormula } from "../../scripts/manual/formula-text";
import { isCellError, toCells } from "../../src/cells/cell";
import { CATALOG, findFunction } from "../../src/functions/catalog";
import { evaluate } from "../../src/functions/evaluate";
import released from "../preview/fixtures/preview-work-1.json";
import { openBrowser, screenshot } from "../support/browser";
import { openPreview } from "../support/preview";

let browser;
let preview;

beforeAll(async () => {
  browser = await openBrowser();
  preview = await openPreview(browser);
});
afterAll(() => browser.close());

/** Ernst's formula gives half the modulus at a tension of 1 MN, and 8/9 of it at 2 MN. */
const ernst = (tension) => `=ERNST_MODULUS(180000, 1/150, 500, 200, ${tension})`;
const area = (sheet, row, column, rows = 1, columns = 1) => ({ sheet, row, column, rows, columns });

test("the loading message gives way to the bar", async () => {
  expect(await preview.page.locator("#bar").innerText()).not.toContain("Loading");
});

describe("the four formulas, typed with the keyboard", () => {
  /** Types a formula and its input, then another input. Returns both results. */
  async function typeAndChange(row, formula, first, second) {
    await preview.type(`A${row}`, first);
    await preview.type(`B${row}`, formula);
    const before = await preview.value(`B${row}`);
    await preview.type(`A${row}`, second);
    return [before, await preview.value(`B${row}`)];
  }

  beforeAll(() =>
    preview.addSheet("Typed", [
      [null, null, null, "speed", "amplitude", null, "N", 1, 10, 2, null, "natural_frequency", 1],
      [null, null, null, 0, 0.1, null, null, null, null, null, null, "stress_per_amplitude", 100],
      [null, null, null, 200, 0.1, null, null, null, null, null, null, "sn_stress", 200],
      [null, null, null, null, null, null, null, null, null, null, null, "sn_slope", 4],
    ]),
  );

  test("PF_STORM", async () => {
    const [before, after] = await typeAndChange(1, '=PF_STORM("forth",A1,"position",0.5)', "2", "1");
    // An independent SciPy program, to its two digits.
    expect(before).toBeCloseTo(7.4e-3, 4);
    expect(after).toBeCloseTo(7.5e-2, 3);
  });

  test("VORTEX_DAMAGE", async () => {
    const [before, after] = await typeAndChange(2, '=VORTEX_DAMAGE(D1:E3,G1:J1,L1:M4,"life",A2)', "100", "50");
    // A range of 20 MPa once a second, where the curve allows 2e6 × 10⁴ cycles.
    expect(before).toBeCloseTo((100 * 365 * 86_400) / 2e10, 6);
    expect(after).toBeCloseTo(before / 2, 6);
  });

  test("CABLE_BETA", async () => {
    const [before, after] = await typeAndChange(3, "=CABLE_BETA(400,0.1,A3,0)", "200", "280");
    // (400 − load) / 40, for a normal resistance and a fixed load.
    expect(before).toBeCloseTo(5, 6);
    expect(after).toBeCloseTo(3, 6);
  });

  test("TYPHOON_FACTOR", async () => {
    const formula = '=TYPHOON_FACTOR(A4,8.27066,2.05745,100,"cycling_rate",900)';
    const [before, after] = await typeAndChange(4, formula, "45", "36");
    // An independent SciPy program; the factor is in proportion to the known speed.
    expect(before).toBeCloseTo(1.4951, 4);
    expect(after).toBeCloseTo(0.8 * before, 9);
    await screenshot(preview.page, "preview-typed");
  });
});

describe("calls", () => {
  test("get blanks, skipped arguments, text and errors as they are", async () => {
    await preview.page.evaluate(() => {
      globalThis.seen = [];
      spanwiseEngine.evaluate = (name, given, signal) => {
        seen.push(given);
        return Object.getPrototypeOf(spanwiseEngine).evaluate.call(spanwiseEngine, name, given, signal);
      };
    });
    await preview.addSheet("Arguments", [[0, null, "10%", true, "=1/0"], ["=ERNST_MODULUS(A1:E1,,B1,-2,NA())"]]);
    const seen = await preview.page.evaluate(() => delete spanwiseEngine.evaluate && seen.at(-1));
    const error = (code) => ({ code, message: "" });
    expect(seen).toEqual([[[0, null, "10%", true, error("#DIV/0!")]], null, [[null]], [[-2]], [[error("#N/A")]]]);
  });

  test("get a long range whole, with its blanks, and again after an edit", async () => {
    const rows = Array.from({ length: 25_000 }, (_, at) => [at, at % 7 === 0 ? null : "x"]);
    await preview.addSheet("Slices", rows);
    await preview.page.evaluate(() => {
      spanwiseEngine.evaluate = async (_name, given) => {
        globalThis.seen = given;
        return [[1]];
      };
    });
    const seenAfter = async (address, value) => {
      await preview.set(address, value);
      await preview.settled();
      return preview.page.evaluate(() => JSON.stringify(seen[0]));
    };
    const first = await seenAfter("D1", "=RAINFLOW(A1:B25000)");
    const second = await seenAfter("A25000", -1);
    await preview.deleteSheet("Slices");
    await preview.page.evaluate(() => delete spanwiseEngine.evaluate);
    expect(first).toBe(JSON.stringify(rows));
    expect(second).toBe(JSON.stringify([...rows.slice(0, -1), [-1, "x"]]));
  });

  test("spill, with an error and its message in one cell alone", async () => {
    const sheet = await preview.addSheet("Spill", [[1e6, ernst("A1:A3"), "=B3*9"], [-1], [2e6]]);
    const [[half], [bad], [last]] = await preview.values("B1:B3");
    expect([half, last].map(Math.round)).toEqual([90_000, 160_000]);
    expect(bad).toEqual({ code: "#VALUE!", message: expect.stringContaining("tension is -1") });
    expect(await preview.value("C1")).toBeCloseTo(1_440_000, 3);
    expect(await preview.workbook("spillAround", area(sheet, 2, 1))).toEqual(area(sheet, 0, 1, 3));
    expect(await preview.workbook("readFormulas", area(sheet, 0, 1, 2))).toEqual([[ernst("A1:A3")], [null]]);

    await preview.select("B2");
    await preview.page.getByText(bad.message).waitFor();
    await screenshot(preview.page, "preview-error");
  });

  test("follow a spill that grows and shrinks", async () => {
    await preview.addSheet("Growing", [[2, "=SEQUENCE(A1)*0+2e6", ernst("B1#"), "=SUM(C1#)"]]);
    for (const rows of [5, 1, 3]) {
      await preview.set("A1", rows);
      expect(await preview.value("D1")).toBeCloseTo(rows * 160_000, 3);
    }
    expect(await preview.value("C4")).toBeNull();
  });

  test("follow a chain of spills, each of which reads inside the one before", async () => {
    const link = (cell) => `=SEQUENCE(2)*0+${cell}+1`;
    await preview.addSheet("Chain", [["=C2", link("E2"), link("D2"), link("B2"), link("F2"), link("G1"), 10]]);
    expect(await preview.value("A1")).toBe(15);
    await preview.set("G1", 20);
    expect(await preview.value("A1")).toBe(25);
  });

  test("name a missing argument, and forget the message with the formula", async () => {
    await preview.addSheet("Short", [["=CABLE_BETA(1, 2)"]]);
    expect((await preview.value("A1")).message).toBe("CABLE_BETA needs loads, load_covs.");
    await preview.set("A1", '="a"+1');
    expect(await preview.value("A1")).toEqual({ code: "#VALUE!", message: "" });
  });

  test("are cancelled by an edit, and their late answer is dropped", async () => {
    await preview.addSheet("Late", [[1e6, ernst("A1")]]);
    await preview.page.evaluate(() => {
      spanwiseEngine.evaluate = (_name, _given, signal) => {
        delete spanwiseEngine.evaluate;
        return new Promise((answer) => Object.assign(globalThis, { held: { answer, signal } }));
      };
    });
    await preview.set("A1", 5e6);
    await preview.page.waitForFunction(() => globalThis.held);
    await preview.page.getByText("Calculating…").waitFor();
    await preview.set("A1", 2e6);
    expect(await preview.value("B1")).toBeCloseTo(160_000, 3);
    await preview.page.waitForFunction(() => held.signal.aborted);
    await preview.page.evaluate(() => held.answer([[-1]]));
    expect(await preview.value("B1")).toBeCloseTo(160_000, 3);
  });
});

describe("typing", () => {
  const shown = (address) =>
    preview.page.evaluate((cell) => spanwisePreview.book.getActiveSheet().getRange(cell).getDisplayValue(), address);

  test("a name that is defined late, changed or deleted reaches the formulas that use it", async () => {
    await preview.addSheet("Names", [[1e6, ernst("Pull"), "=2*Twice", "=EXP(-Pull/Pull)"], [2e6]]);
    expect((await preview.value("B1")).message).toContain("#NAME?");
    await preview.defineName("Twice", "=2*Pull");
    await preview.select("Names!A1");
    const nameBox = preview.page.locator("[data-u-comp=defined-name] input");
    await nameBox.click();
    await nameBox.fill("Pull");
    await nameBox.press("Enter");
    expect(await preview.values("B1:D1")).toEqual([[expect.closeTo(90_000, 3), 4e6, expect.closeTo(1 / Math.E, 9)]]);
    await preview.page.evaluate(() => spanwisePreview.book.getDefinedName("Pull").setRef("Names!$A$2"));
    expect(await preview.values("B1:C1")).toEqual([[expect.closeTo(160_000, 3), 8e6]]);
    await preview.page.evaluate(() => ["Pull", "Twice"].map((name) => spanwisePreview.book.deleteDefinedName(name)));
    expect((await preview.value("B1")).code).toBe("#VALUE!");
  });

  test("a name for a formula counts as one value, and names in a circle give an error", async () => {
    const names = { Total: "=1+2", Doubled: "=LAMBDA(x,2*x)", Circle: "=Circle+Circle" };
    for (const [name, formula] of Object.entries(names)) await preview.defineName(name, formula);
    await preview.addSheet("Totals", [["=2*Total", "=-Total", "=Doubled(Total)", "=Circle", "=1- -Total%"]]);
    expect(await preview.values("A1:E1")).toEqual([[6, -3, 6, { code: "#NAME?", message: "" }, 1.03]]);
    await preview.deleteSheet("Totals");
    await preview.page.evaluate(
      (all) => all.map((name) => spanwisePreview.book.deleteDefinedName(name)),
      Object.keys(names),
    );
  });

  test("a quote within a text is kept, also beside a name and inside one", async () => {
    await preview.defineName("Inch", '=""""');
    const texts = {
      '="12""" & Inch': '12""',
      '="a""""b"': 'a""b',
      '=Inch & "a""""b" & ""': '"a""b',
      "=LEN(Inch)": 1,
      '=CONCAT({"a""b",""""})': 'a"b"',
    };
    await preview.addSheet("Quotes", [Object.keys(texts)]);
    expect(await preview.values("A1:E1")).toEqual([Object.values(texts)]);
    await preview.deleteSheet("Quotes");
    await preview.page.evaluate(() => spanwisePreview.book.deleteDefinedName("Inch"));
  });

  test("a range across sheets gives its sum or an error, never a part of the sum", async () => {
    await preview.addSheet("First", [[1]]);
    await preview.addSheet("Last", [[2, "=SUM(First:Last!A1)"]]);
    const sum = await preview.value("B1");
    expect(sum === 3 || isCellError(sum), JSON.stringify(sum)).toBe(true);
  });

  test("a sheet that is added or renamed late reaches them too", async () => {
    await preview.addSheet("Early", [["=Added!A1", "=Renamed!A1"]]);
    await preview.addSheet("Added", [[3]]);
    await preview.addSheet("Old", [[4]]);
    await preview.page.evaluate(() => void spanwisePreview.book.getSheetByName("Old").setName("Renamed"));
    expect(await preview.values("Early!A1:B1")).toEqual([[3, 4]]);
  });

  test("a cell holds the number that was typed, and shows all of it", async () => {
    const formats = [{ row: 0, column: 1, rows: 1, columns: 1, numberFormat: "0.00" }];
    await preview.workbook("addSheet", { name: "Numbers", rows: [], formats });
    for (const [address, typed, held, text] of [
      ["A1", "5%", 0.05, "5%"],
      ["A1", "0.08", 0.08, "8%"],
      ["A1", "0.0008", 0.0008, "0.08%"],
      ["A1", "12.345%", 0.12345, "12.345%"],
      ["B1", "1.5", 1.5, "1.50"],
      ["B1", "0.004", 0.004, "0.004"],
      ["C1", "1e3", 1000, "1.00E+03"],
      ["C1", "1234", 1234, "1234"],
      ["D1", "0.1234567890123456", expect.closeTo(0.1234567890123456, 15), expect.stringMatching(/^0\.12345/)],
      ["E1", "2024-03-31 12:00", 45_382.5, expect.stringMatching(/^2024.*12:00/)],
    ]) {
      await preview.type(address, typed);
      expect([await preview.value(address), await shown(address)]).toEqual([held, text]);
    }
    const [plain, date] = await preview.page.evaluate(() =>
      [2, 4].map((column) => spanwisePreview.book.getActiveSheet().getColumnWidth(column)),
    );
    expect(date).toBeGreaterThan(plain + 20);
    await preview.type("A1", "0.000001");
    await preview.page.keyboard.press("Control+z");
    expect([await preview.value("A1"), await shown("A1")]).toEqual([0.12345, "12.345%"]);
  });

  test("a result without a format is drawn as a decimal number", async () => {
    await preview.page.evaluate(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      globalThis.drawn = new Set();
      CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
        drawn.add(text);
        fillText.call(this, text, ...place);
      };
    });
    await preview.addSheet("General", [["=CABLE_BETA(1200,0.08,700,0.1)", "=1/3", "=1/3e9"]]);
    // 500 / √(96² + 70²) = 4.2083725…
    const expected = [/^4\.20837\d*$/, /^0\.33333+$/, /^3\.33+E-10$/].map((text) => expect.stringMatching(text));
    await expect.poll(() => preview.page.evaluate(() => [...drawn])).toEqual(expect.arrayContaining(expected));
  });

  test.each([
    '=PF_STORM("forth", , A1:F31)',
    '=CONCAT("a ""b"" c", D1)',
    '=IF(D1="", "", D1)',
    "=2*Damage",
    "=SUM(@D1:D9, 1)",
    "=SUM(D1#, Numbers!A1)",
    '=SUM({1,2;3,4}, LEN("x,y"))',
  ])("%s arrives as it was typed", async (formula) => {
    await preview.type("H5", formula);
    await expect.poll(() => preview.workbook("readFormulas", area("General", 4, 7))).toEqual([[formula]]);
  });

  test("a function's help keeps its words whole, and shows the manual's example", async () => {
    await preview.select("A9");
    await preview.page.keyboard.type("=PF_STORM(");
    const parameter = preview.page.getByText("safety_factor", { exact: true }).first();
    await parameter.waitFor();
    expect(await parameter.evaluate((element) => element.getClientRects().length)).toBe(1);
    await preview.page.locator("[style*=rotateZ]").click();
    await preview.page.getByText(exampleFormula(findFunction("PF_STORM"))).waitFor();
    await screenshot(preview.page, "preview-help");
    await preview.page.keyboard.press("Escape");
  });

  test("every function's example gives what the function gives", async () => {
    const sheet = await preview.addSheet(
      "Examples",
      CATALOG.map((declared) => [`=INDEX(${exampleFormula(declared).slice(1)}, 1, 1)`]),
    );
    const expected = CATALOG.map(({ name, example }) => [name, evaluate(name, example.arguments.map(toCells))[0][0]]);
    const near = (value) =>
      typeof value === "number" ? expect.closeTo(value, 9 - Math.log10(Math.abs(value) || 1)) : value;
    const values = await preview.values(`A1:A${CATALOG.length}`);
    expect(CATALOG.map(({ name }, at) => [name, values[at][0]])).toEqual(
      expected.map(([name, value]) => [name, near(value)]),
    );
    await preview.deleteSheet(sheet);
  });
});

describe("the Workbook", () => {
  test("writes text as text, and copies a sheet as values", async () => {
    const texts = ["=1+1", "+A1", "-2", "@x", "007", "#N/A", "TRUE"];
    const rows = [texts, [false, { code: "#N/A", message: "" }, { formula: "=SEQUENCE(1,2)" }]];
    const expected = [texts, [false, { code: "#N/A", message: "" }, 1, 2, null, null, null]];
    expect(await preview.workbook("addSheet", { name: "Text", rows })).toBe("Text");
    expect(await preview.values("A1:G2")).toEqual(expected);

    const copy = await preview.workbook("copyAsValues", "Text", "text");
    expect(copy).toBe("text (2)");
    expect(await preview.values(`'${copy}'!A1:G2`)).toEqual(expected);
    expect((await preview.workbook("readFormulas", area(copy, 0, 0, 2, 7))).flat().filter(Boolean)).toEqual([]);
  });

  test("lists a sheet's formulas and the selected ranges", async () => {
    expect(await preview.workbook("formulaCells", "TEXT")).toEqual([
      { sheet: "Text", row: 1, column: 2, text: "=SEQUENCE(1,2)", spill: area("Text", 1, 2, 1, 2) },
    ]);
    await preview.select("Text!B2:C4");
    expect(await preview.workbook("selectedAreas")).toEqual([area("Text", 1, 1, 3, 2)]);
  });

  test("gives a sheet added with + room for a wide table", async () => {
    const activeName = () => preview.page.evaluate(() => spanwisePreview.book.getActiveSheet().getSheetName());
    const before = await activeName();
    await preview.page.locator("[data-u-comp=sheet-bar-append-button]").first().click();
    await expect.poll(activeName).not.toBe(before);
    await preview.set("C3", '=STAY_FORCES("cable-stayed")');
    await expect.poll(() => preview.value("C4")).toBe("C1");
  });

  test("makes a row tall enough for its wrapped text", async () => {
    const formats = [{ row: 0, column: 0, rows: 2, columns: 1, wrap: true }];
    await preview.workbook("addSheet", { name: "Wrapped", rows: [["many words ".repeat(10)], ["few"]], formats });
    const height = (row) => preview.page.evaluate((at) => spanwisePreview.book.getActiveSheet().getRowHeight(at), row);
    await expect.poll(() => height(0)).toBeGreaterThan(100);
    expect(await height(1)).toBeLessThan(30);
  });

  test("defines a new sheet's names, unless they are taken", async () => {
    const description = { name: "My loads", rows: [[2], [3]], names: [{ name: "Loads", area: area("", 0, 0, 2) }] };
    await preview.workbook("addSheet", description);
    await preview.workbook("addSheet", { ...description, rows: [[{ formula: "=SUM(Loads)" }]] });
    expect(await preview.workbook("names")).toEqual([{ name: "Loads", formula: "='My loads'!$A$1:$A$2" }]);
    expect(await preview.value("A1")).toBe(5);
    await preview.page.evaluate(() => spanwisePreview.book.deleteDefinedName("Loads"));
  });

  test("says that a sheet is gone, or that a cell is being edited", async () => {
    await preview.deleteSheet("Short");
    await expect(preview.values("Short!A1")).rejects.toThrow('There is no sheet "Short"');
    await preview.type("A9", "1");
    await preview.page.keyboard.type("2");
    await expect(preview.addSheet("During", [[1]])).rejects.toThrow("A cell is being edited");
    await preview.page.keyboard.press("Escape");
  });
});

describe("stored work", () => {
  /** Reads the record of the workbook, after replacing it if `text` is given. */
  const storedHead = (text) =>
    preview.page.evaluate(async (replacement) => {
      const done = (request) =>
        new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const store = (await done(indexedDB.open("spanwise-preview")))
        .transaction("work", "readwrite")
        .objectStore("work");
      if (replacement) store.put(replacement, "workbook");
      return done(store.get("workbook"));
    }, text);
  const sheetNames = async () => (await preview.workbook("sheets")).map(({ name }) => name);

  test("survives a reload: edits, spills, names, settings and a long record", async () => {
    await preview.page.evaluate(() =>
      spanwisePreview.workbook.addSheet({
        name: "Long",
        rows: Array.from({ length: 130_000 }, (_, at) => [at, 5, 90]),
      }),
    );
    await preview.set("Spill!A2", 1e6);
    await preview.defineName("Tension", "Spill!$A$1");
    await preview.workbook("saveSetting", "sweep", "{}");
    const names = await sheetNames();
    await preview.reload();

    expect(await sheetNames()).toEqual(names);
    expect(await preview.value("Spill!B2")).toBeCloseTo(90_000, 3);
    expect(await preview.value("Chain!A1")).toBe(25);
    expect(await preview.value("Typed!B3")).toBeCloseTo(3, 6);
    expect(await preview.values("Long!A130000:C130000")).toEqual([[129_999, 5, 90]]);
    expect(await preview.workbook("names")).toEqual([{ name: "Tension", formula: "=Spill!$A$1" }]);
    expect(await preview.workbook("settings")).toEqual({ sweep: "{}" });
  });

  test("of an unknown format is reported and left alone, until a reset", async () => {
    const future = '{"version":2}';
    await preview.page.waitForFunction(() => spanwisePreview.keeper.saved);
    await storedHead(future);
    await preview.reload();
    await preview.page.getByText("it has format 2").waitFor();
    await preview.addSheet("Unkept", [[1]]);
    await expect(preview.workbook("saveSetting", "sweep", "{}")).rejects.toThrow("changes here are not kept");
    expect(await storedHead()).toBe(future);
    await screenshot(preview.page, "preview-unreadable");

    await Promise.all([
      preview.page.waitForEvent("load"),
      preview.page.getByRole("button", { name: "Reset", exact: true }).click(),
    ]);
    await preview.ready();
    await preview.page.getByText("Your work is kept").waitFor();
    expect(await sheetNames()).not.toContain("Typed");
  });

  test("of the released version opens whole", async () => {
    const old = await openPreview(browser, { stored: released });
    const sheet = "Brücke 1";
    expect((await old.workbook("sheets")).map(({ name }) => name)).toEqual(["Sheet1", sheet]);
    expect(await old.values(`'${sheet}'!A1:B6`)).toEqual([
      ["Stay", null],
      ["tension", "1000 kN"],
      ["modulus", expect.closeTo(100_000, 6)],
      ["beta", expect.closeTo(4.208372553210299, 12)],
      ["resistance", 1200],
      ["modes", "mode"],
    ]);
    expect(await old.workbook("formulaCells", sheet)).toMatchObject([
      { text: "=ERNST_MODULUS(200000,0.006,500,200,B2)" },
      { text: "=CABLE_BETA(Res,0.08,700,0.1)" },
      { text: '=BRIDGE_MODES("forth","count",2)', spill: { row: 5, rows: 3 } },
    ]);
    expect(await old.workbook("names")).toEqual([{ name: "Res", formula: `='${sheet}'!$B$5` }]);
    expect(await old.workbook("settings")).toEqual(JSON.parse(released.workbook).settings);
    await (await old.openTab("Sweep")).getByText("Sag").first().waitFor();
    expect(old.errors).toEqual([]);
    await old.page.close();
  });

  test("is not touched by a second tab", async () => {
    const second = await preview.page.context().newPage();
    await second.goto(browser.origin);
    await second.getByText("the preview is open in another tab").waitFor({ timeout: 120_000 });
    await second.close();
  });
});

test("the page made no outside request, and raised no error", () => {
  expect(preview.outside).toEqual([]);
  expect(preview.errors).toEqual([]);
});
