import { number, tableOutput, valueOutput } from "../../cells";
import { massRatio, optimalDamper } from "../../core/cables/damping";
import { inPlaneFrequency, outOfPlaneFrequency } from "../../core/cables/frequencies";
import { NoAnswerError } from "../../core/errors";
import { declareFunction } from "../declare";
import { listNames } from "../stays/stay-names";
import { ends, MODES } from "./cable-fields";
import { estimateOptions, readStays, stays } from "./stay-rows";

export const cableVibration = declareFunction({
  name: "CABLE_VIBRATION",
  family: "Stay cables",
  summary: "Each stay's natural frequencies, its Scruton number, and the size of its damper.",
  methodPage: "cable-vibration",
  arguments: { stays },
  options: {
    mode: number({ about: "The mode, by its number of half waves.", ...MODES, default: 1 }),
    ends,
    scruton_limit: number({
      about: "The least Scruton number against rain-wind vibration: 10, or 5 with an effective surface treatment.",
      above: 0,
      usual: { min: 1, max: 40 },
      default: 10,
    }),
    air_density: number({
      about: "Density of the air.",
      synonyms: ["ρ"],
      quantity: "density",
      above: 0,
      usual: { min: 0.6, max: 1.6 },
      default: 1.225,
    }),
    ...estimateOptions,
  },
  outputs: {
    vibration: tableOutput(
      "A row a stay, for the mode. The Scruton number is without the damper. The damper's columns are 0 if there is none.",
      {
        stay: "number",
        "in plane": "frequency",
        "out of plane": "frequency",
        "pti scruton": "number",
        "required damping": "number",
        "damper coefficient": "damper coefficient",
        "damper damping": "number",
      },
    ),
    damping: tableOutput("Each stay's own damping ratio, its total with the damper, and the ratio required.", {
      stay: "number",
      "own damping": "number",
      "total damping": "number",
      "required damping": "number",
    }),
    "lowest frequency": valueOutput("The lowest frequency of the mode among the stays.", "frequency"),
    "stays short of damping": valueOutput("How many stays have less damping than required, even with their dampers."),
  },
  example: {
    arguments: [
      [
        [
          "length (m)",
          "tension (kN)",
          "mass (kg/m)",
          "diameter (m)",
          "axial_stiffness (MN)",
          "damping_ratio",
          "damper_distance (m)",
        ],
        [100, 3000, 48, 0.16, 1100, 0.002, 2.5],
      ],
    ],
    expected: { index: 2, value: 1.25, relativeTolerance: 1e-12, source: "a taut string's √(T/m) / 2L, out of plane" },
  },
  cost: ({ stays }) => 0.05 + 0.005 * stays.rows.length,
  compute(inputs, call) {
    const { mode } = inputs;
    call.method("Taut beam with Irvine's sag; PTI Scruton number; optimal viscous damper (Krenk; Pacheco)");
    const results = readStays(inputs, call).map((stay) => {
      const ratio = massRatio(stay.mass, stay.diameter, inputs.air_density);
      const damper = optimalDamper(stay, stay.damperDistance, mode);
      const [required, total] = [inputs.scruton_limit / ratio, stay.dampingRatio + damper.damping];
      return { stay, scruton: ratio * stay.dampingRatio, damper, required, total };
    });
    const straight = results.filter(({ stay }) => stay.axialStiffness === 0).map(({ stay }) => stay.name);
    if (straight.length > 0)
      call.warn(
        `Without axial_stiffness, sag is left out and odd modes in plane are too low, for ${listNames(straight)}.`,
      );
    const short = results.filter(({ total, required }) => total < required).map(({ stay }) => stay.name);
    if (short.length > 0)
      call.warn(`Own and added damping together fall short of the required damping, for ${listNames(short)}.`);
    if (results.some(({ damper }) => damper.damping > 0))
      call.note(
        "Each damper is ideal and tuned to this mode. Sag, bending and a flexible support all lower its damping.",
      );
    return {
      vibration: () =>
        results.map(({ stay, scruton, required, damper }) => [
          ...[stay.name, inPlaneFrequency(stay, mode), outOfPlaneFrequency(stay, mode)],
          ...[scruton, required, damper.coefficient, damper.damping],
        ]),
      damping: () => results.map(({ stay, total, required }) => [stay.name, stay.dampingRatio, total, required]),
      "lowest frequency"() {
        if (results.length === 0) throw new NoAnswerError("stays has no rows, so there is no lowest frequency.");
        return Math.min(...results.map(({ stay }) => outOfPlaneFrequency(stay, mode)));
      },
      "stays short of damping": () => short.length,
    };
  },
});
