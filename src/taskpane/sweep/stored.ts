// Sweeps in the workbook: one setting each, so that saving one can never harm another.
import { type CellAddress, fullAddress, localAddress, type Position, parseRectangle } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { MAX_INPUTS, type Range } from "./range";

const PREFIX = "spanwise.sweep.";
const FORMAT = 1;
const MAX_LENGTH = 200_000;
const MAX_NAME_LENGTH = 100;

export interface Definition {
  readonly name: string;
  readonly cell: CellAddress;
  /** As it was when saved. It is only compared with the cell's formula, never calculated. */
  readonly formula: string;
  readonly inputs: readonly { readonly input: string; readonly unit: string; readonly range: Range }[];
  readonly target: number | null;
}

export type Saved = { readonly key: string } & ({ readonly definition: Definition } | { readonly problem: string });

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const isNumber: Check = Number.isFinite;
const isListOf =
  (check: Check, most = Infinity): Check =>
  (value) =>
    Array.isArray(value) && value.length > 0 && value.length <= most && value.every(check);

/** Exactly these fields: any other would be lost when the sweep is saved again. */
function isRecordOf(checks: Record<string, Check>): Check {
  return (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.keys(value).length === Object.keys(checks).length &&
    Object.entries(checks).every(([field, check]) => check((value as Record<string, unknown>)[field]));
}

const isSteps = isRecordOf({
  spacing: (value) => value === "linear" || value === "log",
  from: isNumber,
  to: isNumber,
  count: isNumber,
});
const isList = isRecordOf({
  spacing: (value) => value === "list",
  values: isListOf((value) => isText(value) || isNumber(value)),
});
const isStored = isRecordOf({
  format: (value) => value === FORMAT,
  name: (value) => typeof value === "string" && value.length <= MAX_NAME_LENGTH,
  sheet: isText,
  cell: (value) => typeof value === "string" && /^[A-Z]+\d+$/.test(value) && parseRectangle(value) !== undefined,
  formula: isText,
  inputs: isListOf(
    isRecordOf({ input: isText, unit: isText, range: (value) => isSteps(value) || isList(value) }),
    MAX_INPUTS,
  ),
  target: (value) => value === null || isNumber(value),
});

function encodeDefinition({ name, cell, formula, inputs, target }: Definition): string {
  return JSON.stringify({ format: FORMAT, name, sheet: cell.sheet, cell: localAddress(cell), formula, inputs, target });
}

function parsed(setting: unknown): Record<string, unknown> | undefined {
  try {
    return typeof setting === "string" && setting.length <= MAX_LENGTH ? JSON.parse(setting) : undefined;
  } catch {
    return undefined;
  }
}

function decode(key: string, setting: unknown): Saved {
  const data = parsed(setting);
  if (typeof data?.format === "number" && data.format > FORMAT) {
    return { key, problem: `comes from a newer Spanwise, in format ${data.format}` };
  }
  if (!isStored(data)) return { key, problem: "is damaged" };
  const { name, sheet, cell, formula, inputs, target } = data as unknown as Omit<Definition, "cell"> &
    Record<"sheet" | "cell", string>;
  const { row, column } = parseRectangle(cell) as Position;
  return { key, definition: { name, cell: { sheet, row, column }, formula, inputs, target } };
}

export async function listSaved(workbook: Pick<Workbook, "settings">): Promise<Saved[]> {
  const settings = Object.entries(await workbook.settings());
  return settings.filter(([key]) => key.startsWith(PREFIX)).map(([key, setting]) => decode(key, setting));
}

export function findSaved(saved: readonly Saved[], name: string): Saved | undefined {
  return saved.find((entry) => "definition" in entry && entry.definition.name === name);
}

/** The sweep of this name, if it belongs to another cell than `cell`. */
export function savedForOtherCell(saved: readonly Saved[], name: string, cell: CellAddress): Definition | undefined {
  const entry = findSaved(saved, name);
  const other = entry && "definition" in entry ? entry.definition : undefined;
  return other && fullAddress(other.cell) !== fullAddress(cell) ? other : undefined;
}

/** A name such as "PF_STORM against span" that no other cell's sweep has. */
export function suggestedName(saved: readonly Saved[], stem: string, cell: CellAddress): string {
  for (let count = 1; ; count++) {
    const name = stem.slice(0, MAX_NAME_LENGTH - 10) + (count === 1 ? "" : ` (${count})`);
    if (!savedForOtherCell(saved, name, cell)) return name;
  }
}

/** Replaces the readable sweep of the same name, if there is one now. */
export async function save(
  workbook: Pick<Workbook, "settings" | "saveSetting">,
  definition: Definition,
): Promise<void> {
  const text = encodeDefinition(definition);
  if ("problem" in decode("", text)) {
    throw new RangeError(
      `The sweep is too large to save. Keep its name within ${MAX_NAME_LENGTH} characters, and shorten its lists.`,
    );
  }
  const key = findSaved(await listSaved(workbook), definition.name)?.key ?? PREFIX + crypto.randomUUID();
  await workbook.saveSetting(key, text);
}
