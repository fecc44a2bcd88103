// The Workbook in Excel. It uses nothing newer than ExcelApi 1.12, which the manifest requires.
import type { Area } from "./area";
import { addSheet, copyAsValues } from "./office/add-sheet";
import { names } from "./office/names";
import { readFormulas, readValues } from "./office/read-cells";
import { areaOf, loadPlace, rangeOf, run } from "./office/run";
import { formulaCells, sheets, spillAround, tables } from "./office/structure";
import type { Workbook } from "./workbook";
import { WorkbookError } from "./workbook-error";

type Listener = () => void;
type Notify = () => Promise<void>;

/** Registers with Excel at the first listener, and stays registered. */
function eventOf(
  register: (worksheets: Excel.WorksheetCollection, notify: Notify) => void,
): (listener: Listener) => () => void {
  const listeners = new Set<Listener>();
  let isRegistered = false;
  const notify: Notify = async () => {
    for (const listener of [...listeners]) listener();
  };
  return (listener) => {
    listeners.add(listener);
    if (!isRegistered) {
      isRegistered = true;
      run(async (context) => register(context.workbook.worksheets, notify), { waitForEditing: true }).catch(() => {
        // The next listener tries again.
        isRegistered = false;
      });
    }
    return () => void listeners.delete(listener);
  };
}

async function readSelection<Value>(batch: (context: Excel.RequestContext) => Promise<Value>): Promise<Value> {
  try {
    return await run(batch);
  } catch (error) {
    // Excel has no active cell while a chart or a shape is selected.
    if (error instanceof WorkbookError && error.problem === "host")
      throw new WorkbookError("no cell", "Select a cell.");
    throw error;
  }
}

function selection(): Promise<Area> {
  return readSelection(async (context) => {
    const cell = loadPlace(context.workbook.getActiveCell());
    const sheet = cell.worksheet.load("name");
    await context.sync();
    return areaOf(sheet.name, cell);
  });
}

function selectedAreas(): Promise<Area[]> {
  return readSelection(async (context) => {
    const selected = context.workbook.getSelectedRanges();
    const sheet = selected.worksheet.load("name");
    const areas = selected.areas.load(["items/rowIndex", "items/columnIndex", "items/rowCount", "items/columnCount"]);
    await context.sync();
    return areas.items.map((range) => areaOf(sheet.name, range));
  });
}

/** `calculationState` is of no use here: it can stay at "Pending" after the calculation has ended. */
function isCalculationManual(): Promise<boolean> {
  return run(async (context) => {
    const application = context.workbook.application.load("calculationMode");
    await context.sync();
    return application.calculationMode === "Manual";
  });
}

function select(area: Area): Promise<void> {
  const show = async (context: Excel.RequestContext): Promise<void> => {
    context.workbook.worksheets.getItem(area.sheet).activate();
    rangeOf(context, area).select();
  };
  return run(show, { sheet: area.sheet });
}

function settings(): Promise<Record<string, unknown>> {
  return run(async (context) => {
    const all = context.workbook.settings.load(["items/key", "items/value"]);
    await context.sync();
    return Object.fromEntries(all.items.map(({ key, value }) => [key, value]));
  });
}

function saveSetting(key: string, value: string | undefined): Promise<void> {
  return run(async (context) => {
    if (value !== undefined) return void context.workbook.settings.add(key, value);
    const setting = context.workbook.settings.getItemOrNullObject(key).load("key");
    await context.sync();
    if (!setting.isNullObject) setting.delete();
  });
}

/** `namespace` is the manifest's, if it has one. It goes before our functions in the formulas that are written. */
export function createOfficeWorkbook(namespace?: string): Workbook {
  return {
    selection,
    selectedAreas,
    onSelectionChanged: eventOf((worksheets, notify) => {
      worksheets.onSelectionChanged.add(notify);
      worksheets.onActivated.add(notify);
    }),
    onCellsChanged: eventOf((worksheets, notify) => {
      worksheets.onChanged.add(notify);
      worksheets.onCalculated.add(notify);
    }),
    select,
    sheets,
    readValues,
    readFormulas,
    names,
    tables,
    spillAround,
    formulaCells,
    isCalculationManual,
    addSheet: (description, options) => addSheet(description, options, namespace),
    holdsPictures: true,
    copyAsValues,
    settings,
    saveSetting,
  };
}
