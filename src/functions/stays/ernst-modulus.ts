import { each, number, valueOutput } from "../../cells";
import { ernstModulus } from "../../core/stays/ernst";
import { declareFunction } from "../declare";

export const ernstModulusFunction = declareFunction({
  name: "ERNST_MODULUS",
  family: "Stay cables",
  summary: "Equivalent modulus of a stay that sags under its own weight, in MPa.",
  methodPage: "stay-cables",
  arguments: {
    modulus: number({
      about: "Young's modulus of the stay.",
      synonyms: ["E", "Young's modulus", "elastic modulus"],
      quantity: "stress",
      above: 0,
      usual: { min: 2e4, max: 5e5 },
    }),
    area: number({
      about: "Steel area of the stay.",
      synonyms: ["A", "steel area"],
      quantity: "area",
      above: 0,
      usual: { min: 1e-6, max: 1 },
    }),
    weight: number({
      about: "Weight per length of stay.",
      synonyms: ["w", "weight per length"],
      quantity: "weight per length",
      above: 0,
      usual: { min: 1, max: 1e5 },
    }),
    length: number({
      about: "Horizontal projection of the stay.",
      synonyms: ["L", "horizontal length"],
      quantity: "length",
      above: 0,
      usual: { min: 1, max: 2000 },
    }),
    tension: each(
      number({
        about: "Force in the stay.",
        synonyms: ["T", "force", "stay force"],
        quantity: "force",
        above: 0,
        usual: { min: 1e4, max: 5e8 },
      }),
    ),
  },
  options: {},
  outputs: { modulus: valueOutput("The equivalent modulus.", "stress") },
  example: {
    arguments: ["200 GPa", 0.006, 500, 200, "1 MN"],
    expected: {
      value: 100_000,
      relativeTolerance: 1e-12,
      source: "Ali and Saleem (2020), Eq. 1, where (wL)²AE = 12T³",
    },
  },
  compute({ modulus, area, weight, length, tension }, call) {
    call.method("Ernst's formula (Ali and Saleem 2020, Eq. 1)");
    return { modulus: () => ernstModulus({ modulus, area, weight, horizontalLength: length }, tension) };
  },
});
