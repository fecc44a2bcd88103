// A sheet for one function: its example, with every argument in cells of its own.
import { isBlock } from "../../cells/block";
import { type Cell, type Cells, isSingle, toCells } from "../../cells/cell";
import type { Field } from "../../cells/field";
import { sheetUnit } from "../../cells/quantities";
import type { WorksheetFunction } from "../../functions/declare";
import { signatureOf } from "../../functions/engine/signature";
import type { SheetDescription } from "../../workbook/sheet-description";
import { notedRows, presetRows, withHeaderUnits, withUnit } from "./declared-inputs";
import { callOf } from "./notation";
import { SheetLayout } from "./sheet-layout";
import type { Stack } from "./stack";

const SPARE_OPTION_ROWS: Cells = [[], [], []];

function layOutRange(
  stack: Stack,
  declared: WorksheetFunction,
  name: string,
  field: Field<unknown>,
  cells: Cells,
): string {
  if (isBlock(field)) return stack.heading(name).note(field.about).block(notedRows(declared, cells));
  const hasHeader = field.kind === "table" && cells[0].every((cell) => typeof cell === "string");
  const isBare = cells.flat().some((cell) => typeof cell === "number");
  stack.heading(isBare && !hasHeader ? withUnit(name, field) : name).note(field.about);
  return hasHeader ? stack.table(withHeaderUnits(field, cells)).range : stack.range(cells);
}

/** The addresses of the required arguments. Those of one cell come first, under one heading. */
function layOutArguments(stack: Stack, declared: WorksheetFunction, given: readonly Cells[]): string[] {
  const required = signatureOf(declared).required.map(([name, field], at) => {
    const cells = presetRows(field, given[at][0][0]) ?? given[at];
    return { name, field, cells };
  });
  if (required.some(({ cells }) => isSingle(cells))) stack.heading("Arguments");
  const singles = required.map(({ name, field, cells }) => {
    const [[value]] = cells;
    if (!isSingle(cells)) return undefined;
    return stack.input(typeof value === "number" ? withUnit(name, field) : name, value, field.about);
  });
  return required.map(({ name, field, cells }, at) => singles[at] ?? layOutRange(stack, declared, name, field, cells));
}

/** The example's pairs become a block of options. A pair whose value is a range stays a pair. */
function layOutOptions(stack: Stack, declared: WorksheetFunction, given: readonly Cells[]): string[] {
  const options = new Map<Cell, readonly Cell[]>([["output", [Object.keys(declared.outputs)[0]]]]);
  const rangePairs: string[] = [];
  const waiting = [...given];
  for (let first = waiting.shift(); first; first = waiting.shift()) {
    if (!isSingle(first)) {
      for (const [name, ...rest] of first) options.set(name, rest);
      continue;
    }
    const [name, value] = [String(first[0][0]), waiting.shift() as Cells];
    if (isSingle(value)) options.set(name, value[0]);
    else rangePairs.push(`"${name}"`, layOutRange(stack, declared, name, declared.options[name], value));
  }
  const rows = notedRows(
    declared,
    [...options].map(([name, rest]) => [name, ...rest]),
  );
  stack.heading("Options").note("Name further options in the empty rows. The pane's Start tab lists them.");
  return [...rangePairs, stack.block([...rows, ...SPARE_OPTION_ROWS])];
}

/** A table has its units in its header. */
function unitsOfResults({ outputs }: WorksheetFunction): string {
  const units = Object.entries(outputs).flatMap(([name, output]) =>
    output.kind === "value" && sheetUnit(output.quantity) ? `${name} in ${sheetUnit(output.quantity)}` : [],
  );
  return units.length > 0 ? `Unless the option "unit" says otherwise: ${units.join(", ")}.` : "";
}

export function functionSheet(declared: WorksheetFunction): SheetDescription {
  const sheet = new SheetLayout(declared.name, `${declared.summary} The yellow cells hold an example: enter your own.`);
  const stack = sheet.stack(26, 22, 20, 20, 20, 18, 18);
  const given = declared.example.arguments.map(toCells);
  const required = layOutArguments(stack, declared, given);
  const options = layOutOptions(stack, declared, given.slice(required.length));
  stack.heading("Result").note(unitsOfResults(declared));
  stack.openResult(callOf(declared, [...required, ...options]));
  sheet.addUnreadCheck();
  return sheet.describe(declared.name);
}
