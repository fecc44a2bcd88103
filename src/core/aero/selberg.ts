import { NoAnswerError, showNumber } from "../errors";
import { type Inertia, modalMassTerms } from "./deck";
import { overlap, type Shapes, TORSION, VERTICAL } from "./shapes";

/** Two shapes are alike if (∫zθ)² exceeds this share of ∫z²·∫θ². */
const ALIKE = 0.1;

export interface SelbergSection extends Inertia {
  readonly width: number;
  readonly airDensity: number;
}

/** Selberg's formula, Eq. 8 of docs/methods/flutter.md, with the places of the two modes that it used. */
export function selbergSpeed(
  frequencies: readonly number[],
  shapes: Shapes,
  section: SelbergSection,
): { speed: number; vertical: number; torsional: number } {
  const modesOf = (motion: number): number[] =>
    [...frequencies.keys()]
      .filter((mode) => {
        const terms = modalMassTerms(shapes, mode, section);
        return terms[motion] > 0 && terms.indexOf(Math.max(...terms)) === motion;
      })
      .sort((a, b) => frequencies[a] - frequencies[b]);
  const [torsional] = modesOf(TORSION);
  if (torsional === undefined) throw new NoAnswerError("Selberg's formula needs a torsional mode, and modes has none.");
  const twist = shapes.curves[torsional][TORSION];
  const vertical = modesOf(VERTICAL).find((mode) => {
    const rise = shapes.curves[mode][VERTICAL];
    return overlap(shapes, rise, twist) ** 2 > ALIKE * overlap(shapes, rise, rise) * overlap(shapes, twist, twist);
  });
  if (vertical === undefined) {
    throw new NoAnswerError(
      "Selberg's formula needs a vertical mode with a shape like that of the lowest torsional mode, and modes has none.",
    );
  }
  const [low, high] = [frequencies[vertical], frequencies[torsional]];
  if (low >= high) {
    throw new NoAnswerError(
      `Selberg's formula needs the torsional frequency (${showNumber(high)} Hz) above the vertical one (${showNumber(low)} Hz). Use the method "multimode".`,
    );
  }
  const { mass, massMoment, airDensity, width } = section;
  const speed = 3.72 * Math.sqrt(((high * high - low * low) * Math.sqrt(mass * massMoment)) / (airDensity * width));
  return { speed, vertical, torsional };
}
