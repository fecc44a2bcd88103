import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DEVELOPMENT_BINDING, HOSTED_BINDING } from "../../src/xlsx/binding";
import { readBook } from "../../src/xlsx/read-book";
import { writeBook, writeBookForLibreOffice } from "../../src/xlsx/write-book";
import { bookOf, byAddress, partsOf, sheetOf } from "../support/xlsx";

const EXTENSION = "xl/webextensions/webextension1.xml";
const calls = bookOf([
  sheetOf("Calls", {
    A1: { formula: "=CABLE_BETA(1,2)", value: 3 },
    B1: { formula: '=PF_STORM("test")', value: "test" },
    A2: { formula: "=CABLE_BETA(A1:B1)", value: 1, spill: "A2:B2" },
    B2: 2,
  }),
]);

// The forms are those of a workbook that Excel for Mac saved with another add-in's functions (office-js issue 6611).
test("a call has the form that Excel writes", () => {
  const parts = partsOf(writeBook(calls));
  const sheet = parts["xl/worksheets/sheet1.xml"];
  expect(sheet).toContain('<c r="A1" cm="1"><f t="array" ref="A1">_xldudf_CABLE_BETA(1,2)</f><v>3</v></c>');
  expect(sheet).toContain('<c r="B1" t="str" cm="1"><f t="array" ref="B1">_xldudf_PF_STORM("test")</f><v>test</v></c>');
  expect(sheet).toContain('<f t="array" ref="A2:B2">_xldudf_CABLE_BETA(A1:B1)</f><v>1</v></c><c r="B2"><v>2</v></c>');
  expect(parts["xl/metadata.xml"]).toContain('<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/>');
  expect(parts[EXTENSION]).toContain(
    "<we:customFunctionIdList><we:customFunctionIds>_xldudf_CABLE_BETA</we:customFunctionIds><we:customFunctionIds>_xldudf_PF_STORM<",
  );
});

test("the binding is that of the route, and comes back", async () => {
  const manifest = readFileSync("manifest.xml", "utf8");
  const [id, version] = ["Id", "Version"].map((name) => new RegExp(`<${name}>(.*)</${name}>`).exec(manifest)[1]);
  expect(partsOf(writeBook(calls))[EXTENSION]).toContain(
    `<we:reference id="${id}" version="${version}" store="developer" storeType="Registry"/>`,
  );
  const hosted = { ...HOSTED_BINDING, namespace: "MY_FIRM" };
  expect(partsOf(writeBook(calls, hosted))[EXTENSION]).toMatch(/storeType="EXCatalog".*>_xldudf_MY_FIRM_PF_STORM</);
  for (const binding of [DEVELOPMENT_BINDING, hosted]) {
    const book = await readBook(writeBook(calls, binding));
    expect(book.binding).toEqual(binding);
    expect(byAddress(book.sheets[0], "formula")).toEqual(byAddress(calls.sheets[0], "formula"));
  }
});

test("for LibreOffice, each cell of a call has a plain formula and its value", async () => {
  const sum = sheetOf("Sum", { A1: { formula: "=SUM(Calls!A2#, Calls!A1#)", value: 6 } });
  const bytes = writeBookForLibreOffice({ ...calls, sheets: [...calls.sheets, sum] });
  expect(partsOf(bytes)["xl/worksheets/sheet1.xml"]).not.toMatch(/array|_xldudf_/);
  const { sheets } = await readBook(bytes);
  expect(byAddress(sheets[0], "value")).toEqual(byAddress(calls.sheets[0], "value"));
  expect(byAddress(sheets[0], "formula")).toMatchObject({
    A1: "=CABLE_BETA(1,2)",
    B2: "=INDEX(CABLE_BETA(A1:B1), 1, 2)",
  });
  expect(sheets[1].cells[0].formula).toBe("=SUM(Calls!A2:$B$2, Calls!A1)");
});

test("a workbook of plain values does not ask for the add-in", () => {
  expect(Object.keys(partsOf(writeBook(bookOf([sheetOf("Values", { A1: 1 })]))))).not.toContain(EXTENSION);
});

test("all that the model holds comes back", async () => {
  const border = { line: "thin", color: "#112233" };
  const styles = [
    { font: "Calibri", size: 11 },
    { font: "Arial", size: 9, bold: true, italic: true, underline: true, color: "#0000C0", fill: "#FFF8DC" },
    {
      font: "Calibri",
      size: 11,
      numberFormat: '[<10]0.00" m";0',
      align: "right",
      verticalAlign: "top",
      indent: true,
      wrap: true,
      borders: { left: border, bottom: border },
    },
  ];
  const layout = {
    columns: [
      { first: 0, count: 2, size: 173 },
      { first: 3, count: 1, hidden: true },
      { first: 4, count: 1, size: 50, style: 1 },
    ],
    rows: [
      { first: 0, count: 1, size: 28 },
      { first: 5, count: 2, hidden: true, style: 2 },
    ],
    columnWidth: 88,
    merges: [{ row: 8, column: 0, rows: 1, columns: 3 }],
    frozen: { rows: 2, columns: 1 },
  };
  const cells = {
    A1: { value: "β", style: 1 },
    C1: { style: 2 },
    A2: { formula: "=[1]Loads!B2*2", value: false },
    XFD1048576: { code: "#N/A", message: "" },
  };
  const book = bookOf(
    [sheetOf("<b>'s & =1+1", {}, { hidden: true, columnWidth: 64 }), sheetOf("Brücke", cells, layout)],
    {
      activeSheet: 1,
      styles,
      names: [
        { name: "Span", formula: "=Brücke!$A$1" },
        { name: "Twice", sheet: "Brücke", formula: "=LAMBDA(x,2*x)" },
      ],
      settings: { "spanwise.sweep.1": '{"name":"<Sag> &\\n"}', other: [1] },
      links: [{ target: "file:///C:/a%20b/Loads.xlsx", content: '<sheetNames><sheetName val="Loads"/></sheetNames>' }],
    },
  );
  const { links, ...rest } = book;
  const opened = await readBook(writeBook(book));
  expect(opened).toEqual({
    ...rest,
    links: expect.anything(),
    tables: [],
    date1904: false,
    binding: DEVELOPMENT_BINDING,
    notKept: [],
  });
  expect(opened.links).toEqual([
    { target: links[0].target, content: expect.stringContaining('<sheetName val="Loads"') },
  ]);
});

test("any text and any number come back exactly", async () => {
  const awkward = fc.constantFrom(
    "_x0041_",
    "_x005F_",
    "\r\n",
    " ",
    "\t",
    "\0",
    "\ud800",
    "\uffff",
    "&amp;",
    "]]>",
    "</row>",
    "=",
    "'",
  );
  const text = fc.array(fc.oneof(awkward, fc.string({ unit: "binary" }))).map((pieces) => pieces.join(""));
  const value = fc.oneof(
    text,
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    fc.boolean(),
  );
  const property = fc.asyncProperty(fc.array(value, { minLength: 20, maxLength: 20 }), async (values) => {
    const cells = values.flatMap((one, at) => [
      [`A${at + 1}`, one],
      [`B${at + 1}`, { formula: "=A1", value: one }],
    ]);
    const book = bookOf([sheetOf("Data", Object.fromEntries(cells))]);
    expect((await readBook(writeBook(book))).sheets[0].cells).toEqual(book.sheets[0].cells);
  });
  await fc.assert(property, { seed: 13, numRuns: 30 });
});

test("what Excel would refuse is named, and nothing is written", () => {
  const write = (name, cells) => () => writeBook(bookOf([sheetOf(name, cells)]));
  expect(write("Wind data", { B2: { formula: "=1+" } })).toThrow("The formula of 'Wind data'!B2 cannot be saved");
  expect(write("Data", { A1: "a".repeat(32_768) })).toThrow("Data!A1 has 32768 characters");
  expect(write("a/b", {})).toThrow('the sheet name "a/b"');
});
