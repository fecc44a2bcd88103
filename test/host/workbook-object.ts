import { toExcelDate } from "../../src/cells/time";
import { localAddress, type Position, quoteSheet, sameName } from "../../src/workbook/area";
import { parseFormula } from "../../src/workbook/formula/parse";
import type { Expression } from "../../src/workbook/formula/syntax";
import type { DefinedName, TableSummary } from "../../src/workbook/workbook";
import { accessDenied, HostError, type HostObject, invalidArgument, itemNotFound } from "./batch";
import { chartsObject, shapesObject } from "./chart-object";
import type { MemorySheet } from "./memory-sheet";
import type { MemoryWorkbook } from "./memory-workbook";
import { type RangeContext, type RangeObject, rangeObject, typeOf } from "./range-object";

/** Excel's number for each event of the worksheets, by the name that it is registered under. */
export const EVENTS = { DataChanged: 10, Activated: 11, SelectionChanged: 14, Calculated: 16 };
export type EventName = keyof typeof EVENTS;

export interface Observer {
  registered(event: EventName): void;
  select(sheet: MemorySheet, position: Position): void;
  changed(sheet: MemorySheet): void;
}

const FIRST_CELL = { row: 0, column: 0, rows: 1, columns: 1 };
const DAYS_FROM_1900_TO_1904 = 1462;
/** What Microsoft's staff give as the limit (office-js issue 621). */
const MAX_SETTINGS_BYTES = 2_000_000;

function alreadyExists(): never {
  throw new HostError("ItemAlreadyExists", "A resource with the same name exists.");
}

function settingsObject({ settings }: MemoryWorkbook): HostObject {
  const find = (key: string): HostObject | null =>
    settings.has(key)
      ? { _Id: key, Key: key, Value: settings.get(key), Delete: () => void settings.delete(key) }
      : null;
  return {
    get Items() {
      return [...settings.keys()].map(find);
    },
    Item: (key: string) => find(key) ?? itemNotFound(),
    GetItemOrNullObject: find,
    Add(key: string, value: unknown) {
      if (JSON.stringify([...new Map(settings).set(key, value)]).length > MAX_SETTINGS_BYTES) invalidArgument();
      settings.set(key, value);
      return find(key);
    },
  };
}

/** The part of Excel's object model that the pane uses, all of it within ExcelApi 1.12. */
export function workbookObject(workbook: MemoryWorkbook, observer: Observer): HostObject {
  const context: RangeContext = { sheetObject, select: observer.select, changed: observer.changed };

  function nameObject({ name, formula, localFormula }: DefinedName): HostObject {
    const meaning = (): Expression => parseFormula(formula);
    return {
      _Id: name,
      Name: name,
      Formula: localFormula ?? formula,
      GetRangeOrNullObject() {
        const found = meaning();
        return found.kind === "reference" ? rangeObject(context, workbook.sheet(found.sheet), found.rectangle) : null;
      },
      get ArrayValues() {
        const found = meaning();
        const cells = found.kind === "constant" ? found.cells : invalidArgument();
        return { Values: cells, Types: cells.map((row) => row.map(typeOf)) };
      },
    };
  }

  function namesObject(scope: string | undefined): HostObject {
    const items = workbook.definedNames.filter(({ sheet }) => sheet === scope).map(nameObject);
    const find = (name: string): HostObject => items.find(({ Name }) => Name === name) ?? itemNotFound();
    const add = (name: string, { sheet, rectangle }: RangeObject): HostObject => {
      if (items.some(({ Name }) => sameName(Name as string, name))) alreadyExists();
      workbook.defineName(
        name,
        `=${quoteSheet(sheet.name)}!${localAddress(rectangle).replace(/[A-Z]+|\d+/g, "$$$&")}`,
        scope,
      );
      return { _Id: name };
    };
    return { Items: items, Item: find, GetItem: find, Add: add };
  }

  function selectedRanges(): HostObject {
    const areas = workbook.selected ?? [{ ...FIRST_CELL, ...workbook.active }];
    const items = areas.map((area) => rangeObject(context, workbook.sheet(), area));
    return { Worksheet: sheetObject(workbook.sheet()), Areas: { Items: items, GetItemAt: (at: number) => items[at] } };
  }

  function sheetObject(sheet: MemorySheet): HostObject {
    return {
      Id: sheet.id,
      Name: sheet.name,
      Visibility: sheet.hidden ? "Hidden" : "Visible",
      Names: namesObject(sheet.name),
      Charts: chartsObject(sheet, workbook.failingChartProperties),
      Shapes: shapesObject(sheet),
      FreezePanes: { FreezeRows: (frozenRows: number) => void Object.assign(sheet, { frozenRows }) },
      GetRangeByIndexes: (row: number, column: number, rows: number, columns: number) =>
        rangeObject(context, sheet, { row, column, rows, columns }),
      GetUsedRange: () => rangeObject(context, sheet, sheet.used() ?? FIRST_CELL),
      GetUsedRangeOrNullObject() {
        const used = sheet.used();
        return used ? rangeObject(context, sheet, used) : null;
      },
      Activate: () => observer.select(sheet, workbook.active.sheet === sheet.name ? workbook.active : FIRST_CELL),
      Delete: () => (workbook.protected ? accessDenied() : workbook.deleteSheet(sheet.name)),
    };
  }

  function addSheet(name: string): HostObject {
    if (workbook.protected) accessDenied();
    if (!/^[^\\/?*[\]:]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) invalidArgument();
    if (workbook.findSheet(name)) alreadyExists();
    return sheetObject(workbook.addSheet(name));
  }

  function tableObject({ name, area, columns, hasHeader, hasTotals }: TableSummary): HostObject {
    const sheet = workbook.sheet(area.sheet);
    return {
      Id: name,
      Name: name,
      ShowHeaders: hasHeader,
      ShowTotals: hasTotals,
      Worksheet: sheetObject(sheet),
      Columns: { Items: columns.map((column, at) => ({ Id: at + 1, Name: column })) },
      GetRange: () => rangeObject(context, sheet, area),
    };
  }

  const sheetByKey = (key: string): HostObject => sheetObject(workbook.findSheet(key) ?? itemNotFound());
  const tables = workbook.listedTables.filter(({ area }) => workbook.findSheet(area.sheet)).map(tableObject);
  const events = Object.keys(EVENTS) as EventName[];
  return {
    Worksheets: {
      get Items() {
        return workbook.worksheets.map(sheetObject);
      },
      Item: sheetByKey,
      GetItem: sheetByKey,
      Add: addSheet,
      ...Object.fromEntries(events.map((event) => [`_Register${event}Event`, () => observer.registered(event)])),
    },
    Names: namesObject(undefined),
    Tables: { Items: tables, Item: (id: string) => tables.find(({ Id }) => Id === id) ?? itemNotFound() },
    Application: {
      DecimalSeparator: workbook.decimalSeparator,
      CalculationMode: workbook.isManual ? "Manual" : "Automatic",
      // As Excel has been seen to do, long after the calculation has ended.
      CalculationState: "Pending",
    },
    GetSelectedRanges: selectedRanges,
    Settings: settingsObject(workbook),
    Protection: { Protected: workbook.protected },
    Functions: {
      Date: (year: number, month: number, day: number) => ({
        Value:
          toExcelDate(Date.UTC(year, month - 1, day) / 1000) - (workbook.countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0),
      }),
    },
    GetActiveCell: () => rangeObject(context, workbook.sheet(), { ...FIRST_CELL, ...workbook.active }),
  };
}
