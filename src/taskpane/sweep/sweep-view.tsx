import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { fullAddress } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { usePane, type ViewProps } from "../context";
import { Button, ErrorMessage, Message, Section } from "../ui";
import { Form } from "./form";
import { Results } from "./results";
import { SavedSweeps } from "./saved-sweeps";
import { Session } from "./session";
import { showResult } from "./slice";
import type { Subject } from "./subject";
import "./sweep.css";

const MAX_SHOWN = 300;
const sessions = new WeakMap<Workbook, Session>();

function useSession(active: boolean): Session {
  const { workbook, engine } = usePane();
  const session = sessions.get(workbook) ?? new Session(workbook, engine);
  sessions.set(workbook, session);
  const [, setState] = useState(session.state);
  useEffect(() => session.subscribe(() => setState(session.state)), [session]);
  useEffect(() => {
    if (!active) return;
    void session.follow();
    return workbook.onSelectionChanged(() => session.follow());
  }, [active, session, workbook]);
  return session;
}

function Formula({ subject: { cell, formula, result, value } }: { readonly subject: Subject }): VNode {
  return (
    <div class="card">
      <code>{formula.text.length > MAX_SHOWN ? `${formula.text.slice(0, MAX_SHOWN)}…` : formula.text}</code>
      <p class="hint">
        {fullAddress(cell)}: {showResult(result, value)}
      </p>
    </div>
  );
}

export function SweepView({ active }: ViewProps): VNode {
  const session = useSession(active);
  const { subject, rows, target, run, runNumber, isReading, warnings, error } = session.state;
  const problems = (
    <>
      <ErrorMessage error={error} />
      {warnings.length > 0 && <Message kind="warning">{warnings.join(" ")} Check the values, then run.</Message>}
    </>
  );
  return (
    <div class="stack">
      <Section title="Formula">
        {subject ? (
          <Formula subject={subject} />
        ) : (
          <p>
            Select a cell with a Spanwise formula, to vary its inputs and to solve for a target. This stands in for
            Excel's Data Tables and Goal Seek, which do not work with add-in functions. Your cells are never changed.
          </p>
        )}
        <Button onClick={() => session.takeSelection()}>Use the selected cell</Button>
        {!subject && problems}
      </Section>
      {subject && (
        <Section title="Vary">
          <Form
            subject={subject}
            rows={rows}
            canRun={!run?.isLive && !isReading}
            onChange={(changed) => session.edit({ rows: changed })}
            onRun={() => session.start()}
          />
          {problems}
        </Section>
      )}
      {run && (
        <Results
          key={runNumber}
          run={run}
          active={active}
          targetText={target}
          onTarget={(text) => session.edit({ target: text })}
        />
      )}
      <SavedSweeps
        revision={JSON.stringify([subject?.cell, rows, target])}
        active={active}
        form={
          subject && {
            cell: subject.cell,
            topic: `${subject.call.declared.name} against ${rows.map(({ input }) => input.replace(/^cell:/, "")).join(", ")}`,
            define: (name) => session.define(subject, name),
          }
        }
        onOpen={(definition) => session.open(definition)}
      />
    </div>
  );
}
