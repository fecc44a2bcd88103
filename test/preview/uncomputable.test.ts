import { expect, test } from "vitest";
import { Uncomputable } from "../../src/preview/uncomputable";

const names = Object.entries({
  Span: "=Data!$A$1:$A$9",
  Whole: "=Data!$A:$A",
  Left: "=Data!A$1",
  Twice: "=LAMBDA(x,2*x)",
  Outer: "=2*Linked",
  Linked: "=[1]Loads!$B$2",
}).map(([name, formula]) => ({ name, formula }));
const lacks = new Uncomputable((name) => ["SUM", "LET", "LAMBDA", "INDIRECT"].includes(name), names);

test.each(["=SUM(Span, Whole, Data!A1:Data!B2)", '=Twice(2) & "MACRO([1]x)"', "=LET(f, LAMBDA(x, x), f(1))"])(
  "%s can be computed",
  (formula) => {
    expect(lacks.lackOf(formula)).toBeUndefined();
  },
);

test.each([
  ["=1+MACRO(2)", "MACRO", false],
  ["=SUM(MACRO(A1))", "MACRO", true],
  ['=MACRO(INDIRECT("A1"))', "MACRO", true],
  ["='[2]Wind data'!B2", "'[2]Wind data'!B2", false],
  ["=Outer", "Outer", true],
  ["=Data!Left", "Data!Left", true],
  ["=SUM('Stay 1:Stay 9'!B2)", "'Stay 1:Stay 9'!B2", true],
  ["=SUM(First:Last!B2)", expect.stringContaining("Last!B2"), true],
])("%s lacks %s", (formula, lacking, readsCells) => {
  expect(lacks.lackOf(formula)).toEqual({ lacking, readsCells });
});
