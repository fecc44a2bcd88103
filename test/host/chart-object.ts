import { accessDenied, HostError, type HostObject, invalidArgument, itemNotFound, recording } from "./batch";
import type { MemorySheet, StoredChart } from "./memory-sheet";
import type { RangeObject } from "./range-object";

const AXIS_PROPERTIES = ["CategoryAxis", "ValueAxis"].flatMap((axis) =>
  ["Title.Text", "ScaleType", "Position"].map((property) => `Axes.${axis}.${property}`),
);

function seriesObject({ series }: StoredChart, line: StoredChart["series"][number]): HostObject {
  return {
    Name: line.name,
    Delete: () => void series.splice(series.indexOf(line), 1),
    SetXAxisValues: ({ rectangle }: RangeObject) => void Object.assign(line, { x: rectangle }),
    SetValues: ({ rectangle }: RangeObject) => void Object.assign(line, { y: rectangle }),
  };
}

function chartObject(sheet: MemorySheet, chart: StoredChart, failing: ReadonlySet<string>): HostObject {
  const record = (path: string, value: unknown): void => {
    if (failing.has(path)) throw new HostError("GeneralException", "An internal error has occurred.");
    chart.properties[path] = value;
  };
  return recording(record, ["Name", "Title.Text", "Legend.Visible", ...AXIS_PROPERTIES], {
    Id: String(sheet.charts.indexOf(chart)),
    Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
    SetPosition: (first: RangeObject, last: RangeObject) => record("Position", [first.rectangle, last.rectangle]),
    Series: {
      get Items() {
        return chart.series.map((line) => seriesObject(chart, line));
      },
      GetItemAt: (at: number) => seriesObject(chart, chart.series[at] ?? itemNotFound()),
      Add: (name: string) => seriesObject(chart, chart.series[chart.series.push({ name }) - 1]),
    },
  });
}

/** Charts are recorded, not drawn. */
export function chartsObject(sheet: MemorySheet, failing: ReadonlySet<string>): HostObject {
  const item = (idOrName: string): HostObject => {
    const named = sheet.charts.find(({ properties }) => properties.Name === idOrName);
    return chartObject(sheet, named ?? sheet.charts[Number(idOrName)] ?? itemNotFound(), failing);
  };
  return {
    Item: item,
    GetItem: item,
    Add(type: string, source: RangeObject) {
      if (sheet.protected) accessDenied();
      const count = sheet.charts.push({ type, series: [{ name: "Series1", y: source.rectangle }], properties: {} });
      return item(String(count - 1));
    },
  };
}

export function shapesObject(sheet: MemorySheet): HostObject {
  const item = (id: string): HostObject => {
    const picture = sheet.pictures[Number(id)] ?? itemNotFound();
    const record = (path: string, value: unknown): void => void Object.assign(picture, { [path]: value });
    return recording(record, ["Left", "Top", "Width", "Height", "AltTextDescription"], { Id: id });
  };
  return {
    Item: item,
    GetItem: item,
    AddImage(base64: string) {
      if (sheet.protected) accessDenied();
      if (Buffer.from(base64, "base64").subarray(1, 4).toString() !== "PNG") invalidArgument();
      return item(String(sheet.pictures.push({ Image: base64 }) - 1));
    },
  };
}
