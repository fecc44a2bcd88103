import { CommandType, IResourceManagerService, type IWorkbookData, UniverInstanceType } from "@univerjs/presets";
import { nextTask } from "../core/next-task";
import { WorkbookError } from "../workbook/workbook-error";
import { Database, type Records } from "./database";
import type { Origin } from "./origin";
import { decodeWork, encodeInSteps } from "./stored-work";
import type { SettingsStore, UniverParts } from "./univer-workbook";

const SAVE_DELAY_MS = 200;
/** A page that is being reloaded lets go of its lock within this time. */
const LOCK_WAIT_MS = 2000;

function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message || error.name : String(error)).replace(/\.$/, "");
}

/** Two tabs would overwrite each other's work, so the first holds a lock for as long as it lives. */
function takeLock(): Promise<void> {
  return new Promise((resolve, reject) => {
    const hold = (): Promise<never> => new Promise(() => resolve());
    if (!navigator.locks) return resolve();
    navigator.locks
      .request("spanwise-preview", { signal: AbortSignal.timeout(LOCK_WAIT_MS) }, hold)
      .catch(() => reject(new Error("the preview is open in another tab. Close that tab, then reload this one")));
  });
}

/** Keeps the preview's workbook in the browser. */
export class Keeper implements SettingsStore {
  settings: Readonly<Record<string, unknown>> = {};
  origin: Origin | undefined;
  /** Why changes are not being kept. */
  problem: string | undefined;
  /** What is stored, if it could not be read. Nothing is written over it. */
  unreadable: Records | undefined;
  private database: Database | undefined;
  private univer: UniverParts | undefined;
  private storedSheets: readonly string[] = [];
  private readonly changedSheets = new Set<string>();
  private timer: number | undefined;
  private writes = 0;
  /** Counts changes, so that a write which is being encoded can tell that it is out of date. */
  private revision = 0;

  get saved(): boolean {
    return this.timer === undefined && this.writes === 0;
  }

  /** Nothing, if the browser does not let us read or keep work. */
  async readStored(): Promise<Records> {
    try {
      await takeLock();
      this.database = await Database.open();
      return await this.database.readAll();
    } catch (error) {
      this.problem = `Changes here are not kept: ${reasonOf(error)}.`;
      return {};
    }
  }

  /** Opens the stored workbook, if there is one that can be read. */
  restore<Opened>(records: Records, open: (snapshot: IWorkbookData) => Opened): Opened | undefined {
    try {
      const work = decodeWork(records);
      if (!work) return undefined;
      const opened = open(work.snapshot);
      this.settings = work.settings;
      this.origin = work.origin;
      this.storedSheets = [...work.snapshot.sheetOrder];
      return opened;
    } catch (error) {
      this.unreadable = records;
      this.problem = `Your stored work cannot be opened: ${reasonOf(error)}. It is left as it is, so changes here are not kept until you reset.`;
      return undefined;
    }
  }

  /** Saves after every change from now on. */
  watch(univer: UniverParts): void {
    if (this.problem) return;
    this.univer = univer;
    const { api, book } = univer;
    api.addEvent(api.Event.CommandExecuted, ({ id, type, params }) => {
      if (type !== CommandType.MUTATION || !/^sheet\.|defined-name/.test(id)) return;
      // A move between sheets names its sheets in another way.
      const sheets = params?.subUnitId ?? params?.sheet?.id ?? book.getWorkbook().getSheetOrders();
      for (const sheet of [sheets].flat()) this.changedSheets.add(sheet);
      this.saveSoon();
    });
    addEventListener("beforeunload", (event) => {
      if (this.timer !== undefined) this.save();
      if (this.univer && (this.problem || !this.saved)) event.preventDefault();
    });
  }

  private saveSoon(): void {
    this.revision++;
    this.timer ??= window.setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  /** Takes over what came with an opened file. */
  adopt(origin: Origin, settings: Readonly<Record<string, unknown>>): void {
    [this.origin, this.settings] = [origin, settings];
    this.saveSoon();
  }

  /** Rejects, and leaves the setting as it was, if the browser does not store it. */
  async saveSetting(key: string, value: string | undefined): Promise<void> {
    const before = this.settings[key];
    this.putSetting(key, value);
    await this.save();
    if (this.problem === undefined) return;
    this.putSetting(key, before);
    throw new WorkbookError("host", this.problem);
  }

  private putSetting(key: string, value: unknown): void {
    this.revision++;
    const { [key]: _old, ...others } = this.settings;
    this.settings = value === undefined ? others : { ...others, [key]: value };
  }

  /** Starts to encode what has changed since the last write. */
  private encode({ book, injector }: UniverParts): {
    steps: Generator<void, Records>;
    changed: Set<string>;
    order: string[];
  } {
    // The live data, since Univer's own save() copies every sheet.
    const live = book.getWorkbook().getSnapshot();
    const resources = injector.get(IResourceManagerService).getResources(live.id, UniverInstanceType.UNIVER_SHEET);
    const [before, order] = [this.storedSheets, [...live.sheetOrder]];
    const addedOrRemoved = [...before, ...order].filter((id) => before.includes(id) !== order.includes(id));
    const changed = new Set([...this.changedSheets, ...addedOrRemoved]);
    const work = { snapshot: { ...live, resources }, settings: this.settings, origin: this.origin };
    return { steps: encodeInSteps(work, changed), changed, order };
  }

  /** A small workbook is written before this returns its promise, which a closing page depends on. */
  private async save(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!this.database || !this.univer) return;
    const [revision, { steps, changed, order }] = [this.revision, this.encode(this.univer)];
    this.writes++;
    try {
      let step = steps.next();
      for (; !step.done; step = steps.next()) {
        await nextTask();
        if (this.revision !== revision || !this.univer) return await this.save();
      }
      this.changedSheets.clear();
      this.storedSheets = order;
      await this.database.write(step.value);
      this.problem = undefined;
    } catch (error) {
      for (const id of changed) this.changedSheets.add(id);
      this.problem = `The last changes are not kept: ${reasonOf(error)}. Deleting a large sheet may make room.`;
    } finally {
      this.writes--;
    }
  }

  get canReset(): boolean {
    return this.database !== undefined;
  }

  /** Discards what is stored, and stops saving. */
  async reset(): Promise<void> {
    this.univer = undefined;
    await this.database?.clear();
  }
}
