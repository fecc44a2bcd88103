import { expect, test } from "vitest";
import { decodeWork } from "../../src/preview/stored-work";
import { encodeWork } from "../support/stored-work";

const sheet = (id) => ({ id, name: id, cellData: { 0: { 0: { v: id } } } });
const work = {
  snapshot: { id: "book", sheetOrder: ["a", "b"], sheets: { a: sheet("a"), b: sheet("b") } },
  settings: { sweep: "{}" },
};
const stored = encodeWork(work, ["a", "b"]);

test("work comes back as it was stored, and an empty store holds none", () => {
  expect(decodeWork(stored)).toEqual(work);
  expect(decodeWork({})).toBeUndefined();
});

test("only changed sheets are written, and a deleted one is removed", () => {
  expect(Object.entries(encodeWork(work, ["b", "gone"])).slice(1)).toEqual([
    ["sheet b", JSON.stringify(sheet("b"))],
    ["sheet gone", undefined],
  ]);
});

test.each([
  [{ workbook: '{"version":2}' }, "it has format 2"],
  [{ workbook: stored.workbook.slice(0, -5) }, '"workbook" is missing or damaged'],
  [{ workbook: undefined }, '"workbook" is missing or damaged'],
  [{ workbook: "null" }, '"workbook" is missing or damaged'],
  [{ workbook: '{"version":1,"workbook":{"sheetOrder":[]},"settings":{}}' }, '"workbook" is missing or damaged'],
  [{ "sheet b": undefined }, '"sheet b" is missing or damaged'],
  [{ "sheet b": '{"id":"b","name":"b","cellData":3}' }, '"sheet b" is missing or damaged'],
])("%j is refused", (change, reason) => {
  expect(() => decodeWork({ ...stored, ...change })).toThrow(reason);
});
