// The cases of a parameter table, as Explain lists and charts them.
import { type Cell, isCellError } from "../../cells/cell";
import { displayOf } from "../../cells/output";
import { SharedUnit } from "../../cells/quantities";
import { askedAt } from "../../functions/engine/asked";
import { DISPLAY_OPTIONS } from "../../functions/engine/inputs";
import type { CallLayout } from "../../functions/engine/layout";
import type { Position } from "../../workbook/area";
import type { Evaluate } from "../../workbook/formula/resolver";
import { type Call, layoutOf, unlessRefused } from "../call";
import { limitOf, placeLimit } from "../result-limits";
import { formatCell } from "../ui/format";
import { type AnyFigure, type Drawing, noteOf } from "./charts/figure";
import { extent } from "./plots/grid";
import { ranking } from "./plots/ranking";
import type { Scale } from "./plots/scale";
import { cellMark, guide, type Point, xyPlot } from "./plots/xy";

const MAX_LISTED = 2000;
/** More bars than this leave no room for their labels. */
const MAX_BARS = 30;
/** Results that differ by more than this factor go on a logarithmic axis. */
const LOG_SPREAD = 100;

export interface ListedCase {
  readonly position: Position;
  readonly label: string;
}

function differingInputs(layout: CallLayout): string[] {
  return [...layout.sources.keys()].filter((name) => !DISPLAY_OPTIONS.includes(name) && layout.differs(name));
}

function valueText(layout: CallLayout, name: string, position: Position): string {
  const given = unlessRefused(() => layout.valueAt(name, position));
  return given && !given.read ? `${name} ${formatCell(given.cells[0][0])} ${given.unit ?? ""}`.trim() : "";
}

/** The cases in the column of `element`, or in its row if they run across. None for a single call. */
export function listCases(call: Call, element: Position): ListedCase[] {
  const layout = unlessRefused(() => layoutOf(call));
  const names = layout ? differingInputs(layout) : [];
  if (!layout || names.length === 0) return [];
  const { rows, columns } = layout.grid;
  const [axis, key] = rows.count > 1 ? ([rows, "row"] as const) : ([columns, "column"] as const);
  return Array.from({ length: Math.min(axis.count, MAX_LISTED) }, (_, at) => {
    const position = { ...element, [key]: axis.header + at };
    const own = layout.labelAt(position) ?? (names.length === 1 ? valueText(layout, names[0], position) : "");
    return { position, label: own || `Case ${at + 1}` };
  });
}

export function isSamePosition(a: Position, b: Position): boolean {
  return a.row === b.row && a.column === b.column;
}

/** The one number that differs between the cases, if the cases have no names. */
function variedNumber(layout: CallLayout, cases: readonly ListedCase[]): [Scale, number[]] | undefined {
  const [name, other] = differingInputs(layout);
  const field = layout.signature.fields.get(name);
  if (other || field?.kind !== "number" || field.quantity === "any" || layout.labelAt(cases[0].position))
    return undefined;
  const { unit, divisor } = displayOf(field.quantity, layout.sharedUnit, undefined);
  const values = cases.map(({ position }) => {
    const value = unlessRefused(() => {
      const given = layout.valueAt(name, position);
      return (
        given &&
        field.read(given.cells, { name, unit: given.unit, sharedUnit: new SharedUnit(), warn: () => undefined })
      );
    });
    return typeof value === "number" ? value / divisor : Number.NaN;
  });
  return [{ name, unit }, values];
}

function drawCases(
  layout: CallLayout,
  cases: readonly ListedCase[],
  values: readonly number[],
  own: number,
  scale: Scale,
  limit: number | undefined,
): Drawing {
  const varied = variedNumber(layout, cases);
  if (!varied && cases.length <= MAX_BARS && values.every((value) => !(value < 0))) {
    const groups = ["This case", "Other cases"];
    const entries = cases.map(({ label }, at) => ({ label, value: values[at], group: groups[at === own ? 0 : 1] }));
    return ranking(scale, "Case", entries, { groups, secondColour: "grey", limit });
  }
  const [x, places] = varied ?? [{ name: "Case number", counts: true }, cases.map((_, at) => at + 1)];
  const points = places.map((place, at): Point => [place, values[at]]);
  const mark = { ...cellMark(places[own] ?? Number.NaN, values[own] ?? Number.NaN), name: "This case" };
  const [first, last] = extent(places);
  const limits = limit === undefined ? [] : [guide("Limit", [first, limit], [last, limit])];
  return { option: xyPlot({ x, y: scale, traces: [{ kind: "dots", points }, ...limits, mark] }) };
}

/** The selected output across the cases. A range of one argument needs none: the function's own chart shows it. */
export function figureOfCases(call: Call, element: Position, sharedUnit: string, evaluate: Evaluate): AnyFigure[] {
  const cases = listCases(call, element);
  if (cases.length < 2) return [];
  const layout = layoutOf(call);
  if (differingInputs(layout).every((name) => layout.signature.fields.get(name)?.spread) && !layout.labelAt(element))
    return [];
  const asked = unlessRefused(() => askedAt(layout, element));
  const output = asked && call.declared.outputs[asked.output];
  if (!asked || output?.kind !== "value") return [];
  const limit = limitOf(call.declared, asked.output);
  const name = limit?.measure ?? asked.output;

  const draw = async (): Promise<Drawing | undefined> => {
    const result = await evaluate(call.declared.name, call.arguments);
    const cells = cases.map(({ position }): Cell => result[position.row]?.[position.column] ?? result[0][0]);
    if (cells.every((cell) => typeof cell === "string")) return undefined;
    const values = cells.map((cell) => (typeof cell === "number" ? cell : Number.NaN));
    const [least, greatest] = extent(values);
    const isWide = least > 0 && greatest > LOG_SPREAD * least;
    const display = displayOf(output.quantity, layout.sharedUnit, asked.unit);
    const unit = output.quantity === "any" ? sharedUnit : display.unit;
    const own = cases.findIndex(({ position }) => isSamePosition(position, element));
    const failed = cells.filter(isCellError).length;
    const placed = placeLimit(limit, greatest, isWide);
    const note = noteOf(
      placed.note,
      failed > 0 && `${failed} of the ${cases.length} cases ${failed === 1 ? "has" : "have"} an error, and no mark.`,
      cases.length === MAX_LISTED && `Only the first ${MAX_LISTED} cases are shown.`,
    );
    const scale: Scale = { name, unit, kind: isWide ? "log" : undefined };
    return { ...drawCases(layout, cases, values, own, scale, placed.drawn), note };
  };
  return [{ of: [call.declared], title: `${name} across the cases`, draw }];
}
