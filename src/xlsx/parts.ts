// An .xlsx file is a zip of parts, which point to each other through relationships (ECMA-376 part 2).
import { InputError } from "../core/errors";
import { damaged, requireFileSize } from "./limits";
import { parseRoot, tag } from "./xml";
import { isCompoundFile, isZip, type ZipEntry, zipEntries } from "./zip";

export interface Relationship {
  readonly id: string;
  /** The last word of its type, such as "worksheet". */
  readonly kind: string;
  readonly path: string;
  /** Whether the path leads out of the file. */
  readonly isExternal?: boolean;
}

/** The streams of a compound file have names in UTF-16. */
function compoundFileError(bytes: Uint8Array): InputError {
  return new InputError(
    new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage")
      ? "The workbook is encrypted. Open it in Excel, remove its password or its protection label, and save a copy."
      : "This is an old Office file, such as .xls. Open it in Excel, and save it as .xlsx.",
  );
}

export function relationshipsPath(part: string): string {
  const cut = part.lastIndexOf("/") + 1;
  return `${part.slice(0, cut)}_rels/${part.slice(cut)}.rels`;
}

export const RELATIONSHIP_TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const ADD_IN_TYPES = "http://schemas.microsoft.com/office/2011/relationships";

/** Each path is written as it is given, so it counts from the folder of the part that has the relationships. */
export function relationshipsXml(all: readonly Relationship[]): string {
  const elements = all.map(({ id, kind, path, isExternal }) => {
    const type = `${kind.startsWith("webextension") ? ADD_IN_TYPES : RELATIONSHIP_TYPES}/${kind}`;
    return tag("Relationship", { Id: id, Type: type, Target: path, TargetMode: isExternal && "External" });
  });
  return tag("Relationships", { xmlns: "http://schemas.openxmlformats.org/package/2006/relationships" }, elements);
}

function resolve(from: string, target: string): string {
  const steps = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

export class Parts {
  /** The names of parts ignore case. */
  private readonly entries: ReadonlyMap<string, ZipEntry>;
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    requireFileSize(bytes.length);
    if (bytes.length === 0) throw new InputError("The file is empty.");
    if (isCompoundFile(bytes)) throw compoundFileError(bytes);
    if (!isZip(bytes)) {
      throw new InputError("This is not an .xlsx workbook. Open it in Excel, and save it as .xlsx.");
    }
    const entries = zipEntries(bytes);
    requireFileSize(entries.reduce((sum, { size }) => sum + size, 0));
    this.entries = new Map(entries.map((entry) => [entry.path.replaceAll("\\", "/").toLowerCase(), entry]));
  }

  get paths(): string[] {
    return [...this.entries.keys()];
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  text(path: string): string {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged(`its part "${path.slice(0, 80)}" is missing`);
    // Counted again, since many sheets may name one part.
    this.unpacked += entry.size;
    requireFileSize(this.unpacked);
    let decoder: TextDecoder | undefined;
    let text = "";
    for (const piece of entry.pieces()) {
      decoder ??= new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[piece[0]] ?? "utf-8");
      text += decoder.decode(piece, { stream: true });
    }
    return text;
  }

  /** The part "" stands for the whole file. */
  relationships(part: string): Relationship[] {
    const path = relationshipsPath(part);
    if (!this.has(path)) return [];
    return parseRoot(this.text(path)).children.map((element) => {
      const [target, isExternal] = [
        element.getAttribute("Target") ?? "",
        element.getAttribute("TargetMode") === "External",
      ];
      return {
        id: element.getAttribute("Id") ?? "",
        kind: element.getAttribute("Type")?.split("/").at(-1) ?? "",
        path: isExternal ? target : resolve(part, target),
        isExternal,
      };
    });
  }
}
