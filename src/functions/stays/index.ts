import { cableTension } from "../cables/cable-tension";
import { cableVibration } from "../cables/cable-vibration";
import type { WorksheetFunction } from "../declare";
import { cableFatigueDcr } from "./cable-fatigue-dcr";
import { cableUltimateDcr } from "./cable-ultimate-dcr";
import { ernstModulusFunction } from "./ernst-modulus";
import { stayCheck } from "./stay-check";
import { stayForces } from "./stay-forces";
import { stayInfluence } from "./stay-influence";
import { staySafetyFactor } from "./stay-safety-factor";

export const staysFunctions: readonly WorksheetFunction[] = [
  ernstModulusFunction,
  cableFatigueDcr,
  cableUltimateDcr,
  stayForces,
  stayInfluence,
  stayCheck,
  staySafetyFactor,
  cableVibration,
  cableTension,
];
