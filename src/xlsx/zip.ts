// Zip archives, unpacked piece by piece and checked. fflate inflates and crc-32 computes the checksums.
//
// The directory is read here because fflate's zip readers neither verify checksums nor expose them: with one digit
// changed in a stored member, `unzipSync` returns the wrong digit without an error. It also holds each member whole,
// which for a file at the size limit is 1,000 MB, where a piece is 17 MB at most.
import CRC32 from "crc-32";
import { type Gunzip, Inflate } from "fflate";
import { InputError } from "../core/errors";

export interface ZipEntry {
  readonly path: string;
  /** Unpacked, as the directory states it. `pieces` never gives more. */
  readonly size: number;
  /** Throws an InputError, at the latest after the last piece, if the entry is damaged. */
  pieces(): Iterable<Uint8Array>;
}

export const DAMAGED = "The archive is damaged or cut short. Download it again.";
const PIECE = 1 << 16;
/** Deflate expands at most 1,032 times, so a packed piece gives at most 17 MB. */
const PACKED_PIECE = 1 << 14;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

/** Old .xls workbooks, and all that have a password, are compound files and not zip archives. */
export function isCompoundFile(bytes: Uint8Array): boolean {
  return [0xd0, 0xcf, 0x11, 0xe0].every((byte, at) => bytes[at] === byte);
}

export function* slices(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE) yield bytes.subarray(at, at + PIECE);
}

export function* inflated(packed: Uint8Array, stream: Inflate | Gunzip): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  stream.ondata = (piece: Uint8Array) => ready.push(piece);
  for (let at = 0; at < packed.length; at += PACKED_PIECE) {
    try {
      stream.push(packed.subarray(at, at + PACKED_PIECE), at + PACKED_PIECE >= packed.length);
    } catch {
      throw new InputError(DAMAGED);
    }
    for (const piece of ready.splice(0)) yield* slices(piece);
  }
}

function* verified(pieces: Iterable<Uint8Array>, size: number, expectedCrc: number): Generator<Uint8Array> {
  let [total, crc] = [0, 0];
  for (const piece of pieces) {
    total += piece.length;
    if (total > size) throw new InputError(DAMAGED);
    crc = CRC32.buf(piece, crc);
    yield piece;
  }
  if (crc !== expectedCrc) throw new InputError(DAMAGED);
}

/** An entry's unpacked size, packed size and offset. Those that are all ones stand in its Zip64 field. */
function entryNumbers(view: DataView, entry: number, extraStart: number): number[] {
  const numbers = [24, 20, 42].map((at) => view.getUint32(entry + at, true));
  if (!numbers.includes(0xffffffff)) return numbers;
  let at = extraStart;
  while (view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
  let taken = 0;
  return numbers.map((value) => (value < 0xffffffff ? value : Number(view.getBigUint64(at + 4 + 8 * taken++, true))));
}

/** The offsets are those of PKWARE's APPNOTE, sections 4.3.7 and 4.3.12. */
function entryAt(bytes: Uint8Array, view: DataView, entry: number): ZipEntry {
  const nameEnd = entry + 46 + view.getUint16(entry + 28, true);
  const path = new TextDecoder().decode(bytes.subarray(entry + 46, nameEnd)).replace(/\p{Cc}/gu, " ");
  const method = view.getUint16(entry + 10, true);
  if (view.getUint16(entry + 8, true) & 1 || (method !== 0 && method !== 8)) {
    throw new InputError("The archive has a password or an unusual compression. Unpack it first.");
  }
  const [size, packedSize, offset] = entryNumbers(view, entry, nameEnd);
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  const packed = bytes.subarray(start, start + packedSize);
  const crc = view.getInt32(entry + 16, true);
  const pieces = (): Iterable<Uint8Array> =>
    verified(method === 0 ? slices(packed) : inflated(packed, new Inflate()), size, crc);
  return { path, size, pieces };
}

function directoryOf(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== 0x06054b50) end--;
  let entry = view.getUint32(end + 16, true);
  if (entry === 0xffffffff) entry = view.getUint32(view.getUint32(end - 12, true) + 48, true);
  const entries: ZipEntry[] = [];
  for (let left = view.getUint16(end + 10, true); left > 0; left--) {
    if (view.getUint32(entry, true) !== 0x02014b50) throw new InputError(DAMAGED);
    entries.push(entryAt(bytes, view, entry));
    entry += [28, 30, 32].reduce((length, at) => length + view.getUint16(entry + at, true), 46);
  }
  return entries;
}

/** Reads only the directory, which gives every size before anything is unpacked. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  try {
    return directoryOf(bytes);
  } catch (error) {
    throw error instanceof RangeError ? new InputError(DAMAGED) : error;
  }
}
