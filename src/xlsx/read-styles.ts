import type { Workbook } from "@borgar/xlsx-convert";
import type { Color, Style } from "@jsfkit/types";
import { THEMES, toRGBA } from "@jsfkit/utils";
import { type CellStyle, SIDES } from "./book";
import { child, parseRoot } from "./xml";

const SIDE_KEYS = { left: "borderLeft", right: "borderRight", top: "borderTop", bottom: "borderBottom" } as const;

/** xlsx-convert leaves indents out. */
function indentsOf(stylesXml: string): boolean[] {
  const formats = child(parseRoot(stylesXml), "cellXfs")?.children ?? [];
  return formats.map((format) => Number(child(format, "alignment")?.getAttribute("indent")) > 0);
}

/** The styles of a converted workbook, with the colours of its theme written out. */
export function readStyles({ styles = [], theme, themeId }: Workbook, stylesXml: string | undefined): CellStyle[] {
  const scheme = (theme ?? THEMES[themeId ?? ""])?.colorScheme;
  const hex = (color: Color | undefined): string | undefined => {
    const channels = color && toRGBA(color, scheme).slice(0, 3);
    if (!channels?.every((channel) => channel >= 0 && channel <= 255)) return undefined;
    return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`.toUpperCase();
  };
  const bordersOf = (style: Style): CellStyle["borders"] => {
    const drawn = SIDES.flatMap((side) => {
      const line = style[`${SIDE_KEYS[side]}Style`];
      const color = hex(style[`${SIDE_KEYS[side]}Color`]) ?? "#000000";
      return line && line !== "none" ? [[side, { line, color }]] : [];
    });
    return drawn.length > 0 ? Object.fromEntries(drawn) : undefined;
  };
  const indents = stylesXml ? indentsOf(stylesXml) : [];
  return styles.map((style, index) => {
    const all: CellStyle = {
      numberFormat: style.numberFormat,
      font: style.fontFamily,
      size: style.fontSize,
      bold: style.bold,
      italic: style.italic,
      underline: style.underline && style.underline !== "none",
      color: hex(style.color),
      fill: style.patternStyle ? undefined : hex(style.fillColor),
      align: (["left", "center", "right"] as const).find((align) => align === style.horizontalAlignment),
      verticalAlign: (["top", "center"] as const).find((align) => align === style.verticalAlignment),
      indent: indents[index],
      wrap: style.wrapText,
      borders: bordersOf(style),
    };
    return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
  });
}
