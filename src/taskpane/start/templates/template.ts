import type { SheetDescription } from "../../../workbook/sheet-description";
import { SheetLayout } from "../sheet-layout";

export interface Template {
  /** The sheet's name. */
  readonly name: string;
  readonly title: string;
  /** For the list in the pane. */
  readonly summary: string;
  /** Under the title: the method's source, and where the inputs come from. */
  readonly introduction: string;
  layOut(sheet: SheetLayout): void;
}

export function templateSheet({ name, title, introduction, layOut }: Template): SheetDescription {
  const sheet = new SheetLayout(title, `${introduction} Yellow cells are inputs, green cells are formulas.`);
  layOut(sheet);
  sheet.addUnreadCheck();
  return sheet.describe(name);
}
