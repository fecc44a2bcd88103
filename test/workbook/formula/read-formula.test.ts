import { readFileSync } from "node:fs";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { calledFunctions, spanwiseName } from "../../../src/workbook/formula/calls";
import { BUILTINS } from "../../../src/workbook/formula/library";
import { parseFormula } from "../../../src/workbook/formula/parse";
import { readFormula, resolveCall } from "../../../src/workbook/formula/read-formula";
import { WorkbookError } from "../../../src/workbook/workbook-error";
import { calculated, inline, modulusAt, stay } from "./support";

let workbook;
beforeAll(async () => {
  const entries = {
    A1: [
      [1, "a", 10],
      [2, "b", 20],
      [4, "c", 40],
      [null, "'5", true],
    ],
    E1: "=A1:A3*2",
    "It's wind!B2": [
      ["speed [kt]", "dir", "#"],
      [5, 90, 1],
      [7, 180, 2],
      [12, null, null],
    ],
  };
  workbook = await calculated(entries, (workbook) => {
    workbook.defineTable("Wind", "It's wind!B2:D5", true);
    workbook.defineName("Factor", "=Sheet1!$A$2");
    workbook.defineName("Shadowed", "=1");
    workbook.defineName("Shadowed", "=2", "Sheet1");
    workbook.defineName("Theirs", "=3", "It's wind");
    workbook.defineName("Growing", "=OFFSET(Sheet1!$A$1,0,0,COUNT(Sheet1!$A:$A),1)");
    workbook.defineName("Circle", "=Circle+1");
    workbook.defineName("Relative", "=Sheet1!$A1");
  });
});

/** What a function of ours in H3 gets for an argument. Errors are shown by their codes. */
async function argument(text) {
  workbook.set("H3", `=PF_STORM(${text})`);
  const call = await resolveCall(await readFormula(workbook, workbook.area("H3")), inline);
  return call.arguments[0].map((row) => row.map((cell) => cell?.code ?? cell));
}

// The expected values are worked by hand from the rules in Excel's help.
describe("an argument", () => {
  test.each([
    ['"say ""hi"", (now)"', 'say "hi", (now)'],
    ["1.5E+3", 1500],
    [" true ", true],
    ["#N/A", "#N/A"],
    ["#REF!A1", "#REF!"],
    ["Sheet1!#REF!", "#REF!"],
    ["-2^2", 4],
    ["2^3^2", 64],
    ["2^-1", 0.5],
    ["1+2*3-4/8", 6.5],
    ["50%^2", 0.25],
    ["(1+2)*3", 9],
    ["1-2-3", -4],
    ["(-8)^(1/3)", -2],
    ['110+10&" mph"', "120 mph"],
    ['0.1+0.2&""', "0.3"],
    ["0.1+0.2=0.3", true],
    ['"A"="a"', true],
    ['9<"1"', true],
    ['A4=""', true],
    ["1/0", "#DIV/0!"],
    ["B1+1", "#VALUE!"],
    ["B4+A4+C4", 6],
    ["SQRT(-1)", "#NUM!"],
    ["0^0", "#NUM!"],
    ["A4", null],
    ["factor", 2],
    ["Shadowed", 2],
    ["'It''s wind'!Theirs", 3],
    ["sheet1!$C$2", 20],
    ["@A:A", 4],
    ["_xlfn.SINGLE(C1:C4)", 40],
    ["Wind[@dir]", 90],
    ["Wind[[#This Row],[dir]]", 90],
    ["Wind[[#Totals],[speed '[kt']]]", 12],
    ["SUM(Wind['#])", 3],
    ["SUM(A1:C4)", 77],
    ["SUM(B1)", 0],
    ["MAX(A1:A4,3)", 4],
    ["MIN(1,)", 0],
    ["AVERAGE(A1:A4,1)", 2],
    ["MEDIAN(A1:A3,3)", 2.5],
    ["STDEV.S(1,3,5)", 2],
    ["COUNTA(A:A)", 3],
    ["ROWS(A:A)", 1_048_576],
    ["LARGE(C1:C3,2)", 20],
    ["SUMPRODUCT(A1:A3,C1:C3)", 210],
    ["SUM(A1:A2/0)", "#DIV/0!"],
    ["ROUND(1.005,2)", 1.01],
    ["ROUND(-2.5,0)", -3],
    ["ROUNDUP(1234,-2)", 1300],
    ["MOD(-3,2)", 1],
    ["INT(-1.5)", -2],
    ["LOG(1000)", 3],
    ['IF(A1>0,"upper",1/0)', "upper"],
    ["IF(A4,1)", false],
    ["IFERROR(1/0,7)", 7],
    ["IFNA(1/0,7)", "#DIV/0!"],
    ["AND(A1:C3)", true],
    ["CHOOSE(3,1,2)", "#VALUE!"],
    ["INDEX(A1:C3,2,3)", 20],
    ["INDEX({1,2,3},2)", 2],
    ["INDEX(A1:A3,4)", "#REF!"],
    ["INDEX(A:A,50000)", null],
    ["VLOOKUP(3,A1:C3,3)", 20],
    ["VLOOKUP(3,A1:C3,3,FALSE)", "#N/A"],
    ["VLOOKUP(3,A1:C3,3,)", "#N/A"],
    ['VLOOKUP("B",B1:C3,2,0)', 20],
    ["VLOOKUP(1,A1:C3,4)", "#REF!"],
    ['HLOOKUP("a",A1:C3,3,0)', "c"],
    ["MATCH(3,{9,4,1},-1)", 2],
    ['_xlfn.XLOOKUP("c",B1:B3,A1:A3)', 4],
    ['XLOOKUP("z",B1:B3,A1:A3,0)', 0],
    ['INDIRECT("C"&2)', 20],
    ["LET(x,A2,y,x*3,x+y)", 8],
    ["LET(Factor,5,Factor)+Factor", 7],
    ["A1#", "#REF!"],
    ["LET(Factor,Factor*5,Factor)", 10],
    ["LET(max,5,MAX(max,A3))", 5],
    ["LET(a,A2,b,A3,SUM(a:b))", 6],
    ["LET(a,5,SUM(A:A)+a)", 12],
    ["LET(f,LAMBDA(x,[y],x),A2)", 2],
    ["_xlfn.LET(_xlpm.x,A2,_xlpm.x*3)", 6],
    ["50%-2", -1.5],
    ["MAX(SEQUENCE(150000))", 150_000],
    ["MEDIAN(SEQUENCE(150001))+AVERAGE(SEQUENCE(150000,1,1,0))", 75_002],
  ])("%s is %s", async (text, expected) => {
    expect(await argument(text)).toEqual([[expected]]);
  });

  test.each([
    [
      '{1,-2;"a",FALSE}',
      [
        [1, -2],
        ["a", false],
      ],
    ],
    [
      "A3:B4",
      [
        [4, "c"],
        [null, "5"],
      ],
    ],
    ["A:A", [[1], [2], [4], [null]]],
    ["Growing", [[1], [2], [4]]],
    ["E1#", [[2], [4], [8]]],
    ["_xlfn.ANCHORARRAY(Sheet1!E1)", [[2], [4], [8]]],
    ["A1:INDEX(A:A,2)", [[1], [2]]],
    [
      "Wind",
      [
        [5, 90, 1],
        [7, 180, 2],
      ],
    ],
    [
      "Wind[[#Headers],[#Data],[speed '[kt']]:[dir]]",
      [
        ["speed [kt]", "dir"],
        [5, 90],
        [7, 180],
      ],
    ],
    [
      "A1:A2*{1,10}",
      [
        [1, 10],
        [2, 20],
      ],
    ],
    ["A1:A3+{1;1}", [[2], [3], ["#N/A"]]],
    ["IF(TRUE,{1,2},A1:A3)", [[1, 2]]],
    ["IF(A1:A3>1,C1:C3,NA())", [["#N/A"], [20], [40]]],
    ["INDEX(A1:C2,0,3)", [[10], [20]]],
    [
      'VSTACK({"x","y"},HSTACK(A1,C1),7)',
      [
        ["x", "y"],
        [1, 10],
        [7, "#N/A"],
      ],
    ],
    ["_xlfn._xlws.FILTER(C1:C3,A1:A3<>2)", [[10], [40]]],
    [
      "CHOOSECOLS(DROP(A1:C3,1),-1,1)",
      [
        [20, 2],
        [40, 4],
      ],
    ],
    ["TRANSPOSE(TAKE(SEQUENCE(4,,1,0.5),-2))", [[2, 2.5]]],
  ])("%s gives its cells", async (text, expected) => {
    expect(await argument(text)).toEqual(expected);
  });

  test.each([
    ["RAND()", "the function RAND"],
    ["constructor(1)", "the function CONSTRUCTOR"],
    ["[Book2.xlsx]Sheet1!A1", "another workbook"],
    ["'C:\\x\\[Book 2.xlsx]Sheet1'!A1", "another workbook"],
    ["SUM(Sheet1:Sheet3!A1)", "across the sheets"],
    ["Gone!A1", 'no sheet "Gone"'],
    ["forth", 'A text needs quotes: "forth"'],
    ["Theirs", "no name Theirs"],
    ["Circle", "refers to itself"],
    ["Relative", "relative reference"],
    ["Wind[gust]", 'no column "gust"'],
    ["A1:A3 A2:C2", "INTERSECTION"],
    ['"1,5"*2', 'arithmetic on the text "1,5"'],
    ["MATCH(2,{3,1,2})", "not sorted"],
    ['MATCH("a*",B1:B3,0)', "wildcards"],
    ["SEQUENCE(1e6,1e3)", "follows up to 5000000"],
    [`${"(".repeat(500)}1${")".repeat(500)}`, "nested more than"],
  ])("%s is refused, not guessed", async (text, message) => {
    await expect(argument(text)).rejects.toThrow(message);
  });

  test("may be one of our own calls, a very long sum, or a LET that doubles forty times", async () => {
    expect((await argument(`${stay("A2*1e6")}/2`))[0][0]).toBeCloseTo(modulusAt(2e6) / 2, 6);
    expect(await argument(Array(4000).fill(1).join("+"))).toEqual([[4000]]);
    const doublings = Array.from({ length: 40 }, (_, at) => `v_${at + 1},v_${at}+v_${at}`);
    expect(await argument(`LET(v_0,1,${doublings},v_40)`)).toEqual([[2 ** 40]]);
  });
});

describe("our calls", () => {
  test("are known in every spelling", () => {
    for (const spelling of ["pf_storm", "ACME.PF_STORM", "_xldudf_PF_STORM", "_xldudf_ACME_PF_STORM"])
      expect(spanwiseName(spelling)).toBe("PF_STORM");
    for (const spelling of ["MY_PF_STORM", "PF_STORMS", "SUM"]) expect(spanwiseName(spelling)).toBeUndefined();
    expect(calledFunctions(`="PF_STORM(" & 'WEIBULL_FIT(1)'!A1 & _xldudf_ERNST_MODULUS((A1,B2))`)).toEqual([
      "ERNST_MODULUS",
    ]);
  });

  test.each(["Other.xla!", "'C:\\Add-ins\\Other.xla'!", "[1]!"])(
    "are known behind the damaged prefix %s",
    async (prefix) => {
      workbook.set("H3", `=${prefix}_xldudf_PF_STORM("forth",A2)`);
      const call = await resolveCall(await readFormula(workbook, workbook.area("H3")), inline);
      expect(call).toMatchObject({ name: "PF_STORM", arguments: [[["forth"]], [[2]]] });
    },
  );

  test("are found inside functions that we do not know, with their sources", async () => {
    workbook.set("H3", `=LET(k,A2,TEXT(PF_STORM("forth",k,,),"0.0")&${stay(1)})`);
    const formula = await readFormula(workbook, workbook.area("H3"));
    expect(formula.calls.map(({ name }) => name)).toEqual(["PF_STORM", "ERNST_MODULUS"]);
    const call = await resolveCall(formula, inline);
    expect(call.arguments).toEqual([[["forth"]], [[2]], null, null]);
    expect(call.sources.slice(0, 2)).toEqual([{ text: '"forth"' }, { text: "A2", area: workbook.area("A2") }]);
  });

  test("are found from any cell of their spill, and nowhere else", async () => {
    const book = await calculated({ A1: [[1e6, `=${stay("A1:A2")}`, "=SUM(A1:A2 A2)", `'=${stay(1)}`], [2e6]] });
    expect((await readFormula(book, book.area("B2"))).cell).toEqual({ sheet: "Sheet1", row: 0, column: 1 });
    for (const cell of ["A1", "C1", "D1", "Z9"]) expect(await readFormula(book, book.area(cell))).toBeUndefined();
  });
});

test("any text is either parsed or refused with a message", () => {
  const pieces = fc.constantFrom(
    ..."()[]{}'\"!:#@,;%^&=<>-$. ",
    "A1",
    "SUM(",
    "LET(",
    "LAMBDA(",
    "x",
    "1",
    "Wind",
    "#N/A",
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 14 }), (parts) => {
      try {
        expect(parseFormula(parts.join(""))).toHaveProperty("kind");
      } catch (error) {
        expect(error).toBeInstanceOf(WorkbookError);
      }
    }),
    { seed: 7, numRuns: 3000 },
  );
});

test("the manual lists every function that the pane knows", () => {
  const manual = readFileSync("docs/sweeps.md", "utf8").split(/[\s,]+/);
  expect([...BUILTINS.keys()].filter((name) => !manual.includes(name))).toEqual([]);
});
