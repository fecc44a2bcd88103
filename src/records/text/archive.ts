import CRC32 from "crc-32";
import { Gunzip } from "fflate";
import { InputError } from "../../core/errors";
import { DAMAGED, inflated, isZip, slices, zipEntries } from "../../xlsx/zip";
import { requireWithinSize } from "../limits";

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Of a workbook that has been through `openFile`. */
  readonly sheets?: readonly Member[];
}

/** A plain file, a member of an archive or a sheet. It is unpacked piece by piece, and never held whole. */
export interface Member {
  readonly name: string;
  /** Unpacked, as far as the archive says. Of a sheet, its number of cells. */
  readonly size: number;
  pieces(): Iterable<Uint8Array>;
  readonly sheet?: {
    readonly name: string;
    readonly isHidden: boolean;
    /** The days to add to a date that has no date format: not 0 in a workbook that counts from 1904. */
    readonly dateShift: number;
    /** The rows of the workbook's short sheets, where a download explains its columns. */
    readonly notes: readonly string[];
  };
}

/** The header and the trailer. */
const LEAST_GZIP_BYTES = 18;

/** RFC 1952. Joined gzip files state only their last part's size and checksum, so their size is counted as it comes. */
function gzipMember({ name, bytes }: SourceFile): Member {
  if (bytes.length < LEAST_GZIP_BYTES) throw new InputError(DAMAGED);
  const trailer = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - 8, 8);
  const [crc, size] = [trailer.getInt32(0, true), trailer.getUint32(4, true)];
  if (size > 1032 * bytes.length) throw new InputError(DAMAGED);
  function* pieces(): Generator<Uint8Array> {
    const stream = new Gunzip();
    let [total, actualCrc, isJoined] = [0, 0, false];
    stream.onmember = () => {
      isJoined = true;
    };
    for (const piece of inflated(bytes, stream)) {
      total += piece.length;
      requireWithinSize(total);
      actualCrc = CRC32.buf(piece, actualCrc);
      yield piece;
    }
    if (!isJoined && actualCrc !== crc) throw new InputError(DAMAGED);
  }
  return { name, size, pieces };
}

function zipMembers({ name, bytes }: SourceFile): Member[] {
  const entries = zipEntries(bytes).filter(({ path }) => !/\/$|(^|\/)(__MACOSX\/|\.DS_Store$)/.test(path));
  if (entries.some(({ path }) => path === "[Content_Types].xml" || path === "mimetype")) {
    throw new InputError("This is a document, or a workbook other than .xlsx. Save the table as .xlsx or CSV.");
  }
  const workbook = entries.find(({ path }) => /\.xls[xm]$/i.test(path));
  if (entries.length === 0) throw new InputError("The archive is empty.");
  if (workbook && !entries.some(({ path }) => /\.(csv|txt|dat)$/i.test(path))) {
    throw new InputError(`The archive holds the workbook ${workbook.path}. Unpack it first.`);
  }
  return entries.map(({ path, size, pieces }) => ({ name: `${name}/${path}`, size, pieces }));
}

/** What a file holds, judged by its first bytes and not by its name. */
export function membersOf(file: SourceFile): readonly Member[] {
  const { name, bytes, sheets } = file;
  if (sheets) return sheets;
  if (isZip(bytes)) return zipMembers(file);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return [gzipMember(file)];
  return [{ name, size: bytes.length, pieces: () => slices(bytes) }];
}
