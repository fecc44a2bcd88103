import { type NumberTable, number, numberTable } from "../../cells";
import { InputError } from "../../core/errors";
import type { Polyline } from "../../core/numerics/polyline";
import { polylineOf } from "./polyline-table";

export const spectrumTable = numberTable({
  about: "The one-sided spectrum of the stress: a table of frequency and psd, linear between its rows.",
  columns: {
    frequency: number({
      about: "Frequency.",
      quantity: "frequency",
      min: 0,
      max: 1e9,
      synonyms: ["f", "freq", "ω", "omega", "angular frequency", "circular frequency"],
    }),
    psd: number({
      about: "Power spectral density: per Hz, or per rad/s if its unit says so.",
      quantity: "stress spectrum",
      min: 0,
      synonyms: [
        "power spectral density",
        "spectral density",
        "stress psd",
        "stress spectrum",
        "S(f)",
        "G(f)",
        "S(ω)",
        "G(ω)",
      ],
    }),
  },
  sharedColumns: ["lateral", "vertical", "torsion"],
  maxRows: 500_000,
});

type Spectrum = NumberTable<"frequency" | "psd">;

const CIRCULAR = /ω|omega|angular|circular/i;

/** Where a unit or a label speaks of radians, both columns must state their unit. MPa²·s could be per Hz or per rad/s. */
function checkRadians({ units: { frequency = "", psd = "" }, labels }: Spectrum): void {
  const hasRadians = /rad/i.test(frequency + psd) || CIRCULAR.test(`${labels.frequency} ${labels.psd}`);
  if (!hasRadians) return;
  if (!frequency) {
    throw new InputError(
      'The frequency in spectrum could be in rad/s or in Hz. Head it "frequency (rad/s)" or "frequency (Hz)".',
    );
  }
  if (!/rad|hz|hertz/i.test(psd)) {
    throw new InputError(
      'The psd in spectrum could be per rad/s or per Hz, which differ by 2π. Head it "psd (MPa²·s/rad)" or "psd (MPa²/Hz)".',
    );
  }
}

/** The spectrum in Pa²/Hz against Hz. */
export function spectrumLine(spectrum: Spectrum): Polyline {
  if (spectrum.rowNumbers.length === 1) throw new InputError("spectrum has 1 row; its area needs at least 2.");
  checkRadians(spectrum);
  return polylineOf(spectrum, "spectrum", "frequency", "psd");
}
