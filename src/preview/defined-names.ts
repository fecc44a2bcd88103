import {
  AstTreeBuilder,
  type FWorkbook,
  IDefinedNamesService,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
  SetWorksheetNameMutation,
} from "@univerjs/preset-sheets-core";
import { generateRandomId } from "@univerjs/presets";
import type { DefinedName } from "../workbook/workbook";
import type { UniverParts } from "./univer-workbook";

/** Univer's scope for a name of the whole workbook. */
export const WORKBOOK_SCOPE = "AllDefaultWorkbook";

export function isRangeFormula(formula: string): boolean {
  return /^=('([^']|'')+'|[\p{L}\p{N}_.]+)![$A-Z\d:]+$/u.test(formula);
}

export function definedNames(book: FWorkbook): DefinedName[] {
  return book.getDefinedNames().flatMap((defined) => {
    const scope = defined.getLocalSheetId() ?? WORKBOOK_SCOPE;
    const sheet = book.getSheetBySheetId(scope)?.getSheetName();
    // Univer keeps the names of a sheet that was deleted.
    if (sheet === undefined && scope !== WORKBOOK_SCOPE) return [];
    return { name: defined.getName(), sheet, formula: defined.getFormulaOrRefString().replace(/^=?/, "=") };
  });
}

export function addName({ api, book }: UniverParts, { name, sheet, formula }: DefinedName): void {
  api.syncExecuteCommand(SetDefinedNameMutation.id, {
    unitId: book.getId(),
    id: generateRandomId(),
    name,
    // Univer stores a range without the "=".
    formulaOrRefString: isRangeFormula(formula) ? formula.slice(1) : formula,
    localSheetId: sheet === undefined ? WORKBOOK_SCOPE : book.getSheetByName(sheet)?.getSheetId(),
  });
}

export function removeAllNames({ api, book, injector }: UniverParts): void {
  const unitId = book.getId();
  for (const defined of Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(unitId) ?? {})) {
    api.syncExecuteCommand(RemoveDefinedNameMutation.id, { ...defined, unitId });
  }
}

/**
 * Univer follows a name only to the formulas that found it when they were first read. One that was typed before its
 * name was defined, or its sheet was given that name, would keep its error, so all formulas are read and calculated again.
 */
export function followNames({ api, injector, calculation }: UniverParts): void {
  const changes = [SetDefinedNameMutation.id, RemoveDefinedNameMutation.id, SetWorksheetNameMutation.id];
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (!changes.includes(id)) return;
    injector.get(AstTreeBuilder).cacheService.clearCompiled();
    calculation.calculateAll();
  });
}
