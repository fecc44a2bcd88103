// Standard formats that have no row of names. Each is given one, and is then read as any other table.
import type { Findings } from "../findings";
import type { TextLine } from "./lines";

export interface Format {
  readonly name: string;
  /** The file's lines as a table under its names. Lines and columns keep their numbers. */
  asTable(lines: Iterable<TextLine>): Iterable<TextLine>;
  readonly timeZone: string;
  /** Adds what users of the format should know. */
  note?(findings: Findings): void;
}

/** NOAA, Federal Climate Complex: Data Documentation for Integrated Surface Data, positions 1 to 70. */
const ISD_RECORD = /^"?\d{4}(\w{6})(\d{5})(\d{12}).[+-]\d{5}[+-]\d{6}(.{5})[+-]\d{4}.{9}(\d{3})(\w)(\w)(\d{4})(\w)/;

/** The wind is packed into one field, as in NOAA's own CSV form of these data. */
const ISD: Format = {
  name: "NOAA's Integrated Surface Data (ISD)",
  timeZone: "UTC",
  *asTable(lines) {
    yield { number: 0, text: "station;date;report type;WND" };
    for (const line of lines) {
      const [isRecord, usaf, wban, time, type, ...wind] = ISD_RECORD.exec(line.text) ?? [];
      yield isRecord ? { number: line.number, text: `${usaf}-${wban};${time};${type};${wind.join()}` } : line;
    }
  },
};

/** Year, month, day and hour, then eight whole numbers of six characters each. */
const ISD_LITE_RECORD = /^\d{4}( [ \d]\d){3}( [ \d-]{4}\d){8} *$/;
const ISD_LITE_NAMES =
  'year month day hour temperature dew_point pressure direction "speed (0.1 m/s)" sky rain_1h rain_6h';

const ISD_LITE: Format = {
  name: "NOAA's ISD-Lite",
  timeZone: "UTC",
  *asTable(lines) {
    yield { number: 0, text: ISD_LITE_NAMES };
    yield* lines;
  },
};

/** The fields up to the wind, from EnergyPlus, Auxiliary Programs: "EnergyPlus Weather File (EPW) Data Dictionary". */
const EPW_NAMES = [
  ..."year,month,day,hour,minute,sources,temperature,dew point,humidity,pressure".split(","),
  ...Array.from({ length: 10 }, (_, at) => `radiation ${at + 1}`),
  "wind direction (deg)",
  "wind speed (m/s)",
];
const EPW_FIELDS = 35;
const EPW_START = /^"?LOCATION"? ?([,;\t])/;
const EPW_LAST_HEADER = /^"?DATA PERIODS\W+\d+\W+(\d+)/;

/** Hours run from 1 to 24, and name the hour that ends then. Minutes count within that hour. */
function epw(delimiter: string, header: TextLine, rowsPerHour: number): Format {
  const names = Array.from({ length: EPW_FIELDS }, (_, at) => EPW_NAMES[at] ?? `field ${at + 1}`);
  const field = `[ "]*(\\d+)[ "]*${delimiter}`;
  const start = new RegExp(`^((?:[^${delimiter}]*${delimiter}){3})${field}${field}`);
  const withClock = (_: string, date: string, hour: string, minute: string): string =>
    date + (rowsPerHour === 1 || +minute % 60 === 0 ? [hour, 0] : [+hour - 1, minute]).join(delimiter) + delimiter;
  return {
    name: "an EnergyPlus weather file (EPW)",
    timeZone: "local standard time",
    *asTable(lines) {
      yield { number: header.number, text: names.join(delimiter) };
      for (const line of lines) {
        if (line.number > header.number) yield { ...line, text: line.text.replace(start, withClock) };
      }
    },
    note: (findings) =>
      findings.warning(
        "such files mostly hold a typical year, made from months of different years, and not the worst storms",
      ),
  };
}

/** Enough to pass the eight lines of an EPW header, with blank lines or a title among them. */
const LINES_TO_JUDGE = 24;

export function findFormat(lines: Iterable<TextLine>): Format | undefined {
  const head: TextLine[] = [];
  for (const line of lines) if (line.text.trim() && head.push(line) === LINES_TO_JUDGE) break;
  const mostMatch = (pattern: RegExp): boolean =>
    2 * head.filter(({ text }) => pattern.test(text)).length > head.length;
  if (mostMatch(ISD_RECORD)) return ISD;
  // A file that someone has given a header is read by that header.
  if (mostMatch(ISD_LITE_RECORD) && ISD_LITE_RECORD.test(head[0].text)) return ISD_LITE;
  const delimiter = head.flatMap(({ text }) => EPW_START.exec(text)?.[1] ?? [])[0];
  const header = head.find(({ text }) => EPW_LAST_HEADER.test(text));
  return delimiter && header ? epw(delimiter, header, Number(EPW_LAST_HEADER.exec(header.text)?.[1])) : undefined;
}
