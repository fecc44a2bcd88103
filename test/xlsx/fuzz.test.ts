import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/core/errors";
import { MAX_COLUMNS, MAX_ROWS } from "../../src/workbook/area";
import { readerOf } from "../../src/xlsx/book-reader";
import { inDateSystem1900 } from "../../src/xlsx/dates";
import { readBook } from "../../src/xlsx/read-book";
import { withoutTables } from "../../src/xlsx/tables";
import { writeBook } from "../../src/xlsx/write-book";
import { partsOf, workbookFixture, zipOf } from "../support/xlsx";

/** FUZZ_RUNS=5000 makes a longer search. */
const settings = { seed: 13, numRuns: Number(process.env.FUZZ_RUNS ?? 100), endOnFailure: true };
const samples = ["ours", "libreoffice"].map(workbookFixture);
const sampleParts = samples.map(partsOf);

const orRefusal = (error) => {
  if (!(error instanceof InputError)) throw error;
};

/** A file is refused with a message, or it gives a workbook that is sound enough to use, save and open again. */
async function survive(bytes) {
  const opened = await readBook(bytes).catch(orRefusal);
  if (!opened) return;
  const book = withoutTables(inDateSystem1900(opened));
  await readerOf(book).sheets();
  const isSound = ({ row, column, value }) => row < MAX_ROWS && column < MAX_COLUMNS && !Number.isNaN(value);
  expect(book.sheets.every(({ cells }) => cells.every(isSound))).toBe(true);
  const saved = await (async () => writeBook(book))().catch(orRefusal);
  if (!saved) return;
  expect(Object.values(partsOf(saved)).join()).not.toMatch(/"(NaN|undefined|null|-?Infinity)"/);
  expect((await readBook(saved)).sheets.map(({ name }) => name)).toEqual(book.sheets.map(({ name }) => name));
}

test("changed bytes never crash the reader", { timeout: 600_000 }, async () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(fc.constantFrom(...samples), changes, (sample, list) => {
    const bytes = Uint8Array.from(sample);
    // Half of them fall into the zip's directory, at the end.
    for (const [place, byte] of list) bytes[bytes.length - 1 - (place % (byte % 2 ? 900 : bytes.length))] = byte;
    return survive(bytes);
  });
  await fc.assert(property, settings);
});

test("changed XML never crashes it", { timeout: 600_000 }, async () => {
  const odd = [
    "",
    "-1",
    "0",
    "1.5",
    "1e400",
    "99999999999",
    "x",
    "true",
    "__proto__",
    "A1:XFD1048576",
    "A0",
    "[",
    "../..",
    "&#0;",
  ];
  const change = fc.tuple(
    fc.nat(),
    fc.nat(),
    fc.constantFrom("value", "value", "drop", "repeat"),
    fc.constantFrom(...odd),
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...sampleParts),
    fc.array(change, { minLength: 1, maxLength: 3 }),
    (sample, list) => {
      const parts = { ...sample };
      const paths = Object.keys(parts).filter((path) => !/docProps|Content_Types|drawings|charts/.test(path));
      for (const [part, place, kind, text] of list) {
        const path = paths[part % paths.length];
        const pattern = kind === "value" ? /(="|>)[^"<>]+/g : /<\w[^<>]*\/>|<([\w:]+)[^<>]*>.*?<\/\1>(?!$)/g;
        const found = [...parts[path].matchAll(pattern)];
        const { 0: old, 1: start, index } = found[place % found.length] ?? { 0: "", 1: "", index: 0 };
        const changed = { value: start + text, drop: "", repeat: old + old }[kind];
        parts[path] = parts[path].slice(0, index) + changed + parts[path].slice(index + old.length);
      }
      return survive(zipOf(parts, 0));
    },
  );
  await fc.assert(property, settings);
});
