import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type CellAddress, fullAddress } from "../../workbook/area";
import { usePane } from "../context";
import { Button, ErrorMessage, Message, Section, TextField, useAction } from "../ui";
import { type Definition, findSaved, listSaved, type Saved, save, savedForOtherCell, suggestedName } from "./stored";

interface SavedSweepsProps {
  readonly active: boolean;
  /** Changes whenever the form does. */
  readonly revision: string;
  /** Undefined while there is no formula. */
  readonly form?: {
    readonly cell: CellAddress;
    /** What the sweep is about, for its suggested name. */
    readonly topic: string;
    define(name: string): Promise<Definition>;
  };
  onOpen(definition: Definition): void;
}

const MAX_SHOWN = 200;

function Entry({ definition, onOpen, onDelete }: { definition: Definition; onOpen(): void; onDelete(): void }): VNode {
  const [isAsking, setAsking] = useState(false);
  const { name, cell } = definition;
  return (
    <li class="row spread">
      <div class="sweep-saved-name">
        {name}
        <p class="hint">{fullAddress(cell)}</p>
      </div>
      <span class="sweep-saved-actions">
        <Button
          appearance="subtle"
          label={`${isAsking ? "Keep" : "Open"} ${name}`}
          onClick={isAsking ? () => setAsking(false) : onOpen}
        >
          {isAsking ? "Keep" : "Open"}
        </Button>
        <Button
          appearance="subtle"
          label={`${isAsking ? "Delete for good" : "Delete"} ${name}`}
          onClick={isAsking ? onDelete : () => setAsking(true)}
        >
          {isAsking ? "Delete for good" : "Delete"}
        </Button>
      </span>
    </li>
  );
}

export function SavedSweeps({ active, revision, form, onOpen }: SavedSweepsProps): VNode | null {
  const { workbook } = usePane();
  const [saved, setSaved] = useState<readonly Saved[]>([]);
  const [typedName, setName] = useState<string>();
  /** The name and form for which the user is being asked whether to replace another formula's sweep. */
  const [question, setQuestion] = useState("");
  const [lastSaved, setLastSaved] = useState<{ readonly name: string; readonly revision: string }>();
  const action = useAction();
  const change = (job: () => Promise<void>): Promise<void> =>
    action.run(async () => {
      setLastSaved(undefined);
      await job();
      setSaved(await listSaved(workbook));
    });
  // biome-ignore lint/correctness/useExhaustiveDependencies: the list is read again each time that the tab is opened.
  useEffect(() => void (active && change(async () => undefined)), [active]);

  if (!form && saved.length === 0 && action.error === undefined) return null;
  const name = typedName ?? (form ? suggestedName(saved, form.topic, form.cell) : "");
  const wanted = name.trim();
  const other = form && savedForOtherCell(saved, wanted, form.cell);
  const isAsking = question === wanted + revision;
  const store = async (definition: Promise<Definition>): Promise<void> => {
    await save(workbook, await definition);
    setQuestion("");
    setLastSaved({ name: wanted, revision });
  };
  const open = (definition: Definition): void => {
    setName(definition.name);
    setLastSaved(undefined);
    onOpen(definition);
  };
  const shown = saved.slice(0, MAX_SHOWN);
  return (
    <Section title="Saved in this workbook">
      {form && (
        <div class="row sweep-choice">
          <TextField label="Name of this sweep" value={name} onChange={setName} />
          <Button
            disabled={action.busy || !wanted}
            onClick={() => (other ? setQuestion(wanted + revision) : change(() => store(form.define(wanted))))}
          >
            {findSaved(saved, wanted) ? "Replace" : "Save"}
          </Button>
        </div>
      )}
      {form && other && isAsking && (
        <>
          <Message kind="warning">
            "{other.name}" is the saved sweep of {fullAddress(other.cell)}. Replace it by this sweep of{" "}
            {fullAddress(form.cell)}?
          </Message>
          <div class="row">
            <Button onClick={() => change(() => store(form.define(wanted)))}>Replace it</Button>
            <Button onClick={() => setName(undefined)}>Keep it, and suggest another name</Button>
          </div>
        </>
      )}
      <ErrorMessage error={action.error} />
      {lastSaved?.revision === revision && (
        <Message kind="success">Saved "{lastSaved.name}". Save the workbook to keep it.</Message>
      )}
      <ul class="stack sweep-saved">
        {shown.map((entry) =>
          "definition" in entry ? (
            <Entry
              key={entry.key}
              definition={entry.definition}
              onOpen={() => open(entry.definition)}
              onDelete={() => change(() => workbook.saveSetting(entry.key, undefined))}
            />
          ) : (
            <li key={entry.key}>
              <Message kind="warning">
                A saved sweep {entry.problem}. It cannot be opened here, and is kept as it is.
              </Message>
            </li>
          ),
        )}
      </ul>
      {saved.length > MAX_SHOWN && (
        <p class="hint">
          The first {MAX_SHOWN} of {saved.length} saved sweeps.
        </p>
      )}
    </Section>
  );
}
