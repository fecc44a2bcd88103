import { aeroFunctions } from "./aero";
import { climateFunctions } from "./climate";
import { deckFunctions } from "./deck";
import type { WorksheetFunction } from "./declare";
import { fatigueFunctions } from "./fatigue";
import { lifetimeFunctions } from "./lifetime";
import { reliabilityFunctions } from "./reliability";
import { staysFunctions } from "./stays";
import { stormFunctions } from "./storm";

export const CATALOG: readonly WorksheetFunction[] = [
  ...stormFunctions,
  ...climateFunctions,
  ...deckFunctions,
  ...aeroFunctions,
  ...fatigueFunctions,
  ...lifetimeFunctions,
  ...staysFunctions,
  ...reliabilityFunctions,
];

export function findFunction(name: string): WorksheetFunction | undefined {
  const wanted = name.toUpperCase();
  return CATALOG.find((declared) => declared.name === wanted);
}
