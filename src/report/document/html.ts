import type { Cell } from "../../cells/cell";
import { toSvg } from "../../taskpane/chart/drawing";
import { showValue } from "../../taskpane/explain/input-rows";
import { type Block, chartSize, type Report, type TableBlock } from "./blocks";

/** As many columns of numbers as fit across A4. A wider table goes on below, with its first column repeated. */
const MAX_COLUMNS = 9;
/** A table of numbers with at most this many columns is not stretched across the page. */
const NARROW_COLUMNS = 5;
/** A table of at most this many rows is not broken between pages. */
const SHORT_TABLE_ROWS = 12;

/** Without a browser, ECharts lays text out by the widths of Arial. */
const FONT = "Arial, Helvetica, sans-serif";

const TAGS = {
  title: "h1",
  chapter: "h2",
  section: "h3",
  caption: "h4",
  paragraph: "p",
  note: "p",
  warning: "p",
  formula: "pre",
} as const;

const STYLE = `
body { max-width: 178mm; margin: 12mm auto; color: #111; background: #fff; font: 9.5pt/1.35 ${FONT}; overflow-wrap: break-word; }
h1 { margin: 0 0 8pt; font-size: 19pt; }
h2 { margin: 18pt 0 6pt; padding-bottom: 2pt; border-bottom: 1.2pt solid #1f3864; color: #1f3864; font-size: 13pt; }
h3 { margin: 16pt 0 4pt; color: #1f3864; font-size: 11pt; }
h4 { margin: 8pt 0 3pt; font-size: 9.5pt; }
h2, h2 + p, h3, h4, pre { break-after: avoid; }
p, ul, pre { margin: 4pt 0; }
ul { padding-left: 14pt; }
pre { padding: 3pt 5pt; border: 0.5pt solid #bbb; font: 8.5pt/1.35 Consolas, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
.note { color: #444; font-size: 8.5pt; }
.warning { padding: 2pt 6pt; border-left: 3pt solid #b45309; }
table { width: 100%; margin: 4pt 0; border-collapse: collapse; font-size: 8.5pt; }
th, td { padding: 1.5pt 8pt 1.5pt 0; border-bottom: 0.4pt solid #ccc; text-align: left; vertical-align: top; }
thead th { border-bottom: 0.8pt solid #111; vertical-align: bottom; }
tbody th { width: 26mm; }
.long { overflow-wrap: anywhere; min-width: 22mm; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number, .address { white-space: nowrap; }
.numbers { width: auto; min-width: 40%; }
.numbers th, .numbers td { padding-right: 14pt; }
.form td { height: 24pt; width: 27%; border-bottom-color: #111; vertical-align: bottom; }
tr, figure, pre, .warning, .short { break-inside: avoid; }
figure { margin: 8pt 0; }
figcaption { font-weight: 600; }
svg { display: block; max-width: 100%; height: auto; }
@media print { body { margin: 0; } }`;

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function cssString(text: string): string {
  return `"${text.replace(/[^a-z\d]/giu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;
}

function lookOfText(text: string): string | undefined {
  if (/^.{1,24}![A-Z\d:]+$/.test(text)) return "address";
  return /\S{28}/.test(text) ? "long" : undefined;
}

function tablePart({ header, rows, isForm }: TableBlock, columns: readonly number[]): string {
  const isNumeric = columns.map(
    (column) => header && rows.filter((row) => typeof row[column] === "number").length > rows.length / 2,
  );
  const cell = (tag: string, value: Cell | undefined, at: number): string => {
    const text = showValue(value ?? null);
    const look = isNumeric[at] && text.length < 30 ? "number" : lookOfText(text);
    return `<${tag}${look ? ` class="${look}"` : ""}>${escaped(text)}</${tag}>`;
  };
  const line = (row: readonly Cell[], tagAt: (at: number) => string): string =>
    `<tr>${columns.map((column, at) => cell(tagAt(at), row[column], at)).join("")}</tr>\n`;
  const head = header ? `<thead>${line(header, () => "th")}</thead>` : "";
  const body = rows.map((row) => line(row, (at) => (at === 0 && !header ? "th" : "td")));
  const classes = [
    isForm && "form",
    isNumeric.includes(true) && columns.length <= NARROW_COLUMNS && "numbers",
    rows.length <= SHORT_TABLE_ROWS && "short",
  ]
    .filter(Boolean)
    .join(" ");
  return `<table class="${classes}">${head}<tbody>${body.join("")}</tbody></table>`;
}

function table(block: TableBlock): string {
  const others = Array.from({ length: (block.header ?? block.rows[0]).length - 1 }, (_, at) => at + 1);
  const parts = Math.max(1, Math.ceil(others.length / (MAX_COLUMNS - 1)));
  const each = Math.ceil(others.length / parts);
  return Array.from({ length: parts }, (_, part) =>
    tablePart(block, [0, ...others.slice(part * each, (part + 1) * each)]),
  ).join('\n<p class="note">Further columns of the same table:</p>\n');
}

function html(block: Block): string {
  if (block.kind === "table") return table(block);
  if (block.kind === "list") return `<ul>${block.items.map((item) => `<li>${escaped(item)}</li>`).join("")}</ul>`;
  if (block.kind !== "chart")
    return `<${TAGS[block.kind]} class="${block.kind}">${escaped(block.text)}</${TAGS[block.kind]}>`;
  const note = block.note ? `<p class="note">${escaped(block.note)}</p>` : "";
  return `<figure><figcaption>${escaped(block.title)}</figcaption>${toSvg({ ...block.option, textStyle: { fontFamily: FONT } }, undefined, chartSize(block))}${note}</figure>`;
}

/** One file that needs no other. Its policy lets it run no script and load nothing. */
export function reportHtml({ title, stamp, blocks }: Report): string {
  const footer = `font: 8pt ${FONT}; color: #444;`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>
@page {
  size: A4;
  margin: 16mm 16mm 18mm;
  @bottom-left { content: ${cssString(`${title.slice(0, 70)} · ${stamp}`)}; ${footer} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); ${footer} }
}${STYLE}
</style>
</head>
<body>
${blocks.map(html).join("\n")}
</body>
</html>
`;
}
