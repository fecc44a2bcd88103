// How a number without a format is shown when its column is too narrow for all its digits. Univer turns every such
// number into a power of ten (4.208E+00), or into 0. scripts/bundle-univer.mjs puts this function in its place.

const MAX_DIGITS = 11;
/** Below this, the zeros after the point are hard to count. */
const SMALLEST_DECIMAL = 1e-4;
/** A decimal fraction with fewer digits than this gives way to a power of ten with more. */
const ENOUGH_DIGITS = 3;

function decimal(value: number, digits: number): string | undefined {
  const text = value.toPrecision(digits);
  return Math.abs(value) < SMALLEST_DECIMAL || text.includes("e") ? undefined : String(Number(text));
}

function scientific(value: number, digits: number): string {
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  return `${Number(mantissa)}E${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

/** The text with the most digits that fits, as Excel's General format gives it; undefined if none fits. */
export function generalNumber(value: number, fits: (text: string) => boolean): string | undefined {
  const longest = (write: typeof decimal, fewest: number, most: number): string | undefined => {
    for (let digits = most; digits >= fewest; digits--) {
      const text = write(value, digits);
      if (text !== undefined && fits(text)) return text;
    }
    return undefined;
  };
  return (
    longest(decimal, ENOUGH_DIGITS, MAX_DIGITS) ??
    longest(scientific, ENOUGH_DIGITS, 6) ??
    longest(decimal, 1, ENOUGH_DIGITS) ??
    longest(scientific, 1, ENOUGH_DIGITS)
  );
}
