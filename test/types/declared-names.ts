// Checked by the type checker: each marked line must fail to compile, and the others must compile.
import { bridgeModesFunction } from "../../src/functions/storm/bridge-modes";
import { pfStormFunction } from "../../src/functions/storm/pf-storm";
import type { Probe } from "../../src/taskpane/explain/probe";
import { entryRows } from "../../src/taskpane/start/declared-inputs";
import { callOf } from "../../src/taskpane/start/notation";

export async function charts(
  storm: Probe<typeof pfStormFunction>,
  modes: Probe<typeof bridgeModesFunction>,
): Promise<void> {
  storm.number("span");
  // @ts-expect-error No such input.
  storm.number("spam");
  await storm.values("pf", { set: { method: "lower" } });
  // @ts-expect-error No such choice.
  await storm.values("pf", { set: { method: "low" } });
  // @ts-expect-error No such output.
  await storm.values("probability");
  (await modes.table("modes")).numbers("frequency");
  // @ts-expect-error No such column.
  (await modes.table("modes")).numbers("period");
}

callOf(pfStormFunction, ["A1:C20", 2], { method: "lower", output: "beta" });
// @ts-expect-error Another function's option.
callOf(bridgeModesFunction, ["A1:C20"], { method: "lower" });
// @ts-expect-error No such output.
callOf(pfStormFunction, ["A1:C20", 2], { output: "betta" });
entryRows(pfStormFunction, [["life", 100]]);
// @ts-expect-error No such entry.
entryRows(pfStormFunction, [["lifetime", 100]]);
