import { showCell } from "../../cells/cell";
import type { Sector } from "../../core/climate/sector";
import { type Arc, degreesAcrossDeck, evenWidth, gapsBetween } from "../../core/deck/bearing";
import { InputError, showNumber } from "../../core/errors";
import { ascending } from "../../core/numerics/polyline";
import { labelDegrees } from "../climate/sectors-table";
import type { Call } from "../declare";

interface Alignment {
  readonly bearing: number;
  readonly spread: number;
  /** Of every sector, if the user gave it. */
  readonly width: number | undefined;
}

/** A table that holds less than this share of all time is taken to be a part of a wind rose. */
const WHOLE_ROSE_SHARE = 0.5;
/** In a part of a rose, a wider gap than this is likelier to be rows left out than one sector. */
const WIDEST_USUAL_SECTOR = 45;
/** A whole rose within this angle has labels that are not degrees. */
const NARROWEST_ROSE = 60;
/** Overlaps and gaps up to this angle come from labels that were rounded for print. */
const LABEL_ROUNDING = 1;

const showAngle = (degrees: number): string => `${showNumber(degrees, 4)}°`;

function centreOf({ direction }: Sector): number {
  const degrees = labelDegrees(direction);
  if (degrees !== undefined) return degrees;
  throw new InputError(
    `sectors has the direction ${showCell(direction)}, but bearing needs each sector's centre in degrees or as a compass point. Relabel it, or use directions.`,
  );
}

/** Whether ascending labels count 1, 2, 3 … or 0, 1, 2 …, as in a wind atlas. A rose of 360 rows is in degrees. */
function areSectorNumbers(labels: readonly number[]): boolean {
  const [first] = labels;
  const isCounting = (first === 0 || first === 1) && labels.every((label, at) => label === first + at);
  return isCounting && labels.length > 1 && labels.length < 360;
}

function arcsOfWidth(centres: readonly number[], width: number, call: Call): Arc[] {
  call.note(`Each sector is taken to be ${showAngle(width)} wide.`);
  return centres.map((centre) => ({ from: centre - width / 2, to: centre + width / 2 }));
}

/** The directions that each sector covers. A table gives only their centres, and may leave sectors out. */
function sectorArcs(sectors: readonly Sector[], givenWidth: number | undefined, call: Call): Arc[] {
  const centres = sectors.map(centreOf);
  const ordered = ascending(centres);
  const gaps = gapsBetween(ordered);
  const leastGap = Math.min(...gaps);
  if (areSectorNumbers(ordered)) {
    throw new InputError(
      `The directions of sectors run from ${ordered[0]} to ${ordered.at(-1)}, so they look like sector numbers. With bearing, give each sector's centre in degrees.`,
    );
  }
  if (givenWidth !== undefined) {
    if (givenWidth <= leastGap + LABEL_ROUNDING) return arcsOfWidth(centres, givenWidth, call);
    throw new InputError(
      `sector_width is ${showAngle(givenWidth)}, but two sectors are only ${showAngle(leastGap)} apart.`,
    );
  }
  const isWholeRose = sectors.reduce((sum, { share }) => sum + share, 0) >= WHOLE_ROSE_SHARE;
  if (isWholeRose && sectors.length >= 4 && 360 - Math.max(...gaps) < NARROWEST_ROSE) {
    throw new InputError(
      `The directions of sectors all lie within ${NARROWEST_ROSE}°, so they look like tens of degrees or radians. Give them in degrees; if they are, give sector_width.`,
    );
  }
  const width = evenWidth(gaps);
  if (!isWholeRose && (width === undefined || width > WIDEST_USUAL_SECTOR)) {
    throw new InputError(
      "sectors holds only a part of the wind rose, and its rows do not show how wide a sector is. With bearing, give sector_width or the whole rose.",
    );
  }
  if (width !== undefined) return arcsOfWidth(centres, width, call);
  call.warn("The sectors are unevenly spaced, so each is taken to reach halfway to its neighbours.");
  return centres.map((centre) => {
    const at = ordered.indexOf(centre);
    return { from: centre - gaps[(at || gaps.length) - 1] / 2, to: centre + gaps[at] / 2 };
  });
}

/** The sectors that blow across the deck. One that lies partly within the spread keeps that part of its share. */
export function sectorsAcrossDeck(sectors: readonly Sector[], alignment: Alignment, call: Call): Sector[] {
  if (sectors.length === 0) return [];
  const { bearing, spread, width } = alignment;
  const arcs = sectorArcs(sectors, width, call);
  const inside = arcs.map((arc) => degreesAcrossDeck(arc, bearing, spread));
  const counted = sectors
    .map((sector, at) => ({ sector, part: Math.min(1, inside[at] / (arcs[at].to - arcs[at].from)) }))
    .filter(({ part }) => part > 0);

  if (call.explaining) {
    const normals = ascending([(bearing + 90) % 360, (bearing + 270) % 360]).map(showAngle);
    const window = `within ${showAngle(spread)} of ${normals.join(" and ")}`;
    const labels = counted.map(({ sector, part }) => {
      const percent = showNumber(100 * part, 3);
      return percent === "100" ? sector.direction : `${percent}% of ${sector.direction}`;
    });
    const listed = labels.length > 24 ? `${labels.length} sectors` : labels.join(", ");
    call.note(`The winds ${window}, the normals to the deck, are counted: ${listed || "no sector"}.`);
    const uncovered = 4 * spread - inside.reduce((sum, degrees) => sum + degrees, 0);
    if (uncovered > 2 * LABEL_ROUNDING) {
      call.warn(`sectors has no rows for ${showAngle(uncovered)} of the directions ${window}. Their wind is left out.`);
    }
  }
  return counted.map(({ sector, part }) => ({ ...sector, share: sector.share * part }));
}
