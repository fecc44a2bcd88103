import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { localAddress, parseRectangle } from "../../src/workbook/area";
import { writeBook } from "../../src/xlsx/write-book";

/** Written by test/reference/workbooks.py. */
export const workbookFixture = (name) => readFileSync(`test/reference/fixtures/workbooks/${name}.xlsx`);

export const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, data]) => [path, strFromU8(data)]));

export const zipOf = (parts, level = 1) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level });

/** `cells` maps an address to a value, or to the parts of a cell, whose `spill` is an address. */
export function sheetOf(name, cells, layout = {}) {
  const listed = Object.entries(cells).map(([address, given]) => {
    const { row, column } = parseRectangle(address);
    const { spill, ...rest } = given?.formula || given?.style ? given : { value: given };
    return { row, column, value: null, ...rest, ...(spill && { spill: parseRectangle(spill) }) };
  });
  listed.sort((a, b) => a.row - b.row || a.column - b.column);
  return {
    name,
    hidden: false,
    cells: listed,
    columns: [],
    rows: [],
    merges: [],
    frozen: { rows: 0, columns: 0 },
    ...layout,
  };
}

export const bookOf = (sheets, rest = {}) => ({
  sheets,
  activeSheet: 0,
  names: [],
  styles: [{}],
  settings: {},
  ...rest,
});

/** A file of one sheet, "Data", with this XML for its rows. `change` may alter the other parts. */
export function fileWithRows(rows, change = (_parts) => undefined) {
  const parts = partsOf(writeBook(bookOf([sheetOf("Data", {})])));
  const sheet = "xl/worksheets/sheet1.xml";
  parts[sheet] = parts[sheet].replace("<sheetData/>", () => `<sheetData>${rows}</sheetData>`);
  change(parts);
  return zipOf(parts);
}

/** One property of a sheet's cells, by address. Cells without it are left out. */
export const byAddress = (sheet, property) =>
  Object.fromEntries(
    sheet.cells.flatMap((cell) => (cell[property] == null ? [] : [[localAddress(cell), cell[property]]])),
  );
