const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const MISSING_MARK =
  /^(?:[-–—/*?.#×x_]*|m{1,2}|n\/?a|n\.?[ad]\.?|-?nan|null|none|nil|missing|mq|no ?data|#[a-z/0]+[!?]?|欠測|缺测)$/i;

/** The number in a trimmed field, or NaN. A comma is a decimal mark: no wind or date has thousands. */
export function numberIn(text: string): number {
  if (PLAIN_NUMBER.test(text)) return Number(text);
  const plain = text.normalize("NFKC").replace(",", ".").replace("−", "-").replace(/^'/, "");
  return PLAIN_NUMBER.test(plain) ? Number(plain) : Number.NaN;
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(numberIn(text));
}

/** A blank, or a word or sign that stands for no value. */
export function isMissingMark(text: string): boolean {
  return MISSING_MARK.test(text);
}

/** Splits "3.4 )", "12 kt" or "270°" into the number and what follows it. */
export function markedNumber(text: string): { readonly value: number; readonly mark: string } | undefined {
  const match = /^(-?\d+(?:[.,]\d+)?(?:[eE][+-]?\d+)?) ?([^\d\s.,:+-].{0,11})$/.exec(text);
  return match ? { value: numberIn(match[1]), mark: match[2] } : undefined;
}

/** Whether more than half of the texts pass the test. */
export function mostly(texts: readonly string[], test: (text: string) => boolean): boolean {
  let passed = 0;
  for (let at = 0; at < texts.length; at++) {
    if (test(texts[at])) passed++;
    // A wide file has many columns to judge, so stop as soon as the answer is certain.
    if (2 * passed > texts.length) return true;
    if (2 * (at + 1 - passed) >= texts.length) break;
  }
  return false;
}

/** As `numberIn`, for a year: a spreadsheet may have given it a thousands separator, as in "2,021". */
export function yearIn(text: string): number {
  return numberIn(text.length === 5 ? text.replace(/^([12])[,.'\s](\d{3})$/, "$1$2") : text);
}
