import {
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetFormulaCalculationStopMutation,
  SetRangeValuesMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import type { Result } from "../cells/cell";
import type { Invocation } from "./custom-functions";

/** Longer than Univer waits between an edit and its calculation. */
const QUIET_MS = 150;
/** A restarted calculation that makes the same call within this time joins the work already done. */
const CANCEL_DELAY_MS = 500;
const STARTS = [SetTriggerFormulaCalculationStartMutation.id, SetFormulaCalculationStartMutation.id];
const LOCAL = { onlyLocal: true };

/**
 * Univer calculates in passes, one at a time, and awaits each call in turn. Left alone, it would finish a slow call on
 * old inputs and show that result before starting again. Here an edit ends the pass, whose results Univer then drops.
 */
export class Calculation {
  private running = false;
  private arriving: Promise<unknown> | undefined;
  private abandonCall: (() => void) | undefined;

  constructor(private readonly api: FUniver) {
    api.addEvent(api.Event.CommandExecuted, ({ id, params, options }) => {
      if (STARTS.includes(id)) this.running = true;
      else if (id === SetFormulaCalculationNotificationMutation.id) this.running = "stageInfo" in params;
      else if (id === SetFormulaCalculationStopMutation.id) this.abandonCall?.();
      else if (id === SetRangeValuesMutation.id && !options?.fromFormula && this.abandonCall) this.restart();
    });
  }

  get busy(): boolean {
    return this.running || this.arriving !== undefined;
  }

  /** Calculates every formula again. Calls whose inputs are the same are answered from the runtime's cache. */
  calculateAll(): void {
    this.api.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { forceCalculation: true }, LOCAL);
  }

  private restart(): void {
    this.api.syncExecuteCommand(SetFormulaCalculationStopMutation.id, {}, LOCAL);
    this.api.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, {}, LOCAL);
  }

  /** The call's result, or a stand-in that is never shown if the pass is stopped first. */
  async await(invocation: Invocation): Promise<Result> {
    const abandoned = new Promise<Result>((resolve) => {
      this.abandonCall = () => {
        setTimeout(invocation.cancel, CANCEL_DELAY_MS);
        resolve([[{ code: "#N/A", message: "The calculation was stopped." }]]);
      };
    });
    const result = await Promise.race([invocation.result, abandoned]);
    this.abandonCall = undefined;
    return result;
  }

  /** For work that is still adding formulas. */
  settleAfter(work: Promise<unknown>): void {
    this.arriving = work.finally(() => {
      this.arriving = undefined;
    });
  }

  /** Resolves once every formula is there and has its result. */
  async settled(): Promise<void> {
    await this.arriving;
    await this.quiet();
  }

  /** Resolves once no calculation is running or about to. */
  async quiet(): Promise<void> {
    for (let quietChecks = 0; quietChecks < 3; quietChecks = this.running ? 0 : quietChecks + 1) {
      await new Promise((resolve) => setTimeout(resolve, QUIET_MS / 3));
    }
  }
}
