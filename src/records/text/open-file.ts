import { InputError } from "../../core/errors";
import { isZip, zipEntries } from "../../xlsx/zip";
import type { SourceFile } from "./archive";

/** The first bytes of an old .xls file, and of any workbook that has a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

function isWorkbook(bytes: Uint8Array): boolean {
  if (COMPOUND_FILE.every((byte, at) => bytes[at] === byte)) return true;
  return isZip(bytes) && zipEntries(bytes).some(({ path }) => /^xl\/workbook/i.test(path));
}

/** Makes a file ready for `readRecord`. The code for workbooks is large, and is loaded only for a workbook. */
export async function openFile(name: string, bytes: Uint8Array): Promise<SourceFile> {
  try {
    if (!isWorkbook(bytes)) return { name, bytes };
    const { sheetsOf } = await import(/* webpackChunkName: "workbook-records" */ "./workbook");
    return { name, bytes, sheets: await sheetsOf(name, bytes) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
