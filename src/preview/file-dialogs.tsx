// Open and Save. This module loads on demand, with the libraries that it needs.
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { counted, InputError } from "../core/errors";
import { nextTask } from "../core/next-task";
import { Button, download, ErrorMessage, Progress, SelectField, TextField, useAction } from "../taskpane/ui";
import type { CellAddress } from "../workbook/area";
import { editingError } from "../workbook/workbook-error";
import { type Binding, DEVELOPMENT_BINDING, HOSTED_BINDING, NAMESPACE } from "../xlsx/binding";
import type { Book, OpenedBook } from "../xlsx/book";
import { requireFileSize } from "../xlsx/limits";
import { writeBook, writeBookForLibreOffice, XLSX_TYPE } from "../xlsx/write-book";
import { Dialog } from "./dialog";
import { FileNotes, NotKept } from "./file-notes";
import type { Keeper } from "./keeper";
import { openBook, readForPreview } from "./open-book";
import { toBook } from "./to-book";
import type { UniverParts } from "./univer-workbook";

interface FileDialogProps {
  readonly univer: UniverParts;
  readonly keeper: Keeper;
  onClose(): void;
}

const LIBREOFFICE = { label: "The reader has LibreOffice, not Excel", value: "LibreOffice" };
const ROUTES = [
  { label: "It is sideloaded with npm run excel", binding: DEVELOPMENT_BINDING },
  { label: "An administrator deployed it", binding: HOSTED_BINDING },
];

/** The route of the opened file comes first, since its sender and its reader mostly share one. Then this site's. */
function suggestedBinding({ origin }: Keeper): Binding {
  const hosted = document.querySelector<HTMLMetaElement>("meta[name=spanwise-hosted]");
  return (
    origin?.binding ?? (hosted ? { ...HOSTED_BINDING, namespace: hosted.content || undefined } : DEVELOPMENT_BINDING)
  );
}

function routeKey({ id, store, storeType }: Binding): string {
  return [id, store, storeType].join(" ").toLowerCase();
}

/** Never the name of the opened file, so that a browser which asks where to save does not offer to overwrite it. */
function suggestedName({ origin }: Keeper): string {
  const stem = origin?.fileName.replace(/\.\w+$/, "");
  if (stem === undefined) return "Spanwise workbook";
  const [, base = stem, copy = 1] = /^(.*) \((\d+)\)$/.exec(stem) ?? [];
  return `${base} (${Number(copy) + 1})`;
}

async function save(
  univer: UniverParts,
  keeper: Keeper,
  name: string,
  write: (book: Book) => Uint8Array<ArrayBuffer>,
): Promise<void> {
  const fileName = `${name.trim().replace(/\.xlsx$/i, "") || suggestedName(keeper)}.xlsx`;
  if (fileName.toLowerCase() === keeper.origin?.fileName.toLowerCase()) {
    throw new InputError("That is the name of the file that you opened. Choose another, so that the original is kept.");
  }
  if (univer.book.isCellEditing()) throw editingError();
  await univer.calculation.settled();
  download(fileName, new Blob([write(toBook(univer, keeper))], { type: XLSX_TYPE }));
}

interface SaveDialogProps extends FileDialogProps {
  onSelect(cell: CellAddress): void;
}

export function SaveDialog({ univer, keeper, onClose, onSelect }: SaveDialogProps): VNode {
  const [suggested] = useState(() => suggestedBinding(keeper));
  const [name, setName] = useState(() => suggestedName(keeper));
  const [route, setRoute] = useState(routeKey(suggested));
  const [namespace, setNamespace] = useState(suggested.namespace ?? "");
  const saving = useAction();
  const isKnown = ROUTES.some(({ binding }) => routeKey(binding) === routeKey(suggested));
  const routes = isKnown ? ROUTES : [{ label: "As in the file that you opened", binding: suggested }, ...ROUTES];
  const chosen = routes.find(({ binding }) => routeKey(binding) === route)?.binding ?? suggested;
  const isForExcel = route !== LIBREOFFICE.value;
  const hasNamespace = isForExcel && chosen.id === HOSTED_BINDING.id;
  const isRefused = hasNamespace && namespace !== "" && !NAMESPACE.test(namespace);
  const run = async (): Promise<void> => {
    const binding = { ...chosen, namespace: (hasNamespace && namespace.toUpperCase()) || undefined };
    await save(univer, keeper, name, isForExcel ? (book) => writeBook(book, binding) : writeBookForLibreOffice);
    onClose();
  };
  return (
    <Dialog title="Save as an Excel workbook" onClose={onClose}>
      <TextField label="File name" value={name} onChange={setName} />
      <SelectField
        label="How Spanwise is installed in the reader's Excel"
        hint={
          isForExcel
            ? "Excel reports an add-in error if the file names another route."
            : "The reader sees the saved results. The preview can compute this file again, but Excel cannot."
        }
        value={route}
        options={[...routes.map(({ label, binding }) => ({ label, value: routeKey(binding) })), LIBREOFFICE]}
        onChange={setRoute}
      />
      {hasNamespace && (
        <TextField
          label="Namespace"
          hint="SW, if formulas there are typed as =SW.PF_STORM(). Otherwise leave it empty."
          error={isRefused ? "Use a letter, then at most 31 letters, digits or underscores." : undefined}
          value={namespace}
          onChange={setNamespace}
        />
      )}
      {keeper.origin && <FileNotes origin={keeper.origin} onSelect={onSelect} />}
      <ErrorMessage error={saving.error} />
      {saving.busy && <Progress label="Calculating and saving" />}
      <div class="row">
        <Button appearance="primary" disabled={saving.busy || isRefused} onClick={() => saving.run(run)}>
          Save
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </div>
    </Dialog>
  );
}

interface OpenDialogProps extends FileDialogProps {
  readonly file: File;
  /** The user wants to save the present workbook first. */
  onSave(): void;
  onOpened(): void;
}

export function OpenDialog({ univer, keeper, file, onClose, onSave, onOpened }: OpenDialogProps): VNode {
  const [book, setBook] = useState<OpenedBook>();
  const action = useAction();
  // biome-ignore lint/correctness/useExhaustiveDependencies: the file is read once.
  useEffect(() => {
    action.run(async () => {
      requireFileSize(file.size);
      setBook(await readForPreview(new Uint8Array(await file.arrayBuffer())));
    });
  }, [file]);
  const replace = async (opened: OpenedBook): Promise<void> => {
    if (univer.book.isCellEditing()) throw editingError();
    await nextTask();
    await openBook(univer, keeper, opened, file.name);
    onOpened();
  };
  return (
    <Dialog title={`Open ${file.name}`} onClose={onClose}>
      {book && (
        <>
          <p>
            It has {counted(book.sheets.length, "sheet")}, and will replace all the sheets, names and saved sweeps that
            are in the preview now. The file itself is never changed.
          </p>
          <NotKept items={book.notKept} />
        </>
      )}
      <ErrorMessage error={action.error} />
      {action.busy && <Progress label="Opening" />}
      <div class="row">
        {book && (
          <>
            <Button appearance="primary" disabled={action.busy} onClick={() => action.run(() => replace(book))}>
              Replace my work
            </Button>
            <Button disabled={action.busy} onClick={onSave}>
              Save my work first…
            </Button>
          </>
        )}
        <Button disabled={book && action.busy} onClick={onClose}>
          Cancel
        </Button>
      </div>
    </Dialog>
  );
}
