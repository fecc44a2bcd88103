import { expect, test } from "vitest";
import { theodorsen } from "../../../src/core/aero/theodorsen";
import reference from "../../reference/fixtures/aero.json";

test.each(reference.theodorsen)("Theodorsen's function at k = %d agrees with SciPy's Hankel functions", (k, F, G) => {
  const { re, im } = theodorsen(k);
  expect(re / F).toBeCloseTo(1, 12);
  expect(im / G).toBeCloseTo(1, 7);
});
