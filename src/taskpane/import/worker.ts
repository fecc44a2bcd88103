import { expose, transfer } from "comlink";
import { InputError } from "../../core/errors";
import { type Answers, openFile, type Question, readRecord, requireWithinSize, type SourceFile } from "../../records";
import { type Imported, importedFrom } from "./imported";
import { summarise } from "./summary";

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(`${file.name} cannot be opened. It may be a folder, or have changed. Choose the files again.`);
  }
}

async function read(files: readonly File[], answers: Answers): Promise<Imported | Question> {
  requireWithinSize(files.reduce((sum, { size }) => sum + size, 0));
  const loaded: SourceFile[] = [];
  for (const file of files) loaded.push(await openFile(file.name, await bytesOf(file)));
  const outcome = readRecord(loaded, answers);
  if (outcome.kind === "question") return outcome.question;
  const { record, report } = outcome;
  const imported = importedFrom(record, report, answers);
  return transfer(imported, [record.time.buffer, record.speed.buffer, record.direction.buffer]);
}

const importer = { read, summarise };
export type Importer = typeof importer;

expose(importer);
