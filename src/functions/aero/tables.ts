import { type CellField, choice, type Field, number, optional, table, text } from "../../cells";
import { isSingle } from "../../cells/cell";
import { DERIVATIVES, type Derivative } from "../../core/aero/derivatives";
import { MOTIONS } from "../../core/aero/shapes";

/** In m/s. */
export const MAX_SPEED = 10_000;
const [LEAST_DAMPING, MOST_DAMPING] = [0.0001, 0.2];

const mode = text({
  about: "The mode's number or name.",
  maxLength: 100,
  synonyms: ["mode number", "mode no", "mode name", "mode id"],
});

export const modesTable = table({
  about:
    "The bridge's modes: mode, natural_frequency and damping_ratio, and without shapes also motion and half_waves.",
  columns: {
    mode,
    natural_frequency: number({
      about: "Without air, as a finite-element model gives it.",
      quantity: "frequency",
      above: 0,
      usual: { min: 0.01, max: 100 },
      synonyms: ["frequency", "freq", "eigenfrequency", "f", "fn"],
    }),
    damping_ratio: optional(
      number({
        about: "Structural damping, as a fraction of critical.",
        min: LEAST_DAMPING,
        max: MOST_DAMPING,
        usual: { min: 0.0005, max: 0.1 },
        synonyms: ["damping", "modal damping", "structural damping", "zeta", "ζ", "ξ"],
      }),
      "from log_decrement",
    ),
    modal_mass: optional(
      number({
        about: "Of the whole bridge, for the shape as scaled.",
        quantity: "modal mass",
        above: 0,
        synonyms: ["generalised mass", "generalized mass"],
      }),
      "from the section's mass and mass_moment",
    ),
    stress_per_amplitude: optional(
      number({
        about: "Signed stress at one detail, per unit of the mode as scaled.",
        quantity: "modal stress",
        synonyms: ["modal stress", "stress"],
      }),
      "0",
    ),
    motion: optional(
      choice(MOTIONS, {
        about: "How a mode without shapes moves.",
        aliases: {
          horizontal: "lateral",
          sway: "lateral",
          heave: "vertical",
          torsional: "torsion",
          twist: "torsion",
        },
        synonyms: ["type", "mode type", "direction"],
      }),
      "from shapes",
    ),
    half_waves: optional(
      number({
        about: "The shape is sin(half_waves·πx/span), or a constant 1 for 0.",
        min: 0,
        max: 1000,
        usual: { min: 0.5, max: 100 },
        synonyms: ["number of half waves"],
      }),
      "from shapes",
    ),
    log_decrement: optional(
      number({
        about: "In place of damping_ratio: 2π times it.",
        min: 2 * Math.PI * LEAST_DAMPING,
        max: 2 * Math.PI * MOST_DAMPING,
        usual: { min: 0.003, max: 0.63 },
        synonyms: ["logarithmic decrement", "log dec", "δ"],
      }),
      "from damping_ratio",
    ),
  },
  maxRows: 100,
});

function displacement(
  about: string,
  quantity: "length" | "rotation",
  synonyms: string[],
): CellField<number | undefined> {
  return optional(number({ about, quantity, synonyms }), "0");
}

export const shapesTable = optional(
  table({
    about: "The mode shapes along the deck: mode, position, and any of lateral, vertical and torsion.",
    synonyms: ["mode shapes"],
    columns: {
      mode,
      position: number({
        about: "Along the deck, from any origin.",
        quantity: "length",
        synonyms: ["x", "station", "chainage", "distance"],
      }),
      lateral: displacement("Positive downwind.", "length", ["horizontal", "sway", "lateral displacement", "y", "φy"]),
      vertical: displacement("Positive up.", "length", ["heave", "vertical displacement", "z", "φz"]),
      torsion: displacement("Positive nose-up, with the windward edge rising.", "rotation", [
        "torsional",
        "twist",
        "rotation",
        "theta",
        "θ",
        "φθ",
      ]),
    },
  }),
  "sine waves, from the columns motion and half_waves of modes",
);

function derivativeColumn(name: Derivative): CellField<number | undefined> {
  const force = { H: "Lift", A: "Moment", P: "Drag" }[name[0]];
  const [own, other] = name[0] === "P" ? ["lateral", "vertical"] : ["vertical", "lateral"];
  const cause = [
    `${own} velocity`,
    "torsional velocity",
    "torsion",
    `${own} displacement`,
    `${other} velocity`,
    `${other} displacement`,
  ];
  const about = `${force} from ${cause[Number(name[1]) - 1]}.`;
  const synonyms = [`${name}*`, `${name[0]}*${name[1]}`];
  return optional(number({ about, synonyms }), "quasi-steady");
}

const measuredTable = table({
  about: 'The flutter derivatives: "flat plate", "quasi-steady", or a table of reduced_speed and any of H1 to P6.',
  synonyms: ["flutter derivatives", "aerodynamic derivatives"],
  columns: {
    reduced_speed: number({
      about: "U/(f·width), with f in Hz.",
      min: 0,
      usual: { max: 1000 },
      synonyms: ["reduced velocity", "reduced wind speed", "U/fB", "U/(fB)", "Ur", "Vr", "Ured", "Vred", "U*", "V*"],
    }),
    ...(Object.fromEntries(DERIVATIVES.map((name) => [name, derivativeColumn(name)])) as Record<
      Derivative,
      CellField<number | undefined>
    >),
  },
  gaps: true,
  maxRows: 2000,
});

const theory = choice(["flat plate", "quasi-steady"], {
  about: measuredTable.about,
  aliases: { theodorsen: "flat plate", "quasi-static": "quasi-steady" },
});

export type ModeRows = ReturnType<typeof modesTable.read>;
export type ShapeRows = NonNullable<ReturnType<typeof shapesTable.read>>;
export type DerivativeRows = ReturnType<typeof measuredTable.read>;
export type GivenDerivatives = DerivativeRows | ReturnType<typeof theory.read>;

const expects = `"flat plate", "quasi-steady" or a table with the column reduced_speed and any of H1 to H6, A1 to A6 and P1 to P6`;

/** A word, or a table. */
export const derivativesOption: Field<GivenDerivatives> = {
  ...measuredTable,
  expects,
  default: "flat plate",
  choices: theory.choices,
  read: (cells, reading) => (isSingle(cells) ? theory : measuredTable).read(cells, reading),
};

export const steps = number({
  about: "How many speeds a table has.",
  integer: true,
  min: 2,
  max: 1000,
  default: 40,
});

/** The speeds of a table: j/count of the top speed, j = 1…count. */
export function tableSpeeds(topSpeed: number, count: number): number[] {
  return Array.from({ length: count }, (_, j) => (j + 1 === count ? topSpeed : (topSpeed * (j + 1)) / count));
}
