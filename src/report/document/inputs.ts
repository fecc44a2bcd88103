import { isBlock } from "../../cells/block";
import type { Cell } from "../../cells/cell";
import type { Explanation } from "../../functions/engine/explanation";
import { type InputRow, inputRows } from "../../taskpane/explain/input-rows";
import { shortened } from "../../workbook/formula/syntax";
import type { Block } from "./blocks";
import { varyingInputs } from "./case-tables";
import { contentsOf } from "./input-contents";
import type { ReportedResult } from "./results";

/** Fewer inputs than this are quicker to read again than to look up. */
const MIN_SHARED_INPUTS = 5;
/** A reader follows at most this many references to find an input. */
const MAX_REFERENCES = 2;

interface PrintedInput {
  readonly row: InputRow;
  readonly blocks: readonly Block[];
  /** Equal for inputs that print alike, on the same sheet. */
  readonly key: string;
}

/** The inputs that are the same in every case. The explanation is of the first case, and holds tables in full. */
function commonInputs(result: ReportedResult, explanation: Explanation): PrintedInput[] {
  const [{ call, cell, review }] = result.cases;
  const varying = varyingInputs(result);
  const rows = new Map<string, InputRow>();
  for (const { row } of result.cases.flatMap((one) => one.inputs))
    if (!varying.has(row.name) && !rows.has(row.name)) rows.set(row.name, row);
  const { declared } = call.call;
  // Such as "forth", where the block is the name of an example.
  const blockText = shortened(call.call.texts[Object.values(declared.arguments).findIndex(isBlock)] ?? "") || undefined;
  return [...rows.values()].map((brief) => {
    const input = explanation.inputs.find(({ name }) => name === brief.name);
    const full = input ? inputRows([input], call.call, cell.sheet, review.cells[0])[0] : brief;
    const row = full.origin === "preset" ? { ...full, source: full.source ?? blockText } : full;
    const blocks = input ? contentsOf(input, result.cases[0]) : [];
    return {
      row,
      blocks,
      key: JSON.stringify([cell.sheet, row.name, row.value, row.origin === "default", row.source, blocks]),
    };
  });
}

function cellsOf({ name, value, written, origin, source }: InputRow): Cell[] {
  return [
    name,
    written ? `${value} (given as ${written})` : value,
    origin === "default" ? "default" : (source ?? "the formula"),
  ];
}

interface Printed {
  readonly number: number;
  readonly inputs: readonly PrintedInput[];
  readonly keys: ReadonlySet<string>;
  /** How many references lead from it to a result that has its inputs in full. */
  readonly depth: number;
}

/** Prints each result's inputs, and refers to an earlier result for those that they share. */
export class InputPrinter {
  private readonly printed: Printed[] = [];

  blocks(result: ReportedResult, explanation: Explanation): Block[] {
    const inputs = commonInputs(result, explanation);
    const earlier = this.mostAlike(inputs);
    const own = inputs.filter(({ key }) => !earlier?.keys.has(key));
    const depth = earlier ? earlier.depth + 1 : 0;
    if (depth < MAX_REFERENCES)
      this.printed.push({ number: result.number, inputs, keys: new Set(inputs.map(({ key }) => key)), depth });
    const table: Block = {
      kind: "table",
      header: ["Input", "As understood", "From"],
      rows: own.map(({ row }) => cellsOf(row)),
    };
    const reference = earlier && referenceTo(earlier, inputs, new Set(varyingInputs(result).keys()));
    return [
      ...(own.length > 0 ? [table] : []),
      ...(reference ? [{ kind: "paragraph", text: reference } as const] : []),
      ...own.flatMap(({ blocks }) => blocks),
    ];
  }

  private mostAlike(inputs: readonly PrintedInput[]): Printed | undefined {
    let best: Printed | undefined;
    let most = MIN_SHARED_INPUTS - 1;
    for (const other of this.printed) {
      const shared = inputs.filter(({ key }) => other.keys.has(key));
      const saved = shared.reduce((sum, { blocks }) => sum + (blocks.length > 0 ? MIN_SHARED_INPUTS : 1), 0);
      if (saved > most) [best, most] = [other, saved];
    }
    return best;
  }
}

/** Names the inputs that are shared, or those that are not, whichever are fewer. */
function referenceTo(earlier: Printed, inputs: readonly PrintedInput[], varying: ReadonlySet<string>): string {
  const namesOf = (some: readonly PrintedInput[]): string[] => some.map(({ row }) => row.name);
  const shared = namesOf(inputs.filter(({ key }) => earlier.keys.has(key)));
  const unused = namesOf(earlier.inputs).filter((name) => !varying.has(name) && !namesOf(inputs).includes(name));
  if (unused.length >= shared.length) return `These inputs are as in result ${earlier.number}: ${shared.join(", ")}.`;
  const subject = shared.length === inputs.length && varying.size === 0 ? "All inputs" : "All other inputs";
  return `${subject} are as in result ${earlier.number}.${unused.length > 0 ? ` Not used here: ${unused.join(", ")}.` : ""}`;
}
