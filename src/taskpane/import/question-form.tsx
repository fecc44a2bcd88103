import type { VNode } from "preact";
import { MAX_CHOICES_SHOWN, type Question } from "../../records";
import { Button, Section } from "../ui";
import { AnswerForm, type Answering } from "./answer-form";

/** No list holds every answer to these: a time may take several columns, and a gust is not offered as a speed. */
const OPEN_ENDED = ["time", "speed", "unit", "encoding"];

export function QuestionForm({ question, ...answering }: Answering & { readonly question: Question }): VNode {
  const { id, text, choices, file } = question;
  const { answers, onAnswers } = answering;
  const more = choices.length - MAX_CHOICES_SHOWN;
  return (
    <Section title="A question">
      {file && <p class="hint">{file}</p>}
      <p role="status">{text}</p>
      <div class="stack choices">
        {choices.slice(0, MAX_CHOICES_SHOWN).map(({ value, label }) => (
          <Button key={value} onClick={() => onAnswers({ ...answers, [id]: value })}>
            {label}
          </Button>
        ))}
      </div>
      {more > 0 && <p class="hint">{more} less likely answers are not listed. Type one below.</p>}
      {(more > 0 || OPEN_ENDED.includes(id)) && <AnswerForm ids={[id]} {...answering} />}
    </Section>
  );
}
