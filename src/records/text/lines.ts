import { InputError } from "../../core/errors";
import type { Line } from "../findings";
import { MAX_LINE_LENGTH } from "../limits";
import type { Member } from "./archive";
import { decoderFor, NoTableError } from "./encoding";

export interface TextLine extends Line {
  /** The file stops in this line, without a line end. */
  readonly isUnfinished?: boolean;
}

const MAX_LINES_IN_FIELD = 20;
/** Padding, the end-of-file mark of DOS, and the byte-order marks inside joined files. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it removes
const INVISIBLE = /[\0\x1a\ufeff\u200b]/g;

function* physicalLines(member: Member, encoding: string): Generator<TextLine> {
  const decode = decoderFor(encoding);
  let [rest, number] = ["", 0];
  for (const piece of member.pieces()) {
    const text = rest + decode(piece).replace(INVISIBLE, "");
    // A carriage return at the end may be half of a pair, so it waits for the next piece.
    const texts = text.includes("\r") ? text.split(/\r{0,2}\n|\r(?!\r?$)/) : text.split("\n");
    rest = texts[texts.length - 1];
    for (let i = 0; i < texts.length; i++) {
      if (texts[i].length > MAX_LINE_LENGTH) {
        const Refusal = number === 0 ? NoTableError : InputError;
        throw new Refusal(`Line ${number + 1} is longer than ${MAX_LINE_LENGTH} characters, the limit.`);
      }
      if (i < texts.length - 1) yield { number: ++number, text: texts[i] };
    }
  }
  if (rest) yield { number: number + 1, text: rest.replace(/\r+$/, ""), isUnfinished: !rest.endsWith("\r") };
}

function hasOddQuotes(text: string): boolean {
  let isOdd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

/** The file's lines. One that breaks inside a quoted field is joined to the next; a stray quote joins no lines. */
export function* linesOf(member: Member, encoding: string): Generator<TextLine> {
  let open: TextLine[] = [];
  for (const line of physicalLines(member, encoding)) {
    const startsAlike = open.length > 0 && line.text.slice(0, 4) === open[0].text.slice(0, 4);
    if (startsAlike || open.length === MAX_LINES_IN_FIELD) yield* open.splice(0);
    const isOdd = hasOddQuotes(line.text);
    if (open.length > 0 && isOdd) {
      yield { number: open[0].number, text: [...open, line].map(({ text }) => text).join(" ") };
      open = [];
    } else if (open.length > 0 || (isOdd && /(^|[,;\t|] ?)"([^"]|"")*$/.test(line.text))) open.push(line);
    else yield line;
  }
  yield* open;
}
