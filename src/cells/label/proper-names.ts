// Tells initials and proper names from the units that are spelt like them: "Duluth MN", "Checked: KT".
import { definitionOf, type Quantity } from "../quantities";
import { type Token, textOf } from "./tokens";

const SPELT_AS_NAME = /^(?:[A-Z]{2,3}|[A-Z][a-z]+)$/;
const BEFORE_A_PERSON = /^(?:by|checked|drawn|approved|prepared|designed|reviewed|author|engineer|initials)$/i;
const BEFORE_A_UNIT = /^(?:in|per|units?|\/)$/i;

/** Units of force, mass or pressure. KN is not among them, because it may mean knots. */
const NAME_OR_LOAD_UNIT = /^(?:MN|GN|KG|KP|LB|DAN|Dan|Kip|Ton|Newton|Pascal)$/;
const NAMES_A_LOAD = /load|force|tension|weight|mass|stress|pressure|moment|resistance|range/i;

/** Whether no unit of force, mass or pressure can measure the quantity, even as a shorthand such as lb for lb/ft. */
function isFreeOfMass(quantity: Quantity): boolean {
  return quantity !== "any" && definitionOf(quantity).dimension.startsWith("0,");
}

/** Whether the word at `at`, which could be a unit, is plainly a name where it describes this quantity. */
export function isProperName(tokens: readonly Token[], at: number, quantity: Quantity): boolean {
  const [before, word] = [tokens[at - 1]?.text ?? "", tokens[at].text];
  if (!SPELT_AS_NAME.test(word) || BEFORE_A_UNIT.test(before)) return false;
  if (BEFORE_A_PERSON.test(before) && !/^(?:divided|multiplied|scaled)$/i.test(tokens[at - 2]?.text ?? "")) return true;
  const isLoadUnit = NAME_OR_LOAD_UNIT.test(word) && tokens.length > 1;
  // "Force MN" over speeds is the wrong column, and stays an error.
  return isLoadUnit && isFreeOfMass(quantity) && !NAMES_A_LOAD.test(textOf(tokens));
}

/** Each is more often initials or a symbol: its spelling as a unit, and what that measures. */
const CAPITALS: Readonly<Record<string, readonly [string, Quantity]>> = {
  MM: ["mm", "length"],
  CM: ["cm", "length"],
  IN: ["in", "length"],
  PA: ["Pa", "stress"],
  TF: ["tf", "force"],
};

/**
 * Respells the capitals that are a unit of this quantity: after a word such as "Stress", in "in MM", or alone beside
 * an input's name.
 */
export function withUnitsRespelt(tokens: readonly Token[], quantity: Quantity, isBesideName = false): readonly Token[] {
  return tokens.map((token, at) => {
    if (token.kind !== "word" || !Object.hasOwn(CAPITALS, token.text)) return token;
    const [text, measured] = CAPITALS[token.text];
    const isAfterIn = /^in$/i.test(tokens[at - 1]?.text ?? "");
    const before = tokens[at - 1 - Number(isAfterIn)];
    const isPlaced = measured === "length" ? isAfterIn : NAMES_A_LOAD.test(before?.text ?? "");
    const fits = quantity === measured || (quantity === "any" && measured !== "length");
    return fits && (isPlaced || (isBesideName && tokens.length === 1)) ? { ...token, text } : token;
  });
}
