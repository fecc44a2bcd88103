import { type Position, sameName } from "../area";
import { checkedWidth, freeSheetName, type SheetDescription } from "../sheet-description";
import type { WriteOptions } from "../workbook";
import { protectedWorkbookError } from "../workbook-error";
import { applyFormat, applyWidths } from "./decorate";
import { addChart, addPicture, type Step } from "./drawings";
import { chunksOf } from "./entries";
import { areaOf, loadPlace, rangeOf, rangeOn, run } from "./run";

const FORMATS_PER_BATCH = 500;
const SERIAL_OF_2000 = 36_526;

function createSheet(wanted: string): Promise<{ id: string; name: string }> {
  return run(async (context) => {
    const { worksheets, protection } = context.workbook;
    worksheets.load("items/name");
    protection.load("protected");
    await context.sync();
    if (protection.protected) throw protectedWorkbookError();
    const taken = worksheets.items.map(({ name }) => name);
    const sheet = worksheets.add(freeSheetName(wanted, taken)).load(["id", "name"]);
    await context.sync();
    return { id: sheet.id, name: sheet.name };
  });
}

/** Adds a sheet, fills it and shows it; or leaves no trace. It is found by its id, so no other sheet can be hit. */
async function withNewSheet(
  wanted: string,
  { row, column }: Position,
  { signal, onProgress }: WriteOptions,
  fill: (step: Step) => Promise<void>,
): Promise<string> {
  signal?.throwIfAborted();
  const { id, name } = await createSheet(wanted);
  const send: Step = (change) =>
    run(async (context) => void (await change(context.workbook.worksheets.getItem(id))), {
      sheet: name,
      waitForEditing: true,
    });
  try {
    await fill((change) => {
      signal?.throwIfAborted();
      return send(change);
    });
  } catch (error) {
    // The first error is the one to report; the sheet may be gone already.
    await send((sheet) => sheet.delete()).catch(() => undefined);
    throw error;
  }
  await send((sheet) => {
    sheet.activate();
    sheet.getRangeByIndexes(row, column, 1, 1).select();
  });
  onProgress?.(1);
  return name;
}

/** The requirement set has no property for the date system, but DATE follows it. */
function countsFrom1904(): Promise<boolean> {
  return run(async (context) => {
    const serial = context.workbook.functions.date(2000, 1, 1).load("value");
    await context.sync();
    return serial.value !== SERIAL_OF_2000;
  });
}

async function addNames(sheet: Excel.Worksheet, wanted: SheetDescription["names"] = []): Promise<void> {
  const { names, tables } = sheet.context.workbook;
  const lists = [names.load("items/name"), tables.load("items/name")];
  await sheet.context.sync();
  const isTaken = (name: string): boolean => lists.some(({ items }) => items.some((item) => sameName(item.name, name)));
  for (const { name, area } of wanted) if (!isTaken(name)) names.add(name, rangeOn(sheet, area));
}

export async function addSheet(
  description: SheetDescription,
  options: WriteOptions = {},
  namespace?: string,
): Promise<string> {
  const {
    name,
    rows,
    formats = [],
    widths = [],
    dateColumns = [],
    frozenRows,
    charts = [],
    pictures = [],
  } = description;
  const columns = checkedWidth(description);
  const isoColumns = dateColumns.length > 0 && (await countsFrom1904()) ? dateColumns : [];
  return withNewSheet(name, description.selected ?? { row: 0, column: 0 }, options, async (step) => {
    for (const { row, entries } of chunksOf(rows, columns, isoColumns, namespace)) {
      await step((sheet) => {
        rangeOn(sheet, { row, column: 0, rows: entries.length, columns }).formulas = entries;
      });
      options.onProgress?.((row + entries.length) / (rows.length + 1));
    }
    await step((sheet) => {
      applyWidths(sheet, widths);
      if (frozenRows) sheet.freezePanes.freezeRows(frozenRows);
    });
    for (let at = 0; at < formats.length; at += FORMATS_PER_BATCH) {
      await step((sheet) => {
        for (const format of formats.slice(at, at + FORMATS_PER_BATCH)) applyFormat(sheet, format);
      });
    }
    for (const [at, chart] of charts.entries()) await addChart(step, chart, `Chart ${at + 1}`);
    for (const picture of pictures) await addPicture(step, picture);
    // Last, because a name would outlive a sheet that is removed again.
    if (description.names?.length) await step((sheet) => addNames(sheet, description.names));
  });
}

/** Excel copies the cells itself, so none of them passes through a request or is read again as typed. */
export async function copyAsValues(source: string, copyName: string, options: WriteOptions = {}): Promise<string> {
  const measure = async (context: Excel.RequestContext) => {
    const sheet = context.workbook.worksheets.getItem(source);
    const used = loadPlace(sheet.getUsedRange());
    await context.sync();
    const formats = Array.from({ length: used.columnIndex + used.columnCount }, (_, column) =>
      sheet.getRangeByIndexes(0, column, 1, 1).format.load("columnWidth"),
    );
    await context.sync();
    return { area: areaOf(source, used), widths: formats.map(({ columnWidth }) => columnWidth) };
  };
  const { area, widths } = await run(measure, { sheet: source });
  return withNewSheet(copyName, { row: 0, column: 0 }, options, (step) =>
    step((sheet) => {
      const [from, to] = [rangeOf(sheet.context, area), rangeOn(sheet, area)];
      to.copyFrom(from, "Values");
      to.copyFrom(from, "Formats");
      for (const [column, width] of widths.entries())
        sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = width;
    }),
  );
}
