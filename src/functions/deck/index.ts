import type { WorksheetFunction } from "../declare";
import { vortexResponseFunction } from "../vortex/vortex-response";
import { buffetingDamageFunction, vortexDamageFunction } from "./fatigue-damage";
import { pfWindFunction } from "./pf-wind";

export const deckFunctions: readonly WorksheetFunction[] = [
  vortexDamageFunction,
  buffetingDamageFunction,
  pfWindFunction,
  vortexResponseFunction,
];
