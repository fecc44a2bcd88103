import type { Table } from "../../cells";
import { showCell } from "../../cells/cell";
import { keyOf } from "../../cells/names";
import type { Sector } from "../../core/climate/sector";
import type { ModeResponse } from "../../core/deck/response";
import type { Exposure } from "../../core/deck/wind";
import { InputError, showNumber } from "../../core/errors";
import type { Polyline } from "../../core/numerics/polyline";
import { directionKey } from "../climate/sectors-table";
import type { Call } from "../declare";
import type { Deck, DeckOptions } from "./deck-inputs";
import { sectorsAtDeck } from "./deck-wind";
import type { ResponseRow } from "./response-table";

export interface DeckInputs extends DeckOptions {
  readonly response: Table<ResponseRow>;
  readonly sectors: Table<Sector>;
  readonly deck: Deck;
}

export interface DeckInWind {
  readonly modeLabels: readonly string[];
  /** One per picked sector, with its modes in the order of `modeLabels`; none in a sector without wind. */
  readonly exposures: readonly Exposure[];
}

type ModeProperties = Pick<Deck, "natural_frequency" | "stress_per_amplitude">;

interface Mode {
  readonly label: string;
  /** Read only where the mode has displacements to turn into stresses. */
  readonly properties: ModeProperties;
  /** Indexes of its rows in the response. */
  readonly indexes: readonly number[];
}

function needsProperties(row: ResponseRow): boolean {
  return row.rms_stress === undefined || (row.amplitude ?? 0) > 0;
}

/** Indexes of the response's rows, by a key of their label. Rows without one are under "". */
type Groups = Map<string, number[]>;

function groupRows(indexes: Iterable<number>, keyAt: (index: number) => string): Groups {
  const groups: Groups = new Map();
  for (const index of indexes) {
    const key = keyAt(index);
    const group = groups.get(key);
    if (group) group.push(index);
    else groups.set(key, [index]);
  }
  return groups;
}

/** Each mode with its rows of the response. */
function matchModes(inputs: DeckInputs): Mode[] {
  const { response, deck, modes } = inputs;
  const { rows, rowNumbers } = response;
  const groups = groupRows(rows.keys(), (index) => keyOf(rows[index].mode ?? ""));
  const unlabelled = groups.get("");
  if (unlabelled && groups.size > 1) {
    throw new InputError(`response, row ${rowNumbers[unlabelled[0]]}: mode is blank, but other rows name theirs.`);
  }
  if (!modes) {
    if (groups.size > 1 && rows.some(needsProperties)) {
      throw new InputError(
        `response has ${groups.size} modes. Give the option modes, a table of mode, natural_frequency, stress_per_amplitude.`,
      );
    }
    return [...groups.values()].map((indexes) => ({ label: rows[indexes[0]].mode ?? "1", properties: deck, indexes }));
  }
  if (unlabelled) {
    if (modes.rows.length === 1) return [{ label: modes.rows[0].mode, properties: modes.rows[0], indexes: unlabelled }];
    throw new InputError(`modes has ${modes.rows.length} rows, so response needs a column named mode.`);
  }
  const keys = modes.rows.map(({ mode }) => keyOf(mode));
  for (const [key, [first]] of groups) {
    if (!keys.includes(key)) {
      throw new InputError(`response, row ${rowNumbers[first]}: mode ${showCell(rows[first].mode)} is not in modes.`);
    }
  }
  return modes.rows.map((mode, at) => {
    const group = groups.get(keys[at]);
    if (keys.indexOf(keys[at]) < at) throw new InputError(`modes has the mode ${showCell(mode.mode)} twice.`);
    if (!group) throw new InputError(`modes has the mode ${showCell(mode.mode)}, but response has no rows for it.`);
    return { label: mode.mode, properties: mode, indexes: group };
  });
}

const VALUE_COLUMNS = ["amplitude", "rms", "rms_stress", "crossing_rate"] as const;

/** The rows of one mode and direction by ascending speed, a repeated row counting once. */
function bySpeed({ rows, rowNumbers }: Table<ResponseRow>, indexes: number[]): ResponseRow[] {
  const ordered = [...indexes].sort((a, b) => rows[a].speed - rows[b].speed);
  const distinct = ordered.filter((index, at) => {
    const [row, before] = [rows[index], rows[ordered[at - 1]]];
    if (at === 0 || row.speed > before.speed) return true;
    if (VALUE_COLUMNS.every((column) => row[column] === before[column])) return false;
    throw new InputError(
      `response has two values at the speed ${showNumber(row.speed)} m/s, in rows ${rowNumbers[ordered[at - 1]]} and ${rowNumbers[index]}. Tell them apart by direction or mode; for a step, give two speeds close together.`,
    );
  });
  if (distinct.length === 1) {
    throw new InputError(
      `response, row ${rowNumbers[ordered[0]]}, has the only speed of its mode and direction; a response needs at least 2.`,
    );
  }
  const lacking = distinct.filter((index) => rows[index].rms_stress === undefined);
  if (lacking.length > 0 && lacking.length < distinct.length) {
    throw new InputError(
      `response, row ${rowNumbers[lacking[0]]}: rms_stress is blank, but other rows of its mode and direction have one.`,
    );
  }
  return distinct.map((index) => rows[index]);
}

function modeResponse({ properties }: Mode, rows: readonly ResponseRow[], extend: boolean): ModeResponse {
  const isNeeded = rows.some(needsProperties);
  const frequency = isNeeded ? properties.natural_frequency : 0;
  const stressPerAmplitude = isNeeded ? properties.stress_per_amplitude : 0;
  const line = (column: (typeof VALUE_COLUMNS)[number], factor = 1): Polyline => {
    const used = rows[0][column] === undefined ? [] : rows;
    return { x: used.map(({ speed }) => speed), y: used.map((row) => factor * (row[column] ?? 0)) };
  };
  const hasStress = rows[0].rms_stress !== undefined;
  return {
    frequency,
    vortex: line("amplitude", stressPerAmplitude),
    buffeting: hasStress ? line("rms_stress") : line("rms", stressPerAmplitude),
    crossingRate: hasStress ? line("crossing_rate") : undefined,
    extend,
  };
}

function warnOfStrayDirections({ response, sectors }: DeckInputs, call: Call): void {
  const known = new Set(sectors.rows.map(({ direction }) => directionKey(direction)));
  const labels = new Set(response.rows.map(({ direction }) => direction));
  const stray = [...labels].filter((label) => label !== undefined && !known.has(directionKey(label)));
  if (stray.length > 0) {
    call.warn(
      `response has rows for ${stray.slice(0, 4).map(showCell).join(", ")}, which the table sectors does not have. They are not used.`,
    );
  }
}

/** Pairs each picked sector with the deck's response to it. */
export function readDeckInWind(inputs: DeckInputs, extend: boolean, call: Call): DeckInWind {
  const { response } = inputs;
  const sectors = sectorsAtDeck(inputs.sectors.rows, inputs, call);
  if (response.rows.length === 0) call.warn("response has no rows, so the deck is taken not to vibrate.");
  if (call.explaining) warnOfStrayDirections(inputs, call);
  const modes = (response.rows.length === 0 ? [] : matchModes(inputs)).map((mode) => ({
    mode,
    directions: groupRows(mode.indexes, (index) => {
      const { direction } = response.rows[index];
      return direction === undefined ? "" : directionKey(direction);
    }),
  }));

  const shared = new Map<string, ModeResponse[]>();
  const responsesTo = (label: string): ModeResponse[] => {
    const own = response.present.includes("direction") ? directionKey(label) : "";
    const key = modes.some(({ directions }) => directions.has(own)) ? own : "";
    const responses =
      shared.get(key) ??
      modes.map(({ mode, directions }) => {
        const indexes = directions.get(key) ?? directions.get("");
        if (indexes) return modeResponse(mode, bySpeed(response, indexes), extend);
        throw new InputError(
          `response has no rows for the direction ${showCell(label)}${modes.length > 1 ? ` in mode ${showCell(mode.label)}` : ""}. Add rows (of 0 if the deck is still), or leave the sector out with the option directions.`,
        );
      });
    shared.set(key, responses);
    return responses;
  };
  return {
    modeLabels: modes.map(({ mode }) => mode.label),
    exposures: sectors.map((sector) => ({ sector, modes: sector.share > 0 ? responsesTo(sector.direction) : [] })),
  };
}
