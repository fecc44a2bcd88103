import fc from "fast-check";
import { expect, test } from "vitest";
import { grouped } from "../../src/report/review/findings";
import { Outline } from "../../src/report/review/outline";
import { reviewWorkbook } from "../../src/report/review/review-workbook";
import { inTiles } from "../../src/report/review/tiled-reader";
import { readerOf } from "../../src/xlsx/book-reader";
import { readBook } from "../../src/xlsx/read-book";
import { MemoryWorkbook } from "../host/memory-workbook";
import { calculated, engine, ernst, fileOf, findingsIn, showIn, TENSION, WARNED } from "./support";

test("a workbook that is up to date has no findings, in memory and as a file", async () => {
  const workbook = await calculated(
    { "Inputs!A1": [TENSION, "=2*A1"], A1: `=${ernst("Tensions")}`, B1: [`=${ernst("Inputs!A2")}/MAX(A1#)`] },
    (book) => book.defineName("Tensions", "=Inputs!$A$1:$A$2"),
  );
  expect(workbook.values("A1:A2").flat()).toEqual([expect.closeTo(90_000), expect.closeTo(160_000)]);
  for (const reader of [workbook, readerOf(await readBook(fileOf(workbook)))]) {
    const { formulas, findings } = await reviewWorkbook(reader, engine);
    expect([formulas.length, findings]).toEqual([2, []]);
  }
});

test("a changed input is followed through other formulas, spills and sheets", async () => {
  const workbook = await calculated({ "Inputs!A1": [TENSION, "=A1*{1;2}"], A1: `=${ernst("Inputs!A3")}` });
  workbook.set("Inputs!A1", TENSION / 2);
  expect(await findingsIn(workbook)).toEqual([
    "Sheet1!A1 difference: The cell shows 160000, but its inputs give 90000.",
    expect.stringMatching(/^Inputs!A2 difference/),
    expect.stringMatching(/^Inputs!A3 difference/),
  ]);
});

test("errors, differences and warnings are given at their own cells of a spill", async () => {
  const workbook = await calculated({ A1: [TENSION, -1, 2 * TENSION], B1: `=${ernst("A1:A3")}`, D5: WARNED });
  showIn(workbook, "B3", 160_000.01);
  expect(await findingsIn(workbook)).toEqual([
    expect.stringMatching(/^Sheet1!B3 difference: The cell shows 160000.01, but its inputs give 1(60000|59999\.9)/),
    expect.stringMatching(/^Sheet1!B2 error: #VALUE! .*tension is -1/),
    expect.stringMatching(/^Sheet1!D5 warning: seed/),
  ]);
  expect((await findingsIn(workbook, { tolerance: 1e-6 })).join()).not.toContain("difference");
});

test("a tiny probability is compared by its ratio", async () => {
  const workbook = await calculated({ A1: `=1E-25*${ernst(TENSION)}` });
  showIn(workbook, "A1", 0);
  expect(await findingsIn(workbook)).toEqual(["Sheet1!A1 difference: The cell shows 0, but its inputs give 9e-21."]);
});

test("a spill that would now have another size is a difference", async () => {
  const workbook = await calculated({ A1: "={1;2}*1E6", B1: `=${ernst("A1#")}` });
  workbook.sheet().at(workbook.area("A1")).formula = "={1;2;3}*1E6";
  expect(await findingsIn(workbook)).toContain(
    "Sheet1!B1 difference: The result fills 2 by 1 cells, but its inputs give 3 by 1.",
  );
});

test("an unknown function's saved value is used, and said to be; in our own formula it prevents the check", async () => {
  const workbook = await calculated({
    A1: [TENSION, `=${ernst("A1")}`, `=${ernst("MY_MACRO()")}`, `=MY_MACRO(${WARNED.slice(1)})`],
  });
  workbook.sheet().store(workbook.area("A1"), TENSION, "=MY_MACRO()");
  for (const address of ["A3", "A4"]) showIn(workbook, address, 1);
  expect(await findingsIn(workbook)).toEqual([
    "Sheet1!A1 note: Spanwise does not know the function MY_MACRO. The cell's saved value is used.",
    "Sheet1!A3 unchecked: Spanwise does not know the function MY_MACRO.",
    "Sheet1!A4 unchecked: Spanwise does not know the function MY_MACRO.",
    expect.stringMatching(/^Sheet1!A4 warning: seed/),
  ]);
});

test("a file without saved values is calculated, but never passes as checked", async () => {
  const workbook = new MemoryWorkbook({ A1: [TENSION, "=2*A1", `=${ernst("A2")}`, "=MY_MACRO()", `=${ernst("A4")}`] });
  expect(await findingsIn(readerOf(await readBook(fileOf(workbook))))).toEqual([
    "Sheet1!A3 unchecked: The cell has no saved value to compare with. Its inputs give 160000.",
    expect.stringMatching(/^Sheet1!A4 note: .* no saved value/),
    expect.stringMatching(/^Sheet1!A5 unchecked: It reads Sheet1!A4, which has no saved value/),
  ]);
});

test("an error that IFERROR hides is a warning, and one in a branch not taken is nothing", async () => {
  const workbook = await calculated({
    A1: [`=IFERROR(${ernst(-1)}, 0)`, `=IF(Z1="", "", ${ernst("Z1")})`, `=IF(TRUE, 1, ${WARNED.slice(1)})`],
    B1: `=IF({1;0}, ${ernst("{1E6;-1}")}, "")`,
  });
  expect(await findingsIn(workbook)).toEqual([
    expect.stringMatching(/^Sheet1!A1 warning: The formula hides an error of ERNST_MODULUS: #VALUE! tension is -1/),
  ]);
});

test("a call inside a defined name is reviewed where the name is used", async () => {
  const workbook = await calculated({ C3: "=2*Risk" }, (book) => book.defineName("Risk", WARNED));
  expect(await findingsIn(workbook)).toEqual([expect.stringMatching(/^Sheet1!C3 warning: seed/)]);
});

test("circles, lost sheets and broken formulas are reported, and end", async () => {
  const workbook = new MemoryWorkbook({ A1: [`=${ernst("A1")}`, `=${ernst("Gone!A1")}`, "=PF_STORM(1,"] });
  expect(await findingsIn(workbook)).toEqual([
    expect.stringMatching(/^Sheet1!A1 unchecked: .*circular/),
    expect.stringMatching(/^Sheet1!A2 unchecked: .*"Gone"/),
    expect.stringMatching(/^Sheet1!A3 unchecked/),
  ]);
});

test("a chain of 5,000 formulas does not overflow the stack", async () => {
  const chain = Array.from({ length: 5000 }, (_, at) => `=A${at + 3}`);
  const workbook = new MemoryWorkbook({ A1: [`=${ernst("A2")}`, ...chain, TENSION] });
  expect(await findingsIn(workbook)).toEqual([expect.stringContaining("Its inputs give 90000.")]);
});

test("a review of some cells includes the formulas that feed them, and no others", async () => {
  const workbook = await calculated({ A1: [WARNED, "=A1*2", `=${ernst(-1)}`] });
  expect(await findingsIn(workbook, { areas: [workbook.area("A2")] })).toEqual([
    expect.stringMatching(/^Sheet1!A1 warning/),
  ]);
});

test("reports its progress, and stops when cancelled", async () => {
  const workbook = new MemoryWorkbook({ A1: Array.from({ length: 1000 }, (_, at) => `=${ernst(1e6 + at)}`) });
  const controller = new AbortController();
  const seen = [];
  const onProgress = (done, total) => {
    seen.push([done, total]);
    controller.abort("stopped");
  };
  await expect(reviewWorkbook(workbook, engine, { signal: controller.signal, onProgress })).rejects.toBe("stopped");
  expect(seen[0]).toEqual([1, 1000]);
  expect(seen.length).toBeLessThan(1000);
});

test("messages that differ only in their numbers are one group, and errors come first", async () => {
  const workbook = await calculated({ A1: [WARNED, `=${ernst(-1)}`, `=${ernst(-2.5e-7)}`] });
  const groups = grouped((await reviewWorkbook(workbook, engine)).findings);
  expect(groups.map(({ kind, findings }) => [kind, findings.length])).toEqual([
    ["error", 2],
    ["warning", 1],
  ]);
});

test("the sheets that feed others are found through references, names, tables and further sheets", async () => {
  const workbook = new MemoryWorkbook({
    A1: ["='Ann''s wind'!A1", "=SUM(bridge)", "=SUM(Wind[speed])", '=INDIRECT("Far!A1")'],
    "Ann's wind!A1": "=UNKNOWN(Raw!A1)",
    "Table!A1": ["speed", 1],
    ...Object.fromEntries(["Named", "Raw", "Far"].map((sheet) => [`${sheet}!A1`, 1])),
    "Apart!A1": "=Sheet1!A1",
  });
  workbook.defineName("Bridge", "=Named!$A$1");
  workbook.defineTable("Wind", "Table!A1:A2");
  expect((await Outline.read(workbook)).feeding(["Sheet1"])).toEqual(["Ann's wind", "Table", "Named", "Raw", "Far"]);
});

test("reading in tiles gives what the workbook gives", async () => {
  const workbook = new MemoryWorkbook({ O2040: Array.from({ length: 20 }, (_, row) => [row, `${row}b`, null, true]) });
  const tiled = await inTiles(workbook);
  const [row, column, rows, columns] = [
    [2030, 2065],
    [10, 20],
    [1, 30],
    [1, 8],
  ].map(([min, max]) => fc.integer({ min, max }));
  const areas = fc.record({ sheet: fc.constant("sheet1"), row, column, rows, columns });
  await fc.assert(
    fc.asyncProperty(
      areas,
      async (area) => void expect(await tiled.readValues(area)).toEqual(await workbook.readValues(area)),
    ),
    { seed: 1 },
  );
});
