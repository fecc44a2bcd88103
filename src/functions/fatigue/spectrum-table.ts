import { number, type Table, table } from "../../cells";
import { InputError } from "../../core/errors";
import type { Polyline } from "../../core/numerics/polyline";
import { polylineOf } from "./polyline-table";

export const spectrumTable = table({
  about: "The one-sided spectrum of the stress: a table of frequency and psd, linear between its rows.",
  columns: {
    frequency: number({
      about: "Frequency.",
      quantity: "frequency",
      min: 0,
      max: 1e9,
      synonyms: ["f", "freq", "freq."],
    }),
    psd: number({
      about: "Power spectral density: per Hz, or per rad/s if its unit says so.",
      quantity: "stress spectrum",
      min: 0,
      synonyms: ["power spectral density", "spectral density", "stress psd", "stress spectrum", "S(f)", "G(f)"],
    }),
  },
  sharedColumns: ["lateral", "vertical", "torsion"],
  maxRows: 500_000,
});

type Spectrum = Table<Readonly<Record<"frequency" | "psd", number>>>;

/** Against rad/s, a psd is usually per rad/s but may be per Hz. A unit such as MPa²·s does not say which. */
function checkDensityUnit({ units: { frequency = "", psd = "" } }: Spectrum): void {
  if (!/rad/i.test(frequency) || /rad|hz|hertz/i.test(psd)) return;
  throw new InputError(
    `spectrum has its frequency in ${frequency}, so psd could be per rad/s or per Hz, which differ by 2π. Head it "psd (MPa²·s/rad)" or "psd (MPa²/Hz)".`,
  );
}

/** The spectrum in Pa²/Hz against Hz. */
export function spectrumLine(spectrum: Spectrum): Polyline {
  if (spectrum.rows.length === 1) throw new InputError("spectrum has 1 row; its area needs at least 2.");
  checkDensityUnit(spectrum);
  return polylineOf(spectrum, "spectrum", "frequency", "psd");
}
