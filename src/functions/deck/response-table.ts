import { type CellField, type Field, number, optional, type Table, table, text } from "../../cells";
import { showCell } from "../../cells/cell";
import { InputError } from "../../core/errors";
import { modeLabel } from "./deck-inputs";
import { spellingsOf } from "./shared-names";

/** A function's table has only the columns that it uses. */
export interface ResponseRow {
  readonly speed: number;
  readonly amplitude?: number;
  readonly rms?: number;
  readonly rms_stress?: number;
  readonly crossing_rate?: number;
  readonly direction: string | undefined;
  readonly mode: string | undefined;
}

const MAX_ROWS = 20_000;

const speed = number({
  about: "Mean wind speed at the deck.",
  quantity: "speed",
  min: 0,
  usual: { max: 300 },
  synonyms: ["wind speed", "mean wind speed", "mean speed", "velocity", "wind velocity", "U", "V"],
});

const vortexColumns = {
  amplitude: number({
    about: "Steady amplitude of vortex-induced vibration.",
    quantity: "length",
    min: 0,
    usual: { max: 20 },
    synonyms: [
      "vortex amplitude",
      "VIV amplitude",
      "vibration amplitude",
      "single amplitude",
      "peak amplitude",
      "steady amplitude",
      "vertical amplitude",
      "displacement amplitude",
    ],
  }),
};

const buffetingColumns = {
  rms: optional(
    number({
      about: "Standard deviation of the buffeting displacement.",
      quantity: "length",
      min: 0,
      usual: { max: 10 },
      synonyms: [
        "rms displacement",
        "rms response",
        "buffeting rms",
        "rms vertical",
        "rms deflection",
        "r.m.s.",
        "standard deviation",
        "std. dev.",
      ],
    }),
    "rms_stress is then required",
  ),
  rms_stress: optional(
    number({
      about: "Standard deviation of the buffeting stress; goes with crossing_rate.",
      quantity: "stress",
      min: 0,
      usual: { max: 3000 },
      synonyms: ["stress rms", "sigma stress"],
    }),
    "stress_per_amplitude × rms",
  ),
  crossing_rate: optional(
    number({
      about: "Times a second that the buffeting stress rises through its mean; goes with rms_stress.",
      quantity: "frequency",
      min: 0,
      usual: { max: 200 },
      synonyms: ["zero crossing rate", "upcrossing rate", "zero upcrossing rate", "zero crossing frequency"],
    }),
    "natural_frequency",
  ),
};

/** Of kind "direction", not "text", so that a row of zeros is the first row for north rather than a blank. */
const direction: CellField<string> = {
  ...text({ about: "The sector that the row is for, as in sectors.", maxLength: 100 }),
  kind: "direction",
  synonyms: ["wind direction", "sector"],
};

function checkAmplitudeLabel({ labels: { amplitude = "" } }: Table<ResponseRow>, name: string): void {
  if (!/\b(p[-_ ]?p|pk[-_ ]?pk)\b|peak.to.peak|double/i.test(amplitude)) return;
  throw new InputError(
    `${name} has the column ${showCell(amplitude)}, but amplitude is from zero to peak. Halve its values, and head it amplitude.`,
  );
}

/** Buffeting is given as a displacement, or as a stress with its crossing rate. */
function checkBuffeting({ rows, rowNumbers, present }: Table<ResponseRow>, name: string): void {
  const hasStress = present.includes("rms_stress");
  if (hasStress !== present.includes("crossing_rate")) {
    const [given, missing] = hasStress ? ["rms_stress", "crossing_rate"] : ["crossing_rate", "rms_stress"];
    throw new InputError(`${name} has the column ${given} but no column named ${missing}. Give both, or neither.`);
  }
  if (!hasStress && !present.includes("rms")) {
    throw new InputError(`${name} has no column named rms. Buffeting needs rms, or both rms_stress and crossing_rate.`);
  }
  for (const [at, { rms, rms_stress: stress, crossing_rate: rate }] of rows.entries()) {
    const refuse = (problem: string): never => {
      throw new InputError(`${name}, row ${rowNumbers[at]}: ${problem}.`);
    };
    if (stress === undefined && rate !== undefined) refuse("rms_stress is blank, but crossing_rate is given");
    if (stress === undefined && rms === undefined) {
      refuse(`${hasStress ? "rms_stress" : "rms"} is blank; it must be a number of at least 0`);
    }
    if (stress !== undefined && rate === undefined) refuse("crossing_rate is blank, but rms_stress is given");
    if (stress && rate === 0) refuse("crossing_rate is 0; it must be above 0 where rms_stress is");
  }
}

/**
 * Whether this is DECK_BUFFETING's table without its header, so that its stresses were read as directions and its
 * crossing rates as modes. A real direction and mode has at least two rows.
 */
function isSpillWithoutHeader({ hasHeader, rows }: Table<ResponseRow>): boolean {
  if (hasHeader || rows.length < 2) return false;
  const hasNumbers = rows.every(
    ({ direction, mode, amplitude }) => !amplitude && Number(direction) + Number(mode) >= 0,
  );
  return hasNumbers && new Set(rows.map(({ direction }) => direction)).size === rows.length;
}

/** A column of stresses or frequencies beside the displacements is usually the engineer's own working. */
function judgeUnread(label: string): "warning" | undefined {
  return /stress|freq|σ|MPa|ksi|Hz/i.test(label) ? "warning" : undefined;
}

/** The table `response`, with the columns of the causes of vibration that a function covers. */
export function responseTable(...causes: ("vortex" | "buffeting")[]): Field<Table<ResponseRow>> {
  const [hasVortex, hasBuffeting] = [causes.includes("vortex"), causes.includes("buffeting")];
  const needed = ["speed", hasVortex && "amplitude", hasBuffeting && "rms (or rms_stress and crossing_rate)"];
  const inOrder = (order: readonly string[]): Field<Table<ResponseRow>> =>
    table({
      about: `The deck's response by wind speed: ${needed.filter(Boolean).join(", ")}, and optionally direction and mode.`,
      columns: {
        speed,
        ...(hasVortex ? vortexColumns : {}),
        ...(hasBuffeting ? buffetingColumns : {}),
        direction: optional(direction, "every direction without rows of its own"),
        mode: optional(modeLabel, "the only mode"),
      },
      order,
      sharedColumns: spellingsOf({ ...(!hasVortex && vortexColumns), ...(!hasBuffeting && buffetingColumns) }),
      judgeUnread,
      maxRows: MAX_ROWS,
    });
  const usual = inOrder(["speed", "amplitude", "rms", "direction", "mode"]);
  const withStresses = inOrder(["speed", "amplitude", "rms", "rms_stress", "crossing_rate"]);
  return {
    ...usual,
    read(cells, reading) {
      const first = usual.read(cells, reading);
      const response = isSpillWithoutHeader(first) ? withStresses.read(cells, reading) : first;
      checkAmplitudeLabel(response, reading.name);
      if (hasBuffeting) checkBuffeting(response, reading.name);
      return response;
    },
  };
}
