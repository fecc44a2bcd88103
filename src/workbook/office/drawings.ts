// Charts and pictures on a new sheet. Excel can fail at any step of them, and the sheet's cells must survive that.
import type { Position } from "../area";
import type { ChartAxis, ChartDescription, PictureDescription } from "../sheet-description";
import { WorkbookError } from "../workbook-error";
import { rangeOn } from "./run";

/** Sends one batch of changes to the new sheet. */
export type Step = (change: (sheet: Excel.Worksheet) => unknown) => Promise<void>;

function cellOn(sheet: Excel.Worksheet, { row, column }: Position): Excel.Range {
  return sheet.getRangeByIndexes(row, column, 1, 1);
}

/** Resolves with Excel's error if it refuses the change. A cancellation is thrown on. */
async function attempt(step: Step, change: Parameters<Step>[0]): Promise<WorkbookError | undefined> {
  try {
    await step(change);
    return undefined;
  } catch (error) {
    if (error instanceof WorkbookError) return error;
    throw error;
  }
}

function noteFailure(step: Step, corner: Position, title: string, { message }: WorkbookError): Promise<void> {
  return step((sheet) => {
    cellOn(sheet, corner).values = [[`The chart "${title}" could not be drawn here. ${message}`]];
  });
}

async function plotSeries(sheet: Excel.Worksheet, chart: Excel.Chart, description: ChartDescription): Promise<void> {
  const { title, series, place } = description;
  const guessed = chart.series.load("items/name");
  await sheet.context.sync();
  for (const line of [...guessed.items].reverse()) line.delete();
  for (const { name, x, y } of series) {
    const line = chart.series.add(name);
    line.setXAxisValues(rangeOn(sheet, x));
    line.setValues(rangeOn(sheet, y));
  }
  chart.title.text = title;
  chart.legend.visible = series.length > 1;
  const last = { row: place.row + place.rows - 1, column: place.column + place.columns - 1 };
  chart.setPosition(cellOn(sheet, place), cellOn(sheet, last));
}

function axisSettings({ title, log }: ChartAxis): Excel.Interfaces.ChartAxisUpdateData[] {
  // Without "Minimum" the other axis crosses at 0 or 1, which for probabilities is at the top.
  return [{ title: { text: title } }, ...(log ? [{ scaleType: "Logarithmic" as const }] : []), { position: "Minimum" }];
}

/** A chart that cannot be given its data is replaced by a note. One whose axis cannot be set up is kept. */
export async function addChart(step: Step, description: ChartDescription, name: string): Promise<void> {
  const { title, series, place, x, y } = description;
  if (series.length === 0) return;
  const failure = await attempt(step, (sheet) => {
    const chart = sheet.charts.add("XYScatterLinesNoMarkers", rangeOn(sheet, series[0].y), "Columns");
    chart.name = name;
    return plotSeries(sheet, chart, description);
  });
  if (failure) {
    await attempt(step, (sheet) => sheet.charts.getItem(name).delete());
    return noteFailure(step, place, title, failure);
  }
  // Setters of axes have thrown in Excel (office-js issues 1729 and 3695), so each has a batch of its own.
  for (const [side, axis] of [["categoryAxis", x] as const, ["valueAxis", y] as const]) {
    for (const setting of axisSettings(axis))
      await attempt(step, (sheet) => sheet.charts.getItem(name).axes[side].set(setting));
  }
}

export async function addPicture(step: Step, { title, png, corner, width, height }: PictureDescription): Promise<void> {
  const failure = await attempt(step, async (sheet) => {
    const cell = cellOn(sheet, corner).load(["left", "top"]);
    await sheet.context.sync();
    const shape = sheet.shapes.addImage(png);
    Object.assign(shape, { left: cell.left, top: cell.top, width, height, altTextDescription: title });
  });
  if (failure) await noteFailure(step, corner, title, failure);
}
