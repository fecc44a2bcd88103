import { expect, test } from "vitest";
import { methodNotes, methodPages } from "../../scripts/method-notes";
import { CATALOG } from "../../src/functions/catalog";
import { reportHtml, reportSheet } from "../../src/report/document";
import { sourcesOf } from "../../src/report/document/result-section";
import { isFormula } from "../../src/workbook/sheet-description";
import { calculated, ernst, reportOf, showIn, TENSION, WARNED } from "./support";

const tablesWith = ({ blocks }, header) => blocks.filter((block) => block.header?.includes(header));
const textOf = ({ blocks }) => JSON.stringify(blocks.filter(({ kind }) => kind !== "chart"));

test("a result has its formula, inputs with units and defaults, method, source, warning and chart; then come the limits", async () => {
  const report = await reportOf(await calculated({ A1: [["storm risk", WARNED]] }));
  const [inputs] = tablesWith(report, "As understood");
  // 3,300 ft of 0.3048 m.
  expect(inputs.rows).toContainEqual(["span", "1005.84 m (given as 3300 ft)", '"forth"']);
  expect(inputs.rows).toContainEqual(["method", "upper", "default"]);
  const html = reportHtml(report);
  expect(html).toMatch(
    /Spanwise \d.*Checked by.*Result 1: storm risk, Sheet1!B1.*=PF_STORM.*Upper bound.*\[1\].*Warning, B1: seed.*<svg.*Limits of the methods used.*Flutter.*\[1\] Konishi/s,
  );
  expect(html).not.toMatch(/<script|<link|<img|(src|href)="[^#]/);
});

test("a filled-down formula is one result, and formulas over the same cases share one table", async () => {
  const doubled = (row) => `=ERNST_MODULUS(360000, 0.005, 500, 200, A${row})`;
  const workbook = await calculated({
    A1: [1, 2, -1].map((factor, at) => [factor * TENSION, `=${ernst(`A${at + 1}`)}`, doubled(at + 1)]),
    E1: `=${ernst("A1:A3", ', "unit", "GPa"')}`,
  });
  const report = await reportOf(workbook);
  expect(report.blocks.filter(({ kind, text }) => kind === "section" && text.startsWith("Result"))).toHaveLength(3);
  const [cases, ...others] = tablesWith(report, "Cell");
  expect(others).toEqual([]);
  expect(cases.header).toEqual([
    "Cell",
    "tension (N)",
    "modulus (MPa), result 1",
    "modulus (MPa), result 2",
    "modulus (GPa), result 3",
    "Remark",
  ]);
  expect(cases.rows[1]).toEqual([
    "B2",
    2 * TENSION,
    expect.closeTo(160_000),
    expect.closeTo(320_000),
    expect.closeTo(160),
    "",
  ]);
  expect(cases.rows[2].at(-1)).toBe("error");
  expect(tablesWith(report, "Function")[0].rows[0][4]).toBe(
    "modulus from 90000 to 160000 MPa; 3 cases, in table of cases 1",
  );
});

test("a table of cases is printed once, with its labels, units and every output", async () => {
  const workbook = await calculated({
    A1: [
      ["case", "tension", "modulus"],
      [null, "kN", "GPa"],
      ["low", TENSION / 1000, 180],
      ["high", TENSION / 500, 180],
    ],
    E1: "=ERNST_MODULUS(, 0.01, 500, 200, , A1:C4)",
  });
  const [cases, ...others] = tablesWith(await reportOf(workbook), "Cell");
  expect(others).toEqual([]);
  expect(cases.rows).toEqual([
    ["E1", "low", 180_000, expect.closeTo(TENSION), expect.closeTo(90_000)],
    ["E2", "high", 180_000, expect.closeTo(2 * TENSION), expect.closeTo(160_000)],
  ]);
});

test("a table that goes in is printed in the units that it was read in", async () => {
  const workbook = await calculated({
    A1: [
      ["range (GPa)", "count"],
      [0.08, 2e6],
    ],
    D1: '=MINER_DAMAGE(A1:B2, "EN 80")',
  });
  const [table] = tablesWith(await reportOf(workbook), "count");
  expect([table.header[0], table.rows]).toEqual(["range (MPa)", [[expect.closeTo(80), 2e6]]]);
});

test("a result is labelled by the words beside it, never by another result or by one header of several", async () => {
  const workbook = await calculated({
    A1: [
      [null, "intact", "slack"],
      ["modulus", `=${ernst(2e6)}`, `=ERNST_MODULUS(1E5, 1, 1, 1, 1E6)`],
    ],
    A5: [["low", "high"], [`=${ernst("{1E6,2E6;3E6,4E6}")}`]],
  });
  const [summary] = tablesWith(await reportOf(workbook), "Label on the sheet");
  expect(summary.rows.map((row) => row[2])).toEqual(["modulus, intact", "modulus, slack", ""]);
});

test("variables keep their own units, and a correlation matrix is printed as given", async () => {
  const workbook = await calculated({
    A1: [
      ["name", "distribution", "mean", "sd"],
      ["R", "normal", "10 kN", "1 kN"],
      ["S", "normal", "5000 N", "1 kN"],
    ],
    F1: '=RELIABILITY("R - S", A1:D3, "correlation", {1,0.25;0.25,1})',
  });
  const report = await reportOf(workbook);
  expect(tablesWith(report, "mean")[0].rows[1]).toEqual(["S", "normal", "5000 N", "1 kN"]);
  expect(tablesWith(report, "Column 2")[0].rows[0]).toEqual([1, 0.25]);
});

test("inputs that an earlier result has are referred to, and those that differ are printed", async () => {
  const report = await reportOf(
    await calculated({ A1: ['=BRIDGE_MODES("forth")', '=BRIDGE_MODES("forth", "span", 900)'] }),
  );
  expect(tablesWith(report, "As understood")[1].rows).toEqual([["span", "900 m", "the formula"]]);
  expect(textOf(report)).toContain("All other inputs are as in result 1.");
});

test("a chart is printed once, and another of the same title is printed too", async () => {
  const { blocks } = await reportOf(
    await calculated({ A1: [`=${ernst(1e6)}`, `=2*${ernst(1e6)}`, `=3*${ernst(2e6)}`] }),
  );
  expect(blocks.filter(({ kind }) => kind === "chart")).toHaveLength(2);
  expect(textOf({ blocks })).toContain("see result 1.");
});

test("a stale cell, an unchecked formula and the arithmetic around a call are all plain to see", async () => {
  const workbook = await calculated({ A1: [`=${ernst(TENSION)}/1000`, `=${ernst("MY_MACRO()")}`] });
  showIn(workbook, "A1", 85);
  showIn(workbook, "A2", 7);
  const text = textOf(await reportOf(workbook));
  for (const part of [
    "Some results are in error",
    "shows 85, but its inputs give 90",
    '["Whole formula","90"]',
    "7 (as the cell shows; not checked)",
  ])
    expect(text).toContain(part);
});

test("a workbook's text stays text, in the page and in the sheet", async () => {
  const markup = "<script>alert(1)</script>";
  const workbook = await calculated({
    "<script>!A1": [
      ["name", "distribution", "mean", "sd"],
      ["R", "normal", 10, 1],
      ["S", "normal", 5, 1],
    ],
    "<script>!F1": [
      [markup, '=RELIABILITY("R - S", A1:D3)'],
      ["'=1+1", `=PF_STORM("${markup}", 2)`],
    ],
  });
  const report = await reportOf(workbook, `</style></title>"${markup}`);
  const html = reportHtml(report);
  expect(html).not.toContain("<script");
  expect(html.match(/<\/title>/g)).toHaveLength(1);
  expect(html).toContain("&#60;script&#62;alert(1)");
  const cells = reportSheet(report).rows.flat();
  expect(cells.some(isFormula)).toBe(false);
  expect(cells).toEqual(expect.arrayContaining(["=1+1", markup]));
});

test("a chart's text stays text", () => {
  const option = {
    xAxis: { type: "category", name: "<script>", data: ['"><script>'] },
    yAxis: {},
    legend: {},
    series: [{ type: "bar", name: "<script>", data: [1] }],
  };
  const html = reportHtml({ title: "", stamp: "", blocks: [{ kind: "chart", title: "<script>", option }] });
  expect(html).not.toContain("<script");
  expect(html.match(/&lt;script&gt;/g)).toHaveLength(3);
});

test("a wide table goes on below, and loses no column", () => {
  const header = Array.from({ length: 20 }, (_, at) => `h${at}`);
  const html = reportHtml({
    title: "",
    stamp: "",
    blocks: [{ kind: "table", header, rows: [header.map((_, at) => at)] }],
  });
  expect(html.match(/>h0</g)).toHaveLength(3);
  expect(html.match(/>h[1-9]\d*</g)).toHaveLength(19);
});

test("the sheet loses no word of a long text", () => {
  const text = `${"a long sentence ".repeat(40)}${"x".repeat(300)}`;
  const { rows } = reportSheet({ blocks: [{ kind: "paragraph", text }] });
  expect(rows.join("").replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
});

test("a method page gives its assumptions, limits and sources as plain text", () => {
  const page =
    "# T\n## Assumptions, and more\n- **No** `x` < 1\n## Other\nNo.\n## Sources\n- A, *B*: `PF_STORM` and `RAINFLOW`.\n- C";
  expect(methodNotes(page)).toEqual({
    title: "T",
    limits: [
      { kind: "caption", text: "Assumptions, and more" },
      { kind: "list", items: ["No x < 1"] },
    ],
    sources: [
      { text: "A, B.", functions: ["PF_STORM", "RAINFLOW"] },
      { text: "C", functions: [] },
    ],
  });
});

test("every function's method page states its assumptions, and gives it a source", () => {
  const pages = methodPages();
  const lacking = CATALOG.filter(
    (declared) =>
      !/^Assumptions/.test(pages[declared.methodPage]?.limits[0]?.text) || sourcesOf(declared, pages).length === 0,
  );
  expect(lacking.map(({ name, methodPage }) => `${methodPage}: ${name}`)).toEqual([]);
});
