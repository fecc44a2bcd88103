import { InputError } from "../../core/errors";
import { type Choice, quote } from "../answers";
import type { Member } from "./archive";

/** The file holds no table at all. Such a member of a zip archive is passed over. */
export class NoTableError extends InputError {}

export interface Encoding {
  readonly name: string;
  /** Set where nothing told the code pages apart: how the first foreign line reads in each. */
  readonly alternatives?: readonly Choice[];
}

/** A file that was edited in two programs. */
const MIXED_UTF8 = "utf-8 and latin-1";
const HEAD_BYTES = 1 << 16;
const CODE_PAGES = ["windows-1252", "shift_jis", "gbk", "big5", "euc-kr", "euc-jp", "windows-1251", "windows-1250"];
/** The text outside ASCII that the reader acts on. It appears only under the right code page. */
const KNOWN_WORDS = /[風风][速向]|풍[속향]|скорост|направлен|ветер|年月日|日期|[北南][北南東东西]|（[ -~]+）|℃|㎧/giu;

function headOf(member: Member): Uint8Array {
  const head = new Uint8Array(HEAD_BYTES);
  let length = 0;
  for (const piece of member.pieces()) {
    head.set(piece.subarray(0, HEAD_BYTES - length), length);
    length += piece.length;
    if (length >= HEAD_BYTES) break;
  }
  return head.subarray(0, length);
}

function markedEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return "utf-8";
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero byte of every digit.
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decode(head: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(head, { stream: true });
}

/** Decodes the valid sequences of UTF-8, and takes any other byte for a letter of Latin-1. */
function mixedDecoder(): (piece: Uint8Array) => string {
  const utf8 = new TextDecoder();
  const sequence = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
  const decoded = (bytes: string): string => utf8.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  let unfinished = "";
  return (piece) => {
    const bytes = unfinished + Array.from(piece, (byte) => String.fromCharCode(byte)).join("");
    // A piece may end inside a sequence.
    unfinished = /[\xc2-\xf4][\x80-\xbf]{0,2}$/.exec(bytes.slice(-3))?.[0] ?? "";
    return bytes.slice(0, bytes.length - unfinished.length).replace(sequence, decoded);
  };
}

/** Returns what turns the pieces of one file into text, in their order. */
export function decoderFor(encoding: string): (piece: Uint8Array) => string {
  if (encoding === MIXED_UTF8) return mixedDecoder();
  const decoder = new TextDecoder(encoding);
  return (piece) => decoder.decode(piece, { stream: true });
}

function knownEncoding(given: string): string {
  const label = given.replace(/^cp932$/i, "shift_jis").replace(/^cp949$/i, "euc-kr");
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InputError(`encoding is ${quote(given)}, which is unknown; try utf-8, ${CODE_PAGES.join(", ")}.`);
  }
}

export function findEncoding(member: Member, given: string | undefined): Encoding {
  const head = headOf(member);
  const marked = markedEncoding(head);
  if (marked) return { name: marked };
  if (given) return { name: knownEncoding(given) };
  if (head.filter((byte) => byte > 0 && byte < 9).length > head.length / 100) {
    throw new NoTableError(
      "This is not a text file. Give CSV or other text, an .xlsx workbook, or a zip or gzip archive of text files.",
    );
  }
  const asUtf8 = decode(head, "utf-8");
  const strays = asUtf8.split("\ufffd").length - 1;
  if (strays === 0) return { name: "utf-8" };
  // UTF-8 competes too, for a file with a stray byte.
  const readings = ["utf-8", ...CODE_PAGES].map((name) => {
    const text = decode(head, name);
    return { name, text, score: text.match(KNOWN_WORDS)?.length ?? 0 };
  });
  const best = readings.reduce((a, b) => (b.score > a.score ? b : a));
  if (best.score > 0) return { name: best.name };
  // Text in another code page is seldom valid UTF-8 by chance.
  if ((asUtf8.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0) >= 3 * strays) return { name: MIXED_UTF8 };
  const alternatives = readings.slice(1).map(({ name, text }) => ({
    value: name,
    label: quote(text.split(/[\r\n]/).find((line) => /\P{ASCII}/u.test(line)) ?? ""),
  }));
  return { name: CODE_PAGES[0], alternatives };
}
