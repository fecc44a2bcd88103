// The block's own layout of three symmetric spans, with the table stays setting single stays.
import { InputError, showNumber } from "../../core/errors";
import type { Layout } from "../../core/stays/bridge";
import {
  type Arrangement,
  layOutThreeSpans,
  mirrored,
  type Override,
  stayNames,
  type ThreeSpans,
} from "../../core/stays/three-span";
import type { Call } from "../declare";
import type { BridgeInputs, Entries } from "./bridge";
import { checkPlaces, NEEDS_SUPPORTS, warnOfPlanes } from "./check-places";
import { type NamedRow, namedRows, type StayRow } from "./layout-tables";
import { readTowerSections, usualConnection } from "./read-sections";
import { readStayData, withoutBlanks } from "./read-stay-data";
import { findStay } from "./stay-names";

const LABEL_COLUMNS = ["stay", "tower", "plane"];

function readShape(entries: Entries): ThreeSpans {
  const { main_span: mainSpan, side_span: sideSpan, pylon_height: height, pier_height: depth } = entries;
  const { plane_spacing: spacing, deck_slope: deckSlope, upper_beam_height: upperBeam } = entries;
  if (upperBeam !== undefined && upperBeam > height) {
    throw new InputError(
      `upper_beam_height is ${showNumber(upperBeam)} m; it must be at most pylon_height, ${showNumber(height)} m.`,
    );
  }
  const connection = usualConnection(entries);
  const beamHeights = [...(connection === "fixed" ? [] : [0]), ...(upperBeam === undefined ? [] : [upperBeam])];
  const tower = {
    connection,
    height,
    depth,
    lean: 0,
    spacing: { base: spacing, deck: spacing, top: spacing },
    jointHeight: height,
    bearingSpacing: spacing,
    beamHeights,
    ...readTowerSections(entries, beamHeights.length > 0),
  };
  return { mainSpan, sideSpan, deckSlope, tower };
}

function readArrangement(entries: Entries): Arrangement {
  const { main_stays: count, stay_spacing: spacing, first_stay: first } = entries;
  const sideSpacing = entries.side_stay_spacing ?? spacing;
  return {
    prefix: entries.bridge_type === "extradosed" ? "EDC" : "C",
    main: { count, spacing, first: first ?? spacing },
    side: {
      count: entries.side_stays ?? count,
      spacing: sideSpacing,
      first: entries.side_first_stay ?? first ?? sideSpacing,
    },
    towerSpacing: entries.tower_stay_spacing,
  };
}

export function readThreeSpans(inputs: BridgeInputs, call: Call): Layout {
  const entries = inputs.bridge;
  if (call.origin("planes") !== "default" && entries.planes === 1)
    throw new InputError(`planes is 1, but the block's layout has two planes of stays. ${NEEDS_SUPPORTS}`);
  const [shape, arrangement] = [readShape(entries), readArrangement(entries)];
  const names = stayNames(arrangement);

  const rows = new Map<number, NamedRow<StayRow>>();
  const hint = inputs.stays?.present.includes("deck_x") ? ` ${NEEDS_SUPPORTS}` : "";
  for (const named of inputs.stays ? namedRows("stays", inputs.stays, ({ stay }) => stay) : []) {
    const stay = findStay(names, named.row.stay, "stays", hint);
    if (rows.has(stay)) throw new InputError(`stays has two rows for ${names[stay]}.`);
    rows.set(stay, named);
  }
  if (rows.size > 0 && inputs.stays?.present.every((column) => LABEL_COLUMNS.includes(column)))
    throw new InputError("stays has none of the columns distance, height, area, strands and pretension.");

  const own = names.map((_, stay): Override => {
    const named = rows.get(stay);
    if (!named) return {};
    const { distance, height } = named.row;
    return { ...withoutBlanks({ distance, height }), ...readStayData(named, entries, call) };
  });
  const layout = layOutThreeSpans(shape, arrangement, rows.size > 0 && inputs.mirror_stays ? mirrored(own) : own);
  const placed = [...rows].map(([stay, named]) => [named, layout.stays[stay]] as const);
  if (inputs.stays) checkPlaces(inputs.stays, placed, call);
  warnOfPlanes(placed, inputs.mirror_stays, call);
  return layout;
}
