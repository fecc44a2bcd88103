import { parseA1Ref, parseStructRef } from "@borgar/fx";
import { MAX_COLUMNS, MAX_ROWS } from "../area";
import { formulaError, type Shape, shortened } from "./syntax";

/** The meaning of an address, a defined name or a table reference. */
export function referenceShape(text: string, isTable: boolean): Shape {
  const parsed = isTable ? parseStructRef(text) : parseA1Ref(text);
  if (!parsed) throw formulaError(`Spanwise cannot read the reference ${shortened(text)}.`);
  const [sheet, inner] = parsed.context ?? [];
  if (inner !== undefined || /[[\\/]/.test(sheet ?? ""))
    return { kind: "foreign", reason: "a reference to another workbook" };
  // Excel allows no colon in the name of a sheet.
  if (sheet?.includes(":")) throw formulaError(`Spanwise cannot follow a reference across the sheets ${sheet}.`);
  if ("name" in parsed) return { kind: "name", sheet, name: parsed.name };
  if (!("range" in parsed)) {
    const { table, sections = [], columns = [] } = parsed;
    return { kind: "table", table: table || undefined, parts: sections.map((section) => `#${section}`), columns };
  }
  const { top, left, bottom, right, $top, $left, $bottom, $right, trim } = parsed.range;
  if (trim) return { kind: "foreign", reason: "a range with a trimming dot" };
  const [row, column] = [top ?? 0, left ?? 0];
  const rectangle = {
    row,
    column,
    rows: (bottom ?? MAX_ROWS - 1) - row + 1,
    columns: (right ?? MAX_COLUMNS - 1) - column + 1,
  };
  const absolute = Boolean((top === null || ($top && $bottom)) && (left === null || ($left && $right)));
  return { kind: "reference", sheet, rectangle, absolute };
}
