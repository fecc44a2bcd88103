import { deckTemplate } from "./deck";
import { designVariantsTemplate } from "./design-variants";
import { limitStateTemplate } from "./limit-state";
import { overviewTemplate } from "./overview";
import { ownBridgeTemplate } from "./own-bridge";
import { safetyInTimeTemplate } from "./safety-in-time";
import { singleTowerTemplate } from "./single-tower";
import { staysTemplate } from "./stays";
import { stormTemplate } from "./storm";
import type { Template } from "./template";
import { windRecordTemplate } from "./wind-record";

/** The preview opens on the first. */
export const TEMPLATES: readonly Template[] = [
  overviewTemplate,
  stormTemplate,
  designVariantsTemplate,
  deckTemplate,
  ownBridgeTemplate,
  safetyInTimeTemplate,
  staysTemplate,
  singleTowerTemplate,
  limitStateTemplate,
  windRecordTemplate,
];
