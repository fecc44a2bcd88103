// For every function, a table of cases must equal the single calls, row by row.
import fc from "fast-check";
import { expect, test } from "vitest";
import { isCellError, toCells } from "../../src/cells/cell";
import { CATALOG } from "../../src/functions/catalog";
import { signatureOf } from "../../src/functions/engine/signature";
import { evaluate, explain } from "../../src/functions/evaluate";
import { createSharedCache } from "../../src/runtime/shared-cache";

/** These take seconds for each case. Their sharing of work is that of the other methods. */
const SLOW_CHOICES = ["simulation", "monte carlo", "subset", "importance"];
const CASES = 3;
const services = { cache: createSharedCache() };

/** The one-cell inputs that the example reads, each with the values that a case may give it. */
function variables(declared, given) {
  const { fields, hasResultPerRow } = signatureOf(declared);
  return explain(declared.name, given, services).inputs.flatMap(({ name, shown, unit }) => {
    const field = fields.get(name);
    if (field.kind === "choice")
      return [{ name, values: field.choices.filter((word) => !SLOW_CHOICES.includes(word)) }];
    if (field.kind !== "number" || typeof shown !== "number" || (hasResultPerRow && field.spread)) return [];
    const values = field.integer ? [shown, shown + 1] : [shown, shown * 0.97, shown * 1.02];
    // A bad cell must fail its own row alone.
    const spelt = field.quantity === "any" && unit ? values.map((value) => `${value} ${unit}`) : values;
    return [{ name, values: [...spelt, "?!"] }];
  });
}

test.each(CATALOG)("$name: a table of cases equals the single calls", (declared) => {
  const names = Object.keys(declared.arguments);
  // Where the example has a range of its own, its first case is the base.
  const given = declared.example.arguments.map(toCells).map((cells, at) => {
    const field = declared.arguments[names[at]];
    return field?.spread && field.kind !== "table" ? [[cells[0][0]]] : cells;
  });
  const values = Object.keys(declared.outputs).filter((name) => declared.outputs[name].kind === "value");
  const outputs = [...values.slice(0, 2), "warnings"];
  const column = ({ name, values }) =>
    fc.array(fc.constantFrom(...values), { minLength: CASES, maxLength: CASES }).map((cells) => ({ name, cells }));
  const all = variables(declared, given);
  const tables = fc
    .shuffledSubarray(all, { minLength: 1, maxLength: Math.min(3, all.length) })
    .chain((some) => fc.tuple(...some.map(column)));

  const property = fc.property(tables, fc.constantFrom("table", "names and rows", "ranges"), (columns, form) => {
    const required = (cellsFor) =>
      given.map((cells, at) => {
        const own = columns.find(({ name }) => name === names[at]);
        return own ? cellsFor(own) : cells;
      });
    const settings = columns.filter(({ name }) => !names.includes(name));
    const header = columns.map(({ name }) => name);
    const rows = Array.from({ length: CASES }, (_, row) => columns.map(({ cells }) => cells[row]));
    // Under "ranges" a first cell of text would be a header, so those are given one.
    const headed = ({ name, cells }) => toCells([name, ...cells]);
    const forms = {
      table: [...required(() => null), [["case", ...header], ...rows.map((row, at) => [at + 1, ...row])]],
      "names and rows": [...required(() => null), [header], rows],
      ranges: [...required(headed), ...settings.flatMap((one) => [[[one.name]], headed(one)])],
    };
    const table = evaluate(declared.name, [...forms[form], [["output"]], [outputs]], services).slice(-CASES);

    const singles = rows.map((_, row) => {
      const pairs = settings.flatMap(({ name, cells }) => [name, cells[row]]).map(toCells);
      const args = [...required(({ cells }) => [[cells[row]]]), ...pairs];
      return outputs.map((output) => evaluate(declared.name, [...args, [["output"]], [[output]]], services)[0][0]);
    });
    // With two bad cells in a row, either may be the one that is named.
    const shown = (result) => result.map((row) => row.map((cell) => (isCellError(cell) ? cell.code : cell)));
    expect(shown(table)).toEqual(shown(singles));
  });
  fc.assert(property, { seed: 11, numRuns: 3, endOnFailure: true });
});
