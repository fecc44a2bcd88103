import type { SheetDescription } from "../../workbook/sheet-description";
import { DATE_AND_TIME } from "./notation";
import { type Content, Stack } from "./stack";
import { unreadCheck } from "./unread-check";

// Widths are in characters.
const GAP_WIDTH = 2;
/** What a window of 1440 pixels shows of a sheet, beside the pane. */
const VIEW_WIDTH = 150;
/** A column is 5 pixels wider than its characters, which are 7 pixels each. */
const COLUMN_PADDING = 5 / 7;
/** The width of a column of notes that starts beyond the view. */
const FAR_NOTES_WIDTH = 70;

/** A title, an introduction, and stacks side by side below them. */
export class SheetLayout {
  private readonly content: Content = { rows: [], formats: [], names: [], watched: [] };
  private readonly widths: number[] = [];
  private readonly top: number;

  constructor(title: string, introduction: string) {
    this.content.rows.push([title]);
    this.content.formats.push({ row: 0, column: 0, rows: 1, columns: 1, role: "title" });
    new Stack(this.content, 1, 0, [VIEW_WIDTH - GAP_WIDTH]).note(introduction);
    this.top = this.content.rows.length;
  }

  /** A new stack to the right of the others, with columns of these widths in characters. */
  stack(...widths: readonly number[]): Stack {
    if (this.widths.length > 0) this.widths.push(GAP_WIDTH);
    const stack = new Stack(this.content, this.top, this.widths.length, widths);
    this.widths.push(...widths);
    return stack;
  }

  /** A stack with one more column, for the notes beside its inputs. That column ends where the view does. */
  stackWithNotes(...widths: readonly number[]): Stack {
    const before = [...this.widths, ...(this.widths.length > 0 ? [GAP_WIDTH] : []), ...widths];
    const room = Math.floor(before.reduce((rest, width) => rest - width - COLUMN_PADDING, VIEW_WIDTH - COLUMN_PADDING));
    return this.stack(...widths, room > 0 ? room : FAR_NOTES_WIDTH);
  }

  /** Call it once the stacks are filled. Its message stands in the blank row above their first headings. */
  addUnreadCheck(): void {
    const { rows, formats, watched } = this.content;
    rows[this.top][0] = { formula: unreadCheck(rows, watched) };
    formats.push({ row: this.top, column: 0, rows: 1, columns: 1, role: "alert" });
  }

  /** The first result is selected, ready for Explain and Sweep. */
  describe(name: string): SheetDescription {
    const { rows, formats, names, firstResult } = this.content;
    const dateColumns = formats
      .filter(({ numberFormat }) => numberFormat === DATE_AND_TIME)
      .map(({ column }) => column);
    return { name, rows, formats, names, dateColumns, widths: this.widths, selected: firstResult };
  }
}
