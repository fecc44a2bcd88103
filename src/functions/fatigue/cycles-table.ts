import { type CellField, number, optional, table } from "../../cells";
import { type Cell, located, showCell } from "../../cells/cell";
import { SharedUnit, sheetUnit } from "../../cells/quantities";
import { InputError } from "../../core/errors";
import { goodmanRange } from "../../core/fatigue/sn-curve";
import type { Call } from "../declare";
import { saysStrain } from "./history";
import { PASCALS_PER_MPA, showStress } from "./sn-entries";

/** A sheet's rows. */
const MAX_RANGES = 1_048_576;

export const bins = number({ about: "Classes of the histogram.", integer: true, min: 1, max: 10_000, default: 20 });

export const RANGE_SYNONYMS = ["stress range", "Δσ", "Δσ_i", "ΔS", "Δτ", "Δf", "delta sigma", "S_r"];

const meanNumber = number({
  about: "The mean stress of these cycles, tension positive; or their mean strain. Only Goodman's correction reads it.",
  quantity: "any",
  measures: ["stress", "strain"],
  synonyms: ["mean stress", "mean strain", "σ_m", "σ_mean"],
});

/** A cell as it was typed. A plain number is in the unit of its column. */
type UnreadCell = number | { readonly cell: Cell; readonly unit: string | undefined };

/** The means are checked only when they are used, so that a table with any column named mean serves without them. */
const meanColumn = {
  ...meanNumber,
  plainNumbers: () => ({ factor: 1, toCore: 1, low: -Infinity, high: Infinity }),
  read: ([[cell]], { unit }) => ({ cell, unit }),
  readCell: (cell, { unit }) => ({ cell, unit }),
} as CellField<UnreadCell>;

export const cyclesTable = table({
  about: "A table of range and count, and optionally mean, as RAINFLOW spills it.",
  columns: {
    range: number({
      about: "The stress range, in MPa if bare; or a strain, with modulus.",
      quantity: "any",
      measures: ["stress", "strain"],
      min: 0,
      synonyms: [...RANGE_SYNONYMS, "strain range", "Δε"],
    }),
    count: number({
      about: "Cycles of this range.",
      min: 0,
      synonyms: [
        "cycles",
        "n",
        "n_i",
        "number of cycles",
        "no. of cycles",
        "cycle count",
        "applied cycles",
        "occurrences",
      ],
    }),
    mean: optional(meanColumn),
  },
  // Three columns without a header are refused: they could be range, mean and count, or range, count and damage.
  order: ["range", "count"],
  sharedColumns: ["damage"],
  // A column that might be the mean changes nothing without Goodman's correction, which asks for it by name.
  judgeUnread: (label) => (/mean/i.test(label) ? "warning" : undefined),
  maxRows: MAX_RANGES,
});

type Cycles = ReturnType<typeof cyclesTable.read>;

/** Refuses headers that name a column, and also say that it holds something else. */
function checkLabels({ labels: { range = "", count = "" } }: Cycles, call: Call): void {
  if (saysStrain(range) && call.sharedQuantity === undefined) {
    throw new InputError(
      `cycles has the column ${showCell(range)} without a unit. Head strains "range (microstrain)", and give modulus.`,
    );
  }
  if (/\bN_?[fR]\b/.test(count)) {
    throw new InputError(
      `cycles has the column ${showCell(count)}, which looks like cycles to failure. Head the cycles that occur "count".`,
    );
  }
}

/** In Pa. A largest range outside these is probably a strain, or a stress in another unit. */
const USUAL_LARGEST_RANGE = { min: 1e4, max: 3e9 };

export function warnOfUnusualRanges(ranges: readonly number[], call: Call): void {
  const largest = ranges.reduce((most, range) => Math.max(most, range), 0);
  if (largest === 0 || (largest >= USUAL_LARGEST_RANGE.min && largest <= USUAL_LARGEST_RANGE.max)) return;
  call.warn(
    `The largest range in cycles is ${showStress(largest)}, far outside the usual range. A range without a unit is in MPa.`,
  );
}

/** Pa per unit of the table's ranges, which arrive in MPa or microstrain. */
export function stressPerRange(
  inputs: { readonly cycles: Cycles; readonly modulus: number | undefined },
  call: Call,
): number {
  checkLabels(inputs.cycles, call);
  const { sharedQuantity: quantity = "stress" } = call;
  if (quantity !== "stress" && quantity !== "strain") {
    throw new InputError(
      `cycles has ranges in ${sheetUnit(quantity)}; they must be stresses, or strains with a modulus.`,
    );
  }
  if (quantity === "stress") {
    if (inputs.cycles.rows.length === 0 || call.origin("modulus") === "default") return PASCALS_PER_MPA;
    throw new InputError(
      'modulus is given, but the ranges of cycles are stresses. Head strains "range (microstrain)".',
    );
  }
  if (inputs.modulus !== undefined) return 1e-6 * inputs.modulus;
  throw new InputError(
    'cycles has ranges in microstrain, and an S-N curve needs stress. Give modulus, such as "210 GPa".',
  );
}

/** Each row's mean, in the unit of the ranges. */
function readMeans({ rows, rowNumbers, units }: Cycles, call: Call): number[] {
  const sharedUnit = new SharedUnit();
  const warn = (message: string): void => call.warn(message);
  const means = rows.map(({ mean }, at) => {
    const { cell, unit } = typeof mean === "object" ? mean : { cell: mean ?? null, unit: units.mean };
    try {
      return meanNumber.readCell(cell, { name: "mean", unit, sharedUnit, warn });
    } catch (error) {
      throw located(error, `cycles, row ${rowNumbers[at]}`);
    }
  });
  if (sharedUnit.quantity === call.sharedQuantity) return means;
  throw new InputError("range and mean in cycles need the same kind of unit. Give a unit for both, or for neither.");
}

/** The stress ranges after Goodman's correction. `toStress` is Pa per unit of the table. */
export function goodmanRanges(cycles: Cycles, toStress: number, tensileStrength: number, call: Call): number[] {
  if (cycles.rows.length === 0) return [];
  if (!cycles.present.includes("mean")) {
    throw new InputError(
      'mean_stress is "goodman", but cycles has no column named mean. RAINFLOW gives one with "output", "cycles".',
    );
  }
  return readMeans(cycles, call).map((mean, at) => {
    const [range, meanStress] = [cycles.rows[at].range * toStress, mean * toStress];
    if (meanStress >= tensileStrength) {
      throw new InputError(
        `cycles, row ${cycles.rowNumbers[at]}: mean is ${showStress(meanStress)}; it must be below tensile_strength, ${showStress(tensileStrength)}.`,
      );
    }
    if (meanStress + range / 2 > tensileStrength) {
      call.warn("Some cycles peak above tensile_strength, so the detail would break at once and not by fatigue.");
    }
    return goodmanRange(range, meanStress, tensileStrength);
  });
}
