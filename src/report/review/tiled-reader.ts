import type { Cell, Cells } from "../../cells/cell";
import { remember } from "../../core/remember";
import { type Area, fullAddress, sameName } from "../../workbook/area";
import type { WorkbookReader } from "../../workbook/workbook";
import { missingSheetError } from "../../workbook/workbook-error";

const TILE = { rows: 2048, columns: 16 };

function intersection(a: Area, b: Area): Area | undefined {
  const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { sheet: a.sheet, row, column, rows, columns } : undefined;
}

function* tilesOver({ sheet, row, column, rows, columns }: Area): Generator<Area> {
  for (let top = row - (row % TILE.rows); top < row + rows; top += TILE.rows) {
    for (let left = column - (column % TILE.columns); left < column + columns; left += TILE.columns)
      yield { sheet, row: top, column: left, ...TILE };
  }
}

/**
 * Reads values in large tiles, and keeps them. Each request to Excel takes milliseconds, and a filled-down column
 * would otherwise make one for each of its references.
 */
export async function inTiles(workbook: WorkbookReader, signal?: AbortSignal): Promise<WorkbookReader> {
  const sheets = await workbook.sheets();
  const tiles = new Map<string, Promise<Cells>>();

  async function readValues(area: Area): Promise<Cells> {
    const sheet = sheets.find(({ name }) => sameName(name, area.sheet));
    if (!sheet) throw missingSheetError(area.sheet);
    const cells = Array.from({ length: area.rows }, () => Array<Cell>(area.columns).fill(null));
    const wanted = sheet.used && intersection(sheet.used, area);
    for (const whole of wanted ? tilesOver(wanted) : []) {
      signal?.throwIfAborted();
      const tile = intersection(sheet.used as Area, whole) as Area;
      const values = await remember(tiles, fullAddress(tile), () => workbook.readValues(tile));
      const part = intersection(tile, area) as Area;
      for (let row = part.row; row < part.row + part.rows; row++) {
        for (let column = part.column; column < part.column + part.columns; column++)
          cells[row - area.row][column - area.column] = values[row - tile.row][column - tile.column];
      }
    }
    return cells;
  }

  return {
    sheets: async () => sheets,
    readValues,
    readFormulas: (area) => workbook.readFormulas(area),
    formulaCells: workbook.formulaCells?.bind(workbook),
    spillAround: (cell) => workbook.spillAround(cell),
    names: () => workbook.names(),
    tables: () => workbook.tables(),
  };
}
