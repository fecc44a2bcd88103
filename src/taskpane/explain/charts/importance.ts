import { reliabilityFunction } from "../../../functions/reliability/reliability";
import { formatNumber } from "../../ui/format";
import { ranking } from "../plots/ranking";
import { withUnit } from "../plots/scale";
import type { AnyFigure, Figure } from "./figure";

type Reliability = typeof reliabilityFunction;

const MOST_VARIABLES = 15;
const ROLES = ["Resists (α > 0)", "Loads (α < 0)"];

const importanceFactors: Figure<Reliability> = {
  of: [reliabilityFunction],
  title: "Importance factors",
  async draw(probe) {
    const table = await probe.table("design point");
    const [values, alphas, importances] = (["value", "alpha", "importance"] as const).map(
      (name) => table.numbers(name).values,
    );
    const units = table.texts("unit");
    const entries = table.texts("name").map((label, i) => ({
      label,
      value: importances[i],
      group: ROLES[alphas[i] < 0 ? 1 : 0],
      hint: `α: ${formatNumber(alphas[i])}\nAt the design point: ${withUnit(values[i], units[i])}`,
    }));
    entries.sort((a, b) => b.value - a.value);
    const part = entries.length > MOST_VARIABLES ? ` The first ${MOST_VARIABLES} of ${entries.length} variables.` : "";
    return {
      ...ranking({ name: "Importance α²" }, "Variable", entries.slice(0, MOST_VARIABLES), { groups: ROLES }),
      note: `At FORM's design point, whatever the method.${part}`,
    };
  },
};

export const reliabilityFigures: readonly AnyFigure[] = [importanceFactors];
