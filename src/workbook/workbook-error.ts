export type WorkbookProblem = "editing" | "protected" | "missing sheet" | "too large" | "no cell" | "formula" | "host";

/** Something the user can understand, and mostly put right. The message is ready to show. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";

  constructor(
    readonly problem: WorkbookProblem,
    message: string,
  ) {
    super(message);
  }
}

/** A part of a formula that Excel can calculate and we cannot, such as "the function BESSELJ". */
export class UnsupportedError extends WorkbookError {
  constructor(readonly part: string) {
    super("formula", `Spanwise cannot follow ${part}. Put that part in a cell of its own, and refer to the cell.`);
  }
}

export function editingError(): WorkbookError {
  return new WorkbookError("editing", "A cell is being edited. Press Enter or Esc in the sheet, then try again.");
}

export function protectedWorkbookError(): WorkbookError {
  return new WorkbookError(
    "protected",
    "The workbook is protected or read-only, so no sheet can be added. Turn off Review > Protect Workbook, or work in a copy.",
  );
}

export function missingSheetError(sheet: string): WorkbookError {
  return new WorkbookError("missing sheet", `There is no sheet "${sheet}". It may have been deleted or renamed.`);
}
