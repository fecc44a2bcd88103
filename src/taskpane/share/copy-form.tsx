import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { tally } from "../../report/review/findings";
import type { Outline } from "../../report/review/outline";
import { usePane } from "../context";
import { FindingList } from "../review/finding-list";
import { JobStatus } from "../review/job-status";
import { useJob } from "../review/use-job";
import { Button, Checkbox, Message } from "../ui";
import { type Copies, copyAsValues, type Doubts } from "./copy-as-values";

function quoted(names: readonly string[]): string {
  return names.map((name) => `“${name}”`).join(", ");
}

function CopiesMessage({ sheets, record, findings }: Copies): VNode {
  return (
    <Message kind={findings.some(({ kind }) => kind !== "note") ? "warning" : "success"}>
      Added {quoted([...sheets, record])}. {findings.length > 0 && `The last lists ${tally(findings)}; send it too. `}
      To send them alone, select their tabs and choose Move or Copy › New book.
    </Message>
  );
}

function DoubtsMessage({ isManual, differences }: Doubts): VNode {
  return (
    <>
      <Message kind="warning">
        Nothing was copied, because {isManual ? "calculation is set to manual and values may be" : "some values are"}{" "}
        out of date. Press Ctrl+Alt+F9 and wait for the calculation to end, then copy again.
      </Message>
      <FindingList findings={differences} />
    </>
  );
}

/** Sheets with our formulas start out ticked. */
export function CopyForm({ outline }: { readonly outline: Outline }): VNode {
  const services = usePane();
  const job = useJob();
  const [ticks, setTicks] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [outcome, setOutcome] = useState<Copies | Doubts>();
  const names = outline.sheets.filter(({ used }) => used).map(({ name }) => name);
  const hasOurs = (name: string): boolean =>
    outline.formulas.get(name)?.some((formula) => outline.callsSpanwise(formula)) ?? false;
  const chosen = names.filter((name) => ticks.get(name) ?? hasOurs(name));
  const feeding = outline.feeding(chosen).filter((name) => names.includes(name));
  const tick = (sheets: readonly string[], isTicked: boolean): void =>
    setTicks(new Map([...ticks, ...sheets.map((name) => [name, isTicked] as const)]));
  const copy = (despiteDoubts: boolean): Promise<void> =>
    job.run(async (controls) => {
      setOutcome(undefined);
      setOutcome(await copyAsValues(services, chosen, controls, despiteDoubts));
    });
  const disabled = Boolean(job.progress) || chosen.length === 0;
  return (
    <>
      <p>
        For a colleague without Spanwise. Each copy has the inputs, results and formats of its sheet, and no formula.
        One more sheet lists the warnings, the formulas as text, and the version.
      </p>
      {names.map((name) => (
        <Checkbox
          key={name}
          label={name}
          value={chosen.includes(name)}
          onChange={(isTicked) => tick([name], isTicked)}
        />
      ))}
      {feeding.length > 0 && (
        <Message>
          <div class="stack">
            <p>The ticked sheets take inputs from {quoted(feeding)}. A checker needs those too.</p>
            <Button onClick={() => tick(feeding, true)}>Include them</Button>
          </div>
        </Message>
      )}
      <div class="row">
        <Button appearance="primary" disabled={disabled} onClick={() => copy(false)}>
          Copy as values
        </Button>
        {outcome && "differences" in outcome && (
          <Button disabled={disabled} onClick={() => copy(true)}>
            Copy anyway
          </Button>
        )}
      </div>
      <JobStatus job={job} />
      {outcome && ("differences" in outcome ? <DoubtsMessage {...outcome} /> : <CopiesMessage {...outcome} />)}
    </>
  );
}
