import { expect, test } from "vitest";
import { exampleFormula } from "../../scripts/manual/formula-text";
import { CATALOG } from "../../src/functions/catalog";
import { parseRectangle } from "../../src/workbook/area";
import { faultOf, storedFormula, storedName } from "../../src/xlsx/stored-formula";
import { withoutTables } from "../../src/xlsx/tables";
import { typedFormula } from "../../src/xlsx/typed-formula";
import { bookOf, sheetOf } from "../support/xlsx";

const store = (formula, namespace) => storedFormula(formula, (name) => storedName(name, namespace));

// The stored forms are those of [MS-XLSX] 2.2.2, and of XlsxWriter's "Working with Formulas".
test.each([
  ['=PF_STORM("forth", , A1:F31)', '_xldudf_PF_STORM("forth", , A1:F31)'],
  ["=\"PF_STORM(\" & 'SORT(1)'!A1", "\"PF_STORM(\" & 'SORT(1)'!A1"],
  ["=SUM('Wind data'!$A$1#)-1", "SUM(_xlfn.ANCHORARRAY('Wind data'!$A$1))-1"],
  ["=SORT(UNIQUE(A:A))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(A:A))"],
  ["=NORM.S.DIST(-CABLE_BETA(1,2,3,4),TRUE)", "_xlfn.NORM.S.DIST(-_xldudf_CABLE_BETA(1,2,3,4),TRUE)"],
  ["=@A1:A9*2", "_xlfn.SINGLE(A1:A9)*2"],
  ["=@INDEX(A1:B2,1,0)+1", "_xlfn.SINGLE(INDEX(A1:B2,1,0))+1"],
  ["=LET(x, Span, y, {1,2}, x*y)+x", "_xlfn.LET(_xlpm.x, Span, _xlpm.y, {1,2}, _xlpm.x*_xlpm.y)+x"],
  ["=LET(f,LAMBDA(a,a^2),f(3))", "_xlfn.LET(_xlpm.f,_xlfn.LAMBDA(_xlpm.a,_xlpm.a^2),_xlpm.f(3))"],
  // The forms of local names are those that other projects report from files saved by Excel.
  [
    "=LAMBDA(x,[y],IF(ISOMITTED(y),x,x+y))(1)",
    "_xlfn.LAMBDA(_xlpm.x,_xlop.y,IF(_xlfn.ISOMITTED(_xlpm.y),_xlpm.x,_xlpm.x+_xlpm.y))(1)",
  ],
  ["=LAMBDA([a], [b], a&b)", "_xlfn.LAMBDA(_xlop.a, _xlop.b, _xlpm.a&_xlpm.b)"],
  ["=LET(Span,Span*2,Span)", "_xlfn.LET(_xlpm.Span,Span*2,_xlpm.Span)"],
  ["=LET(max,5,year,1,MAX(max,YEAR(year)))", "_xlfn.LET(_xlpm.max,5,_xlpm.year,1,MAX(_xlpm.max,YEAR(_xlpm.year)))"],
  ["=LET(a,A1,b,B3,SUM(a:b,A:A))", "_xlfn.LET(_xlpm.a,A1,_xlpm.b,B3,SUM(_xlpm.a:_xlpm.b,A:A))"],
  ["=LET(top,A1,SUM(top:A9))", "_xlfn.LET(_xlpm.top,A1,SUM(_xlpm.top:A9))"],
  ["=@A1#", "_xlfn.SINGLE(_xlfn.ANCHORARRAY(A1))"],
  ["=_xlfn.NOT_YET_INVENTED([1]Loads!B2)", "_xlfn.NOT_YET_INVENTED([1]Loads!B2)"],
  ["=_xldudf_CONTOSO_ADD(1,2)", "_xldudf_CONTOSO_ADD(1,2)"],
])("%s is stored as %s, and comes back", (typed, stored) => {
  expect(store(typed).text).toBe(stored);
  expect(typedFormula(stored)).toBe(typed);
  expect(faultOf(typed)).toBeUndefined();
});

test("a space beside @ or # is not taken for its operand", () => {
  expect(store("=@ A1:A3+B1 #").text).toBe("_xlfn.SINGLE(A1:A3)+_xlfn.ANCHORARRAY(B1)");
});

test("a text in a formula may have 255 characters, as in Excel", () => {
  expect(faultOf(`="${"x".repeat(254)}"""`)).toBeUndefined();
  expect(faultOf(`="${"x".repeat(256)}"`)).toContain("more than 255 characters");
});

test("an optional parameter is not taken for a column of the table that it stands in", () => {
  const table = { name: "Loads", area: { sheet: "Data", ...parseRectangle("A1:B3") }, columns: ["y", "z"] };
  const book = bookOf([sheetOf("Data", { B2: { formula: "=LAMBDA(x,[y],x+y)(1,SUM([y]))" } })], {
    tables: [{ ...table, hasHeader: true, hasTotals: false }],
    notKept: [],
  });
  expect(withoutTables(book).sheets[0].cells[0].formula).toBe("=LAMBDA(x,[y],x+y)(1,SUM($A$2:$A$3))");
});

test("a namespace goes into the stored name, and a call in any spelling comes back plain", () => {
  expect(store("=pf_storm(1)", "SW")).toMatchObject({
    text: "_xldudf_SW_PF_STORM(1)",
    calls: ["_xldudf_SW_PF_STORM"],
  });
  for (const name of [
    "_xldudf_SW_PF_STORM",
    "_xldudf_pf_storm",
    "SW.PF_STORM",
    "_xludf.PF_STORM",
    "[1]!_xldudf_PF_STORM",
  ]) {
    expect(typedFormula(`2*${name}(1)`)).toBe("=2*PF_STORM(1)");
  }
});

test("a formula is stored as a dynamic array wherever old Excel would take one cell of a range", () => {
  const dynamic = [
    "=A1:A3*2",
    "=SUM(A1:A3*B1:B3)",
    "=Span",
    "=A1#",
    "={1,2}",
    "=SEQUENCE(2)",
    "=OFFSET(A1,0,0,2)",
    "=CABLE_BETA(1,2,3,4)",
  ];
  const plain = ["=A1*2", "=SUM(A1:A3, B:B)/Loads!C1", '=IF(A1>0,"a:b",1)'];
  expect([...dynamic, ...plain].filter((formula) => store(formula).mayHoldArrays)).toEqual(dynamic);
});

test("a formula that would make Excel refuse the file is found", () => {
  for (const formula of ["=1+", "=SUM(1", "={1-2}", '="open', "=Wind[speed]", `=${"1+".repeat(4096)}1`]) {
    expect(faultOf(formula), formula.slice(0, 20)).toBeDefined();
  }
  for (const formula of [
    "=Loads!#REF!+1",
    "=SUM(Jan:Dec!A1)",
    "=[1]!Macro(2)",
    "=A1:INDEX(A:A,3)",
    "=-5%",
    "=#REF!A1",
    "={1, -2; -3.5, 4}",
    "=[1]!Wind[speed]",
    ...CATALOG.map(exampleFormula),
  ]) {
    expect(faultOf(formula), formula).toBeUndefined();
  }
});
