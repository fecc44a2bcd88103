// Matches a label with the declared name of an input, or with one of its synonyms.
import { InputError } from "../../core/errors";
import { showCell } from "../cell";
import type { Field } from "../field";
import { keyOf } from "../names";
import type { Quantity } from "../quantities";
import { findUnit } from "../units";
import { withUnitsRespelt } from "./proper-names";
import { isSymbol, MAX_LABEL_LENGTH, type Token, tokensOf } from "./tokens";
import { bracketUnit, unitOfTokens } from "./unit";
import { unitSpans } from "./unit-spans";

export type Named = Partial<Pick<Field<unknown>, "kind" | "quantity" | "synonyms">>;

export interface LabelMatch {
  /** The declared name. */
  readonly name: string;
  /** As the label spells it; it may be unknown or not fit, which the field then reports. */
  readonly unit?: string;
  /** Where two labels match one input, the lower rank wins. An input's own name has a rank below `SYNONYM_RANK`. */
  readonly rank: number;
  /** The synonym that matched, as declared. */
  readonly synonym?: string;
}

/** Added to a rank when more than a unit stands beside the name. */
const DESCRIBED_RANK = 1;
export const SYNONYM_RANK = 2;

const CONNECTING_WORD = /^(?:in|at|of|above|over|ground|height|level|agl|value|values|[@#])$/i;
const MAX_SYMBOLS = 2;
const MAX_NAME_TOKENS = 8;
const MAX_REMEMBERED = 2000;

function keyOfTokens(tokens: readonly Token[]): string {
  return tokens.map(({ text, kind }) => (kind === "bracket" ? `(${keyOf(text)})` : keyOf(text))).join("");
}

/** For a label without a unit: ω may be in rad/s, while a bare frequency is in Hz. */
export function refuseCircularFrequency(label: string, quantity: Quantity | undefined): void {
  if (quantity === "frequency" && /ω|omega/i.test(label))
    throw new InputError(`${showCell(label)} may be a circular frequency. Add its unit: (rad/s) or (Hz).`);
}

interface Entry {
  readonly name: string;
  readonly spelling: string;
  readonly rank: number;
}

/** Build one for each set of inputs, and keep it: it remembers the labels that it has seen. */
export class LabelMatcher {
  private readonly fields: ReadonlyMap<string, Named>;
  private readonly ownNames = new Map<string, LabelMatch>();
  private readonly remembered = new Map<string, LabelMatch | undefined>();
  private entries?: Map<string, Entry[]>;

  /**
   * `isUnitElsewhere` is for a table, whose units may stand in another row. It then calls `refuseCircularFrequency`
   * itself.
   */
  constructor(
    fields: Iterable<readonly [string, Named]>,
    private readonly isUnitElsewhere = false,
  ) {
    this.fields = new Map(fields);
    for (const name of this.fields.keys()) this.ownNames.set(keyOf(name), { name, rank: 0 });
  }

  /** The input that a label names, with nothing beside the name but units, heights, symbols and footnote marks. */
  match(label: string): LabelMatch | undefined {
    if (label.length > MAX_LABEL_LENGTH) return undefined;
    const own = this.ownNames.get(keyOf(label));
    if (own) return own;
    if (!this.remembered.has(label)) {
      if (this.remembered.size >= MAX_REMEMBERED) this.remembered.clear();
      this.remembered.set(label, this.search(label));
    }
    return this.remembered.get(label);
  }

  /**
   * The inputs whose name or synonym stands anywhere in a label, as "area" does in "Steel area". Lone letters do not
   * count.
   */
  mentioned(label: string): string[] {
    const tokens = tokensOf(label).flatMap((token) => (token.kind === "bracket" ? tokensOf(token.text) : token));
    // "DC2" is a second part of DC.
    const stems = tokens.map((token) => ({ ...token, text: token.text.replace(/(\p{L}{2})\d+$/u, "$1") }));
    const found = [...this.namesIn(tokens), ...this.namesIn(stems)].filter(
      ({ entry }) => !/^[a-z]$/i.test(entry.spelling),
    );
    return [...new Set(found.map(({ entry }) => entry.name))];
  }

  private entryOf(tokens: readonly Token[]): Entry | undefined {
    this.entries ??= this.listEntries();
    const key = keyOfTokens(tokens);
    const entries = this.entries.get(key) ?? (key.length > 3 ? this.entries.get(key.replace(/s$/, "")) : undefined);
    if (!entries) return undefined;
    const [first] = entries;
    if (first.rank === 0 || entries.every(({ name }) => name === first.name)) return first;
    // Two inputs share a synonym. Only its case can tell them apart, as with n and N.
    const exact = entries.filter(({ spelling }) => spelling === tokens.map(({ text }) => text).join(""));
    return exact.length === 1 ? exact[0] : undefined;
  }

  private listEntries(): Map<string, Entry[]> {
    const entries = new Map<string, Entry[]>();
    const add = (entry: Entry): void => {
      const key = keyOfTokens(tokensOf(entry.spelling));
      entries.set(key, [...(entries.get(key) ?? []), entry]);
    };
    for (const name of this.fields.keys()) add({ name, spelling: name, rank: 0 });
    for (const [name, { synonyms = [] }] of this.fields)
      for (const spelling of synonyms) add({ name, spelling, rank: SYNONYM_RANK });
    return entries;
  }

  /** Every run of tokens that spells a name, the longest first. */
  private *namesIn(tokens: readonly Token[]): Generator<{ entry: Entry; from: number; to: number }> {
    for (let length = Math.min(tokens.length, MAX_NAME_TOKENS); length > 0; length--) {
      for (let from = 0; from + length <= tokens.length; from++) {
        const entry = this.entryOf(tokens.slice(from, from + length));
        if (entry) yield { entry, from, to: from + length };
      }
    }
  }

  private search(label: string): LabelMatch | undefined {
    const tokens = tokensOf(label);
    const found = [...this.namesIn(tokens)];
    const units = found.length > 0 ? unitSpans(tokens, "any").filter(({ role }) => role === "unit") : [];
    const size = ({ from, to }: { from: number; to: number }): number => keyOfTokens(tokens.slice(from, to)).length;
    // In "Shape k" and "Span L" the word is the name and the letter its symbol, whatever else the letter may name.
    for (const { entry, from, to } of found.sort((a, b) => size(b) - size(a))) {
      const isInUnit = units.some((unit) => unit.from <= from && to <= unit.to && unit.to - unit.from > to - from);
      const match = isInUnit ? undefined : this.withRest(entry, [...tokens.slice(0, from), ...tokens.slice(to)], label);
      if (match) return match;
    }
    return undefined;
  }

  /**
   * "Amplitude (rms)" names another input. In "Range (half) (MPa)" the unit would hide a bracket that is not
   * understood.
   */
  private changesMeaning({ text }: Token, name: string, quantity: Quantity, isBesideMore: boolean): boolean {
    if (text.length < 2 || findUnit(text)) return false;
    const named = this.entryOf(tokensOf(text))?.name;
    if (named !== undefined) return named !== name;
    const unit = isBesideMore ? bracketUnit(text, quantity) : undefined;
    return Boolean(unit) && !findUnit(unit ?? "") && quantity !== "angle";
  }

  /** The match, if the rest of the label only describes the name. */
  private withRest({ name, rank, spelling }: Entry, typed: readonly Token[], label: string): LabelMatch | undefined {
    const { kind, quantity: declared } = this.fields.get(name) as Named;
    const quantity: Quantity = declared ?? "any";
    const rest = withUnitsRespelt(typed, quantity, true);
    const spans = unitSpans(rest, quantity);
    if (/\p{L}\s*[·⋅]\s*\p{L}/u.test(label.replace(/[([].*/, "")) && spans.length === 0) return undefined;
    if (spelling.length === 1 && rank > 0 && label.includes("*")) return undefined;
    let symbols = 0;
    let isDescribed = false;
    for (const [at, token] of rest.entries()) {
      const role = spans.find(({ from, to }) => at >= from && at < to)?.role;
      if (role === "unit") continue;
      if (token.kind === "bracket") {
        if (this.changesMeaning(token, name, quantity, rest.length > 1 && kind !== "text" && kind !== "choice"))
          return undefined;
        continue;
      }
      isDescribed = true;
      if (token.text === "/") {
        // "σ/ksi" has a unit, but "Amplitude/D" is another quantity.
        const next = rest[at + 1];
        const isUnit =
          next?.kind === "bracket"
            ? findUnit(next.text)
            : spans.some(({ from, role }) => from === at + 1 && role === "unit");
        if (isUnit || (next && this.entryOf([next])?.name === name)) continue;
        return undefined;
      }
      if (role === "describes" || CONNECTING_WORD.test(token.text)) continue;
      // Beside a symbol another one changes the meaning, as in U_r and γ DC. Only the index i does not.
      if (spelling.length <= 2 && token.text !== "i" && this.entryOf([token])?.name !== name) return undefined;
      const entry = token.kind === "word" ? this.entryOf([token]) : undefined;
      if (entry?.name === name) continue;
      const isOtherInput = entry !== undefined && token.text.length > 1;
      if (token.kind !== "word" || !isSymbol(token.text) || isOtherInput || ++symbols > MAX_SYMBOLS) return undefined;
    }
    const isSymbolInBrackets = (token: Token): boolean =>
      token.kind === "bracket" && token.text.length > 1 && this.entryOf(tokensOf(token.text))?.name === name;
    const hasUnit = kind === undefined || kind === "number" || declared !== undefined;
    const unit = hasUnit
      ? unitOfTokens(
          rest.filter((token) => !isSymbolInBrackets(token)),
          quantity,
          label,
        )
      : undefined;
    if (!unit && !this.isUnitElsewhere) refuseCircularFrequency(label, quantity);
    return { name, unit, rank: rank + (isDescribed ? DESCRIBED_RANK : 0), synonym: rank > 0 ? spelling : undefined };
  }
}
