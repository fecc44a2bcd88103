import fc from "fast-check";
import { expect, test } from "vitest";
import { readFormula } from "../../../src/workbook/formula/read-formula";
import { vary } from "../../../src/workbook/formula/variation";
import { WorkbookError } from "../../../src/workbook/workbook-error";
import { SWEPT_VALUES, sheetsWithSpills } from "../../support/spill-sheets";
import { calculated, inline, modulusAt, stay } from "./support";

/** The formula in Z1 as a function of A1. */
async function ofA1(workbook, evaluate = inline) {
  const term = await vary(await readFormula(workbook, workbook.area("Z1")), evaluate, { cells: [workbook.area("A1")] });
  return async (value) => (await term.at([value]))[0][0];
}

test.each([
  ["directly", { Z1: `=${stay("A1*1e6")}` }],
  ["through other cells and sheets", { B1: "=Loads!A1*1000", "Loads!A1": "=Sheet1!A1*1000", Z1: `=${stay("B1")}` }],
  ["through a range", { B1: [1e6, "=A1*1e6", -1e6], Z1: `=${stay("SUM(B:B)")}` }],
  ["through the inside of a spill", { B1: "=A1*{1,2;3,1e6}", Z1: `=${stay("C2")}` }],
  ["through a spill that grows", { B1: "=SEQUENCE(A1,1,1e6,0)", Z1: `=${stay("SUM(B1#)")}` }],
  ["through a column that a spill grows into", { B1: "=SEQUENCE(A1,1,1e6,0)", Z1: `=${stay("SUM(B:B)")}` }],
  [
    "through a lookup",
    {
      B1: [
        [1, 1e6],
        [3, 3e6],
        [2, 2e6],
      ],
      Z1: `=${stay("VLOOKUP(A1,B1:C3,2,FALSE)")}`,
    },
  ],
  ["through a name", { Z1: `=${stay("Tension")}` }],
  [
    "past a formula beyond us that it does not reach",
    { B1: "=IFERROR(1,2)", B2: "=RAND()", Z1: `=${stay("A1*1e6*B1*ROWS(B2)*IFERROR(B2,1)")}` },
  ],
  [
    "down a long chain",
    { B1: ["=A1", ...Array.from({ length: 60 }, (_, at) => `=(B${at + 1}+B${at + 1})/2`)], Z1: `=${stay("B61*1e6")}` },
  ],
])("a varied cell reaches the formula %s", async (_, entries) => {
  const workbook = await calculated({ A1: 2, ...entries }, (book) => book.defineName("Tension", "=Sheet1!$A$1*1e6"));
  const modulus = await ofA1(workbook);
  for (const value of [1, 3, 2]) expect(await modulus(value)).toBeCloseTo(modulusAt(value * 1e6), 6);
});

test("what does not vary is calculated once, and later edits do not show", async () => {
  const workbook = await calculated({ A1: 1, B1: 10, Z1: `=2*${stay(`A1*B1*${stay(1e6)}`)}` });
  let calls = 0;
  const modulus = await ofA1(workbook, (...call) => {
    calls++;
    return inline(...call);
  });
  workbook.deleteSheet(workbook.addSheet("Other") && "Sheet1");
  for (const value of [1, 2, 3]) expect(await modulus(value)).toBeCloseTo(2 * modulusAt(value * 1e6), 6);
  expect(calls).toBe(4);
});

test.each([
  [{ B1: "=FOO(A1)" }, "Sheet1!B1: Spanwise cannot follow the function FOO"],
  [{ B1: "=OFFSET(C1,A1,0)" }, "A reference moves with A1"],
  [{ B1: "=C1+A1", C1: "=B1" }, "circular reference"],
])("a path that we cannot follow is refused, never held at its old value: %j", async (entries, message) => {
  await expect(ofA1(await calculated({ A1: 1, Z1: `=${stay("B1")}`, ...entries }))).rejects.toThrow(message);
});

test("a spill that grows into cells which were blank is followed", async () => {
  const modulus = await ofA1(
    await calculated({ A1: 1, B1: "=SEQUENCE(A1,1,1e6,0)", Z1: `=${stay("A1*1e6+SUM(B2:B9)")}` }),
  );
  for (const value of [1, 2, 3]) expect(await modulus(value)).toBeCloseTo(modulusAt((2 * value - 1) * 1e6), 6);
});

test("a spill that would be blocked fails that point", async () => {
  const modulus = await ofA1(
    await calculated({ A1: 1, B1: "=SEQUENCE(A1,1,1e6,0)", B3: "note", Z1: `=${stay("SUM(B1#)")}` }),
  );
  expect(await modulus(2)).toBeCloseTo(modulusAt(2e6), 6);
  await expect(modulus(3)).rejects.toThrow(/B1 grows into cells that are not empty/);
});

test("on generated sheets, a sweep equals typing each value into the sheet, or is refused", async () => {
  const counts = { equal: 0, refused: 0 };
  const property = fc.asyncProperty(sheetsWithSpills, async (entries) => {
    const refused = (error) => (error instanceof WorkbookError ? undefined : Promise.reject(error));
    const swept = await ofA1(await calculated(entries)).catch(refused);
    for (const value of SWEPT_VALUES) {
      const ours = await swept?.(value).catch(refused);
      counts[ours === undefined ? "refused" : "equal"]++;
      const typed = (await calculated({ ...entries, A1: value })).value("Z1");
      if (ours !== undefined) expect(ours.code ? "error" : ours).toBe(typed.code ? "error" : typed);
    }
  });
  await fc.assert(property, { seed: 12, numRuns: 300 });
  expect(counts.equal).toBeGreaterThan(3 * counts.refused);
});
