import { expect, test } from "vitest";
import { generalNumber } from "../../src/preview/general-number";

test.each([
  [4.208372553210299, 9, "4.2083726"],
  [0.40712345, 6, "0.4071"],
  [-0.007373512, 9, "-0.007374"],
  [0.000123456789, 9, "0.0001235"],
  [0.0000123456789, 9, "1.235E-05"],
  [142857142.857, 9, "142857143"],
  [142857142.857, 8, "1.43E+08"],
  [0.99999999, 5, "1"],
  [4.2083, 3, "4.2"],
  [3e-9, 4, undefined],
])("%d in %d characters is %s", (value, width, text) => {
  expect(generalNumber(value, ({ length }) => length <= width)).toBe(text);
});
