import { expect, test } from "vitest";
import { LAYOUTS } from "./layouts";
import { asked, inCodePage, read } from "./support";

test.each(Object.entries(LAYOUTS))("reads the layout of %s, however it is saved", (_, { text, rows, answers }) => {
  expect(read(text, answers).rows).toEqual(rows);
  expect(read(`\ufeff${text.replaceAll("\n", "\r\n")}`, answers).rows).toEqual(rows);
  expect(read(Buffer.from(`\ufeff${text.replaceAll("\n", "\r")}`, "utf16le"), answers).rows).toEqual(rows);
});

test.each([
  ["shift_jis", "日時,風速,風向", "北東"],
  ["euc-jp", "日時,風速,風向", "北東"],
  ["gbk", "时间,风速,风向", "东北"],
  ["big5", "時間,風速,風向", "東北"],
  ["euc-kr", "일시,풍속,풍향", "45"],
  ["windows-1251", "Дата,Скорость ветра,Направление", "СВ"],
  ["windows-1252", "Date,Vitesse,Direction (°)", "45°"],
])("recognises %s by its words", (codePage, header, direction) => {
  const { rows, said } = read(inCodePage(`${header}\n2024-01-30 14:00,3.5,${direction}\n`, codePage));
  expect(rows).toEqual(["2024-01-30T14:00:00,3.5,45"]);
  expect(said).toContain(`${codePage} text`);
});

test("reads UTF-16 without a byte-order mark, in both byte orders", () => {
  const { text, rows } = LAYOUTS.FMI;
  expect(read(Buffer.from(text, "utf16le")).rows).toEqual(rows);
  expect(read(Buffer.from(text, "utf16le").swap16()).rows).toEqual(rows);
});

test("asks for a code page only when the header cannot be understood", () => {
  const bytes = inCodePage("Время,Сила\n2024-01-30 14:00,3.5\n", "windows-1251");
  expect(asked(bytes)).toEqual(expect.arrayContaining(["encoding", "windows-1251"]));
  expect(asked(bytes, { encoding: "windows-1251" })).toEqual(["speed", "Сила"]);
  expect(() => read(bytes, { encoding: "ebcdic" })).toThrow(/encoding is "ebcdic", which is unknown/);
});

test("reports columns of one name by what stands below it", () => {
  expect(read(LAYOUTS.JMA.text).said).toContain('direction: column 4 "風速(m/s) 風向"');
});

test("reads UTF-8 in which one letter is a byte of Latin-1", () => {
  const [before, after] = "Data;Precipitação;Pressão;Velocidade;DIRE|ÃO\n2024-01-30;0;990;3,5;45\n".split("|");
  const bytes = Buffer.concat([Buffer.from(before), Buffer.from("Ç", "latin1"), Buffer.from(after)]);
  expect(read(bytes).rows).toEqual(["2024-01-30T00:00:00,3.5,45"]);
});

test("reads past a blank line inside a header of several rows", () => {
  const { text, rows } = LAYOUTS.JMA;
  expect(read(text.replace("\n,,,風向", "\n\n,,,風向")).rows).toEqual(rows);
});
