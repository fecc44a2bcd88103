// Corrects how Univer puts defined names into a formula. It has no hooks for this, so its methods are wrapped.
import { IDefinedNamesService, type IDefinedNamesServiceParam, LexerTreeBuilder } from "@univerjs/preset-sheets-core";
import { sameName } from "../workbook/area";
import { isRangeFormula, WORKBOOK_SCOPE } from "./defined-names";
import type { UniverParts } from "./univer-workbook";

/** Names within names, for one formula. Names that use each other in a circle would never end. */
const MAX_EXPANSIONS = 500;

interface NameExpander {
  _getHasSheetNameDefinedName(token: string): string;
  _handleDefinedName(sequence: unknown, lookups: object): unknown;
}

/** As in Excel: Sheet!Name and a plain Name each mean that sheet's own name, or else the workbook's. */
function findName(
  { book, injector }: UniverParts,
  token: string,
  ownSheet: string,
): IDefinedNamesServiceParam | undefined {
  const cut = token.lastIndexOf("!");
  const sheetName = token
    .slice(0, Math.max(cut, 0))
    .replace(/^'(.*)'$/, "$1")
    .replaceAll("''", "'");
  const sheet =
    cut < 0
      ? ownSheet
      : book
          .getWorkbook()
          .getSheets()
          .find((one) => sameName(one.getName(), sheetName))
          ?.getSheetId();
  if (sheet === undefined) return undefined;
  const found = injector.get(IDefinedNamesService).getValueByName(book.getId(), token.slice(cut + 1), sheet);
  // Univer falls back on a name that belongs to some other sheet.
  return found && [sheet, WORKBOOK_SCOPE].includes(found.localSheetId ?? WORKBOOK_SCOPE) ? found : undefined;
}

/** Univer pastes a name's text into the formula, so that with Total = 1+2, 2*Total would be 4. */
function inBrackets(body: string): string {
  return isRangeFormula(`=${body}`) || /^\s*LAMBDA\(/i.test(body) ? body : `(${body})`;
}

export function expandNamesAsExcelDoes(univer: UniverParts): void {
  const lexer = univer.injector.get(LexerTreeBuilder) as unknown as NameExpander;
  const expand = lexer._handleDefinedName.bind(lexer);
  let [depth, expansions] = [0, 0];
  const getValueByName = (_unit: string, token: string, sheet: string): IDefinedNamesServiceParam | undefined => {
    // Univer takes the signs around a name, as in -Load, for a part of it.
    const [, before, name, after] = /^([-+@\s]*)(.*?)([%#]*)$/s.exec(token) as RegExpExecArray;
    const found = findName(univer, name, sheet);
    if (!found) return undefined;
    const body = ++expansions > MAX_EXPANSIONS ? "#NAME?" : inBrackets(found.formulaOrRefString.replace(/^=/, ""));
    const text = before + body + after;
    // Univer moves the relative references of a definition that has no "=".
    return { ...found, formulaOrRefString: text === found.formulaOrRefString ? text : `=${text}` };
  };
  lexer._getHasSheetNameDefinedName = (token) => token;
  lexer._handleDefinedName = (sequence, lookups) => {
    if (depth++ === 0) expansions = 0;
    try {
      return expand(sequence, { ...lookups, getValueByName });
    } finally {
      depth--;
    }
  };
}
