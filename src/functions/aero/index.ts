import type { WorksheetFunction } from "../declare";
import { deckBuffetingFunction } from "./deck-buffeting";
import { flutterSpeedFunction } from "./flutter-speed";

export const aeroFunctions: readonly WorksheetFunction[] = [flutterSpeedFunction, deckBuffetingFunction];
