import { type Cell, type Cells, isCellError, toCells } from "../../cells/cell";
import { annualMaximaFunction } from "../../functions/climate/annual-maxima";
import { windSectorsFunction } from "../../functions/climate/wind-sectors";
import type { WorksheetFunction } from "../../functions/declare";
import { PreparedCall } from "../../functions/engine/prepared-call";
import type { WindRecord } from "../../records";
import { DIRECTION_HEADER, GAP, hasTimes, readingCell, TIME_HEADER, timeCell } from "./record-cells";

export interface SummarySettings {
  readonly sectors: number;
  readonly minCoverage: number;
}

export interface SummaryTable {
  /** With its header. Absent if the record gives none, and a warning then says why. */
  readonly cells?: Cells;
  readonly method?: string;
  readonly warnings: readonly string[];
}

export interface Summary {
  readonly settings: SummarySettings;
  readonly sectors: SummaryTable;
  readonly maxima: SummaryTable;
}

/** As on the record's sheet. The closing gap tells the functions that a last 0 is a reading, and not a blank cell. */
function columnOf(header: string, values: Float64Array, toCell: (value: number) => Cell): Cells {
  return Array.from({ length: values.length + 2 }, (_, row) => [
    row === 0 ? header : row <= values.length ? toCell(values[row - 1]) : GAP,
  ]);
}

function tableOf(declared: WorksheetFunction, series: readonly Cells[], option: string, value: number): SummaryTable {
  const call = new PreparedCall(declared, [...series, toCells(option), toCells(value)]);
  const cells = call.evaluate();
  const [[first]] = cells;
  if (isCellError(first)) return { warnings: [`${declared.name} gives no table. ${first.message}`] };
  const { method, warnings } = call.explain();
  return { cells, method, warnings };
}

/** What WIND_SECTORS and ANNUAL_MAXIMA give for the record's cells, however many there are. */
export function summarise(record: WindRecord, speedHeader: string, settings: SummarySettings): Summary {
  const speeds = columnOf(speedHeader, record.speed, readingCell);
  const sectors = record.direction.every(Number.isNaN)
    ? { warnings: ["The record has no directions, and so no sectors. WEIBULL_FIT fits its speeds as a whole."] }
    : tableOf(
        windSectorsFunction,
        [speeds, columnOf(DIRECTION_HEADER, record.direction, readingCell)],
        "sectors",
        settings.sectors,
      );
  const maxima = hasTimes(record)
    ? tableOf(
        annualMaximaFunction,
        [columnOf(TIME_HEADER, record.time, timeCell), speeds],
        "min_coverage",
        settings.minCoverage,
      )
    : { warnings: ["The record has no times, and so no annual maxima."] };
  return { settings, sectors, maxima };
}
