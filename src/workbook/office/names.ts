// Desktop Excel gives a name's formula in the user's language and separators (office-js issue 2834). Read as English,
// the German ={1.2;3.4}, which is two rows of two numbers, would be two decimal numbers.
import { absoluteAddress } from "../area";
import type { DefinedName } from "../workbook";
import { areaOf, loadPlace, run } from "./run";

const QUOTED = /"[^"]*"|'[^']*'/g;
const CELL = /[!:]\$?[A-Z]{1,3}\$?\d+/g;

/** Whether it has only texts, numbers, references and operators. Only its decimal separator depends on the language. */
function isArithmetic(formula: string): boolean {
  return !/[\p{L}\p{N}_.]\(|[{[;]|=(?!TRUE$|FALSE$)\p{L}+$/u.test(formula.replace(QUOTED, ""));
}

/** Its value depends on the cell that uses it, so no single value can stand for it. */
function hasRelativeReference(formula: string): boolean {
  return (formula.replace(QUOTED, "").match(CELL) ?? []).some((cell) => cell.split("$").length < 3);
}

/** The formula in English, if that can be told without knowing the user's language. */
function inEnglish(formula: string, decimalSeparator: string, isEnglish: boolean): string | undefined {
  const bare = formula.replace(QUOTED, "");
  if (isEnglish && decimalSeparator === "." && !/[;\\]/.test(bare.replace(/\{[^}\\]*\}/g, ""))) return formula;
  if (hasRelativeReference(formula)) return formula;
  if (!isArithmetic(formula)) return undefined;
  return formula.replace(/"[^"]*"|'[^']*'|./g, (piece) => (piece === decimalSeparator ? "." : piece));
}

function constant(value: unknown, type: string): string {
  if (type === "String") return `"${String(value).replaceAll('"', '""')}"`;
  // An error is spelled in the user's language too.
  return type === "Error" ? "#VALUE!" : type === "Empty" ? "0" : String(value).toUpperCase();
}

/** Each name's present range, or else its present values. */
async function presentFormulas(context: Excel.RequestContext, items: readonly Excel.NamedItem[]): Promise<string[]> {
  if (items.length === 0) return [];
  const ranges = items.map((item) => loadPlace(item.getRangeOrNullObject()));
  await context.sync();
  // Loading the values of all names has crashed Excel (office-js issue 1357), so only those that are needed are loaded.
  const parts = ranges.map((range, at) =>
    range.isNullObject
      ? { array: items[at].arrayValues.load(["values", "types"]) }
      : { sheet: items[at].getRangeOrNullObject().worksheet.load("name") },
  );
  await context.sync();
  return parts.map(({ array, sheet }, at) => {
    if (array) {
      const rows = array.values.map((row, i) => row.map((value, j) => constant(value, array.types[i][j])));
      return rows.flat().length === 1 ? `=${rows[0][0]}` : `={${rows.map((row) => row.join(",")).join(";")}}`;
    }
    return `=${absoluteAddress(areaOf(sheet.name, ranges[at]))}`;
  });
}

export function names(): Promise<DefinedName[]> {
  return run(async (context) => {
    const all = context.workbook.worksheets.load("items/name");
    const application = context.workbook.application.load("decimalSeparator");
    await context.sync();
    const scopes = [
      { sheet: undefined, list: context.workbook.names },
      ...all.items.map(({ name, names }) => ({ sheet: name, list: names })),
    ];
    for (const { list } of scopes) list.load(["items/name", "items/formula"]);
    await context.sync();

    const isEnglish = Office.context.displayLanguage.toLowerCase().startsWith("en");
    const found = scopes.flatMap(({ sheet, list }) =>
      list.items.map((item) => ({
        item,
        sheet,
        // Excel on the web always answers in English.
        english:
          Office.context.platform === Office.PlatformType.OfficeOnline
            ? (item.formula as string)
            : inEnglish(item.formula, application.decimalSeparator, isEnglish),
      })),
    );
    const local = found.filter(({ english }) => english === undefined).map(({ item }) => item);
    const present = await presentFormulas(context, local);
    return found.map(({ item, sheet, english }) =>
      english === undefined
        ? { name: item.name, sheet, formula: present[local.indexOf(item)], localFormula: item.formula }
        : { name: item.name, sheet, formula: english },
    );
  });
}
