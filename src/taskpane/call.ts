import type { Arguments } from "../cells/cell";
import { InputError, NoAnswerError } from "../core/errors";
import type { WorksheetFunction } from "../functions/declare";
import { CallLayout } from "../functions/engine/layout";
import type { Area } from "../workbook/area";

export interface Call {
  readonly declared: WorksheetFunction;
  readonly arguments: Arguments;
  /** For each argument, the cells that it comes from. */
  readonly areas: readonly (Area | undefined)[];
}

const layouts = new WeakMap<Call, CallLayout>();

/** The call as the function itself reads it. Throws what the function would show. */
export function layoutOf(call: Call): CallLayout {
  const layout = layouts.get(call) ?? new CallLayout(call.declared, call.arguments);
  layouts.set(call, layout);
  return layout;
}

/** Undefined where the input is wrong. The call's own error says why. */
export function unlessRefused<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError || error instanceof NoAnswerError) return undefined;
    throw error;
  }
}
