import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { fullAddress, localAddress, type Position } from "../../workbook/area";
import { shortened } from "../../workbook/formula/syntax";
import { Chart } from "../chart";
import { usePane, type ViewProps } from "../context";
import { Button, ErrorMessage, Message, Progress, Section, SelectField } from "../ui";
import type { Account, Exhibit } from "./account";
import { isSamePosition, listCases } from "./cases";
import { Follower, type Shown } from "./follower";
import { inputRows } from "./input-rows";
import { InputsTable } from "./inputs-table";
import { Outcome } from "./outcome";
import type { Subject } from "./subject";
import "./explain.css";

function ExhibitView({ title, drawing, reason }: Exhibit): VNode {
  if (reason !== undefined) return <Message>{`“${title}” cannot be drawn. ${reason}`}</Message>;
  if (!drawing) return <Progress label={`Drawing “${title}”`} />;
  return (
    <div class="stack">
      <Chart title={title} description={drawing.note} option={drawing.option} height={drawing.height} />
      {drawing.note && <p class="hint">{drawing.note}</p>}
    </div>
  );
}

interface AccountProps extends Account {
  readonly subject: Subject;
  readonly sheet: string;
}

function AccountView({ explanation, exhibits, subject, sheet }: AccountProps): VNode {
  const { inputs, method, notes, warnings } = explanation;
  return (
    <>
      {warnings.map((warning) => (
        <Message key={warning} kind="warning">
          {warning}
        </Message>
      ))}
      {exhibits.map((exhibit) => (
        <ExhibitView key={exhibit.title} {...exhibit} />
      ))}
      {inputs.length > 0 && (
        <Section title="Inputs as understood">
          <InputsTable rows={inputRows(inputs, subject.call, sheet, subject.element)} />
        </Section>
      )}
      {method && (
        <Section title="Method">
          {[`${method}.`, ...notes].map((text) => (
            <p key={text}>{text}</p>
          ))}
        </Section>
      )}
    </>
  );
}

function Heading({ cell, formula }: Shown): VNode | null {
  if (!cell) return null;
  const isSpilled = formula && fullAddress(formula.cell) !== fullAddress(cell);
  return (
    <header>
      <h2>
        {fullAddress(cell)}{" "}
        {isSpilled && <span class="hint explain-spill">spilled from {localAddress(formula.cell)}</span>}
      </h2>
      {formula && <code class="explain-formula">{formula.text}</code>}
    </header>
  );
}

function CasePicker({ subject, onPick }: { readonly subject: Subject; onPick(element: Position): void }): VNode | null {
  const { call, element } = subject;
  const cases = useMemo(() => listCases(call, element), [call, element]);
  if (cases.length < 2) return null;
  const chosen = cases.findIndex(({ position }) => isSamePosition(position, element));
  return (
    <SelectField
      label="Case to explain"
      value={String(Math.max(0, chosen))}
      options={cases.map(({ label }, at) => ({ value: String(at), label }))}
      onChange={(at) => onPick(cases[Number(at)].position)}
    />
  );
}

function Following(): VNode {
  const { workbook, engine, showTab } = usePane();
  const [shown, setShown] = useState<Shown>({ isStale: true });
  const follower = useRef<Follower>(null);
  useEffect(() => {
    const started = new Follower(workbook, engine, setShown);
    follower.current = started;
    return () => started.stop();
  }, [workbook, engine]);

  const { cell, formula, subject, account, problem, isStale } = shown;
  const isBusy = problem === undefined && (!cell || (formula !== undefined && !account));
  return (
    <div class="stack explain" aria-busy={Boolean(isStale)}>
      <Heading {...shown} />
      {formula && formula.calls.length > 1 && (
        <SelectField
          label="Call to explain"
          value={String(subject?.index ?? "")}
          options={formula.calls.map(({ expression }, at) => ({
            value: String(at),
            label: shortened(expression.text),
          }))}
          onChange={(index) => follower.current?.choose(Number(index))}
        />
      )}
      {subject && <CasePicker subject={subject} onPick={(element) => follower.current?.chooseCase(element)} />}
      {formula && <Outcome {...shown} />}
      <ErrorMessage error={problem} />
      {problem !== undefined && <Button onClick={() => follower.current?.readAgain()}>Try again</Button>}
      {cell && !formula && problem === undefined && (
        <>
          <p>Select a cell that holds a Spanwise formula, to see its result, warnings, chart and inputs here.</p>
          <Button onClick={() => showTab("Start")}>Find a template or a function</Button>
        </>
      )}
      {isBusy && <Progress label={subject ? "Calculating" : "Reading the sheet"} />}
      {cell && subject && account && <AccountView {...account} subject={subject} sheet={cell.sheet} />}
    </div>
  );
}

/** Nothing is followed, read or calculated while another tab is shown. */
export function ExplainView({ active }: ViewProps): VNode | null {
  return active ? <Following /> : null;
}
