import { InputError } from "../../core/errors";
import { isCompoundFile, isZip, zipEntries } from "../../xlsx/zip";
import type { SourceFile } from "./archive";

function isWorkbook(bytes: Uint8Array): boolean {
  if (isCompoundFile(bytes)) return true;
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
