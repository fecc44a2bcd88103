import type { Field } from "../../cells/field";
import type { WorksheetFunction } from "../../functions/declare";
import type { Explanation } from "../../functions/engine/explanation";
import type { Engine } from "../../runtime/engine";
import type { Evaluate } from "../../workbook/formula/resolver";
import { figureOfCases } from "./cases";
import { figuresOf } from "./charts";
import type { Drawing, Figure } from "./charts/figure";
import { Probe } from "./probe";
import type { Subject } from "./subject";

/** A chart. It has a drawing, or the reason why it has none, or neither while it is being drawn. */
export interface Exhibit {
  readonly title: string;
  readonly drawing?: Drawing;
  readonly reason?: string;
}

/** The explanation of a subject, and its charts so far. */
export interface Account {
  readonly explanation: Explanation;
  readonly exhibits: readonly Exhibit[];
}

/** Where there is no answer, a chart often shows why. Where an input is wrong, it could only repeat that. */
function isDrawable(declared: WorksheetFunction, { error, inputs }: Explanation): boolean {
  if (!error) return true;
  const isRead = ([name, field]: [string, Field<unknown>]): boolean =>
    field.kind === "block" || inputs.some((input) => input.name === name);
  return error.code === "#N/A" && inputs.length > 0 && Object.entries(declared.arguments).every(isRead);
}

async function exhibit(
  { title, draw }: Figure<WorksheetFunction>,
  probe: Probe<WorksheetFunction>,
): Promise<Exhibit | undefined> {
  try {
    const drawing = await draw(probe);
    return drawing && { title: drawing.title ?? title, drawing };
  } catch (error) {
    return { title, reason: (error as Error).message };
  }
}

/** Yields the explanation, and then again with each chart. Rejects once the signal is aborted. */
export async function* accountOf(
  { call, element }: Subject,
  engine: Engine,
  signal: AbortSignal,
): AsyncGenerator<Account> {
  const explanation = await engine.explain(call.declared.name, call.arguments, signal, element);
  signal.throwIfAborted();
  const evaluate: Evaluate = (name, given) => engine.evaluateInBackground(name, given, signal);
  const probe = new Probe(call, element, explanation, evaluate);
  const figures = [
    ...(figureOfCases(call, element, probe.sharedUnit(), evaluate) as Figure<WorksheetFunction>[]),
    ...(isDrawable(call.declared, explanation) ? figuresOf(call.declared) : []),
  ];
  const exhibits: Exhibit[] = [];
  for (const figure of figures) {
    yield { explanation, exhibits: [...exhibits, { title: figure.title }] };
    const made = await exhibit(figure, probe);
    signal.throwIfAborted();
    const repeatsError = made?.reason !== undefined && made.reason === explanation.error?.message;
    if (made) exhibits.push(repeatsError ? { ...made, reason: "The reason is the error above." } : made);
  }
  yield { explanation, exhibits };
}
