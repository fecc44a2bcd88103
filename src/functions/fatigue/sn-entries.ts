import { number, optional, tableOutput, type ValuesOf } from "../../cells";
import { cellField, refuse } from "../../cells/field";
import { keyOf } from "../../cells/names";
import { InputError, showNumber } from "../../core/errors";
import {
  cutoffOf,
  cycleDamage,
  factoredCurve,
  rangeAtCycles,
  type SnCurve,
  snCurve,
} from "../../core/fatigue/sn-curve";
import {
  AASHTO_CATEGORIES,
  EUROCODE_CATEGORIES,
  REFERENCE_CYCLES,
  STANDARD_CURVES,
  type StandardCurve,
} from "../../core/fatigue/standard-curves";
import type { Call } from "../declare";

/** Inputs that may be in any unit arrive in MPa when they are stresses. */
export const PASCALS_PER_MPA = 1e6;
/** In Pa. No steel has a cut-off this high, so the number is a count of cycles in the wrong place. */
const IMPOSSIBLE_CUTOFF = 1e10;

/** Also reads "EC3 71", "EN 1993-1-9 71", "AASHTO category B′" and the apostrophe that Office curls. */
function curveKey(name: string): string {
  return keyOf(name.replace(/[′’‘ʹ´`]|prime/gi, "'"))
    .replace(/lrfd|detail|cat(egory|\.)?|[:,]/g, "")
    .replace(/^(en199319|ec3|eurocode3?)(?=\d\d)/, "en");
}

const CURVE_NAMES = Object.keys(STANDARD_CURVES);
const NAMES_BY_KEY = new Map(CURVE_NAMES.map((name) => [curveKey(name), name]));
const KNOWN_CURVES = `"EN" with one of ${EUROCODE_CATEGORIES.join(", ")}; "AASHTO" with one of ${AASHTO_CATEGORIES.join(", ")}; or "Honshu-Shikoku"`;

const curveName = cellField<string | undefined>(
  {
    kind: "choice",
    about: 'A standard S-N curve, such as "EN 71" or "AASHTO C".',
    expects: KNOWN_CURVES,
    choices: CURVE_NAMES,
    synonyms: ["detail category", "fatigue category", "fatigue class", "fatigue curve"],
  },
  // A 0 is older Excel's blank.
  (cell, { name }) =>
    cell === 0 ? undefined : (NAMES_BY_KEY.get(curveKey(String(cell))) ?? refuse(name, cell, KNOWN_CURVES)),
);

/** What every input that is a slope of an S-N curve has in common. */
export const snSlope = { min: 1, max: 100, usual: { min: 2, max: 30 } };

const curveEntries = {
  sn_curve: optional(curveName),
  sn_stress: optional(
    number({
      about: "The stress range that lasts sn_cycles.",
      quantity: "stress",
      above: 0,
      usual: { min: 5, max: 20_000 },
      synonyms: ["Δσ_C", "reference stress range", "reference fatigue strength"],
    }),
  ),
  sn_slope: optional(number({ ...snSlope, about: "The exponent m of N ∝ range^−m.", synonyms: ["slope", "m1"] })),
  sn_cycles: number({
    about: "The cycles to failure at sn_stress.",
    min: 1,
    default: REFERENCE_CYCLES,
    synonyms: ["N_C", "reference cycles"],
  }),
  sn_knee_cycles: optional(
    number({
      about: "The cycles at which the slope changes to sn_slope2.",
      min: 1,
      usual: { min: 1e4, max: 1e10 },
      synonyms: ["N_D", "knee cycles"],
    }),
  ),
  sn_slope2: optional(
    number({ about: "The exponent beyond the knee.", min: 1, max: 100, synonyms: ["second slope", "m2"] }),
  ),
  sn_cutoff: optional(
    number({
      about: "The stress range below which cycles do no damage; 0 for none.",
      quantity: "stress",
      min: 0,
      usual: { max: 1000 },
      synonyms: ["Δσ_L", "cut-off", "cut-off limit"],
    }),
  ),
};

const partialFactor = { above: 0, max: 100, default: 1, usual: { min: 0.7, max: 3 } };

/** The entries that give an S-N curve, in a block or as options. `readSnCurve` reads them. */
export const snEntries = {
  ...curveEntries,
  gamma_ff: number({ ...partialFactor, about: "Partial factor on the fatigue load.", synonyms: ["γ_Ff"] }),
  gamma_mf: number({ ...partialFactor, about: "Partial factor on the fatigue strength.", synonyms: ["γ_Mf"] }),
};

type CurveValues = ValuesOf<typeof curveEntries>;
type Given = Partial<CurveValues>;
const ENTRY_NAMES = Object.keys(curveEntries) as (keyof CurveValues)[];

/** The entries that count. A whole curve in pairs replaces the block's; any other entry changes that part alone. */
function givenEntries(entries: CurveValues, call: Call): Given {
  const given = ENTRY_NAMES.filter((name) => call.origin(name) !== "default" && entries[name] !== undefined);
  const from = (name: keyof CurveValues): string | undefined => (given.includes(name) ? call.origin(name) : undefined);
  if (from("sn_curve") && from("sn_curve") === from("sn_stress")) {
    throw new InputError(`sn_curve is "${entries.sn_curve}", and sn_stress gives a second S-N curve. Keep one.`);
  }
  const replaces =
    (from("sn_curve") === "pair" && from("sn_stress") === "block") ||
    (from("sn_curve") === "block" && from("sn_stress") === "pair" && from("sn_slope") === "pair");
  const dropped = given.filter((name) => replaces && from(name) === "block");
  if (replaces) call.note(`The S-N curve in the formula replaces the block's ${dropped.join(", ")}.`);
  return Object.fromEntries(given.filter((name) => !dropped.includes(name)).map((name) => [name, entries[name]]));
}

function kneeOf(given: Given, standard: Partial<StandardCurve>, cycles: number): StandardCurve["knee"] {
  const { sn_knee_cycles: kneeCycles = standard.knee?.cycles, sn_slope2: slope = standard.knee?.slope } = given;
  if (kneeCycles === undefined && slope === undefined) return undefined;
  if (kneeCycles === undefined || slope === undefined) {
    const missing = slope === undefined ? "sn_slope2" : "sn_knee_cycles";
    throw new InputError(`${missing} is missing; a knee needs both sn_knee_cycles and sn_slope2.`);
  }
  if (kneeCycles < cycles) {
    throw new InputError(
      `sn_knee_cycles is ${showNumber(kneeCycles)}; it must be at least sn_cycles, ${showNumber(cycles)}.`,
    );
  }
  return { cycles: kneeCycles, slope };
}

export function showStress(stress: number): string {
  return `${showNumber(stress / PASCALS_PER_MPA, 4)} MPa`;
}

function describe({ sn_curve: name, ...changes }: Given, curve: SnCurve): string {
  const changed = Object.keys(changes).join(", ");
  const title = name ? ` ${name}${changed && `, changed by ${changed}`}` : "";
  const lines = curve.map(
    ({ stress, cycles, slope }) => `slope ${slope} from ${showStress(stress)} at ${showNumber(cycles)} cycles`,
  );
  const cutoff = cutoffOf(curve) > 0 ? `cut-off at ${showStress(cutoffOf(curve))}` : "no cut-off";
  return `S-N curve${title}: ${lines.join(", ")}, ${cutoff}.`;
}

function describeFactor(factor: number): string {
  return factor === 1
    ? "No partial factor is applied."
    : `Every range is multiplied by gamma_ff × gamma_mf = ${showNumber(factor)}.`;
}

/** The design curve: its stresses are divided by the partial factors. */
export function readSnCurve(entries: ValuesOf<typeof snEntries>, call: Call): SnCurve {
  const given = givenEntries(entries, call);
  const standard: Partial<StandardCurve> = given.sn_curve ? STANDARD_CURVES[given.sn_curve] : {};
  const { sn_stress: stress = standard.stress, sn_slope: slope = standard.slope } = given;
  if (stress === undefined || slope === undefined) {
    throw new InputError(
      `${stress === undefined ? "sn_stress" : "sn_slope"} is missing. An S-N curve is sn_curve, such as "EN 71", or sn_stress with sn_slope.`,
    );
  }
  // Reading the default puts it among those that "all" lists.
  const usualCycles = call.origin("sn_cycles") === "default" && !given.sn_curve ? entries.sn_cycles : REFERENCE_CYCLES;
  const cycles = given.sn_cycles ?? usualCycles;
  const lines = { stress, slope, cycles, knee: kneeOf(given, standard, cycles) };
  const rangeAt = (endurance: number): number => rangeAtCycles(snCurve(lines), endurance);
  const cutoff = given.sn_cutoff ?? (standard.cutoffCycles && rangeAt(standard.cutoffCycles));
  if (given.sn_cutoff !== undefined && given.sn_cutoff >= IMPOSSIBLE_CUTOFF) {
    const typed = given.sn_cutoff / PASCALS_PER_MPA;
    throw new InputError(
      `sn_cutoff is ${showNumber(typed)}; it must be a stress range below ${showStress(IMPOSSIBLE_CUTOFF)}. The range at that many cycles is ${showStress(rangeAt(typed))}.`,
    );
  }
  const curve = snCurve({ ...lines, cutoff });
  const factor = entries.gamma_ff * entries.gamma_mf;
  if (call.explaining) call.note(`${describe(given, curve)} ${describeFactor(factor)}`);
  return factor === 1 ? curve : factoredCurve(curve, factor);
}

export const curveOutput = tableOutput("The corners of the S-N curve over any partial factors, for logarithmic axes.", {
  cycles: "number",
  range: "stress",
});

/** The rows of `curveOutput`: from 1e4 cycles, through each corner, to 1e9 or beyond. */
export function curveRows(curve: SnCurve): number[][] {
  const corners = curve.filter(({ from }) => from > 0).map(({ from }) => 1 / cycleDamage(curve, from));
  const endurances = [
    Math.min(1e4, ...corners.map((n) => n / 10)),
    ...corners,
    Math.max(1e9, ...corners.map((n) => n * 10)),
  ];
  return endurances.map((cycles) => [cycles, rangeAtCycles(curve, cycles)]);
}
