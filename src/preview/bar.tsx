import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button, download, ErrorMessage, Message, useAction } from "../taskpane/ui";
import { FileButtons, type FileProps, FileWarning } from "./file-buttons";

const REFRESH_MS = 250;

function statusOf({ keeper, univer }: Pick<FileProps, "keeper" | "univer">): string {
  if (univer.calculation.busy) return "Calculating…";
  return keeper.problem ? "" : "Your work is kept in this browser.";
}

/** The strip above the sheet: what this page is, whether it is calculating, and whether the work is kept. */
export function Bar(props: FileProps): VNode {
  const { keeper, univer, workbook } = props;
  const [origin, setOrigin] = useState(keeper.origin);
  const [status, setStatus] = useState("");
  const [problem, setProblem] = useState(keeper.problem);
  const resetting = useAction();
  useEffect(() => {
    // Sampled, so that a quick calculation does not flicker.
    const timer = setInterval(() => {
      setStatus(statusOf({ keeper, univer }));
      setProblem(keeper.problem);
      setOrigin(keeper.origin);
    }, REFRESH_MS);
    return () => clearInterval(timer);
  }, [keeper, univer]);

  const reset = async (): Promise<void> => {
    if (!confirm("Discard all that the preview has stored, and open the examples again?")) return;
    await keeper.reset();
    location.reload();
  };
  const saveUnreadable = (): void =>
    download("spanwise-preview.json", new Blob([JSON.stringify(keeper.unreadable)], { type: "application/json" }));

  return (
    <div class="stack">
      <div class="row">
        <strong>Spanwise preview</strong>
        {origin && <span class="bar-file">{origin.fileName}</span>}
        <span class="hint bar-status">{status}</span>
        <FileButtons {...props} />
        <a href="help/index.html" target="_blank" rel="noopener">
          Manual
        </a>
        <Button appearance="subtle" disabled={!keeper.canReset} onClick={() => resetting.run(reset)}>
          Reset
        </Button>
      </div>
      {problem && (
        <Message kind="warning">
          {problem}{" "}
          {keeper.unreadable && (
            <Button appearance="subtle" onClick={saveUnreadable}>
              Download the stored data
            </Button>
          )}
        </Message>
      )}
      {origin && <FileWarning origin={origin} workbook={workbook} />}
      <ErrorMessage error={resetting.error} />
    </div>
  );
}
