// What can be varied in a call, from the layout that the function itself reads.
import { isBlock } from "../../cells/block";
import { type Arguments, type Cell, type Cells, isSingle } from "../../cells/cell";
import type { Field } from "../../cells/field";
import type { Given, Slot } from "../../cells/given";
import { unitOfLabel } from "../../cells/label";
import { splitLabel } from "../../cells/names";
import { parseNumberText } from "../../cells/number-text";
import { sheetUnit } from "../../cells/quantities";
import { isNoUnit } from "../../cells/units";
import { FIRST_CELL } from "../../functions/engine/grid";
import { DISPLAY_OPTIONS } from "../../functions/engine/inputs";
import type { CellAddress, Position } from "../../workbook/area";
import { type Call, layoutOf, unlessRefused } from "../call";
import type { Measure, Value } from "./range";

export interface SweepInput extends Measure {
  /** Saved sweeps refer to it by this. */
  readonly name: string;
  /** In `unit`; undefined if it has none. */
  readonly current: Value | undefined;
  readonly choices?: readonly string[];
  /** The cell that holds it. Every formula that depends on that cell follows. */
  readonly cell?: CellAddress;
  /** What stands for a value, in the cell or the call. */
  entry(value: Value): Cell;
  /** Puts an entry in the call, for an input that has no cell. */
  place?(formulaArguments: Arguments, entry: Cell): Arguments;
}

type Description = Pick<SweepInput, "kind" | "unit" | "current" | "choices" | "entry">;

/** The numbers of a longer series or table are data rather than inputs. Each can still be varied as a cell. */
const MAX_LISTED_NUMBERS = 40;
const WORD_KINDS = ["choice", "flag", "text"];

function numberIn(cell: Cell | undefined): { value: number; unit: string } | undefined {
  if (typeof cell === "number") return { value: cell, unit: "" };
  try {
    return typeof cell === "string" ? parseNumberText(cell, "") : undefined;
  } catch {
    // A spelling with two readings; the formula itself reports it.
    return undefined;
  }
}

/** Values are in the unit that the input now has: in its own text, as in "110 mph", or else `bareUnit`. */
export function describeNumber(cell: Cell | undefined, bareUnit: string): Description {
  const { value, unit = "" } = numberIn(cell) ?? {};
  return { kind: "number", unit: unit || bareUnit, current: value, entry: (next) => (unit ? `${next} ${unit}` : next) };
}

function describe(field: Field<unknown>, cell: Cell | undefined, beside = ""): Description {
  if (WORD_KINDS.includes(field.kind)) {
    const current =
      cell === undefined || typeof cell === "object"
        ? undefined
        : typeof cell === "boolean"
          ? String(cell).toUpperCase()
          : cell;
    return { kind: "word", unit: "", current, choices: field.choices, entry: (word) => word };
  }
  const description = describeNumber(cell, isNoUnit(beside) ? sheetUnit(field.quantity) : beside.trim());
  return field.integer ? { ...description, kind: "whole number" } : description;
}

function inSlot({ areas }: Call, { argument, row, column }: Slot): Pick<SweepInput, "cell" | "place"> {
  const area = areas[argument];
  if (area) return { cell: { sheet: area.sheet, row: area.row + row, column: area.column + column } };
  const changed = (cells: Cells, entry: Cell): Cells =>
    cells.map((line, down) => (down === row ? line.map((cell, across) => (across === column ? entry : cell)) : line));
  return {
    place: (given, entry) => given.map((cells, at) => (cells && at === argument ? changed(cells, entry) : cells)),
  };
}

/** An option or entry that the formula does not spell out. The last pair wins, so it is added as one. */
function asPair(name: string, field: Field<unknown>, given: Given | undefined): SweepInput {
  const cell = given ? given.cells[0][0] : field.default;
  const hasUnitBeside = typeof cell === "number" && given?.unit !== undefined && !isNoUnit(given.unit);
  const description = describe(field, hasUnitBeside ? `${cell} ${given.unit}` : cell);
  return { name, ...description, place: (others, entry) => [...others, [[name]], [[entry]]] };
}

/** The numbers of a short series or table, named by their row and their header. */
function numbersOf(call: Call, name: string, field: Field<unknown>, argument: number): SweepInput[] {
  const cells = call.arguments[argument] as Cells;
  if (cells.flat().filter((cell) => typeof cell === "number").length > MAX_LISTED_NUMBERS || cells.length > 1000)
    return [];
  const isLabel = (cell: Cell): cell is string => typeof cell === "string" && cell.trim() !== "" && !numberIn(cell);
  const found = cells.flatMap((line, row) =>
    line.flatMap((cell, column) => {
      if (!numberIn(cell)) return [];
      const header =
        cells
          .slice(0, row)
          .map((above) => above[column])
          .filter(isLabel)
          .at(-1) ?? "";
      const isTable = cells.length > 1 && line.length > 1;
      const label = isTable
        ? `${line.find(isLabel) ?? `row ${row + 1}`}, ${splitLabel(header).name || `column ${column + 1}`}`
        : "";
      const unit = unlessRefused(() => unitOfLabel(header, field.quantity ?? "any")) ?? "";
      return [{ label, ...describeNumber(cell, unit), ...inSlot(call, { argument, row, column }) }];
    }),
  );
  const isShared = (label: string): boolean => found.filter((other) => other.label === label).length > 1;
  return found.map(({ label, ...input }, at) => ({
    ...input,
    name: `${name}: ${label && !isShared(label) ? label : at + 1}`,
  }));
}

/** The cell of one case, in a column that the function divides into cases itself, such as one of resistances. */
function ownCell(given: Given, element: Position, cases: number): Given {
  const { cells, slot } = given;
  if (!slot || cells[0].length > 1) return given;
  const row = cells.length === 1 ? 0 : Math.max(0, cells.length - cases) + element.row;
  return row < cells.length ? { ...given, cells: [cells[row]], slot: { ...slot, row } } : given;
}

/**
 * The arguments in order, then the options and entries that are given, then those that are not.
 * With `element`, a range or a table of cases offers that one case.
 */
export function inputsOf(call: Call, element?: Position): SweepInput[] {
  const layout = layoutOf(call);
  const { required, fields } = layout.signature;
  const names = new Set([...required.map(([name]) => name), ...layout.sources.keys(), ...fields.keys()]);
  const listed = new Set<number>();
  return [...names].flatMap((name) => {
    const field = fields.get(name) as Field<unknown>;
    if (isBlock(field) || DISPLAY_OPTIONS.includes(name)) return [];
    const found = unlessRefused(() => layout.valueAt(name, element ?? FIRST_CELL));
    const given =
      found?.read && element && field.kind === "number" ? ownCell(found, element, layout.grid.height) : found;
    if (!given?.slot)
      return ["table", "matrix"].includes(field.kind) || name in call.declared.arguments
        ? []
        : [asPair(name, field, given)];
    const { cells, slot, unit } = given;
    if (isSingle(cells) && (element || !layout.differs(name)))
      return [{ name, ...describe(field, cells[0][0], unit), ...inSlot(call, slot) }];
    // The columns of a table of cases share one argument.
    if (listed.has(slot.argument)) return [];
    listed.add(slot.argument);
    return numbersOf(call, name, field, slot.argument);
  });
}
