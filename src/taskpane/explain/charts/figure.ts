import type { WorksheetFunction } from "../../../functions/declare";
import type { ChartOption } from "../../chart";
import type { Probe } from "../probe";

export interface Drawing {
  readonly option: ChartOption;
  readonly height?: number;
  /** In place of the figure's usual title. */
  readonly title?: string;
  /** What a reader must know to understand it. */
  readonly note?: string;
}

/** Joins the sentences that apply into a note. */
export function noteOf(...sentences: readonly (string | false | undefined)[]): string | undefined {
  return sentences.filter(Boolean).join(" ") || undefined;
}

/** One chart. `Declared` is the function, or the union of functions, whose names it may use. */
export interface Figure<Declared extends WorksheetFunction> {
  /** The functions that show it. */
  readonly of: readonly Declared[];
  readonly title: string;
  /** Resolves with undefined if the chart does not apply to the call. Rejects with the reason if it cannot be drawn. */
  draw(probe: Probe<Declared>): Promise<Drawing | undefined>;
}

/** A chart of any function, as a list holds it. */
export interface AnyFigure extends Omit<Figure<WorksheetFunction>, "draw"> {
  draw(probe: never): Promise<Drawing | undefined>;
}
