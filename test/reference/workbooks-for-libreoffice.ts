// tsx test/reference/workbooks-for-libreoffice.ts FOLDER FILE…: saves each file as the preview does for LibreOffice.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { readBook } from "../../src/xlsx/read-book";
import { writeBookForLibreOffice } from "../../src/xlsx/write-book";

const [folder, ...files] = process.argv.slice(2);
for (const file of files) {
  writeFileSync(join(folder, `plain-${basename(file)}`), writeBookForLibreOffice(await readBook(readFileSync(file))));
}
