// xl/styles.xml (ECMA-376 part 1, 18.8).
import { type CellStyle, SIDES } from "./book";
import { MAIN_NAMESPACE, tag } from "./xml";

/** Lower numbers are Excel's own formats. */
const FIRST_CUSTOM_FORMAT = 164;

/** Numbers each distinct element as it first comes. */
class List {
  private readonly indices = new Map<string, number>();

  constructor(...first: readonly string[]) {
    for (const item of first) this.indexOf(item);
  }

  indexOf(item: string): number {
    if (!this.indices.has(item)) this.indices.set(item, this.indices.size);
    return this.indices.get(item) as number;
  }

  get items(): string[] {
    return [...this.indices.keys()];
  }
}

function counted(name: string, items: readonly string[]): string {
  return items.length > 0 ? tag(name, { count: items.length }, items) : "";
}

function colorXml(name: string, color: string | undefined): string {
  return color ? tag(name, { rgb: `FF${color.slice(1)}` }) : "";
}

function fontXml({ bold, italic, underline, size = 11, color, font = "Calibri" }: CellStyle): string {
  const marks = [bold ? "<b/>" : "", italic ? "<i/>" : "", underline ? "<u/>" : ""];
  return tag("font", {}, [...marks, tag("sz", { val: size }), colorXml("color", color), tag("name", { val: font })]);
}

function fillXml(patternType: string, color?: string): string {
  return tag("fill", {}, tag("patternFill", { patternType }, colorXml("fgColor", color)));
}

function borderXml({ borders = {} }: CellStyle): string {
  const sides = SIDES.map((side) => tag(side, { style: borders[side]?.line }, colorXml("color", borders[side]?.color)));
  return tag("border", {}, [...sides, "<diagonal/>"]);
}

function alignmentXml({ align, verticalAlign, indent, wrap }: CellStyle): string {
  if (!(align || verticalAlign || indent || wrap)) return "";
  // Excel indents only text that is aligned to a side.
  const horizontal = align ?? (indent ? "left" : undefined);
  return tag("alignment", { horizontal, vertical: verticalAlign, wrapText: wrap, indent });
}

export function stylesXml(styles: readonly CellStyle[]): string {
  // Excel takes the first two fills to be these, whatever the file says.
  const fills = new List(fillXml("none"), fillXml("gray125"));
  const [fonts, borders, numberFormats] = [new List(), new List(borderXml({})), new List()];
  const formats = (styles.length > 0 ? styles : [{}]).map((style: CellStyle) => {
    const alignment = alignmentXml(style);
    const ids = {
      numFmtId: style.numberFormat ? FIRST_CUSTOM_FORMAT + numberFormats.indexOf(style.numberFormat) : 0,
      fontId: fonts.indexOf(fontXml(style)),
      fillId: style.fill ? fills.indexOf(fillXml("solid", style.fill)) : 0,
      borderId: borders.indexOf(borderXml(style)),
    };
    const applied = { applyNumberFormat: true, applyFont: true, applyFill: true, applyBorder: true };
    return tag("xf", { ...ids, xfId: 0, ...applied, applyAlignment: alignment !== "" }, alignment);
  });
  const codes = numberFormats.items.map((formatCode, at) =>
    tag("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + at, formatCode }),
  );
  return tag("styleSheet", { xmlns: MAIN_NAMESPACE }, [
    counted("numFmts", codes),
    counted("fonts", fonts.items),
    counted("fills", fills.items),
    counted("borders", borders.items),
    counted("cellStyleXfs", [tag("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
    counted("cellXfs", formats),
    counted("cellStyles", [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
  ]);
}
