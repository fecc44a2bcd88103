import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { counted } from "../../core/errors";
import { usePane } from "../context";
import { Button, ErrorMessage, Message, Progress, Section, useAction } from "../ui";
import type { Answering } from "./answer-form";
import type { Imported } from "./imported";
import { MAX_RECORD_ROWS, suitsFormulas } from "./record-sheet";
import type { Summary } from "./summary";
import { UnitCheck } from "./unit-check";
import { type Written, writeSheets } from "./write-sheets";

interface WriteFormProps extends Answering {
  readonly imported: Imported;
  /** Undefined while it is being computed. */
  readonly summary: Summary | undefined;
}

function fitsSheet({ record }: Imported): boolean {
  return record.time.length <= MAX_RECORD_ROWS;
}

function whatIsWritten(imported: Imported): string {
  if (!fitsSheet(imported))
    return `A sheet holds ${counted(MAX_RECORD_ROWS, "row")} of a record, so only the summary can be written. It covers every row.`;
  return suitsFormulas(imported)
    ? "With the record, the summary is written as live formulas; without it, as values."
    : "The summary is written as values, since Excel cannot pass a record this long to a formula.";
}

export function WriteForm({ imported, summary, ...answering }: WriteFormProps): VNode {
  const { workbook } = usePane();
  const action = useAction();
  const [share, setShare] = useState(0);
  const [written, setWritten] = useState<Written>();
  const [isUnitKnown, setIsUnitKnown] = useState(imported.assumedUnits.length === 0);
  const writing = useRef<AbortController>(undefined);
  const buttons = useRef<HTMLDivElement>(null);
  // The button that confirms the unit goes away, and its focus with it.
  useEffect(() => {
    if (isUnitKnown && imported.assumedUnits.length > 0) buttons.current?.querySelector("button")?.focus();
  }, [isUnitKnown, imported]);
  // Writing stops if the user chooses other files meanwhile.
  useEffect(() => () => writing.current?.abort(), []);

  // The buttons are at the foot of a long view, and their progress and outcome appear below them.
  const foot = useRef<HTMLDivElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: once when the writing starts, and once when it ends.
  useEffect(() => {
    if (writing.current) foot.current?.scrollIntoView({ block: "nearest" });
  }, [action.busy, action.error, written]);

  const write = async (withRecord: boolean): Promise<void> => {
    if (!summary) return;
    writing.current = new AbortController();
    const { signal } = writing.current;
    setShare(0);
    setWritten(undefined);
    await writeSheets(workbook, imported, summary, { withRecord, signal, onProgress: setShare, onWritten: setWritten });
  };
  const start = (withRecord: boolean) => (): Promise<void> => action.run(() => write(withRecord));
  const disabled = action.busy || !summary;
  const isCancelled = action.error !== undefined && action.error === writing.current?.signal.reason;
  const fits = fitsSheet(imported);
  if (!isUnitKnown) {
    return (
      <Section title="Confirm the unit before writing">
        <UnitCheck assumed={imported.assumedUnits} onConfirm={() => setIsUnitKnown(true)} {...answering} />
      </Section>
    );
  }
  return (
    <Section title="Write to new sheets">
      <p>{whatIsWritten(imported)}</p>
      <div class="row" ref={buttons}>
        {fits && (
          <Button appearance="primary" disabled={disabled} onClick={start(true)}>
            Record and summary
          </Button>
        )}
        <Button appearance={fits ? "secondary" : "primary"} disabled={disabled} onClick={start(false)}>
          Summary only
        </Button>
      </div>
      {action.busy && <Progress label="Writing" fraction={share} detail="Writing pauses while you edit a cell" />}
      {action.busy && <Button onClick={() => writing.current?.abort()}>Cancel</Button>}
      {!action.busy && written && (
        <Message kind="success">Added {written.sheets.map((name) => `“${name}”`).join(" and ")}.</Message>
      )}
      {!action.busy && written?.problem && (
        <Message kind="warning">{written.problem} The summary has been written again, as values.</Message>
      )}
      {isCancelled ? <Message>Cancelled. No unfinished sheet is left.</Message> : <ErrorMessage error={action.error} />}
      <div ref={foot} />
    </Section>
  );
}
