import { counted } from "../../core/errors";
import { reviewWorkbook, type WorkbookReview } from "../../report/review/review-workbook";
import { inTiles } from "../../report/review/tiled-reader";
import type { Area } from "../../workbook/area";
import type { PaneServices } from "../context";
import type { JobControls } from "./use-job";

/** Reviews the open workbook, or some areas of it, in the workers. */
export async function runReview(
  { workbook, engine }: Pick<PaneServices, "workbook" | "engine">,
  { signal, show }: JobControls,
  areas?: readonly Area[],
): Promise<WorkbookReview> {
  const onProgress = (done: number, total: number): void =>
    show({ label: `Checked ${done.toLocaleString("en")} of ${counted(total, "formula")}`, fraction: done / total });
  return reviewWorkbook(await inTiles(workbook, signal), engine, { areas, signal, onProgress });
}
