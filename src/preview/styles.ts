// Between our styles and Univer's.
import {
  BooleanNumber,
  ColorKit,
  HorizontalAlign,
  type IColorStyle,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import { DIGIT_PX } from "../workbook/sheet-description";
import { type CellStyle, SIDES } from "../xlsx/book";

const INDENT_PX = 2 * DIGIT_PX;
const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const VERTICAL_ALIGNMENTS = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE };
const SIDE_KEYS = { left: "l", right: "r", top: "t", bottom: "b" } as const;
/** The file format's names, in the order of Univer's BorderStyleTypes. */
const LINES = `none thin hair dotted dashed dashDot dashDotDot double medium mediumDashed mediumDashDot
  mediumDashDotDot slantDashDot thick`.split(/\s+/);

export function toUniverStyle(style: CellStyle): IStyleData {
  const { numberFormat, font, size, bold, italic, underline, color, fill, align, verticalAlign, borders } = style;
  const lines = SIDES.flatMap((side) => {
    const border = borders?.[side];
    return border ? [[SIDE_KEYS[side], { s: Math.max(1, LINES.indexOf(border.line)), cl: { rgb: border.color } }]] : [];
  });
  return {
    ...(numberFormat && { n: { pattern: numberFormat } }),
    ...(font && { ff: font }),
    ...(size && { fs: size }),
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(italic && { it: BooleanNumber.TRUE }),
    ...(underline && { ul: { s: BooleanNumber.TRUE } }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: ALIGNMENTS[align] }),
    ...(verticalAlign && { vt: VERTICAL_ALIGNMENTS[verticalAlign] }),
    ...(style.indent && { pd: { l: INDENT_PX } }),
    ...(style.wrap && { tb: WrapStrategy.WRAP }),
    ...(borders && { bd: Object.fromEntries(lines) }),
  };
}

function hexOf(color: Nullable<IColorStyle>): string | undefined {
  const parsed = color?.rgb ? new ColorKit(color.rgb) : undefined;
  return parsed?.isValid ? parsed.toHexString().slice(0, 7).toUpperCase() : undefined;
}

function keyOf<Key extends string, Value>(table: Record<Key, Value>, value: unknown): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

export function fromUniverStyle(data: IStyleData): CellStyle {
  const lines = SIDES.flatMap((side) => {
    const border = data.bd?.[SIDE_KEYS[side]];
    return border?.s ? [[side, { line: LINES[border.s], color: hexOf(border.cl) ?? "#000000" }]] : [];
  });
  const pattern = data.n?.pattern;
  const all: CellStyle = {
    numberFormat: pattern && !/^general$/i.test(pattern) ? pattern : undefined,
    font: data.ff ?? undefined,
    size: data.fs,
    bold: Boolean(data.bl),
    italic: Boolean(data.it),
    underline: Boolean(data.ul?.s),
    color: hexOf(data.cl),
    fill: hexOf(data.bg),
    align: keyOf(ALIGNMENTS, data.ht),
    verticalAlign: keyOf(VERTICAL_ALIGNMENTS, data.vt),
    indent: (data.pd?.l ?? 0) >= DIGIT_PX,
    wrap: data.tb === WrapStrategy.WRAP,
    borders: lines.length > 0 ? Object.fromEntries(lines) : undefined,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
}
