import type { Cell } from "../../cells/cell";
import type { Engine } from "../../runtime/engine";
import { type CellAddress, cellArea, fullAddress, type Position } from "../../workbook/area";
import { readFormula, type SpanwiseFormula } from "../../workbook/formula/read-formula";
import type { Workbook, WorkbookReader } from "../../workbook/workbook";
import { WorkbookError } from "../../workbook/workbook-error";
import { type Account, accountOf } from "./account";
import { FormulaReader, type Subject, sameQuestion, withCase } from "./subject";

/** All that the view shows. It is replaced whole, so that one cell's figures never stand under another's address. */
export interface Shown {
  readonly cell?: CellAddress;
  readonly value?: Cell;
  /** Undefined in a cell without one of our formulas. */
  readonly formula?: SpanwiseFormula;
  readonly subject?: Subject;
  readonly account?: Account;
  readonly problem?: unknown;
  /** The sheet or the selection has changed since. */
  readonly isStale?: boolean;
}

type Followed = WorkbookReader & Pick<Workbook, "selection" | "onSelectionChanged" | "onCellsChanged">;

/** Waits for the end of a burst of events, as from a held arrow key or one recalculation. */
const SETTLE_MS = 120;
/** Leaving a cell with Esc raises no event. */
const EDITING_POLL_MS = 700;

const identity = ({ cell, text }: SpanwiseFormula): string => `${fullAddress(cell)}${text}`;

/** Keeps an explanation of the selected cell up to date, from its construction until `stop`. */
export class Follower {
  private shown: Shown = { isStale: true };
  private timer: ReturnType<typeof setTimeout> | undefined;
  private reading = new AbortController();
  private explaining = new AbortController();
  /** The last formula read, until a cell changes. */
  private reader: FormulaReader | undefined;
  private choice: { readonly formula: string; readonly index: number } | undefined;
  /** A case picked in the pane. It holds while the same cell is selected. */
  private picked: { readonly cell: string; readonly element: Position } | undefined;
  private readonly unsubscribe: readonly (() => void)[];

  constructor(
    private readonly workbook: Followed,
    private readonly engine: Engine,
    private readonly onChange: (shown: Shown) => void,
  ) {
    this.unsubscribe = [
      workbook.onSelectionChanged(() => this.schedule(SETTLE_MS)),
      workbook.onCellsChanged(() => this.readAgain(SETTLE_MS)),
    ];
    this.schedule(0);
  }

  stop(): void {
    for (const stop of this.unsubscribe) stop();
    clearTimeout(this.timer);
    this.reading.abort();
    this.explaining.abort();
  }

  readAgain(delay = 0): void {
    this.reader = undefined;
    this.schedule(delay);
  }

  /** Picks one of the calls of the formula shown. */
  choose(index: number): void {
    this.choice = this.shown.formula && { formula: identity(this.shown.formula), index };
    this.picked = undefined;
    this.schedule(0);
  }

  /** Picks one of the cases of the call shown. */
  chooseCase(element: Position): void {
    const { cell, formula } = this.shown;
    this.picked = cell && formula && { cell: `${fullAddress(cell)}${formula.text}`, element };
    this.schedule(0);
  }

  private show(shown: Shown): void {
    if (!shown.subject) this.explaining.abort();
    this.shown = shown;
    this.onChange(shown);
  }

  private schedule(delay: number): void {
    this.reading.abort();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.refresh(), delay);
    if (!this.shown.isStale) this.show({ ...this.shown, isStale: true });
  }

  private async refresh(): Promise<void> {
    this.reading = new AbortController();
    const { signal } = this.reading;
    let found: Shown = {};
    try {
      const { sheet, row, column } = await this.workbook.selection();
      const cell = { sheet, row, column };
      found = { cell };
      const formula = await readFormula(this.workbook, cell);
      const [[value]] = formula ? await formula.snapshot.values(cellArea(cell)) : [[null]];
      signal.throwIfAborted();
      found = { cell, value, formula };
      if (!formula) return this.show(found);

      // Long inputs take a while to read, and the cell's own value need not wait for them.
      if (!this.shown.formula || identity(this.shown.formula) !== identity(formula)) this.show(found);
      if (!this.reader || identity(this.reader.formula) !== identity(formula)) this.reader = new FormulaReader(formula);
      const chosen = this.choice?.formula === identity(formula) ? this.choice.index : undefined;
      const subject = await this.reader.subject(
        cell,
        value,
        (name, given) => this.engine.evaluate(name, given, signal),
        chosen,
      );
      signal.throwIfAborted();
      if (this.picked?.cell !== `${fullAddress(cell)}${formula.text}`) this.picked = undefined;
      this.explain(found, this.picked ? withCase(subject, this.picked.element) : subject);
    } catch (problem) {
      if (signal.aborted) return;
      this.reader = undefined;
      this.show({ ...found, problem });
      if (problem instanceof WorkbookError && problem.problem === "editing")
        this.timer = setTimeout(() => this.refresh(), EDITING_POLL_MS);
    }
  }

  private async explain(found: Shown, subject: Subject): Promise<void> {
    const before = this.shown;
    if (before.subject && sameQuestion(before.subject, subject))
      return this.show({ ...found, subject, account: before.account });
    this.explaining.abort();
    this.explaining = new AbortController();
    const { signal } = this.explaining;
    this.show({ ...found, subject });
    try {
      for await (const account of accountOf(subject, this.engine, signal)) {
        signal.throwIfAborted();
        this.show({ ...this.shown, account });
      }
    } catch (problem) {
      if (!signal.aborted) this.show({ ...this.shown, subject: undefined, problem });
    }
  }
}
