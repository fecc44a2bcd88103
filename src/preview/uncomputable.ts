// Finds the formulas of a file that the preview cannot compute.
import { isFunction, isRange, isReference, parseA1Ref, type Token, tokenTypes } from "@borgar/fx/xlsx";
import { remember } from "../core/remember";
import type { DefinedName } from "../workbook/workbook";
import { tokensOf } from "../xlsx/typed-formula";

export interface Lack {
  /** The function, link or name that is at fault, as the formula spells it. */
  readonly lacking: string;
  /** Whether the formula refers to anything in this workbook. */
  readonly readsCells: boolean;
}

/** [1]Loads!B2, '[1]Wind data'!B2 or [1]!Span. */
function isLink({ value }: Token): boolean {
  return /^'?\[\d+\]/.test(value);
}

/** Jan:Dec!B2, which Univer does not read. It is split at the colon unless it is quoted. */
function spansSheets(tokens: readonly Token[], at: number): boolean {
  const sheet =
    isReference(tokens[at]) && tokens[at].value.includes("!") ? parseA1Ref(tokens[at].value)?.sheetName : "";
  return Boolean(
    sheet && (sheet.includes(":") || (tokens[at - 1]?.value === ":" && !tokens[at - 2]?.value.includes("!"))),
  );
}

/** In a name, it moves with the cell that uses the name. Univer moves it by one column too few, or not at all. */
function hasRelativeReference(formula: string): boolean {
  const isRelative = (corner: string): boolean => !/^(\$[A-Z]+)?(\$\d+)?$/i.test(corner);
  return tokensOf(formula).some(
    (token) => isRange(token) && token.value.replace(/.*!/, "").split(":").some(isRelative),
  );
}

export class Uncomputable {
  /** In capitals. */
  private readonly names: ReadonlySet<string>;
  private readonly lackingNames = new Set<string>();

  constructor(
    private readonly hasFunction: (name: string) => boolean,
    names: readonly DefinedName[],
  ) {
    this.names = new Set(names.map(({ name }) => name.toUpperCase()));
    const users = new Map<string, string[]>();
    for (const { name, formula } of names) {
      for (const { value } of tokensOf(formula.toUpperCase())) {
        const used = value.replace(/.*!/, "");
        if (this.names.has(used)) remember(users, used, () => []).push(name.toUpperCase());
      }
      if (this.lackOf(formula) || hasRelativeReference(formula)) this.lackingNames.add(name.toUpperCase());
    }
    // A name that uses such a name is one too. A Set's loop also visits what is added during it.
    for (const name of this.lackingNames) for (const user of users.get(name) ?? []) this.lackingNames.add(user);
  }

  lackOf(formula: string): Lack | undefined {
    const tokens = tokensOf(formula);
    const upper = tokens.map(({ value }) => value.toUpperCase());
    // LET may give a name to a LAMBDA, which is then called like a function.
    const locals = new Set(upper.filter((_, at) => tokens[at].type === tokenTypes.REF_NAMED));
    const culprit = tokens.find((token, at) => {
      if (this.lackingNames.has(upper[at].replace(/.*!/, "")) || isLink(token) || token.type === tokenTypes.REF_STRUCT)
        return true;
      if (!isFunction(token)) return spansSheets(tokens, at);
      return !(this.hasFunction(upper[at]) || this.names.has(upper[at]) || locals.has(upper[at]));
    });
    if (!culprit) return undefined;
    const readsCells = tokens.some(
      (token, at) => (isReference(token) && !isLink(token)) || upper[at] === "INDIRECT" || this.names.has(upper[at]),
    );
    return { lacking: culprit.value, readsCells };
  }
}
