import { choice, each, number, valueOutput } from "../../cells";
import { NoAnswerError } from "../../core/errors";
import type { SnCurve } from "../../core/fatigue/sn-curve";
import { SPECTRAL_METHODS, type StressProcess, spectralDamageRate, stressProcess } from "../../core/fatigue/spectral";
import { declareFunction } from "../declare";
import { curveBlock } from "./curve-block";
import { noteCutoff } from "./cutoff-note";
import { readSnCurve } from "./sn-entries";
import { spectrumLine, spectrumTable } from "./spectrum-table";

const METHOD_NAMES = {
  dirlik: "Dirlik's distribution of rainflow ranges (1985)",
  "narrow band": "Rayleigh amplitudes at the rate of crossing the mean",
  "tovo benasciutti": "Tovo and Benasciutti's method, with the weight of 2005",
};

export const spectralDamageFunction = declareFunction({
  name: "SPECTRAL_DAMAGE",
  family: "Fatigue",
  summary: "Fatigue damage of a Gaussian stress from its power spectrum; 1 is failure.",
  methodPage: "fatigue",
  arguments: {
    spectrum: spectrumTable,
    curve: curveBlock,
    duration: each(
      number({ about: "How long the stress acts.", quantity: "time", min: 0, synonyms: ["exposure time"] }),
    ),
  },
  options: {
    method: choice(SPECTRAL_METHODS, {
      about: "The distribution of ranges. Narrow band overstates the damage of a wide spectrum.",
      default: "dirlik",
      aliases: { "benasciutti tovo": "tovo benasciutti" },
    }),
  },
  outputs: {
    damage: valueOutput("The expected Miner's sum."),
    rms: valueOutput("Standard deviation of the stress.", "stress"),
    "crossing rate": valueOutput("Upcrossings of the mean stress.", "rate per second"),
    irregularity: valueOutput("Upcrossings of the mean per peak; 1 for a narrow band."),
  },
  example: {
    arguments: [
      [
        ["frequency", "psd"],
        [0.9, 0],
        [1, 1000],
        [1.1, 0],
      ],
      [
        ["sn_stress", 100],
        ["sn_slope", 4],
      ],
      "1 h",
      "method",
      "narrow band",
    ],
    expected: {
      value: 2.305919e-5,
      relativeTolerance: 1e-6,
      source: "3600 × ν₀ × (2√2 × 10/100)⁴ × Γ(3)/2e6, for 10 MPa rms and ν₀ = √(1 + 0.1²/6) Hz",
    },
  },
  cost: ({ spectrum }) => 0.02 + 5e-4 * spectrum.rowNumbers.length,
  compute(inputs, call) {
    const { method } = inputs;
    call.method(METHOD_NAMES[method]);
    const { process, rate } = call.once("rate", () => {
      const curve = readSnCurve(inputs.curve, call);
      const found = stressProcess(spectrumLine(inputs.spectrum));
      const rateOn = (line: SnCurve): number => (found ? spectralDamageRate(found, line, method) : 0);
      noteCutoff(curve, rateOn, call);
      return { process: found, rate: rateOn(curve) };
    });
    const varying = (): StressProcess => {
      if (process) return process;
      throw new NoAnswerError("spectrum has no power above 0 Hz, so the stress does not vary.");
    };
    return {
      damage: () => rate * inputs.duration,
      rms: () => varying().rms,
      "crossing rate": () => varying().crossingRate,
      irregularity: () => varying().alpha2,
    };
  },
});
