import { askedAt } from "../../functions/engine/asked";
import { FIRST_CELL } from "../../functions/engine/grid";
import type { Position } from "../../workbook/area";
import { type Call, layoutOf, unlessRefused } from "../call";

/** The output that a call asks for in one cell of its result, which may be "all" or "warnings", and its "unit". */
export function askedOf(
  call: Call,
  element: Position = FIRST_CELL,
): { readonly output: string; readonly unit: string | undefined } {
  const asked = unlessRefused(() => askedAt(layoutOf(call), element));
  return { output: asked?.output ?? Object.keys(call.declared.outputs)[0], unit: asked?.unit?.text };
}
