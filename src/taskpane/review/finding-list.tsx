import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { counted } from "../../core/errors";
import { type Finding, type FindingGroup, grouped, KIND_NAMES, LOST_LINK } from "../../report/review/findings";
import { cellArea, fullAddress } from "../../workbook/area";
import { usePane } from "../context";
import { NameErrorCure } from "../share/name-error-cure";
import { Button, ErrorMessage, Message, useAction } from "../ui";
import "./review.css";

const FIRST_CELLS = 6;
const FIRST_GROUPS = 30;
const MORE = 100;
const TONES = { error: "error", difference: "error", unchecked: "warning", warning: "warning", note: "info" } as const;

/** The first few items, and a button for more while some are left. */
function useFirst<Item>(items: readonly Item[], first: number, noun: string): [readonly Item[], VNode | false] {
  const [count, setCount] = useState(first);
  const more = items.length > count && (
    <Button appearance="subtle" onClick={() => setCount(count + MORE)}>
      {`Show more (${counted(items.length - count, noun)} left)`}
    </Button>
  );
  return [items.slice(0, count), more];
}

/** The message shown is that of the cell last chosen, since the numbers in it may differ from cell to cell. */
function Group({ kind, findings }: FindingGroup): VNode {
  const { workbook } = usePane();
  const action = useAction();
  const [chosen, setChosen] = useState(0);
  const [shown, more] = useFirst(findings, FIRST_CELLS, "cell");
  const { cell, message } = findings[chosen];
  const differ = useMemo(() => findings.some((other) => other.message !== findings[0].message), [findings]);
  const choose = (at: number): Promise<void> => {
    setChosen(at);
    return action.run(() => workbook.select(cellArea(findings[at].cell)));
  };
  return (
    <Message kind={TONES[kind]}>
      <div class="stack">
        <p>
          <strong class="review-kind">{`${KIND_NAMES[kind]} in ${counted(findings.length, "cell")}.`}</strong>{" "}
          {differ ? `In ${fullAddress(cell)}: ${message}` : message}
        </p>
        <div class="review-cells">
          {shown.map((finding, at) => (
            <Button
              key={`${fullAddress(finding.cell)} ${finding.message}`}
              appearance="subtle"
              onClick={() => choose(at)}
            >
              {fullAddress(finding.cell)}
            </Button>
          ))}
          {more}
        </div>
        <ErrorMessage error={action.error} />
        {message === LOST_LINK && <NameErrorCure />}
      </div>
    </Message>
  );
}

/** Grouped by message; each cell is a button that selects it. Mount it anew for other findings. */
export function FindingList({ findings }: { readonly findings: readonly Finding[] }): VNode {
  const groups = useMemo(() => grouped(findings), [findings]);
  const [shown, more] = useFirst(groups, FIRST_GROUPS, "message");
  return (
    <div class="stack">
      {shown.map((group) => (
        <Group key={`${group.kind} ${group.findings[0].message}`} {...group} />
      ))}
      {more}
    </div>
  );
}
