import type { Deck } from "../../core/aero/deck";
import {
  DERIVATIVES,
  type Derivative,
  type DerivativeSet,
  FLAT_PLATE,
  measuredQuotient,
  quasiSteadyQuotient,
} from "../../core/aero/derivatives";
import { derivativesInUse } from "../../core/aero/system";
import { InputError, showNumber } from "../../core/errors";
import type { Polyline } from "../../core/numerics/polyline";
import type { Call } from "../declare";
import { requireMainCoefficients, type Section, staticCoefficients } from "./section";
import { signWarning } from "./sign-check";
import type { DerivativeRows, GivenDerivatives } from "./tables";

export interface ReadDerivatives {
  /** Only those that act on the modes. */
  readonly set: DerivativeSet;
  /** As "flat plate derivatives", for messages. */
  readonly description: string;
  /** Set if the table's signs look like those of the other convention. */
  readonly signWarning?: string;
}

/** The slopes of section that may be left out, with the quasi-steady derivatives that they give. */
const SLOPES = [
  ["lift_slope", ["H1", "H2", "H3"]],
  ["moment_slope", ["A1", "A2", "A3"]],
] as const;

/** Many tables stop at derivative 3 or 4 of each force. Without a header, their A1 would be read as H4 or H5. */
function checkColumnOrder({ hasHeader, present }: DerivativeRows, call: Call): void {
  const count = present.length - 1;
  if (hasHeader || count === DERIVATIVES.length) return;
  const reading = `derivatives has no header, so its columns would be read as ${present.join(", ")}.`;
  if (count > 4 && count % 6 !== 0) {
    throw new InputError(`${reading} Add a header that names each column, such as reduced_speed, H1, H2, H3, H4, A1.`);
  }
  call.warn(`${reading.replace("would be", "are")} Add a header if they are other derivatives.`);
}

/** The values of each column that has any, by ascending reduced speed. */
function measuredColumns(table: DerivativeRows, call: Call): Map<Derivative, Polyline> {
  const { rows } = table;
  checkColumnOrder(table, call);
  const sorted = rows.filter((row) => row.reduced_speed > 0).sort((a, b) => a.reduced_speed - b.reduced_speed);
  const repeated = sorted.find((row, i) => row.reduced_speed === sorted[i - 1]?.reduced_speed);
  if (repeated)
    throw new InputError(`derivatives gives the reduced_speed ${showNumber(repeated.reduced_speed)} twice.`);
  const columns = new Map<Derivative, Polyline>();
  for (const name of DERIVATIVES) {
    const given = sorted.filter((row) => row[name] !== undefined);
    if (given.length > 0) {
      columns.set(name, { x: given.map((row) => row.reduced_speed), y: given.map((row) => row[name] as number) });
    }
  }
  const withZeros = [...columns].filter(([, { y }]) => y.includes(0) && y.some((value) => value !== 0));
  if (withZeros.length > 0) {
    call.warn(
      `derivatives has an exact 0 among the values of ${withZeros.map(([name]) => name).join(", ")}. It counts as a measured value. Older Excel sends a blank cell as 0: mark a gap with #N/A.`,
    );
  }
  return columns;
}

function checkFlatPlate(section: Section, call: Call): void {
  const negative = (["lift_slope", "moment_slope"] as const).find((name) => (section[name] ?? 0) < 0);
  const problem =
    negative &&
    `${negative} is ${showNumber(section[negative] ?? 0)}, so the section is not like a flat plate, which cannot gallop.`;
  if (call.origin("derivatives") !== "default") {
    if (problem) call.warn(`${problem} With flat plate derivatives the result can be far too safe.`);
  } else if (problem) {
    throw new InputError(`derivatives is missing. ${problem} Give a table of measured derivatives, or "quasi-steady".`);
  } else {
    call.warn(
      "derivatives is not given, so those of a flat plate are used. A real deck can flutter at a much lower speed: give measured derivatives.",
    );
  }
}

export function readDerivatives(given: GivenDerivatives, deck: Deck, section: Section, call: Call): ReadDerivatives {
  const columns = typeof given === "string" ? new Map<Derivative, Polyline>() : measuredColumns(given, call);
  if (given === "flat plate") checkFlatPlate(section, call);
  else if (given === "quasi-steady") requireMainCoefficients(section, 'the option derivatives "quasi-steady"');
  else if (columns.size === 0) {
    requireMainCoefficients(section, "derivatives has no values, so all are quasi-steady, and that");
    call.warn("derivatives has no values of H1 to P6, so all derivatives are quasi-steady.");
  }

  const coefficients = staticCoefficients(section);
  const measured = new Map([...columns].map(([name, values]) => [name, measuredQuotient(name, values, section)]));
  const set: DerivativeSet = {};
  const inUse = derivativesInUse(deck);
  for (const name of DERIVATIVES.filter((name) => inUse.includes(name))) {
    const isPlate = given === "flat plate" && FLAT_PLATE.includes(name);
    set[name] = measured.get(name) ?? (isPlate ? "flat plate" : quasiSteadyQuotient(name, coefficients));
  }
  describeQuasiSteady(set, measured.size > 0, section, call);
  if (measured.size === 0)
    return { set, description: `${given === "flat plate" ? given : "quasi-steady"} derivatives` };

  const signs = signWarning(measured, section);
  if (signs) call.warn(signs);
  const description = `the table of derivatives (${section.convention}, ${section.normalisation})`;
  return { set, description, signWarning: signs };
}

function describeQuasiSteady(set: DerivativeSet, hasTable: boolean, section: Section, call: Call): void {
  const names = DERIVATIVES.filter((name) => typeof set[name] === "number");
  if (names.includes("A2")) {
    call.warn(
      "A2 is quasi-steady, and a mode twists. Quasi-steady derivatives miss torsional flutter, and the result depends heavily on rotation_arm.",
    );
  }
  if (!hasTable || names.length === 0) return;
  call.note(`These derivatives are not in the table, and are quasi-steady: ${names.join(", ")}.`);
  for (const [entry, derivatives] of SLOPES) {
    const lacking = derivatives.filter((name) => names.includes(name));
    if (lacking.length > 0 && section[entry] === undefined) {
      call.warn(`${entry} is not given, so it is 0 in the quasi-steady ${lacking.join(", ")}.`);
    }
  }
}

/** Names the measured derivatives that had to be extended to reach a reduced speed, which is Infinity at divergence. */
export function warnOutsideTable(set: DerivativeSet, reducedSpeed: number, call: Call): void {
  const outside = DERIVATIVES.flatMap((name) => {
    const source = set[name];
    if (typeof source !== "object") return [];
    const [first, last] = [source.x[0], source.x[source.x.length - 1]];
    return reducedSpeed < first || reducedSpeed > last ? [{ name, first, last }] : [];
  });
  if (outside.length === 0) return;
  const [{ name, first, last }] = outside;
  const where = Number.isFinite(reducedSpeed)
    ? `a reduced_speed of ${showNumber(reducedSpeed, 4)}`
    : "zero frequency (an infinite reduced_speed)";
  call.warn(
    `The critical point is at ${where}, outside the measured range of ${outside.map((column) => column.name).join(", ")} (${showNumber(first)} to ${showNumber(last)} for ${name}). The derivatives are extrapolated beyond the table's rows.`,
  );
}
