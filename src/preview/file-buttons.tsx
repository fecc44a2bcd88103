import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button, ErrorMessage, Message, useAction } from "../taskpane/ui";
import { type CellAddress, cellArea } from "../workbook/area";
import type { Workbook } from "../workbook/workbook";
import { Dialog } from "./dialog";
import { FileNotes, summaryOf } from "./file-notes";
import type { Keeper } from "./keeper";
import type { Origin } from "./origin";
import type { UniverParts } from "./univer-workbook";

export interface FileProps {
  readonly univer: UniverParts;
  readonly keeper: Keeper;
  readonly workbook: Workbook;
  /** Called after a file has replaced the workbook. */
  onOpened(): void;
}

export function FileButtons({ univer, keeper, workbook, onOpened }: FileProps): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const [dialogs, setDialogs] = useState<typeof import("./file-dialogs")>();
  const [file, setFile] = useState<File>();
  const [isSaving, setSaving] = useState(false);
  const action = useAction();
  const show = (dialog: () => void): Promise<void> =>
    action.run(async () => {
      setDialogs(await import("./file-dialogs"));
      dialog();
    });
  const pick = (input: HTMLInputElement): void => {
    const [picked] = input.files ?? [];
    // The browser reports no change if the same file is picked twice.
    input.value = "";
    if (picked) show(() => setFile(picked));
  };
  const select = (cell: CellAddress): void => {
    setSaving(false);
    setFile(undefined);
    action.run(() => workbook.select(cellArea(cell)));
  };
  const opened = (): void => {
    setFile(undefined);
    onOpened();
  };
  return (
    <>
      <input
        ref={picker}
        type="file"
        accept=".xlsx,.xlsm,.xls"
        hidden
        onChange={(event) => pick(event.currentTarget)}
      />
      <Button appearance="subtle" onClick={() => picker.current?.click()}>
        Open…
      </Button>
      <Button appearance="subtle" onClick={() => show(() => setSaving(true))}>
        Save…
      </Button>
      <ErrorMessage error={action.error} />
      {dialogs && file && (
        <dialogs.OpenDialog
          {...{ univer, keeper, file }}
          onClose={() => setFile(undefined)}
          onSave={() => setSaving(true)}
          onOpened={opened}
        />
      )}
      {dialogs && isSaving && (
        <dialogs.SaveDialog {...{ univer, keeper }} onClose={() => setSaving(false)} onSelect={select} />
      )}
    </>
  );
}

/** Stays above the sheet for as long as the workbook is that of a file which did not open whole. */
export function FileWarning({
  origin,
  workbook,
}: {
  readonly origin: Origin;
  readonly workbook: Workbook;
}): VNode | null {
  const [isOpen, setOpen] = useState(false);
  const selecting = useAction();
  const summary = summaryOf(origin);
  if (!summary) return null;
  const select = (cell: CellAddress): void => {
    setOpen(false);
    selecting.run(() => workbook.select(cellArea(cell)));
  };
  return (
    <>
      <Message kind="warning">
        {summary}{" "}
        <Button appearance="subtle" onClick={() => setOpen(true)}>
          Details
        </Button>
      </Message>
      <ErrorMessage error={selecting.error} />
      {isOpen && (
        <Dialog title={origin.fileName} onClose={() => setOpen(false)}>
          <FileNotes origin={origin} onSelect={select} />
          <div class="row">
            <Button onClick={() => setOpen(false)}>Close</Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
