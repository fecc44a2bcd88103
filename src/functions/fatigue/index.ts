import type { WorksheetFunction } from "../declare";
import { minerDamageFunction } from "./miner-damage";
import { pfFatigueFunction } from "./pf-fatigue";
import { rainflowFunction } from "./rainflow";
import { snCyclesFunction } from "./sn-cycles";
import { spectralDamageFunction } from "./spectral-damage";

export const fatigueFunctions: readonly WorksheetFunction[] = [
  rainflowFunction,
  snCyclesFunction,
  minerDamageFunction,
  spectralDamageFunction,
  pfFatigueFunction,
];
