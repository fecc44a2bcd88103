import { nextTask } from "../../core/next-task";
import type { Engine } from "../../runtime/engine";
import { type Area, filledArea, overlaps, sameName } from "../../workbook/area";
import { Snapshot } from "../../workbook/formula/snapshot";
import type { FormulaCell, WorkbookReader } from "../../workbook/workbook";
import { DEFAULT_TOLERANCE, type Finding, findingsOf } from "./findings";
import { Outline } from "./outline";
import { type Recalculated, Recalculation } from "./recalculation";

/** Enough to keep the workers busy. */
const FORMULAS_AT_ONCE = 256;
const SLICE_MS = 20;

export interface ReviewOptions {
  /** Only the formulas in these areas, and those that feed them. Without it, every Spanwise formula. */
  readonly areas?: readonly Area[];
  /** The relative difference that is still taken as none. */
  readonly tolerance?: number;
  readonly signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

export interface ReviewedFormula extends Recalculated {
  readonly findings: readonly Finding[];
}

export interface WorkbookReview {
  /** The Spanwise formulas, by sheet, row and column. */
  readonly formulas: readonly ReviewedFormula[];
  /** Theirs, and those of the other formulas that feed them, in the same order. */
  readonly findings: readonly Finding[];
  /** The workbook as it was read. */
  readonly snapshot: Snapshot;
}

/** Lets the page draw, and the user cancel, between slices of work. */
function pauser(signal: AbortSignal | undefined): () => Promise<void> {
  let sliceEnd = performance.now() + SLICE_MS;
  let pause: Promise<void> | undefined;
  return async () => {
    if (performance.now() > sliceEnd) {
      pause ??= nextTask().then(() => {
        [sliceEnd, pause] = [performance.now() + SLICE_MS, undefined];
      });
      await pause;
    }
    signal?.throwIfAborted();
  };
}

function isWithin(formula: FormulaCell, areas: readonly Area[]): boolean {
  return areas.some((area) => sameName(area.sheet, formula.sheet) && overlaps(area, filledArea(formula)));
}

/** Calculates Spanwise formulas again from the workbook's constants, and compares them with what their cells show. */
export async function reviewWorkbook(
  workbook: WorkbookReader,
  engine: Engine,
  { areas, tolerance = DEFAULT_TOLERANCE, signal, onProgress }: ReviewOptions = {},
): Promise<WorkbookReview> {
  const outline = await Outline.read(workbook, signal);
  const snapshot = new Snapshot(workbook);
  const pause = pauser(signal);
  const recalculation = new Recalculation(
    snapshot,
    outline,
    (name, given) => engine.review(name, given, signal),
    pause,
  );
  const all = [...outline.formulas.values()].flat();
  const chosen = all.filter((formula) => (areas ? isWithin(formula, areas) : outline.callsSpanwise(formula)));
  for (let start = 0; start < chosen.length; start += FORMULAS_AT_ONCE) {
    const plans = [];
    for (const formula of chosen.slice(start, start + FORMULAS_AT_ONCE)) plans.push(await recalculation.plan(formula));
    let done = start;
    await Promise.all(plans.map((plan) => plan.run().then(() => onProgress?.(++done, chosen.length))));
  }

  const reviewed = new Map<FormulaCell, ReviewedFormula>();
  for (const [formula, plan] of recalculation.plans) {
    await pause();
    const recalculated = await plan.run();
    reviewed.set(formula, { ...recalculated, findings: findingsOf(recalculated, tolerance) });
  }
  const ordered = all.flatMap((formula) => reviewed.get(formula) ?? []);
  return {
    formulas: ordered.filter(({ isOurs }) => isOurs),
    findings: ordered.flatMap(({ findings }) => findings),
    snapshot,
  };
}
