import { expect, test } from "vitest";
import { suitableSectors } from "../../../src/core/climate/sector";

test.each([
  [1, 16],
  [10, 12],
  [22.5, 16],
  [30, 12],
  [45, 8],
])("directions rounded to %s° suit %s sectors", (step, sectors) => {
  const directions = Float64Array.from({ length: 400 }, (_, i) => (i % 7 ? (step * i) % 360 : Number.NaN));
  expect(suitableSectors(directions)).toBe(sectors);
});
