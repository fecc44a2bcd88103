import type { Position } from "../workbook/area";
import type { Book } from "../xlsx/book";

/** preview.json: what the build works out, so that the page need not load the functions' declarations to start. */
export interface Prepared {
  /** The first template. Its values are shown at once, while the page calculates them again. */
  readonly opening: Book;
  readonly selected: Position | undefined;
  /** A formula that works as it stands, for each function. */
  readonly examples: Readonly<Record<string, string>>;
}

export async function loadJson<Content>(name: string): Promise<Content> {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name} could not be loaded (${response.status}).`);
  return response.json();
}
