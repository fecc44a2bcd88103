// What a workbook's formulas refer to, judged from their text alone. So it is quick, and covers formulas that we cannot
// calculate. It may take a word in a text for a reference, which is right for INDIRECT and harmless elsewhere.

import { remember } from "../../core/remember";
import { sameName } from "../../workbook/area";
import { calledFunctions } from "../../workbook/formula/calls";
import type { DefinedName, FormulaCell, SheetSummary, TableSummary, WorkbookReader } from "../../workbook/workbook";
import { listFormulas } from "../../workbook/workbook-formulas";

const WORD = /'((?:[^']|'')*)'!|([\p{L}\p{N}_.\\]+)(!?)/gu;

interface Mentions {
  /** In upper case. */
  readonly sheets: ReadonlySet<string>;
  /** The formula, and the definitions of the names that it uses. */
  readonly texts: ReadonlySet<string>;
}

export class Outline {
  private readonly names = new Map<string, DefinedName[]>();
  private readonly tables: ReadonlyMap<string, TableSummary>;
  private readonly mentioned = new Map<FormulaCell, Mentions>();
  private readonly calling = new Map<string, boolean>();
  private readonly hasCallingNames: boolean;

  private constructor(
    readonly sheets: readonly SheetSummary[],
    /** By the sheet's name. */
    readonly formulas: ReadonlyMap<string, readonly FormulaCell[]>,
    names: readonly DefinedName[],
    tables: readonly TableSummary[],
  ) {
    for (const name of names) remember(this.names, name.name.toUpperCase(), () => []).push(name);
    this.tables = new Map(tables.map((table) => [table.name.toUpperCase(), table]));
    this.hasCallingNames = names.some(({ formula }) => this.holdsCall(formula));
  }

  static async read(workbook: WorkbookReader, signal?: AbortSignal): Promise<Outline> {
    const sheets = await workbook.sheets();
    const formulas = new Map<string, FormulaCell[]>();
    for (const sheet of sheets) {
      signal?.throwIfAborted();
      formulas.set(sheet.name, await listFormulas(workbook, sheet));
    }
    return new Outline(sheets, formulas, await workbook.names(), await workbook.tables());
  }

  /** Directly, or through a defined name. */
  callsSpanwise(formula: FormulaCell): boolean {
    const texts = this.hasCallingNames ? [...this.mentions(formula).texts] : [formula.text];
    return texts.some((text) => this.holdsCall(text));
  }

  /** The other sheets that the given ones read, directly or through further sheets, in the workbook's order. */
  feeding(chosen: readonly string[]): string[] {
    const reached = new Set(chosen);
    const byKey = new Map(this.sheets.map(({ name }) => [name.toUpperCase(), name]));
    // A set's loop also visits what is added on the way.
    for (const name of reached) {
      for (const formula of this.formulas.get(name) ?? []) {
        for (const key of this.mentions(formula).sheets) reached.add(byKey.get(key) ?? name);
      }
    }
    return this.sheets.map(({ name }) => name).filter((name) => reached.has(name) && !chosen.includes(name));
  }

  /** The copies of a filled-down formula differ only in their digits, and are read once. */
  private holdsCall(text: string): boolean {
    return remember(this.calling, text.replace(/\d+/g, "1"), () => calledFunctions(text).length > 0);
  }

  private mentions(formula: FormulaCell): Mentions {
    const { sheet, text } = formula;
    return remember(this.mentioned, formula, () => {
      const sheets = new Set<string>();
      const texts = new Set([text]);
      for (const piece of texts) {
        for (const [, quoted, word = "", mark] of piece.toUpperCase().matchAll(WORD)) {
          if (quoted !== undefined || mark) sheets.add(quoted?.replaceAll("''", "'") ?? word);
          const table = this.tables.get(word);
          if (table) sheets.add(table.area.sheet.toUpperCase());
          const namesakes = this.names.get(word) ?? [];
          const own = namesakes.filter((name) => name.sheet && sameName(name.sheet, sheet));
          for (const name of own.length > 0 ? own : namesakes) texts.add(name.formula);
        }
      }
      return { sheets, texts };
    });
  }
}
