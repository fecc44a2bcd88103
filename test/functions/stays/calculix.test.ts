import { expect, test } from "vitest";
import { asymmetricDifferences, differencesFromCalculix, prestressDifferences } from "../../support/calculix-stays";
import { relativeError } from "../../support/formula";
import { LAYOUT_NAMES } from "../../support/stay-layouts";

// CalculiX follows the deflected geometry and the changing axial forces, which the frame here does not. Whole forces must
// agree to 1%. The small effects of single loads feel it more: their bound only guards the figures that the docs publish.
const [FORCE_TOLERANCE, EFFECT_TOLERANCE] = [0.01, 0.03];

test.each(["cable-stayed", "extradosed"])("the stay forces of the whole %s bridge agree with CalculiX", (bridge) => {
  const { forces, effects } = differencesFromCalculix(bridge);
  expect(Object.keys(forces).length).toBeGreaterThan(5);
  for (const [name, difference] of Object.entries(forces)) expect(difference, name).toBeLessThan(FORCE_TOLERANCE);
  for (const [name, difference] of Object.entries(effects)) expect(difference, name).toBeLessThan(EFFECT_TOLERANCE);
});

test.each(LAYOUT_NAMES)("so do those of the asymmetric bridge: %s", (name) => {
  const { forces, light, slack } = asymmetricDifferences(name);
  expect(Object.keys(forces)).toHaveLength(6);
  for (const [label, difference] of [...Object.entries(forces), ...Object.entries(light)])
    expect(difference, label).toBeLessThan(FORCE_TOLERANCE);
  expect(slack[0][1].length).toBeGreaterThan(0);
  for (const [ours, theirs] of slack) expect(ours).toEqual(theirs);
});

test("the difference in PI falls with the permanent loads, and not with CalculiX's mesh", () => {
  const [full, finer, littlePrestress, half, quarter, tenth] = prestressDifferences().map(
    ({ difference }) => difference,
  );
  expect(relativeError(finer, full)).toBeLessThan(0.05);
  expect(littlePrestress).toBeLessThan(full / 2);
  // What is left at no load is the error of CalculiX's mesh, under 0.1%.
  for (const [share, difference] of [
    [0.5, half],
    [0.25, quarter],
    [0.1, tenth],
  ])
    expect(Math.abs(difference - share * full)).toBeLessThan(1e-3);
});
