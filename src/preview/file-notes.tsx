// What the user should know of an opened file: what is not kept, what is not computed, and what has changed.
import type { VNode } from "preact";
import { showCell } from "../cells/cell";
import { counted } from "../core/errors";
import { Button, Message } from "../taskpane/ui";
import { type CellAddress, fullAddress } from "../workbook/area";
import { type NotedCell, type NotedCells, noted, type Origin } from "./origin";

export function NotKept({ items }: { readonly items: readonly string[] }): VNode | null {
  if (items.length === 0) return null;
  return (
    <Message kind="warning">
      A file saved from the preview will not have these parts of the original:
      <ul>
        {items.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </Message>
  );
}

interface CellListProps {
  readonly cells: NotedCells;
  readonly introduction: string;
  describe(cell: NotedCell): string;
  onSelect(cell: CellAddress): void;
}

function CellList({ cells: { count, first }, introduction, describe, onSelect }: CellListProps): VNode | null {
  if (count === 0) return null;
  return (
    <Message kind="warning">
      {introduction}
      <ul class="noted-cells">
        {first.map((cell) => (
          <li key={fullAddress(cell)}>
            <Button appearance="subtle" onClick={() => onSelect(cell)}>
              {fullAddress(cell)}
            </Button>{" "}
            {describe(cell)}
          </li>
        ))}
        {count > first.length && <li>and {counted(count - first.length, "other")}</li>}
      </ul>
    </Message>
  );
}

/** One sentence for each kind of note; none if the file opened whole. */
export function summaryOf({ uncomputed, changed, notKept, edited }: Origin): string {
  return [
    !changed && edited && "The results were not compared with the saved ones, because an edit came first.",
    changed && changed.count > 0 && `${counted(changed.count, "formula")} did not give the saved result.`,
    uncomputed.count > 0 && `${counted(uncomputed.count, "formula")} cannot be computed here.`,
    notKept.length > 0 && "Some parts of the file are not kept.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function FileNotes({ origin, onSelect }: { readonly origin: Origin } & Pick<CellListProps, "onSelect">): VNode {
  return (
    <>
      <CellList
        cells={origin.changed ?? noted([])}
        introduction="On opening, these formulas did not give the result that was saved in the file:"
        describe={({ saved, remark }) => `was ${showCell(saved)}, and became ${remark}.`}
        onSelect={onSelect}
      />
      <CellList
        cells={origin.uncomputed}
        introduction={`The preview cannot compute these formulas, and marks them with an orange corner. They keep their
          text. They show their saved values until an edit could change them, and #N/A after that.`}
        describe={({ saved, remark }) =>
          `needs ${remark}. ${saved === null ? "It has no saved value." : `Its saved value is ${showCell(saved)}.`}`
        }
        onSelect={onSelect}
      />
      <NotKept items={origin.notKept} />
    </>
  );
}
