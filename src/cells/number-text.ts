import { InputError } from "../core/errors";
import { showCell } from "./cell";
import type { ColumnEvidence } from "./column-evidence";

export interface NumberText {
  readonly value: number;
  /** Whatever follows the number; empty if nothing does. */
  readonly unit: string;
}

const MAX_LENGTH = 80;
/** Digits, in groups of three where spaces or apostrophes separate them; an exponent; a divisor; the rest. */
const NUMBER =
  /^([+-]?)((?:\d{1,3}(?:[ '’]\d{3}(?!\d))+|\d*)[\d.,]*)(e[+-]?\d+)?(?:\s*\/\s*(\d+(?:\.\d+)?))?\s*(.*)$/is;

/** "2×10^6", "2 x 10^-3" or "10^6", where the digits end. */
const POWER_OF_TEN = /^([+-]?)(?:([\d.,]+) ?[x×*·⋅] ?)?10 ?(?:\^|\*\*) ?(?:\(([+-]?\d+)\)|([+-]?\d+))/;
const POINTS_FOR_THOUSANDS = /^\s*\D?\d{1,3}(?:(?:\.\d{3}){2}|\.\d{3},\d)/;
const DECIMAL_COMMA = /^\s*\D?\d+,(?:\d\d?|\d{4,})(?![\d,.])/;

function twoReadings(digits: string, text: string, name: string): InputError {
  const readings = `${digits.replace(/[.,]/, "")} or ${Number(digits.replace(",", "."))}`;
  return new InputError(`${name} is ${showCell(text)}, which could be ${readings}. Write the one you mean.`);
}

/** Digits with their separators as plain decimal text, or undefined if they spell no number. */
function plainDigits(digits: string, text: string, name: string, column?: ColumnEvidence): string | undefined {
  if (column && /^[1-9]\d{0,2}\.\d{3}$/.test(digits)) {
    if (column.hasText(POINTS_FOR_THOUSANDS)) return digits.replace(".", "");
    if (column.hasText(DECIMAL_COMMA)) throw twoReadings(digits, text, name);
  }
  if (/^(\d+\.?\d*|\.\d+)$/.test(digits)) return digits;
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) throw twoReadings(digits, text, name);
  if (/^\d*,\d+$/.test(digits)) return digits.replace(",", ".");
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits)) return digits.replaceAll(",", "");
  if (/^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/.test(digits)) return digits.replaceAll(".", "").replace(",", ".");
  return undefined;
}

/** Reads "110 mph", "10%", "2,5", "2×10^6" or "1/7". Undefined if the text does not start with a number. */
export function parseNumberText(text: string, name: string, column?: ColumnEvidence): NumberText | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const withCaret = text.replace(/([x×*·⋅] ?10)([⁺⁻⁰¹²³⁴-⁹]+)/, "$1^$2");
  // NFKC would turn "10²" into 102, though the ² may be a footnote mark.
  if (/\d[⁰¹²³⁴-⁹⁻¼-¾⅐-⅞]/.test(withCaret)) return undefined;
  const plainText = withCaret
    .normalize("NFKC")
    .trim()
    .replace(/[−‐-―]/g, "-")
    .replace(/^([+-]) /, "$1")
    .replace(POWER_OF_TEN, (_, sign, digits = "1", inBrackets, power) => `${sign}${digits}e${inBrackets ?? power}`);
  const match = NUMBER.exec(plainText);
  if (!match) return undefined;
  const [, sign, digits, exponent = "", divisor = "1", unit] = match;
  const plain = plainDigits(digits.replace(/[ '’]/g, ""), text, name, column);
  if (plain === undefined || /^\d(?!\/[a-z])|^[x×*] ?\d/i.test(unit)) return undefined;
  const value = Number(sign + plain + exponent) / Number(divisor);
  return Number.isFinite(value) ? { value, unit } : undefined;
}
