import { expect, test } from "vitest";
import { evaluate } from "../../../src/functions/evaluate";
import { deckTemplate } from "../../../src/taskpane/start/templates/deck";
import { templateSheet } from "../../../src/taskpane/start/templates/template";
import { isFormula } from "../../../src/workbook/sheet-description";
import { calculate } from "../../host/calculate";
import { MemoryWorkbook } from "../../host/memory-workbook";
import reference from "../../reference/fixtures/decks.json";

test("the deck template counts its wind by bearing, and its deck functions give no warning", async () => {
  const rows = templateSheet(deckTemplate).rows.map((row) =>
    row.map((cell) => (isFormula(cell) ? cell.formula : cell)),
  );
  const workbook = new MemoryWorkbook({ A1: rows });
  const warnings = [];
  await calculate(workbook, async (name, given) => {
    if (/_DAMAGE|PF_WIND/.test(name)) warnings.push(evaluate(name, [...given, [["output"]], [["warnings"]]])[0][0]);
    return evaluate(name, given);
  });
  expect(new Set(warnings)).toEqual(new Set([""]));
  // SciPy's figure is for NE and SW alone. A sixth of each of the four sectors beside them adds a little.
  const [, damage] = workbook.rows().find(([label]) => label === "damage in the deck's life");
  expect(damage / reference.vortex).toBeGreaterThan(1.01);
  expect(damage / reference.vortex).toBeLessThan(1.1);
});
