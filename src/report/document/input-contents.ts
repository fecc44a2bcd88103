// The tables and series among a call's inputs, in full.
import { type Cell, type Cells, isSingle } from "../../cells/cell";
import type { Field } from "../../cells/field";
import { displayOf, type OutputCell } from "../../cells/output";
import { QUANTITY_NAMES, SharedUnit, sheetUnit, sheetUnitsPer } from "../../cells/quantities";
import type { Series } from "../../cells/series";
import type { Table } from "../../cells/table";
import { findUnit } from "../../cells/units";
import type { ExplainedInput } from "../../functions/engine/explanation";
import { signatureOf } from "../../functions/engine/signature";
import type { Measured } from "../../functions/reliability/measured";
import { layoutOf, unlessRefused } from "../../taskpane/call";
import { axisName } from "../../taskpane/chart/axis";
import { showValue } from "../../taskpane/explain/input-rows";
import { prettyUnit } from "../../taskpane/explain/plots/scale";
import { type Block, firstRows } from "./blocks";
import type { Case } from "./cases";

/** A longer table or series is a record, which a checker reads in the workbook. */
const MAX_ROWS_PRINTED = 100;
/** Explain's row of inputs lists a series of up to this many values itself. */
const SHORT_SERIES = 6;

/** Values of the quantity "any" reach a function in the standard unit of whatever their own unit measures. */
function standardUnit(given: string | undefined): string | undefined {
  const unit = given === undefined ? undefined : findUnit(given);
  const quantity = unit && QUANTITY_NAMES.find((name) => sheetUnitsPer(unit, name) !== undefined);
  return quantity && sheetUnit(quantity);
}

function cellOf(value: unknown, { quantity }: Field<unknown>): Cell {
  if (value === undefined || value === null) return null;
  if (typeof value !== "object") return displayOf(quantity, new SharedUnit(), undefined).show(value as OutputCell, "");
  if (!("value" in value)) return Object.values(value).join(" ");
  const { value: size, unit } = value as Measured;
  return unit ? showValue(size / unit.size, unit.text) : size;
}

function tableBlocks(
  { rows, present, units }: Table<Record<string, unknown>>,
  { columns = {} }: Field<unknown>,
): Block[] {
  const shown = Object.entries(columns).filter(
    ([name, field]) => present.includes(name) || field.default !== undefined,
  );
  const header = shown.map(([name, { quantity }]) => {
    const unit = quantity === "any" ? standardUnit(units[name]) : sheetUnit(quantity);
    return axisName(name, prettyUnit(unit ?? "")) + (present.includes(name) ? "" : ", default");
  });
  const cells = rows.slice(0, MAX_ROWS_PRINTED).map((row) => shown.map(([name, field]) => cellOf(row[name], field)));
  return firstRows(header, cells, MAX_ROWS_PRINTED, rows.length);
}

/** For an input that a function keeps in a form of its own. */
function asGiven(name: string, cells: Cells | undefined): Block[] {
  if (!cells || isSingle(cells)) return [];
  const header = cells[0].map((_, at) => `Column ${at + 1}`);
  return [{ kind: "caption", text: `${name}, as given` }, ...firstRows(header, cells, MAX_ROWS_PRINTED)];
}

export function contentsOf({ name, value, unit, kind }: ExplainedInput, { call: { call }, review }: Case): Block[] {
  const field = call.declared.arguments[name] ?? signatureOf(call.declared).settings.get(name);
  if (typeof value !== "object" || value === null || !field) return [];
  const caption = { kind: "caption", text: `${name}, as understood` } as const;
  if ("rowNumbers" in value && field.columns)
    return [caption, ...tableBlocks(value as Table<Record<string, unknown>>, field)];
  if ((kind === "table" || kind === "matrix") && !field.spread)
    return asGiven(name, unlessRefused(() => layoutOf(call).valueAt(name, review.cells[0]))?.cells);
  const values = "byRow" in value && name !== "times" ? (value as Series).values : [];
  if (values.length <= SHORT_SERIES || values.length > MAX_ROWS_PRINTED) return [];
  const text = showValue([...values].map((one) => showValue(cellOf(one, field))).join("; "), unit);
  return [caption, { kind: "paragraph", text }];
}
