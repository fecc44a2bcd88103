import { TEMPLATES } from "../taskpane/start/templates";
import { templateSheet } from "../taskpane/start/templates/template";
import type { Keeper } from "./keeper";
import type { UniverWorkbook } from "./univer-workbook";

/** Adds the templates after the first, which a new workbook has from the start. */
export async function addExamples(workbook: UniverWorkbook, keeper: Keeper): Promise<void> {
  for (const template of TEMPLATES.slice(1)) {
    // The user may already have opened a file.
    if (!keeper.origin) await workbook.appendSheet(templateSheet(template));
  }
}
