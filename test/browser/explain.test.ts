import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { designVariantsTemplate } from "../../src/taskpane/start/templates/design-variants";
import { templateSheet } from "../../src/taskpane/start/templates/template";
import { openExcel } from "../host/excel";
import { MemoryWorkbook } from "../host/memory-workbook";
import { openBrowser, screenshot } from "../support/browser";
import { accessibilityProblems, openPreview, openTab } from "../support/preview";

// The S-N curve of the inputs gives 2e6 × (stress / range)³ cycles.
const INPUTS = [
  ["sn_stress", 0.1, "GPa"],
  ["sn_slope", 3, "-"],
];
const CHECKS = [
  [100, "=SN_CYCLES(A1:A3,Detail)"],
  [200],
  [-5],
  [],
  ["both", "=PARENT_SPEED(8,2,50)/SN_CYCLES(2*A1,Inputs!A1:C2)"],
  ["nested", '=MINER_DAMAGE(RAINFLOW({0;200;0}),Detail,"repeats",A1)'],
  ["tiny", '=CABLE_BETA(200,0.05,100,0,"output","pf")'],
];

let browser;
beforeAll(async () => {
  browser = await openBrowser();
});
afterAll(() => browser.close());

/** The Explain tab, as a user sees it. */
async function openExplain(page) {
  const panel = await openTab(page, "Explain");
  const text = async () => (await panel.innerText()).replace(/\s+/g, " ");
  return {
    panel,
    text,
    shows: (pattern) => expect.poll(text, { timeout: 90_000 }).toMatch(pattern),
    async hover(title, pattern) {
      const chart = panel.getByRole("img", { name: title });
      let step = 0;
      // The chart may not be drawn yet when the pointer first arrives.
      const tip = () => chart.hover({ position: { x: 170 + (step++ % 2), y: 25 } }).then(() => chart.innerText());
      await expect.poll(tip, { timeout: 60_000 }).toMatch(pattern);
    },
  };
}

/** The same in both hosts. `session` has `select` and `set`. */
function followsTheSheet(session) {
  test("explains an element of a spill, with a named block on another sheet", async () => {
    const { select, shows, hover, page } = session();
    await select("Checks!B2");
    await shows(/Checks!B2 spilled from B1 .* cycles 250000 S-N curve .* range 200 MPa argument A2/);
    await shows("sn_stress 100 MPa 0.1 GPa block Inputs!B1");
    await shows("sn_cycles 2×10⁶ default");
    await hover("S-N curve", /Cycles to failure: .*\nS-N curve: [\d.]+\sMPa/);
    expect(await accessibilityProblems(page)).toEqual([]);
  });

  test("follows an edit of an input", async () => {
    const { set, shows } = session();
    await set("Checks!A2", 50);
    await shows(/Checks!B2 .* cycles 1.6×10⁷ S-N curve .* range 50 MPa/);
  });

  test("gives the message of the one element in error", async () => {
    const { select, shows, panel, page } = session();
    await select("Checks!B3");
    await shows(/Checks!B3 .* #VALUE! range is -5/);
    expect(await panel.getByRole("figure").count()).toBe(0);
    expect(await accessibilityProblems(page)).toEqual([]);
  });

  test("offers each call of a formula, and follows nested ones", async () => {
    const { select, shows, panel } = session();
    await select("Checks!B5");
    await shows(/this cell 1.15329×10⁻⁴ speed 28.8323 m\/s Return levels/);
    await panel.getByLabel("Call to explain").selectOption("1");
    await shows(/cycles 250000 S-N curve .* range 200 MPa argument 2\*A1/);
    await select("Checks!B6");
    await shows(/damage 4×10⁻⁴ .* Rainflow histogram with the S-N curve .* cycles 1 row argument RAINFLOW/);
  });

  test("takes a tiny probability for up to date", async () => {
    const { select, shows, text } = session();
    await select("Checks!B7");
    // Φ(−10), from tables.
    await shows(/pf 7.61985×10⁻²⁴ .* Inputs as understood/);
    expect(await text()).not.toContain("out of date");
  });

  test("says what to select where there is no formula of ours", async () => {
    const { select, shows } = session();
    await select("Checks!A1");
    await shows("Checks!A1 Select a cell that holds a Spanwise formula");
  });
}

describe("in the preview sheet", () => {
  let session;
  beforeAll(async () => {
    const preview = await openPreview(browser);
    await preview.addSheet("Inputs", INPUTS);
    await preview.defineName("Detail", "Inputs!$A$1:$C$2");
    await preview.addSheet("Checks", CHECKS);
    session = { ...preview, ...(await openExplain(preview.page)) };
  });
  afterAll(() => session.page.close());

  followsTheSheet(() => session);

  test("on a table of cases, follows the selected row and the case that is picked", async () => {
    const { page, panel, select, settled, shows, text, values } = session;
    await session.workbook("addSheet", templateSheet(designVariantsTemplate));
    await settled();
    const rows = await values("A1:H20");
    const rowOf = (name) => rows.findIndex(([first]) => first === name);
    const showsPf = (name) => shows(`pf ${Number(rows[rowOf(name)][6].toPrecision(6))} `);
    const picker = panel.getByLabel("Case to explain");

    await select(`G${rowOf("longer") + 1}`);
    await showsPf("longer");
    await shows(/pf across the cases .* span 1097.28 m 3600 ft/);
    expect(await picker.locator("option:checked").innerText()).toBe("longer");
    await screenshot(page, "explain-cases");

    await picker.selectOption({ label: "with dampers" });
    await showsPf("with dampers");
    await shows(/span 1005.84 m 3300 ft .* deck_log_decrement 0.15 /);
    expect(await text()).not.toMatch(/out of date|far outside/);
    await picker.selectOption({ label: "a typing mistake" });
    await shows("deck_log_decrement is 5, far outside");
    expect(await accessibilityProblems(page)).toEqual([]);
  });

  test("says that a source sheet was deleted", async () => {
    await session.select("Checks!B6");
    await session.shows(/Checks!B6 .* Inputs as understood/);
    await session.deleteSheet("Inputs");
    await session.select("Checks!B1");
    await session.shows(/Checks!B1 .*deleted/);
    expect([session.errors, session.outside]).toEqual([[], []]);
  });
});

describe("through office.js", () => {
  let session;
  beforeAll(async () => {
    const workbook = new MemoryWorkbook({ "Inputs!A1": INPUTS, "Checks!A1": CHECKS });
    workbook.defineName("Detail", "=Inputs!$A$1:$C$2");
    const opened = await openExcel(browser, { workbook });
    const select = (address) => opened.excel.select(address);
    session = {
      ...opened,
      ...(await openExplain(opened.page)),
      select,
      set: (...given) => opened.excel.type(...given),
    };
  });

  followsTheSheet(() => session);

  test("reads a table's column, and puts the warnings between the result and the chart", async () => {
    const { workbook, set, select, shows, page } = session;
    workbook.set("Wind!A1", ["gust", 24.1, 27.5, 22.8, 30.2, 25.6, 23.9, 28.4, 26.3, 33, 25]);
    workbook.defineTable("Maxima", "Wind!A1:A11");
    await set("Wind!C1", "=RETURN_SPEED(Maxima[gust],50)");
    await select("Wind!C1");
    // The speed is NumPy's, from the function's example.
    await shows(
      /speed 35.597 m\/s .* record is short.* Return levels .* 10 values, 22.8 to 33 m\/s argument Maxima\[gust\]/,
    );
    expect(await accessibilityProblems(page)).toEqual([]);
    await screenshot(page, "explain");
  });

  test("shows a label as text, in a chart's tooltip too", async () => {
    const { set, select, hover, panel } = session;
    await set("Wind!E1", '=DESIGN_WIND({"<img src=x>",0.5,8,2},1.2,50)');
    await select("Wind!E1");
    await hover("Design speed by direction", "Direction: <img src=x>");
    expect(await panel.locator("img").count()).toBe(0);
  });

  test("reads nothing while another tab is shown, and catches up", async () => {
    const { page, excel, select, shows } = session;
    await openTab(page, "Import");
    const requestsOnSelecting = async () => {
      const before = excel.requestBytes.length;
      await select("Checks!B2");
      await select("Checks!B1");
      // Well beyond the time that the view lets a selection settle.
      await page.waitForTimeout(600);
      return excel.requestBytes.length - before;
    };
    // The view's last requests, which stop its listening, may still be under way at first.
    await expect.poll(requestsOnSelecting).toBe(0);
    await openTab(page, "Explain");
    await shows(/Checks!B1 .* cycles 2×10⁶/);
  });

  test("warns of a cell that has not been calculated since its input changed", async () => {
    const { workbook, excel, page, shows } = session;
    await openTab(page, "Import");
    workbook.set("Checks!A1", 200);
    await openTab(page, "Explain");
    await shows("out of date: its inputs now give 250000");
    await excel.recalculate();
    await shows(/cycles 250000 S-N curve/);
  });

  test("waits out cell-edit mode", async () => {
    const { excel, select, shows } = session;
    excel.startEditing();
    await select("Checks!B2");
    await shows(/^A cell is being edited/);
    excel.stopEditing();
    await shows(/Checks!B2 .* S-N curve/);
  });

  test("gives the cure for #NAME?", async () => {
    const { set, select, shows } = session;
    await set("Wind!H1", "=PARENT_SPEED(Nowhere,2,50)");
    await select("Wind!H1");
    await shows(/#NAME\? means .* The workbook has no name Nowhere/);
  });

  test("says that a source sheet was deleted", async () => {
    const { excel, select, shows, errors, outside } = session;
    await select("Checks!B1");
    await shows(/Checks!B1 .* Inputs as understood/);
    await excel.deleteSheet("Inputs");
    await shows(/Checks!B1 .*deleted/);
    expect([errors, outside]).toEqual([[], []]);
  });
});
