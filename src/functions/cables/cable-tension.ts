import { type Field, number, optional, type Table, table, tableOutput, valueOutput } from "../../cells";
import { isSingle } from "../../cells/cell";
import { outOfPlaneFrequency } from "../../core/cables/frequencies";
import { fitTension, type Peak } from "../../core/cables/tension";
import { GRAVITY } from "../../core/constants";
import { InputError, showNumber } from "../../core/errors";
import { declareFunction } from "../declare";
import { fittingColumns } from "../stays/layout-tables";
import { ends, length, MASS, MODES } from "./cable-fields";

const MODES_TO_FIT_STIFFNESS = 3;
const POOR_MISFIT = 0.01;

const frequency = number({
  about: "The measured natural frequency.",
  synonyms: ["f", "natural frequency", "measured frequency", "measured", "freq"],
  quantity: "frequency",
  above: 0,
  usual: { min: 0.05, max: 2000 },
});
const peakTable = table({
  about: "Measured frequencies by mode, in any order; or mode 1's alone. Leave out a sagging stay's mode 1 in plane.",
  columns: {
    mode: number({
      about: "Its number of half waves.",
      synonyms: ["n", "mode number", "mode no", "order", "harmonic"],
      ...MODES,
    }),
    frequency,
  },
  sharedColumns: ["fitted"],
  maxRows: MODES.max,
});

const frequencies: Field<Table<Peak>> = {
  ...peakTable,
  expects: `${peakTable.expects}, or the frequency of mode 1`,
  read(cells, reading) {
    if (!isSingle(cells)) return peakTable.read(cells, reading);
    return peakTable.read([[1, frequency.read(cells, reading)]], reading);
  },
};

function inOrder(rows: readonly Peak[]): Peak[] {
  if (rows.length === 0) throw new InputError("frequencies has no rows; it needs at least one mode and its frequency.");
  const peaks = [...rows].sort((a, b) => a.mode - b.mode);
  for (let i = 1; i < peaks.length; i++) {
    const [lower, higher] = [peaks[i - 1], peaks[i]];
    if (higher.mode === lower.mode) throw new InputError(`frequencies has two rows for mode ${higher.mode}.`);
    if (higher.frequency > lower.frequency) continue;
    throw new InputError(
      `frequencies must rise with the mode, but mode ${lower.mode} has ${showNumber(lower.frequency)} Hz and mode ${higher.mode} has ${showNumber(higher.frequency)} Hz.`,
    );
  }
  return peaks;
}

export const cableTension = declareFunction({
  name: "CABLE_TENSION",
  family: "Stay cables",
  summary: "The tension of a stay or hanger, from its measured natural frequencies.",
  methodPage: "cable-vibration",
  arguments: { frequencies, length, mass: number({ ...MASS, above: 0 }) },
  options: {
    ends,
    bending_stiffness: optional(fittingColumns.bending_stiffness, "fitted from three modes or more, or else 0"),
  },
  outputs: {
    tension: valueOutput("The tension that fits the frequencies best.", "force"),
    "bending stiffness": valueOutput("EI, as given or as fitted.", "bending stiffness"),
    misfit: valueOutput("The root mean square of the fitted frequencies' relative errors."),
    fit: tableOutput("Each mode's measured and fitted frequency.", {
      mode: "number",
      frequency: "frequency",
      fitted: "frequency",
    }),
  },
  example: {
    arguments: ["1.25 Hz", "100 m", "48 kg/m"],
    expected: { value: 3e6, relativeTolerance: 1e-12, source: "a taut string's 4mL²f²" },
  },
  cost: ({ frequencies }) => 0.05 + 0.3 * (frequencies.rows.length - 1),
  compute(inputs, call) {
    const { length, mass, ends, bending_stiffness: given } = inputs;
    const peaks = inOrder(inputs.frequencies.rows);
    const isString = given === undefined && peaks.length < MODES_TO_FIT_STIFFNESS;
    const { cable, misfit } = fitTension({ length, mass, ends, bendingStiffness: isString ? 0 : given }, peaks);
    call.method("Least squares on the frequencies of a taut beam, without sag");
    if (isString) {
      const message =
        "With fewer than three modes and no bending_stiffness, the stay is taken as a string. That gives too high a tension if it is short or stiff.";
      if (ends === "clamped") call.warn(`${message} Clamped ends then have no effect.`);
      else call.note(message);
    } else call.note(`The ends are taken as ${ends}. Frequencies cannot show which they are, so try both.`);
    if (misfit > POOR_MISFIT) {
      call.warn(
        `The misfit is ${showNumber(misfit, 2)}, above ${POOR_MISFIT}. Check the mode numbers, and leave out mode 1 if it was measured in the plane of the sag.`,
      );
    }
    if (cable.tension < mass * GRAVITY * length)
      call.warn(
        "The tension is less than the stay's own weight, so the stay is not taut and the method does not hold.",
      );
    return {
      tension: () => cable.tension,
      "bending stiffness": () => cable.bendingStiffness,
      misfit: () => misfit,
      fit: () => peaks.map(({ mode, frequency }) => [mode, frequency, outOfPlaneFrequency(cable, mode)]),
    };
  },
});
