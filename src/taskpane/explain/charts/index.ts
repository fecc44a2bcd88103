import type { WorksheetFunction } from "../../../functions/declare";
import { buffetingFigures } from "./aero-buffeting";
import { flutterFigures } from "./aero-flutter";
import { cableFigures } from "./cables";
import { vibrationFigures } from "./cables-vibration";
import { deckFigures } from "./deck";
import { fatigueFigures } from "./fatigue";
import type { AnyFigure, Figure } from "./figure";
import { reliabilityFigures } from "./importance";
import { lifetimeFigures } from "./lifetime";
import { returnLevelFigures } from "./return-levels";
import { stayFigures } from "./stays";
import { stormFigures } from "./storm";
import { vortexFigures } from "./vortex";
import { windFigures } from "./wind";

const FIGURES: readonly AnyFigure[] = [
  ...flutterFigures,
  ...buffetingFigures,
  ...cableFigures,
  ...vibrationFigures,
  ...deckFigures,
  ...vortexFigures,
  ...fatigueFigures,
  ...reliabilityFigures,
  ...lifetimeFigures,
  ...stayFigures,
  ...stormFigures,
  ...windFigures,
  ...returnLevelFigures,
];

/** The charts of a function, in the order shown. */
export function figuresOf(declared: WorksheetFunction): Figure<WorksheetFunction>[] {
  return FIGURES.filter(({ of }) => of.includes(declared)) as Figure<WorksheetFunction>[];
}
