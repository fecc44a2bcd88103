import fc from "fast-check";
import { expect, test } from "vitest";
import { isCellError, toCells } from "../../src/cells/cell";
import { CATALOG } from "../../src/functions/catalog";
import { evaluate } from "../../src/functions/evaluate";
import { disguisedExample } from "../support/disguise";

/** Converting a unit and back rounds, and a solver stops within its tolerance of that. */
const TOLERANCE = 1e-6;
/** DISGUISES=500 tries more layouts. */
const RUNS = Number(process.env.DISGUISES ?? 25);
/** These analyse a whole bridge, or simulate, for each layout. */
const SLOW = /^(STAY_|PF_WIND|RELIABILITY)/;

const numbersOf = (result) => result.flat().filter((cell) => typeof cell === "number");

test.each(CATALOG)("$name gives its example's result in any layout, or names what it cannot read", (declared) => {
  const expected = numbersOf(evaluate(declared.name, declared.example.arguments.map(toCells)));
  const inputs = Object.entries(declared.arguments).flatMap(([name, field]) => [
    name,
    ...Object.keys(field.columns ?? field.entries ?? {}),
  ]);
  const numRuns = SLOW.test(declared.name) ? Math.ceil(RUNS / 5) : RUNS;
  const refusals = [];
  const property = fc.property(fc.noShrink(fc.nat()), (seed) => {
    const args = disguisedExample(declared, seed);
    const result = evaluate(declared.name, args);
    const layout = JSON.stringify(args);
    const error = result.flat().find(isCellError);
    if (error) {
      expect(error.code, `${error.message} ${layout}`).toBe("#VALUE!");
      expect(
        inputs.some((name) => error.message.includes(name)),
        `${error.message} ${layout}`,
      ).toBe(true);
      refusals.push(`${error.message} ${layout}`);
      return;
    }
    const numbers = numbersOf(result);
    expect(numbers.length, layout).toBe(expected.length);
    for (const [at, number] of numbers.entries())
      expect(Math.abs(number - expected[at]), layout).toBeLessThanOrEqual(TOLERANCE * Math.abs(expected[at]));
  });
  fc.assert(property, { numRuns, seed: 1 });
  // Refusing everything would satisfy the property too.
  expect(refusals.length, refusals.join("\n")).toBeLessThanOrEqual(numRuns / 5);
});
