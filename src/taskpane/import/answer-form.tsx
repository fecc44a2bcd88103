import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Answers, OPTIONS, type OptionId } from "../../records";
import { Button, SelectField, TextField } from "../ui";

export const OPTION_LABELS: Readonly<Record<OptionId, string>> = {
  speed: "Speed column",
  direction: "Direction column",
  time: "Time columns",
  unit: "Unit of speed",
  "direction-unit": "Unit of direction",
  "date-order": "Order of dates",
  "last-year": "Latest year",
  "letter-o": "The letter O",
  missing: "Missing-value codes",
  reject: "Flags to reject",
  where: "Rows to read",
  sheet: "Sheet",
  repeats: "Repeated times",
  encoding: "Code page",
};

export interface Answering {
  readonly answers: Answers;
  /** Reads the files again with these. */
  onAnswers(answers: Answers): void;
}

interface AnswerFieldProps {
  readonly id: OptionId;
  readonly value: string;
  onChange(value: string): void;
}

function AnswerField({ id, ...field }: AnswerFieldProps): VNode {
  const option = OPTIONS[id];
  const labelled = { ...field, label: OPTION_LABELS[id], hint: `${option.about}.` };
  if (!("values" in option)) return <TextField {...labelled} placeholder="automatic" />;
  const values = Object.entries(option.values).map(([value, label]) => ({ value, label }));
  return <SelectField {...labelled} options={[{ value: "", label: "automatic" }, ...values]} />;
}

/** Fields for some of the reader's options. If one is empty, the reader decides. */
export function AnswerForm({ ids, answers, onAnswers }: Answering & { readonly ids: readonly OptionId[] }): VNode {
  const [edits, setEdits] = useState<Answers>({});
  const draft = { ...answers, ...edits };
  const submit = (): void => {
    const trimmed = Object.entries(draft).map(([id, answer]) => [id, answer.trim()]);
    setEdits({});
    onAnswers(Object.fromEntries(trimmed.filter(([, answer]) => answer)));
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Enter in a field is a shortcut for the button.
    <div
      class="stack"
      onKeyDown={({ key, target }) => key === "Enter" && target instanceof HTMLInputElement && submit()}
    >
      {ids.map((id) => (
        <AnswerField
          key={id}
          id={id}
          value={draft[id] ?? ""}
          onChange={(value) => setEdits({ ...edits, [id]: value })}
        />
      ))}
      <Button onClick={submit}>Read again</Button>
    </div>
  );
}

/** The answers in force, each of which can be taken back. */
export function GivenAnswers({ answers, onAnswers }: Answering): VNode {
  const given = Object.entries(answers) as [OptionId, string][];
  return (
    <>
      {given.map(([id, answer]) => {
        const { [id]: _removed, ...others } = answers;
        const option = OPTIONS[id];
        const meanings: Readonly<Record<string, string>> = "values" in option ? option.values : { [answer]: answer };
        return (
          <div key={id} class="row spread">
            <span>
              {OPTION_LABELS[id]}: <strong>{meanings[answer]}</strong>
            </span>
            <Button appearance="subtle" label={`Undo ${OPTION_LABELS[id]}`} onClick={() => onAnswers(others)}>
              Undo
            </Button>
          </div>
        );
      })}
    </>
  );
}
