import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import project from "../../package.json";
import { calculated, ernst, fileOf, showIn, TENSION, WARNED } from "../report/support";

const cwd = mkdtempSync(join(tmpdir(), "spanwise-check-"));
afterAll(() => rmSync(cwd, { recursive: true }));

function check(workbook, ...words) {
  if (workbook) writeFileSync(join(cwd, "book.xlsx"), fileOf(workbook));
  const command = [resolve(project.bin.spanwise), "check", ...(workbook ? ["book.xlsx"] : []), ...words];
  return spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
}

test("warnings and saved values of unknown functions are printed, and pass; the report has its charts", async () => {
  const workbook = await calculated({ A1: [TENSION, `=${ernst("A1")}`], "Storm risk!B2": WARNED });
  workbook.sheet().store(workbook.area("A1"), TENSION, "=MY_MACRO()");
  const { status, stdout } = check(workbook, "--report", "report.html", "--title", "Test <bridge>");
  expect(stdout.split("\n")).toEqual([
    "Sheet1!A1: note: Spanwise does not know the function MY_MACRO. The cell's saved value is used.",
    expect.stringMatching(/^'Storm risk'!B2: warning: seed/),
    "book.xlsx: 2 Spanwise formulas; 1 warning, 1 note.",
    "Wrote report.html.",
    "",
  ]);
  expect(status).toBe(0);
  expect(readFileSync(join(cwd, "report.html"), "utf8")).toMatch(
    /Test &#60;bridge.*<svg.*<svg.*Limits of the methods/s,
  );
});

test.each([
  ["difference", `=${ernst(TENSION)}`, 90_001],
  ["error", `=${ernst(-1)}`, { code: "#VALUE!", message: "" }],
  ["not checked", `=${ernst("MY_MACRO()")}`, 1],
])("one %s is printed with its cell, and fails", async (kind, formula, saved) => {
  const workbook = await calculated({ C7: formula });
  showIn(workbook, "C7", saved);
  const { status, stdout } = check(workbook);
  expect([status, stdout]).toEqual([1, expect.stringMatching(`^Sheet1!C7: ${kind}: .*\nbook.xlsx: `)]);
});

test("a cell's text cannot add a line to the output", async () => {
  const workbook = await calculated({ A1: `=${ernst(TENSION)}` });
  showIn(workbook, "A1", "one\ntwo");
  expect(check(workbook).stdout.trim().split("\n")).toHaveLength(2);
});

test.each([
  [[], /needs one workbook/],
  [["absent.xlsx"], /absent.xlsx: There is no such file/],
  [["."], /is not a file/],
  [[resolve("package.json")], /workbook/i],
  [["book.xlsx", "--report", "book.xlsx"], /ends in .html/],
  [["book.xlsx", "--tolerance", "1%"], /--tolerance is "1%"/],
])("check %j is refused without a stack trace", (words, message) => {
  const { status, stderr } = check(undefined, ...words);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});
