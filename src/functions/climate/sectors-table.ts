import { type CellField, direction, type Field, number, optional, type Table, table, text } from "../../cells";
import { isBlank, isSingle, showCell } from "../../cells/cell";
import { refuse } from "../../cells/field";
import { keyOf } from "../../cells/names";
import { sheetUnitsPer } from "../../cells/quantities";
import { findUnit } from "../../cells/units";
import type { Sector } from "../../core/climate/sector";
import { compassDegrees } from "../../core/compass";
import { InputError, showNumber } from "../../core/errors";
import { shareDivisor, totalShare } from "./sector-shares";

const ALL_DIRECTIONS = /^(?:all|omni|overall|any)(?:direction(?:s|al)?|sectors)?$/;
const MAX_SECTORS = 720;
const LABELS_IN_MESSAGE = 16;

const DEGREES = /^(\d{1,3}(?:[.,]\d+)?)\s*(?:°|deg(?:rees?)?|度)?$/i;
/** "S SW" and "30 60" are lists, where "south west" is one direction. */
const SPACED_LIST = /^(?:[NESW]+|[北東南西]+|[\d.]+)(?:\s+(?:[NESW]+|[北東南西]+|[\d.]+))+$/i;

export const WEIBULL_SHAPES = { min: 0.2, max: 100 };
export const weibullScale = number({
  about: "Weibull scale of the wind speed.",
  quantity: "speed",
  above: 0,
  synonyms: ["A", "scale", "scale parameter", "scale factor", "Weibull A", "Weibull c", "Weibull scale", "λ"],
  usual: { max: 30 },
});
export const weibullShape = number({
  about: "Weibull shape of the wind speed.",
  ...WEIBULL_SHAPES,
  synonyms: ["shape", "shape parameter", "shape factor", "Weibull k", "Weibull shape"],
  usual: { min: 0.5, max: 10 },
});

/** The bearing that a label names, as a compass point or in degrees; undefined for any other text. */
export function labelDegrees(label: string): number | undefined {
  const digits = DEGREES.exec(label.normalize("NFKC").trim())?.[1];
  if (digits === undefined) return compassDegrees(label);
  const degrees = Number(digits.replace(",", "."));
  return degrees <= 360 ? degrees % 360 : undefined;
}

/** Equal for labels that mean one direction, such as "NNE", "北北東" and "22.5". Bearings match to 0.1°. */
export function directionKey(label: string): string {
  const degrees = labelDegrees(label);
  return degrees === undefined ? keyOf(label) : `${Math.round(10 * degrees) % 3600}°`;
}

/** A label as a result shows it. A number of degrees is a number again, so that lookups find it. */
export function directionCell(label: string): string | number {
  return String(Number(label)) === label && labelDegrees(label) !== undefined ? Number(label) : label;
}

const label = text({
  about: "A compass point, degrees, or any other label.",
  maxLength: 100,
  synonyms: ["sector", "wind direction", "direction sector", "wind sector", "dir", "azimuth", "angle"],
});
const bearing = direction({ about: label.about });

/** In degrees: a radian, and ten degrees. Anything else in a header's brackets, such as "(30°)", describes the sectors. */
const CONVERTED_UNITS = [180 / Math.PI, 10];

/** A number under a header that names radians or tens of degrees becomes a label in degrees. */
const directionColumn: CellField<string> = {
  ...label,
  quantity: "angle",
  readCell(cell, reading) {
    const written = label.readCell(cell, reading);
    const unit = reading.unit ? findUnit(reading.unit) : undefined;
    const size = (unit && sheetUnitsPer(unit, "angle")) ?? 1;
    const isConverted = CONVERTED_UNITS.some((known) => Math.abs(size - known) < 1e-9) && /^[\d.,]+$/.test(written);
    return isConverted ? showNumber(Math.round(10 * bearing.readCell(cell, reading)) / 10) : written;
  },
};

const share = number({
  about: "Share of all time in which the wind is in this sector. Numbers that sum to about 100 are percentages.",
  min: 0,
  synonyms: ["frequency", "freq", "f", "relative frequency", "probability", "occurrence", "fraction", "percent"],
});

const rows = table({
  about: "The wind by direction: each sector's share of all time, and its Weibull c and k.",
  columns: { direction: directionColumn, share, c: weibullScale, k: weibullShape },
  order: ["direction", "share", "c", "k", "count"],
  sharedColumns: ["count"],
  maxRows: MAX_SECTORS,
});

/** A wind atlas ends with a row for all directions together, whose share is the sum of the others'. */
function withoutOverallRow(written: Table<Sector>): Table<Sector> {
  const half = totalShare(written.rows) / 2;
  const at = written.rows.findIndex(
    ({ direction, share }) => ALL_DIRECTIONS.test(keyOf(direction)) && Math.abs(share / half - 1) < 0.05,
  );
  if (at < 0 || written.rows.length < 3) return written;
  const others = (_: unknown, row: number): boolean => row !== at;
  return { ...written, rows: written.rows.filter(others), rowNumbers: written.rowNumbers.filter(others) };
}

function refuseRepeats({ rows: sectors, rowNumbers }: Table<Sector>, name: string): void {
  const seen = new Map<string, number>();
  for (const [at, { direction }] of sectors.entries()) {
    const key = directionKey(direction);
    if (seen.has(key)) {
      throw new InputError(
        `${name} has the direction ${showCell(direction)} twice, in rows ${seen.get(key)} and ${rowNumbers[at]}.`,
      );
    }
    seen.set(key, rowNumbers[at]);
  }
}

/** The table `direction, share, c, k`, as WIND_SECTORS spills it. It may have no rows, and sectors of share 0. */
export const sectorsTable: Field<Table<Sector>> = {
  ...rows,
  read(cells, reading) {
    const written = withoutOverallRow(rows.read(cells, reading));
    refuseRepeats(written, reading.name);
    const divisor = shareDivisor(written, cells, reading);
    return { ...written, rows: written.rows.map((row) => ({ ...row, share: row.share / divisor })) };
  },
};

const directionList = text({ about: 'The sectors to count, such as "NNE, NE" or "22.5, 45".', maxLength: 5000 });

/** The option that `pickSectors` reads. A 0 that heads a range of degrees is north; any other could be older Excel's blank. */
export const directionsOption = optional<string>(
  {
    ...directionList,
    expects: "a list as text, or a range of directions",
    rangeUse: "whole",
    read(cells, reading) {
      if (isSingle(cells)) return directionList.read(cells, reading);
      const listed = cells.flat().filter((cell) => !isBlank(cell));
      if (listed.includes(0, 1) || (listed[0] === 0 && typeof listed[1] !== "number"))
        refuse(`A cell of ${reading.name}`, 0, '"N" or 360 for north, as a blank can arrive as 0');
      return listed.map((cell) => directionList.readCell(cell, reading)).join(", ");
    },
  },
  "all",
);

function listedLabels(directions: string): string[] {
  return directions
    .split(/[,;、，；]/)
    .map((piece) => piece.trim())
    .flatMap((piece) => (SPACED_LIST.test(piece) ? piece.split(/\s+/) : [piece]))
    .filter((label) => label !== "");
}

/** The sectors that `directions` lists, in the table's order; all of them if it is left out or is "all". */
export function pickSectors(sectors: readonly Sector[], directions: string | undefined): readonly Sector[] {
  if (directions === undefined) return sectors;
  const keys = sectors.map(({ direction }) => directionKey(direction));
  if (keyOf(directions) === "all" && !keys.includes("all")) return sectors;
  const labels = listedLabels(directions);
  const unknown = labels.length === 0 ? directions : labels.find((label) => !keys.includes(directionKey(label)));
  if (unknown !== undefined) {
    const known = sectors.slice(0, LABELS_IN_MESSAGE).map(({ direction }) => direction.slice(0, 8));
    const listed = `${known.join(", ") || "no rows"}${sectors.length > LABELS_IN_MESSAGE ? " and more" : ""}`;
    throw new InputError(`directions names ${showCell(unknown)}, which is not in sectors. That table has ${listed}.`);
  }
  const wanted = new Set(labels.map(directionKey));
  return sectors.filter((_, at) => wanted.has(keys[at]));
}
