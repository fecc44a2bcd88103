import { isClockText, isDateText } from "../../cells/dates";
import { wordsOf } from "../../cells/label/words";
import { isNumber } from "./cells";
import { placeInSpans } from "./fields";
import type { Row, Table } from "./table";
import { namesTime } from "./vocabulary";

type Shape = Pick<Table, "delimiter" | "sample" | "width" | "spans">;

const MAX_HEADER_ROWS = 6;
const COMMENT_MARK = /^\s*[#*%!]+(?![,;\t|])/;
/** In a header separated by spaces, a name keeps its "wind" or "mean" and its unit. */
const PHRASE = /"[^"]*"|(?:(?:mean|max|avg|wind) )*\S+(?: (?:[([][^)\]]*[)\]]|k?m\/[sh]|kts?|knots|mph|deg)(?!\S))?/gi;

/** Names over a table separated by spaces, where a name may hold spaces and one name may cover a date and a clock. */
function spacedNames({ text, cells }: Row, { sample, width, spans }: Shape): readonly string[] | undefined {
  const line = text.replace(COMMENT_MARK, (mark) => " ".repeat(mark.length));
  const phrases = line.match(PHRASE)?.map((name) => name.replaceAll('"', "")) ?? [];
  const splits = [line.trim().split(/\s{2,}|\t/), phrases];
  const first = sample[0].cells;
  const clock = first.findIndex((cell, i) => i > 0 && isClockText(cell) && isDateText(first[i - 1]));
  for (const names of splits) {
    if (names.length === width) return names;
    if (names.length === width - 1 && clock > 0) return [...names.slice(0, clock), "", ...names.slice(clock)];
  }
  const isUnitRow = cells.length === width && phrases.every((phrase) => !/^[a-z]{4}/i.test(phrase));
  return isUnitRow ? cells : spans && placeInSpans(line, spans);
}

function delimitedNames({ cells }: Row, { sample, width }: Shape): readonly string[] | undefined {
  if (width > 1 && cells.length === 1) return undefined;
  const names = cells.map((cell, i) => (i === 0 && cell.length > 1 ? cell.replace(COMMENT_MARK, "").trim() : cell));
  // Tabs typed to line columns up leave the names and the values with different numbers of blanks.
  const filled = names.filter(Boolean);
  const [{ cells: values, text }] = sample;
  if (text.includes("\t") && names.length !== width && filled.length === values.filter(Boolean).length) {
    return values.map((value) => (value && filled.shift()) ?? "");
  }
  // R writes quoted row names without a name above them.
  const hasRowNames = names.length === width - 1 && sample.every(({ text }) => /^"\d+"/.test(text));
  return hasRowNames ? ["", ...names] : names;
}

/** The rows of words directly above the values. Rules, and lone words such as "data", may stand between. */
export function headerAbove(above: readonly Row[], shape: Shape): Row[] {
  const header: Row[] = [];
  for (const row of above.slice(-2 * MAX_HEADER_ROWS).reverse()) {
    const names = shape.delimiter === " " ? spacedNames(row, shape) : delimitedNames(row, shape);
    const words = names?.filter((name) => /[\p{L}°]/u.test(name)) ?? [];
    const isTitle = shape.width > 1 && names?.slice(1).every((name) => name === "");
    if (!names || words.length === 0 || isTitle) {
      // Rows of units or flags leave the time's column blank. Their row of names is further up.
      const isComplete = header.some(({ cells }) => cells[0] !== "" || cells.map(wordsOf).some(namesTime));
      if (isComplete && row.text.trim() === "") break;
    } else if (header.length > 0 && names.some((name) => isDateText(name) || isNumber(name))) break;
    else if (header.unshift({ ...row, cells: names }) === MAX_HEADER_ROWS) break;
  }
  return header;
}
