import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/core/errors";
import { inDateSystem1900 } from "../../src/xlsx/dates";
import { readBook } from "../../src/xlsx/read-book";
import { withoutTables } from "../../src/xlsx/tables";
import { writeBook } from "../../src/xlsx/write-book";
import { bookOf, byAddress, fileWithRows, partsOf, sheetOf, workbookFixture, zipOf } from "../support/xlsx";

const firstSheet = async (...given) => (await readBook(fileWithRows(...given))).sheets[0];

function addStrings(items) {
  return (parts) => {
    const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/sharedStrings";
    const rels = "xl/_rels/workbook.xml.rels";
    parts[rels] = parts[rels].replace("</Rel", `<Relationship Id="s" Type="${type}" Target="/xl/Strings.xml"/></Rel`);
    parts["xl/strings.xml"] = `<sst>${items}</sst>`;
  };
}

describe.each(["openpyxl", "libreoffice"])("a workbook written by %s", (program) => {
  const opened = () => readBook(workbookFixture(program));

  test("has its sheets, names, formulas and text", async () => {
    const { sheets, names } = await opened();
    expect(sheets.map(({ name, hidden }) => [name, hidden])).toEqual([
      ["Wind data", false],
      ["Check", false],
      ["Hidden", true],
    ]);
    expect(new Set(names)).toEqual(
      new Set([
        { name: "Factor", formula: "=1.5" },
        { name: "Factor", sheet: "Hidden", formula: "=Hidden!$A$1" },
      ]),
    );
    expect(byAddress(sheets[1], "formula")).toMatchObject({
      A1: "=SUM(Wind[pressure])",
      A2: expect.stringMatching(/^=NORM.S.DIST\(0,/),
    });
    expect(byAddress(sheets[1], "formula").B1).toBeUndefined();
    expect(byAddress(sheets[1], "value")).toMatchObject({ B1: "=1+1", B2: "<script>alert(1)</script>" });
  });

  test("has its styles and layout", async () => {
    const { sheets, styles } = await opened();
    expect(styles[sheets[1].cells[0].style]).toMatchObject({
      bold: true,
      size: 14,
      color: "#C00000",
      fill: "#FFF8DC",
      align: "center",
      numberFormat: "0.0",
      borders: { bottom: { line: "double", color: "#000080" } },
    });
    expect(sheets[1].merges).toEqual([{ row: 0, column: 2, rows: 2, columns: 2 }]);
    // LibreOffice drops frozen panes when it runs without a window.
    if (program === "openpyxl") expect(sheets[0].frozen).toEqual({ rows: 1, columns: 1 });
    // 20 digits of 7 pixels.
    expect(sheets[0].columns).toMatchObject([
      { first: 0, size: 140 },
      { first: 4, count: 1, hidden: true },
    ]);
  });

  test("gives the same dates when they are counted from 1900", async () => {
    const book = await opened();
    expect(book.date1904).toBe(true);
    // 31 March 2024 is day 45382 in Excel.
    expect(byAddress(inDateSystem1900(book).sheets[0], "value")).toMatchObject({ A2: 45_382, A3: 45_382.25, B2: 10 });
  });

  test("lists what is not kept", async () => {
    expect((await opened()).notKept).toEqual(
      expect.arrayContaining(["Charts", "Comments and notes", "Conditional formats"]),
    );
  });

  test("has a table, whose references can become addresses", async () => {
    const book = await opened();
    const area = { sheet: "Wind data", row: 0, column: 0, rows: 4, columns: 3 };
    expect(book.tables).toEqual([
      { name: "Wind", area, columns: ["time", "speed", "pressure"], hasHeader: true, hasTotals: false },
    ]);
    const { sheets, names } = withoutTables(book);
    expect(byAddress(sheets[0], "formula").C3).toBe("=0.6*$B3^2");
    expect(byAddress(sheets[1], "formula").A1).toBe("=SUM('Wind data'!$C$2:$C$4)");
    expect(names.at(-1)).toEqual({ name: "Wind", formula: "='Wind data'!$A$2:$C$4" });
  });
});

test("saved values are read, and a formula without one has none", async () => {
  const values = async (program) => byAddress((await readBook(workbookFixture(program))).sheets[1], "value");
  // 0.6 (10² + 20² + 30²) = 840.
  expect(await values("libreoffice")).toMatchObject({ A1: 840, A2: 0.5, A3: 15, A4: 2024, A5: { code: "#DIV/0!" } });
  expect((await values("openpyxl")).A1).toBeUndefined();
});

test.each(["openpyxl", "libreoffice"])("our workbook, saved again by %s, has the same formulas", async (program) => {
  const [ours, again] = await Promise.all(["ours", `ours-${program}`].map((name) => readBook(workbookFixture(name))));
  const formulas = ({ sheets }) => JSON.stringify(byAddress(sheets[0], "formula")).replaceAll(", ", ",");
  expect(formulas(ours)).toContain("=PF_STORM(");
  expect(formulas(again)).toBe(formulas(ours));
});

describe("cells", () => {
  test("of a shared formula are moved as a copy would be", async () => {
    const sheet = await firstSheet(`
      <row r="2"><c r="B2"><f t="shared" ref="B2:C3" si="0">$A2*B$1+LOG10(Span)&amp;"A1"+SUM(A:A)</f></c><c r="C2"><f t="shared" si="0"/></c></row>
      <row r="3"><c r="C3"><f t="shared" si="0"/><v>4</v></c></row>`);
    expect(byAddress(sheet, "formula")).toEqual({
      B2: '=$A2*B$1+LOG10(Span)&"A1"+SUM(A:A)',
      C2: '=$A2*C$1+LOG10(Span)&"A1"+SUM(B:B)',
      C3: '=$A3*C$1+LOG10(Span)&"A1"+SUM(B:B)',
    });
  });

  test("may hold text inline, shared or in runs, and need no address", async () => {
    const runs =
      '<r><t>f</t></r><r><rPr><vertAlign val="subscript"/></rPr><t xml:space="preserve">y </t></r><rPh><t>エフ</t></rPh>';
    const rows = `<row><c t="s"><v>1</v></c><c t="inlineStr"><is>${runs}</is></c></row><row><c t="s"><v>0</v></c></row>`;
    const sheet = await firstSheet(rows, addStrings(`<si><t>a_x000D_b_x005F_x0041_</t></si><si>${runs}</si>`));
    expect(byAddress(sheet, "value")).toEqual({ A1: "fy ", B1: "fy ", A2: "a\rb_x0041_" });
  });

  test("may hold ISO dates, truth values and errors", async () => {
    const cells = [
      ["d", "2024-03-31T06:00:00"],
      ["d", "2024-03-31"],
      ["d", "18:00:00"],
      ["b", "1"],
      ["e", "#N/A"],
      ["e", "#SPILL!"],
    ];
    const sheet = await firstSheet(
      `<row>${cells.map(([type, text]) => `<c t="${type}"><v>${text}</v></c>`).join("")}</row>`,
    );
    expect(sheet.cells.map(({ value }) => value)).toEqual([
      45_382.25,
      45_382,
      0.75,
      true,
      { code: "#N/A", message: "" },
      { code: "#VALUE!", message: "The cell shows #SPILL!." },
    ]);
  });

  test("may carry a namespace prefix, and be many", async () => {
    const rows = Array.from({ length: 5000 }, (_, row) => `<row><c><v>${row}</v></c></row>`).join("");
    const sheet = await firstSheet(rows, (parts) => {
      const path = "xl/worksheets/sheet1.xml";
      parts[path] = parts[path].replace(/<(\/?)(?=[a-z])/g, "<$1x:").replace("xmlns=", "xmlns:x=");
    });
    expect(sheet.cells.map(({ row, value }) => value - row)).toEqual(Array(5000).fill(0));
  });
});

describe("a file is refused with its reason", () => {
  const compoundFile = (stream) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(1016), Buffer.from(stream, "utf16le")]);
  const sound = writeBook(bookOf([sheetOf("Data", { A1: 1234.5 })]));
  const inWorkbook = (from, to) =>
    fileWithRows("", (parts) => (parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(from, to)));
  const withPackageTarget = (to) =>
    fileWithRows("", (parts) => (parts["_rels/.rels"] = parts["_rels/.rels"].replace("workbook.xml", to)));
  const withStatedSize = (size) => {
    const bytes = Buffer.from(sound);
    bytes.writeUInt32LE(size, bytes.lastIndexOf("xl/worksheets/sheet1.xml") - 22);
    return bytes;
  };
  const withDigitChanged = () => {
    const bytes = Buffer.from(zipOf(partsOf(sound), 0));
    bytes.write("9", bytes.indexOf("1234.5"));
    return bytes;
  };
  const sharedOften = `<row><c><f t="shared" si="0">"${"a".repeat(8000)}"</f></c>${'<c><f t="shared" si="0"/></c>'.repeat(3000)}</row>`;

  test.each([
    ["empty", () => new Uint8Array(), "empty"],
    ["CSV", () => Buffer.from("time,speed\n"), "not an .xlsx workbook"],
    [".xls", () => compoundFile("Workbook"), "old Office file, such as .xls"],
    ["encrypted", () => compoundFile("EncryptedPackage"), "encrypted"],
    [".xlsb", () => withPackageTarget("workbook.bin"), ".xlsb"],
    ["a Word document", () => inWorkbook(/workbook(?=[ >])/g, "document"), "not a workbook"],
    ["another zip", () => zipSync({ "wind.csv": new Uint8Array(9) }), "holds no workbook"],
    ["cut short", () => sound.subarray(0, sound.length - 200), "damaged"],
    ["a changed digit", withDigitChanged, "damaged"],
    ["more than it says", () => withStatedSize(10), "damaged"],
    ["too large unpacked", () => withStatedSize(251e6), "the limit is 250 MB"],
    ["too many sheets", () => inWorkbook(/<sheet .*?>/, "$&".repeat(501)), "501 sheets or more; the limit is 500"],
    ["too many cells", () => fileWithRows("</c>".repeat(4_000_001)), "cells or more; the limit is 4,000,000"],
    [
      "an array over the whole sheet",
      () => fileWithRows('<row><c><f t="array" ref="A1:XFD1048576">1</f></c></row>'),
      "cells in arrays",
    ],
    ["too much shared formula", () => fileWithRows(sharedOften), "characters in its formulas"],
    [
      "too many names",
      () => inWorkbook("<calcPr", `<definedNames>${"<definedName/>".repeat(20_001)}</definedNames>$&`),
      "20,001 names",
    ],
    [
      "endless attributes",
      () => fileWithRows(`<row ${Array.from({ length: 300 }, (_, at) => `a${at}="<"`).join(" ")}/>`),
      "XML cannot be read",
    ],
    ["an endless formula", () => fileWithRows(`<row><c><f>${"''".repeat(300)}</f></c></row>`), "is too long"],
    ["broken XML", () => fileWithRows("<row><c></row>"), "XML cannot be read"],
    [
      "a number that is none",
      () => fileWithRows('<row r="2"><c r="B2"><v>1,5</v></c></row>'),
      'cell B2 of sheet "Data"',
    ],
    ["a text that is missing", () => fileWithRows('<row><c t="s"><v>3</v></c></row>'), "cell A1"],
    [
      "a cell given twice",
      () => fileWithRows('<row><c r="A1"><v>1</v></c><c r="A1"><v>2</v></c></row>'),
      "out of order",
    ],
    [
      "a shared formula without text",
      () => fileWithRows('<row><c><f t="shared" si="4"/></c></row>'),
      "shares a formula",
    ],
  ])("%s", async (_, bytes, reason) => {
    const error = await readBook(bytes()).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(reason);
  });
});
