// test/reference/stays_pretensions.py solves the equations of docs/methods/stay-pretensions.md by another route.
import { expect, test } from "vitest";
import paper from "../../reference/fixtures/stays.json";
import reference from "../../reference/fixtures/stays-pretensions.json";
import { column, formula, relativeError } from "../../support/formula";
import { layoutPairs, typedBridge, withoutPretensions } from "../../support/stay-layouts";

/** The figures are rounded to 1 N, and both programs lose digits to the axial stiffness of Eq. 2. */
const TOLERANCE = 1e-5;

function expectPretensions(name, ...given) {
  const ours = column(formula("STAY_FORCES", ...given), "pretension");
  for (const [i, force] of reference[name].pretensions.entries())
    expect(relativeError(ours[i], force)).toBeLessThan(TOLERANCE);
}

test.each(["cable-stayed", "extradosed"])("the paper's %s bridge", (name) => {
  const areas = paper[name].areas.map((area, i) => [i + 1, area]);
  expectPretensions(name, name, "stays", [["stay", "area (mm^2)"], ...areas]);
});

test.each([
  ["single tower", "single tower", /./, 1],
  ["single tower, 60% balanced", "single tower", /./, 0.6],
  ["one backstay", "single tower", /^(M|B1)/, 1],
  ["piers and inclined planes", "piers and inclined planes", /./, 1],
])("%s", (name, layout, kept, share) => {
  const bridge = withoutPretensions(typedBridge(layout));
  const stays = bridge.stays.filter(({ stay }) => kept.test(stay));
  expectPretensions(name, bridge.block, ...layoutPairs({ ...bridge, stays }), "balanced_share", share);
  expect(reference[name].onBound > 0).toBe(name === "one backstay");
});
