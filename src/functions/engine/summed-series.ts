// Checks on a series whose values are summed, such as the loads on a stay, where other inputs have several cases.
import type { Fields } from "../../cells/field";
import { isCases, type Source } from "../../cells/given";
import { holdsValue } from "../../cells/label";
import { InputError } from "../../core/errors";

interface Layout {
  readonly declared: { readonly arguments: Fields };
  readonly sources: ReadonlyMap<string, readonly Source[]>;
  warn(message: string): void;
}

export function checkSummedSeries({ declared, sources, warn }: Layout): void {
  const given = Object.entries(declared.arguments).flatMap(([name, field]) =>
    (sources.get(name) ?? []).map((source) => ({ name, field, source })),
  );
  for (const { name, field, source } of given) {
    if (field.rangeUse !== "case per row" || isCases(source)) continue;
    const direction = source.cells.length > 1 ? "rows" : "columns";
    const count = source.cells.flat().filter((cell) => cell === 0 || holdsValue(cell)).length;
    const level = given.filter(
      (other) => count > 1 && isCases(other.source) && other.source[direction].count === count,
    );
    const byRow = level.find((other) => other.field.rangeUse === "case per row");
    if (byRow) {
      throw new InputError(
        `${name} is a column beside the ${count} rows of ${byRow.name}, so its values could belong to the rows or to the columns. Give it as one row, or as a row for each.`,
      );
    }
    // Three resistances beside three loads look like three stays, but all the loads act on each.
    const beside = level.find((other) => field.quantity === "any" && other.field.quantity === "any");
    if (!beside) continue;
    warn(
      `${beside.name} and ${name} both have ${count} values, and every result takes the sum of all ${name}. ` +
        `For one stay in each row, fill the formula down, or give ${name} two or more columns.`,
    );
  }
}
