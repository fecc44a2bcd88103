import { type Inertia, type Mode, modalMassTerms } from "../../core/aero/deck";
import { MOTIONS, overlap, type Shapes, TORSION } from "../../core/aero/shapes";
import { type SineShape, SineShapes } from "../../core/aero/sine-shapes";
import { type TabulatedShape, TabulatedShapes } from "../../core/aero/tabulated-shapes";
import { InputError, showNumber } from "../../core/errors";
import { listBriefly } from "../climate/list-briefly";
import type { Call } from "../declare";
import type { Section } from "./section";
import type { ModeRows, ShapeRows } from "./tables";

/** Shapes, with the plain data that they were made from. */
export interface ReadShapes {
  readonly shapes: Shapes;
  readonly data: readonly (SineShape | TabulatedShape)[];
}

function keyOfMode(label: string): string {
  return label.toLowerCase();
}

export function readModeLabels({ rows, rowNumbers }: ModeRows): string[] {
  if (rows.length === 0) throw new InputError("modes has no rows; it needs at least one mode.");
  const keys = rows.map(({ mode }) => keyOfMode(mode));
  const repeat = keys.findIndex((key, at) => keys.indexOf(key) < at);
  if (repeat >= 0) throw new InputError(`modes, row ${rowNumbers[repeat]}: mode ${rows[repeat].mode} is given twice.`);
  return rows.map(({ mode }) => mode);
}

function inertiaOf(section: Section): Inertia {
  return {
    get mass() {
      return section.mass;
    },
    get massMoment() {
      return section.mass_moment;
    },
  };
}

/** Without `needsLength` a missing span is taken as 1: a critical speed depends on it only through modal_mass. */
export function readShapes(
  modes: ModeRows,
  table: ShapeRows | undefined,
  section: Section,
  needsLength: boolean,
  call: Call,
): ReadShapes {
  const hasSpan = call.origin("span") !== "default";
  if (!table) {
    const data = readSines(modes, call);
    const isNeeded = needsLength || modes.rows.some(({ modal_mass }) => modal_mass !== undefined);
    return { data, shapes: new SineShapes(data, hasSpan || isNeeded ? section.span : 1) };
  }
  const data = readTabulated(modes, table, call);
  const shapes = new TabulatedShapes(data);
  if (hasSpan && Math.abs(section.span / (shapes.to - shapes.from) - 1) > 0.01) {
    call.warn(
      `span is ${showNumber(section.span)} m, but the positions of shapes run from ${showNumber(shapes.from)} to ${showNumber(shapes.to)} m. The positions are used.`,
    );
  }
  if (modes.rows.some(({ half_waves }) => half_waves)) call.note("shapes is used in place of motion and half_waves.");
  return { data, shapes };
}

function readSines({ rows, rowNumbers }: ModeRows, call: Call): SineShape[] {
  return rows.map(({ mode, motion, half_waves: halfWaves }, at) => {
    if (motion === undefined || halfWaves === undefined) {
      throw new InputError(
        `modes, row ${rowNumbers[at]}: mode ${mode} has no ${motion ? "half_waves" : "motion"}. Give each mode a motion and half_waves, or give the option shapes.`,
      );
    }
    if (!Number.isInteger(halfWaves)) {
      call.warn(`Mode ${mode} has ${showNumber(halfWaves)} half_waves, so its shape is not 0 at the end of the span.`);
    }
    return { motion: MOTIONS.indexOf(motion), halfWaves };
  });
}

function readTabulated(modes: ModeRows, table: ShapeRows, call: Call): TabulatedShape[] {
  if (!MOTIONS.some((motion) => table.present.includes(motion))) {
    throw new InputError("shapes has no column named lateral, vertical or torsion; it needs at least one of them.");
  }
  if (!table.hasHeader && !table.present.includes("torsion")) {
    call.warn(`shapes has no header, so its columns are read as ${table.present.join(", ")}, and no mode twists.`);
  }
  const rowsByMode = new Map(modes.rows.map(({ mode }) => [keyOfMode(mode), [] as ShapeRows["rows"][number][]]));
  const unlisted = new Set<string>();
  for (const row of table.rows) {
    const rows = rowsByMode.get(keyOfMode(row.mode));
    if (rows) rows.push(row);
    else unlisted.add(row.mode);
  }
  const others = listBriefly([...unlisted]);
  if (others) call.note(`The rows of shapes for modes that are not in modes are skipped: ${others}.`);

  return [...rowsByMode.values()].map((rows, at) => {
    const { mode } = modes.rows[at];
    if (rows.length < 2) {
      const hint = rows.length === 0 && others ? ` It has rows for ${others}, which modes does not list.` : "";
      throw new InputError(
        `shapes has ${rows.length === 0 ? "no rows" : "one row"} for mode ${mode}; each mode needs at least two positions.${hint}`,
      );
    }
    const positions = rows.sort((a, b) => a.position - b.position).map(({ position }) => position);
    const repeated = positions.find((position, i) => position === positions[i - 1]);
    if (repeated !== undefined) {
      throw new InputError(`shapes gives the position ${showNumber(repeated, 10)} m twice for mode ${mode}.`);
    }
    const values = MOTIONS.map((motion) => {
      if (rows.some((row) => row[motion]) && rows.some((row) => row[motion] === undefined)) {
        call.warn(`shapes has blank cells among the ${motion} values of mode ${mode}. They count as 0.`);
      }
      return rows.map((row) => row[motion] ?? 0);
    });
    return { positions, values };
  });
}

function dampingOf({ rows, rowNumbers }: ModeRows, at: number): number {
  const { mode, damping_ratio: ratio, log_decrement: decrement } = rows[at];
  const place = `modes, row ${rowNumbers[at]}: mode ${mode} has`;
  if (decrement === undefined) {
    if (ratio !== undefined) return ratio;
    throw new InputError(`${place} no damping. It needs a damping_ratio from 0.0001 to 0.2, or a log_decrement.`);
  }
  if (ratio !== undefined && Math.abs(decrement / (2 * Math.PI * ratio) - 1) > 0.05) {
    throw new InputError(
      `${place} a damping_ratio of ${showNumber(ratio)} and a log_decrement of ${showNumber(decrement)}, which is not 2π times it. Keep one.`,
    );
  }
  return ratio ?? decrement / (2 * Math.PI);
}

export function readModes(modes: ModeRows, shapes: Shapes, section: Section, call: Call): Mode[] {
  const inertia = inertiaOf(section);
  const deckMassOf = (at: number): number => modalMassTerms(shapes, at, inertia).reduce((sum, term) => sum + term);
  const read = modes.rows.map(({ mode, natural_frequency: frequency, modal_mass: given }, at) => {
    const dampingRatio = dampingOf(modes, at);
    const modalMass = given ?? deckMassOf(at);
    if (modalMass > 0) return { frequency, dampingRatio, modalMass };
    throw new InputError(`The shape of mode ${mode} is 0 all along the deck. Check shapes, or give its modal_mass.`);
  });
  if (call.explaining) {
    const hasInertia = (at: number): boolean =>
      shapes.curves[at].every(
        (curve, motion) => !curve || call.origin(motion === TORSION ? "mass_moment" : "mass") !== "default",
      );
    const light = modes.rows.filter(
      ({ modal_mass: given }, at) => given && hasInertia(at) && given < 0.5 * deckMassOf(at),
    );
    if (light.length > 0) {
      call.warn(
        `modal_mass is less than half of what the section's mass and mass_moment give, for mode ${listBriefly(light.map(({ mode }) => mode))}. It must be for the shape as scaled, in kg.`,
      );
    }
    warnOfRepeatedShape(modes, shapes, call);
  }
  return read;
}

/** Modes whose mass is all in the deck are orthogonal along it, so two of them cannot have one shape. */
function warnOfRepeatedShape({ rows }: ModeRows, shapes: Shapes, call: Call): void {
  const inDeck = [...rows.keys()].filter((at) => rows[at].modal_mass === undefined);
  const squares = shapes.curves.map((curves) => curves.map((curve) => overlap(shapes, curve, curve)));
  const isAlike = (a: number, b: number): boolean => {
    let sign = 0;
    return MOTIONS.every((_, motion) => {
      if (!squares[a][motion] || !squares[b][motion]) return squares[a][motion] === squares[b][motion];
      const product = overlap(shapes, shapes.curves[a][motion], shapes.curves[b][motion]);
      sign ||= Math.sign(product);
      return sign * product > 0.99 * Math.sqrt(squares[a][motion] * squares[b][motion]);
    });
  };
  // Two modes that both bend and twist can be orthogonal by the ratio of the two alone.
  const ratios = squares.map((terms) => terms.map((term) => term / Math.max(...terms)));
  const isInProportion = (a: number, b: number): boolean =>
    ratios[a].every((ratio, motion) => Math.abs(ratio - ratios[b][motion]) <= 0.05 * ratio);
  for (const a of inDeck) {
    const b = inDeck.find((other) => other > a && isInProportion(a, other) && isAlike(a, other));
    if (b === undefined) continue;
    call.warn(
      `Modes ${rows[a].mode} and ${rows[b].mode} have the same shape, so the deck's mass counts twice. Check the shapes, or give each mode's modal_mass.`,
    );
    return;
  }
}
