import { type Cell, isCellError } from "../../cells/cell";
import {
  type Format,
  type PictureDescription,
  POINTS_PER_PIXEL,
  type Role,
  type SheetDescription,
} from "../../workbook/sheet-description";
import { type Block, type ChartBlock, chartSize, type Report, type TableBlock } from "./blocks";

/** In characters. Text runs on over the blank cells to its right, so lines are broken to about the width of the charts. */
const LINE_LENGTH = 110;
const FIRST_COLUMN_WIDTH = 26;
const COLUMN_WIDTH = 24;
const ROW_POINTS = 14;
const ROLES: Partial<Record<Block["kind"], Role>> = {
  title: "title",
  chapter: "title",
  section: "result",
  note: "note",
};

function linesOf(text: string): string[] {
  return text.match(new RegExp(`\\S.{0,${LINE_LENGTH - 1}}(?=\\s|$)|\\S{1,${LINE_LENGTH}}`, "gu")) ?? [];
}

class SheetWriter {
  readonly rows: Cell[][] = [];
  readonly formats: Format[] = [];
  readonly pictures: PictureDescription[] = [];
  columns = 4;

  constructor(private readonly toPng: ((chart: ChartBlock) => string) | undefined) {}

  add(block: Block): void {
    if (block.kind === "table") this.table(block);
    else if (block.kind === "chart") this.chart(block);
    else if (block.kind === "list") for (const item of block.items) this.text(`• ${item}`);
    else {
      if (["chapter", "section", "caption"].includes(block.kind)) this.rows.push([]);
      this.text(block.text, ROLES[block.kind]);
    }
  }

  private text(text: string, role?: Role): void {
    const lines = linesOf(text);
    if (role && lines.length > 0)
      this.formats.push({ row: this.rows.length, column: 0, rows: lines.length, columns: 4, role });
    for (const line of lines) this.rows.push([line]);
  }

  private table({ header, rows }: TableBlock): void {
    const columns = (header ?? rows[0]).length;
    this.columns = Math.max(this.columns, columns);
    if (!header) {
      for (const [name, value] of rows) {
        const lines = typeof value === "string" ? linesOf(value) : [value];
        for (const [at, line] of lines.entries()) this.rows.push([at === 0 ? name : null, line]);
      }
      return;
    }
    const place = { row: this.rows.length, column: 0, columns };
    this.formats.push(
      { ...place, rows: rows.length + 1, align: "left", wrap: true },
      { ...place, rows: 1, role: "heading" },
    );
    // An error goes in as text, so that it is not taken for one of the report's own.
    for (const row of [header, ...rows]) this.rows.push(row.map((cell) => (isCellError(cell) ? cell.code : cell)));
  }

  private chart(chart: ChartBlock): void {
    this.rows.push([]);
    this.text(chart.title);
    if (this.toPng) {
      const [width, height] = Object.values(chartSize(chart)).map((pixels) => pixels * POINTS_PER_PIXEL);
      this.pictures.push({
        title: chart.title,
        png: this.toPng(chart),
        corner: { row: this.rows.length, column: 0 },
        width,
        height,
      });
      for (let filled = 0; filled < height; filled += ROW_POINTS) this.rows.push([]);
      this.text(chart.note ?? "", "note");
    } else this.text("This sheet cannot hold charts. The downloaded report has them.", "note");
  }
}

/** The report as a sheet without formulas. `toPng` draws a chart; without it the charts are only named. */
export function reportSheet({ blocks }: Report, toPng?: (chart: ChartBlock) => string): SheetDescription {
  const writer = new SheetWriter(toPng);
  for (const block of blocks) writer.add(block);
  const { rows, formats, pictures, columns } = writer;
  const widths = [FIRST_COLUMN_WIDTH, ...Array<number>(columns - 1).fill(COLUMN_WIDTH)];
  return { name: "Calculation report", rows, formats, pictures, widths };
}
