import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { type Answers, OPTIONS, type OptionId, type Question } from "../../records";
import type { ViewProps } from "../context";
import { Button, Disclosure, ErrorMessage, Message, Progress } from "../ui";
import { AnswerForm, type Answering, GivenAnswers } from "./answer-form";
import { FilePicker } from "./file-picker";
import type { Imported } from "./imported";
import { QuestionForm } from "./question-form";
import { Report } from "./report";
import { SummaryForm } from "./summary-form";
import { useWorker } from "./use-worker";
import "./import.css";

function Reading({ files, ...answering }: Answering & { readonly files: readonly File[] }): VNode {
  const { answers } = answering;
  const work = useWorker<Imported | Question>((importer) => importer.read(files, answers), [files, answers]);
  const { value, busy } = work;
  const frame = useRef<HTMLDivElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each change removes buttons, and one may have had the focus.
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body) frame.current?.focus({ preventScroll: true });
  }, [busy]);
  return (
    <div class="stack reading" ref={frame} tabIndex={-1}>
      <GivenAnswers {...answering} />
      {busy && <Progress label="Reading" />}
      {busy && <Button onClick={work.cancel}>Cancel</Button>}
      {work.cancelled && <Message>Cancelled.</Message>}
      <ErrorMessage error={work.error} />
      {!busy && !value && <Button onClick={work.restart}>Try again</Button>}
      {value && "choices" in value && <QuestionForm question={value} {...answering} />}
      {value && "record" in value && <Report imported={value} {...answering} />}
      {!busy && (
        <Disclosure title="Change how the files are read">
          <AnswerForm ids={Object.keys(OPTIONS) as OptionId[]} {...answering} />
        </Disclosure>
      )}
      {value && "record" in value && <SummaryForm imported={value} {...answering} />}
    </div>
  );
}

export function ImportView({ active }: ViewProps): VNode {
  // An answer about one set of files must not be applied to the next.
  const [{ files, answers }, setChosen] = useState<{ files: readonly File[]; answers: Answers }>({
    files: [],
    answers: {},
  });
  return (
    <div class="stack import">
      <FilePicker active={active} files={files} onFiles={(chosen) => setChosen({ files: chosen, answers: {} })} />
      {files.length > 0 ? (
        <Reading files={files} answers={answers} onAnswers={(given) => setChosen({ files, answers: given })} />
      ) : (
        <p class="hint">
          Downloads from a weather agency or exports from a logger, just as they came: CSV or other text, .xlsx, zip or
          gzip. Several files merge into one record. They are read on this computer, and nothing is sent anywhere.
        </p>
      )}
    </div>
  );
}
