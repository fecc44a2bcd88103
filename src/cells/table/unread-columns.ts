// Reports the columns that a table does not read.
import { InputError } from "../../core/errors";
import { type Cells, isBlankOrZero, showCell } from "../cell";
import type { Reading } from "../field";
import { fitsQuantity, holdsValue, isSummaryLabel, LabelMatcher, unitOfLabel, wordsOf } from "../label";
import { isMisspelling, splitLabel } from "../names";
import { definitionOf, type Quantity } from "../quantities";
import { findUnit } from "../units";
import { type Layout, matcherOf } from "./layout";
import { isRequired, type LayoutOptions } from "./options";
import type { Rows } from "./rows";
import { isAboutPressure } from "./title-units";
import { type ColumnUnit, unitColumns, unitInHeadings } from "./units";

/** Headers of numbers that only label their rows. */
const IDENTIFIER =
  /^(?:(?:[\p{L} ]+ )?(?:#|no|nr|number|id|index)|s n|sr|item|row|case|rank|ref|stay|cable|class|bin|block|station|name|label|notes?|remarks?|comments?)$/u;
/** Quantities so common that their unit alone suggests no particular input. */
const COMMON: readonly (Quantity | undefined)[] = [
  "number",
  "length",
  "speed",
  "time",
  "years",
  "hours",
  "angle",
  "any",
  undefined,
];

export function isIdentifier(label: string): boolean {
  return IDENTIFIER.test(wordsOf(label).replace(/[./]/g, " ").trim());
}

/** Whether the cells count 1, 2, 3 and so on. */
export function isCounter(cells: Cells, data: readonly number[], index: number): boolean {
  return data.every((at, count) => cells[at][index] === count + 1);
}

const sharedMatchers = new WeakMap<LayoutOptions, LabelMatcher>();

function isShared(label: string, options: LayoutOptions): boolean {
  let matcher = sharedMatchers.get(options);
  if (!matcher) {
    const names = [
      ...(options.sharedColumns ?? []),
      ...(options.order ?? []).filter((name) => !(name in options.columns)),
    ];
    matcher = new LabelMatcher(names.map((name) => [name, { kind: "text" }]));
    sharedMatchers.set(options, matcher);
  }
  return (matcher.match(label) ?? matcher.match(splitLabel(label).name)) !== undefined;
}

/** The optional columns that an unread one could stand for, or add to. */
function openColumns({ places }: Layout, { columns, additive }: LayoutOptions): string[] {
  return Object.keys(columns).filter((name) => !isRequired(columns[name]) && (additive || !places.has(name)));
}

function suggestedByName(label: string, open: readonly string[], options: LayoutOptions): string | undefined {
  const matcher = matcherOf(options);
  const mentioned = [matcher.match(label)?.name, ...matcher.mentioned(label)];
  return open.find((name) => mentioned.includes(name) || isMisspelling(splitLabel(label).name, name));
}

/** In a sum, a unit like that of the terms; or, where they are bare, a force. */
function isLikeTerms(unit: string, units: ReadonlyMap<string, ColumnUnit>): boolean {
  const dimensions = [...units.values()].flatMap((column) => findUnit(column.unit ?? "")?.dimension ?? []);
  return (dimensions.length > 0 ? dimensions : [definitionOf("force").dimension]).includes(
    findUnit(unit)?.dimension ?? "",
  );
}

/** A percentage cannot be added to forces, and its base is not known. */
function refusePercentTerms(units: ReadonlyMap<string, ColumnUnit>, table: string): void {
  const ratios = [...units].filter(([, { unit }]) => unit && /%|per ?cent/i.test(unit));
  if (ratios.length === 0 || ratios.length === units.size) return;
  const [[name, { unit }]] = ratios;
  throw new InputError(`${name} in ${table} is in ${unit}, but is added to the other columns. Give it in their unit.`);
}

export function reportUnreadColumns(
  layout: Layout,
  rows: Rows,
  units: ReadonlyMap<string, ColumnUnit>,
  options: LayoutOptions,
  reading: Reading,
): void {
  const { cells, headerRow, places } = layout;
  const { name: table } = reading;
  if (options.additive) refusePercentTerms(units, table);
  if (headerRow < 0 || places.size === cells[0].length) return;
  const used = new Set([...[...places.values()].map(({ index }) => index), ...unitColumns(layout, rows)]);
  const open = openColumns(layout, options);
  const line = layout.isAcross ? "row" : "column";

  for (const [index, header] of cells[headerRow].entries()) {
    if (used.has(index) || rows.data.every((at) => isBlankOrZero(cells[at][index]))) continue;
    const label = isBlankOrZero(header) ? "" : typeof header === "string" ? header : showCell(header);
    if (label && isShared(label, options)) continue;
    const shown = label ? `the ${line} ${showCell(label)}` : `${line} ${index + 1}`;
    const byName = label ? suggestedByName(label, open, options) : undefined;
    if (!rows.data.some((at) => holdsValue(cells[at][index]))) {
      if (byName && options.columns[byName].kind !== "number" && !isIdentifier(label))
        reading.warn(`In ${table}, ${shown} is not read. Did you mean ${byName}?`);
      continue;
    }

    const unit = [unitOfLabel(label, "any"), ...unitInHeadings(layout, rows, index, "any")].find(Boolean) ?? "";
    const byUnit = open.find((name) => {
      const { quantity } = options.columns[name];
      if (quantity === "stress" && isAboutPressure(label)) return false;
      return !COMMON.includes(quantity) && fitsQuantity(unit, quantity as Quantity);
    });
    const isTerm = options.additive && (isLikeTerms(unit, units) || (!label && index > 0));
    const isLabelColumn = label ? isIdentifier(label) : index === 0 && isCounter(cells, rows.data, index);
    // "Node" and "Mode shape factor" resemble the label "mode", but "Wind direction" is a direction.
    const isNamed =
      byName !== undefined &&
      (options.columns[byName].kind === "number" || wordsOf(splitLabel(label).name).endsWith(byName));
    const isSuspect = (isNamed || byUnit || isTerm) && !(options.additive && isSummaryLabel(splitLabel(label).name));
    const verdict =
      options.judgeUnread?.(label) ?? (isLabelColumn && !isNamed ? "silent" : isSuspect ? "error" : "warning");
    if (verdict === "warning") reading.warn(`In ${table}, ${shown} holds numbers that are not read.`);
    if (verdict !== "error") continue;
    const target =
      byName ?? byUnit ?? `one of ${open.filter((name) => options.columns[name].kind === "number").join(", ")}`;
    throw new InputError(
      `${table} has ${shown}, which would not be counted. Put its values under ${target}, or leave it out.`,
    );
  }
}
