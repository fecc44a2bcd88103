import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Engine } from "../runtime/engine";
import type { Workbook } from "../workbook/workbook";

export const TABS = ["Start", "Explain", "Sweep", "Import", "Review", "Share"] as const;
export type Tab = (typeof TABS)[number];

/** A view is mounted when its tab is first opened, and stays mounted, so it keeps its state and its running work. */
export interface ViewProps {
  /** Whether its tab is the one shown. */
  readonly active: boolean;
}

export interface PaneServices {
  readonly workbook: Workbook;
  readonly engine: Engine;
  /** False in Excel for Mac, where a download does nothing (office-js issues 2700, 3385, 4681 and 6468). */
  readonly canDownload: boolean;
  showTab(tab: Tab): void;
}

export const PaneContext = createContext<PaneServices | undefined>(undefined);

export function usePane(): PaneServices {
  const services = useContext(PaneContext);
  if (!services) throw new TypeError("usePane needs a PaneContext above it.");
  return services;
}
